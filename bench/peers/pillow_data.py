"""The peer for data files: a table of x,y points or GeoJSON, fitted as jaggy fits it. Arguments: the file and OUT."""

import json
import math
import os
import sys

from PIL import Image, ImageDraw


def read(path):
    with open(path, encoding="utf-8") as file:
        if path.endswith(".geojson"):
            return [ring for feature in json.load(file)["features"] for ring in feature["geometry"]["coordinates"]]
        next(file)
        return [[tuple(map(float, row.split(","))) for row in file]]


source, out = sys.argv[1:]
paths = read(source)
left, right = (pick(x for path in paths for x, _ in path) for pick in (min, max))
low, high = (pick(y for path in paths for _, y in path) for pick in (min, max))
proportion = (high - low) / (right - left)
if source.endswith(".geojson"):
    proportion *= 1 / math.cos(math.radians((low + high) / 2))
across, up = min(1007, 1007 / proportion), min(1007, 1007 * proportion)
width, height = round(across) + 17, round(up) + 17
x0, y0 = (width - 1 - across) / 2, (height - 1 - up) / 2
image = Image.new("P", (width, height))
image.putpalette([255, 255, 255, 0, 0, 0])
draw = ImageDraw.Draw(image)
for path in paths:
    draw.line([(int(x0 + (x - left) / (right - left) * across + 0.5), int(y0 + (y - low) / (high - low) * up + 0.5)) for x, y in path], 1)
os.makedirs(out, exist_ok=True)
image.transpose(Image.FLIP_TOP_BOTTOM).save(os.path.join(out, os.path.splitext(os.path.basename(source))[0] + ".png"))
