// Reads along each line what it is made of, and where its doors and windows are.
import { mean, median } from '../../base';
import type { Structure } from '../../plan/plan';
import { structuresOf, toCentimetres, type Stretch } from '../chains';
import { BY_THICKNESS, MASONRY_FROM_M, settledMaterial, USUAL_MATERIAL } from '../wall-materials';
import type { Evidence } from './evidence';
import type { Frame } from './ink';
import { alongRuler, pointOn } from './rulers';
import type { Line, Link } from './straighten';

const KINDS = ['wall', 'door', 'window'] as const;
const NARROWEST_OPENING_M = 0.4;
/** In doubt it is a wall: a false opening promises signal that is not there. */
const WALL_BIAS = 1.5;
/** What a change costs, in metres of sure evidence against going on as before. */
const CHANGE_OF_KIND_M = 0.12;
const CHANGE_OF_MATERIAL_M = 0.8;
/** A material that changes this near a corner changes there. */
const AT_CORNER_M = 0.5;
const TOLERANCE_M = 0.02;

interface Run {
  state: number;
  start: number;
  end: number;
}

/** Viterbi's method: the states with the best total score, where each change of state costs `change`. */
function runsOf(scores: number[][], change: number): Run[] {
  let totals = scores[0].map(() => 0);
  const previous = scores.map((own) => {
    const best = totals.indexOf(Math.max(...totals));
    const from = totals.map((total, state) => (total >= totals[best] - change ? state : best));
    totals = from.map((before, state) => totals[before] - (before === state ? 0 : change) + own[state]);
    return from;
  });
  const runs: Run[] = [];
  let state = totals.indexOf(Math.max(...totals));
  for (let at = scores.length - 1; at >= 0; state = previous[at--][state]) {
    if (runs[0]?.state === state) runs[0].start = at;
    else runs.unshift({ state, start: at, end: at + 1 });
  }
  return runs;
}

function read(line: Line, evidence: Evidence, frame: Frame): Record<(typeof KINDS)[number], Stretch[]> {
  const [startM, endM] = [Math.min(...line.stops), Math.max(...line.stops)];
  const samples = line.edges
    .flatMap((edge) => edge.samples)
    .map((sample) => ({ ...sample, alongM: alongRuler(line, sample) }))
    .sort((a, b) => a.alongM - b.alongM);
  const chances = samples.map(({ cell }) => {
    const [door, window, masonry] = [evidence.door, evidence.window, evidence.masonry].map(
      ({ cells }) => cells[cell] / 255,
    );
    return { wall: Math.max(0, 1 - door - window), door, window, masonry };
  });
  const placeOf = (at: number): number => {
    if (at === 0 || at === samples.length) return at === 0 ? startM : endM;
    return Math.max(startM, Math.min(endM, (samples[at - 1].alongM + samples[at].alongM) / 2));
  };
  const between = ({ start, end }: Run, material: string, place = placeOf): Stretch =>
    toCentimetres({ from: pointOn(line, place(start)), to: pointOn(line, place(end)), material });
  const cornerNear = (at: number): number => {
    const awayM = (stopM: number): number => Math.abs(stopM - placeOf(at));
    const [nearestM] = line.stops.toSorted((a, b) => awayM(a) - awayM(b));
    return awayM(nearestM) <= AT_CORNER_M ? nearestM : placeOf(at);
  };

  const kinds = runsOf(
    chances.map((chance) => KINDS.map((kind) => chance[kind] * (kind === 'wall' ? WALL_BIAS : 1))),
    CHANGE_OF_KIND_M / frame.cellM,
  ).filter(({ start, end }) => placeOf(end) - placeOf(start) >= NARROWEST_OPENING_M);
  const openings = (kind: 'door' | 'window'): Stretch[] =>
    kinds.filter(({ state }) => KINDS[state] === kind).map((run) => between(run, USUAL_MATERIAL[kind]));

  const masonry = runsOf(
    chances.map(({ wall, masonry }) => [wall * (1 - masonry), wall * masonry]),
    CHANGE_OF_MATERIAL_M / frame.cellM,
  );
  const wall = masonry.map((run) => {
    // Thin walls are found thicker than they are, so only the network can tell them.
    const foundM = 2 * median(samples.slice(run.start, run.end).map(({ radiusM }) => radiusM));
    const thicknessM = run.state === 1 ? Math.max(MASONRY_FROM_M, foundM) : 0;
    return between(run, settledMaterial({ material: BY_THICKNESS, thicknessM }), cornerNear);
  });
  return { wall, door: openings('door'), window: openings('window') };
}

/** Walls run on through their doors and windows, which replace them there. */
export function statementsFor(
  { lines, links }: { lines: Line[]; links: Link[] },
  evidence: Evidence,
  frame: Frame,
): Structure[] {
  const found = new Map(lines.map((line) => [line, read(line, evidence, frame)]));
  const steps = links.map(({ line, from, to }) => {
    const walls = found.get(line)?.wall ?? [];
    const atStart = alongRuler(line, from) < mean(line.stops);
    return toCentimetres({ from, to, material: walls[atStart ? 0 : walls.length - 1].material });
  });
  return KINDS.flatMap((kind) => {
    const stretches = [...found.values()].flatMap((each) => each[kind]);
    return kind === 'wall'
      ? structuresOf(kind, [...stretches, ...steps], TOLERANCE_M)
      : structuresOf(kind, stretches);
  });
}
