class Loader:
    def __init__(self, spark):
        self.reader = spark.read.format("com.adobe.platform.dataset").option("orgId", "org")

    def visits(self):
        return self.reader.load("visits")
