// The contents show which section is being read.

const contents = document.getElementById("page-contents");

if (contents) {
  const entries = new Map(all("a", contents).map((link) => [decoded(link.hash.slice(1)), link]));
  let current = null;
  let waiting = false;

  const follow = () => {
    waiting = false;
    let section = sectionInView();
    while (section && !entries.has(section.id)) section = section.parentElement.closest("section");
    const entry = entries.get(section?.id) ?? null;
    if (entry === current) return;
    current?.removeAttribute("aria-current");
    current = entry;
    if (!entry) return;
    entry.setAttribute("aria-current", "location");
    const above = entry.offsetTop - contents.scrollTop;
    if (above < 0 || above + entry.offsetHeight > contents.clientHeight) {
      contents.scrollTop = entry.offsetTop - contents.clientHeight / 2;
    }
  };

  addEventListener("scroll", () => {
    if (!waiting) requestAnimationFrame(follow);
    waiting = true;
  });
  follow();
}
