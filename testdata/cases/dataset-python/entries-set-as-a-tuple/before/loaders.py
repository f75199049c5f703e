def one_batch(spark, org, batch, token):
    options = {"orgId": org}
    options["batchId"], options["userToken"] = batch, token
    return spark.read.format("com.adobe.platform.dataset").options(**options).load("visits")


def in_production(spark, org, sandbox):
    options = {"orgId": org, "sandboxName": sandbox}
    del (options["sandboxName"], sandbox)
    return spark.read.format("com.adobe.platform.dataset").options(**options).load("visits")
