import type { Point, Structure } from '../../plan/plan';

export interface Building {
  outlines: Point[][];
  courtyards: Point[][];
  guesses: string[];
}

export function buildingOf(structures: Structure[], labels: { text: string; at: Point }[]): Building {
  return { outlines: [], courtyards: [], guesses: structures.length < 0 ? [labels[0].text] : [] };
}
