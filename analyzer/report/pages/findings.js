// The page of `analyze check`.
const rules = new Map(data.rules.map((rule) => [rule.id, rule]));

function excerpt(place) {
  const lines = [];
  for (let number = place.first; number <= place.last; number++) {
    const text = sources.get(place.file)[number];
    if (text === undefined) continue;
    const isMarked = place.line <= number && number <= place.end_line;
    const from = number === place.line ? place.column - 1 : text.length - text.trimStart().length;
    const to = number === place.end_line ? place.end_column - 1 : Infinity;
    lines.push(sourceLine(number, isMarked && "marked", coloured(place.file, text, from, isMarked ? to : from)));
  }
  return lines.length > 0 && element("div", { class: "card source" }, lines);
}

// Steps on one line share its code.
function path(steps) {
  const stops = [];
  for (const [text, file, line] of steps) {
    const last = stops.at(-1);
    if (last && last.file === file && last.line === line) last.texts.push(text);
    else stops.push({ file, line, texts: [text] });
  }
  const items = stops.map(({ file, line, texts }) => {
    const code = file && sources.get(file)?.[line];
    const place = file && element("span", { class: "mono faint" }, `${file}:${line}`);
    const at = element("div", { class: "at" }, place, code && element("code", {}, coloured(file, code.trim())));
    return element("li", {}, at, texts.map((text) => element("div", {}, text)));
  });
  return element("ol", { class: "card steps" }, items);
}

// Of Markdown, only paragraphs and code are rendered.
function help(text) {
  const inline = (words) => words.split("`").map((part, at) => (at % 2 ? element("code", {}, part) : part));
  const prose = (block) => block.split(/\n\s*\n|\n(?=[-*] )/).filter((each) => each.trim());
  return text.split(/^```.*$/m).map((block, at) =>
    at % 2
      ? element("pre", {}, element("code", {}, block.replace(/^\n/, "")))
      : prose(block).map((paragraph) => element("p", {}, inline(paragraph))),
  );
}

function standing([kind, reason]) {
  return kind === "baseline" ? "in the baseline" : `suppressed by a comment${reason && `: ${reason}`}`;
}

function detail(finding) {
  const { place, steps } = finding;
  const rule = rules.get(finding.rule);
  const traits = [
    rule.id,
    ...rule.cwe.map((number) => `CWE-${number}`),
    rule.security_severity && `severity ${rule.security_severity}`,
    finding.suppression && standing(finding.suppression),
  ];
  const badges = traits.filter(Boolean).map((text) => element("span", { class: "badge" }, text));
  const about = [element("p", {}, element("strong", {}, rule.summary)), help(rule.help)];
  return [
    element("div", { class: "badges" }, element("span", { class: `badge ${finding.level}` }, finding.level), badges),
    element("h2", {}, finding.message),
    element("p", { class: "mono faint" }, `${place.file}:${place.line}:${place.column}`),
    excerpt(place),
    finding.related.map(([other, message]) => [
      element("p", {}, message, " ", element("span", { class: "mono faint" }, `${other.file}:${other.line}`)),
      excerpt(other),
    ]),
    steps.length > 0 && section("Path", path(steps)),
    finding.proof && section("Proof", element("div", { class: "card padded" }, proofTree(finding.proof))),
    section("About this rule", element("div", { class: "card padded" }, about)),
  ];
}

function row(finding) {
  return element(
    "a",
    { class: `row ${finding.suppression ? "suppressed" : ""}`, title: finding.message },
    element("div", {}, element("span", { class: finding.level, "aria-label": finding.level }, "● "), finding.message),
    element("div", { class: "faint" }, `${finding.place.file}:${finding.place.line} · ${finding.rule}`),
  );
}

function menu(noun, valueOf) {
  const counts = new Map();
  for (const finding of data.findings) counts.set(valueOf(finding), (counts.get(valueOf(finding)) ?? 0) + 1);
  const options = [...counts.keys()].sort().map((value) => element("option", { value }, `${value} (${counts.get(value)})`));
  const node = element("select", { "aria-label": noun }, element("option", { value: "" }, `All ${noun}s`), options);
  return { node, allows: (finding) => !node.value || node.value === valueOf(finding) };
}

const menus = [menu("rule", (finding) => finding.rule), menu("file", (finding) => finding.place.file)];
const levels = new Map(
  ["error", "warning", "note"]
    .filter((level) => data.findings.some((finding) => finding.level === level))
    .map((level) => [level, toggle(`${level}s`, true, level)]),
);
const suppressed = toggle("suppressed", false, "faint");
suppressed.node.hidden = !data.findings.some((finding) => finding.suppression);

for (const finding of data.findings) {
  const { file, line } = finding.place;
  const parts = [finding.rule, finding.message, `${file}:${line}`, sources.get(file)[line], finding.steps.flat()];
  finding.searched = parts.flat().join(" ").toLowerCase();
}

showPage({
  command: "check",
  noun: "finding",
  placeholder: "Search messages, files and code",
  items: data.findings,
  filters: [...menus, ...levels.values(), suppressed].map((each) => each.node),
  matches: (finding, words) =>
    levels.get(finding.level).box.checked &&
    (suppressed.box.checked || !finding.suppression) &&
    menus.every((each) => each.allows(finding)) &&
    words.every((word) => finding.searched.includes(word)),
  key: (finding) => finding.id,
  row,
  detail,
});
