from websockets.asyncio.server import serve


async def talk(connection):
    eval(await connection.recv())  # finding: code-injection
    async for message in connection:
        eval(message)  # finding: code-injection


serve(talk, "localhost", 8765)
