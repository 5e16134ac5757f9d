"""Compiles and renders templates with Mako."""

import contextlib

from mako import exceptions
from mako.lookup import TemplateLookup
from mako.template import Template

lookup = TemplateLookup()
lookup.put_string("base.html", '<html><%block name="head">plain</%block>${self.body()}</html>')
lookup.put_string("parts.html", '<%def name="row(cells, wide=False)">${", ".join(cells) | h}</%def>')
lookup.put_string(
    "page.html",
    """<%inherit file="base.html"/>
<%namespace name="parts" file="parts.html" import="row"/>
<%! import math %>
<%page args="title='none'"/>
<%block name="head">${title | trim, u}</%block>
## a comment
<%doc>more of them</%doc>
<% total = sum(len(each) for each in rows) %>
% for each in rows:
  ${loop.index} ${loop.cycle("odd", "even")} ${parts.row(each)} ${row(each, wide=True)}
% endfor
% if total > 2:
  ${math.floor(total / 2)}
% else:
  few
% endif
<%def name="frame()" buffered="True">[${caller.body()}]</%def>
<%call expr="frame()">inside</%call>
<%text filter="h">${not evaluated}</%text>
<%include file="parts.html"/>
""",
)
print(lookup.get_template("page.html").render(rows=[["a", "<b>"], ["c"]], title=" A b "))
print(lookup.get_template("parts.html").get_def("row").render_unicode(cells=["x"]))
for broken in ("% for x in y:\n", "${1 +}", "<%nothing/>"):
    with contextlib.suppress(exceptions.MakoException):
        Template(broken)
try:
    Template("${1 / 0}").render()
except ZeroDivisionError:
    print(exceptions.text_error_template().render())
