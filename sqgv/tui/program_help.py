"""The help page of SQ and GV."""

HELP = (
    (
        "Keys",
        (
            ("Enter", "Gives your answer. The questions and letters are those of the BASIC."),
            (
                "↑ ↓",
                "In entry, the previous item. In a list, a line; Enter or a click picks it.",
            ),
            ("Tab", "Brings back an item's old value, to edit it."),
            ("Esc", "Steps back, changing nothing."),
            ("F2", "Fills in the ring of item 0's dash number, and its AS4716 gland."),
            ("F3", "Copies the printout to the clipboard."),
            ("F4", "On the results, carries the shared dimensions from SQ to GV, or back."),
            ("PgUp PgDn", "Scroll a page that does not fit."),
            ("F9", "Restores entries that were left when sqgv was closed."),
            ("Ctrl+Z", "Takes F2 back. Ctrl+Q quits."),
            ("Shift+Tab", "Lists these commands, for a terminal that keeps their keys."),
        ),
    ),
    (
        "Answers",
        (
            (
                "",
                "Type numbers as .135, 0,135 or 1.35E-1; an empty answer is 0. Use inches or mm"
                " throughout. You may type ahead, or paste a column of answers.",
            ),
        ),
    ),
    (
        "Printouts and notices",
        (
            (
                "",
                "P writes what the original program would, defects included. A NOTICE gives the"
                " right value where a defect touches your gland, and DOUBT marks a verdict that a"
                " notice overturns.",
            ),
        ),
    ),
)
