import type { Band } from '../../src/plan/radio-terms';
import {
  CHANGE_KINDS,
  layerTitle,
  MAP_KINDS,
  MAPS,
  takes,
  type FrameRequest,
  type LayerRequest,
  type MapKind,
  type Scene,
} from '../../src/present/maps';
import type { BandComparison } from '../../src/search';
import type { Layout, State } from './state';

/** More would be too small to read. */
const MOST_CHANNEL_MAPS = 25;

export interface Choice {
  floor: number;
  band: Band;
  layout: Layout;
  layer: LayerRequest;
  table?: BandComparison;
}

export function kindsOf(scene?: Scene, layout?: Layout): MapKind[] {
  const kinds = layout === 'changes' ? CHANGE_KINDS : MAP_KINDS;
  return kinds.filter((kind) => !scene || (MAPS[kind].isOffered?.(scene) ?? true));
}

/**
 * The settings, as far as the plan allows them now. They are not overwritten, so that a floor or a channel
 * that vanishes in the middle of an edit comes back.
 */
export function choiceOf({ settings, scene }: State): Choice {
  const floor = Math.min(settings.floor, (scene?.floorNames.length ?? Infinity) - 1);
  const band = !scene || scene.bands.includes(settings.band) ? settings.band : scene.bands[0];
  // Until a radio has a channel, there is no interference to show.
  const usualKind = scene?.channels[band].length === 0 ? 'signal' : 'sinr';
  const kind = kindsOf(scene, settings.layout).find((each) => each === settings.kind) ?? usualKind;
  const table = settings.comparison?.tables.find((each) => each.band === band);
  // Offers are found for the plan's own channels only.
  const takesOtherChannels = MAPS[kind].needs !== 'offers';
  const possible: Record<Layout, unknown> = {
    single: true,
    changes: true,
    channels: takes(kind, 'channel') && scene?.channels[band].length,
    'before-after': takesOtherChannels && settings.before,
    criteria: takesOtherChannels && table,
  };
  const layout = possible[settings.layout] ? settings.layout : 'single';
  const layer: LayerRequest = layout === 'changes' ? { kind, change: true } : { kind };
  if (layout === 'single' && scene) {
    const { channel, radio } = settings;
    if (takes(kind, 'radio') && radio !== undefined && scene.radioNames[band].includes(radio)) {
      layer.radio = radio;
    } else if (takes(kind, 'channel') && channel !== undefined && scene.channels[band].includes(channel)) {
      layer.channel = channel;
    }
  }
  return { floor, band, layout, layer, table };
}

export function sidesOf({ settings }: State, { rows }: BandComparison): number[] {
  return ['reference', 'qos'].map((usual, side) => {
    const chosen = settings.sides?.[side] ?? -1;
    const usualRow = rows.findIndex(({ method }) => method === usual);
    return rows[chosen] ? chosen : Math.max(0, usualRow);
  });
}

/** What the host should compute for this state, and a title for each layer. */
export function requestOf(state: State): { request: FrameRequest; titles: string[] } {
  const { settings, scene } = state;
  const choice = choiceOf(state);
  const panes = panesOf(state, choice);
  const moving = state.dragged ?? state.pending.at(-1);
  const request: FrameRequest = {
    floor: choice.floor,
    band: choice.band,
    layers: panes.map(([, layer]) => layer),
    pixels: settings.detail === 'pixels',
    graph: settings.graph && panes.length === 1,
    // Comparing with a survey would slow the map that follows a drag.
    survey: scene?.hasSurvey === true && state.dragged?.kind !== 'moveDevice',
    ...(state.tool === 'scan' && { scanning: true }),
    ...(state.listing && !moving && { networks: true }),
    requirement: scene?.requirements[settings.requirement ?? -1]?.line,
    moved: moving?.kind === 'moveDevice' ? { line: moving.line, to: moving.to } : undefined,
  };
  return { request, titles: panes.map(([title]) => title) };
}

function panesOf(state: State, { band, layout, layer, table }: Choice): [string, LayerRequest][] {
  if (layout === 'channels' && state.scene) {
    const channels = state.scene.channels[band].slice(0, MOST_CHANNEL_MAPS);
    return channels.map((channel) => [`Channel ${channel}`, { ...layer, channel }]);
  }
  if (layout === 'before-after') {
    return [
      ['Before', { ...layer, channels: state.settings.before }],
      ['After', layer],
    ];
  }
  if (layout === 'criteria' && table) {
    const rows = sidesOf(state, table).map((row) => table.rows[row]);
    return rows.map(({ label, best }) => [label, { ...layer, channels: best }]);
  }
  return [[layerTitle(layer), layer]];
}
