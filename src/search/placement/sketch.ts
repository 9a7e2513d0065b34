import { boundsOfGrid, cellAt, type DesignSketch } from '../../plan/coverage';
import { union } from '../../plan/geometry';
import { levelsWith, type Goal } from './goal';
import type { Site } from './site';

/** Of all floors together. */
const MOST_SAMPLES = 60_000;
const FINEST_M = 0.25;
const NO_AREA = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

export function sketchOf({ places, analysis }: Site, goals: Goal[], chosen: number[]): DesignSketch {
  const { floors, cells } = analysis.coverage;
  const isServed = new Uint8Array(cells.count).fill(1);
  for (const goal of goals) {
    const levels = levelsWith(goal, chosen);
    for (const part of goal.parts)
      for (const cell of part.cells) if (levels[cell] < goal.leastDbm) isServed[cell] = 0;
  }
  const served = floors.map(({ grids, firstCell }) => {
    const { minX, minY, maxX, maxY } = grids.length > 0 ? grids.map(boundsOfGrid).reduce(union) : NO_AREA;
    const [widthM, depthM] = [maxX - minX, maxY - minY];
    const pitchM = Math.max(FINEST_M, Math.sqrt((widthM * depthM * floors.length) / MOST_SAMPLES));
    const [columns, rows] = [Math.ceil(widthM / pitchM), Math.ceil(depthM / pitchM)];
    const flags = Uint8Array.from({ length: columns * rows }, (_, index) => {
      const cell = cellAt(grids, {
        x: minX + ((index % columns) + 0.5) * pitchM,
        y: minY + (Math.floor(index / columns) + 0.5) * pitchM,
      });
      return cell < 0 ? 0 : isServed[firstCell + cell];
    });
    return {
      bounds: { minX, minY, maxX: minX + columns * pitchM, maxY: minY + rows * pitchM },
      columns,
      rows,
      flags,
    };
  });
  return { places: chosen.map((index) => places[index]), served };
}
