class HTTPFound(Exception):
    def __init__(self, location):
        self.headers = {}
        self.headers["Location"] = location
