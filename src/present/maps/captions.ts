import type { Receiver } from '../../plan/plan';
import type { UserFigures } from '../../evaluation';
import { formatMbps, formatShare, formatUsers, receiverName } from '../format';
import { MAP_NAMES } from './kinds';
import type { LayerRequest, MapLayer } from './layer';

export function layerTitle({ kind, channel, radio, change }: LayerRequest): string {
  const { title } = MAP_NAMES[kind];
  if (change) return `Change in ${title.replace(/^.[a-z]/, (start) => start.toLowerCase())}`;
  if (radio !== undefined) return `${title} of ${radio}`;
  return channel === undefined ? title : `${title} on channel ${channel}`;
}

/** The change of a level in dBm is in dB. */
export function layerUnit({ kind, change }: LayerRequest): string {
  const { unit } = MAP_NAMES[kind];
  return change && unit === 'dBm' ? 'dB' : unit;
}

/** A picture that is passed on must say whose levels it shows. */
export function legendTitle({ kind, change }: LayerRequest, receiver?: Receiver): string {
  if (change) return layerTitle({ kind, change });
  if (kind === 'survey-error') return 'Predicted − measured';
  if (kind === 'uncertainty') return 'Expected error';
  if (kind === 'best-place') return 'Area that it would mend';
  const { title, unit } = MAP_NAMES[kind === 'pass-fail' ? 'signal' : kind];
  return receiver?.lossDb && unit === 'dBm' ? `${title} at ${receiverName(receiver)}` : title;
}

/** For where the band goes without saying. */
export function withoutBand(radio: string): string {
  return radio.replace(/\/[\d.]+GHz$/, '');
}

/** The headline figures under a layer's title. */
export function layerCaption({ request, figures }: MapLayer): string {
  if (request.kind === 'throughput' && figures.load) return userFacts(figures.load).join(' · ');
  if (request.kind === 'airtime' && figures.load)
    return `Busiest channel: ${formatShare(figures.load.busiest)}`;
  if (request.kind === 'uplink') return `Uplink below 10 dB: ${formatShare(1 - figures.sinrAbove10)}`;
  return `Jammed ${formatShare(figures.jammed)} · SINR above 10 dB ${formatShare(figures.sinrAbove10)}`;
}

/** How many they are, what they get, and who goes short, if any do. */
export function userFacts({ users, typicalMbps, short, unserved, isRough }: UserFigures): string[] {
  const slow = short - unserved;
  return [
    formatUsers(users),
    `typically ${formatMbps(typicalMbps)} each`,
    ...(slow > 0 ? [`${slow} short of their demand`] : []),
    ...(unserved > 0 ? [`${unserved} without service`] : []),
    ...(isRough ? ['a rough estimate, as so many radios take turns'] : []),
  ];
}
