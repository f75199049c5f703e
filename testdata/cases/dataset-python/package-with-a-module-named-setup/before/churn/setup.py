APP_NAME = "churn"
