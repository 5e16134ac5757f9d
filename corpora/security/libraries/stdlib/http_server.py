from http.server import BaseHTTPRequestHandler


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        open("/srv" + self.path)  # finding: path-traversal
        self.send_header("Location", self.headers["Referer"])  # finding: open-redirect
        self.wfile.write(self.path.encode())  # finding: xss

    def do_POST(self):
        self.send_header("Content-Type", "text/plain")
        self.wfile.write(self.rfile.read())
