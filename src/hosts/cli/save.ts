import { stat } from 'node:fs/promises';
import { UsageError } from '../../base/input-error';
import { replaceText, writeAtomically, type Content, type TextFile } from '../files';
import { applyEdits, editsFor } from '../../language';
import type { PlanChange } from '../../plan/change';
import { whileWriting } from './interruption';
import { print, tell } from './terminal';

/** A slip of the shell's completion must not replace a plan, a survey or a picture with a result. */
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

/** Makes the change in the plan's file, and touches nothing else in it. */
export async function writeChange(file: TextFile, change: PlanChange): Promise<void> {
  const text = applyEdits(file.text, editsFor(file.text, [change]));
  await whileWriting(() => replaceText(file, text));
  tell(`Wrote ${file.path}`);
}
