def side_by_side(spark, batch, sandbox):
    reader = spark.read.format("com.adobe.platform.dataset").option("orgId", "org")
    reader.option("batchId", batch)
    reader.option("sandboxId", sandbox)
    return reader.load("visits")


def if_given(spark, settings):
    reader = spark.read.format("com.adobe.platform.dataset").option("orgId", "org")

    if settings is not None:
        if settings.get("batch"):
            reader = reader.option("batchId", settings["batch"])

    return reader.load("visits")


def conditions_that_stay(spark, queue, sandbox):
    reader = spark.read.format("com.adobe.platform.dataset").option("orgId", "org")
    if queue.claim():
        reader.option("batchId", queue.batch)
    if sandbox:  # only outside production
        reader.option("sandboxId", sandbox)
    return reader.load("visits")
