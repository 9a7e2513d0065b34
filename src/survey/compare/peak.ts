import { mean } from '../../base';
import type { Level } from '../../plan/measurements';
import type { Point } from '../../plan/plan';

/** The strongest few readings start the search; the strongest alone may be wild. */
const STARTS = 5;
const FIRST_STEP_M = 2;
const LAST_STEP_M = 0.25;
/** A walk that sees a radio from one side only would let the search run off. */
const MOST_MOVES = 8;
/** About how far a radio hangs above the receiver. */
const HEIGHT_M = 1.5;
const DIRECTIONS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x, y })));

export interface Peak {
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
