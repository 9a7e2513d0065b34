import { cellAt, type Probe } from '../../src/present/maps';
import { headCountOf, keepHeadCount } from './needs';
import { requestOf } from './request';
import { statusOf, type Store } from './state';
import { shownAnswer } from './views';

/** A map that is replaced sooner than this would only flicker if it faded. */
const FADE_AFTER_MS = 400;

/** Keeps the host informed of what the preview wants, without flooding it. */
export class Sync {
  private sent = { key: '', titles: [] as string[], following: false, answered: true };
  private probe = { id: 0, key: '', answered: true };
  private headCount?: string;
  private fading?: ReturnType<typeof setTimeout>;

  constructor(private readonly store: Store) {}

  update(): void {
    this.tellHeadCount();
    this.request();
    this.askProbe();
    this.fade();
  }

  /** The titles of the layers; undefined if a newer request has replaced this one. */
  answered(id: number): string[] | undefined {
    if (id !== this.store.state.requestId) return undefined;
    this.sent.answered = true;
    return this.sent.titles;
  }

  probed(probe?: Probe): void {
    this.probe.answered = true;
    this.store.set({ probe: this.probe.key ? probe : undefined });
  }

  private tellHeadCount(): void {
    keepHeadCount(this.store);
    const typed = this.store.state.scene && headCountOf(this.store.state);
    if (JSON.stringify(typed) !== this.headCount) this.store.post({ type: 'headCount', typed });
    this.headCount = JSON.stringify(typed);
  }

  private request(): void {
    const { request, titles } = requestOf(this.store.state);
    const key = JSON.stringify([request, titles]);
    const following = request.moved !== undefined;
    // Each request cancels the one before it, so a drag that did not wait would never see a map.
    if (key === this.sent.key || (following && this.sent.following && !this.sent.answered)) return;
    this.sent = { key, titles, following, answered: false };
    const id = this.store.state.requestId + 1;
    this.store.post({ type: 'request', id, request });
    this.store.set({ requestId: id });
  }

  private askProbe(): void {
    const { state } = this.store;
    const { pointer } = state;
    const answer = shownAnswer(state);
    const reading = state.tool === 'select' && !state.dragged && statusOf(state) === 'current';
    const cell = reading && pointer && answer?.grids ? cellAt(answer.grids, pointer.at) : -1;
    if (cell < 0 || !pointer || !answer) {
      this.probe.key = '';
      if (state.probe) this.store.set({ probe: undefined });
      return;
    }
    const key = [answer.id, answer.version, pointer.pane, cell].join();
    if (key === this.probe.key || !this.probe.answered) return;
    this.probe = { id: this.probe.id + 1, key, answered: false };
    const { floor, band, layers } = answer.frame;
    const request = { floor, band, at: pointer.at, channels: layers.at(pointer.pane)?.request.channels };
    this.store.post({ type: 'probe', id: this.probe.id, request });
  }

  private fade(): void {
    const { state } = this.store;
    if (statusOf(state) === 'working' && !state.dragged) {
      this.fading ??= setTimeout(() => this.store.set({ overdue: true }), FADE_AFTER_MS);
      return;
    }
    clearTimeout(this.fading);
    this.fading = undefined;
    if (state.overdue) this.store.set({ overdue: false });
  }
}
