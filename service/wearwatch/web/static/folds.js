// Opens folded parts for a link that leads into one, and for printing. Recent browsers do both without this.
(() => {
  function reveal(hash) {
    const target = document.getElementById(hash.slice(1));
    if (!target) return;
    for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    if (target.matches("input")) target.focus();
  }

  reveal(location.hash);
  addEventListener("hashchange", () => reveal(location.hash));
  // A second click on the same link changes no address.
  document.addEventListener("click", ({ target }) => reveal(target.closest("a[href^='#']")?.hash ?? ""));

  let openedForPrint = [];
  addEventListener("beforeprint", () => {
    openedForPrint = [...document.querySelectorAll("main details:not([open])")];
    for (const fold of openedForPrint) fold.open = true;
  });
  addEventListener("afterprint", () => {
    for (const fold of openedForPrint) fold.open = false;
  });
})();
