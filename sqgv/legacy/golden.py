"""The published figures and QBasic's recorded printouts, and the port's versions of them."""

import json
from datetime import datetime
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

from sqgv.legacy.programs import printouts

# A wheel carries golden/ inside the package; a checkout has it alongside.
_PACKAGE = Path(__file__).parent.parent
GOLDEN = _PACKAGE / "golden" if (_PACKAGE / "golden").is_dir() else _PACKAGE.parent / "golden"


class Figure(NamedTuple):
    number: int
    program: str
    stamp: datetime

    @property
    def published(self) -> str:
        return (GOLDEN / f"figure{self.number}.txt").read_text("utf-8")

    @property
    def answers(self) -> list[str]:
        return (GOLDEN / f"figure{self.number}.answers.txt").read_text("utf-8").splitlines()

    def regenerate(self) -> str:
        return "".join(printouts(self.program, self.answers, self.stamp))

    def differences(self, printout: str) -> list[tuple[str, str]]:
        """Each (published, ours) pair of lines that differs in more than typesetting."""
        pairs = zip_longest(_typeset(self.published), _typeset(printout), fillvalue="")
        return [(theirs, ours) for theirs, ours in pairs if theirs != ours]


class Recording(NamedTuple):
    """A dialogue, and the last printout that the listing wrote for it under QBasic 1.1."""

    name: str
    program: str
    time: str
    answers: list[str]
    printout: str

    def regenerate(self) -> str:
        return printouts(self.program, self.answers, datetime.fromisoformat(self.time))[-1]


def recordings(path: Path = GOLDEN / "qbasic.jsonl") -> list[Recording]:
    return [Recording(**json.loads(line)) for line in path.read_text("utf-8").splitlines()]


def _typeset(text: str) -> list[str]:
    """Without blank lines, trailing spaces and the indent of GV's title."""
    lines = [line.rstrip() for line in text.splitlines() if line.strip()]
    return [line.lstrip() if line.endswith("PGM GV.BAS") else line for line in lines]


FIGURES = (
    Figure(1, "sq", datetime(2003, 3, 20, 10, 20, 31)),
    Figure(2, "sq", datetime(2003, 9, 26, 17, 27, 51)),
    Figure(3, "gv", datetime(1995, 4, 30, 16, 45, 55)),
    Figure(4, "gv", datetime(1995, 4, 30, 17, 27, 49)),
)
