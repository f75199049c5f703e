FORMAT = "com.adobe.platform.dataset"
OPTIONS = {"orgId": "org", "userToken": "user"}
PROD_DATASET = "visits"

if "DEV_DATASET" not in globals():
    DEV_DATASET = "samples"
