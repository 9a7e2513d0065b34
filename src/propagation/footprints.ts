import { partOf, throwIfCancelled, type Control } from '../base/control';
import { peakGainDbi } from '../plan/antennas';
import { footprintOf, type Footprint, type Trial } from '../plan/coverage';
import { DEFAULTS } from '../plan/defaults';
import type { Plan } from '../plan/plan';
import type { Grids } from './cells';
import type { FloorSolver } from './floor-solver';
import { Hash } from './hash';
import { writeCellGains } from './reaches';
import type { ResultCache } from './result-cache';
import { pathTo, withReceiver } from './sources/link-budget';
import { radioTransmitter, type Transmitter } from './sources/transmitter';

/** Echoes lift a level no further above that of free space. */
const MOST_ECHO_DB = 6;

/** Only the strong part of each field is followed and kept, so that memory grows with the area, not its square. */
export function footprintsOf(
  plan: Plan,
  { radio, accessPoints, leastDbm }: Trial,
  solvers: FloorSolver[],
  grids: Grids,
  results: ResultCache,
  control: Control,
): Footprint[] {
  const leastGainDb = leastDbm - radio.powerDbm;
  const transmitters = accessPoints.map((accessPoint) => ({
    ...radioTransmitter({ radio, accessPoint }),
    leastGainDb: leastGainDb + (plan.receiver?.lossDb ?? 0),
  }));
  const pieces = transmitters.map((): Footprint[] => []);
  const reaching = solvers
    .map((solver) => ({
      solver,
      indices: [...transmitters.keys()].filter(
        (index) => mostGainDb(plan, transmitters[index], solver.request.floor) >= leastGainDb,
      ),
    }))
    .filter(({ indices }) => indices.length > 0);

  reaching.forEach(({ solver, indices }, turn) => {
    throwIfCancelled(control);
    const { floor } = solver.request;
    const { firstCell, cellCount } = grids.floors[floor];
    const keyOf = (index: number): number =>
      new Hash()
        .addText('footprint')
        .add(solver.excessKey(transmitters[index]), firstCell, radio.powerDbm, leastDbm)
        .addAll(Object.values(withReceiver(plan, pathTo(plan, transmitters[index], floor))))
        .digest();
    const missing = indices.filter((index) => !results.has(keyOf(index)));
    const gains = new Float32Array(cellCount);
    const part = partOf(control, turn / reaching.length, (turn + 1) / reaching.length);
    solver.stream(
      radio.band,
      missing.map((index) => transmitters[index]),
      part,
      (at, excess) => {
        writeCellGains(gains, plan, grids, solver, transmitters[missing[at]], excess);
        const compute = (): Footprint => footprintOf(gains, radio.powerDbm, leastDbm, firstCell);
        results.obtain(keyOf(missing[at]), compute, ({ cells }) => 2 * cells.byteLength + 300);
      },
    );
    for (const index of indices) pieces[index].push(results.get(keyOf(index)) as Footprint);
  });
  return pieces.map(joined);
}

/** Straight above or below, with no wall in the way. */
function mostGainDb(plan: Plan, transmitter: Transmitter, floor: number): number {
  if (floor === transmitter.floor) return Infinity;
  const { riseM, gainAtOneMetreDb, decayDb } = withReceiver(plan, pathTo(plan, transmitter, floor));
  const spreadDb = (20 + decayDb) * Math.log10(Math.abs(riseM + DEFAULTS.receiverHeightM));
  return gainAtOneMetreDb - spreadDb + peakGainDbi(plan, transmitter.antenna) + MOST_ECHO_DB;
}

function joined(pieces: Footprint[]): Footprint {
  if (pieces.length === 1) return pieces[0];
  return {
    cells: new Int32Array(pieces.flatMap(({ cells }) => [...cells])),
    levelsDbm: new Float32Array(pieces.flatMap(({ levelsDbm }) => [...levelsDbm])),
  };
}
