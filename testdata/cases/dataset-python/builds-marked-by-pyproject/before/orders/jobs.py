def read_day(source, day):
    return source.reader.option("day", day).load("orders")
