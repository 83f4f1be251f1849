"""Every export, read back by GDAL, Assimp, ezdxf or Poppler, for a site that is not square and has its lake north."""

import json
import math
import re
from collections import Counter
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import ezdxf
import numpy as np
from osgeo import ogr

from harness import MOSAIC, PARK, ProgramTest, Raster, contents, differing, features, report_in, rows_of, tool

WEST, SOUTH, WIDTH, DEPTH = 3000, 7000, 280, 200
PLANTS: set[str] = {"tree", "shrub", "flower", "grass", "aquatic"}
TITLE: str = "=Parc {\\P} <b>Été</b> & 森 100%%d"


class ExportTest(ProgramTest):
    design: Path

    def export(self, format_name: str, name: str, *arguments: Any) -> Path:
        self.greensward("export", self.design / "design.greensward", "--format", format_name, "-o", name, *arguments)
        return self.folder / name


class ParkExports(ExportTest):
    brief = PARK | {"title": TITLE, "site": PARK["site"] | {"origin": [WEST, SOUTH]}}

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.design = cls.generate("park", cls.brief)
        cls.models = rows_of((cls.design / "models.csv").read_text())
        cls.heights = Raster(cls.design / "height.tif")
        cls.low, cls.high = report_in(cls.design)["height_range"]
        cls.plan = {layer: features(cls.design / "plan.gpkg", layer) for layer in ("site", "zones", "paths")}
        cls.path_length = sum(path["shape"].Length() for path in cls.plan["paths"])

    def assert_heights(self, grey: np.ndarray) -> None:
        """`grey` is north up, with samples on the site's edges."""
        x, y = np.meshgrid(WEST + np.linspace(0, WIDTH, len(grey)), SOUTH + np.linspace(DEPTH, 0, len(grey)))
        errors = np.abs(self.low + grey * ((self.high - self.low) / 65535) - self.heights.at(x, y))
        self.assertLess(np.percentile(errors, 99), 0.15)

    def value_in(self, notes: Path, label: str) -> float:
        return float(re.findall(re.escape(label) + r": (\S+)", notes.read_text())[0])

    def test_raw_for_unity_starts_in_the_south(self) -> None:
        raw = self.export("raw", "unity.raw")
        (self.folder / "unity.hdr").write_text("NROWS 1025\nNCOLS 1025\nNBITS 16\nBYTEORDER I\nPIXELTYPE UNSIGNEDINT\n")
        self.assertEqual(raw.stat().st_size, 2 * 1025**2)
        self.assert_heights(Raster(raw).cells[::-1])
        notes = self.folder / "unity.raw.txt"
        sizes = [self.value_in(notes, label) for label in ("(width)", "(length)", "(height)")]
        np.testing.assert_allclose(sizes, [WIDTH, DEPTH, self.high - self.low], atol=1e-3)

    def test_heightmaps_for_unreal_start_in_the_north(self) -> None:
        picture = Raster(self.export("unreal", "unreal.png", "--size", 253)).cells
        self.assert_heights(picture)
        np.testing.assert_array_equal(np.fromfile(self.export("raw", "u.r16", "--size", 253), "<u2"), picture.ravel())
        scales = [self.value_in(self.folder / "u.r16.txt", "Scale " + axis) for axis in "XYZ"]
        np.testing.assert_allclose(scales, [WIDTH / 2.52, DEPTH / 2.52, (self.high - self.low) * 100 / 512], atol=1e-3)
        self.refused(["export", "park", "-o", "a.raw", "--size", 1000], "1025", "1009")

    def test_dxf_is_in_metres_on_named_layers(self) -> None:
        document = ezdxf.readfile(self.export("dxf", "plan.dxf"))
        self.assertEqual(document.units, ezdxf.units.M)
        audit = document.audit()
        self.assertEqual([fault.message for fault in audit.errors + audit.fixes], [])
        layers = document.modelspace().groupby("layer")
        names = {"boundary", "water", "paths", "contours", "planting", "structures"}
        self.assertLessEqual(names, layers.keys() & {layer.dxf.name for layer in document.layers})

        self.assertTrue(layers["boundary"][0].closed)
        x, y = np.array(layers["boundary"][0].get_points("xy")).T
        np.testing.assert_allclose([x.min(), x.max(), y.min(), y.max()], self.plan["site"][0]["shape"].GetEnvelope())
        self.assertGreater(np.array(layers["water"][0].get_points("xy"))[:, 1].mean(), SOUTH + DEPTH / 2)
        steps = [np.hypot(*np.diff(line.get_points("xy"), axis=0).T).sum() for line in layers["paths"]]
        self.assertAlmostEqual(sum(steps), self.path_length, places=3)
        for line in layers["contours"]:
            height = np.median(self.heights.at(*np.array(line.get_points("xy")).T))
            self.assertAlmostEqual(height, line.dxf.elevation, delta=0.2)

        plants = [model for model in self.models if model["category"] in PLANTS]
        self.assertEqual([insert.dxf.name for insert in layers["planting"]], [model["model"] for model in plants])
        np.testing.assert_allclose(
            [[*insert.dxf.insert, insert.dxf.rotation] for insert in layers["planting"]],
            np.array([[model[key] for key in ("x", "y", "z", "rotation")] for model in plants], float),
            atol=1e-3,
        )
        self.assertEqual(len(layers["structures"]), len(self.models) - len(plants))
        self.assertEqual(ezdxf.decode_dxf_unicode(layers["labels"][0].plain_text()), TITLE)

    def test_glb_holds_every_model_with_y_up_and_z_south(self) -> None:
        dump = self.folder / "park.assxml"
        info = tool("assimp", "info", self.export("glb", "park.glb"), "--raw")
        low, high = (np.array(point.split(), float) for point in re.findall(r"imum point +\((.*)\)", info))
        np.testing.assert_allclose([low[0], high[0], low[2], high[2]], [0, WIDTH, -DEPTH, 0], atol=15)
        self.assertLess(high[1] - low[1], 80)
        self.assertGreaterEqual(int(re.findall(r"Nodes: +(\d+)", info)[0]), len(self.models))
        self.assertGreater(int(re.findall(r"Materials: +(\d+)", info)[0]), 1)
        tool("assimp", "dump", self.folder / "park.glb", dump, "-s")
        matrices = re.findall(r"<Matrix4>(.*?)</Matrix4>", dump.read_text(errors="replace"), re.DOTALL)
        placed = np.array([matrix.split() for matrix in matrices], float)[:, [3, 7, 11]]
        for model in [model for model in self.models if model["category"] == "tree"][::10]:
            wanted = [float(model["x"]) - WEST, float(model["z"]), SOUTH - float(model["y"])]
            self.assertLess(np.linalg.norm(placed - wanted, axis=1).min(), 0.01)

    def test_the_pdf_is_at_its_stated_scale_with_north_up(self) -> None:
        pdf = self.export("pdf", "plan.pdf", "--paper", "A3", "--scale", 2000)
        self.assertRegex(tool("pdftotext", pdf, "-"), r"1 ?: ?2,?000")
        self.assertRegex(tool("pdfinfo", pdf), r"Page size: +119[01]\S* x 84[12]")
        tool("pdftoppm", "-r", 50.8, "-png", "-singlefile", pdf, self.folder / "sheet")
        red, green, blue = Raster(self.folder / "sheet.png").cells[:3].astype(int)
        # A pixel is half a millimetre, which is a metre at 1:2000. Thin lines and the legend's swatches are too small.
        ground = np.maximum(green, blue) - np.minimum(red, blue) > 20
        columns, rows = np.nonzero(ground.sum(0) > DEPTH / 3)[0], np.nonzero(ground.sum(1) > WIDTH / 3)[0]
        columns = max(np.split(columns, np.nonzero(np.diff(columns) > 8)[0] + 1), key=len)
        west, east, south, north = self.plan["site"][0]["shape"].GetEnvelope()
        np.testing.assert_allclose([np.ptp(columns), np.ptp(rows)], [east - west, north - south], rtol=0.08)
        water = (blue > red + 20)[rows[0] : rows[-1], columns[0] : columns[-1]]
        self.assertLess(np.median(np.nonzero(water)[0]), 0.45 * np.ptp(rows))

    def test_the_svg_is_a_sheet_whose_title_stays_text(self) -> None:
        root = ElementTree.parse(self.export("svg", "plan.svg", "--paper", "A4")).getroot()
        self.assertAlmostEqual(float(root.attrib["width"].removesuffix("mm")), 297, delta=0.5)
        self.assertIn("<b>Été</b>", "".join(root.itertext()))

    def test_the_schedule_counts_the_models_and_adds_up(self) -> None:
        dataset = ogr.Open(str(self.export("schedule", "schedule.csv")))
        rows = [row.items() for row in dataset.GetLayer()]
        totals: Counter[str] = Counter()
        for row in rows:
            totals[row["category"] or row["section"]] += float(row["quantity"])
        self.assertAlmostEqual(totals.pop("area"), self.plan["site"][0]["shape"].Area(), delta=2)
        self.assertAlmostEqual(totals.pop("length"), self.path_length, delta=0.5)
        self.assertEqual(totals, Counter(model["category"] for model in self.models))
        needed = ("botanical_name", "common_name", "spacing_m", "mature_height_m", "mature_spread_m")
        self.assertTrue(all(row[key] for row in rows if row["section"] == "plant" for key in needed))

    def test_quaternions_turn_east_to_each_rotation(self) -> None:
        listed = json.loads(self.export("models", "models.json").read_text())["models"]
        self.assertEqual(len(listed), len(self.models))
        for model, row in zip(listed, self.models):
            x, y, z, w = model["quaternion"]
            angle = math.radians(float(row["rotation"]))
            turned = (1 - 2 * (y * y + z * z), 2 * (x * y + z * w))
            self.assertLess(math.dist(turned, (math.cos(angle), math.sin(angle))), 1e-4)
            self.assertEqual(model["position"], [float(row[key]) for key in "xyz"])

    def test_a_reopened_project_exports_what_generate_wrote(self) -> None:
        files = {"height": "height.tif", "gpkg": "plan.gpkg", "models": "models.csv", "texture": "texture.png"}
        for format_name, name in files.items():
            self.assertTrue(self.export(format_name, name).read_bytes() == (self.design / name).read_bytes(), name)
        report = json.loads(self.export("report", "score.json").read_text())
        self.assertEqual(report["targets"], report_in(self.design)["targets"])
        self.assertEqual(json.loads(self.export("brief", "again.json").read_text())["title"], TITLE)
        self.assertEqual(Raster(self.export("png", "plan.png", "--size", "500x300")).cells.shape[1:], (300, 500))

    def test_a_comma_decimal_locale_changes_no_file(self) -> None:
        tool("localedef", "-i", "de_DE", "-f", "ISO-8859-1", self.folder / "de_DE")
        german = {"LOCPATH": str(self.folder), "LC_ALL": "de_DE"}
        self.assertEqual(tool("env", f"LOCPATH={self.folder}", "LC_ALL=de_DE", "locale", "decimal_point"), ",\n")
        for folder, variables in (("plain", {}), ("german", german)):
            self.greensward("generate", "park.json", "-o", folder, variables=variables)
            for name in ("a.dxf", "a.svg", "a.raw"):
                self.greensward("export", folder, "-o", f"{folder}/{name}", variables=variables)
        self.assertEqual(differing(contents(self.folder / "plain"), contents(self.folder / "german")), [])


class MosaicExports(ExportTest):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.design = cls.generate("mosaic", MOSAIC, "--set", 'classes.1.name="=1+1, \\"b\\""')

    def test_the_class_map_is_the_same_in_every_format(self) -> None:
        written = Raster(self.design / "classes.tif")
        for file in (self.export("asc", "map.asc"), self.export("classes", "map.tif")):
            np.testing.assert_array_equal(Raster(file).cells, written.cells)
            self.assertEqual(Raster(file).transform, written.transform)
        patches = features(self.export("gpkg", "map.gpkg"), "patches")
        self.assertEqual(sum(patch["shape"].Area() for patch in patches if patch["name"] == "oak"), 48_000)
        for patch in patches:
            self.assertEqual(written.at(*patch["shape"].PointOnSurface().GetPoint_2D()), patch["class"])
        self.assertGreaterEqual(len(ezdxf.readfile(self.export("dxf", "map.dxf")).query('*[layer=="class_0"]')), 3)

    def test_a_name_is_not_a_formula_in_the_schedule(self) -> None:
        names = [row["common_name"] for row in rows_of(self.export("schedule", "schedule.csv").read_text())]
        self.assertIn("'=1+1, \"b\"", names)

    def test_what_cannot_be_exported_is_explained(self) -> None:
        self.refused(["export", "mosaic", "-o", "a.raw"], "no heights", "forest")
        self.refused(["export", "mosaic", "--format", "dwg", "-o", "a.dwg"], "dwg", "dxf")
        self.refused(["export", "mosaic", "-o", "a.csv"], "--format", "schedule")
        self.refused(["export", "mosaic", "-o", "a.dxf", "--size", 9], "takes no --size")
        self.refused(["export", "mosaic.json", "-o", "a.dxf"], "not a project")
