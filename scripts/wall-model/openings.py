"""Doors and windows. Each is drawn from x = 0 to its width, in a wall along the x axis."""

import cmath
import math

import numpy as np

from canvas import Canvas, arc, box
from chance import between, chance, one_of, whole
from layout import Wall
from style import Style

Opening = tuple[str, float, float]  # "door", "window" or "gap", and where it starts and ends


def openings_in(wall: Wall, length: float, style: Style) -> list[Opening]:
    found: list[Opening] = []
    at = between(0.15, 0.5) + (wall.thickness / 2 if wall.kind == "outer" else 0)
    if wall.kind == "outer" and length > 3 and chance(0.07 * style.windowed):
        return [("window", at, length - at)]
    while True:
        if wall.kind == "outer":
            kind = "window" if chance(0.8) else "door"
        else:
            kind = one_of(["door"] * 20 + ["gap", "gap", "window"])
        width = (
            between(0.65, 1.05) if kind == "door" and chance(0.85) else between(0.6 if kind == "window" else 1.1, 2.4)
        )
        if at + width > length - 0.15:
            return found
        at += between(0, min(2, length - 0.15 - width - at)) if chance(0.6) else 0
        if chance(style.windowed if kind == "window" else 0.75):
            found.append((kind, at, at + width))
        at += width + (between(0.3, 1.5) if wall.kind == "outer" else between(1, 4))


def leaf(canvas: Canvas, style: Style, width: float) -> None:
    angle = math.pi / 2 if style.door in ("swing", "chord") else between(0.25, 0.9)
    tip = cmath.rect(1, angle)
    canvas.at(0, tip).shape(box(0, 0, width, -style.leaf_m), style.ink if style.habit("black leaves") < 0.25 else None)
    if style.door == "chord":
        canvas.line(tip * width, width)
    elif style.door != "leaf":
        swing = arc(0, width, 0, angle)
        if style.habit("dashed swings") < 0.11:
            canvas.lines(swing[:-1:2], swing[1::2])
        else:
            canvas.line(*swing)


def door(canvas: Canvas, style: Style, width: float, thickness: float) -> None:
    half = thickness / 2
    canvas = canvas.mirrored() if chance(0.5) else canvas
    canvas = canvas.at(width, -1) if chance(0.5) else canvas
    for y in (half, -half)[: style.thresholds if chance(0.85) else whole(0, 2)]:
        canvas.line(1j * y, width + 1j * y)
    if style.habit("frames") < 0.33:
        canvas.shape(box(0, -half, 0.05, half))
        canvas.shape(box(width - 0.05, -half, width, half))
    if chance(0.3 if width > 1.1 else 0.08):
        if chance(0.65):
            canvas.shape(box(0, 0, width * 0.55, 0.035))
            canvas.shape(box(width * 0.45, 0, width, -0.035))
        else:
            canvas.line(*(np.linspace(0, width, 9) + 0.25j * np.array([0, 1, 0, 0, 0, 0, 0, 1, 0])))
    elif width > 1.1:
        leaf(canvas.at(1j * half), style, width / 2)
        leaf(canvas.at(width + 1j * half, -1).mirrored(), style, width / 2)
    else:
        leaf(canvas.at(1j * half), style, width)


def window(canvas: Canvas, style: Style, width: float, thickness: float) -> None:
    half = thickness / 2
    if style.sills:
        canvas.shape(box(0, -half, width, half), style.paper)
    panes = [share * max(0.15, min(thickness, 0.35)) for share in style.panes]
    if len(panes) > 1 and style.habit("tinted glass") < 0.2:
        canvas.fill(box(0, panes[0], width, panes[-1]), 150 + int(83 * style.habit("tint")))
    for y in panes:
        canvas.line(1j * y, width + 1j * y)
    if panes and (width > 2.4 or style.habit("mullions") < 0.5):
        for x in np.linspace(0.03, width - 0.03, max(2, round(width / between(0.7, 1.4)) + 1)):
            canvas.shape(box(x - 0.03, panes[0] - 0.03, x + 0.03, panes[-1] + 0.03))
    if style.habit("outer sills") < 0.29:
        canvas.shape(box(-0.05, -half, width + 0.05, -half - 0.07))
    if style.habit("radiators") < 0.18 and width < 2.4:
        canvas.shape(box(0.1, half + 0.05, width - 0.1, half + 0.15))
