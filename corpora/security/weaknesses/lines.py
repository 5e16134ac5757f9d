import logging
import re
from http.server import BaseHTTPRequestHandler

from flask import request

log = logging.getLogger(__name__)


def search(response):
    term = request.args["term"]
    log.info("search for %s", term)  # finding: log-injection
    log.info("search for %r", term)
    log.info(term.replace("\n", " "))
    log.info(request.headers["User-Agent"])
    response.headers["X-Term"] = term  # finding: untrusted-header
    re.search(term, "text")  # finding: regex-injection
    re.search(re.escape(term), "text")
    re.search("[a-z]+", term)


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        self.send_header("X-Term", self.rfile.read())  # finding: header-injection
        self.send_header("X-Term", self.headers["X-Term"])
