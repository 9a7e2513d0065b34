"""A random building: rooms by repeated halving, and the walls between them."""

import cmath
from dataclasses import dataclass

import cv2
import numpy as np

from canvas import box
from chance import between, chance, one_of, spread

Polygon = list[complex]


@dataclass
class Wall:
    start: complex
    end: complex
    thickness: float
    kind: str  # "outer", with the building on its left; "bearing"; "partition"


@dataclass
class Building:
    rooms: list[Polygon]
    yards: list[Polygon]
    walls: list[Wall]
    size: complex
    outer_thickness: float


def edges(polygon: Polygon) -> list[tuple[complex, complex]]:
    return list(zip(polygon, polygon[1:] + polygon[:1]))


def extent(polygon: Polygon) -> tuple[complex, complex]:
    xs, ys = [point.real for point in polygon], [point.imag for point in polygon]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def halves(polygon: Polygon, through: complex, direction: complex) -> tuple[Polygon, Polygon, Polygon]:
    """The parts of a convex polygon left and right of a line, and the cut."""
    left, right, cut = [], [], []
    for a, b in edges(polygon):
        side_a, side_b = ((a - through) / direction).imag, ((b - through) / direction).imag
        (left if side_a > 0 else right).append(a)
        if (side_a > 0) != (side_b > 0):
            for part in (left, right, cut):
                part.append(a + (b - a) * side_a / (side_a - side_b))
    return left, right, cut


def footprint(size: complex) -> Polygon:
    polygon = box(0, 0, size.real, size.imag)
    for corner in list(polygon):
        if chance(0.12):
            inward = cmath.rect(1, cmath.phase(size / 2 - corner) + between(-0.5, 0.5))
            polygon = halves(polygon, corner + inward * between(1, 3), inward * -1j)[0]
    return polygon


def divide(polygon: Polygon, room_m: float, slant: float, rooms: list[Polygon], cuts: list[Polygon]) -> None:
    low, high = extent(polygon)
    size = high - low
    wide = size.real * between(0.7, 1.4) > size.imag
    length, depth = (size.real, size.imag) if wide else (size.imag, size.real)
    if length < max(1.7, room_m * spread(0.55, 1.9)) or depth < 1 or (depth < 1.9 and chance(0.6)):
        return rooms.append(polygon)
    along = 1 if wide else 1j
    if chance(0.2) and length > 7:
        pitch = between(2.2, 4)
        offsets = np.arange(pitch, length - 1.5, pitch)
    else:
        offsets = [between(0.7, 1.8) if chance(0.2) else length * between(0.33, 0.67)]
    direction = along * -1j * (cmath.rect(1, one_of([0.785, -0.785, between(-0.7, 0.7)])) if chance(slant) else 1)
    for offset in offsets:
        rest, part, cut = halves(polygon, (low + high) / 2 + along * (offset - length / 2), direction)
        if len(cut) == 2:
            cuts.append(cut)
            divide(part, room_m, slant, rooms, cuts)
            polygon = rest
    divide(polygon, room_m * 1.05, slant, rooms, cuts)


def building() -> Building:
    halls = chance(0.2)
    size = complex(spread(12 if halls else 8, 27), spread(10 if halls else 8, 24))
    outline, cells, cuts = footprint(size), [], []
    divide(outline, spread(8, 18) if halls else spread(3.4, 7), one_of([0, 0, 0.05, 0.2]), cells, cuts)
    rooms, yards, notched = [], [], one_of([0, 0.15, 0.35])
    for cell in cells:
        low, high = extent(cell)
        at_edge = min(low.real, low.imag, (size - high).real, (size - high).imag) < 0.01
        (yards if at_edge and rooms and chance(notched) else rooms).append(cell)
    inside = np.zeros((300, 300), np.uint8)
    for room in rooms:
        cv2.fillPoly(inside, [np.int32([(point.real * 10 + 10, point.imag * 10 + 10) for point in room])], 1)

    outer, partition = spread(0.14, 0.65), spread(0.05, 0.24)
    outer, bearing = max(outer, partition) if chance(0.85) else partition, between(0.16, 0.4)
    lines = [*edges(outline), *cuts]
    joints, walls, open_plan = np.array(lines).ravel(), [], one_of([0.03, 0.1, 0.25])
    for start, end in lines:
        length = abs(end - start)
        if length < 0.05:
            continue
        direction = (end - start) / length
        local = (joints - start) / direction
        stops = np.unique(
            local.real[(abs(local.imag) < 1e-6) & (local.real > -1e-6) & (local.real < length + 1e-6)].round(4)
        )
        inner = (
            (bearing, "bearing")
            if chance(0.25 if length > 6 else 0.07)
            else (partition * one_of([1, 1, 1, 1.4]), "partition")
        )
        for a, b in zip(start + direction * stops[:-1], start + direction * stops[1:]):
            beside = [((a + b) / 2 + direction * side) * 10 + 10 + 10j for side in (0.3j, -0.3j)]
            left, right = (inside[int(at.imag), int(at.real)] for at in beside)
            if left != right:
                walls.append(Wall(*((a, b) if left else (b, a)), outer, "outer"))
            elif left and not chance(open_plan):
                walls.append(Wall(a, b, *inner))
            elif left and abs(b - a) > 1.8 and chance(0.5):
                walls.append(Wall(a, a + direction * between(0.4, abs(b - a) - 1), *inner))
    return Building(rooms, yards, walls, size, outer)
