"""Ordinary use of rich."""

import io

from rich.columns import Columns
from rich.console import Console
from rich.layout import Layout
from rich.panel import Panel
from rich.progress import Progress
from rich.table import Table
from rich.tree import Tree

console = Console(file=io.StringIO(), force_terminal=True, width=70, record=True)
table = Table("name", "count", title="Stock", caption="today")
table.add_row("[bold red]bolts[/] :smile:", "12")
tree = Tree("root")
tree.add("branch").add(Panel(table, title="inner"))
layout = Layout()
layout.split_row(Layout(tree), Layout(Columns(["a", "b", "c"])))
console.print(layout, {"key": [1, 2.5, None]}, justify="center")
console.rule("end")
console.log("a long line of words " * 9)
console.print_json('{"a": [1, true]}')
with Progress(console=console, auto_refresh=False) as progress:
    progress.update(progress.add_task("copy", total=3), advance=2, refresh=True)
console.export_html()
