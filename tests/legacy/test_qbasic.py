"""Expected printouts were written by the listings under QBasic 1.1."""

import os
from pathlib import Path
from random import Random

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from legacy_basic.dialogues import Gland
from sqgv.engine import volume
from sqgv.engine.squeeze import radial_depth
from sqgv.legacy.golden import recordings
from tests.support import GV, SQ, dialogue, entry

LAST_BIT = 2.0**-23
ALL = Path(os.environ.get("SQGV_LEGACY_DIR", "none")).resolve().parent / "recorded/qbasic.jsonl"


@pytest.mark.parametrize("recording", recordings(), ids=lambda recording: recording.name[:40])
def test_the_same_bytes(recording):
    assert recording.regenerate() == recording.printout


@pytest.mark.skipif(not ALL.is_file(), reason="needs recorded/qbasic.jsonl beside the listings")
def test_every_recording():
    assert [r.name for r in recordings(ALL) if r.regenerate() != r.printout] == []


@given(st.integers(0, 10**6))
def test_sq_is_the_engine_within_single_precision(seed):
    run = dialogue("sq", *entry(Gland(Random(seed)).sq_items()), "N").run
    assume(run and [corner.equation for corner in run.corners] == run.exact.equations)
    slack = 4 * LAST_BIT * max(run.entries["bore_high"], run.entries["groove_high"])
    for at, corner in enumerate(run.corners):
        assert corner.deflection == pytest.approx(run.exact.deflection[at], abs=slack)
        assert corner.clearance == pytest.approx(run.exact.clearance[at], abs=slack)
        assert corner.stretch == pytest.approx(run.exact.stretches[at], abs=4 * LAST_BIT)
        percent = 100 * slack / run.entries["ring_section_low"]
        assert corner.squeeze == pytest.approx(run.exact.percent[at], abs=percent)


@given(st.integers(0, 10**6))
def test_gv_is_the_engine_within_single_precision(seed):
    run = dialogue("gv", *entry(Gland(Random(seed)).gv_items()), "N", "N").run
    assume(run and run.entries["wall_angle_low"] >= 0)
    entries, sizes = run.entries, run.entries.limits
    depth = radial_depth(entries.rod, sizes("groove"), sizes(entries.mate))
    profiles = volume.fill_profiles(
        sizes("width"), depth, sizes("wall_angle"), sizes("corner_radius")
    )
    floors = volume.floor_diameters(entries.rod, sizes("groove"))
    rings = volume.ring_volumes(sizes("ring_id"), sizes("ring_section"))
    # The depth is a difference of diameters, and only as precise as they are.
    slack = 4 * LAST_BIT * entries["groove_high"] / depth.low
    for at, corner in enumerate(run.corners):
        gland = volume.gland_volume(profiles[at], floors[at], -1 if entries.rod else 1)
        assert corner.gland == pytest.approx(gland.total, rel=slack)
        assert corner.ring == pytest.approx(rings[at], rel=6 * LAST_BIT)


def test_a_turned_verdict_has_a_notice_with_the_right_one():
    turned = 0
    for recording in recordings():
        if recording.name.startswith("limit: deflection exactly .005"):
            run = dialogue("sq", *recording.answers).run
            wrong = "IS INSUFFICIENT" in recording.printout
            assert any("right verdict is OKAY" in notice for notice in run.notices) == wrong
            assert run.advisories(screen=True)[0].doubted == wrong
            turned += wrong
    assert turned


def test_another_equation_has_a_notice_with_the_right_value():
    recording = next(r for r in recordings() if r.name.endswith("W 4.2"))
    notices = " ".join(dialogue("sq", *recording.answers).run.notices)
    assert "13.98" in recording.printout
    assert "right choice is the hyperbolic equation, which gives a squeeze of 14.75 %" in notices


def test_a_gland_that_single_precision_reduces_to_nothing_is_a_fault():
    diameters = {"i4": "99999999", "i5": "99999999", "i10": "99999998", "i11": "99999998"}
    talk = dialogue("gv", *entry(GV, i8="0", i9="0", **diameters), "N", "N")
    assert "BASIC's arithmetic" in talk.faults[0].cause


def test_basics_type_marks_are_accepted():
    marked = dialogue("sq", *entry(SQ, i2=".135!", i3=".143#"), "N", "P")
    assert marked.printed == dialogue("sq", *entry(SQ), "N", "P").printed
