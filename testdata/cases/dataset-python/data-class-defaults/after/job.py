from dataclasses import dataclass, replace
from typing import ClassVar

import binding


@dataclass(frozen=True)
class Kept:
    org: str
    days: int = 7
    source: str = "com.adobe.platform.query"


@dataclass
class ByPlace:
    version: ClassVar[int] = 1
    connector: str = "com.adobe.platform.dataset"


@dataclass
class Spread:
    kind: str = "com.adobe.platform.dataset"

    @classmethod
    def of(cls, settings):
        return cls(**settings)


@dataclass
class Replaced:
    store: str = "com.adobe.platform.dataset"


@dataclass
class Bound:
    origin: str = "com.adobe.platform.dataset"


def by_place(spark):
    spark.read.format(ByPlace("parquet").connector).load("visits")


def spread(spark, settings):
    spark.read.format(Spread.of(settings).kind).load("visits")


def replaced(spark, settings: Replaced):
    spark.read.format(settings.store).load("visits")


def replace_store(spark):
    replaced(spark, replace(Replaced(), store="parquet"))


def bound(spark, values):
    settings: Bound = binding.bind(Bound, values)
    spark.read.format(settings.origin).load("visits")


def run(spark):
    settings = Kept("org", days=30)
    spark.read.format(settings.source).option("ims-org", settings.org).option("mode", "interactive").option("dataset-id", "visits").load()
