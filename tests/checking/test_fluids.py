"""The screen of an elastomer against a fluid. Ratings are the Parker handbook's, section VII."""

import pytest

from sqgv import Case, check, standard_case
from tests.cases import PISTON


def finding(**keys):
    return next(
        (each for each in check(Case(**PISTON | keys)).findings if each.key == "fluid"), None
    )


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("Hydraulic Oil", "hydraulic oil"),
        ("HLP 46", "hydraulic oil"),
        ("MIL-PRF-5606H", "MIL-H-5606"),
        ("skydrol 500B-4", "Skydrol"),
        ("Jet A", "jet fuel"),
        ("JP-8", "jet fuel"),
        ("DOT 5.1", "brake fluid"),
        # Each of these is, or may be, something else than the listed fluid that it resembles.
        *((other, other) for other in ("DOT 5", "hydraulic fluid", "biodiesel", "water glycol")),
    ],
)
def test_a_fluid_is_known_by_its_usual_names_and_never_guessed(typed, name):
    assert Case(**PISTON, fluid=typed).fluid == name


def test_an_unfit_elastomer_is_critical_and_those_that_suit_are_named():
    found = finding(fluid="Skydrol", seal_material="nitrile")
    assert (found.status, found.value) == ("critical", 4)
    assert found.message.endswith("These suit it: EPDM and FFKM.")


def test_an_elastomer_that_cannot_stand_the_temperatures_is_not_advised():
    keys = {"fluid": "Skydrol", "seal_material": "nitrile"}
    assert finding(**keys, temp_min=-65).message.endswith("These suit it: EPDM.")
    assert finding(**keys, temp_max=400).message.endswith("These suit it: FFKM.")
    assert "ask a supplier" in finding(**keys, temp_min=-65, temp_max=400).message


def test_charts_that_disagree_give_a_warning_that_says_so():
    found = finding(fluid="methanol", seal_material="nitrile")
    assert found.status == "warning"
    assert "one rates it 1 and the other 4" in found.message


def test_the_nitrile_that_as6235_designs_for_is_not_taken_for_the_users_ring():
    result = check(standard_case(214, "face-internal", fluid="Skydrol"))
    assert result.status == "ok"
    assert "the fluid (give seal_material)" in result.not_checked


@pytest.mark.parametrize("ring", ["2-214 N70", "V75-214", "N214"])
def test_a_compounds_code_that_is_not_read_is_said(ring):
    case = Case(**PISTON | {"ring": ring}).replace(fluid="Skydrol")
    assert any(note.startswith(f"Only the size is read from {ring}") for note in check(case).notes)
    assert not any(
        "Only the size" in note for note in check(case.replace(seal_material="epdm")).notes
    )
