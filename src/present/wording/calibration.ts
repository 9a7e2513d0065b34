import { counted, formatLength } from '../../base';
import type { Plan } from '../../plan/plan';
import {
  countLeftOut,
  LEAST_PLACES,
  LEAST_READINGS,
  type BandCalibration,
  type CalibrationFit,
  type CalibrationResult,
  type FittedValue,
} from '../../survey';
import { tenths } from '../format';
import { paragraphs, table } from '../table';

export function withSummary({ units }: Plan, { leftOut, ...fit }: CalibrationFit): CalibrationResult {
  const { bands, helps, unusable, change } = fit;
  const sentences = [
    ...bands.map(bandSentence),
    !helps && 'The plan is left as it is.',
    unusable.length > 0 &&
      `${counted(countLeftOut(unusable), 'reading')} could not be used. ${unusable.length > 1 ? 'The largest cause: ' : ''}${unusable[0].reason}`,
    ...leftOut.map(({ band, count, reason }) =>
      reason === 'unheard'
        ? `At ${band} no radio was heard, so nothing is fitted.`
        : `At ${band} the fit took an even sample of the ${counted(count, 'reading')}.`,
    ),
    change?.stepM &&
      `The values hold for a step of ${formatLength(change.stepM, units, 3)}, which goes with them as the plan's resolution.`,
  ];
  return { ...fit, summary: sentences.filter(Boolean).join(' ') };
}

function bandSentence({ band, count, helps, values, beforeRmseDb, afterRmseDb }: BandCalibration): string {
  if (values.length === 0) {
    return `At ${band} there is too little to check a fit on: it takes ${LEAST_READINGS} levels, from at least ${LEAST_PLACES} places spread over the walk.`;
  }
  const [before, after] = [beforeRmseDb, afterRmseDb].map((db) => db.toFixed(1));
  const basis = `RMSE of ${count.toLocaleString('en')} readings, cross-validated`;
  return helps
    ? `At ${band} calibration takes the error from ${before} to ${after} dB (${basis}).`
    : `At ${band} calibration does not help: the error is ${before} dB as written, and ${after} dB with it (${basis}).`;
}

export function calibrationText(plan: Plan, { bands, summary }: CalibrationResult): string[] {
  return paragraphs(...bands.map((band) => bandText(band, plan)), [summary]);
}

export function floorOf({ floor }: FittedValue, plan: Plan): string | undefined {
  return floor === undefined ? undefined : plan.floors[floor].name;
}

function bandText(band: BandCalibration, plan: Plan): string[] {
  const errors: [string, number][] = [
    ['As written', band.beforeRmseDb],
    ['With an offset alone, cross-validated', band.offsetOnlyRmseDb],
    ['Calibrated, cross-validated', band.afterRmseDb],
  ];
  return paragraphs(
    [
      `${band.band}, ${band.count} readings${band.helps ? '' : ': left as written'}`,
      ...table(errors, [
        ['Model', ([name]) => name, 'left'],
        ['RMSE dB', ([, rmseDb]) => rmseDb.toFixed(2)],
      ]),
    ],
    table(band.helps ? band.values : [], [
      ['Value', ({ kind }) => kind, 'left'],
      ['Of', (value) => value.material ?? floorOf(value, plan) ?? '', 'left'],
      ['Was dB', ({ beforeDb }) => tenths(beforeDb)],
      ['Fitted dB', ({ afterDb }) => tenths(afterDb)],
      ['± dB', ({ uncertaintyDb }) => tenths(uncertaintyDb)],
    ]),
  );
}
