import { isAccessPointList } from '../ap-list/header';
import { mayBeHeatmap } from '../scans/heatmapper';

/** A file that makes no plan, and goes into one that exists. */
export type Addition = 'list' | 'heatmap';

export function additionIn(bytes: Uint8Array): Addition | undefined {
  if (mayBeHeatmap(bytes)) return 'heatmap';
  return isAccessPointList(bytes) ? 'list' : undefined;
}
