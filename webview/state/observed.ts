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
