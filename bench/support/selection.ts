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

  private matches(workload: string): boolean {
    const { names } = this;
    return names.length === 0 || names.some((name) => workload === name || workload.startsWith(`${name}-`));
  }
}
