"""`python -m tests.rule_tables` rewrites the manual's two tables of rules from the rules."""

from collections import defaultdict
from pathlib import Path

from sqgv.case.keys import FACES, RADIAL, TYPES
from sqgv.checking.bands import bands_under
from sqgv.checking.rules.table import RULES
from sqgv.standards.catalog import CRITERIA
from sqgv.standards.quantities import QUANTITIES, Condition, End

MANUAL = Path(__file__).parents[1] / "docs" / "method.md"
START, STOP = "<!-- made from the rules -->\n", "<!-- end -->\n"
WHEN = {"AMBIENT": "", "COLD HOT": ", in service", "AMBIENT COLD HOT": ", at every condition"}
GLANDS = [(kind, "static") for kind in TYPES] + [(kind, "dynamic") for kind in RADIAL]


def table(heading, rows):
    lines = [heading, ["---"] * len(heading), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def glands_in_words(glands, of):
    """Nothing, if they are all the glands that have this result."""
    if set(glands) == set(of):
        return ""
    kinds, services = (list(dict.fromkeys(column)) for column in zip(*glands, strict=True))
    named = {RADIAL: "radial", FACES: "face"}.get(tuple(kinds), " or ".join(kinds))
    return (
        f" ({services[0]} {named})" if len(services) == 1 and kinds[0] in RADIAL else f" ({named})"
    )


def limits_table():
    conditions = defaultdict(list)
    for name, criteria in CRITERIA.items():
        for gland in GLANDS:
            limits = bands_under(criteria.for_gland(*gland), gland[0], "in")
            for condition in Condition:
                for measure, band in limits.items():
                    if measure.condition is condition:
                        conditions[measure.at_ambient, band, name, gland].append(condition.name)
    users, judged = defaultdict(lambda: defaultdict(list)), defaultdict(set)
    for (measure, band, name, gland), at in conditions.items():
        users[measure, WHEN[" ".join(at)], band][name].append(gland)
        judged[measure.quantity, name].add(gland)

    def order(key):
        measure, when, _ = key
        return QUANTITIES.index(measure.quantity), measure.end is End.MAX, when == ", in service"

    rows = []
    for key in sorted(users, key=order):
        measure, when, band = key
        of = set().union(*(judged[measure.quantity, name] for name in CRITERIA))
        names = [f"`{name}`{glands_in_words(glands, of)}" for name, glands in users[key].items()]
        side = "above" if measure.end is End.MAX else "below"
        edges = [
            "" if edge is None else f"{side} {edge:g} {measure.quantity.unit.inch}"
            for edge in (band.limit, band.critical)
        ]
        if band.critical == 0:
            edges[1] = "at 0"
        everyone = names == [f"`{name}`" for name in CRITERIA]
        rows.append(
            [measure.subject + when, "all" if everyone else ", ".join(names), *edges, band.source]
        )
    return table(["result", "criteria", "warning", "critical", "source"], rows)


def others_table():
    rows = {}
    for rule in RULES:
        under = [
            f"`{name}`"
            for name, criteria in CRITERIA.items()
            if rule.under and rule.under(criteria.for_gland(rule.types[0], "static"))
        ]
        rows[rule.name] = [rule.name, ", ".join(under) or "all", rule.limit, rule.source]
    return table(["rule", "criteria", "limit", "source"], rows.values())


def up_to_date(manual):
    before, _, rest = manual.partition(START)
    return f"{before}{START}\n{limits_table()}\n{others_table()}\n{STOP}{rest.partition(STOP)[2]}"


if __name__ == "__main__":
    MANUAL.write_text(up_to_date(MANUAL.read_text("utf-8")), "utf-8", newline="\n")
