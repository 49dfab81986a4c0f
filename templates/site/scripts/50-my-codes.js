// "My codes": a list of (round, code) that stays in this browser.
//
// The server's log must not show which codes go together, nor even which rounds. So the page always
// loads one file with everybody's scores, whatever the list holds, and it links to reports with the
// code in the fragment, never to participants' pages.

function keptCodes() {
  const list = stored("codes");
  const isPair = (each) => typeof each?.round === "string" && typeof each?.code === "string";
  return Array.isArray(list) ? list.filter(isPair) : [];
}

function keepCodes(list) {
  return store("codes", list.length ? list : null);
}

function without(list, { round, code }) {
  return list.filter((each) => each.round !== round || each.code !== code);
}

for (const button of all("button[data-keep]")) {
  const pair = { round: button.dataset.round, code: button.dataset.keep };
  const isKept = () => without(keptCodes(), pair).length < keptCodes().length;
  const show = () => button.setAttribute("aria-pressed", isKept());
  button.addEventListener("click", () => {
    keepCodes(isKept() ? without(keptCodes(), pair) : [...keptCodes(), pair]);
    show();
  });
  addEventListener("pageshow", show);
  show();
}

const addCode = document.querySelector("form[data-add-code]");

if (addCode) {
  const section = document.querySelector(".history");
  const answer = addCode.querySelector(".answer");
  const load = loaderOf(addCode.dataset.addCode);
  let list = keptCodes();

  const draw = async () => {
    const scores = await load().catch(() => null);
    if (!scores) answer.textContent = addCode.dataset.failed;
    const remove = (pair) => {
      change(without(list, pair), section.dataset.removed);
      section.querySelector("h2").focus();
    };
    const items = scores ? drawHistory(list, scores, section.dataset.gone, remove) : [];
    section.querySelector("ol").replaceChildren(...items);
    section.querySelector("[data-if-empty]").hidden = list.length > 0;
    section.querySelector("[data-if-filled]").hidden = list.length === 0;
  };

  const change = (changed, message) => {
    list = changed;
    answer.textContent = keepCodes(list) ? message : section.dataset.unsaved;
    draw();
  };

  wireLookUp(
    addCode,
    async () => (await load()).rounds,
    ({ round, code }) => {
      const pair = { round: round.code, code };
      const onclick = () => {
        addCode.reset();
        addCode.querySelector(".choices").replaceChildren();
        addCode.querySelector("input").focus();
        change([...without(list, pair), pair], section.dataset.added);
      };
      return element("button", { type: "button", onclick });
    },
  );
  section.querySelector("[data-clear]").addEventListener("click", () => {
    change([], section.dataset.cleared);
    section.querySelector("h2").focus();
  });
  // Another tab may have changed the list.
  addEventListener("storage", () => {
    list = keptCodes();
    draw();
  });
  addEventListener("beforeprint", () => all("details", section).forEach((d) => (d.open = true)));
  draw();
}
