def filled_in(spark, name, dataset):
    spark.sql(f"CREATE TABLE {name} USING com.adobe.platform.dataset OPTIONS (path '{dataset}')")


def joined(spark, name):
    spark.sql("create table " + name + " using com.adobe.platform.dataset")


def with_columns(spark, name):
    spark.sql(f"create table {name} (day date) using com.adobe.platform.dataset")


def by_path(spark):
    return spark.sql("SELECT * FROM `com.adobe.platform.dataset`.`visits`")


def advice():
    return "Using com.adobe.platform.dataset is slow, so stop using com.adobe.platform.dataset soon."
