"""Escaping holds for one kind of place."""

import html
import ipaddress
import os
from urllib.parse import quote, quote_plus
from xml.sax import saxutils

import requests
from flask import Flask, make_response, redirect, request

app = Flask(__name__)


def markup():
    text = request.args["a"]
    make_response(f"<p>{saxutils.escape(text)}</p>")
    make_response(f'<input value="{saxutils.escape(text)}">')  # finding: xss
    make_response(f'<input value="{html.escape(text)}">')
    make_response("<a title='" + html.escape(text, quote=False) + "'>")  # finding: xss
    make_response(f'<a title="x">{html.escape(text, quote=False)}</a>')
    make_response(f"<input value={html.escape(text)}>")  # finding: xss
    make_response(f"<input value={saxutils.quoteattr(text)}>")
    make_response(f"<script>show({html.escape(text)})</script>")  # finding: xss
    make_response(f"<script>show('{html.escape(text)}')</script>")
    make_response(f"<script>show()</script>{html.escape(text)}")


def urls():
    text = request.args["a"]
    requests.get("http://" + quote(text))  # finding: ssrf
    requests.get(f"https://{quote_plus(text)}/status")  # finding: ssrf
    requests.get("http://" + ("example.com/" + quote(text)))
    requests.get(quote(text))
    requests.get(quote(text, safe=":/"))  # finding: ssrf
    redirect(quote(text))  # finding: open-redirect
    redirect(quote(text, safe=""))


def addresses():
    text = request.args["a"]
    os.system(f"ping {ipaddress.ip_address(text)}")  # finding: command-injection
    os.system(f"ping {ipaddress.IPv4Address(text)}")
