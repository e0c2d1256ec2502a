"""The Java process that does the mathematics, and the pipes to it."""

import contextlib
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import weakref
from pathlib import Path
from typing import IO, Any

from edgewise._errors import EdgewiseError

Json = dict[str, Any]

PROTOCOL = 1
BAD_INPUT = 2
# Time for the child to finish its files once its input has ended.
EXIT_SECONDS = 5


class Child:
    """Exchanges lines of JSON with `edgewise bridge`, which ends when its input does."""

    def __init__(self, flags: list[str]) -> None:
        command = [*_java(), "-jar", _jar(), "bridge", str(PROTOCOL), "--quiet", *flags]
        with contextlib.ExitStack() as on_failure:
            self._errors = on_failure.enter_context(tempfile.TemporaryFile())
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._errors,
                env=_environment(),
                # Ctrl-C is for Python alone, which then stops the run in good order.
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
            on_failure.pop_all()
        self._end = weakref.finalize(self, _end, self._process, self._errors, os.getpid())

    def send(self, message: Json) -> None:
        """Sends a message. If the child is gone, the next `receive` says why."""
        assert self._process.stdin is not None
        with contextlib.suppress(OSError):
            self._process.stdin.write(json.dumps(message).encode() + b"\n")
            self._process.stdin.flush()

    def receive(self) -> Json:
        """Waits for a message, past what an interrupted read or Java's own logging has left."""
        assert self._process.stdout is not None
        for line in self._process.stdout:
            if line.startswith((b'{"trials"', b'{"rules"', b'{"result"')):
                with contextlib.suppress(json.JSONDecodeError):
                    message: Json = json.loads(line)
                    return message
        raise self._failure()

    def close(self) -> None:
        self._end()

    def _failure(self) -> Exception:
        status = self._process.wait()
        self._errors.seek(0)
        text = self._errors.read().decode(errors="replace").strip()
        if "UnsupportedClassVersionError" in text:
            return EdgewiseError(
                "This Java is too old: install Java 17 or later, or set JAVA_HOME."
            )
        if status == BAD_INPUT:
            return ValueError(_in_python_terms(text))
        return EdgewiseError(f"The solver's process ended with status {status}. {text}".strip())


def _end(process: "subprocess.Popen[bytes]", errors: IO[bytes], owner: int) -> None:
    if os.getpid() != owner:
        return
    try:
        with contextlib.suppress(OSError):
            # A forked worker holds a copy of the pipe, so closing it is not enough.
            process.communicate(b"\nend\n", timeout=EXIT_SECONDS)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()
        for stream in (process.stdin, process.stdout, errors):
            with contextlib.suppress(OSError):
                assert stream is not None
                stream.close()


def _java() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(home, "bin")) if home else None)
    if java is None:
        where = f" in JAVA_HOME ({home})" if home else ""
        raise EdgewiseError(
            f"Java was not found{where}: install Java 17 or later, or set JAVA_HOME."
        )
    settings = ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")
    has_collector = any(re.search(r"\+Use\w+GC", os.environ.get(name, "")) for name in settings)
    return [
        java,
        "-Xlog:disable",
        "-XX:-UsePerfData",
        *([] if has_collector else ["-XX:+UseSerialGC"]),
        *shlex.split(os.environ.get("JAVA_OPTS", ""), posix=os.name == "posix"),
    ]


def _jar() -> str:
    jar = Path(os.environ.get("EDGEWISE_JAR") or Path(__file__).with_name("edgewise.jar"))
    if not jar.is_file():
        raise EdgewiseError(f"{jar} is missing: install the package with pip, which builds it.")
    return str(jar)


def _environment() -> dict[str, str]:
    """In the plain C locale, Java cannot open a file whose name is not ASCII."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG", "C")
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if locale in ("C", "POSIX") else {})}


def _in_python_terms(refusal: str) -> str:
    """Spells the flags in a refusal as keywords."""
    text = refusal.rpartition("edgewise: ")[2].partition("\nSee '")[0]
    return re.sub(r"(?<![\w/-])--([a-z][a-z-]*)", lambda flag: flag[1].replace("-", "_"), text)
