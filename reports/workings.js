// Writes a working, or unfolds a step, when it is opened. A step is a form with slots and the steps that fill them.
"use strict";

let stored;
const steps = () => (stored ??= JSON.parse(document.getElementById("steps").textContent));

function stepMarkup(index, brief = false) {
  const { forms, nodes } = steps();
  const [form, value, parts] = nodes[index];
  return forms[form][brief ? 1 : 0].replace(/<@(\w+)>/g, (_, slot) => {
    if (slot === "n") return index;
    const text = slot === "0" ? value : nodes[parts[slot - 1]][1];
    return text.startsWith("−") && slot !== "0" ? `(${text})` : text;
  });
}

const items = (indices, tag, brief) => indices.map((index) => tag + stepMarkup(index, brief)).join("");

function writeWorkings(check) {
  for (const holder of [check, ...check.querySelectorAll("[data-working]")]) {
    if (!holder.dataset.working) continue;
    const [data, worked, trials] = steps().workings[holder.dataset.working];
    const list = items(worked, "<li>") + items(trials, "<li class=trial>");
    holder.insertAdjacentHTML("beforeend", `<ul class=data>${items(data, "<li>", true)}</ul><ol class=steps>${list}</ol>`);
    delete holder.dataset.working;
  }
}

// A step unfolds into the steps that it reads, and a datum into its own step.
function unfold(button) {
  const { step, datum } = button.dataset;
  const wasOpen = button.getAttribute("aria-expanded") === "true";
  button.setAttribute("aria-expanded", !wasOpen);
  if (wasOpen) return button.unfolded.remove();
  const [, , parts, ...whose] = steps().nodes[step ?? datum];
  const rows = (step ? parts : [datum]).map((index, position) => {
    const owner = step && whose[position] ? `<b>${whose[position]}</b> ` : "";
    return "<li>" + stepMarkup(index).replace("<span>", () => "<span>" + owner);
  });
  button.unfolded = Object.assign(document.createElement("ol"), { className: "steps unfolded", innerHTML: rows.join("") });
  if (step) button.closest("li").append(button.unfolded);
  else button.closest("ul").after(button.unfolded);
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-step], [data-datum]");
  if (button) unfold(button);
});
