async def application(scope, receive, send):
    open("/srv" + scope["path"])  # finding: path-traversal
    open("/srv/" + scope["type"])
    message = await receive()
    eval(message["body"])  # finding: code-injection
