import ast
import subprocess
import sys
from pathlib import Path

import pytest

import sqgv
from sqgv.files.golden import FIGURES

LAYERS = {"engine": 0, "standards": 1, "legacy": 2, "design": 2, "files": 3, "tui": 4, "cli": 5}
PACKAGE = Path(sqgv.__file__).parent


def imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield node.module.split(".")
        elif isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_run_one_way(layer):
    for path in (PACKAGE / layer).rglob("*.py"):
        for top, part, *_ in ([*name, ""] for name in imports(path)):
            assert top != "textual" or layer == "tui", path
            assert top != "click" or layer == "cli", path
            if top == "sqgv" and part in LAYERS and part != layer:
                assert LAYERS[part] < LAYERS[layer], path


def loaded_by(*arguments, stdin=""):
    command = [sys.executable, "-X", "importtime", *arguments]
    ran = subprocess.run(command, input=stdin, capture_output=True, text=True, check=True)
    return {line.rpartition("|")[2].strip() for line in ran.stderr.splitlines()}


def test_line_mode_does_not_import_textual():
    loaded = loaded_by("-m", "sqgv", "sq", stdin="\n".join(FIGURES[0].answers))
    assert "sqgv.legacy.sq.dialogue" in loaded
    assert not {"textual", "rich"} & loaded


def test_the_api_imports_neither_textual_nor_click():
    loaded = loaded_by("-c", "from sqgv import *; check(standard_case(214, 'rod'))")
    assert "sqgv.design.measure" in loaded
    assert not {"textual", "click"} & loaded
