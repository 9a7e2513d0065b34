import type { Cost } from './cost';
import type { PairTable } from './problem';

/** What a sender costs a receiver, given their tunings' value in a `PairTable`. A value of 0 costs nothing. */
export interface PairTerm {
  receiver: number;
  sender: number;
  costAt(value: number): number;
}

/** Another radio, and what the pair costs in both directions together. */
export interface Partner {
  radio: number;
  /** By relation. */
  costs: Float64Array;
  /** The most of `costs`. */
  strength: number;
}

/** A cost that is a sum over pairs of radios. */
export class PairModel {
  readonly tuningCount: number;
  /** By radio. */
  readonly partners: Partner[][];
  /** By pair of tunings. Pairs that the table treats alike in both directions stand in the same relation. */
  private readonly relations: number[];
  private readonly knownShifts: (Int32Array | undefined)[];

  constructor(radioCount: number, { count, values }: PairTable, terms: PairTerm[]) {
    const distinct = [...new Set(values)];
    const kinds: [hears: number, heard: number][] = [];
    this.tuningCount = count;
    this.knownShifts = Array.from(values, () => undefined);
    this.relations = Array.from(values, (value, at) => {
      const [hears, heard] = [value, values[(at % count) * count + Math.floor(at / count)]].map((each) =>
        distinct.indexOf(each),
      );
      const known = kinds.findIndex((kind) => kind[0] === hears && kind[1] === heard);
      return known >= 0 ? known : kinds.push([hears, heard]) - 1;
    });

    const rows = Array.from({ length: radioCount }, () => new Map<number, Float64Array>());
    const add = (radio: number, partner: number, direction: 0 | 1, costs: number[]): void => {
      const row = rows[radio].get(partner) ?? new Float64Array(kinds.length);
      kinds.forEach((kind, relation) => (row[relation] += costs[kind[direction]]));
      rows[radio].set(partner, row);
    };
    for (const { receiver, sender, costAt } of terms) {
      const costs = distinct.map((value) => value && costAt(value));
      add(receiver, sender, 0, costs);
      add(sender, receiver, 1, costs);
    }
    this.partners = rows.map((row) =>
      [...row].map(([radio, costs]) => ({ radio, costs, strength: Math.max(...costs) })),
    );
  }

  /**
   * Tells some partners that a radio has moved, and returns the work done. At `radio * tuningCount + tuning`,
   * `sums` holds what a radio's pairs would cost if it took that tuning.
   */
  spread(sums: Float64Array, partners: Partner[], from: number, to: number): number {
    const shifts = (this.knownShifts[from * this.tuningCount + to] ??= this.shiftsBetween(from, to));
    for (let index = 0; index < partners.length; index++) {
      const { radio, costs } = partners[index];
      const row = radio * this.tuningCount;
      for (let at = 0; at < shifts.length; at += 3)
        sums[row + shifts[at]] += costs[shifts[at + 1]] - costs[shifts[at + 2]];
    }
    return 10 + partners.length * (4 + shifts.length);
  }

  /** Each tuning whose relation to the radio changes, with its new relation and its old. */
  private shiftsBetween(from: number, to: number): Int32Array {
    const shifts: number[] = [];
    for (let other = 0; other < this.tuningCount; other++) {
      const [now, before] = [to, from].map((own) => this.relations[own * this.tuningCount + other]);
      if (now !== before) shifts.push(other, now, before);
    }
    return new Int32Array(shifts);
  }
}

/** The value of a `PairModel`. Every move's change is kept in a table, so reading one is free. */
export class PairCost implements Cost {
  readonly tuning: Int32Array;
  readonly sums: Float64Array;
  value = 0;
  work = 0;

  constructor(readonly model: PairModel) {
    this.tuning = new Int32Array(model.partners.length);
    this.sums = new Float64Array(model.partners.length * model.tuningCount);
  }

  ownChange(radio: number, tuning: number): number {
    const row = radio * this.model.tuningCount;
    return this.sums[row + tuning] - this.sums[row + this.tuning[radio]];
  }

  addChangesToOthers(): void {
    // A pair's whole term counts as the own part of whichever radio moves.
  }

  move(radio: number, tuning: number): void {
    this.value += this.ownChange(radio, tuning);
    this.work += this.model.spread(this.sums, this.model.partners[radio], this.tuning[radio], tuning);
    this.tuning[radio] = tuning;
  }
}
