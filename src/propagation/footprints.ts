import { partOf, throwIfCancelled, type Control } from '../base';
import { peakGainDbi } from '../plan/antennas';
import { footprintOf, type Footprint, type Trial } from '../plan/coverage';
import { DEFAULTS } from '../plan/defaults';
import type { Plan } from '../plan/plan';
import type { AllCells } from './cells';
import type { FloorSolver } from './floor-solver';
import { Hash } from './hash';
import type { ResultCache } from './result-cache';
import { mostGainDb, pathTo, withReceiver } from './sources/link-budget';
import { radioTransmitter, type Transmitter } from './sources/transmitter';

/** Only the strong part of each field is followed and kept, so that memory grows with the area, not its square. */
export function footprintsOf(
  plan: Plan,
  { radio, accessPoints, leastDbm }: Trial,
  solvers: FloorSolver[],
  { floors }: AllCells,
  results: ResultCache,
  control: Control,
): Footprint[] {
  const leastGainDb = leastDbm - radio.powerDbm;
  const transmitters = accessPoints.map((accessPoint) => ({
    ...radioTransmitter({ radio, accessPoint }),
    leastGainDb: leastGainDb + plan.receiver.lossDb,
  }));
  const pieces = transmitters.map((): Footprint[] => []);
  const reaching = solvers
    .map((solver) => ({
      solver,
      indices: [...transmitters.keys()].filter(
        (index) => mostGainOn(plan, transmitters[index], solver.floor) >= leastGainDb,
      ),
    }))
    .filter(({ indices }) => indices.length > 0);

  reaching.forEach(({ solver, indices }, turn) => {
    throwIfCancelled(control);
    const { firstCell, cellCount } = floors[solver.floor];
    const keyOf = (transmitter: Transmitter): number =>
      new Hash()
        .addText('footprint')
        .add(solver.keyOf(transmitter), firstCell, radio.powerDbm, leastDbm, plan.receiver.lossDb)
        .digest();
    const missing = indices.map((index) => transmitters[index]).filter((one) => !results.has(keyOf(one)));
    const gains = new Float32Array(cellCount);
    const part = partOf(control, turn / reaching.length, (turn + 1) / reaching.length);
    solver.stream(radio.band, missing, part, (at, excess) => {
      solver.writeGains(gains, solver.cells, missing[at], excess);
      const compute = (): Footprint => footprintOf(gains, radio.powerDbm, leastDbm, firstCell);
      results.obtain(keyOf(missing[at]), compute, ({ cells }) => 2 * cells.byteLength + 300);
    });
    for (const index of indices) pieces[index].push(results.get(keyOf(transmitters[index])) as Footprint);
  });
  return pieces.map(joined);
}

/** Straight above or below, with no wall in the way. */
function mostGainOn(plan: Plan, transmitter: Transmitter, floor: number): number {
  if (floor === transmitter.floor) return Infinity;
  const path = withReceiver(plan, pathTo(plan, transmitter, floor));
  const apartM = Math.abs(path.riseM + DEFAULTS.receiverHeightM);
  return mostGainDb(path, peakGainDbi(plan, transmitter.antenna), apartM);
}

function joined(pieces: Footprint[]): Footprint {
  if (pieces.length === 1) return pieces[0];
  return {
    cells: new Int32Array(pieces.flatMap(({ cells }) => [...cells])),
    levelsDbm: new Float32Array(pieces.flatMap(({ levelsDbm }) => [...levelsDbm])),
  };
}
