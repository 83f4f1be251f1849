"""Checks the given C++ files and folders, or all of them, with clang-format and clang-tidy.

clang-tidy is slow, so a clean result is remembered under a hash of the file, the project's headers that it
includes, the checks and the tool's version.
"""

import hashlib
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
FOLDERS: tuple[str, ...] = ("app", "core", "ui", "tests")
CACHE: Path = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "greensward-lint"
INCLUDE: re.Pattern[str] = re.compile(r'^#include "([^"]+)"', re.MULTILINE)


def sources_under(paths: list[Path]) -> list[Path]:
    found = [file for path in paths for file in (path.rglob("*") if path.is_dir() else [path])]
    return sorted(file.resolve() for file in found if file.suffix in (".cpp", ".h"))


def with_headers(source: Path) -> list[Path]:
    files = [source]
    for file in files:
        for name in INCLUDE.findall(file.read_text(encoding="utf-8")):
            files += [path for path in (ROOT / name, file.parent / name) if path.is_file() and path not in files]
    return files


def tidy(source: Path, version: bytes) -> bool:
    digest = hashlib.sha256(version)
    for file in [ROOT / ".clang-tidy", *with_headers(source)]:
        digest.update(file.read_bytes())
    stamp = CACHE / digest.hexdigest()
    if stamp.exists():
        return True
    command = ["clang-tidy", "--quiet", "-p", str(ROOT / "build/release"), "--extra-arg=-w", str(source)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout + result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main(arguments: list[str]) -> int:
    files = sources_under([Path(name) for name in arguments] or [ROOT / folder for folder in FOLDERS])
    if not files:
        print("lint: no C++ file to check")
        return 1
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *files], check=False).returncode == 0
    CACHE.mkdir(parents=True, exist_ok=True)
    version = subprocess.check_output(["clang-tidy", "--version"]).splitlines()[0]
    units = [file for file in files if file.suffix == ".cpp"]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        faulty = list(pool.map(lambda unit: tidy(unit, version), units)).count(False)
    print(f"lint: {len(files)} files, format {'clean' if formatted else 'WRONG'}, {faulty} with clang-tidy findings")
    return 0 if formatted and faulty == 0 else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
