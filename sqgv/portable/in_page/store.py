"""Drafts and settings in the browser's storage."""

import json
import time
from datetime import datetime
from typing import Any

from sqgv.errors import InputError
from sqgv.portable.in_page.host import Host


class BrowserStore:
    """Each name is an item of its own, so two tabs never write over each other's drafts."""

    paths_last = False

    def __init__(self, host: Host) -> None:
        self._host, self._held = host, set[str]()

    def _item(self, name: str) -> dict[str, Any]:
        try:
            item = json.loads(self._host.stored(name))
            return {"text": str(item["text"]), "tab": item["tab"], "time": float(item["time"])}
        except (ValueError, TypeError, KeyError):
            return {"text": "", "tab": "", "time": 0}

    def read(self, name: str) -> str:
        return str(self._item(name)["text"])

    def write(self, name: str, text: str) -> None:
        item = {"text": text, "tab": self._host.tab, "time": time.time()}
        if not self._host.store(name, json.dumps(item)):
            raise InputError("this browser does not let the page store anything")

    def hold(self, name: str) -> None:
        self._held.add(name)

    def let_go(self, name: str) -> None:
        self._held.discard(name)

    def remove(self, name: str) -> None:
        self._host.store(name, "")
        self.let_go(name)

    def left(self, start: str) -> dict[str, datetime]:
        others = [tab for tab in json.loads(self._host.living_tabs()) if tab != self._host.tab]
        names = (name for name in json.loads(self._host.stored_names()) if name.startswith(start))
        items = {name: self._item(name) for name in names if name not in self._held}
        return {
            name: datetime.fromtimestamp(item["time"])
            for name, item in items.items()
            if item["tab"] not in others
        }
