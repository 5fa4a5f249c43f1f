// Conveniences for lists and forms. Everything also works without them.
const here = location.pathname + location.search;

// Acting on a row, or opening one, and coming back finds the list where it was.
function rememberPlace() {
  sessionStorage.setItem(`place ${here}`, scrollY);
}
function restorePlace() {
  const place = sessionStorage.getItem(`place ${here}`);
  sessionStorage.removeItem(`place ${here}`);
  if (place && !location.hash) scrollTo(0, Number(place));
}

const list = document.querySelector("[data-list]");
const backLink = document.querySelector("[data-back]");
if (list) sessionStorage.setItem("list", JSON.stringify({ name: list.dataset.list, path: here }));
else if (!backLink && document.body.dataset.method === "GET") sessionStorage.removeItem("list");
const lastList = JSON.parse(sessionStorage.getItem("list"));
if (backLink && lastList) {
  Object.assign(backLink, { href: lastList.path, textContent: `← Back to the ${lastList.name}`, hidden: false });
}
restorePlace();

document.addEventListener("submit", (event) => {
  if (event.target.method === "post" && (list || backLink)) rememberPlace();
});
document.addEventListener("click", (event) => {
  if (list && event.target.closest("main a")) rememberPlace();
  if (event.target.matches("[data-print]")) print();
});
document.addEventListener("change", ({ target }) => {
  if (target.matches("[data-sends]")) target.form.requestSubmit();
  if (target.dataset.ticks) for (const box of document.getElementsByName(target.dataset.ticks)) box.checked = target.checked;
});

// A scanner ends with Enter: after the ID, the device is next. A second scan replaces the first.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.dataset.then) return;
  event.preventDefault();
  event.target.form.elements[event.target.dataset.then].select();
});
const first = document.querySelector("input[autofocus]");
// On a slow connection, typing may have begun already.
if (first && [first, document.body].includes(document.activeElement) && first.value === first.defaultValue) {
  first.focus();
  first.select();
}

// A file may be dropped anywhere on a page that takes one.
const taker = document.querySelector("[data-sends]");
if (taker) {
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    taker.files = event.dataTransfer.files;
    taker.form.requestSubmit();
  });
}

// Once the form is corrected, the buttons that would record what was typed before must go.
const doubts = document.querySelector("[data-about-the-form]");
document.addEventListener("input", ({ target }) => {
  if (doubts && !doubts.contains(target) && target.closest("main")) doubts.querySelector("div.row").hidden = true;
});
