"""Times whole processes."""
import pathlib
import subprocess
import tempfile
import time

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[1]
PRODUCT = str(ROOT / "circuitroots")


def timed(command: list[str], text: str = "", runs: int = 1) -> tuple[float, str]:
    """Returns the least time of some runs, and the output. The input comes from a file, so writing it is not timed."""
    times = []
    with tempfile.TemporaryFile("w+") as source:
        source.write(text)
        for _ in range(runs):
            source.seek(0)
            start = time.perf_counter()
            output = subprocess.run(command, stdin=source, stdout=subprocess.PIPE, text=True, check=True).stdout
            times.append(time.perf_counter() - start)
    return min(times), output
