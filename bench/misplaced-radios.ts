// How often a survey shows that a radio is in the wrong place. Each radio in turn is moved to a surveyed place.
import { distance } from '../src/plan/geometry';
import { radiosOf } from '../src/plan/radios';
import { withPropagator } from '../src/propagation';
import { Random } from '../src/search/random';
import { compareSurvey } from '../src/survey';
import type { SurveyedPlan } from './surveyed-plans';

export const LEAST_MOVE_M = 6;

interface Flags {
  /** The radios of the plan as written that are flagged. */
  forPlace: number;
  forPower: number;
  moved: number;
  /** For each moved radio that is flagged: how far the suggested place is from its true one. */
  missesM: number[];
}

export function misplacedRadios({ plan, survey }: SurveyedPlan): Flags {
  const random = new Random(1);
  const moves = radiosOf(plan).flatMap(({ radio, accessPoint }) => {
    const far = survey.readings.filter(
      (reading) =>
        reading.radio === radio.name &&
        reading.floor === accessPoint.floor &&
        distance(reading, accessPoint.at) >= LEAST_MOVE_M,
    );
    return far.length > 0 ? [{ radio, accessPoint, to: far[random.below(far.length)] }] : [];
  });
  return withPropagator((solver) => {
    const kinds = compareSurvey(plan, survey, solver).radios.map(({ suspicion }) => suspicion?.kind);
    const missesM = moves.flatMap(({ radio, accessPoint, to: { x, y } }) => {
      const accessPoints = plan.accessPoints.map((each) =>
        each === accessPoint ? { ...each, at: { x, y } } : each,
      );
      const { radios } = compareSurvey({ ...plan, accessPoints }, survey, solver);
      const suspicion = radios.find((each) => each.radio === radio.name)?.suspicion;
      return suspicion?.kind === 'place' ? distance(suspicion.likelyAt, accessPoint.at) : [];
    });
    return {
      forPlace: kinds.filter((kind) => kind === 'place').length,
      forPower: kinds.filter((kind) => kind === 'power').length,
      moved: moves.length,
      missesM,
    };
  });
}
