import { exec } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { applyEdits, editsFor, parsePlan } from '../../src/language';
import { Propagator } from '../../src/propagation';
import { optimize, retuningOf, type SearchOptions } from '../../src/search';
import { Analysis } from '../../src/evaluation';

export const NO_JUDGE = 'This needs a packet simulator: give its command with --judge. See docs/capacity.md.';

export interface Verdict {
  /** In the order of the plan's clients. */
  stations: { name: string; mbps: number }[];
  totalMbps: number;
  geomeanMbps: number;
}

/** What the clients of a plan get in the packet simulator. */
export async function judged(command: string, text: string, flags = ''): Promise<Verdict> {
  const folder = await mkdtemp(join(tmpdir(), 'wilde-judge-'));
  try {
    const path = join(folder, 'floor.wlan');
    await writeFile(path, text);
    const env = { ...process.env, WILDE: `"${process.execPath}" "${resolve('dist/cli.js')}"` };
    const { stdout } = await promisify(exec)(`${command} "${path}" --clients ${flags}`, {
      env,
    });
    return JSON.parse(stdout) as Verdict;
  } finally {
    await rm(folder, { recursive: true });
  }
}

export function analysed(text: string): Analysis {
  const { plan } = parsePlan(text);
  const propagator = new Propagator();
  const coverage = propagator.cover(plan, {});
  propagator.dispose();
  return new Analysis(plan, coverage);
}

/** The text as `wilde optimize --write` leaves it. */
export function optimized(text: string, options: SearchOptions = {}): string {
  const { plan, coverage } = analysed(text);
  const radios = optimize(plan, coverage, options).changes.map(retuningOf);
  return applyEdits(text, editsFor(text, [{ kind: 'retune', radios }]));
}

/** One at a time on each core. */
export async function inParallel<Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const waiting = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}
