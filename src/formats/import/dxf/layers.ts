import { closest } from 'fastest-levenshtein';
import { InputError } from '../../../base/input-error';
import { builtInMaterials } from '../../../plan/materials';
import { materialNamedIn } from '../../../tracing/wall-materials';
import { BY_THICKNESS, type DrawingLayer, type LayerChoice, type LayerKind } from '../types';
import type { Drawing } from './drawing';

// Words of the AIA layer standard and of the larger European and Asian languages, without accents.
const KIND_WORDS: [LayerKind, RegExp][] = [
  [
    'door',
    /(?<!in|out)door|\b(tue?r(en)?|portes?|puertas?|portas?|deur(en)?|drzwi|dvere|dorr?)\b|двер|门|門|扉|ドア/,
  ],
  [
    'window',
    /window|glaz|glass|curtain ?wall|opening|\b(win|wind|wdw|glas|curt|cwmg|c?ristal|crystal|fenster|fenetres?|vitr\w*|ventanas?|vidrios?|finestr[ae]|janelas?|ramen|okn[ao])\b|окн|窗|窓/,
  ],
  [
    'wall',
    /wall|partition|masonry|brick|\b(prtn|\w*wae?nde?n?|mauer\w*|murs?|muros?|muri|muren|muur|cloisons?|pared(es?)?|paret[ei]|tabiques?|alvenaria|scian[ay]|steny|vegg\w*|vagg\w*)\b|стен|перегород|墙|牆|壁/,
  ],
];
/** Layers that speak of walls or doors, but are not where the floor is cut. */
const NOT_IN_THE_WAY =
  /stem|found|footing|footer|fndn|retain|demo|light|elec|power|socket|switch|plumb|text|anno|hatch|patt|poch|finish|tile|ceil|roof|above|below|overhead|header|elevation|section|furn|cabinet|schedule|schraff|\b(dims?|iden|tags?|labels?|notes?|head|ovhd|fnsh|elev|sect|nums?|numbers?|txt|cotas?)\b/;
/** What is left out even of a drawing that names no walls. */
const CLUTTER =
  /dimension|defpoints|grid|axis|axes|title|border|frame|stair|fixture|equip|viewport|tree|plant|mobil|mobel/;
const USUAL_MATERIAL: Record<LayerKind, string> = { wall: BY_THICKNESS, door: 'wood', window: 'glass' };
/** Where no layer is named for walls, those with this share of the fullest one's objects are tried. */
const FALLBACK_SHARE = 0.25;

/** Without the prefix of a bound reference, and with spaces between words. */
function wordsOf(layer: string): string {
  return layer
    .slice(0, 255)
    .replace(/^.*(\$\d+\$|\|)/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/\P{L}+/gu, ' ');
}

/** The layers that draw lines, the suggested ones first. */
export function layersOf({ entities, hiddenLayers }: Drawing): DrawingLayer[] {
  const counts = new Map<string, number>();
  for (const { layer, blockLayer } of entities) {
    for (const name of new Set([layer, blockLayer ?? layer])) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const layers = [...counts].map(([name, segments]): DrawingLayer => {
    const words = wordsOf(name);
    const named = KIND_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
    const kind = named ?? 'wall';
    const material = materialNamedIn(words) ?? USUAL_MATERIAL[kind];
    return { name, segments, kind, material, suggested: !!named && !NOT_IN_THE_WAY.test(words) };
  });
  const hasWalls = (some: DrawingLayer[]): boolean =>
    some.some(({ kind, suggested }) => suggested && kind === 'wall');
  const shown = layers.filter(({ name }) => !hiddenLayers.has(name));
  if (hasWalls(shown)) for (const layer of layers) layer.suggested &&= !hiddenLayers.has(layer.name);
  if (!hasWalls(layers)) suggestFullest(shown);
  return layers.sort((a, b) => Number(b.suggested) - Number(a.suggested) || b.segments - a.segments);
}

function suggestFullest(layers: DrawingLayer[]): void {
  const unnamed = layers.filter(
    ({ name, kind }) =>
      kind === 'wall' && ![NOT_IN_THE_WAY, CLUTTER].some((words) => words.test(wordsOf(name))),
  );
  const most = unnamed.reduce((count, { segments }) => Math.max(count, segments), 0);
  for (const layer of unnamed) layer.suggested = layer.segments >= FALLBACK_SHARE * most;
}

export function namesWalls(layer: DrawingLayer): boolean {
  return KIND_WORDS.some(([kind, pattern]) => kind === 'wall' && pattern.test(wordsOf(layer.name)));
}

/** The layers that the choices name, with the chosen kinds and materials; the last choice for a layer counts. */
export function chosenLayers(layers: DrawingLayer[], choices?: LayerChoice[]): DrawingLayer[] {
  if (!choices) return layers.filter(({ suggested }) => suggested);
  const chosen = new Map<string, DrawingLayer>();
  for (const choice of choices) {
    for (const layer of layersNamed(choice.name, layers)) {
      const kind = choice.kind ?? layer.kind;
      const usual = kind === layer.kind ? layer.material : USUAL_MATERIAL[kind];
      chosen.set(layer.name, { ...layer, kind, material: knownMaterial(choice.material ?? usual) });
    }
  }
  return [...chosen.values()];
}

function layersNamed(name: string, layers: DrawingLayer[]): DrawingLayer[] {
  const parts = name
    .normalize('NFC')
    .split(/\*+/)
    .map((part) => part.replace(/[$()+.?[\\\]^{|}]/g, '\\$&'));
  // A bound reference puts its own name before each layer's.
  for (const prefix of ['', '.*(?:\\$\\d+\\$|\\|)']) {
    const pattern = new RegExp(`^${prefix}${parts.join('.*')}$`, 'i');
    const found = layers.filter((layer) => pattern.test(layer.name.normalize('NFC')));
    if (found.length > 0) return found;
  }
  const names = layers.map((layer) => layer.name);
  const advice = names.length > 0 ? ` The nearest is "${closest(name, names)}".` : '';
  throw new InputError(
    `The drawing has no layer "${name}" with lines on it.${advice} Its layers: ${listed(layers)}.`,
  );
}

export function listed(layers: DrawingLayer[], most = 20): string {
  const names = layers.slice(0, most).map(({ name }) => `"${name}"`);
  return names.join(', ') + (layers.length > most ? ` and ${layers.length - most} more` : '');
}

function knownMaterial(material: string): string {
  const known = [...builtInMaterials().keys(), BY_THICKNESS];
  if (known.includes(material.toLowerCase())) return material.toLowerCase();
  throw new InputError(`"${material}" is not a built-in material. Choose from ${known.join(', ')}.`);
}
