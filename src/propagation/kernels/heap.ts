import { InputError } from '../../base';
import { RESERVED_BYTES } from '../assembly/layout';

const GROWTH_PAGES = 512;
/** A cache line, so that two threads never write to the same one. */
const ALIGNMENT = 64;
const CHUNK_BYTES = 128 * 1024;

const PAGE_BYTES = 65536;
const MOST_PAGES = 65536;
/** With this option Node checks bounds itself, and reserves only as many addresses as a memory may use. */
const LEAN_OPTION = '--disable-wasm-trap-handler';
/** Each thread, and the PNG encoder, reserves addresses too. */
const SHARE_OF_ADDRESSES = 1 / 4;

const aligned = (bytes: number): number => Math.max(1, Math.ceil(bytes / ALIGNMENT)) * ALIGNMENT;
const sizeClass = (bytes: number): number => 31 - Math.clz32(bytes);

/** The memory that all threads share. Only the host allocates; free neighbours merge. */
export class Heap {
  readonly memory = reserveMemory();
  words = new Int32Array(this.memory.buffer);
  floats = new Float32Array(this.memory.buffer);
  doubles = new Float64Array(this.memory.buffer);
  usedBytes = 0;
  private readonly usedSizes = new Map<number, number>();
  private readonly freeSizes = new Map<number, number>();
  private readonly freeStartsByEnd = new Map<number, number>();
  private readonly freeByClass = Array.from({ length: 32 }, () => new Set<number>());

  constructor() {
    this.addFree(RESERVED_BYTES, PAGE_BYTES - RESERVED_BYTES);
  }

  get pages(): number {
    return this.words.byteLength / PAGE_BYTES;
  }

  /** The contents are whatever was there. The views are replaced whenever the memory grows. */
  allocate(bytes: number): number {
    const size = aligned(bytes);
    const start = this.findFree(size) ?? this.grow(size);
    const rest = this.takeFree(start) - size;
    if (rest > 0) this.addFree(start + size, rest);
    this.usedSizes.set(start, size);
    this.usedBytes += size;
    return start;
  }

  /** Ignores address 0. */
  free(start: number): void {
    const size = this.usedSizes.get(start);
    if (size === undefined) return;
    this.usedSizes.delete(start);
    this.usedBytes -= size;
    this.addFree(start, size);
  }

  private findFree(size: number): number | undefined {
    for (let group = sizeClass(size); group < this.freeByClass.length; group++) {
      if (this.freeByClass[group].size === 0) continue;
      let tries = 8;
      for (const start of this.freeByClass[group]) {
        if ((this.freeSizes.get(start) ?? 0) >= size) return start;
        if (--tries === 0) break;
      }
    }
    return undefined;
  }

  private takeFree(start: number): number {
    const size = this.freeSizes.get(start);
    if (size === undefined) return 0;
    this.freeSizes.delete(start);
    this.freeStartsByEnd.delete(start + size);
    this.freeByClass[sizeClass(size)].delete(start);
    return size;
  }

  private addFree(start: number, size: number): number {
    const first = this.freeStartsByEnd.get(start) ?? start;
    const total = (first < start ? this.takeFree(first) : 0) + size + this.takeFree(start + size);
    this.freeSizes.set(first, total);
    this.freeStartsByEnd.set(first + total, first);
    this.freeByClass[sizeClass(total)].add(first);
    return first;
  }

  private grow(size: number): number {
    const end = this.pages * PAGE_BYTES;
    const pages = Math.max(GROWTH_PAGES, Math.ceil(size / PAGE_BYTES));
    try {
      this.memory.grow(pages);
    } catch {
      throw new InputError('The solver ran out of memory. Give the plan a larger `resolution`, or split it.');
    }
    this.words = new Int32Array(this.memory.buffer);
    this.floats = new Float32Array(this.memory.buffer);
    this.doubles = new Float64Array(this.memory.buffer);
    return this.addFree(end, pages * PAGE_BYTES);
  }
}

/** Allocations that end together. Small ones are cut from a common chunk. */
export class Arena {
  private readonly starts: number[] = [];
  private next = 0;
  private end = 0;

  constructor(readonly heap: Heap) {}

  allocate(bytes: number): number {
    const size = aligned(bytes);
    if (size > CHUNK_BYTES / 4) return this.keep(this.heap.allocate(size));
    if (this.next + size > this.end) {
      this.next = this.keep(this.heap.allocate(CHUNK_BYTES));
      this.end = this.next + CHUNK_BYTES;
    }
    return (this.next += size) - size;
  }

  allocateZeroed(bytes: number): number {
    const start = this.allocate(bytes);
    this.heap.words.fill(0, start / 4, (start + bytes) / 4);
    return start;
  }

  copy(words: Int32Array): number {
    const start = this.allocate(words.byteLength);
    this.heap.words.set(words, start / 4);
    return start;
  }

  private keep(start: number): number {
    this.starts.push(start);
    return start;
  }

  static during<T>(heap: Heap, work: (arena: Arena) => T): T {
    const arena = new Arena(heap);
    try {
      return work(arena);
    } finally {
      for (const start of arena.starts) heap.free(start);
    }
  }
}

/** It starts at one page, so what can be short here is addresses, never memory. */
function reserveMemory(): WebAssembly.Memory {
  const maximum = Math.min(MOST_PAGES, Math.floor((SHARE_OF_ADDRESSES * addressLimitBytes()) / PAGE_BYTES));
  try {
    return new WebAssembly.Memory({ initial: 1, maximum, shared: true });
  } catch {
    throw new InputError(
      'The solver cannot start: this host limits virtual memory (ulimit -v), and Node reserves 10 GB of addresses for it, however small the plan. ' +
        `Lift the limit, or set NODE_OPTIONS=${LEAN_OPTION}, which does without that reserve.`,
    );
  }
}

/** The host's limit on virtual memory. Reading it is slow, and it matters only with `LEAN_OPTION`. */
function addressLimitBytes(): number {
  if (![process.env.NODE_OPTIONS, ...process.execArgv].join().includes(LEAN_OPTION)) return Infinity;
  const report = process.report?.getReport() as { userLimits?: Record<string, { soft: number | string }> };
  const [, limit] =
    Object.entries(report?.userLimits ?? {}).find(([name]) => name.startsWith('virtual')) ?? [];
  return typeof limit?.soft === 'number' ? limit.soft : Infinity;
}
