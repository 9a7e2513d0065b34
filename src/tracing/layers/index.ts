import type { LayerKind, Stroke } from '../drawn-lines';
import { namingOf, USUAL_MATERIAL } from './names';

export { USUAL_MATERIAL };

/** A named group of lines: a layer, or all that is drawn with one pen. */
export interface LineGroup {
  name: string;
  /** In metres. Not asked of a group that its name rules out. */
  strokes(): Stroke[];
}

export interface Verdict {
  /** Whether to take it. */
  suggested: boolean;
  /** What it becomes if it is taken. */
  kind: LayerKind;
  material: string;
  /** Whether its name tells its kind. */
  named: boolean;
}

/** Where no layer is named for walls, those with this share of the fullest one's lines are tried. */
const FALLBACK_SHARE = 0.25;

/** Which groups hold the walls, doors and windows: a verdict for each. */
export function judgeLayers(groups: LineGroup[]): Verdict[] {
  const namings = groups.map(({ name }) => namingOf(name));
  const hasWalls = namings.some(({ kind, ruledOut }) => kind === 'wall' && !ruledOut);
  const counts = namings.map(({ kind, ruledOut }, at) =>
    hasWalls || kind || ruledOut ? 0 : groups[at].strokes().length,
  );
  const least = counts.reduce((most, count) => Math.max(most, FALLBACK_SHARE * count), 1);
  return namings.map(({ kind, material, ruledOut }, at) => ({
    suggested: kind ? !ruledOut : counts[at] >= least,
    kind: kind ?? 'wall',
    material: material ?? USUAL_MATERIAL[kind ?? 'wall'],
    named: !!kind,
  }));
}
