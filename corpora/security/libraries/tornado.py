from tornado import escape, web


class Asset(web.RequestHandler):
    def get(self, version, name):
        open(f"/srv/{version}")
        open(f"/srv/{name}")  # finding: path-traversal
        self.write(escape.xhtml_escape(name))
        self.write({"name": name})
        self.write(self.get_argument("note"))  # finding: xss
        self.redirect(self.request.path + "/")


class Api(web.RequestHandler):
    def set_default_headers(self):
        self.set_header("Content-Type", "application/json")

    def post(self):
        self.finish(self.request.body)


class Slash(web.RequestHandler):
    def get(self, rest):
        self.redirect(self.request.path + "/")  # finding: open-redirect


web.Application([(r"/assets/(\d+)/(.*)", Asset), ("/api", Api), (r"(.*)", Slash)])


class Unrouted(web.RequestHandler):
    def get(self, *groups):
        open(groups[0])  # finding: path-traversal
