import settings

FORMAT = "com.adobe.platform.query"
REQUIRED = ("org", "token")


class Loader:
    def __init__(self):
        self.org, self.token = "org", "user"
        self.options = {"ims-org": self.org, "user-token": self.token}
        for name in REQUIRED:
            if getattr(self, name) is None:
                raise ValueError("%s is empty" % name)

    def read(self, spark):
        spark.read.format(FORMAT).options(**self.options).option("mode", "interactive").option("dataset-id", "visits").load()

    def start(self, spark, step):
        handler = getattr(self, step, None)
        if handler is None:
            raise ValueError(step)
        handler(spark)


def score(spark, stage):
    dataset = getattr(settings, "%s_ID" % stage)
    print(getattr(settings, "{}_OUTPUT_ID".format(stage)))
    spark.read.format(settings.FORMAT).option("ims-org", "org").option("mode", "interactive").option("dataset-id", dataset).load()


def run(spark):
    Loader().start(spark, "READ".lower())
    globals()["SCORE".lower()](spark, "prod".upper())
