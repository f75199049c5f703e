from enum import Enum

import names

SETTINGS = {"orgId": "org", "userToken": "user", "serviceApiKey": "key", "sandboxName": "prod", "serviceToken": "service"}


class Required(Enum):
    ORG = "orgId"


class Secret(Enum):
    USER = "userToken"


class Client:
    KEY = "serviceApiKey"


class Unlisted(Enum):
    SERVICE = "service-token"


def run(spark):
    print([SETTINGS[key.value] for key in Required])
    print(Secret("userToken").name)
    print([SETTINGS[key] for name, key in vars(Client).items() if name.isupper()])
    print([SETTINGS[getattr(names, name)] for name in dir(names) if name.isupper()])
    (
        spark.read.format("com.adobe.platform.query")
        .option("ims-org", "org")
        .option("user-token", "user")
        .option("api-key", "key")
        .option("sandbox-name", "prod")
        .option(Unlisted.SERVICE.value, "service")
        .option("mode", "interactive")
        .option("dataset-id", "visits")
        .load()
    )
