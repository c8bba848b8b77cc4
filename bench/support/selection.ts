import { choices, InputError } from '../../base/errors.js';

/** What `--only` lets one suite run. */
export class Selection {
  private readonly offered = new Set<string>();
  private contendersOffered: readonly string[] = [];

  constructor(private names: readonly string[] = []) {}

  /** Those that are named, or all if none is. The other names are then those of workloads. */
  readonly contenders = <T extends string>(all: readonly T[]): readonly T[] => {
    const named = all.filter((one) => this.names.includes(one));
    this.contendersOffered = all;
    this.names = this.names.filter((name) => !this.contendersOffered.includes(name));
    return named.length > 0 ? named : all;
  };

  readonly wants = (workload: string): boolean => this.offered.add(workload) && this.matches(workload);

  /** Call it once the suite has asked about every workload. */
  requireMatch(): void {
    if (this.offered.size === 0 || [...this.offered].some((one) => this.matches(one))) return;
    const others =
      this.contendersOffered.length > 0 ? `; contenders: ${choices(this.contendersOffered)}` : '';
    throw new InputError(`--only names no workload: ${choices(this.offered)}${others}`);
  }

  /** The workloads and contenders that the suite has asked about. */
  get known(): string[] {
    return [...this.offered, ...this.contendersOffered];
  }

  private matches(workload: string): boolean {
    const { names } = this;
    return names.length === 0 || names.some((name) => selects(name, workload));
  }
}

const selects = (name: string, workload: string): boolean =>
  workload === name || workload.startsWith(`${name}-`);

/** Call it after the last suite, as a name may belong to any of them. */
export function requireKnown(names: readonly string[], selections: readonly Selection[]): void {
  const known = new Set(selections.flatMap((one) => one.known));
  const stray = names.find((name) => ![...known].some((one) => selects(name, one)));
  if (stray === undefined) return;
  const cure = known.size > 0 ? choices(known) : 'leave it out';
  throw new InputError(`--only: there is no workload or contender ${stray}; ${cure}`);
}
