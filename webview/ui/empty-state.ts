import { h, type JSX } from 'preact';
import { counted } from '../../src/base';
import { hasRadios, sceneBounds, type Scene } from '../../src/present/maps';
import type { PreviewCommand } from '../../src/present/preview-protocol';
import { choosePicture } from '../state/changes';
import { design, headCountOf } from '../state/needs';
import type { Props, Store } from '../state/state';
import { button, icon, linkButton, picker } from './toolkit';

const LATER_STEPS = [
  ['checklist', 'Say what you need', 'A head count is enough.'],
  ['radio-tower', 'Design', 'Access points with a margin, and channels.'],
  ['location', 'Check on site', "Paste your laptop's scans."],
  ['notebook', 'Hand over', 'A report, and a plan that lives in git.'],
];

const DEMANDS = [
  { value: '0.5', label: 'Mail, web: 0.5 Mb/s' },
  { value: '2', label: 'Video calls: 2 Mb/s' },
  { value: '5', label: 'HD video: 5 Mb/s' },
];

/** How to begin, for as long as a plan has nothing to show. */
export function EmptyState({ store, pen }: Props): JSX.Element | null {
  const { scene, tool, pending, designing } = store.state;
  if (!scene || tool !== 'select' || pending.length > 0 || designing || !isBlank(scene)) return null;
  const run = (command: PreviewCommand) => () => store.run(command);
  const isFirst = scene.floorNames.length === 1;
  return h(
    'div',
    { class: 'welcome card' },
    h('h1', null, isFirst ? 'From a floor plan to a network' : `${scene.floor.name} is empty`),
    h(
      'button',
      { class: 'step', onClick: run('import') },
      icon('file-media'),
      h('strong', null, 'Bring the building'),
      h('span', null, 'A picture, PDF, DXF, Ekahau or OpenIntent file. Its walls are found.'),
    ),
    h(
      'p',
      null,
      'Or ',
      linkButton('draw the outline', () => pen.take('outline')),
      ', ',
      linkButton('trace a picture', () => choosePicture(store)),
      ' or ',
      linkButton('read the tutorial', run('tutorial')),
      '.',
    ),
    isFirst &&
      h(
        'ol',
        null,
        LATER_STEPS.map(([picture, title, text]) =>
          h('li', null, icon(picture), h('strong', null, title), text),
        ),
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
  return [scene.hasUsers ? text('Next, press Design for the access points.') : h(NeedsForm, { store })];
}

/** The head count that Design is to serve. */
function NeedsForm({ store }: { store: Store }): JSX.Element {
  const { needs } = store.state.settings;
  const count = headCountOf(store.state);
  const set = (patch: Partial<typeof needs>): void => store.choose({ needs: { ...needs, ...patch } });
  const submit = (event: Event): void => {
    event.preventDefault();
    design(store);
  };
  const field = h('input', {
    value: needs.users,
    inputMode: 'numeric',
    'aria-invalid': count === 'invalid',
    onInput: ({ target }: Event) => set({ users: (target as HTMLInputElement).value }),
  });
  return h(
    'form',
    { onSubmit: submit },
    h(
      'label',
      { title: 'The devices that are active at once, in the whole building' },
      'How many users?',
      field,
    ),
    typeof count === 'object' &&
      picker('What each does', DEMANDS, String(needs.demandMbps), (mbps) =>
        set({ demandMbps: Number(mbps) }),
      ),
    count === 'invalid'
      ? h('span', { class: 'refusal', role: 'alert' }, 'Type a whole number, such as 80.')
      : h('span', { class: 'hint' }, count ? 'Now press Design.' : 'Or press Design now, for signal alone.'),
  );
}
