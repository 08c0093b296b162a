"""Titles, verdicts, origins and drawing notes, alike on a terminal, a screen and a page."""

from sqgv.case.filling import Inputs, Source
from sqgv.case.keys import RING_SIZES
from sqgv.case.model import Case, inputs_of
from sqgv.case.showing import value_text
from sqgv.case.units import converted, converted_limits, in_other_units
from sqgv.checking.result import Result, measures
from sqgv.checking.service_rules import is_static_only
from sqgv.standards import as568
from sqgv.standards.catalog import gland_title
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    FILL,
    SQUEEZE,
    STRETCH,
    Quantity,
    least,
    most,
)
from sqgv.standards.rings import ring_label

TYPE_NAMES = {
    "piston": "piston gland",
    "rod": "rod gland",
    "face-internal": "face gland, internal pressure",
    "face-external": "face gland, external pressure",
}
MARKS = {"ok": "", "warning": "!", "critical": "!!"}


def case_title(case: Case) -> str:
    words = [ring_label(case.ring) if case.ring else "", TYPE_NAMES[case.type]]
    text = " ".join(filter(None, words))
    inputs = inputs_of(case)
    name = gland_title(inputs.standard, inputs.wanted.service) if inputs.standard else ""
    if inputs.recognized:
        text += f", recognised as {inputs.recognized.title}"
    elif inputs.standard and any(map(inputs.departs, inputs.published)):
        text += f", {name} modified"
    elif inputs.standard and any(_is_the_standards(inputs, key) for key in inputs.used):
        text += f", {name}"
    return text[0].upper() + text[1:]


def _is_the_standards(inputs: Inputs, key: str) -> bool:
    origin = inputs.origin(key)
    of_the_gland = origin.published is not None and key not in RING_SIZES
    return of_the_gland or origin.source is Source.CONDITIONS


def verdict_text(result: Result) -> str:
    partial = result.missing and result.status == "ok"
    return "OK, PARTLY CHECKED" if partial else result.status.upper()


def one_line(result: Result) -> str:
    """The verdict and the ambient ranges, for a list of candidates."""
    found = measures(result)

    def span(quantity: Quantity) -> str:
        return f"{found[least(quantity)]:4.1f} to {found[most(quantity)]:4.1f}"

    off_center = least(SQUEEZE) in found
    squeeze = f"squeeze {span(SQUEEZE)}" if off_center else f"centred {span(CENTERED_SQUEEZE)}"
    fill = f"  fill {found[most(FILL)]:.1f}" if most(FILL) in found else ""
    return f"{result.status.upper():9}{squeeze}  stretch {span(STRETCH)}{fill} %"


def ring_remarks(case: Case) -> list[str]:
    """What a list of rings should say beside this one."""
    remarks = []
    if is_static_only(case):
        remarks.append("static only")
    if as568.in_ranges(case.ring or "", as568.BOSS_GASKETS):
        remarks.append("boss gasket")
    return remarks


def origin_text(case: Case, key: str) -> str:
    """Where an input came from."""
    source, publisher, clause, published = inputs_of(case).origin(key)
    if published is not None and inputs_of(case).departs(key):
        return f"given, not {publisher}'s {value_text(key, published, case.units)}"
    if source is Source.DERIVED:
        return "derived"
    if source is Source.MATERIAL:
        return f"typical of {publisher}"
    if publisher:
        return f"{publisher} {clause}".strip()
    return "default" if source is Source.DEFAULT else "given"


def drawing_notes(case: Case) -> list[str]:
    """What the standard asks of a drawing besides the dimensions."""
    inputs = inputs_of(case)
    if inputs.standard is None or case.ring_section is None:
        return []
    section = converted(case.ring_section.mid, "length", case.units, "in")
    edge, finishes, remarks, clearance = inputs.standard.details(inputs.wanted, section)
    lines = []
    if edge:
        edge = converted_limits(edge, "length", "in", case.units)
        lines.append(f"Edge break {value_text('width', edge, case.units)} {case.units}.")
    if clearance:
        most_clearance = in_other_units("runout", clearance[0], "in", case.units)
        size = value_text("runout", most_clearance, case.units)
        lines.append(f"Diametral clearance K {size} {case.units} max ({clearance[1]}).")
    if finishes:
        # The standards round microinches to the preferred metric series, at 40 to the micrometre.
        scale, unit = (1 / 40, "µm") if case.units == "mm" else (1, "µin")
        surfaces = (
            f"{surface} {f'{smoothest * scale:.2g}-' if smoothest else ''}{roughest * scale:.2g}"
            for surface, roughest, smoothest in finishes
        )
        lines.append(f"Ra, {unit}: {', '.join(surfaces)}.")
    return [*lines, *remarks]
