"""One made-up piece of a floor plan with its labels. `python sheet.py FILE` writes a few to look at."""

import cmath
import math
import sys

import cv2
import numpy as np

from annotation import annotate, surroundings, terrace
from canvas import Canvas
from chance import between, chance, one_of, spread, whole
from furniture import furnish
from layout import Polygon, building, extent
from style import Style
from textures import clouds, ruled, stippled
from walls import draw_columns, draw_walls

SIZE = 512
OVERSAMPLING = 3


def lay_floor(canvas: Canvas, style: Style, room: Polygon, ground: int, turn: float, tiled: bool) -> None:
    if not tiled:
        return canvas.fill(room, ground)
    outline = canvas.pixels([*room, room[0]])
    (left, top), (right, bottom) = np.clip([outline.min(0), outline.max(0)], 0, len(canvas.image))
    window = canvas.image[top:bottom, left:right]
    if window.size == 0:
        return
    pen = (whole(style.fine[0], max(style.fine[0], ground - 25)), style.fine[1])
    angles = one_of([[0, 1.571], [0, 1.571], [0.785, -0.785], [0], [1.571], [0.785], [0, 1.571, 0.785, -0.785]])
    pitch = spread(0.1, 0.9 if len(angles) > 1 else 0.35) * len(angles) ** 0.5 * style.pixels_per_m
    texture = (
        stippled(window.shape, ground, (ground + pen[0]) // 2)
        if chance(0.15)
        else ruled(window.shape, ground, pen, pitch, [turn + angle for angle in angles])
    )
    mask = cv2.fillPoly(np.zeros(window.shape, np.uint8), [outline - (left, top)], 1)
    np.copyto(window, texture, where=mask > 0)
    canvas.using(style.fine).shape(room)


def cut_off(image: np.ndarray, labels: np.ndarray) -> None:
    """The picture ends here, perhaps with the shadow of the paper's edge."""
    edge = whole(100, len(image) // 3)
    image[:edge], labels[:edge] = 255, 0
    if chance(0.4) and labels[edge : edge + 30].mean() < 0.3:
        image[edge : edge + whole(2, 25)] = whole(0, 180)


def worn(fine: np.ndarray, pixels_per_m: float) -> np.ndarray:
    """As printing, scanning and saving leave it. Gives ink, from 0 for paper to 255."""
    source = round(SIZE * spread(13, 30) / pixels_per_m) if chance(0.25) else SIZE
    image = cv2.resize(fine, (SIZE, SIZE), interpolation=cv2.INTER_AREA)
    image = cv2.resize(image, (min(SIZE, source),) * 2, interpolation=cv2.INTER_AREA)
    ink, size = 1 - image.astype(np.float32) / 255, len(image)
    if chance(0.35):
        ink = cv2.GaussianBlur(ink, (0, 0), between(0.3, 0.8)) * (1 - between(0, 0.55) * clouds(size, whole(4, 120)))
        ink = ink * between(1, 1.6) + between(0, 0.1) * clouds(size, whole(2, 10)) ** 2
        ink += np.random.normal(-0.01, between(0, 0.03), ink.shape).astype(np.float32)
        ink[np.random.random(ink.shape) < spread(1e-5, 2e-3)] += 0.5
    image = np.uint8(np.clip(ink, 0, 1) * 255)
    if chance(0.4):
        image = cv2.imdecode(cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, whole(45, 95)])[1], 0)
    return cv2.resize(image, (SIZE, SIZE), interpolation=cv2.INTER_LINEAR)


def sheet() -> tuple[np.ndarray, np.ndarray]:
    """Ink, and the labels of `walls.py` at the same size."""
    pixels_per_m, size = between(24, 42) if chance(0.75) else between(16, 24), SIZE * OVERSAMPLING
    style, plan = Style(pixels_per_m * OVERSAMPLING), building()
    turn = one_of([0, 0, 0, 0, between(-0.04, 0.04), between(0, math.tau)])
    scale = cmath.rect(style.pixels_per_m, turn)
    ground = whole(190, 250) if chance(0.08) else style.paper
    canvas = Canvas(np.full((size, size), ground, np.uint8), lambda points: points * scale + size * (0.5 + 0.5j))
    if chance(0.1):
        canvas = canvas.bend(spread(17, 50))
    canvas = canvas.at(-complex(plan.size.real * between(0.15, 0.85), plan.size.imag * between(0.15, 0.85)))
    labels = np.zeros((size, size), np.uint8)

    rooms = [room for room in plan.rooms if canvas.sees(sum(extent(room)) / 2, 3)]
    tint = whole(200, 248)
    for room in rooms:
        grey = {"blank": style.paper, "tinted": tint, "rooms": whole(160, 255)}[style.floor]
        lay_floor(canvas, style, room, grey, turn, chance(style.tiled))
    for yard in plan.yards:
        if chance(0.5):
            lay_floor(canvas, style, yard, one_of([ground, whole(200, 250)]), turn, chance(0.7))
            terrace(canvas.using(style.fine), style, yard)
    surroundings(canvas.using(style.notes), style, plan)
    for room in rooms:
        furnish(canvas.using(style.fine), style, room, one_of([0.05, 0.08, plan.outer_thickness / 2]))
    draw_walls(canvas, labels, style, plan, turn)
    if chance(0.2):
        draw_columns(canvas, style, plan)
    annotate(canvas, style, plan, rooms)
    if chance(0.15):
        cut_off(canvas.image, labels)
    return worn(canvas.image, pixels_per_m), np.ascontiguousarray(labels[1::OVERSAMPLING, 1::OVERSAMPLING])


if __name__ == "__main__":
    cv2.imwrite(sys.argv[1], np.vstack([np.hstack([255 - sheet()[0] for _ in range(4)]) for _ in range(3)]))
