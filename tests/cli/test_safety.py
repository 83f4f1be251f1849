"""Nothing is lost, limits hold, and someone else's files reach neither the network nor the disk."""

import resource
import shutil
import socket
import struct
import subprocess
import threading
import unittest
import zipfile

import numpy as np
from osgeo import gdal

from harness import MOSAIC, PARK, PROGRAM, ROOT, SANITIZED, ProgramTest, contents, differing, rows_of, write_raster

CELLS: np.ndarray = np.indices((40, 60)).sum(0) // 20
PLACE = (500_000.0, 10.0, 0.0, 5_000_000.0, 0.0, -10.0)


def vrt_of(source: str) -> str:
    return (
        '<VRTDataset rasterXSize="60" rasterYSize="40"><VRTRasterBand dataType="Byte" band="1">'
        f'<SimpleSource><SourceFilename relativeToVRT="1">{source}</SourceFilename></SimpleSource>'
        "</VRTRasterBand></VRTDataset>"
    )


class NothingLost(ProgramTest):
    def test_a_full_disk_leaves_the_earlier_files_whole(self) -> None:
        out = self.generate("full", MOSAIC)
        self.greensward("export", "full", "-o", "full/map.dxf")
        before = contents(out)
        little_room = {resource.RLIMIT_FSIZE: 600}
        self.refused(["generate", "full.json", "-o", "full", "--seed", 2], "Cannot write", exits=1, limits=little_room)
        self.refused(["export", "full", "-o", "full/map.dxf"], "Cannot write", exits=1, limits=little_room)
        self.assertEqual(differing(contents(out), before), [])

    def test_files_that_are_not_ours_are_never_overwritten(self) -> None:
        for name in ("report.json", "classes.tif", "design.greensward"):
            (self.folder / name[0]).mkdir()
            (self.folder / name[0] / name).write_text("mine")
            self.refused(["generate", self.save("a.json", MOSAIC), "-o", name[0]], name, "did not write")
            self.assertEqual([file.read_text() for file in (self.folder / name[0]).iterdir()], ["mine"])

    def test_an_export_spares_projects_and_other_peoples_notes(self) -> None:
        out = self.generate("forest", MOSAIC | {"forest": {"trees_per_hectare": 5}})
        self.refused(["export", "forest", "--format", "dxf", "-o", out / "design.greensward"], "is a project")
        self.refused(["render", "forest", "--force", "-o", out / "design.greensward"], "is a project")
        for _ in range(2):
            self.greensward("export", "forest", "-o", "ours.raw", "--size", 33)
        (self.folder / "theirs.raw.txt").write_text("mine")
        self.refused(["export", "forest", "-o", "theirs.raw"], "theirs.raw.txt")
        self.assertEqual([file.read_text() for file in self.folder.glob("theirs*")], ["mine"])

    def test_every_format_replaces_its_own_file_and_another_only_by_force(self) -> None:
        small = {"columns": 12, "rows": 10, "cell_size": 5}
        self.generate("wood", {"kind": "mosaic", "site": small, "classes": [{"PLAND": 30, "NP": 1}], "forest": {}})
        listed = self.greensward("export", "--help").stdout.split("Formats:")[1].strip().splitlines()
        commands = [["export", "wood", "--format", line.split()[0]] for line in listed]
        commands.append(["render", "wood", "--size", "200x150"])
        self.assertEqual(len(commands), 18)
        for number, command in enumerate(commands):
            file = self.folder / f"{number}.jpg"
            file.write_text("mine")
            self.refused([*command, "-o", file], "did not write", "--force")
            self.assertEqual(file.read_text(), "mine")
            self.greensward(*command, "-o", file, "--force")
            self.assertNotEqual(file.read_bytes(), b"mine")
            self.greensward(*command, "-o", file)

    def test_a_file_that_the_brief_reads_is_never_overwritten(self) -> None:
        self.generate("loop", MOSAIC)
        self.refused(["generate", "loop.json", "-o", "loop", "--set", "site.mask=loop/classes.tif"], "the brief reads")

    def test_a_link_in_the_folder_is_not_followed_out_of_it(self) -> None:
        target = self.generate("elsewhere", MOSAIC) / "classes.tif"
        before = target.read_bytes()
        (self.folder / "linked").mkdir()
        (self.folder / "linked/classes.tif").symlink_to(target)
        self.refused(["generate", "elsewhere.json", "-o", "linked", "--seed", 2], "classes.tif")
        self.assertEqual(target.read_bytes(), before)

    def test_an_export_to_standard_output_adds_to_a_redirected_file(self) -> None:
        project, log = self.generate("piped", MOSAIC), self.folder / "log.txt"
        log.write_text("earlier\n")
        with log.open("a") as output:
            command = [PROGRAM, "export", project, "--format", "asc", "-o", "/dev/stdout"]
            subprocess.run(command, stdout=output, stderr=subprocess.DEVNULL, check=True)
        self.assertEqual(log.read_text().splitlines()[:2], ["earlier", "ncols 60"])

    def test_the_projects_of_format_1_still_open(self) -> None:
        for kind, classes in (("park", 0), ("mosaic", 2), ("forest", 2)):
            project = ROOT / f"tests/fixtures/{kind}.greensward"
            self.greensward("export", project, "--format", "schedule", "-o", "schedule.csv")
            rows = rows_of((self.folder / "schedule.csv").read_text())
            self.assertEqual(any(row["section"] == "plant" for row in rows), kind != "mosaic")
            self.assertEqual(sum(row["common_name"] in ("oak", "birch") for row in rows), classes)


@unittest.skipIf(SANITIZED, "Sanitizers reserve terabytes of address space")
class Limits(ProgramTest):
    def refused_in_1_gb(self, arguments: list[str], limit: str) -> None:
        # The cap on processor time only ends a run that was not refused.
        self.refused(arguments, limit, limits={resource.RLIMIT_AS: 1 << 30, resource.RLIMIT_CPU: 20})
        self.assertFalse((self.folder / "out").exists())

    def test_briefs_past_a_limit(self) -> None:
        for brief, limit in (
            ({"kind": "park", "site": {"columns": 129}}, "128"),
            ({"kind": "mosaic", "site": {"columns": 20_000, "rows": 20_000}}, "100"),
            ({"kind": "mosaic", "classes": [{"NP": 1}] * 256}, "255"),
            (MOSAIC | {"site": {"columns": 9000, "rows": 9000}, "forest": {}}, "million"),
            ({"kind": "mosaic", "site": {"columns": 9000, "rows": 9000}, "forest": {}}, "million"),
            ({"kind": "park", "site": {"columns": 128, "rows": 128, "cell_size": 1000}}, "million"),
            ({"kind": "park", "title": "x" * (17 << 20)}, "16 MB"),
        ):
            self.refused_in_1_gb(["generate", self.save("big.json", brief), "-o", "out"], limit)
        (self.folder / "deep.json").write_text("[" * 100_000)
        self.refused_in_1_gb(["generate", "deep.json", "-o", "out"], "32")
        self.refused_in_1_gb(["generate", "--prompt", "lake " * 2001, "-o", "out"], "10,000")

    def test_a_raster_whose_header_claims_an_enormous_size(self) -> None:
        (self.folder / "huge.asc").write_text("ncols 90000\nnrows 90000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3\n")
        options = ["SPARSE_OK=YES", "TILED=YES", "BLOCKXSIZE=8192", "BLOCKYSIZE=8192"]
        gdal.GetDriverByName("GTiff").Create(str(self.folder / "huge.tif"), 500_000, 500_000, options=options)
        for name in ("huge.asc", "huge.tif"):
            self.refused_in_1_gb(["measure", name], "limit of 100 million")
        for brief in (PARK | {"site": {"dem": "huge.tif"}}, MOSAIC | {"site": {"mask": "huge.tif"}}):
            self.refused_in_1_gb(["generate", self.save("a.json", brief), "-o", "out"], "limit")

    def test_a_project_whose_header_claims_an_enormous_size(self) -> None:
        whole = bytearray((self.generate("small", MOSAIC) / "design.greensward").read_bytes())
        directory_entry = whole.rindex(b"design.json") - 46
        struct.pack_into("<I", whole, directory_entry + 24, 4_000_000_000)
        (self.folder / "huge.greensward").write_bytes(whole)
        self.refused_in_1_gb(["export", "huge.greensward", "--format", "dxf", "-o", "out"], "limit")


class Strangers(ProgramTest):
    """Every address here is that of the test's own listener."""

    def setUp(self) -> None:
        self.calls = 0
        listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread = threading.Thread(target=self.count_calls, args=[listener])
        thread.start()
        self.addCleanup(listener.close)
        self.addCleanup(thread.join)
        self.addCleanup(listener.shutdown, socket.SHUT_RDWR)
        write_raster(self.folder / "local.tif", CELLS, PLACE, 32633)

    def count_calls(self, listener: socket.socket) -> None:
        try:
            while True:
                with listener.accept()[0] as connection:
                    self.calls += 1
                    connection.sendall(b"HTTP/1.0 404 Not Found\r\nContent-Length: 0\r\n\r\n")
        except OSError:
            return

    def assert_gdal_itself_would_call(self, *arguments: str) -> None:
        self.assertEqual(self.calls, 0)
        command = ["gdalinfo", *arguments]
        subprocess.run(command, cwd=self.folder, env=self.environment(), capture_output=True, check=False)
        self.assertGreater(self.calls, 0)

    def test_a_brief_cannot_name_an_address(self) -> None:
        for key in ("dem", "boundary", "crs"):
            for name in (f"{self.address}/a.tif", f"/vsicurl/{self.address}/a.tif"):
                brief = self.save("a.json", PARK | {"site": {key: name}})
                self.refused(["generate", brief, "-o", "out"], "site." + key)
        self.assert_gdal_itself_would_call(f"/vsicurl/{self.address}/a.tif")

    def test_a_vrt_may_name_local_files_only(self) -> None:
        (self.folder / "good.vrt").write_text(vrt_of("local.tif"))
        self.assertEqual(len(rows_of(self.greensward("measure", "good.vrt").stdout)), 5)
        (self.folder / "inner.tif").write_text(vrt_of(f"/vsicurl/{self.address}/a.tif"))
        (self.folder / "outer.vrt").write_text(vrt_of("inner.tif"))
        self.refused(["measure", "outer.vrt"], "not a file on this computer")
        self.assert_gdal_itself_would_call("-checksum", "outer.vrt")

    def test_an_overview_beside_a_dem_is_not_fetched(self) -> None:
        write_raster(self.folder / "fine.tif", np.zeros((8, 7000)), (0, 400 / 7000, 0, 300, 0, -300 / 8), 32633)
        (self.folder / "fine.tif.aux.xml").write_text(
            '<PAMDataset><Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">'
            f'NETCDF:"{self.address}/a.nc":z</MDI></Metadata></PAMDataset>'
        )
        brief = self.save("a.json", MOSAIC | {"site": {"columns": 40, "rows": 30, "cell_size": 10, "dem": "fine.tif"}})
        self.refused(["generate", brief, "-o", "out"], "overview of fine.tif", "not a file on this computer")
        self.assert_gdal_itself_would_call("fine.tif")

    def test_proj_fetches_no_grid(self) -> None:
        corners = [[-1, 52], [-0.997, 52], [-0.997, 52.002], [-1, 52.002], [-1, 52]]
        square = {"type": "Polygon", "coordinates": [corners]}
        site = {"boundary": self.save("uk.geojson", square), "crs": "EPSG:27700", "columns": 8}
        variables = {"PROJ_NETWORK": "ON", "PROJ_NETWORK_ENDPOINT": self.address}
        self.generate("uk", {"kind": "park", "site": site}, variables=variables)
        self.assertEqual(self.calls, 0)

    def test_the_names_in_a_project_are_never_written_to(self) -> None:
        shutil.copy(self.generate("source", MOSAIC) / "design.greensward", self.folder / "odd.greensward")
        with zipfile.ZipFile(self.folder / "odd.greensward", "a") as project:
            project.writestr("escaped.txt", "x")
            project.writestr("../escaped.txt", "x")
        self.greensward("generate", "--from", "odd.greensward", "--set", "title=../escaped", "-o", "deep/er")
        self.assertEqual(list(self.folder.rglob("escaped*")), [])
