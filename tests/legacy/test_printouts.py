from datetime import datetime

import pytest

from sqgv.legacy.basic import SCIENTIFIC, stamp_line, using
from sqgv.legacy.golden import FIGURES
from tests.support import GV, SMALL_MM, SQ, dialogue, entry


@pytest.mark.parametrize("figure", FIGURES, ids=lambda figure: f"figure{figure.number}")
def test_figure(figure, byte_snapshot):
    printout = figure.regenerate()
    assert figure.differences(printout) == []
    assert printout.encode() == byte_snapshot


def test_one_wrong_digit_is_a_difference():
    assert len(FIGURES[0].differences(FIGURES[0].regenerate().replace("3.66", "3.67"))) == 1


@pytest.mark.parametrize(
    ("picture", "value", "text"),
    [  # as PC-BASIC prints them
        (SCIENTIFIC, 0.0123, "0.123000E-01"),
        (SCIENTIFIC, -0.0123, "-.123000E-01"),
        (SCIENTIFIC, 0, "0.000000E+00"),
        (SCIENTIFIC, 0.9999996, "0.100000E+01"),
        ("##.##", 123.456, "%123.46"),
        ("####.##", -0.5, "  -0.50"),
    ],
)
def test_print_using(picture, value, text):
    assert using(picture, value) == text


def test_the_hour_after_midnight_is_0():
    assert "Time:  0:05:09 AM" in stamp_line(datetime(2020, 1, 2, 0, 5, 9))


def test_a_long_size_code_pushes_the_type_down():
    printout = dialogue("sq", *entry(SQ, i0="MS28775-214"), "N", "P").printed[0]
    assert f"-MS28775-214\r\n{' ' * 57}TYPE: PISTON" in printout


def test_a_deflection_of_exactly_the_limit_is_sufficient():
    # A slack ring is not thinned: 0.135 - (1.248 - 0.998) / 2 - (1.248 - 1.238) / 2 = 0.005.
    answers = entry(SQ, i4="1", i5="1.01", i9="1.248", i10=".998", i12="0")
    talk = dialogue("sq", *answers, "N", "P")
    assert talk.run.exact.verdicts.deflection
    corrected = any("right verdict is OKAY" in notice for notice in talk.run.notices)
    assert ("DEFLECTION OKAY" in talk.printed[0]) != corrected


def test_units_option_replaces_the_guess():
    talk = dialogue("sq", *entry(SMALL_MM), "N", "P", units="mm")
    assert "INSUFFICIENT... MIN ALLOWED DEFL = 0.13 mm" in talk.printed[0]
    assert not any("--units" in notice for notice in talk.run.notices)


# AS4716 -009 piston, whose corners fall on either side of ID/W = 2.95.
DASH_009 = dict(enumerate("009 P .067 .073 .203 .213 .326 .327 .329 .330 .217 .218 .002".split()))


@pytest.mark.parametrize(
    ("program", "answers", "printed", "notice"),
    [
        ("sq", entry(SMALL_MM), "DEFLECTION OKAY", "is INSUFFICIENT"),
        ("sq", entry(SMALL_MM, i2="1.7", i3="1.8"), "SEAL ID - in.", "exactly 1.7"),
        ("sq", entry(SQ, i5="1.01"), "WH = 0.00  RATIO <= 2.95", "no reduction was applied"),
        # 0.998 / 0.950 and 0.996 / 0.994, against 0.996 / 0.950 at the squeeze corner
        ("sq", entry(SQ, i4=".95"), "ID STRETCH IS OKAY", "0.20 to 5.05 %"),
        ("sq", entry(SQ | DASH_009), "USED HYPERBOLIC", "AS4716 takes the quadratic"),
        ("sq", entry(SQ, i2=".143", i3=".135"), "0.1430              0.1350", "Item 2 (low)"),
        ("gv", entry(GV, i6="-5"), "-5.0000", "negative wall angle"),
        ("gv", entry(GV, i25="0"), "BACKUP RING GAP-inches", "gap was ignored"),
    ],
)
def test_a_defect_stays_in_the_printout_and_raises_a_notice(program, answers, printed, notice):
    talk = dialogue(program, *answers, *(["N"] if program == "sq" else ["N", "N", ""]), "P")
    assert printed in talk.printed[0]
    assert any(notice in text for text in talk.run.notices)
    assert notice not in talk.printed[0]


@pytest.mark.parametrize("figure", FIGURES[::2], ids=["sq", "gv"])
def test_a_sound_gland_raises_no_notice(figure):
    assert dialogue(figure.program, *figure.answers).run.notices == []
