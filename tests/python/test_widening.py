"""What a variable has no room to list is still answered for, and unrelated code changes nothing."""

import pytest
from analysis import CORPUS, analyse

COUNT = 30
CLASSES = "".join(
    f"""
class C{n}:
    def __init__(self): self.part = Part()
    def go(self, given=None): given.use()
    def __len__(self): ...
    def __call__(self): ...
    def __radd__(self, other): ...
    @property
    def size(self): ...
def step{n}(): ...
"""
    for n in range(COUNT)
)
PROGRAM = f"""
class Part:
    def work(self): ...
class Given:
    def use(self): ...
class Stored:
    def keep(self): ...
{CLASSES}
OBJECTS = [{", ".join(f"C{n}()" for n in range(COUNT))}]
STEPS = [{", ".join(f"step{n}" for n in range(COUNT))}]
LISTS = [{", ".join(f"list{n}" for n in range(COUNT))}]
def _methods():
    for each in OBJECTS: each.go(Given())
def _fields():
    for each in OBJECTS: each.part.work()
def _implied():
    for each in OBJECTS: len(each), each(), 1 + each, each.size
def _values():
    for step in STEPS: step()
def _kept():
    for each in OBJECTS:
        later = each.go
        later()
def _narrowed():
    for each in OBJECTS:
        if isinstance(each, C7): seventh = each
def _writes():
    for each in OBJECTS: each.note = Stored()
    for each in LISTS: each.append(Stored())
def _reads_attribute(): OBJECTS[3].note.keep()
def _reads_item(): list3[0].keep()
for each in (_methods, _fields, _implied, _values, _kept, _narrowed, _writes, _reads_attribute, _reads_item): each()
"""
LISTS = "".join(f"list{n} = []\n" for n in range(COUNT))


def reached_directly(result, caller):
    """Its callees, looking through groups."""
    found, pending = set(), [caller]
    while pending:
        new = result.callees(pending.pop()) - found
        found |= new
        pending += (name for name in new if name.startswith("<any "))
    return found


@pytest.mark.parametrize("analysis", ["andersen", "1-call-site", "steensgaard"])
@pytest.mark.parametrize("cap", [3, 12])
def test_a_low_limit_loses_no_call(analysis, cap):
    files = {"main.py": LISTS + PROGRAM}
    exact, widened = analyse(files, cap=1000), analyse(files, analysis, cap=cap)
    assert "external <too many values>" in widened.described("main._methods.each")
    assert "external <too many values>" not in exact.described("main._methods.each")
    assert {"main.Stored.keep"} == exact.callees("main._reads_item") == exact.callees("main._reads_attribute")
    for caller in exact.functions:
        assert exact.callees(caller) & exact.functions <= reached_directly(widened, caller), caller


@pytest.mark.parametrize("sample", sorted(CORPUS.glob("*.py")), ids=lambda sample: sample.stem)
def test_the_samples_lose_no_call_at_the_lowest_limit(sample):
    files = {sample.name: sample.read_bytes()}
    exact, widened = analyse(files), analyse(files, cap=1)
    lost = {
        (caller, callee)
        for caller in exact.functions
        for callee in exact.callees(caller) & exact.functions - reached_directly(widened, caller)
    }
    assert lost == set()


def test_a_test_for_a_class_gives_its_objects_back():
    assert analyse({"main.py": LISTS + PROGRAM}, cap=12).described("main._narrowed.seventh") == {"main.C7"}


def test_many_calls_of_many_functions_go_through_a_group():
    callers = "".join(f"def use{n}():\n    for step in STEPS: step()\n" for n in range(20))
    result = analyse({"main.py": LISTS + PROGRAM + callers}, cap=12)
    assert result.callees("main.use5") == {"<any function in main>"}
    assert {f"main.step{n}" for n in range(COUNT)} <= result.callees("<any function in main>")


def test_what_many_functions_are_given_is_called_without_a_group():
    result = analyse({"main.py": LISTS + PROGRAM}, cap=12)
    assert all("main.Given.use" in result.callees(f"main.C{n}.go") for n in range(COUNT))


def test_an_annotation_hides_no_flow():
    def taken(count):
        others = "".join(f"class B{n}:\n    def go(self): ...\n_take(B{n}())\n" for n in range(count))
        return analyse({"main.py": f"class A: ...\ndef _take(value: A): value.go()\n_take(A())\n{others}"})

    assert taken(2).described("main._take.value") == {"main.A", "main.B0", "main.B1"}
    assert taken(9).described("main._take.value") == {"main.A", "external <too many values>"}
    assert taken(9).callees("main._take") == {f"main.B{n}.go" for n in range(9)}


def test_order_and_names_of_files_do_not_matter():
    def edges(name, source):
        return {
            tuple(each.replace(name, "m") for each in edge) for edge in analyse({f"{name}.py": source}, cap=12).edges
        }

    head, _, tail = PROGRAM.partition("def _methods")
    functions = ("def _methods" + tail).rpartition("for each in (")
    shuffled = "".join(f"def {each}" for each in reversed(functions[0].split("def ")[1:]))
    assert edges("aaa", LISTS + PROGRAM) == edges("zzz", LISTS + head + shuffled + "".join(functions[1:]))


@pytest.mark.parametrize("cap", [None, 3])
def test_unrelated_programs_do_not_change_each_other(cap):
    files = {sample.name: sample.read_bytes() for sample in CORPUS.glob("*.py")} | {"main.py": LISTS + PROGRAM}
    together = analyse(files, cap=cap)
    for name, source in files.items():
        alone = analyse({name: source}, cap=cap)
        assert {place: names for place, names in together.calls.items() if place[0] == name} == {
            place: names for place, names in alone.calls.items() if place[0] == name
        }
        for variable, line in alone.values:
            assert together.values[variable, line] == alone.values[variable, line], variable
