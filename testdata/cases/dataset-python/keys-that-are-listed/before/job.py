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
    SERVICE = "serviceToken"


def run(spark):
    print([SETTINGS[key.value] for key in Required])
    print(Secret("userToken").name)
    print([SETTINGS[key] for name, key in vars(Client).items() if name.isupper()])
    print([SETTINGS[getattr(names, name)] for name in dir(names) if name.isupper()])
    (
        spark.read.format("com.adobe.platform.dataset")
        .option(Required.ORG.value, "org")
        .option(Secret.USER.value, "user")
        .option(Client.KEY, "key")
        .option(names.SANDBOX, "prod")
        .option(Unlisted.SERVICE.value, "service")
        .load("visits")
    )
