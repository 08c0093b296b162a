"""The one kind of error that users are meant to see."""


class InputError(ValueError):
    """Input that sqgv will not guess at. The message names the cause."""


Problem = tuple[str, str]  # a case key, and what is wrong with it


class CaseError(InputError):
    """Everything that is wrong with a case, a line for each of its `problems`."""

    def __init__(self, problems: list[Problem], source: str = "") -> None:
        self.problems, self.source = problems, source
        super().__init__(problems, source)

    def __str__(self) -> str:
        prefix = f"{self.source}: " if self.source else ""
        lines = (f"{prefix}{key[:60]}: {cause}" for key, cause in self.problems)
        return "\n".join("".join(c if c.isprintable() else "?" for c in line) for line in lines)


class NoFitError(InputError):
    """Sound input for which no design meets the criteria."""
