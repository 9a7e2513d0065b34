import type { Random } from '../random';
import type { ChannelProblem } from './problem';

// Each gives new tunings for the radios of a region, from which a tabu search then starts.

export function scramble({ options }: ChannelProblem, region: number[], random: Random): number[] {
  return region.map((radio) => random.pick(options[radio]));
}

/**
 * Turns the stretch of the band between two of the region's channels upside down, so that those two trade
 * places. Radios within it keep their distances. No series of single moves does that without a steep climb.
 */
export function reverse(
  { options }: ChannelProblem,
  region: number[],
  tuning: Int32Array,
  random: Random,
): number[] {
  const places = region.map((radio) => options[radio].indexOf(tuning[radio]));
  const other = places[Math.min(places.length - 1, random.between(1, 3))];
  const [low, high] = [Math.min(places[0], other), Math.max(places[0], other)];
  return region.map((radio, index) => {
    const place = places[index];
    return place < low || place > high
      ? tuning[radio]
      : (options[radio].at(low + high - place) ?? tuning[radio]);
  });
}

/** Takes the region from another plan, as it is or mirrored. */
export function graft(
  { options }: ChannelProblem,
  region: number[],
  donor: Int32Array,
  random: Random,
): number[] {
  if (random.next() < 0.5) return region.map((radio) => donor[radio]);
  return region.map(
    (radio) => options[radio][options[radio].length - 1 - options[radio].indexOf(donor[radio])],
  );
}
