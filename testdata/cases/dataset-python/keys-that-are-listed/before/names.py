SANDBOX = "sandboxName"
