"""Draws the walls of a building, and the labels that the network learns."""

import math

import cv2
import numpy as np

from canvas import Canvas, arc, box
from chance import between, chance, one_of, whole
from layout import Building, Wall
from openings import door, openings_in, window
from style import Style
from textures import ruled, stippled

NOTHING, LIGHT_WALL, MASONRY, DOOR, WINDOW = range(5)
MASONRY_FROM_M = 0.17
# Thinner walls are labelled this thick, so that they stay unbroken at the network's step.
LEAST_LABEL_M = 0.17
# Where the lines within a wall lie, from -1 at one face to 1 at the other.
LAYERINGS = [[0], [-0.4], [-0.5, 0.5], [-0.7, 0.1, 0.7], [-0.2, 0.2], [0.3, 0.6], [-0.75, 0.75]]


def along(canvas: Canvas, wall: Wall) -> tuple[Canvas, float]:
    """A canvas whose x axis is the wall's middle, and the wall's length. Some walls bulge."""
    chord = abs(wall.end - wall.start)
    direction = (wall.end - wall.start) / chord
    if chord < 2 or not chance(0.06 if wall.kind == "outer" else 0.012):
        return canvas.at(wall.start, direction), chord
    half_angle = between(0.4, 1.57 if wall.kind == "outer" else 0.8)
    radius = chord / 2 / math.sin(half_angle)
    return canvas.at(wall.start, direction * np.exp(-1j * half_angle)).bend(radius), 2 * half_angle * radius


def paint(canvas: Canvas, style: Style, fill: str, mask: np.ndarray, turn: float) -> None:
    shape, pitch = mask.shape, style.hatch_pitch_m * style.pixels_per_m
    if fill in ("hatched", "crossed"):
        texture = ruled(
            shape, style.paper, style.symbols, pitch, [turn + 0.785, turn - 0.785][: 1 + (fill == "crossed")]
        )
    elif fill == "stippled":
        texture = stippled(shape, style.paper, style.ink)
    else:
        texture = np.full(
            shape, {"solid": style.ink, "line": style.ink, "grey": style.wall_grey}.get(fill, style.paper), np.uint8
        )
    cv2.copyTo(texture, mask, canvas.image)


def outline(canvas: Canvas, style: Style, mask: np.ndarray) -> None:
    cv2.drawContours(canvas.image, cv2.findContours(mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0], -1, *style.heavy)


def layers(canvas: Canvas, style: Style, fill: str, wall: Wall, start: float, end: float) -> None:
    half = wall.thickness / 2
    if fill == "insulated":
        xs = np.arange(start, end + 0.1, style.hatch_pitch_m * 0.6 + 0.02)
        canvas.line(*(xs + 1j * half * (0.4 + 0.6 * style.habit("insulation")) * (-1) ** np.arange(len(xs))), xs[-1])
    if fill in ("insulated", "layered") and half > 0.06:
        for share in LAYERINGS[int(style.habit("layers") * len(LAYERINGS))]:
            canvas.line(start + 1j * half * share, end + 1j * half * share)
    if style.lined and wall.kind == "outer" and half > 0.12:
        canvas.using(style.heavy).shape(
            box(start, half * 0.45, end, half * (0.8 if style.habit("plaster") < 0.5 else 1)), style.paper
        )


def draw_walls(canvas: Canvas, labels: np.ndarray, style: Style, building: Building, turn: float) -> None:
    masks: dict[str, np.ndarray] = {}
    solids, symbols = [], []
    for wall in building.walls:
        if not canvas.sees((wall.start + wall.end) / 2, abs(wall.end - wall.start) / 2 + 1):
            continue
        fill = (
            one_of(["hollow", "hatched", "solid", "grey"])
            if style.mixed_walls and chance(0.15)
            else style.fills[wall.kind]
        )
        if wall.kind == "partition" and chance(0.025):
            fill = "line"
        local, length = along(canvas, wall)
        half = style.line_m / 2 if fill == "line" else wall.thickness / 2
        labelled, material = max(half, LEAST_LABEL_M / 2), MASONRY if 2 * half >= MASONRY_FROM_M else LIGHT_WALL
        mask = local.on(masks.setdefault(fill, np.zeros_like(labels)))
        if style.footings_m and wall.kind == "outer":
            beyond = half + style.footings_m
            for y in (-beyond, beyond)[: 1 + (style.habit("inner footings") < 0.5)]:
                local.using(style.fine).line(-half + 1j * y, length + half + 1j * y)
        reach = half if wall.kind == "outer" else min(half, 0.03)
        stops = [-reach]
        for kind, start, end in openings_in(wall, length, style):
            stops += [start, end]
            if kind != "gap":
                symbols.append((kind, local.at(start), end - start, 2 * half, labelled))
        for start, end in zip(stops[::2], [*stops[1::2], length + reach]):
            mask.fill(box(start, -half, end, half), 255)
            local.on(labels).fill(box(start, -labelled, end, labelled), material)
            solids.append((local.using(style.symbols), style, fill, wall, max(0, start), min(length, end)))
            if fill != "line" and end - start > 1 and chance(0.1):
                x, depth = (
                    between(start, end - 0.5),
                    between(0.1, 0.9 if fill in ("solid", "grey") and chance(0.4) else 0.45),
                )
                pier = box(
                    x,
                    -half - one_of([0, 0, depth / 2]),
                    min(end, x + between(0.25, 2.5 if chance(0.3) else 0.6)),
                    half + depth,
                )
                mask.fill(pier, 255)
                local.on(labels).fill(pier, MASONRY)

    for fill, mask in masks.items():
        paint(canvas, style, fill, mask, turn)
    for solid in solids:
        layers(*solid)
    outlined = [
        mask
        for fill, mask in masks.items()
        if fill not in ("solid", "line") and (fill != "grey" or style.grey_outlined)
    ]
    for mask in [np.maximum.reduce(outlined)] if outlined and chance(0.5) else outlined:
        outline(canvas, style, mask)
    for kind, local, width, thickness, labelled in symbols:
        (door if kind == "door" else window)(local.using(style.symbols), style, width, thickness)
        local.on(labels).fill(box(0, -labelled, width, labelled), DOOR if kind == "door" else WINDOW)


def draw_columns(canvas: Canvas, style: Style, building: Building) -> None:
    """They are no walls: a wave passes round them."""
    pitch, half = between(4, 8), between(0.12, 0.4)
    shape, grey = (
        one_of([box(-half, -half, half, half), arc(0, half)]),
        one_of([style.ink, style.paper, style.paper, whole(80, 220)]),
    )
    for x in np.arange(between(0, 2), building.size.real, pitch):
        for y in np.arange(0.6, building.size.imag, pitch):
            canvas.using(style.heavy).at(complex(x, y)).shape(shape, grey)
