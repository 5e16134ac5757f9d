import os

import typer

app = typer.Typer()


@app.command()
def pack(folder: str, level: int = 1):
    os.system(f"gzip -{level}")
    os.system("tar cf out.tar " + folder)  # finding: command-injection
