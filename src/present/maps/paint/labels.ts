import type { Point } from '../../../plan/plan';
import { boxAt, cornersOf, isIn, type Box } from '../viewport';
import { CHALK, INK, type Painter, type TextStyle } from './painter';

const MOST_CHARACTERS = 40;
const MOST_RINGS = 16;

/** Places names so that none covers another, or a marker. What finds no room shows after zooming in. */
export class Labels {
  private readonly taken: Box[] = [];

  constructor(
    private readonly painter: Painter,
    private readonly within: Box,
  ) {}

  reserve(at: Point, radius: number): void {
    this.taken.push(boxAt(at, 2 * radius));
  }

  /** The nearest place where a marker covers no other, which it then takes. */
  roomFor(at: Point, radius: number): Point {
    for (let ring = 0; ring <= MOST_RINGS; ring++) {
      for (let turn = 0; turn < Math.max(1, 8 * ring); turn++) {
        const [angle, away] = [(turn * Math.PI) / 4 / (ring || 1), 1.1 * ring * radius];
        const centre = { x: at.x + away * Math.sin(angle), y: at.y - away * Math.cos(angle) };
        if (this.claim(centre, 2 * radius, 2 * radius)) return centre;
      }
    }
    return at;
  }

  /** On a plate below, above or beside a marker. False where there is no room. */
  beside(name: string, { x, y }: Point, radius: number, faint = false): boolean {
    const text = shortened(name);
    const style: TextStyle = { size: 11, colour: INK, bold: !faint, anchor: 'middle' };
    const [width, height] = [this.painter.textWidth(text, style) + 10, 16];
    const [across, down] = [radius + 2 + width / 2, radius + 2 + height / 2];
    const centres = [
      { x, y: y + down },
      { x, y: y - down },
      { x: x + across, y },
      { x: x - across, y },
    ];
    for (const centre of centres) {
      const box = this.claim(centre, width, height);
      if (!box) continue;
      this.painter.box(box, { fill: CHALK, opacity: faint ? 0.72 : 0.92 }, 4);
      this.painter.text(text, centre, style);
      return true;
    }
    return false;
  }

  /** As bare text at the first of the places that is free, if it is no wider than `mostWidth`. */
  plain(name: string, centres: Point[], mostWidth: number, styleAt: (centre: Point) => TextStyle): void {
    const text = shortened(name);
    for (const centre of centres) {
      const style = styleAt(centre);
      const width = this.painter.textWidth(text, style);
      if (width > mostWidth) return;
      if (this.claim(centre, width, style.size + 2)) return this.painter.text(text, centre, style);
    }
  }

  private claim(centre: Point, width: number, height: number): Box | undefined {
    const box = boxAt(centre, width, height);
    const inSight = cornersOf(box).every((corner) => isIn(this.within, corner));
    if (!inSight || this.taken.some((other) => overlaps(box, other))) return undefined;
    this.taken.push(box);
    return box;
  }
}

function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** Long names mostly differ at their ends. */
function shortened(name: string): string {
  const characters = [...name];
  const half = MOST_CHARACTERS / 2;
  return characters.length > MOST_CHARACTERS
    ? [...characters.slice(0, half - 1), '…', ...characters.slice(-half)].join('')
    : name;
}
