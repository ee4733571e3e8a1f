import type { ts } from '@turnout/analysis';

/** A new error, and the statement of the unedited code that it lies in. */
export interface NewError {
  readonly statement: ts.Node;
  readonly position: number;
  readonly path: string;
  readonly description: string;
}

export interface Lead {
  readonly failure: NewError;
  /** Sites of groups, likeliest first. */
  readonly suspects: readonly ts.Node[];
}

/** Plans without some groups and gives the new errors of some files. */
export type Trial = (without: readonly ts.Node[], paths: ReadonlySet<string>) => NewError[];

/**
 * For each lead, finds the shortest run of suspects without which its statement has no new error;
 * the last of that run is the culprit. Leads share their trials, so their suspects must not
 * overlap. A trial checks only the files that failed, and the first suspect is usually the one.
 */
export function findCulprits(leads: readonly Lead[], trial: Trial): Map<ts.Node, NewError> {
  const searches = leads.map((lead) => new Search(lead));
  for (let open = searches; (open = open.filter((search) => search.isOpen)).length;) {
    const failures = trial(
      open.flatMap((search) => search.nextRun()),
      new Set(open.map(({ failure }) => failure.path)),
    );
    for (const search of open) search.record(failures);
  }
  return new Map(searches.flatMap(({ culprit, failure }) => (culprit ? [[culprit, failure]] : [])));
}

/** As many of the leads as have no suspect in common. */
export function independentLeads(leads: readonly Lead[]): Lead[] {
  const taken = new Set<ts.Node>();
  return leads.filter(({ suspects }) => {
    if (suspects.some((site) => taken.has(site))) return false;
    for (const site of suspects) taken.add(site);
    return true;
  });
}

/** Doubles the run until the error goes, then halves the gap. */
class Search {
  failure: NewError;
  private readonly suspects: readonly ts.Node[];
  private failsWithout = 0;
  private passesWithout: number | undefined;

  constructor({ failure, suspects }: Lead) {
    this.failure = failure;
    this.suspects = suspects;
  }

  get isOpen(): boolean {
    return this.failsWithout < (this.passesWithout ?? this.suspects.length + 1) - 1;
  }

  get culprit(): ts.Node | undefined {
    return this.passesWithout === undefined ? undefined : this.suspects[this.passesWithout - 1];
  }

  nextRun(): readonly ts.Node[] {
    const { failsWithout, passesWithout } = this;
    const length =
      passesWithout === undefined ? failsWithout * 2 || 1 : (failsWithout + passesWithout) >> 1;
    return this.suspects.slice(0, length);
  }

  record(failures: readonly NewError[]): void {
    const { length } = this.nextRun();
    const remaining = failures.find(({ statement }) => statement === this.failure.statement);
    if (remaining) [this.failsWithout, this.failure] = [length, remaining];
    else this.passesWithout = length;
  }
}
