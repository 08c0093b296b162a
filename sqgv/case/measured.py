"""Measured sizes, as an inspector types them."""

import re
from collections.abc import Iterable

from sqgv.errors import InputError
from sqgv.notation import quoted

# A name of one or two words, which does not start with the unit of the size before it.
_NAME = r"(?i)\b(?!(?:mm|in|deg) )([a-z_]+(?:[ -][a-z]+)?) *="


def measured_sizes(texts: Iterable[str]) -> dict[str, str]:
    """By case key. One text may hold several, and a comma may be a decimal one.

    >>> measured_sizes(["Bore = 37,97, corner radius=0.4 mm", "width=4.8/4.9"])
    {'bore': '37,97', 'corner_radius': '0.4 mm', 'width': '4.8/4.9'}
    """
    sizes: dict[str, str] = {}
    for text in texts:
        before, *pairs = re.split(_NAME, text)
        if before.strip() or not pairs:
            raise InputError(f"{quoted(text)} is not a measured size; write it like bore=1.495")
        for name, size in zip(pairs[::2], pairs[1::2], strict=True):
            key = (
                re.sub("[ -]", "_", name.lower()).replace("run_out", "runout").removesuffix("_dia")
            )
            if key in sizes:
                raise InputError(f"{key} is measured twice; write its extremes like 1.494/1.495")
            sizes[key] = size.strip(" ,;")
    return sizes
