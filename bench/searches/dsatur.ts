import type { Assignment, BandModel } from '../../src/evaluation/band-model';
import { mutualSignalMw, referenceEdges } from '../../src/evaluation/graph';

const COLOURS = [1, 6, 11];

/**
 * Brélaz's colouring of the carrier-sense graph: next comes the radio whose partners have the most colours.
 * Three colours seldom suffice, so a radio takes the one on which it hears its partners least.
 */
export function dsatur(model: BandModel): Assignment {
  const { transmitters } = model;
  const partners = transmitters.map((): number[] => []);
  for (const [a, b] of referenceEdges(model)) {
    partners[a].push(b);
    partners[b].push(a);
  }
  const channels: Assignment = transmitters.map(() => undefined);
  const saturation = (radio: number): number =>
    new Set(partners[radio].flatMap((other) => channels[other] ?? [])).size;
  const waiting = new Set(transmitters.keys());
  while (waiting.size > 0) {
    const radio = [...waiting].reduce((a, b) =>
      (saturation(b) - saturation(a) || partners[b].length - partners[a].length) > 0 ? b : a,
    );
    const heardMw = (colour: number): number =>
      partners[radio]
        .filter((other) => channels[other] === colour)
        .reduce((sum, other) => sum + mutualSignalMw(transmitters[radio], transmitters[other]), 0);
    channels[radio] = COLOURS.reduce((a, b) => (heardMw(b) < heardMw(a) ? b : a));
    waiting.delete(radio);
  }
  return channels;
}
