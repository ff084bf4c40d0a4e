#!/usr/bin/env python3
"""Write a workload in a format that dfamin only reads: line_formats.py mata|timbuk WORKLOAD.att"""
import sys
from collections.abc import Iterator


def mata(arcs: list[list[str]], accepting: list[str]) -> Iterator[str]:
    yield "@NFA-explicit\n%Alphabet-auto\n%Initial q0\n%Final " + " ".join(f"q{state}" for state in accepting)
    for source, target, label in arcs:
        yield f"q{source} a{label} q{target}"


def timbuk(arcs: list[list[str]], accepting: list[str]) -> Iterator[str]:
    yield "Ops x:0 " + " ".join(f"a{label}:1" for label in dict.fromkeys(arc[2] for arc in arcs))
    yield "\nAutomaton A\nStates " + " ".join(f"q{state}" for state in dict.fromkeys(arc[0] for arc in arcs))
    yield "Final States " + " ".join(f"q{state}" for state in accepting) + "\nTransitions\nx -> q0"
    for source, target, label in arcs:
        yield f"a{label}(q{source}) -> q{target}"


def main() -> None:
    writers = {"mata": mata, "timbuk": timbuk}
    if len(sys.argv) != 3 or sys.argv[1] not in writers:
        sys.exit(__doc__)
    with open(sys.argv[2]) as file:
        lines = [line.split() for line in file]
    arcs = [fields for fields in lines if len(fields) == 3]
    accepting = [fields[0] for fields in lines if len(fields) == 1]
    sys.stdout.writelines(line + "\n" for line in writers[sys.argv[1]](arcs, accepting))


if __name__ == "__main__":
    main()
