import type { Plan } from '../../plan/plan';
import { formatNumber, formatShare, receiverName } from '../format';
import type { MapFrame } from './frame';
import type { LayerRequest, MapLayer } from './layer';
import type { Scene } from './scene';
import { MAPS } from './table';

export function layerTitle({ kind, channel, radio, change }: LayerRequest): string {
  const { title } = MAPS[kind];
  if (change) return `Change in ${title.replace(/^.[a-z]/, (start) => start.toLowerCase())}`;
  if (radio !== undefined) return `${title} of ${radio}`;
  return channel === undefined ? title : `${title} on channel ${channel}`;
}

/** The change of a level in dBm is in dB. */
function layerUnit({ kind, change }: LayerRequest, units: Plan['units']): string {
  const { unit = '' } = MAPS[kind];
  if (typeof unit !== 'string') return unit(units);
  return change && unit === 'dBm' ? 'dB' : unit;
}

/** It names the receiver, since a picture that is passed on must say whose levels it shows. */
export function legendHeading({ kind, change }: LayerRequest, { receiver, units }: Scene): string {
  const unit = layerUnit({ kind, change }, units);
  const title = change ? layerTitle({ kind, change }) : (MAPS[kind].legend ?? MAPS[kind].title);
  const whose = receiver.lossDb && unit === 'dBm' ? ` at ${receiverName(receiver)}` : '';
  return unit ? `${title}${whose} (${unit})` : title;
}

/** The headline figures under a layer's title. */
export function layerCaption({ request, figures }: MapLayer): string {
  return (
    MAPS[request.kind].caption?.(figures) ??
    `Jammed ${formatShare(figures.jammed)} · SINR above 10 dB ${formatShare(figures.sinrAbove10)}`
  );
}

/** One value of a layer, with its unit. */
export function valueText(request: LayerRequest, value: number, { units }: Scene, frame?: MapFrame): string {
  const { readout, change } = MAPS[request.kind];
  const unit = layerUnit(request, units);
  if (request.change) return `${value > 0 ? '+' : ''}${formatNumber(value, change?.decimals)} ${unit}`;
  return readout?.(value, frame) ?? `${formatNumber(value, 1)} ${unit}`;
}
