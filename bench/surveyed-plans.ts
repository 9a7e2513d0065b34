import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../src/base';
import { decodeText } from '../src/formats';
import { parsePlan } from '../src/language';
import type { Plan } from '../src/plan/plan';
import { readSurvey, type Survey } from '../src/survey';

export interface SurveyedPlan {
  name: string;
  plan: Plan;
  survey: Survey;
}

/** Each `NAME.wlan` in a folder that names a survey, or has a `NAME.csv` beside it. */
export function surveyedPlans(folder: string): SurveyedPlan[] {
  if (!existsSync(folder)) throw new InputError(`There is no folder "${folder}".`);
  const files = readdirSync(folder).filter((file) => file.endsWith('.wlan'));
  const found = files.sort().flatMap((file) => {
    const name = basename(file, '.wlan');
    const { plan, diagnostics } = parsePlan(decodeText(readFileSync(join(folder, file))).text);
    const beside = [`${name}.csv`].filter((path) => existsSync(join(folder, path)));
    const paths = plan.surveys.length > 0 ? plan.surveys.map(({ path }) => path) : beside;
    if (paths.length === 0) return [];
    const fault = diagnostics.find(({ severity }) => severity === 'error');
    if (fault) {
      console.error(`${file}:${fault.range.start.line + 1}: left out: ${fault.message}`);
      return [];
    }
    const surveys = paths.map((path) => ({ path, bytes: readFileSync(join(folder, path)) }));
    return [{ name, plan, survey: readSurvey(surveys, plan) }];
  });
  if (found.length > 0) return found;
  throw new InputError(`"${folder}" has no survey. Give each NAME.wlan its readings in NAME.csv.`);
}
