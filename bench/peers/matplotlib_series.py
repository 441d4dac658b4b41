"""The peer for a series: a table of two columns, as a plot with axes. Arguments: the file and OUT."""

import os
import sys

import matplotlib
import numpy

matplotlib.use("Agg")
from matplotlib import pyplot

DPI = 72  # A point is then a pixel.

source, out = sys.argv[1:]
figure = pyplot.figure(figsize=(1024 / DPI, 640 / DPI), dpi=DPI)
axes = figure.add_axes((0.05, 0.08, 0.94, 0.88), xlabel="time", ylabel="level", xmargin=0.01, ymargin=0.01)
axes.plot(*numpy.loadtxt(source, delimiter=",", skiprows=1, unpack=True), linewidth=1)
os.makedirs(out, exist_ok=True)
figure.savefig(os.path.join(out, os.path.splitext(os.path.basename(source))[0] + ".png"))
