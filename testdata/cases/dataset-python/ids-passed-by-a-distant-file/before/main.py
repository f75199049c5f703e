import helpers
import pipeline
from readers import Reader, Table


def main(spark):
    pipeline.start(spark, Reader(), Table(), helpers)
