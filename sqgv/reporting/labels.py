"""The fields' labels in place of file keys, for screens and reports."""

from sqgv.case.fields import KEYS, full_label
from sqgv.errors import Problem
from sqgv.sentences import with_names


def labelled(text: str, kind: str) -> str:
    """A sentence with a label for each of its keys that is not a plain English word.

    >>> from sqgv.sentences import key_list
    >>> labelled(key_list(["backup_width", "bore"]), "rod")
    'Backup height, bore'
    """

    def label(key: str) -> str:
        return full_label(kind, key) if "_" in key or key == "runout" else key

    return with_names(text, label)


def problems_text(problems: list[Problem], kind: str) -> str:
    return "; ".join(
        f"{full_label(kind, key) if key in KEYS else key}: {labelled(cause, kind)}"
        for key, cause in problems
    )
