#!/usr/bin/env python3
"""Time `dfamin minimize` beside `fstminimize` on weighted acceptors, from binary to binary.

    benches/weighted.py [WORKLOAD...] [--runs N] [--peer-runs N] [--binary FILE]

The workloads are unigrams and shifted (the default is these two), and wordfreq.
It needs Debian's libfst-tools and wamerican-insane, and for wordfreq the Python package of that
name. It prints a Markdown table. Inputs are made once, in target/bench.
"""
import argparse
import math
import random
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import Result, measure, table
from workloads import trie

ROOT = Path(__file__).resolve().parent.parent
Line = tuple[int | float, ...]


def unigrams(rng: random.Random) -> Iterator[Line]:
    """A word list's trie, with a cost in eighths at the end of each word: most words are rare."""
    for state, arcs, accepting in trie("/usr/share/dict/american-english-insane", 1):
        yield from ((state, target, label) for label, target in arcs)
        if accepting:
            yield state, max(1, 160 - int(rng.expovariate(1 / 8))) / 8


def shifted(rng: random.Random) -> Iterator[Line]:
    """A random cyclic DFA in which every state stands four times, each with its weights shifted."""
    classes, copies = 250_000, 4
    shift = [rng.randrange(16) / 8 for _ in range(classes * copies)]
    for first in range(0, classes * copies, copies):
        row = [(label, rng.randrange(classes) * copies, 2 + rng.randrange(32) / 8)
               for label in (1, 2)]
        final = rng.randrange(16) / 8 if rng.random() < 0.2 else None
        for state in range(first, first + copies):
            for label, targets, weight in row:
                target = targets + rng.randrange(copies)
                yield state, target, label, weight + shift[state] - shift[target]
            if final is not None:
                yield state, final + shift[state]


def wordfreq(_: random.Random) -> Iterator[Line]:
    """The trie of wordfreq's large English list, with -ln p at the end of each word."""
    from wordfreq import get_frequency_dict

    states = {"": 0}
    for word, frequency in sorted(get_frequency_dict("en", "large").items()):
        for end in range(1, len(word) + 1):
            if word[:end] not in states:
                states[word[:end]] = len(states)
                yield states[word[:end - 1]], states[word[:end]], ord(word[end - 1])
        yield states[word], -math.log(frequency)


WORKLOADS = {"unigrams": unigrams, "shifted": shifted, "wordfreq": wordfreq}


def compiled(name: str, folder: Path) -> Path:
    path = folder / f"{name}.fst"
    if not path.exists():
        print(f"making {path.name}", file=sys.stderr)
        with tempfile.NamedTemporaryFile("w", dir=folder) as text:
            lines = WORKLOADS[name](random.Random(1))
            text.writelines("\t".join(map(str, line)) + "\n" for line in lines)
            text.flush()
            subprocess.run(["fstcompile", "--acceptor", text.name, path], check=True)
    return path


def state_count(path: Path) -> int:
    info = subprocess.run(["fstinfo", "--fst_verify_properties", path],
                          check=True, capture_output=True, text=True)
    return next(int(line.split()[-1]) for line in info.stdout.splitlines()
                if line.startswith("# of states"))


def median(command: list[str | Path], runs: int, folder: Path) -> Result:
    results = [measure([command], folder / "out") for _ in range(runs)]
    return Result(*map(statistics.median, zip(*results)))


def compare(path: Path, options: argparse.Namespace) -> list[object]:
    folder = options.folder
    ours, theirs = folder / "ours.fst", folder / "theirs.fst"
    peer = median(["fstminimize", path, theirs], options.peer_runs, folder)
    own = median([options.binary, "--quiet", "minimize", path, "-o", ours], options.runs, folder)
    subprocess.run(["fstequivalent", path, ours], check=True)
    sizes = [state_count(each) for each in (path, ours, theirs)]
    if sizes[1] > sizes[2]:
        sys.exit(f"{path.stem}: OpenFst's result is smaller")
    return [path.stem, *(f"{size:,}" for size in sizes), own, peer,
            f"{peer.seconds / own.seconds:.0f}", f"{own.megabytes / peer.megabytes:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("workloads", nargs="*", default=["unigrams", "shifted"])
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--peer-runs", type=int, default=1)
    parser.add_argument("--binary", type=Path, default=ROOT / "target/release/dfamin")
    parser.add_argument("--folder", type=Path, default=ROOT / "target/bench")
    parser.add_argument("--make-only", action="store_true")
    options = parser.parse_args()
    if unknown := set(options.workloads) - set(WORKLOADS):
        parser.error(f"there is no workload {unknown.pop()}")
    options.folder.mkdir(parents=True, exist_ok=True)
    if options.make_only:
        for name in options.workloads:
            compiled(name, options.folder)
        return
    # A child's peak memory starts from its parent's, so another process makes the inputs.
    subprocess.run([sys.executable, __file__, *sys.argv[1:], "--make-only"], check=True)
    rows = [compare(compiled(name, options.folder), options) for name in options.workloads]
    table(["Workload", "States", "Ours", "OpenFst's", "dfamin", "`fstminimize`", "Times as fast",
           "Share of its memory"], rows)


if __name__ == "__main__":
    main()
