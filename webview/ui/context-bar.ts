import { h, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { distance } from '../../src/plan/geometry';
import type { Picture } from '../../src/plan/plan';
import { bestOffer, formatLength, sceneBounds, type Scene } from '../../src/present/maps';
import { linesOf } from '../drawing/objects';
import { materialOf, waitingNames } from '../drawing/pen';
import { deleteSelection, selectedObjects } from '../drawing/selection';
import { parseLengthM, scaledPicture } from '../drawing/sketch';
import { TOOLS } from '../drawing/tools';
import { describeObject } from '../stage/readout';
import { noteSurveyStays, submit } from '../state/changes';
import { choiceOf } from '../state/request';
import type { Props } from '../state/state';
import { shownAnswer } from '../state/views';
import { focusMap, useFocus } from './browser';
import { nextStep } from './empty-state';
import { materialOptions, showProperties } from './properties/properties';
import { button, checkbox, iconButton, picker } from './toolkit';

type BarProps = Props & { scene: Scene };
type Items = (JSX.Element | false)[];

const USUAL_HINT = 'Click to select, Shift and drag for many, right-click for more.';

/** Says what the tool in hand does, what is selected, or what comes next. It is always there, so the map stays put. */
export function ContextBar(props: BarProps): JSX.Element {
  const { state } = props.store;
  const selection = state.tool === 'select' ? ofSelection(props) : undefined;
  const items = state.tool === 'select' ? (selection ?? ofNothing(props)) : ofTool(props);
  return h('div', { class: `context ${selection ? 'selection' : ''}`, 'aria-live': 'polite' }, ...items);
}

function hint(text: string): JSX.Element {
  return h('span', { class: 'hint' }, text);
}

function ofTool({ store, pen, scene }: BarProps): Items {
  const { state } = store;
  const { tool, sketch, settings } = state;
  const { picture } = scene.floor;
  const close = iconButton('close', 'Done (Escape)', () => pen.take('select'));
  if (tool === 'measure' && sketch.length === 2) {
    if (picture) return [h(ScaleForm, { store, pen, scene, picture }), close];
    return [h('strong', null, formatLength(distance(sketch[0], sketch[1]), scene.units)), close];
  }
  const { title, hint: how, material } = TOOLS[tool];
  if (tool === 'place') {
    const options = waitingNames({ ...state, placing: undefined }).map((value) => ({ value, label: value }));
    const names = picker('Access point', options, waitingNames(state)[0], (placing) =>
      store.set({ placing }),
    );
    return [h('strong', null, title), names, hint(how), close];
  }
  if (tool === 'scan' && state.surveyed) return [h('strong', null, title), hint(state.surveyed), close];
  const choose = (name: string): void => store.choose({ materials: { ...settings.materials, [tool]: name } });
  const measuring = tool === 'measure' && !picture;
  return [
    h('strong', null, tool !== 'measure' ? title : measuring ? 'Measure' : 'Scale the picture'),
    material !== undefined &&
      picker('Material', materialOptions(scene, choiceOf(state).band), materialOf(state), choose),
    hint(measuring ? 'Click two points.' : how),
    close,
  ];
}

function ofSelection({ store, scene }: BarProps): Items | undefined {
  const objects = selectedObjects(store.state);
  const lines = linesOf(objects);
  if (lines.length === 0) return undefined;
  const { band } = choiceOf(store.state);
  const title = lines.length > 1 ? `${lines.length} selected` : describeObject(objects[0], { scene, band });
  return [
    h('strong', null, title),
    iconButton('settings', 'Show the properties', () => showProperties(store)),
    iconButton('go-to-file', 'Edit its line (Enter)', () => store.editLine(lines[0])),
    iconButton('trash', 'Delete', () => deleteSelection(store)),
  ];
}

function ofNothing(props: BarProps): Items {
  const frame = shownAnswer(props.store.state)?.frame;
  if (!frame?.offers) return nextStep(props, props.scene) ?? [hint(USUAL_HINT)];
  if (!bestOffer(frame)) return [hint('No place on this floor would mend anything.')];
  return [hint('Click the map to add an access point there.')];
}

function ScaleForm({ store, pen, scene, picture }: BarProps & { picture: Picture }): JSX.Element {
  const { sketch, newPicture } = store.state;
  const isDrawn = sceneBounds(scene) !== undefined;
  // What was there before the picture was not traced from it.
  const [withFloor, setWithFloor] = useState(isDrawn && newPicture !== 'unscaled');
  const field = useFocus<HTMLInputElement>(sketch);
  const [refused, setRefused] = useState(false);
  const scale = (event?: Event): void => {
    event?.preventDefault();
    const realM = parseLengthM(field.current?.value ?? '', scene.units);
    if (realM === undefined) return setRefused(true);
    submit(store, scaledPicture(picture, scene.floorIndex, sketch, realM, withFloor));
    if (withFloor) noteSurveyStays(store);
    pen.take('select');
    focusMap();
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
    isDrawn && checkbox('Scale what is drawn with it', withFloor, setWithFloor),
    button('Set Scale', scale, 'primary'),
    refused && h('span', { class: 'refusal', role: 'alert' }, 'Type a length such as 12.5 m or 40 ft.'),
  );
}
