import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sqgv import Case, InputError, check, load_case, save_case
from tests.cases import PISTON, glands

STORED = Path(__file__).parent.parent / "stored"
TEXT = """# Actuator, sheet 2
type = "piston"
ring = "214"  # MS28775
bore = [1.241, 1.243]  # honed
piston = "1.238/1.239"
groove = "0.998 ±0.001"
runout = 0.003
width = [0.188, 0.198]
"""


def written(text, encoding="utf-8"):
    Path("case.toml").write_bytes(text.encode(encoding))
    return Path("case.toml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_files_as_notepad_saves_them(encoding):
    assert load_case(written(TEXT.replace("\n", "\r\n"), encoding)) == Case(**PISTON)


def test_invisible_characters_do_not_matter():
    text = TEXT.replace(" = ", "\xa0=\xa0").replace("\n", "\r") + "\x1a"
    assert load_case(written(text)) == Case(**PISTON)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("bore = .610", 'line 1, bore = .610: write bore = ".610"'),
        ("bore = [.61, .62]", "write bore = [0.61, 0.62]"),
        ("type = “piston”", "straight quotes"),
        (TEXT + "runout = 1", "runout is given twice"),
        (TEXT + "widht = 1", "case.toml: widht: is not a case key; the nearest is width"),
        ("a = " + "[" * 5000, "nested too deeply"),
        ("#" * 1_000_001, "limit of 1 MB"),
        ("PK\3\4\0\0", "not a text file"),
        ("", "type: is missing"),
    ],
    ids=lambda text: text[:20].strip("\0"),
)
def test_bad_files(text, cause):
    with pytest.raises(InputError) as refusal:
        load_case(written(text))
    assert cause in str(refusal.value)


def test_saving_keeps_comments_and_spellings():
    path = written(TEXT)
    save_case(load_case(path).replace(bore=[1.241, 1.244]), path, overwrite=True)
    assert path.read_text("utf-8") == TEXT.replace("1.243]", "1.244]")


def test_a_new_key_does_not_land_in_the_criteria_table():
    path = written(TEXT + "\n[criteria]\nfill_max = 80  # our rule\nsqueeze_max = 20\n")
    case = load_case(path).replace(pressure=100, bore=None, criteria={"fill_max": 81})
    save_case(case, path, overwrite=True)
    assert load_case(path) == case
    assert all(comment in path.read_text("utf-8") for comment in ("our rule", "honed"))


def test_overwriting_a_file_that_is_no_case_gives_a_clean_one():
    save_case(Case(**PISTON), written("widht = 1"), overwrite=True)
    assert load_case("case.toml") == Case(**PISTON)


def test_saving_does_not_replace_a_file_unasked():
    with pytest.raises(InputError, match="exists"):
        save_case(Case(**PISTON), written("mine"))
    assert Path("case.toml").read_text() == "mine"


@given(glands(), st.text(st.characters(codec="utf-8")))
def test_a_saved_case_loads_equal(keys, name):
    case = Case(**keys, name=name)
    save_case(case, "saved.toml", overwrite=True)
    assert load_case("saved.toml") == case
    assert Case(**check(case).to_dict()["case"]) == case


def test_a_format_1_case_still_opens():
    case = load_case(STORED / "format-1.toml")
    assert case.to_dict().keys() >= tomllib.loads(
        (STORED / "format-1.toml").read_text("utf-8")
    ).keys() - {"format"}
    # ARP4727 Figure 3, and 0.001 of a gland of 0.128276 for the special part.
    assert round(check(case).fill_max, 2) == round(86.8168 + 0.1 / 0.128276, 2)
