import settings


class Job:
    def __init__(self):
        self.options = {"ims-org": "org"}

    def read(self, spark):
        spark.read.format("com.adobe.platform.query").options(**self.options).option("mode", "interactive").option("dataset-id", "orders").load()

    def start(self, spark, step):
        getattr(self, step)(spark)


def run(spark, stage="prod"):
    dataset = getattr(settings, stage.upper() + "_DATASET")
    spark.read.format(settings.FORMAT).options(**settings.OPTIONS).option("mode", "interactive").option("dataset-id", dataset).load()
    Job().start(spark, "read")
