"""SQ's method in the engine's exact arithmetic, which supplies the values for notices."""

from sqgv.engine import squeeze
from sqgv.engine.limits import Limits, exceeds
from sqgv.legacy.items import Entries
from sqgv.legacy.sq.arithmetic import Equation, Verdicts
from sqgv.legacy.sq.items import Defaults


class Exact:
    def __init__(self, entries: Entries, defaults: Defaults, metric_limit: bool) -> None:
        self.entries, self.defaults = entries, defaults
        self.section, self.ring_id = entries.limits("ring_section"), entries.limits("ring_id")
        shaft, groove = entries.limits(entries.shaft), entries.limits("groove")
        self.seat = squeeze.rod_seat(shaft, entries.limits("cap")) if entries.rod else groove
        self.stretches = squeeze.corner_stretches(self.seat, self.ring_id)
        self.extremes = squeeze.stretch_extremes(self.seat, self.ring_id)
        self.out_of_range = exceeds(max(self.stretches), squeeze.FITTED_STRETCH)
        self.depth = squeeze.radial_depth(entries.rod, groove, entries.limits(entries.mate))
        self.clearance = squeeze.clearances(entries.rod, shaft, entries.limits("bore"))
        # The listing chooses the equation at each corner; AS4716 by the nominal ring.
        self.hyperbolic = (
            squeeze.is_hyperbolic(self.ring_id.low, self.section.low),
            squeeze.is_hyperbolic(self.ring_id.high, self.section.high),
        )
        self.equations = list(map(_equation, self.stretches, self.hyperbolic))
        self.deflection = self.deflection_by(self.hyperbolic)
        self.percent = squeeze.percent_squeeze(self.deflection, self.section)
        self.least = defaults.deflection_mm if metric_limit else defaults.deflection_in
        self.verdicts = Verdicts(
            deflection=not exceeds(self.least, self.deflection.low),
            squeeze=not exceeds(self.percent.high, defaults.squeeze),
            stretch=self.stretch_okay(self.stretches),
            backup=not exceeds(entries["backup_width_high"], self.depth.low),
        )

    def deflection_by(self, hyperbolic: tuple[bool, bool]) -> Limits:
        installed = squeeze.installed_sections(self.section, self.ring_id, self.seat, hyperbolic)
        depth = squeeze.off_center(self.depth, self.clearance, self.entries["runout"])
        return squeeze.deflection(installed, depth, self.entries.limits("cap"))

    def stretch_okay(self, stretches: tuple[float, float]) -> bool:
        allowed = Limits(0, self.defaults.stretch / 100)
        return Limits(min(stretches), max(stretches)).within(allowed)


def _equation(stretch: float, hyperbolic: bool) -> Equation:
    if exceeds(0, stretch):
        return Equation.NONE
    if hyperbolic:
        return Equation.HYPERBOLIC
    return Equation.ABOVE_3_PERCENT if exceeds(stretch, 0.03) else Equation.UP_TO_3_PERCENT
