import { Random } from '../../src/search/random';
import type { Assignment, BandModel } from '../../src/evaluation/band-model';
import { linkGain } from '../../src/evaluation/radio-links';

const MOST_ROUNDS = 50;

/**
 * What controllers do: one radio after another, in a random order, takes the channel on which it hears the least power
 * from the others, until none wants to move.
 */
export function leastCongested({ transmitters }: BandModel, choices: number[], seed: number): Assignment {
  const random = new Random(seed);
  const turns = transmitters.map(() => random.next());
  const order = [...transmitters.keys()].sort((a, b) => turns[a] - turns[b]);
  const channels: Assignment = transmitters.map(() => undefined);
  for (let round = 0, moved = true; moved && round < MOST_ROUNDS; round++) {
    moved = false;
    for (const radio of order) {
      const heardMw = (channel?: number): number =>
        transmitters.reduce(
          (sum, sender, other) =>
            other !== radio && channels[other] === channel
              ? sum + sender.powerMw * linkGain(sender, transmitters[radio])
              : sum,
          0,
        );
      const quietest = choices.reduce(
        (a, b) => (heardMw(b) < heardMw(a) ? b : a),
        channels[radio] ?? choices[0],
      );
      moved ||= quietest !== channels[radio];
      channels[radio] = quietest;
    }
  }
  return channels;
}
