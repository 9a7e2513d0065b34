import { COARSEST_TRUE_STEP_M } from './grids';

/** By step: how much the RMS error on four surveys grew over that at 0.1 m, in dB. See docs/surveys.md. */
const ADDED_ERRORS = [
  { stepM: 0.2, meanDb: 0.3, worstDb: 0.8 },
  { stepM: 0.25, meanDb: 0.5, worstDb: 1.1 },
  { stepM: 0.3, meanDb: 1.1, worstDb: 2.4 },
  { stepM: 0.4, meanDb: 1.6, worstDb: 2.7 },
  { stepM: 0.5, meanDb: 3.7, worstDb: 6.4 },
  { stepM: 0.75, meanDb: 5.9, worstDb: 10.2 },
  { stepM: 1, meanDb: 7.7, worstDb: 11.7 },
];

/** A sentence on what a coarse step costs; undefined for a fine one. */
export function accuracyLoss(stepM: number): string | undefined {
  if (stepM <= COARSEST_TRUE_STEP_M) return undefined;
  const [below, above] = [
    ADDED_ERRORS.findLast((row) => row.stepM < stepM) ?? ADDED_ERRORS[0],
    ADDED_ERRORS.find((row) => row.stepM >= stepM),
  ];
  const share = above ? (stepM - below.stepM) / (above.stepM - below.stepM) : 0;
  const db = (field: 'meanDb' | 'worstDb'): string =>
    `${(below[field] + share * ((above ?? below)[field] - below[field])).toFixed(1)} dB`;
  const loss = above ? `about ${db('meanDb')}, and up to ${db('worstDb')}` : `${db('meanDb')} or more`;
  return `Among walls, expect levels to be less accurate by ${loss}.`;
}
