from steps import prepare


def main(spark):
    prepare(spark, ["visits", "orders"])
