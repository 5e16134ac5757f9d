import subprocess
import sys


def test_building_the_packs_needs_only_what_the_build_installs():
    script = "import sys; before = set(sys.modules); import analyzer.prebuild; print(*set(sys.modules) - before)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert {name.partition(".")[0] for name in loaded} - sys.stdlib_module_names == {"analyzer", "_cffi_backend"}
