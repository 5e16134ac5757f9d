from quart import Quart, request, websocket

app = Quart(__name__)


@app.post("/<name>")
async def greet(name):
    eval((await request.form)["sum"])  # finding: code-injection
    return name  # finding: xss


@app.websocket("/talk")
async def talk():
    eval(await websocket.receive())  # finding: code-injection
