from dataclasses import asdict, dataclass
from enum import Enum

import constants
import names as known

SETTINGS = {"orgId": "org", "userToken": "user", "serviceApiKey": "key", "sandboxName": "prod", "serviceToken": "service"}


class ListedEnum(Enum):
    @classmethod
    def values(cls):
        return [member.value for member in cls]


class Required(ListedEnum):
    ORG = "orgId"


class Secret:
    USER = "userToken"

    @classmethod
    def all(cls):
        return [key for name, key in vars(cls).items() if name.isupper()]


class Client:
    KEY = "serviceApiKey"


class Partner(Client):
    pass


class Service:
    TOKEN = "serviceToken"


@dataclass
class Sandbox:
    name: str = "sandboxName"


def keys_of(holder):
    return [key for name, key in vars(holder).items() if name.isupper()]


def run(spark):
    sandbox = Sandbox()
    inherited = [getattr(Partner, name) for name in dir(Partner) if name.isupper()]
    for keys in Required.values(), Secret.all(), inherited, keys_of(Service), asdict(sandbox).values():
        print([SETTINGS[key] for key in keys])
    print([SETTINGS[key] for key in constants.required + keys_of(known)])
    (
        spark.read.format("com.adobe.platform.query")
        .option("ims-org", "org")
        .option("user-token", "user")
        .option("api-key", "key")
        .option("service-token", "service")
        .option("sandbox-name", "prod")
        .option("mode", "interactive")
        .option("dataset-id", "visits")
        .load()
    )
    spark.read.format("com.adobe.platform.query").option("ims-org", "org").option("user-token", "user").option("mode", "interactive").option("dataset-id", "orders").load()
