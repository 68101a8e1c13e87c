// Conveniences of the quick check. Every page works without them.
"use strict";

// Files are sent as soon as they are chosen, or dropped anywhere on the page.
const drop = document.querySelector("form.drop");
if (drop) {
  const input = drop.querySelector("[type=file]");
  const state = drop.querySelector(".state");
  const send = () => {
    if (!input.files.length) return;
    const bytes = [...input.files].reduce((sum, file) => sum + file.size, 0);
    const fits = bytes < drop.dataset.mostMb * 1e6;
    state.textContent = fits ? state.dataset.busy : drop.dataset.tooLarge;
    state.classList.toggle("error", !fits);
    if (fits) drop.requestSubmit();
  };
  drop.classList.add("scripted");
  input.addEventListener("change", send);
  addEventListener("dragover", (event) => {
    event.preventDefault();
    drop.classList.add("over");
  });
  addEventListener("dragleave", () => drop.classList.remove("over"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    input.files = event.dataTransfer.files;
    send();
  });
  addEventListener("pageshow", () => {
    drop.reset(); // or the same file, once corrected, could not be chosen again
    state.textContent = "";
  });
}

document.addEventListener("click", (event) => {
  for (const menu of document.querySelectorAll(".menu[open]")) {
    if (!menu.firstElementChild.contains(event.target)) menu.open = false;
  }
  const address = event.target.closest("a[href^='#']")?.getAttribute("href");
  const target = address && document.getElementById(address.slice(1));
  if (target?.matches(".to-field")) {
    event.preventDefault();
    target.querySelector("button").click();
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  document.querySelector(".panel:target .close")?.click();
  const menu = document.querySelector(".menu[open]");
  if (menu) {
    menu.open = false;
    menu.firstElementChild.focus();
  }
});

// When a trace closes, the keyboard goes back to the figure that opened it.
let opener = null;
document.addEventListener("click", (event) => {
  const link = event.target.closest(".report a");
  if (link && !link.closest(".panel")) opener = link;
});
addEventListener("hashchange", () => {
  if (location.hash.endsWith("closed")) opener?.focus({ preventScroll: true });
});
