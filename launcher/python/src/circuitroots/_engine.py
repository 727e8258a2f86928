"""The one JVM of this process, and the calls to it. The Java class Server describes the frames."""

from __future__ import annotations

import atexit
import itertools
import os
import queue
import struct
import subprocess
import tempfile
import threading
from collections import deque
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, Callable, Iterable, Sequence, TypeVar

from . import _java
from .errors import EngineError

_CANCEL = -1
_thread = threading.local()
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Reply:
    """What a command would have left at a terminal."""

    status: int
    out: str
    err: str


class _Engine:
    """A JVM that reads until its input ends, so it cannot outlive this process."""

    def __init__(self) -> None:
        command = _java.command("org.circuitroots.launcher.serve.Server")
        self._log = tempfile.TemporaryFile(buffering=0)
        # The pipes have no buffers, so a forked child can close them without writing or taking a lock.
        their_input, self._input = os.pipe()
        self._output, their_output = os.pipe()
        try:
            # In a session of its own, it does not get the Ctrl-C that is meant for one call.
            self._process = subprocess.Popen(command, stdin=their_input, stdout=their_output, stderr=self._log,
                                             env=_java.environment(), start_new_session=True)
        except OSError as error:
            self.close()
            raise EngineError(f"Java did not start: {error}. {_java.ADVICE}") from error
        finally:
            os.close(their_input)
            os.close(their_output)
        self._lock = threading.Lock()
        self._writing = threading.Lock()
        self._numbers = itertools.count()
        self._waiting: dict[int, queue.SimpleQueue[Reply | None]] = {}
        self.alive = True
        self.obituary = ""
        threading.Thread(target=self._listen, name="circuitroots", daemon=True).start()

    def _read(self, size: int) -> bytes:
        data = bytearray()
        while len(data) < size:
            piece = os.read(self._output, min(size - len(data), 1 << 20))
            if not piece:
                raise EOFError
            data += piece
        return bytes(data)

    def _listen(self) -> None:
        try:
            while True:
                number, status, out, err = struct.unpack(">4i", self._read(16))
                data = self._read(out + err)
                with self._lock:
                    caller = self._waiting.pop(number, None)
                if caller is not None:
                    caller.put(Reply(status, data[:out].decode(), data[out:].decode()))
        except (EOFError, OSError, ValueError):
            self.stop()
        self._log.seek(0)
        log = (self._log.read(2000) or b"").decode(errors="replace").strip()
        with self._lock:
            self.obituary = f"Java stopped with status {self._process.returncode}. {log} {_java.ADVICE}"
            self.alive = False
            for caller in self._waiting.values():
                caller.put(None)
        with self._writing:
            self.close()

    def _write(self, frame: bytes) -> None:
        with self._writing:
            rest = memoryview(frame)
            try:
                while rest and self.alive:
                    rest = rest[os.write(self._input, rest):]
            except BaseException as error:
                # Half a frame cannot be taken back. The other calls start again on a new JVM.
                self.stop()
                if not isinstance(error, OSError):
                    raise

    def call(self, arguments: Sequence[str], text: bytes) -> Reply | None:
        """Returns None if the JVM has died."""
        answer: queue.SimpleQueue[Reply | None] = queue.SimpleQueue()
        parts = [argument.encode(errors="replace") for argument in arguments] + [text]
        with self._lock:
            if not self.alive:
                return None
            number = next(self._numbers) % (1 << 31)
            self._waiting[number] = answer
        try:
            self._write(struct.pack(">2i", number, len(arguments))
                        + b"".join(struct.pack(">i", len(part)) + part for part in parts))
            while True:
                try:
                    # Not every system lets a signal interrupt an endless wait.
                    return answer.get(timeout=0.2)
                except queue.Empty:
                    if getattr(_thread, "abandoned", threading.Event()).is_set():
                        raise CancelledError from None
        except BaseException:
            self._write(struct.pack(">2i", number, _CANCEL))
            raise

    def stop(self) -> None:
        """Ends the JVM, which has nothing to save."""
        self._process.kill()
        self._process.wait()

    def close(self) -> None:
        """Lets go of the pipes."""
        ends, self._input, self._output = (self._input, self._output), -1, -1
        for end in ends:
            if end >= 0:
                os.close(end)
        self._log.close()


_starting = threading.Lock()
_current: _Engine | None = None
_inherited: list[_Engine] = []


def call(arguments: Sequence[str], text: bytes) -> Reply:
    """Runs a command with a text as its standard input. A call changes nothing, so it is safe to try twice."""
    global _current
    for _ in range(2):
        with _starting:
            if _current is None or not _current.alive:
                _current = _Engine()
            engine = _current
        reply = engine.call(arguments, text)
        if reply is not None:
            return reply
    raise EngineError(engine.obituary)


def in_parallel(work: Callable[[int, Any], _Result], items: Iterable[Any]) -> list[_Result]:
    """Works on each item and its index, with a thread for each core. An error or Ctrl-C cancels the other calls."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    abandoned = threading.Event()
    results = []
    waiting: deque[Future[_Result]] = deque()
    pool = ThreadPoolExecutor(cores, "circuitroots", lambda: setattr(_thread, "abandoned", abandoned))
    try:
        for index, item in enumerate(items):
            waiting.append(pool.submit(work, index, item))
            if len(waiting) > 256 * cores:
                results.append(waiting.popleft().result())
        return results + [each.result() for each in waiting]
    finally:
        abandoned.set()
        pool.shutdown(cancel_futures=True)


def _forget() -> None:
    """A forked child starts its own JVM, and must not hold the parent's open."""
    global _current, _starting
    if _current is not None:
        _current.close()
        _inherited.append(_current)
    _current, _starting = None, threading.Lock()


@atexit.register
def _stop() -> None:
    if _current is not None:
        _current.stop()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
