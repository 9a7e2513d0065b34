"""The habits of one draughtsman. Every sheet has its own."""

from canvas import Pen
from chance import between, chance, one_of, spread, weighted, whole


class Style:
    def __init__(self, pixels_per_m: float) -> None:
        self.pixels_per_m = pixels_per_m
        self.paper = 255
        self.ink = 0 if chance(0.7) else whole(0, 110)
        fine_m = spread(0.006, 0.034)
        self.fine = self.pen(fine_m, self.ink if chance(0.65) else whole(self.ink, 190))
        self.symbols = self.fine if chance(0.7) else self.pen(spread(0.006, 0.03), self.ink)
        self.heavy = self.pen(min(0.06, fine_m * one_of([1, 1, 1.5, 2, 3])), self.ink)
        self.notes = self.pen(fine_m * between(0.5, 1.2), self.ink if chance(0.7) else whole(self.ink, 190))

        outer = weighted(solid=3, grey=2, hollow=4, hatched=2.5, crossed=0.6, stippled=0.6, insulated=1, layered=1)
        # As a CAD program plots without a table of pens.
        if chance(0.25):
            self.fine = self.symbols = self.heavy = self.notes = self.pen(spread(0.012, 0.06), self.ink)
            outer = weighted(hollow=5, layered=3, hatched=1)
        plain = outer in ("solid", "grey", "hollow") and chance(0.8)
        inner = outer if plain else weighted(solid=2, grey=0.6, hollow=5, hatched=2, layered=0.6, line=0.5)
        self.fills = {"outer": outer, "bearing": one_of([outer, inner.replace("line", "hollow")]), "partition": inner}
        if chance(0.05):
            self.fills = dict.fromkeys(self.fills, "line")
        self.mixed_walls = chance(0.25)
        self.line_m = spread(0.014, 0.05)
        self.footings_m = between(0.05, 0.25) if chance(0.15) else 0
        self.windowed = one_of([0, 0.3, 0.75, 0.75])
        self.wall_grey = whole(50, 235)
        self.grey_outlined = self.wall_grey > 170 or chance(0.5)
        self.hatch_pitch_m = spread(0.04, 0.18)
        self.lined = outer not in ("solid", "grey") and chance(0.3)

        self.door = weighted(swing=7, ajar=1.2, leaf=1, chord=0.6)
        self.leaf_m = one_of([0, 0, 0.04, 0.05])
        self.thresholds = one_of([0, 0, 0, 1, 2])
        self.panes = one_of([[], [0], [-0.12, 0.12], [-0.12, 0.12], [0.2], [0.1, 0.3], [-0.2, 0, 0.2]])
        self.sills = not self.panes or chance(0.75)

        self.furnished = one_of([0, 0.3, 0.7, 1, 1, 1.6])
        self.furniture_grey = one_of([None, None, 255, 255, whole(190, 245), whole(130, 230)])
        self.floor = weighted(blank=7, tinted=1.5, rooms=1.5)
        self.tiled = one_of([0, 0, 0, 0.15, 0.5])
        self.letter_m = spread(0.12, 0.42)
        self.font = whole(0, 999)
        self.annotated = one_of([0, 0.3, 1, 1, 2])
        self.habits: dict[str, float] = {}

    def habit(self, name: str) -> float:
        """From 0 to 1, and the same all over the sheet."""
        return self.habits.setdefault(name, between(0, 1))

    def pen(self, width_m: float, grey: int) -> Pen:
        """A line thinner than a pixel is drawn paler."""
        pixels = width_m * self.pixels_per_m
        return round(255 - (255 - grey) * min(1, pixels)), max(1, round(pixels * 0.85))

    @staticmethod
    def dashes() -> list[float]:
        dash = spread(0.08, 0.5)
        return one_of([[dash, dash * between(0.3, 1)], [dash * 3, dash / 2, dash / 4, dash / 2]])
