def platform(spark):
    return spark.read.format("com.adobe.platform.dataset").option("orgId", "org")


def visits(spark):
    return platform(spark).load("visits")
