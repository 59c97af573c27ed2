"""The one JVM of this process, and the messages that dev.ordex.cli.Server exchanges with it."""

import atexit
import contextlib
import io
import os
import queue
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import IO

from ordex import _java
from ordex.errors import EngineError, InvalidInputError, LimitExceededError, UndefinedValueError

ProgressListener = Callable[[str, float], None]

_REFUSALS = {
    "invalid": InvalidInputError,
    "limit": LimitExceededError,
    "undefined": UndefinedValueError,
}

# A job that has not stopped this long after Ctrl-C is killed, which costs the next call a start.
_CANCEL_SECONDS = 2.0

# Windows delivers Ctrl-C only between waits.
_WAIT_SECONDS = 0.2

# No kind of message is this long, so a larger length is text that the JVM printed by itself.
_LONGEST_KIND = 32


@dataclass(frozen=True)
class Message:
    """A kind and its named parts. A name may repeat."""

    kind: str
    parts: Sequence[tuple[str, bytes]] = ()

    def all(self, name: str) -> list[bytes]:
        return [content for key, content in self.parts if key == name]

    def text(self, name: str) -> str:
        return self.all(name)[0].decode()


def _write(stream: IO[bytes], message: Message) -> None:
    def sized(content: bytes) -> bytes:
        return len(content).to_bytes(4, "big") + content

    pieces = [sized(message.kind.encode()), len(message.parts).to_bytes(4, "big")]
    pieces += [sized(name.encode()) + sized(content) for name, content in message.parts]
    left = memoryview(b"".join(pieces))
    while left:
        left = left[stream.write(left) :]


def _read(stream: IO[bytes]) -> Message:
    def exactly(size: int) -> bytes:
        content = io.BytesIO()
        while content.tell() < size:
            if not content.write(stream.read(min(size - content.tell(), 1 << 16))):
                raise EOFError
        return content.getvalue()

    def number() -> int:
        return int.from_bytes(exactly(4), "big")

    size = number()
    if size > _LONGEST_KIND:
        raise EOFError((size.to_bytes(4, "big") + stream.read(1000)).decode(errors="replace"))
    kind = exactly(size).decode()
    return Message(kind, [(exactly(number()).decode(), exactly(number())) for _ in range(number())])


class _Jvm:
    """A running server. Its pipes are unbuffered, so that a forked child inherits no held lock."""

    def __init__(self) -> None:
        words = _java.command("dev.ordex.cli.Server")
        self.folder = tempfile.mkdtemp(prefix="ordex-")
        self.log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 - it lives as long as the JVM
        try:
            # In a session of its own, the terminal's Ctrl-C reaches only Python.
            self.process = subprocess.Popen(
                words,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self.log,
                cwd=self.folder,
                env=_java.environment(),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as fault:
            self.log.close()
            os.rmdir(self.folder)
            raise EngineError(f"Java could not be started: {fault}") from None
        assert self.process.stdin
        assert self.process.stdout
        self.requests, self.answers = self.process.stdin, self.process.stdout
        self.in_step = True
        self.received = False

    def is_usable(self) -> bool:
        return self.in_step and self.process.poll() is None and os.path.isdir(self.folder)

    def exchange(self, request: Message, progress: ProgressListener) -> Message:
        """Sends a request and waits for its answer.

        Another thread works the pipes, so that Ctrl-C never falls in the middle of a message.
        """
        heard: queue.SimpleQueue[Message] = queue.SimpleQueue()
        sent = threading.Event()
        talker = threading.Thread(target=self._talk, args=(request, sent, heard), daemon=True)
        self.in_step = self.received = False
        try:
            talker.start()
            while True:
                try:
                    message = heard.get(timeout=_WAIT_SECONDS)
                except queue.Empty:
                    continue
                if message.kind != "progress":
                    talker.join()
                    return message
                progress(message.text("task"), float(message.text("fraction")))
        except BaseException:
            self._cancel(talker, sent)
            raise

    def _talk(
        self, request: Message, sent: threading.Event, heard: "queue.SimpleQueue[Message]"
    ) -> None:
        try:
            with contextlib.suppress(BrokenPipeError):  # What it printed says why it has gone.
                _write(self.requests, request)
            sent.set()
            self.received = _read(self.answers).kind == "received"
            while (message := _read(self.answers)).kind == "progress":
                heard.put(message)
            self.in_step = True
        except Exception as fault:
            message = Message("died", [("message", str(fault).encode())])
        heard.put(message)

    def _cancel(self, talker: threading.Thread, sent: threading.Event) -> None:
        try:
            if sent.wait(_CANCEL_SECONDS):
                with contextlib.suppress(OSError):
                    _write(self.requests, Message("cancel"))
                talker.join(_CANCEL_SECONDS)
        finally:
            if not self.in_step:
                self.process.kill()

    def last_words(self) -> str:
        """The exit code of a JVM that has stopped answering, and the end of its standard error."""
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(_CANCEL_SECONDS)
        self.process.kill()
        self.log.seek(0)
        text = self.log.read().decode(errors="replace").strip()[-1000:]
        return f"exit code {self.process.wait()}" + (f": {text}" if text else "")

    def close_files(self) -> None:
        for stream in (self.requests, self.answers, self.log):
            stream.close()

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        self.close_files()
        shutil.rmtree(self.folder, ignore_errors=True)


class _Engine:
    """Starts the JVM when it is needed, and lets one thread use it at a time."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._jvm: _Jvm | None = None
        self._user: int | None = None

    def call(self, request: Message, progress: ProgressListener = lambda *_: None) -> Message:
        """The result of a request. Any other answer is raised."""
        if self._user == threading.get_ident():
            raise EngineError("ordex cannot be called from its own progress listener")
        with self._lock:
            try:
                self._user = threading.get_ident()
                answer = self._exchange(request, progress)
            finally:
                self._user = None
        if answer.kind != "result":
            raise _REFUSALS.get(answer.kind, EngineError)(answer.text("message"))
        return answer

    def _exchange(self, request: Message, progress: ProgressListener) -> Message:
        jvm = self._jvm
        if jvm is None or not jvm.is_usable():
            self.stop()
            jvm = self._jvm = _Jvm()
        has_served = jvm.received
        answer = jvm.exchange(request, progress)
        if answer.kind != "died":
            return answer
        cause = f"{jvm.last_words()} {answer.text('message')}".strip()
        self.stop()
        if has_served and not jvm.received:  # It was dying already, so the job is not to blame.
            return self._exchange(request, progress)
        raise EngineError(f"the Java process ended ({cause}); the next call starts another")

    def process_id(self) -> int | None:
        return self._jvm.process.pid if self._jvm else None

    def stop(self) -> None:
        jvm, self._jvm = self._jvm, None
        if jvm:
            jvm.stop()

    def disown(self) -> None:
        """Leaves the JVM to the parent, in a child that was just forked."""
        jvm, self._jvm = self._jvm, None
        self._lock, self._user = threading.Lock(), None
        if jvm:
            jvm.close_files()
            jvm.process.returncode = 0  # It is not ours to wait for.


ENGINE = _Engine()
atexit.register(ENGINE.stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=ENGINE.disown)
