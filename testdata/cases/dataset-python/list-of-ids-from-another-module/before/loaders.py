def read(spark, wanted):
    return spark.read.format("com.adobe.platform.dataset").option("orgId", "org").load(wanted)
