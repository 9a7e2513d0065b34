import type { Optimization } from '../../../runtime';
import { simulationText } from './simulation-text';
import { paragraphs } from './table';

const HINTS = {
  tune: 'Add --tune width,power.',
  design: 'Run `wilde design`.',
  nonOverlapping: 'Add --non-overlapping to avoid that.',
  avoidDfs: 'Write "dfs avoid" to keep off them.',
};

export function optimizationText(
  { after, retuned, summary, next, details }: Optimization,
  inDetail = false,
): string[] {
  const lines = [
    ...summary,
    ...(next ? [next.action ? `${next.text} ${HINTS[next.action]}` : next.text] : []),
  ];
  if (!inDetail) return lines;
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
  return paragraphs(
    simulationText(after, previous),
    off.length > 0 ? [`Switched off: ${off.join(', ')}`] : [],
    details,
    lines,
  );
}
