"""Every rule besides the criteria's limits, in the order in which they are reported."""

from functools import cache

from sqgv.checking.rule import Rule
from sqgv.checking.rules import compound, drawing, extrusion, hardware, lid, motion, pressure, ring
from sqgv.standards.criteria import Criteria

RULES = (
    *hardware.RULES,
    *lid.RULES,
    *ring.RULES,
    *drawing.RULES,
    *motion.RULES,
    *compound.RULES,
    *pressure.RULES,
    *extrusion.RULES,
)


@cache
def rules_for(criteria: Criteria, kind: str) -> tuple[Rule, ...]:
    return tuple(
        rule for rule in RULES if kind in rule.types and (not rule.under or rule.under(criteria))
    )
