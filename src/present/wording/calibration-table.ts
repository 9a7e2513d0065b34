import type { Plan } from '../../plan/plan';
import type { BandCalibration, CalibrationResult, FittedValue } from '../../survey';
import { fixed, paragraphs, table } from '../table';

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
      ['Was dB', ({ beforeDb }) => fixed(beforeDb)],
      ['Fitted dB', ({ afterDb }) => fixed(afterDb)],
      ['± dB', ({ uncertaintyDb }) => fixed(uncertaintyDb)],
    ]),
  );
}
