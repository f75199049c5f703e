def orders(spark, plugin):
    return plugin.fetch(spark).load("orders")
