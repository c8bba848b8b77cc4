import type { FomFile } from '../../hla/types.js';
import { RtiExec, type RtiObserver, TICK_MILLISECONDS } from '../../rti/rti-exec.js';
import { saveFolder } from '../../rti/save-folder.js';
import type { Listening } from './listen.js';
import type { Subject, Watching } from './watching.js';
import type { Log } from '../log.js';
import { type ListenOptions, type OwnRtiOptions, watchOption } from '../plan/options.js';

/** An RTI in the launcher's process. It listens only once somebody needs it to, which spares a run the time. */
export class OwnRti {
  readonly core: RtiExec;
  /** Serves pages. It must be set before the RTI listens. */
  handler: ListenOptions['handler'];
  private readonly timer: NodeJS.Timeout;
  private listening: Promise<Listening> | undefined;

  constructor(
    private readonly options: OwnRtiOptions,
    private readonly modules: readonly FomFile[],
    readonly log: Log,
    observer: RtiObserver = {},
  ) {
    const { saves } = options;
    this.core = new RtiExec({
      saves: saves === undefined ? undefined : saveFolder(saves),
      observer: { saveProblem: (_federation, message) => log.say(message), ...observer },
    });
    this.timer = setInterval(() => this.core.tick(), TICK_MILLISECONDS).unref();
  }

  readonly access = (): Promise<Listening> => {
    const { core, options, modules, handler } = this;
    return (this.listening ??= import('./listen.js').then(({ listen }) =>
      listen(core, { ...options, modules, handler }),
    ));
  };

  /** Listens, and says where. */
  async announce(): Promise<void> {
    const { url, fedproUrl } = await this.access();
    this.log.say(`the RTI listens on ${url} and ${fedproUrl}`);
  }

  /** Starts what the options ask for: the monitor, the user's pages, a recording. */
  async watch(subject?: Subject): Promise<Watching | undefined> {
    if (!watchOption(this.options)) return undefined;
    const watching = new (await import('./watching.js')).Watching(this, this.options, subject);
    await watching.begin();
    return watching;
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    // A failure to listen has been reported to whoever asked.
    await (await this.listening?.catch(() => undefined))?.close();
  }
}
