"""The peer for scenes: libyaml, palette images where nothing blends, and every core. Arguments: a scene or folder, and OUT."""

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
    size = scene["canvas"]["width"], scene["canvas"]["height"]
    layers = scene.get("layers", [])
    blends = any(len(layer["color"]) > len("#rrggbb") for layer in layers)
    image = Image.new("RGB", size, "white") if blends else Image.new("P", size)
    draw = ImageDraw.Draw(image, "RGBA" if blends else None)
    palette = {"white": 0}
    ink = ImageColor.getrgb if blends else lambda color: palette.setdefault(color, len(palette))
    for shape in scene.get("shapes", []):
        draw.polygon([tuple(point) for point in shape["polygon"]], ink(shape["fill"]), ink(shape["color"]))
    for layer in layers:
        own = ink(layer["color"])
        for line in rows(layer["lines"], os.path.dirname(path)):
            if isinstance(line, list):
                draw.line(line, own)
            else:
                draw.line(line["from"] + line["to"], ink(line["color"]))
    if not blends:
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
