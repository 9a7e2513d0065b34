import { existsSync } from 'node:fs';
import { InputError, LIMITS } from '../../base';
import type { Note } from '../../operations/operation';
import { filesNamedBy } from '../../plan/plan';
import { Engine } from '../../runtime/engine';
import { NamedFiles, type Problem } from '../../runtime/named-files';
import type { Revision } from '../../runtime/revision';
import { Session } from '../../runtime/session';
import { namedPath, Reach, readTextFile, type TextFile } from '../files';
import { report, Reported } from './failure';
import { refuseToOverwrite } from './save';

export interface OpenPlan {
  file: TextFile;
  session: Session;
  reach: Reach;
}

export interface PlanFlags {
  carrierSense?: number;
  /** Further folders whose files the plan may name. */
  allow?: string[];
  /** The file that the command will write. */
  output?: string;
  /** For a command that makes the survey's file, so that it may be missing. */
  startsSurvey?: boolean;
  engine?: Engine;
  /** Another plan, whose files stand in for those that this one lacks, as a copy taken out of git does. */
  elseBeside?: string;
}

/** Reads a plan and the files that it names, and reports their problems. */
export async function openPlan(path: string, flags: PlanFlags, takesErrors = false): Promise<OpenPlan> {
  const { carrierSense, engine = new Engine(), elseBeside } = flags;
  if (/\.(esx|dxf|dwg|json|zip|pdf|png|jpe?g|svg)$/i.test(path)) {
    throw new InputError('This is not a plan. Make one from it with `wilde import`.', { file: path });
  }
  const file = await readTextFile(path, LIMITS.planBytes);
  const [reach, other] = [path, elseBeside ?? path].map(
    (plan) => new Reach(plan, flags.allow, 'add --allow FOLDER'),
  );
  const files = new NamedFiles((named) =>
    reach.read(named).catch(async (error: unknown) => {
      const bytes = elseBeside && (await other.read(named).catch(() => undefined));
      if (!bytes) throw error;
      report('note', `${named} is not beside this plan, so the one beside ${elseBeside} stands in.`, {
        file: path,
      });
      return bytes;
    }),
  );
  const { revision, solver } = await engine.openWhole(file.text, files, carrierSense);
  await refuseToOverwrite(
    flags.output,
    path,
    ...filesNamedBy(revision.plan).map((each) => namedPath(path, each.path)),
  );
  const ofDecoding = file.warnings.map(({ message, line = 0 }): Problem => ({
    severity: 'warning',
    message,
    line,
    column: 0,
  }));
  const ofPlan = flags.startsSurvey ? await withoutAbsentSurveys(revision, reach) : revision.problems;
  const session = new Session({ ...revision, problems: [...ofDecoding, ...ofPlan] }, solver);
  reportNotes(path, session.revision.problems);
  if (session.hasErrors && !takesErrors) throw new Reported();
  return { file, session, reach };
}

async function withoutAbsentSurveys(
  { plan, problems, fileProblems }: Revision,
  reach: Reach,
): Promise<Problem[]> {
  const absent: number[] = [];
  for (const { path, line } of plan.surveys) {
    const isPresent = await reach.find(path).then(existsSync, () => true);
    if (!isPresent) absent.push(line);
  }
  return problems.filter((problem) => !fileProblems.includes(problem) || !absent.includes(problem.line));
}

export function reportNotes(planPath: string, notes: Note[]): void {
  for (const { severity, message, file = planPath, line, column } of notes)
    report(severity, message, { file, line, column });
}
