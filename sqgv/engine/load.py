"""The force that it takes to squeeze a ring. It is an estimate; see docs/shop.md."""


def modulus(shore_a: float) -> float:
    """Young's modulus in MPa, from the hardness (Gent).

    >>> round(modulus(70), 2)
    5.52
    """
    return 0.0981 * (56 + 7.62336 * shore_a) / (0.137505 * (254 - 2.54 * shore_a))


def load_per_length(section: float, squeeze: float, modulus: float) -> float:
    """Between two flat faces, for `squeeze` as a fraction (Lindley). MPa and mm give N/mm.

    >>> round(load_per_length(0.139, 0.2, modulus(70) * 145.038), 1)  # lbf/in
    12.8
    """
    squeeze = max(squeeze, 0)
    return float(modulus * section * (1.25 * squeeze**1.5 + 50 * squeeze**6))
