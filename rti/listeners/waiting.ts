/** Actions that wait, for some milliseconds at most. */
export class Waiting {
  readonly actions: (() => void)[] = [];
  private timer: NodeJS.Timeout | undefined;
  private immediate: NodeJS.Immediate | undefined;

  constructor(milliseconds: number, expire: () => void) {
    this.expireIn(milliseconds, expire);
  }

  expireIn(milliseconds: number, expire: () => void): void {
    // After a busy spell, what has arrived in time is read first.
    this.timer = setTimeout(() => (this.immediate = setImmediate(expire)), milliseconds);
  }

  end(): void {
    clearTimeout(this.timer);
    clearImmediate(this.immediate);
    for (const action of this.actions) action();
  }
}
