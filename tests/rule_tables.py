"""`python -m tests.rule_tables` rewrites the manual's tables of rules from the rules."""

from collections import defaultdict
from pathlib import Path

from sqgv.case.fields import FACES, RADIAL, TYPES
from sqgv.checking.bands import Situation, edges_in
from sqgv.checking.edges import Ground
from sqgv.checking.rules.table import RULES
from sqgv.standards.catalog import CRITERIA
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.floor import FAR_PAST_PRECEDENT, VERY_HOT
from sqgv.standards.quantities import QUANTITIES, Condition, End

MANUAL = Path(__file__).parents[1] / "docs" / "method.md"
START, STOP = "<!-- made from the rules -->\n", "<!-- end -->\n"
WHEN = {"AMBIENT": "", "COLD HOT": ", in service", "AMBIENT COLD HOT": ", at every condition"}
WHEN["HOT"] = ", hot"
EXCUSED = {
    Ground.PHYSICS: "the same",
    Ground.UNPUBLISHED: "as far as that gland goes",
    Ground.WRONG_SIZE: f"to {FAR_PAST_PRECEDENT} points past that gland",
}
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


def side_of(measure, edge):
    if edge.value == 0 and edge.status == "critical":
        return "at 0"
    side = "above" if measure.end is End.MAX else "below"
    return f"{side} {edge.value:g} {measure.quantity.unit.inch}"


def conditions_of(situation):
    """The conditions at which each limit holds, by its ambient measure."""
    conditions = defaultdict(list)
    for condition in Condition:
        for measure, edges in edges_in(situation).items():
            for edge in edges if measure.condition is condition else ():
                conditions[measure.at_ambient, edge].append(condition.name)
    return {key: WHEN[" ".join(at)] for key, at in conditions.items()}


def in_order(keys):
    def order(key):
        measure, when, *_ = key
        return QUANTITIES.index(measure.quantity), measure.end is End.MAX, when == ", in service"

    return sorted(keys, key=order)


def floor_table():
    """A warning that stands behind a critical limit shows only near a published gland."""
    general, found = CRITERIA["general"], {}
    for remark, situation in (
        ("", Situation(general, "piston")),
        ("", Situation(general, "face-internal")),
        (", in a vacuum", Situation(general, "piston", vacuum=True)),
        (f", from {VERY_HOT} °F", Situation(general, "piston", very_hot=Condition.HOT)),
        (", on a rod under `industrial`", Situation(INDUSTRIAL.for_gland("rod", "static"), "rod")),
    ):
        for (measure, edge), when in conditions_of(situation).items():
            found.setdefault((measure, when, edge), remark)
    critical = {(m, when, e.value) for m, when, e in found if e.status == "critical"}
    rows = [
        [
            measure.subject + when + found[measure, when, edge],
            f"{edge.status} {side_of(measure, edge)}",
            EXCUSED[edge.ground],
        ]
        for measure, when, edge in in_order(found)
        if edge.ground.is_floor
        and (edge.status == "critical" or (measure, when, edge.value) not in critical)
    ]
    return table(["result", "the floor", "near a published gland"], rows)


def limits_table():
    users, judged = defaultdict(lambda: defaultdict(list)), defaultdict(set)
    for name, criteria in CRITERIA.items():
        for gland in GLANDS:
            situation = Situation(criteria.for_gland(*gland), gland[0], criteria_named=True)
            for (measure, edge), when in conditions_of(situation).items():
                judged[measure.quantity].add(gland)
                if not edge.ground.is_floor:
                    users[measure, when, edge][name].append(gland)
    rows = []
    for measure, when, edge in in_order(users):
        names = [
            f"`{name}`{glands_in_words(glands, judged[measure.quantity])}"
            for name, glands in users[measure, when, edge].items()
        ]
        limit = side_of(measure, edge)
        if edge.status == "critical":
            limit = f"critical {limit}, if the case names it"
        rows.append([measure.subject + when, ", ".join(names), limit, edge.source])
    return table(["result", "criteria", "a warning", "source"], rows)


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
    tables = "\n".join([floor_table(), limits_table(), others_table()])
    return f"{before}{START}\n{tables}\n{STOP}{rest.partition(STOP)[2]}"


if __name__ == "__main__":
    MANUAL.write_text(up_to_date(MANUAL.read_text("utf-8")), "utf-8", newline="\n")
