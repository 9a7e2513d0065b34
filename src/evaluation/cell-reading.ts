import { toDb } from '../base/decibels';
import { sinrAt, type Downlink } from './downlink';
import type { CellReading } from './results';

const MOST_INTERFERERS = 3;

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
