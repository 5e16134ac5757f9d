"""Ordinary use of click."""

import click
from click.testing import CliRunner


@click.group(chain=False)
@click.option("--verbose/--quiet", default=False, help="Say more.")
@click.version_option("1.0")
@click.pass_context
def cli(context, verbose):
    """Manage parcels."""
    context.ensure_object(dict)["verbose"] = verbose


@cli.command()
@click.argument("names", nargs=-1, required=True)
@click.option("--weight", type=click.FloatRange(0, 30), default=1.0, show_default=True)
@click.option("--speed", type=click.Choice(["slow", "fast"]), prompt=True)
@click.option("--label", type=click.File("w"), default="-")
@click.option("--day", type=click.DateTime(), envvar="DAY")
@click.option("--size", type=(int, int), default=(1, 1))
@click.option("--into", type=click.Path(exists=True), default=".")
@click.pass_obj
def send(state, names, **options):
    """Send parcels."""
    with click.progressbar(names) as bar:
        for name in bar:
            click.secho(name, fg="green", file=options["label"])
    click.confirm("Again?", abort=True)


for line in [
    "--help",
    "--version",
    "send --help",
    "send a b --day 2020-01-02",
    "send",
    "send a --weight 99",
    "sned",
    "send a --wieght 2",
]:
    CliRunner().invoke(cli, line, input="fast\nn\n")
