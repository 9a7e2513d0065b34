import type { Band, Region, WidthMhz } from '../../../plan/radio-terms';
import { BAND_CHANNELS, centreMhz, occupiedBlock } from '../../../wifi';
import type { RadioRow } from '../frame';
import { svgOf } from '../paint/svg-painter';
import { PAPER, type Theme } from '../paint/painter';

export interface ChartOptions {
  width?: number;
  theme?: Theme;
}

interface Use {
  lowMhz: number;
  highMhz: number;
  ours: number;
  neighbours: number;
}

const HEIGHT = 104;
const BASELINE = HEIGHT - 20;
const TALLEST = BASELINE - 18;

/** One hump for each stretch of spectrum in use, as tall as it has radios. Neighbours are the dashed part. */
export function spectrumSvg(
  radios: RadioRow[],
  band: Band,
  { width = 480, theme = PAPER, region }: ChartOptions & { region?: Region } = {},
): string {
  const uses = usesOf(radios, band, region);
  const ends = BAND_CHANNELS[band]
    .filter((channel) => channel !== 14)
    .map((channel) => centreMhz(band, channel));
  const lowMhz = Math.min(ends[0] - 10, ...uses.map((use) => use.lowMhz));
  // 6 GHz is so wide that only the part in use is worth showing.
  const leastHighMhz = band === '2.4GHz' ? ends[ends.length - 1] + 10 : lowMhz + 320;
  const highMhz = Math.max(leastHighMhz, ...uses.map((use) => use.highMhz));
  const xOf = (mhz: number): number => 2 + ((width - 4) * (mhz - lowMhz)) / (highMhz - lowMhz);
  const most = Math.max(1.4, ...uses.map(({ ours, neighbours }) => ours + neighbours));
  const yOf = (count: number): number => BASELINE - (TALLEST * count) / most;

  return svgOf(width, HEIGHT, `Radios on each channel at ${band}`, (painter) => {
    for (const { lowMhz: low, highMhz: high, ours, neighbours } of uses) {
      const [left, right] = [xOf(low), xOf(high)];
      const slant = Math.min(7, (right - left) / 6);
      const hump = (count: number): { x: number; y: number }[][] => [
        [
          { x: left, y: BASELINE },
          { x: left + slant, y: yOf(count) },
          { x: right - slant, y: yOf(count) },
          { x: right, y: BASELINE },
        ],
      ];
      if (neighbours > 0)
        painter.lines(hump(ours + neighbours), { stroke: theme.muted, width: 1, dash: [3, 2] });
      if (ours > 0) {
        painter.polygons(hump(ours), { fill: theme.accent, opacity: 0.22 });
        painter.lines(hump(ours), { stroke: theme.accent, width: 1.3 });
      }
      const count = [ours || '', neighbours || ''].join(neighbours ? '+' : '');
      const top = { x: (left + right) / 2, y: yOf(ours + neighbours) - 8 };
      painter.text(count, top, { size: 10, colour: theme.foreground, anchor: 'middle' });
    }
    painter.lines([[lowMhz, highMhz].map((mhz) => ({ x: xOf(mhz), y: BASELINE }))], {
      stroke: theme.muted,
      width: 1,
    });

    const used = new Set(radios.flatMap(({ channel, neighbour }) => (neighbour ? [] : (channel ?? []))));
    const labelled: number[] = [];
    for (const channel of [...used, ...BAND_CHANNELS[band]]) {
      const x = xOf(centreMhz(band, channel));
      const room = band === '2.4GHz' ? 13 : 22;
      if (x > width - 8 || labelled.some((other) => Math.abs(other - x) < room)) continue;
      labelled.push(x);
      const bold = used.has(channel);
      const colour = bold ? theme.foreground : theme.muted;
      painter.text(String(channel), { x, y: BASELINE + 11 }, { size: 10, colour, bold, anchor: 'middle' });
    }
  });
}

function usesOf(radios: RadioRow[], band: Band, region?: Region): Use[] {
  const uses = new Map<string, Use>();
  for (const { channel, widthMhz, bond, neighbour } of radios) {
    if (channel === undefined) continue;
    const block = occupiedBlock({ band, widthMhz: widthMhz as WidthMhz, bond }, channel, region);
    const [lowMhz, highMhz] = [block.centreMhz - widthMhz / 2, block.centreMhz + widthMhz / 2];
    const use = uses.get(`${lowMhz} ${highMhz}`) ?? { lowMhz, highMhz, ours: 0, neighbours: 0 };
    use[neighbour ? 'neighbours' : 'ours']++;
    uses.set(`${lowMhz} ${highMhz}`, use);
  }
  return [...uses.values()];
}
