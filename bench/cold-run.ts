import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PEAK_AT_EXIT = `process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

export interface Measured {
  ms: number;
  peakMb: number;
}

export interface ColdRun extends Measured {
  step: number;
  pixels: [number, number];
}

export function coldRun(text: string): ColdRun {
  const { ms, peakMb, json } = wholeProcess<{ floors: Pick<ColdRun, 'step' | 'pixels'>[] }>(text, 'simulate');
  return { ms, peakMb, step: json.floors[0].step, pixels: json.floors[0].pixels };
}

/** A command on a plan, from its start to its end, and the plan as it leaves it. */
export function wholeProcess<Json>(
  text: string,
  ...command: string[]
): Measured & { json: Json; text: string } {
  const folder = mkdtempSync(join(tmpdir(), 'wilde-bench-'));
  try {
    const [plan, hook] = ['plan.wlan', 'peak.cjs'].map((name) => join(folder, name));
    writeFileSync(plan, text);
    writeFileSync(hook, PEAK_AT_EXIT);
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--require', hook, 'dist/cli.js', ...command, plan, '--json'],
      { encoding: 'utf8', maxBuffer: Infinity },
    );
    const ms = performance.now() - started;
    if (status !== 0) throw new Error(`wilde ${command[0]} failed:\n${stderr}`);
    return {
      ms,
      peakMb: (Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) * 1024) / 1e6,
      json: JSON.parse(stdout) as Json,
      text: readFileSync(plan, 'utf8'),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
