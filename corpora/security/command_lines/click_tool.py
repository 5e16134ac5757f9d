import os

import click


@click.command()
@click.argument("folder")
@click.option("--level", type=int)
def pack(folder, level):
    os.system(f"gzip -{level}")
    os.system("tar cf out.tar " + folder)  # finding: command-injection
