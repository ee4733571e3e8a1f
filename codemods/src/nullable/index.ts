import type { ts } from '@turnout/analysis';
import { ValueFlow } from '@turnout/analysis/flow/values/value-flow';
import type { Codemod, Plan, Project } from '../engine/codemod.js';
import { Signatures } from '../signatures.js';
import { decide } from './conversions.js';
import { type NullableCandidate, examineNullable } from './declaration/candidate.js';
import { type NullableFunction, nullableFunctionsIn } from './declaration/nullable-functions.js';
import { rewriteReturns } from './declaration/returns.js';

/** Makes functions that return a value or an empty return an Option, and fits their callers. */
export const codemod: Codemod = {
  prepare(project) {
    const skipped = new Map<ts.Node, string>();
    const callable = new Map<ts.Node, [NullableFunction, readonly ts.CallExpression[]]>();
    const signatures = new Signatures(project);
    for (const nullable of selectedFunctions(project)) {
      const uses = signatures.usesOf(nullable.fn);
      if ('obstacle' in uses) skipped.set(nullable.fn, uses.obstacle);
      else callable.set(nullable.fn, [nullable, uses.calls]);
    }

    const flow = new ValueFlow(project, (fn) => callable.get(fn)?.[1] ?? signatures.allCallsOf(fn));
    const candidates: NullableCandidate[] = [];
    for (const [nullable, calls] of callable.values()) {
      const examined = examineNullable(nullable, calls, flow);
      if (typeof examined === 'string') skipped.set(nullable.fn, examined);
      else candidates.push(examined);
    }

    return (plan) => {
      for (const [fn, reason] of skipped) plan.skip(fn, reason);
      convert(
        candidates.filter(({ fn }) => !plan.isDropped(fn)),
        plan,
        flow,
        project.request.worthwhile,
      );
    };
  },
};

function selectedFunctions(project: Project): NullableFunction[] {
  return project.files
    .filter(({ selected }) => selected)
    .flatMap(nullableFunctionsIn)
    .filter(({ fn }) => project.selects(fn));
}

function convert(
  candidates: readonly NullableCandidate[],
  plan: Plan,
  flow: ValueFlow,
  needsGain: boolean,
): void {
  const jobs = [...decide(candidates, flow, needsGain)].flatMap(([candidate, outcome]) => {
    if (typeof outcome === 'string') {
      plan.skip(candidate.fn, outcome);
      return [];
    }
    const group = plan.group(candidate.fn);
    return group ? [{ ...outcome, candidate, group, flow }] : [];
  });

  // Callers come first: where a call is also returned, the later edit goes around the earlier.
  for (const { use, group } of jobs) for (const edit of use.edits) edit(group);
  const forwarded = new Set(jobs.flatMap(({ use }) => use.forwards ?? []));
  for (const job of jobs) {
    job.candidate.annotate(job.group);
    rewriteReturns(job, forwarded);
  }
}
