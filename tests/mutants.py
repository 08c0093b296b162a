"""`python -m tests.mutants [FILE...]`: how many small faults in the core its own tests catch.

cosmic-ray makes the faults. Each is tried in a scratch copy of the project, in a forked process
that has pytest loaded already, so this needs Linux or macOS. Text is never mutated.
"""

import os
import shutil
import signal
import sys
import tempfile
from multiprocessing import Pool
from pathlib import Path

import hypothesis.strategies  # noqa: F401 (loaded once, for every fork)
import parso
import pytest
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code
from cosmic_ray.plugins import get_operator

ROOT = Path(__file__).parents[1]
WITH_LIMITS = ("criteria", "as4716", "as6235", "extrusion", "hard_limits", "gland")
SOURCES = [
    *sorted((ROOT / "sqgv/checking").rglob("*.py")),
    *sorted((ROOT / "sqgv/engine").glob("*.py")),
    *(ROOT / f"sqgv/standards/{name}.py" for name in WITH_LIMITS),
]
TESTS = ["tests/checking", "tests/engine", "tests/standards"]
OPTIONS = "-xq --tb=no --ff -p no:syrupy --assert=plain --basetemp=scratch".split()
# Each fault that survives costs a whole run, so the long tests stay out. They could only add to it.
QUICK = ["-m", "not hypothesis and not sweep"]
PATIENCE = 40  # seconds of processor time, so that a busy machine does not pass for a hang

# One slip of each kind. cosmic-ray would also turn each + into every other operator.
_SWAPS = {
    "Binary": "Add_Sub Sub_Add Mul_Div Div_Mul Pow_Mul FloorDiv_Mul",
    "Comparison": "Eq_NotEq NotEq_Eq Lt_GtE LtE_Gt Gt_LtE GtE_Lt Is_IsNot IsNot_Is",
    "Unary": "Delete_USub Delete_Not",
}
OPERATORS = [
    *(f"Replace{kind}Operator_{swap}" for kind, swaps in _SWAPS.items() for swap in swaps.split()),
    *"ReplaceAndWithOr ReplaceOrWithAnd ReplaceTrueWithFalse ReplaceFalseWithTrue".split(),
    *"AddNot NumberReplacer ZeroIterationForLoop".split(),
]


def is_not_logic(node):
    """Within an f-string, an assertion that only narrows a type, or a cache's size."""
    return node.search_ancestor("fstring", "assert_stmt", "decorator") or node.type == "assert_stmt"


def faults(path):
    tree = parso.parse(path.read_text("utf-8"))
    for name in OPERATORS:
        operator = get_operator(f"core/{name}")()
        places = [
            (node, at) for node in ast_nodes(tree) for at in operator.mutation_positions(node)
        ]
        for occurrence, (node, ((line, _), _)) in enumerate(places):
            # Each number is both raised and lowered by 1; one of the two is enough.
            if not is_not_logic(node) and not (name == "NumberReplacer" and occurrence % 2):
                yield str(path.relative_to(ROOT)), line, name, occurrence


def copy_project(scratch):
    folder = Path(scratch, str(os.getpid()))
    shutil.copytree(Path(scratch, "project"), folder)
    os.chdir(folder)
    sys.path[0] = str(folder)


def tests_pass():
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    signal.setitimer(signal.ITIMER_PROF, PATIENCE)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    os._exit(pytest.main([*OPTIONS, *QUICK, *TESTS]))


def survives(fault):
    """The faulty line, if the tests pass with it."""
    file, line, name, occurrence = fault
    path = Path(file)
    sound = path.read_text("utf-8")
    faulty = mutate_code(sound, get_operator(f"core/{name}")(), occurrence)
    try:
        replace(path, faulty)
        passed = tests_pass()
    finally:
        replace(path, sound)
    return passed and f"{file}:{line}: {faulty.splitlines()[line - 1].strip()}"


def replace(path, source):
    """Python would take cached bytecode for a source of the same size and second."""
    path.write_text(source, "utf-8")
    for cached in path.parent.glob(f"__pycache__/{path.stem}.*"):
        cached.unlink()


def main(files):
    sys.dont_write_bytecode = False
    # Neighbouring faults often fail the same test, and the last to fail is run first.
    every = sorted(fault for path in files or SOURCES for fault in faults(path))
    with tempfile.TemporaryDirectory() as scratch:
        shutil.copytree(ROOT, Path(scratch, "project"), ignore=shutil.ignore_patterns(".*"))
        with Pool(initializer=copy_project, initargs=(scratch,)) as pool:
            if not pool.apply(tests_pass):
                sys.exit("The tests fail with no fault at all.")
            survivors = 0
            for survivor in filter(None, pool.imap(survives, every, chunksize=16)):
                survivors += 1
                print(survivor, flush=True)
    caught = len(every) - survivors
    print(f"{caught} of {len(every)} faults were caught: {100 * caught / len(every):.1f} %")


if __name__ == "__main__":
    main([Path(name).resolve() for name in sys.argv[1:]])
