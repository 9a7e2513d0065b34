import type { Review } from '../../src/formats/import/types';
import type { Bounds } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import type { Answers, FromReview, Outcome, Task, ToReview } from '../../src/present/review-protocol';
import { Observed, type PictureFile } from '../state/state';

export type Tool = 'mend' | 'crop' | 'measure';

/** What a review is asked for. */
interface Question {
  answers: Answers;
  /** In sight. Absent: the first that is taken. */
  page?: number;
}

/** Places are in the sheet's own coordinates. */
export interface ReviewState extends Question {
  task?: Task;
  outcome?: Outcome;
  /** Those before the present one, for Undo. */
  history: Question[];
  /** The latest that came. It is of the present answers only while the status is `current`. */
  review?: Review;
  backdrop?: PictureFile;
  status: 'working' | 'current' | 'failed' | 'writing';
  progress?: { fraction: number; message: string };
  /** Why the last action came to nothing. */
  notice?: string;
  tool: Tool;
  /** The points of a measurement, or the first corner of a crop. */
  sketch: Point[];
  pointer?: Point & { keyboard?: boolean };
  /** In the coordinates of a `Table`. Absent: fitted. */
  camera?: Bounds;
  wallsHidden?: boolean;
}

export function lacksScale({ format, metresPerUnit }: Review): boolean {
  return format !== 'dxf' && metresPerUnit === undefined;
}

export class ReviewStore extends Observed<ReviewState, FromReview> {
  private requestId = 0;
  private noticeIfSame?: string;

  constructor(post: (message: FromReview) => void) {
    super({ answers: {}, history: [], status: 'working', tool: 'mend', sketch: [] }, post);
  }

  /** One step of Undo. `noticeIfSame` is shown if it turns out to change no wall. */
  answer(patch: Answers, page = this.state.page, noticeIfSame?: string): void {
    const { answers, history, status } = this.state;
    if (status === 'writing') return;
    this.set({ history: [...history, { answers, page: this.state.page }] });
    this.ask({ answers: { ...answers, ...patch }, page });
    this.noticeIfSame = status === 'current' ? noticeIfSame : undefined;
  }

  undo(): void {
    const { history, status } = this.state;
    const earlier = history.at(-1);
    if (!earlier || status === 'writing') return;
    this.set({ history: history.slice(0, -1) });
    this.ask(earlier);
  }

  /** Without a scale there are no walls to mend. */
  take(tool: Tool): void {
    const { review } = this.state;
    this.set({ tool: tool === 'mend' && review && lacksScale(review) ? 'measure' : tool, sketch: [] });
  }

  toggleWalls(): void {
    this.set({ wallsHidden: !this.state.wallsHidden });
  }

  /** Only what is on the screen can be accepted. */
  get isAcceptable(): boolean {
    return this.state.status === 'current' && !this.state.review?.problem;
  }

  accept(): void {
    const { answers, outcome } = this.state;
    if (!this.isAcceptable || !outcome) return;
    this.set({ status: 'writing', notice: undefined });
    this.post({ type: 'accept', answers, outcome });
  }

  /** `backdrop` is that of a review which brings one. */
  receive(message: ToReview, backdrop?: PictureFile): void {
    if ('id' in message && message.id !== this.requestId) return;
    switch (message.type) {
      case 'task':
        this.set({ task: message.task, outcome: message.task.outcomes[0].outcome });
        return this.ask({ answers: message.task.answers, page: undefined });
      case 'progress':
        return this.set({ progress: message });
      case 'review':
        return this.show(message.review, backdrop);
      case 'failure':
        return this.set({ status: 'failed', notice: message.message });
      case 'unwritten':
        return this.set({ status: 'current', notice: message.reason });
    }
  }

  private ask({ answers, page }: Question): void {
    this.noticeIfSame = undefined;
    this.set({ answers, page, status: 'working', progress: undefined, notice: undefined });
    const knownBackdropKey = this.state.review?.backdropKey;
    this.post({ type: 'request', id: ++this.requestId, answers, page, knownBackdropKey });
  }

  private show(review: Review, backdrop = this.state.backdrop): void {
    const before = this.state.review;
    const isSame = (): boolean => JSON.stringify(before?.structures) === JSON.stringify(review.structures);
    const notice = this.noticeIfSame && isSame() ? this.noticeIfSame : undefined;
    this.set({ review, backdrop, status: 'current', progress: undefined, notice });
    if (before && before.page !== review.page) this.set({ camera: undefined, sketch: [] });
    if (!before || lacksScale(before) !== lacksScale(review)) this.take('mend');
  }
}
