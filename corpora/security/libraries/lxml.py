from lxml import etree

from . import TEXT, UPLOAD

etree.XPath(TEXT)  # finding: xpath-injection
etree.parse(UPLOAD)
etree.parse(TEXT)  # finding: path-traversal
