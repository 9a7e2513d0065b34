// From chances to the middle lines of walls.
import { mean, sum, type Tally } from '../../base';
import { distance, isInside, lengthAlong, pointAlong, type Bounds } from '../../plan/geometry';
import { emptyGrid, type Grid } from './grid';
import type { Frame } from './ink';
import { fillHoles, groupsOf, removeBranches, skeletonOf, type Branch, type Sample } from './skeleton';

const LARGEST_HOLE_M2 = 0.08;
/** A branch that reaches less than this beyond the face of its wall is a bump on it. */
const LEAST_NIB_M = 0.15;
const LEAST_ALONE_M = 0.7;
/** A wall that stops this near another meets it. Up to `LONGEST_BRIDGE_M`, it does so where faint evidence goes on. */
const SHORT_OF_M = 0.25;
const LONGEST_BRIDGE_M = 1.5;

/** A group of walls shorter than this, apart from all others, must be certain. */
const SMALL_GROUP_M = 6;

/** As logarithms of the odds, at the usual sensitivity. From one end of its range to the other, they all move by `RANGE`. */
const FAINT = -1.6;
const LIKELY = -0.4;
const SURE = 0.6;
const CERTAIN = 2.1;
const RANGE = 5;

export function middlesOf(
  barrier: Grid,
  frame: Frame,
  sensitivity: number,
  crop: Bounds | undefined,
  leftOut: Tally,
): Set<Branch> {
  const [faint, likely, sure, certain] = [FAINT, LIKELY, SURE, CERTAIN].map(
    (logit) => 255 / (1 + Math.exp(RANGE * (sensitivity - 0.5) - logit)),
  );
  const { width, height, cells: chances } = barrier;
  const mask = emptyGrid(width, height);
  for (let y = 2; y < height - 2; y++) {
    for (let cell = y * width + 2; cell < (y + 1) * width - 2; cell++)
      if (chances[cell] > likely && (!crop || isInside(crop, frame.placeOf(cell)))) mask.cells[cell] = 1;
  }
  const trace = (): Set<Branch> => {
    fillHoles(mask, LARGEST_HOLE_M2 / frame.cellM ** 2);
    const copy = { ...mask, cells: mask.cells.slice() };
    const branches = skeletonOf(copy, (cell) => frame.placeOf(cell), frame.cellM);
    prune(branches, isBump);
    return branches;
  };
  const chanceOf = (samples: Sample[]): number => mean(samples.map(({ cell }) => chances[cell]));

  const bridges = [...trace()]
    .flatMap(looseEnds)
    .filter((samples) => chanceOf(samples) > sure)
    .flatMap((samples) => bridgeFrom(samples, mask, barrier, frame, faint));
  for (const cell of bridges) for (const step of [0, 1, -1, width, -width]) mask.cells[cell + step] = 1;
  const branches = trace();

  prune(branches, (branch) => looseEnds(branch).length > 0 && chanceOf(branch.samples) < sure);
  const marks = groupsOf(branches).filter((group) => {
    const lengthM = sum(group.map(({ samples }) => lengthAlong(samples)));
    const all = group.flatMap(({ samples }) => samples);
    const radiusM = all.reduce((most, sample) => Math.max(most, sample.radiusM), 0);
    return lengthM < LEAST_ALONE_M + radiusM || (lengthM < SMALL_GROUP_M && chanceOf(all) < certain);
  });
  removeBranches(branches, marks.flat());
  leftOut.add('small or faint mark(s) apart from the walls', marks.length);
  return branches;
}

/** The samples of a branch, in order towards each end of it that meets nothing. */
function looseEnds({ from, to, samples }: Branch): Sample[][] {
  return [
    ...(to.branches.length === 1 ? [samples] : []),
    ...(from.branches.length === 1 ? [samples.toReversed()] : []),
  ];
}

function isBump(branch: Branch): boolean {
  const [samples, otherWay] = looseEnds(branch);
  if (branch.from === branch.to) return lengthAlong(branch.samples) < 1;
  if (!samples || otherWay) return false;
  return lengthAlong(samples) + samples[samples.length - 1].radiusM < samples[0].radiusM * 1.5 + LEAST_NIB_M;
}

function prune(branches: Set<Branch>, unwanted: (branch: Branch) => boolean): void {
  for (let round = 0; round < 3; round++) removeBranches(branches, [...branches].filter(unwanted));
}

/** The cells that take a loose end straight on to the next wall, or none. */
function bridgeFrom(samples: Sample[], mask: Grid, barrier: Grid, frame: Frame, faint: number): number[] {
  const end = samples[samples.length - 1];
  const back = (metres: number): Sample =>
    samples[Math.max(0, samples.length - 1 - Math.round(metres / frame.cellM))];
  const [behind, near] = [back(0.9), back(0.1)];
  const baseM = distance(behind, near);
  if (baseM < 0.15) return [];
  const gap: number[] = [];
  for (let goneM = 0; goneM < LONGEST_BRIDGE_M + end.radiusM; goneM += frame.cellM) {
    const cell = frame.cellAt(pointAlong(behind, near, 1 + goneM / baseM), mask);
    if (!mask.cells[cell]) gap.push(cell);
    else if (gap.length > 0) {
      const seen = mean(gap.map((each) => barrier.cells[each])) > faint;
      return seen || gap.length * frame.cellM <= SHORT_OF_M ? gap : [];
    }
  }
  return [];
}
