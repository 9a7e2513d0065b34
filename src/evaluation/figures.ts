import { fromDb, sum } from '../base';
import type { Criterion } from '../plan/radio-terms';
import { JammedCells } from './blame';
import { sinrAt, type Downlink } from './downlink';
import { referenceCost, referenceEdges } from './graph';
import type { BandFigures, Costs, RadioFigures } from './results';

/** The paper's yardstick, 10 dB: enough for 5.5 Mb/s. */
export const GOOD_SINR = fromDb(10);
/** Costs this close are equal: they differ by the order of a sum. */
export const COST_TOLERANCE = 1e-10;

export function costUnder(criterion: Criterion, costs: Costs): number {
  return { qos: costs.jammed, throughput: costs.throughputLoss, reference: costs.referenceCost }[criterion];
}

/** Of some bands together, each by its own criterion. */
export function totalCost(figures: BandFigures[]): number {
  return sum(figures.map((each) => costUnder(each.criterion, each)));
}

export function figuresOf(downlink: Downlink): BandFigures {
  const figures = totalsOf(downlink);
  addBlame(downlink, figures.radios);
  return { ...figures, radios: figures.radios.filter((_, index) => !downlink.transmitters[index].neighbour) };
}

/** The figures without who jams whom, which takes as long again. `radios` holds every transmitter. */
export function totalsOf(downlink: Downlink): BandFigures {
  const { band, criterion, transmitters, channels, tunings, tuning, share, server, step, topStep } = downlink;
  const cellAreaM2 = downlink.coverage.cells.areaM2;
  const [servedM2, jammedM2, lostShare] = [0, 0, 0].map(() => new Float64Array(transmitters.length));
  let [areaM2, jammed, uncovered, sinrAbove10, meanRateMbps] = [0, 0, 0, 0, 0];
  for (let cell = 0; cell < share.length; cell++) {
    if (share[cell] === 0) continue;
    areaM2 += cellAreaM2[cell];
    if (topStep[cell] === 0) {
      uncovered += share[cell];
      continue;
    }
    const index = server[cell];
    const { stepMbps } = transmitters[index];
    servedM2[index] += cellAreaM2[cell];
    meanRateMbps += share[cell] * stepMbps[step[cell]];
    if (sinrAt(downlink, cell) > GOOD_SINR) sinrAbove10 += share[cell];
    if (step[cell] === topStep[cell]) continue;
    jammed += share[cell];
    jammedM2[index] += cellAreaM2[cell];
    lostShare[index] += share[cell] * (1 - stepMbps[step[cell]] / stepMbps[topStep[cell]]);
  }
  return {
    band,
    criterion,
    areaM2,
    jammedAreaM2: sum(jammedM2),
    jammed: asShare(jammed),
    throughputLoss: asShare(sum(lostShare)),
    referenceCost: referenceCost(referenceEdges(downlink), tunings, tuning),
    uncovered: asShare(uncovered),
    sinrAbove10: asShare(sinrAbove10),
    meanRateMbps,
    radios: transmitters.map(({ radio }, index) => ({
      name: radio.name,
      channel: channels[index],
      servedAreaM2: servedM2[index],
      jammedAreaM2: jammedM2[index],
      jamsOthersM2: 0,
    })),
    unassigned: transmitters
      .filter((_, index) => channels[index] === undefined)
      .map(({ radio }) => radio.name),
  };
}

/** Rounding can leave a sum of all shares a hair off 1. */
export function asShare(total: number): number {
  return total > 1 - COST_TOLERANCE ? 1 : total;
}

function addBlame(downlink: Downlink, radios: RadioFigures[]): void {
  const jammedCells = new JammedCells(downlink);
  radios.forEach((sender, index) => {
    jammedCells.blame(index);
    sender.jamsOthersM2 = sum(jammedCells.freedM2);
    for (let victim = 0; victim < radios.length; victim++) {
      const share = Math.min(1, jammedCells.causedM2[victim] / radios[victim].jammedAreaM2);
      if (share > (radios[victim].worstJammer?.share ?? 0))
        radios[victim].worstJammer = { name: sender.name, share };
    }
  });
}
