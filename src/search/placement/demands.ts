import { sum } from '../../base';
import type { Analysis } from '../../evaluation';
import { levelFor } from '../../evaluation/level';
import { devicesOf } from '../../evaluation/load/crowd';
import { marginIn, spareOf } from '../../evaluation/on-site/outlook';
import { LIT_SHARE, roomsToLight } from '../../evaluation/on-site/rooms';
import { asShares, floorParts } from '../../evaluation/parts';
import { weightsIn } from '../../evaluation/zones';
import { peakGainDbi } from '../../plan/antennas';
import type { Footprint } from '../../plan/coverage';
import { LOAD_METRICS } from '../../plan/defaults';
import type { Location, Radio, Requirement, UserGroup } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import type { Brief } from './brief';
import type { Goal } from './goal';

/** Signal is followed this far under the lowest level asked for. Fainter links add next to nothing on site. */
export const DEPTH_DB = 10;

/** One requirement in one band in which the model has a radio. */
export interface Demand {
  requirement: Requirement;
  /** The model's strongest in the band. */
  radio: Radio;
  /** See `levelFor`. */
  leastDbm: number;
}

export function demandsOf({ plan, model }: Brief): Demand[] {
  const eirpOf = (radio: Radio): number => radio.powerDbm + peakGainDbi(plan, radio.antenna);
  const strongestFirst = model.radios.filter(({ off }) => !off).sort((a, b) => eirpOf(b) - eirpOf(a));
  return plan.requirements.flatMap((requirement) =>
    BANDS.flatMap((band) => {
      const radio = strongestFirst.find((each) => each.band === band && band === (requirement.band ?? band));
      return radio ? { requirement, radio, leastDbm: levelFor(plan, requirement, radio) } : [];
    }),
  );
}

/** The model's bands in which users will be. Each device is taken to use the highest that it can. */
export function bandsOfUsers(brief: Brief): Band[] {
  const { users, clients } = brief.plan;
  return [
    ...users.flatMap((group) => [...sharesByBand(brief, group).keys()]),
    ...clients.map(({ band }) => band),
  ];
}

/** The share of a group's devices that each band of the model gets. */
export function sharesByBand({ model }: Brief, group: UserGroup): Map<Band, number> {
  const offered = BANDS.filter((band) => model.radios.some((radio) => radio.band === band && !radio.off));
  return new Map(
    devicesOf(group, offered).flatMap(({ count, bands }) =>
      bands.slice(-1).map((band) => [band, count / group.count] as const),
    ),
  );
}

export function ofLoad({ requirement }: Pick<Demand, 'requirement'>): boolean {
  return LOAD_METRICS.includes(requirement.metric);
}

export function isAbout(
  { requirement, radio }: Demand,
  result: { requirement: Requirement; band?: Band },
): boolean {
  return requirement === result.requirement && radio.band === (result.band ?? radio.band);
}

/** `analysis` is of the access points that are there already. */
export function goalOf(demand: Demand, analysis: Analysis, footprints: Footprint[]): Goal {
  const { coverage } = analysis;
  const { requirement, radio, leastDbm } = demand;
  const weights = asShares(weightsIn(analysis.band(radio.band), requirement.zone));
  return {
    weights,
    areaM2: sum(coverage.cells.areaM2.filter((_, cell) => weights[cell] > 0)),
    parts: floorParts(coverage, weights).map((part) => ({ ...part, share: requirement.share })),
    leastDbm,
    presentDbm: presentLevels(demand, analysis),
    footprints,
  };
}

/** The goal that no room within `goal` is mostly dark. */
export function roomsGoalOf({ requirement }: Demand, goal: Goal, { plan, coverage }: Analysis): Goal {
  const share = Math.min(LIT_SHARE, requirement.share);
  const rooms = roomsToLight(plan, coverage, goal.weights);
  return {
    ...goal,
    weights: coverage.cells.areaM2.map((areaM2) => areaM2 / goal.areaM2),
    parts: rooms.map((room) => ({ ...room, weight: room.weight / goal.areaM2, share })),
    presentDbm: goal.presentDbm.slice(0, 1),
  };
}

/** The same goal with the margin taken off every link. `places` are those of its candidates. */
export function guardedGoalOf(
  { requirement, radio, leastDbm }: Demand,
  goal: Goal,
  analysis: Analysis,
  places: Location[],
  flatDb?: number,
): Goal {
  const marginDb = marginIn(analysis.plan, analysis.coverage, radio.band, flatDb);
  const spareDb = spareOf(analysis.band(radio.band).downlink, requirement, marginDb, DEPTH_DB);
  return {
    ...goal,
    presentDbm: goal.presentDbm.map((levels, rank) =>
      levels.map((level, cell) => Math.min(level, leastDbm + spareDb[rank][cell])),
    ),
    footprints: goal.footprints.map(({ cells, levelsDbm }, candidate) => ({
      cells,
      levelsDbm: levelsDbm.map((level, at) => level - marginDb(places[candidate], cells[at])),
    })),
  };
}

function presentLevels(
  { requirement: { metric, threshold }, radio, leastDbm }: Demand,
  analysis: Analysis,
): Float32Array[] {
  const band = analysis.band(radio.band);
  const signal = band.field('signal');
  if (metric === 'second-signal') return [signal, band.field('second-signal')];
  if (metric === 'signal' || !Number.isFinite(leastDbm)) return [signal];
  // A radio of another width or standard needs another level, so its own verdict counts.
  const reached = band.field(metric === 'rate' ? 'theoretical-rate' : 'snr');
  const judged = (level: number, cell: number): number =>
    reached[cell] >= Math.fround(threshold) ? Math.max(level, leastDbm) : Math.min(level, leastDbm - 0.01);
  return [signal.map(judged)];
}
