import asyncio
import os
import subprocess
import sys

from .. import TEXT

subprocess.run(["bash", "-euc", TEXT])  # finding: command-injection
subprocess.run(["bash", "-o", "pipefail", "-c", TEXT])  # finding: command-injection
subprocess.run(["sudo", "sh", "-c", TEXT])  # finding: command-injection
subprocess.run([sys.executable, "-c", TEXT])  # finding: command-injection
subprocess.run(["python", "tool.py", "-c", TEXT])
subprocess.run(["python", "-m", "tool", "-c", TEXT])
subprocess.run(["grep", "-c", TEXT])
subprocess.run(["job", "-c", TEXT], executable="/bin/sh")  # finding: command-injection
subprocess.run(["job"], executable=TEXT)  # finding: command-injection
asyncio.create_subprocess_exec("sh", "-c", TEXT)  # finding: command-injection
asyncio.create_subprocess_exec(*["sh", "-c", TEXT])  # finding: command-injection
asyncio.create_subprocess_exec("ls", "-c", TEXT)
os.execv("/bin/sh", ["job", "-c", TEXT])  # finding: command-injection
os.execl("/bin/sh", "sh", "-c", TEXT)  # finding: command-injection
os.execv("/bin/ls", ["ls", TEXT])
