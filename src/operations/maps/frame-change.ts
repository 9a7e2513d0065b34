import type { Control } from '../../base/control';
import type { ChangeMark, FrameChange } from '../../present/maps';
import type { Difference } from '../../plan/difference';
import type { Plan } from '../../plan/plan';
import type { Analysis } from '../../evaluation';
import { comparisonOf, type Baseline } from '../figures/comparison';
import { summaryOf } from '../views/comparison-wording';

export function frameChange(
  baseline: Baseline,
  later: Analysis,
  floor: number,
  control: Control,
): FrameChange {
  return {
    ...summaryOf(comparisonOf(baseline, later, control)),
    marks: marksOf(baseline.differences, later.plan, floor),
  };
}

function marksOf(differences: Difference[], plan: Plan, floor: number): ChangeMark[] {
  const { name: here } = plan.floors[floor];
  return differences.flatMap(({ kind, what, from, to, radio }): ChangeMark[] => {
    if (what === 'picture' || kind === 'renamed') return [];
    if (radio) return radio.at?.floor === here ? [{ kind: 'changed', to: radio.at.points }] : [];
    const [was, is] = [from, to].map((at) => (at?.floor === here ? at.points : undefined));
    // What moves between floors has only one end here.
    if (!was || !is)
      return was || is ? [{ kind: kind === 'moved' ? 'changed' : kind, from: was, to: is }] : [];
    return [kind === 'moved' ? { kind, from: was, to: is } : { kind: 'changed', to: is }];
  });
}
