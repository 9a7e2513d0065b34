import { h, type JSX } from 'preact';
import { hasRadios, sceneBounds } from '../../src/maps';
import { choiceOf } from '../state/request';
import type { Props } from './props';
import { choosePicture } from './tool-rail';
import { button, icon } from './toolkit';

/** The next step, for as long as a plan has nothing to show. */
export function EmptyState({ store, pen }: Props): JSX.Element | null {
  const { scene, tool, pending, designing } = store.state;
  if (!scene || tool !== 'select' || pending.length > 0 || designing) return null;
  const drawn = sceneBounds(scene) !== undefined;

  if (!drawn && !scene.floor.picture) {
    const step = (picture: string, title: string, text: string, onClick: () => void): JSX.Element =>
      h('button', { class: 'step', onClick }, icon(picture), h('strong', null, title), h('span', null, text));
    return h(
      'div',
      { class: 'welcome card' },
      h('h1', null, scene.floorNames.length > 1 ? `${scene.floor.name} is empty` : 'Start with the building'),
      h('p', null, 'Whatever you draw here becomes a line of text, and whatever you type shows here.'),
      step('file-media', 'Trace a floor picture', 'PNG, JPEG or SVG. Two clicks set its scale.', () =>
        choosePicture(store),
      ),
      step('edit', 'Draw the outline', 'Then add rooms and access points.', () => pen.take('outline')),
      step('desktop-download', 'Import a drawing', 'Ekahau, DXF or OpenIntent.', () =>
        store.post({ type: 'command', command: 'import' }),
      ),
    );
  }
  const next = (text: string, ...buttons: JSX.Element[]): JSX.Element =>
    h('div', { class: 'next card' }, h('span', null, text), buttons);
  if (!drawn)
    return next(
      'Next, trace the outer walls.',
      button('Draw the Outline', () => pen.take('outline'), 'primary'),
    );
  if (hasRadios(scene) || choiceOf(store.state).layer.kind === 'best-place') return null;
  return next(
    'Next, the access points.',
    button('Design Network', () => store.post({ type: 'command', command: 'design' }), 'primary'),
    button('Place One', () => pen.take('ap')),
  );
}
