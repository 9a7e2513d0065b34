import { thinned } from '../../../base';
import type { Point } from '../../../plan/plan';
import { formatNumber, multiplesOf } from '../../format';
import type { SurveyReading } from '../frame';
import { PAPER } from '../paint/painter';
import { svgOf } from '../paint/svg-painter';
import { cornersOf } from '../viewport';
import type { ChartOptions } from './spectrum';

const MOST_DOTS = 2000;
const BAND_DB = 5;

/** Predicted against measured, for the readings that were heard. The band is 5 dB to each side. */
export function scatterSvg(
  readings: SurveyReading[],
  { width = 360, theme = PAPER }: ChartOptions = {},
): string {
  const dots = thinned(
    readings.filter(({ heard }) => heard),
    MOST_DOTS,
  );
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
      painter.text(
        formatNumber(level),
        { x: at(level, least).x, y: bottom + 11 },
        { ...style, anchor: 'middle' },
      );
      painter.text(
        formatNumber(level),
        { x: plot.x - 6, y: at(least, level).y },
        { ...style, anchor: 'end' },
      );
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
