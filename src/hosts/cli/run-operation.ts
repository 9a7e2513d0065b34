// How the command runs any operation on a plan.
import { InvalidArgumentError, Option as Flag } from 'commander';
import { faultIn } from '../../base';
import { surveyNotes } from '../../operations/notes';
import type { Answer, Context } from '../../operations/operation';
import type { Option } from '../../operations/options';
import { operationNamed, type InputOf, type OperationName } from '../../operations/table';
import type { Session } from '../../runtime/session';
import { inJobThread } from '../../runtime/threads/thread';
import { EXIT, interruptibly } from './failure';
import { openPlan, reportNotes, type OpenPlan, type PlanFlags } from './open-plan';
import { commitChange, save } from './save';
import { confirm, printJson, printLines, tell, terminalControl } from './terminal';

export interface RunFlags extends PlanFlags {
  json?: boolean;
  /** For a change that only `--write` makes: how the sentence "Add --write to put" goes on. */
  offer?: string;
  write?: boolean;
  earlier?: Session;
}

export async function runOperation<Name extends OperationName>(
  name: Name,
  path: string,
  input: InputOf<Name>,
  flags: RunFlags,
): Promise<void> {
  const operation = operationNamed(name);
  operation.check?.(input, flagName);
  const open = await openPlan(path, flags, operation.takesErrors);
  const { session } = open;
  const context: Context = { ...terminalControl(), earlier: flags.earlier };
  // Only an idle thread hears Ctrl-C.
  if (operation.givesBestSoFar)
    context.inThread = (work) =>
      interruptibly((signal) => inJobThread(name, work, { signal, onProgress: context.progress }));
  try {
    const result = await operation.run(session, input, context);
    await deliver(open, (await operation.answer?.(result, session, input)) ?? {}, flags);
  } catch (error) {
    throw faultIn(path, error);
  }
}

async function deliver(open: OpenPlan, answer: Answer<object>, flags: RunFlags): Promise<void> {
  const { notes = surveyNotes(open.session), lines = [], content, change, json } = answer;
  if (change && !flags.offer) await commitChange(open, change);
  reportNotes(open.file.path, notes);
  reportNotes(open.file.path, (await answer.laterNotes?.(terminalControl())) ?? []);
  if (answer.fails) process.exitCode ??= EXIT.input;
  if (!flags.json) await printLines(lines);
  let written = false;
  try {
    if (flags.offer) written = await writeIfAsked(open, answer, flags);
  } finally {
    // A long search is not lost because the file could not be written.
    if (flags.json) await printJson(flags.offer ? { ...json, written } : json);
  }
  if (content !== undefined) await save(flags.output, content);
}

async function writeIfAsked(
  open: OpenPlan,
  { change, interrupted }: Answer,
  { offer, write, json }: RunFlags,
): Promise<boolean> {
  const { path, text } = open.file;
  const isNew = change !== undefined && change.text !== text;
  if (isNew && write && (!interrupted || (await confirm(`Write the best result so far into ${path}?`)))) {
    await commitChange(open, change);
    return true;
  }
  if (interrupted) tell('Interrupted: this is the best result so far. The file is unchanged.');
  else if (isNew && !json) tell(`Add --write to put ${offer}.`);
  return false;
}

/** `maxChanges` is `--max-changes`. */
function flagName(name: string): string {
  return `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A switch that is on by default gets a flag that turns it off. */
export function flagOf(name: string, option: Option): Flag {
  const { help, placeholder, words, wanted, accepts, read = String } = option;
  if (!placeholder) return new Flag(option.default ? `--no${flagName(name).slice(1)}` : flagName(name), help);
  const flag = new Flag(`${flagName(name)} <${placeholder}>`, help).makeOptionMandatory(!!option.isRequired);
  if (words) flag.choices(words);
  return flag.default(option.default).argParser((word, earlier) => {
    const value = read(word, earlier);
    if (accepts(value)) return value;
    throw new InvalidArgumentError(`Give ${wanted}.`);
  });
}
