import type { AntennaPattern } from '../../../plan/plan';
import { belowPeak, everyDegree, type Sample } from '../../antenna/cut';
import { within } from '../import-draft';
import type { Json } from '../json';

/**
 * Ekahau lists gains in dBi. `alignmentAngle` is where in a table the horizon ahead lies: 0 for a patch, and 90
 * for a ceiling antenna, whose elevation table starts straight down and so counts upward.
 */
export function patternOfType(type: Json): AntennaPattern | undefined {
  const horizontal = gainsOf(type.at('hplane'), 1);
  const vertical = gainsOf(type.at('eplane'), -1);
  if (!horizontal || !vertical) return undefined;
  const peakGainDbi = Math.max(...horizontal, ...vertical);
  return { peakGainDbi, horizontalDb: belowPeak(horizontal), verticalDb: belowPeak(vertical) };
}

function gainsOf(plane: Json, sense: 1 | -1): number[] | undefined {
  const aheadDeg = plane.number('alignmentAngle') ?? 0;
  const samples = plane.list('gains').flatMap((sample): Sample[] => {
    const [angle, gain] = [sample.number('angle'), sample.number('gain')];
    return angle === undefined || gain === undefined
      ? []
      : [{ degrees: sense * (angle - aheadDeg), db: within(gain, -100, 50) }];
  });
  return samples.length > 0 ? everyDegree(samples) : undefined;
}
