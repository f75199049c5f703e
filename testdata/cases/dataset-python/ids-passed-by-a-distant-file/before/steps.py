def backfill(spark, reader, table, tools):
    reader.read(spark, ["visits", "orders"])
    tools.fetch(spark, ["visits", "orders"])
    table.source = ["visits", "orders"]
    table.show(spark)
