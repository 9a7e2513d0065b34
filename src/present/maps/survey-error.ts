import Flatbush from 'flatbush';
import { groupBy, mean } from '../../base';
import type { Cells } from '../../plan/coverage';
import type { Point } from '../../plan/plan';
import type { MapFrame, SurveyReading } from './frame';
import type { LayerRequest } from './layer';

/** Farther than this from every reading, a survey says nothing. */
const REACH_M = 4;
const SOFTENING_M2 = 0.5;
/** More dots than this hide the map, and make its SVG megabytes long. */
export const MOST_SPOTS = 3000;
const SMALLEST_SQUARE_M = 0.25;

/** Predicted minus measured. A radio that was not heard only counts where it was predicted to be. */
export function errorDbOf({ predictedDbm, measuredDbm, heard }: SurveyReading): number {
  return heard ? predictedDbm - measuredDbm : Math.max(0, predictedDbm - measuredDbm);
}

/** Those of the radio or the channel that a map is limited to. */
export function readingsOfLayer(
  { readings = [], radios }: Pick<MapFrame, 'readings' | 'radios'>,
  { radio, channel }: Pick<LayerRequest, 'radio' | 'channel'>,
): SurveyReading[] {
  if (radio !== undefined) return readings.filter((reading) => reading.radio === radio);
  if (channel === undefined) return readings;
  const tuned = new Set(radios.filter((row) => row.channel === channel).map(({ name }) => name));
  return readings.filter((reading) => tuned.has(reading.radio));
}

/** The errors of the readings near each cell, weighted by inverse squared distance; NaN where none is near. */
export function surveyErrorOfCells(
  cells: Cells,
  firstCell: number,
  cellCount: number,
  readings: SurveyReading[],
  radio?: string,
): Float32Array {
  const errorsDb = new Float32Array(cellCount).fill(NaN);
  const spots = spotsOf(readingsOfLayer({ readings, radios: [] }, { radio }), meanErrorDb);
  if (spots.length === 0) return errorsDb;
  const index = new Flatbush(spots.length);
  for (const { x, y } of spots) index.add(x, y, x, y);
  index.finish();
  return errorsDb.map((_, cell) => {
    const [x, y] = [cells.x[firstCell + cell], cells.y[firstCell + cell]];
    let [sum, weights] = [0, 0];
    for (const near of index.neighbors(x, y, Infinity, REACH_M)) {
      const weight = 1 / ((spots[near].x - x) ** 2 + (spots[near].y - y) ** 2 + SOFTENING_M2);
      sum += weight * spots[near].value;
      weights += weight;
    }
    return sum / weights;
  });
}

/** A place where readings were taken. `value` is NaN where nothing was heard. */
export interface Spot extends Point {
  value: number;
}

/** One for each place, or where those are too many, for each square of the finest grid that leaves few enough. */
export function spotsOf(
  readings: SurveyReading[],
  valueOf: (here: SurveyReading[]) => number | undefined,
): Spot[] {
  const places = [...groupBy(readings, ({ x, y }) => `${x} ${y}`).values()].flatMap((here) => {
    const value = valueOf(here);
    return value === undefined ? [] : { x: here[0].x, y: here[0].y, value };
  });
  let squares = places.map((spot) => [spot]);
  for (let sideM = SMALLEST_SQUARE_M; squares.length > MOST_SPOTS; sideM *= 2) {
    const merged = groupBy(squares, ([{ x, y }]) => `${Math.floor(x / sideM)} ${Math.floor(y / sideM)}`);
    squares = [...merged.values()].map((parts) => parts.flat());
  }
  return squares.map((spots) => {
    const values = spots.map(({ value }) => value).filter((value) => !Number.isNaN(value));
    const [x, y] = [mean(spots.map((spot) => spot.x)), mean(spots.map((spot) => spot.y))];
    return { x, y, value: values.length > 0 ? mean(values) : NaN };
  });
}

/** NaN where nothing was heard. */
export function strongestDbm(readings: SurveyReading[]): number {
  const most = readings.reduce((dbm, one) => (one.heard ? Math.max(dbm, one.measuredDbm) : dbm), -Infinity);
  return most > -Infinity ? most : NaN;
}

/** Undefined where no reading says anything about the prediction. */
export function meanErrorDb(readings: SurveyReading[]): number | undefined {
  const errorsDb = readings.filter((one) => one.heard || errorDbOf(one) > 0).map(errorDbOf);
  return errorsDb.length > 0 ? mean(errorsDb) : undefined;
}
