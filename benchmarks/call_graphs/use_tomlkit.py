"""Ordinary use of TOML Kit."""

import copy
import datetime

import tomlkit

TEXT = """# Stock
title = "bolts \\u00e9"
site.name = 'north'
counts = [1, 2.5, true, [0x10], {size = 3}]  # mixed

[owner]
born = 1979-05-27T07:32:00Z
wakes = 07:00:00

[[parts]]
name = \"\"\"nut\"\"\"

[[parts]]
name = "washer"

[owner.home]
since = 2001-02-03
"""

document = tomlkit.parse(TEXT)
document["counts"].append({"size": 4})
document["counts"].insert(0, "none")
del document["counts"][1]
document["owner"]["wakes"] = datetime.time(8)
document["owner"]["home"].update(town="Oslo", floor=document["counts"][1] + 1)
document["parts"].append({"name": "pin", "sizes": [1, 2]})
table = tomlkit.table()
table.add("open", True).add(tomlkit.comment("on weekdays")).add(tomlkit.nl())
table["open"] = tomlkit.inline_table()
document.add("shop", table)
document.pop("title")
print(tomlkit.dumps(document), document.unwrap(), copy.deepcopy(document) == document, len(document), "a" in document)
print(tomlkit.dumps({"b": {"c": 1}, "a": [{"d": datetime.date(2020, 1, 2)}]}, sort_keys=True))
for faulty in ("a = ", "a = 1\na = 2", "[a"):
    try:
        tomlkit.parse(faulty)
    except tomlkit.exceptions.TOMLKitError as error:
        print(error)
