import readers
import sources
import steps


def run(spark):
    readers.platform(spark).option("mode", "interactive").option("dataset-id", "visits").load()
    steps.read_orders(spark, sources)
