import importlib


def main(spark):
    return importlib.import_module("readers").read(spark).load("orders")
