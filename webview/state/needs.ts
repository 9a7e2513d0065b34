import { plainCharacters } from '../../src/base/characters';
import { hasRadios } from '../../src/maps';
import type { State } from './state';
import type { Store } from './store';

/** The head count that was typed over the map: 0 for none, and NaN where it is no number. */
export function headCountOf({ scene, needs }: State): number {
  if (!scene || scene.hasUsers || hasRadios(scene)) return 0;
  const digits = plainCharacters(needs.users)
    .trim()
    .replace(/[ ,.'](?=\d{3}\b)/g, '');
  return /^\d{0,6}$/.test(digits) ? Number(digits) : NaN;
}

/** Writes that head count into the plan first. Without one, the design is for signal alone. */
export function design(store: Store): void {
  const { needs, version } = store.state;
  const count = headCountOf(store.state);
  if (Number.isNaN(count)) return store.set({ tool: 'select', selection: [] });
  if (count === 0) return store.post({ type: 'command', command: 'design' });
  store.post({
    type: 'designAfter',
    version,
    change: { kind: 'addUsers', count, demandMbps: needs.demandMbps },
  });
  store.set({ needs: { ...needs, users: '' } });
}
