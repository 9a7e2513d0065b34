import type { MissingRemark } from './drift';

/** Whether a radio has changed between two versions of a plan, while the survey does not say how it hung. */
export function areOutdated(earlier: MissingRemark[], later: MissingRemark[]): boolean {
  const lines = new Set(later.map(({ line }) => line));
  return earlier.some(({ line }) => !lines.has(line));
}
