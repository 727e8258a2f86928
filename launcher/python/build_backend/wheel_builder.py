"""Builds the wheel, as PEP 517 asks. Run by itself, it takes the directory to write to."""

from __future__ import annotations

import base64
import hashlib
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
CHECKOUT = PROJECT.parents[1]
DISTRIBUTION = CHECKOUT / "launcher/distribution/target/circuitroots"
CARRIED = ("bin/*", "lib/*/*.jar", "licenses/*", "THIRD-PARTY.md")


def _version() -> str:
    found = re.search(r"<version>(.*?)</version>", (CHECKOUT / "pom.xml").read_text(encoding="utf-8"))
    if found is None:
        raise RuntimeError("pom.xml has no version")
    return found[1]


def _build_jars() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("Building from source needs Maven and a JDK, 17 or later. A wheel needs only Java.")
    command = [maven, "-q", "-B", "-Dquick", "package", "-pl", "launcher/distribution", "-am"]
    subprocess.run(command, cwd=CHECKOUT, stdin=subprocess.DEVNULL, check=True)


def _contents(info: str) -> dict[str, bytes]:
    package = PROJECT / "src/circuitroots"
    files = {f"circuitroots/{path.name}": path.read_bytes() for path in sorted(package.iterdir()) if path.is_file()}
    for pattern in CARRIED:
        for path in sorted(DISTRIBUTION.glob(pattern)):
            files[f"circuitroots/java/{path.relative_to(DISTRIBUTION).as_posix()}"] = path.read_bytes()
    files[f"{info}/METADATA"] = (
        f"Metadata-Version: 2.1\nName: circuitroots\nVersion: {_version()}\n"
        "Summary: Proved counts of the real roots of sparse polynomial systems\nRequires-Python: >=3.9\n"
        'Provides-Extra: sympy\nRequires-Dist: sympy; extra == "sympy"\nDescription-Content-Type: text/markdown\n\n'
    ).encode() + (CHECKOUT / "docs/python.md").read_bytes()
    files[f"{info}/WHEEL"] = b"Wheel-Version: 1.0\nGenerator: circuitroots\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
    files[f"{info}/entry_points.txt"] = b"[console_scripts]\ncircuitroots = circuitroots.__main__:main\n"
    return files


def pack(directory: str) -> str:
    """Writes a wheel of the jars as they were last built, and returns its name."""
    stem = f"circuitroots-{_version()}"
    files = _contents(f"{stem}.dist-info")
    record = f"{stem}.dist-info/RECORD"
    files[record] = "".join(
        f"{name},sha256={base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip('=')},{len(data)}\n"
        for name, data in files.items()
    ).encode() + f"{record},,\n".encode()
    os.makedirs(directory, exist_ok=True)
    with zipfile.ZipFile(Path(directory, f"{stem}-py3-none-any.whl"), "w") as wheel:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = (0o100755 if "/bin/" in name else 0o100644) << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"{stem}-py3-none-any.whl"


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    """Builds the jars and then the wheel."""
    _build_jars()
    return pack(wheel_directory)


class UnsupportedOperation(Exception):
    """Tells a build tool to go straight to the wheel."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The source is the whole checkout, so there is no smaller archive."""
    raise UnsupportedOperation("install a wheel, or from a checkout")


if __name__ == "__main__":
    print(pack(sys.argv[1]))
