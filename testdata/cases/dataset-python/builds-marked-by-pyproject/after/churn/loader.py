class Loader:
    def __init__(self, spark):
        self.reader = spark.read.format("com.adobe.platform.query").option("ims-org", "org")

    def visits(self):
        return self.reader.option("mode", "interactive").option("dataset-id", "visits").load()
