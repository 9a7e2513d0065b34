import type { Difference } from '../../plan/difference';
import type { Anchor } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import { radiosOf } from '../../plan/radios';
import type { Revision } from '../../runtime/inputs/revision';

const MOST_FAULTS = 3;
const OF_BUILDING = ['wall', 'room', 'outline', 'door', 'window', 'area', 'material'];

/** Sentences on what would make a comparison mislead. They stand beside its figures. */
export function comparisonNotes(earlier: Revision, later: Revision, differences: Difference[]): string[] {
  const isAnchored = !!later.plan.measurements?.anchors.length;
  return [
    ...gapsIn(earlier, 'old'),
    ...gapsIn(later, 'new'),
    ...hiddenRadios(earlier.plan, later.plan),
    ...(isAnchored && differences.some(({ what }) => OF_BUILDING.includes(what))
      ? [
          'Near its readings, the anchored survey undoes a change to the building. Take "anchored" out of both plans to see it.',
        ]
      : []),
  ];
}

function gapsIn({ plan, problems, fileProblems }: Revision, which: string): string[] {
  const faults = problems.filter((each) => each.severity === 'error' || fileProblems.includes(each));
  const isUntuned = radiosOf(plan).some(({ radio }) => radio.channel === undefined);
  return [
    ...faults
      .slice(0, MOST_FAULTS)
      .map(({ line, message }) => `In the ${which} plan, line ${line + 1}: ${message}`),
    ...(faults.length > MOST_FAULTS ? [`The ${which} plan has more faults.`] : []),
    ...(isUntuned ? [`The ${which} plan has radios without a channel, whose interference is left out.`] : []),
  ];
}

/** Where a survey does not say how a radio hung, each plan takes the same readings for its own version of it. */
function hiddenRadios(earlier: Plan, later: Plan): string[] {
  const hanging = ({ at, heightM, powerDbm, antenna }: Anchor): string =>
    JSON.stringify([at, heightM, powerDbm, antenna]);
  const [was, is] = [earlier, later].map(({ measurements }) => measurements?.anchors ?? []);
  const [first, ...others] = is.filter(
    (anchor) =>
      !anchor.isRecorded &&
      was.some((each) => each.radio === anchor.radio && hanging(each) !== hanging(anchor)),
  );
  if (!first) return [];
  const which = `"${first.radio}"${others.length > 0 ? ` and ${others.length} more` : ''}`;
  return [
    `The figures hide the change to ${which}: the anchored survey does not say how they hung, so its readings count for both versions. Run "wilde survey --write" on the plan as it was surveyed, and keep that survey.`,
  ];
}
