import json
import os
from dataclasses import replace
from pathlib import Path

import pytest

from analyzer.check.findings import Finding, Outcome, Suppression
from analyzer.check.pack import Rule
from analyzer.project.excerpts import Place, SourceFiles
from analyzer.project.inventory import Inventory
from analyzer.proof.wording import Sentence
from analyzer.report import sarif

FILES = {
    ".git/HEAD": "",
    "src/é #1.py": "import lib\nprint('😀é', lib.banned({0: 1}[0](2)))\n",
    "src/path.py": "import lib\ndef step():\n    lib.discouraged()  # analyze: ignore[ours] fine\nstep()\n",
    "src/bad.py": "def (:\n",
}


@pytest.fixture
def log(project, analyze, workspace, monkeypatch):
    project(FILES)
    monkeypatch.chdir(workspace / "src")
    assert analyze("check", "--format", "sarif", "-o", workspace / "out.sarif").status == 1
    return json.loads((workspace / "out.sarif").read_text())


def validate(log):
    schema = Path(os.environ.get("SARIF_SCHEMA", Path(__file__).parents[3] / "shared/data/sarif-schema-2.1.0.json"))
    if not schema.exists():
        pytest.skip("set SARIF_SCHEMA to the OASIS schema of SARIF 2.1.0")
    pytest.importorskip("jsonschema").validate(log, json.loads(schema.read_text("utf-8")))


def physical(location):
    return location["physicalLocation"]["artifactLocation"]["uri"], location["physicalLocation"]["region"]


def test_the_log_is_valid(log):
    validate(log)


def test_the_log_has_what_github_reads(log):
    (run,) = log["runs"]
    unreadable, suppressed, reached, banned = run["results"]
    uri, region = physical(banned["locations"][0])
    assert uri == "src/%C3%A9%20%231.py"
    assert (run["columnKind"], region["startColumn"], region["endColumn"]) == ("utf16CodeUnits", 14, 38)
    assert banned["message"]["text"] == r"lib.banned({{0: 1}}\[0\] (2)) is banned"
    rule = run["tool"]["driver"]["rules"][banned["ruleIndex"]]
    assert (rule["id"], rule["help"]["markdown"]) == ("ours/banned", "Call `allowed` instead.")
    assert rule["properties"]["tags"] == ["security", "external/cwe/cwe-78"]
    assert rule["properties"]["security-severity"] == "8.0"
    steps = reached["codeFlows"][0]["threadFlows"][0]["locations"]
    assert [physical(step["location"])[1]["startLine"] for step in steps] == [4, 3]
    assert suppressed["suppressions"] == [{"kind": "inSource", "justification": "fine"}]
    assert (unreadable["ruleId"], unreadable["suppressions"]) == ("check/unreadable-file", [])
    assert len({result["partialFingerprints"]["analyze/v1"] for result in run["results"]}) == 4
    assert list(banned["partialFingerprints"]) == ["analyze/v1"]


@pytest.mark.parametrize(("level", "severity"), [("error", "8.0"), ("warning", "6.9"), ("note", "3.9")])
def test_security_severity_follows_a_lowered_level(project, analyze, level, severity):
    project({"a.py": ""}, f'levels = {{ours = "note", "ours/banned" = "{level}"}}')
    rules = analyze("check", "--format", "sarif").json["runs"][0]["tool"]["driver"]["rules"]
    assert [each["properties"]["security-severity"] for each in rules if each["id"] == "ours/banned"] == [severity]


def test_sarif_tools_reads_it_back(log, workspace):
    records = pytest.importorskip("sarif.loader").load_sarif_file(str(workspace / "out.sarif")).get_records()
    assert [(each["Code"], int(each["Line"]), each["Severity"]) for each in records] == [
        ("check/unreadable-file", 1, "error"),
        ("ours/discouraged", 3, "warning"),
        ("ours/discouraged", 4, "warning"),
        ("ours/banned", 2, "error"),
    ]


def test_a_baseline_shows_as_a_state(project, analyze, write):
    project({"a.py": "import lib\nlib.banned(1)\n"})
    analyze("check", "--write-baseline", "accepted.json")
    write({"a.py": "import lib\nlib.banned(1)\nlib.banned(2)\n"})
    log = json.loads(analyze("check", "--baseline", "accepted.json", "--format", "sarif").out)
    states = [(result["baselineState"], result["suppressions"]) for result in log["runs"][0]["results"]]
    assert states == [("unchanged", [{"kind": "external"}]), ("new", [])]
    validate(log)


def test_points_to(write, analyze):
    write({"a.py": "class Cart: ...\ndef make():\n    return Cart()\nother, cart = 1, make()\n"})
    log = analyze("points-to", "a.py", "--var", "a.cart", "--why", "--format", "sarif").json
    (result,) = log["runs"][0]["results"]
    assert result["message"]["text"].startswith("a.cart may point to: instance a.Cart")
    assert physical(result["locations"][0])[1]["startColumn"] == 8
    assert physical(result["relatedLocations"][0])[1]["startLine"] == 3
    steps = result["codeFlows"][0]["threadFlows"][0]["locations"]
    assert physical(steps[-1]["location"])[1]["startLine"] == 4
    validate(log)


NOTE, ERROR = Rule("a/note", "A note", level="note"), Rule("a/error", "An error", level="error")
FINDING = Finding(NOTE, Place("a.py", 1, 1, 1, 2), "found", fingerprint="0:1")


def written(findings, steps=0):
    inventory = Inventory({}, 0, [])
    story = [Sentence(f"step {number}", "a.py", 1) for number in range(steps)]
    log = sarif.SarifLog(Outcome([NOTE, ERROR], findings, inventory, SourceFiles(inventory)), lambda _: [story])
    (run,) = json.loads("".join(log.pieces()))["runs"]
    assert [each["message"]["text"] for each in run["invocations"][0]["toolExecutionNotifications"]] == log.cuts
    return run["results"], log.cuts


def test_past_the_limit_the_gravest_results_are_kept():
    suppressed = replace(FINDING, rule=ERROR, suppression=Suppression("comment"))
    results, cuts = written([suppressed, *[FINDING] * 25_000, replace(FINDING, rule=ERROR)])
    assert [result["level"] for result in results] == [*["note"] * 24_999, "error"]
    assert cuts[0] == "left out 2 of 25,002 results, to stay in GitHub's limit"


def test_a_log_says_when_github_will_not_show_it_all():
    assert written([FINDING] * 5_000)[1] == []
    assert written([FINDING] * 5_001)[1] == ["GitHub shows only the 5,000 most severe of the 5,001 results"]


def test_a_long_flow_keeps_both_ends():
    assert written([FINDING], steps=1000)[1] == []
    (result,), cuts = written([FINDING], steps=1500)
    texts = [step["location"]["message"]["text"] for step in result["codeFlows"][0]["threadFlows"][0]["locations"]]
    assert (len(texts), texts[0], texts[-1]) == (1000, "step 0", "step 1499")
    assert texts[500].startswith("… 501 more steps")
    assert cuts == ["cut the code flows of 1 result to GitHub's limit of 1,000 steps"]


def test_a_large_log_drops_flows(monkeypatch):
    monkeypatch.setattr(sarif, "MAX_COMPRESSED_BYTES_WITH_FLOWS", 1)
    results, cuts = written([FINDING] * 3, steps=2)
    assert ["codeFlows" in result for result in results] == [True, False, False]
    assert "left out the code flows of 2 results" in cuts[0]
