def read_orders(spark, module):
    module.source(spark).load("orders")
