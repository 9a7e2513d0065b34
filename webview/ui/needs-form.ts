import { h, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plainCharacters } from '../../src/base/characters';
import type { Store } from '../state/store';
import { button, picker } from './toolkit';

const DEMANDS = [
  { value: '0.5', label: 'Mail and web: 0.5 Mb/s' },
  { value: '2', label: 'Video calls: 2 Mb/s' },
  { value: '5', label: 'HD streaming: 5 Mb/s' },
];

/** A head count, and the design for it. Without one, the design is for signal alone. */
export function NeedsForm({ store }: { store: Store }): JSX.Element {
  const [typed, setTyped] = useState('');
  const [demand, setDemand] = useState('2');
  const digits = plainCharacters(typed)
    .trim()
    .replace(/[ ,.'](?=\d{3}\b)/g, '');
  const isRefused = !/^(|[1-9]\d{0,5})$/.test(digits);
  const design = (event?: Event): void => {
    event?.preventDefault();
    if (isRefused) return;
    if (digits === '') return store.post({ type: 'command', command: 'design' });
    const change = { kind: 'addUsers', count: Number(digits), demandMbps: Number(demand) } as const;
    store.post({ type: 'designAfter', version: store.state.version, change });
  };
  const field = h('input', {
    value: typed,
    inputMode: 'numeric',
    placeholder: 'optional',
    'aria-invalid': isRefused,
    onInput: ({ target }: Event) => setTyped((target as HTMLInputElement).value),
  });
  return h(
    'form',
    { class: 'needs', onSubmit: design },
    h(
      'label',
      { title: 'How many devices are active at once, in the whole building' },
      'Next, how many users?',
      field,
    ),
    digits !== '' && !isRefused && picker('What each does', DEMANDS, demand, setDemand),
    button('Design Network', design, 'primary'),
    isRefused && h('span', { class: 'refusal', role: 'alert' }, 'Type a whole number, such as 80.'),
  );
}
