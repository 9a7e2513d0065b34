// What the preview and `wilde diff` show of the change from an earlier version of a plan.
import type { Difference, Whereabouts } from '../../plan/difference';

export interface FigureRow {
  label: string;
  before: string;
  after: string;
  trend?: 'better' | 'worse';
}

export interface ChangeSummary {
  /** Such as `3 changes; 1 requirement now fails.` */
  headline: string;
  notes: string[];
  /** Those that fail or have moved, the flipped ones first. A `verdict` is such as `now fails`. */
  requirements: (FigureRow & {
    line?: number;
    passed?: boolean;
    isAtRisk?: boolean;
    flipped: boolean;
    verdict: string;
  })[];
  figures: FigureRow[];
  changes: (Pick<Difference, 'kind' | 'line' | 'detail'> & { subject: string; floor?: string })[];
}

/** Something that came, went, moved or changed on the floor in sight. */
export type ChangeMark = Pick<Difference, 'kind'> & Partial<Record<'from' | 'to', Whereabouts['points']>>;

export interface FrameChange extends ChangeSummary {
  marks: ChangeMark[];
}
