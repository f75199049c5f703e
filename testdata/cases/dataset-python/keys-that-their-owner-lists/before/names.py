USER = "userToken"
