def one_batch(spark, org, batch, token):
    options = {"orgId": org}
    options["batchId"], options["userToken"] = batch, token
    return spark.read.format("com.adobe.platform.dataset").options(**options).load("visits")


def in_production(spark, org, sandbox):
    options = {"ims-org": org, "sandbox-name": sandbox}
    del (options["sandbox-name"], sandbox)
    return spark.read.format("com.adobe.platform.query").options(**options).option("mode", "interactive").option("dataset-id", "visits").load()
