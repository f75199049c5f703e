from dataclasses import dataclass

import dacite


@dataclass
class Spread:
    kind: str = "com.adobe.platform.dataset"

    @classmethod
    def of(cls, values):
        return cls(**values)


@dataclass
class Bound:
    origin: str = "com.adobe.platform.dataset"

    @classmethod
    def of(cls, values):
        return dacite.from_dict(cls, values)


def spread(spark, values):
    spark.read.format(Spread.of(values).kind).load("visits")


def bound(spark, values):
    settings: Bound = Bound.of(values)
    spark.read.format(settings.origin).load("visits")
