"""The peer for dense smooth lines: a table of x,y points, fitted as jaggy fits it. Arguments: the file and OUT."""

import os
import sys

import matplotlib
import numpy

matplotlib.use("Agg")
from matplotlib import pyplot

DPI = 72  # A point is then a pixel.
SIDE, MARGIN = 1024, 8

source, out = sys.argv[1:]
points = numpy.loadtxt(source, delimiter=",", skiprows=1)
low, high = points.min(axis=0), points.max(axis=0)
scale = (SIDE - 1 - 2 * MARGIN) / max(high - low)
size = numpy.round((high - low) * scale) + 1 + 2 * MARGIN
(left, bottom), (right, top) = ((low + high + side * size / scale) / 2 for side in (-1, 1))

figure = pyplot.figure(figsize=size / DPI, dpi=DPI)
axes = figure.add_axes((0, 0, 1, 1), xlim=(left, right), ylim=(bottom, top))
axes.set_axis_off()
axes.plot(*points.T, color="black", linewidth=1)
os.makedirs(out, exist_ok=True)
figure.savefig(os.path.join(out, os.path.splitext(os.path.basename(source))[0] + ".png"))
