"""The workbench's help page."""

HELP = (
    (
        "The form",
        (
            ("Enter ↓ ↑", "Next or previous field. Enter opens or folds a + heading."),
            ("Type", "Replaces the value. ← → edit it; Delete gives back the standard's."),
            ("Space", "Lists the choices of a field that has some."),
            ("Esc", "Takes back this field's typing. Ctrl+Z undoes, and Ctrl+Y redoes."),
            (
                "",
                "In Ring, type a number (214), a size (1 x .139), or a diameter to choose one for"
                " (bore 1.25, rod 20 f7). A dimension is 1.241/1.243, 1.242 +-.001 or"
                " 1.241 +.002/-0. A * marks a departure from the standard.",
            ),
        ),
    ),
    (
        "Keys",
        (
            ("F2 F3 F7", "Results or section; the section's next corner; the spread."),
            ("F4", "Inch or mm. No value changes."),
            ("F5", "Applies the change that a finding suggests."),
            ("F6", "Pins the design, so that each result shows what it was."),
            ("F8", "Copies the results as text."),
            ("F9", "Restores work that was left unsaved."),
            ("Ctrl+L", "Shows the limits behind the bars as numbers."),
            ("PgUp PgDn", "Scroll the results or the spread."),
            ("Ctrl+P", "Every command: open, save, report, size, find, limits, SQ, GV, theme."),
        ),
    ),
    (
        "Results",
        (
            (
                "",
                "Each bar is the worst-case range against its bands. ! is a warning and !! is"
                " critical. Deflection and squeeze are fully off centre.",
            ),
        ),
    ),
)
