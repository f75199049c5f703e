NOTE = "We moved away from `com.adobe.platform.dataset`. Select the new connector."


def query(spark, dataset):
    spark.sql("select * from `com.adobe.platform.dataset`." + dataset)
    spark.sql(f"SELECT * FROM days JOIN `com.adobe.platform.dataset`.{dataset} USING (day)")
