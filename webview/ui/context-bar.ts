import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { bestOffer, formatLength, formatNumber, type Scene } from '../../src/maps';
import { distance } from '../../src/plan/geometry';
import type { Picture } from '../../src/plan/plan';
import { parseLengthM } from '../drawing/length';
import { objectsOnLine } from '../drawing/objects';
import { materialOf } from '../drawing/pen';
import { scaledPicture } from '../drawing/sketch';
import { TOOLS } from '../drawing/tools';
import { describeObject } from '../stage/readout';
import { submit } from '../state/changes';
import { choiceOf } from '../state/request';
import { shownAnswer } from '../state/views';
import type { Props } from './props';
import { button, iconButton, picker } from './toolkit';

/** Says what the tool in hand does, or what is selected, and offers its material. */
export function ContextBar({ store, pen }: Props): JSX.Element | null {
  const { state } = store;
  const { scene, tool, sketch, selectedLine, settings } = state;
  if (!scene) return null;
  const { band } = choiceOf(state);
  const materials = scene.materials
    .toSorted((a, b) => a.lossDb[band] - b.lossDb[band])
    .map(({ name, lossDb }) => ({
      value: name.toLowerCase(),
      label: `${name} · ${formatNumber(lossDb[band], 1)} dB`,
    }));
  const bar = (...children: (JSX.Element | false | undefined)[]): JSX.Element =>
    h('div', { class: 'context card', 'aria-live': 'polite' }, ...children);
  const close = iconButton('close', 'Done (Escape)', () => pen.take('select'));

  if (tool === 'measure' && sketch.length === 2) {
    const { picture } = scene.floor;
    if (picture) return bar(h(ScaleForm, { store, pen, scene, picture }), close);
    return bar(h('strong', null, formatLength(distance(sketch[0], sketch[1]), scene.units)), close);
  }
  if (tool !== 'select') {
    const { title, hint, material } = TOOLS[tool];
    const choose = (name: string): void =>
      store.choose({ materials: { ...settings.materials, [tool]: name } });
    const measuring = tool === 'measure' && !scene.floor.picture;
    return bar(
      h('strong', null, tool !== 'measure' ? title : measuring ? 'Measure' : 'Scale the picture'),
      material !== undefined && picker('Material', materials, materialOf(state), choose),
      h('span', { class: 'hint' }, measuring ? 'Click two points.' : hint),
      close,
    );
  }
  const object = objectsOnLine(scene, selectedLine).at(0);
  const frame = shownAnswer(state)?.frame;
  if (!object && frame?.offers) {
    const hint = bestOffer(frame)
      ? 'Click the map to add an access point there.'
      : 'No place on this floor would mend anything.';
    return bar(h('span', { class: 'hint alone' }, hint));
  }
  if (!object || state.dragged) return null;
  const { line, material } = object;
  return h(
    'div',
    { class: 'context selection card', 'aria-live': 'polite' },
    h('strong', null, describeObject({ ...object, material: undefined }, { scene, band })),
    material !== undefined &&
      picker('Material', materials, material, (name) =>
        submit(store, { kind: 'setMaterial', line, material: name }),
      ),
    iconButton('go-to-file', 'Edit its line (Enter)', () =>
      store.post({ type: 'reveal', line, focus: true }),
    ),
    iconButton('trash', 'Delete', () => pen.deleteSelection()),
  );
}

function ScaleForm({ store, pen, scene, picture }: Props & { scene: Scene; picture: Picture }): JSX.Element {
  const { sketch } = store.state;
  const field = useRef<HTMLInputElement>(null);
  const [refused, setRefused] = useState(false);
  // The click that ends the measurement focuses the map after this has run, unless we wait for it.
  useLayoutEffect(() => {
    const frame = requestAnimationFrame(() => field.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, [sketch]);
  const scale = (event?: Event): void => {
    event?.preventDefault();
    const realM = parseLengthM(field.current?.value ?? '', scene.units);
    if (realM === undefined) return setRefused(true);
    submit(store, scaledPicture(picture, scene.floorIndex, sketch, realM));
    pen.take(scene.floor.structures.length === 0 ? 'outline' : 'select');
  };
  const placeholder = formatLength(distance(sketch[0], sketch[1]), scene.units);
  const leave = ({ key }: KeyboardEvent): void => (key === 'Escape' ? pen.cancel() : undefined);
  return h(
    'form',
    { onSubmit: scale },
    h(
      'label',
      null,
      'Real distance',
      h('input', { ref: field, placeholder, 'aria-invalid': refused, onKeyDown: leave }),
    ),
    button('Set Scale', scale, 'primary'),
    refused && h('span', { class: 'refusal', role: 'alert' }, 'Type a length such as 12.5 m or 40 ft.'),
  );
}
