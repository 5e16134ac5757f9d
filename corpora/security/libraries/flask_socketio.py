import os

from flask_socketio import SocketIO

server = SocketIO()


@server.on("run")
def run(message):
    os.system(message["command"])  # finding: command-injection
