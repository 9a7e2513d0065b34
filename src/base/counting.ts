/** `1 wall`, `2 walls`. Where the plural is not a final s, mark it: `box(es)`, `door(s) without a wall`. */
export function counted(count: number, noun: string): string {
  const marked = /\(e?s\)/.test(noun) ? noun : `${noun}(s)`;
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${marked.replace(/\((e?s)\)/g, count === 1 ? '' : '$1')}`;
}

/** Counts things by kind, for a summary. */
export class Tally {
  private readonly counts = new Map<string, number>();

  add(noun: string, count = 1): void {
    if (count > 0) this.counts.set(noun, (this.counts.get(noun) ?? 0) + count);
  }

  addAll(other: Tally): void {
    for (const [noun, count] of other.counts) this.add(noun, count);
  }

  phrases(): string[] {
    return [...this.counts].map(([noun, count]) => counted(count, noun));
  }
}

/** As in `"hall" and 2 more`. */
export function firstAndMore(names: string[]): string {
  const [first, ...others] = new Set(names);
  return `"${first}"${others.length > 0 ? ` and ${others.length} more` : ''}`;
}
