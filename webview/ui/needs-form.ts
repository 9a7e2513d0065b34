import { h, type JSX } from 'preact';
import { design, headCountOf } from '../state/needs';
import type { Store } from '../state/store';
import { picker } from './toolkit';

const DEMANDS = [
  { value: '0.5', label: 'Mail, web: 0.5 Mb/s' },
  { value: '2', label: 'Video calls: 2 Mb/s' },
  { value: '5', label: 'HD video: 5 Mb/s' },
];

/** The head count that Design is to serve. */
export function NeedsForm({ store }: { store: Store }): JSX.Element {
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
