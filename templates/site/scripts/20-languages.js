// The root leads to the reader's language, and the language switch keeps the reader's place.

const sections = all("main section[id]");

// The innermost section at the top of the window.
function sectionInView() {
  const line = parseFloat(getComputedStyle(document.querySelector("main")).scrollMarginTop) + 40;
  return sections
    .filter((section) => section.offsetHeight > 0 && section.getBoundingClientRect().top <= line)
    .pop();
}

function anchorInView() {
  const { anchor } = readFragment();
  const top = document.getElementById(anchor)?.getBoundingClientRect().top;
  // A section near the page's end never reaches the top, and a table or figure is a finer place.
  return top >= 0 && top < innerHeight ? anchor : sectionInView()?.id;
}

for (const link of all(".languages a")) {
  const keepPlace = () => {
    if ("samePage" in link.dataset) {
      link.hash = fragmentOf({ ...readFragment(), anchor: anchorInView() });
    }
  };
  for (const event of ["pointerdown", "focus", "click"]) link.addEventListener(event, keepPlace);
  link.addEventListener("click", () => store("language", link.hreflang));
}

if (document.querySelector("[data-entrance]")) {
  const links = all("[data-entrance] a[hreflang]");
  const primary = (tag) => String(tag).toLowerCase().split(/[-_]/)[0];
  const wanted = [stored("language"), ...navigator.languages].map(
    (tag) =>
      links.find((link) => link.hreflang.toLowerCase() === String(tag).toLowerCase()) ??
      links.find((link) => primary(link.hreflang) === primary(tag)),
  );
  location.replace((wanted.find(Boolean) ?? links[0]).href + location.hash);
}
