FORMAT = "com.adobe.platform.query"
PROD_ID = "orders"
PROD_OUTPUT_ID = "scores"
