from bottle import redirect, request, route, static_file, template


@route("/<name>/<size:int>")
def show(name, size):
    static_file(name, root=f"/srv/{size}")
    template("<b>{{name}}</b>", name=name)
    template(name)  # finding: template-injection
    redirect(request.query.back)  # finding: open-redirect
    open(request.files.get("a").filename)
    open(request.files.get("a").raw_filename)  # finding: path-traversal
    return name  # finding: xss
