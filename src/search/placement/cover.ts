import { inGrains, lackOf, setSystemOf, type Goal, type Placing, type SetSystem } from './goal';

/**
 * One goal under the present choice. `needs` falls below 0 where a cell has more than it needs. A slot is a candidate
 * in a part that it reaches; those of the part `p` are `firstSlots[p]` up to `firstSlots[p + 1] - 1`.
 */
interface Tracked extends SetSystem {
  firstSlots: Int32Array;
  candidateOf: Int32Array;
  /** In step with `candidatesOf.items`. */
  slots: Int32Array;
  /** By slot: the weight of the cells that it would complete. */
  gains: Float64Array;
  /** As they were before the last access point was taken up. */
  earlierGains: Float64Array;
}

/** A choice of candidates that knows at all times what each further one would bring. */
export class Cover {
  readonly chosen: number[] = [];
  readonly systems: Tracked[];
  /** By candidate: above 0 where it is chosen, or a rival of it is. */
  readonly blocked: Int32Array;
  /** The largest share that any goal lacks with nothing chosen. */
  readonly scale: number;
  /** Roughly the inner steps so far. */
  work = 0;
  private readonly rivals: number[][];
  private readonly scores: Float64Array;

  constructor({ goals, rivals }: Placing, chosen: readonly number[] = [], marginDb = 0) {
    this.rivals = rivals;
    this.blocked = new Int32Array(rivals.length);
    this.scores = new Float64Array(rivals.length);
    this.systems = goals.flatMap(withStepsTo).map((goal) => tracked(goal, marginDb));
    this.scale = Math.max(0, ...this.systems.map(lackOf));
    for (const candidate of chosen) this.add(candidate);
  }

  /** The shares that the goals lack, added up. 0 once all are met. */
  get shortfall(): number {
    let total = 0;
    for (const system of this.systems) total += lackOf(system);
    return total;
  }

  /** The candidates that could be added. */
  free(): number[] {
    return [...this.blocked.keys()].filter((candidate) => this.blocked[candidate] === 0);
  }

  add(candidate: number): void {
    this.chosen.push(candidate);
    this.shift(candidate, 1);
  }

  remove(candidate: number): void {
    this.chosen.splice(this.chosen.indexOf(candidate), 1);
    this.shift(candidate, -1);
  }

  /** Moves a candidate to where `choose` says. Most return to their place, so the old gains are saved for that case. */
  relocate(candidate: number, choose: (benefits: Float64Array) => number): void {
    for (const { gains, earlierGains } of this.systems) earlierGains.set(gains);
    this.remove(candidate);
    const next = choose(this.benefits());
    const isBack = next === candidate;
    this.chosen.push(next);
    this.shift(next, 1, !isBack);
    if (isBack) for (const { gains, earlierGains } of this.systems) gains.set(earlierGains);
  }

  moveTo(chosen: readonly number[]): void {
    const [wanted, had] = [new Set(chosen), new Set(this.chosen)];
    for (const candidate of had) if (!wanted.has(candidate)) this.remove(candidate);
    for (const candidate of wanted) if (!had.has(candidate)) this.add(candidate);
  }

  /** By candidate: how much of the shortfall it would take away; -Infinity if blocked. Valid until the next call. */
  benefits(systems = this.systems): Float64Array {
    const { scores, blocked } = this;
    for (let candidate = 0; candidate < scores.length; candidate++)
      scores[candidate] = blocked[candidate] > 0 ? -Infinity : 0;
    for (const { shortfalls, gains, firstSlots, candidateOf } of systems) {
      for (let part = 0; part < shortfalls.length; part++) {
        const shortfall = shortfalls[part];
        if (shortfall <= 0) continue;
        for (let slot = firstSlots[part]; slot < firstSlots[part + 1]; slot++)
          scores[candidateOf[slot]] += gains[slot] < shortfall ? gains[slot] : shortfall;
      }
    }
    this.work += scores.length * (2 + systems.length);
    return scores;
  }

  /** Undefined where all are blocked. */
  best(): { candidate: number; benefit: number } | undefined {
    const benefits = this.benefits();
    let candidate = 0;
    for (let other = 1; other < benefits.length; other++)
      if (benefits[other] > benefits[candidate]) candidate = other;
    return benefits[candidate] > -Infinity ? { candidate, benefit: benefits[candidate] } : undefined;
  }

  /** Adds the best in turn, for as long as that brings more than `least`. */
  fill(least = 0, most = Infinity): this {
    for (let added = 0; added < most; added++) {
      const best = this.best();
      if (!best || best.benefit <= least) break;
      this.add(best.candidate);
    }
    return this;
  }

  /** Removes the one that the goals miss least. */
  dropOne(): void {
    const costOf = (candidate: number): number => {
      let cost = 0;
      for (const system of this.systems) {
        const { cellsOf, needs, weights, partOf } = system;
        const shortfalls = system.shortfalls.slice();
        for (let at = cellsOf.starts[candidate]; at < cellsOf.starts[candidate + 1]; at++) {
          const cell = cellsOf.items[at];
          if (needs[cell] !== 0) continue;
          shortfalls[partOf[cell]] += weights[cell];
          // This small part decides among those that no goal would miss.
          cost += 1e-6 * weights[cell];
        }
        cost += lackOf({ ...system, shortfalls });
      }
      return cost;
    };
    const costs = this.chosen.map(costOf);
    this.remove(this.chosen[costs.indexOf(Math.min(...costs))]);
  }

  /** Where every cell must be served, those left out gain weight, or a small one would be left out for ever. */
  stress(weight: number): void {
    const more = inGrains(weight);
    for (const system of this.systems.filter(({ isTotal }) => isTotal.includes(true))) {
      const { needs, weights, gains, slots, partOf, shortfalls, isTotal } = system;
      const { starts } = system.candidatesOf;
      for (let cell = 0; cell < needs.length; cell++) {
        if (needs[cell] <= 0 || !isTotal[partOf[cell]]) continue;
        weights[cell] += more;
        shortfalls[partOf[cell]] += more;
        if (needs[cell] === 1)
          for (let at = starts[cell]; at < starts[cell + 1]; at++) gains[slots[at]] += more;
      }
    }
  }

  private shift(candidate: number, by: 1 | -1, withGains = true): void {
    this.blocked[candidate] += by;
    for (const rival of this.rivals[candidate]) this.blocked[rival] += by;
    for (const system of this.systems) this.work += shiftNeeds(system, candidate, by, withGains);
  }
}

/** A goal that needs two access points in a cell also gets an implied one that needs one, so that the first shows a gain. */
function withStepsTo(goal: Goal): Goal[] {
  return goal.presentDbm.map((_, rank) => ({ ...goal, presentDbm: goal.presentDbm.slice(0, rank + 1) }));
}

function tracked(goal: Goal, marginDb: number): Tracked {
  const system = setSystemOf(goal, marginDb);
  const { needs, weights } = system;
  const { starts, items } = system.candidatesOf;
  const [firstSlots, slots] = [new Int32Array(goal.parts.length + 1), new Int32Array(items.length)];
  const lastSlots = new Int32Array(goal.footprints.length).fill(-1);
  const [candidateOf, gains]: number[][] = [[], []];
  goal.parts.forEach(({ cells }, part) => {
    for (const cell of cells) {
      for (let at = starts[cell]; at < starts[cell + 1]; at++) {
        const candidate = items[at];
        if (lastSlots[candidate] < firstSlots[part]) {
          lastSlots[candidate] = candidateOf.push(candidate) - 1;
          gains.push(0);
        }
        slots[at] = lastSlots[candidate];
        if (needs[cell] === 1) gains[slots[at]] += weights[cell];
      }
    }
    firstSlots[part + 1] = candidateOf.length;
  });
  return {
    ...system,
    firstSlots,
    candidateOf: Int32Array.from(candidateOf),
    slots,
    gains: Float64Array.from(gains),
    earlierGains: new Float64Array(gains.length),
  };
}

/** Returns the work done. That does not depend on `withGains`, so skipping the gains never changes a seeded result. */
function shiftNeeds(system: Tracked, candidate: number, by: 1 | -1, withGains: boolean): number {
  const { cellsOf, needs, weights, gains, slots, partOf, shortfalls } = system;
  const { starts } = system.candidatesOf;
  const end = cellsOf.starts[candidate + 1];
  let work = end - cellsOf.starts[candidate];
  for (let at = cellsOf.starts[candidate]; at < end; at++) {
    const cell = cellsOf.items[at];
    const lower = by > 0 ? --needs[cell] : needs[cell]++;
    if (lower < 0) continue;
    // Between 0 and 1 the cell is completed, and offers no more gain. Between 1 and 2 it begins to.
    if (lower === 0) shortfalls[partOf[cell]] -= by * weights[cell];
    const change = (lower === 0 ? -by : by) * weights[cell];
    const last = starts[cell + 1];
    if (withGains) for (let other = starts[cell]; other < last; other++) gains[slots[other]] += change;
    work += last - starts[cell];
  }
  return work;
}
