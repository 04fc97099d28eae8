"""Time and memory of `shkiv batch` on V-belt rows. Linux only, as memory is read from /proc.

python benchmarks/batch.py [ROWS ...]
"""

import random
import re
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path


def variants(rows: int) -> str:
    """Duties that all differ, with every choice left open."""
    draw = random.Random(1)
    lines = (
        f"{number},{draw.uniform(0.5, 30):.2f},{draw.randint(700, 2950)},"
        f"{draw.uniform(1.2, 5):.2f},{draw.randint(1, 3)}\n"
        for number in range(1, rows + 1)
    )
    return "variant,power,speed,ratio,shifts\n" + "".join(lines)


def measure(rows: int, workers: int | None = None) -> tuple[float, float]:
    """Seconds from start to saved workbook, and megabytes: the peaks of all its processes, added."""
    with tempfile.TemporaryDirectory() as scratch:
        table, results = Path(scratch, "variants.csv"), Path(scratch, "results.xlsx")
        table.write_text(variants(rows), encoding="utf-8")
        command = [sys.executable, "-m", "shkiv", "batch", table, "--drive", "vbelt"]
        command += ["--out", results, *(["--workers", str(workers)] if workers else [])]
        peaks: dict[int, int] = {}
        with Path(scratch, "log").open("w+", encoding="utf-8") as log:
            started = time.perf_counter()
            with subprocess.Popen(command, stdout=log, stderr=log) as process:
                while process.poll() is None:
                    _note_peaks(process.pid, peaks)
                    time.sleep(0.02)
            seconds = time.perf_counter() - started
            log.seek(0)
            told = log.read()
        if not results.exists() or "bad input" in told:
            raise RuntimeError(f"the batch did not run cleanly:\n{told[-2000:]}")
    return seconds, sum(peaks.values()) * 1024 / 1e6


def _note_peaks(pid: int, peaks: dict[int, int]) -> None:
    with suppress(OSError):  # the process has just ended
        if peak := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text()):
            peaks[pid] = int(peak[1])
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in children.read_text().split():
                _note_peaks(int(child), peaks)


if __name__ == "__main__":
    for count in map(int, sys.argv[1:] or [1000, 10_000]):
        print("{} rows: {:.1f} s, {:.0f} MB".format(count, *measure(count)))
