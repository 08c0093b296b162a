"""Any ring by its code: an AS568 dash number, a JIS size such as P20, or 20x2 in mm."""

from functools import cache, lru_cache
from typing import NamedTuple

from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.errors import InputError
from sqgv.sentences import KeyName, Sentence
from sqgv.standards import as568
from sqgv.standards.as568 import Ring
from sqgv.standards.tables import by_dash, rows

OWN_SIZES = Sentence(KeyName("ring_id"), " and ", KeyName("ring_section"))
THICKEST_INCH_SECTION = 0.75
# What the trade calls each standard section.
NOMINAL_SECTIONS = {
    1 / 32: 0.040,
    3 / 64: 0.050,
    1 / 16: 0.070,
    3 / 32: 0.103,
    1 / 8: 0.139,
    3 / 16: 0.210,
    1 / 4: 0.275,
}


class Listing(NamedTuple):
    """A size in a catalogue, in inches."""

    code: str
    inner_diameter: float
    section: float


def is_metric(code: str) -> bool:
    return not code.isdigit()


def ring_label(code: str) -> str:
    return code if is_metric(code) else f"-{code}"


def ring_publisher(code: str) -> str:
    if not is_metric(code):
        return "AS568"
    return "JIS B 2401" if code[0] in "PG" else "ISO 3601-1"


@cache
def jis_rows() -> dict[str, list[str]]:
    return {row[3]: row for row in rows("metric_rings") if row[3]}


@lru_cache(maxsize=4096)
def ring_in_mm(code: str) -> Ring:
    """With no tolerance listed, a metric ring is ISO 3601-1 class B.

    >>> ring_in_mm("20x2")[1:]
    (Limits(low=19.74, high=20.26), Limits(low=1.92, high=2.08))
    """
    if not is_metric(code):
        return Ring(code, *(size.times(MM_PER_INCH).tidy() for size in as568.ring(code)[1:]))
    if code[0] in "PG":
        row = jis_rows()[code]
        inner, section, inner_tolerance, section_tolerance = map(float, (*row[:2], *row[4:]))
    else:
        inner, section = map(float, code.removesuffix("mm").split("x"))
        inner_tolerance = round(0.009 * inner**0.95 + 0.11, 2)
        section_tolerance = next(
            float(r[2]) for r in rows("ring_section_tolerance") if section <= float(r[1])
        )
    if inner <= inner_tolerance or section <= section_tolerance:
        raise InputError(Sentence(f"{code} is smaller than its tolerance; give ", OWN_SIZES))
    return Ring(
        code,
        Limits(inner - inner_tolerance, inner + inner_tolerance).tidy(),
        Limits(section - section_tolerance, section + section_tolerance).tidy(),
    )


@cache
def inch_catalog() -> list[Listing]:
    return [Listing(dash, float(row[0]), float(row[2])) for dash, row in by_dash("as568").items()]


@cache
def metric_catalog() -> list[Listing]:
    """A size that several series have is listed once."""
    sizes = {
        code or f"{inner}x{section}": (inner, section)
        for inner, section, _, code, *_ in rows("metric_rings")
    }
    return [
        Listing(code, float(inner) / MM_PER_INCH, float(section) / MM_PER_INCH)
        for code, (inner, section) in sizes.items()
    ]


def catalog(units: str) -> list[Listing]:
    """The rings to search; in mm, the metric ones as well."""
    return inch_catalog() + (metric_catalog() if units == "mm" else [])


@lru_cache(maxsize=4096)
def dash_of(inner_diameter: float, section: float) -> str | None:
    """The dash number whose tolerances hold these nominal sizes, in inches."""
    for listed in inch_catalog():
        if abs(listed.inner_diameter - inner_diameter) < 0.2:
            ring = as568.ring(listed.code)
            if ring.inner_diameter.holds(inner_diameter) and ring.section.holds(section):
                return listed.code
    return None


@lru_cache(maxsize=256)
def matching_dash(code: str) -> str | None:
    """The AS568 size that is all but the same as a metric one."""
    inner, section = (size.mid / MM_PER_INCH for size in ring_in_mm(code)[1:])
    dash = dash_of(inner, section)
    return dash if dash and abs(as568.ring(dash).section.mid - section) < 0.002 else None
