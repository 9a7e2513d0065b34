// The kernels' entry. Every thread runs its own instance on one shared memory, so there is no static data
// and no heap here: the host allocates everything.
import { A, B, buildBranch, childOf } from './branch';
import { descend } from './downward';
import { Board, TASK_WORDS, TaskKind } from './layout';
import { buildLeaf } from './leaf';
import { matrixAt, NONE } from './matrix';
import { helpWithProduct, multiply, useSlotOf } from './product';
import { buildReadout } from './readout';
import { boardAddress, pointer, readBoard, wakeThreads, word } from './records';
import { buildReduction } from './reduction';
import { split } from './split';
import { ascend } from './upward';

/** Looking again this often bridges the gaps between the products of one task without a sleep. */
const SPINS = 2000;
const LONGEST_WAIT_NS: i64 = 5_000_000;

function perform(task: usize, scratch: usize): void {
  const node = pointer(task, 1);
  switch (word(task, 0)) {
    case TaskKind.Build:
      if (childOf(node, B)) buildBranch(node, scratch);
      else if (childOf(node, A)) buildReduction(node, scratch);
      else buildLeaf(node, scratch);
      break;
    case TaskKind.BuildReadout:
      buildReadout(node, pointer(task, 2), pointer(task, 3), scratch);
      break;
    case TaskKind.Ascend:
      ascend(node, pointer(task, 2), scratch);
      break;
    case TaskKind.Split:
      split(
        node,
        word(task, 2),
        word(task, 3),
        pointer(task, 4),
        pointer(task, 5),
        pointer(task, 6),
        scratch,
      );
      break;
    case TaskKind.Descend:
      descend(node, word(task, 2), word(task, 3), pointer(task, 4), scratch);
      break;
    case TaskKind.Multiply: {
      const size = word(task, 4);
      multiply(
        matrixAt(pointer(task, 1), size),
        NONE,
        matrixAt(pointer(task, 2), size),
        matrixAt(pointer(task, 3), size),
        size,
        size,
        size,
      );
    }
  }
}

/** Does one task, helps with one, or waits a moment. Returns whether the batch is still unfinished. */
export function step(thread: i32): bool {
  useSlotOf(thread);
  const signal = readBoard(Board.Signal);
  const count = readBoard(Board.TaskCount);
  if (readBoard(Board.TasksDone) >= count || readBoard(Board.Failed)) return false;

  const index = readBoard(Board.NextTask) < count ? atomic.add<i32>(boardAddress(Board.NextTask), 1) : count;
  if (index < count) {
    const scratch = <usize>readBoard(Board.Scratch) + <usize>thread * <usize>readBoard(Board.ScratchBytes);
    perform(<usize>readBoard(Board.Tasks) + index * TASK_WORDS * 4, scratch);
    if (atomic.add<i32>(boardAddress(Board.TasksDone), 1) === count - 1) wakeThreads();
    return true;
  }
  for (let spin = 0; spin < SPINS; spin++) {
    if (helpWithProduct() || readBoard(Board.Signal) !== signal) return true;
  }
  atomic.wait<i32>(boardAddress(Board.Signal), signal, LONGEST_WAIT_NS);
  return true;
}
