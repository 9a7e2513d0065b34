import { h, type JSX } from 'preact';
import { counted } from '../../src/base/counted';
import { hasRadios, sceneBounds, type Scene } from '../../src/maps';
import { choosePicture } from '../state/changes';
import type { Props } from './props';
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
    step('file-media', 'Start from a picture', 'Set its scale, and its walls are found.', () =>
      choosePicture(store),
    ),
    step('desktop-download', 'Import a drawing', 'PDF, DXF, Ekahau or OpenIntent.', () =>
      store.post({ type: 'command', command: 'import' }),
    ),
    step('edit', 'Draw the outline', 'Then add rooms and access points.', () => pen.take('outline')),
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
    const draw = (): void => pen.take('outline');
    const find = (): void => store.post({ type: 'findWalls', floor: scene.floorIndex });
    if (scene.floor.picture)
      return [text('Next, the walls.'), button('Find Walls', find, 'primary'), button('Trace by Hand', draw)];
    return [
      text(`${scene.floor.name} is empty.`),
      button('Choose a Picture', () => choosePicture(store), 'primary'),
      button('Draw the Outline', draw),
    ];
  }
  const { length } = scene.unplaced;
  if (length > 0)
    return [
      text(`${counted(length, 'access point')} ${length > 1 ? 'wait' : 'waits'} for a place.`),
      button(length > 1 ? 'Place Them' : 'Place It', () => pen.take('place'), 'primary'),
    ];
  if (hasRadios(scene)) return undefined;
  return [
    text('Next, the access points.'),
    button('Design Network', () => store.post({ type: 'command', command: 'design' }), 'primary'),
    button('Place One', () => pen.take('ap')),
  ];
}
