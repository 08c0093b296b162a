// Unpacking what the page carries, and starting Python on it.
"use strict";

const NOWHERE = "sqgv:///"; // Pyodide's loader wants a place to fetch from; it is answered here
const STEPS = 5;

async function step(number, text) {
  element("step").textContent = text;
  Object.assign(element("progress"), { hidden: false, max: STEPS, value: number });
  await new Promise((resume) => setTimeout(resume)); // so that the browser can show it
}

function stop(text) {
  element("step").textContent = text;
  element("progress").hidden = true;
  element("cover").hidden = false;
}

async function unpacked(name) {
  const text = element(name).textContent;
  element(name).remove();
  const bytes = Uint8Array.fromBase64?.(text) ?? fromBase64(text);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function fromBase64(text) {
  const letters = atob(text);
  const bytes = new Uint8Array(letters.length);
  for (let n = 0; n < letters.length; n++) bytes[n] = letters.charCodeAt(n);
  return bytes;
}

async function imported(name) {
  const module = new Blob([await unpacked(name)], { type: "text/javascript" });
  return import(URL.createObjectURL(module));
}

async function start() {
  await step(2, "Unpacking…");
  const carried = Object.fromEntries(
    ["pyodide.asm.wasm", "python_stdlib.zip", "libraries.zip", "app.zip", "pyodide-lock.json"].map(
      (name) => [name, unpacked(name)],
    ),
  );
  const [loader, runtime] = await Promise.all(["pyodide.mjs", "pyodide.asm.mjs"].map(imported));
  globalThis.fetch = async (address) => {
    const bytes = await carried[`${address}`.split("/").pop()];
    return new Response(bytes, { headers: { "Content-Type": "application/wasm" } });
  };

  await step(3, "Starting Python…");
  const pyodide = await loader.loadPyodide({
    indexURL: NOWHERE,
    packageBaseUrl: NOWHERE,
    lockFileContents: new TextDecoder().decode(await carried["pyodide-lock.json"]),
    createPyodideModule: runtime.default,
    env: { HOME: "/home/pyodide", TERM: "xterm-256color", COLORTERM: "truecolor" },
  });

  await step(4, "Starting sqgv…");
  host.files = pyodide.FS;
  pyodide.FS.writeFile("/libraries.zip", await carried["libraries.zip"]);
  // sqgv's tables are found beside its modules, so it is unpacked.
  pyodide.unpackArchive(await carried["app.zip"], "zip", { extractDir: "/app" });
  pyodide.runPython("import sys; sys.path[:0] = ['/app', '/libraries.zip']");
  await tabs.look();
  const session = pyodide.pyimport("sqgv.portable.in_page.session").Session(host);
  session.resize(terminal.cols, terminal.rows);
  const shown = terminal.onWriteParsed(() => {
    if (terminal.buffer.active.getLine(0).translateToString(true).trim()) {
      element("cover").hidden = true;
      shown.dispose();
    }
  });
  input.connect(session);
  await session.run();
}

if (typeof WebAssembly !== "object") {
  stop(
    "sqgv cannot start, because WebAssembly is switched off in this browser. Edge does that when " +
      "its enhanced security is on. Try another browser, or use sqgv's Windows folder.",
  );
} else if (typeof DecompressionStream !== "function") {
  stop("This browser is too old for sqgv. Try a recent Edge, Chrome or Firefox.");
} else {
  step(1, "Reading the page…");
  addEventListener("DOMContentLoaded", () =>
    start().catch((error) => {
      const cause = `${error}`.trim().split("\n").pop();
      if (input.session) stop(`sqgv has stopped. Reload the page, and it will offer your work. (${cause})`);
      else stop(`sqgv could not start. The file may be damaged, or the browser too old. (${cause})`);
    }),
  );
}
