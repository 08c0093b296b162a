"""What a check computes. A result key, such as `cold_squeeze_min`, is spelled from these."""

from dataclasses import dataclass
from enum import Enum
from functools import cache
from typing import NamedTuple

from sqgv.engine.limits import exceeds


class Condition(Enum):
    AMBIENT = ""
    COLD = "cold"
    HOT = "hot"

    __hash__ = object.__hash__  # Enum's own is slow


class End(Enum):
    MIN = "min"
    MAX = "max"
    NOMINAL = "nominal"  # every size at the middle of its limits

    def is_past(self, value: float, limit: float) -> bool:
        """Above an upper limit, or below a lower one."""
        return exceeds(value, limit) if self is End.MAX else exceeds(limit, value)


class Wording(NamedTuple):
    """What a finding calls one end of a range, and what it advises."""

    subject: str
    radial_advice: str
    face_advice: str = ""  # where it differs


@dataclass(eq=False, repr=False)
class Quantity:
    """Something that has a range, such as squeeze."""

    name: str  # as in result keys
    label: str
    short_label: str
    least: Wording
    most: Wording
    is_length: bool = False  # otherwise a percent
    off_center: bool = False  # so it needs the clearance; at zero, contact is lost

    def unit(self, units: str) -> str:
        return units if self.is_length else "%"

    def places(self, units: str) -> int:
        if not self.is_length:
            return 2
        return 4 if units == "in" else 3


_MORE = (
    "Make the gland shallower, or cut clearance and run-out.",
    "Make the groove shallower, or use a thicker ring.",
)
_LESS = "Make the gland deeper, or cut clearance and run-out.", "Make the groove deeper."

DEFLECTION = Quantity(
    "deflection",
    "Deflection",
    "Deflect.",
    Wording("minimum deflection", *_MORE),
    Wording("maximum deflection", *_LESS),
    is_length=True,
    off_center=True,
)
SQUEEZE = Quantity(
    "squeeze",
    "Squeeze",
    "Squeeze",
    Wording("minimum squeeze", *_MORE),
    Wording("maximum squeeze", *_LESS),
    off_center=True,
)
CENTERED_SQUEEZE = Quantity(
    "centered_squeeze",
    "Centred squeeze",
    " centred",
    Wording("minimum centred squeeze", *_MORE),
    Wording("maximum centred squeeze", *_LESS),
)
STRETCH = Quantity(
    "stretch",
    "Stretch",
    "Stretch",
    Wording("least stretch", "Use a ring with a smaller ID."),
    Wording("greatest stretch", "Use a ring with a larger ID."),
)
# A face seal's nominal ring against its supporting wall, positive where the ring must grow.
FIT = Quantity(
    "fit",
    "Nominal fit",
    "Fit",
    Wording("nominal stretch to the wall", "Use a larger groove or a smaller ring."),
    Wording("nominal stretch to the wall", "Use a smaller groove or a larger ring."),
)
FILL = Quantity(
    "fill",
    "Fill",
    "Fill",
    Wording("minimum fill", "Make the groove narrower."),
    Wording("maximum fill", "Make the groove wider."),
)

_CLOSER = Wording("extrusion gap", "Cut the clearance.")
GAP = Quantity("gap", "Extrusion gap", "Gap", _CLOSER, _CLOSER, is_length=True)

QUANTITIES = (DEFLECTION, SQUEEZE, CENTERED_SQUEEZE, STRETCH, FIT, FILL, GAP)  # in the order shown


@dataclass(eq=False, repr=False)
class Measure:
    """One number of a result. Get it from `least`, `most` or `ends`, which make each once."""

    quantity: Quantity
    condition: Condition
    end: End
    key: str

    @property
    def stem(self) -> str:
        """The key of its quantity at its condition, such as hot_fill."""
        return "_".join(filter(None, (self.condition.value, self.quantity.name)))

    @property
    def at_ambient(self) -> "Measure":
        return _measure(self.quantity, Condition.AMBIENT, self.end)

    @property
    def wording(self) -> Wording:
        return self.quantity.most if self.end is End.MAX else self.quantity.least

    @property
    def subject(self) -> str:
        return f"{self.condition.value} {self.wording.subject}".strip()


@cache
def _measure(quantity: Quantity, condition: Condition, end: End) -> Measure:
    key = "_".join(filter(None, (condition.value, quantity.name, end.value)))
    return Measure(quantity, condition, end, key)


def least(quantity: Quantity, condition: Condition = Condition.AMBIENT) -> Measure:
    return _measure(quantity, condition, End.MIN)


def most(quantity: Quantity, condition: Condition = Condition.AMBIENT) -> Measure:
    return _measure(quantity, condition, End.MAX)


def ends(quantity: Quantity, condition: Condition = Condition.AMBIENT) -> tuple[Measure, Measure]:
    return least(quantity, condition), most(quantity, condition)


def nominal(quantity: Quantity, condition: Condition = Condition.AMBIENT) -> Measure:
    return _measure(quantity, condition, End.NOMINAL)


def telling_end(quantity: Quantity, condition: Condition) -> Measure:
    """One assembly has a thin and a thick side, and a new and a soaked ring. This one matters."""
    return most(quantity, condition) if quantity in (FILL, GAP) else least(quantity, condition)


Measures = dict[Measure, float]  # what cannot be computed is absent

# The result keys of format 1, in their order in a batch; later ones go after its last column.
FIRST_RESULTS = {
    measure.key: measure
    for condition, quantities in (
        (Condition.AMBIENT, (DEFLECTION, SQUEEZE, CENTERED_SQUEEZE, STRETCH, FILL)),
        (Condition.COLD, (DEFLECTION, SQUEEZE, FILL)),
        (Condition.HOT, (DEFLECTION, SQUEEZE, FILL)),
    )
    for quantity in quantities
    for measure in ends(quantity, condition)
}
RESULTS = FIRST_RESULTS | {most(GAP).key: most(GAP)}
NOMINALS = {
    measure.key: measure
    for measure in (
        nominal(CENTERED_SQUEEZE),
        nominal(STRETCH),
        nominal(FILL),
        nominal(FILL, Condition.HOT),
    )
}
RESULT_KEYS = tuple(RESULTS)
