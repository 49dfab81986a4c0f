// Choosing a code marks it in every table. charts.js hears of it, and marks it in the charts.

const chooser = document.getElementById("page-chooser");

function markCode(wanted) {
  const spelled = [...chooser.options].map((option) => option.value);
  const code =
    spelled.find((each) => each === wanted) ??
    spelled.find((each) => each.toLowerCase() === wanted.trim().toLowerCase()) ??
    "";
  chooser.value = code;
  updateFragment({ code });
  if (code === (document.documentElement.dataset.code ?? "")) return;

  for (const marked of all("main .chosen:not(.chart *)")) marked.classList.remove("chosen");
  for (const each of all("main :is(tr, section, .code)[data-code]:not(.chart *)")) {
    if (each.dataset.code !== code) continue;
    each.classList.add("chosen");
    const heading = each.closest("thead th");
    for (const row of heading?.closest("table").tBodies[0].rows ?? []) {
      row.cells[heading.cellIndex].classList.add("chosen");
    }
  }
  if (code) document.documentElement.dataset.code = code;
  else delete document.documentElement.dataset.code;
  document.dispatchEvent(new CustomEvent("ptsite:code", { detail: code || null }));
}

if (chooser) {
  markCode(readFragment().code ?? "");
  chooser.addEventListener("change", () => markCode(chooser.value));
  // A link within the page names no code, and the chosen one stays.
  addEventListener("hashchange", () => markCode(readFragment().code ?? chooser.value));
}

// From a participant's page, every link to the report marks that participant there.
const toReport = document.querySelector("a[data-marks]");
for (const link of toReport ? all("main a[href]") : []) {
  if (link.pathname === toReport.pathname && link.host === toReport.host) {
    link.hash = fragmentOf({ anchor: decoded(link.hash.slice(1)), code: toReport.dataset.marks });
  }
}
