import { rounded } from '../../../base/rounding';
import { groupBy } from '../../../base/statistics';
import type { Tally } from '../../../base/tally';
import { distance, edgesOf, type Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { chainsOf, type Stretch } from '../../../tracing/chains';
import { judgeLayers } from '../../../tracing/layers';
import { traceWalls } from '../../../tracing/trace';
import { settledMaterial } from '../../../tracing/wall-materials';
import { distanceToLine } from '../dxf/strokes';
import type { DrawingLayer } from '../types';
import { clipToBox } from './clip';
import type { Path } from './paths';

/** The fullest are offered. */
const MOST_PENS = 24;

/** The paths of one page at one scale, by layer. What lies on no layer is grouped by pen. */
export class PathWalls {
  /** `suggested` is set on those that seem to hold walls, doors and windows. */
  readonly layers: DrawingLayer[];
  /** Whether a name says that they do. */
  readonly named: boolean;
  private readonly groups: Map<string, Path[]>;

  /** `inMetres` takes a place on the sheet to those of `Traced.structures`. */
  constructor(
    paths: Path[],
    readonly metresPerMm: number,
    private readonly inMetres: (place: Point) => Point,
  ) {
    const byFullness = (some: Path[], key: 'layer' | 'pen'): [string, Path[]][] =>
      [...groupBy(some, (path) => path[key])].sort(([, a], [, b]) => b.length - a.length);
    const layers = byFullness(
      paths.filter(({ layer }) => layer),
      'layer',
    );
    const pens = byFullness(
      paths.filter(({ layer }) => !layer),
      'pen',
    ).slice(0, MOST_PENS);
    this.groups = new Map([...layers, ...pens]);
    const verdicts = judgeLayers(
      [...this.groups].map(([name, [{ layer }]]) => ({ name: layer, strokes: () => this.linesOf(name) })),
    );
    this.layers = [...this.groups]
      .map(([name, { length }], at) => {
        const { suggested, kind, material } = verdicts[at];
        return { name, segments: length, suggested, kind, material };
      })
      .sort((a, b) => Number(b.suggested) - Number(a.suggested));
    this.named = verdicts.some(({ suggested, named, kind }) => suggested && named && kind === 'wall');
  }

  /** Of the line nearest to a place on the sheet. */
  layerAt(place: Point): DrawingLayer | undefined {
    const gaps = this.layers.map(({ name }) =>
      (this.groups.get(name) ?? []).reduce(
        (least, path) => Math.min(least, distanceToLine(path, place)),
        Infinity,
      ),
    );
    return this.layers[gaps.indexOf(Math.min(...gaps))];
  }

  /** Within a box on the sheet. */
  walls(layers: DrawingLayer[], box: Bounds, leftOut: Tally): Structure[] {
    const lines = layers.flatMap(({ name, kind, material }) =>
      this.linesOf(name, box).map(({ points, thicknessM }) => {
        const heavy =
          settledMaterial({ material, thicknessM }) !== settledMaterial({ material, thicknessM: 0 });
        // A wall may be one heavy line.
        return { points, kind, material: heavy ? settledMaterial({ material, thicknessM }) : material };
      }),
    );
    return traceWalls(lines, leftOut);
  }

  private linesOf(name: string, box?: Bounds): { points: Point[]; thicknessM: number }[] {
    const paths = this.groups.get(name) ?? [];
    const fills = paths.filter(({ widthMm }) => widthMm === undefined);
    const lines = [...paths.filter(({ widthMm }) => widthMm !== undefined), ...outlinesOf(fills)];
    return lines.flatMap(({ points, widthMm = 0 }) =>
      (box ? clipToBox(box)(points) : [points]).map((part) => ({
        points: part.map(this.inMetres),
        thicknessM: widthMm * this.metresPerMm,
      })),
    );
  }
}

/** CAD programs print a fill as triangles. The edges that two of them share are no lines. */
function outlinesOf(fills: Path[]): Pick<Path, 'points' | 'widthMm'>[] {
  const edges = new Map<string, Stretch>();
  for (const { points } of fills) {
    for (const [from, to] of edgesOf(
      points.map(({ x, y }) => ({ x: rounded(x, 2), y: rounded(y, 2) })),
      false,
    )) {
      const key = [from, to]
        .map(({ x, y }) => `${x},${y}`)
        .sort()
        .join(' ');
      if (distance(from, to) > 0 && !edges.delete(key)) edges.set(key, { from, to, material: '' });
    }
  }
  return chainsOf([...edges.values()]).map((points) => ({ points }));
}
