import type { Control } from '../../base/control';
import type { ChangeMark, FrameChange } from '../../maps';
import type { Difference } from '../../plan/difference';
import type { Plan } from '../../plan/plan';
import { installedRadios } from '../../plan/radios';
import type { Analysis } from '../../service';
import { comparisonOf, type Baseline } from '../figures/comparison';
import { summaryOf } from './comparison-wording';

export function frameChange(
  baseline: Baseline,
  later: Analysis,
  floor: number,
  control: Control,
): FrameChange {
  const { problems, fileProblems, plan } = baseline.study.revision;
  const faults = problems.filter((each) => each.severity === 'error' || fileProblems.includes(each));
  const untuned = (each: Plan): boolean =>
    installedRadios(each).some(({ radio }) => !radio.off && radio.channel === undefined);
  return {
    ...summaryOf(comparisonOf(baseline, later, control)),
    marks: marksOf(baseline.differences, later.plan, floor),
    notes: [
      ...faults.slice(0, 3).map(({ line, message }) => `In the earlier plan, line ${line + 1}: ${message}`),
      ...(faults.length > 3 ? [`The earlier plan has ${faults.length - 3} more faults.`] : []),
      ...[untuned(plan) && 'earlier', untuned(later.plan) && 'present'].flatMap((which) =>
        which ? `The ${which} plan has radios without a channel, whose interference is left out.` : [],
      ),
    ],
  };
}

function marksOf(differences: Difference[], plan: Plan, floor: number): ChangeMark[] {
  const { name: here } = plan.floors[floor];
  return differences.flatMap(({ kind, what, from, to, radio }): ChangeMark[] => {
    if (what === 'picture' || kind === 'renamed') return [];
    if (radio) return radio.at?.floor === here ? [{ kind: 'changed', to: radio.at.points }] : [];
    const [was, is] = [from, to].map((at) => (at?.floor === here ? at.points : undefined));
    // What moves between floors leaves one and comes to the other.
    if (!was || !is) return was || is ? [{ kind: is ? 'added' : 'removed', from: was, to: is }] : [];
    return [kind === 'moved' ? { kind, from: was, to: is } : { kind: 'changed', to: is }];
  });
}
