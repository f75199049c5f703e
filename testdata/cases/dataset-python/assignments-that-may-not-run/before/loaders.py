from contextlib import suppress


def by_setting(spark, settings):
    source = "csv"
    with suppress(KeyError):
        settings.pop("platform")
        source = "com.adobe.platform.dataset"
    return spark.read.format(source).option("orgId", "org").load("visits")


def in_a_sandbox(spark, sandbox):
    options = {"orgId": "org"}
    sandbox and options.update(sandboxName=sandbox)
    print(options)
    return spark.read.format("com.adobe.platform.dataset").options(**options).load("visits")


def timed(spark, timer):
    with timer:
        reader = spark.read.format("com.adobe.platform.dataset").option("orgId", "org")
    return reader.load("visits")
