// The page of `analyze call-graph` and `analyze points-to`.
const MOST_DRAWN = 14;
const MOST_OBJECTS = 8;
const MOST_SOURCE_LINES = 400;
const BOX = { width: 290, height: 28, pitch: 36, gap: 60, margin: 14, top: 36, letters: 38 };

const functions = data.functions.map(([name, file, line]) => ({ name, file, line, callers: [], callees: [], variables: [] }));
data.functions.forEach(([, , , calls], caller) => {
  for (const [callee, ...lines] of calls) {
    functions[caller].callees.push({ other: functions[callee], lines });
    functions[callee].callers.push({ other: functions[caller], lines });
  }
});
for (const [owner, name, line, set, proofs] of data.variables ?? []) {
  functions[owner].variables.push({ name, line, objects: data.sets[set], proofs });
}
for (const each of functions) {
  each.searched = `${each.name} ${each.file}`.toLowerCase();
  each.isOutside = !each.file && !each.variables.length;
  for (const variable of each.variables) variable.searched = `${each.name}.${variable.name}`.toLowerCase();
}

function shape(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function box(name, x, y) {
  const letters = [...name];
  const label = letters.length > BOX.letters ? `…${letters.slice(1 - BOX.letters).join("")}` : name;
  return [
    shape("rect", { x, y: y - BOX.height / 2, width: BOX.width, height: BOX.height, rx: 6 }),
    shape("text", { x: x + BOX.width / 2, y }, label),
  ];
}

function arrow(fromX, fromY, toX, toY, side) {
  const middle = (fromX + toX) / 2;
  return [
    shape("path", { class: `edge ${side}`, d: `M${fromX} ${fromY}C${middle} ${fromY} ${middle} ${toY} ${toX - 7} ${toY}` }),
    shape("path", { class: `arrow ${side}`, d: `M${toX} ${toY}l-8 -4v8z` }),
  ];
}

// Callers on the left, and callees on the right.
function drawing(centre, most) {
  const [callers, callees] = [centre.callers, centre.callees].map((calls) =>
    [...calls].sort((a, b) => a.other.isOutside - b.other.isOutside).slice(0, most),
  );
  const rows = Math.max(callers.length, callees.length, 1);
  const columnX = (column) => BOX.margin + column * (BOX.width + BOX.gap);
  const rowY = (row, count) => BOX.top + (row + (rows - count + 1) / 2) * BOX.pitch;
  const middle = rowY((Math.min(rows, MOST_DRAWN) - 1) / 2, rows);

  function side(calls, column, total, noun) {
    const x = columnX(column);
    const caption = calls.length < total ? `${calls.length} of ${counted(total, noun)}` : counted(total, noun);
    const nodes = calls.map(({ other, lines }, row) => {
      const y = rowY(row, calls.length + Math.max(0, rows - Math.max(calls.length, MOST_DRAWN)));
      const title = shape("title", {}, `${other.name}, called on line ${lines.join(", ")}`);
      const attributes = { href: linkTo(other.name), class: `${noun} ${other.isOutside ? "outside" : ""}` };
      return [
        column ? arrow(x - BOX.gap, middle, x, y, "out") : arrow(x + BOX.width, y, columnX(1), middle, "in"),
        shape("a", attributes, title, box(other.name, x, y)),
      ];
    });
    return [shape("text", { class: "caption", x: x + BOX.width / 2, y: 20 }, caption), nodes];
  }

  const picture = shape(
    "svg",
    { viewBox: `0 0 ${columnX(2) + BOX.width + BOX.margin} ${BOX.top + rows * BOX.pitch + BOX.margin}` },
    side(callers, 0, centre.callers.length, "caller"),
    side(callees, 2, centre.callees.length, "callee"),
    shape("g", { class: "centre" }, shape("title", {}, centre.name), box(centre.name, columnX(1), middle)),
  );
  const isCut = Math.max(centre.callers.length, centre.callees.length) > most;
  const drawAll = () => card.replaceWith(drawing(centre, Infinity));
  const card = element("div", { class: "card" }, picture, isCut && element("button", { class: "wide", click: drawAll }, "Draw all"));
  return card;
}

function objectList(variable, most) {
  const numbers = [...variable.objects].sort((a, b) => data.objects[a][4] - data.objects[b][4]);
  const lines = numbers.slice(0, most).map((number) => {
    const [kind, type, file, line] = data.objects[number];
    const label = [
      element("span", { class: "faint" }, `${kind} `),
      element("code", {}, type),
      file && element("span", { class: "mono faint" }, ` ${file}:${line}`),
    ];
    if (!variable.proofs) return element("div", {}, label);
    const prove = () => details.children.length === 1 && details.append(element("div", {}, proofTree(variable.proofs[number])));
    const details = element("details", { toggle: prove }, element("summary", {}, label));
    return element("div", { class: "tree" }, details);
  });
  const listAll = () => cell.replaceWith(objectList(variable, Infinity));
  const more = numbers.length > most && element("button", { click: listAll }, `Show all ${numbers.length}`);
  const cell = element("td", {}, lines.length ? lines : element("span", { class: "faint" }, "no value reaches it"), more);
  return cell;
}

function variableTable(owner, words) {
  const isMatch = (variable) => !words.every((word) => owner.searched.includes(word)) && matchesAll(variable, words);
  const ordered = [...owner.variables].sort((a, b) => isMatch(b) - isMatch(a) || a.line - b.line);
  const rows = ordered.map((variable) => {
    const line = variable.line > 0 && element("span", { class: "mono faint" }, ` :${variable.line}`);
    const name = element("td", {}, element("code", {}, variable.name), line);
    return element("tr", { class: isMatch(variable) && "matching" }, name, objectList(variable, MOST_OBJECTS));
  });
  return element("div", { class: "card" }, element("table", {}, rows));
}

// From a little above the definition, with the lines that make calls marked.
function source(owner) {
  const calls = new Set(owner.callees.flatMap((call) => call.lines));
  const first = Math.max(1, owner.line - 3);
  const last = Math.max(owner.line, ...calls, ...owner.variables.map((variable) => variable.line)) + 8;
  const lines = sources.get(owner.file).slice(first - 1, Math.min(last, first + MOST_SOURCE_LINES)).map((text, offset) => {
    const number = first + offset;
    return sourceLine(number, `${calls.has(number) ? "marked" : ""} ${number === owner.line ? "start" : ""}`, coloured(owner.file, text));
  });
  return element("div", { class: "card source tall" }, lines);
}

function matchesAll(thing, words) {
  return words.every((word) => thing.searched.includes(word));
}

function detail(owner, words) {
  const variables = owner.variables.length > 0 && section(counted(owner.variables.length, "variable"), variableTable(owner, words));
  return [
    element("h2", {}, owner.name),
    element("p", { class: "mono faint" }, owner.file ? `${owner.file}:${owner.line}` : owner.isOutside && "outside the analysed code"),
    (owner.file || owner.isOutside) && drawing(owner, MOST_DRAWN),
    variables,
    sources.has(owner.file) && section("Source", source(owner)),
  ];
}

function row(owner) {
  const counts = [counted(owner.callers.length, "caller"), counted(owner.callees.length, "callee")];
  if (data.variables) counts.push(counted(owner.variables.length, "variable"));
  const name = element("div", { class: "mono" }, owner.name);
  return element("a", { class: "row", title: owner.name }, name, element("div", { class: "faint" }, counts.join(" · ")));
}

const outside = toggle("outside code", false);
const uncalled = toggle("only uncalled", false);
const withVariables = toggle("only with variables", Boolean(data.variables));
withVariables.node.hidden = !data.variables;

// The page opens on a function that has both callers and callees to show.
const interest = (owner) =>
  data.variables && !owner.variables.length ? -1 : Math.min(owner.callers.length + 1, owner.callees.length);

showPage({
  command: data.command,
  noun: "function",
  placeholder: data.variables ? "Search functions, variables and files" : "Search functions and files",
  items: functions,
  first: functions.reduce((best, each) => (interest(each) > interest(best) ? each : best), functions[0]),
  filters: [outside.node, uncalled.node, withVariables.node],
  matches: (owner, words) =>
    (owner.isOutside ? outside.box.checked : !withVariables.box.checked || owner.variables.length > 0) &&
    (!uncalled.box.checked || !owner.callers.length) &&
    (matchesAll(owner, words) || owner.variables.some((variable) => matchesAll(variable, words))),
  key: (owner) => owner.name,
  row,
  detail,
});
