"""Driving the built page in a real browser, from file://."""

import time
from base64 import b64encode
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from sqgv.reporting.pdf import browsers

PATIENCE = 60  # seconds
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
_DROP = """([name, data]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(data), c => c.charCodeAt(0))], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@contextmanager
def browser(*options):
    with sync_playwright() as playwright:
        program = next(browsers())
        yield playwright.chromium.launch(executable_path=program, args=[*_QUIET, *options])


class Tab:
    def __init__(self, context, path):
        self.page = context.new_page()
        self.requests, self.errors = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", lambda said: said.type == "error" and self.errors.append(said.text))
        self.page.goto(Path(path).as_uri())

    @property
    def text(self):
        """As the document has it, and so as the browser's Find sees it."""
        return self.page.inner_text(".xterm-rows").replace("\xa0", " ")

    @property
    def words(self):
        return " ".join(self.text.split())

    def until(self, done, what="it"):
        deadline = time.monotonic() + PATIENCE
        while not done():
            assert time.monotonic() < deadline, (what, self.text, self.errors)
            self.page.wait_for_timeout(20)

    def wait_for(self, words):
        self.until(lambda: words in self.words, words)

    def resize(self, width, height):
        self.page.set_viewport_size({"width": width, "height": height})

    def answer(self, *answers):
        self.page.keyboard.type("".join(f"{answer}\n" for answer in answers))

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def downloaded(self, *answers):
        """The name and the bytes of the file that these answers give."""
        with self.page.expect_download(timeout=1000 * PATIENCE) as download:
            self.answer(*answers)
        return download.value.suggested_filename, Path(download.value.path()).read_bytes()

    def drop(self, name, data):
        self.page.evaluate(_DROP, [name, b64encode(data).decode()])

    def place_of(self, text):
        """In pixels, the first character of the first place where the screen shows `text`."""
        rows = self.page.locator(".xterm-rows > div").all_inner_texts()
        y, row = next((y, r) for y, r in enumerate(rows) if text in r.replace("\xa0", " "))
        box = self.page.locator(".xterm-screen").bounding_box()
        x = (row.replace("\xa0", " ").index(text) + 0.3) / self.page.evaluate("terminal.cols")
        return box["x"] + x * box["width"], box["y"] + (y + 0.5) / len(rows) * box["height"]
