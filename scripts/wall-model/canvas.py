"""Draws in metres. A point is a complex number, so that a product turns it."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from typing import Callable, Sequence

import cv2
import numpy as np

Points = Sequence[complex] | np.ndarray
Pen = tuple[int, int]  # grey level, and width in pixels


def box(x0: float, y0: float, x1: float, y1: float) -> list[complex]:
    return [complex(x0, y0), complex(x1, y0), complex(x1, y1), complex(x0, y1)]


def arc(centre: complex, radius: float, start: float = 0, end: float = math.tau, squash: float = 1) -> np.ndarray:
    angles = np.linspace(start, end, 17)
    return centre + radius * (np.cos(angles) + 1j * squash * np.sin(angles))


def rounded_box(x0: float, y0: float, x1: float, y1: float, radius: float) -> list[complex]:
    corners = box(x0 + radius, y0 + radius, x1 - radius, y1 - radius)
    return [
        corner - cmath.rect(radius, (at + step / 3) * math.pi / 2)
        for at, corner in enumerate(corners)
        for step in range(4)
    ]


def bent(points: np.ndarray, radius: float) -> np.ndarray:
    """Lays the x axis along a circle through the origin."""
    return 1j * radius - 1j * (radius - points.imag) * np.exp(1j * points.real / radius)


@dataclass(frozen=True)
class Canvas:
    image: np.ndarray
    to_pixels: Callable[[np.ndarray], np.ndarray]
    pen: Pen = (0, 1)
    curved: bool = False

    def at(self, origin: complex, direction: complex = 1) -> Canvas:
        return replace(self, to_pixels=lambda points: self.to_pixels(origin + direction * points))

    def mirrored(self) -> Canvas:
        return replace(self, to_pixels=lambda points: self.to_pixels(points.conjugate()))

    def bend(self, radius: float) -> Canvas:
        return replace(self, to_pixels=lambda points: self.to_pixels(bent(points, radius)), curved=True)

    def using(self, pen: Pen) -> Canvas:
        return replace(self, pen=pen)

    def on(self, image: np.ndarray) -> Canvas:
        return replace(self, image=image)

    def pixel(self, point: complex) -> complex:
        return self.to_pixels(np.array([point], complex))[0]

    def sees(self, point: complex, margin_m: float) -> bool:
        at, size = self.pixel(point), self.image.shape[0]
        margin = margin_m * abs(self.pixel(point + 1) - at)
        return -margin < at.real < size + margin and -margin < at.imag < size + margin

    def pixels(self, points: Points) -> np.ndarray:
        points = np.asarray(points, complex)
        if self.curved and (longest := np.abs(np.diff(points)).max()) > 0.4:
            steps = np.arange(len(points))
            points = np.interp(
                np.linspace(0, steps[-1], steps[-1] * min(40, int(longest / 0.3) + 1) + 1), steps, points
            )
        return self.to_pixels(points).view(float).reshape(-1, 2).round().astype(np.int32)

    def line(self, *points: complex) -> None:
        cv2.polylines(self.image, [self.pixels(points)], False, *self.pen)

    def lines(self, starts: np.ndarray, ends: np.ndarray) -> None:
        """Many short strokes at once. They do not bend."""
        pairs = self.to_pixels(np.stack([starts, ends], 1).astype(complex).ravel())
        cv2.polylines(self.image, pairs.view(float).reshape(-1, 2, 2).round().astype(np.int32), False, *self.pen)

    def fill(self, points: Points, grey: int) -> None:
        cv2.fillPoly(self.image, [self.pixels([*points, points[0]])], grey)

    def shape(self, points: Points, grey: int | None = None) -> None:
        outline = [self.pixels([*points, points[0]])]
        if grey is not None:
            cv2.fillPoly(self.image, outline, grey)
        cv2.polylines(self.image, outline, False, *self.pen)

    def dashed(self, start: complex, end: complex, pattern: Sequence[float]) -> None:
        """`pattern` holds the lengths of dashes and gaps by turns."""
        length = abs(end - start) + 1e-6
        stops = np.r_[0, np.cumsum(np.tile(pattern, int(length / sum(pattern)) + 1))][:-1]
        points = start + (end - start) * np.minimum(stops / length, 1)
        self.lines(points[::2], points[1::2])
