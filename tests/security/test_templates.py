import json
from pathlib import Path

import pytest

from analyzer.facts.templates.extract import extract_file

APP = """
    from flask import render_template, request

    def view():
        return render_template("page.html", who=request.args["who"])
"""
PAGE = "<h1>Grüße</h1>\n<p>{{ who|safe }}</p>\n"


def put(name, content):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())


@pytest.mark.parametrize("path", [".", "site/app.py"])
@pytest.mark.parametrize(
    "content",
    [PAGE, "\ufeff" + PAGE.replace("\n", "\r\n"), PAGE.replace("\n", "\r"), PAGE.encode("cp1252")],
    ids=["plain", "windows", "cr", "cp1252"],
)
def test_a_finding_points_into_the_template(write, check, content, path):
    write({"site/app.py": APP})
    put("site/templates/page.html", content)
    (finding,) = check(path)
    assert (finding["file"], finding["line"]) == ("site/app.py", 4)
    assert [(each["file"], each["line"], each["column"]) for each in finding["related"]] == [
        ("site/templates/page.html", 2, 4)
    ]


def test_a_template_that_the_code_names_is_read_from_any_folder(write, check):
    write({"app.py": APP, "pages/page.html": "{% include 'part.html' %}", "pages/part.html": PAGE})
    assert [each["related"][0]["file"] for each in check(".")] == ["pages/part.html"]


@pytest.mark.parametrize(
    ("content", "line", "reason"),
    [
        ("<p>\n{{ who|safe </p>", 2, "part of this file is not checked: `{{` is not closed"),
        ("{% for x in y %}\n", 1, "`for` has no `endfor`"),
        ("\n\n{{ who| }}", 3, "expected a name, not the end of the tag"),
        ("{{ " + "(" * 5000 + " }}", 1, "nests too deeply"),
        (PAGE.encode("utf-16"), 1, "this file is not checked: it is not text in UTF-8"),
    ],
    ids=["tag", "block", "filter", "deep", "utf-16"],
)
def test_a_template_that_cannot_be_read_is_reported(write, check, content, line, reason):
    write({"app.py": APP})
    put("templates/page.html", content)
    (finding,) = check(".")
    assert (finding["rule"], finding["file"], finding["line"]) == ("check/unreadable-file", "templates/page.html", line)
    assert reason in finding["message"]
    assert check(".", select="security/sql-injection") == []


def test_what_follows_a_faulty_expression_is_still_checked(write, check):
    write({"app.py": APP, "templates/page.html": "{{ a b }}\n" + PAGE})
    assert {each["rule"] for each in check(".")} == {"check/unreadable-file", "security/xss"}


def test_other_faults_and_missing_templates_get_a_notice(write, analyze):
    write({"app.py": APP, "templates/other.html": "{{#each rows}}", "docs/index.html": "{{ <"})
    run = analyze("check", ".", "--select", "security", "--format", "json")
    assert run.status == 0
    unread, missing = json.loads(run.out)["summary"]["notices"]
    assert "1 template that no code names could not be read, such as templates/other.html:1" in unread
    assert "security/unfollowed-call" in missing


def test_a_link_out_of_the_project_is_not_read(write, check, tmp_path_factory):
    write({"app.py": APP, "templates/keep.html": ""})
    outside = tmp_path_factory.mktemp("outside") / "page.html"
    outside.write_text(PAGE)
    Path("templates/page.html").symlink_to(outside)
    assert [each["message"] for each in check(".")] == [
        "this file is not checked: it is a link that leads outside the project"
    ]


@pytest.mark.parametrize(
    ("before", "place"),
    [
        ("<p>a < b", "text"),
        ('<a title="x>y" href=', "unquoted attribute"),
        ("<a ", "unquoted attribute"),
        ("<a href=/x>", "text"),
        ("<a title = 'it", "attribute"),
        ('<A ONCLICK="f(', "event handler"),
        ("<!-- <script> -->", "text"),
        ("<script>a = 'it\\'s ", "script string"),
        ("<script>/* ' */ a = ", "script"),
        ("<script>a = 'http://x'; b = `", "script"),
        ("<script>a = '</SCRIPT>", "text"),
        ('<script type="application/json">', "text"),
        ("<script type=module>", "script"),
    ],
)
def test_the_place_of_an_output(before, place):
    (row,) = extract_file(before + "{{ x }}", "a.html", ["a.html"]).tables["template_output"]
    assert row[2] == place
