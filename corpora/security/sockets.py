import asyncio
import pickle
import socket
import socketserver


def serve():
    server = socket.socket()
    server.listen()
    connection, _ = server.accept()
    pickle.loads(connection.recv(4096))  # finding: unsafe-deserialization


class Handler(socketserver.StreamRequestHandler):
    def handle(self):
        eval(self.rfile.readline())  # finding: code-injection


async def talk(reader, writer):
    eval(await reader.readline())  # finding: code-injection


asyncio.start_server(talk)
