import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Coverage } from '../../../src/plan/coverage';
import { emptyPlan, ISOTROPIC } from '../../../src/plan/defaults';
import { rectangle } from '../../../src/plan/geometry';
import type { Plan, Radio, Zone } from '../../../src/plan/plan';
import { Random } from '../../../src/search/random';

export const SILENCE_DBM = -200;

/** A radio in an access point of its own, and the levels at which it is received. */
export interface Sender extends Partial<Radio> {
  name: string;
  neighbour?: boolean;
  cellsDbm: number[];
  accessPointsDbm?: number[];
  clientsDbm?: number[];
}

export interface Scene {
  plan: Plan;
  coverage: Coverage;
}

const gains = (levelsDbm: number[], count: number) =>
  Float32Array.from({ length: count }, (_, at) => 10 ** ((levelsDbm[at] ?? SILENCE_DBM) / 10));

/** Cells of 1 m² in a row, with cell n at x = n + 0.5. Everything sends 0 dBm, so levels are gains. */
export function scene(
  senders: Sender[],
  settings: Partial<Plan> = {},
  clientCellsDbm: number[][] = [],
): Scene {
  const count = senders[0]?.cellsDbm.length ?? 0;
  const place = { line: -1, floor: 0, at: { x: 0, y: 0 } };
  const plan: Plan = { ...emptyPlan(), region: 'EU', ...settings };
  plan.accessPoints = senders.map(({ neighbour = false, ...radio }) => ({
    ...place,
    name: radio.name,
    heightM: 2.5,
    neighbour,
    radios: [
      {
        line: 7,
        band: '2.4GHz',
        standard: '802.11b',
        widthMhz: 20,
        powerDbm: 0,
        locked: false,
        antenna: ISOTROPIC,
        ...radio,
      },
    ],
  }));
  plan.clients = clientCellsDbm.map((_, at) => ({
    ...place,
    name: `user${at}`,
    powerDbm: 0,
    band: '2.4GHz',
  }));
  const reach = ({ cellsDbm, accessPointsDbm = [], clientsDbm = [] }: Omit<Sender, 'name'>) => ({
    toCells: gains(cellsDbm, count),
    toAccessPoints: gains(accessPointsDbm, senders.length),
    toClients: gains(clientsDbm, plan.clients.length),
  });
  const indices = Int32Array.from({ length: count }, (_, cell) => cell);
  const coverage: Coverage = {
    floors: [
      {
        firstCell: 0,
        cellCount: count,
        grids: [
          {
            stepM: 1,
            originX: 0,
            originY: 0,
            columns: count,
            rows: 1,
            firstCell: 0,
            cellCount: count,
            cellOfPixel: indices,
            wallsOfPixel: new Uint8Array(count),
          },
        ],
        cellsOfZones: plan.floors[0].zones.map(({ polygon: [from, to] }) => indices.slice(from.x, to.x)),
      },
    ],
    cells: {
      count,
      floor: new Uint8Array(count),
      x: Float64Array.from(indices, (cell) => cell + 0.5),
      y: new Float64Array(count).fill(0.5),
      areaM2: new Float64Array(count).fill(1),
    },
    radios: new Map(senders.map((sender) => [sender.name, reach(sender)])),
    clients: new Map(clientCellsDbm.map((cellsDbm, at) => [`user${at}`, reach({ cellsDbm })])),
    coarse: false,
    timing: { preprocessMs: 0, propagateMs: 0 },
  };
  return { plan, coverage };
}

/** Over the cells from `first` to `last`. */
export function zone(name: string, first: number, last: number, weight = 1): Zone {
  return { name, line: -1, weight, polygon: rectangle({ minX: first, minY: 0, maxX: last + 1, maxY: 1 }) };
}

/** Radios and cells strewn over a square, with steep path loss and shadowing. All start on channel 1. */
export function strewn(seed: number, radios: number, sideM = 30, cells = 60): Sender[] {
  const random = new Random(seed);
  const strew = (length: number) =>
    Array.from({ length }, () => [sideM * random.next(), sideM * random.next()]);
  const [places, spots] = [strew(radios), strew(cells)];
  return places.map(([x, y], index) => {
    const level = ([toX, toY]: number[]) =>
      -20 - 42 * Math.log10(1 + Math.hypot(toX - x, toY - y)) - 8 * random.next();
    return { name: `ap${index}`, channel: 1, cellsDbm: spots.map(level), accessPointsDbm: places.map(level) };
  });
}

export function assertNear(actual: number | undefined, expected: number, tolerance = 1e-9) {
  assert.ok(actual !== undefined && Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

/** To two decimals. */
export function rounded(values: ArrayLike<number>) {
  return Array.from(values, (value) => Math.round(100 * value) / 100 + 0);
}

const KINDS: Partial<Radio>[][] = [
  [{ standard: '802.11b' }],
  [{ standard: '802.11b' }, { standard: '802.11g' }, { standard: '802.11ax' }],
  ([20, 40, 80] as const).map((widthMhz) => ({ band: '5GHz', standard: '802.11ac', widthMhz })),
];

/** One band, with mixed standards or widths, and some radios locked, foreign or without a channel. */
export function anyScene(
  mostRadios: number,
  listed?: { low: number[]; high: number[] },
): fc.Arbitrary<Scene> {
  const shape = fc.record({
    seed: fc.nat(),
    radios: fc.integer({ min: 2, max: mostRadios }),
    kinds: fc.constantFrom(...KINDS),
  });
  return fc.noBias(shape).map(({ seed, radios, kinds }) => {
    const random = new Random(seed);
    const channels = kinds[0].band
      ? (listed?.high ?? [36, 44, 52, 64, 100])
      : (listed?.low ?? [1, 2, 6, 9, 13]);
    const senders = strewn(seed, radios, 15 + 40 * random.next(), 40).map((sender, index) => ({
      ...sender,
      ...kinds[random.below(kinds.length)],
      channel: random.next() < 0.1 ? undefined : random.pick(channels),
      locked: random.next() < 0.15,
      neighbour: index > 0 && random.next() < 0.15,
    }));
    return scene(senders, { allowedChannels: listed ? { '2.4GHz': listed.low, '5GHz': listed.high } : {} });
  });
}
