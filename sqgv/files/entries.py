"""A case as the entries of SQ or GV, and the reverse."""

from pathlib import Path

from sqgv.design.case import Case, used_keys
from sqgv.design.keys import KEYS, RADIAL
from sqgv.design.measure import cap_volume
from sqgv.engine.limits import Limits
from sqgv.engine.volume import cut_angles
from sqgv.errors import CaseError, InputError, printable
from sqgv.files.cases import case_file_text, load_case
from sqgv.files.printouts import the_printouts
from sqgv.legacy.dialogue import Dialogue, Options
from sqgv.legacy.items import Entries
from sqgv.legacy.programs import PROGRAMS
from sqgv.legacy.reprinting import reopened


def entries_of(case: Case) -> Entries:
    if case.type not in RADIAL:
        raise InputError("SQ and GV know piston and rod glands only, not face seals")
    entries = Entries()
    comment = printable(case.comment or case.name)
    entries.texts = {"size": case.ring or "", "type": case.type[0].upper(), "comment": comment}
    for key, value in used_keys(case).items():
        if isinstance(value, Limits):
            entries.set_limits(key, value)
    entries.numbers |= {"runout": case.runout, "backups": float(case.backups)}
    # GV knows a cap strip only by its volume, and drops a gap that has no angle.
    cap, other = cap_volume(case), case.special_volume
    entries.set_limits("special_volume", Limits(cap.low + other.low, cap.high + other.high))
    if case.backup_gap.high:
        entries.set_limits("backup_gap_angle", cut_angles(case.backup_gap_angle))
    return entries


def dialogue_of(case: Case, program: str, options: Options) -> Dialogue:
    """A program at its review page, holding the case."""
    dialogue = PROGRAMS[program](options._replace(units=case.units))
    dialogue.review(entries_of(case))
    return dialogue


def opened(path: Path, program: str, options: Options) -> Dialogue:
    """A program at its review page, holding a printout or a case file."""
    if not case_file_text(path) and (printouts := the_printouts(path, program)):
        dialogue = reopened(printouts[0], program, options)
    else:
        case = load_case(path)
        if options.units not in (None, case.units):
            raise InputError(f"{path}: its units are {case.units}, not {options.units}")
        dialogue = dialogue_of(case, program, options)
    dialogue.said = f"Opened {path}"
    return dialogue


def printout_of(case: Case, program: str) -> tuple[str, list[str]]:
    """The ARP4727 printout of a case, and its notices."""
    dialogue = dialogue_of(case, program, Options(lambda name, text: None))
    needed = {item.field.rpartition("_")[0] for item in dialogue.items.values() if item.required}
    if missing := [key for key in KEYS if key in needed and key not in used_keys(case)]:
        raise CaseError([(key, f"is missing, and {program.upper()} needs it") for key in missing])
    if not dialogue.execute():
        raise InputError("\n".join(f"{program.upper()}: {fault}" for fault in dialogue.faults))
    text = dialogue.printout()
    if text is None or dialogue.run is None:
        raise InputError("the stretch is above 25 %, where SQ gives no printout")
    return text, dialogue.run.notices
