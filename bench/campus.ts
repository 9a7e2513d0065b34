// Four offices, each on its own grid, against the same four on one.
import { mean, toDb } from '../src/base';
import { Analysis } from '../src/evaluation';
import { parsePlan } from '../src/language';
import { cellAt } from '../src/plan/coverage';
import { radiosOf } from '../src/plan/radios';
import { withPropagator } from '../src/propagation';
import { campus } from './large-plans';
import { rounded } from './measure';

const LEAST_DBM = -90;

function analysisOf(text: string): Analysis {
  const { plan } = parsePlan(text);
  return new Analysis(
    plan,
    withPropagator((solver) => solver.cover(plan)),
  );
}

function compared(gapM: number): object {
  const apart = analysisOf(campus(gapM));
  // A wall without loss leaves no open ground to cut along.
  const joined = analysisOf(
    `resolution 0.1\n${campus(gapM)}\nwall none (1, 1) (${101 + gapM}, ${61 + gapM})`,
  );
  const { floors, cells, radios } = apart.coverage;
  const sameCells = cells.x.map((x, cell) =>
    cellAt(joined.coverage.floors[0].grids, { x, y: cells.y[cell] }),
  );
  const errorsDb = { own: [] as number[], others: [] as number[] };
  for (const { radio, accessPoint } of radiosOf(apart.plan)) {
    const full = joined.coverage.radios.get(radio.name)?.toCells ?? [];
    for (const grid of floors[0].grids) {
      const errors = cellAt([grid], accessPoint.at) < 0 ? errorsDb.others : errorsDb.own;
      for (let cell = grid.firstCell; cell < grid.firstCell + grid.cellCount; cell++) {
        const [foundDb, fullDb] = [radios.get(radio.name)?.toCells[cell] ?? NaN, full[sameCells[cell]]].map(
          toDb,
        );
        if (radio.powerDbm + (foundDb + fullDb) / 2 > LEAST_DBM) errors.push(foundDb - fullDb);
      }
    }
  }
  const rms = (values: number[]): number => rounded(Math.sqrt(mean(values.map((value) => value ** 2))));
  return {
    'gap, m': gapM,
    'own building, dB RMS': rms(errorsDb.own),
    'others, dB RMS': rms(errorsDb.others),
    'others, mean dB': rounded(mean(errorsDb.others)),
    'jammed, %': rounded(100 * apart.figures()[0].jammed),
    'on one grid, %': rounded(100 * joined.figures()[0].jammed),
  };
}

export async function run(): Promise<void> {
  console.table([11, 40].map(compared));
}
