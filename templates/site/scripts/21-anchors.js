// Goes to a link's anchor where the browser cannot: it finds no element for a fragment that carries
// choices too, and in a crowded report the tables near the anchor take their heights only later.

function goToAnchor() {
  // After a reload or a step back, the browser restores a better place than the anchor.
  if (history.state?.arrived) return;
  history.replaceState({ arrived: true }, "");
  const target = document.getElementById(readFragment().anchor);
  const crowded = document.querySelector(".crowded") !== null;
  if (!target || !(crowded || location.hash.includes("&"))) return;

  const land = (frames) => {
    target.scrollIntoView();
    if (frames > 0) requestAnimationFrame(() => land(frames - 1));
  };
  land(crowded ? 8 : 0);
}

addEventListener("hashchange", goToAnchor);
goToAnchor();
