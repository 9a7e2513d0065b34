// Where one floor stands on another: the shift that lays most of its walls on the walls below.
import { centreOf, distance, longerSide, nearestOnSegment } from '../../plan/geometry';
import type { Point, Structure } from '../../plan/plan';
import { extentOf } from '../boxes';
import { roundedPoint } from '../chains';
import { areParallel, lengthOfAll, LineIndex, linesOf, samplesOf, type Line, type Sample } from './lines';

export interface Alignment {
  shift: Point;
  /** Of the upper floor's walls, or of the lower's if that is more. */
  share: number;
  /** Another shift does about as well. */
  ambiguous: boolean;
}

const ON_WALL_M = 0.2;
const PROBES = 400;
const MOST_SAMPLES = 20_000;
const CELLS_ACROSS = 600;
const CANDIDATES = 12;
const AS_WELL = 0.97;
const AS_DRAWN = { x: 0, y: 0 };

/** Floors are shifted, and never turned. */
export function alignment(upper: Structure[], lower: Structure[]): Alignment {
  const [above, below] = [upper, lower].map((each) => new LineIndex(linesOf(each)));
  const probes = probesOf(above.lines);
  const rangeM = longerSide(extentOf(upper)) + longerSide(extentOf(lower));
  const cellM = Math.max(ON_WALL_M, rangeM / CELLS_ACROSS);
  const [from, to] = [upper, lower].map((each) => centreOf(extentOf(each)));
  const centred = { x: to.x - from.x, y: to.y - from.y };
  const fits = [centred, AS_DRAWN, ...likelyShifts(probes, below.lines, centred, rangeM, cellM)]
    .map((start) => refined(probes, below, start, cellM))
    .map((shift) => ({ shift, share: shareOn(probes, below, shift) }))
    .sort((a, b) => b.share - a.share);
  // Sheets of one set often share their origin.
  const rivals = fits.filter(({ share }) => share > 0 && share >= AS_WELL * fits[0].share);
  const { shift, share } = rivals.find((fit) => distance(fit.shift, AS_DRAWN) <= ON_WALL_M) ?? fits[0];
  const back = { x: -shift.x, y: -shift.y };
  return {
    shift,
    share: Math.max(share, shareOn(probesOf(below.lines), above, back)),
    ambiguous: rivals.some((fit) => distance(fit.shift, shift) > 1),
  };
}

/** Evenly spread, so that each stands for the same length. */
function probesOf(lines: Line[]): Sample[] {
  const stepM = Math.max(0.5, lengthOfAll(lines) / PROBES);
  let walkedM = 0;
  return samplesOf(lines, stepM / 2).filter(
    ({ lengthM }) => Math.floor(walkedM / stepM) < Math.floor((walkedM += lengthM) / stepM),
  );
}

/** Each probe votes for the shifts that would lay it on a parallel wall. */
function likelyShifts(
  probes: Sample[],
  lines: Line[],
  centred: Point,
  rangeM: number,
  cellM: number,
): Point[] {
  const stepM = Math.max(cellM, lengthOfAll(lines) / MOST_SAMPLES);
  const targets = lines.map((line) => ({ line, samples: samplesOf([line], stepM) }));
  const side = Math.ceil(rangeM / cellM) + 4;
  const origin = { x: centred.x - (side / 2) * cellM, y: centred.y - (side / 2) * cellM };
  const votes = new Uint16Array(side * side);
  const lastVoter = new Int16Array(side * side).fill(-1);
  probes.forEach((probe, voter) => {
    for (const { line, samples } of targets) {
      if (!areParallel(line, probe.line)) continue;
      for (const { at } of samples) {
        const column = Math.floor((at.x - probe.at.x - origin.x) / cellM);
        const corner = Math.floor((at.y - probe.at.y - origin.y) / cellM) * side + column;
        for (const cell of [corner, corner + 1, corner + side, corner + side + 1]) {
          if (lastVoter[cell] !== voter) votes[cell]++;
          lastVoter[cell] = voter;
        }
      }
    }
  });
  return Array.from({ length: CANDIDATES }, () => {
    let peak = 0;
    for (let cell = 0; cell < votes.length; cell++) if (votes[cell] > votes[peak]) peak = cell;
    for (let row = -2; row <= 2; row++)
      votes.fill(0, Math.max(0, peak + row * side - 2), Math.max(0, peak + row * side + 3));
    return { x: origin.x + (peak % side) * cellM, y: origin.y + Math.floor(peak / side) * cellM };
  });
}

/** Pulls each probe towards its nearest parallel wall, within a reach that shrinks. */
function refined(probes: Sample[], below: LineIndex, start: Point, cellM: number): Point {
  const shift = { ...start };
  for (let round = 0, reachM = 1.5 * cellM; round < 10; round++, reachM = Math.max(0.05, 0.72 * reachM)) {
    const pull = { x: 0, y: 0, acrossX: 0, acrossY: 0 };
    for (const probe of probes) {
      const at = { x: probe.at.x + shift.x, y: probe.at.y + shift.y };
      const wall = below.nearest(at, reachM, (line) => areParallel(line, probe.line));
      if (!wall) continue;
      const onWall = nearestOnSegment(wall.from, wall.to, at);
      const upright = ((wall.to.y - wall.from.y) / distance(wall.from, wall.to)) ** 2;
      pull.x += onWall.x - at.x;
      pull.y += onWall.y - at.y;
      pull.acrossX += upright;
      pull.acrossY += 1 - upright;
    }
    shift.x += pull.x / Math.max(1, pull.acrossX);
    shift.y += pull.y / Math.max(1, pull.acrossY);
  }
  return roundedPoint(shift, 2);
}

function shareOn(probes: Sample[], below: LineIndex, shift: Point): number {
  const onWalls = probes.filter(({ at, line }) =>
    below.nearest({ x: at.x + shift.x, y: at.y + shift.y }, ON_WALL_M, (other) => areParallel(other, line)),
  );
  return onWalls.length / Math.max(1, probes.length);
}
