import type { Footprint } from '../../plan/coverage';
import { asShare } from '../../evaluation/figures';
import { rankLevel } from '../../evaluation/on-site/outlook';
import { levelOver, meanOver, type Part } from '../../evaluation/parts';

/**
 * Parts of an area, in each of which a share must hear so many access points at some level. Candidates are
 * numbered from 0.
 */
export interface Goal {
  /** By cell. Over the requirement's area, they add up to 1. */
  weights: Float64Array;
  /** Of the cells that have a weight. */
  areaM2: number;
  /** Floors or rooms. No cell is in two. */
  parts: (Part & { share: number })[];
  leastDbm: number;
  /** By cell: the level of the best access point that is there already, then of the second if two are needed. */
  presentDbm: Float32Array[];
  /** By candidate. */
  footprints: Footprint[];
}

/** Which candidates to take. */
export interface Placing {
  goals: Goal[];
  /** By candidate: those that are too near it to be taken as well. */
  rivals: number[][];
  /** The candidates that are spots, and so have a cable. */
  preferred?: Set<number>;
}

/** Lists in two flat arrays: the list `i` is `items[starts[i]]` up to `items[starts[i + 1] - 1]`. */
interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

/** A goal as sets. Only the cells that count, and that still need something, are in any list. */
export interface SetSystem {
  weights: Float64Array;
  /** By cell: how many more access points it needs. */
  needs: Int16Array;
  /** By cell; -1 for none. */
  partOf: Int32Array;
  /** By part: the weight that has to be added. 0 or less where it is met. */
  shortfalls: Float64Array;
  /** By part: whether every cell must be served, so that their weights only guide a search. */
  isTotal: boolean[];
  /** The most that a cell can need. */
  rank: number;
  cellsOf: Lists;
  candidatesOf: Lists;
}

/** Sums of its multiples are exact, so a long search gathers no error. */
const GRAIN = 2 ** -46;
/** As in judging a requirement. */
const SLACK = 2 ** -30;

export function inGrains(weight: number): number {
  return Math.ceil(weight / GRAIN) * GRAIN;
}

/** With every level `marginDb` harder to reach. */
export function setSystemOf(goal: Goal, marginDb = 0): SetSystem {
  const leastDbm = Math.fround(goal.leastDbm + marginDb);
  const weights = goal.weights.map(inGrains);
  const needs = new Int16Array(weights.length);
  const shortfalls = Float64Array.from(goal.parts, ({ cells, share }) => {
    let [total, served] = [0, 0];
    for (const cell of cells) {
      for (const levels of goal.presentDbm) if (levels[cell] < leastDbm) needs[cell]++;
      total += weights[cell];
      if (needs[cell] === 0) served += weights[cell];
    }
    const shortfall = Math.floor(((share - SLACK) * total) / GRAIN) * GRAIN - served;
    if (shortfall <= 0) for (const cell of cells) needs[cell] = 0;
    return shortfall;
  });

  const starts = new Int32Array(goal.footprints.length + 1);
  const items = new Int32Array(goal.footprints.reduce((sum, { cells }) => sum + cells.length, 0));
  let end = 0;
  goal.footprints.forEach(({ cells, levelsDbm }, candidate) => {
    for (let at = 0; at < cells.length; at++)
      if (levelsDbm[at] >= leastDbm && needs[cells[at]] > 0) items[end++] = cells[at];
    starts[candidate + 1] = end;
  });
  const cellsOf = { starts, items: items.slice(0, end) };
  return {
    weights,
    needs,
    partOf: partsOfCells(goal),
    shortfalls,
    isTotal: goal.parts.map(({ share }) => share === 1),
    rank: goal.presentDbm.length,
    cellsOf,
    candidatesOf: transposed(cellsOf, weights.length),
  };
}

export function partsOfCells({ weights, parts }: Goal): Int32Array {
  const partOf = new Int32Array(weights.length).fill(-1);
  parts.forEach(({ cells }, part) => cells.forEach((cell) => (partOf[cell] = part)));
  return partOf;
}

/** What the parts lack together. */
export function lackOf({ shortfalls }: SetSystem): number {
  let total = 0;
  for (let part = 0; part < shortfalls.length; part++) if (shortfalls[part] > 0) total += shortfalls[part];
  return total;
}

function transposed({ starts, items }: Lists, count: number): Lists {
  const turned = { starts: new Int32Array(count + 1), items: new Int32Array(items.length) };
  for (let at = 0; at < items.length; at++) turned.starts[items[at] + 1]++;
  for (let item = 0; item < count; item++) turned.starts[item + 1] += turned.starts[item];
  const next = turned.starts.slice();
  for (let list = 0; list + 1 < starts.length; list++) {
    for (let at = starts[list]; at < starts[list + 1]; at++) turned.items[next[items[at]]++] = list;
  }
  return turned;
}

/** By cell: the level that decides the goal, with these candidates added. -Infinity where none is known. */
export function levelsWith({ presentDbm, footprints }: Goal, chosen: Iterable<number>): Float32Array {
  const ranks = presentDbm.map((levels) => levels.slice());
  for (const candidate of chosen) {
    const { cells, levelsDbm } = footprints[candidate];
    for (let at = 0; at < cells.length; at++) rankLevel(ranks, cells[at], levelsDbm[at]);
  }
  return ranks[ranks.length - 1];
}

/** How far levels could fall before the goal is missed; negative where it is. */
export function marginOf(goal: Goal, chosen: Iterable<number>): number {
  const levels = levelsWith(goal, chosen);
  const decisive = goal.parts.map((part) => levelOver(part, goal.weights, levels, part.share));
  return Math.min(...decisive) - Math.fround(goal.leastDbm);
}

export function leastMargin(goals: Goal[], chosen: number[]): number {
  return Math.min(...goals.map((goal) => marginOf(goal, chosen)));
}

/** By part: the share that is served. */
export function sharesWith(goal: Goal, chosen: Iterable<number>): number[] {
  const leastDbm = Math.fround(goal.leastDbm);
  const levels = levelsWith(goal, chosen);
  return goal.parts.map((part) =>
    asShare(meanOver(part, goal.weights, (cell) => Number(levels[cell] >= leastDbm))),
  );
}

/** A goal that is met by this much more is left out of a search, and only checked afterwards. */
const SAFE_DB = 2;

export function pressingGoals(goals: Goal[], chosen: number[], marginDb = 0): Goal[] {
  return goals.filter((goal) => marginOf(goal, chosen) < marginDb + SAFE_DB);
}
