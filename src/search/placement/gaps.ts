import { connectedGroups, groupBy, sum } from '../../base';
import type { Analysis, RequirementResult } from '../../evaluation';
import { ORDINARY_DBM, setsLevel } from '../../evaluation/level';
import { sharesWithMargin } from '../../evaluation/on-site/outlook';
import { darkRooms } from '../../evaluation/on-site/rooms';
import { INTERFERED } from '../../evaluation/requirements';
import { distance } from '../../plan/geometry';
import type { Location, Plan, Point } from '../../plan/plan';
import { roomAt } from '../../plan/rooms';
import { ratesOf } from '../../wifi';
import type { Obstacle } from './aims';
import type { Brief } from './brief';
import { demandsOf, isAbout, ofLoad, type Demand } from './demands';
import type { Gap, GapReason, Hole, HopelessDemand, Placement } from './results';

/** Failing cells in squares of this side that touch are one hole. */
const SQUARE_M = 1.5;
const MOST_HOLES = 5;
/** The search's shares and the finished map's differ by less than this. */
const ROUNDING = 1e-3;

/** What a search has learnt about a demand that it cannot meet. */
export interface Finding {
  demand: Demand;
  obstacle: Obstacle;
  /** By cell of the designed plan: 1 where no candidate would do. */
  unreachable: Float32Array;
}

/**
 * `triedMore`: whether further access points were tried, and did not help. `hopeless`: why the users were not
 * designed for.
 */
export function gapsOf(
  brief: Brief,
  analysis: Analysis,
  findings: Finding[],
  triedMore: boolean,
  hopeless?: HopelessDemand,
): Gap[] {
  return analysis.verdicts().flatMap((result, index) => {
    if (result.passed) return [];
    if (hopeless && ofLoad(result)) return { requirement: index, reason: hopeless, holes: [] };
    const finding = findings.find(({ demand }) => isAbout(demand, result));
    const band = result.band ?? analysis.bands.at(0);
    const failing = band ? analysis.failingField(result.requirement, band) : new Float32Array();
    const shown =
      finding?.obstacle.kind === 'reach'
        ? failing.map((fails, cell) => fails * finding.unreachable[cell])
        : failing;
    const reason = finding ? reasonOfFinding(brief, finding) : reasonOfResult(brief, result, triedMore);
    return { requirement: index, reason, holes: holesOf(analysis, shown) };
  });
}

/** The requirements on levels that pass, but not with the margin. */
export function thinOf({ marginDb }: Brief, analysis: Analysis): Placement['thin'] {
  return analysis.verdicts().flatMap(({ requirement, band, passed }, index) => {
    if (!band || !passed || !setsLevel(requirement) || marginDb === 0) return [];
    const share = Math.min(...sharesWithMargin(analysis, requirement, band, marginDb));
    return share < requirement.share - ROUNDING ? { requirement: index, share } : [];
  });
}

/** The rooms that are mostly dark within a requirement that passes. Largest first. */
export function darkOf(analysis: Analysis): Hole[] {
  const rooms = analysis
    .verdicts()
    .flatMap(({ requirement, band, passed }) =>
      band && passed && setsLevel(requirement) ? darkRooms(analysis, requirement, band) : [],
    );
  return [...groupBy(rooms, ({ cells }) => cells[0]).values()]
    .map(([{ floor, at, weight }]) => holeAt(analysis.plan, { floor, at }, weight))
    .sort((a, b) => b.areaM2 - a.areaM2);
}

function reasonOfFinding({ plan }: Brief, { demand: { radio, leastDbm }, obstacle }: Finding): GapReason {
  if (leastDbm === Infinity) {
    const topMbps = ratesOf(radio.standard, radio.widthMhz, plan.receiver.streams).at(-1)?.mbps ?? 0;
    return { kind: 'rate-too-high', topMbps, insteadDbm: ORDINARY_DBM };
  }
  if (obstacle.kind === 'room') return { kind: 'too-near' };
  if (obstacle.kind === 'reach') return { kind: 'out-of-reach', mostShare: obstacle.mostShare };
  const insteadDbm = leastDbm > ORDINARY_DBM ? ORDINARY_DBM : undefined;
  return { kind: 'level-too-high', reachM2: obstacle.reachM2, insteadDbm };
}

function reasonOfResult(brief: Brief, result: RequirementResult, triedMore: boolean): GapReason {
  const { plan, model, onlySpots } = brief;
  const { metric } = result.requirement;
  if (result.users === 0) return { kind: 'no-users' };
  if (result.areaM2 === 0 && !result.users) return { kind: 'no-area' };
  if (!demandsOf(brief).some((demand) => isAbout(demand, result)))
    return { kind: 'no-radio', model: model.name, band: result.band };
  if (result.untuned) return { kind: 'untuned-neighbour' };
  if (!ofLoad(result) && INTERFERED.has(metric))
    return { kind: triedMore ? 'interference' : 'too-few-or-interference' };
  if (!ofLoad(result) || !triedMore) return { kind: 'too-few' };
  if (onlySpots) return { kind: 'too-few-spots' };
  if (metric === 'users') return { kind: 'no-free-place' };
  const isGreedy = [...plan.users, ...plan.clients].some(({ demandMbps }) => demandMbps === undefined);
  return { kind: metric === 'airtime' && isGreedy ? 'no-demand' : 'taking-turns' };
}

function holesOf({ plan, coverage: { cells } }: Analysis, failing: Float32Array): Gap['holes'] {
  const pointOf = (cell: number): Point => ({ x: cells.x[cell], y: cells.y[cell] });
  const keyOf = (cell: number, east = 0, north = 0): string =>
    [
      cells.floor[cell],
      Math.floor(cells.x[cell] / SQUARE_M) + east,
      Math.floor(cells.y[cell] / SQUARE_M) + north,
    ].join();
  const squares = groupBy(
    [...failing.keys()].filter((cell) => failing[cell] === 1),
    (cell) => keyOf(cell),
  );
  const around = (key: string): string[] => {
    const [cell] = squares.get(key) ?? [];
    return [keyOf(cell, 1), keyOf(cell, -1), keyOf(cell, 0, 1), keyOf(cell, 0, -1)];
  };
  return connectedGroups(squares.keys(), around)
    .map((keys) => keys.flatMap((key) => squares.get(key) ?? []))
    .map((members) => ({ members, areaM2: sum(members.map((cell) => cells.areaM2[cell])) }))
    .sort((a, b) => b.areaM2 - a.areaM2)
    .slice(0, MOST_HOLES)
    .map(({ members, areaM2 }) => {
      const [x, y] = [cells.x, cells.y].map(
        (axis) => sum(members.map((cell) => axis[cell] * cells.areaM2[cell])) / areaM2,
      );
      const offM = (cell: number): number => distance(pointOf(cell), { x, y });
      const middle = members.reduce((nearest, cell) => (offM(cell) < offM(nearest) ? cell : nearest));
      return holeAt(plan, { floor: cells.floor[middle], at: pointOf(middle) }, areaM2);
    });
}

function holeAt(plan: Plan, place: Location, areaM2: number): Hole {
  return { ...place, areaM2, room: roomAt(plan, place) };
}
