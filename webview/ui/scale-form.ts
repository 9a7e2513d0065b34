import { h, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatLength, sceneBounds, type Scene } from '../../src/present/maps';
import { distance } from '../../src/plan/geometry';
import type { Picture } from '../../src/plan/plan';
import { parseLengthM, scaledPicture } from '../drawing/sketch';
import { noteSurveyStays, submit } from '../state/changes';
import { focusMap, useFocus } from './browser';
import type { Props } from '../state/store';
import { button, checkbox } from './toolkit';

export function ScaleForm({
  store,
  pen,
  scene,
  picture,
}: Props & { scene: Scene; picture: Picture }): JSX.Element {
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
