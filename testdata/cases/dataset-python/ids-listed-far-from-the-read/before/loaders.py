import argparse

import flags

JOBS = [{"name": "web", "source": ["visits", "clicks"]}, {"name": "shop", "source": ["orders"]}]


def from_shared_parser(spark):
    arguments = flags.make_parser().parse_args()
    return spark.read.format("com.adobe.platform.dataset").load(arguments.source)


def from_extended_parser(spark):
    parser = argparse.ArgumentParser()
    flags.add_inputs(parser)
    arguments = vars(parser.parse_args())
    spark.read.format("com.adobe.platform.dataset").load(arguments["input"])
    spark.read.format("com.adobe.platform.dataset").load(arguments.get("input"))


def by_job(spark):
    for job in JOBS:
        spark.read.format("com.adobe.platform.dataset").load(job["source"])
