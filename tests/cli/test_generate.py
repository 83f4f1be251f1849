"""What `generate` writes, and its exit codes."""

import json
import zipfile

import numpy as np
from osgeo import gdal, ogr

from harness import MOSAIC, PARK, ProgramTest, Raster, contents, differing, features, report_in, rows_of

ORIGIN: list[int] = [500_000, 5_000_000]
BOUNDS: list[int] = [500_000, 500_280, 5_000_000, 5_000_200]


class ParkFiles(ProgramTest):
    brief = PARK | {"seed": 3, "site": PARK["site"] | {"origin": ORIGIN, "crs": "EPSG:32633"}}

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.park = cls.generate("park", cls.brief)
        cls.report = report_in(cls.park)

    def test_all_files_share_one_frame(self) -> None:
        for name in ("terrain.tif", "attributes.tif", "height.tif", "height.png", "texture.png"):
            raster = Raster(self.park / name)
            np.testing.assert_allclose(raster.bounds(), BOUNDS, atol=1e-6, rtol=0, err_msg=name)
            self.assertEqual(raster.epsg(), "32633", name)
        site = features(self.park / "plan.gpkg", "site")[0]["shape"]
        self.assertTrue(site.Within(ogr.CreateGeometryFromWkt("POINT (500140 5000100)").Buffer(173)))

    def test_the_report_agrees_with_the_terrain_grid(self) -> None:
        terrain = Raster(self.park / "terrain.tif").cells
        share = next(line for line in self.report["targets"] if line["key"] == "terrain.water.share")
        self.assertEqual((share["wanted"], share["met"], self.report["met"]), ([12, 22], True, True))
        self.assertAlmostEqual(share["achieved"], 100 * np.sum(terrain == 1) / np.sum(terrain != 0), places=2)
        self.assertLess(np.nonzero(terrain == 1)[0].mean() + 0.5, 10 / 3 + 1e-9, "the lake is in the north")
        self.assertGreater(self.report["timings_ms"]["total"], 0)
        np.testing.assert_array_equal(Raster(self.park / "attributes.tif").cells == 255, terrain == 0)

    def test_measuring_the_terrain_grid_names_its_types(self) -> None:
        self.assertRegex(self.greensward("measure", self.park / "terrain.tif").stdout, r"(?s)water.*land")

    def test_the_grey_picture_spans_the_height_range(self) -> None:
        heights, grey = Raster(self.park / "height.tif"), Raster(self.park / "height.png")
        low, high = self.report["height_range"]
        self.assertEqual((heights.band.DataType, grey.band.DataType), (gdal.GDT_Float32, gdal.GDT_UInt16))
        self.assertGreaterEqual(heights.cells.shape[1], 1024)
        np.testing.assert_allclose([heights.cells.min(), heights.cells.max()], [low, high], atol=1e-4)
        np.testing.assert_allclose(low + grey.cells * ((high - low) / 65535), heights.cells, atol=1e-3)

    def test_the_lake_of_the_plan_is_low_in_the_heights_and_blue_in_the_texture(self) -> None:
        zones = features(self.park / "plan.gpkg", "zones")
        lake = max((zone for zone in zones if zone["terrain"] == "water"), key=lambda zone: zone["area"])
        x, y, _ = lake["shape"].PointOnSurface().GetPoint()
        self.assertLess(Raster(self.park / "height.tif").at(x, y), self.report["water_level"])
        red, _, blue = Raster(self.park / "texture.png").at(x, y)
        self.assertGreater(blue, red)

    def test_the_plan_has_its_layers_and_fields(self) -> None:
        paths = features(self.park / "plan.gpkg", "paths")
        self.assertLessEqual({path["kind"] for path in paths}, {"primary", "secondary"})
        self.assertTrue(all(path["width"] > 0 and path["bridge"] in (0, 1) for path in paths))
        for layer in ("entrances", "spots"):
            for point in features(self.park / "plan.gpkg", layer):
                self.assertLess(min(path["shape"].Distance(point["shape"]) for path in paths), 0.01)

    def test_trees_stand_on_the_written_ground(self) -> None:
        text = (self.park / "models.csv").read_text()
        self.assertTrue(text.startswith("id,model,category,x,y,z,rotation,scale,height,spread\n"))
        x, y, z = np.array([[row[key] for key in "xyz"] for row in rows_of(text) if row["category"] == "tree"], float).T
        np.testing.assert_allclose(Raster(self.park / "height.tif").at(x, y), z, atol=0.25)

    def test_the_project_is_a_zip_of_plain_files(self) -> None:
        with zipfile.ZipFile(self.park / "design.greensward") as project:
            self.assertEqual(json.loads(project.read("project.json"))["format"], 1)
            self.assertEqual(json.loads(project.read("brief.json"))["seed"], 3)
            heights = np.frombuffer(project.read("relief.ground.samples.bin"), "<f4")
        np.testing.assert_array_equal(heights, Raster(self.park / "height.tif").cells.ravel())

    def test_one_thread_writes_the_same_bytes(self) -> None:
        self.assertEqual(differing(contents(self.generate("one", self.brief, "--threads", 1)), contents(self.park)), [])

    def test_from_changes_little_and_keeps_the_saved_seed(self) -> None:
        arguments = ("--from", "park/design.greensward", "--set", "terrain.water.share=[23,26]")
        wetter = self.generate("wetter", self.brief | {"seed": 1}, *arguments)
        before, after = (Raster(folder / "terrain.tif").cells for folder in (self.park, wetter))
        self.assertGreaterEqual(np.sum(after == 1) / np.sum(after != 0), 0.23)
        self.assertGreater(np.mean(before == after), 0.8)


class MosaicFiles(ProgramTest):
    def test_the_class_map_holds_indices_names_colours_and_rule(self) -> None:
        out = self.generate("plain", MOSAIC, "--set", "classes.0.colour=#102030", "--set", "classes.1.PLAND=15")
        classes = Raster(out / "classes.tif")
        self.assertEqual((classes.band.DataType, classes.band.GetNoDataValue()), (gdal.GDT_Int16, -32768))
        self.assertEqual([np.sum(classes.cells == code) for code in (-1, 0, 1)], [1560, 480, 360])
        self.assertEqual(classes.bounds(), [0, 600, 0, 400])
        self.assertEqual(classes.band.GetCategoryNames(), ["oak", "birch"])
        self.assertEqual(classes.band.GetColorTable().GetColorEntry(0), (16, 32, 48, 255))
        self.assertEqual(classes.dataset.GetMetadataItem("NEIGHBOURS"), "4")

    def test_a_folder_describes_only_the_latest_design(self) -> None:
        out = self.generate("both", MOSAIC | {"forest": {"trees_per_hectare": 20}})
        self.assertLessEqual({"height.tif", "height.png", "texture.png", "models.csv"}, contents(out).keys())
        (out / "notes.txt").write_text("mine")
        self.generate("both", MOSAIC)
        self.assertEqual(contents(out).keys(), {"design.greensward", "classes.tif", "classes.tif.aux.xml", "notes.txt"})

    def test_a_brief_may_come_from_standard_input_or_a_project(self) -> None:
        self.greensward("generate", "-", "-o", "piped", "--seed", 9, given=json.dumps(MOSAIC))
        self.greensward("generate", "piped/design.greensward", "-o", "répété 森")
        self.assertEqual(report_in(self.folder / "répété 森")["seed"], 9)
        self.assertEqual(differing(contents(self.folder / "piped"), contents(self.folder / "répété 森")), [])


class ExitCodes(ProgramTest):
    def test_bad_input_names_the_file_the_key_and_the_cause(self) -> None:
        self.refused(["generate", "gone.json", "-o", "out"], "gone.json", "does not exist")
        typo = self.save("typo.json", {"kind": "park", "terain": {}})
        self.refused(["generate", typo, "-o", "out"], "typo.json", "terain", "terrain")
        lost = self.save("lost.json", PARK | {"site": {"dem": "gone.tif"}})
        self.refused(["generate", lost, "-o", "out"], "lost.json", "site.dem", "gone.tif does not exist")
        self.assertFalse((self.folder / "out").exists())

    def test_bad_arguments_are_bad_input(self) -> None:
        brief = self.save("mosaic.json", MOSAIC)
        self.refused(["generate", brief], "--output")
        self.refused(["generate", "-o", "out"], "--prompt")
        self.refused(["generate", brief, "-o", "out", "--seed", "-1"], "--seed")
        self.refused(["generate", brief, "-o", "out", "--threads", "0"], "--threads")
        self.refused(["generate", brief, "-o", "out", "--set", "classes.0.NQ=3"], "NQ")
        self.refused(["generate", brief, "-o", "out", "--colour"], "--colour")
        self.refused(["generate", brief, "-o", brief], "is a file")
        self.refused(["generate", "--prompt", "zzz qqq", "-o", "out"], "--prompt")
        self.refused(["genrate", brief], "genrate", "generate")

    def test_impossible_targets_are_named_and_nothing_is_written(self) -> None:
        brief = self.save("full.json", {"kind": "park", "terrain": {"water": {"share": 60}, "hill": {"share": 50}}})
        self.refused(["generate", brief, "-o", "out"], "terrain.water.share", "terrain.hill.share", exits=3)
        self.assertFalse((self.folder / "out").exists())

    def test_a_missed_target_is_written_and_shown_as_missed(self) -> None:
        brief = self.save("raw.json", MOSAIC | {"refine": False, "classes": [{"PLAND": 33.3, "NP": 7, "MSI": 2.9}]})
        result = self.greensward("generate", brief, "-o", "missed", exits=4)
        self.assertIn("MISSED classes.0.", result.stdout)
        self.assertFalse(report_in(self.folder / "missed")["met"])
