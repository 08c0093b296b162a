"""Elastomers and hardware materials. Expansion is per deg F, a mid-range handbook value."""

from typing import NamedTuple

from sqgv.engine.limits import Limits

REFERENCE_NITRILE = "as6235-nitrile"


class Elastomer(NamedTuple):
    cte: float
    usual: Limits  # deg C, for a general-purpose compound
    widest: Limits  # deg C, the most that any source gives
    other_names: str
    tears_easily: bool = False  # so it extrudes through a smaller gap


ELASTOMERS = {
    "nitrile": Elastomer(90e-6, Limits(-34, 100), Limits(-54, 135), "nbr buna bunan"),
    "fkm": Elastomer(
        83e-6,
        Limits(-20, 200),
        Limits(-26, 205),
        "viton fluorocarbon fluoroelastomer fpm fluorel daiel tecnoflon dyneon",
    ),
    "silicone": Elastomer(
        100e-6, Limits(-54, 200), Limits(-60, 204), "vmq mvq silastic", tears_easily=True
    ),
    # AMS-P-83461, which AS6235 designs for from -65 to 275 deg F.
    REFERENCE_NITRILE: Elastomer(
        113e-6, Limits(-54, 135), Limits(-54, 135), "as6235 referencenitrile"
    ),
    "epdm": Elastomer(97e-6, Limits(-50, 150), Limits(-57, 150), "ethylenepropylene epm epr ep"),
    "hnbr": Elastomer(
        97e-6, Limits(-30, 150), Limits(-40, 150), "hydrogenatednitrile hsn therban zetpol"
    ),
    "ffkm": Elastomer(
        194e-6,
        Limits(-15, 260),
        Limits(-25, 325),
        "perfluoroelastomer kalrez chemraz simriz isolast",
    ),
    "fluorosilicone": Elastomer(
        122e-6, Limits(-55, 175), Limits(-60, 175), "fvmq", tears_easily=True
    ),
    "neoprene": Elastomer(
        103e-6, Limits(-40, 100), Limits(-51, 121), "cr chloroprene polychloroprene"
    ),
    "polyurethane": Elastomer(97e-6, Limits(-30, 80), Limits(-54, 93), "au eu pu urethane"),
    "butyl": Elastomer(72e-6, Limits(-46, 149), Limits(-46, 149), "iir"),
}

METALS = {"steel-304": 9.6e-6, "steel-316": 8.9e-6, "aluminum-6061": 13.0e-6, "titanium": 4.8e-6}

_OTHER_NAMES = {name: elastomer.other_names for name, elastomer in ELASTOMERS.items()} | {
    "steel-304": "304 ss304 304ss stainless304 304stainless",
    "steel-316": "316 ss316 316ss stainless316 316stainless",
    "aluminum-6061": "6061 6061t6 al6061 aluminum aluminium aluminium6061",
    "titanium": "ti ti6al4v titaniumti6al4v",
}
_NAMES = {
    other: name
    for name, others in _OTHER_NAMES.items()
    for other in (name.replace("-", ""), *others.split())
} | {"nitrilenbr": "nitrile", "vitonfkm": "fkm", "siliconevmq": "silicone"}


def material_name(text: str) -> str:
    """The table's name for a material, or `text` if it has none."""
    return _NAMES.get("".join(filter(str.isalnum, text.lower())), text)
