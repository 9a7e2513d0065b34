import type { OutlineItem } from '../../../language';

const MOST_ITEMS = 2000;
/** What a long outline does without, first to last. */
const DISPENSABLE: OutlineItem['kind'][] = [
  'room',
  'area',
  'zone',
  'material',
  'users',
  'require',
  'client',
  'radio',
];

/** Leaves out whole kinds until the outline is short enough to read, and to pass to the editor without a stall. */
export function shortOutline(outline: OutlineItem[]): OutlineItem[] {
  return DISPENSABLE.reduce(
    (items, kind) => (sizeOf(items) > MOST_ITEMS ? without(items, kind) : items),
    outline,
  );
}

function sizeOf(items: OutlineItem[]): number {
  return items.reduce((size, { children }) => size + 1 + sizeOf(children), 0);
}

function without(items: OutlineItem[], kind: OutlineItem['kind']): OutlineItem[] {
  return items
    .filter((item) => item.kind !== kind)
    .map((item) => ({ ...item, children: without(item.children, kind) }));
}
