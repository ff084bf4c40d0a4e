"""How far `reduce --exact` reaches.

Each case is the minimal DFA of a seeded random automaton over two symbols, so the search cannot
start from the NFA that made it.
"""
import json
import random
import statistics

from measure import measure, table

CASES = 20
SECONDS = 3
SOURCES = [("NFA", size) for size in (6, 8, 10, 12, 16)] + [("DFA", size) for size in (8, 12, 16)]
# Random NFAs have their largest minimal DFAs near this many edges for each state and symbol.
DENSITY = 1.5


def automaton(kind, size, rng):
    def targets():
        if kind == "DFA":
            return [rng.randrange(size)]
        return [state for state in range(size) if rng.random() * size < DENSITY]

    rows = {state: {"a": targets(), "b": targets()} for state in range(size)}
    return {"start": 0, "accepting": list(range(1, size, 2)), "transitions": rows}


def cases(bench, kind, size):
    """For each case, the size of its DFA, whether the result is proved, and the seconds."""
    source, dfa, nfa = (bench.folder / f"exact-{name}.json" for name in ("source", "dfa", "nfa"))
    rng = random.Random(size)
    while True:
        source.write_text(json.dumps(automaton(kind, size, rng)))
        measure([bench.minimize(source)], dfa)
        states = len(json.loads(dfa.read_text())["states"])
        # Many random automata collapse to next to nothing, and would flatter the search.
        if states < size * 3 // 4:
            continue
        flags = ["--exact", "--timeout", str(SECONDS), "--json", "-o", nfa]
        seconds = measure([bench.command("reduce", dfa, *flags)], bench.out).seconds
        report = json.loads(bench.out.read_text())
        if report["minimal"] and report["states"] > size:
            raise RuntimeError(f"{source} is smaller than a result that is called minimal")
        measure([bench.command("equiv", dfa, nfa)], bench.out)
        yield states, report["minimal"], seconds


def exact(bench):
    rows = []
    for kind, size in SOURCES:
        results = [result for _, result in zip(range(CASES), cases(bench, kind, size))]
        sizes, _, times = zip(*results)
        proved = [states for states, is_proved, _ in results if is_proved]
        rows.append([f"{size}-state {kind}", statistics.median_low(sizes), len(proved),
                     max(proved, default="none"), f"{statistics.median(times):.2f} s"])
    table(["Made from", "Median DFA", f"Proved of {CASES}", "Largest DFA proved", "Median time"],
          rows)
