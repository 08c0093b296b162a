"""Coefficients of thermal expansion, per deg F: mid-range handbook values."""

REFERENCE_NITRILE = "as6235-nitrile"

ELASTOMERS = {"nitrile": 90e-6, "fkm": 83e-6, "silicone": 100e-6, REFERENCE_NITRILE: 113e-6}
METALS = {"steel-304": 9.6e-6, "steel-316": 8.9e-6, "aluminum-6061": 13.0e-6, "titanium": 4.8e-6}

_OTHER_NAMES = {
    "nitrile": "nbr buna bunan nitrilenbr",
    "fkm": "viton fluorocarbon vitonfkm",
    "silicone": "vmq siliconevmq",
    REFERENCE_NITRILE: "as6235 referencenitrile",
    "steel-304": "304 ss304 304ss stainless304 304stainless",
    "steel-316": "316 ss316 316ss stainless316 316stainless",
    "aluminum-6061": "6061 6061t6 al6061 aluminum aluminium aluminium6061",
    "titanium": "ti ti6al4v titaniumti6al4v",
}
_NAMES = {
    other: name
    for name, others in _OTHER_NAMES.items()
    for other in (name.replace("-", ""), *others.split())
}


def material_name(text: str) -> str:
    """The table's name for a material, or `text` if it has none.

    >>> material_name("Buna-N"), material_name("Ti-6Al-4V"), material_name("EPDM")
    ('nitrile', 'titanium', 'EPDM')
    """
    return _NAMES.get("".join(filter(str.isalnum, text.lower())), text)
