"""Changing settings in the text of `study.toml`, with every comment and every other line kept."""

import re
from typing import Any

import tomlkit

from wearwatch.store.folder.settings_file import toml_value


def _uncommented(text: str, section: str, key: str) -> str:
    """A new file shows each setting as a comment under its explanation, and that is where it belongs."""
    heading = re.search(rf"(?m)^\s*\[\s*{section}\s*\].*$" if section else "^", text)
    if not heading:
        return text
    before, after = text[: heading.end()], text[heading.end() :]
    own = re.split(r"(?m)^(?:\s*|# )\[", after, maxsplit=1)[0]
    return before + re.sub(rf"(?m)^# {key} = .*$", f"{key} = 0", own, count=1) + after[len(own) :]


def with_setting(text: str, section: str, key: str, value: Any) -> str:
    """An empty section is the top of the file. None takes the setting out."""
    document = tomlkit.parse(text)
    if value is not None and key not in (document.get(section, {}) if section else document):
        document = tomlkit.parse(_uncommented(text, section, key))
    if section and section not in document:
        document.add(section, tomlkit.table())
    table: Any = document[section] if section else document
    if value is None:
        table.pop(key, None)
    else:
        table[key] = tomlkit.value(toml_value(value))
    return tomlkit.dumps(document)


def with_route(text: str, name: str, values: dict[str, Any] | None) -> str:
    """Add the route of this name, change these of its values, or with None remove it."""
    document: Any = tomlkit.parse(text)
    routes = document.get("alerts", {}).get("routes", [])
    index = next((i for i, route in enumerate(routes) if route.get("name") == name), None)
    if index is None and values is not None:
        lines = [f"{key} = {toml_value(value)}" for key, value in ({"name": name} | values).items()]
        route = "{" + ", ".join(lines) + "}"
        if isinstance(routes, tomlkit.items.Array):
            routes.append(tomlkit.value(route))
        elif isinstance(document.get("alerts"), tomlkit.items.InlineTable):
            # Nothing can be added to such a table from outside its braces.
            document["alerts"]["routes"] = tomlkit.value(f"[{route}]")
        else:
            return "\n".join([text.rstrip(), "", "[[alerts.routes]]", *lines, ""])
    elif index is not None and values is not None:
        routes[index].update(values)
    elif index is not None:
        # Comments after a route's last line belong to it in the document, but are about what follows.
        for key in list(routes[index]):
            del routes[index][key]
        routes[index]["removed"] = True
        removed = r"(?m)^[ \t]*\[\[\s*alerts\.routes\s*\]\].*\n((?:[ \t]*(?:#.*)?\n)*)[ \t]*removed = true\n"
        edited, found = re.subn(removed, r"\1", tomlkit.dumps(document))
        if found:
            return edited
        del routes[index]
    return tomlkit.dumps(document)
