from html.parser import HTMLParser
from pathlib import Path

import pytest

from sqgv import Case, __version__, check, save_case, standard_case
from sqgv.case.keys import TYPES
from sqgv.report.page import report_html
from tests.support import sqgv

HOSTILE = '</title><script>alert(1)</script><img src="x"> & [/a]'


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes |= {name for name, _ in attributes}

    def handle_data(self, text):
        self.text += text


@pytest.mark.parametrize("kind", TYPES)
def test_the_page_is_self_contained_and_text_stays_text(kind):
    keys = {"name": HOSTILE, "comment": HOSTILE, "seal_material": HOSTILE, "seal_cte": 9e-5}
    page = Page(report_html(check(standard_case(214, kind, width=0.14, **keys))))
    assert "svg" in page.tags
    assert not page.tags & {"script", "img", "link"}
    assert not page.attributes & {"src", "href"}
    assert page.text.count(HOSTILE) == 4
    for expected in ("AS568", "given, not AS", "Method", "would meet it", __version__):
        assert expected in page.text


def test_a_partial_case_has_a_report_without_a_section():
    assert "too few dimensions" in report_html(check(Case(type="rod", ring=214, rod=1)))


def test_a_report_never_replaces_the_case():
    save_case(standard_case(214, "rod"), "a.toml")
    assert sqgv("check", "a.toml", "--report", "a.toml").status == 2
    assert sqgv("check", "a.toml", "--report", "a.html").status == 0
    assert Path("a.html").read_text("utf-8").startswith("<!DOCTYPE html>")
