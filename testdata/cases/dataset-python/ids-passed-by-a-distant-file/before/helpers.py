def fetch(spark, wanted):
    spark.read.format("com.adobe.platform.dataset").load(wanted).show()
