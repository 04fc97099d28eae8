"""20 clients for 30 seconds against a server of its own on 127.0.0.1. Memory is read from /proc.

Each client asks without a pause: half API calls and half pages, over every kind of drive, with a
bad input and a comparison now and then. The first one also downloads ZIPs all the while.
"""

import os
import random
import statistics
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "web"))

from harness import serving

CLIENTS, SECONDS, SAMPLES = 20, 30, 6
DRIVES = ("vbelt", "flat", "round", "ribbed", "toothed", "chain", "silent", "friction")


def ask(client, dice, sort):
    """Whether the answer is the right kind of answer."""
    drive = "compare" if sort == "compare" else dice.choice(DRIVES)
    duty = {
        "power": round(dice.uniform(0.5, 15), 2),
        "speed": dice.choice((720, 950, 1445)),
        "ratio": round(dice.uniform(1.5, 4), 2),
    }
    if sort == "zip":
        return client.get("files/all.zip", params=duty).content.startswith(b"PK")
    if sort == "page":
        return 'class="verdict"' in client.get("", params={"drive": drive, **duty}).text
    if sort == "bad input":
        return client.post(f"api/design/{drive}", json=duty | {"power": "a lot"}).status_code == 422
    return client.post(f"api/design/{drive}", json=duty).is_success


def keep_asking(address, number, until):
    dice, log = random.Random(number), []
    with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
        while (start := time.monotonic()) < until:
            [sort] = dice.choices(("api", "page", "bad input", "compare"), (47, 47, 5, 1))
            sort = sort if number else "zip"
            try:
                is_right = ask(client, dice, sort)
            except httpx.HTTPError:
                is_right = False
            log.append((sort, time.monotonic() - start, is_right))
    return log


def megabytes(pid):
    """Resident memory of the server, and of its workers together."""

    def resident(process):
        pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20

    lists = Path(f"/proc/{pid}/task").glob("*/children")
    return resident(pid), sum(
        resident(child) for path in lists for child in path.read_text().split()
    )


def main():
    with serving() as (address, server), ThreadPoolExecutor(CLIENTS) as clients:
        with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
            for sort in ("compare", "page", "zip"):  # loading the libraries is not what is measured
                ask(client, random.Random(0), sort)
        started, memory = time.monotonic(), [megabytes(server.pid)]
        logs = [clients.submit(keep_asking, address, n, started + SECONDS) for n in range(CLIENTS)]
        for _ in range(SAMPLES):
            time.sleep(SECONDS / SAMPLES)
            memory.append(megabytes(server.pid))
        log = [line for each in logs for line in each.result()]
        rate = len(log) / (time.monotonic() - started)

    errors = sum(not is_right for *_, is_right in log)
    print(
        f"{CLIENTS} clients, {SECONDS} s: {len(log)} requests, {rate:.0f} a second, {errors} errors"
    )
    waits = defaultdict(list)
    for sort, seconds, _ in log:
        waits[sort].append(1000 * seconds)
    for sort, times in sorted(waits.items()):
        middle = statistics.median(times)
        print(
            f"{sort:>10}: {len(times):5} requests, median {middle:.0f} ms, worst {max(times):.0f} ms"
        )
    for name, series in zip(("server", "workers"), zip(*memory, strict=True), strict=True):
        sizes = " ".join(f"{size:.0f}" for size in series)
        print(f"{name:>10}: {sizes} MB, every {SECONDS // SAMPLES} s")
    return int(errors > 0)


if __name__ == "__main__":
    sys.exit(main())
