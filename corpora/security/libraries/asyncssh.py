import asyncssh

from . import TEXT


async def run():
    async with asyncssh.connect("web", known_hosts=None) as connection:  # finding: unverified-host-key
        await connection.run(TEXT)  # finding: command-injection
