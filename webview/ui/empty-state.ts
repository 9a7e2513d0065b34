import { h, type JSX } from 'preact';
import { hasRadios, sceneBounds, type Scene } from '../../src/maps';
import type { Props } from './props';
import { choosePicture } from './tool-rail';
import { button, icon } from './toolkit';

/** How to begin, for as long as a plan has nothing to show. */
export function EmptyState({ store, pen }: Props): JSX.Element | null {
  const { scene, tool, pending, designing } = store.state;
  if (!scene || tool !== 'select' || pending.length > 0 || designing || !isBlank(scene)) return null;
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

function isBlank(scene: Scene): boolean {
  return !sceneBounds(scene) && !scene.floor.picture && !scene.below?.length;
}

/** For the bar over the map, until the plan has a building and access points. */
export function nextStep({ store, pen }: Props, scene: Scene): JSX.Element[] | undefined {
  const { pending, designing } = store.state;
  if (pending.length > 0 || designing) return undefined;
  const text = (words: string): JSX.Element => h('span', null, words);
  if (isBlank(scene)) return [];
  if (!sceneBounds(scene)) {
    const outline = button('Draw the Outline', () => pen.take('outline'), 'primary');
    if (scene.floor.picture) return [text('Next, trace the outer walls.'), outline];
    return [
      text(`${scene.floor.name} is empty.`),
      outline,
      button('Trace a Picture', () => choosePicture(store)),
    ];
  }
  if (hasRadios(scene)) return undefined;
  return [
    text('Next, the access points.'),
    button('Design Network', () => store.post({ type: 'command', command: 'design' }), 'primary'),
    button('Place One', () => pen.take('ap')),
  ];
}
