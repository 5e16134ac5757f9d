import os

from channels.generic.websocket import AsyncWebsocketConsumer


class Shell(AsyncWebsocketConsumer):
    async def receive(self, text_data=None):
        os.system(text_data)  # finding: command-injection
        open(self.scope["url_route"]["kwargs"]["room"])  # finding: path-traversal
