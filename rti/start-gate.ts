import type { CallbackArguments } from '../hla/services/table.js';
import type { WarningKind } from '../hla/types.js';
import type { Session } from './session.js';
import type { Coordinator } from './time/coordinator.js';

/** Holds time until named federates are ready, so that the order in which they start does not matter. */
export class StartGate {
  private readonly expected = new Set<string>();
  private readonly ready = new Set<string>();
  /** Those that another has declared ready, although they had not asked to advance. */
  readonly excused = new Set<string>();
  private watchers: Session[] = [];

  constructor(
    private readonly time: Coordinator,
    private readonly members: { readonly size: number },
  ) {}

  get awaited(): string[] {
    return this.time.onHold ? [...this.expected].filter((name) => !this.ready.has(name)) : [];
  }

  /** Whether the launchers of an earlier run have all gone, and left the federation behind. */
  get abandoned(): boolean {
    const { watchers, members } = this;
    return watchers.length > 0 && members.size === 0 && !watchers.some(({ connected }) => connected);
  }

  /** Whether another session, which is still connected, waits for federates to be ready. */
  isHeldByOtherThan(session: Session): boolean {
    return this.awaited.length > 0 && this.watchers.some((one) => one.connected && one !== session);
  }

  await(names: readonly string[], watcher: Session): void {
    if (this.abandoned) {
      // The earlier federates' readiness says nothing about this run's.
      this.expected.clear();
      this.ready.clear();
      this.excused.clear();
    }
    this.watchers = [...this.watchers.filter((one) => one.connected && one !== watcher), watcher];
    for (const name of names) {
      this.expected.add(name);
      if (this.ready.has(name)) watcher.notify('federateReady', [name]);
    }
    this.holdIfAnyMissing();
  }

  pass(name: string): void {
    if (this.ready.has(name)) return;
    this.ready.add(name);
    if (!this.expected.has(name)) return;
    this.tell('federateReady', [name]);
    this.holdIfAnyMissing();
  }

  /** Before time has started, a lost federate is awaited again, so that it can be restarted. */
  lose(name: string, fault: string): void {
    if (this.time.onHold) this.ready.delete(name);
    this.tell('federateLost', [name, fault]);
  }

  /** The federation has been ended from outside, so its launchers have nothing left to wait for. */
  end(reason: string): void {
    for (const watcher of this.watchers.splice(0)) if (!watcher.federate) watcher.expel(reason);
  }

  expects(name: string): boolean {
    return this.expected.has(name);
  }

  /** For one that left long ago, and that nobody awaits. */
  forget(name: string): void {
    this.ready.delete(name);
    this.excused.delete(name);
  }

  /** Tells whoever awaited the federates of something that may have changed the result. */
  warn(kind: WarningKind, name: string, text: string): void {
    this.tell('federateWarning', [kind, name, text]);
  }

  private holdIfAnyMissing(): void {
    this.time.onHold = [...this.expected].some((name) => !this.ready.has(name));
  }

  private tell<N extends 'federateReady' | 'federateLost' | 'federateWarning'>(
    name: N,
    args: CallbackArguments<N>,
  ): void {
    for (const watcher of this.watchers) watcher.notify(name, args);
  }
}
