// Filters the archive by words, year, quantity and status. The choices stay in the link.

const filters = document.querySelector("form.filters");

if (filters) {
  const fields = all("[data-filter]", filters);
  const status = filters.querySelector("[role=status]");
  const rounds = all(".year li").map((item) => ({
    item,
    text: folded(`${item.textContent} ${item.dataset.year}`),
  }));

  const apply = () => {
    const choices = Object.fromEntries(fields.map((field) => [field.dataset.filter, field.value]));
    const { words, ...exact } = choices;
    const terms = folded(words).split(/\s+/);
    for (const { item, text } of rounds) {
      item.hidden =
        terms.some((term) => !text.includes(term)) ||
        Object.entries(exact).some(([name, value]) => value && item.dataset[name] !== value);
    }
    for (const year of all(".year")) year.hidden = !year.querySelector("li:not([hidden])");

    const shown = rounds.filter(({ item }) => !item.hidden).length;
    const filtering = fields.some((field) => field.value);
    const summary = shown ? status.dataset.shown.replace("{shown}", shown) : status.dataset.none;
    status.textContent = filtering ? summary : "";
    filters.querySelector("[type=reset]").hidden = !filtering;
    updateFragment(choices);
  };

  const fill = (choices) => {
    for (const field of fields) {
      field.value = choices[field.dataset.filter] ?? "";
      if (field.selectedIndex === -1) field.value = "";
    }
    apply();
  };

  filters.addEventListener("input", apply);
  filters.addEventListener("submit", (event) => event.preventDefault());
  filters.addEventListener("reset", () => {
    fill({});
    fields[0].focus();
  });
  addEventListener("hashchange", () => fill(readFragment()));
  fill(readFragment());
}
