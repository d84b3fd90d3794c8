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

function folded(original) {
  const copy = original.cloneNode(true);
  copy.removeAttribute("id");
  all(".unfolded", copy).forEach((inner) => inner.remove());
  all("[aria-expanded]", copy).forEach((inner) => inner.removeAttribute("aria-expanded"));
  return copy;
}

// Copies in what is printed only once, under another member.
function complete(part) {
  const original = (link) => byId(link.hash.slice(1));
  for (const link of all(".passed > details > a", part)) {
    link.replaceWith(...all(":scope > :is(math, .u)", original(link)).map(folded));
  }
  for (const link of all(".steps li > a, .unfolded > li > a", part)) link.replaceWith(folded(original(link).querySelector("math")));
  for (const link of all(".why > a", part)) link.replaceWith(folded(original(link)));
}

// Shows a step beneath the formula that reads it, wherever it is printed.
function unfold(link) {
  const row = link.parentElement;
  const wasOpen = link.getAttribute("aria-expanded") === "true";
  if (row.nextElementSibling?.matches(".unfolded")) row.nextElementSibling.remove();
  all("[aria-expanded]", row).forEach((other) => other.setAttribute("aria-expanded", "false"));
  if (wasOpen) return;
  const list = Object.assign(document.createElement("ol"), { className: "unfolded" });
  list.append(folded(byId(link.hash.slice(1))));
  row.after(list);
  complete(list);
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
document.addEventListener("toggle", ({ target }) => {
  if (target.open && target.matches(".passed > details, .others, .why")) complete(target);
}, true);
addEventListener("hashchange", () => reveal(location.hash.slice(1)));

let shut = [];
addEventListener("beforeprint", () => {
  if (byId("print-all").checked) complete(document);
  // Older browsers cannot unfold by style alone.
  shut = CSS.supports("selector(::details-content)") ? [] : all("details:not([open])");
  shut.forEach((part) => (part.open = true));
});
addEventListener("afterprint", () => shut.forEach((part) => (part.open = false)));

byId("filters").hidden = false;
byId("matrix").addEventListener("input", filter);
if (location.hash) reveal(location.hash.slice(1));
