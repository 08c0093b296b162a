"""`python -m tests.rule_tables` rewrites the manual's tables of rules from the rules."""

from collections import defaultdict
from itertools import product
from pathlib import Path

from sqgv.case.fields import FACES, RADIAL, TYPES
from sqgv.checking.limits import Setting, limits_in
from sqgv.checking.rules.table import RULES
from sqgv.sentences import capitalised
from sqgv.standards.catalog import PRACTICES
from sqgv.standards.gland import Wanted
from sqgv.standards.hard_limits import VERY_HOT
from sqgv.standards.quantities import QUANTITIES, Condition, End
from sqgv.standards.status import Status

MANUAL = Path(__file__).parents[1] / "docs" / "method.md"
START, STOP = "<!-- made from the rules -->\n", "<!-- end -->\n"
WHEN = {"AMBIENT": "", "COLD HOT": ", in service", "AMBIENT COLD HOT": ", at every condition"}
GLANDS = [(kind, "static") for kind in TYPES] + [(kind, "dynamic") for kind in RADIAL]
WHEN["HOT"] = ", hot"
CRITERIA = ("as4716", "as6235", "general", "industrial")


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


def in_order(keys):
    def order(key):
        (measure, *_), when = key
        return QUANTITIES.index(measure.quantity), measure.end is End.MAX, when == ", in service"

    return sorted(keys, key=order)


def side_of(limit):
    if limit.is_contact:
        return "at 0"
    side = "above" if limit.measure.end is End.MAX else "below"
    return f"{side} {limit.value:g} {limit.measure.quantity.unit.inch}"


def conditions_of(setting):
    """Each limit as at ambient, with the conditions at which it holds."""
    conditions = defaultdict(list)
    for condition in Condition:
        for measure, limits in limits_in(setting).items():
            for limit in limits if measure.condition is condition else ():
                conditions[limit._replace(measure=measure.at_ambient)].append(condition.name)
    return [(limit, WHEN[" ".join(at)]) for limit, at in conditions.items()]


def essential_table():
    general, found = PRACTICES["general"], {}
    industrial = PRACTICES["industrial"].for_gland(Wanted("rod", ""))
    for remark, setting in (
        ("", Setting(general, "piston")),
        ("", Setting(general, "face-internal")),
        (
            ", in a dovetail or a vacuum face",
            Setting(general, "face-internal", meant_to_be_full=True),
        ),
        (", in a vacuum", Setting(PRACTICES["parker"], "piston", vacuum=True)),
        (f", from {VERY_HOT} °F", Setting(general, "piston", very_hot=Condition.HOT)),
        (", on a rod under industrial limits", Setting(industrial, "rod")),
    ):
        for key in conditions_of(setting):
            found.setdefault(key, remark)

    def is_shown(limit, when):
        """A warning that stands behind a critical limit shows only once that has moved."""
        critical = limit._replace(status=Status.CRITICAL), when
        return limit.is_essential and (
            limit.is_fixed or limit == critical[0] or critical not in found
        )

    rows = [
        [
            limit.measure.subject + when + found[limit, when],
            f"{limit.status} {side_of(limit)}",
            "hard" if limit.is_fixed else "widened",
        ]
        for limit, when in in_order(found)
        if is_shown(limit, when)
    ]
    return table(["result", "in every practice", "kind"], rows)


def criteria_table():
    users, judged = defaultdict(lambda: defaultdict(list)), defaultdict(set)
    for name, (kind, service) in product(CRITERIA, GLANDS):
        practice = PRACTICES[name].for_gland(Wanted(kind, "", service=service))
        for limit, when in conditions_of(Setting(practice, kind)):
            judged[limit.measure.quantity].add((kind, service))
            if not limit.is_essential:
                users[limit, when][name].append((kind, service))
    rows = []
    for limit, when in in_order(users):
        names = [
            f"`{name}`{glands_in_words(glands, judged[limit.measure.quantity])}"
            for name, glands in users[limit, when].items()
        ]
        side = side_of(limit)
        if limit.status == "critical":
            side = f"critical {side}, if the case names it"
        rows.append([limit.measure.subject + when, ", ".join(names), side, limit.source])
    return table(["result", "criteria", "a warning", "source"], rows)


def rules_table():
    rows = [[capitalised(rule.fault), rule.limit, rule.source] for rule in RULES]
    return table(["fault", "limit", "source"], rows)


def up_to_date(manual):
    before, _, rest = manual.partition(START)
    tables = "\n".join([essential_table(), criteria_table(), rules_table()])
    return f"{before}{START}\n{tables}\n{STOP}{rest.partition(STOP)[2]}"


if __name__ == "__main__":
    MANUAL.write_text(up_to_date(MANUAL.read_text("utf-8")), "utf-8", newline="\n")
