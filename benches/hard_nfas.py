#!/usr/bin/env python3
"""Times `dfamin minimize` on hard NFAs, beside an older dfamin and OpenFst, and checks the sizes.

FOLDER holds NAME.ba or NAME.ba.gz, and expected.tsv with the columns name, minimal_complete and
record_seconds. The record is a baseline from another machine, and is not measured here. Every run is
a whole process with default flags, reading included; OpenFst gets its own binary format, and the
older dfamin, which has no reader for ba, gets Mata's text.
"""
import argparse
import csv
import gzip
import json
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from measure import Result, measure, table

# Below this, the record mostly measures the start of a program.
HARD_SECONDS = 1.0
Command = list[str | Path]


class Case(NamedTuple):
    name: str
    size: int
    record: float


class Nfa(NamedTuple):
    starts: list[int]
    edges: list[tuple[int, int, int]]
    """Source, symbol and target."""
    accepting: list[int]

    @staticmethod
    def read(path: Path) -> "Nfa":
        """Reads a ba file whose states and symbols are numbers."""
        nfa = Nfa([], [], [])
        with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as lines:
            for line in filter(str.strip, lines):
                match [int(part) for part in line.replace("->", ",").split(",")]:
                    case [symbol, source, target]:
                        nfa.edges.append((source, symbol, target))
                    case [state]:
                        (nfa.accepting if nfa.edges else nfa.starts).append(state)
        return nfa

    def state_count(self) -> int:
        ends = (max(source, target) for source, _, target in self.edges)
        return max([*self.starts, *self.accepting, *ends]) + 1

    def shuffled(self, rng: random.Random) -> "Nfa":
        new = rng.sample(range(self.state_count()), self.state_count())
        edges = sorted((new[source], symbol, new[target]) for source, symbol, target in self.edges)
        return Nfa([new[state] for state in self.starts], edges, [new[state] for state in self.accepting])

    def ba(self) -> list[str]:
        edges = [f"{symbol},{source}->{target}" for source, symbol, target in self.edges]
        return [*map(str, self.starts), *edges, *map(str, self.accepting)]

    def mata(self) -> list[str]:
        keys = [("%Initial", self.starts), ("%Final", self.accepting)]
        head = [" ".join([key, *map(str, states)]) for key, states in keys]
        return ["@NFA-explicit", *head, *(" ".join(map(str, edge)) for edge in self.edges)]

    def att(self) -> list[str]:
        """With a new start state, and with symbols from 1, since 0 is OpenFst's epsilon."""
        starts = [f"{self.state_count()} {state} 0" for state in self.starts]
        edges = [f"{source} {target} {symbol + 1}" for source, symbol, target in self.edges]
        return [*starts, *edges, *map(str, self.accepting)]


class Bench(NamedTuple):
    arguments: argparse.Namespace
    folder: Path

    def write(self, name: str, lines: list[str]) -> Path:
        path = self.folder / name
        path.write_text("\n".join(lines) + "\n")
        return path

    def time(self, pipeline: list[Command], cap: float) -> Result | str:
        """The measurement, or why there is none. The output is in `out`."""
        try:
            return measure(pipeline, self.folder / "out", cap)
        except TimeoutError:
            return f"over {cap:g} s"
        except RuntimeError as error:
            if "needs more than" in str(error):
                return "memory limit"
            raise

    def dfamin(self, binary: Path, source: Path, case: Case, cap: float) -> Result | str:
        result = self.time([[binary, "minimize", source, "--complete", "--to", "att"]], cap)
        if isinstance(result, Result):
            info = [self.arguments.dfamin, "info", "--json", "--quiet", "--from", "att", self.folder / "out"]
            size = json.loads(subprocess.run(info, check=True, capture_output=True).stdout)["states"]
            if size != case.size:
                sys.exit(f"{binary} gives {case.name} {size} states, and not {case.size}")
        return result

    def openfst(self, nfa: Nfa) -> Result | str:
        source = self.folder / "nfa.fst"
        measure([["fstcompile", "--acceptor", self.write("nfa.att", nfa.att())], ["fstrmepsilon"]], source)
        return self.time([["fstdeterminize", source], ["fstminimize"]], self.arguments.cap)

    def run(self, case: Case) -> tuple[Nfa, dict[str, Result | str]]:
        arguments = self.arguments
        paths = (arguments.folder / f"{case.name}{suffix}" for suffix in (".ba", ".ba.gz"))
        nfa = Nfa.read(next(path for path in paths if path.exists()))
        if arguments.renumber is not None:
            nfa = nfa.shuffled(random.Random(arguments.renumber))
        source = self.write("nfa.ba", nfa.ba())
        results = {"dfamin": self.dfamin(arguments.dfamin, source, case, arguments.own_cap)}
        if arguments.cap > 0 and arguments.old:
            source = self.write("nfa.mata", nfa.mata())
            results["Older dfamin"] = self.dfamin(arguments.old, source, case, arguments.cap)
        if arguments.cap > 0 and shutil.which("fstdeterminize"):
            results["OpenFst"] = self.openfst(nfa)
        return nfa, results


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("old", type=Path, nargs="?", metavar="OLD", help="an older dfamin to time too")
    parser.add_argument("--dfamin", type=Path, default=Path(__file__).parents[1] / "target/release/dfamin")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="time just these NFAs")
    parser.add_argument("--skip", nargs="+", metavar="NAME", default=[], help="leave these out")
    parser.add_argument("--cap", type=float, default=5, metavar="SECONDS",
                        help="for each run of OLD and of OpenFst; 0 leaves them out (default 5)")
    parser.add_argument("--own-cap", type=float, default=300, metavar="SECONDS",
                        help="for each run of dfamin (default 300)")
    parser.add_argument("--renumber", type=int, metavar="SEED", help="shuffle the states first")
    return parser.parse_args()


def read_cases(arguments: argparse.Namespace) -> list[Case]:
    with (arguments.folder / "expected.tsv").open() as lines:
        rows = csv.DictReader(lines, delimiter="\t")
        cases = [Case(row["name"], int(row["minimal_complete"]), float(row["record_seconds"])) for row in rows]
    if unknown := {*(arguments.only or []), *arguments.skip} - {case.name for case in cases}:
        sys.exit(f"expected.tsv has no {', '.join(sorted(unknown))}")
    wanted = set(arguments.only or (case.name for case in cases)) - set(arguments.skip)
    return [case for case in cases if case.name in wanted]


def summarize(seconds: dict[Case, float]) -> None:
    ratios = [case.record / own for case, own in seconds.items() if case.record > HARD_SECONDS]
    others = [own for case, own in seconds.items() if case.record <= HARD_SECONDS]
    if ratios:
        print(f"On the {len(ratios)} whose record is above {HARD_SECONDS:g} s, the record takes "
              f"{statistics.geometric_mean(ratios):.1f} times as long by the geometric mean, "
              f"and {min(ratios):.1f} times at the least.")
    if others:
        print(f"The other {len(others)} take at most {max(others):.2f} s each.")


def main() -> None:
    arguments = parse_arguments()
    cases = read_cases(arguments)
    rows, seconds, programs = [], {}, []
    with tempfile.TemporaryDirectory() as folder:
        for case in cases:
            nfa, results = Bench(arguments, Path(folder)).run(case)
            print(case.name, *results.values(), sep="; ", file=sys.stderr, flush=True)
            own, programs = results["dfamin"], list(results)
            if isinstance(own, Result):
                seconds[case] = own.seconds
            ratio = f"{case.record / seconds[case]:.0f}" if case in seconds else ""
            rows.append([case.name, nfa.state_count(), case.size, f"{case.record:.2f} s", ratio, *results.values()])
    table(["NFA", "States", "Minimal DFA", "Record", "Record over dfamin", *programs], rows)
    summarize(seconds)
    if unfinished := [case.name for case in cases if case not in seconds]:
        sys.exit(f"dfamin did not finish {', '.join(unfinished)}")


if __name__ == "__main__":
    main()
