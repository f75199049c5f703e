import com.adobe.platform.query.QSOption

def visits(session: SparkSession): DataFrame =
  session.read.format("com.adobe.platform.query").option(QSOption.imsOrg, "org").option(QSOption.mode, "interactive").option(QSOption.datasetId, "visits").load()
