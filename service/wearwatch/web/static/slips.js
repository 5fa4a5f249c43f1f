// A form that was refused, or sent as the session ended, comes back filled in, with the message beside its field.
// Without this script, the message stands on a page of its own.
(() => {
  const path = location.pathname + location.search;
  const account = document.body.dataset.account;
  const isTyped = (field) => field.name && !["hidden", "password", "file", "submit", "fieldset"].includes(field.type);
  const isTick = (field) => ["checkbox", "radio"].includes(field.type);
  const sent = JSON.parse(sessionStorage.getItem("sent"));
  const remember = (form) => sessionStorage.setItem("sent", JSON.stringify(form));

  // What tells a form from the page's others. The revision is left out, because the page may have moved on.
  function identity(form) {
    const hidden = [...form.querySelectorAll("input[type=hidden]:not([name=revision])")];
    const names = [...form.elements].filter(isTyped).map((field) => field.name);
    return JSON.stringify([form.getAttribute("action"), hidden.map((field) => [field.name, field.value]), names]);
  }

  function note({ target: form }) {
    const canComeBack = document.body.dataset.method === "GET" && form.getAttribute("action") !== "/sign-out";
    if (form.method !== "post" || !canComeBack) return sessionStorage.removeItem("sent");
    const values = [...form.elements].filter(isTyped).map((field) => (isTick(field) ? field.checked : field.value));
    remember({ path, account, form: identity(form), values });
  }

  function refill({ form: wanted, values, message }) {
    const form = [...document.forms].find((own) => identity(own) === wanted);
    const banner = Object.assign(document.createElement("p"), { className: "banner bad slip", textContent: message });
    banner.setAttribute("role", "alert");
    if (!form) return document.querySelector("main .head").after(banner);
    const fields = [...form.elements].filter(isTyped);
    fields.forEach((field, i) => (field[isTick(field) ? "checked" : "value"] = values[i]));
    for (let part = form; part; part = part.parentElement) if (part.matches("details")) part.open = true;
    // A message quotes the value that it is about.
    const faulty = fields.find((field) => !isTick(field) && field.value.length > 1 && message.includes(field.value));
    faulty?.setAttribute("aria-invalid", "true");
    if (faulty) (faulty.closest("label") ?? faulty).after(banner);
    else form.prepend(banner);
    (faulty ?? fields[0])?.focus();
    banner.scrollIntoView({ block: "center" });
  }

  const refusal = document.querySelector("[data-refusal]");
  if (sent && document.referrer.startsWith(`${location.origin}/sign-in`)) {
    sent.message = "You had been signed out, so this was not stored. Send it again.";
  }
  sessionStorage.removeItem("sent");
  if (sent && refusal && !sent.message && document.body.dataset.method === "POST") {
    remember({ ...sent, message: refusal.textContent });
    return location.replace(sent.path);
  }
  // What one person typed is not shown to the next who signs in.
  if (sent?.message && sent.path === path && sent.account === account) refill(sent);
  document.addEventListener("submit", note);
})();
