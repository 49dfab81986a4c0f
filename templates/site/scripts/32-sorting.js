// A heading sorts its table: ascending, descending, then back to the report's own order.

const collator = new Intl.Collator(document.documentElement.lang.replace("_", "-"));

function sortKey(cell, isNumber) {
  if (cell.dataset.sort) return Number(cell.dataset.sort);
  const text = cell.textContent.trim();
  if (!isNumber) return text || null;
  const number = parseFloat(text.replace(/\s/g, "").replace("−", "-").replace(",", "."));
  return Number.isNaN(number) ? null : number;
}

// Cells with no number come last in either direction.
function compareKeys(first, second, direction) {
  const rank = (key) => (key === null ? 2 : typeof key === "number" ? 0 : 1);
  if (rank(first) !== rank(second) || first === null) return rank(first) - rank(second);
  return direction * (rank(first) ? collator.compare(first, second) : first - second);
}

for (const table of all("table.sortable")) {
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const headings = all("thead tr:last-child th", table);

  for (const heading of headings) {
    // Browsers leave formulas out of a name, and would put the button's words into the heading's.
    const name = heading.textContent.trim();
    const button = element("button", { type: "button", className: "sort" });
    heading.setAttribute("aria-label", name);
    button.setAttribute("aria-label", `${table.dataset.sortBy} ${name}`);
    heading.append(button);

    button.addEventListener("click", () => {
      const now = heading.getAttribute("aria-sort");
      const next = now === null ? "ascending" : now === "ascending" ? "descending" : null;
      for (const other of headings) other.removeAttribute("aria-sort");
      if (!next) return body.append(...rows);
      heading.setAttribute("aria-sort", next);
      const isNumber = heading.classList.contains("n");
      const keyed = rows.map((row) => [sortKey(row.cells[heading.cellIndex], isNumber), row]);
      keyed.sort(([a], [b]) => compareKeys(a, b, next === "ascending" ? 1 : -1));
      body.append(...keyed.map(([, row]) => row));
    });
  }
}
