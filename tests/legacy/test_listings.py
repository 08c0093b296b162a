"""The quick part of `python -m legacy_basic.compare`."""

import pytest

from legacy_basic.compare import compare, same_line
from legacy_basic.dialogues import random_dialogue
from sqgv.legacy.golden import FIGURES


@pytest.mark.parametrize("seed", range(10))
def test_random_dialogue_agrees_with_the_listing(listings, seed):
    assert compare(listings, random_dialogue(seed)) == []


@pytest.mark.parametrize("figure", FIGURES[::2], ids=["sq", "gv"])
def test_figure_agrees_with_the_listing(listings, figure):
    assert compare(listings, (figure.program, figure.answers)) == []


def test_the_comparison_allows_single_precision_and_nothing_else():
    assert same_line("V  0.573684E-01", "V  0.573683E-01")
    assert not same_line("V  0.573784E-01", "V  0.573683E-01")
    assert not same_line("V   3.66", "V  3.66 ")
    assert not same_line("V   3.66", "W   3.66")
