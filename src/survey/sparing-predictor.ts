import { partOf, UNCONTROLLED } from '../base/control';
import { radiosOf } from '../plan/radios';
import { leastGainDbOf, type Propagator } from '../propagation';
import type { Predictor } from './survey';

/** The solver stops late, so this far under its limit a level is still true to about 0.2 dB. */
const SLACK_DB = 10;

/** Takes the maps' own fields. Only a radio that was heard where those no longer follow it is solved again. */
export function sparingPredictor(solver: Propagator): Predictor {
  return {
    predict(plan, points, control = UNCONTROLLED) {
      const levelsDbm = solver.predict(plan, points, partOf(control, 0, 0.7), false);
      const leastDbm = new Map(
        radiosOf(plan).map(({ radio }) => [radio.name, radio.powerDbm + leastGainDbOf(plan) - SLACK_DB]),
      );
      const faint = [...points.keys()].filter(
        (at) => points[at].heard !== false && levelsDbm[at] < (leastDbm.get(points[at].radio) ?? NaN),
      );
      if (faint.length === 0) return levelsDbm;
      const asked = faint.map((at) => points[at]);
      solver
        .predict(plan, asked, partOf(control, 0.7, 1))
        .forEach((dbm, index) => (levelsDbm[faint[index]] = dbm));
      return levelsDbm;
    },
  };
}
