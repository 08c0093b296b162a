"""Seeded random dialogues, written from the listings' key sequences and not from the port's."""

from random import Random

SIZES = ("214", "", "B0053A", "1234567", "MS28775-214", "3601-1 A 0530 G N")
# An answer that wraps on PC-BASIC's screen is read back with its prompt, so none is that long.
COMMENTS = ("", "seal [/a] [REV A]", '"aft, outer"', "  padded  ", 'a 5" bore', "x" * 60)


class Gland:
    """A gland that can exist. Every value is text, as it would be typed."""

    def __init__(self, rng: Random, kind: str | None = None) -> None:
        self.rng = rng
        self.kind = kind or rng.choice("RP")
        self.metric = rng.random() < 0.4
        self.section = w = rng.choice((0.04, 0.06, 0.07, 0.103, 0.139, 0.21, 0.275))
        self.ring_id = w * rng.choice((rng.uniform(1.2, 4), rng.uniform(4, 40), 110))
        self.cap = w * rng.uniform(0.1, 0.2) * (rng.random() < 0.3)
        self.depth = w * rng.uniform(0.68, 0.95) + self.cap
        stretch = rng.choice((rng.uniform(-0.02, 0.06), rng.uniform(0, 0.18)))
        self.inner = self.ring_id * (1 + stretch) - 2 * self.cap * (self.kind == "R")
        self.outer = self.inner + 2 * self.depth

    def length(self, inches: float) -> str:
        text = f"{inches * 25.4:.3f}" if self.metric else f"{inches:.4f}"
        return self.rng.choice((text, text, text.removeprefix("0"), f"{float(text):.6E}"))

    def limits(self, inches: float, most: float = 0.001) -> list[str]:
        tolerance = self.rng.uniform(0, most)
        return [self.length(inches - tolerance), self.length(inches + tolerance)]

    def nothing(self) -> str:
        return self.rng.choice(("0", ""))

    def sq_items(self) -> dict[int, str]:
        rng = self.rng
        clearance = rng.uniform(0.0025, 0.008)
        if self.kind == "P":
            shaft, bore, groove = self.outer - clearance, self.outer, self.inner
        else:
            shaft, bore, groove = self.inner, self.inner + clearance, self.outer
        backup = self.length(self.depth * rng.uniform(0.9, 1.05))
        answers = [
            rng.choice(SIZES),
            rng.choice((self.kind, self.kind.lower())),
            *self.limits(self.section, 0.004),
            *self.limits(self.ring_id, 0.02 * self.ring_id),
            *(text for size in (shaft, bore, groove) for text in self.limits(size)),
            self.length(rng.uniform(0, 0.005)),
            *(self.limits(self.cap) if self.cap else (self.nothing(), self.nothing())),
            rng.choice((backup, self.nothing())),
            rng.choice(COMMENTS),
        ]
        return dict(enumerate(answers))

    def gv_items(self) -> dict[int, str]:
        rng, w = self.rng, self.section
        backups = rng.choice((0, 0, 1, 2))
        groove, mate = (self.inner, self.outer) if self.kind == "P" else (self.outer, self.inner)
        answers = [
            rng.choice(SIZES),
            rng.choice((self.kind, self.kind.lower())),
            *self.limits(w * (1.45 + 0.45 * backups), 0.005),
            *self.limits(groove),
            *rng.choice((("0", "5"), ("", "2"), ("-.5", ".5"), ("-12", "-8"), ("3", "20"))),
            *(self.length(w * rng.uniform(*span)) for span in ((0, 0.08), (0.1, 0.2))),
            *self.limits(mate),
            *self.limits(w, 0.004),
            *self.limits(self.ring_id, 0.02 * self.ring_id),
            str(backups),
        ]
        items = dict(enumerate(answers))
        if backups:
            sizes = [
                text for size in (self.inner, self.depth, 0.4 * w) for text in self.limits(size)
            ]
            gap = rng.choice((["0", "0"], ["0", self.length(0.006)], self.limits(0.004)))
            angle = rng.choice((["19", "22"], ["0", "22"], ["0", "0"], ["90", "90"]))
            items |= dict(enumerate([*sizes, *gap, *angle], 17))
        items[27] = self.nothing()
        if rng.random() < 0.3:
            volume = 0.3 * w * w * self.ring_id * (25.4**3 if self.metric else 1)
            items |= {27: f"{volume:.4E}", 28: f"{volume * 1.1:.4E}"}
        return items | {29: rng.choice(COMMENTS)}


def _keys(rng: Random, letters: str) -> list[str]:
    return [rng.choice((letter, letter.lower())) for letter in letters]


def sq_dialogue(rng: Random) -> list[str]:
    answers = []
    if rng.random() < 0.2:
        answers += [rng.choice(("V", "", "x")), *_keys(rng, rng.choice(("Q", "CQ", "CRCQ")))]
    if rng.random() < 0.3:
        answers += _keys(rng, "C")
        for change in rng.sample((("1", ".008"), ("2", ".2"), ("3", "22"), ("4", "3")), 2):
            answers += change
        answers += _keys(rng, "N")
    if rng.random() < 0.15:
        answers += ["R", *Gland(rng).sq_items().values(), *_keys(rng, "A")]

    gland = Gland(rng)
    items = gland.sq_items()
    if rng.random() < 0.2:
        # Enter it as the other type, so that changing the type moves the diameters into place.
        if gland.kind == "R":
            other = {1: "P", 8: items[10], 9: items[11], 10: items[6], 11: items[7]}
        else:
            other = {1: "R", 6: items[10], 7: items[11], 10: items[8], 11: items[9]}
        answers += ["R", *(items | other).values(), "1", items[1]]
        for number in (8, 9) if gland.kind == "R" else (6, 7):
            answers += [str(number), items[number]]
    else:
        answers += [*_keys(rng, "R"), *items.values()]
    answers += _keys(rng, "NP")

    if rng.random() < 0.4:
        answers += _keys(rng, "Y")
        # The ring's ID and its seat stay, or the listing could print a ratio left over.
        again = gland.sq_items()
        free = [0, 2, 3, 8, 9, 12, 15, 16, *((6, 7) if gland.kind == "P" else (10, 11))]
        for number in rng.sample(free, 3):
            answers += [str(number), again[number] if number in (0, 12, 15, 16) else items[number]]
        answers += ["3", again[3], *_keys(rng, rng.choice(("NP", "NRNP", "NXP")))]
    return answers + _keys(rng, "N")


def gv_dialogue(rng: Random) -> list[str]:
    gland = Gland(rng)
    items = gland.gv_items()
    answers = [rng.choice(("R", "r", "", "x"))]
    # A false start has no backups, whose volume the listing would leave over.
    other = Gland(rng, "R" if gland.kind == "P" else "P").gv_items() | {16: "0"}
    false_start = [text for number, text in other.items() if not 17 <= number <= 26]
    match rng.randrange(6):
        case 0:
            answers += [*false_start, *_keys(rng, rng.choice(("A", "NA"))), *items.values()]
        case 1:
            answers += [*false_start, "1", *list(items.values())[1:]]
        case _:
            answers += items.values()
    answers += [*_keys(rng, "NN"), "", *_keys(rng, "P")]

    if rng.random() < 0.5:
        again = gland.gv_items()
        answers += _keys(rng, "R")
        for number in rng.sample((3, 4, 5, 8, 9, 10, 11, 12, 13, 14, 15), 3):
            answers += [str(number), items[number] if number == 3 else again[number]]
        answers += rng.choice((["N"], ["0", again[0]], ["what"]))
        for number in rng.sample([n for n in items if n > 16], 2):
            answers += [str(number), again[29] if number == 29 else items[number]]
        answers += [*_keys(rng, "N"), "x", *_keys(rng, rng.choice(("P", "XP")))]
    return answers + _keys(rng, "Q")


def random_dialogue(seed: int) -> tuple[str, list[str]]:
    """The program and the answers of one seed: even seeds are SQ, odd ones GV."""
    rng = Random(seed)
    return ("gv", gv_dialogue(rng)) if seed % 2 else ("sq", sq_dialogue(rng))
