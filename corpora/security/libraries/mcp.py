import os

from mcp.server.fastmcp import FastMCP

server = FastMCP("tools")


@server.tool()
def search(term: str, depth: int):
    os.system(f"find -maxdepth {depth}")
    os.system(f"grep {term}")  # finding: command-injection
