import loaders


def prepare(spark, sources):
    return loaders.read(spark, sources).dropna()
