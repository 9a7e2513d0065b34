import { stat } from 'node:fs/promises';
import { UsageError } from '../../base';
import type { WholeChange } from '../../operations/change';
import type { Content } from '../../operations/operation';
import { commit, withText, writeAtomically } from '../files';
import { whileWriting } from './failure';
import type { OpenPlan } from './open-plan';
import { print, tell } from './terminal';

/** A mistyped `-o` must not replace a plan, a survey or a picture with a result. */
export async function refuseToOverwrite(output: string | undefined, ...inputs: string[]): Promise<void> {
  if (output === undefined) return;
  const isInput = await isOneOf(output, inputs);
  if (isInput || /\.wlan$/i.test(output)) {
    throw new UsageError(
      `The output must not be ${isInput ? 'one of the inputs, or a file that the plan names' : 'a .wlan file'}. Give -o another name.`,
    );
  }
}

/** Under whatever name or link. */
export async function isOneOf(path: string, others: string[]): Promise<boolean> {
  const [target, ...sources] = await Promise.all(
    [path, ...others].map((each) => stat(each, { bigint: true }).catch(() => undefined)),
  );
  return (
    !!target?.isFile() && sources.some((source) => source?.ino === target.ino && source.dev === target.dev)
  );
}

/** Without a file, or for `-`, it goes to standard output. */
export async function save(output: string | undefined, content: Content): Promise<void> {
  if (output === undefined || output === '-') return print(content);
  await whileWriting((signal) => writeAtomically(output, content, { signal }));
  tell(`Wrote ${output}`);
}

/** Writes the plan's other files, and then the plan: all of them, or none. */
export async function commitChange(
  { file, reach }: OpenPlan,
  { text, files, summary }: WholeChange,
): Promise<void> {
  const others = await Promise.all(
    files.map(async (each) => ({ ...each, path: await reach.find(each.path) })),
  );
  await whileWriting(() => commit(text === file.text ? others : [...others, withText(file, text)]));
  if (summary) tell(summary);
  if (text !== file.text) tell(`Wrote ${file.path}`);
}
