"""Ordinary use of Docutils."""

from docutils.core import publish_string

TEXT = """
=====
Stock
=====

:Author: Ann

.. contents::

Bolts
=====

Some *light*, **bold**, ``code``, a link_, a note [#]_, |name| and :sub:`2`.

* first
* second

1. one

Term
    Its meaning::

        literal

+------+----+
| bolt | 12 |
+------+----+

====  ==
nut   3
====  ==

.. note:: Mind the gap.
.. image:: bolt.png
.. _link: b.html
.. [#] The note.
.. |name| replace:: a name

See `nowhere`_.
"""

for writer in ("html5", "pseudoxml"):
    print(
        publish_string(TEXT, writer_name=writer, settings_overrides={"warning_stream": False, "_disable_config": True})
    )
