"""All that is written on a plan, or lies round the building, and is no wall."""

import cmath

import numpy as np

from canvas import Canvas, arc, box, rounded_box
from chance import between, chance, one_of, spread, whole
from furniture import car, gadget, plant, stairs, table
from layout import Building, Polygon, edges, extent
from lettering import write
from style import Style


def dimension(canvas: Canvas, style: Style, length: float) -> None:
    stops = np.unique(np.r_[0, np.random.uniform(0, length, whole(0, int(length / 1.5)) if chance(0.6) else 0), length])
    canvas.line(-0.1, length + 0.1)
    canvas.lines(stops - 0.15j, stops + 1j * one_of([0.15, 0.15, between(0.2, 1.2)]))
    canvas.using(style.heavy).lines(stops - 0.07 - 0.07j, stops + 0.07 + 0.07j)
    for start, end in zip(stops, stops[1:]):
        write(
            canvas.at((start + end) / 2 - 0.7j * style.letter_m), style.font, style.letter_m * 0.7, style.notes[0], True
        )


def label_room(canvas: Canvas, style: Style, room: Polygon) -> None:
    low, high = extent(room)
    size = high - low
    at = low + complex(size.real * between(0.3, 0.7), size.imag * between(0.3, 0.7))
    local, height = canvas.at(at), style.letter_m
    if style.habit("room names") < 0.87 and chance(0.85):
        if chance(0.04):
            local.shape(
                one_of([arc(0, height * 2), rounded_box(-2.5 * height, -height, 2.5 * height, height, 0.05)]),
                whole(0, 150),
            )
            write(local, style.font, height, style.paper, True)
        else:
            for row in range(whole(1, 3)):
                write(local.at(1.5j * row * height), style.font, height * (0.8 if row else 1), style.ink, row == 1)
            if style.habit("boxed numbers") < 0.17:
                local.shape(box(-2.5 * height, 0.8 * height, 2.5 * height, 2.2 * height))
    if chance(0.25 * style.annotated):
        dimension(canvas.at(low + 1j * size.imag * between(0.08, 0.92)), style, size.real)
    if chance(0.25 * style.annotated):
        dimension(canvas.at(low + size.real * between(0.08, 0.92), 1j), style, size.imag)
    if chance(0.12 * style.annotated):
        inset, pattern = between(0.25, 1), style.dashes()
        corners = box(low.real + inset, low.imag + inset, high.real - inset, high.imag - inset)
        for start, end in one_of([edges(corners)[: whole(1, 4)], [(low, high), (corners[1], corners[3])]]):
            canvas.dashed(start, end, pattern)
            if inset > 0.7:
                canvas.dashed(start + 0.2 + 0.2j, end + 0.2 + 0.2j, pattern)  # a beam overhead
    if chance(0.2 * style.annotated):
        bend = at + cmath.rect(between(0.7, 2.5), between(0, 6.3))
        canvas.line(at, bend, bend + 0.5)
        canvas.at(bend + 0.75).shape(arc(0, 0.25), style.paper)
        write(canvas.at(bend + 0.75), style.font, 0.12, style.ink, True)
    if chance(0.05 * style.annotated):
        arrow = [-0.05j, 0.7 - 0.05j, 0.7 - 0.2j, 1.1, 0.7 + 0.2j, 0.7 + 0.05j, 0.05j]
        canvas.at(at - 0.6j, one_of([1, 1j, -1])).shape(arrow, one_of([None, whole(0, 150)]))


def axes(canvas: Canvas, style: Style, building: Building) -> None:
    size, pattern = building.size, one_of([style.dashes(), [0.5, 0]])
    for wall in building.walls if chance(0.5) else []:
        if chance(0.03 if wall.kind == "partition" else 0.12):
            reach = 30 * (wall.end - wall.start) / abs(wall.end - wall.start)
            canvas.dashed(wall.start - reach, wall.start + reach, pattern)
    for local, length, depth in ((canvas, size.real, size.imag), (canvas.at(size.real, 1j), size.imag, size.real)):
        for x in np.arange(one_of([0, between(0, 4)]), length + 0.1, between(3, 9)):
            local.dashed(x - 3j, x + 1j * (depth + 3), pattern)
            local.shape(arc(x - 3.4j, 0.4))


def title_block(canvas: Canvas, style: Style) -> None:
    width, pitch, count = between(3, 9), spread(0.3, 1.2), whole(2, 8)
    canvas.using(one_of([style.heavy, style.notes])).shape(box(0, 0, width, pitch * count))
    for x in np.random.uniform(0, width, whole(0, 3)):
        canvas.line(x, x + 1j * pitch * whole(1, count))
    for row in range(count):
        canvas.line(1j * row * pitch, width + 1j * row * pitch)
        for _ in range(2):
            write(
                canvas.at(between(0.2, 0.8) * width + 1j * (row + 0.5) * pitch),
                style.font,
                pitch * between(0.2, 0.5),
                style.ink,
            )


def scale_bar(canvas: Canvas, style: Style) -> None:
    step, height = between(0.5, 1.5), between(0.08, 0.25)
    for at in range(whole(3, 6)):
        canvas.shape(box(at * step, 0, (at + 1) * step, height), None if at % 2 else style.ink)
        write(canvas.at(at * step - 0.3j), style.font, 0.15, style.ink, True)


def heading(canvas: Canvas, style: Style) -> None:
    height = spread(0.3, 1.1)
    write(canvas, whole(0, 999), height, style.ink)
    local = canvas.using(style.pen(spread(0.02, 0.09), style.ink))
    if chance(0.3):
        local.line(height * (-4 + 0.9j), height * (4 + 0.9j))
    elif chance(0.2):
        local.shape(rounded_box(-5 * height, -height, 5 * height, height, height * between(0.05, 1)))


def north(canvas: Canvas, style: Style) -> None:
    radius = between(0.4, 1)
    canvas.using(style.heavy).shape(arc(0, radius))
    for point in range(one_of([1, 4])):
        canvas.at(0, 1j**point * radius).shape([-0.3, 1.3, 0.35j], style.ink)


def terrace(canvas: Canvas, style: Style, area: Polygon) -> None:
    """Its railing is drawn like a hollow wall, so only where the walls are not."""
    canvas.shape(area)
    low, high = extent(area)
    hollow_walls = "hollow" in style.fills.values() and style.heavy[1] < 2 * style.fine[1]
    if not hollow_walls and chance(0.6):
        inset = spread(0.05, 0.3)
        canvas.shape(box(low.real + inset, low.imag + inset, high.real - inset, high.imag - inset))
    if chance(0.3):
        canvas.line(low, high, complex(low.real, high.imag), complex(high.real, low.imag))


def surroundings(canvas: Canvas, style: Style, building: Building) -> None:
    size, clear = building.size, building.outer_thickness / 2
    eaves, dashes = between(0.35, 1.2) if chance(0.25) else 0, one_of([style.dashes(), [0.5, 0]])
    boundary = (spread(0.15, 3), style.pen(spread(0.03, 0.14), style.ink), style.dashes()) if chance(0.12) else None
    frame = (
        (between(2, 6), style.pen(spread(0.01, 0.1), style.ink), one_of([0, 0, between(0.1, 0.5)]))
        if chance(0.25)
        else None
    )
    for start, end in edges(box(0, 0, size.real, size.imag)):
        length = abs(end - start)
        side = canvas.at(end, (start - end) / length).at(1j * clear)  # y points away from the building
        if not side.sees(length / 2, length / 2 + 5):
            continue
        if eaves:
            side.dashed(-eaves + 1j * eaves, length + eaves + 1j * eaves, dashes)
        if chance(0.08):
            pattern, start, depth = style.dashes(), between(0, length - 4), between(2, 4)
            for inset in (0, between(0.1, 0.3)):
                for a, b in edges(box(start + inset, 0, start + 4 - inset, depth - inset))[1:]:
                    side.dashed(a, b, pattern)  # a canopy
        if boundary:
            away, pen, pattern = boundary
            side.using(pen).dashed(-away + 1j * away, length + away + 1j * away, [2 * part + 0.1 for part in pattern])
        if frame:
            for away in (frame[0], frame[0] + frame[2]):
                side.using(frame[1]).line(-away - clear + 1j * away, length + away + clear + 1j * away)
        if chance(0.2):
            start = between(0, length - 2)
            terrace(side.using(style.fine), style, box(start, 0, between(start + 2, length), between(1, 4)))
        first, pitch = between(0.5, 2), between(0.3, 0.9)
        for chain in range(whole(1, 4) if chance(0.5 * style.annotated) else 0):
            dimension(side.at(1j * (first + chain * pitch)), style, length)
        for _ in range(whole(0, 3)):
            local = side.at(between(0, length) + 1j * between(1.3, 5))
            if chance(0.5):
                one_of([title_block, scale_bar, heading, heading, north])(local, style)
            else:
                one_of([plant, plant, car, car, table, gadget, stairs])(local.using(style.fine), style.furniture_grey)


def annotate(canvas: Canvas, style: Style, building: Building, rooms: list[Polygon]) -> None:
    canvas = canvas.using(style.notes)
    for room in rooms:
        label_room(canvas, style, room)
    if chance(0.05 + 0.25 * style.annotated):
        axes(canvas, style, building)
    for _ in range(whole(0, 3) if chance(0.3 * style.annotated) else 0):
        through = complex(between(0, building.size.real), between(0, building.size.imag))
        direction = one_of([1, 1j, 1, 1j, cmath.rect(1, between(0, 3))])
        pen = one_of([style.notes, style.heavy])
        canvas.using(pen).dashed(
            through - direction * between(3, 15), through + direction * between(3, 15), style.dashes()
        )
