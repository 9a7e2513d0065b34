import { METRES_PER, sum, type LengthUnit } from '../../../base';
import { distance, pointAlong } from '../../../plan/geometry';
import { extentOf } from '../../../tracing/boxes';
import { DOOR_WIDTHS_M, swingTips } from '../../../tracing/door-swings';
import type { DrawnLine } from '../../../tracing/drawn-lines';
import { across, along, lengthOf, sineBetween, straightPiece, type Piece } from '../../../tracing/piece';
import type { DrawingInspection, ImportOptions, UnitChoice } from '../types';
import { sizeText } from '../wording';

/** What a drawing shows of things whose real size is known, in its own units. */
interface Clues {
  /** Of the bulk of it, without strays. */
  size: number;
  doorWidth?: number;
  /** From a line to its nearest parallel: a wall's thickness, or a room's width where walls are single lines. */
  lineSpacing?: number;
}

const USUAL_UNITS: LengthUnit[] = ['m', 'cm', 'mm', 'in', 'ft'];
const SMALLEST_BUILDING_M = 2;
const LARGEST_BUILDING_M = 1000;
/** How much worse than the best the header's units may fit before that is worth a warning. */
const DOUBTFUL_MISFIT = 7;
const SAMPLED_LINES = 21;
const LONGEST_LINES = 400;
export const UNIT_NAMES: Record<LengthUnit, string> = {
  mm: 'millimetres',
  cm: 'centimetres',
  dm: 'decimetres',
  m: 'metres',
  km: 'kilometres',
  in: 'inches',
  ft: 'feet',
  yd: 'yards',
};

export type UnitsVerdict = Pick<DrawingInspection, 'units' | 'unitChoices' | 'unitsWarning'>;

/** The units asked for; or the header's, unless they make no building and others do. */
export function judgeUnits(
  lines: DrawnLine[],
  header?: LengthUnit,
  options: ImportOptions = {},
): UnitsVerdict {
  const asked = options.units;
  const clues = cluesOf(lines);
  const { minX, minY, maxX, maxY } = extentOf(lines);
  const choiceOf = (units: LengthUnit): UnitChoice => ({
    units,
    widthM: (maxX - minX) * METRES_PER[units],
    depthM: (maxY - minY) * METRES_PER[units],
    plausible: isPlausible(clues, METRES_PER[units]),
  });
  const misfit = ({ units }: UnitChoice): number => misfitOf(clues, METRES_PER[units]);
  const ranked = [...new Set([...USUAL_UNITS, header ?? 'm', asked ?? 'm'])]
    .map(choiceOf)
    .sort((a, b) => Number(b.plausible) - Number(a.plausible) || misfit(a) - misfit(b));
  const best = ranked[0];
  const stated = header && choiceOf(header);
  const usual = stated && (stated.plausible || !best.plausible) ? stated : best;
  const used = asked ? choiceOf(asked) : usual;
  const gives = ({ units, widthM, depthM }: UnitChoice): string =>
    `${UNIT_NAMES[units]}, which give ${sizeText([widthM, depthM], options.planUnits)}`;

  let unitsWarning: string | undefined;
  if (!asked && !stated) unitsWarning = `The header names no units. It was read in ${gives(used)}.`;
  else if (!asked && stated && used !== stated) {
    unitsWarning = `The header says ${gives(stated)}: that is implausible. It was read in ${gives(used)}.`;
  } else if (!used.plausible || (!asked && misfit(used) > misfit(best) + DOUBTFUL_MISFIT)) {
    const likelier = best.plausible ? ` Likelier are ${gives(best)}.` : '';
    unitsWarning = `It was read in ${gives(used)}: that is implausible for this drawing.${likelier}`;
  }
  const unitChoices = ranked.sort(
    (a, b) => Number(b.units === usual.units) - Number(a.units === usual.units),
  );
  return { units: used.units, unitChoices, unitsWarning };
}

function isPlausible({ size, doorWidth }: Clues, metres: number): boolean {
  const doors =
    !doorWidth || (doorWidth * metres >= DOOR_WIDTHS_M[0] && doorWidth * metres <= DOOR_WIDTHS_M[1]);
  return doors && size * metres >= SMALLEST_BUILDING_M && size * metres <= LARGEST_BUILDING_M;
}

/** The sum of squared deviations from usual sizes, each on a logarithmic scale and in units of its spread. */
function misfitOf({ size, doorWidth, lineSpacing }: Clues, metres: number): number {
  const off = (value: number | undefined, usualM: number, spread: number): number =>
    value ? (Math.log((value * metres) / usualM) / spread) ** 2 : 0;
  const spacing = Math.min(off(lineSpacing, 0.18, 0.7), off(lineSpacing, 3.5, 0.8) + 1);
  return off(size, 22, 1.1) + off(doorWidth, 0.85, 0.3) + spacing;
}

function quantile(values: number[], share: number): number | undefined {
  return Float64Array.from(values).sort()[Math.round((values.length - 1) * share)];
}

function cluesOf(lines: DrawnLine[]): Clues {
  const walls = lines.filter(({ kind }) => kind === 'wall');
  const longest = longestEdges(walls.length > 0 ? walls : lines);
  const size = Math.max(bulkSpan(longest, 'x'), bulkSpan(longest, 'y'));
  const doorWidths = lines.flatMap(({ points, centre, kind }) => {
    const tips = kind === 'door' && centre && swingTips(points, centre);
    return tips && distance(...tips) > distance(centre, tips[0]) ? [distance(centre, tips[0])] : [];
  });
  // Handles and hinges are arcs too.
  const leaves = doorWidths.filter((width) => width > size / 1000);
  return {
    size,
    doorWidth: leaves.length > 1 ? quantile(leaves, 0.75) : undefined,
    lineSpacing: lineSpacing(longest, size),
  };
}

/** Longest first. Only those long enough to be among them are sorted. */
function longestEdges(lines: DrawnLine[]): Piece[] {
  let edges: Piece[] = [];
  let least = 0;
  const best = (): Piece[] => edges.sort((a, b) => b.runM - a.runM).slice(0, LONGEST_LINES);
  for (const { points } of lines) {
    for (let at = 1; at < points.length; at++) {
      if (distance(points[at - 1], points[at]) > least) edges.push(straightPiece(points[at - 1], points[at]));
      if (edges.length < 4 * LONGEST_LINES) continue;
      edges = best();
      least = edges[LONGEST_LINES - 1].runM;
    }
  }
  return best();
}

/** Between the ends of the lines, without the outermost 4% of their length on each side. */
function bulkSpan(lines: Piece[], axis: 'x' | 'y'): number {
  const ends = lines
    .flatMap(({ from, to, runM }) => [from, to].map((end) => ({ at: end[axis], runM })))
    .sort((a, b) => a.at - b.at);
  const total = sum(ends.map(({ runM }) => runM));
  const [low, high] = [0.04, 0.96].map((share) => {
    let passed = 0;
    return ends.find(({ runM }) => (passed += runM) >= share * total)?.at ?? 0;
  });
  return high - low;
}

function lineSpacing(longest: Piece[], size: number): number | undefined {
  const spacings = longest.slice(0, SAMPLED_LINES).map((line) =>
    longest.reduce((least, other) => {
      const middle = pointAlong(other.from, other.to, 0.5);
      const apart = Math.abs(across(line, middle));
      if (!(apart < least && apart > size / 5000)) return least;
      const beside = along(line, middle) > 0 && along(line, middle) < lengthOf(line);
      return beside && sineBetween(line, other) < 0.02 ? apart : least;
    }, Infinity),
  );
  return quantile(spacings.filter(Number.isFinite), 0.5);
}
