// What Python asks of the browser. in_page/host.py describes each of these.
"use strict";

const MOST_BYTES = 200e6; // of a file that is opened; sqgv's own limits are lower
const KEPT = "sqgv:"; // the start of each name in the browser's storage
const TAB = "sqgv-tab:"; // and of each tab's lock

function notice(text) {
  element("notice").textContent = text;
}

// Each tab holds a lock while it lives, so a draft whose tab has none was left behind.
const tabs = {
  own: crypto.getRandomValues(new Uint32Array(2)).join("-"),
  living: [],
  async look() {
    const held = await navigator.locks?.query().then((locks) => locks.held, () => []);
    tabs.living = (held ?? []).map((lock) => lock.name.replace(TAB, ""));
  },
};
navigator.locks?.request(TAB + tabs.own, () => new Promise(() => {})).catch(() => {});
for (const event of ["storage", "focus"]) addEventListener(event, tabs.look);
setInterval(tabs.look, 1000);

const host = {
  files: null, // Pyodide's
  tab: tabs.own,
  write: (text) => terminal.write(text),
  living_tabs: () => JSON.stringify(tabs.living),

  stored_names() {
    try {
      const names = Object.keys(localStorage).filter((name) => name.startsWith(KEPT));
      return JSON.stringify(names.map((name) => name.slice(KEPT.length)));
    } catch {
      return "[]";
    }
  },
  stored(name) {
    try {
      return localStorage.getItem(KEPT + name) ?? "";
    } catch {
      return "";
    }
  },
  store(name, text) {
    try {
      if (text) localStorage.setItem(KEPT + name, text);
      else localStorage.removeItem(KEPT + name);
      return true;
    } catch {
      return false;
    }
  },

  download(path, name) {
    const link = document.createElement("a");
    const type = "application/octet-stream";
    link.href = URL.createObjectURL(new Blob([host.files.readFile(path)], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  },
  choose_file(endings) {
    Object.assign(element("chooser"), { accept: endings, value: "" }).click();
  },
  copy(text) {
    const failed = () => notice("The browser refused the clipboard, so nothing was copied.");
    notice("");
    if (navigator.clipboard) navigator.clipboard.writeText(text).catch(failed);
    else failed();
  },
};

terminal.onData(() => notice(""));

async function receive(method, files) {
  notice("");
  if (files.length !== 1) return notice("Open one file at a time.");
  const [file] = files;
  if (file.size > MOST_BYTES) return notice(`${file.name} is too large to open.`);
  try {
    input.send(method, file.name, new Uint8Array(await file.arrayBuffer()));
  } catch {
    notice(`${file.name} could not be read. Is it a folder, or open in another program?`);
  }
  terminal.focus();
}
element("chooser").addEventListener("change", (event) => receive("chosen", [...event.target.files]));
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  receive("dropped", [...event.dataTransfer.files]);
});

addEventListener("beforeunload", (event) => {
  if (input.session?.leaving_loses_work()) event.preventDefault();
});
