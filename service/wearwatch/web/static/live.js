// Keeps the page current: when the server reports a change, fetch it again and swap the parts that differ.
const indicator = document.getElementById("live");
const served = new Map([...document.querySelectorAll("[data-live]")].map((part) => [part.id, part.innerHTML]));
let source = null;
let isFetching = false;
let isOutdated = false;

// Never pull a form away from under someone who is filling it in.
function isInUse(part) {
  const isTyping = part.contains(document.activeElement) && document.activeElement.matches("input, select");
  const inputs = [...part.querySelectorAll("input:not([type=hidden], [type=checkbox])")];
  const isEdited = inputs.some((input) => input.value !== input.defaultValue);
  const isChosen = [...part.querySelectorAll("option")].some((option) => option.defaultSelected && !option.selected);
  const isTicked = [...part.querySelectorAll("[type=checkbox]")].some((box) => box.checked !== box.defaultChecked);
  return isTyping || isEdited || isChosen || isTicked;
}

function swap(part, html) {
  const controls = () => [...part.querySelectorAll("a, button, summary, [data-task]")];
  const identity = (control) =>
    control.id || `${control.closest("[id]").id}|${control.href ?? control.form?.action}|${control.textContent}`;
  const focused = controls().find((control) => control === document.activeElement);
  const open = [...part.querySelectorAll("details[open]")].map((details) => details.id);
  part.innerHTML = html;
  for (const id of open) document.getElementById(id)?.setAttribute("open", "");
  if (focused) controls().find((control) => identity(control) === identity(focused))?.focus({ preventScroll: true });
  served.set(part.id, html);
}

async function refresh() {
  // The answer to a form cannot be fetched again, and some pages never change.
  if (document.body.dataset.method !== "GET" || document.querySelector("[data-still]")) return;
  isOutdated = true;
  if (isFetching) return;
  isFetching = true;
  while (isOutdated) {
    isOutdated = false;
    const began = performance.now();
    try {
      // The address bar may hold a name and password, which fetch refuses.
      const response = await fetch(location.origin + location.pathname + location.search);
      if (response.status === 401) show(false, true);
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
      for (const part of document.querySelectorAll("[data-live]")) {
        const html = fresh.getElementById(part.id)?.innerHTML;
        if (response.ok && html !== undefined && html !== served.get(part.id) && !isInUse(part)) swap(part, html);
      }
    } catch {
      show(false);
    }
    // A busy study changes all the time; resting leaves most of the server to the files.
    await new Promise((resolve) => setTimeout(resolve, Math.max(1000, 10 * (performance.now() - began))));
  }
  isFetching = false;
}

function show(isLive, isSignedOut = false) {
  indicator.textContent = isLive ? "● Live" : isSignedOut ? "○ Signed out; reload the page" : "○ Not connected";
  indicator.className = isLive ? "on" : "off";
}

// Browsers allow six connections to a server, so tabs in the background give theirs up.
function connect() {
  source?.close();
  if (document.hidden) return;
  source = new EventSource(`${location.origin}/events`);
  source.addEventListener("change", () => { show(true); refresh(); });
  source.addEventListener("error", () => {
    show(false);
    if (source.readyState === EventSource.CLOSED) setTimeout(connect, 5000);
  });
}

document.addEventListener("visibilitychange", connect);
connect();
