// Conveniences only: the report reads, links and prints without them.
"use strict";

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
  const rows = all(".matrix tbody tr").filter((row) => {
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
  target?.scrollIntoView();
}

// Shows a step beneath the formula that reads it, wherever it is printed.
function unfold(link) {
  const row = link.parentElement;
  const wasOpen = link.getAttribute("aria-expanded") === "true";
  if (row.nextElementSibling?.matches(".unfolded")) row.nextElementSibling.remove();
  all("[aria-expanded]", row).forEach((other) => other.setAttribute("aria-expanded", "false"));
  if (wasOpen) return;
  const step = byId(link.hash.slice(1)).cloneNode(true);
  step.removeAttribute("id");
  all(".unfolded", step).forEach((inner) => inner.remove());
  all("[aria-expanded]", step).forEach((inner) => inner.removeAttribute("aria-expanded"));
  const list = Object.assign(document.createElement("ol"), { className: "unfolded" });
  list.append(step);
  row.after(list);
  link.setAttribute("aria-expanded", "true");
}

document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.parentElement.matches(".u")) {
    event.preventDefault();
    unfold(link);
  } else {
    reveal(link.getAttribute("href").slice(1));
  }
});
addEventListener("hashchange", () => reveal(location.hash.slice(1)));

// For browsers that cannot unfold by style alone.
let folded = [];
addEventListener("beforeprint", () => {
  folded = CSS.supports("selector(::details-content)") ? [] : all("details:not([open])");
  folded.forEach((part) => (part.open = true));
});
addEventListener("afterprint", () => folded.forEach((part) => (part.open = false)));

byId("filters").hidden = false;
byId("matrix").addEventListener("input", filter);
if (location.hash) reveal(location.hash.slice(1));
