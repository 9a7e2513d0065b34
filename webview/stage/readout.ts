import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { distance } from '../../src/plan/geometry';
import {
  cellAt,
  formatNumber,
  formatPlace,
  formatShare,
  layerTitle,
  MAPS,
  readingsOfLayer,
  toScreen,
  valueOfCell,
  valueText,
  withoutBand,
  type MapView,
  type Probe,
  type Viewport,
} from '../../src/present/maps';
import { nearest } from '../drawing/hit-test';
import type { PlanObject } from '../drawing/objects';
import { statusOf, type Pointer, type State } from '../state/state';
import { shownAnswer } from '../state/views';
import { capitalised } from '../ui/widgets';

interface ReadoutProps {
  state: State;
  view: MapView;
  viewport: Viewport;
  pointer: Pointer;
  object?: PlanObject;
}

const OFFSET = 18;
const READING_REACH_PIXELS = 6;
const MOST_READINGS = 6;

/** The card beside the pointer. */
export function Readout({ state, view, viewport, pointer, object }: ReadoutProps): JSX.Element | null {
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const map = card.current?.parentElement?.getBoundingClientRect();
    if (!card.current || !map) return;
    const { x, y } = toScreen(viewport, pointer.at);
    const place = (at: number, size: number, room: number): string =>
      `${Math.max(4, at + OFFSET + size < room ? at + OFFSET : at - OFFSET - size)}px`;
    card.current.style.left = place(map.left + x, card.current.offsetWidth, innerWidth);
    card.current.style.top = place(map.top + y, card.current.offsetHeight, innerHeight);
  });

  const value = valueAt(state, view, pointer);
  if (!value && !object) return null;
  return h(
    'div',
    { ref: card, class: 'readout', role: pointer.keyboard ? 'status' : undefined },
    value && h('div', { class: 'headline' }, h('strong', null, value.text), h('span', null, value.title)),
    value && (readingRows(view, pointer) ?? (state.probe && probeRows(state.probe))),
    h(
      'div',
      { class: 'place' },
      h('span', null, object && describeObject(object, view)),
      h('span', null, `(${formatPlace(pointer.at, view.scene.units)})`),
    ),
  );
}

export function describeObject(
  { kind, name, material }: PlanObject,
  { scene, band }: Pick<MapView, 'scene' | 'band'>,
): string {
  const lossDb = scene.materials.find((known) => known.name.toLowerCase() === material)?.lossDb[band];
  const title = capitalised(kind);
  const what = name?.startsWith(title) ? name : `${title} ${name ?? ''}`.trim();
  return lossDb === undefined ? what : `${what} · ${material} ${formatNumber(lossDb, 1)} dB`;
}

function valueAt(
  state: State,
  { coloured, scene, frame }: MapView,
  { at }: Pointer,
): { text: string; title: string } | undefined {
  const grids = shownAnswer(state)?.grids;
  const status = statusOf(state);
  if (!coloured || !grids || !['current', 'partial', 'coarse'].includes(status)) return undefined;
  const { request } = coloured.layer;
  const value = valueOfCell(coloured.layer, cellAt(grids, at));
  if (Number.isNaN(value)) return undefined;
  const title = layerTitle(request) + (status === 'coarse' ? ' (coarse)' : '');
  return { text: valueText(request, value, scene, frame), title: MAPS[request.kind].readsAlone ? '' : title };
}

/** On a survey point: what was measured there, strongest first, beside the prediction. */
function readingRows({ frame, coloured }: MapView, { at, pixelsPerM }: Pointer): JSX.Element | undefined {
  const readings = frame && coloured ? readingsOfLayer(frame, coloured.layer.request) : [];
  const spot = nearest(readings, READING_REACH_PIXELS / pixelsPerM, (reading) => distance(reading, at));
  if (!spot) return undefined;
  const here = readings.filter(({ x, y }) => x === spot.x && y === spot.y);
  const rows = here
    .sort((a, b) => b.measuredDbm - a.measuredDbm)
    .slice(0, MOST_READINGS)
    .map(({ radio, heard, measuredDbm, predictedDbm }) =>
      row(
        withoutBand(radio),
        `${heard ? formatNumber(measuredDbm) : 'not heard'} / ${formatNumber(predictedDbm)} dBm`,
      ),
    );
  return h('dl', null, row('Survey', 'measured / predicted'), rows);
}

function row(label: string, text: string, style?: string): JSX.Element {
  return h('div', { class: style }, h('dt', null, label), h('dd', null, text));
}

function probeRows(probe: Probe): JSX.Element {
  const named = (radio: string, channel?: number): string =>
    withoutBand(radio) + (channel === undefined ? '' : ` · ch ${channel}`);
  const { rateMbps, theoreticalRateMbps } = probe;
  const lost = rateMbps < theoreticalRateMbps ? ` of ${formatNumber(theoreticalRateMbps, 1)}` : '';
  return h(
    'dl',
    null,
    row('Best server', named(probe.server, probe.channel)),
    row('Signal', `${formatNumber(probe.signalDbm, 1)} dBm`),
    row('SINR', `${formatNumber(probe.sinrDb, 1)} dB`),
    row('Rate', `${formatNumber(rateMbps, 1)}${lost} Mb/s`, lost && 'lost'),
    probe.load && [
      row('Its users', String(probe.load.users)),
      row('Airtime', formatShare(probe.load.airtime)),
    ],
    row('Interferers', probe.interferers.length > 0 ? '' : 'none'),
    probe.interferers.map(({ radio, channel, levelDbm }) =>
      row(named(radio, channel), `${formatNumber(levelDbm, 1)} dBm`, 'interferer'),
    ),
  );
}
