import smtplib
import urllib.request

from .. import TEXT

urllib.request.build_opener().open(urllib.request.Request(TEXT))  # finding: ssrf
urllib.request.urlopen(urllib.request.Request("https://example.com", data=TEXT))
smtplib.SMTP(TEXT)  # finding: ssrf
