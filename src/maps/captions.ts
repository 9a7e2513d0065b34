import type { Receiver } from '../plan/plan';
import { formatShare, receiverName } from './format';
import { MAP_NAMES, type MapKind } from './kinds';
import type { LayerRequest, MapLayer } from './layer';

export function layerTitle({ kind, channel, radio }: LayerRequest): string {
  const { title } = MAP_NAMES[kind];
  if (radio !== undefined) return `${title} of ${radio}`;
  return channel === undefined ? title : `${title} on channel ${channel}`;
}

/** A picture that is passed on must say whose levels it shows. */
export function legendTitle(kind: MapKind, receiver?: Receiver): string {
  if (kind === 'survey-error') return 'Predicted − measured';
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
  if (request.kind === 'uplink') return `Uplink below 10 dB: ${formatShare(1 - figures.sinrAbove10)}`;
  return `Jammed ${formatShare(figures.jammed)} · SINR above 10 dB ${formatShare(figures.sinrAbove10)}`;
}
