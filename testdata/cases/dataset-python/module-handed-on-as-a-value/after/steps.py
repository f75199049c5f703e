def read_orders(spark, module):
    module.source(spark).option("mode", "interactive").option("dataset-id", "orders").load()
