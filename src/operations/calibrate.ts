import { InputError, UsageError, type Control } from '../base';
import type { Plan } from '../plan/plan';
import { calibrationText, floorOf, withSummary } from '../present/wording/calibration';
import { withPropagator } from '../propagation';
import { pictureSizes } from '../runtime/pictures';
import type { Session } from '../runtime/session';
import {
  asPlanned,
  calibrate as fit,
  describeUnusable,
  readSurvey,
  type CalibrationResult,
  type Survey,
  type SurveyFile,
} from '../survey';
import { wholeChange } from './change';
import { asWarnings, surveyNotes } from './notes';
import { runJob, type Operation } from './operation';
import { unusableJson } from './simulate';

/** Without `surveys`, it takes those that the plan names. */
export const calibrate: Operation<
  { surveys?: SurveyFile[] },
  CalibrationResult & { lines: string[] },
  object
> = {
  job: fitWalls,
  async run(session, { surveys }, context) {
    const { plan, revision } = session;
    const files = surveys ?? (await namedSurveys(session));
    const survey = asPlanned(plan, readSurvey(files, plan, await pictureSizes(revision)));
    const result = await runJob(fitWalls, { plan, survey }, context);
    return { ...result, lines: calibrationText(plan, result) };
  },
  async answer({ change, unusable, warnings, bands, lines, ...figures }, session, { surveys }) {
    // Those of the plan's own surveys are among its problems.
    const faults = surveys ? asWarnings([...warnings, ...unusable.map(describeUnusable)]) : [];
    const named = bands.map((band) => ({
      ...band,
      values: band.values.map((value) => ({ ...value, floor: floorOf(value, session.plan) })),
    }));
    return {
      notes: [...surveyNotes(session), ...faults],
      change: change && (await wholeChange(session, [change])),
      lines,
      json: { ...figures, bands: named, unusable: unusable.map(unusableJson), written: false },
    };
  },
};

/** With a solver of its own, as many trial walls would push the preview's results out of the cache. */
function fitWalls({ plan, survey }: { plan: Plan; survey: Survey }, control: Control): CalibrationResult {
  return withPropagator((solver) => withSummary(plan, fit(plan, survey, solver, control)));
}

function namedSurveys({ plan, revision }: Session): Promise<SurveyFile[]> {
  if (plan.surveys.length === 0)
    throw new UsageError('The plan names no survey. Add a line such as: survey "walk.csv"');
  const read = plan.surveys.map(async ({ path, line, neighbours }) => {
    const bytes = await revision.files.bytes(path).catch((error: Error) => {
      throw new InputError(`${path}: ${error.message}`, { line });
    });
    return { path, bytes, neighbours };
  });
  return Promise.all(read);
}
