FORMAT = "com.adobe.platform.query"
OPTIONS = {"ims-org": "org", "user-token": "user"}
PROD_DATASET = "visits"

if "DEV_DATASET" not in globals():
    DEV_DATASET = "samples"
