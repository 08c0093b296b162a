"""How the results scatter when each size is drawn at random within its tolerance."""

import math
from array import array
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import product
from operator import mul
from random import Random
from typing import Any, NamedTuple

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case
from sqgv.checking.design import design_of, sizes_in_order
from sqgv.checking.limits import LimitTable, first_limit
from sqgv.checking.result import check, workings
from sqgv.checking.verdict import shown_limits
from sqgv.checking.worst_case import middle, one_assembly, swings
from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.notation import quoted
from sqgv.sharing import in_order
from sqgv.standards.quantities import (
    FIT,
    QUANTITIES,
    Condition,
    End,
    Measure,
    Measures,
    ends,
    worse_end,
)
from sqgv.standards.status import Status

DISTRIBUTIONS = ("normal", "uniform")
DEFAULT_SAMPLES, FEWEST_SAMPLES, MOST_SAMPLES = 20_000, 100, 2_000_000
BINS = 240
_BLOCK = 1000  # assemblies; each block has a seed of its own, so the blocks can run anywhere


class Driver(NamedTuple):
    """A tolerance that moves a result."""

    key: str
    share: float  # of the variance


class Past(NamedTuple):
    """The assemblies beyond one limit."""

    end: End
    limit: float
    status: Status
    assemblies: int


class Scatter(NamedTuple):
    """One quantity at one condition. Shares are fractions of 1."""

    measure: Measure
    nominal: float
    mean: float
    sigma: float
    seen: Limits
    past: list[Past]
    count_outside: int | None  # past any limit; None where it has no limit
    share_outside: float | None  # for a count of none, the bound that the sample supports
    drivers: list[Driver]  # the largest first
    span: Limits  # of the histogram: the worst case
    histogram: list[int]


class Spread(NamedTuple):
    """What `spread` found. `results` has a `Scatter` for each quantity, such as "hot_fill"."""

    case: Case
    distribution: str
    samples: int
    seed: int
    results: dict[str, Scatter]

    def share(self, count: int) -> float:
        return _share(count, self.samples)

    @property
    def assumptions(self) -> list[str]:
        drawn = {
            "normal": "Each size is normal about its middle, with its limits at ±3 sigma;"
            " parts beyond them are rejected.",
            "uniform": "Each size is uniform between its limits.",
        }
        said = [drawn[self.distribution], "The sizes are independent of each other."]
        if self.case.type in RADIAL:
            said.append(
                "Deflection and squeeze take the parts fully off centre, by half the"
                " drawn clearance and"
                " half the drawn run-out. They are for the thin side, except against an"
                " upper limit."
            )
        if self.case.free_swell:
            said.append("Cold and hot take the worse of the new and the soaked ring.")
        return [*said, "This does not change the verdict, which is the worst case's."]

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        result = check(self.case)
        return {
            "status": result.status.value,
            "distribution": self.distribution,
            "samples": self.samples,
            "seed": self.seed,
            "results": {stem: self._record(scatter) for stem, scatter in self.results.items()},
            "assumptions": self.assumptions,
            "not_checked": result.not_checked,
        }

    def _record(self, scatter: Scatter) -> dict[str, Any]:
        return {
            "nominal": scatter.nominal,
            "mean": scatter.mean,
            "sigma": scatter.sigma,
            "min": scatter.seen.low,
            "max": scatter.seen.high,
            "share_outside": scatter.share_outside,
            "fewer_than": scatter.count_outside == 0,
            "limits": [
                {
                    "end": end.value,
                    "limit": limit,
                    "status": status.value,
                    "count": count,
                    "share": self.share(count),
                }
                for end, limit, status, count in scatter.past
            ],
            "drivers": [driver._asdict() for driver in scatter.drivers],
        }


def _share(count: int, samples: int) -> float:
    """With none seen, the share is under 3 in `samples`, at 95 % confidence."""
    return (count or 3) / samples


def spread(
    case: Case, distribution: str = "normal", samples: int = DEFAULT_SAMPLES, seed: int = 0
) -> Spread:
    """Draw assemblies and evaluate each as the check does. The same seed gives the same answer."""
    return run_spread(case, distribution, samples, seed)


def run_spread(
    case: Case,
    distribution: str = "normal",
    samples: int = DEFAULT_SAMPLES,
    seed: int = 0,
    track: Callable[[Iterable[Any]], Iterable[Any]] = iter,
    shared: bool = False,
) -> Spread:
    """`track` is given the blocks as they are done, and `shared` uses other processes."""
    if distribution not in DISTRIBUTIONS:
        raise InputError(f"the distribution is normal or uniform, not {quoted(distribution)}")
    if not isinstance(samples, int) or not FEWEST_SAMPLES <= samples <= MOST_SAMPLES:
        raise InputError(
            f"samples must be a whole number from {FEWEST_SAMPLES} to {MOST_SAMPLES:,}"
        )
    tallies = _tallies(case)
    jobs = [
        (f"{seed} {start}", min(_BLOCK, samples - start)) for start in range(0, samples, _BLOCK)
    ]
    draw = partial(_draw_block, case, distribution)
    with closing(in_order(draw, jobs, shared)) as blocks:
        for block in track(blocks):
            for tally in tallies:
                tally.add(block)
    moved = swings(case)
    results = {tally.measure.stem: tally.scatter(samples, moved) for tally in tallies}
    return Spread(case, distribution, samples, seed, results)


def blocks_in(samples: int) -> int:
    return math.ceil(samples / _BLOCK)


def assemblies(case: Case, distribution: str, rng: Random, count: int) -> Iterator[Measures]:
    def normal() -> float:
        while abs(drawn := rng.gauss()) > 3:
            pass
        return drawn / 3

    def uniform() -> float:
        return rng.uniform(-1, 1)

    draw = normal if distribution == "normal" else uniform
    design = design_of(case)
    # A column of sizes for each dimension, and so an assembly in each row.
    columns = {key: [size] * count for key, size in middle(design)._asdict().items()}
    for key, (low, high) in design.tolerances.items():
        if low != high:
            columns[key] = [(low + high) / 2 + (high - low) / 2 * draw() for _ in range(count)]
    rows = zip(*columns.values(), strict=True)
    return (one_assembly(design, sizes_in_order(row)) for row in rows)


Block = dict[Measure, "array[float]"]  # the values of a run of assemblies


def _draw_block(case: Case, distribution: str, job: tuple[str, int]) -> Block:
    seed, count = job
    found = list(assemblies(case, distribution, Random(seed), count))
    return {m: array("d", [each[m] for each in found]) for m in found[0]}


class _Tally:
    """Running totals, so that memory does not grow with the samples."""

    def __init__(
        self, measure: Measure, worst: Measures, nominal: float, limits: LimitTable
    ) -> None:
        self.measure, self.nominal = measure, nominal
        low, high = ends(measure.quantity, measure.condition)
        self.span = Limits(worst.get(low, 0), worst[high])
        self.limits = [
            (end, limit, status)
            for end in (low, high)
            if end in limits and end in worst
            for status in (Status.WARNING, Status.CRITICAL)
            if (limit := first_limit(limits[end], status)) is not None
        ]
        self.counts, self.outside = [0] * len(self.limits), 0
        self.total = self.squares = 0.0
        self.seen = Limits(math.inf, -math.inf)
        self.bins: Counter[int] = Counter()

    def add(self, block: Block) -> None:
        values = block[self.measure]
        # About the nominal, since squares of the values themselves would lose the digits that vary.
        offsets = [value - self.nominal for value in values]
        self.total += math.fsum(offsets)
        self.squares += math.fsum(map(mul, offsets, offsets))
        self.seen = Limits(min(self.seen.low, *values), max(self.seen.high, *values))
        low, per_bin = self.span.low, BINS / (self.span.high - self.span.low or 1)
        self.bins.update([int((value - low) * per_bin) for value in values])
        outside: set[int] = set()
        for n, (end, limit, _) in enumerate(self.limits):
            side = block[end]
            if end.end.is_past(max(side) if end.end is End.MAX else min(side), limit):
                past = {at for at, value in enumerate(side) if end.end.is_past(value, limit)}
                self.counts[n] += len(past)
                outside |= past
        self.outside += len(outside)

    def scatter(self, samples: int, moved: dict[str, Measures]) -> Scatter:
        offset = self.total / samples
        sigma = math.sqrt(max(self.squares - samples * offset**2, 0) / (samples - 1))
        # Every size has the same shape of distribution, so its variance goes as its swing squared.
        squares = {
            key: swing[self.measure] ** 2
            for key, swing in moved.items()
            if swing.get(self.measure, 0) > 1e-9
        }
        drivers = [Driver(key, square / sum(squares.values())) for key, square in squares.items()]
        histogram = [0] * BINS
        for place, count in self.bins.items():
            histogram[min(max(place, 0), BINS - 1)] += count
        return Scatter(
            self.measure,
            self.nominal,
            self.nominal + offset,
            sigma,
            self.seen,
            [
                Past(end.end, limit, status, count)
                for (end, limit, status), count in zip(self.limits, self.counts, strict=True)
            ],
            self.outside if self.limits else None,
            _share(self.outside, samples) if self.limits else None,
            sorted(drivers, key=lambda driver: -driver.share),
            self.span,
            histogram,
        )


def _tallies(case: Case) -> list[_Tally]:
    worked = workings(check(case))
    worst, limits, design = worked.true_measures, shown_limits(worked.gland), worked.gland.design
    at_middle = one_assembly(design, middle(design))
    wanted = (
        worse_end(quantity, condition) for condition, quantity in product(Condition, QUANTITIES)
    )
    return [
        _Tally(measure, worst, at_middle[measure], limits)
        for measure in wanted
        if measure in worst and measure.quantity is not FIT
    ]
