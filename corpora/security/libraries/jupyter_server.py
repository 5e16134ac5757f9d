import os

from jupyter_server.base.handlers import APIHandler


class Run(APIHandler):
    def post(self):
        os.system(self.get_json_body()["command"])  # finding: command-injection
        self.finish(self.get_argument("name"))
