"""Timing whole processes, and checking that two programs drew the same."""

import os
import shutil
import statistics
import subprocess
import time
import zlib
from typing import NamedTuple

import numpy
from PIL import Image, ImageDraw


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    processor_seconds: float

    def __str__(self):
        return f"{self.seconds:.3g} s, {self.megabytes:.0f} MB"


def costs(commands, runs=3, fresh=(), env=None):
    """The median wall time, the peak memory and the median processor time of each command, run by turns.

    GNU time reports the memory, since a child of this process would start at this one's size.
    The folders in `fresh`, one a command, are removed before each run. The disk is then synced, so that no
    run waits for the writes of the one before.
    """
    samples = [[] for _ in commands]
    for _ in range(runs):
        for index, command in enumerate(commands):
            if fresh:
                shutil.rmtree(fresh[index], ignore_errors=True)
            os.sync()
            start = time.perf_counter()
            done = subprocess.run(["/usr/bin/time", "-f", "%U %S %M", *map(str, command)], capture_output=True, text=True, env=env)
            seconds = time.perf_counter() - start
            if done.returncode:
                raise SystemExit(f"{command} failed:\n{done.stdout}{done.stderr}")
            user, system, kilobytes = map(float, done.stderr.split()[-3:])
            samples[index].append(Cost(seconds, kilobytes / 1024, user + system))
    columns = (zip(*taken) for taken in samples)
    return [Cost(statistics.median(wall), max(memory), statistics.median(processor)) for wall, memory, processor in columns]


def differing(ours, theirs, tolerance=0):
    """The share of drawn pixels that differ between two folders of PNG files, as Pillow reads them."""
    names = sorted(file.name for file in ours.iterdir())
    require(names and names == sorted(file.name for file in theirs.iterdir()), f"{ours} and {theirs} hold other files")
    drawn = different = 0
    for name in names:
        a, b = (numpy.asarray(Image.open(folder / name).convert("RGBA")) for folder in (ours, theirs))
        drawn += numpy.count_nonzero(a.view(numpy.uint32) != 0xFFFFFFFF)
        different += numpy.count_nonzero((numpy.maximum(a, b) - numpy.minimum(a, b) > tolerance).view(numpy.uint32))
    return different / drawn


def require(condition, complaint):
    if not condition:
        raise SystemExit(complaint)


def require_same(ours, theirs):
    require(differing(ours, theirs) == 0, f"the pixels in {ours} and {theirs} differ")


def require_huge_images_agree(png, ppm, side, layers):
    """Streams the PNG against the PPM, then holds a strip across many bands against Pillow."""
    with png.open("rb") as chunks, ppm.open("rb") as raw:
        start = len(b"".join(raw.readline() for _ in range(3)))
        chunks.seek(8)
        inflater, pending, row, rows = zlib.decompressobj(), b"", 0, 0
        while header := chunks.read(8):
            data = chunks.read(int.from_bytes(header[:4], "big") + 4)[:-4]
            if header[4:] == b"PLTE":
                palette = numpy.frombuffer(data, numpy.uint8).reshape(-1, 3)
            pending += inflater.decompress(data) if header[4:] == b"IDAT" else b""
            while len(pending) > side:
                row = numpy.frombuffer(pending, numpy.uint8, side, 1) + (row if pending[0] == 2 else 0)
                require(palette.take(row, axis=0).tobytes() == raw.read(3 * side), f"the PNG and the PPM differ in row {rows}")
                pending, rows = pending[side + 1 :], rows + 1
        require(rows == side and inflater.eof, "the PNG is incomplete")

        top, height = side // 2, 500
        strip = Image.new("RGB", (side, height), "white")
        draw = ImageDraw.Draw(strip)
        for color, segments in layers.items():
            for x0, y0, x1, y1 in segments:
                draw.line((x0, y0 - top, x1, y1 - top), color)
        raw.seek(start + 3 * side * top)
        require(raw.read(3 * side * height) == strip.tobytes(), "the huge image differs from Pillow's strip of it")
