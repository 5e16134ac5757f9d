import pytest

from analyzer.datalog.compiler import ProgramError, compile_file

TEXT = '#define PLACE \\\n  "Zürich"\n/// a city\n.decl city(name: symbol) // remark\ncity(PLACE).'


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_however_it_is_saved(tmp_path, encoding, newline):
    path = tmp_path / "program.dl"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    city = compile_file(path).relations["city"]
    assert (city.facts, city.sentence, city.span.line) == ((("Zürich",),), "a city", 4)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (TEXT.encode("cp1252"), r"program\.dl:2: byte 0xFC .* legacy code page"),
        (TEXT.encode("utf-16")[:-1], r"program\.dl:5: .* cut short"),
        (b"\x7fELF\x02\x00\x00", r"program\.dl:1: .* not text"),
    ],
)
def test_undecodable(tmp_path, data, message):
    (tmp_path / "program.dl").write_bytes(data)
    with pytest.raises(ProgramError, match=message):
        compile_file(tmp_path / "program.dl")


def test_missing_file(tmp_path):
    with pytest.raises(ProgramError, match=r"cannot read .*absent\.dl"):
        compile_file(tmp_path / "absent.dl")
