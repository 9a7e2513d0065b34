import { COARSEST_TRUE_STEP_M } from './grids';

/** By step: how much the RMS error on four surveys grew over that at 0.1 m, in dB. See docs/surveys.md. */
const ADDED_ERRORS = [
  { stepM: 0.2, meanDb: 0.3, worstDb: 0.8 },
  { stepM: 0.25, meanDb: 0.7, worstDb: 1.5 },
  { stepM: 0.3, meanDb: 1.1, worstDb: 2.4 },
  { stepM: 0.4, meanDb: 2, worstDb: 3 },
  { stepM: 0.5, meanDb: 3.7, worstDb: 6.4 },
  { stepM: 0.75, meanDb: 5, worstDb: 8 },
  { stepM: 1, meanDb: 6, worstDb: 9 },
];

/** A sentence on what a coarse step costs; undefined for a fine one. */
export function accuracyLoss(stepM: number): string | undefined {
  if (stepM <= COARSEST_TRUE_STEP_M) return undefined;
  const next = ADDED_ERRORS.findIndex((row) => row.stepM >= stepM);
  const [below, above] =
    next < 0 ? [ADDED_ERRORS.at(-1), undefined] : [ADDED_ERRORS[next - 1], ADDED_ERRORS[next]];
  const at = (field: 'meanDb' | 'worstDb'): string => {
    const { stepM: fromM, [field]: fromDb } = below as (typeof ADDED_ERRORS)[number];
    const slope = above ? (above[field] - fromDb) / (above.stepM - fromM) : 0;
    return (fromDb + slope * (stepM - fromM)).toFixed(1);
  };
  const loss = above
    ? `about ${at('meanDb')} dB, and up to ${at('worstDb')} dB`
    : `${at('meanDb')} dB or more`;
  return `Among walls, expect the error of the levels to grow by ${loss}.`;
}
