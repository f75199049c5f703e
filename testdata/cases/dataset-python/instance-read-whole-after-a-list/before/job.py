import json
import pickle


class Listed:
    def __init__(self, org):
        self.options = {"orgId": org}

    def read(self, spark):
        spark.read.format("com.adobe.platform.dataset").options(**self.options).load("visits")


class Made:
    def __init__(self, org):
        self.login = {"orgId": org}

    @classmethod
    def of(cls, settings):
        return cls(settings["org"])


def run(spark):
    sources = [Listed("org"), Listed("other")]
    print(json.dumps([vars(source) for source in sources]))
    Listed("org").read(spark)

    made = Made.of({"org": "org"})
    print(len(pickle.dumps(made)))
    spark.read.format("com.adobe.platform.dataset").options(**made.login).load("orders")
