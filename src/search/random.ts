/** A small seeded generator (a Weyl sequence through a 32-bit mixer), the same on every machine. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed | 0, 0x2c1b3c6d) ^ (seed / 2 ** 32);
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state[0] += 0x9e3779b9 | 0;
    let bits = this.state[0];
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  /** With a mean of 1. Times a temperature, it is the rise that annealing would accept. */
  exponential(): number {
    return -Math.log(1 - this.next());
  }

  pick(values: ArrayLike<number>): number {
    return values[this.below(values.length)];
  }

  shuffled<Item>(items: Item[]): Item[] {
    const turns = items.map((item) => ({ item, turn: this.next() }));
    return turns.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
  }
}
