"""A case's keys as a Python program gives them."""

from collections.abc import Mapping
from numbers import Integral, Real
from typing import Any

from sqgv.case.units import Pressure

_BUILT_IN = frozenset((str, int, bool, type(None)))


def python_values(keys: Mapping[str, object]) -> dict[str, Any]:
    """The keys, with numpy's numbers as Python's, and None for a data frame's empty cell."""
    return {
        key: value if type(value) in _BUILT_IN else _python_value(value)
        for key, value in keys.items()
    }


def _python_value(value: Any) -> object:
    if type(value) is tuple and value and isinstance(value[0], str):
        return value  # a batch's two cells
    if type(value) in (list, tuple) or getattr(value, "ndim", 0) == 1:
        ends = [_number(end) for end in value]
        # With one end empty, the pair is refused as it stands.
        return None if ends and all(map(_is_empty, ends)) else ends
    if isinstance(value, Mapping):
        return {key: _number(limit) for key, limit in value.items()}
    return None if _is_empty(value) else _number(value)


def _number(value: object) -> object:
    if isinstance(value, Integral) and not isinstance(value, int):
        return int(value)
    if isinstance(value, float):
        return value if isinstance(value, Pressure) else float(value)
    if isinstance(value, Real) and hasattr(value, "dtype"):
        return float(str(value))  # a float32 as it prints: 0.139, and not 0.13899999857
    return value


def _is_empty(value: object) -> bool:
    """NaN, or pandas's own NA or NaT."""
    return (isinstance(value, Real) and value != value) or type(value).__name__ in _PANDAS_EMPTY


_PANDAS_EMPTY = ("NAType", "NaTType")
