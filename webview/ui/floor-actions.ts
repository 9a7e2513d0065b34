import type { Scene } from '../../src/present/maps';
import { submit } from '../state/changes';
import type { Props } from '../state/state';
import { focusMap } from './browser';

export interface Action {
  label: string;
  run(): void;
  /** The keys that do the same. */
  keys?: string;
}

export function floorActions({ store, pen }: Props, { floor, floorIndex: above }: Scene): Action[] {
  const align = (): void => {
    pen.take('align');
    focusMap();
  };
  const add = (copy: boolean): void => {
    submit(store, { kind: 'addFloor', above, copy });
    store.set({ inspecting: true });
  };
  return [
    ...(floor.picture
      ? [{ label: 'Find Walls…', run: () => store.post({ type: 'findWalls', floor: above }) }]
      : []),
    { label: 'Add a Floor Above', run: () => add(false) },
    { label: 'Import a Floor…', run: () => store.run('importFloor') },
    { label: 'Copy This Floor', run: () => add(true) },
    ...(above > 0 ? [{ label: 'Align with the Floor Below', run: align }] : []),
  ];
}
