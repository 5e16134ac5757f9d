"""Ordinary use of Python-Markdown."""

import markdown

TEXT = """Title: Stock

[TOC]

# Bolts {#bolts}

Some *light*, **bold** and ***both***, `code`, a [link](a.html "A"), a [reference][r], ![a picture](p.png),
<b>markup</b>, "quotes" -- and a note[^1] on HTML &amp; [[Wiki]] \\* <ann@example.com>.

> quoted
> 1. one
> 2. two

* first

    nested
* second

Nuts
----

    indented code

```python
fenced = 1
```

| name | count |
|:-----|------:|
| bolt | 12    |

Term
:   Its meaning.

!!! note "Mind"
    The gap.

<div markdown="1">*inside*</div>

***

[r]: b.html
[^1]: The note.
*[HTML]: Markup
"""

print(markdown.markdown(TEXT))
converter = markdown.Markdown(
    extensions=["extra", "toc", "admonition", "meta", "smarty", "sane_lists", "wikilinks", "nl2br"],
    extension_configs={"toc": {"permalink": True}},
    output_format="html",
)
print(converter.convert(TEXT), converter.toc)
print(converter.reset().convert("again"))
