"""Seeded inputs. A drawing is a dict from a colour to its lines."""

import json
import math
import random

import yaml

COLORS = ["#000000", "#dc143c", "#008080", "#4169e1"]


def lines(seed, count, width, height, longest):
    """Lines that lie on the canvas, in any direction. With no `longest`, both ends are anywhere."""
    rng = random.Random(seed)
    found = []
    while len(found) < count:
        x, y = rng.randrange(width), rng.randrange(height)
        if longest:
            length, angle = rng.uniform(0, longest), rng.uniform(0, math.tau)
            end = x + round(length * math.cos(angle)), y + round(length * math.sin(angle))
        else:
            end = rng.randrange(width), rng.randrange(height)
        if 0 <= end[0] < width and 0 <= end[1] < height:
            found.append((x, y, *end))
    return found


def drawing(seed, count, width, height, longest):
    everything = lines(seed, count, width, height, longest)
    return {color: everything[i :: len(COLORS)] for i, color in enumerate(COLORS)}


def write_scene(path, width, height, layers, form="rows"):
    """The form is rows (`- [x0, y0, x1, y1]`), maps (`- {from, to, color}`) or table."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w") as out:
        out.write(f"canvas: {{width: {width}, height: {height}}}\nlayers:\n")
        for index, (color, segments) in enumerate(layers.items()):
            out.write(f"  - color: '{color}'\n    lines:")
            if form == "table":
                table = path.with_suffix(f".{index}.csv")
                table.write_text("x0,y0,x1,y1\n" + "".join("%d,%d,%d,%d\n" % line for line in segments))
                out.write(f" {{file: {table.name}}}\n")
            else:
                row = "[%d, %d, %d, %d]" if form == "rows" else f"{{from: [%d, %d], to: [%d, %d], color: '{color}'}}"
                out.write("\n" + "".join(f"      - {row % line}\n" for line in segments))


def write_batch(folder, count, form="rows"):
    for seed in range(count):
        write_scene(folder / f"{seed:05}.yaml", 800, 600, drawing(seed, 200, 800, 600, 300), form)


def write_dumped(folder, count):
    """As PyYAML writes a scene by default: one number to a line."""
    folder.mkdir(parents=True, exist_ok=True)
    for seed in range(count):
        layers = [{"color": color, "lines": list(map(list, rows))} for color, rows in drawing(seed, 200, 800, 600, 300).items()]
        (folder / f"{seed:05}.yaml").write_text(yaml.dump({"canvas": {"width": 800, "height": 600}, "layers": layers}, Dumper=yaml.CSafeDumper))


def write_translucent(folder, count):
    for seed in range(count):
        write_scene(folder / f"{seed:05}.yaml", 800, 600, {f"{color}80": rows for color, rows in drawing(seed, 200, 800, 600, 300).items()})


def write_pentagons(folder, count):
    folder.mkdir(parents=True, exist_ok=True)
    for seed in range(count):
        rng = random.Random(seed)
        text = "canvas: {width: 800, height: 600}\nshapes:\n"
        for _ in range(100):
            x, y, turn = rng.randrange(60, 740), rng.randrange(60, 540), rng.uniform(0, math.tau)
            corners = [[x + round(60 * math.cos(a)), y + round(60 * math.sin(a))] for a in (turn + math.tau * i / 5 for i in range(5))]
            text += f"  - {{polygon: {corners}, fill: '{rng.choice(COLORS[1:])}', color: '{COLORS[0]}'}}\n"
        (folder / f"{seed:05}.yaml").write_text(text)


def write_ppmdraw_script(path, layers):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(
        f"setcolor rgb:{color[1:3]}/{color[3:5]}/{color[5:]};\n" + "".join("line %d %d %d %d;\n" % line for line in segments)
        for color, segments in layers.items()
    ))


def write_walk(path, count):
    """A table of points: a random walk, to six decimals."""
    rng = random.Random(5)
    x = y = 0
    with path.open("w") as out:
        out.write("x,y\n")
        for _ in range(count):
            x, y = x + rng.gauss(0, 1), y + rng.gauss(0, 1)
            out.write(f"{x:.6f},{y:.6f}\n")


def write_signal(path, count, header="x,y"):
    """A table of points: a noisy wave. Fitted to 1024 px, each point is about 45 px above or below the last."""
    rng = random.Random(8)
    times = (16 * i / count for i in range(count))
    path.write_text(f"{header}\n" + "".join(f"{x:.6f},{2.7 * math.sin(math.tau * x / 8) + rng.gauss(0, 0.63):.6f}\n" for x in times))


def write_islands(path, megabytes):
    """GeoJSON: ragged polygons of 200 points, with names that are not Latin."""
    rng = random.Random(6)
    features = []
    for _ in range(megabytes * 230):
        x, y = rng.uniform(-170, 170), rng.uniform(-60, 70)
        radii = ((rng.uniform(0.8, 1), math.tau * i / 200) for i in range(200))
        ring = [[round(x + r * math.cos(a), 6), round(y + r * math.sin(a), 6)] for r, a in radii]
        features.append({"type": "Feature", "properties": {"name": "島"}, "geometry": {"type": "Polygon", "coordinates": [ring + ring[:1]]}})
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}, separators=(",", ":"), ensure_ascii=False), "utf-8")


def place_names(count, width, height):
    """Labels as a map has them: two made-up words each, in several sizes, colours and alignments."""
    rng = random.Random(9)

    def word():
        return "".join(rng.choice("bcdfghjklmnprstvwz") + rng.choice("aeiouéö") for _ in range(rng.randint(2, 4))).title()

    styles = {"size": [10, 12, 14, 18, 24], "color": COLORS, "align": ["left", "center", "right"]}
    return [
        {"text": f"{word()} {word()}", "at": [rng.randrange(width), rng.randrange(height)], **{key: rng.choice(values) for key, values in styles.items()}}
        for _ in range(count)
    ]


def costly_scenes():
    """A name, a scene, and its baselines. A canvas of one band has 2^20 pixels, taken from the middle."""
    rng = random.Random(7)

    def listed(items):
        return "shapes:\n" + "".join(f"  - {json.dumps(item, ensure_ascii=False)}\n" for item in items)

    def banded(name, width, height, items):
        whole = f"canvas: {{width: {width}, height: {height}}}\n"
        band = f"canvas: {{width: {width}, height: {2**20 // width}, min: [0, {height // 2}]}}\n"
        return name, whole + listed(items), whole, band + listed(items)

    labels = [{"text": f"label {i}", "at": [rng.randrange(12000), rng.randrange(6000)], "align": "center"} for i in range(20_000)]
    yield banded("20,000 labels on 12000 x 6000", 12000, 6000, labels)
    yield banded("The same with 20,000 different names in five sizes", 12000, 6000, place_names(20_000, 12000, 6000))
    turns = ((rng.uniform(6880, 6900), math.tau * i / 250_000) for i in range(250_000))
    ring = [[7000 + round(r * math.cos(a)), 7000 + round(r * math.sin(a))] for r, a in turns]
    yield banded("A filled polygon of 250,000 points on 14000 x 14000", 14000, 14000, [{"polygon": ring, "fill": "gold"}])
    circles = [{"circle": [6000 + 67_000, 3000 + 67_000], "radius": 94_000 + 40 * i} for i in range(50)]
    yield banded("50 circles of radius near 95,000 on 12000 x 6000", 12000, 6000, circles)

    shapes = [f"{{text: n{i}, at: [{i % 800}, {i % 590}], color: , size: 5}}" if i % 2 else f"{{line: [0, 0, {i % 800}, 9]}}" for i in range(25_000)]
    yield "25,000 shapes on one line", *(f"{{shapes: [{gap.join(shapes)}]}}" for gap in (",", ",\n"))
    piles = ([{"line": [0, 0, 8, 3]}] + [{"text": f"n{i}", "at": [4, 1]} for i in range(count)] for count in (2000, 200))
    yield "A figure with 2,000 labels on one cell, against 200", *("figure: {}\n" + listed(pile) for pile in piles)
    ellipse = {"ellipse": [1200, 1050], "radii": [800, 650], "thickness": 800}
    yield "A dashed ellipse of thickness 800, against solid", listed([{**ellipse, "dash": [6, 4]}]), listed([ellipse])
