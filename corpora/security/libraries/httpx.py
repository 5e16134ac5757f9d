import httpx

from . import TEXT

httpx.AsyncClient(base_url=TEXT)  # finding: ssrf
httpx.Client().build_request("GET", TEXT)  # finding: ssrf
