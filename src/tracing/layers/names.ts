import type { LayerKind } from '../drawn-lines';
import { BY_THICKNESS, materialNamedIn } from '../wall-materials';

/** What the name of a layer tells. */
export interface Naming {
  kind?: LayerKind;
  material?: string;
  /** Whether it speaks of something that is no obstacle, such as furniture or the tags of doors. */
  ruledOut: boolean;
}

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
export const USUAL_MATERIAL: Record<LayerKind, string> = {
  wall: BY_THICKNESS,
  door: 'wood',
  window: 'glass',
};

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

export function namingOf(layer: string): Naming {
  const words = wordsOf(layer);
  const kind = KIND_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
  const ruledOut = NOT_IN_THE_WAY.test(words) || (!kind && CLUTTER.test(words));
  return { kind, material: materialNamedIn(words), ruledOut };
}
