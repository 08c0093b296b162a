"""What any gland must do, whatever practice it follows. Lengths are in inches."""

from itertools import pairwise

from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.standards import as568

BARE_CONTACT = 0.002  # of deflection, with the parts off centre
FULL = 100  # percent fill
VERY_HOT, VERY_HOT_SQUEEZE = 300, 30  # deg F, and the percent that nears failure there; AS6235 3.4
HOLDING_MOUTH = 0.92  # of the smallest section; a wider dovetail lets the ring fall out
GAP_FACTOR = 2  # a gap this many times its limit lets the ring through

# Every practice has the next ones too, unless its standard's own gland goes further.
LEAST_DEFLECTION, LEAST_SHARE = 0.005, 0.05  # this, or this share of the section if that is less
VACUUM_SQUEEZE = 10  # percent
# Past these, in percent, a ring is of the wrong size for its gland.
CRUSHED = 40
MOST_STRETCH, MOST_SLACK = 100 * FITTED_STRETCH, 10
MOST_SLACK_ON_A_ROD = 50  # under criteria that limit how far the groove crowds the ring instead
MOST_MISFIT = 10  # of a face seal, either way
# A few published glands go further. A ring is then wrong this many points past theirs.
FAR_PAST_THE_TABLE = 5

_LARGEST_MOVING = ("012", "116", "222", "349", "460")  # of each section; AS4716 3.1.3


def largest_moving_id(section: float) -> float:
    """The largest ID at which a ring of this section can move without spiralling.

    Between AS4716's sections it is interpolated; beyond them it keeps the ratio of ID to section.

    >>> [round(largest_moving_id(section), 4) for section in (0.035, 0.139, 0.121)]
    [0.182, 1.484, 1.1105]
    """
    rings = [as568.ring(dash) for dash in _LARGEST_MOVING]
    points = [(ring.section.mid, ring.inner_diameter.mid) for ring in rings]
    for (thin, small), (thick, large) in pairwise([(0.0, 0.0), *points]):
        if section <= thick:
            return small + (large - small) * (section - thin) / (thick - thin)
    thickest, largest = points[-1]
    return largest * section / thickest


def can_spiral(inner_diameter: float, section: float) -> bool:
    """Whether a ring is slender enough to roll in its groove, and twist, as it moves."""
    # With 1 % to spare, so that AS4716's largest is still that when it is rounded in mm.
    return inner_diameter > 1.01 * largest_moving_id(section)
