"""A published gland excuses a gland like it: result by result, and as far as it goes itself.

It does so by moving limits, so a verdict still changes only where a result crosses one.
"""

from collections.abc import Iterator

from sqgv.case.fields import FACES
from sqgv.case.model import used_keys
from sqgv.checking.edges import Edge, Ground
from sqgv.checking.rule import NOTE, Gland, Miss, Outcome, Rule, State
from sqgv.checking.rules.limits import miss_of, reach_text
from sqgv.checking.tables import Table
from sqgv.engine.limits import exceeds
from sqgv.standards import as568, floor
from sqgv.standards.criteria import COLD
from sqgv.standards.quantities import DEFLECTION, FILL, SQUEEZE, End, Measure, least
from sqgv.standards.status import Status


def with_precedent(gland: Gland, tables: list[Table], outcome: Outcome) -> Outcome:
    """A miss, judged again beside the published glands that the case is like."""
    rule, miss = outcome.rule, outcome.miss
    assert miss
    if rule.measure and rule.edges:
        return _on_a_result(gland, tables, rule, miss)
    if miss.status is NOTE or miss.under_the_floor:
        return outcome
    return _on_a_part(gland, tables, rule, miss)


def _on_a_result(gland: Gland, tables: list[Table], rule: Rule, miss: Miss) -> Outcome:
    measure = rule.measure
    assert measure
    crossed = [edge for edge in rule.edges if edge.is_crossed(measure, miss.value)]
    moved = [_furthest(measure, edge, tables, rule) for edge in crossed]
    still = miss_of(gland, measure, [edge for edge, _ in moved])
    if still is None:
        table = next(table for _, table in moved if table)
        note = f"{reach_text(gland.case, measure, miss.value)}. That is normal for {table.name}"
        if _cold_allowance(measure, table) is not None:
            note += f", down to {table.coldest_text}"
        return Outcome(rule, State.ACCEPTED, miss._replace(statement=note))

    source = next((table for edge, table in moved if edge.value == still.limit), None)
    statement = still.statement + _beside_the_tables(rule, still, source, tables[0])
    return Outcome(rule, State.MISSED, still._replace(statement=statement))


def _beside_the_tables(rule: Rule, miss: Miss, source: Table | None, nearest: Table) -> str:
    """What a finding adds about the published gland. `source` is the one that set its limit."""
    measure = rule.measure
    assert measure
    theirs = nearest.own_result(measure)
    if source and miss.status is Status.WARNING:
        return f", which is as far as {source.name} goes"
    if source:
        own, unit = source.own_result(measure), measure.quantity.unit
        places, units = unit.places(source.case.units), unit.name(source.case.units)
        return f". {source.capitalised} goes to {own:.{places}f} {units}"
    if nearest.is_the_case and _fails_the_floor(nearest, rule):
        return ". The table is at fault, since these are its own dimensions"
    if theirs is None or measure.end.is_past(miss.value, theirs):
        return ""
    if _is_meant_to_be_full(measure, nearest):
        return f". {nearest.capitalised} is meant to be nearly full, and does the same"
    return f". {nearest.capitalised} does the same"


def _furthest(
    measure: Measure, edge: Edge, tables: list[Table], rule: Rule
) -> tuple[Edge, Table | None]:
    """The edge, moved as far as any of the tables moves it; and that table."""
    mover = None
    for table in tables:
        if _fails_the_floor(table, rule):
            continue  # it is no precedent for this result
        for allowed in _allowances(measure, edge, table):
            if measure.end.is_past(allowed, edge.value):
                edge, mover = edge._replace(value=allowed), table
    return edge, mover


def _allowances(measure: Measure, edge: Edge, table: Table) -> Iterator[float]:
    """The values to which a table moves an edge."""
    theirs = table.own_result(measure)
    if theirs is None:
        return
    if edge.ground is Ground.CRITERIA:
        standard, wanted = table.published
        # Under criteria that are not its own, it only keeps a miss from being critical.
        if edge.status is Status.WARNING and not table.shares_criteria:
            return
        if as568.in_ranges(wanted.ring, standard.admitted.get(measure.at_ambient, "")):
            return
        yield theirs
        if (when_cold := _cold_allowance(measure, table)) is not None:
            yield when_cold
    elif edge.ground is Ground.UNPUBLISHED:
        is_vacuum_limit = measure.at_ambient == least(SQUEEZE)
        if not is_vacuum_limit or "vacuum" in table.published.standard.charts:
            yield theirs
            if (
                measure.end is End.MIN
                and (in_service := table.in_this_service(measure)) is not None
            ):
                yield in_service
    elif edge.ground is Ground.WRONG_SIZE:
        yield theirs + floor.FAR_PAST_PRECEDENT * (1 if measure.end is End.MAX else -1)
    elif (
        edge.status is Status.CRITICAL and _is_meant_to_be_full(measure, table) and table.is_nearest
    ):
        yield theirs


def _cold_allowance(measure: Measure, table: Table) -> float | None:
    return table.at_its_coldest() if measure == least(DEFLECTION, COLD) else None


def _is_meant_to_be_full(measure: Measure, table: Table) -> bool:
    standard, wanted = table.published
    on_purpose = wanted.kind in FACES and wanted.service in standard.overfills_in
    return on_purpose and measure.quantity is FILL and measure.end is End.MAX


def _fails_the_floor(table: Table, rule: Rule) -> bool:
    """Whether the table's own gland, as drawn, barely touches or is overfilled by mistake."""
    assert rule.measure
    measure = rule.measure.at_ambient
    if measure.end is End.MIN and measure.quantity.off_center:
        return table.barely_touches
    fill = table.gland.found.get(measure) if measure.quantity is FILL else None
    overfilled = fill is not None and measure.end is End.MAX and exceeds(fill, floor.FULL)
    return overfilled and not _is_meant_to_be_full(measure, table)


def _on_a_part(gland: Gland, tables: list[Table], rule: Rule, miss: Miss) -> Outcome:
    """For a rule that works out its own limit."""
    beyond = None
    for table in tables:
        allowed = _allowed_excess(gland, table, rule, miss)
        if allowed is None:
            continue
        if not exceeds(miss.excess, allowed):
            if rule.published or table.shares_criteria:
                note = f"{miss.statement}. That is normal for {table.name}"
                return Outcome(rule, State.ACCEPTED, miss._replace(statement=note))
            advice = f"{table.capitalised} does the same."
            return Outcome(rule, State.MISSED, miss._replace(status=Status.WARNING, advice=advice))
        if allowed > 0 and (beyond is None or allowed > beyond[0]):
            beyond = allowed, table
    if beyond:
        allowed, table = beyond
        limit = miss.limit + (allowed if miss.value > miss.limit else -allowed)
        statement = f"{miss.statement}, and {table.name} goes only to {limit:.4g}"
        miss = miss._replace(limit=limit, statement=statement)
    return Outcome(rule, State.MISSED, miss)


def _allowed_excess(gland: Gland, table: Table, rule: Rule, miss: Miss) -> float | None:
    """How far the table's own gland is past the rule's limit."""
    if rule.published:
        theirs = rule.published(gland.case, table.gland)
        return None if theirs is None else theirs - miss.limit + table.rounding(rule.measure)
    if rule.groove_decides and set(rule.needs) <= used_keys(table.gland.case).keys():
        their_miss = rule.test(table.gland)
        return their_miss.excess if their_miss else None
    return None
