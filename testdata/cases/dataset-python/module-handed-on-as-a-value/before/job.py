import readers
import sources
import steps


def run(spark):
    readers.platform(spark).load("visits")
    steps.read_orders(spark, sources)
