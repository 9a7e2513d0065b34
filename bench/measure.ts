import { readFileSync } from 'node:fs';

export { median } from '../src/base';

export function planText(name: string): string {
  return readFileSync(`test/plans/${name}.wlan`, 'utf8');
}

export function timeMs(work: () => unknown): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** Three significant digits are all that a timing has. */
export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

export interface BenchOptions {
  peer?: string;
  judge?: string;
  /** A folder of DXF files. */
  drawings?: string;
  /** A folder of labelled pictures, and the command that scores plans against it. */
  pictures?: string;
  scorer?: string;
}
