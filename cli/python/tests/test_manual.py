"""Runs the manual's Python blocks, those of a page in order and in one namespace."""

import re
import sys

import networkx
import pytest

from conftest import ROOT

PAGES = [ROOT / "README.md", ROOT / "cli/python/README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```python\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if BLOCK.search(page.read_text("utf-8"))],
    ids=lambda page: str(page.relative_to(ROOT)),
)
def test_examples_run(page, diamond, tmp_path, monkeypatch):
    (tmp_path / "testdata").symlink_to(ROOT / "testdata")
    launcher = tmp_path / "cli/chokepoint"
    launcher.parent.mkdir()
    launcher.write_text(f'#!/bin/sh\nexec "{sys.executable}" -m chokepoint "$@"\n')
    launcher.chmod(0o755)
    monkeypatch.chdir(tmp_path)
    namespace = {"graph": networkx.relabel_nodes(diamond, {"s": "depot", "t": "port"})}
    for block in BLOCK.findall(page.read_text("utf-8")):
        exec(compile(block, page.name, "exec"), namespace)
