"""A marimo notebook that explores a call graph. Needs the `notebook` extra.

marimo edit examples/call_graph_notebook.py [-- --path PROJECT]
"""

import marimo

__generated_with = "0.26.1"
app = marimo.App(width="medium")

with app.setup:
    import marimo as mo
    from matplotlib.figure import Figure

    from analyzer import AnalyzerError, analyse


@app.cell
def _():
    path = mo.ui.text(str(mo.cli_args().get("path", mo.notebook_dir() / "shop")), label="Project", full_width=True)
    mo.vstack([mo.md("# Call graph"), path])
    return (path,)


@app.cell
def _(path):
    try:
        project = analyse(path.value)
    except AnalyzerError as error:
        mo.stop(True, mo.plain_text(str(error)).callout("danger"))
    _callers = project.query("function(_, f, _, _), n = count : call_edge(f, _)")
    mo.stop(not _callers, mo.md("This project has no functions."))
    _busiest = max(_callers, key=lambda row: row[1])[0]
    start = mo.ui.dropdown([name for name, _ in _callers], value=_busiest, label="Function", searchable=True)
    direction = mo.ui.radio(["callees", "callers"], value="callees", inline=True)
    depth = mo.ui.slider(1, 8, value=3, label="Depth", show_value=True)
    mo.hstack([start, direction, depth], justify="start", gap=2)
    return depth, direction, project, start


@app.cell
def _(depth, direction, project, start):
    # Only these relations are evaluated again when a control moves. The analysis is kept.
    project.load("choice", [(start.value, direction.value, depth.value)])
    project.define("""
        hop(f, g) :- choice(_, "callees", _), call_edge(f, g), function(_, g, _, _).
        hop(f, g) :- choice(_, "callers", _), call_edge(g, f).
        within(f, 0) :- choice(f, _, _).
        within(g, n + 1) :- within(f, n), hop(f, g), choice(_, _, most), n < most.
        nearby(name, distance) :- within(name, _), distance = min n : within(name, n).
        shown(f, g) :- nearby(f, n), hop(f, g), nearby(g, n + 1).
    """)
    nearby = sorted(project["nearby"], key=lambda row: row[1])
    hops = list(project["shown"])
    return hops, nearby


@app.function
def draw(nearby, hops, arrow, most_in_a_column=25):
    columns = {}
    for name, distance in nearby:
        columns.setdefault(distance, []).append(name)
    tallest = min(max(map(len, columns.values())), most_in_a_column)
    figure = Figure(figsize=(2.4 * len(columns) + 1, 0.35 * tallest + 1.6), layout="constrained")
    axes = figure.subplots()
    labels = {}
    for distance, names in columns.items():
        drawn = names[:most_in_a_column]
        for place, name in enumerate(drawn):
            box = {"boxstyle": "round", "facecolor": "lavender" if distance else "gold", "edgecolor": "none"}
            text = ".".join(name.split(".")[-2:])
            height = (len(drawn) - 1) / 2 - place
            labels[name] = axes.text(distance, height, text, ha="center", va="center", bbox=box, parse_math=False)
    for source, target in hops:
        if source in labels and target in labels:
            style = {"arrowstyle": arrow, "color": "gray", "shrinkA": 4, "shrinkB": 4}
            axes.annotate("", (0, 0.5), (1, 0.5), xycoords=labels[target], textcoords=labels[source], arrowprops=style)
    ticks = [f"{distance}\n({len(names)} in all)" for distance, names in columns.items()]
    axes.set(xlim=(-0.5, len(columns) - 0.5), ylim=(-tallest / 2, tallest / 2), yticks=[], xlabel="calls away")
    axes.set_xticks(list(columns), ticks)
    axes.spines[["left", "right", "top"]].set_visible(False)
    return figure


@app.cell
def _(direction, hops, nearby):
    figure = draw(nearby, hops, "->" if direction.value == "callees" else "<-")
    mo.as_html(figure)
    return (figure,)


@app.cell
def _(direction, hops):
    _calls = [hop if direction.value == "callees" else hop[::-1] for hop in hops]
    mo.stop(not _calls, mo.md(f"This function has no {direction.value} in the project."))
    _options = {f"{caller} → {callee}": (caller, callee) for caller, callee in _calls}
    call = mo.ui.dropdown(_options, value=next(iter(_options)), label="Why is there this call?", searchable=True)
    mo.vstack([call])
    return (call,)


@app.cell
def _(call, project):
    proof = project.explain("call_edge", *call.value)
    mo.vstack([project["call_at"].where(*call.value), proof])
    return (proof,)


if __name__ == "__main__":
    app.run()
