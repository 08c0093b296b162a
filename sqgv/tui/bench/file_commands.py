"""The workbench's commands that open, save and restore."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sqgv.case.keys import UNITS
from sqgv.files.drafts import LeftDraft
from sqgv.files.remembered import remember_file, setting
from sqgv.tui.bench.draft import bench_of
from sqgv.tui.bench.form_screen import FormScreen
from sqgv.tui.bench.state import Bench
from sqgv.tui.browser import Browser
from sqgv.tui.keeper import offer_drafts
from sqgv.tui.picker import Option, choose
from sqgv.tui.screen import Action

if TYPE_CHECKING:
    from sqgv.search.inspection import Inspection


def opened_bench(path: Path | None) -> Bench:
    """With no file, an empty one in the units that were last chosen."""
    if path is None:
        return Bench(setting("units", UNITS))
    bench = Bench.opened(path)
    remember_file(path)
    return bench


class FileCommands:
    def __init__(self, screen: FormScreen) -> None:
        self.screen = screen

    @property
    def _folder(self) -> Path:
        path = self.screen.bench.path
        return path.parent if path else Path()

    def guarded(self, action: Action) -> Action:
        """`action`, after a question if it would drop unsaved work."""

        async def ask_first() -> None:
            if not self.screen.bench.unsaved:
                await action()
                return
            answers: dict[Option, Action | None] = {
                Option("save", "Save them"): partial(self.save, action),
                Option("discard", "Discard them"): action,
                Option("cancel", "Cancel"): None,
            }
            await choose(
                self.screen, "Unsaved changes", "This case has changes that are not saved.", answers
            )

        return ask_first

    async def _replacing(self, path: Path, write: Action, why: str = "exists") -> None:
        if path.exists():
            answers = {Option("no", "No, keep it"): None, Option("yes", "Yes, replace it"): write}
            await choose(self.screen, "Replace the file?", f"{path} {why}.", answers)
        else:
            await write()

    async def open(self) -> None:
        async def load(path: Path) -> None:
            self.screen.hold(opened_bench(path))
            if not self.screen.message:
                self.screen.say(f"Opened {path}")

        await Browser(self.screen, "Open", (".toml", ".txt"), load).show(self._folder)

    async def new(self) -> None:
        self.screen.hold(opened_bench(None))

    async def save(self, then: Action | None = None) -> None:
        bench = self.screen.bench
        if bench.path is None:
            await self.save_as(then)
        elif bench.file_has_changed:
            write = partial(self._write, bench.path, then)
            await self._replacing(bench.path, write, "was changed elsewhere after it was opened")
        else:
            await self._write(bench.path, then)

    async def save_as(self, then: Action | None = None) -> None:
        async def named(path: Path) -> None:
            await self._replacing(path, partial(self._write, path, then))

        browser = Browser(self.screen, "Save as", (".toml",), named, f"{self._stem()}.toml")
        await browser.show(self._folder)

    async def _write(self, path: Path, then: Action | None) -> None:
        self.screen.bench.save(path)
        remember_file(path)
        self.screen.say(f"Saved {path.absolute()}")
        if then:
            await then()

    def _stem(self) -> str:
        case, path = self.screen.bench.valid_case(), self.screen.bench.path
        return path.stem if path else f"{case.type}-{case.ring or 'gland'}"

    async def report(self, inspection: "Inspection | None" = None) -> None:
        from sqgv.reporting.page import report_html, write_page

        bench = self.screen.bench
        result, case_file = bench.valid_result(), bench.path.name if bench.path else ""
        if case_file and bench.unsaved:
            case_file += ", with changes that were not saved"
        html = report_html(inspection.part if inspection else result, None, case_file, inspection)
        name = f"{self._stem()}-measured.html" if inspection else f"{self._stem()}.html"
        title = "Export the report, as .html or .pdf"
        await self._export(title, (".html", ".pdf"), name, partial(write_page, html, force=True))

    async def dxf(self) -> None:
        from sqgv.reporting.dxf import write_dxf

        write = partial(write_dxf, self.screen.bench.valid_result(), force=True)
        await self._export("Export the section", (".dxf",), f"{self._stem()}.dxf", write)

    async def _export(
        self, title: str, suffixes: tuple[str, ...], name: str, write: Callable[[Path], Path]
    ) -> None:
        async def confirmed(path: Path) -> None:
            self.screen.say(f"Wrote {write(path)}")

        async def named(path: Path) -> None:
            await self._replacing(path, partial(confirmed, path))

        await Browser(self.screen, title, suffixes, named, name).show(self._folder)

    async def drafts(self) -> None:
        await offer_drafts(self.screen, self.screen.keeper, self._restore)

    async def _restore(self, draft: LeftDraft) -> None:
        self.screen.hold(bench_of(draft))
        self.screen.keeper.take_over(draft)
        self.screen.say(f"Restored {draft.title}. It is not saved yet.")
