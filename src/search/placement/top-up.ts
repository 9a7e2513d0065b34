import { partOf, sum } from '../../base';
import type { Analysis } from '../../evaluation';
import { asShares, floorParts } from '../../evaluation/parts';
import { INTERFERED } from '../../evaluation/requirements';
import { cellAt, type Coverage } from '../../plan/coverage';
import { ourAccessPoints } from '../../plan/radios';
import { Cover } from './cover';
import { isAbout, type Demand } from './demands';
import { equip, lackingIn, lackingM2, type EquipOptions, type Network } from './equip';
import type { Goal } from './goal';
import type { Site } from './site';

export const MOST_ROUNDS = 24;
/** Adding access points stops after so many rounds in a row that gain too little. */
export const PATIENCE = 3;
/** A round adds at most this share of the access points that there are. */
const MOST_GROWTH = 0.08;
/** Short of passing, an access point must mend this share of the mean area of one. */
const WORTHWHILE_SHARE = 0.15;
/** Against interference, a candidate scores once for each of these leads that it has over a cell's present server. */
const STRONGER_DB = [3, 9, 15];

export interface EquippedChoice {
  chosen: number[];
  network: Network;
}

export function equipped(site: Site, chosen: number[], options: EquipOptions): EquippedChoice {
  return { chosen, network: equip(site.brief, site.placesOf(chosen), options) };
}

/** Adds access points where the tuned network still fails some of `demands`, for as long as that is worth it. */
export function topUp(
  site: Site,
  demands: Demand[],
  start: EquippedChoice,
  options: EquipOptions,
): EquippedChoice {
  const lackingOf = ({ network }: EquippedChoice): number =>
    lackingIn(network, (result) => demands.some((demand) => isAbout(demand, result)));
  const { plan, coverage } = start.network.analysis;
  const present = Math.max(1, ourAccessPoints(plan).length);
  const meanM2 = sum(coverage.cells.areaM2) / present;
  const costOf = (state: EquippedChoice): number =>
    lackingOf(state) + WORTHWHILE_SHARE * meanM2 * state.chosen.length;
  const rivals = site.rivals();

  let [best, latest, stale] = [start, start, 0];
  for (let round = 0; round < MOST_ROUNDS && stale < PATIENCE && lackingOf(latest) > 0; round++) {
    if (options.control.cancelled()) break;
    const goals = STRONGER_DB.flatMap((strongerDb) =>
      mendingGoals(site, demands, latest.network.analysis, strongerDb),
    );
    const more = Math.ceil(Math.min(MOST_GROWTH * present, lackingOf(latest) / meanM2));
    const { chosen } = new Cover({ goals, rivals }, latest.chosen).fill(0, more);
    if (chosen.length === latest.chosen.length) break;
    const control = partOf(options.control, 1 - 0.8 ** round, 1 - 0.8 ** (round + 1));
    latest = equipped(site, chosen, { ...options, control });
    if (lackingOf(latest) === 0 || costOf(latest) < costOf(best)) [best, stale] = [latest, 0];
    else stale++;
  }
  return best;
}

/** For each demand that `analysis` fails: its failing cells, and the candidates that would serve them better. */
export function mendingGoals(
  site: Site,
  demands: Demand[],
  analysis: Analysis,
  strongerDb = STRONGER_DB[0],
): Goal[] {
  return analysis.verdicts().flatMap((result) => {
    const demand = demands.find((each) => isAbout(each, result));
    return demand && lackingM2(result) > 0 ? mendingGoal(site, demand, analysis, strongerDb) : [];
  });
}

function mendingGoal(site: Site, demand: Demand, analysis: Analysis, strongerDb: number): Goal {
  const { requirement, radio, leastDbm } = demand;
  const onSite = (field: Float32Array): Float32Array =>
    resampled(field, analysis.coverage, site.analysis.coverage);
  const failing = onSite(analysis.failingField(requirement, radio.band));
  const signal = onSite(analysis.band(radio.band).field('signal'));
  const helps = (level: number, cell: number): boolean =>
    failing[cell] === 1 &&
    level >= leastDbm &&
    (!(INTERFERED.has(requirement.metric) || requirement.metric === 'users') ||
      level >= signal[cell] + strongerDb);
  const footprints = site.footprintsOf(demand).map(({ cells: all, levelsDbm }) => {
    const cells = all.filter((cell, at) => helps(levelsDbm[at], cell));
    return { cells, levelsDbm: new Float32Array(cells.length) };
  });
  const { areaM2: cellM2 } = site.analysis.coverage.cells;
  const failingM2 = cellM2.map((areaM2, cell) => (failing[cell] === 1 ? areaM2 : 0));
  const weights = asShares(failingM2);
  return {
    weights,
    areaM2: sum(failingM2),
    parts: floorParts(site.analysis.coverage, weights).map((part) => ({ ...part, share: 1 })),
    leastDbm: 0,
    presentDbm: [new Float32Array(cellM2.length).fill(-Infinity)],
    footprints,
  };
}

/** A field on the cells of another coverage. The grids can differ, as they depend on where the access points are. */
export function resampled(field: Float32Array, from: Coverage, to: Coverage): Float32Array {
  const [before, after] = [from, to].map(({ floors }) => floors.flatMap(({ grids }) => grids));
  if (
    before.length === after.length &&
    before.every(({ cellOfPixel }, index) => cellOfPixel === after[index].cellOfPixel)
  )
    return field;
  const { floor, x, y, count } = to.cells;
  return Float32Array.from({ length: count }, (_, cell) => {
    const { grids, firstCell } = from.floors[floor[cell]];
    const found = cellAt(grids, { x: x[cell], y: y[cell] });
    return found < 0 ? NaN : field[firstCell + found];
  });
}
