"""Before release 5, lxml resolved external entities unless it was told not to."""

from flask import request
from lxml import etree

CAREFUL = etree.XMLParser(resolve_entities=False)


def read():
    etree.fromstring(request.data)  # finding: xxe
    etree.fromstring(request.data, etree.XMLParser(recover=True))  # finding: xxe
    etree.fromstring(request.data, parser=CAREFUL)
