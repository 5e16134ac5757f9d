// What the pages share. The analysed code reaches the document only as text nodes and attribute values.
const data = JSON.parse(document.getElementById("data").textContent);
const sources = new Map(data.sources);
const ROWS_AT_ONCE = 200;
const MOST_UNFOLDED = 500;
const TOKEN = new RegExp(
  "(#.*)|(\"(?:[^\"\\\\]|\\\\.)*\"|'(?:[^'\\\\]|\\\\.)*')|\\b(?:and|as|assert|async|await|break|class|continue|def|del|" +
    "elif|else|except|finally|for|from|if|import|in|is|lambda|not|or|pass|raise|return|try|while|with|yield)\\b",
  "g",
);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (value !== false) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) node.append(child);
  return node;
}

function element(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function counted(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

function section(title, content) {
  return [element("h3", {}, title), content];
}

function toggle(label, isOn, className = "") {
  const box = element("input", { type: "checkbox", checked: isOn && "" });
  return { box, node: element("label", { class: `toggle ${className}` }, box, label) };
}

// The whole page: a list that is searched and filtered, beside the item that the address names.
// `view` has: command, noun, placeholder, items, filters, matches(item, words), key(item), row(item), detail(item, words).
function showPage(view) {
  const search = element("input", { type: "search", placeholder: view.placeholder, "aria-label": "Search" });
  const count = element("div", { class: "count", role: "status" });
  const list = element("div", { class: "list" });
  const main = element("main");
  const byKey = new Map(view.items.map((item) => [view.key(item), item]));
  let shown = [];
  let current;

  const words = () => search.value.toLowerCase().split(/\s+/).filter(Boolean);

  function addRows(start) {
    for (const item of shown.slice(start, start + ROWS_AT_ONCE)) {
      const row = view.row(item);
      row.href = linkTo(view.key(item));
      list.append(row);
    }
    if (start + ROWS_AT_ONCE < shown.length) {
      const more = element("button", { click: () => (more.remove(), addRows(start + ROWS_AT_ONCE)) }, "Show more");
      list.append(more);
    }
    markCurrent();
  }

  function markCurrent() {
    const link = current && linkTo(view.key(current));
    for (const row of list.querySelectorAll("a")) {
      if (row.getAttribute("href") === link) row.setAttribute("aria-current", "true");
      else row.removeAttribute("aria-current");
    }
  }

  function select(item) {
    current = item;
    const nothing = element("p", { class: "empty" }, view.items.length ? "Nothing matches." : `No ${view.noun}s.`);
    main.replaceChildren();
    fill(main, {}, [item ? view.detail(item, words()) : nothing]);
    main.scrollTop = 0;
    for (const source of main.querySelectorAll(".tall")) {
      source.scrollTop = (source.querySelector(".start")?.offsetTop ?? 0) - 24;
    }
    markCurrent();
  }

  function filter() {
    const wanted = words();
    shown = view.items.filter((item) => view.matches(item, wanted));
    count.textContent = `${shown.length.toLocaleString("en")} of ${counted(view.items.length, view.noun)}`;
    list.replaceChildren();
    addRows(0);
    select(shown.includes(current) ? current : shown[0]);
  }

  function follow() {
    const item = byKey.get(new URLSearchParams(location.hash.slice(1)).get("at"));
    select(item ?? (shown.includes(view.first) ? view.first : shown[0]));
  }

  const title = element("h1", {}, "analyze ", element("span", {}, view.command));
  const notices = data.notices.map((notice) => element("span", { class: "faint" }, notice));
  document.body.append(
    element("header", {}, title, element("span", {}, data.summary), notices),
    element("nav", {}, element("div", { class: "filters", input: filter }, search, view.filters, count), list),
    main,
  );
  addEventListener("hashchange", follow);
  // The address does not change when it already names the row, although a filter has selected another.
  list.addEventListener("click", (event) => event.target.closest("a")?.href === location.href && follow());
  addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== search) {
      event.preventDefault();
      search.focus();
    }
  });
  filter();
  follow();
}

function linkTo(key) {
  return `#${new URLSearchParams({ at: key })}`;
}

// A line of code in colour. `from` and `to` count code points, and enclose what is marked.
function coloured(file, text, from = 0, to = 0) {
  const [start, end] = [from, to].map((points) => [...text].slice(0, points).join("").length);
  const tokens = /\.pyw?$/.test(file) ? [...text.matchAll(TOKEN)] : [];
  const edges = tokens.flatMap((token) => [token.index, token.index + token[0].length]);
  const cuts = [...new Set([0, start, end, text.length, ...edges])].sort((a, b) => a - b);
  const pieces = { before: [], marked: [], after: [] };
  cuts.slice(0, -1).forEach((cut, position) => {
    const token = tokens.find((each) => each.index <= cut && cut < each.index + each[0].length);
    const piece = text.slice(cut, cuts[position + 1]);
    const kind = token && (token[1] ? "comment" : token[2] ? "string" : "keyword");
    pieces[cut < start ? "before" : cut < end ? "marked" : "after"].push(kind ? element("span", { class: kind }, piece) : piece);
  });
  return [pieces.before, start < end && element("mark", {}, pieces.marked), pieces.after];
}

function sourceLine(number, className, content) {
  return element("div", { class: className }, element("span", { class: "number" }, String(number)), content);
}

// Steps are shared and proofs are deep, so a step is drawn only when the one above it unfolds.
function proofTree(steps) {
  function unfold(details) {
    if (details.children.length === 1) details.append(element("div", {}, details.premises.map(draw)));
    details.open = true;
  }

  function draw(position) {
    const [text, premises] = steps[position];
    const [, place, words] = /^(?:(.+?:\d+) {2})?(.*)$/s.exec(text);
    const label = [place && element("span", { class: "mono faint" }, place), words];
    if (!premises.length) return element("div", { class: "leaf" }, label);
    const details = element("details", { toggle: () => details.open && unfold(details) }, element("summary", {}, label));
    details.premises = premises;
    return details;
  }

  function unfoldAll() {
    for (let left = MOST_UNFOLDED, next; left && (next = tree.querySelector("details:not([open])")); left--) unfold(next);
  }

  const root = draw(steps.length - 1);
  if (root.premises) unfold(root);
  const isDeep = root.querySelector("details");
  const tree = element("div", { class: "tree" }, isDeep && element("button", { click: unfoldAll }, "Unfold all"), root);
  return tree;
}
