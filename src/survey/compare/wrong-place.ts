import { mean, median, partOf, standardDeviation, thinned, type Control } from '../../base';
import { distance, polygonContains } from '../../plan/geometry';
import type { Level } from '../../plan/measurements';
import type { Plan, Point } from '../../plan/plan';
import { radiosOf, type PlacedRadio } from '../../plan/radios';
import { serviceArea } from '../../plan/service-area';
import { audible } from '../hearing-limit';
import type { Predictor } from '../survey';
import type { ComparedReading, Suspicion } from './comparison';

const LEAST_READINGS = 12;
export const MOST_READINGS = 300;
/** Readings cannot place a radio more closely than this. */
const LEAST_MOVE_M = 3;
/** The new place must cut the spread of the errors to this share, and by this much. */
const MOST_SPREAD_SHARE = 2 / 3;
const LEAST_GAIN_DB = 1.5;
/** Errors further than this from their median count as this far, so that a wild reading moves no radio. */
const WILD_DB = 20;
/** A radio that fits about as well as its band's others, and better than a law of distance, is not worth the solver's time. */
const USUAL = { radios: 4, times: 1.2 };
/** The peak may be found on the wrong side of a wall, so places around it are tried too. */
const AROUND_PEAK_M = [
  [0, 0],
  [1.5, 0],
  [-1.5, 0],
  [0, 1.5],
  [0, -1.5],
];

/** A reading with its error, of either sign. */
export type Misfit = Pick<ComparedReading, 'floor' | 'x' | 'y' | 'levelDbm' | 'heard' | 'errorDb'>;

/**
 * Radios whose readings fit another place much better. A law of distance finds where the readings peak,
 * which costs nothing; where that is far from the radio, the solver tries the radio there.
 */
export function wrongPlaces(
  plan: Plan,
  byRadio: Map<string, Misfit[]>,
  predictor: Predictor,
  control: Control,
): Map<string, Suspicion> {
  const suspicions = new Map<string, Suspicion>();
  const radios = radiosOf(plan).flatMap((placed) => {
    const heard = (byRadio.get(placed.radio.name) ?? []).filter(
      (one) => one.heard && one.floor === placed.accessPoint.floor,
    );
    const readings = thinned(heard, MOST_READINGS);
    const spreadDb = spreadOf(readings.map(({ errorDb }) => errorDb));
    return readings.length < LEAST_READINGS ? [] : { placed, readings, spreadDb };
  });
  radios.forEach(({ placed, readings, spreadDb }, index) => {
    const { radio } = placed;
    if (spreadDb < 2 * LEAST_GAIN_DB) return;
    const served = serviceArea(plan, placed.accessPoint.floor);
    const isServed = ({ x, y }: Point): boolean => served.some((polygon) => polygonContains(polygon, x, y));
    const peak = peakOf(readings, isServed);
    const peers = radios
      .filter((other) => other.placed.radio.band === radio.band)
      .map((other) => other.spreadDb);
    const isUsual = peers.length >= USUAL.radios && spreadDb < USUAL.times * median(peers);
    if (isUsual && spreadDb < peak.spreadDb) return;

    const isAway = (place: Point): boolean => distance(place, placed.accessPoint.at) >= LEAST_MOVE_M;
    if (!isAway(peak.at)) return;
    const around = AROUND_PEAK_M.map(([dx, dy]) => ({ x: peak.at.x + dx, y: peak.at.y + dy }));
    const places = around.filter((place) => isAway(place) && isServed(place));
    if (places.length === 0) return;
    const part = partOf(control, index / radios.length, (index + 1) / radios.length);
    const spreads = spreadsAt(places, plan, placed, readings, predictor, part);
    const bestDb = Math.min(...spreads);
    if (bestDb <= Math.min(spreadDb * MOST_SPREAD_SHARE, spreadDb - LEAST_GAIN_DB)) {
      suspicions.set(radio.name, { kind: 'place', likelyAt: places[spreads.indexOf(bestDb)] });
    }
  });
  return suspicions;
}

function spreadOf(errorsDb: number[]): number {
  const centre = median(errorsDb);
  return standardDeviation(errorsDb.map((error) => Math.max(-WILD_DB, Math.min(WILD_DB, error - centre))));
}

/** The copies join the radio and do not replace it, so that the grid and the solver's tree stay as they are. */
function spreadsAt(
  places: Point[],
  plan: Plan,
  { radio, accessPoint }: PlacedRadio,
  readings: Misfit[],
  predictor: Predictor,
  control: Control,
): number[] {
  const copies = places.map((at, index) => {
    // No name in a plan holds a line break.
    const name = `${radio.name}\n${index}`;
    return { ...accessPoint, name, at, radios: [{ ...radio, name }] };
  });
  const points = copies.flatMap(({ name }) => readings.map((reading) => ({ ...reading, radio: name })));
  const withCopies = { ...plan, accessPoints: [...plan.accessPoints, ...copies] };
  const predicted = predictor.predict(withCopies, points, control);
  return copies.map((_, copy) =>
    spreadOf(
      readings.map(({ levelDbm }, index) => audible(predicted[copy * readings.length + index]) - levelDbm),
    ),
  );
}

/** The strongest few readings start the search; the strongest alone may be wild. */
const STARTS = 5;
const FIRST_STEP_M = 2;
const LAST_STEP_M = 0.25;
/** A walk that sees a radio from one side only would let the search run off. */
const MOST_MOVES = 8;
/** About how far a radio hangs above the receiver. */
const HEIGHT_M = 1.5;
const DIRECTIONS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));

interface Peak {
  at: Point;
  /** How far the readings lie from that law. */
  spreadDb: number;
}

/** The allowed place from which the levels fall most nearly with the logarithm of distance. Walls are ignored. */
export function peakOf(readings: Level[], isAllowed: (place: Point) => boolean): Peak {
  const meanDbm = mean(readings.map(({ levelDbm }) => levelDbm));
  // The correlation of level and log distance, but for a constant factor: the lower, the better.
  const correlation = ({ x, y }: Point): number => {
    let [logs, squares, covariance] = [0, 0, 0];
    for (const reading of readings) {
      const log = Math.log((reading.x - x) ** 2 + (reading.y - y) ** 2 + HEIGHT_M ** 2);
      logs += log;
      squares += log * log;
      covariance += log * (reading.levelDbm - meanDbm);
    }
    return covariance / Math.sqrt(Math.max(0, squares - logs ** 2 / readings.length) + 1e-9);
  };
  const bestOf = (places: Point[]): Point => {
    const scores = places.map(correlation);
    return places[scores.indexOf(Math.min(...scores))];
  };

  let peak = bestOf([...readings].sort((a, b) => b.levelDbm - a.levelDbm).slice(0, STARTS));
  for (let stepM = FIRST_STEP_M, moves = 0; stepM >= LAST_STEP_M && moves < MOST_MOVES;) {
    const around = DIRECTIONS.map(({ x, y }) => ({ x: peak.x + x * stepM, y: peak.y + y * stepM }));
    const next = bestOf([peak, ...around.filter(isAllowed)]);
    if (next === peak) stepM /= 2;
    else moves++;
    peak = next;
  }
  const explained = Math.min(0, correlation(peak)) ** 2 / readings.length;
  const variance = mean(readings.map(({ levelDbm }) => (levelDbm - meanDbm) ** 2));
  return { at: peak, spreadDb: Math.sqrt(Math.max(0, variance - explained)) };
}
