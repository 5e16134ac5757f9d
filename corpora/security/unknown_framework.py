import os

from house import expose


@expose("/files/<int:owner>/<path:name>")
def download(owner, name, req, response):
    open(f"/srv/{owner}")
    open(f"/srv/{name}")  # finding: path-traversal
    response.redirect(req.args.get("next"))  # finding: open-redirect


def retry(request):
    os.system(request.args[0])


def static(environ):
    open("/srv" + environ["PATH_INFO"])  # finding: path-traversal
