// Working through the list by keyboard. After a task is done, the one that takes its place has the focus.
const allTasks = () => [...document.querySelectorAll("[data-task]")];
const focusedTask = () => document.activeElement.closest("[data-task]");
const TOAST_MS = 20000;

function goBy(step) {
  const tasks = allTasks();
  const from = tasks.indexOf(focusedTask());
  tasks[from < 0 ? 0 : from + step]?.focus();
}

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.altKey || event.metaKey) return;
  if (event.key === "Escape") focusedTask()?.focus();
  if (event.target.matches("input, select, textarea")) return;
  if (event.key === "j" || event.key === "k") goBy(event.key === "j" ? 1 : -1);
  // Enter only goes into a task and never presses a button, since a scanner ends with it too.
  if (event.key === "Enter" && event.target.matches("[data-task]")) {
    event.preventDefault();
    const controls = event.target.lastElementChild.querySelectorAll("input:not([type=hidden]), button, a, summary");
    [...controls].find((control) => control.checkVisibility())?.focus();
  }
});

document.addEventListener("submit", ({ target }) => {
  const place = allTasks().indexOf(target.closest("[data-task]"));
  if (place >= 0) sessionStorage.setItem("task", place);
});
document.addEventListener("toggle", ({ target }) => {
  if (target.open && target.contains(document.activeElement)) target.querySelector("input:not([type=hidden])")?.focus();
}, true);

const lastPlace = sessionStorage.getItem("task");
sessionStorage.removeItem("task");
if (lastPlace !== null) (allTasks()[lastPlace] ?? allTasks().at(-1))?.focus();
setTimeout(() => document.querySelector(".toast:not(:focus-within)")?.remove(), TOAST_MS);
document.querySelector("[data-closes]")?.addEventListener("click", ({ target }) => target.parentElement.remove());
