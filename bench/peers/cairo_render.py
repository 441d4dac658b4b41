"""The peer for smooth scenes: libyaml, pycairo and every core. Arguments: a folder of scenes, and OUT."""

import multiprocessing
import os
import sys

import cairo
import yaml


def render(path, out):
    with open(path, "rb") as file:
        scene = yaml.load(file, yaml.CSafeLoader)
    surface = cairo.ImageSurface(cairo.FORMAT_RGB24, scene["canvas"]["width"], scene["canvas"]["height"])
    context = cairo.Context(surface)
    context.set_source_rgb(1, 1, 1)
    context.paint()
    context.translate(0.5, 0.5)
    context.set_line_width(1)
    context.set_line_cap(cairo.LINE_CAP_SQUARE)
    for layer in scene["layers"]:
        context.set_source_rgb(*(channel / 255 for channel in bytes.fromhex(layer["color"][1:])))
        for x0, y0, x1, y1 in layer["lines"]:
            context.move_to(x0, y0)
            context.line_to(x1, y1)
            context.stroke()
    surface.write_to_png(os.path.join(out, os.path.basename(path).replace(".yaml", ".png")))


if __name__ == "__main__":
    source, out = sys.argv[1:]
    os.makedirs(out, exist_ok=True)
    with multiprocessing.Pool() as pool:
        pool.starmap(render, [(entry.path, out) for entry in os.scandir(source)])
