import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error';
import { LIMITS } from '../../base/limits';
import { Engine, NamedFiles, type Measured, type Problem, type Session } from '../../runtime';
import { faultIn, namedPath, Reach, readTextFile, type TextFile } from '../files';
import { filesNamedBy } from '../../plan/named-files';
import { report, Reported } from './failure';
import { refuseToOverwrite } from './save';

export interface OpenPlan {
  file: TextFile;
  session: Session;
  problems: Problem[];
  reach: Reach;
}

export interface PlanFlags {
  carrierSense?: number;
  /** Further folders whose files the plan may name. */
  allow?: string[];
  /** The file that the command will write. */
  output?: string;
  /** Leaves out the notes on the survey, for a command that is about to change it. */
  quiet?: boolean;
  /** For a command that makes the survey's file, so that it may be missing. */
  startsSurvey?: boolean;
  engine?: Engine;
  /** Another plan, whose files stand in for those that this one lacks, as a copy taken out of git does. */
  elseBeside?: string;
}

/** Reads a plan and the files that it names, whatever their faults. */
export async function readPlan(path: string, flags: PlanFlags = {}): Promise<OpenPlan> {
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
  const session = await engine.openWhole(file.text, files, { carrierSenseDbm: carrierSense });
  const decoding = file.warnings.map(({ message, line = 0 }): Problem => ({
    severity: 'warning',
    message,
    line,
    column: 0,
  }));
  const problems = [...decoding, ...session.problems];
  return {
    file,
    session,
    problems: flags.startsSurvey ? await withoutAbsentSurveys(problems, session, reach) : problems,
    reach,
  };
}

async function withoutAbsentSurveys(problems: Problem[], session: Session, reach: Reach): Promise<Problem[]> {
  const absent: number[] = [];
  for (const { path, line } of session.plan.surveys)
    if (
      await reach.find(path).then(
        (file) => !existsSync(file),
        () => false,
      )
    )
      absent.push(line);
  return problems.filter(
    (problem) => !session.fileProblems.includes(problem) || !absent.includes(problem.line),
  );
}

export function reportProblems(file: string, problems: Problem[]): void {
  for (const { severity, message, line, column } of problems)
    report(severity, message, { file, line, column });
}

export function noteMissingChannels(file: string, { channelNote }: Session): void {
  if (channelNote) report('note', channelNote.message, { file, line: channelNote.line });
}

export function noteSurvey(file: string, { plan, surveyNotes }: Session, notes = surveyNotes): void {
  for (const note of notes) report('note', note, { file, line: plan.surveys[0].line });
}

/** What only the solver can tell of an anchored survey. */
export function noteAnchoring(file: string, session: Session, measured?: Measured): void {
  noteSurvey(file, session, measured?.notes.slice(session.surveyNotes.length) ?? []);
}

export function hasErrors(problems: Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

/** Runs a command on a plan, unless it has errors: figures that leave out a wall or a radio would mislead. */
export async function withPlan(
  path: string,
  flags: PlanFlags,
  command: (open: OpenPlan) => Promise<void>,
): Promise<void> {
  const open = await readPlan(path, flags);
  const named = filesNamedBy(open.session.plan).map((file) => namedPath(path, file.path));
  await refuseToOverwrite(flags.output, path, ...named);
  reportProblems(path, open.problems);
  if (hasErrors(open.problems)) throw new Reported();
  if (!flags.quiet) noteSurvey(path, open.session);
  try {
    await command(open);
  } catch (error) {
    throw faultIn(path, error);
  }
}
