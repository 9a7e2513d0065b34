import type { PreviewCommand, PreviewMessage } from '../../src/present/preview-protocol';
import type { Pen } from '../drawing/pen';
import type { Settings, State } from './state';

/** A page's one state, and its line to the host. */
export class Observed<State, Message> {
  private readonly listeners: (() => void)[] = [];

  constructor(
    public state: State,
    readonly post: (message: Message) => void,
  ) {}

  set(patch: Partial<State>): void {
    this.state = { ...this.state, ...patch };
    for (const listener of this.listeners) listener();
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }
}

export class Store extends Observed<State, PreviewMessage> {
  run(command: PreviewCommand): void {
    this.post({ type: 'command', command });
  }

  choose(patch: Partial<Settings>): void {
    this.set({ settings: { ...this.state.settings, ...patch } });
  }
}

/** What most parts of the preview are given. */
export interface Props {
  store: Store;
  pen: Pen;
}
