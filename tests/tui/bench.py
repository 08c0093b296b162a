"""Driving the workbench."""

from sqgv.cli.port import legacy_options
from sqgv.tui.bench.file_commands import opened_bench
from sqgv.tui.bench.workbench import Workbench
from tests.tui.driver import driving


def workbench(path=None, size=(80, 24)):
    return driving(Workbench(opened_bench(path), legacy_options()), size)


def bench(app):
    return next(s for s in app.app.screen_stack if isinstance(s, Workbench)).form.bench


def command(app, words):
    app.press("ctrl+p")
    app.answer(words)


def overtype(app, label, text):
    app.click(label)
    app.answer(text)
