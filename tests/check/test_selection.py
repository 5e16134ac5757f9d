import pytest

from analyzer.check.catalogue import OWN_RULES
from analyzer.check.pack import Rule
from analyzer.check.selection import Choice, Selectors, selected_ids
from analyzer.errors import AnalyzerError

RULES = [Rule("a/on", ""), Rule("a/off", "", is_default=False), Rule("b/off", "", is_default=False), OWN_RULES[0]]
UNREADABLE = "check/unreadable-file"


def choice(text):
    select, _, ignore = text.partition(" - ")
    return Choice(Selectors(select.split(), "select"), Selectors(ignore.split(), "ignore"))


@pytest.mark.parametrize(
    ("stored", "given", "expected"),
    [
        ("", "", "a/on"),
        ("", "a", "a/on"),
        ("", "a/*", "a/on a/off"),
        ("", "b", "b/off"),
        ("", "default b", "a/on b/off"),
        ("", "all - a", "b/off"),
        ("", "a/off - a", "a/off"),
        ("", "a - a", ""),
        ("", "b/off - all", "b/off"),
        ("b", "", "b/off"),
        ("b", "a", "a/on"),
        ("a/off - a", "", "a/off"),
        ("a/off", " - a", ""),
        (" - b", "b", "b/off"),
        (" - a/on", "a/*", "a/off"),
        (" - a/on", "a/on", "a/on"),
    ],
)
def test_which_word_wins(stored, given, expected):
    assert selected_ids(RULES, choice(stored), choice(given)) == {*expected.split(), UNREADABLE}


@pytest.mark.parametrize("word", [UNREADABLE, "check"])
def test_unreadable_files_pass_only_on_request(word):
    assert selected_ids(RULES, choice(""), choice(f" - {word}")) == {"a/on"}
    assert selected_ids(RULES, choice(f" - {word}"), choice("")) == {"a/on"}


def test_a_misspelt_rule_is_an_error():
    with pytest.raises(AnalyzerError, match=r"ignore: no rule or family is called `a/onn`\n.*did you mean `a/on`"):
        selected_ids(RULES, choice(""), choice(" - a/onn"))
