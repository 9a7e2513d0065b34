import { readMsi } from '../formats/antenna/msi';
import { decodeText } from '../formats/text';
import { addressesFix, analyse, diagnosticsOfPatterns, type Diagnostic } from '../language';
import type { AntennaPattern, Plan } from '../plan/plan';
import { withNotes } from '../present/wording/survey';
import { driftOf, measurementsOf, type SurveyDrift, type WholeSurvey } from '../survey';
import { problemFrom, problemIn, type NamedFiles, type Problem } from './named-files';
import { readSurveyFiles } from './survey-files';

/** One version of a plan's text, with the files that it names. */
export interface Revision {
  text: string;
  plan: Plan;
  survey?: WholeSurvey;
  drift?: SurveyDrift & { notes: string[] };
  files: NamedFiles;
  /** Of the text and of the named files, in the order of the text. */
  problems: Problem[];
  fileProblems: Problem[];
}

interface AntennaFiles {
  patterns: Map<string, AntennaPattern>;
  problems: Problem[];
}

/** Bad input never makes it reject: it gives all that could be understood, and problems. */
export async function readRevision(text: string, files: NamedFiles): Promise<Revision> {
  const analysed = analyse(text);
  const { plan: written, findings } = analysed;
  const antennas = await readAntennaFiles(written, files);
  const plan: Plan = {
    ...written,
    antennaPatterns: new Map([...written.antennaPatterns, ...antennas.patterns]),
  };
  const { survey, problems: surveyProblems } = await readSurveyFiles(plan, files);
  const measurements = survey && measurementsOf(plan, survey);
  if (measurements) plan.measurements = measurements;
  const fileProblems = [
    ...antennas.problems,
    ...diagnosticsOfPatterns(analysed, antennas.patterns).flatMap(asProblem),
    ...surveyProblems.map(({ siblings, ...problem }): Problem => {
      const fix = siblings && addressesFix(analysed, siblings.radio, siblings.addresses);
      return fix ? { ...problem, fixes: [fix] } : problem;
    }),
  ];
  const problems = [...findings.list().flatMap(asProblem), ...fileProblems].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
  return {
    text,
    plan,
    survey,
    drift: survey && withNotes(plan, survey, driftOf(plan, survey)),
    files,
    problems,
    fileProblems,
  };
}

function asProblem({ severity, message, range: { start, end }, fixes }: Diagnostic): Problem[] {
  return severity === 'hint' ? [] : [{ severity, message, ...start, endColumn: end.column, fixes }];
}

/** A file that cannot be read is an error, since the figures would be those of another antenna. */
function readAntennaFiles({ antennaFiles }: Plan, files: NamedFiles): Promise<AntennaFiles> {
  return files.remembered('antennas', antennaFiles, async () => {
    const read: AntennaFiles = { patterns: new Map(), problems: [] };
    for (const file of antennaFiles) {
      try {
        const { pattern, warnings } = readMsi(decodeText(await files.bytes(file.path)).text);
        read.patterns.set(file.name.toLowerCase(), pattern);
        read.problems.push(...warnings.map(({ message, line }) => problemIn(file, 'warning', message, line)));
      } catch (error) {
        read.problems.push(problemFrom(error, file, 'error'));
      }
    }
    return read;
  });
}
