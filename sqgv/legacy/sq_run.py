"""SQ.BAS's computation, advisories, notices and printout."""

from collections.abc import Iterator
from datetime import datetime

from sqgv.engine import squeeze
from sqgv.engine.limits import Limits, exceeds
from sqgv.legacy.basic import STARS, file_text, stamp_line, tabbed, using
from sqgv.legacy.items import Entries
from sqgv.legacy.pages import Advisory, Fault, Row, row
from sqgv.legacy.run import SMALLEST_ISO_SECTION, Inspection, Run
from sqgv.legacy.sq_items import Defaults

ADVISORY_HEADING = "***** ADVISORY MESSAGES *****"
_BACKUP_ALLOWANCE = 0.5e-6  # what line 2040 adds to the gland against round-off
_CORNERS = ("minimum", "maximum")


def sq_faults(look: Inspection) -> list[Fault]:
    return list(look.sizes()) or list(look.groove()) or list(_assembly_faults(look))


def _assembly_faults(look: Inspection) -> Iterator[Fault]:
    entries = look.entries
    shaft, bore, groove = (entries.limits(key) for key in (entries.shaft, "bore", "groove"))
    if exceeds(min(shaft), max(bore)):
        yield look.fault(f"the {entries.shaft} is larger than its bore", entries.shaft, "bore")
    if entries.rod and exceeds(min(bore), max(groove)):
        yield look.fault("the guide bore is larger than the groove", "bore", "groove")
    if not entries.rod and exceeds(min(groove), max(shaft)):
        yield look.fault("the groove is larger than the piston", "piston", "groove")
    depth = squeeze.radial_depth(entries.rod, groove, entries.limits(entries.mate))
    if max(entries.limits("cap")) >= min(depth):
        yield look.fault("the cap strip leaves no room for the ring", "cap")


class SqRun(Run):
    file_name = "SQOUT.TXT"
    headings = ("AT MIN SQZ", "AT MAX SQZ")

    def __init__(self, entries: Entries, units: str | None, defaults: Defaults) -> None:
        super().__init__(entries, units)
        self.defaults = defaults
        self.section = section = entries.limits("ring_section")
        self.ring_id = ring_id = entries.limits("ring_id")
        self.cap = entries.limits("cap")
        shaft, groove = entries.limits(entries.shaft), entries.limits("groove")

        # The listing's two guesses disagree at exactly 1.7.
        self.metric = units == "mm" if units else section.low > SMALLEST_ISO_SECTION
        self.metric_limit = units == "mm" if units else section.low >= SMALLEST_ISO_SECTION
        self.least = defaults.deflection_mm if self.metric_limit else defaults.deflection_in

        self.seat = squeeze.rod_seat(shaft, self.cap) if entries.rod else groove
        self.stretches = squeeze.corner_stretches(self.seat, ring_id)
        self.out_of_range = exceeds(max(self.stretches), squeeze.FITTED_STRETCH)
        self.depth = squeeze.radial_depth(entries.rod, groove, entries.limits(entries.mate))
        self.clearance = squeeze.clearances(entries.rod, shaft, entries.limits("bore"))
        # The listing chooses the equation at each corner; AS4716 by the nominal ring.
        self.hyperbolic = (
            squeeze.is_hyperbolic(ring_id.low, section.low),
            squeeze.is_hyperbolic(ring_id.high, section.high),
        )
        self.deflection = self._deflection(self.hyperbolic)
        self.percent = squeeze.percent_squeeze(self.deflection, section)
        if not self.out_of_range:
            self.notices += self._notices()

    def _deflection(self, hyperbolic: tuple[bool, bool]) -> Limits:
        installed = squeeze.installed_sections(self.section, self.ring_id, self.seat, hyperbolic)
        depth = squeeze.off_center(self.depth, self.clearance, self.entries["runout"])
        return squeeze.deflection(installed, depth, self.cap)

    def _stretch_okay(self, stretches: tuple[float, float]) -> bool:
        allowed = Limits(0, self.defaults.stretch / 100)
        return Limits(min(stretches), max(stretches)).within(allowed)

    @property
    def _extremes(self) -> Limits:
        return squeeze.stretch_extremes(self.seat, self.ring_id)

    def _notices(self) -> Iterator[str]:
        if self.units_in_doubt:
            yield self._units_notice()
        for corner, stretched in zip(_CORNERS, self.stretches, strict=True):
            if exceeds(0, stretched):
                yield (
                    f"Stretch is negative at {corner} squeeze, so no reduction was applied there."
                    " The printout's ratio 0.00 and HYPERBOLIC are wrong."
                )
        if self._stretch_okay(self.stretches) and not self._stretch_okay(self._extremes):
            low, high = self._extremes.times(100)
            yield (
                f"The true extremes of stretch are {low:.2f} to {high:.2f} %, which would not be"
                " OKAY. The printout has only the two squeeze corners."
            )
        nominal = squeeze.is_hyperbolic(self.ring_id.mid, self.section.mid)
        if self.hyperbolic != (nominal, nominal):
            low, high = self._deflection((nominal, nominal))
            yield (
                f"AS4716 takes the {'hyperbolic' if nominal else 'quadratic'} equation for this"
                f" ring at both corners, which gives a deflection of {low:.5f} to {high:.5f}."
            )
        entries = self.entries
        if exceeds(max(entries.limits(entries.shaft)), min(entries.limits("bore"))):
            yield f"The largest {entries.shaft} does not go into the smallest bore."

    def _units_notice(self) -> str:
        if self.metric_limit:
            return (
                "A section of exactly 1.7 is labelled inches but held to the mm limit."
                " Start with --units mm to put the labels right."
            )
        limit = self.defaults.deflection_mm
        verdict = "INSUFFICIENT" if exceeds(limit, self.deflection.low) else "still OKAY"
        return (
            f"The units were guessed as inches. If they are mm, the limit is {limit:g} mm and the"
            f" deflection of {self.deflection.low:.3f} mm is {verdict}. Start with --units mm."
        )

    @property
    def _unit(self) -> str:
        return " - mm" if self.metric else " - in."

    def given(self, screen: bool) -> list[Row]:
        entries, unit = self.entries, self._unit
        rows = [
            row("SEAL CROSS SECTION", unit, self.section),
            row("SEAL ID", unit, self.ring_id),
            row(f"{entries.shaft.upper()} DIAMETER", unit, entries.limits(entries.shaft)),
            row("BORE DIAMETER", unit, entries.limits("bore")),
            row("GROOVE DIAMETER", unit, entries.limits("groove")),
            row("GROOVE ECCENTRICITY", unit, (0, entries["runout"])),
        ]
        if any(self.cap):
            rows.append(row("CAP SEAL THICKNESS", unit, self.cap))
        return rows

    def computed(self, screen: bool) -> list[Row]:
        percent = " PERCENT" if screen else " - PERCENT"
        stretches = Limits(*self.stretches).times(100)
        clearance_picture = "####.#####" if screen else "####.####"
        return [
            row("SQUEEZE" + percent, "", self.percent, "####.##"),
            row("O-RING DEFLECTION", self._unit, self.deflection, "####.#####"),
            row("DIAMETRAL CLEARANCE", self._unit, self.clearance, clearance_picture),
            row("STRETCH" + percent, "", stretches, "####.##"),
        ]

    def advisories(self, screen: bool) -> list[Advisory]:
        limits = self.defaults
        enough = not exceeds(self.least, self.deflection.low)
        least = using("#.##", self.least) if self.metric_limit else using("#.####", self.least)
        moderate = not exceeds(self.percent.high, limits.squeeze)
        seated = self._stretch_okay(self.stretches)
        most_squeeze = using("####.##" if screen else "####.#", limits.squeeze)
        most_stretch = using("####.#" if screen else "###.##", limits.stretch)
        return [
            Advisory(
                enough,
                "CROSS-SECTION DEFLECTION OKAY..."
                if enough
                else "CROSS-SECT DEFLECTION IS INSUFFICIENT...",
                f"MIN ALLOWED DEFL = {least} {'mm' if self.metric_limit else 'inches'}",
                enough
                and self.units_in_doubt
                and exceeds(limits.deflection_mm, self.deflection.low),
            ),
            Advisory(
                moderate,
                f"CROSS-SECTION SQUEEZE {'IS NOT EXCESSIVE' if moderate else 'EXCEEDS LIMIT'}...",
                f"MAX ALLOWED SQUEEZE = {most_squeeze} %",
            ),
            Advisory(
                seated,
                "ID STRETCH IS OKAY..."
                if seated
                else "NO ID STRETCH OR ID STRETCH EXCEEDS LIMIT...",
                f"MAX ALLOWED STRETCH = {most_stretch} %",
                seated and not self._stretch_okay(self._extremes),
            ),
            self._backup_advisory(screen),
        ]

    def _backup_advisory(self, screen: bool) -> Advisory:
        height = self.entries["backup_width_high"]
        if height == 0:
            return Advisory(None, "BACKUP HEIGHT TO GLAND CROSS-SECTION CLEARANCE NOT COMPUTED")
        fits = not exceeds(height, self.depth.low + _BACKUP_ALLOWANCE)
        gland = using("####.####" if screen else "###.####", self.depth.low)
        return Advisory(
            fits,
            f"BACKUP HEIGHT {'IN GLAND IS OKAY' if fits else 'EXCEEDS GLAND'}...",
            f"MAX BU = {using('###.####', height)}  MIN GLAND = {gland}",
        )

    @property
    def _ratios(self) -> tuple[float, float]:
        return self.ring_id.low / self.section.low, self.ring_id.high / self.section.high

    def remarks(self) -> list[str]:
        if self.out_of_range:
            return [
                f"STRETCH PERCENT - LOW VALUE   {100 * self.stretches[1]:12.7g}",
                f"STRETCH PERCENT - HIGH VALUE  {100 * self.stretches[0]:12.7g}",
            ]
        low, high = (using("##.##", ratio) for ratio in self._ratios)
        return [f"IDSL/WL={low}  IDSH/WH={high}  IF RATIO <= 2.95 USES HYPBLC EQUA"]

    def _ratio_line(self, name: str, corner: int) -> str:
        # The listing skips the ratio when the stretch is negative, and prints it as zero.
        skipped = exceeds(0, self.stretches[corner])
        ratio = using("##.##", 0 if skipped else self._ratios[corner])
        rule = "<= 2.95:USED HYPERBOLIC" if skipped or self.hyperbolic[corner] else ""
        used = f"RATIO {rule or '> 2.95:USED QUADRATIC'} EQUA FOR SEAL CROSS SECT REDUCT"
        return tabbed(5, f"{name} ={ratio}", 21, used)

    def printout(self, when: datetime) -> str:
        texts = self.entries.texts
        gland = f"GLAND DASH NUMBER (AS568 OR ISO O-RING CODE) -{texts['size']}"
        return file_text(
            [
                tabbed(13, "O-RING SEAL SQUEEZE - USING PGM SQ.BAS", 56, "VERSION 3.0"),
                "",
                stamp_line(when),
                "",
                tabbed(5, gland, 58, f"TYPE: {self.type_label}"),
                tabbed(5, texts["comment"]),
                "",
                self._ratio_line("IDSL/WL", 0),
                self._ratio_line("IDSH/WH", 1),
                "",
                STARS,
                tabbed(42, "LOW", 62, "HIGH"),
                tabbed(40, "-" * 9, 60, "-" * 9),
                *(line.printed(5) for line in self.given(screen=False)),
                "",
                tabbed(42, "AT MIN", 62, "AT MAX"),
                tabbed(42, "SQUEEZE", 62, "SQUEEZE"),
                tabbed(40, "-" * 11, 60, "-" * 11),
                *(line.printed(5) for line in self.computed(screen=False)),
                "",
                tabbed(25, ADVISORY_HEADING),
                *(f"  {a.message} {a.limit}".rstrip() for a in self.advisories(screen=False)),
                "",
                STARS,
                "",
            ]
        )
