import { cached, counted, groupBy, sum, type Place } from '../base';
import type { Unusable } from './survey';

const PLACES_NAMED = 5;
/** A scan hears hundreds of other people's networks; they must not bury the other faults. */
const REASONS_PER_TOPIC = 5;
/** Bounds the memory that a file of nothing but faults takes. */
const COUNTED_REASONS = 5000;

const FURTHER_REASONS = {
  place: 'Their places cannot be read either.',
  outside: 'They lie outside further floors.',
  sibling: 'They name further addresses that are nearly those of radios in the plan.',
  floor: 'They name further floors that the plan does not have.',
  radio:
    'They name further radios that match no single one in the plan. Give each of your radios its `bssid`.',
  level: 'Their levels cannot be used either.',
};

export type Topic = keyof typeof FURTHER_REASONS;

/** Counts what is left out of a survey, by its reason. */
export class UnusableTally {
  private readonly topics = new Map<Topic, Map<string, Unusable>>();

  add(topic: Topic, ownReason: string, place: Place, siblings?: Unusable['siblings']): void {
    const reasons = cached(this.topics, topic, () => new Map<string, Unusable>());
    const reason =
      reasons.has(ownReason) || reasons.size < COUNTED_REASONS ? ownReason : FURTHER_REASONS[topic];
    const unusable = reasons.get(reason) ?? { reason, count: 0, places: [], ...(siblings && { siblings }) };
    if (unusable.count++ < PLACES_NAMED) unusable.places.push(place);
    reasons.set(reason, unusable);
  }

  /** The largest cause first. The lesser reasons of a topic count as one. */
  list(): Unusable[] {
    const listed = [...this.topics].flatMap(([topic, reasons]) => {
      const reason = FURTHER_REASONS[topic];
      const all = largestFirst([...reasons.values()]);
      // Each radio's siblings have a quick fix of their own.
      const named = all
        .filter((each) => each.reason !== reason)
        .slice(0, topic === 'sibling' ? undefined : REASONS_PER_TOPIC);
      const rest = all.filter((each) => !named.includes(each));
      const places = rest.flatMap((each) => each.places).slice(0, PLACES_NAMED);
      return rest.length > 0 ? [...named, { reason, count: countLeftOut(rest), places }] : named;
    });
    return largestFirst(listed);
  }
}

export function largestFirst(unusable: Unusable[]): Unusable[] {
  return unusable.toSorted((a, b) => b.count - a.count);
}

export function countLeftOut(unusable: Unusable[]): number {
  return sum(unusable.map(({ count }) => count));
}

/** Such as `3 readings left out (walk.csv lines 4, 9, 12): …`. */
export function describeUnusable({ reason, count, places }: Unusable): string {
  const where = [...groupBy(places, ({ file }) => file)].map(([file, inFile]) => {
    const lines = [...new Set(inFile.map(({ line = 0 }) => line + 1))];
    return `${file ? `${file} ` : ''}${lines.length > 1 ? 'lines' : 'line'} ${lines.join(', ')}`;
  });
  const more = count > places.length ? ', …' : '';
  return `${counted(count, 'reading')} left out (${where.join('; ')}${more}): ${reason}`;
}
