"""A build hook that puts the manual's pages and pictures into the wheel."""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class ManualHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        docs = Path(self.root, "docs")
        for path in (*docs.glob("*.md"), *docs.glob("pictures/*.png")):
            build_data["force_include"][str(path)] = f"wearwatch/manual/{path.relative_to(docs).as_posix()}"
