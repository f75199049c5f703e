import click


def one_by_one(spark, dataset):
    if isinstance(dataset, list):
        return [one_by_one(spark, one) for one in dataset]
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def guarded(spark, dataset):
    if isinstance(dataset, (list, tuple)):
        raise TypeError("one dataset at a time")
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def show(source):
    print(", ".join(source) if isinstance(source, list) else source)


def shown(spark):
    dataset = "visits"
    show(dataset)
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


@click.command()
@click.option("--dataset", nargs=1)
@click.pass_obj
def from_click(spark, dataset):
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def after_a_star(spark):
    for columns, *rest, dataset in [(["day"], 1, ["page"], "visits")]:
        spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def asserted(spark, dataset):
    assert not isinstance(dataset, list)
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def first_only(spark, dataset):
    if isinstance(dataset, list):
        dataset = dataset[0]
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def skipping(spark, inputs):
    for dataset in inputs:
        if isinstance(dataset, list):
            continue
        spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()


def spelled_out(spark, dataset):
    assert all(c in "0123456789abcdef" for c in dataset)
    return spark.read.format("com.adobe.platform.query").option("mode", "interactive").option("dataset-id", dataset).load()
