const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

/** A 53-bit digest of numbers and words, by which equal nodes and results find each other. */
export class Hash {
  private low = 0x2545f491;
  private high = 0x68e31da4;

  add(...values: number[]): this {
    return this.addAll(values);
  }

  addAll(values: ArrayLike<number>): this {
    for (let index = 0; index < values.length; index++) this.addNumber(values[index]);
    return this;
  }

  addNumber(value: number): this {
    number[0] = value + 0; // -0 becomes 0
    this.mix(halves[0]);
    this.mix(halves[1]);
    return this;
  }

  addWords(words: Int32Array): this {
    for (let index = 0; index < words.length; index++) this.mix(words[index]);
    return this;
  }

  addText(text: string): this {
    for (let index = 0; index < text.length; index++) this.mix(text.charCodeAt(index));
    this.mix(-1);
    return this;
  }

  digest(): number {
    this.mix(0);
    this.mix(0);
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }

  private mix(word: number): void {
    const low = Math.imul(this.low ^ word, 0x9e3779b1);
    const high = Math.imul(this.high + (low ^ (low >>> 15)), 0x85ebca6b);
    this.high = high ^ (high >>> 13);
    this.low = ((low << 13) | (low >>> 19)) ^ this.high;
  }
}

export function hashOf(...values: number[]): number {
  return new Hash().addAll(values).digest();
}
