#!/usr/bin/env python3
"""Time dfamin beside OpenFst and foma, as whole processes.

    benches/run.py [PART...] [--runs N] [--peer-runs N] [--chart FILE]

The parts are peers, plans, formats, commands, library, scale and small (the default is these
seven), and huge, nfas, exact and release.
It needs Debian's libfst-tools, foma, wamerican-insane and wpolish, and prints Markdown tables.
Inputs are made once, in target/bench.
"""
import argparse
import filecmp
import json
import statistics
import subprocess
import sys
from pathlib import Path

import chart
from exact import exact
from measure import Result, measure, table

ROOT = Path(__file__).resolve().parent.parent
DFAS = ["random", "dense", "tokens", "fibonacci", "keywords", "english", "polish"]
WORKLOADS = [*DFAS, "subsets"]
FOMA_SECONDS = 30


class Bench:
    def __init__(self, options):
        self.options = options
        self.folder = options.folder.resolve()
        self.folder.mkdir(parents=True, exist_ok=True)
        self.out = self.folder / "out"

    def made(self, name, command):
        """The file that holds a command's output, made unless it is there."""
        path = self.folder / name
        if not path.exists():
            print(f"making {name}", file=sys.stderr)
            measure([command], self.folder / "unfinished")
            (self.folder / "unfinished").rename(path)
        return path

    def workload(self, name: str, scale: float = 1) -> Path:
        generator = [sys.executable, ROOT / "benches/workloads.py", name, str(scale)]
        return self.made(f"{name}-{scale}.att", generator)

    def command(self, *arguments):
        return [self.options.binary, "--quiet", *arguments]

    def minimize(self, path, *flags):
        return self.command("minimize", "--partial", path, *flags)

    def medians(self, *commands, runs=None):
        """Runs the commands in turns, so that a slow spell of the machine hits them alike."""
        rounds = [[measure([command], self.out) for command in commands]
                  for _ in range(runs or self.options.runs)]
        return [median(results) for results in zip(*rounds)]

    def states(self, path):
        compiled = self.folder / "compiled.fst"
        subprocess.run(["fstcompile", "--acceptor", path, compiled], check=True)
        return binary_states(compiled)


def binary_states(path: Path) -> int:
    info = subprocess.run(["fstinfo", "--test_properties=false", path], check=True, capture_output=True, text=True)
    return next(int(line.split()[-1]) for line in info.stdout.splitlines() if line.startswith("# of states"))


def median(results):
    return type(results[0])(*map(statistics.median, zip(*results)))


def openfst(path, *steps):
    return [["fstcompile", "--acceptor", path], *([step] for step in steps),
            ["fstminimize"], ["fstprint", "--acceptor"]]


def foma(bench, name, path):
    """foma's result, or why there is none. It needs four columns, which are made untimed."""
    columns = bench.made(f"{name}.foma", ["awk", 'NF == 3 { $0 = $0 "\\t" $3 } 1', path])
    steps = [f"read att {columns}", "determinize", "minimize", f"write att {bench.out}.foma"]
    command = ["foma", "-q", *(word for step in steps for word in ("-e", step)), "-s"]
    try:
        return median([measure([command], bench.out, FOMA_SECONDS)
                       for _ in range(bench.options.peer_runs)])
    except TimeoutError:
        return f"over {FOMA_SECONDS} s"
    except RuntimeError:
        return "fails"


def peers(bench: Bench) -> None:
    """dfamin goes from text to text, as foma does; fstminimize from binary to binary."""
    rows, bars, speedups = [], [], []
    theirs = bench.folder / "theirs.fst"
    for name in WORKLOADS:
        path = bench.workload(name)
        binary = bench.made(f"{name}-compiled.fst", ["fstcompile", "--acceptor", path])
        pipeline = [["fstminimize", binary]] if name in DFAS else [["fstdeterminize", binary], ["fstminimize"]]
        fst = median([measure(pipeline, theirs) for _ in range(bench.options.peer_runs)])
        other = foma(bench, name, path)
        [ours] = bench.medians(bench.minimize(path))
        states = bench.states(bench.out)
        if states != binary_states(theirs):
            sys.exit(f"{name}: OpenFst's result has another size")
        fastest = min(peer for peer in (fst, other) if isinstance(peer, Result))
        speedups.append(fastest.seconds / ours.seconds)
        bars.append((name, ours.seconds, fst.seconds, getattr(other, "seconds", other)))
        rows.append([name, f"{states:,}", ours, fst, other, f"{speedups[-1]:.0f}"])
    table(["Workload", "Minimal states", "dfamin", "`fstminimize`", "foma", "Times the faster"], rows)
    print(f"Geometric mean {statistics.geometric_mean(speedups):.1f}, least {min(speedups):.1f}\n")
    if bench.options.chart:
        bench.options.chart.write_text(chart.svg(["dfamin", "fstminimize", "foma"], bars))


def plans(bench: Bench) -> None:
    """`auto` beside Hopcroft's algorithm. Neither the algorithm nor the threads may change a byte."""
    rows, single = [], bench.folder / "single.att"
    for name in [*WORKLOADS, "counter", "grid"]:
        path = bench.workload(name)
        auto, hopcroft = bench.medians(
            bench.minimize(path), bench.minimize(path, "--algorithm", "hopcroft"))
        measure([bench.minimize(path, "--threads", "1")], single)
        if not filecmp.cmp(single, bench.out, shallow=False):
            sys.exit(f"{name}: the bytes depend on the algorithm or the threads")
        rows.append([name, f"{auto.seconds / hopcroft.seconds:.2f}"])
    across(["Workload", "`auto` over `hopcroft`"], rows)


def across(headings: list[str], rows: list[list[str]]) -> None:
    """A table with a column for each row."""
    first, *others = zip(headings, *rows)
    table(first, others)


def formats(bench: Bench) -> None:
    """The time to read each format, over that of AT&T text for the same automaton."""
    rows = []
    for name, workload, scale in [("random", "random", 1), ("million", "random", 0.25), ("dense", "dense", 1)]:
        path = bench.workload(workload, scale)
        files = [bench.made(f"{name}.{format}", bench.command("convert", path, "--to", format))
                 for format in ["json", "dot", "text", "csv", "list", "ba", "fst"]]
        files += [bench.made(f"{name}.{format}", [sys.executable, ROOT / "benches/line_formats.py", format, path])
                  for format in ["mata", "timbuk"]]
        att, *others = bench.medians(*(bench.command("info", file) for file in [path, *files]))
        rows.append([name, f"{att.seconds:.2f} s", *(f"{other.seconds / att.seconds:.1f}" for other in others)])
    table(["Workload", "`att`", *(f"`{file.suffix[1:]}`" for file in files)], rows)


def library(bench: Bench) -> None:
    """Building, minimizing and walking in memory, beside the command on the same automaton's text."""
    path = bench.workload("random")
    program = ["cargo", "run", "--quiet", "--release", "--locked", "--example", "in_memory", path]
    runs = [subprocess.run(program, cwd=ROOT, check=True, capture_output=True, text=True).stdout.split()
            for _ in range(bench.options.runs)]
    [command] = bench.medians(bench.minimize(path))
    if int(runs[0][1]) != bench.states(bench.out):
        sys.exit("the library's result has another size")
    seconds = statistics.median(float(run[0]) for run in runs)
    table(["Workload", "In memory", "The command"], [["random", f"{seconds:.2f} s", f"{command.seconds:.2f} s"]])


def release(bench: Bench) -> None:
    """Beside the binary that --old names, which must write the same bytes."""
    if not bench.options.old:
        sys.exit("name an earlier binary with --old")
    rows, old_out = [], bench.folder / "old.att"
    for name in [*WORKLOADS, "counter", "grid"]:
        ours = bench.minimize(bench.workload(name))
        theirs = [bench.options.old, *ours[1:]]
        old, new = bench.medians(theirs, ours)
        measure([theirs], old_out)
        if not filecmp.cmp(old_out, bench.out, shallow=False):
            sys.exit(f"{name}: the bytes differ")
        rows.append([name, old, new, f"{old.seconds / new.seconds:.2f}"])
    table(["Workload", "Old", "New", "Times as fast"], rows)


def commands(bench):
    rows = []
    for name in WORKLOADS:
        path = bench.workload(name)
        minimal = bench.made(f"{name}-minimal.att", bench.minimize(path))
        base, *others = bench.medians(bench.minimize(path), bench.command("equiv", path, minimal),
                                      bench.command("check", "--partial", path))
        rows.append([name, *(f"{other.seconds / base.seconds:.2f}" for other in others)])
    table(["Workload", "`equiv` over `minimize`", "`check` over `minimize`"], rows)


def scale(bench):
    rows = []
    for name in ["random", "fibonacci", "dense"]:
        one, ten = bench.medians(*(bench.minimize(bench.workload(name, size)) for size in (1, 10)))
        rows.append([name, ten, f"{ten.seconds / one.seconds:.1f}",
                     f"{ten.megabytes / one.megabytes:.1f}"])
    table(["Workload", "Ten times the size", "Times the time", "Times the memory"], rows)


def small(bench):
    path = ROOT / "fixtures/textbook.json"
    ours, cat = bench.medians(bench.minimize(path), ["cat", path], runs=500)
    table(["Input", "dfamin", "`cat`", "Ratio"],
          [["8 states", *(f"{result.seconds * 1000:.2f} ms" for result in (ours, cat)),
            f"{ours.seconds / cat.seconds:.1f}"]])


def huge(bench):
    """A random DFA in which the states from 50 million on repeat those before."""
    program = """BEGIN { n = 50000000; for (copy = 0; copy < 2; copy++) { srand(1)
        for (s = copy * n; s < (copy + 1) * n; s++) {
            for (a = 1; a <= 2; a++) printf "%d\\t%d\\t%d\\n", s, int(rand() * 2 * n), a
            if (rand() < 0.5) printf "%d\\n", s } } }"""
    result = measure([bench.minimize(bench.made("huge.att", ["awk", program]))], bench.out)
    table(["Input", "dfamin"], [["100 million states, two symbols", result]])


def nfas(bench):
    """Reduces and minimizes each NFA in the folder that --nfas names."""
    if not bench.options.nfas:
        sys.exit("name a folder of NFAs with --nfas")
    rows, totals = [], [0, 0]
    text, reduced, theirs = (bench.folder / name for name in ["nfa.att", "nfa.json", "theirs.att"])

    def facts(path):
        measure([bench.command("info", "--json", path)], bench.out)
        return json.loads(bench.out.read_text())

    for path in sorted(path for path in bench.options.nfas.rglob("*") if path.is_file()):
        reducing = measure([bench.command("reduce", path, "--to", "json")], reduced)
        measure([bench.command("equiv", path, reduced)], bench.out)
        measure([bench.command("convert", path, "--to", "att", "--att-style", "openfst")], bench.out)
        text.write_text(with_numeric_labels(bench.out.read_text()))
        peer = median([measure(openfst(text, "fstrmepsilon", "fstdeterminize"), theirs)
                       for _ in range(bench.options.peer_runs)])
        [ours] = bench.medians(bench.minimize(text))
        states = bench.states(bench.out)
        if states != bench.states(theirs):
            sys.exit(f"{path}: OpenFst's result has another size")
        totals = [totals[0] + ours.seconds, totals[1] + peer.seconds]
        rows.append((facts(path)["states"], facts(reduced)["states"], reducing.seconds))
    before, after, seconds = zip(*rows)
    print(f"Reducing {len(rows)} NFAs: {sum(before):,} states to {sum(after):,}, "
          f"in at most {max(seconds):.2f} s each")
    print(f"Minimizing all: dfamin {totals[0]:.2f} s, OpenFst {totals[1]:.2f} s, "
          f"{totals[1] / totals[0]:.0f} times as fast\n")


def with_numeric_labels(text):
    numbers = {"<eps>": 0}
    lines = (line.split("\t") for line in text.splitlines())
    return "".join("\t".join(
        [*fields[:2], *(str(numbers.setdefault(label, len(numbers))) for label in fields[2:])]
    ) + "\n" for fields in lines)


USUAL = [peers, plans, formats, commands, library, scale, small]
PARTS = {part.__name__: part for part in [*USUAL, huge, nfas, exact, release]}


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("parts", nargs="*")
    parser.add_argument("--runs", type=int, default=7, help="runs of dfamin for each median")
    parser.add_argument("--peer-runs", type=int, default=3, help="runs of OpenFst and foma")
    parser.add_argument("--chart", type=Path, help="draw the times of `peers` in this SVG file")
    parser.add_argument("--nfas", type=Path, help="the folder for `nfas`")
    parser.add_argument("--old", type=Path, help="the earlier binary for `release`")
    parser.add_argument("--folder", type=Path, default=ROOT / "target/bench")
    parser.add_argument("--binary", type=Path, help="time this, and not a fresh release build")
    options = parser.parse_args()
    if set(options.parts) - set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    if not options.binary:
        subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
        options.binary = ROOT / "target/release/dfamin"
    bench = Bench(options)
    for part in [PARTS[name] for name in options.parts] or USUAL:
        part(bench)


if __name__ == "__main__":
    main()
