"""A case and its result arranged for reading, alike on a terminal, a screen and a page."""

from typing import TYPE_CHECKING, NamedTuple

from sqgv.design.case import (
    Case,
    given_keys,
    ring_dimensions,
    standard_dimensions,
    used_keys,
    variant,
)
from sqgv.design.dimensions import limits_text
from sqgv.design.findings import STATUSES, bands, places_of, unit_of
from sqgv.design.keys import KEYS, RADIAL, converted, converted_limits, unit_name
from sqgv.design.measure import base_criteria
from sqgv.design.result import Result, measures
from sqgv.design.values import Value
from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.notation import number_text
from sqgv.standards import as6235
from sqgv.standards.catalog import STANDARDS
from sqgv.standards.criteria import Band

if TYPE_CHECKING:
    from sqgv.design.outline import Outline

TYPE_NAMES = {
    "piston": "piston gland",
    "rod": "rod gland",
    "face-internal": "face gland, internal pressure",
    "face-external": "face gland, external pressure",
}
MARKS = {"ok": "", "warning": "!", "critical": "!!"}
_NO_BAND = Band(None, None, "")
_QUANTITIES = {
    "deflection": "Deflection",
    "squeeze": "Squeeze",
    "centered_squeeze": "Centred squeeze",
    "stretch": "Stretch",
    "fit": "Nominal fit",
    "fill": "Fill",
}


class Range(NamedTuple):
    """One quantity at one condition."""

    label: str
    unit: str
    values: Limits
    places: int
    status: str
    lower: Band
    upper: Band

    @property
    def text(self) -> str:
        low, high = (f"{end:.{self.places}f}" for end in self.values)
        return low if low == high else f"{low} to {high}"

    @property
    def edges(self) -> list[float]:
        return [edge for edge in (*self.lower[:2], *self.upper[:2]) if edge is not None]

    @property
    def accepted(self) -> bool:
        """Past a limit, but as a standard gland is."""
        return self.status == "ok" and any(self.zone(end) != "ok" for end in self.values)

    def zone(self, value: float) -> str:
        """The status that `value` would earn."""
        missed = self.lower.verdict("min", value), self.upper.verdict("max", value)
        return max((verdict[0] for verdict in missed if verdict), key=STATUSES.index, default="ok")


def ranges(result: Result) -> dict[str, list[Range]]:
    """The ranges under the heading of each condition that was computed."""
    case, found, limits = result.case, measures(result), bands(result.case)
    degrees = unit_name("temperature", case.units)
    hot = f"Hot {case.temp_max:.4g} {degrees}" if case.temp_max is not None else "Swollen"
    headings = {
        "": f"Ambient {case.temp_ambient:.4g} {degrees}",
        "cold_": f"Cold {case.temp_min or 0:.4g} {degrees}",
        "hot_": hot + (f", swell {case.free_swell:g} %" if case.free_swell else ""),
    }
    table: dict[str, list[Range]] = {}
    for at, heading in headings.items():
        for stem, label in _QUANTITIES.items():
            low, high = f"{at}{stem}_min", f"{at}{stem}_max"
            if low not in found or (stem == "centered_squeeze" and case.type not in RADIAL):
                continue
            statuses = [f.status for f in result.findings if f.key in (low, high)]
            if stem in ("deflection", "squeeze") and found[low] <= 0:
                statuses.insert(0, "critical")
            table.setdefault(heading, []).append(
                Range(
                    label,
                    unit_of(low, case.units),
                    Limits(found[low], found[high]),
                    1 if stem == "fit" else places_of(low, case.units),
                    statuses[0] if statuses else "ok",
                    limits.get(low, _NO_BAND),
                    limits.get(high, _NO_BAND),
                )
            )
    return table


def scales(table: dict[str, list[Range]]) -> dict[str, Limits]:
    """For each quantity, one span that shows its ranges and bands at every condition."""
    ends: dict[str, list[float]] = {"Fill": [50]}
    for spans in table.values():
        for span in spans:
            ends.setdefault(span.label, []).extend((*span.values, *span.edges))
    for name, kin in (("Centred squeeze", "Squeeze"), ("Stretch", "Nominal fit")):
        if name in ends and kin in ends:
            ends[name] = ends[kin] = ends[name] + ends[kin]
    margins = {name: 0.1 * (max(all_) - min(all_)) or 1 for name, all_ in ends.items()}
    return {name: Limits(min(ends[name]) - m, max(ends[name]) + m) for name, m in margins.items()}


def section_remarks(case: Case, drawn: "Outline") -> list[str]:
    remarks = {
        "The ring is larger than the groove.": drawn.overflows,
        "Backup rings of unknown size are not drawn.": case.backups and not drawn.backups,
        "The other volume is not drawn.": case.special_volume.high,
    }
    return [remark for remark, applies in remarks.items() if applies]


def title(case: Case) -> str:
    words = [f"-{case.ring}" if case.ring else "", TYPE_NAMES[case.type]]
    text = " ".join(filter(None, words))
    if case.standard:
        origins = [origin(case, key) for key in used_keys(case)]
        changed = any(text.startswith("given, not") for text in origins)
        on_table = changed or any(text.startswith(case.standard.upper()) for text in origins)
        text += f", {case.standard.upper()}{' modified' * changed}" * on_table
    return text[0].upper() + text[1:]


def verdict(result: Result) -> str:
    partial = result.missing and result.status == "ok"
    return "OK, PARTLY CHECKED" if partial else result.status.upper()


def one_line(result: Result) -> str:
    """The verdict and the ambient ranges, for a list of candidates."""
    found = measures(result)

    def span(stem: str) -> str:
        return f"{found[f'{stem}_min']:4.1f} to {found[f'{stem}_max']:4.1f}"

    off_center = "squeeze_min" in found
    squeeze = f"squeeze {span('squeeze')}" if off_center else f"centred {span('centered_squeeze')}"
    fill = f"  fill {found['fill_max']:.1f}" if "fill_max" in found else ""
    return f"{result.status.upper():9}{squeeze}  stretch {span('stretch')}{fill} %"


def criteria_name(case: Case) -> str:
    return base_criteria(case) + (" with own limits" if isinstance(case.criteria, dict) else "")


def value_text(key: str, value: Value, units: str) -> str:
    """A value to read, not to compute with: lengths to 0.00001 in or 0.001 mm."""
    kind = KEYS[key].kind
    if isinstance(value, dict):
        return ", ".join(f"{name} = {limit}" for name, limit in value.items())
    if isinstance(value, str):
        return value
    places, most = {"in": (3, 5), "mm": (2, 3)}[units] if kind in ("length", "runout") else (0, 6)
    if isinstance(value, Limits):
        return limits_text(Limits(round(value.low, most), round(value.high, most)), places)
    if kind == "cte":
        return f"{value * 1e6:.4g}e-6"
    return number_text(round(value, 1 if kind in ("temperature", "pressure") else most), places)


def standard_value(case: Case, key: str) -> Value | None:
    """What the ring's size or the case's standard has for a key."""
    if case.ring is None:
        return None
    if key in ("ring_id", "ring_section"):
        return ring_dimensions(case.ring, case.units)[key]
    if case.standard is None:
        return None
    try:
        return standard_dimensions(case.standard, *variant(case)).get(key)
    except InputError:
        return None


def same(first: Value | None, second: Value | None) -> bool:
    if isinstance(first, Limits) and isinstance(second, Limits):
        return first.within(second) and second.within(first)
    return first == second


def origin(case: Case, key: str) -> str:
    """Where an input came from."""
    if (theirs := standard_value(case, key)) is not None:
        name = "AS568" if key.startswith("ring") else str(case.standard).upper()
        if not same(used_keys(case)[key], theirs):
            return f"given, not {name}'s {value_text(key, theirs, case.units)}"
        return f"{name} {STANDARDS[name.lower()].SOURCES[key]}" if name != "AS568" else name
    if key in given_keys(case):
        return "given"
    if key in as6235.SERVICE or key == "seal_material":
        return "AS6235 Appendix A"
    if key.endswith("_cte"):
        return f"typical of {used_keys(case)[key.replace('cte', 'material')]}"
    return "default"


def label(case: Case, key: str) -> str:
    return key_label(case.type, key)


def key_label(kind: str, key: str) -> str:
    names = {
        ("rod", "bore"): "Guide bore",
        ("face-internal", "groove"): "Groove OD",
        ("face-external", "groove"): "Groove ID",
    }
    return names.get((kind, key), KEYS[key].label)


def drawing_notes(case: Case) -> list[str]:
    """What the standard asks of a drawing besides the dimensions."""
    if case.standard is None or case.ring_section is None:
        return []
    section = converted(case.ring_section.mid, "length", case.units, "in")
    psi = case.pressure and converted(case.pressure, "pressure", case.units, "in")
    edge, finishes, remarks = STANDARDS[case.standard].details(case.type, case.ring, section, psi)
    edge = converted_limits(edge, "length", "in", case.units)
    lines = [f"Edge break {value_text('width', edge, case.units)} {case.units}."]
    if finishes:
        # The standards round microinches to the preferred metric series, at 40 to the micrometre.
        scale, unit = (1 / 40, "µm") if case.units == "mm" else (1, "µin")
        surfaces = (
            f"{surface} {f'{least * scale:.2g}-' if least else ''}{most * scale:.2g}"
            for surface, most, least in finishes
        )
        lines.append(f"Ra, {unit}: {', '.join(surfaces)}.")
    return [*lines, *remarks]
