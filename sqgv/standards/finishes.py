"""What a drawing asks for where no standard says: the Parker handbook's general practice."""

import math

from sqgv.engine.limits import Limits

# Microinches Ra.
STATIC_LIQUID, FINE, WALLS = 32, 16, 63  # fine is for a moving seal, a gas or a vacuum
EDGE_BREAK = Limits(0.005, 0.005)  # in
CHAMFER = Limits(15, 20)  # degrees from the axis


def chamfer_length(rise: float) -> float:
    """Along the axis, to clear a ring that stands `rise` proud, even at the shallowest angle.

    >>> round(chamfer_length(1), 2)
    3.73
    """
    return rise / math.tan(math.radians(CHAMFER.low))
