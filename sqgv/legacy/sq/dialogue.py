"""SQ.BAS's own menus and key sequences."""

from sqgv.engine.limits import ZERO
from sqgv.legacy.basic import using
from sqgv.legacy.dialogue import CHANGE_SOME, SOURCE, Dialogue, Options
from sqgv.legacy.items import basic_number
from sqgv.legacy.pages import Choice, Fault, Page, Prompt, Step
from sqgv.legacy.run import Inspection, Run
from sqgv.legacy.sq import items as sq_items
from sqgv.legacy.sq.run import SqRun, sq_faults
from sqgv.notation import number_text, quoted

_MENU = Page(
    Step.MENU,
    "VERSION 3.0",
    Prompt("ENTER CHOICE", "Type a letter and press Enter."),
    ("FOR PROGRAM DESCRIPTION AND VARIABLE LISTING SEE ARP4727", SOURCE),
    (
        Choice("R", "RUN"),
        Choice("Q", "QUIT"),
        Choice("C", "CHANGE DEFAULTS"),
        Choice("V", "REVIEW VARIABLES"),
    ),
)


class SqDialogue(Dialogue):
    name = "sq"
    title = "PROGRAM SQ.BAS - O-RING SEAL SQUEEZE"
    all_items = sq_items.ITEMS
    variables = (sq_items.INPUT_VARIABLES, sq_items.OTHER_VARIABLES)
    sheets = (range(17),)

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self.defaults = sq_items.Defaults()

    def _own_page(self) -> Page:
        match self.step:
            case Step.DEFAULTS | Step.EDIT_DEFAULT:
                return self._defaults_page()
            case Step.RESULTS:
                prompt = Prompt("CHOOSE OPTION DESIRED  (R)ERUN  (P)RINT  (Q)UIT")
                return Page(self.step, "RESULTS", prompt)
            case Step.AGAIN:
                prompt = Prompt("DO YOU WANT TO RUN AGAIN WITH VARIATIONS? (Y OR N)")
                return Page(self.step, "RESULTS", prompt)
            case _:
                return _MENU

    def _defaults_page(self) -> Page:
        values = [using("####.####", value) for value in self.defaults[:2]]
        values += [using("####.#", value) + " %" for value in self.defaults[2:4]]
        choices = tuple(
            Choice(str(n + 1), label, values[n].strip())
            for n, label in enumerate(sq_items.DEFAULT_LABELS)
        )
        prompt = Prompt("ENTER 'N' FOR NONE OR 1 TO 4 FOR ITEM", CHANGE_SOME)
        if self.step is Step.EDIT_DEFAULT:
            label = choices[self.number - 1].label.replace("PERCENT INSTALLED", "INSTALLED")
            old = number_text(self.defaults[:4][self.number - 1])
            advice = "It lasts until you quit. Inches and mm are kept in step."
            prompt = Prompt(f"{self.number:2}  {label}", advice, self.number, old, self.picked)
        return Page(self.step, "ADVISORY DEFAULTS", prompt, choices=choices)

    def _review_prompt(self) -> Prompt:
        text = "ENTER 0 TO 16 FOR ITEM, 'A' FOR ALL OR 'N' FOR NO CHANGE AND EXECUTE"
        return Prompt(text, CHANGE_SOME)

    def _own_answer(self, key: str, typed: str) -> None:
        match self.step, key:
            case Step.MENU, "R":
                self.enter_from(0)
            case Step.MENU, "C":
                self.go(Step.DEFAULTS)
            case (Step.MENU | Step.RESULTS, "Q") | (Step.AGAIN, "N"):
                self.go(Step.DONE)
            case Step.MENU, _:
                self.go(Step.VARIABLES)
            case (Step.DEFAULTS, "N") | (Step.REVIEW, "A"):
                self.go(Step.MENU)
            case Step.DEFAULTS, "1" | "2" | "3" | "4":
                self.number, self.picked = int(key), False
                self.go(Step.EDIT_DEFAULT)
            case Step.EDIT_DEFAULT, _:
                self.defaults = self.defaults.changed(self.number, basic_number(typed))
                self.go(Step.DEFAULTS)
            case Step.REVIEW, "N":
                self.execute()
            case Step.REVIEW, _:
                self._edit(key)
            case (Step.RESULTS, "R") | (Step.AGAIN, "Y"):
                self.go(Step.REVIEW)
            case Step.RESULTS, "P":
                self._print()
                self.go(Step.AGAIN)
            case _:
                self.complaint = f"{quoted(key)} is not one of the choices."

    def pick(self, key: str) -> None:
        if self.step is Step.EDIT_DEFAULT:
            self.back()
        super().pick(key)

    def back(self) -> None:
        editing = self.step is Step.EDIT_DEFAULT
        super().back()
        if editing:
            self.go(Step.DEFAULTS)

    def _corrected(self, type_changed: bool) -> None:
        if type_changed:
            # The two surfaces that the ring touches keep their diameters (lines 3920, 3980).
            entries = self.entries
            if entries.rod:
                moved = {"rod": entries.limits("groove"), "groove": entries.limits("bore")}
                blank = "bore"
            else:
                moved = {"bore": entries.limits("groove"), "groove": entries.limits("rod")}
                blank = "piston"
            for key, limits in {**moved, blank: ZERO}.items():
                entries.set_limits(key, limits)
            self.said = f"The diameters have moved with the type. Enter the {blank} diameter."
        self.go(Step.REVIEW)

    def _find_faults(self, look: Inspection) -> list[Fault]:
        return sq_faults(look)

    def _compute(self) -> Run:
        return SqRun(self.entries, self.options.units, self.defaults)

    def _first_result_step(self, run: Run) -> Step:
        return Step.AGAIN if run.out_of_range else Step.RESULTS
