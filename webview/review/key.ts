import { counted } from '../../src/base';
import type { Review } from '../../src/formats/import/types';
import { edgesOf } from '../../src/plan/geometry';
import { builtInMaterials } from '../../src/plan/materials';
import type { Point } from '../../src/plan/plan';
import { INK, materialColours } from '../../src/present/maps';
import type { ReviewState } from './store';

/** Lines that are drawn alike, and their entry in the key. */
export interface Strokes {
  label: string;
  colour: string;
  look: 'outline' | 'present' | 'wall' | 'opening' | 'doubt';
  lines: Point[][];
}

export const MATERIALS = [...builtInMaterials().values()];
const OUTLINE = '#0a9f5d';
const DOUBT = '#d6219c';

/** In the order of painting, and in the colours that the preview will give them. */
export function strokesOf({ task }: ReviewState, review: Review): Strokes[] {
  const { structures, courtyards, frame, metresPerUnit = 1 } = review;
  const closed = (points: Point[]): Point[] => [...points, points[0]];
  const outlines = structures.filter(({ kind }) => kind === 'outline').map(({ points }) => points);
  const present = (task?.present ?? []).map((line) =>
    line.map(({ x, y }) => ({ x: x / metresPerUnit, y: frame.maxY - y / metresPerUnit })),
  );
  const strokes: Strokes[] = [
    { label: 'Outline', colour: OUTLINE, look: 'outline', lines: [...outlines, ...courtyards].map(closed) },
  ];
  const colours = materialColours({ floor: review, materials: MATERIALS });
  for (const noun of ['wall', 'door', 'window'] as const) {
    for (const [material, { colour }] of colours) {
      const lines = structures
        .filter((one) => one.material === material && one.kind === noun)
        .flatMap(({ points }) => edgesOf(points, false));
      const label = counted(lines.length, `${material} ${noun}`);
      strokes.push({ label, colour, look: noun === 'wall' ? noun : 'opening', lines });
    }
  }
  strokes.push({ label: 'In the plan already', colour: INK, look: 'present', lines: present });
  strokes.push({ label: 'To check', colour: DOUBT, look: 'doubt', lines: review.doubtful.map((at) => [at]) });
  return strokes.filter(({ lines }) => lines.length > 0);
}
