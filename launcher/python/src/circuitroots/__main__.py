"""The circuitroots command."""

import os
import subprocess
import sys

from . import _java
from .errors import EngineError


def main() -> int:
    """Runs the command line with this process's arguments."""
    try:
        command = _java.command("org.circuitroots.launcher.Main")
    except EngineError as error:
        print(error, file=sys.stderr)
        return 1
    if os.name == "posix":
        os.execv("/bin/sh", ["sh", str(_java.home() / "bin/circuitroots"), *sys.argv[1:]])
    return subprocess.call(command + sys.argv[1:])


if __name__ == "__main__":
    sys.exit(main())
