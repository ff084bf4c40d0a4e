#!/usr/bin/env python3
"""Time dfamin beside re2c on keywords, Unicode identifiers and numbers, as whole processes.

    benches/lexers.py [--binary DFAMIN] [--runs N] [KEYWORDS...]

dfamin reads the rules and writes their minimal DFA as JSON. re2c compiles the same rules to C, once
over code points as dfamin does, and once over UTF-8. It needs Debian's re2c.
"""
import argparse
import json
import random
import statistics
import string
import subprocess
import tempfile
from pathlib import Path

from measure import Result, measure, table

ROOT = Path(__file__).resolve().parent.parent

# Each token, its pattern for dfamin, its pattern for re2c, and a word that it names.
OTHER_RULES = [
    ("NAME", r"[\p{L}_][\p{L}\p{Nd}_]*", '(L | "_") (L | Nd | "_")*', "größe_2"),
    ("HEX", "0x[0-9a-fA-F]+", '"0x" [0-9a-fA-F]+', "0x1F"),
    ("INTEGER", "[0-9]+", "[0-9]+", "42"),
    ("FLOAT", r"[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?", '[0-9]+ "." [0-9]+ ([eE] [+-]? [0-9]+)?', "1.5e3"),
]


def keywords(count: int) -> list[str]:
    rng = random.Random(count)
    words: set[str] = set()
    while len(words) < count:
        words.add("".join(rng.choices(string.ascii_lowercase, k=rng.randint(2, 10))))
    return sorted(words)


def for_re2c(patterns: list[str]) -> str:
    rules = [f"{pattern} {{ return {number}; }}" for number, pattern in enumerate(patterns)]
    return "\n".join(['/*!include:re2c "unicode_categories.re" */', "/*!re2c", *rules,
                      "* { return -1; }", "*/", ""])


def check_tokens(binary: Path, dfa: Path, tokens: list[str], words: list[str]) -> None:
    """A time counts only if the result gives each sample word its token."""
    lines = subprocess.run([binary, "run", "--json", dfa], input="\n".join(words), check=True,
                           capture_output=True, text=True).stdout.splitlines()
    if [json.loads(line)["outputs"] for line in lines] != [[token] for token in tokens]:
        raise RuntimeError(f"{dfa} gives a word the wrong token")


def row(count: int, binary: Path, runs: int, folder: Path) -> list[object]:
    rules = [(f"KW_{word.upper()}", word, f'"{word}"', word) for word in keywords(count)]
    tokens, ours, theirs, words = map(list, zip(*rules, *OTHER_RULES))
    source, re2c_source = folder / "lexer.rules", folder / "lexer.re"
    source.write_text("".join(f"{token} {pattern}\n" for token, pattern in zip(tokens, ours)))
    re2c_source.write_text(for_re2c(theirs))
    commands = [[binary, "minimize", source], ["re2c", "--utf32", re2c_source],
                ["re2c", "--utf8", re2c_source]]
    outputs = [folder / name for name in ("dfa.json", "utf32.c", "utf8.c")]
    # In turns, so that a slow spell of the machine hits them alike.
    rounds = [[measure([command], output) for command, output in zip(commands, outputs)]
              for _ in range(runs)]
    medians = [Result(*map(statistics.median, zip(*results))) for results in zip(*rounds)]
    check_tokens(binary, outputs[0], tokens, words)
    states = len(json.loads(outputs[0].read_text())["states"])
    ratio = min(result.seconds for result in medians[1:]) / medians[0].seconds
    return [count, states, *medians, f"{ratio:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("keywords", nargs="*", type=int, default=[100, 1000])
    parser.add_argument("--runs", type=int, default=5, help="runs for each median")
    parser.add_argument("--binary", type=Path, help="time this, and not a fresh release build")
    options = parser.parse_args()
    if not options.binary:
        subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    binary = options.binary or ROOT / "target/release/dfamin"
    with tempfile.TemporaryDirectory() as folder:
        rows = [row(count, binary, options.runs, Path(folder)) for count in options.keywords]
    table(["Keywords", "States", "dfamin", "re2c, code points", "re2c, UTF-8", "Over the faster"], rows)


if __name__ == "__main__":
    main()
