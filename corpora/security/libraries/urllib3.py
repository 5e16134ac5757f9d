import urllib3

from . import TEXT

urllib3.PoolManager().request("GET", TEXT)  # finding: ssrf
