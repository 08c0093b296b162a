// The terminal, and all that the user does in it. Python takes those things strictly in order.
"use strict";

const element = (id) => document.getElementById(id);
const LEAST = { cols: 80, rows: 24 };
const terminal = new Terminal({
  fontFamily: '"Cascadia Mono", Consolas, "DejaVu Sans Mono", Menlo, monospace',
  scrollback: 0,
  theme: { background: "#121212" },
});
const fitter = new FitAddon.FitAddon();
terminal.loadAddon(fitter);
terminal.open(element("terminal"));

// What comes before Python has started waits here.
const input = {
  waiting: [],
  session: null,
  send(method, ...values) {
    if (this.session) this.session[method](...values);
    else this.waiting.push([method, ...values]);
  },
  connect(session) {
    this.session = session;
    for (const each of this.waiting.splice(0)) this.send(...each);
  },
};

// A small window gets smaller letters, and not a screen that is cut off.
function fit() {
  for (let size = 16; size >= 9; size--) {
    terminal.options.fontSize = size;
    fitter.fit();
    if (terminal.cols >= LEAST.cols && terminal.rows >= LEAST.rows) break;
  }
}
fit();
new ResizeObserver(fit).observe(element("terminal"));
terminal.onResize(({ cols, rows }) => input.send("resize", cols, rows));
terminal.onData((keys) => input.send("keys", keys));

// These keys do what they do on any page: find, paste, copy a selection, zoom and full screen.
terminal.attachCustomKeyEventHandler((event) => {
  const withCtrl = (event.ctrlKey || event.metaKey) && !event.altKey;
  const key = event.key.toLowerCase();
  const isTheBrowsers =
    ["F11", "F12"].includes(event.key) ||
    (event.shiftKey && event.key === "Insert") ||
    (withCtrl && ["f", "v", "+", "-", "=", "0"].includes(key)) ||
    (withCtrl && key === "c" && terminal.hasSelection());
  return !isTheBrowsers;
});

// A paste goes to Python as text, so that nothing in it is read as a key.
addEventListener(
  "paste",
  (event) => {
    event.preventDefault();
    event.stopPropagation();
    input.send("paste", event.clipboardData.getData("text/plain"));
  },
  true,
);

// The terminal's own mouse mode would take dragging too, and then text could not be selected.
function cellAt(event) {
  const screen = terminal.element.querySelector(".xterm-screen").getBoundingClientRect();
  return [
    Math.floor(((event.clientX - screen.left) / screen.width) * terminal.cols),
    Math.floor(((event.clientY - screen.top) / screen.height) * terminal.rows),
  ];
}
// The rows are drawn afresh between the press and the release, so the browser sees no click.
let pressedAt = null;
element("terminal").addEventListener("mousedown", (event) => (pressedAt = cellAt(event)), true);
addEventListener("mouseup", (event) => {
  const [pressed, released] = [pressedAt, cellAt(event)];
  pressedAt = null;
  if (event.button === 0 && `${pressed}` === `${released}` && !terminal.hasSelection()) {
    input.send("click", ...released);
  }
});
let rolled = 0;
terminal.attachCustomWheelEventHandler((event) => {
  if (event.ctrlKey) return false; // that is the browser's zoom
  rolled += event.deltaMode ? 40 * event.deltaY : event.deltaY;
  for (; Math.abs(rolled) >= 50; rolled -= 50 * Math.sign(rolled)) {
    input.send("scroll", ...cellAt(event), rolled > 0);
  }
  return false;
});

element("show-licences").addEventListener("click", () => element("licences").showModal());
element("licences").addEventListener("close", () => terminal.focus());
addEventListener("click", () => element("licences").open || terminal.focus());
addEventListener("focus", () => element("licences").open || terminal.focus());
terminal.focus();
