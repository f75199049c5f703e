import json
import pickle


class Checkpoint:
    def __init__(self):
        self.options = {"orgId": "org"}

    def size(self):
        return len(pickle.dumps(self))

    def read(self, spark):
        spark.read.format("com.adobe.platform.dataset").options(**self.options).load("visits")


class Source:
    def __init__(self):
        self.options = {"orgId": "org"}


def run(spark):
    checkpoint = Checkpoint()
    print(checkpoint.size())
    checkpoint.read(spark)

    source = Source()
    print(json.dumps({"run": 1, "sources": [source]}, default=vars))
    spark.read.format("com.adobe.platform.dataset").options(**source.options).load("orders")
