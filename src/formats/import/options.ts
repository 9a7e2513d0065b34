import { InputError, lengthUnitNamed, metresPer, type LengthUnit } from '../../base';
import type { Bounds } from '../../plan/geometry';
import type { Region } from '../../plan/radio-terms';
import { regionNamed } from '../../wifi';
import { LAYER_KINDS, type ImportOptions, type LayerChoice } from './types';

export const IMPORT_EXTENSIONS = ['esx', 'dxf', 'pdf', 'png', 'jpg', 'jpeg', 'svg', 'json', 'zip'];

/** `A-WALL=brick,Glass,D1=door:metal`. A layer's name can hold neither a comma nor an equals sign. */
export function parseLayers(text: string): LayerChoice[] {
  const items = text.split(/[,;]/).filter((item) => item.trim() !== '');
  if (items.length === 0) throw new InputError('Name at least one layer, as in "A-WALL=brick,A-DOOR".');
  return items.map((item) => {
    const [name, ...words] = item.split(/[=:]/).map((word) => word.trim());
    const kind = LAYER_KINDS.find((one) => words.some((word) => word.toLowerCase() === one));
    return { name, kind, material: words.find((word) => word !== '' && word.toLowerCase() !== kind) };
  });
}

/** The number of a part, or two opposite corners: `x1,y1,x2,y2`. */
export function parseCrop(text: string): Bounds | number {
  const numbers = text
    .split(/[\s,()]+/)
    .filter(Boolean)
    .map(Number);
  const [x1, y1, x2, y2] = numbers;
  if (numbers.length === 1 && Number.isInteger(x1) && x1 > 0) return x1;
  if (numbers.length === 4 && numbers.every(Number.isFinite)) {
    return { minX: Math.min(x1, x2), minY: Math.min(y1, y2), maxX: Math.max(x1, x2), maxY: Math.max(y1, y2) };
  }
  throw new InputError(
    `"${text}" is not a crop. Give the number of a part, or x1,y1,x2,y2 in the drawing's units, a picture's pixels or a page's millimetres.`,
  );
}

export function parseUnits(text: string): LengthUnit {
  const units = lengthUnitNamed(text.trim());
  if (units) return units;
  throw new InputError(`"${text}" is not a unit of length. Use mm, cm, m, in or ft.`);
}

/** In metres, from `40`, `40 m` or `130ft`. */
export function parseWidth(text: string): number {
  const [, digits, unit] = /^(\d+(?:\.\d+)?)\s*(\D*)$/.exec(text.trim()) ?? [];
  const widthM = Number(digits) * (metresPer(unit || 'm') ?? NaN);
  if (widthM > 0) return widthM;
  throw new InputError(`"${text}" is not a width. Write it as in 42.5m or 130ft.`);
}

/** N of `1:N`, which may also be written as `1/N` or `N`. */
export function parseScale(text: string): number {
  const scale = Number(/^(?:1\s*[:/]\s*)?(\d+(?:\.\d+)?)$/.exec(text.trim())?.[1]);
  if (scale > 0) return scale;
  throw new InputError(`"${text}" is not a scale. Write it as in 1:100; 1/8" = 1' is 1:96.`);
}

/** Of pages or parts, in the order given: `3,1`, `2-4` or `4-2`. */
export function parseNumbers(text: string): number[] {
  const numbers = text.split(',').flatMap((item) => {
    const [, first, last = first] = /^(\d{1,4})(?:\s*-\s*(\d{1,4}))?$/.exec(item.trim()) ?? [];
    const span = Number(last) - Number(first);
    if (!first) return 0;
    return Array.from({ length: Math.abs(span) + 1 }, (_, step) => Number(first) + Math.sign(span) * step);
  });
  if (!numbers.includes(0) && new Set(numbers).size === numbers.length) return numbers;
  throw new InputError(`"${text}" is not a list of different numbers from 1. Write it as in 3,1 or 2-4.`);
}

export function parseRegion(text: string): Region {
  const region = regionNamed(text);
  if (region) return region;
  throw new InputError(
    `"${text}" is not a country of the regulatory database. Give a two-letter code such as GB, or EU.`,
  );
}

/** What a message adds to its advice for the command's users, as in ` (--crop 2)`. */
export function flagHint({ hidesFlags }: ImportOptions, flag: string): string {
  return hidesFlags ? '' : ` (${flag})`;
}
