"""Writes Python's values as the cells of a table, one row to a line.

It works a column at a time, so that columns of plain numbers never enter a loop in Python.
"""

from __future__ import annotations

import itertools
import numbers
import re
import sys
from typing import Any, Iterable, Iterator, Sequence

#: Line ends, other control characters, and what UTF-8 cannot hold.
UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")

#: The engine drops an apostrophe that keeps a spreadsheet from running a formula.
GUARDED = re.compile(r"'[' ]*[=+\-@]")

#: What would need quotes in the header. Quotes there would make those of the cells mean nothing.
_SEPARATORS = re.compile('[,;|"]')

#: Lines are joined a block at a time, so that their memory is reused while it is in the cache.
_BLOCK_ROWS = 4096


def is_pandas(value: object, kind: str) -> bool:
    """Whether this is a ``DataFrame`` or a ``Series``, without importing pandas."""
    return isinstance(value, getattr(sys.modules.get("pandas"), kind, ()))


class Coded(Sequence[Any]):
    """A pandas column of numbers as its distinct values, so that each is written only once."""

    def __init__(self, series: Any) -> None:
        self._codes, distinct = series.factorize()
        if series.dtype == "float32":  # widening would turn 0.1 into 0.10000000149
            self.distinct = list(distinct.to_numpy().astype("float32"))
        else:
            self.distinct = distinct.tolist()
        if series.hasnans:
            self.distinct.append(None)  # their code is -1

    def __len__(self) -> int:
        return len(self._codes)

    def __getitem__(self, row: Any) -> Any:
        return self.distinct[self._codes[row]]

    def __iter__(self) -> Iterator[Any]:
        return iter(self.spread(self.distinct))

    def spread(self, items: list[Any]) -> list[Any]:
        """Gives each row the item that stands in the place of its distinct value."""
        rows: list[Any] = sys.modules["numpy"].array(items, dtype=object)[self._codes].tolist()
        return rows


def values_of(series: Any) -> Sequence[Any]:
    """The values of a pandas column, with None where one is missing."""
    if series.dtype.kind in "iuf":
        return Coded(series)
    values: list[Any] = series.tolist()
    if series.hasnans:
        return [None if missing else value for value, missing in zip(values, series.isna())]
    return values


def distinct(values: Sequence[Any]) -> Sequence[Any]:
    """All of a column's values, perhaps with fewer repeats."""
    return values.distinct if isinstance(values, Coded) else values


def number(value: Any) -> str:
    """A number of any type as the shortest decimal that stands for it."""
    if isinstance(value, numbers.Rational) and value.denominator != 1:
        value = float(value)
    return str(value).removesuffix(".0")


def quoted(text: str) -> str:
    """Printable text as a cell that is read to the letter."""
    guard = "'" if text.startswith("'") and GUARDED.match(text) else ""
    return '"' + guard + text.replace('"', '""') + '"'


def cells(values: Sequence[Any]) -> list[str]:
    """A column's cells. None and NaN are empty."""
    if isinstance(values, Coded):
        return values.spread(cells(values.distinct))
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
    blocks = [",".join(map(label, labels)).encode()]
    lines = map(",".join, zip(*columns))
    while block := "\n".join(itertools.islice(lines, _BLOCK_ROWS)):
        blocks.append(block.encode())
    return b"\n".join([*blocks, b""])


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
