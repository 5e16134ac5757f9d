import paramiko

from . import TEXT

paramiko.SSHClient().exec_command(TEXT)  # finding: command-injection
