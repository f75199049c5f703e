object Orders {
  def readDay(day: String) = Sources.open().reader.option("day", day).load("orders")
}
