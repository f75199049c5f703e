class Reader:
    def read(self, spark, wanted):
        spark.read.format("com.adobe.platform.dataset").load(wanted).show()


class Table:
    def __init__(self):
        self.source = "visits"

    def show(self, spark):
        spark.read.format("com.adobe.platform.dataset").load(self.source).show()
