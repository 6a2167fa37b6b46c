"""Builds the wheel (PEP 517): the Python sources, the launchers and the jar.

The standard library is enough for that, so pip has nothing to download first and a clone installs
without a package index. A source archive carries the built jar, since it lacks the Java sources.
"""

from __future__ import annotations

import base64
import hashlib
import io
import os
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path
from xml.etree import ElementTree

PROJECT = Path(__file__).resolve().parent.parent
CLONE = PROJECT.parent.parent
ENGINE = "chokepoint/engine"

#: The earliest date that a zip file can hold; a fixed one makes the build repeatable.
ZIP_DATE = (1980, 1, 1, 0, 0, 0)

METADATA = """\
Metadata-Version: 2.1
Name: chokepoint
Version: {version}
Summary: Exact network interdiction for NetworkX graphs and pandas tables
License: Apache-2.0
Classifier: Typing :: Typed
Requires-Python: >=3.9
Description-Content-Type: text/markdown

{readme}"""
WHEEL = "Wheel-Version: 1.0\nGenerator: wheel_backend\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
NO_CLASS_DATA = """\
This file stands where the launcher would make a folder that pip could not uninstall.
The launcher uses the user's cache folder instead.
"""
ENTRY_POINTS = "[console_scripts]\nchokepoint = chokepoint.__main__:main\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Writes the wheel, and returns its name."""
    name, metadata = _name_and_metadata()
    info = f"{name}.dist-info"
    files = _package()
    files[f"{info}/LICENSE"] = _license()
    files[f"{info}/METADATA"] = metadata
    files[f"{info}/WHEEL"] = WHEEL.encode()
    files[f"{info}/entry_points.txt"] = ENTRY_POINTS.encode()
    record = [f"{path},sha256={_digest(data)},{len(data)}\n" for path, data in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as wheel:
        for path, data in files.items():
            entry = zipfile.ZipInfo(path, ZIP_DATE)
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return _save(Path(wheel_directory, f"{name}-py3-none-any.whl"), archive.getvalue())


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """Writes the source archive, and returns its name."""
    name, metadata = _name_and_metadata()
    files = {f"src/{path}": data for path, data in _package().items()}
    files.update({"PKG-INFO": metadata, "LICENSE": _license()})
    for path in ("pyproject.toml", "README.md", "backend/wheel_backend.py"):
        files[path] = (PROJECT / path).read_bytes()
    archive = io.BytesIO()
    with tarfile.open(fileobj=archive, mode="w:gz") as sources:
        for path, data in files.items():
            entry = tarfile.TarInfo(f"{name}/{path}")
            entry.size = len(data)
            sources.addfile(entry, io.BytesIO(data))
    return _save(Path(sdist_directory, f"{name}.tar.gz"), archive.getvalue())


def _is_source_archive() -> bool:
    return (PROJECT / "PKG-INFO").exists()


def _name_and_metadata() -> tuple[str, bytes]:
    if _is_source_archive():
        metadata = (PROJECT / "PKG-INFO").read_text("utf-8")
    else:
        version = ElementTree.parse(_in_clone("pom.xml")).findtext("{*}version", "")
        readme = (PROJECT / "README.md").read_text("utf-8")
        metadata = METADATA.format(version=version.replace("-SNAPSHOT", ".dev0"), readme=readme)
    return "chokepoint-" + metadata.split("\nVersion: ")[1].split()[0], metadata.encode()


def _license() -> bytes:
    return (PROJECT / "LICENSE" if _is_source_archive() else _in_clone("LICENSE")).read_bytes()


def _package() -> dict[str, bytes]:
    """The files to install, by their paths. The engine lies as it does in Maven's archive."""
    sources = PROJECT / "src"
    files = {
        path.relative_to(sources).as_posix(): path.read_bytes()
        for path in sorted(sources.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts
    }
    if not _is_source_archive():
        files[f"{ENGINE}/lib/chokepoint.jar"] = _built_jar().read_bytes()
        files[f"{ENGINE}/lib/class-data"] = NO_CLASS_DATA.encode()
        for launcher in ("cli/chokepoint", "cli/src/dist/chokepoint.cmd"):
            files[f"{ENGINE}/bin/{Path(launcher).name}"] = _in_clone(launcher).read_bytes()
    return files


def _built_jar() -> Path:
    if os.name == "posix":  # the launcher builds only what is stale, and one build at a time
        command = ["sh", str(_in_clone("cli/chokepoint")), "--version"]
        jar = CLONE / "cli/target/launcher/chokepoint.jar"
    else:
        command = [shutil.which("mvn") or "mvn", "-B", "-q", "-pl", "cli", "-am", "package"]
        command += ["-Dmaven.test.skip=true", "-Djar.only"]
        jar = CLONE / "cli/target/chokepoint.jar"
    if not shutil.which(command[0]) or subprocess.run(command, cwd=CLONE).returncode != 0:
        sys.exit("the jar could not be built; that needs Maven and a JDK 17 or later")
    return jar if jar.exists() else CLONE / "cli/target/chokepoint.jar"  # a read-only clone


def _in_clone(path: str) -> Path:
    if not (CLONE / path).exists():
        sys.exit(f"{CLONE / path} is missing; install from a whole clone, with pip 21.3 or later")
    return CLONE / path


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()


def _save(path: Path, data: bytes) -> str:
    draft = path.with_name(path.name + ".part")
    draft.write_bytes(data)
    draft.replace(path)
    return path.name
