// Conveniences of the form: district search, paste, units, and edition. It works without them.
"use strict";

const form = document.getElementById("formulario");
const field = (name) => form.querySelector(`[name="${name}"]`);
const press = (action) => form.querySelector(`button[value="${action}"]`).click();

// The field that the page was opened for goes to the middle, clear of the bar at the foot.
const wanted = form.querySelector("[autofocus]");
if (wanted && performance.getEntriesByType("navigation")[0]?.type !== "back_forward") {
  wanted.focus({ preventScroll: true });
  wanted.scrollIntoView({ block: "center", inline: "center" });
}

// Nothing is stored, so leaving with something typed asks first.
let isTyped = false;
form.addEventListener("input", () => (isTyped = true));
form.addEventListener("submit", () => (isTyped = false));
addEventListener("beforeunload", (event) => {
  if (isTyped) event.preventDefault();
});

// Another country's edition has other fields.
const abroad = form.dataset.abroad.split(" ").filter(Boolean);
const wasAbroad = abroad.includes(field("edition").value);
field("edition").addEventListener("change", (event) => {
  if (abroad.includes(event.target.value) !== wasAbroad) press("focus:edition");
});

// Headings follow the chosen units.
const DRIFT_SIGNS = { percent: "%", per_mille: "‰" };
function showUnits() {
  const drift = field("units.drift");
  for (const unit of form.querySelectorAll("[data-unit]")) {
    unit.textContent =
      unit.dataset.unit === "drift"
        ? (DRIFT_SIGNS[drift.value] ?? drift.selectedOptions[0].text.toLowerCase())
        : unit.dataset.unit.replace("force", field("units.force").value).replace("m2", "m²").replace("*", "·");
  }
}
field("units.force").addEventListener("change", showUnits);
field("units.drift").addEventListener("change", showUnits);
addEventListener("pageshow", showUnits);

// Several cells pasted on a storey table go to the server, which asks what they are.
form.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const cell = event.target.closest("[data-takes-paste] td");
  if (!cell || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const boxes = [...cell.parentElement.querySelectorAll("input, select, textarea")];
  const columns = boxes.slice(boxes.indexOf(event.target)).map((box) => box.name.replace(/^[^.]*\./, ""));
  field("pasted").value = text;
  field("pasted_under").value = columns.join(" ");
  press("paste");
});

// Enter goes down a table, as in a spreadsheet, instead of sending the form.
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  const cell = event.target.matches(".sheet input") && event.target.closest("td");
  if (cell || event.target.name === "count") event.preventDefault();
  if (cell) cell.parentElement.nextElementSibling?.cells[cell.cellIndex].firstElementChild.focus();
  else if (event.target.name === "count") press("add:storeys");
});

// District search, as a combobox.
const district = field("site.district");
const parts = ["province", "department", "ubigeo"];
if (district && parts.every((part) => field(`site.${part}`))) {
  const list = Object.assign(document.createElement("ul"), { id: "distritos", className: "suggestions" });
  let places = [];
  let active = -1;
  let asked = 0;

  const show = (found) => {
    places = found;
    list.replaceChildren(
      ...found.map((place, at) =>
        Object.assign(document.createElement("li"), { id: `distrito-${at}`, role: "option", textContent: place.label }),
      ),
    );
    list.hidden = !found.length;
    district.ariaExpanded = String(!list.hidden);
    activate(-1);
  };
  const activate = (at) => {
    active = at;
    [...list.children].forEach((option, index) => (option.ariaSelected = String(index === at)));
    district.setAttribute("aria-activedescendant", list.children[at]?.id ?? "");
  };
  const close = () => {
    asked += 1;
    show([]);
  };
  const fill = (place) => {
    for (const part of parts) field(`site.${part}`).value = place?.[part] ?? "";
    document.getElementById("h-site.ubigeo").textContent = place?.label ?? "";
  };
  const choose = (at) => {
    district.value = places[at].district;
    fill(places[at]);
    close();
  };

  Object.assign(list, { role: "listbox", ariaLabel: district.labels[0].textContent });
  Object.assign(district, { role: "combobox", ariaAutoComplete: "list" });
  district.addEventListener("focus", () => (district.autocomplete = "off"));
  district.addEventListener("blur", () => district.removeAttribute("autocomplete")); // or Back would clear it
  district.setAttribute("aria-controls", list.id);
  district.nextElementSibling.prepend(list);
  close();

  district.addEventListener("input", async () => {
    if (field("site.ubigeo").value) fill(null); // they were those of the district before
    const turn = ++asked;
    const query = new URLSearchParams({ q: district.value.slice(0, 200), limit: 8 });
    const response = await fetch(`/v1/places?${query}`).catch(() => null);
    const found = response?.ok ? await response.json() : [];
    if (turn === asked) show(found);
  });
  district.addEventListener("keydown", (event) => {
    if (list.hidden) return;
    if (event.key === "ArrowDown") activate((active + 1) % places.length);
    else if (event.key === "ArrowUp") activate((active < 1 ? places.length : active) - 1);
    else if (event.key === "Enter" && active >= 0) choose(active);
    else if (event.key === "Escape" || event.key === "Enter") close();
    else return;
    event.preventDefault();
  });
  district.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => {
    event.preventDefault();
    if (event.target !== list) choose([...list.children].indexOf(event.target));
  });
}
