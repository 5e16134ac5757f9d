import falcon


class Item:
    def on_get(self, req, resp, name, size):
        open(f"/srv/{size}")
        open(name)  # finding: path-traversal
        resp.text = name
        raise falcon.HTTPFound(req.get_param("back"))  # finding: open-redirect

    def on_post(self, req, resp, name, size):
        resp.content_type = falcon.MEDIA_HTML
        resp.text = req.media["note"]  # finding: xss


falcon.App().add_route("/items/{name}/{size:int}", Item())
