ORG = "orgId"

required = [key for name, key in list(globals().items()) if name.isupper()]
