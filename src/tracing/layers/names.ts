import { distance as editDistance } from 'fastest-levenshtein';
import type { LayerKind } from '../drawn-lines';
import { materialNamedIn } from '../wall-materials';

/** What the name of a layer tells. */
export interface Naming {
  kind?: LayerKind;
  material?: string;
  /** It speaks of something that is no obstacle, such as furniture or the tags of doors. */
  ruledOut: boolean;
  /** It names a pen that walls are not drawn with, but doors and windows may be. */
  faint: boolean;
  /** It names the pen for what lies above or below the plan. */
  dashed: boolean;
  /** It may mean what the plan cuts through, or another view. */
  section: boolean;
}

// Words of the AIA layer standard and of the larger European and Asian languages, without accents.
const DOOR =
  /(?<!in|out)door|\b(tue?r(en)?|portes?|puertas?|portas?|deur(en)?|drzwi|dvere|dorr?)\b|двер|门|門|扉|ドア/;
const WINDOW =
  /window|glaz|glass|curtain ?wall|opening|\b(win|wind|wdw|glas|curt|cwmg|c?ristal|crystal|fenster|fenetres?|v[ei]tr\w*|ventanas?|vidrios?|finestr[ae]|infissi|serramenti|janelas?|ramen|okn[ao])\b|окн|窗|窓/;
const WALL =
  /wall|partition|masonry|brick|\b(prtn|\w*wae?nde?n?|mauer\w*|murs?|muros?|muri|muratur[ae]|tramezz\w*|muren|muur|cloisons?|pared(es?)?|paret[ei]|tabiques?|alvenaria|scian[ay]|steny|vegg\w*|vagg\w*)\b|стен|перегород|墙|牆|壁/;
/** Long enough that a word one slip away means nothing else. */
const OFTEN_MISSPELT = [
  'window',
  'windows',
  'glazing',
  'partition',
  'partitions',
  'masonry',
  'fenster',
  'ventanas',
  'cloisons',
  'concrete',
  'furniture',
];
/** Layers that speak of walls or doors, but are not where the floor is cut. */
const NOT_IN_THE_WAY =
  /stem|found|footing|footer|fndn|retain|demo|light|elec|power|socket|switch|plumb|text|anno|hatch|patt|poch|finish|tile|ceil|roof|above|below|overhead|header|elevation|furn|cabinet|schedule|schraff|\b(dims?|iden|tags?|labels?|notes?|head|ovhd|fnsh|elev|nums?|numbers?|txt|cotas?)\b/;
/** What is left out whatever its shapes, unless it is also named for walls, doors or windows. */
const CLUTTER =
  /dimension|defpoints|grid|axis|axes|title|border|frame|stair|trepp|escal|fixture|equip|viewport|tree|plant|mobil|mobel|mueble|arred|sanit|casework|beam|joist|rafter|slab|footprint|balcon|rail|fence|duct|pipe|hvac|road|kerb|curb|parking|\b(wc|strs|eqpm|case|hral|site)\b|мебел|家具/;
const DASHED = /dash|hidden|tratteg|strichl|verdeckt/;
const FAINT = /project|proiez|\b(thin|fine)\b/;
const SECTION = /section|\bsect\b/;

/** Without the prefix of a bound reference, with spaces between words, and with slips mended. */
function wordsOf(layer: string): string {
  return layer
    .slice(0, 255)
    .replace(/^.*(\$\d+\$|\|)/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replace(/\P{L}+/gu, ' ')
    .replace(/\S{5,}/g, (word) => OFTEN_MISSPELT.find((right) => isSlipFor(word, right)) ?? word);
}

/** One letter is missing, extra or wrong, or two are swapped. */
function isSlipFor(word: string, right: string): boolean {
  const slips = editDistance(word, right);
  const letters = (text: string): string => [...text].sort().join('');
  return word[0] === right[0] && (slips <= 1 || (slips === 2 && letters(word) === letters(right)));
}

export function namingOf(layer: string): Naming {
  const words = wordsOf(layer);
  const [door, window] = [DOOR.test(words), WINDOW.test(words)];
  // On a layer for both, the doors are told by their swings. "Glass doors" are doors.
  const both = door && WINDOW.test(words.replace(/glass?|glaz|opening|c?r[iy]stal|v[ei]tr|vidrio/g, ''));
  const kind = door && !both ? 'door' : window ? 'window' : WALL.test(words) ? 'wall' : undefined;
  return {
    kind,
    material: materialNamedIn(words),
    ruledOut: NOT_IN_THE_WAY.test(words) || (!kind && CLUTTER.test(words)),
    faint: FAINT.test(words) || DASHED.test(words),
    dashed: DASHED.test(words),
    section: SECTION.test(words),
  };
}
