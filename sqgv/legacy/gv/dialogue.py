"""GV.BAS's own menus and key sequences."""

from sqgv.legacy.dialogue import CHANGE_SOME, SOURCE, Dialogue
from sqgv.legacy.gv import items as gv_items
from sqgv.legacy.gv.run import GvRun, gv_faults
from sqgv.legacy.pages import Choice, Fault, Page, Prompt, Step
from sqgv.legacy.run import Inspection, Run
from sqgv.notation import quoted

_MENU = Page(
    Step.MENU,
    "VERSION 3.0",
    Prompt("(R) RUN PROGRAM; (V) VIEW VARIABLE LIST OR (Q) QUIT", "Type a letter and press Enter."),
    (
        "FOR PROGRAM DESCRIPTION SEE ARP4727",
        SOURCE,
        "",
        "NOTE: PROGRAM ALLOWS ENTRY OF MIN AND MAX VOLUME OF SPECIAL SEAL.",
        "BE SURE TO USE CONSISTENT UNITS OF MM FOR ISO OR INCHES OTHERWISE.",
    ),
    (Choice("R", "RUN PROGRAM"), Choice("V", "VIEW VARIABLE LIST"), Choice("Q", "QUIT")),
)


class GvDialogue(Dialogue):
    name = "gv"
    title = "PROGRAM GV.BAS - GLAND VOLUME CALCULATION"
    all_items = gv_items.ITEMS
    variables = (gv_items.INPUT_VARIABLES, gv_items.OTHER_VARIABLES)
    sheets = (range(16), range(16, 30))

    def _own_page(self) -> Page:
        if self.step is Step.ECHO:
            return Page(self.step, "RESULTS 1 OF 2", Prompt("ENTER <CR> TO CONTINUE SCREEN OUTPUT"))
        if self.step is Step.RESULTS:
            prompt = Prompt("CHOOSE OPTION DESIRED  (P)RINT  (Q)UIT  (R)UN AGAIN")
            return Page(self.step, "RESULTS 2 OF 2", prompt)
        return _MENU

    def _review_prompt(self) -> Prompt:
        text = (
            "ENTER 'N' FOR NONE. 0 TO 15 FOR ITEM, OR 'A' FOR ALL",
            "ENTER 'N' TO EXECUTE, 16 TO 29 FOR ITEM, OR 'A' FOR ALL",
        )
        return Prompt(text[self.sheet], CHANGE_SOME)

    def _own_answer(self, key: str, typed: str) -> None:
        match self.step, key:
            case Step.MENU, "V":
                self.go(Step.VARIABLES)
            case Step.MENU | Step.RESULTS, "Q":
                self.go(Step.DONE)
            case (Step.MENU, _) | (Step.REVIEW, "A"):
                self.enter_from(0)
            case Step.REVIEW, "N":
                self.execute() if self.sheet else self.go(Step.REVIEW, 1)
            case Step.REVIEW, _:
                # Item 0 is the one item that the listing takes on both pages.
                if key == "0":
                    self.sheet = 0
                if not self._edit(key):
                    self.go(Step.REVIEW, 1)
            case Step.ECHO, _:
                self.go(Step.RESULTS)
            case Step.RESULTS, "R":
                self.go(Step.REVIEW)
            case Step.RESULTS, "P":
                self._print()
            case _:
                self.complaint = f"{quoted(key)} is not one of the choices."

    def back(self) -> None:
        second_page = self.step is Step.RESULTS
        super().back()
        if second_page:
            self.go(Step.ECHO)

    def _next_item(self) -> None:
        if self.number == 27 and self.entries["special_volume_low"] == 0:
            self.entries.numbers["special_volume_high"] = 0.0
        super()._next_item()

    def _corrected(self, type_changed: bool) -> None:
        if type_changed:
            self.enter_from(2)
        else:
            self.go(Step.REVIEW, 1 if self.number == 0 else self.sheet)

    def _find_faults(self, look: Inspection) -> list[Fault]:
        return gv_faults(look)

    def _compute(self) -> Run:
        return GvRun(self.entries, self.options.units)

    def _first_result_step(self, run: Run) -> Step:
        return Step.ECHO
