// The server renders every page. This adds picking, dropping, progress, and drafts that outlive a reload.
"use strict";

const one = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const recall = (name) => JSON.parse(sessionStorage.getItem(location.pathname + name));
const remember = (name, value) => sessionStorage.setItem(location.pathname + name, JSON.stringify(value));

function tell(message) {
  one("#alert").textContent = message;
  one("#alert").hidden = false;
}

function watchUploads() {
  const send = (input) => {
    if (!input.files.length) return;
    if (input.files[0].size > document.body.dataset.limit * 2 ** 20) return tell(document.body.dataset.tooLarge);
    input.form.requestSubmit();
  };
  for (const input of all("[type=file]")) input.addEventListener("change", () => send(input));
  const zone = one(".drop");
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone?.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone?.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault(); // Or the browser would leave the page to show the file.
    if (!zone) return;
    zone.classList.remove("over");
    one("[type=file]", zone).files = event.dataTransfer.files;
    send(one("[type=file]", zone));
  });
}

async function followProgress(box) {
  try {
    for (;;) {
      const state = await (await fetch(box.dataset.address)).json();
      if (state.finished) return location.reload();
      one("p", box).textContent = state.stage;
      if (state.done) one("progress", box).value = state.done / state.total;
      else one("progress", box).removeAttribute("value");
    }
  } catch {
    tell(document.body.dataset.lost);
  }
}

function keepDrafts() {
  for (const form of all("[data-draft]")) {
    const name = `draft ${form.dataset.draft}`;
    const draft = recall(name) ?? {};
    for (const [field, value] of Object.entries(draft)) {
      if (form.elements.namedItem(field)) form.elements.namedItem(field).value = value;
      form.closest("details")?.setAttribute("open", "");
    }
    form.addEventListener("input", ({ target }) => remember(name, Object.assign(draft, { [target.name]: target.value })));
    form.addEventListener("submit", () => remember(name, null));
  }
}

function keepViews() {
  const views = recall("views") ?? {};
  const note = (name, state) => remember("views", Object.assign(views, { [name]: state }));
  for (const part of all("details[id]")) {
    part.open = views[part.id] ?? part.open;
    part.addEventListener("toggle", () => note(part.id, part.open));
  }
  for (const choice of all(".plan [type=radio]")) {
    if (views[choice.name] === choice.value) choice.checked = true;
    choice.addEventListener("change", () => note(choice.name, choice.value));
  }
}

function keepPlace() {
  document.addEventListener("submit", (event) => {
    const question = event.target.dataset.confirm;
    if (question && !confirm(question)) return event.preventDefault();
    if (one("main.review")) remember("scroll", scrollY);
    document.body.classList.add("busy");
  });
  addEventListener("pageshow", () => document.body.classList.remove("busy"));
  if (one("main.review") && recall("scroll") !== null) {
    scrollTo(0, recall("scroll"));
    remember("scroll", null);
  }
}

function watchPicks() {
  const lines = all("#members [data-row]");
  const pieces = all(".plan [data-member]");
  const rowOf = new Map(lines.map((line) => [line.dataset.label, line.dataset.row]));
  let picked = new Set(recall("picked") ?? []);

  function pick(rows) {
    picked = new Set(rows);
    remember("picked", [...picked]);
    const chosen = lines.filter((line) => picked.has(line.dataset.row));
    for (const line of lines) one("input", line).checked = picked.has(line.dataset.row);
    for (const piece of pieces) piece.classList.toggle("picked", picked.has(rowOf.get(piece.dataset.member)));
    for (const input of all("[name=picked]")) input.value = [...picked].join(" ");
    const names = chosen.slice(0, 12).map((line) => line.dataset.label).join(", ");
    const more = picked.size > Math.min(chosen.length, 12) ? ` … (${picked.size})` : "";
    one("#picked-names").textContent = names + more || one("#picked-names").dataset.none;
    one("#picked-names").classList.toggle("hint", !picked.size);
    one("#pick-none").hidden = !picked.size;
    showForms(picked, chosen);
    showMember(picked.size === 1 ? chosen[0]?.dataset.row : null);
  }

  const toggle = (row) => row && pick(picked.has(row) ? [...picked].filter((other) => other !== row) : [...picked, row]);
  const shown = () => lines.filter((line) => !line.hidden).map((line) => line.dataset.row);
  for (const line of lines) line.addEventListener("click", () => toggle(line.dataset.row));
  for (const piece of pieces) {
    piece.addEventListener("click", () => toggle(rowOf.get(piece.dataset.member)));
    piece.addEventListener("keydown", ({ key }) => key === "Enter" && toggle(rowOf.get(piece.dataset.member)));
  }
  for (const button of all("[data-pick-rows]")) button.addEventListener("click", () => pick(button.dataset.pickRows.split(" ")));
  for (const button of all("[data-pick-labels]")) {
    button.addEventListener("click", () => pick(JSON.parse(button.dataset.pickLabels).flatMap((label) => rowOf.get(label) ?? [])));
  }
  one("#pick-all").addEventListener("change", ({ target }) => pick(target.checked ? shown() : []));
  one("#pick-none").addEventListener("click", () => pick([]));
  one("#fill")?.addEventListener("submit", () => remember("picked", []));
  pick(picked);
}

function showForms(picked, chosen) {
  for (const label of all("#fill [data-rows]")) {
    const lacking = label.dataset.rows.split(" ").filter((row) => picked.has(row) || !picked.size);
    label.hidden = one("input", label).disabled = !lacking.length;
    one("output", label).textContent = lacking.length;
  }
  if (one("#fill")) one("#fill").hidden = all("#fill [data-rows]").every((label) => label.hidden);
  one("#change").hidden = !chosen.length;
  for (const group of all("#change optgroup")) {
    group.hidden = group.disabled = !chosen.some((line) => line.dataset.kind === group.dataset.kind);
  }
}

async function showMember(row) {
  const box = one("#member");
  box.replaceChildren();
  box.dataset.row = row;
  if (!row) return;
  const answer = await fetch(`member/${row}`).catch(() => tell(document.body.dataset.lost));
  const markup = answer?.ok ? await answer.text() : "";
  if (box.dataset.row === row) box.innerHTML = markup;
}

function watchFilters() {
  const filter = () => {
    const [words, verdict] = [one("#search").value.toLowerCase(), one("#only").value];
    for (const line of all("#members tbody tr")) {
      line.hidden = !line.textContent.toLowerCase().includes(words) || ![line.dataset.verdict, ""].includes(verdict);
    }
  };
  for (const control of all(".filters > *")) control.addEventListener("input", filter);
  one("#change select").addEventListener("change", ({ target }) => {
    one("#change [name=value]").setAttribute("list", `choices-${target.value}`);
    one("#field-note").textContent = target.selectedOptions[0].title;
  });
}

watchUploads();
keepDrafts();
if (one("#progress")) followProgress(one("#progress"));
if (one("main.review")) {
  keepViews();
  watchPicks();
  watchFilters();
}
keepPlace();
