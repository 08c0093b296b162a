"""One gland has one verdict: in either units, and never a worse one for better results."""

from itertools import permutations
from random import Random

import pytest

from sqgv import Case, CaseError, check
from sqgv.checking.result import workings
from sqgv.checking.worst_case import nominal_fit
from sqgv.standards.quantities import DEFLECTION, FILL, FIT, RESULTS, Condition, least, most
from tests.checking.published import DETAILS, SIZES, STEEL, any_published, converted_keys, shifted

SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.sweep) for seed in (1, 2, 3))]


def any_duty(rng):
    """A published gland's keys, with a ring and a duty that may or may not be its own."""
    keys, standard, service = any_published(rng)
    keys |= rng.choice([{}, {"service": service}, {"service": "static"}, {"service": "vacuum"}])
    keys |= rng.choice(
        [{}] * 6 + [{"standard": standard}, {"criteria": "general"}, {"criteria": standard}]
    )
    temperatures = {
        "temp_min": f"{rng.choice([-65, -40, 0])} F",
        "temp_max": f"{rng.choice([200, 275, 300])} F",
    }
    keys |= rng.choice([{}, {}, STEEL | temperatures, STEEL | temperatures | {"free_swell": 8}])
    keys |= rng.choice([{}, {}, {"pressure": f"{rng.choice([100, 1500, 3000])} psi"}])
    if rng.random() < 0.25 and "standard" not in keys:  # a ring by its limits, listed or not
        case, scale = (
            Case(type="rod", units=keys["units"], ring=keys["ring"]),
            rng.choice([1, 1.02]),
        )
        sizes = {
            key: [round(scale * end, 5) for end in getattr(case, key)]
            for key in ("ring_id", "ring_section")
        }
        keys |= {"ring": None} | sizes
    return keys


def strayed(keys, rng):
    """With some of its dimensions moved, and some details left out."""
    for key in rng.sample([key for key in SIZES if key in keys], rng.randint(0, 2)):
        by = round(rng.choice([0.0003, 0.003, 0.02]) * rng.uniform(-1, 1), 4)
        keys = shifted(keys, key, by, by)
    return keys | {key: None for key in DETAILS if rng.random() < 0.2 and "mouth_width" not in keys}


def tightened(keys, rng):
    """With some of its tolerances halved, or closed on one of their ends."""
    for key in (key for key in SIZES if key in keys and rng.random() < 0.6):
        low, high = keys[key]
        middle = (low + high) / 2
        keys = keys | {key: rng.choice([[low, middle], [middle, high], [middle, middle]])}
    return keys


def checked(keys):
    try:
        return check(Case(**keys))
    except CaseError:
        return None


@pytest.mark.parametrize("seed", SEEDS)
def test_a_gland_converted_exactly_has_the_same_findings(seed):
    rng, flagged = Random(seed), 0
    for _ in range(1000 if seed else 150):
        keys = strayed(any_duty(rng), rng)
        if "face" not in keys["type"] and rng.random() < 0.2:
            keys = shifted(keys, "width", 0.05, 0.05) | {"backups": 1}
        if (ours := checked(keys)) is None:
            continue
        theirs = check(Case(**converted_keys(keys)))
        findings = [
            [(f.key, f.status) for f in workings(each).plain_findings] for each in (ours, theirs)
        ]
        assert (findings[0], ours.case.criteria) == (findings[1], theirs.case.criteria), keys
        for key, measure in RESULTS.items():
            value = getattr(ours, key)
            value = value and measure.quantity.unit.converted(
                value, ours.case.units, theirs.case.units
            )
            assert getattr(theirs, key) == pytest.approx(value, abs=1e-7), (key, keys)
        flagged += bool(findings[0])
    assert flagged > 50


def scores(result):
    """Each result and each other thing that is judged, signed so that less is better."""
    gland, case = workings(result).gland, result.case
    found = {
        key: value * key.end.sign for key, value in gland.found.items() if key.quantity is not FIT
    }
    for is_squeezed in (False, True) if "face" in case.type else ():
        fit = nominal_fit(case, is_squeezed)
        found |= {(is_squeezed, 1): max(fit, 0), (is_squeezed, -1): max(-fit, 0)}
    found |= {
        key: value for key, value in workings(result).nominals.items() if key.quantity is FILL
    }
    # Nothing limits these ends.
    return {key: value for key, value in found.items() if key not in UNLIMITED}


UNLIMITED = {
    end(quantity, at) for end, quantity in ((least, FILL), (most, DEFLECTION)) for at in Condition
}


@pytest.mark.parametrize("seed", SEEDS)
def test_better_results_never_earn_a_worse_verdict(seed):
    rng, compared = Random(seed), 0
    for _ in range(120 if seed else 25):
        duty = any_duty(rng)
        glands = [strayed(duty, rng) for _ in range(6)]
        glands += [tightened(rng.choice(glands), rng) for _ in range(10)]
        results = [(result, scores(result)) for keys in glands if (result := checked(keys))]
        for (one, ours), (other, theirs) in permutations(results, 2):
            is_no_worse = ours.keys() == theirs.keys() and all(
                ours[key] <= theirs[key] for key in ours
            )
            if is_no_worse and hardware_faults(one) <= hardware_faults(other):
                assert one.status.severity <= other.status.severity, (one.case, other.case)
                compared += one.status != other.status
    assert compared > (100 if seed else 10)


def hardware_faults(result):
    """Those that no result shows, such as parts that bind."""
    return {(each.id, each.status) for each in workings(result).failures if not each.measure}
