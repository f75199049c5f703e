def platform(spark):
    return spark.read.format("com.adobe.platform.query").option("ims-org", "org")
