from pyramid.httpexceptions import HTTPFound
from pyramid.response import Response


def show(request):
    Response(request.matchdict["name"])  # finding: xss
    return HTTPFound(location=request.params["back"])  # finding: open-redirect
