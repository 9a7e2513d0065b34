import type { PreviewMessage } from '../protocol';
import { Observed } from './observed';
import type { Settings, State } from './state';

/** The preview's one state, and its line to the host. */
export class Store extends Observed<State, PreviewMessage> {
  choose(patch: Partial<Settings>): void {
    this.set({ settings: { ...this.state.settings, ...patch } });
  }
}
