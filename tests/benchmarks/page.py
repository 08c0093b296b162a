"""The one-file page in a browser, against the app in a terminal of the same size."""

import statistics
import time

from sqgv.portable.page import build_page
from tests.benchmarks.screens import KEYS, SHOWS, TO_THE_BORE, until, workbench_key
from tests.benchmarks.timing import SQGV, medians, report
from tests.portable.tab import Tab, browser

# As natively, from the key until the terminal has been sent what it changes.
_LATENCY = """([key, text]) => new Promise(resolve => {
    const write = host.write, start = performance.now();
    host.write = data => {
        write(data);
        if (data.includes(text)) {
            host.write = write;
            resolve((performance.now() - start) / 1000);
        }
    };
    terminal.input(key);
})"""


def page(folder):
    path = folder / "sqgv.html"
    build_page(path, lambda step: None)
    report("the page / 20 MB", path.stat().st_size / 1e6, 20, most=1, unit="MB")
    with browser() as running:

        def first_frame():
            with running.new_context() as context:
                start = time.perf_counter()
                Tab(context, path).wait_for("CHOICE?")
                return time.perf_counter() - start

        tab = Tab(running.new_context(), path)
        tab.answer("d")
        tab.page.evaluate("keys => terminal.input(keys)", TO_THE_BORE)
        tab.wait_for("modified")
        size = tab.page.evaluate("[terminal.cols, terminal.rows]")
        times = []
        for key, text in [*zip(KEYS, SHOWS, strict=True)] * 30:
            tab.page.wait_for_timeout(50)
            times.append(tab.page.evaluate(_LATENCY, [key, text]))
        tab.page.context.close()
        report(
            "a key in the page / natively", statistics.median(times), workbench_key(size), most=2
        )

        frames = medians(first_frame, lambda: until("CHOICE?", SQGV, size=size), runs=5)
        report("the page's first frame / the native one", *frames, most=15, unit="s")
