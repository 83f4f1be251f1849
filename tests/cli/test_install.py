"""What `cmake --install` leaves: a program that needs no checkout, and a core that another project can use."""

import shutil
import subprocess
import unittest

import numpy as np

from harness import PROGRAM, ROOT, SANITIZED, ProgramTest, Raster, report_in, tool


@unittest.skipIf(SANITIZED, "A sanitized core links only into a sanitized program")
class Installed(ProgramTest):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.prefix = cls.folder / "prefix"
        tool("cmake", "--install", PROGRAM.parents[1], "--prefix", cls.prefix)

    def test_the_program_and_its_desktop_files_are_installed(self) -> None:
        program = self.prefix / "bin/greensward"
        tool(program, "generate", "--prompt", "a park with two lakes", "-o", self.folder / "park")
        self.assertTrue(report_in(self.folder / "park")["met"])
        self.assertNotIn(str(ROOT / "resources").encode(), program.read_bytes())
        for name in (
            "applications/greensward.desktop",
            "icons/hicolor/scalable/apps/greensward.svg",
            "mime/packages/greensward.xml",
            "man/man1/greensward.1.gz",
        ):
            self.assertTrue((self.prefix / "share" / name).is_file(), name)

    def test_another_project_finds_the_core_and_generates_a_landscape(self) -> None:
        source, build = self.folder / "consumer", self.folder / "consumer-build"
        shutil.copytree(ROOT / "tests/cli/consumer", source)
        (source / "project.cmake").rename(source / "CMakeLists.txt")
        tool("cmake", "-S", source, "-B", build, "-G", "Ninja", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        tool("cmake", "--build", build)
        subprocess.run([build / "consumer"], cwd=self.folder, check=True)
        self.assertEqual(np.sum(Raster(self.folder / "landscape/classes.tif").cells == 0), 3000)
