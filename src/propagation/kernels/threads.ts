import { Worker } from 'node:worker_threads';
import { throwIfCancelled, type Control } from '../../base';
import { Board, MOST_THREADS, TASK_WORDS } from '../assembly/layout';
import { THETA } from '../physics/lattice';
import { RELAXED_SIMD, SIMD } from './binaries';
import { Arena, Heap } from './heap';

/** A `TaskKind`, then its arguments. */
export type Task = number[];

const TOUCHED_AT_ONCE = 256 * 1024;
const MOST_TOUCHED_BYTES = 256 * 1024 * 1024;

/** All that a helper thread runs. It is text, so that no bundle has to find a second file. */
const HELPER = `
const { module, imports, thread } = require('node:worker_threads').workerData;
const { step } = new WebAssembly.Instance(module, imports).exports;
const board = new Int32Array(imports.env.memory.buffer);
for (let pages = 0; ; ) {
  const signal = Atomics.load(board, ${Board.Signal});
  Atomics.add(board, ${Board.Joined}, 1);
  try {
    if (Atomics.load(board, ${Board.Open})) {
      // Growing by nothing makes this thread see what the host has added.
      if (pages < board[${Board.Pages}]) pages = imports.env.memory.grow(0);
      while (step(thread));
    }
  } catch {
    Atomics.store(board, ${Board.Failed}, 1);
  }
  Atomics.sub(board, ${Board.Joined}, 1);
  Atomics.notify(board, ${Board.Joined});
  while (Atomics.load(board, ${Board.Signal}) === signal && board[${Board.NextUntouched}] < board[${Board.EndOfUntouched}]) {
    if (pages < board[${Board.Pages}]) pages = imports.env.memory.grow(0);
    const words = new Int32Array(imports.env.memory.buffer);
    const first = Atomics.add(board, ${Board.NextUntouched}, ${TOUCHED_AT_ONCE}) / 4;
    const end = Math.min(first + ${TOUCHED_AT_ONCE / 4}, words.length);
    for (let word = first; word < end; word += 1024) Atomics.compareExchange(words, word, 0, 0);
  }
  Atomics.wait(board, ${Board.Signal}, signal);
}`;

/** Runs batches of kernel tasks. The caller's thread works too, so helpers may start late, or never. */
export class Threads {
  readonly heap = new Heap();
  readonly count: number;
  private readonly helpers: Worker[];
  private readonly step: (thread: number) => number;

  constructor(wanted: number) {
    this.count = Math.max(1, Math.min(wanted, MOST_THREADS));
    const { module } = kernelModule();
    const imports = { env: { memory: this.heap.memory }, leaf: { sinTheta: Math.sin(THETA) } };
    this.step = new WebAssembly.Instance(module, imports).exports.step as (thread: number) => number;
    this.heap.words[Board.Threads] = this.count;
    this.helpers = Array.from({ length: this.count - 1 }, (_, index) => {
      const workerData = { module, imports, thread: index + 1 };
      const helper = new Worker(HELPER, { eval: true, execArgv: [], workerData });
      helper.on('error', () => undefined).unref();
      return helper;
    });
  }

  /**
   * The first touch of a page is slow. Given notice that the heap will grow to `bytes`, the helpers get that
   * over with while the host is still laying out the floor.
   */
  expect(bytes: number): void {
    const { heap } = this;
    const end = heap.words.byteLength;
    const wanted = Math.min(bytes, MOST_TOUCHED_BYTES);
    if (wanted <= end) return;
    heap.free(heap.allocate(wanted - end));
    Atomics.store(heap.words, Board.Pages, heap.pages);
    Atomics.store(heap.words, Board.NextUntouched, end);
    Atomics.store(heap.words, Board.EndOfUntouched, wanted);
    wake(heap.words);
  }

  /** Returns when all tasks are done. Cancelling lets those under way finish. */
  run(tasks: Task[], scratchBytes: number, control: Control): void {
    if (tasks.length === 0) return;
    if (this.heap.words[Board.Failed]) throw failure();
    Arena.during(this.heap, (arena) => {
      const stride = Math.ceil(scratchBytes / 4096) * 4096;
      const scratch = arena.allocate(stride * this.count);
      const list = arena.allocate(tasks.length * TASK_WORDS * 4);
      const board = this.heap.words;
      tasks.forEach((task, index) => board.set(task, list / 4 + index * TASK_WORDS));
      board[Board.Tasks] = list;
      board[Board.TaskCount] = tasks.length;
      board[Board.NextTask] = board[Board.TasksDone] = 0;
      board[Board.Scratch] = scratch;
      board[Board.ScratchBytes] = stride;
      board[Board.Pages] = this.heap.pages;
      this.work(board, control);
    });
  }

  dispose(): void {
    for (const helper of this.helpers) void helper.terminate();
  }

  private work(board: Int32Array, control: Control): void {
    Atomics.store(board, Board.Open, 1);
    wake(board);
    try {
      do throwIfCancelled(control);
      while (this.step(0));
    } finally {
      Atomics.store(board, Board.Open, 0);
      Atomics.store(board, Board.TasksDone, board[Board.TaskCount]);
      wake(board);
      for (let joined; (joined = Atomics.load(board, Board.Joined)) > 0;)
        Atomics.wait(board, Board.Joined, joined);
    }
    if (board[Board.Failed]) throw failure();
  }
}

function wake(board: Int32Array): void {
  Atomics.add(board, Board.Signal, 1);
  Atomics.notify(board, Board.Signal);
}

function failure(): Error {
  return new Error('A thread of the solver failed.');
}

export interface KernelModule {
  module: WebAssembly.Module;
  relaxedSimd: boolean;
}

let compiled: KernelModule | undefined;

/** Compiled once, so that every thread gains from the same optimised code. */
export function kernelModule(): KernelModule {
  if (!compiled) {
    const relaxed = Buffer.from(RELAXED_SIMD, 'base64');
    const relaxedSimd = WebAssembly.validate(relaxed);
    compiled = {
      module: new WebAssembly.Module(relaxedSimd ? relaxed : Buffer.from(SIMD, 'base64')),
      relaxedSimd,
    };
  }
  return compiled;
}
