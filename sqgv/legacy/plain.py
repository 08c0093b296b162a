"""A dialogue's pages as plain lines."""

from sqgv.legacy.basic import tabbed
from sqgv.legacy.dialogue import Dialogue
from sqgv.legacy.pages import Step
from sqgv.legacy.run import Run
from sqgv.legacy.sq.run import ADVISORY_HEADING

OUT_OF_RANGE = "***** STRETCH OUT OF RANGE OF THIS PROGRAM *****"


def page_lines(dialogue: Dialogue) -> list[str]:
    """What to print before the prompt; nothing where the page is already on the screen."""
    page, run = dialogue.page, dialogue.run
    if page.step in (Step.ENTRY, Step.EDIT, Step.EDIT_DEFAULT):
        return []
    if run and dialogue.showing_results:
        if run.out_of_range:
            return ["", tabbed(15, OUT_OF_RANGE), *(tabbed(11, line) for line in run.remarks())]
        return [] if page.step is Step.AGAIN else ["", *_results(dialogue, run)]

    lines = ["", f"{dialogue.title}    {page.title}", "", *page.text]
    lines += (f"{name:>16} = {meaning}" for name, meaning in page.variables)
    if page.step is Step.MENU:
        lines += ["", *(tabbed(10, label, 30, f"({key})") for key, label, _ in page.choices)]
    elif page.choices:
        lines += (f"{key:>5}  {label + ' ':.<52} {value}" for key, label, value in page.choices)
        lines += ["", page.prompt.help]
    return lines


def _results(dialogue: Dialogue, run: Run) -> list[str]:
    lines = []
    if dialogue.step is Step.ECHO or dialogue.name == "sq":
        texts = run.entries.texts
        lines += [
            dialogue.title,
            tabbed(5, f"GLAND -{texts['size']}", 40, f"TYPE: {run.type_label}"),
            tabbed(5, f"COMMENT: {texts['comment']}"),
            *(tabbed(5, line) for line in run.remarks()),
            tabbed(42, "LOW", 62, "HIGH"),
            *(line.printed(5) for line in run.given(screen=True)),
        ]
    if dialogue.step is Step.RESULTS:
        lines.append(tabbed(41, run.headings[0], 61, run.headings[1]))
        lines += (line.printed(5) for line in run.computed(screen=True))
        if advisories := run.advisories(screen=True):
            lines.append(tabbed(25, ADVISORY_HEADING))
            lines += (f"{a.message}  {a.limit}".rstrip() for a in advisories)
        lines.append(tabbed(25, "***** ANALYSIS COMPLETE *****"))
    return lines
