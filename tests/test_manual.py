from sqgv.checking.rules.table import RULES
from tests.rule_tables import MANUAL, up_to_date


def test_the_manuals_tables_are_those_of_the_rules():
    """If not, run `python -m tests.rule_tables`."""
    manual = MANUAL.read_text("utf-8")
    assert manual == up_to_date(manual)


def test_every_rule_states_its_limit():
    assert [rule.name for rule in RULES if not rule.limit] == []
