// Compares a file's SHA-256 sum with those that the page lists. The file stays in the browser.

const fileField = document.getElementById("page-file");

function tellFinding(name, ...details) {
  const finding = document.querySelector(`template[data-finding=${name}]`).content.cloneNode(true);
  finding.firstElementChild.append(...details);
  document.querySelector(".finding").replaceChildren(finding);
}

async function checksumOf(file) {
  const digest = await crypto.subtle.digest("SHA-256", await file.arrayBuffer());
  return [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function checkFile() {
  const [file] = fileField.files;
  document.querySelector(".finding").replaceChildren();
  if (!file) return;
  const checksum = await checksumOf(file).catch(() => null);
  // The answer for a large file must not land beside the name of one chosen after it.
  if (file !== fileField.files[0]) return;
  if (!checksum) return tellFinding("unreadable");
  const sum = element("code", {}, checksum);
  const listed = document.querySelector(`li[data-sum="${checksum}"]`);
  if (listed) tellFinding(listed.dataset.standing, listed.firstElementChild.cloneNode(true), sum);
  else tellFinding("unknown", sum);
}

if (fileField && !globalThis.crypto?.subtle) {
  fileField.disabled = true;
  tellFinding("unavailable");
} else {
  fileField?.addEventListener("change", checkFile);
}
