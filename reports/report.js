// Filters, links into folded parts, and printing. The opinion and the workings of its findings read without them.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const byId = (id) => document.getElementById(id);
const plain = (text) => text.normalize("NFD").replace(/\p{Diacritic}/gu, "").toLowerCase();

function filter() {
  const verdict = byId("filter-verdict").value;
  const floor = byId("filter-floor")?.value ?? "";
  const sought = plain(byId("filter-text").value.trim());
  const has = (element) => plain(element.textContent).includes(sought);
  const show = (element, shown) => !element.classList.toggle("filtered", !shown);
  const fits = (element, found) => (!verdict || found === verdict) && (!floor || element.dataset.floor === floor);

  // A search for a rule keeps the members that it concerns.
  const concerned = new Set();
  const rules = all(".rule").filter((rule) => {
    const named = has(rule.querySelector("h3")) || has(rule.querySelector(".aside"));
    const kept = all("li", rule).filter((item) => {
      const member = item.firstChild.textContent.replace(/ [^ ]*$/, "").replace(/ [✗!?◇]$/, "");
      if (named) concerned.add(member);
      return show(item, fits(item, item.className || "pass") && (named || plain(member).includes(sought)));
    });
    const counted = named && !floor && (!verdict || rule.querySelector(`p .${verdict}`));
    return show(rule, kept.length || counted);
  });
  const rows = all("#matrix .matrix tbody tr").filter((row) => {
    const found = has(row.cells[0]) || concerned.has(row.cells[0].textContent);
    return show(row, fits(row, row.dataset.verdict) && found);
  });
  byId("nothing").hidden = (byId("view-rules").checked ? rules : rows).length > 0;
}

function reveal(id) {
  const target = byId(id);
  for (let part = target; part; part = part.parentElement) {
    if (part.localName === "details") part.open = true;
  }
  if (target?.matches("#by-member tr")) byId("view-members").checked = true;
  target?.scrollIntoView();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  reveal(link.getAttribute("href").slice(1));
});
document.addEventListener("toggle", ({ target }) => {
  if (target.open && target.matches(".checks > details")) writeWorkings(target);
}, true);
addEventListener("hashchange", () => reveal(location.hash.slice(1)));

let shut = [];
addEventListener("beforeprint", () => {
  if (!byId("print-findings").checked) all(".troubled > details").forEach(writeWorkings);
  if (byId("print-all").checked) all(".passed > details").forEach(writeWorkings);
  // Older browsers cannot unfold by style alone.
  shut = CSS.supports("selector(::details-content)") ? [] : all("details:not([open], .graph)");
  shut.forEach((part) => (part.open = true));
});
addEventListener("afterprint", () => shut.forEach((part) => (part.open = false)));

document.body.classList.add("scripted");
byId("filters").hidden = false;
byId("matrix").addEventListener("input", filter);
if (location.hash) reveal(location.hash.slice(1));
