import { groupBy, rounded, Tally, type Control } from '../../../base';
import { distance, distanceToSegment, edgesOf, pointAlong, type Bounds } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { chainsOf, type Stretch } from '../../../tracing/chains';
import type { DrawnLine, Stroke } from '../../../tracing/drawn-lines';
import { judgeLayers, type Verdict } from '../../../tracing/layers';
import { PieceIndex, straightPiece, unlessTooDense } from '../../../tracing/piece';
import { traceWalls } from '../../../tracing/trace';
import { MASONRY_FROM_M, settledMaterial } from '../../../tracing/wall-materials';
import { listed } from '../dxf/layers';
import { distanceToLine } from '../dxf/strokes';
import { flagHint } from '../options';
import { clipToBox } from '../sheets/clip';
import type { DrawingLayer, ImportOptions } from '../types';
import type { Path } from './paths';
import type { PixelWalls } from './pixel-walls';

/** Only the pens with the most paths are offered as layers. */
const MOST_PENS = 24;

export interface Judgement {
  /** Whether the suggested layers hold the walls. */
  trusted: boolean;
  warnings: string[];
}

/** As the only chosen layer, it asks for walls from the page's pixels. */
export const PIXELS = 'pixels';
/** The sensitivity for what is surely a wall. */
const SURE = 0.25;
/** Layers named for walls are used if they hold this share of the sure walls. */
const NAMED_SHARE = 0.6;
/** From this share on, they are used without a warning. */
const FULL_SHARE = 0.85;
/** Other lines are used only if each reading holds this share of the other. */
const UNNAMED_SHARE = 0.93;
const SAMPLE_M = 0.25;
/** Two readings of one wall lie this close. */
const SAME_WALL_M = 0.35;

/** The paths of one page at one scale, by layer. What lies on no layer is grouped by pen. */
export class PathWalls {
  /** `suggested` is set on those that seem to hold walls, doors and windows. */
  readonly layers: DrawingLayer[];
  /** Whether a suggested layer is named for walls. */
  readonly named: boolean;
  private readonly groups: Map<string, Path[]>;
  private readonly mixed = new Set<string>();
  private kept?: { key: string; structures: Structure[]; tally: Tally };

  /** `inMetres` takes a place on the sheet to those of `TracedPage.structures`. Layers are judged within `plan`. */
  constructor(
    paths: Path[],
    plan: Bounds | undefined,
    readonly metresPerMm: number,
    private readonly inMetres: (place: Point) => Point,
  ) {
    const fullest = [...groupBy(paths, ({ layer, pen }) => layer || pen)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const pens = fullest.filter(([, [{ layer }]]) => !layer).slice(0, MOST_PENS);
    const groups = [...fullest.filter(([, [{ layer }]]) => layer), ...pens];
    this.groups = new Map(groups);
    const judge = (strokesOf: (name: string) => Stroke[]): Verdict[] =>
      judgeLayers(groups.map(([name, [{ layer }]]) => ({ name: layer, strokes: () => strokesOf(name) })));
    const verdicts = unlessTooDense(() => judge((name) => this.linesOf(name, plan))) ?? judge(() => []);
    this.layers = groups
      .map(([name, { length }], at) => {
        const { suggested, kind, material, mixed } = verdicts[at];
        if (mixed) this.mixed.add(name);
        return { name, segments: length, suggested, kind, material };
      })
      .sort((a, b) => Number(b.suggested) - Number(a.suggested));
    this.named = verdicts.some(({ suggested, named, kind }) => suggested && named && kind === 'wall');
  }

  /** The name of the layer of the line nearest to a place on the sheet. */
  layerAt(place: Point): string {
    const gaps = this.layers.map(({ name }) =>
      (this.groups.get(name) ?? []).reduce(
        (least, path) => Math.min(least, distanceToLine(path, place)),
        Infinity,
      ),
    );
    return this.layers[gaps.indexOf(Math.min(...gaps))].name;
  }

  /** Within a box on the sheet. */
  walls(layers: DrawingLayer[], box: Bounds, leftOut: Tally): Structure[] {
    const key = JSON.stringify([layers.map(({ name, kind, material }) => [name, kind, material]), box]);
    if (this.kept?.key !== key) {
      const tally = new Tally();
      this.kept = { key, structures: traceWalls(this.drawnLines(layers, box), tally), tally };
    }
    leftOut.addAll(this.kept.tally);
    return this.kept.structures;
  }

  private drawnLines(layers: DrawingLayer[], box: Bounds): DrawnLine[] {
    return layers.flatMap(({ name, kind, material }) =>
      this.linesOf(name, box).map(({ points, thicknessM }) => {
        // A wall may be one heavy line.
        const drawn = thicknessM < MASONRY_FROM_M ? material : settledMaterial({ material, thicknessM });
        return { points, kind, material: drawn, mixed: this.mixed.has(name) };
      }),
    );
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
    const corners = points.map(({ x, y }) => ({ x: rounded(x, 2), y: rounded(y, 2) }));
    for (const [from, to] of edgesOf(corners, false)) {
      const key = [from, to]
        .map(({ x, y }) => `${x},${y}`)
        .sort()
        .join(' ');
      if (distance(from, to) > 0 && !edges.delete(key)) edges.set(key, { from, to, material: '' });
    }
  }
  return chainsOf([...edges.values()]).map((points) => ({ points }));
}

/** A layer named for walls may hold few of them, so the suggested layers are compared with the walls found in pixels. */
export function judgePaths(
  lines: PathWalls,
  pixels: PixelWalls,
  options: ImportOptions,
  control: Control,
): Judgement {
  const layers = lines.layers.filter(({ suggested }) => suggested);
  const box = pixels.wanted({});
  const drawn = box && unlessTooDense(() => lines.walls(layers, box, new Tally()));
  if (!drawn?.some(({ kind }) => kind === 'wall')) return { trusted: false, warnings: [] };
  const seen = pixels.walls(lines.metresPerMm, { sensitivity: SURE }, new Tally(), control);
  const share = shareAlong(seen, drawn);
  if (!lines.named)
    return { trusted: Math.min(share, shareAlong(drawn, seen)) >= UNNAMED_SHARE, warnings: [] };
  if (share >= FULL_SHARE) return { trusted: true, warnings: [] };
  const holding = `Only ${Math.round(100 * share)}% of the walls that show are on ${listed(layers)}`;
  const trusted = share >= NAMED_SHARE;
  const warning = trusted
    ? `${holding}. If walls are missing, choose more layers, or none${flagHint(options, `--layers ${PIXELS}`)}.`
    : `${holding}, so the pixels were used${flagHint(options, '--layers')}.`;
  return { trusted, warnings: [warning] };
}

/** The share of the length of the walls among `some` that runs along `others`. 1 where there are none. */
function shareAlong(some: Structure[], others: Structure[]): number {
  const edgesIn = (all: Structure[]): [Point, Point][] => all.flatMap(({ points }) => edgesOf(points, false));
  const index = new PieceIndex(edgesIn(others).map((edge) => straightPiece(...edge, '')));
  const samples = edgesIn(some.filter(({ kind }) => kind === 'wall')).flatMap(([from, to]) => {
    const length = Math.round(distance(from, to) / SAMPLE_M);
    return Array.from({ length }, (_, at) => pointAlong(from, to, (at + 0.5) / length));
  });
  const met = samples.filter((place) =>
    index
      .near(place, place, SAME_WALL_M)
      .some(({ from, to }) => distanceToSegment(from, to, place) <= SAME_WALL_M),
  );
  return samples.length > 0 ? met.length / samples.length : 1;
}
