// Conveniences for the forms of the cases. Every form also works without them.
"use strict";

let unsaved = false;

// A second press while the first is on its way would record the act twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (form.ariaBusy === "true") return event.preventDefault();
  form.ariaBusy = "true";
  unsaved = false;
  if (form.dataset.megabytes) {
    event.preventDefault();
    upload(form).finally(() => (form.ariaBusy = "false"));
  }
});
addEventListener("pageshow", () => [...document.forms].forEach((form) => (form.ariaBusy = "false")));

// No page can come back with files already chosen, so their form is sent from here and they stay.
async function upload(form) {
  const inputs = [...form.querySelectorAll("[type=file]")];
  const size = inputs.flatMap((input) => [...input.files]).reduce((sum, file) => sum + file.size, 0);
  if (size > form.dataset.megabytes * 1e6) return complain(form, form.dataset.tooLarge);
  let answer;
  try {
    const response = await fetch(form.action, { method: "POST", body: new FormData(form) });
    if (response.redirected) return location.assign(response.url);
    answer = new DOMParser().parseFromString(await response.text(), "text/html");
  } catch {
    return complain(form, form.dataset.failed);
  }
  if (!answer.querySelector("main form")) {
    return complain(form, answer.querySelector("main .lead")?.textContent ?? form.dataset.failed);
  }
  answer.querySelector("[autofocus]")?.removeAttribute("autofocus");
  document.querySelector("main").replaceWith(answer.querySelector("main"));
  document.title = answer.title;
  for (const { id, files } of inputs) {
    const input = document.getElementById(id);
    if (input && !input.ariaInvalid) input.files = files; // a faulty file is chosen again, once corrected
  }
  (document.querySelector(".faults") ?? document.querySelector("main")).focus();
}

function complain(form, textContent) {
  const box = document.createElement("p");
  Object.assign(box, { className: "callout bad faults", role: "alert", tabIndex: -1, textContent });
  form.querySelector(".faults")?.remove();
  form.prepend(box);
  box.focus();
}

const checklist = document.querySelector(".checklist:has([data-progress])");
if (checklist) {
  const progress = checklist.querySelector("[data-progress]");
  const count = () => {
    progress.value = progress.dataset.progress
      .replace("{done}", checklist.querySelectorAll(".answers :checked").length)
      .replace("{all}", checklist.querySelectorAll(".answers").length);
  };
  count();
  unsaved = checklist.querySelector(".faults") !== null;
  checklist.addEventListener("input", () => {
    unsaved = true;
    count();
  });
  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  const repeat = checklist.querySelector("[data-repeat]");
  if (repeat) {
    repeat.hidden = false;
    repeat.addEventListener("click", () => {
      for (const yes of checklist.querySelectorAll(".answers:not(:has(:checked)) [data-earlier]")) yes.click();
    });
  }
}
