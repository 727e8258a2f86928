"""Finds Java and the jars."""

from __future__ import annotations

import os
import shlex
import shutil
from pathlib import Path

from .errors import EngineError

ADVICE = (
    "circuitroots needs Java 17 or later, on the PATH or in JAVA_HOME. Install it with"
    " 'apt install default-jre-headless', 'brew install openjdk' or 'conda install -c conda-forge openjdk'."
)


def home() -> Path:
    """Returns the distribution in the wheel, or else the one that the checkout has built."""
    package = Path(__file__).resolve().parent
    carried = package / "java"
    return carried if carried.is_dir() else package.parents[2] / "distribution/target/circuitroots"


def command(main: str) -> list[str]:
    """Returns the command line that runs one of the launcher's classes."""
    chosen = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(chosen, "bin") if chosen else None)
    if java is None:
        raise EngineError((f"JAVA_HOME is {chosen}, which has no Java. " if chosen else "") + ADVICE)
    # These are the options of the archive's own script, which gives their reasons.
    options = ["-XX:+IgnoreUnrecognizedVMOptions", "-XX:-UsePerfData", "-XX:MaxRAMPercentage=60", "-Xlog:disable",
               "-XX:FreqInlineSize=60", "-XX:InlineSmallCode=500", "-XX:Tier3DelayOn=100"]
    given = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
    if not any("GC" in os.environ.get(name, "") for name in given):
        options += ["-XX:+UseSerialGC", "-XX:NewSize=32m", "-XX:NewRatio=5"]
    jar = str(home() / "lib/host/circuitroots-launcher.jar")
    return [java, *options, *shlex.split(os.environ.get("JAVA_OPTS", "")), "-cp", jar, main]


def environment() -> dict[str, str]:
    """Under the C locale, Java would mangle every file name that is not ASCII."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C"
    return {**os.environ, "LC_ALL": "C.UTF-8"} if locale in ("C", "POSIX") else dict(os.environ)
