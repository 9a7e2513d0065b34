import { plainCharacters } from '../../src/base';
import { hasRadios } from '../../src/present/maps';
import type { HeadCount } from '../../src/present/preview-protocol';
import { submit } from './changes';
import type { State, Store } from './state';

/** The head count that was typed over the map, and is not yet in the text. */
export function headCountOf({ scene, settings: { needs } }: State): HeadCount | undefined {
  const digits = plainCharacters(needs.users)
    .trim()
    .replace(/[ ,.'](?=\d{3}\b)/g, '');
  if (scene?.hasUsers || /^0*$/.test(digits)) return undefined;
  return /^\d{1,6}$/.test(digits)
    ? { kind: 'addUsers', count: Number(digits), demandMbps: needs.demandMbps }
    : 'invalid';
}

/** The form goes once the plan has users or an access point, and what it holds must not go with it. */
export function keepHeadCount(store: Store): void {
  const { scene, settings } = store.state;
  if (!scene || settings.needs.users === '' || !(scene.hasUsers || hasRadios(scene))) return;
  const typed = headCountOf(store.state);
  store.choose({ needs: { ...settings.needs, users: '' } });
  if (typeof typed === 'object') submit(store, typed);
}

export function design(store: Store): void {
  if (headCountOf(store.state) === 'invalid') store.set({ tool: 'select', selection: [] });
  else store.run('design');
}
