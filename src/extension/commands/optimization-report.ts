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
  const { retuned, bands, nonOverlapping, warnings, advice } = optimization;
  // Tuning weighs throughput, and its advice gives that. A wider channel may well be jammed more.
  const isTuned = bands.some(({ capacity }) => capacity);
  const done =
    retuned.length > 0
      ? `Tuned ${counted(retuned.length, 'radio')}.`
      : `Found no better ${isTuned ? 'settings' : 'channels'}, so the plan is unchanged.`;
  const figures = isTuned ? [] : [beforeAndAfter(optimization)];
  return [done, ...figures, ...warnings, ...advice, ...(nonOverlapping ? [nonOverlapping.summary] : [])].join(
    ' ',
  );
}

export function retunedLines({ retuned }: Optimization): string[] {
  return retuned.map((change) => {
    const { radio, previous, channel, widthMhz, powerDbm, off } = change;
    const settings = [
      channel !== previous && `${previous ?? 'no channel'} → ${channel}`,
      widthMhz && `${change.previousWidthMhz} → ${widthMhz} MHz`,
      powerDbm !== undefined && `${change.previousPowerDbm} → ${powerDbm} dBm`,
      off && 'off',
    ];
    return `  ${radio}: ${settings.filter(Boolean).join(', ')}`;
  });
}
