// The files of this folder are joined, in this order, into one function: assets/site.js.

// A link's fragment holds the reader's place and choices: #results&code=5EE8. Browsers never send
// it to the server, which a query would.

function readFragment() {
  const state = { anchor: "" };
  for (const part of location.hash.slice(1).split("&")) {
    const [name, value] = part.split("=").map(decoded);
    if (value === undefined) state.anchor = name;
    else state[name] = value;
  }
  return state;
}

function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function fragmentOf({ anchor, ...choices }) {
  const parts = Object.entries(choices)
    .filter(([, value]) => value)
    .map((pair) => pair.map(encodeURIComponent).join("="));
  if (anchor) parts.unshift(encodeURIComponent(anchor));
  return parts.length ? `#${parts.join("&")}` : "";
}

function updateFragment(changes) {
  const fragment = fragmentOf({ ...readFragment(), ...changes });
  if (fragment !== location.hash) {
    history.replaceState(history.state, "", location.pathname + location.search + fragment);
  }
}
