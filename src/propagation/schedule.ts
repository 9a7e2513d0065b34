import { groupBy, partOf, throwIfCancelled, type Control } from '../base';
import { BANDS, type Band } from '../plan/radio-terms';
import type { FloorSolver } from './floor-solver';
import type { GridSolver } from './grid-solver';
import type { Transmitter } from './sources/transmitter';

/** The work on one tree. */
export interface Job {
  solver: GridSolver;
  band: Band;
  transmitters: Transmitter[];
  estimateMs: number;
}

export function jobsOn(floors: FloorSolver[], wanted: Transmitter[]): Job[] {
  return floors
    .flatMap((floor) => [...groupBy(wanted, ({ at }) => floor.gridAt(at))])
    .flatMap(([solver, own]) => {
      if (!solver) return [];
      return BANDS.map((band) => {
        const transmitters = own.filter((transmitter) => transmitter.band === band);
        return { solver, band, transmitters, estimateMs: solver.estimateMs(band, transmitters) };
      });
    })
    .filter(({ estimateMs }) => estimateMs > 0);
}

export function totalMs(jobs: Job[]): number {
  return jobs.reduce((sum, { estimateMs }) => sum + estimateMs, 0);
}

/** Trees that are in memory go first, before building others can push them out. */
export function runJobs(jobs: Job[], control: Control): void {
  const isReady = ({ solver, band }: Job): number => Number(solver.hasTree(band));
  const wholeMs = totalMs(jobs);
  let doneMs = 0;
  for (const { solver, band, transmitters, estimateMs } of jobs.toSorted((a, b) => isReady(b) - isReady(a))) {
    throwIfCancelled(control);
    solver.solve(band, transmitters, partOf(control, doneMs / wholeMs, (doneMs + estimateMs) / wholeMs));
    doneMs += estimateMs;
  }
}
