import { filesNamedBy } from '../../plan/named-files';
import type { FileReference, Plan } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';

/** The lines of a plan that the editor decorates. */
export interface Landmarks {
  radios: { name: string; line: number; locked: boolean; neighbour: boolean }[];
  models: { name: string; bands: Band[] }[];
  /** Those that will have a lens once the solver is done. */
  linesWithFigures: number[];
  /** Of the first `survey` statement. */
  surveyLine?: number;
  pictures: FileReference[];
  /** Of its pictures, surveys and antenna files. */
  paths: string[];
  /** Whether it names a survey or an antenna file. */
  namesDataFiles: boolean;
}

export function landmarksOf(plan: Plan): Landmarks {
  const radios = radiosOf(plan).map(({ radio: { name, line, locked }, accessPoint: { neighbour } }) => ({
    name,
    line,
    locked,
    neighbour,
  }));
  const ours = radios.filter(({ neighbour }) => !neighbour);
  const stated = [{ line: 0 }, ...ours, ...plan.clients, ...plan.requirements, ...plan.surveys.slice(0, 1)];
  return {
    radios,
    models: plan.models.map(({ name, radios: own }) => ({ name, bands: own.map(({ band }) => band) })),
    linesWithFigures: ours.length > 0 ? [...new Set(stated.map(({ line }) => line))] : [],
    surveyLine: plan.surveys.at(0)?.line,
    pictures: plan.floors.flatMap(({ picture }) => picture ?? []),
    paths: filesNamedBy(plan).map(({ path }) => path),
    namesDataFiles: plan.surveys.length + plan.antennaFiles.length > 0,
  };
}
