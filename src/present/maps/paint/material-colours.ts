import type { Floor, Material } from '../../../plan/plan';

interface Building {
  floor: Pick<Floor, 'structures'>;
  materials: Material[];
}

/** Strong enough to stand out on a grey drawing. */
const COLOURS: Record<string, string | undefined> = {
  brick: '#e5482f',
  concrete: '#8a3ffc',
  drywall: '#1f7aff',
  glass: '#2fd6f0',
  wood: '#f5a623',
  metal: '#0a9f5d',
  elevator: '#7d4a21',
  cubicle: '#b4d92b',
};
const SPARE_COLOURS = [
  '#ff8fb3',
  '#f2e23a',
  '#0f7d87',
  '#a8124f',
  '#b9a5ff',
  '#7fe0a8',
  '#26379c',
  '#ffc9a0',
];

/** Of the materials of a floor's walls, by key, from the least loss up. One named after a built-in takes its colour. */
export function materialColours({
  floor,
  materials,
}: Building): Map<string, { name: string; colour: string }> {
  const used = new Set(floor.structures.map(({ material }) => material));
  const listed = materials.filter(({ name }) => used.has(name.toLowerCase()) && name !== 'none');
  const free = new Set([...SPARE_COLOURS, ...Object.values(COLOURS)]);
  const colours = new Map<string, string | undefined>();
  const claim = (name: string, colour?: string): void => {
    if (!colours.has(name) && free.delete(colour)) colours.set(name, colour);
  };
  for (const { name } of listed) claim(name, Object.hasOwn(COLOURS, name) ? COLOURS[name] : undefined);
  for (const { name } of listed)
    for (const [word, colour] of Object.entries(COLOURS))
      if (name.toLowerCase().includes(word)) claim(name, colour);
  for (const { name } of listed) claim(name, [...free].at(0));
  return new Map(
    listed
      .sort((a, b) => a.lossDb['2.4GHz'] - b.lossDb['2.4GHz'])
      .map(({ name }) => [name.toLowerCase(), { name, colour: colours.get(name) ?? '#888888' }]),
  );
}
