// A comparison in the words that `wilde diff` and the preview share.
import { counted } from '../../base';
import type { BandFigures } from '../../evaluation';
import type { Comparison, Totals } from '../../operations/comparison';
import type { RequirementResult } from '../../operations/figures';
import type { Plan } from '../../plan/plan';
import {
  formatArea,
  formatBand,
  formatMbps,
  formatNumber,
  formatShare,
  type ChangeSummary,
  type FigureRow,
} from '../maps';
import { paragraphs, table } from '../table';

/** `better` is 1 where more is better, -1 where less is, and 0 where that depends. */
type Figure<Of> = [
  label: string,
  valueOf: (of: Of) => number | undefined,
  format: (value: number) => string,
  better: number,
];

const TOTALS: Figure<Totals>[] = [
  ['Access points', (of) => of.accessPoints, formatNumber, 0],
  ['Price', (of) => of.price, (price) => formatNumber(price, 2), 0],
  ['Users', (of) => of.users?.users, String, 0],
  ['Each gets', (of) => of.users?.typicalMbps, formatMbps, 1],
  ['Users who go short', (of) => of.users?.short, String, -1],
];

const ofBand = (units: Plan['units']): Figure<BandFigures>[] => [
  ['Area', (of) => of.areaM2, (areaM2) => formatArea(areaM2, units, 'whole'), 0],
  ['Jammed', (of) => of.jammed, formatShare, -1],
  ['Rate lost', (of) => of.throughputLoss, formatShare, -1],
  ['SINR above 10 dB', (of) => of.sinrAbove10, formatShare, 1],
  ['No service', (of) => of.uncovered, formatShare, -1],
  ['Mean rate', (of) => of.meanRateMbps, formatMbps, 1],
];

/** The verdicts that the headline counts. */
const OUTCOMES = [
  ['now fails', 'requirement', 'now fails', 'now fail'],
  ['new, fails', 'new requirement', 'fails', 'fail'],
  ['now passes', 'requirement', 'now passes', 'now pass'],
  ['gone', 'requirement', 'is gone', 'are gone'],
];

export function summaryOf({
  units,
  differences,
  changes,
  notes,
  before,
  after,
  bands,
  requirements,
}: Comparison): ChangeSummary {
  const figures = [
    ...figureRows(TOTALS, before, after),
    ...bands.flatMap((each) =>
      figureRows(ofBand(units), each.before, each.after).map((row) => ({
        ...row,
        label: `${row.label}, ${formatBand(each.band)}`,
      })),
    ),
  ];
  const rows = requirements.flatMap(requirementRow).sort((a, b) => urgencyOf(b) - urgencyOf(a));
  const outcomes = OUTCOMES.flatMap(([verdict, noun, one, several]) => {
    const { length } = rows.filter((row) => row.verdict === verdict);
    return length === 0 ? [] : `${counted(length, noun)} ${length > 1 ? several : one}`;
  });
  if (differences.length > 0 && requirements.length > 0 && outcomes.length === 0)
    outcomes.push('no requirement flips');
  const unlisted = figures.length > 0 ? 'No part has changed, but the figures differ' : 'No change';
  return {
    headline: `${[differences.length > 0 ? counted(differences.length, 'change') : unlisted, ...outcomes].join('; ')}.`,
    notes,
    requirements: rows,
    figures,
    changes,
  };
}

/** Only those that read differently. */
function figureRows<Of>(figures: Figure<Of>[], before?: Of, after?: Of): FigureRow[] {
  return figures.flatMap(([label, valueOf, format, better]) => {
    const [was, is] = [before, after].map((of) => of && valueOf(of));
    const [from, to] = [was, is].map((value) => (value === undefined ? '–' : format(value)));
    const gain = was === undefined || is === undefined ? 0 : better * (is - was);
    return from === to
      ? []
      : { label, before: from, after: to, ...(gain !== 0 && { trend: gain > 0 ? 'better' : 'worse' }) };
  });
}

type RequirementRow = ChangeSummary['requirements'][number];

function requirementRow({
  band,
  before,
  after,
  flipped,
}: Comparison['requirements'][number]): RequirementRow[] {
  const { demand, passed, isAtRisk } = (after ?? before) as RequirementResult;
  const [from, to] = [before, after].map((row) =>
    row ? [row.outcome, row.margin, row.onSite].filter(Boolean).join(', ') : '–',
  );
  // One that fails as before is still worth a row.
  if (passed && !flipped && from === to && before?.demand === after?.demand) return [];
  const outcome = passed ? (isAtRisk ? 'passes, at risk' : 'passes') : 'fails';
  const verdict = !after ? 'gone' : `${!before ? 'new,' : flipped ? 'now' : 'still'} ${outcome}`;
  const label = band ? `${demand}, ${formatBand(band)}` : demand;
  return [
    { label, line: after?.line, passed: after?.passed, isAtRisk, flipped, verdict, before: from, after: to },
  ];
}

function urgencyOf({ flipped, passed }: RequirementRow): number {
  return 2 * Number(flipped) + Number(passed === false);
}

export function comparisonText(comparison: Comparison): string[] {
  const { headline, notes, changes, figures, requirements } = summaryOf(comparison);
  const lineText = ({ line }: { line?: number }): string => (line === undefined ? '' : String(line + 1));
  return paragraphs(
    [headline, ...notes.map((note) => `Note: ${note}`)],
    table(changes, [
      ['Change', ({ kind }) => kind, 'left'],
      ['Line', lineText],
      ['What', ({ subject }) => subject, 'left'],
      ['', ({ detail }) => detail, 'left'],
    ]),
    table(figures, [
      ['Figure', ({ label }) => label, 'left'],
      ['Before', ({ before }) => before],
      ['After', ({ after }) => after],
      ['', ({ trend }) => trend ?? '', 'left'],
    ]),
    table(requirements, [
      ['', ({ verdict, flipped }) => (flipped ? verdict.toUpperCase() : verdict), 'left'],
      ['Line', lineText],
      ['Requirement', ({ label }) => label, 'left'],
      ['Before', ({ before }) => before, 'left'],
      ['After', ({ after }) => after, 'left'],
    ]),
  );
}
