import simplify from 'simplify-js';
import { cached, rounded } from '../base';
import type { Point, Structure } from '../plan/plan';

export interface Stretch {
  from: Point;
  to: Point;
  material: string;
}

export function roundedPoint({ x, y }: Point, decimals: number): Point {
  return { x: rounded(x, decimals), y: rounded(y, decimals) };
}

export function toCentimetres({ from, to, material }: Stretch): Stretch {
  return { from: roundedPoint(from, 2), to: roundedPoint(to, 2), material };
}

/** Keeps a statement within a line that can be read. */
const MOST_POINTS = 8;

interface Corner {
  point: Point;
  /** Those to which a stretch leads that is in no chain yet. */
  links: Set<Corner>;
}

function cornersOf(stretches: Stretch[]): Corner[] {
  const corners = new Map<string, Corner>();
  const cornerAt = (point: Point): Corner =>
    cached(corners, `${point.x},${point.y}`, () => ({ point, links: new Set() }));
  for (const { from, to } of stretches) {
    const [start, end] = [cornerAt(from), cornerAt(to)];
    if (start === end) continue;
    start.links.add(end);
    end.links.add(start);
  }
  return [...corners.values()].sort(({ point: a }, { point: b }) => a.y - b.y || a.x - b.x);
}

/** Stretches that share their ends, as lines of several points. A line ends where others branch off. */
export function chainsOf(stretches: Stretch[]): Point[][] {
  const corners = cornersOf(stretches);
  const stops = new Set(corners.filter(({ links }) => links.size !== 2));
  const chains: Point[][] = [];
  // Whatever is left after the ends and junctions is a ring.
  for (const start of [...stops, ...corners]) {
    while (start.links.size > 0) {
      const chain = [start.point];
      let at = start;
      do {
        const [next] = at.links;
        at.links.delete(next);
        next.links.delete(at);
        chain.push((at = next).point);
      } while (!stops.has(at) && at.links.size > 0);
      chains.push(chain);
    }
  }
  return chains;
}

/** As few statements as the stretches allow. Ends are shared only where they are exactly equal. */
export function structuresOf(
  kind: 'wall' | 'door' | 'window',
  stretches: Stretch[],
  toleranceM?: number,
): Structure[] {
  const mostPoints = kind === 'wall' ? MOST_POINTS : 2;
  const materials = [...new Set(stretches.map(({ material }) => material))].sort();
  return materials.flatMap((material) =>
    chainsOf(stretches.filter((stretch) => stretch.material === material)).flatMap((chain) => {
      const points = toleranceM ? simplify(chain, toleranceM, true) : chain;
      const count = Math.ceil((points.length - 1) / (mostPoints - 1));
      return Array.from({ length: count }, (_, part) => {
        const start = part * (mostPoints - 1);
        return { kind, material, points: points.slice(start, start + mostPoints), copy: 0, line: -1 };
      });
    }),
  );
}

/** An outline that bounds a floor and stops no signal. */
export function outlineThrough(points: Point[]): Structure {
  return { kind: 'outline', material: 'none', points, copy: 0, line: -1 };
}
