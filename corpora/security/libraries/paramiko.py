import paramiko

from . import TEXT

client = paramiko.SSHClient()
client.set_missing_host_key_policy(paramiko.AutoAddPolicy())  # finding: unverified-host-key
client.set_missing_host_key_policy(paramiko.RejectPolicy())
client.exec_command(TEXT)  # finding: command-injection
