"""The manual's Markdown pages as HTML, for the dashboard's Help."""

import re
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

# A wheel has a copy of the manual. In a checkout, the source itself is read.
IN_CHECKOUT, IN_WHEEL = Path(__file__).parents[3] / "docs", Path(__file__).parents[1] / "manual"
FOLDER = IN_WHEEL if IN_WHEEL.is_dir() else IN_CHECKOUT
BY_READER = {
    "For coordinators": ("first_study", "coordinator", "questions", "sheets", "records", "flags", "redcap"),
    "For analysts": (
        "analysis", "methods", "whole_day", "steps", "rhythm", "matching", "outputs", "inputs", "brands", "python",
    ),
    "For whoever installs it": (
        "install", "operations", "upgrading", "accounts", "configuration", "commands", "deployment", "http",
        "performance",
    ),
    "For developers": ("architecture", "extending"),
}  # fmt: skip
PAGES = [f"{name}.md" for names in BY_READER.values() for name in names]


class Page(NamedTuple):
    title: str
    html: Markup
    # The second-level headings, by their anchors.
    sections: dict[str, str]


def anchor_of(heading: str) -> str:
    """As GitHub makes it, so that a link works there and here."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


@cache
def _text_of(name: str) -> str:
    return re.sub(r"(?s)<!--.*?-->", "", (FOLDER / name).read_text("utf-8"))


def title_of(name: str) -> str:
    return _text_of(name).partition("\n")[0].removeprefix("# ")


def _point_into_help(token: Token) -> None:
    """The manual's links and pictures are relative to its folder."""
    for attribute in ("href", "src"):
        target = str(token.attrGet(attribute) or "")
        if re.match(r"\w+\.md|pictures/", target):
            token.attrSet(attribute, f"/help/{target}")


@cache
def page_of(name: str) -> Page:
    """`name` is one of `PAGES`."""
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    tokens = markdown.parse(_text_of(name).partition("\n")[2])
    sections = {}
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            token.attrSet("id", anchor := anchor_of(following.content))
            if token.tag == "h2":
                sections[anchor] = following.content
        if token.type == "inline":
            for part in token.children or ():
                _point_into_help(part)
    html = markdown.renderer.render(tokens, markdown.options, {})
    # The dashboard forbids inline styles, which would align a table's columns.
    return Page(title_of(name), Markup(re.sub(r' style="text-align:\w+"', "", html)), sections)


def pictures() -> dict[str, Path]:
    return {path.name: path for path in (FOLDER / "pictures").glob("*.png")}
