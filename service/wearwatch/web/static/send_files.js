// Uploads recordings, each as one request whose body is the file. The table of results is kept current by live.js.

// Browsers allow six connections to a server, and the page needs some for itself.
const AT_ONCE = 2;
// A connection can die without a sign.
const SILENCE_MS = 120_000;
const BROKEN = "The connection broke before it had arrived. Check the network, and try again.";
const UNREADABLE = "Your computer cannot read it. If it is a folder, open that and choose the files in it. If it has changed or moved, choose it again.";
// For answers that come from a proxy, or before the file is looked at.
const BY_STATUS = {
  401: "You have been signed out. Sign in again in another tab, and then try again here.",
  403: "Your account may not upload recordings. Ask an admin.",
  413: "The web server in front of wearwatch does not take files this large. Ask whoever runs it to raise its limit.",
};
const BUTTONS = { waiting: "Cancel", sending: "Cancel", failed: "Try again", cancelled: "Try again" };
const UNDER_WAY = ["waiting", "sending", "saving"];

const [chooser, dropArea, list, summary, retryAll] = ["chooser", "drop", "transfers", "summary", "retry-all"].map((id) => document.getElementById(id));
const transfers = [];
const inState = (...states) => transfers.filter((transfer) => states.includes(transfer.state));

// Trying again would not help.
class Refusal extends Error {}

function sizeText(bytes) {
  const [unit, unitBytes] = [["GB", 2 ** 30], ["MB", 2 ** 20]].find(([, least]) => bytes >= least) ?? ["KB", 2 ** 10];
  return `${unit === "KB" ? Math.ceil(bytes / unitBytes) : (bytes / unitBytes).toFixed(1)} ${unit}`;
}

function show(transfer, state, text) {
  const { item, file } = transfer;
  const button = item.querySelector("button");
  transfer.state = item.className = state;
  item.querySelector("p").textContent = text;
  // A button that goes must not take the keyboard's place on the page with it.
  if (!BUTTONS[state] && button === document.activeElement) summary.focus({ preventScroll: true });
  button.hidden = !BUTTONS[state];
  button.textContent = BUTTONS[state] ?? "";
  button.setAttribute("aria-label", `${button.textContent}: ${file.name}`);
  summarize();
}

function summarize() {
  const [arrived, left, missing] = [["done"], UNDER_WAY, ["failed", "refused", "cancelled"]].map((states) => inState(...states).length);
  const sentences = [`${arrived} of ${transfers.length} ${transfers.length === 1 ? "file" : "files"} arrived.`];
  if (missing) sentences.push(`${missing} not uploaded.`);
  if (left) sentences.push("Keep this page open.");
  if (summary.textContent !== sentences.join(" ")) summary.textContent = sentences.join(" ");
  retryAll.hidden = inState("failed").length < 2;
}

function showProgress(transfer, sentBytes) {
  const { item, file } = transfer;
  item.querySelector("progress").value = sentBytes / file.size;
  if (sentBytes < file.size) item.querySelector("p").textContent = `${sizeText(sentBytes)} of ${sizeText(file.size)} sent`;
  else show(transfer, "saving", "Sent. The server is saving it.");
}

function problemIn({ status, response }) {
  const detail = typeof response?.detail === "string" ? response.detail : "";
  if (detail && status === 413) return new Refusal(detail);
  if (status in BY_STATUS) return new Error(BY_STATUS[status]);
  return new Error(detail || `The server did not take it (error ${status}). Try again in a moment.`);
}

// Only XMLHttpRequest reports how much has been sent.
function post(transfer, query, file = null) {
  return new Promise((resolve, reject) => {
    const request = (transfer.request = new XMLHttpRequest());
    let watchdog;
    const expectNews = () => {
      clearTimeout(watchdog);
      watchdog = setTimeout(() => request.abort(), SILENCE_MS);
    };
    // The address bar may hold a name and password, which requests refuse.
    request.open("POST", `${location.origin}/send-files?${new URLSearchParams({ name: transfer.file.name, ...query })}`);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.responseType = "json";
    if (file) {
      request.upload.onprogress = ({ loaded }) => { expectNews(); showProgress(transfer, loaded); };
      // A proxy that buffers passes the file on only now.
      request.upload.onload = () => clearTimeout(watchdog);
    }
    request.onloadend = () => {
      clearTimeout(watchdog);
      if (!request.status) reject(new Error(BROKEN));
      // A proxy's own sign-in page is also a success, to the browser.
      else if (request.status < 300) request.response?.name ? resolve(request.response) : reject(new Error(BY_STATUS[401]));
      else if (request.status === 400 && !file) reject(new Refusal(problemIn(request).message));
      else reject(problemIn(request));
    };
    expectNews();
    request.send(file);
  });
}

async function requireReadable(file) {
  try {
    await (file.size ? file.slice(0, 1) : file).arrayBuffer();
  } catch {
    throw new Refusal(UNREADABLE);
  }
}

async function send(transfer) {
  const { file } = transfer;
  const attempt = (transfer.attempt = {});
  const isCancelled = () => transfer.attempt !== attempt;
  show(transfer, "sending", "Starting");
  try {
    await requireReadable(file);
    if (isCancelled()) return;
    await post(transfer, { check_bytes: file.size });
    if (isCancelled()) return;
    const { name, is_new: isNew } = await post(transfer, {}, file);
    const arrived = name === file.name ? "Arrived." : `Arrived, and kept as ${name}.`;
    show(transfer, "done", `✓ ${isNew ? arrived : "You had uploaded this file before. It is kept once."}`);
  } catch (error) {
    if (!isCancelled()) show(transfer, error instanceof Refusal ? "refused" : "failed", `✕ ${error.message}`);
  } finally {
    startNext();
  }
}

function startNext() {
  const free = AT_ONCE - inState("sending", "saving").length;
  for (const transfer of inState("waiting").slice(0, Math.max(free, 0))) send(transfer);
}

function enqueue(transfer) {
  transfer.item.querySelector("progress").value = 0;
  show(transfer, "waiting", "Waiting for its turn");
  startNext();
}

function cancel(transfer) {
  transfer.attempt = null;
  show(transfer, "cancelled", "Cancelled.");
  transfer.request?.abort();
}

function add(file) {
  const isSame = (other) => ["name", "size", "lastModified"].every((fact) => other.file[fact] === file[fact]);
  if (inState(...UNDER_WAY).some(isSame)) return;
  const earlier = inState("failed", "cancelled").find(isSame);
  if (earlier) return enqueue(Object.assign(earlier, { file }));
  const item = document.getElementById("transfer").content.firstElementChild.cloneNode(true);
  const transfer = { file, item };
  item.querySelector("strong").textContent = file.name;
  item.querySelector("span").textContent = sizeText(file.size);
  item.querySelector("progress").setAttribute("aria-label", `Progress of ${file.name}`);
  item.querySelector("button").addEventListener("click", () => (UNDER_WAY.includes(transfer.state) ? cancel : enqueue)(transfer));
  transfers.push(transfer);
  list.append(item);
  document.getElementById("sending").hidden = false;
  enqueue(transfer);
}

chooser.addEventListener("change", () => {
  [...chooser.files].forEach(add);
  // So that the same file can be chosen again.
  chooser.value = "";
});
retryAll.addEventListener("click", () => {
  summary.focus();
  inState("failed").forEach(enqueue);
});

// A drop that misses the box must not make the browser open the file in place of this page.
document.addEventListener("dragover", (event) => {
  event.preventDefault();
  dropArea.classList.add("over");
});
document.addEventListener("dragleave", () => dropArea.classList.remove("over"));
document.addEventListener("drop", (event) => {
  event.preventDefault();
  dropArea.classList.remove("over");
  [...event.dataTransfer.files].forEach(add);
});

window.addEventListener("beforeunload", (event) => {
  if (inState(...UNDER_WAY, "failed").length) event.preventDefault();
});
