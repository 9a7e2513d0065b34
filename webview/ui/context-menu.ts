import { h, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Scene } from '../../src/present/maps';
import {
  copySelection,
  cutSelection,
  deleteSelection,
  duplicateSelection,
  paste,
  selectedObjects,
  selectWhere,
} from '../drawing/selection';
import type { Props, State } from '../state/state';
import { floorActions, type Action } from './floor-actions';
import { showProperties } from './properties/properties';

type MenuProps = Props & { scene: Scene; menu: NonNullable<State['menu']> };

const CONTROL = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';
const EDGE_PIXELS = 4;

/** The browser closes it on Escape and on a click elsewhere. */
export function ContextMenu(props: MenuProps): JSX.Element {
  const { store, menu } = props;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const card = element.current;
    if (!card) return;
    card.togglePopover(true);
    const within = (at: number, size: number, room: number): string =>
      `${Math.max(EDGE_PIXELS, Math.min(at, room - size - EDGE_PIXELS))}px`;
    card.style.left = within(menu.x, card.offsetWidth, innerWidth);
    card.style.top = within(menu.y, card.offsetHeight, innerHeight);
    card.querySelector('button')?.focus();
  }, [menu]);

  const closed = ({ newState }: ToggleEvent): void => {
    if (newState === 'closed' && store.state.menu === menu) store.set({ menu: undefined });
  };
  const step = (event: KeyboardEvent): void => {
    const items = [...(element.current?.querySelectorAll('button') ?? [])];
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) items.at((items.indexOf(event.target as HTMLButtonElement) + by) % items.length)?.focus();
  };
  const item = ({ label, run, keys }: Action): JSX.Element => {
    const onClick = (): void => {
      element.current?.hidePopover();
      run();
    };
    return h('button', { class: 'item', role: 'menuitem', onClick }, label, keys && h('small', null, keys));
  };
  const groups = groupsOf(props).filter(({ length }) => length > 0);
  return h(
    'div',
    {
      ref: element,
      popover: 'auto',
      role: 'menu',
      class: 'menu at-pointer card',
      onToggle: closed,
      onKeyDown: step,
      onContextMenu: (event: MouseEvent) => event.preventDefault(),
    },
    groups.map((group, index) => [index > 0 && h('hr', null), group.map(item)]),
  );
}

function groupsOf(props: MenuProps): Action[][] {
  const { store, scene } = props;
  const { pointer } = props.menu;
  const selected = selectedObjects(store.state);
  const pasting = store.state.clipboard
    ? [{ label: 'Paste Here', keys: `${CONTROL}V`, run: () => paste(store, pointer) }]
    : [];
  if (selected.length === 0) {
    const all = { label: 'Select All', keys: `${CONTROL}A`, run: () => selectWhere(store, () => true) };
    const ours = {
      label: 'Select All Access Points',
      run: () => selectWhere(store, ({ kind }) => kind === 'access point'),
    };
    return [pasting, scene.accessPoints.length > 0 ? [all, ours] : [all], floorActions(props, scene)];
  }
  const looks = new Set(selected.map(({ kind, material }) => `${kind} ${material}`));
  return [
    [
      { label: 'Properties', run: () => showProperties(store) },
      { label: 'Edit the Line', keys: 'Enter', run: () => store.editLine(selected[0].line) },
      {
        label: 'Select All Alike',
        run: () => selectWhere(store, ({ kind, material }) => looks.has(`${kind} ${material}`)),
      },
    ],
    [
      { label: 'Cut', keys: `${CONTROL}X`, run: () => cutSelection(store) },
      { label: 'Copy', keys: `${CONTROL}C`, run: () => copySelection(store) },
      ...pasting,
      { label: 'Duplicate', keys: `${CONTROL}D`, run: () => duplicateSelection(store, pointer.pixelsPerM) },
    ],
    [{ label: 'Delete', keys: 'Del', run: () => deleteSelection(store) }],
  ];
}
