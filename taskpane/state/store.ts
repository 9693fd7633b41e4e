/** State that components watch. It is replaced, never changed in place. */
export class Store<State> {
  private readonly listeners = new Set<() => void>();

  constructor(private held: State) {}

  get state(): State {
    return this.held;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  protected update(change: Partial<State>): void {
    this.held = { ...this.held, ...change };
    for (const listener of this.listeners) listener();
  }
}
