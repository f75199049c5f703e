def load(spark, org, name):
    return spark.read.format("com.adobe.platform.query").option("ims-org", org).option("mode", "interactive").option("dataset-id", name).load()
