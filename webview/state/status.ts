import type { State } from './state';

export type Status = 'empty' | 'working' | 'coarse' | 'partial' | 'current' | 'failed';

/** `current` only if the map on the screen answers the latest request, for the latest text, on the full grid. */
export function statusOf({ scene, answer, failure, version, requestId, pending }: State): Status {
  if (failure) return 'failed';
  if (!scene || answer?.version !== version || answer.id !== requestId || pending.length > 0)
    return 'working';
  if (
    !answer.grids?.some(({ cellCount }) => cellCount > 0) ||
    answer.frame.radios.every(({ neighbour }) => neighbour)
  )
    return 'empty';
  if (answer.frame.partial) return 'partial';
  return answer.frame.coarse ? 'coarse' : 'current';
}
