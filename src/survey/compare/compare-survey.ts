import {
  groupBy,
  mean,
  partOf,
  rootMeanSquare,
  standardDeviation,
  UNCONTROLLED,
  type Control,
} from '../../base';
import type { Plan } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import type { Predictor, Survey } from '../survey';
import {
  comparedReadings,
  type ComparedReading,
  type ErrorFigures,
  type SurveyComparison,
  type Suspicion,
} from './comparison';
import { wrongPlaces } from './wrong-place';
import { wrongPowers } from './wrong-power';

/** The plan as written against a survey that was read for it. */
export function compareSurvey(
  plan: Plan,
  survey: Survey,
  predictor: Predictor,
  control: Control = UNCONTROLLED,
): SurveyComparison<Suspicion> {
  const { readings, unusable } = comparedReadings(plan, survey, predictor, partOf(control, 0, 0.6));
  const byRadio = groupBy(readings, ({ radio }) => radio);
  const byBand = groupBy(readings, ({ band }) => band);
  const places = wrongPlaces(plan, byRadio, predictor, partOf(control, 0.6, 1));
  const powers = wrongPowers(plan, byRadio);

  const radios = radiosOf(plan).flatMap(({ radio: { name } }) => {
    const own = byRadio.get(name);
    if (!own) return [];
    const figures = errorFigures(own);
    // A wrong place also shifts the levels, so it is the better explanation.
    const suspicion = places.get(name) ?? powers.get(name);
    return [
      { radio: name, ...figures, notHeard: own.length - figures.count, ...(suspicion && { suspicion }) },
    ];
  });
  const bands = BANDS.flatMap((band) => {
    const own = byBand.get(band);
    return own ? [{ band, ...errorFigures(own) }] : [];
  });
  return { readings, unusable, warnings: survey.warnings, overall: errorFigures(readings), bands, radios };
}

function errorFigures(readings: ComparedReading[]): ErrorFigures {
  const errors = readings.filter(({ heard }) => heard).map(({ errorDb }) => errorDb);
  if (errors.length === 0) return { count: 0, biasDb: NaN, rmseDb: NaN, spreadDb: NaN };
  return {
    count: errors.length,
    biasDb: mean(errors),
    rmseDb: rootMeanSquare(errors),
    spreadDb: standardDeviation(errors),
  };
}
