import { UsageError } from '../../../base/input-error';
import { runJobHere, unusableJson } from '../../../runtime';
import { readBytes } from '../../files';
import type { Plan } from '../../../plan/plan';
import { describeUnusable, type BandCalibration, type FittedValue } from '../../../survey';
import { report } from '../failure';
import { withPlan, type PlanFlags } from '../open-plan';
import { fixed, paragraphs, table } from '../output/table';
import { writeChange } from '../save';
import { printJson, printLines, tell, terminalControl } from '../terminal';

export function run(
  path: string,
  flags: PlanFlags & { survey?: string[]; write?: boolean; json?: boolean },
): Promise<void> {
  return withPlan(path, flags, async ({ file, session }) => {
    const { plan } = session;
    if (!flags.survey && plan.surveys.length === 0) {
      throw new UsageError('The plan names no survey. Add --survey FILE.csv.');
    }
    const files = await Promise.all(
      (flags.survey ?? []).map(async (each) => ({ path: each, bytes: await readBytes(each) })),
    );
    const { change, unusable, warnings, bands, ...figures } = await session.calibrate(
      { surveys: files },
      runJobHere(terminalControl()),
    );
    // Those of the plan's own surveys came with the plan's problems.
    if (flags.survey) {
      for (const { message, place } of warnings) report('warning', message, place);
      for (const each of unusable) report('warning', describeUnusable(each));
    }

    let written = false;
    if (!flags.json)
      await printLines(paragraphs(...bands.map((band) => bandText(band, plan)), [figures.summary]));
    try {
      if (change && flags.write) {
        await writeChange(file, change);
        written = true;
      } else if (change && !flags.json) tell('Add --write to put these values into the file.');
    } finally {
      const named = bands.map((band) => ({
        ...band,
        values: band.values.map((value) => ({ ...value, floor: floorOf(value, plan) })),
      }));
      if (flags.json)
        await printJson({ ...figures, bands: named, unusable: unusable.map(unusableJson), written });
    }
  });
}

function floorOf({ floor }: FittedValue, plan: Plan): string | undefined {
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
