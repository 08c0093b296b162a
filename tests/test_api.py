"""The public API: plain data, declared fields, and the same answers as the commands."""

import copy
import json
import math
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import pytest

import sqgv
from sqgv import Case, CaseError, NoFitError, Result, Status, check, save_case, standard_case
from sqgv.case.fields import KEYS
from sqgv.reporting.page import report_html
from sqgv.standards.quantities import NOMINALS, RESULTS
from tests import support
from tests.cases import PISTON
from tests.checking.published import typed

CASES = [
    standard_case(214, "piston"),
    standard_case("006", "rod", pressure=3000, temp_max=300, seal_material="nitrile"),
    standard_case("20x2.5", "piston", units="mm", bore="24 H8", criteria={"squeeze_max": 20}),
    Case(**PISTON | {"piston": None, "width": 0.12}),
    Case(**typed("014", "rod", "as4716") | {"groove": [0.602, 0.604]}),  # not by its label
]


def pickled(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("copied", [copy.copy, copy.deepcopy, pickled])
@pytest.mark.parametrize("case", CASES)
def test_a_copy_is_the_same(case, copied):
    result, expected = copied(check(case)), check(case)
    assert (result, hash(result), result.to_dict()) == (
        expected,
        hash(expected),
        expected.to_dict(),
    )
    assert report_html(result) == report_html(expected)
    assert (copied(case), hash(copied(case))) == (case, hash(case))
    assert check(copied(case)).to_dict() == expected.to_dict()


def test_cases_can_be_checked_in_other_processes():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        results = list(pool.map(check, CASES))
    assert [result.to_dict() for result in results] == [check(case).to_dict() for case in CASES]


def test_a_case_does_not_change():
    limits = {"squeeze_max": 15}
    case = standard_case(214, "piston", criteria=limits)
    limits["squeeze_max"] = 50
    with pytest.raises(TypeError, match="replace"):
        case.criteria["squeeze_max"] = 50
    with pytest.raises(TypeError, match="replace"):
        case.criteria.clear()
    with pytest.raises(AttributeError, match="replace"):
        case.bore = 2
    with pytest.raises(AttributeError, match="replace"):
        del case.bore
    assert case.criteria == {"squeeze_max": 15}
    assert check(case.replace(criteria=case.criteria | {"squeeze_max": 50})).status == "ok"


def test_a_status_is_a_type_and_a_string():
    status = check(CASES[0]).status
    assert status is Status.OK
    assert (status, f"{status}", repr(status), {"ok": 1}[status]) == ("ok", "ok", "'ok'", 1)


def types_in(data):
    inside = data.values() if type(data) is dict else data if type(data) is list else ()
    return {type(data)}.union(*map(types_in, inside))


def test_to_dict_holds_only_pythons_own_types():
    case = Case(**PISTON | {"bore": [1.241, 1.244]})
    for found in (check(case), sqgv.size(case), sqgv.find(case), sqgv.limits(case)):
        assert types_in(found.to_dict()) <= {dict, list, str, int, float, bool, type(None)}


def test_every_field_is_declared():
    assert set(KEYS) <= set(dir(Case))
    assert {*RESULTS, *NOMINALS} <= set(dir(Result))


def test_mypy_knows_the_fields():
    pytest.importorskip("mypy")
    Path("use.py").write_text(
        "import sqgv\n"
        "result = sqgv.check(sqgv.Case(type='rod', ring=214, rod='1.0/1.002', format=1))\n"
        "least: float | None = result.squeeze_min\n"
        "result.sqeeze_min\n"
        "sqgv.Case(widht=1)\n"
        "bore: sqgv.Limits | None = result.case.bore\n"
        "rod: str = result.case.rod\n"
    )
    Path("mypy.ini").write_text(f"[mypy]\nmypy_path = {Path(sqgv.__file__).parents[1]}\n")
    command = [sys.executable, "-m", "mypy", "--follow-imports=silent", "use.py"]
    said = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    assert [line.split(":")[1] for line in said.splitlines() if ": error:" in line] == [
        "4",
        "5",
        "7",
    ]


def test_each_public_name_is_that_thing():
    assert [getattr(sqgv, name).__name__ for name in sqgv.__all__] == sqgv.__all__


@pytest.mark.parametrize("command", ["size", "find", "limits", "limits --vary bore"])
def test_each_function_gives_what_its_command_does(command):
    case = Case(type="piston", bore=[1.25, 1.252]) if command == "size" else CASES[0]
    save_case(case, "a.toml")
    name, *options = command.split()
    printed = json.loads(support.sqgv(name, "a.toml", "--json", *options).out)
    assert getattr(sqgv, name)(case, *options[1:]).to_dict() == printed


def test_size_says_why_nothing_fits():
    with pytest.raises(NoFitError, match="No groove meets") as refusal:
        sqgv.size(Case(type="piston", ring=214, bore=1.5, criteria="as4716"))
    assert pickled(refusal.value).nearest.stretch_max > 5


def test_report_is_the_commands_page():
    save_case(CASES[1], "a.toml")
    support.sqgv("check", "a.toml", "--report", "a.html")
    page = sqgv.report(CASES[1], "b.html")
    assert page == Path("b.html").read_text("utf-8")
    assert page.replace("none; the case was not saved", "a.toml") == Path("a.html").read_text(
        "utf-8"
    )


def test_repr_says_when_a_check_is_partial():
    assert repr(check(CASES[0])) == "<Result ok, 0 finding(s)>"
    assert (
        repr(check(Case(**PISTON | {"width": None}))) == "<Result ok, partly checked, 0 finding(s)>"
    )


def test_a_notebook_shows_the_section_and_the_results():
    html = check(standard_case(214, "piston", name="<script>"))._repr_html_()
    assert '<svg class="section"' in html
    assert "0.0054 to 0.0243" in html  # AS4716 Table 1A
    assert "Checked at room temperature only" in html
    assert "<script>" not in html


def test_numpy_numbers_are_numbers():
    np = pytest.importorskip("numpy")
    keys = {"ring": np.int64(214), "bore": np.array([1.241, 1.243], np.float32)}
    keys |= {"runout": np.float32(0.003), "groove": (np.float64(0.997), np.float32(0.999))}
    case = Case(**PISTON | keys, backups=np.int8(0), criteria={"fill_max": np.int32(80)})
    assert case == Case(**PISTON, backups=0, criteria={"fill_max": 80})
    with pytest.raises(CaseError, match="not a number"):
        Case(**PISTON | {"runout": np.True_})


def test_an_empty_cell_is_a_key_left_out():
    empty = dict.fromkeys(("depth", "name", "units", "standard", "temp_max"), math.nan)
    assert Case(**PISTON, **empty, cap=[math.nan, math.nan]) == Case(**PISTON)
    assert standard_case(214.0, "piston", **empty) == CASES[0]
    with pytest.raises(CaseError, match="'nan' is not a number"):
        Case(**PISTON | {"bore": [1.241, math.nan]})


@pytest.mark.parametrize("line", ["bore = nan", "pressure = -nan", "bore = [nan, nan]"])
def test_nan_in_a_file_is_refused(line):
    Path("a.toml").write_text(f'type = "piston"\nring = 214\nstandard = "as4716"\n{line}\n')
    with pytest.raises(CaseError, match="nan' is not a"):
        sqgv.load_case("a.toml")
