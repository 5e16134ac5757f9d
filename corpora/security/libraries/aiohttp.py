import aiohttp
from aiohttp import web


class Files:
    def __init__(self, app):
        app.router.add_get("/files/{name}", self.send)

    async def send(self, asked):
        web.Response(text=await asked.text())
        web.Response(text=await asked.text(), content_type="text/html")  # finding: xss
        return web.FileResponse(asked.match_info["name"])  # finding: path-traversal


async def leave(request):
    aiohttp.ClientSession(base_url=(await request.post())["site"])  # finding: ssrf
    raise web.HTTPFound(request.query["back"])  # finding: open-redirect


@web.middleware
async def add_slash(request, handler):
    raise web.HTTPFound(request.path + "/")  # finding: open-redirect


async def stream(request):
    response = web.StreamResponse(headers={"Content-Type": "text/html"})
    await response.write(await request.read())  # finding: xss
