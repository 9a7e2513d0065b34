import { fromDb, toDb } from '../base/decibels';
import { serversByName, serviceBy } from './band-model';
import { downlinkOf, sinrAt, type Downlink } from './downlink';

function byCell({ server }: Downlink, valueAt: (cell: number) => number): Float32Array {
  const values = new Float32Array(server.length);
  for (let cell = 0; cell < values.length; cell++) values[cell] = valueAt(cell);
  return values;
}

export function serverField(downlink: Downlink): Float32Array {
  return byCell(downlink, (cell) => (downlink.topStep[cell] > 0 ? downlink.server[cell] : NaN));
}

export function signalField(downlink: Downlink): Float32Array {
  return byCell(downlink, (cell) => toDb(downlink.signalMw[cell]));
}

/** A second radio in the same access point is no fallback, so it does not count. */
export function secondSignalField(downlink: Downlink): Float32Array {
  const { transmitters, server } = downlink;
  const accessPointOf = new Int32Array([-1, ...transmitters.map(({ accessPointIndex }) => accessPointIndex)]);
  const secondMw = new Float64Array(server.length);
  for (const { neighbour, accessPointIndex, powerMw, reach } of transmitters) {
    if (neighbour) continue;
    const gains = reach.toCells;
    for (let cell = 0; cell < server.length; cell++) {
      const receivedMw = gains[cell] * powerMw;
      if (receivedMw > secondMw[cell] && accessPointOf[server[cell] + 1] !== accessPointIndex)
        secondMw[cell] = receivedMw;
    }
  }
  return byCell(downlink, (cell) => toDb(secondMw[cell]));
}

export function snrField(downlink: Downlink): Float32Array {
  const { transmitters, server, signalMw } = downlink;
  return byCell(downlink, (cell) =>
    toDb(signalMw[cell] && signalMw[cell] / transmitters[server[cell]].noiseMw),
  );
}

export function sinrField(downlink: Downlink): Float32Array {
  return byCell(downlink, (cell) => toDb(sinrAt(downlink, cell)));
}

/** The same band if only our radios on one channel served. The others still interfere. */
export function servedOn(downlink: Downlink, channel: number): Downlink {
  const { transmitters, channels } = downlink;
  const servers = serversByName(transmitters).filter((index) => channels[index] === channel);
  return downlinkOf({ ...downlink, ...serviceBy(transmitters, servers, downlink.server.length) }, channels);
}

export function rateField(downlink: Downlink, steps: Uint8Array): Float32Array {
  const { transmitters, server } = downlink;
  return byCell(downlink, (cell) => steps[cell] && transmitters[server[cell]].stepMbps[steps[cell]]);
}

export function jammedField(downlink: Downlink): Float32Array {
  const { step, topStep } = downlink;
  return byCell(downlink, (cell) => (topStep[cell] > 0 ? Number(step[cell] < topStep[cell]) : NaN));
}

export function sharingField(downlink: Downlink): Float32Array {
  const { transmitters, tunings, tuning, server, topStep, plan } = downlink;
  const counts = byCell(downlink, (cell) => (topStep[cell] > 0 ? 1 : NaN));
  transmitters.forEach(({ reach, powerMw }, sender) => {
    const sharesWith = new Uint8Array(transmitters.length + 1);
    tuning.forEach(
      (own, index) =>
        (sharesWith[index + 1] = Number(index !== sender && tunings.share(own, tuning[sender]))),
    );
    const leastGain = fromDb(plan.carrierSenseDbm) / powerMw;
    const gains = reach.toCells;
    for (let cell = 0; cell < server.length; cell++) {
      if (gains[cell] >= leastGain) counts[cell] += sharesWith[server[cell] + 1];
    }
  });
  return counts;
}
