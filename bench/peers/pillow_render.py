"""The peer for scenes: libyaml, palette images and every core. Arguments: a scene or folder, and OUT."""

import os
import sys

import yaml
from PIL import Image, ImageColor, ImageDraw


def rows(lines, folder):
    if isinstance(lines, list):
        return lines
    with open(os.path.join(folder, lines["file"])) as table:
        next(table)
        return [list(map(int, row.split(","))) for row in table]


def render(path, out):
    with open(path, "rb") as file:
        scene = yaml.load(file, yaml.CSafeLoader)
    image = Image.new("P", (scene["canvas"]["width"], scene["canvas"]["height"]))
    draw = ImageDraw.Draw(image)
    palette = {"white": 0}
    for layer in scene["layers"]:
        for line in rows(layer["lines"], os.path.dirname(path)):
            ends, color = (line, layer["color"]) if isinstance(line, list) else (line["from"] + line["to"], line["color"])
            draw.line(ends, palette.setdefault(color, len(palette)))
    image.putpalette([channel for color in palette for channel in ImageColor.getrgb(color)])
    image.save(os.path.join(out, os.path.basename(path).replace(".yaml", ".png")))


if __name__ == "__main__":
    source, out = sys.argv[1:]
    os.makedirs(out, exist_ok=True)
    if os.path.isdir(source):
        import multiprocessing

        with multiprocessing.Pool() as pool:
            pool.starmap(render, [(entry.path, out) for entry in os.scandir(source)])
    else:
        render(source, out)
