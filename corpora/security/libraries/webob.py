import webob


def show(environ):
    asked = webob.Request(environ)
    webob.Response(asked.GET["name"], content_type="text/plain")
    return webob.Response(asked.GET["name"])  # finding: xss
