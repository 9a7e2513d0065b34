"""Hatching and other fills, for walls and for floors."""

import cmath
import math

import cv2
import numpy as np

from canvas import Pen
from chance import between, whole


def ruled(shape: tuple[int, int], ground: int, pen: Pen, pitch: float, angles: list[float]) -> np.ndarray:
    image, reach = np.full(shape, ground, np.uint8), math.hypot(*shape)
    across = 1j * (np.arange(-reach, reach, max(pitch, pen[1] + 2)) + between(0, pitch))
    for angle in angles:
        ends = np.stack([across - reach, across + reach], 1) * cmath.rect(1, angle)
        cv2.polylines(image, ends.view(float).reshape(-1, 2, 2).astype(np.int32), False, *pen)
    return image


def stippled(shape: tuple[int, int], ground: int, ink: int) -> np.ndarray:
    grain = whole(2, 4)
    dots = np.where(np.random.random((64, 64)) < between(0.03, 0.35), ink, ground).astype(np.uint8)
    tile = np.repeat(np.repeat(dots, grain, 0), grain, 1)
    return np.tile(tile, (shape[0] // len(tile) + 1, shape[1] // len(tile) + 1))[: shape[0], : shape[1]]


def clouds(size: int, cells: int) -> np.ndarray:
    """Smooth noise from about 0 to 1."""
    return cv2.resize(np.random.random((cells, cells)).astype(np.float32), (size, size), interpolation=cv2.INTER_CUBIC)
