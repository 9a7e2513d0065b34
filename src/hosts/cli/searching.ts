// What the commands that search share: Ctrl-C gives the best so far, and --write puts it into the plan.
import { join } from 'node:path';
import type { Control } from '../../base/control';
import type { RunJob } from '../../runtime';
import { jobRunner } from '../../runtime/threads';
import type { PlanChange } from '../../plan/change';
import { writeRadioChange } from './amend-survey';
import { interruptibly } from './interruption';
import type { OpenPlan } from './open-plan';
import { confirm, printJson, printLines, tell } from './terminal';

export interface SearchFlags {
  write?: boolean;
  json?: boolean;
}

/** Only an idle thread hears Ctrl-C. */
export function inAnotherThread({ progress: onProgress }: Control): RunJob {
  const workerPath = join(__dirname, 'engine-worker.js');
  return (name, input) =>
    interruptibly((signal) => jobRunner(workerPath, { signal, onProgress })(name, input));
}

/** Prints the result, and writes it if that was asked for. */
export async function deliver(
  open: OpenPlan,
  { change, interrupted }: { change?: PlanChange; interrupted: boolean },
  flags: SearchFlags,
  output: { lines: string[]; json(written: boolean): object },
  nouns: { result: string; change: string; orElse?: string },
): Promise<void> {
  let written = false;
  if (!flags.json) await printLines(output.lines);
  try {
    if (
      change &&
      flags.write &&
      (!interrupted || (await confirm(`Write the best ${nouns.result} so far into ${open.file.path}?`)))
    ) {
      await writeRadioChange(open, change);
      written = true;
    } else if (interrupted)
      tell(`Interrupted: this is the best ${nouns.result} so far. The file is unchanged.`);
    else if (change && !flags.json)
      tell(`Add --write to put ${nouns.change} into the file${nouns.orElse ?? ''}.`);
  } finally {
    // A long search is not lost because the file could not be written.
    if (flags.json) await printJson(output.json(written));
  }
}
