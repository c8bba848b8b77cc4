import { gunzipSync, gzipSync } from 'node:zlib';
import { causeOf, RunError } from '../base/errors.js';
import { type Deferred, deferred } from '../base/turn.js';
import type { Engine } from '../devs/engine.js';
import type { FederateAmbassador, RtiAmbassador } from '../federates/ambassador.js';
import { isException, tolerate } from '../hla/exceptions.js';
import type { Grants } from './grants.js';
import { Journal } from './journal.js';
import type { Leaper, Round, Step } from './leap.js';
import type { Ports, SavedPorts } from './ports.js';
import type { TimeScale } from './time-scale.js';

const DECLINED = 'a federate could not save its state; each must answer initiateFederateSave';
const VERSION = 1;
const MAX_UNPACKED_BYTES = 2 ** 29 - 2 ** 20;

/** The first line of a wrapper's state. The journal's lines follow. */
interface Header {
  readonly version: number;
  readonly now: Round;
  readonly refused: Round | undefined;
  /** JSON writes Infinity as null. */
  readonly step: Omit<Step, 'next'> & { next: number | null };
  readonly digest: number;
  /** Null if the run had none. Early saves lack it. */
  readonly seed?: number | null;
  /** The overrides of its model, if it had any. */
  readonly set?: string | undefined;
  readonly ports: SavedPorts;
  /** Early saves lack it. */
  readonly unachieved?: string[];
}

/** An engine, and how far it has come. */
export interface Progress {
  engine: Engine & Partial<Leaper>;
  step: Step;
  journal: Journal | undefined;
}

export interface SavesHost {
  readonly rti: RtiAmbassador;
  readonly grants: Grants;
  readonly ports: Ports;
  readonly scale: TimeScale;
  readonly progress: Progress;
  readonly seed: number | undefined;
  readonly set: string | undefined;
  /** An engine that has done nothing yet, in the place of the present one. */
  freshEngine(): Promise<Engine>;
  warn(message: string): void;
  fail(error: unknown): void;
}

/** A wrapper's part in saving and restoring its federation. */
export class Saves {
  private restored: Header | undefined;
  private outcome: Deferred<void> | undefined;
  /** Of the latest save that began. */
  private label: string | undefined;
  /** Its pending request may be that of a run with another stop time. */
  wasRestored = false;
  /** Synchronization points whose announcement has crossed the start of a save. */
  private unachieved: string[] = [];

  constructor(private readonly host: SavesHost) {}

  readonly callbacks: FederateAmbassador = {
    // A save may be aborted while the wrapper is at it.
    initiateFederateSave: (label) => {
      this.label = label;
      this.save().catch(tolerate('SaveNotInitiated', 'FederateHasNotBegunSave')).catch(this.host.fail);
    },
    initiateFederateRestore: () => void this.restore().catch(this.host.fail),
    // An engine has nothing to prepare, and the others must not wait for it.
    announceSynchronizationPoint: (label) => this.achieve(label),
    federationSaved: () => {
      this.resume();
      this.outcome?.resolve();
    },
    federationNotSaved: (reason) => {
      this.resume();
      this.outcome?.reject(
        new RunError(reason === 'federateReportedFailureDuringSave' ? DECLINED : `it failed (${reason})`),
      );
    },
    requestFederationRestoreFailed: () => this.outcome?.reject(new RunError('the RTI refused it')),
    federationRestored: () => {
      const { now, refused, ports, unachieved = [] } = this.restored!;
      this.restored = undefined;
      this.host.ports.restore(ports);
      this.wasRestored = true;
      // JSON has written Infinity as null.
      const again = refused && { ...refused, time: refused.time ?? Infinity };
      Object.assign(this.host.grants, { now, refused: again });
      this.unachieved = unachieved;
      this.resume();
      this.outcome?.resolve();
    },
    federationNotRestored: (reason) => {
      const error = new RunError(`the restore failed (${reason}), and its engine cannot go back`);
      if (this.outcome) this.outcome.reject(error);
      else if (this.restored) this.host.fail(error);
    },
  };

  /** Makes a request of the federation, and resolves when all have saved or restored. */
  async request(ask: (rti: RtiAmbassador) => Promise<void>): Promise<void> {
    this.outcome = deferred();
    try {
      await Promise.all([ask(this.host.rti), this.outcome.promise]);
    } finally {
      this.outcome = undefined;
    }
  }

  /** Resolves when that save is made. Another federate's request replaces it, and so it is then made again. */
  async requestSave(label: string, time: number, requested: () => Promise<void>): Promise<void> {
    const at = this.host.scale.ofEvent(time);
    do await this.request((rti) => rti.requestFederationSave(label, at).then(requested));
    while (this.label !== label);
  }

  private achieve(label: string): void {
    this.host.rti.synchronizationPointAchieved(label).catch((error: unknown) => {
      if (isException(error, 'SaveInProgress')) this.unachieved.push(label);
      else this.host.fail(error);
    });
  }

  /** Makes the calls again that a save has refused. */
  private resume(): void {
    this.host.grants.resume();
    for (const label of this.unachieved.splice(0)) this.achieve(label);
  }

  private async save(): Promise<void> {
    const { rti, grants, ports, progress } = this.host;
    await grants.parked();
    await rti.federateSaveBegun();
    try {
      const { journal } = progress;
      const { time, round, outputs, next, nextKey } = progress.step;
      const step = { time, round, outputs, next, nextKey };
      const { now, refused } = grants;
      const digest = journal?.digest ?? 0;
      const header: Header = {
        version: VERSION,
        now,
        refused,
        step,
        digest,
        seed: this.host.seed ?? null,
        set: this.host.set,
        ports: await ports.save(now.time),
        unachieved: this.unachieved,
      };
      const first = gzipSync(`${JSON.stringify(header)}\n`);
      await rti.storeFederateState(Buffer.concat([first, ...(journal?.compressed ?? [])]));
    } catch (error) {
      this.host.warn(`cannot be saved: ${causeOf(error)}`);
      return rti.federateSaveNotComplete();
    }
    await rti.federateSaveComplete();
  }

  private async restore(): Promise<void> {
    const { rti, grants, ports, progress } = this.host;
    await grants.parked();
    const state = await rti.fetchFederateState();
    if (!state?.length) throw new RunError('the save holds no journal for it');
    const lines = gunzipSync(state, { maxOutputLength: MAX_UNPACKED_BYTES }).toString().split('\n');
    const header = JSON.parse(lines[0]!) as Header;
    if (header.version !== VERSION) throw new RunError('the save was made by a later devsfed; use that one');
    if (header.ports.handles !== ports.handles)
      throw new RunError(
        'its links or the FOM have changed since the save; restore with the files of that run',
      );
    // Another seed or parameter may show only after the save, where the replay cannot notice it.
    if (header.seed !== undefined && header.seed !== (this.host.seed ?? null))
      throw new RunError(
        `it was saved with ${header.seed === null ? 'no seed' : `--seed ${header.seed}`}; restore it so`,
      );
    if (header.set !== this.host.set)
      throw new RunError(
        `it was saved with ${header.set ? `--set ${header.set}` : 'no --set'}; restore it so`,
      );
    this.restored = header;
    const step = { ...header.step, next: header.step.next ?? Infinity };
    if (progress.journal) {
      if (progress.step.round >= 0) progress.engine = await this.host.freshEngine();
      const journal = (progress.journal = new Journal());
      const { next } = await journal.replay(progress.engine, lines.slice(1, -1), step);
      if (journal.digest !== header.digest || next !== step.next) {
        throw new RunError(
          'its engine went another way when given the saved inputs again; ' +
            'restore with the same model and seed, and fix the seeds of its random numbers',
        );
      }
    }
    progress.step = step;
    await rti.federateRestoreComplete();
  }
}
