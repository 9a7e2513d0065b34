import { fromDb, toDb } from '../base';
import { serversByName, serviceBy } from './band-model';
import { downlinkOf, sinrAt, type Downlink } from './downlink';
import type { CellReading } from './results';
import { uplinkSinr } from './uplink';

/** Each has a value for each of `Coverage.cells`. Levels are -Infinity where nothing is received. */
const FIELDS = {
  /** An index into the transmitters; NaN where uncovered. */
  server: (band) => byCell(band, (cell) => (band.topStep[cell] > 0 ? band.server[cell] : NaN)),
  /** dBm of the best server. */
  signal: (band) => byCell(band, (cell) => toDb(band.signalMw[cell])),
  /** dBm of the best radio of another access point. */
  'second-signal': secondSignalField,
  snr: snrField,
  sinr: (band) => byCell(band, (cell) => toDb(sinrAt(band, cell))),
  /** Mb/s without interference. */
  'theoretical-rate': (band) => rateField(band, band.topStep),
  /** Mb/s with it. */
  rate: (band) => rateField(band, band.step),
  /** 1 or 0; NaN where uncovered. */
  jammed: (band) =>
    byCell(band, (cell) => (band.topStep[cell] > 0 ? Number(band.step[cell] < band.topStep[cell]) : NaN)),
  /** The radios on the server's channel that are heard above carrier sense, itself included; NaN where uncovered. */
  sharing: sharingField,
} satisfies Record<string, (band: Downlink) => Float32Array>;

const MOST_INTERFERERS = 3;

/** `uplink-sinr` needs a coverage with the uplink, and is NaN throughout if no client sends. */
export type FieldKind = keyof typeof FIELDS | 'uplink-sinr';

/** With `channel`, only our radios on that channel serve, and all others interfere. */
export function fieldOf(downlink: Downlink, kind: FieldKind, channel?: number): Float32Array {
  if (kind !== 'uplink-sinr')
    return FIELDS[kind](channel === undefined ? downlink : servedOn(downlink, channel));
  const sinr = uplinkSinr(downlink, channel);
  return byCell(downlink, (cell) => (sinr ? toDb(sinr[cell]) : NaN));
}

function byCell({ server }: Downlink, valueAt: (cell: number) => number): Float32Array {
  const values = new Float32Array(server.length);
  for (let cell = 0; cell < values.length; cell++) values[cell] = valueAt(cell);
  return values;
}

/** A second radio in the same access point is no fallback, so it does not count. */
function secondSignalField(downlink: Downlink): Float32Array {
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

function snrField(downlink: Downlink): Float32Array {
  const { transmitters, server, signalMw } = downlink;
  return byCell(downlink, (cell) =>
    toDb(signalMw[cell] && signalMw[cell] / transmitters[server[cell]].noiseMw),
  );
}

function servedOn(downlink: Downlink, channel: number): Downlink {
  const { transmitters, channels } = downlink;
  const servers = serversByName(transmitters).filter((index) => channels[index] === channel);
  return downlinkOf({ ...downlink, ...serviceBy(transmitters, servers, downlink.server.length) }, channels);
}

function rateField(downlink: Downlink, steps: Uint8Array): Float32Array {
  const { transmitters, server } = downlink;
  return byCell(downlink, (cell) => steps[cell] && transmitters[server[cell]].stepMbps[steps[cell]]);
}

function sharingField(downlink: Downlink): Float32Array {
  const { transmitters, tunings, tuning, server, topStep, plan } = downlink;
  const counts = byCell(downlink, (cell) => (topStep[cell] > 0 ? 1 : NaN));
  transmitters.forEach(({ reach, powerMw }, sender) => {
    const sharing = tuning.map((own, index) =>
      Number(index !== sender && tunings.share(own, tuning[sender])),
    );
    const sharesWith = Uint8Array.of(0, ...sharing);
    const leastGain = fromDb(plan.carrierSenseDbm) / powerMw;
    const gains = reach.toCells;
    for (let cell = 0; cell < server.length; cell++) {
      if (gains[cell] >= leastGain) counts[cell] += sharesWith[server[cell] + 1];
    }
  });
  return counts;
}

export function readingAt(downlink: Downlink, cell: number): CellReading | undefined {
  const { transmitters, channels, tunings, tuning, signalMw, step, topStep } = downlink;
  const server = downlink.server[cell] ?? -1;
  if (server < 0) return undefined;
  const { radio, stepMbps } = transmitters[server];
  const interferers = transmitters.flatMap((sender, index) => {
    const channel = channels[index];
    const receivedMw = sender.powerMw * sender.reach.toCells[cell];
    const leakedMw = receivedMw * tunings.factor(tuning[server], tuning[index]);
    if (index === server || channel === undefined || leakedMw === 0) return [];
    return { name: sender.radio.name, channel, interferenceDbm: toDb(leakedMw) };
  });
  return {
    server: radio.name,
    channel: channels[server],
    signalDbm: toDb(signalMw[cell]),
    sinrDb: toDb(sinrAt(downlink, cell)),
    theoreticalRateMbps: stepMbps[topStep[cell]],
    rateMbps: stepMbps[step[cell]],
    interferers: interferers.sort((a, b) => b.interferenceDbm - a.interferenceDbm).slice(0, MOST_INTERFERERS),
  };
}
