from twisted.web.resource import Resource


class Page(Resource):
    def render_GET(self, request):
        request.redirect(request.getHeader("Referer"))  # finding: open-redirect
        return request.args[b"name"][0]  # finding: xss
