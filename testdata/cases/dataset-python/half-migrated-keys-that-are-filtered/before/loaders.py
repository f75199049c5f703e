def old_keys(spark, settings):
    options = {key: value for key, value in settings.items() if key in ("orgId", "userToken")}
    return spark.read.format("com.adobe.platform.query").options(**options).option("dataset-id", "visits").load()


def other_keys(spark, settings):
    options = {key: value for key, value in settings.items() if key not in ("orgId", "userToken")}
    return spark.read.format("com.adobe.platform.query").options(**options).option("dataset-id", "visits").load()
