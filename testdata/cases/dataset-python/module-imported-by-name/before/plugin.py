import sys

import registry


def fetch(spark):
    return spark.read.format("com.adobe.platform.dataset").option("orgId", "org")


def start(spark):
    fetch(spark).load("visits")
    registry.orders(spark, sys.modules[__name__])
