import json

import pytest

SOURCE = '''
import lib
lib.banned()  # analyze: ignore[ours/banned] -- we trust it
lib.banned()  # noqa: E501  # analyze: ignore[discouraged, banned]
lib.banned()  # analyze: ignore[ours]
lib.banned()  #analyze:ignore
# analyze: ignore[ours/banned]
# More about it.
lib.banned()
lib.banned(
    1,
)  # analyze: ignore[ours/banned]
lib.banned()
lib.banned()  # analyze: ignore[ours/discouraged]
lib.banned("# analyze: ignore")
lib.banned()  # analyze: ignore[ours/baned]
lib.banned()  # analyze: ignore[ours/banned
lib.banned()  # analyze: ignore ours/banned
lib.banned()  # analyze: ignore[]
"""
# analyze: ignore-file
"""
# analyze: ignore[ours/banned]

lib.banned()
x = 1  # analyze: ignore[theirs/rule]
'''


def test_comments_suppress_what_they_name_and_nothing_else(project, analyze):
    project({"main.py": SOURCE})
    done = analyze("check", "--format", "json")
    report = json.loads(done.out)
    assert [each["line"] for each in report["suppressed"]] == [2, 3, 4, 5, 8, 9]
    assert [each["line"] for each in report["findings"]] == [12, 13, 14, 15, 16, 17, 18, 24]
    assert report["suppressed"][0]["suppression"] == {"kind": "comment", "reason": "we trust it"}
    assert [line.split(": ")[1] for line in done.err.splitlines()] == [f"main.py:{n}" for n in (15, 16, 17, 18)]
    assert "did you mean `ours/banned`?" in done.err
    assert json.loads(analyze("check", "--format", "json", "--omit-suppressed").out)["suppressed"] == []


def test_a_whole_file_and_a_decorated_function(project, found):
    project(
        {
            "a.py": "# analyze: ignore-file[banned]\nimport lib\n\nlib.banned()\nlib.discouraged()\n",
            "b.py": "import functools\n# analyze: ignore[dead]\n@functools.cache\ndef f(): ...\ndef g(): ...\n",
        }
    )
    assert found("--select", "ours,dead") == [("ours/discouraged", "a.py", 5), ("dead/unreachable-function", "b.py", 5)]


def test_a_comment_is_unused_only_if_its_rule_ran(project, found):
    project(
        {
            "a.py": "import lib\nlib.banned()  # analyze: ignore[banned]\n"
            "1  # analyze: ignore[banned]\n2  # analyze: ignore[dead]\n"
        }
    )
    assert found("--select", "ours,check/unused-suppression") == [("check/unused-suppression", "a.py", 3)]


def test_the_rules_of_other_languages_do_not_keep_a_comment_in_use(write, found):
    write({"a.py": "1  # analyze: ignore\n2  # analyze: ignore[borrow]\n"})
    assert [line for *_, line in found("--select", "default,check/unused-suppression")] == [1, 2]


def test_a_comment_takes_a_whole_family_as_select_does(project, found):
    project({"a.py": "import lib\nlib.banned()  # analyze: ignore[ours/*]\nlib.banned()\n"})
    assert found() == [("ours/banned", "a.py", 3)]


QUERY = """from flask import request
def view(cursor):
    query = "select " + request.args["q"]  {built}
    cursor.execute(query)  {run}
"""


@pytest.mark.parametrize(
    ("comment", "is_silenced"),
    [
        *((each, True) for each in ("# nosec", "#nosec B101, B608", "# nosec: it is ours", "# noqa: E501,S608")),
        *((each, False) for each in ("# nosec B101", "# nosec assert_used", "# noqa", "# noqa: S602", "# nosecret")),
        ("# type: ignore", False),
        ('; "# nosec"', False),
    ],
)
@pytest.mark.parametrize("line", ["built", "run"])
def test_comments_for_security_linters(write, found, comment, is_silenced, line):
    write({"a.py": QUERY.format_map({"built": "", "run": "", line: comment})})
    assert found() == ([] if is_silenced else [("security/sql-injection", "a.py", 4)])


def test_a_number_of_bandit_silences_only_its_own_weakness(write, found):
    weaknesses = {
        "requests.get('a', verify=False)": 501,
        "tempfile.mktemp()": 306,
        "os.chmod('a', 0o777)": 103,
        "SECRET_KEY = 'a'": 105,
        "flask.Flask('a').run(debug=True)": 201,
    }
    for name, comment in {"a": "nosec B{}", "b": "noqa: S{}", "c": "nosec B608"}.items():
        lines = [f"{code}  # {comment.format(number)}" for code, number in weaknesses.items()]
        write({f"{name}.py": "\n".join(["import flask, os, requests, tempfile", *lines])})
    assert [(file, line) for _, file, line in found()] == [("c.py", line) for line in range(2, 7)]


def test_a_comment_in_a_caller_does_not_silence_a_shared_helper(write, found):
    views = 'def one(c):\n    run(c, "a" + request.args["q"])  # nosec\ndef run(c, query):\n    c.execute(query)\n'
    write({"a.py": f"from flask import request\n{views}"})
    assert found() == [("security/sql-injection", "a.py", 5)]


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ("(3)()  # ty: ignore[call-non-callable]", 0),
        ("(3)()  # pyright: ignore[reportCallIssue]", 0),
        ("(3)()  # type: ignore[operator]", 0),
        ("# type: ignore\nx = 1\n(3)()", 0),
        ("x = 1\n# type: ignore\n(3)()", 1),
        ("(3)()  # nosec", 1),
        ("# ruff: noqa: S324\nimport hashlib\nhashlib.md5(b'')", 0),
        ("x = 1  # nosec  # analyze: ignore[dead]", 0),
    ],
)
def test_comments_for_type_checkers_and_whole_files(write, found, source, count):
    write({"a.py": source})
    assert len(found("--select", "default,check/unused-suppression")) == count
