import os
import stat
import tempfile


def write(path):
    tempfile.mktemp()  # finding: insecure-temp-file
    tempfile.mkstemp()
    open("/tmp/report.csv", "w")  # finding: insecure-temp-file
    open(os.path.join(tempfile.gettempdir(), "report.csv"), "w")  # finding: insecure-temp-file
    open("/tmp/report.csv")
    os.chmod(path, 0o777)  # finding: loose-permissions
    os.chmod(path, stat.S_IRWXU | stat.S_IWOTH)  # finding: loose-permissions
    os.chmod(path, 0o755)
    os.chmod(path, 0o1777)
