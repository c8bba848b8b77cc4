import { causeOf } from '../../base/errors.js';
import { laterName } from '../../fom/management-1.3.js';
import { nameIn13 } from '../../fom/names-1.3.js';
import type { InteractionClass } from '../../fom/object-model.js';
import { RtiException } from '../../hla/exceptions.js';
import { type CallName, CALLS } from '../../hla/services/table.js';
import type { Handle, HandleValueMap } from '../../hla/types.js';
import type { FedExec } from '../fed-exec.js';
import type { Federate } from '../federate.js';
import { classes13 } from './classes-1.3.js';
import { callFor, callFor13, FEDERATE_ADJUSTMENTS, FEDERATION_ADJUSTMENTS } from './commands.js';
import { Given, Given13, ParameterError } from './given.js';
import { exceptionText, type Invocation, reportInvocation } from './invocations.js';
import { ManagementObjects } from './objects.js';
import { alert, reportOn } from './reports.js';
import { FEDERATE_REQUESTS, FEDERATION_REQUESTS } from './requests.js';

const ROOT = 'HLAinteractionRoot.HLAmanager.';
const ROOT_13 = /^HLAinteractionRoot\.Manager\.Federate\./i;
const FOR_FEDERATE = new Map(Object.entries({ ...FEDERATE_REQUESTS, ...FEDERATE_ADJUSTMENTS }));
const FOR_FEDERATION = new Map(Object.entries({ ...FEDERATION_REQUESTS, ...FEDERATION_ADJUSTMENTS }));

const managed = new WeakMap<InteractionClass, boolean>();

/** Asked for every interaction that is sent, so the answer is kept. */
export function isManagement(sent: InteractionClass): boolean {
  let answer = managed.get(sent);
  if (answer === undefined)
    managed.set(sent, (answer = sent.name.startsWith(ROOT) || ROOT_13.test(sent.name)));
  return answer;
}

/** Whether it answers a save or restore in another's name, which is of use only during one. */
export const answersForSave = (sent: InteractionClass | undefined): boolean =>
  sent !== undefined &&
  isManagement(sent) &&
  /\.(HLA)?service\.(HLA)?federate(Save|Restore)/i.test(sent.name);

/** The levels of a class's name below the manager, as later editions have them without `HLA`. */
function pathOf({ name }: InteractionClass): (string | undefined)[] {
  const [, , branch, group, leaf] = name.split('.');
  if (ROOT_13.test(name)) return ['federate', group?.toLowerCase(), leaf && laterName(leaf)];
  return [branch, group, leaf].map((level) => /^HLA(.*)/.exec(level ?? '')?.[1]);
}

/** A federation's MOM. It acts between calls, never in the midst of one. */
export class Management {
  readonly objects: ManagementObjects;
  private tasks: (() => void)[] = [];
  /** When each federate's next periodic update is due. */
  private readonly due = new WeakMap<Federate, number>();

  constructor(private readonly federation: FedExec) {
    this.objects = new ManagementObjects(federation);
  }

  /** Does what calls have left for it, and says whether there was anything. */
  proceed(): boolean {
    const { tasks, federation } = this;
    const { sequence } = federation;
    const busy = tasks.length > 0;
    if (busy) this.tasks = [];
    for (const task of tasks) task();
    if (this.objects.watched) this.objects.refresh();
    return busy || federation.sequence > sequence;
  }

  resign(federate: Federate, faultDescription: string | undefined): void {
    const { name: federateName, timeline } = federate;
    if (faultDescription !== undefined) {
      reportOn(federate, 'FederateLost', { federateName, faultDescription, timeStamp: timeline.now.time });
      alert(federate, 'RTI federate error', 'FederateLost', faultDescription);
    }
    this.objects.resign(federate);
  }

  /** Takes note of a call that a federate has made or a callback that it is given. */
  invoked(federate: Federate, invocation: Invocation): void {
    const { service, exception } = invocation;
    const { serviceReporting, exceptionReporting } = federate.switches;
    if (serviceReporting) this.tasks.push(() => reportInvocation(federate, invocation));
    if (!exception) return;
    if (classes13(this.federation.model).reports.has('alert'))
      this.tasks.push(() => alert(federate, 'RTI exception', exception.name, exceptionText(exception)));
    if (!exceptionReporting) return;
    this.tasks.push(() =>
      reportOn(federate, 'Exception', { service: service.name, exception: exceptionText(exception) }),
    );
  }

  receive(sender: Federate, sent: InteractionClass, values: HandleValueMap): void {
    const given = new (ROOT_13.test(sent.name) ? Given13 : Given)(sender, sent, values);
    this.tasks.push(() => this.obey(sender, sent, given));
  }

  setPeriod(federate: Federate, seconds: number): void {
    federate.reporting.period = seconds;
    this.due.set(federate, this.federation.rti.clock() + 1000 * seconds);
  }

  tick(): void {
    const { federates, rti, time } = this.federation;
    if (time.frozen) return;
    const now = rti.clock();
    for (const federate of federates.values()) {
      const period = 1000 * federate.reporting.period;
      const due = this.due.get(federate) ?? now;
      if (period === 0 || now < due) continue;
      this.due.set(federate, now + period - ((now - due) % period));
      this.objects.requestPeriodic(federate);
    }
  }

  /** A subclass of the user's does what its standard superclass does. */
  private obey(sender: Federate, sent: InteractionClass, given: Given): void {
    const [branch, group, name] = pathOf(sent);
    if (!name || group === 'report') return;
    let subject = sender;
    try {
      if (branch === 'federation') return FOR_FEDERATION.get(name)?.(this.federation, given);
      subject = this.federateOf(given.needed('federate'));
      const call = given instanceof Given13 ? callFor13 : callFor;
      if (group === 'service' && Object.hasOwn(CALLS, name)) call(subject, name as CallName, given);
      else FOR_FEDERATE.get(name)?.(subject, given);
    } catch (error) {
      const refused = error instanceof RtiException;
      const exception = refused ? exceptionText(error) : causeOf(error);
      const parameterError = error instanceof ParameterError;
      reportOn(subject, 'MOMexception', { service: sent.name, exception, parameterError });
      alert(
        subject,
        'RTI exception',
        refused ? error.name : 'MOMexception',
        `${nameIn13(sent.name)}: ${exception}`,
      );
    }
  }

  private federateOf(handle: Handle): Federate {
    const federate = this.federation.federates.get(handle);
    if (!federate) throw new ParameterError(`no joined federate has handle ${handle}`);
    return federate;
  }
}
