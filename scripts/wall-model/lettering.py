"""Made-up words and numbers, in the DejaVu, Liberation and Lato fonts."""

import string
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont

from canvas import Canvas
from chance import between, one_of, whole

FONTS = sorted(
    path for name in ("DejaVuS", "Liberation", "Lato") for path in Path("/usr/share/fonts").rglob(f"{name}*.ttf")
)
HEIGHT = 40


@cache
def word(font: int, numeric: bool, _variant: int) -> np.ndarray:
    letters = "".join(one_of(string.ascii_uppercase + "EEILTHRO  ") for _ in range(whole(2, 13))).strip() or "WC"
    text = (
        one_of([f"{between(0, 30):.2f}", str(whole(10, 9999)), f"{between(1, 60):.1f} m²"])
        if numeric
        else one_of([letters, letters, letters.title()])
    )
    face = ImageFont.truetype(FONTS[font], HEIGHT)
    image = Image.new("L", (int(face.getlength(text)) + 8, HEIGHT + 12), 0)
    ImageDraw.Draw(image).text((4, 0), text, 255, face)
    return np.asarray(image)


def write(canvas: Canvas, font: int, height_m: float, grey: int, numeric: bool = False) -> None:
    """Centred on the canvas's origin, along its x axis."""
    glyphs, origin = word(font % len(FONTS), numeric, whole(0, 24)), canvas.pixel(0)
    step = (canvas.pixel(1) - origin) * height_m / (0.72 * HEIGHT)
    half = complex(*glyphs.shape[::-1]) / 2
    reach = [max(abs(part(step * half)), abs(part(step * half.conjugate()))) for part in (np.real, np.imag)]
    left, top = max(0, int(origin.real - reach[0])), max(0, int(origin.imag - reach[1]))
    window = canvas.image[top : max(0, int(origin.imag + reach[1])), left : max(0, int(origin.real + reach[0]))]
    if window.size == 0:
        return
    shift = origin - step * half - complex(left, top)
    cover = cv2.warpAffine(
        glyphs, np.array([[step.real, -step.imag, shift.real], [step.imag, step.real, shift.imag]]), window.shape[::-1]
    )
    window[cover > 110] = grey
