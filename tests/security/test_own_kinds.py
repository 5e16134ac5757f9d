import re

import pytest

APP = """
    import base64, logging, os
    from flask import request

    class User:
        def __init__(self, ssn):
            self.ssn = ssn

    def mask(text):
        return text[-2:]

    def register():
        ssn = User("1").ssn
        logging.info("user %s", ssn)
        logging.info("user %s", mask(ssn))
        logging.info(request.args["name"])
        os.system(ssn)
        if ssn.isdigit():
            logging.info(base64.b64encode(ssn))
"""
POLICY = """
[rules."privacy/logged"]
summary = "Personal data reaches a log"
message = "Personal data in {value} is logged by {call}"
sources = ["app.User.ssn"]
sinks = ["logging.info"]
sanitizers = ["app.mask"]
"""
IN_DATALOG = """/* pack
format = 1
[rules."privacy/logged"]
summary = "Personal data reaches a log"
message = "Personal data in {value} is logged by {call}"
kind = "personal"
sources = []
*/
security.source_for("app.User.ssn", "personal").
security.sink("logging.info", "personal", "*").
security.sanitizer("app.mask", "personal").
"""


@pytest.mark.parametrize(
    "files",
    [
        {"analyzer.toml": POLICY},
        {"analyzer.toml": 'packs = ["own.dl"]', "own.dl": f"/* pack\nformat = 1{POLICY}*/\n"},
        {"analyzer.toml": 'packs = ["own.dl"]', "own.dl": IN_DATALOG},
    ],
    ids=["settings", "header", "datalog"],
)
def test_a_kind_with_its_own_sources_is_kept_apart_from_untrusted_data(write, check, files):
    write({"app.py": APP, **files})
    found = check(".", select="privacy,security/command-injection")
    assert [(each["rule"], each["line"]) for each in found] == [("privacy/logged", 13), ("privacy/logged", 18)]
    assert found[0]["message"] == 'Personal data in `ssn` is logged by logging.info("user %s", ssn)'


def test_a_kind_without_sources_follows_untrusted_data_and_options_can_name_it(write, check):
    write({"app.py": APP, "analyzer.toml": '[rules."ours/log"]\nsummary = "Forged"\nkind = "journal"'})
    found = check(".", "--option", 'security.sinks={function="logging.info",kind="journal"}', select="ours")
    assert [(each["message"], each["line"]) for each in found] == [("Forged", 15)]


def test_a_kind_can_share_the_sinks_and_defences_of_another(write, check):
    write(
        {
            "app.py": "import os, shlex, feed\nos.system(feed.read())\nos.system('ls ' + shlex.quote(feed.read()))\n",
            "analyzer.toml": '[rules."ours/feed"]\nsummary = "Feed"\nlike = "command"\nsources = ["feed.read"]',
        }
    )
    assert [(each["rule"], each["line"]) for each in check(".", select="default")] == [("ours/feed", 2)]


def test_a_sink_of_a_kind_that_no_rule_reports_is_not_silent(write, check):
    pack = '/* pack\nformat = 1\nuses = ["security"]\n*/\nsecurity.sink("logging.info", "journal", "*").'
    write({"app.py": APP, "own.dl": pack})
    found = check(".", "--pack", "own.dl", select="security/custom-sink")
    assert [each["line"] for each in found] == [15]


@pytest.mark.parametrize(
    ("keys", "error"),
    [
        ("", "a rule in the settings needs `sinks`"),
        ('sources = ["a.b"]', "give the rule `sinks` or a `kind`"),
        ('kind = "sql"', "the rule security/sql-injection reports this kind already"),
        ('like = "htm"', "did you mean `html`?"),
        ('sinks = ["a.b"]\nmessage = "{data}"', "{data} is not known"),
        ('sinks = [{ function = "a.b", kind = "sql" }]', '`rules.ours/x.sinks.kind`: "sql" is not known'),
        ("sinks = [3]", "expected a string"),
    ],
)
def test_a_faulty_policy_is_refused(write, analyze, keys, error):
    write({"app.py": "", "analyzer.toml": f'[rules."ours/x"]\nsummary = "x"\n{keys}'})
    run = analyze("check", ".")
    assert run.status == 2
    assert error in run.err


LOGGING = """
    import logging, sqlite3
    from flask import request

    log = logging.getLogger("app")

    class View:
        def __init__(self):
            self.log = log.getChild("view")

        def get(self, given: logging.Logger):
            log.info(request.args["a"])
            self.log.info(request.args["a"])
            given.info(request.args["a"])
            log.debug(request.args["a"])
"""


@pytest.mark.parametrize(
    ("name", "lines"),
    [("logging.Logger.info", [11, 12, 13]), ("logging.getLogger.info", [11]), ("logging.getLogger().info", [11])],
)
def test_a_method_has_the_same_names_in_sinks_sources_and_may_call(write, check, name, lines):
    pack = f"""/* pack
        format = 1
        [rules."own/sink"]
        summary = "x"
        sinks = ["{name}"]
        [rules."own/source"]
        summary = "x"
        sources = ["{name}"]
        sinks = ["builtins.print"]
        [rules."own/call"]
        summary = "x"
        */
        .decl call(site: symbol)
        call(site) :- may_call(site, "{name}").
    """
    write({"app.py": re.sub(r"(\S+\.(info|debug).*)", r"print(\1)", LOGGING), "own.dl": pack})
    found = check(".", "--pack", "own.dl", select="own")
    for rule in ("own/sink", "own/source", "own/call"):
        assert [each["line"] for each in found if each["rule"] == rule] == lines, rule


def test_a_source_works_where_it_is_defined_and_through_an_annotation(write, check):
    write(
        {
            "feed.py": """
                import os

                class Feed:
                    def read(self): ...
                    def run(self):
                        os.system(self.read())

                def local(feed: Feed):
                    os.system(feed.read())
                    os.system(Feed().read())
            """,
            "user.py": "import os, feed\ndef use(given: feed.Feed):\n    os.system(given.read())\n",
        }
    )
    found = check(".", "--option", "security.sources=feed.Feed.read")
    assert [(each["file"], each["line"]) for each in found] == [*(("feed.py", n) for n in (6, 9, 10)), ("user.py", 3)]
