"""What a standard asks of a drawing besides the dimensions."""

from sqgv.case.inches import from_inches, mid_inches
from sqgv.case.model import Case, basis_of
from sqgv.case.showing import value_text
from sqgv.case.units import converted_limits


def drawing_notes(case: Case) -> list[str]:
    """Edge break, clearance, finishes and remarks, from the standard that the case names."""
    basis = basis_of(case)
    if basis.named is None or case.ring_section is None:
        return []
    section = mid_inches(case, "ring_section")
    edge, finishes, remarks, clearance = basis.named.details(basis.wanted, section)
    lines = []
    if edge:
        edge = converted_limits(edge, "length", "in", case.units)
        lines.append(f"Edge break {value_text('width', edge, case.units)} {case.units}.")
    if clearance:
        most_clearance = from_inches(case, clearance[0])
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
