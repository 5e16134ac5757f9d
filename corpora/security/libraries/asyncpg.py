import asyncpg

from . import TEXT


async def find():
    pool = await asyncpg.create_pool()
    async with pool.acquire() as connection:
        await connection.fetch(TEXT)  # finding: sql-injection
        await connection.fetch("SELECT $1", TEXT)
