import type { Optimization } from '../../engine/threads';
import { formatShare } from '../../maps/format';
import { area, counted } from '../wording';

/** The jammed area of each band before and after, and what the search minimised if that was something else. */
export function beforeAndAfter({ before, after, bands }: Optimization): string {
  const sentences = bands.map(({ band, criterion, provenOptimal }, index) => {
    const [was, is] = [before.bands[index], after.bands[index]];
    // A radio without a channel jams nothing, so the figures before would flatter.
    const comparable = was.unassigned.length === is.unassigned.length;
    const change = (figure: (result: typeof is) => string): string =>
      comparable && figure(was) !== figure(is) ? `${figure(was)} → ${figure(is)}` : figure(is);
    const parts = [
      `${bands.length > 1 ? `${band}: jammed` : 'Jammed'} area ${change(({ jammed }) => formatShare(jammed))} (${change(({ jammedAreaM2 }) => area(jammedAreaM2))})`,
      criterion === 'throughput' &&
        `rate lost ${change(({ throughputLoss }) => formatShare(throughputLoss))}`,
      criterion === 'reference' &&
        `reference cost ${change(({ referenceCost }) => String(+referenceCost.toFixed(2)))}`,
      provenOptimal && 'proven optimal',
    ];
    return `${parts.filter(Boolean).join(', ')}.`;
  });
  return sentences.join(' ');
}

export function outcomeOf(optimization: Optimization): string {
  const { length } = optimization.retuned;
  const done =
    length > 0 ? `Tuned ${counted(length, 'radio')}.` : 'Found no better channels, so the plan is unchanged.';
  return [done, beforeAndAfter(optimization), ...optimization.warnings, ...optimization.advice].join(' ');
}

export function retunedLines({ retuned }: Optimization): string[] {
  return retuned.map(
    ({ radio, previous, channel }) => `  ${radio}: ${previous ?? 'no channel'} → ${channel}`,
  );
}
