"""What stands in rooms. Each thing has its back on the x axis, and gives its width."""

import cmath
import math
from typing import Callable

import numpy as np

from canvas import Canvas, arc, box, rounded_box
from chance import between, chance, one_of, spread, whole
from layout import Polygon, edges, extent
from style import Style

Grey = int | None
Thing = Callable[[Canvas, Grey], float]


def chair(canvas: Canvas, grey: Grey) -> float:
    canvas.shape(rounded_box(0, 0.05, 0.46, 0.5, one_of([0.02, 0.1, 0.2])), grey)
    canvas.shape(box(0.02, 0, 0.44, 0.08), grey)
    if chance(0.5):
        canvas.shape(box(-0.04, 0.1, 0.02, 0.4), grey)
        canvas.shape(box(0.44, 0.1, 0.5, 0.4), grey)
    return 0.55


def bed(canvas: Canvas, grey: Grey) -> float:
    width, length = one_of([0.7, 0.9, 1.4, 1.8]), between(1.8, 2.1)
    if chance(0.35):
        canvas = canvas.at(length, 1j)
    canvas.shape(rounded_box(0, 0, width, length, one_of([0.01, 0.08])), grey)
    if chance(0.4):
        canvas.shape(box(0.06, 0.06, width - 0.06, length - 0.06))
    for x in np.arange(0.1, width - 0.4, width / 2):
        canvas.shape(rounded_box(x, 0.1, x + 0.55, 0.45, 0.06))
    canvas.line(0.6j, width + 0.6j, *([between(0.7, 1.4) * 1j] if chance(0.5) else []))
    return length


def sofa(canvas: Canvas, grey: Grey) -> float:
    seats, arm, radius = whole(1, 4), between(0.1, 0.22), one_of([0.01, 0.06])
    width = seats * 0.6 + 2 * arm
    canvas.shape(rounded_box(0, 0, width, 0.85, radius), grey)
    for seat in range(seats):
        canvas.shape(rounded_box(arm + seat * 0.6, arm, arm + 0.6 + seat * 0.6, 0.88, radius), grey)
    return width


def screen(canvas: Canvas) -> None:
    canvas.shape(box(-0.25, -0.15, 0.25, -0.09), canvas.pen[0] if chance(0.4) else None)
    canvas.shape(box(-0.23, 0.05, 0.23, 0.2), canvas.pen[0] if chance(0.2) else None)


def desk(canvas: Canvas, grey: Grey) -> float:
    width, depth = between(1.1, 2), between(0.55, 0.85)
    chair(canvas.at(width / 2 + 0.25 + 1j * (depth + 0.45), cmath.rect(-1, between(-0.5, 0.5))), grey)
    canvas.shape(box(0, 0, width, depth), grey)
    if chance(0.4):
        canvas.shape(box(0, depth, 0.45, depth + 0.9), grey)
    if chance(0.6):
        screen(canvas.at(0.65 + 0.25j, cmath.rect(1, between(-0.4, 0.4))))
    return width


def counter(canvas: Canvas, grey: Grey) -> float:
    units, depth, divided = whole(1, 6), between(0.5, 0.68), chance(0.5)
    canvas.shape(box(0, 0, units * 0.6, depth), grey)
    for unit in range(units):
        local, pick = canvas.at(unit * 0.6), whole(0, 6)
        if divided:
            local.line(0, 1j * depth)
        if pick == 0:
            for centre in box(0.17, 0.15, 0.43, 0.4):
                local.shape(arc(centre, 0.09), canvas.pen[0] if divided and units % 2 else None)
        elif pick == 1:
            local.shape(rounded_box(0.08, 0.1, 0.52, 0.46, 0.07))
            local.shape(arc(0.3 + 0.28j, 0.03))
        elif pick == 2:
            local.line(0, 0.6 + 1j * depth, 0.6, 1j * depth)
    if chance(0.3):
        canvas.dashed(0.33j, units * 0.6 + 0.33j, [0.1, 0.06])
    return units * 0.6


def cupboard(canvas: Canvas, grey: Grey) -> float:
    width, depth, pick = spread(0.5, 3.5), between(0.33, 0.7), whole(0, 5)
    canvas.shape(box(0, 0, width, depth), grey)
    xs = np.arange(0.1, width, between(0.07, 0.2) if pick == 0 else between(0.4, 1))
    if pick == 0:
        canvas.line(0.5j * depth, width + 0.5j * depth)
        canvas.lines(xs + 0.08j, xs + np.random.uniform(-0.08, 0.08, len(xs)) + 1j * (depth - 0.08))
    elif pick == 1:
        canvas.lines(xs, xs + 1j * depth)
    elif pick == 2:
        canvas.line(0, width + 1j * depth, width, 1j * depth)
    elif pick == 3:
        canvas.shape(box(width * 0.2, 0.12, width * 0.8, 0.18), canvas.pen[0] if width < 1.8 and chance(0.5) else None)
    return width


def bath(canvas: Canvas, grey: Grey) -> float:
    width, depth = one_of([(1.7, 0.75), (0.9, 0.9), (0.6, 0.45), (0.6, 0.6)])
    canvas.shape(box(0, 0, width, depth), grey)
    canvas.shape(rounded_box(0.07, 0.07, width - 0.07, depth - 0.07, one_of([0.03, depth / 2 - 0.08])))
    canvas.shape(arc(0.28 + 0.5j * depth, 0.03))
    return width


def toilet(canvas: Canvas, grey: Grey) -> float:
    for radius in (0.19, 0.13)[: whole(1, 2)]:
        canvas.shape(arc(0.22 + 0.42j, radius, squash=1.35), grey)
    canvas.shape(box(0, 0, 0.44, 0.19), grey)
    return 0.8


def gadget(canvas: Canvas, grey: Grey) -> float:
    """Stands for the endless others: machines, people, symbols."""
    size = spread(0.3, 1.3)
    for _ in range(whole(2, 9)):
        x, y, reach = between(0, size), between(0.1, size), between(0.04, size / 2)
        points = one_of(
            [box(x - reach, y, x + reach, y + between(0.05, size / 2)), arc(complex(x, y), reach, 0, between(2, 9))]
        )
        canvas.shape(points, canvas.pen[0] if reach < 0.15 and chance(0.3) else grey)
    return size


def plant(canvas: Canvas, grey: Grey) -> float:
    radius, count = spread(0.25, 1.2), whole(12, 90)
    tips = radius * np.random.uniform(0.6, 1, count) * np.exp(1j * np.linspace(0, math.tau, count))
    if chance(0.6):
        canvas.lines(tips * between(0, 0.3), tips)
    else:
        canvas.shape(tips, grey)
    return radius


def table(canvas: Canvas, grey: Grey) -> float:
    if chance(0.35):
        radius, seats = between(0.4, 0.9), whole(3, 8)
        for seat in range(seats):
            chair(canvas.at(0, cmath.rect(1, seat * math.tau / seats)).at(-0.23 - 1j * (radius + 0.4)), grey)
        canvas.shape(arc(0, radius), grey)
        return radius
    seats, half = whole(1, 5), between(0.35, 0.7)
    for side in (1, -1):
        for seat in range(seats):
            chair(canvas.at(0, side).at(0.65 * (seat - seats / 2) + 0.1 - 1j * (half + 0.35)), grey)
    canvas.shape(rounded_box(-seats * 0.35, -half, seats * 0.35, half, one_of([0.01, 0.01, 0.33])), grey)
    for _ in range(whole(1, 3) if chance(0.3) else 0):
        screen(canvas.at(between(-0.3, 0.2) * seats, cmath.rect(1, between(0, 6))))
    return seats * 0.7


def car(canvas: Canvas, grey: Grey) -> float:
    for inset in (0, *np.random.uniform(0.04, 0.3, whole(1, 3))):
        canvas.shape(rounded_box(inset - 2.1, inset - 0.88, 2.1 - inset, 0.88 - inset, between(0.25, 0.55)), grey)
    for front, back in ((1.0, -1.5), (0.45, -0.95)):
        canvas.shape(rounded_box(back, -0.5 - front / 4, front, 0.5 + front / 4, 0.25))
    for y in (-0.6, -0.45, 0.45, 0.6):
        canvas.line(1 + 1j * y, 2 + 0.8j * y)
    gadget(canvas.at(-1.9 - 0.5j), None)
    return 4.2


def stairs(canvas: Canvas, grey: Grey) -> float:
    treads, width, well = np.arange(whole(4, 13)) * between(0.22, 0.32), between(0.8, 1.4), between(0, 0.25)
    for flight in range(whole(1, 2)):
        local = canvas.at(1j * flight * (width + well))
        local.shape(box(0, 0, treads[-1], width), grey)
        local.lines(treads, treads + 1j * width)
        local.line(0.5j * width, treads[-1] + 0.5j * width, treads[-1] - 0.2 + 0.6j * width)
        if chance(0.4):
            local.line(treads[2], treads[2] + 0.6 + 1j * width)
        if chance(0.4):
            local.line(1j * (width - 0.05), treads[-1] + 1j * (width - 0.05))
    return treads[-1]


def rows(canvas: Canvas, grey: Grey, size: complex) -> None:
    """Seats, desks or racks that fill a hall."""
    thing, pitch = one_of([(chair, 0.55 + 1.1j), (chair, 0.6 + 1.6j), (desk, 2 + 2j), (table, 3 + 2.8j), (None, 0)])
    if thing is None:
        depth, bays = between(0.5, 1.2), np.arange(0, max(size.real, 1.5), between(0.6, 1.4))
        for y in np.arange(0, size.imag - depth, depth + between(0.9, 2)):
            canvas.shape(box(0, y, bays[-1], y + depth), grey)
            canvas.lines(bays + 1j * y, bays + 1j * (y + depth))
            if depth > 0.8:
                canvas.line(1j * (y + depth / 2), bays[-1] + 1j * (y + depth / 2))
        return
    for y in np.arange(0, size.imag - 0.5, pitch.imag)[:5]:
        for x in np.arange(0, size.real - pitch.real, pitch.real)[:8]:
            thing(canvas.at(complex(x, y) + (1 + 1j if thing is table else 0)), grey)


def furnish(canvas: Canvas, style: Style, room: Polygon, clearance_m: float) -> None:
    grey, (low, high) = style.furniture_grey, extent(room)
    size, middle = high - low, (low + high) / 2
    least = min(size.real, size.imag)
    things: list[Thing] = [bath, toilet, cupboard, counter, gadget]
    if least > 2.3:
        things = one_of(
            [
                things,
                [bed, cupboard, desk, gadget],
                [sofa, cupboard, chair, counter],
                [desk, desk, cupboard, chair, gadget],
            ]
        )
    for start, end in edges(room):
        length, at = abs(end - start), between(0.1, 1)
        while at < length - 1.4 and least > 1.1 and chance(0.55 * style.furnished + 0.03):
            local = canvas.at(start, (end - start) / length).at(at + 1j * (clearance_m + one_of([0, 0, 0.05, 0.12])))
            at += (stairs if chance(0.06) else one_of(things))(local, grey) + one_of([0, 0.1, 0.8])
    if least > 2 and chance(0.08):
        stairs(canvas.at(low + clearance_m * (1 + 1j)), grey)
    elif least < 2.6 and max(size.real, size.imag) < 3 and chance(0.12):
        a, b, c, d = box(low.real + 0.3, low.imag + 0.3, high.real - 0.3, high.imag - 0.3)
        canvas.line(a, b, c, d, a, c, d, b)  # a lift
    elif least > 2.8 and max(size.real, size.imag) > 4.8 and chance(0.12):
        car(canvas.at(middle, 1 if size.real > size.imag else 1j), grey)
    elif least > 4 and chance(0.4 * style.furnished):
        rows(canvas.at(low + 1 + 1j), grey, size - 2 - 2j)
    elif least > 2.8 and chance(0.7 * style.furnished):
        local = canvas.at(middle, one_of([1, 1j, cmath.rect(1, between(0, 6))]))
        if chance(0.25):
            local.shape(box(-1.1, -0.8, 1.1, 0.8), grey)  # a rug
        one_of([table, table, table, sofa, counter, plant, gadget, desk])(local, grey)
