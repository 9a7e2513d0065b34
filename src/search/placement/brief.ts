import { groupBy, InputError, UsageError } from '../../base';
import { levelFor, ORDINARY_DBM, ORDINARY_SHARE, setsLevel } from '../../evaluation/level';
import { DEFAULTS, plainRadio } from '../../plan/defaults';
import type { AccessPoint, Model, Plan, Radio, Requirement } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import {
  hasNeighbours,
  hasUsers,
  modelNamed,
  ourAccessPoints,
  ourRadios,
  servedBands,
} from '../../plan/radios';
import { channelChoices, standardIn, widthsOf } from '../../wifi';
import type { DesignOptions, Placement } from './results';

const ORDINARY_NAME = 'ceiling';
/** About what a phone sends, and less at 2.4 GHz, which carries further. */
const ORDINARY_POWER_DBM = { '2.4GHz': 11, '5GHz': 14, '6GHz': 14 };

/** What is to be designed. */
export interface Brief extends Pick<DesignOptions, 'onlySpots'> {
  /** With what was assumed, and without what was removed. */
  plan: Plan;
  model: Model;
  assumed: Placement['change']['assumed'];
  removed: AccessPoint[];
  /** The same on every link. Absent: the usual one. */
  marginDb?: number;
}

export function briefOf(written: Plan, options: DesignOptions): Brief {
  const { model: asked, replace, without = [], margin: marginDb, onlySpots } = options;
  if (onlySpots && written.spots.length === 0)
    throw new InputError(
      'The plan has no spot to choose from. Mark each cable with a line such as "spot drop-1 at (10, 4)".',
    );
  const removed = ourAccessPoints(written).filter(
    ({ name, radios }) => without.includes(name) || (replace && !radios.some(({ locked }) => locked)),
  );
  const kept = { ...written, accessPoints: written.accessPoints.filter((each) => !removed.includes(each)) };
  const stated = chosenModel(written, asked);
  const model = stated ?? ordinaryModel(written, servedBands(kept));
  const bands = model.radios.flatMap(({ band, off }) => (off ? [] : band));
  if (bands.length === 0)
    throw new InputError(`Every radio of the model "${model.name}" is off. Switch one on.`, {
      line: model.line,
    });

  const states = (...metrics: Requirement['metric'][]): boolean =>
    written.requirements.some(({ metric }) => metrics.includes(metric));
  const requirements = [
    !written.requirements.some(setsLevel) && ordinaryRequirement(bands),
    !states('throughput', 'airtime') && ordinaryCapacity(written),
    !states('users') &&
      hasUsers(written) && { metric: 'users' as const, threshold: DEFAULTS.mostUsers, share: 1, line: -1 },
  ].flatMap((requirement) => requirement || []);
  const plan = {
    ...kept,
    models: stated ? kept.models : [model],
    requirements: [...kept.requirements, ...requirements],
  };
  return {
    plan,
    model,
    assumed: { model: stated ? undefined : model, requirements },
    removed,
    marginDb,
    onlySpots,
  };
}

function chosenModel(plan: Plan, asked?: string): Model | undefined {
  if (asked === undefined) {
    const used = ourAccessPoints(plan).flatMap(({ model }) => model ?? []);
    return modelNamed(plan, commonest(used, String)) ?? plan.models.at(0);
  }
  const model = modelNamed(plan, asked);
  if (model || (plan.models.length === 0 && asked === ORDINARY_NAME)) return model;
  const names = plan.models.map(({ name }) => `"${name}"`).join(' or ');
  throw new UsageError(
    `The plan has no model "${asked}". ${names ? `Name ${names}.` : 'Declare it on a line that starts with "model".'}`,
  );
}

/** Dual band, with radios like those that the plan has. `served` are the bands of those that stay. */
function ordinaryModel(plan: Plan, served: Band[]): Model {
  // A requirement that names no band holds in each one served, so a new band would have to be designed in full.
  const keepsBands = served.length > 0 && plan.requirements.some(({ band }) => !band);
  const radios = BANDS.flatMap((band): Radio[] => {
    const isRequired = [...plan.requirements, ...plan.users].some((each) => each.band === band);
    if (!served.includes(band) && !isRequired && (keepsBands || band === '6GHz')) return [];
    const plain = {
      ...plainRadio(band, standardIn(band, plan.standard)),
      powerDbm: ORDINARY_POWER_DBM[band],
    };
    const kindOf = ({ standard, widthMhz, powerDbm }: Radio): string => [standard, widthMhz, powerDbm].join();
    const { standard, widthMhz, powerDbm } = commonest(ourRadios(plan, band), kindOf) ?? plain;
    const radio = { ...plain, standard, widthMhz, powerDbm };
    return channelChoices(plan, radio).length > 0 ? [wideEnough(plan, radio)] : [];
  });
  if (radios.length === 0)
    throw new InputError('No channel is left in the bands to design for. Check "region" and "channels".');
  return { name: ORDINARY_NAME, line: -1, heightM: DEFAULTS.accessPointHeightM, radios };
}

/** The narrowest that carries the required rates at an ordinary level, or else at the lowest level. */
function wideEnough(plan: Plan, radio: Radio): Radio {
  const rates = plan.requirements.filter(
    ({ metric, band = radio.band }) => metric === 'rate' && band === radio.band,
  );
  const levelOf = (each: Radio): number =>
    Math.max(ORDINARY_DBM, ...rates.map((rate) => levelFor(plan, rate, each)));
  return widthsOf(radio.band, radio.standard)
    .map((widthMhz) => ({ ...radio, widthMhz }))
    .filter(
      (wider) =>
        wider.widthMhz > radio.widthMhz && radio.band !== '2.4GHz' && channelChoices(plan, wider).length > 0,
    )
    .reduce((best, wider) => (levelOf(wider) < levelOf(best) ? wider : best), radio);
}

function ordinaryRequirement(bands: Band[]): Requirement {
  const band = bands.includes('5GHz') ? '5GHz' : bands[0];
  return { metric: 'signal', threshold: ORDINARY_DBM, share: ORDINARY_SHARE, band, line: -1 };
}

/** Normally a limit on airtime. Where some channel is always busy, a throughput of the lowest demand instead. */
function ordinaryCapacity(plan: Plan): Requirement | undefined {
  const demands = [...plan.users, ...plan.clients]
    .map(({ demandMbps = Infinity }) => demandMbps)
    .filter((mbps) => mbps > 0);
  const least = demands.reduce((a, b) => Math.min(a, b), Infinity);
  if (least === Infinity) return undefined;
  return demands.includes(Infinity) || hasNeighbours(plan)
    ? { metric: 'throughput', threshold: least, share: ORDINARY_SHARE, line: -1 }
    : { metric: 'airtime', threshold: DEFAULTS.mostAirtime, share: 1, line: -1 };
}

function commonest<Item>(items: Item[], keyOf: (item: Item) => string): Item | undefined {
  return [...groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length).at(0)?.[0];
}
