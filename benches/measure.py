"""The time and peak memory of a pipeline of processes, and tables of them."""
import os
import subprocess
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple


class Result(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def measure(pipeline, output, timeout=None):
    """Runs commands joined by pipes into a new file. Memory is that of the largest process."""
    Path(output).unlink(missing_ok=True)
    with open(output, "wb") as out, tempfile.TemporaryFile() as errors:
        processes = []
        timer = threading.Timer(timeout, lambda: [process.kill() for process in processes])
        if timeout:
            timer.start()
        start = time.perf_counter()
        for command in pipeline:
            source = processes[-1].stdout if processes else subprocess.DEVNULL
            sink = out if command is pipeline[-1] else subprocess.PIPE
            processes.append(subprocess.Popen(command, stdin=source, stdout=sink, stderr=errors))
        endings = [os.wait4(process.pid, 0) for process in processes]
        seconds = time.perf_counter() - start
        timer.cancel()
        for process, (_, status, _) in zip(processes, endings):
            process.returncode = os.waitstatus_to_exitcode(status)
            if timeout and seconds >= timeout:
                raise TimeoutError
            is_verdict = process.returncode == 1 and {"check", "--exact"} & set(process.args)
            if process.returncode and not is_verdict:
                errors.seek(0)
                raise RuntimeError(f"{process.args} failed: {errors.read().decode()}")
    return Result(seconds, max(usage.ru_maxrss for _, _, usage in endings) / 1024)


def table(headings, rows):
    for row in [headings, ["---"] * len(headings), *rows]:
        print("|", " | ".join(map(str, row)), "|")
    print(flush=True)
