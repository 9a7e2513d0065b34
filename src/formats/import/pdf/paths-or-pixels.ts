import type { Control } from '../../../base/control';
import { Tally } from '../../../base/tally';
import { distance, distanceToSegment, edgesOf, pointAlong } from '../../../plan/geometry';
import type { Point, Structure } from '../../../plan/plan';
import { PieceIndex, straightPiece, unlessTooDense } from '../../../tracing/piece';
import { listed } from '../dxf/layers';
import { flagHint } from '../options';
import type { ImportOptions } from '../types';
import type { PathWalls } from './path-walls';
import type { PixelWalls } from './pixel-walls';

export interface Judgement {
  /** Whether the suggested layers hold the walls. */
  trusted: boolean;
  warnings: string[];
}

/** In place of the names of layers. */
export const PIXELS = 'pixels';
/** The sensitivity for what is surely a wall. */
const SURE = 0.25;
/** Layers named for walls are used if they hold this share of those, */
const NAMED_SHARE = 0.6;
/** and without a warning from this share. */
const FULL_SHARE = 0.85;
/** Other lines are used only if each reading holds this share of the other. */
const UNNAMED_SHARE = 0.93;
const SAMPLE_M = 0.25;
/** Two readings of one wall lie this close. */
const SAME_WALL_M = 0.35;

/** A layer named for walls may hold few of them, so the suggested layers are set against the walls that show. */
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
  return share < NAMED_SHARE
    ? { trusted: false, warnings: [`${holding}, so the pixels were used${flagHint(options, '--layers')}.`] }
    : {
        trusted: true,
        warnings: [
          `${holding}. If walls are missing, choose more layers, or none${flagHint(options, `--layers ${PIXELS}`)}.`,
        ],
      };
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
