import type { Design } from '../../../runtime';
import { formatMargin, formatPlace, formatShare } from '../../../present/format';
import type { AccessPoint, Plan } from '../../../plan/plan';
import { BANDS } from '../../../plan/radio-terms';
import { requirementsText } from './simulation-text';
import { paragraphs, table, type Column } from './table';

export function designText({ floors, units }: Plan, design: Design): string[] {
  const { headline, notes, change, ladder, placed, after, failures } = design;
  const accessPoints = table(change?.added ?? [], [
    ['Access point', ({ name }) => name, 'left'],
    ['Floor', ({ floor }) => (floors.length > 1 ? floors[floor].name : ''), 'left'],
    [`Place ${units}`, ({ at }) => formatPlace(at, units)],
    ...BANDS.map((band): Column<AccessPoint> => [
      band,
      ({ radios }) =>
        radios
          .flatMap((radio) => (radio.band !== band ? [] : radio.off ? 'off' : String(radio.channel)))
          .join(', '),
    ]),
  ]);
  const counts = table(ladder, [
    ['', ({ met, passes }) => (met ? 'pass' : passes ? 'on paper' : 'FAIL'), 'left'],
    ['Count', ({ places }) => String(places.length)],
    ['Coverage', ({ coverage }) => formatShare(coverage)],
    ['Airtime', ({ airtime }) => (airtime === undefined ? '' : formatShare(airtime))],
    ['Spare dB', ({ marginDb }) => (marginDb === undefined ? '' : formatMargin(marginDb))],
    ['', ({ places }) => (places.length === placed.length ? 'this design' : ''), 'left'],
  ]);
  return paragraphs(
    accessPoints,
    counts.length > 0 ? ['With another --count, and the same margin', ...counts] : [],
    requirementsText(after.requirements),
    ...failures.map(({ summary, reason, holes }) => [
      summary,
      reason,
      ...holes.map(({ text }) => `  ${text}`),
    ]),
    notes,
    [headline],
  );
}
