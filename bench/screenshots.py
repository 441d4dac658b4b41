"""Seeded screenshots of a web page, and two ways to save one."""

import random
import struct
import zlib

import numpy
from PIL import Image, ImageDraw, ImageFilter, ImageFont

SIZE = 1920, 1080
WORDS = "order customer invoice paid pending total search settings report shipped refund account weekly export".split()


def page(seed, changed=False):
    """A bar, a menu, a photograph and a table of smooth text. `changed` replaces one word, anywhere in the table."""
    rng = random.Random(seed)
    font = ImageFont.truetype("DejaVuSans.ttf", 15)
    image = Image.new("RGBA", SIZE, "white")
    draw = ImageDraw.Draw(image)
    draw.rectangle((0, 0, 1919, 63), "#24344d")
    draw.rectangle((0, 64, 259, 1079), "#f1f3f6")
    draw.text((24, 22), " ".join(rng.choices(WORDS, k=6)), "white", font)
    for y in range(96, 600, 36):
        draw.text((24, y), rng.choice(WORDS), "#24344d", font)
    noise = Image.frombytes("RGB", (40, 30), rng.randbytes(3600))
    image.paste(noise.resize((320, 240), Image.BICUBIC).filter(ImageFilter.SMOOTH), (1570, 96))
    cells = [(x, y) for y in range(96, 1050, 34) for x in range(290, 1500, 210)]
    odd = rng.choice(cells)
    for x, y in cells:
        first, second = rng.choices(WORDS, k=2)
        draw.text((x, y), f"{first} {'overdue' if changed and (x, y) == odd else second}", "#222", font)
        draw.line((x, y + 26, x + 209, y + 26), "#dde1e7")
    return image


def save_with_up_filter(image, path):
    """Pillow picks a filter for each row. With one for all, the two files differ even when inflated."""
    rows = numpy.asarray(image).reshape(image.height, -1)
    filtered = numpy.insert(numpy.diff(rows, axis=0, prepend=numpy.zeros_like(rows[:1])), 0, 2, axis=1)
    header = struct.pack(">IIBBBBB", *image.size, 8, 6, 0, 0, 0)
    chunks = b"IHDR" + header, b"IDAT" + zlib.compress(filtered.tobytes()), b"IEND"
    body = b"".join(struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks)
    path.write_bytes(b"\x89PNG\r\n\x1a\n" + body)
