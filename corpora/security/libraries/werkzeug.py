import requests
from werkzeug import Request, Response
from werkzeug.utils import redirect, secure_filename


def serve(request: Request):
    name = secure_filename(request.args["name"])
    open(name)
    requests.get("https://" + name)  # finding: ssrf
    redirect(request.path)
    response = Response()
    response.headers["Location"] = request.args["next"]  # finding: open-redirect
    Response(status=302, headers={"location": request.args["next"]})  # finding: open-redirect
