// Everything that the extension host and the review of an import say to each other.
import type { ImportOptions, Review } from '../formats/import/types';
import type { Plan, Point } from '../plan/plan';

/** What the user can say about a sheet. */
export type Answers = Pick<
  ImportOptions,
  'layers' | 'units' | 'crop' | 'scale' | 'pages' | 'floors' | 'sensitivity' | 'take' | 'drop'
> & { widthM?: number };

/** Where the walls go. */
export type Outcome = 'newPlan' | 'addFloors' | 'addWalls' | 'replaceWalls';

export interface Task {
  /** The first is chosen at the start. A single one is not shown. */
  outcomes: { outcome: Outcome; label: string }[];
  answers: Answers;
  /** In which lengths are shown and typed. */
  units: Plan['units'];
  /** Set where what is drawn on a floor depends on the scale of its picture. */
  isScaleFixed?: boolean;
  /** The walls that the floor has already, in metres from its picture's lower left corner. */
  present?: Point[][];
}

export type ToReview =
  /** Answers `ready`. */
  | { type: 'task'; task: Task }
  | { type: 'progress'; id: number; fraction: number; message: string }
  | { type: 'review'; id: number; review: Review }
  /** Instead of a review. */
  | { type: 'failure'; id: number; message: string }
  /** An `accept` wrote nothing. Without a reason, the user backed out. */
  | { type: 'unwritten'; reason?: string };

export type FromReview =
  | { type: 'ready' }
  /** Cancels the one before it. */
  | { type: 'request'; id: number; answers: Answers; page?: number; knownBackdropKey?: string }
  /** The panel closes once the walls are written. */
  | { type: 'accept'; answers: Answers; outcome: Outcome }
  | { type: 'cancel' };
