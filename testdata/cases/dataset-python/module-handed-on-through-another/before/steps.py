def read_orders(spark, module):
    module.platform(spark).load("orders")
