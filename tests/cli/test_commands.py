"""The commands other than `generate` and `export`."""

import json
import os
import pty
import re
import signal
import subprocess
import time

import numpy as np

from harness import MOSAIC, PARK, PROGRAM, ROOT, ProgramTest, Raster, report_in, rows_of, write_raster


class Help(ProgramTest):
    def test_the_version_is_printed(self) -> None:
        self.assertRegex(self.greensward("--version").stdout, r"^greensward \d+\.\d+\.\d+\n$")

    def test_the_manuals_name_every_command_option_and_format(self) -> None:
        commands = re.findall(r"^  ([a-z]+)  ", self.greensward("--help").stdout, re.MULTILINE)
        self.assertGreaterEqual(len(commands), 8)
        helps = {command: self.greensward(command, "--help").stdout for command in commands}
        formats = re.findall(r"^  ([a-z-]+) +\.", helps["export"], re.MULTILINE)
        options = set(re.findall(r"--[a-z]+", "".join(helps.values())))
        man_page = (ROOT / "app/package/greensward.1.in").read_text().replace("\\-", "-")
        manual = (ROOT / "docs/commands.md").read_text() + (ROOT / "docs/exports.md").read_text()
        for text in (man_page, manual):
            self.assertEqual([word for word in [*commands, *formats, *options] if word not in text], [])


class Rasters(ProgramTest):
    def test_measure_uses_the_stored_rule_and_says_so(self) -> None:
        self.generate("mosaic", MOSAIC)
        result = self.greensward("measure", "mosaic/classes.tif")
        self.assertIn("4-neighbour rule, as stored", result.stderr)
        oak = next(row for row in rows_of(result.stdout) if row["CLASS"] == "0")
        self.assertEqual([float(oak[key]) for key in ("NP", "PLAND", "CA")], [3, 20, 4.8])

    def test_measure_takes_a_level_and_a_rule(self) -> None:
        write_raster(self.folder / "board.tif", np.indices((4, 4)).sum(0) % 2, (0, 10, 0, 40, 0, -10), 32633)
        default = self.greensward("measure", "board.tif", "--level", "patch")
        self.assertIn("8-neighbour", default.stderr)
        self.assertEqual(len(rows_of(default.stdout)), 2)
        four = self.greensward("measure", "board.tif", "--level", "landscape", "--neighbours", 4)
        self.assertEqual(float(rows_of(four.stdout)[0]["NP"]), 16)
        self.refused(["measure", "board.tif", "--neighbours", 6], "4 or 8")

    def test_an_extracted_brief_regrows_the_same_areas_in_the_same_place(self) -> None:
        cells = np.zeros((30, 40))
        cells[2:8, 2:8], cells[20:24, 10:15], cells[10:13, 20:23], cells[:, 35:] = 5, 5, 7, np.nan
        write_raster(self.folder / "real.tif", cells, (500_000, 30, 0, 4_000_000, 0, -30), 32633)
        brief = json.loads(self.greensward("extract", "real.tif", "--classes", "5,7").stdout)
        self.assertEqual([sorted(each["areas"]) for each in brief["classes"]], [[20, 36], [9]])
        regrown, real = Raster(self.generate("regrown", brief) / "classes.tif"), Raster(self.folder / "real.tif")
        self.assertEqual((regrown.transform, regrown.epsg()), (real.transform, "32633"))
        np.testing.assert_array_equal(regrown.cells == -32768, np.isnan(cells))
        self.assertEqual([np.sum(regrown.cells == index) for index in (0, 1)], [56, 9])
        self.refused(["extract", "real.tif", "--classes", "6"], "6")


class Structures(ProgramTest):
    def test_each_line_is_another_solution(self) -> None:
        brief = self.save("a.json", MOSAIC | {"classes": [{"NP": 4, "AREA": [10, 90]}]})
        lines = self.greensward("structure", brief, "-n", 5).stdout.splitlines()
        areas = {tuple(json.loads(line)["classes"][0]["AREA"]) for line in lines}
        self.assertEqual(len(areas), 5)
        self.assertTrue(all(len(each) == 4 and min(each) >= 10 and max(each) <= 90 for each in areas))

    def test_a_clash_exits_with_3_and_a_park_with_2(self) -> None:
        brief = self.save("b.json", MOSAIC | {"classes": [{"NP": 4, "AREA": [10, 20], "CA": 500}]})
        self.refused(["structure", brief], "CA", exits=3)
        self.refused(["structure", self.save("park.json", PARK)], "mosaic")


class Words(ProgramTest):
    def test_interpret_adds_to_a_brief(self) -> None:
        answer = json.loads(self.greensward("interpret", "two lakes", "--brief", self.save("a.json", PARK)).stdout)
        self.assertLessEqual({"brief", "understood", "ignored", "conflicts"}, answer.keys())
        self.assertEqual((answer["brief"]["terrain"]["water"]["count"], answer["brief"]["site"]["rows"]), (2, 10))

    def test_a_prompt_becomes_targets(self) -> None:
        self.greensward("generate", "--prompt", "30% pine in five patches", "-o", "pines")
        achieved = {line["key"]: line["achieved"] for line in report_in(self.folder / "pines")["targets"]}
        self.assertEqual(achieved["classes.0.NP"], 5)

    def test_adding_a_pond_in_a_place_leaves_the_lake_where_it_is(self) -> None:
        self.greensward("generate", "--example", "lakeside-park", "-o", "one")
        self.greensward("generate", "--from", "one", "--prompt", "add a pond in the north-west", "-o", "two")
        before, after = (Raster(self.folder / name / "terrain.tif").cells == 1 for name in ("one", "two"))
        self.assertGreater((before & after).sum(), 0.8 * before.sum())
        self.assertEqual((before[:5, :7].any(), after[:5, :7].any()), (False, True))


class Series(ProgramTest):
    def test_a_series_lists_each_landscape(self) -> None:
        self.greensward("series", self.save("a.json", MOSAIC), "-o", "a", "--vary", "classes.0.NP=2:6:2", "--repeat", 2)
        rows = rows_of((self.folder / "a/series.csv").read_text())
        self.assertEqual(sorted(row["classes.0.NP"] for row in rows), ["2", "2", "4", "4", "6", "6"])
        self.assertTrue(all((self.folder / "a" / row["file"]).is_file() for row in rows))
        self.refused(["series", "a.json", "-o", "b", "--shard", "3/2"], "3/2")

    def test_a_terminal_sees_progress_and_ctrl_c_stops_the_work(self) -> None:
        terminal, line = pty.openpty()
        self.addCleanup(os.close, terminal)
        command = [PROGRAM, "series", self.save("long.json", MOSAIC), "-o", "long", "--repeat", "100000"]
        with subprocess.Popen(
            command,
            cwd=self.folder,
            env=self.environment(),
            stderr=line,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        ) as running:
            os.close(line)
            shown = os.read(terminal, 4096)
            while running.poll() is None and not list(self.folder.glob("long/*.tif")):
                time.sleep(0.02)
            running.send_signal(signal.SIGINT)
        self.assertIn(b"%", shown)
        self.assertEqual(running.returncode, -signal.SIGINT)
        for file in self.folder.glob("long/*.tif"):
            self.assertEqual(np.sum(Raster(file).cells == 0), 480)


class Pictures(ProgramTest):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.generate("park", PARK)

    def test_the_plan_needs_no_display(self) -> None:
        self.greensward("render", "park/design.greensward", "--view", "plan", "--size", "640x400", "-o", "plan.png")
        picture = Raster(self.folder / "plan.png").cells
        self.assertEqual(picture.shape[1:], (400, 640))
        self.assertGreater(np.mean(picture[1] > picture[2] + 20.0), 0.15, "much of a park is green")

    def test_what_needs_a_display_says_so(self) -> None:
        self.refused(["render", "park", "--view", "aerial", "-o", "a.png"], "needs a display", "xvfb-run", exits=1)
        self.refused([], "needs a display", exits=1)
        self.refused([], "display cannot be opened", exits=1, variables={"QT_QPA_PLATFORM": "xcb"})
        self.refused(["render", "park", "--view", "side", "-o", "a.png"], "aerial")
        self.refused(["render", "park", "--size", "99999x10", "-o", "a.png"], "16384")
        self.assertFalse((self.folder / "a.png").exists())

    def test_the_aerial_view_is_drawn_on_a_display(self) -> None:
        display = {name: os.environ[name] for name in ("DISPLAY", "XAUTHORITY") if name in os.environ}
        if "DISPLAY" not in display:
            self.skipTest("There is no display")
        self.greensward("render", "park", "--view", "aerial", "--size", "320x200", "-o", "air.png", variables=display)
        picture = Raster(self.folder / "air.png").cells
        self.assertEqual(picture.shape[1:], (200, 320))
        self.assertGreater(np.mean(picture[1] > picture[2] + 20.0), 0.05)
