import { causeOf, choices, RunError } from '../../base/errors.js';
import { deferred } from '../../base/turn.js';
import type { PortEvent } from '../../devs/engine.js';
import type { Driver } from '../../devs/real-time/driver.js';
import { portKey, type WrapperPlan } from '../plan.js';

export interface FeedEvents {
  /** Sends an event into the federation, stamped with the current time. */
  send(event: PortEvent): void;
  log(text: string): void;
  fail(error: unknown): void;
}

/** Inputs beyond this, before time has started, are dropped. */
const MOST_EARLY = 100_000;

/** Takes a driver's inputs into a federation. A bad one is dropped, as the world cannot be made to behave. */
export class DriverFeed {
  private readonly end = deferred();
  /** Resolves when no more inputs will come. */
  readonly ended = this.end.promise;
  private readonly ports: ReadonlySet<string>;
  private early: PortEvent[] | undefined = [];
  private over = false;
  private readonly told = new Set<string>();

  constructor(
    private readonly driver: Driver,
    private readonly plan: WrapperPlan,
    private readonly events: FeedEvents,
  ) {
    const linked = [...plan.outlets.map(({ port }) => port), ...plan.loops.map(({ from }) => from)];
    this.ports = new Set(linked.map(portKey));
  }

  async open(): Promise<void> {
    const { driver, events } = this;
    if (!driver.open) return this.finish();
    await driver.open({
      post: (port, value) => this.post({ port, value: String(value) }),
      end: () => this.finish(),
      fail: (error) => events.fail(error),
      log: (text) => events.log(text),
    });
  }

  /** Time has started: what came before goes out now. */
  start(): void {
    const { early = [] } = this;
    this.early = undefined;
    for (const event of early) this.send(event);
  }

  finish(): void {
    this.over = true;
    this.end.resolve();
  }

  private post(event: PortEvent): void {
    const { ports, plan, early } = this;
    if (this.over) return this.drop('inputs that come after the end are dropped');
    if (!ports.has(portKey(event.port)))
      this.events.log(`no link starts at ${plan.name}.${event.port.slice(0, 80)}; ${choices(ports)}`);
    else if (/[\r\n]/.test(event.value)) this.events.log('dropped a value that has a line break');
    else if (!early) this.send(event);
    else if (early.length < MOST_EARLY) early.push(event);
    else this.drop(`${MOST_EARLY} inputs wait for time to start, and further ones are dropped`);
  }

  /** Each reason is told once, as a flood may follow. */
  private drop(reason: string): void {
    if (!this.told.has(reason)) this.events.log(reason);
    this.told.add(reason);
  }

  private send(event: PortEvent): void {
    try {
      this.events.send(event);
    } catch (error) {
      if (error instanceof RunError) this.events.log(`dropped ${event.port}: ${causeOf(error)}`);
      else this.events.fail(error);
    }
  }
}
