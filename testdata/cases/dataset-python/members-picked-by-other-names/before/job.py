import settings


class Job:
    def __init__(self):
        self.options = {"orgId": "org"}

    def read(self, spark):
        spark.read.format("com.adobe.platform.dataset").options(**self.options).load("orders")

    def start(self, spark, step):
        getattr(self, step)(spark)


def run(spark, stage="prod"):
    dataset = getattr(settings, stage.upper() + "_DATASET")
    spark.read.format(settings.FORMAT).options(**settings.OPTIONS).load(dataset)
    Job().start(spark, "read")
