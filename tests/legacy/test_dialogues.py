from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sqgv.errors import InputError
from sqgv.legacy.pages import Step
from sqgv.legacy.plain import page_lines
from tests.support import GV, SQ, dialogue, entry


@pytest.mark.parametrize(
    ("program", "answers", "step", "sheet"),
    [
        ("sq", ["x"], Step.VARIABLES, 0),
        ("sq", ["v", "c"], Step.VARIABLES, 1),
        ("sq", ["v", "c", "r"], Step.VARIABLES, 0),
        ("sq", ["v", "q"], Step.MENU, 0),
        ("sq", ["c", "9"], Step.DEFAULTS, 0),
        ("sq", ["q"], Step.DONE, 0),
        ("sq", [*entry(SQ), "a"], Step.MENU, 0),
        ("sq", [*entry(SQ), "99"], Step.REVIEW, 0),
        ("sq", [*entry(SQ), "n", "r"], Step.REVIEW, 0),
        ("sq", [*entry(SQ), "n", "p", "what"], Step.AGAIN, 0),
        ("sq", [*entry(SQ, i4=".7"), "n"], Step.AGAIN, 0),
        ("gv", ["x"], Step.ENTRY, 0),
        ("gv", [*entry(GV), "0", "215"], Step.REVIEW, 1),
        ("gv", [*entry(GV), "what"], Step.REVIEW, 1),
        ("gv", [*entry(GV), "2", ".3"], Step.REVIEW, 0),
        ("gv", [*entry(GV), "1", "p"], Step.ENTRY, 0),
        ("gv", [*entry(GV), "n", "n", "", "p"], Step.RESULTS, 0),
    ],
)
def test_where_the_keys_lead(program, answers, step, sheet):
    talk = dialogue(program, *answers)
    assert (talk.step, talk.sheet) == (step, sheet)


def test_inch_and_mm_defaults_stay_in_step():
    assert dialogue("sq", "C", "1", ".01").defaults[:2] == (0.01, 0.254)
    assert dialogue("sq", "C", "2", ".508").defaults[:2] == (0.02, 0.508)


def test_an_unknown_type_is_asked_again():
    talk = dialogue("sq", "R", "214")
    with pytest.raises(InputError, match="R or P"):
        talk.answer("X")
    assert talk.page.prompt.item == 1


def test_no_backup_volume_is_left_over():
    talk = dialogue("gv", *entry(GV), "N", "N", "", "R", "N", "16", "0", "N")
    assert talk.run.backup == (0, 0)
    talk.back()
    talk.answer("N")
    assert [choice.key for choice in talk.page.choices] == ["16", "27", "28", "29"]


@pytest.mark.parametrize(
    ("program", "answers", "items"),
    [
        ("sq", [*entry(SQ, i2="0"), "N"], {2}),
        ("sq", [*entry(SQ, i4=""), "N"], {4}),
        ("sq", [*entry(SQ, i12="-.003"), "N"], {12}),
        ("sq", [*entry(SQ, i11="1.241"), "N"], {8, 9, 10, 11}),
        ("gv", [*entry(GV, i9=".2"), "N", "N"], {2, 3, 8, 9}),
        ("gv", [*entry(GV, i7="90"), "N", "N"], {6, 7}),
        ("gv", [*entry(GV, i26="0"), "N", "N"], {25, 26}),
    ],
)
def test_impossible_geometry_goes_back_to_review(program, answers, items):
    talk = dialogue(program, *answers)
    assert (talk.step, talk.run) == (Step.REVIEW, None)
    assert set(talk.faults[0].items) == items
    assert talk.entries.texts["comment"].startswith("Example")


NUMBERS = st.sampled_from(["", "0", "-1", "1e-9", "1e9", "90", "89.9999999", "180", ".1", "1", "2"])
NUMBERS |= st.floats(-2, 2).map("{:.4f}".format)
ANSWERS = st.sampled_from("RQCVNAPYrpn") | st.integers(0, 30).map(str) | NUMBERS | st.text()


def survives(talk, answers):
    for answer in answers:
        before = talk.page
        try:
            talk.back() if answer is None else talk.answer(answer)
        except InputError:
            assert talk.page == before
        page_lines(talk)
        assert "nan" not in (talk.printout() or "").partition("*" * 80)[2]


@settings(max_examples=200)
@given(st.sampled_from(["sq", "gv"]), st.booleans(), st.lists(ANSWERS | st.none(), max_size=60))
def test_no_sequence_of_answers_crashes(program, entered, answers):
    survives(dialogue(program, *(entry(SQ if program == "sq" else GV) if entered else [])), answers)


@settings(max_examples=500)
@given(st.sampled_from(["sq", "gv"]), st.dictionaries(st.integers(2, 28), NUMBERS, max_size=5))
def test_no_geometry_crashes(program, changes):
    talk = dialogue(program, *entry(SQ if program == "sq" else GV))
    for number in changes.keys() & talk.items.keys():
        with suppress(InputError):
            talk.items[number].store(talk.entries, changes[number])
    survives(talk, ["N", "N", "", "P"])
    assert talk.run or talk.faults
