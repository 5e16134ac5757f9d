def path_of(environment):
    return environment.get("PATH_INFO", "")


def application(environ, start_response):
    open("/srv" + path_of(environ))  # finding: path-traversal
    open("/srv/" + environ["SERVER_NAME"])
    start_response("200 OK", [("Content-Type", "text/html")])
    return [environ["QUERY_STRING"].encode()]  # finding: xss
