import { dormantRequirements } from '../../../language';
import { filesNamedBy, type FileReference } from '../../../plan/plan';
import type { Band } from '../../../plan/radio-terms';
import { radiosOf } from '../../../plan/radios';
import type { TextVersion } from './answers';

/** The lines of a plan that the editor decorates. */
export interface Landmarks {
  radios: { name: string; line: number; locked: boolean; neighbour: boolean }[];
  models: { name: string; bands: Band[] }[];
  hasSpots: boolean;
  /** Those that will have a lens once the solver is done. */
  linesWithFigures: number[];
  /** Of the first `survey` statement. */
  surveyLine?: number;
  pictures: FileReference[];
  /** Its pictures, surveys and antenna files. */
  files: FileReference[];
  /** The lines of the requirements that stand as comments. */
  dormantLines: number[];
  /** Whether it names a survey or an antenna file. */
  namesDataFiles: boolean;
}

export function landmarksOf({ plan, document }: TextVersion['parsed']): Landmarks {
  const radios = radiosOf(plan).map(({ radio: { name, line, locked }, accessPoint: { neighbour } }) => ({
    name,
    line,
    locked,
    neighbour,
  }));
  const ours = radios.filter(({ neighbour }) => !neighbour);
  const stated = [
    { line: 0 },
    ...ours,
    ...plan.clients,
    ...plan.users,
    ...plan.requirements,
    ...plan.surveys.slice(0, 1),
  ];
  return {
    radios,
    models: plan.models.map(({ name, radios: own }) => ({ name, bands: own.map(({ band }) => band) })),
    hasSpots: plan.spots.length > 0,
    linesWithFigures: ours.length > 0 ? [...new Set(stated.map(({ line }) => line))] : [],
    surveyLine: plan.surveys.at(0)?.line,
    pictures: plan.floors.flatMap(({ picture }) => picture ?? []),
    files: filesNamedBy(plan),
    dormantLines: dormantRequirements(document).map(({ line }) => line),
    namesDataFiles: plan.surveys.length + plan.antennaFiles.length > 0,
  };
}
