#!/usr/bin/env python3
"""Check that each construction and reader grows with its job, and refuses quickly past its limit.

    benches/growth.py DFAMIN [--only TEXT] [--cpu] [--scale FACTOR]

The first table runs each job at a size N and at ten times that. The second gives each a blow-up or an
oversized input, with a cap on the address space. The exit status is 1 if a row misses its mark.
"""
import argparse
import gzip
import itertools
import os
import random
import re
import resource
import shlex
import string
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from measure import Result, measure, table

# Ten times the job misses the cache more often, and may cost a logarithm more. A square gives 100.
MOST_TIME_RATIO = 30
MOST_MEMORY_RATIO = 12

MAX_MEMORY = 64
ADDRESS_SPACE_MEGABYTES = 512
MOST_REFUSAL_SECONDS = 3

# Inputs are made a line at a time: a child's peak memory starts from that of this process.
Lines = Iterator[str]


def edges(count: int, seed: int = 1) -> Iterator[tuple[int, int, int]]:
    """The source, symbol and target of each edge of a random DFA over two symbols."""
    rng = random.Random(seed)
    for state in range(count):
        yield state, 0, (state + 1) % count
        yield state, 1, int(rng.random() * count)


def accepting(count: int) -> Iterator[int]:
    rng = random.Random(count)
    return (state for state in range(count) if state == 0 or rng.random() < 0.5)


def words(count: int) -> Iterator[str]:
    rng = random.Random(count)
    return ("".join(rng.choices(string.ascii_lowercase, k=8)) for _ in range(count))


def dfa(count: int, seed: int = 1) -> Lines:
    yield from (f"{source} {target} {'ab'[symbol]}" for source, symbol, target in edges(count, seed))
    yield from map(str, accepting(count))


def weighted(count: int, slope: int = 0) -> Lines:
    """With a slope, each state has a height. That makes edges negative, and changes no cycle."""
    for source, symbol, target in edges(count):
        cost = 1 + (source + target) % 7 + slope * (target % 5 - source % 5)
        yield f"{source}\t{target}\t{'ab'[symbol]}\t{'ab'[symbol]}\t{cost}"
    yield from (f"{state}\t{1 + slope * (4 - state % 5)}" for state in accepting(count))


def ring(count: int, weight: str = "") -> Lines:
    """Rings whose lengths have no common factor meet in every pair of states."""
    yield from (f"{state}\t{(state + 1) % count}\ta\ta{weight}" for state in range(count))
    yield from map(str, range(count))


def nfa(count: int) -> Lines:
    """Each word of a list as a chain of its own, so that there are few subsets."""
    for index, word in enumerate(words(count)):
        path = [0, *range(8 * index + 1, 8 * index + 9)]
        yield from (f"{path[at]} {path[at + 1]} {letter}" for at, letter in enumerate(word))
        yield str(path[-1])


def hard_part(first: int, copies: int) -> Lines:
    """Behind `#`, `[ab]*a[ab]{40}c[ab]{40}a[ab]*|[ab]*c[ab]*`: vastly many subsets, and a small DFA.

    Each state has copies, and an edge leads to one of them at random.
    """
    rng = random.Random(copies)
    steps = ["a", *["ab"] * 40, "c", *["ab"] * 40, "a"]
    end, easy = len(steps), len(steps) + 1
    moves = [(at, symbol, at + 1) for at, symbols in enumerate(steps) for symbol in symbols]
    moves += [(state, symbol, state) for state in (0, end, easy, easy + 1) for symbol in "ab"]
    moves += [(easy, "c", easy + 1)]
    yield from (f"0 {first + state * copies} #" for state in (0, easy))
    for source, symbol, target in moves:
        for copy in range(copies):
            yield f"{first + source * copies + copy} {first + target * copies + rng.randrange(copies)} {symbol}"
    yield from (str(first + state * copies + copy) for state in (end, easy + 1) for copy in range(copies))


def optional_steps(count: int) -> Lines:
    """Without its epsilon edges, each state has an edge to every later one."""
    for state in range(count):
        yield from (f"{state} {state + 1} {symbol}" for symbol in ("<eps>", f"s{state}"))
    yield str(count)


def dictionary(count: int) -> Lines:
    yield from (f"0\t0\tin{index}\tout{index}" for index in range(count))
    yield "0"


def flags(count: int) -> Lines:
    """Each state sets one more feature, in either of two ways."""
    for state in range(count):
        for flag in (f"@P.F{state}.YES@", f"@P.F{state}.NO@"):
            yield f"{state}\t{state + 1}\t{flag}\t{flag}"
    yield from (f"{count}\t{count + 1}\ta\tb", str(count + 1))


def rules(count: int, is_shadowed: bool = False) -> Lines:
    name = ["NAME [a-z]+"]
    yield from name if is_shadowed else []
    yield from (f"{word.upper()} {word}" for word in words(count))
    yield from [] if is_shadowed else name


def typed_list(count: int) -> Lines:
    yield from ("start: q0", "accept: q0, q1")
    yield from (f"q{source}, {'ab'[symbol]} -> q{target}" for source, symbol, target in edges(count))


def yaml(count: int) -> Lines:
    yield from ("start: q0", "accept: [q0, q1]", "transitions:")
    for source, symbol, target in edges(count):
        yield from [] if symbol else [f"  q{source}:"]
        yield f"    {'ab'[symbol]}: q{target}"


def yaml_aliases(levels: int) -> Lines:
    yield "level0: &level0 [a, b]"
    for level in range(1, levels):
        yield f"level{level}: &level{level} [*level{level - 1}, *level{level - 1}]"
    yield from yaml(2)


def diagram(count: int, first: str, last: str = "") -> Lines:
    yield from (first, "[*] --> q0")
    yield from (f"q{source} --> q{target} : {'ab'[symbol]}" for source, symbol, target in edges(count))
    yield from ("q1 --> [*]", last)


def flowchart_product(count: int) -> Lines:
    states = " & ".join(f"q{state}" for state in range(count))
    yield from ("flowchart LR", "q0(((q0)))", f"{states} -->|a| {states}")


def ba(count: int) -> Lines:
    yield "[0]"
    yield from (f"{'ab'[symbol]},[{source}]->[{target}]" for source, symbol, target in edges(count))
    yield "[1]"


def walnut(count: int) -> Lines:
    yield "msd_2"
    for source, symbol, target in edges(count):
        yield from [] if symbol else [f"\n{source} {source % 2}"]
        yield f"{symbol} -> {target}"


def flex(count: int) -> Lines:
    """A trace with a column for each of 128 bytes: two starts, the end of the buffer, and a DFA."""
    yield from ("%%", "1\ta", "2\tEnd Marker", "********** beginning dump of nfa with start state 1")
    yield from ("state #    1\t257:     0,    0  [2]", "********** end of dump", "DFA Dump:")
    for start in (1, 2):
        yield f"state # {start}:"
        yield from (f"\t{column}\t4" for column in range(1, 129))
    yield "state # 3:"
    for source, symbol, target in edges(count):
        yield from [] if symbol else [f"state # {source + 4}:"]
        yield f"\t{97 + symbol}\t{target + 4}"
    yield "state # 3 accepts: [3]"
    yield from (f"state # {state + 4} accepts: [1]" for state in accepting(count))


# The files that a command may name, given a size.
TEXTS: dict[str, Callable[[int], Lines]] = {
    "dfa.att": dfa,
    "other.att": lambda size: dfa(size, seed=2),
    "nfa.att": nfa,
    "hard.att": lambda size: hard_part(1, copies=size),
    "hard-list.att": lambda size: itertools.chain(nfa(size), hard_part(8 * size + 1, copies=1)),
    "optional.att": optional_steps,
    "ring.att": ring,
    "weighted-ring.att": lambda size: ring(size, "\t1"),
    "longer-ring.att": lambda size: ring(size + 1, "\t1"),
    "weighted.att": weighted,
    "negative.att": lambda size: weighted(size, slope=3),
    "dictionary.att": dictionary,
    "inputs.txt": lambda size: (f"in{index}" for index in range(size)),
    "detours.att": lambda _: iter(["0\t0\ta\ta\t1", "0\t1\ta\tb", "1\t0\t@0@\tc", "0"]),
    "long.txt": lambda size: iter(["a" * size]),
    "flags.att": flags,
    "lexer.rules": rules,
    "shadowed.rules": lambda size: rules(size, is_shadowed=True),
    "blow-up.rules": lambda size: iter([f"LATE [ab]*a[ab]{{{size}}}", "ANY [ab]+"]),
    "classes.rules": lambda size: iter(["WORD " + "\\w" * size]),
    "patterns.rules": lambda size: (f"TOKEN {word}[0-9]+(_[a-f]{{2}})?" for word in words(size)),
    "list.txt": typed_list,
    "dfa.yaml": yaml,
    "aliases.yaml": yaml_aliases,
    "dfa.mmd": lambda size: diagram(size, "stateDiagram-v2"),
    "product.mmd": flowchart_product,
    "dfa.puml": lambda size: diagram(size, "@startuml", "@enduml"),
    "dfa.ba": ba,
    "walnut.txt": walnut,
    "tracks.txt": lambda size: iter(["msd_10 " * size, "0 1"]),
    "flex.trace": flex,
}
# The files that dfamin makes of `dfa.att`.
CONVERTED = ["dfa.fst", "dfa.att.gz"]
BOMB = "bomb.gz"


class Job(NamedTuple):
    name: str
    command: str
    """The arguments, for a shell. `{n}` is the size."""
    size: int
    expected: int | str = 0
    """The exit status of a job that ends, or the flag that a refusal names."""


GROWTH = [
    Job("intersect", "intersect dfa.att 'regex:([ab][ab])*' --to att", 30_000),
    Job("union", "union dfa.att 'regex:([ab][ab])*' --to att", 30_000),
    Job("subtract", "subtract dfa.att 'regex:[ab]*ab' --to att", 30_000),
    Job("complement", "complement dfa.att", 50_000),
    Job("reverse", "reverse nfa.att", 5_000),
    Job("disjoint", "disjoint dfa.att 'regex:([ab][ab])*c'", 30_000),
    Job("words, many", "words nfa.att", 5_000),
    Job("words, long", "words 'regex:(b*a){{{n}}}' --limit 3", 20_000),
    Job("learn", "minimize hard.att --algorithm learn", 300),
    Job("the race", "minimize hard-list.att", 2_000),
    Job("simulation", "reduce nfa.att", 3_000),
    Job("weight pushing", "minimize weighted.att", 50_000),
    Job("weight pushing, negative", "minimize negative.att", 30_000),
    Job("weighted equiv", "equiv weighted.att weighted.att", 30_000),
    Job("lookup, many words", "run dictionary.att < inputs.txt", 10_000),
    Job("lookup, a long word", "run detours.att --max-outputs 1 < long.txt", 30_000),
    Job("priorities", "minimize lexer.rules", 2_000),
    Job("shadowing", "check shadowed.rules", 2_000, expected=1),
    Job("writing a regex", "convert nfa.att --to regex --max-pattern-length 10000000", 2_000),
    Job("list", "info list.txt", 100_000),
    Job("yaml", "info dfa.yaml", 15_000),
    Job("mermaid", "info dfa.mmd", 20_000),
    Job("plantuml", "info dfa.puml", 20_000),
    Job("ba", "info dfa.ba", 100_000),
    Job("walnut", "info walnut.txt", 50_000),
    Job("fst", "info dfa.fst", 100_000),
    Job("rules", "info patterns.rules", 2_000),
    Job("flex", "info flex.trace", 50_000),
    Job("gzip", "info dfa.att.gz", 100_000),
]

HOPELESS = "'regex:[ab]*a[ab]{{{n}}}c[ab]{{{n}}}a[ab]*'"
REFUSALS = [
    Job("intersect", "intersect dfa.att other.att", 20_000, "--max-memory"),
    Job("union", "union dfa.att other.att", 20_000, "--max-memory"),
    Job("subtract", "subtract dfa.att other.att", 20_000, "--max-memory"),
    Job("complement", f"complement {HOPELESS}", 30, "--max-memory"),
    Job("reverse", "reverse dfa.att", 3_000, "--max-memory"),
    Job("disjoint", "disjoint ring.att 'regex:(a{{20011}})*b'", 20_000, "--max-memory"),
    Job("words", "words 'regex:[ab]*a[ab]{{{n}}}' --limit 99999999", 40, "--max-memory"),
    Job("learn", f"minimize {HOPELESS} --algorithm learn", 30, "--max-memory"),
    Job("the race", f"minimize {HOPELESS}", 30, "--max-memory"),
    Job("reduce", "reduce optional.att", 20_000, "--max-memory"),
    Job("weight pushing", "minimize weighted.att --max-states 1000", 100_000, "--max-states"),
    Job("weighted equiv", "equiv weighted-ring.att longer-ring.att", 20_000, "--max-memory"),
    Job("lookup", "run flags.att a", 40, "--max-memory"),
    Job("priorities and shadowing", "check blow-up.rules", 40, "--max-memory"),
    Job("writing a regex", "convert dfa.att --to regex", 3_000, "--max-pattern-length"),
    Job("list", "info list.txt --max-states 1000", 100_000, "--max-states"),
    Job("yaml", "info aliases.yaml", 60, "--max-memory"),
    Job("mermaid", "info product.mmd --from mermaid", 20_000, "--max-memory"),
    Job("plantuml", "info dfa.puml --max-states 1000", 100_000, "--max-states"),
    Job("ba", "info dfa.ba --max-states 1000", 100_000, "--max-states"),
    Job("walnut", "info tracks.txt --from walnut", 20, "--max-memory"),
    Job("fst", "info dfa.fst --max-states 1000", 100_000, "--max-states"),
    Job("rules", "info classes.rules", 100_000, "--max-memory"),
    Job("flex", "info flex.trace --max-states 1000", 100_000, "--max-states"),
    Job("gzip", f"info {BOMB}", 1_000, "--max-memory"),
]


class Bench(NamedTuple):
    binary: Path
    folder: Path
    counts_cpu: bool

    def inputs(self, command: str, size: int) -> Path:
        """A folder with the files that the command names. Jobs of one size share it."""
        folder = self.folder / str(size)
        folder.mkdir(exist_ok=True)
        for name in command.split():
            path = folder / name
            if name in TEXTS and not path.exists():
                with path.open("w") as file:
                    file.writelines(line + "\n" for line in TEXTS[name](size))
            elif name in CONVERTED and not path.exists():
                source = self.inputs("dfa.att", size) / "dfa.att"
                subprocess.run([self.binary, "convert", source, "-o", path, "--quiet"], check=True)
            elif name == BOMB:
                path.write_bytes(gzip.compress(b"0 0 a\n" * ((1 << 20) // 6)) * size)
        return folder

    def run(self, command: str, size: int, before: str = "") -> tuple[Result, int, str]:
        """Also gives the exit status, and the end of standard error."""
        folder = self.inputs(command, size)
        script = (f"cd {shlex.quote(str(folder))}; {before}"
                  f"{shlex.quote(str(self.binary))} {command.format(n=size)} > out 2> errors; echo $?")
        began = processor_seconds()
        result = measure([["sh", "-c", script]], folder / "status")
        if self.counts_cpu:
            result = result._replace(seconds=processor_seconds() - began)
        with (folder / "errors").open("rb") as errors:
            errors.seek(max(0, os.fstat(errors.fileno()).st_size - 1000))
            return result, int((folder / "status").read_text()), errors.read().decode(errors="replace")


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def growth_row(bench: Bench, job: Job, scale: float) -> list[object]:
    size = max(1, round(job.size * scale))
    results = []
    # The small run is the noisier, and the cheaper to repeat.
    for each in (size, size, 10 * size):
        result, status, errors = bench.run(job.command, each)
        if status != job.expected:
            raise RuntimeError(f"{job.name} ended with status {status}: {errors}")
        results.append(result)
    small, large = min(results[:2]), results[2]
    time, memory = large.seconds / small.seconds, large.megabytes / small.megabytes
    is_met = time <= MOST_TIME_RATIO and memory <= MOST_MEMORY_RATIO
    return [job.name, f"{size:,}", small, large, f"{time:.1f}", f"{memory:.1f}", verdict(is_met)]


def refusal_row(bench: Bench, job: Job) -> list[object]:
    # Each thread reserves address space for its stack and its heap.
    command = f"{job.command} --max-memory {MAX_MEMORY} --threads 2"
    cap = f"ulimit -c 0; ulimit -t 20; ulimit -v {ADDRESS_SPACE_MEGABYTES * 1024}; "
    result, status, errors = bench.run(command, job.size, cap)
    flag = "".join(re.findall(r"raise the limit with (--[a-z-]+)", errors))
    is_met = (status, flag) == (2, job.expected) and result.seconds <= MOST_REFUSAL_SECONDS
    return [job.name, status, f"`{flag}`", result, verdict(is_met)]


def verdict(is_met: bool) -> str:
    return "yes" if is_met else "NO"


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("binary", type=Path)
    parser.add_argument("--only", default="", help="run the rows whose name matches this pattern")
    parser.add_argument("--cpu", action="store_true", help="count processor time, for a busy machine")
    parser.add_argument("--scale", type=float, default=1, help="multiply each N by this")
    options = parser.parse_args()
    growth, refusals = ([job for job in jobs if re.search(options.only, job.name)]
                        for jobs in (GROWTH, REFUSALS))
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(options.binary.resolve(), Path(folder), options.cpu)
        grown = [growth_row(bench, job, options.scale) for job in growth]
        table(["Job", "N", "At N", "At 10 N", "Time ratio", "Memory ratio", "Met"], grown)
        refused = [refusal_row(bench, job) for job in refusals]
        table(["Refusal", "Exit status", "Flag", f"Under `--max-memory {MAX_MEMORY}`", "Met"], refused)
    sys.exit(any(row[-1] != verdict(True) for row in grown + refused))


if __name__ == "__main__":
    main()
