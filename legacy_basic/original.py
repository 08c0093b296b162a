"""Running a listing, unchanged, under PC-BASIC."""

import io
import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

PATIENCE = 60  # seconds; a listing that is out of answers waits for ever


class Screen(io.BytesIO):
    """Takes the screen's output, and saves each printout before the next one replaces it."""

    def __init__(self, printout: Path) -> None:
        super().__init__()
        self.printout = printout
        self.printouts: list[str] = []

    def write(self, text: bytes) -> int:  # type: ignore[override]
        if self.printout.exists() and (data := self.printout.read_bytes()).endswith(b"\x1a"):
            self.printouts.append(data[:-1].decode("cp437"))
            self.printout.unlink()
        return super().write(text)


def listing_printouts(folder: Path, program: str, answers: list[str]) -> list[str]:
    """Everything that the answers make the listing print, less each file's final Ctrl-Z."""
    job = json.dumps([str(folder), program.upper(), answers]).encode()
    done = subprocess.run(
        [sys.executable, __file__], input=job, capture_output=True, timeout=PATIENCE, check=True
    )
    return list(json.loads(done.stdout))


def _run(folder: str, name: str, answers: list[str]) -> list[str]:
    import pcbasic

    with tempfile.TemporaryDirectory() as drive:
        shutil.copyfile(Path(folder, f"{name}.BAS"), Path(drive, f"{name}.BAS"))
        Path(drive, "SEALPRNT").mkdir()
        screen = Screen(Path(drive, "SEALPRNT", f"{name}OUT.TXT"))
        keys = io.BytesIO("".join(f"{answer}\r" for answer in answers).encode("cp437", "replace"))
        with pcbasic.Session(
            devices={"C": drive}, current_device="C", input_streams=keys, output_streams=screen
        ) as session:
            session.execute("KEY OFF")
            session.execute(f'RUN "{name}.BAS"')
        return screen.printouts


if __name__ == "__main__":
    print(json.dumps(_run(*json.load(sys.stdin))))
