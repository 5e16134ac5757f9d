"""Ordinary use of Werkzeug."""

import io

from werkzeug import Request, Response
from werkzeug.exceptions import HTTPException, abort
from werkzeug.local import LocalStack
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.middleware.proxy_fix import ProxyFix
from werkzeug.routing import Map, Rule, Submount
from werkzeug.test import Client
from werkzeug.utils import redirect, secure_filename, send_file

routes = Map(
    [
        Rule("/", endpoint="home"),
        Rule("/old", endpoint="old"),
        Rule("/file", endpoint="file"),
        Submount("/items", [Rule("/<int:id>/", endpoint="item"), Rule("/new", endpoint="new", methods=["POST"])]),
    ]
)
requests = LocalStack()
current = requests()


@Request.application
def application(request):
    requests.push(request)
    adapter = routes.bind_to_environ(request.environ)
    try:
        endpoint, values = adapter.match()
    except HTTPException as error:
        return error
    if endpoint == "old":
        return redirect(adapter.build("item", {"id": 1, "page": 2}))
    if endpoint == "file":
        return send_file(io.BytesIO(b"0123456789"), request.environ, download_name="a.txt", etag="a")
    if endpoint == "new":
        return Response(secure_filename(request.files["photo"].filename) + request.form["name"], 201)
    if values.get("id") == 0:
        abort(403)
    print(current.url, request.args.to_dict(), request.cookies, request.authorization, request.user_agent)
    response = Response("hello", mimetype=request.accept_mimetypes.best_match(["text/html", "text/plain"]))
    response.set_cookie("seen", "yes", max_age=60)
    response.cache_control.max_age = 5
    response.vary.add("Cookie")
    response.add_etag()
    return response.make_conditional(request)


client = Client(ProxyFix(DispatcherMiddleware(application, {"/v2": application})))
for target in ("/", "/v2/old", "/items/3", "/items/0/", "/items/new", "/nowhere"):
    answer = client.get(target, headers={"Accept": "text/*;q=0.8"}, auth=("ann", "word"), follow_redirects=True)
    print(answer.status, answer.text, answer.content_type, answer.date, list(answer.headers))
print(client.get("/file", headers={"Range": "bytes=2-4"}).data, client.get_cookie("seen"))
print(client.post("/items/new", data={"name": "bolt", "photo": (io.BytesIO(b"x"), "a b.png")}).text)
