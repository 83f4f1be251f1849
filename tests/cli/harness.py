"""Runs the built program in a folder of its own, with no display and none of the user's settings."""

import csv
import json
import os
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any, Optional

import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
ogr.UseExceptions()

ROOT: Path = Path(__file__).resolve().parents[2]
PROGRAM: Path = Path(os.environ.get("GREENSWARD_PROGRAM", ROOT / "build/release/bin/greensward"))
SANITIZED: bool = bool(os.environ.get("GREENSWARD_SANITIZE"))
KEPT_VARIABLES: tuple[str, ...] = ("PATH", "ASAN_OPTIONS", "LSAN_OPTIONS", "UBSAN_OPTIONS", "TSAN_OPTIONS")

Json = dict[str, Any]
Result = subprocess.CompletedProcess[str]
Transform = tuple[float, float, float, float, float, float]

PARK: Json = {
    "kind": "park",
    "site": {"columns": 14, "rows": 10},
    "terrain": {"water": {"count": 1, "share": [12, 22], "location": ["north"]}, "hill": {"count": 1}},
}
MOSAIC: Json = {
    "kind": "mosaic",
    "site": {"columns": 60, "rows": 40, "cell_size": 10},
    "classes": [{"name": "oak", "PLAND": 20, "NP": 3}, {"name": "birch", "PLAND": 10, "NP": 2}],
}


class ProgramTest(unittest.TestCase):
    """The tests of one class share a folder, which is the program's working folder and its home."""

    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        temporary = tempfile.TemporaryDirectory(prefix="greensward-test-")
        cls.addClassCleanup(temporary.cleanup)
        cls.folder = Path(temporary.name)

    @classmethod
    def environment(cls) -> dict[str, str]:
        kept = {name: os.environ[name] for name in KEPT_VARIABLES if name in os.environ}
        return kept | {"HOME": str(cls.folder), "XDG_RUNTIME_DIR": str(cls.folder), "LANG": "C.UTF-8"}

    @classmethod
    def greensward(
        cls,
        *arguments: Any,
        exits: int = 0,
        variables: Optional[dict[str, str]] = None,
        limits: Optional[dict[int, int]] = None,
        given: str = "",
    ) -> Result:
        def set_limits() -> None:
            for kind, most in (limits or {}).items():
                resource.setrlimit(kind, (most, most))

        result = subprocess.run(
            [PROGRAM, *map(str, arguments)],
            cwd=cls.folder,
            env=cls.environment() | (variables or {}),
            preexec_fn=set_limits if limits else None,
            input=given,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        if result.returncode != exits:
            raise AssertionError(f"{arguments} exited with {result.returncode}, not {exits}:\n{result.stderr}")
        return result

    @classmethod
    def save(cls, name: str, content: Json) -> str:
        (cls.folder / name).write_text(json.dumps(content), encoding="utf-8")
        return name

    @classmethod
    def generate(cls, name: str, brief: Json, *arguments: Any, **options: Any) -> Path:
        cls.greensward("generate", cls.save(name + ".json", brief), "-o", name, *arguments, **options)
        return cls.folder / name

    def refused(self, arguments: list[Any], *phrases: str, exits: int = 2, **options: Any) -> None:
        result = self.greensward(*arguments, exits=exits, **options)
        self.assertEqual(result.stdout, "")
        for phrase in phrases:
            self.assertIn(phrase, result.stderr)


class Raster:
    def __init__(self, file: Path) -> None:
        self.dataset: gdal.Dataset = gdal.Open(str(file))
        self.band: gdal.Band = self.dataset.GetRasterBand(1)
        self.cells: np.ndarray = self.dataset.ReadAsArray()
        self.transform: Transform = self.dataset.GetGeoTransform()

    def bounds(self) -> list[float]:
        """West, east, south, north."""
        west, width, _, north, _, height = self.transform
        return [west, west + width * self.dataset.RasterXSize, north + height * self.dataset.RasterYSize, north]

    def at(self, x: Any, y: Any) -> Any:
        west, width, _, north, _, height = self.transform
        column = np.clip(np.floor((np.asarray(x) - west) / width).astype(int), 0, self.dataset.RasterXSize - 1)
        row = np.clip(np.floor((np.asarray(y) - north) / height).astype(int), 0, self.dataset.RasterYSize - 1)
        return self.cells[..., row, column]

    def epsg(self) -> str:
        return self.dataset.GetSpatialRef().GetAuthorityCode(None)


def reference(epsg: int) -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.ImportFromEPSG(epsg)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def write_raster(file: Path, cells: np.ndarray, transform: Transform, epsg: int) -> None:
    dataset = gdal.GetDriverByName("GTiff").Create(str(file), cells.shape[1], cells.shape[0], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform(transform)
    dataset.SetSpatialRef(reference(epsg))
    dataset.WriteArray(cells)


def features(file: Path, layer: str) -> list[dict[str, Any]]:
    """Each feature's fields, and its geometry as "shape"."""
    dataset = ogr.Open(str(file))
    return [each.items() | {"shape": each.geometry().Clone()} for each in dataset.GetLayerByName(layer)]


def rows_of(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(text.splitlines(keepends=True)))


def report_in(folder: Path) -> Json:
    return json.loads((folder / "report.json").read_text(encoding="utf-8"))


def contents(folder: Path) -> dict[str, bytes]:
    """Every file but the report, whose timings differ from run to run."""
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.name != "report.json"}


def differing(first: dict[str, bytes], second: dict[str, bytes]) -> list[str]:
    return sorted(name for name in first.keys() | second.keys() if first.get(name) != second.get(name))


def tool(*command: Any) -> str:
    result = subprocess.run(list(map(str, command)), check=False, capture_output=True, errors="replace")
    if result.returncode != 0:
        raise AssertionError(f"{command} failed:\n{result.stdout}{result.stderr}")
    return result.stdout
