import requests

from . import TEXT

requests.Session().send(requests.Request("GET", TEXT).prepare())  # finding: ssrf
requests.Request("POST", "https://example.com", data=TEXT)
