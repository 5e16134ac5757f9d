from fastmcp import FastMCP

server = FastMCP("tools")


@server.tool
def read(name: str):
    open(name)  # finding: path-traversal
