#!/usr/bin/env python3
"""Counts PHCpack's demonstration systems, with 10 s for each. The argument is their directory (Debian: phcpack-doc)."""
import gzip
import json
import pathlib
import subprocess
import sys
import time

from timing import PRODUCT


def main() -> None:
    read = decided = 0
    for path in sorted(pathlib.Path(sys.argv[1]).iterdir()):
        text = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        start = time.perf_counter()
        run = subprocess.run([PRODUCT, "count", "-", "--format", "phcpack", "--json", "--timeout", "10"],
                             input=text, capture_output=True, check=False)
        seconds = time.perf_counter() - start
        # A system with complex coefficients is refused.
        answer = json.loads(run.stdout or "{}")
        if "real" in answer:
            counts = [answer[region] for region in ("positive", "nonzero", "real")]
            read += 1
            decided += "undetermined" not in counts
            print(f"{path.name}: {seconds:.1f} s,", *counts, flush=True)
    print(f"{decided} of {read} are decided")


if __name__ == "__main__":
    main()
