"""Puts the jar into the package, after building it with Maven if it is missing or out of date."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PACKAGE = Path(__file__).resolve().parent / "src" / "edgewise"
ROOT = PACKAGE.parents[2]
MODULES = ["rational-core", "float-core", "solver", "io", "checker", "cli"]


def bundle() -> None:
    """Copies the jar and its licences from the checkout. A source archive has them already."""
    if not (ROOT / "cli" / "pom.xml").is_file():
        if not (PACKAGE / "edgewise.jar").is_file():
            raise SystemExit("edgewise: build the package inside a checkout, which has the Java")
        return
    jar = os.environ.get("EDGEWISE_JAR") or current_jar()
    shutil.copyfile(jar, PACKAGE / "edgewise.jar")
    for notice in ("LICENSE", "distribution/src/main/THIRD-PARTY.md"):
        shutil.copy(ROOT / notice, PACKAGE)


def current_jar() -> Path:
    jar = ROOT / "cli" / "target" / "edgewise.jar"
    sources = [ROOT / "pom.xml"]
    for module in MODULES:
        sources += [ROOT / module / "pom.xml", *(ROOT / module / "src" / "main").rglob("*")]
    if not jar.is_file() or any(path.stat().st_mtime > jar.stat().st_mtime for path in sources):
        run_maven()
    return jar


def run_maven() -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("edgewise: building from source needs Maven (mvn) and a JDK 17 or later")
    flags = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip=true"]
    command = [maven, *flags, "--projects", "cli", "--also-make", "package"]
    if subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, check=False).returncode != 0:
        raise SystemExit("edgewise: Maven could not build the jar")


class BuildWithJar(build_py):
    def run(self) -> None:
        bundle()
        super().run()


class SourceWithJar(sdist):
    def run(self) -> None:
        bundle()
        super().run()


setup(license="Apache-2.0", cmdclass={"build_py": BuildWithJar, "sdist": SourceWithJar})
