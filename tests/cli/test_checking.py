import json
from pathlib import Path

import pytest

from sqgv import Case, save_case
from sqgv.legacy.golden import FIGURES
from tests.cases import PISTON
from tests.support import sqgv


@pytest.mark.parametrize(
    "arguments", ["-214 --type piston", "214 --type face-external --units mm"], ids=["in", "mm"]
)
def test_gland_report(arguments, text_snapshot):
    assert sqgv("gland", *arguments.split()).out == text_snapshot


def test_a_saved_gland_checks_the_same():
    made = sqgv("gland", "2-214", "--type", "rod", "--backups", 1, "--save", "a.toml", "--json")
    assert json.loads(sqgv("check", "a.toml", "--json").out).items() <= json.loads(made.out).items()
    assert sqgv("gland", 215, "--type", "rod", "--save", "a.toml").status == 2
    assert sqgv("gland", 215, "--type", "rod", "--save", "a.toml", "--force").status == 0


@pytest.mark.parametrize(
    ("arguments", "status", "text"),
    [
        ("gland 1 --type piston", 1, "lose"),
        ("gland 120 --type piston", 0, "static seals only"),
        ("gland 214 --type face-internal", 0, "is AS6235's own"),
        ("gland 250 --type piston", 2, "-247 and -325"),
        ("gland 250 --type face-internal", 2, "ARP1234 has one"),
        ("gland 214 --type rod --backups 3", 2, "no width"),
        ("check nothing.toml", 2, "cannot read nothing.toml"),
        ("check .", 2, "folder"),
    ],
)
def test_exit_status(arguments, status, text):
    ran = sqgv(*arguments.split())
    assert ran.status == status
    assert text in (ran.err if status == 2 else ran.out)


def test_the_check_fits_one_screen_with_the_verdict_first():
    lines = sqgv("check", Path(__file__).parent.parent / "stored/format-1.toml").out.splitlines()
    assert lines[0].startswith("WARNING")
    assert len(lines) <= 24
    assert max(map(len, lines)) < 80


def test_the_printout_of_a_case_is_the_figure():
    comment = "Example of -214 MIL-G-5514 piston seal squeeze."
    keys = PISTON | {"groove": [0.996, 0.998], "backup_width": 0.12, "comment": comment}
    save_case(Case(**keys), "a.toml")
    differences = FIGURES[0].differences(sqgv("check", "a.toml", "--printout", "sq").out)
    assert [theirs.split()[0] for theirs, _ in differences] == ["Time:"]
    assert "PCT OCCUPANCY" in sqgv("check", "a.toml", "--printout", "gv").out


def test_size_saves_a_complete_case_with_its_comments():
    Path("in.toml").write_text('type = "face-internal"  # cover\nring = 250\nstandard = "as6235"\n')
    sized = json.loads(sqgv("size", "in.toml", "--save", "out.toml", "--json").out)
    assert json.loads(sqgv("check", "out.toml", "--json").out)["case"] == sized["case"]
    assert "# cover" in Path("out.toml").read_text()


@pytest.mark.parametrize(
    ("keys", "status"), [({}, 0), ({"width": None}, 1), ({"bore": [1.241, 1.244]}, 1)]
)
def test_strict(keys, status):
    save_case(Case(**PISTON | keys, criteria="as4716"), "a.toml")
    assert (sqgv("check", "a.toml").status, sqgv("check", "a.toml", "--strict").status) == (
        0,
        status,
    )


def test_the_mark_stands_by_the_end_that_fails():
    save_case(Case(**PISTON, criteria="general"), "a.toml")
    assert "3.97 ! to 16.96\n" in sqgv("check", "a.toml").out
