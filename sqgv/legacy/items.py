"""The numbered items of a program, each described once, and the values entered for them."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.legacy.basic import Store, input_text, retyped, using
from sqgv.notation import number_text, parse_number, quoted

Unit = Literal["text", "length", "volume", "degrees", "count"]


class Entries:
    """What has been typed. Fields are case keys, with `_low` and `_high` for a pair of limits."""

    def __init__(self) -> None:
        self.texts = {"size": "", "type": "", "comment": ""}
        self.numbers: dict[str, float] = {}

    def __getitem__(self, field: str) -> float:
        return self.numbers.get(field, 0.0)

    @property
    def rod(self) -> bool:
        return self.texts["type"] == "R"

    @property
    def shaft(self) -> str:
        """The key of the inner part."""
        return "rod" if self.rod else "piston"

    @property
    def mate(self) -> str:
        """The key of the surface that the ring seals against."""
        return "rod" if self.rod else "bore"

    def limits(self, key: str) -> Limits:
        return Limits(self[f"{key}_low"], self[f"{key}_high"])

    def stored(self, key: str, store: Store) -> Limits:
        """A pair of limits as BASIC's variables hold them."""
        return Limits(*map(store, self.limits(key)))

    def set_limits(self, key: str, limits: Limits) -> None:
        self.numbers[f"{key}_low"], self.numbers[f"{key}_high"] = limits

    def same_as(self, other: "Entries") -> bool:
        fields = self.numbers.keys() | other.numbers.keys()
        return self.texts == other.texts and all(self[field] == other[field] for field in fields)

    def copy(self) -> "Entries":
        twin = Entries()
        twin.texts, twin.numbers = dict(self.texts), dict(self.numbers)
        return twin


def always(entries: Entries) -> bool:
    return True


class Item(NamedTuple):
    number: int
    field: str
    label: str  # in the review
    help: str
    unit: Unit = "length"
    ask: str = ""  # the entry prompt, where its words differ from the label's
    edit: str = ""  # the correction prompt, likewise
    only: str = ""  # "R" or "P", where the other type has another item of this number
    required: bool = False  # zero cannot be right
    asked: Callable[[Entries], bool] = always
    listed: Callable[[Entries], bool] = always

    def store(self, entries: Entries, typed: str) -> None:
        if self.field == "type":
            letter = input_text(typed).upper()
            if letter not in ("R", "P"):
                raise InputError(f"{quoted(typed.strip())} is not a type; answer R or P")
            entries.texts["type"] = letter
        elif self.unit == "text":
            entries.texts[self.field] = input_text(typed)
        else:
            entries.numbers[self.field] = basic_number(typed)

    def typed(self, entries: Entries) -> str:
        """The answer that would leave this item as it is."""
        if self.unit == "text":
            return retyped(entries.texts[self.field])
        return number_text(entries[self.field])

    def shown(self, entries: Entries) -> str:
        if self.unit == "text":
            return entries.texts[self.field]
        return using("####" if self.unit == "count" else "####.####", entries[self.field]).strip()


def basic_number(typed: str) -> float:
    """A number, where an empty answer is 0. BASIC's type marks ! and # may follow it.

    >>> basic_number(".135!"), basic_number("5#"), basic_number("")
    (0.135, 5.0, 0.0)
    """
    text = typed.strip()
    if len(text) > 1 and text.endswith(("!", "#")):
        text = text[:-1]
    return parse_number(text) if text else 0.0


def pair(low: Item) -> tuple[Item, Item]:
    """A dimension's two items, from one whose field is its key and whose wording has `{}`."""

    def side(offset: int, name: str, extreme: str) -> Item:
        return low._replace(
            number=low.number + offset,
            field=f"{low.field}_{name}",
            label=low.label.format(name.upper()),
            ask=low.ask.format(name.upper()),
            edit=low.edit.format(name.upper()),
            help=low.help.format(extreme),
        )

    return side(0, "low", "Smallest"), side(1, "high", "Largest")


def size_item(label: str, ask: str) -> Item:
    help_text = "Dash number or size code, e.g. 214. It labels the printout."
    return Item(0, "size", label, help_text, "text", ask)


def type_item(ask: str) -> Item:
    help_text = "R: the groove is in the housing, around a rod. P: it is in the piston."
    edit = "TYPE: (R)OD-ID SEAL OR (P)ISTON-OD SEAL"
    return Item(1, "type", "TYPE APPLICATION", help_text, "text", ask, edit, required=True)


def comment_item(number: int) -> Item:
    help_text = "A note for the printout; up to 60 characters fit on its line."
    return Item(number, "comment", "COMMENT:", help_text, "text")
