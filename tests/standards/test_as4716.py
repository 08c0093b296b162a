"""AS4716D's tables by size, copied from the standard."""

import pytest

from sqgv import standard_case
from sqgv.standards import as4716
from sqgv.standards.gland import Finish, Wanted

TABLE_2A = {  # the width with none, one and two backup rings
    "001": ["0.070/0.075"],
    "002": ["0.077/0.082"],
    "003": ["0.088/0.093"],
    "004 009": ["0.098/0.103", "0.154/0.164", "0.210/0.220"],
    "010 028": ["0.094/0.099", "0.150/0.160", "0.207/0.217"],
    "104 149": ["0.141/0.151", "0.183/0.193", "0.245/0.255"],
    "210 247": ["0.188/0.198", "0.235/0.245", "0.304/0.314"],
    "325 349": ["0.281/0.291", "0.334/0.344", "0.424/0.434"],
    "425 460": ["0.375/0.385", "0.475/0.485", "0.579/0.589"],
}
TABLE_7A = {  # K in thousandths, for a piston and a rod, at each end of each of its rows
    "001 012 104 109": (4, 4),
    "013 028 110 126 210 222": (5, 5),
    "127 129": (5, 6),
    "130 132 223 224 325 327": (6, 6),
    "133 140 225 227 328 329": (6, 7),
    "141 149 228 243 330 345": (7, 7),
    "244 245 346 349": (8, 7),
    "246 247": (8, 8),
    "425 438": (9, 9),
    "439 445": (9, 10),
    "446": (10, 10),
    "447 460": (11, 10),
}


@pytest.mark.parametrize("dashes", TABLE_2A)
def test_table_2a(dashes):
    for dash in dashes.split():
        for backups, width in enumerate(TABLE_2A[dashes]):
            found = as4716.gland(Wanted("rod", dash, backups))["width"]
            assert f"{found.low:.3f}/{found.high:.3f}" == width


@pytest.mark.parametrize("dashes", TABLE_7A)
def test_table_7a(dashes):
    for dash in dashes.split():
        found = [as4716.most_clearance(kind, dash) for kind in ("piston", "rod")]
        assert found == [thousandths / 1000 for thousandths in TABLE_7A[dashes]]


def test_a_gland_has_no_backup_ring_unless_it_is_asked_for():
    assert as4716.gland(Wanted("rod", "214"))["width"] == standard_case(214, "rod").width
    assert as4716.gland(Wanted("rod", "214"))["runout"] == (0, 0.003)  # Table 8


def test_a_ring_with_no_gland_takes_the_nearest_of_its_section():
    rings = (1.0, 0.139), (9.0, 0.139), (2.0, 0.210)
    assert [as4716.nearest_size(*ring) for ring in rings] == ["214", "247", "329"]


@pytest.mark.parametrize(
    ("psi", "edge_break", "breathing"),
    [  # Table 4, and 3.8
        (3000, (0.005, 0.010), "0.002"),
        (3001, (0.005, 0.010), "0.0015"),
        (4000, (0.005, 0.010), "0.0015"),
        (4001, (0.002, 0.007), "0.0015"),
    ],
)
def test_the_details_follow_the_pressure(psi, edge_break, breathing):
    details = as4716.details(Wanted("piston", "214", psi=psi), 0.139)
    assert details.edge_break == edge_break
    assert f" {breathing} of" in details.requirements[0]
    assert details.clearance[0] == 0.005


def test_table_6():
    liquid = as4716.details(Wanted("piston", "214"), 0.139).finishes
    gas = as4716.details(Wanted("rod", "214", seals_a_gas=True), 0.139).finishes
    walls = Finish("walls", 32, if_static=63)
    assert liquid == (Finish("bore", 12, 8), Finish("groove diameter", 32), walls)
    assert gas == (Finish("rod", 4), Finish("groove diameter", 16), walls)
