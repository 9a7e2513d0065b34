import { cached, thinned } from '../../base';
import type { Point } from '../../plan/plan';
import type { Band, Region, WidthMhz } from '../../plan/radio-terms';
import { BAND_CHANNELS, centreMhz, occupiedBlock } from '../../wifi';
import { formatNumber, multiplesOf } from '../format';
import type { RadioRow, SurveyReading } from './frame';
import { PAPER, type Theme } from './paint/painter';
import { svgOf } from './paint/svg-painter';
import { cornersOf } from './viewport';

interface ChartOptions {
  width?: number;
  theme?: Theme;
}

interface Use {
  lowMhz: number;
  highMhz: number;
  ours: number;
  neighbours: number;
}

const SPECTRUM_HEIGHT = 104;
const BASELINE = SPECTRUM_HEIGHT - 20;
const TALLEST = BASELINE - 18;

const MOST_DOTS = 2000;
const BAND_DB = 5;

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

  return svgOf(width, SPECTRUM_HEIGHT, `Radios on each channel at ${band}`, (painter) => {
    for (const { lowMhz: low, highMhz: high, ours, neighbours } of uses) {
      const [left, right] = [xOf(low), xOf(high)];
      const slant = Math.min(7, (right - left) / 6);
      const hump = (count: number): Point[][] => [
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
    const axis = [lowMhz, highMhz].map((mhz) => ({ x: xOf(mhz), y: BASELINE }));
    painter.lines([axis], { stroke: theme.muted, width: 1 });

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
    const use = cached(uses, `${lowMhz} ${highMhz}`, () => ({ lowMhz, highMhz, ours: 0, neighbours: 0 }));
    use[neighbour ? 'neighbours' : 'ours']++;
  }
  return [...uses.values()];
}

/** Predicted against measured, for the readings that were heard. The band is 5 dB to each side. */
export function scatterSvg(
  readings: SurveyReading[],
  { width = 360, theme = PAPER }: ChartOptions = {},
): string {
  const heardReadings = readings.filter(({ heard }) => heard);
  const dots = thinned(heardReadings, MOST_DOTS);
  const levels = dots.flatMap(({ measuredDbm, predictedDbm }) => [measuredDbm, predictedDbm]);
  const least = Math.max(-130, 10 * Math.floor(Math.min(-80, ...levels) / 10));
  const most = Math.min(20, 10 * Math.ceil(Math.max(-40, ...levels) / 10));
  const plot = { x: 34, y: 22, width: width - 48, height: 0.62 * (width - 48) };
  const bottom = plot.y + plot.height;
  const at = (measuredDbm: number, predictedDbm: number): Point => ({
    x: plot.x + (plot.width * (measuredDbm - least)) / (most - least),
    y: bottom - (plot.height * (predictedDbm - least)) / (most - least),
  });
  const style = { size: 10, colour: theme.muted };

  return svgOf(width, bottom + 36, 'Predicted against measured signal', (painter) => {
    for (const level of multiplesOf(most - least > 70 ? 20 : 10, least, most)) {
      const cross = [
        [at(level, least), at(level, most)],
        [at(least, level), at(most, level)],
      ];
      painter.lines(cross, { stroke: theme.muted, width: 1, opacity: 0.2 });
      const label = formatNumber(level);
      painter.text(label, { x: at(level, least).x, y: bottom + 11 }, { ...style, anchor: 'middle' });
      painter.text(label, { x: plot.x - 6, y: at(least, level).y }, { ...style, anchor: 'end' });
    }
    painter.clipped([cornersOf(plot)], () => {
      const band = [
        at(least, least - BAND_DB),
        at(most, most - BAND_DB),
        at(most, most + BAND_DB),
        at(least, least + BAND_DB),
      ];
      painter.polygons([band], { fill: theme.muted, opacity: 0.14 });
      painter.lines([[at(least, least), at(most, most)]], { stroke: theme.foreground, width: 1 });
      const opacity = dots.length > 400 ? 0.35 : 0.65;
      for (const { measuredDbm, predictedDbm } of dots)
        painter.circle(at(measuredDbm, predictedDbm), 2, { fill: theme.accent, opacity });
    });
    painter.text('Predicted (dBm)', { x: 4, y: 7 }, style);
    painter.text('Measured (dBm)', { x: plot.x + plot.width, y: bottom + 27 }, { ...style, anchor: 'end' });
  });
}
