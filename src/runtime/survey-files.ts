import { InputError } from '../base';
import type { FileReference, Plan } from '../plan/plan';
import { bssidsOf } from '../plan/radios';
import {
  describeUnusable,
  readSurvey,
  simulatedAreas,
  type SurveyFile,
  type Unusable,
  type WholeSurvey,
} from '../survey';
import { problemFrom, problemIn, type NamedFiles, type Problem } from './named-files';
import { pictureSizes } from './pictures';

export interface SurveyFiles {
  /** Of the files that could be read; absent without any. */
  survey?: WholeSurvey;
  problems: (Problem & Pick<Unusable, 'siblings'>)[];
}

/** A file that drops out is an error, since a requirement might pass without it. A row that does is a warning. */
export function readSurveyFiles(plan: Plan, files: NamedFiles): Promise<SurveyFiles> {
  return files.remembered('surveys', plan.surveys.length > 0 && namesIn(plan), async () => {
    const problems: SurveyFiles['problems'] = [];
    const referenceTo = (file?: string): FileReference =>
      plan.surveys.find(({ path }) => path === file) ?? plan.surveys[0];

    let usable: SurveyFile[] = [];
    for (const reference of plan.surveys) {
      try {
        usable.push({ ...reference, bytes: await files.bytes(reference.path) });
      } catch (error) {
        problems.push(problemFrom(error, reference, 'error'));
      }
    }
    const sizes = usable.length > 0 ? await pictureSizes({ plan, files }) : undefined;
    let survey: WholeSurvey | undefined;
    while (!survey && usable.length > 0) {
      try {
        survey = readSurvey(usable, plan, sizes);
      } catch (error) {
        const file = (error instanceof InputError && error.place.file) || usable[0].path;
        problems.push(problemFrom(error, referenceTo(file), 'error'));
        usable = usable.filter(({ path }) => path !== file);
      }
    }
    for (const { message, place } of survey?.warnings ?? []) {
      problems.push(problemIn(referenceTo(place.file), 'warning', message, place.line));
    }
    for (const unusable of survey?.unusable ?? []) {
      const { line } = referenceTo(unusable.places[0].file);
      problems.push({
        severity: 'warning',
        message: describeUnusable(unusable),
        line,
        column: 0,
        siblings: unusable.siblings,
      });
    }
    if (!survey || survey.rows.some(({ heard }) => heard)) return { survey, problems };
    const message = 'It holds no usable reading, so the plan is not compared with it.';
    return { survey, problems: [...problems, problemIn(referenceTo(usable[0].path), 'warning', message)] };
  });
}

/** All that the reading of a survey depends on, so that moving a wall or a radio within the floor does not read it again. */
function namesIn(plan: Plan): unknown {
  const { surveys, units, floors, accessPoints } = plan;
  return [
    surveys,
    units,
    plan.unplaced.flatMap(({ radios }) => radios.map((radio) => [radio.name, bssidsOf(radio)])),
    floors.map(({ name, picture }) => [name, picture?.path, picture?.at, picture?.widthM]),
    simulatedAreas(plan),
    accessPoints.map(({ name, floor, neighbour, radios }) => [
      name,
      floor,
      neighbour,
      radios.map((radio) => [radio.name, radio.band, radio.off, bssidsOf(radio)]),
    ]),
  ];
}
