import type { Optimization } from '../../engine';
import { formatShare } from '../../maps/format';
import { simulationText } from './simulation-text';
import { paragraphs } from './table';

export function optimizationText(optimization: Optimization): string[] {
  const { before, after, bands, retuned, nonOverlapping } = optimization;
  const previous = new Map(
    retuned.map(({ radio, previous, previousWidthMhz: widthMhz, previousPowerDbm: powerDbm }) => {
      const settings = [
        previous ?? 'none',
        widthMhz && `${widthMhz} MHz`,
        powerDbm !== undefined && `${powerDbm} dBm`,
      ];
      return [radio, settings.filter(Boolean).join(', ')];
    }),
  );
  const off = retuned.flatMap(({ radio, off }) => (off ? radio : []));
  const outcomes = bands.map(({ band, criterion, provenOptimal }, index) => {
    const [from, to] = [before.bands[index], after.bands[index]];
    const changes = [
      `jammed ${formatShare(from.jammed)} → ${formatShare(to.jammed)}`,
      `throughput lost ${formatShare(from.throughputLoss)} → ${formatShare(to.throughputLoss)}`,
      ...(criterion === 'reference' ? [`reference cost ${from.referenceCost} → ${to.referenceCost}`] : []),
    ];
    return `${band}: ${changes.join(', ')} (criterion ${criterion}${provenOptimal ? ', proven optimal' : ''})`;
  });
  const notes = [
    retuned.length > 0
      ? `Radios retuned: ${retuned.length}`
      : `No better ${bands.some(({ capacity }) => capacity) ? 'settings' : 'channels'} were found.`,
    off.length > 0 && `Switched off: ${off.join(', ')}`,
    before.bands.some(({ unassigned }) => unassigned.some((name) => previous.has(name))) &&
      'The figures before leave out the interference of the radios that had no channel.',
    ...optimization.warnings,
    ...optimization.advice,
    nonOverlapping && `${nonOverlapping.summary} Add --non-overlapping for that plan.`,
  ];
  return paragraphs(simulationText(after, previous), [
    ...outcomes,
    ...notes.filter((note) => typeof note === 'string'),
  ]);
}
