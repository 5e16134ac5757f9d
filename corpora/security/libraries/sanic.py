from sanic import Sanic, response

app = Sanic("shop")


@app.get("/<name>/<size:int>")
async def show(req, name, size):
    response.html(f"{size}")
    response.text(name)
    response.html(name)  # finding: xss
    return await response.file(req.args.get("file"))  # finding: path-traversal
