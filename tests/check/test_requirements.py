import pytest

from analyzer.check.requirements import pinned_releases


@pytest.mark.parametrize(
    ("name", "content", "major"),
    [
        ("requirements.txt", b"flask\nlxml==4.9.1 \\\n  --hash=sha256:0\n", 4),
        ("requirements.txt", "LXML[html5] ~= 4.9  # was <3\r\n".encode("utf-16"), 4),
        ("requirements/base.txt", b"\xef\xbb\xbflxml>=3,<5.0\n", 4),
        ("requirements.txt", b"lxml<5.1\n", 5),
        ("requirements.txt", b"lxml==4.9\nlxml==5.2\n", 5),
        ("requirements.txt", b"lxml>=4\n# lxml==4\nlxml<5; python_version < '3.6'\n-r more.txt\n\xff", None),
        ("pyproject.toml", b'[project]\ndependencies = ["lxml<=4.9"]', 4),
        ("pyproject.toml", b"[project\nlxml<5", None),
        ("uv.lock", b'[[package]]\nname = "lxml"\nversion = "6.0.2"\n', 6),
        ("shop-1.dist-info/METADATA", b"Name: shop\nRequires-Dist: lxml (==4.9.1)\n\nlxml==9\n", 4),
    ],
)
def test_the_newest_release_that_a_file_allows(tmp_path, name, content, major):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_bytes(content)
    assert pinned_releases([tmp_path / "shop", tmp_path], tmp_path).get("lxml") == major


def test_nothing_outside_the_project_is_read(tmp_path):
    (tmp_path / "requirements.txt").write_text("lxml==4\n")
    (project := tmp_path / "shop").mkdir()
    (project / "requirements.txt").symlink_to(tmp_path / "requirements.txt")
    assert pinned_releases([project, tmp_path], project) == {}
