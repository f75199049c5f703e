def read(spark):
    return spark.read.format("com.adobe.platform.dataset").option("orgId", "org")


def visits(spark):
    return read(spark).load("visits")
