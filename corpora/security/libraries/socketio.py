import socketio

server = socketio.AsyncServer()


@server.event
async def run(sid, message):
    open(sid)
    open(message)  # finding: path-traversal
