import re
from pathlib import Path

import pytest

from sqgv.checking.rules.table import RULES
from sqgv.cli.port import legacy_options
from sqgv.tui.start import StartScreen
from tests import tutorial
from tests.rule_tables import MANUAL, up_to_date
from tests.support import sqgv
from tests.tui.driver import driving


def test_the_manuals_tables_are_those_of_the_rules():
    """If not, run `python -m tests.rule_tables`."""
    manual = MANUAL.read_text("utf-8")
    assert manual == up_to_date(manual)


def test_every_rule_states_its_limit():
    assert [rule.id for rule in RULES if not rule.limit] == []


def test_the_tutorial_does_what_it_says():
    pytest.importorskip("ezdxf")
    with driving(StartScreen(legacy_options())) as app:
        for kind, text in tutorial.steps():
            if kind == "answer":
                app.answer(text)
                assert app.app.return_code == 0 or not app.app.top.refused, text
            elif kind == "shown":
                assert text in app.words
        assert app.app.return_code == 0
    written = [f"piston-32x4{end}" for end in ("-measured.html", ".dxf", ".html", ".toml")]
    assert sorted(path.name for path in Path().iterdir()) == ["SQOUT.TXT", *written]
    for arguments, lines in tutorial.commands():
        printed = sqgv(*arguments).out.splitlines()
        assert lines
        assert [line for line in lines if line not in printed] == []


def test_every_link_leads_somewhere():
    root = MANUAL.parent.parent
    for page in (root / "README.md", *root.glob("docs/*.md")):
        for name, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / name if name else page
            assert target.exists(), (page.name, name)
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
                anchors = [
                    re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings
                ]
                assert anchor in anchors, (page.name, name, anchor)
