import { connectedGroups, groupBy, rounded, sum } from '../../base';
import type { Analysis, RequirementResult } from '../../evaluation';
import { ORDINARY_DBM, setsLevel } from '../../evaluation/level';
import { sharesWithMargin } from '../../evaluation/on-site/margin';
import { darkRooms } from '../../evaluation/on-site/rooms';
import { INTERFERED } from '../../evaluation/requirements';
import { distance } from '../../plan/geometry';
import type { Point } from '../../plan/plan';
import { hasNeighbours } from '../../plan/radios';
import { roomAt } from '../../plan/rooms';
import { ratesOf } from '../../wifi';
import type { Obstacle } from './attainable';
import type { Brief } from './brief';
import { demandsOf, isAbout, ofLoad, type Demand } from './demands';
import type { Gap, Hole, Placement } from './results';

/** Failing cells in squares of this side that touch are one hole. */
const SQUARE_M = 1.5;
const MOST_HOLES = 5;
/** The search's shares and the finished map's differ by less than this. */
const ROUNDING = 1e-3;
const INSTEAD = `so the design aims at −${-ORDINARY_DBM} dBm instead`;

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
  hopeless?: string,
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
    const reason = finding ? obstacleText(brief, finding) : reasonFor(brief, result, triedMore);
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
    .map(([{ floor, at, weight }]) => ({
      floor,
      at,
      areaM2: weight,
      room: roomAt(analysis.plan, { floor, at }),
    }))
    .sort((a, b) => b.areaM2 - a.areaM2);
}

function obstacleText({ plan }: Brief, { demand: { radio, leastDbm }, obstacle }: Finding): string {
  if (leastDbm === Infinity) {
    const topMbps = ratesOf(radio.standard, radio.widthMhz, plan.receiver.streams).at(-1)?.mbps ?? 0;
    return `The model's radio sends at most ${rounded(topMbps, 1)} Mb/s, ${INSTEAD}. Give it a wider channel, or ask for less.`;
  }
  switch (obstacle.kind) {
    case 'level': {
      const instead = leastDbm > ORDINARY_DBM ? `, ${INSTEAD}` : '';
      return `One access point gives that level to only about ${Math.round(obstacle.reachM2)} m²${instead}. Ask for less, or take a stronger model.`;
    }
    case 'reach':
      return `No place where an access point may hang reaches all of it: at most ${rounded(100 * obstacle.mostShare, 1)}%${plan.floors.length > 1 ? ' of one floor' : ''} can be served. Ask for less, exclude what needs no service, or allow a place nearer.`;
    case 'room':
      return 'The access points that it needs would hang too near each other. Ask for less, or take a stronger model.';
  }
}

function reasonFor(brief: Brief, result: RequirementResult, triedMore: boolean): string {
  if (result.users === 0) return 'It is about no users. Add a "users" line, or name another zone or band.';
  if (result.areaM2 === 0 && !result.users) return 'It is about no served area.';
  if (!demandsOf(brief).some((demand) => isAbout(demand, result)))
    return `The model "${brief.model.name}" has no radio at ${result.band}. Add one, or name another model.`;
  if (result.untuned) return 'A neighbour has no channel, so interference cannot be judged. Give it one.';
  if (ofLoad(result)) return triedMore ? capacityText(brief, result) : 'It takes more access points.';
  if (!INTERFERED.has(result.requirement.metric)) return 'It takes more access points.';
  return triedMore
    ? 'Interference is the cause, and more access points add to it. Allow more channels, use narrower ones, or ask for less.'
    : 'It takes more access points, or less interference.';
}

function capacityText({ plan, onlySpots }: Brief, { requirement }: RequirementResult): string {
  if (onlySpots)
    return 'The spots alone cannot carry it. Allow other places, try another width, or ask for less.';
  if (requirement.metric === 'users')
    return 'There is no free place near enough to take users off that radio. Allow more places, or more users on a radio.';
  const isGreedy = [...plan.users, ...plan.clients].some(({ demandMbps }) => demandMbps === undefined);
  if (requirement.metric === 'airtime' && isGreedy)
    return 'A device without a demand keeps its channel busy all the time. Give each a "demand".';
  const neighbours = hasNeighbours(plan) ? ", or with the neighbours'" : '';
  return `More access points do not help: they only take turns with each other${neighbours}, or one link cannot carry that much. Allow more channels, try another width, or ask for less.`;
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
      const place = { floor: cells.floor[middle], at: pointOf(middle) };
      return { ...place, areaM2, room: roomAt(plan, place) };
    });
}
