"""An L-shaped boundary in longitude and latitude, with a DEM in another coordinate system."""

import json
from typing import Any

import ezdxf
import numpy as np
from osgeo import ogr, osr

from harness import ProgramTest, Raster, features, reference, report_in, rows_of, write_raster

CORNERS: list[list[float]] = [
    [13.4, 52.5],
    [13.406, 52.5],
    [13.406, 52.5014],
    [13.403, 52.5014],
    [13.403, 52.503],
    [13.4, 52.503],
]
OUTLINE: dict[str, Any] = {"type": "Polygon", "coordinates": [CORNERS + CORNERS[:1]]}
UTM, LAEA = 32633, 3035


def outline_in(epsg: int) -> ogr.Geometry:
    outline = ogr.CreateGeometryFromJson(json.dumps(OUTLINE))
    outline.Transform(osr.CoordinateTransformation(reference(4326), reference(epsg)))
    return outline


def ground_at(x: Any, y: Any) -> Any:
    """A plane in the DEM's own system."""
    west, _, south, _ = outline_in(LAEA).GetEnvelope()
    return 40 + (x - west) / 40 + (y - south) / 100


class RealSite(ProgramTest):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        west, _, _, north = outline_in(LAEA).GetEnvelope()
        x, y = np.meshgrid(west - 100 + 6 * (np.arange(110) + 0.5), north + 100 - 4 * (np.arange(140) + 0.5))
        ground = ground_at(x, y)
        ground[60:66, 30:36] = np.nan
        write_raster(cls.folder / "ground.tif", ground, (west - 100, 6, 0, north + 100, 0, -4), LAEA)
        site = {"boundary": cls.save("edge.geojson", OUTLINE), "dem": "ground.tif"}
        terrain = {"water": {"count": 2, "share": [12, 18]}}
        cls.park = cls.generate("park", {"kind": "park", "site": site, "terrain": terrain})
        (cls.folder / "ground.tif").unlink()
        (cls.folder / "edge.geojson").unlink()
        cls.outline = outline_in(UTM)

    def test_the_site_is_the_boundary_itself(self) -> None:
        site = features(self.park / "plan.gpkg", "site")[0]["shape"]
        self.assertEqual(site.GetSpatialReference().GetAuthorityCode(None), str(UTM))
        self.assertGreater(site.Intersection(self.outline).Area() / site.Union(self.outline).Area(), 0.999)

    def test_the_targets_hold_inside_it(self) -> None:
        lakes = ogr.Geometry(ogr.wkbMultiPolygon)
        for zone in features(self.park / "plan.gpkg", "zones"):
            if zone["terrain"] == "water":
                lakes.AddGeometry(zone["shape"])
        lakes = lakes.UnionCascaded()
        self.assertEqual((lakes.GetGeometryName(), lakes.GetGeometryCount()), ("MULTIPOLYGON", 2))
        self.assertAlmostEqual(100 * lakes.Intersection(self.outline).Area() / self.outline.Area(), 15, delta=5)
        report = report_in(self.park)
        self.assertTrue(report["met"])
        self.assertGreater(report["cut_m3"], 0)

    def test_the_ground_outside_the_site_is_the_dem(self) -> None:
        heights = Raster(self.park / "height.tif")
        self.assertEqual(heights.epsg(), str(UTM))
        _, east, _, north = self.outline.GetEnvelope()
        for x, y in ((east - 20, north - 20), (east - 120, north - 30), (east - 30, north - 110)):
            there = osr.CoordinateTransformation(reference(UTM), reference(LAEA)).TransformPoint(x, y)
            self.assertAlmostEqual(heights.at(x, y), ground_at(there[0], there[1]), delta=0.05)

    def test_exports_lie_in_the_right_place_without_the_source_files(self) -> None:
        self.greensward("export", "park", "-o", "park.dxf")
        boundary = ezdxf.readfile(self.folder / "park.dxf").query('*[layer=="boundary"]')[0]
        x, y = np.array(boundary.get_points("xy")).T
        np.testing.assert_allclose([x.min(), x.max(), y.min(), y.max()], self.outline.GetEnvelope(), atol=0.01, rtol=0)
        for model in rows_of((self.park / "models.csv").read_text())[::7]:
            place = ogr.CreateGeometryFromWkt(f"POINT ({model['x']} {model['y']})")
            self.assertLess(place.Distance(self.outline), 0.01)

    def test_the_design_can_be_changed_without_the_source_files(self) -> None:
        self.greensward("generate", "--from", "park", "--set", "planting.density=0.2", "-o", "sparse")
        for name in ("plan.gpkg", "height.tif"):
            self.assertTrue((self.folder / "sparse" / name).read_bytes() == (self.park / name).read_bytes(), name)
        self.assertLess((self.folder / "sparse/models.csv").stat().st_size, (self.park / "models.csv").stat().st_size)
