"""Runs the Python that the manual shows."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def sections():
    """The blocks under one heading continue one another."""
    for page in ("README.md", "docs/python.md"):
        for section in re.split(r"(?m)^##+ ", (ROOT / page).read_text()):
            if blocks := re.findall(r"(?ms)^```python\n(.*?)^```$", section):
                yield pytest.param("".join(blocks), id=f"{page}: {section.splitlines()[0]}")


@pytest.mark.parametrize("source", list(sections()))
def test_an_example_prints_what_its_comments_say(source, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    exec(source, {"__name__": "example"})
    promised = re.findall(r"(?m)^\s*print\(.*\)  # (.*)$", source)
    assert capsys.readouterr().out.splitlines() == promised
