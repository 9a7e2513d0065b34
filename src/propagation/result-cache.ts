/** Room for undo, beyond what the latest runs used. */
const SPARE_BYTES = 32 * 1024 * 1024;
const REMEMBERED_RUNS = 8;

interface Entry {
  value: unknown;
  bytes: number;
  run: number;
}

/** Results by key. The least recently used go once the cache holds clearly more than recent runs needed. */
export class ResultCache {
  private readonly entries = new Map<number, Entry>();
  private readonly recentNeeds: number[] = [];
  private run = 0;
  private neededBytes = 0;
  bytes = 0;

  constructor(private readonly mostBytes: number) {}

  has(key: number): boolean {
    return this.entries.has(key);
  }

  /** Keys are hashed with a tag for their kind of value, which is what makes the cast safe. */
  get(key: number): unknown {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    if (entry.run !== this.run) this.neededBytes += entry.bytes;
    entry.run = this.run;
    return entry.value;
  }

  obtain<T>(key: number, compute: () => T, bytesOf: (value: T) => number): T {
    if (!this.has(key)) {
      const value = compute();
      this.entries.set(key, { value, bytes: bytesOf(value), run: -1 });
      this.bytes += bytesOf(value);
    }
    return this.get(key) as T;
  }

  /** Nothing is dropped during a run, so a run can count on what it has stored. What it used stays, whatever its size. */
  endRun(): void {
    this.recentNeeds[this.run++ % REMEMBERED_RUNS] = this.neededBytes;
    const wanted = Math.min(this.mostBytes, 1.25 * Math.max(...this.recentNeeds) + SPARE_BYTES);
    const allowed = Math.max(wanted, this.neededBytes);
    this.neededBytes = 0;
    for (const [key, entry] of this.entries) {
      if (this.bytes <= allowed) break;
      this.entries.delete(key);
      this.bytes -= entry.bytes;
    }
  }
}
