"""Keeps the code and the output that Markdown pages show equal to the real thing.

A comment just before a fenced block says where the block comes from:

    <!-- from examples/python/wire.py -->    lines of that file; `...` stands for any left out
    <!-- output NAME -->                     what a CI step feeds to `output PAGE NAME`
"""

import argparse
import difflib
import os
import re
import sys
import textwrap
from pathlib import Path


def blocks(kind: str, page: str) -> list[re.Match[str]]:
    pattern = rf"^<!-- {kind} (?P<source>\S+) -->\n+```\w*\n(?P<text>.*?)^```$"
    return list(re.finditer(pattern, page, re.MULTILINE | re.DOTALL))


def is_excerpt(text: str, source: str) -> bool:
    """Whether the parts of the text occur in order, as whole lines, whatever their indentation."""
    rest = "\n" + source
    for part in re.split(r"^ *\.\.\.\n", text, flags=re.MULTILINE):
        shifted = ("\n" + textwrap.indent(part, " " * depth) for depth in range(16))
        found = next((lines for lines in shifted if lines in rest), None)
        if found is None:
            return False
        rest = "\n" + rest.partition(found)[2]
    return True


def check_excerpts(path: Path) -> list[str]:
    page = path.read_text(encoding="utf-8")
    excerpts = blocks("from", page)
    problems = [
        f"{path}: this is no longer in {block['source']}:\n{block['text']}"
        for block in excerpts
        if not is_excerpt(block["text"], Path(block["source"]).read_text(encoding="utf-8"))
    ]
    code = re.findall(r"^```(?:java|python|xml|groovy)$", page, re.MULTILINE)
    if not excerpts or len(code) > len(excerpts):
        problems.append(f"{path}: each block of code needs a '<!-- from FILE -->' before it")
    return problems


def check_output(path: Path, name: str, actual: str) -> list[str]:
    page = path.read_text(encoding="utf-8")
    block = next((block for block in blocks("output", page) if block["source"] == name), None)
    if block is None or not actual.strip():
        return [f"{path}: the block '<!-- output {name} -->' is missing, or there is no output"]
    if block["text"] == actual:
        return []
    if os.environ.get("REFRESH"):
        start, end = block.span("text")
        path.write_text(page[:start] + actual + page[end:], encoding="utf-8")
        return []
    diff = difflib.unified_diff(
        block["text"].splitlines(), actual.splitlines(), str(path), "actual", lineterm=""
    )
    return [*diff, f"{path} is stale. Run this step with REFRESH=1, and reread the page."]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("command", choices=["excerpts", "output"])
    parser.add_argument("page", type=Path)
    parser.add_argument("name", nargs="?")
    args = parser.parse_args()
    if args.command == "excerpts":
        problems = check_excerpts(args.page)
    else:
        problems = check_output(args.page, args.name, sys.stdin.read())
    if problems:
        sys.exit("\n".join(problems))


if __name__ == "__main__":
    main()
