import { materialNamedIn } from '../../tracing/wall-materials';
import type { ImportDraft } from './import-draft';

const BY_USE: [string, RegExp][] = [
  ['elevator', /elevator|\blift/],
  ['glass', /window/],
  ['wood', /door/],
];

/** For a type of wall that comes with a name and no loss. */
export function guessedMaterial(name: string, draft: ImportDraft): string {
  const words = name.toLowerCase();
  const material =
    materialNamedIn(words) ?? BY_USE.find(([, pattern]) => pattern.test(words))?.[0] ?? 'drywall';
  draft.warn(`The file gives no loss for walls of type "${name.slice(0, 60)}", so they are of ${material}.`);
  return material;
}
