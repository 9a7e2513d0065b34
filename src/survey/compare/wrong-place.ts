import { median, partOf, standardDeviation, thinned, type Control } from '../../base';
import { distance, polygonContains } from '../../plan/geometry';
import type { Plan, Point } from '../../plan/plan';
import { radiosOf, type PlacedRadio } from '../../plan/radios';
import { serviceArea } from '../../plan/service-area';
import type { Predictor } from '../survey';
import { audible, type ComparedReading, type Suspicion } from './comparison';
import { peakOf } from './peak';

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
