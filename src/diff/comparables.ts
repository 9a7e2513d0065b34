// A plan as a list of items that can be compared, whatever the order and spelling of its text.
import { rounded } from '../base';
import { perBandText, percentText } from '../language/literals';
import { byRow, listsOf, placedIn, type Rows } from '../plan/contents';
import { CEILING_METRICS, SHARE_METRICS } from '../plan/defaults';
import type { Value, Whereabouts } from '../plan/difference';
import type { AccessPoint, Plan, Point, Radio, Requirement, Shapes } from '../plan/plan';
import { BANDS } from '../plan/radio-terms';
import { bssidsOf } from '../plan/radios';

/** A statement, or a radio of one, reduced to what a comparison looks at. */
export interface Comparable {
  what: string;
  name?: string;
  /** What it is known by, where that is not its name. */
  key?: string;
  /** For users and requirements: what they are without their zone. */
  unzoned?: string;
  line?: number;
  at?: Whereabouts;
  values: Record<string, Value | undefined>;
  /** Compared only once their owners are paired. */
  parts?: Comparable[];
}

export interface Version {
  plan: Plan;
  /** By path: a short digest of each file that the plan names, where it can be read. */
  digests: Map<string, string>;
}

type Lister = (plan: Plan, where: Where, digests: Version['digests']) => Comparable[];
type Where = (floor: number, points: Point[], closed?: boolean) => Whereabouts;

const setting = (what: string, values: Comparable['values'], name?: string): Comparable[] => [
  { what, name, values },
];
const listedWithAnother: Lister = () => [];

/** What is compared of a shape, besides its name and its points. */
const SHAPE_VALUES: Rows<keyof Shapes, Comparable['values']> = {
  zones: ({ weight, noAp = false }) => ({ excluded: weight === 0, weight: weight || 1, 'no-ap': noAp }),
  areas: ({ lossDbPerM }) => ({ loss: perBandText(lossDbPerM) }),
  structures: ({ material }) => ({ material }),
};

/** One for each field of a plan, so that the compiler asks for one when a field is added. */
const LISTERS: Record<keyof Plan, Lister> = {
  accessPoints: (plan, where) =>
    plan.accessPoints.map((each) => ({ ...accessPointComparable(each), at: where(each.floor, [each.at]) })),
  unplaced: (plan) => plan.unplaced.map(accessPointComparable),
  spots: (plan, where) =>
    plan.spots.map(({ name, line, floor, at, heightM: height }) => ({
      ...{ what: 'spot', name, line, at: where(floor, [at]) },
      values: { height },
    })),
  clients: (plan, where) =>
    plan.clients.map(({ name, line, floor, at, band, powerDbm: power, demandMbps: demand }) => ({
      ...{ what: 'client', name, line, at: where(floor, [at]) },
      values: { band, power: rounded(power, 3), demand },
    })),
  users: (plan) =>
    plan.users.map(({ line, count, zone, band, demandMbps: demand }) => ({
      ...{ what: 'users', name: zone && `in ${zone}`, key: zone ?? '', unzoned: '', line },
      values: { count, demand, band },
    })),
  requirements: (plan) => plan.requirements.map(requirementComparable),
  site: ({ site }) => setting('site', { site }),
  units: ({ units }) => setting('units', { units }),
  region: ({ region }) => setting('region', { region }),
  standard: ({ standard }) => setting('standard', { standard }),
  dfs: ({ dfs }) => setting('dfs', { dfs }),
  criterion: ({ criterion }) => setting('criterion', { criterion }),
  noiseDbm: ({ noiseDbm }) => setting('noise', { level: noiseDbm }),
  carrierSenseDbm: ({ carrierSenseDbm }) => setting('carrier-sense', { level: carrierSenseDbm }),
  resolution: ({ resolution }) => setting('resolution', { step: resolution?.stepM }),
  receiver: ({ receiver }) => setting('receiver', { loss: receiver.lossDb, streams: receiver.streams }),
  allowedChannels: ({ allowedChannels, rangedChannels }) =>
    BANDS.flatMap((band) => {
      const [channels, ranged] = [allowedChannels, rangedChannels].map((lists) => lists[band]?.join(', '));
      return setting('channels', { channels: ranged ? `${channels} (with a range)` : channels }, band);
    }),
  rangedChannels: listedWithAnother,
  calibration: ({ calibration }) =>
    BANDS.flatMap((band) =>
      setting('calibration', { offset: calibration[band].offsetDb, decay: calibration[band].decayDb }, band),
    ),
  materials: ({ materials }) =>
    [...materials].map(([key, { name, line, lossDb, reflectionDb }]) => ({
      ...{ what: 'material', name, key, line },
      values: { loss: perBandText(lossDb), reflection: perBandText(reflectionDb) },
    })),
  models: ({ models }) =>
    models.map(({ name, line, price, heightM: height, radios }) => ({
      ...{ what: 'model', name, key: name.toLowerCase(), line },
      values: { price, height },
      parts: radios.map((radio) => ({ ...radioComparable(radio), name: `${radio.band} of model ${name}` })),
    })),
  antennaFiles: ({ antennaFiles }, _, digests) =>
    antennaFiles.map(({ name, line, path }) => ({
      ...{ what: 'antenna', name, key: name.toLowerCase(), line },
      values: { file: path, content: digests.get(path) },
    })),
  antennaPatterns: listedWithAnother,
  surveys: ({ surveys }, _, digests) =>
    surveys.map(({ path, line, anchored = false, neighbours = false }) => ({
      ...{ what: 'survey', name: path, line },
      values: { anchored, neighbours, content: digests.get(path) },
    })),
  measurements: listedWithAnother,
  floors: ({ floors }, where, digests) =>
    floors.flatMap((floor, index) => [
      ...(floor.picture ? [floor.picture] : []).map(({ path, line, at, widthM: span }) => ({
        ...{ what: 'picture', name: path, line, at: where(index, [at]) },
        values: { span, content: digests.get(path) },
      })),
      ...placedIn(floor, listsOf(SHAPE_VALUES)).map((shape) => {
        const { kind: what, item, points, closed } = shape;
        const at = where(index, points, closed);
        return { what, name: item.name, line: item.line, at, values: byRow(SHAPE_VALUES, shape) };
      }),
    ]),
};

/** All but the floors themselves, which go by `floorNames` here. */
export function comparablesOf({ plan, digests }: Version, floorNames: string[]): Comparable[] {
  const where: Where = (floor, points, closed) => ({
    floor: floorNames[floor],
    points: (closed ? [...points, points[0]] : points).map(({ x, y }) => ({
      x: rounded(x, 6),
      y: rounded(y, 6),
    })),
  });
  return Object.values(LISTERS).flatMap((list) => list(plan, where, digests));
}

export function requirementComparable(requirement: Requirement): Comparable {
  const { metric, line, zone, band, threshold, share } = requirement;
  const name = [metric, zone && `in ${zone}`, band && `at ${band}`].filter(Boolean).join(' ');
  const values = {
    threshold: SHARE_METRICS.includes(metric) ? percentText(threshold) : threshold,
    ...(!CEILING_METRICS.includes(metric) && { over: percentText(share) }),
  };
  return { what: 'require', name, unzoned: `${metric} ${band}`, line, values };
}

function accessPointComparable({ name, line, neighbour, model, heightM, radios }: AccessPoint): Comparable {
  const what = neighbour ? 'neighbour' : 'ap';
  return { what, name, line, values: { model, height: heightM }, parts: radios.map(radioComparable) };
}

function radioComparable(radio: Radio): Comparable {
  const { name, line, band, channel, widthMhz, bond, powerDbm, off = false, standard, locked } = radio;
  const { pattern, gainDbi: gain, directionDeg: direction, tiltDeg: tilt } = radio.antenna;
  const values = {
    ...{ channel, width: widthMhz, bond, power: rounded(powerDbm, 3), off, standard, locked },
    ...{ antenna: pattern, gain, direction, tilt, bssid: bssidsOf(radio).sort().join(', ') || undefined },
  };
  return { what: 'radio', name, key: band, line, values };
}
