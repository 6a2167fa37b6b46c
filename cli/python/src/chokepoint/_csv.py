"""Writes Python's values as the cells of a table, one row to a line.

It works a column at a time, so that columns of plain numbers never enter a loop in Python.
"""

from __future__ import annotations

import numbers
import re
import sys
from typing import Any, Iterable, Sequence

#: Line ends, other control characters, and what UTF-8 cannot hold.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")

#: The engine drops an apostrophe that keeps a spreadsheet from running a formula.
_GUARDED = re.compile(r"'[' ]*[=+\-@]")

#: What would need quotes in the header. Quotes there would make those of the cells mean nothing.
_SEPARATORS = re.compile('[,;|"]')


def is_pandas(value: object, kind: str) -> bool:
    """Whether this is a ``DataFrame`` or a ``Series``, without importing pandas."""
    return isinstance(value, getattr(sys.modules.get("pandas"), kind, ()))


def values_of(series: Any) -> list[Any]:
    """The values of a pandas column, with None or NaN where one is missing."""
    if str(series.dtype) == "float32":  # widening would turn 0.1 into 0.10000000149
        return list(series.to_numpy())
    values: list[Any] = series.tolist()
    if series.dtype != float and series.hasnans:
        return [None if missing else value for value, missing in zip(values, series.isna())]
    return values


def number(value: Any) -> str:
    """A number of any type as the shortest decimal that stands for it."""
    if isinstance(value, numbers.Rational) and value.denominator != 1:
        value = float(value)
    return str(value).removesuffix(".0")


def quoted(text: str) -> str:
    """Printable text as a cell that is read to the letter."""
    guard = "'" if text.startswith("'") and _GUARDED.match(text) else ""
    return '"' + guard + text.replace('"', '""') + '"'


def cells(values: Sequence[Any]) -> list[str]:
    """A column's cells. None and NaN are empty."""
    kinds = set(map(type, values))
    if kinds <= {int}:
        return list(map(str, values))
    texts = list(map(str, values) if kinds <= {int, float} else map(_cell, values))
    if "nan" in texts:
        texts = ["" if text == "nan" else text for text in texts]
    _show_decimal_mark(texts)
    return texts


def table(labels: Iterable[str], columns: Sequence[Sequence[str]]) -> bytes:
    """The file with these columns of cells."""
    header = ",".join(map(label, labels))
    return "\n".join([header, *map(",".join, zip(*columns)), ""]).encode()


def label(name: object) -> str:
    """A column's name as it stands in the header."""
    text = _SEPARATORS.sub(" ", UNPRINTABLE.sub(" ", str(name)))
    if text.count("(") != text.count(")"):  # an open bracket would run on into the next label
        text = text.replace("(", " ").replace(")", " ")
    return text.strip()


def _cell(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(int(value))
    if isinstance(value, numbers.Number):
        return number(value)
    return quoted(UNPRINTABLE.sub(" ", str(value)))


def _show_decimal_mark(texts: list[str]) -> None:
    """1.234 alone could be read as 1234, were there a decimal comma in another column's text."""
    for row, text in enumerate(texts):
        if "." in text and not text.startswith('"'):
            if text[-4:-3] == "." and text[-3:].isdigit():
                texts[row] += "0"
            return
