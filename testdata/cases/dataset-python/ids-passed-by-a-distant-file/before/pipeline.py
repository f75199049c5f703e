import steps


def start(spark, reader, table, tools):
    return steps.backfill(spark, reader, table, tools)
