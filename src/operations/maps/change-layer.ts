import { sum, type Control } from '../../base';
import type { Analysis } from '../../evaluation';
import { cellAt } from '../../plan/coverage';
import type { Difference } from '../../plan/difference';
import type { Plan } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import {
  MAPS,
  quantise,
  valueOfCell,
  type ChangeMark,
  type FrameChange,
  type MapKind,
  type MapLayer,
} from '../../present/maps';
import { summaryOf } from '../../present/wording/comparison';
import { comparisonOf, type Baseline } from '../comparison';

/** The floor's index in this version; -1 where it has none. */
export type Side = [analysis: Analysis, floor: number];

/** A layer's values start at -200. */
const MAGNIFICATIONS = [10, 1, 0.1, 0.01];

/** Later minus earlier, in each cell of the later plan. Blank where the earlier one served no such place. */
export function changeValues(
  kind: MapKind,
  band: Band,
  before: Side,
  after: Side,
): Pick<MapLayer, 'values' | 'magnified'> {
  const now = levelsOf(kind, band, after);
  const [sums, counts] = [0, 0].map(() => new Float64Array(now.length));
  if (before[1] >= 0) {
    const earlier = levelsOf(kind, band, before);
    const earlierGrids = before[0].coverage.floors[before[1]].grids;
    // Cells follow the walls, so the two versions need not share them. Pixels say how they overlap.
    for (const grid of after[0].coverage.floors[after[1]].grids) {
      const { originX, originY, stepM, columns, cellOfPixel, firstCell } = grid;
      cellOfPixel.forEach((cell, pixel) => {
        if (cell < 0) return;
        const x = originX + ((pixel % columns) + 0.5) * stepM;
        const y = originY + (Math.floor(pixel / columns) + 0.5) * stepM;
        const level = earlier[cellAt(earlierGrids, { x, y })] ?? NaN;
        if (Number.isNaN(level)) return;
        sums[firstCell + cell] += level;
        counts[firstCell + cell]++;
      });
    }
  }
  const changes = now.map((level, cell) => level - sums[cell] / counts[cell]);
  const largest = changes.reduce((most, change) => Math.max(most, Math.abs(change) || 0), 0);
  const magnified = MAGNIFICATIONS.find((factor) => factor * largest <= 200) ?? 0.001;
  return { values: quantise(changes.map((change) => magnified * change)), magnified };
}

/** Of the bands that either version serves, the one whose map changes most; on a tie, the lowest. */
export function mostChangedBand(kind: MapKind, before: Side, after: Side): Band | undefined {
  const served = BANDS.filter((band) => [before, after].some(([{ bands }]) => bands.includes(band)));
  const sizes = served.map((band) => {
    const layer = changeValues(kind, band, before, after);
    return sum(Array.from(layer.values, (_, cell) => Math.abs(valueOfCell(layer, cell)) || 0));
  });
  return served[sizes.indexOf(Math.max(...sizes))];
}

function levelsOf(kind: MapKind, band: Band, [analysis, floor]: Side): Float32Array {
  const { values, change } = MAPS[kind];
  const least = change?.floor ?? -Infinity;
  return values({ analysis, floor, band, request: { kind } }).map((level) => Math.max(level, least));
}

export function frameChange(
  baseline: Baseline,
  later: Analysis,
  floor: number,
  control: Control,
): FrameChange {
  return {
    ...summaryOf(comparisonOf(baseline, later, control)),
    marks: marksOf(baseline.differences, later.plan, floor),
  };
}

function marksOf(differences: Difference[], plan: Plan, floor: number): ChangeMark[] {
  const { name: here } = plan.floors[floor];
  return differences.flatMap(({ kind, what, from, to, radio }): ChangeMark[] => {
    if (what === 'picture' || kind === 'renamed') return [];
    if (radio) return radio.at?.floor === here ? [{ kind: 'changed', to: radio.at.points }] : [];
    const [was, is] = [from, to].map((at) => (at?.floor === here ? at.points : undefined));
    // What moves between floors has only one end here.
    if (!was || !is)
      return was || is ? [{ kind: kind === 'moved' ? 'changed' : kind, from: was, to: is }] : [];
    return [kind === 'moved' ? { kind, from: was, to: is } : { kind: 'changed', to: is }];
  });
}
