import type { Control } from '../../base/control';
import { groupBy } from '../../base/statistics';
import type { Analysis } from '../../evaluation';
import type { Point } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import type { SurveyedPoint } from '../../present/maps';
import type { Session } from '../../runtime/session';
import { mountingOf, nextPlaces, placeKey } from '../../survey';

export interface Uncertainty {
  /** Of the best server's level, for each cell of the floor. NaN where none is received. */
  valuesDb: Float32Array;
  /** Where to measure, best first. */
  next: Point[];
}

/** Undefined where nothing anchors the plan yet. */
export function uncertaintyOf(
  { solver }: Session,
  analysis: Analysis,
  { floor, band }: { floor: number; band: Band },
  control: Control,
): Uncertainty | undefined {
  const { plan, coverage } = analysis;
  const anchoring = coverage.coarse ? undefined : solver.anchoring(plan, control);
  if (!anchoring) return undefined;
  const { firstCell, cellCount } = coverage.floors[floor];
  const { server, share } = analysis.band(band).downlink;
  const mountings = radiosOf(plan, band).map(mountingOf);
  const cells = Array.from({ length: cellCount }, (_, index) => {
    const cell = firstCell + index;
    const point = { floor, x: coverage.cells.x[cell], y: coverage.cells.y[cell] };
    const uncertaintyDb = server[cell] < 0 ? NaN : anchoring.uncertaintyDb(mountings[server[cell]], point);
    return { ...point, uncertaintyDb, share: share[cell] };
  });
  return {
    valuesDb: Float32Array.from(cells, ({ uncertaintyDb }) => uncertaintyDb),
    next: nextPlaces(cells),
  };
}

/** Those of one floor, in all bands. */
export function surveyedPoints({ revision }: Session, floor: number): SurveyedPoint[] {
  const rows = (revision.survey?.rows ?? []).filter((row) => row.floor === floor);
  return [...groupBy(rows, placeKey).values()].map((here) => ({
    x: here[0].x,
    y: here[0].y,
    readings: here.length,
  }));
}
