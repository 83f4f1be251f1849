"""Runs the commands that the README and the manual show.

Each page has a folder of its own. A ```json block with title="NAME" is saved there under that name, and each line of a
```sh block that starts with `greensward` is run. It must exit with 0, or as a comment such as `# exits 3` says.
"""

import os
import re
import shutil
import subprocess
from pathlib import Path

from harness import PROGRAM, ROOT, ProgramTest

BLOCK: re.Pattern[str] = re.compile(r'^ *```(\w+)(?: title="([^"]+)")?\n(.*?)^ *```', re.MULTILINE | re.DOTALL)


class Manual(ProgramTest):
    def run_line(self, line: str, folder: Path) -> None:
        display = {name: os.environ[name] for name in ("DISPLAY", "XAUTHORITY") if name in os.environ}
        variables = self.environment() | display | {"PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}
        result = subprocess.run(line, shell=True, cwd=folder, env=variables, capture_output=True, check=False)
        stated = re.search(r"# exits (\d)", line)
        self.assertEqual(result.returncode, int(stated[1]) if stated else 0, result.stderr.decode())

    def run_page(self, page: Path) -> int:
        folder = self.folder / page.stem
        shutil.copytree(ROOT / "resources/examples", folder / "resources/examples")
        count = 0
        for language, title, body in BLOCK.findall(page.read_text(encoding="utf-8")):
            if title:
                (folder / title).write_text(body, encoding="utf-8")
            for line in body.replace("\\\n", " ").splitlines() if language == "sh" else []:
                if line.strip().startswith("greensward "):
                    count += 1
                    with self.subTest(page=page.name, line=line):
                        self.run_line(line, folder)
        return count

    def test_every_command_in_the_manual_works(self) -> None:
        pages = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
        self.assertGreater(sum(self.run_page(page) for page in pages), 10)
