"""Ordinary use of Jinja."""

import contextlib

from jinja2 import ChoiceLoader, DictLoader, Environment, StrictUndefined, TemplateError, meta
from jinja2.nativetypes import NativeEnvironment
from jinja2.sandbox import SandboxedEnvironment

TEMPLATES = {
    "base": "<title>{% block title %}Shop{% endblock %}</title>{% block body %}{% endblock %}",
    "forms": "{% macro field(name, size=20) %}<input {{ name|e }} {{ size }}>{{ caller() if caller }}{% endmacro %}",
    "footer": "{# note #}{% raw %}{{ x }}{% endraw %}{% filter upper %}bye {{ user.name }}{% endfilter %}",
    "page": """{% extends "base" %}{% import "forms" as forms %}{% from "forms" import field %}
{% block title %}{{ super() }} - {{ user.name|title|truncate(9) }}{% endblock %}
{% block body %}{% set total = namespace(n=0) %}
{% for item in items|sort(attribute="price") if item.price is gt 1 %}
  {{ loop.index }}/{{ loop.length }} {{ loop.cycle("a", "b") }} {{ item["name"] ~ "!" }} {{ item.price * 2 + 1 }}
  {% set total.n = total.n + item.price %}{% if loop.last and not loop.first %}end{% elif 1 < 2 %}{% break %}{% endif %}
{% else %}none{% endfor %}
{% for kind, group in items|groupby("kind") %}{{ group|map(attribute="name")|join(", ") }}{% endfor %}
{% call field("q") %}inner{% endcall %}{% with a = [1, 2][:1], b = {"k": (1, -2)} %}{{ a|tojson }}{{ b }}{% endwith %}
{% trans n=3 %}one{% pluralize %}{{ n }}{% endtrans %}{% include "footer" %}{% endblock %}""",
}
DATA = {
    "user": {"name": "ann"},
    "items": [{"name": "bolt", "price": 2, "kind": "a"}, {"name": "nut", "price": 3, "kind": "b"}],
}

for kind in (Environment, SandboxedEnvironment):
    environment = kind(
        loader=ChoiceLoader([DictLoader({}), DictLoader(TEMPLATES)]),
        autoescape=True,
        undefined=StrictUndefined,
        extensions=["jinja2.ext.i18n", "jinja2.ext.loopcontrols", "jinja2.ext.do"],
    )
    environment.install_null_translations()
    print(environment.get_template("page").render(DATA), environment.list_templates())
    print(meta.find_undeclared_variables(environment.parse(TEMPLATES["page"])))
    for faulty in ("{% for %}", "{{ missing.name }}", "{% include 'nowhere' %}", "{{ 1|nothing }}"):
        with contextlib.suppress(TemplateError):
            environment.from_string(faulty).render()
print(NativeEnvironment().from_string("{{ a + 1 }}").render(a=1), Environment().compile_expression("a > 1")(a=2))
