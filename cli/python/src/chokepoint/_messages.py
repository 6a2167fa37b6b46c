"""The engine's messages, in terms of keywords and edges in place of options and files."""

from __future__ import annotations

import re
from typing import Callable, Collection, Mapping

#: Names a row of a file that the engine was given, counted from 0; -1 is the file itself.
Place = Callable[[int], str]

#: The header is line 1.
_FIRST_ROW = 2

#: Quoted text is the caller's and stays as it is. An option may be followed by its value.
_OPTION = re.compile(
    r"""(?P<text>"[^"]*")|(?<![\w-])'?--(?P<name>[a-z][a-z-]*)(?:=[^']*')?'?"""
    r"""(?P<value> (?:"[^"]*"|[^\s"]*[^\s,;:.)]))?"""
)

#: The options whose values are plain words, and so look like the rest of a sentence.
_TAKE_WORDS = {"model", "method", "decimal", "separator", "lists", "cut", "encoding"}
_PROSE = {"or", "and", "is", "does", "needs", "has", "takes", "to", "with", "for", "if", "names"}

#: After these words an option with no value is one to be given, not one that is spoken of.
_ADVICE = ("add ", "use ", "with ")


def reword(message: str, places: Mapping[str, Place], switches: Collection[str]) -> str:
    """``places`` has the temporary files by path, and ``switches`` the options with no value."""

    def keyword(match: re.Match[str]) -> str:
        if match["text"]:
            return match["text"]
        name, value = match["name"].replace("-", "_"), (match["value"] or "").strip()
        if name in switches:
            is_advice = match.string.endswith(_ADVICE, 0, match.start())
            return name + ("=True" if is_advice else "") + (match["value"] or "")
        return (
            f"{name}={_literal(value)}" if _is_value(name, value) else name + (match["value"] or "")
        )

    message = re.sub(r"chokepoint (\w+) --help", r"help(chokepoint.\1)", message)
    message = re.sub(r"^unknown options?\b", "unknown keyword", message)
    message = _OPTION.sub(keyword, message)
    for path, place in places.items():
        message = _with_places(message, path, place)
    return message


def _with_places(message: str, path: str, place: Place) -> str:
    pattern = re.escape(path) + r"(?: \(its plan as a table\))?(?::(\d+))?"
    return re.sub(pattern, lambda at: place(int(at[1]) - _FIRST_ROW if at[1] else -1), message)


def _is_value(name: str, word: str) -> bool:
    if name in _TAKE_WORDS:
        return bool(word) and word not in _PROSE
    return word.isupper() or word == "inf" or re.search(r'[\d="]', word) is not None


def _literal(value: str) -> str:
    value = value.strip('"')
    name, equals, rest = value.partition("=")
    if equals:
        return f"{{{_literal(name)}: {_literal(rest)}}}"
    is_plain = value.isupper() or re.fullmatch(r"-?\d+(\.\d+)?(e[+-]?\d+)?", value)
    return value if is_plain else f'"{value}"'
