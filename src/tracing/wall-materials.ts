import { builtInMaterials } from '../plan/materials';
import type { Piece } from './piece';

/** In place of a material: drywall for thin walls, and brick for thick ones. */
export const BY_THICKNESS = 'auto';

export const USUAL_MATERIAL = { wall: BY_THICKNESS, door: 'wood', window: 'glass' };

/** Stud walls end at about 16 cm, and load-bearing masonry starts at 17.5. */
export const MASONRY_FROM_M = 0.17;

const MATERIALS = builtInMaterials();
const MATERIAL_WORDS: [string, RegExp][] = [
  ['glass', /glass|glaz/],
  ['concrete', /concrete|\bconc\b|beton|hormigon|calcestruzzo|бетон|shear|\brcc?\b/],
  ['brick', /brick|masonry|\bcmu\b|block|ziegel|brique|ladrillo|matton|muratura|кирпич|mauerwerk|stone/],
  ['cubicle', /cubicle/],
  [
    'drywall',
    /dry|gyp|gips|\bgk[bp]?\b|cartongesso|pladur|гипс|гкл|plasterboard|stud(?![iy]|ent)|partition|prtn|cloison|tabique|trockenbau|placo/,
  ],
  ['metal', /metal|steel|stahl|acier/],
  ['wood', /wood|timber|holz|\bbois\b|madera/],
];

/** The built-in material that words in lower case speak of. */
export function materialNamedIn(words: string): string | undefined {
  return MATERIAL_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Where two faces of a wall lie on different layers. A named material goes before one by thickness. */
export function lossier(a: string, b: string): string {
  const lossDb = (name: string): number => MATERIALS.get(name)?.lossDb['2.4GHz'] ?? -1;
  return lossDb(b) > lossDb(a) ? b : a;
}

export function settledMaterial({ material, thicknessM }: Pick<Piece, 'material' | 'thicknessM'>): string {
  if (material !== BY_THICKNESS) return material;
  return thicknessM >= MASONRY_FROM_M ? 'brick' : 'drywall';
}
