import { syntax, ts } from '@turnout/analysis';
import { lostNarrowing } from '@turnout/analysis/flow/closures';
import { canComplete, jumpsOutOf } from '@turnout/analysis/flow/completion';
import { groupBy } from '@turnout/analysis/group-by';
import type { Codemod, Plan, Project } from '../engine/codemod.js';
import { caughtTypeObstacle } from './handler.js';
import { hiddenWriteObstacle } from './hidden-writes.js';
import { inferenceObstacle } from './inference.js';
import { asyncObstacle, syntaxObstacle, timingObstacle } from './obstacles.js';
import { rewriteTry } from './print/rewrite.js';
import { trySiteOf, type TrySite } from './site.js';
import {
  closureCode,
  closureValues,
  returnsValue,
  type Split,
  splitBody,
  splitOtherwise,
} from './split.js';

/** The checker takes quadratic time over the branches of one function. */
const MOST_IN_FUNCTION = 250;
const CROWDED = `its function has more than ${MOST_IN_FUNCTION} try statements`;

/** Each level takes a pass of its own. */
const MOST_NESTED = 20;
const NESTED = `its try statements nest too deeply: more than ${MOST_NESTED} levels`;

interface TryCandidate {
  readonly site: TrySite;
  /** How to convert the site, or why not. */
  readonly verdict: Split | string;
}

/** Turns `try`/`catch` into `Result.try` and `AsyncResult.try`. */
export const codemod: Codemod = {
  prepare(project) {
    const sites = sitesOf(project);
    const byOwner = groupBy(sites, (site) => [site.owner ?? site.file.source]);
    const isCrowded = ({ owner, file }: TrySite): boolean =>
      (byOwner.get(owner ?? file.source)?.length ?? 0) > MOST_IN_FUNCTION;
    const nestOf = ({ statement }: TrySite): ts.Node[] =>
      [statement, ...syntax.ancestorsInFunction(statement)].filter(syntax.isTryCatch);
    const tooDeep = new Set(sites.map(nestOf).flatMap((nest) => nest.slice(MOST_NESTED)));
    const pastLimit = (site: TrySite): string | undefined => {
      if (isCrowded(site)) return CROWDED;
      return nestOf(site).some((each) => tooDeep.has(each)) ? NESTED : undefined;
    };
    const candidates = sites.map((site) => ({
      site,
      verdict:
        pastLimit(site) ??
        whyNotWorthwhile(site, project) ??
        syntaxObstacle(site, project) ??
        judge(site, project),
    }));
    return (plan) => planAll(plan, candidates);
  },
};

function sitesOf(project: Project): TrySite[] {
  return project.files
    .filter(({ selected, source }) => selected && source.text.includes('catch'))
    .flatMap((file) =>
      syntax
        .nodesOfKind(file.source, 'TryStatement')
        .filter(syntax.isTryCatch)
        .map((node) => trySiteOf(node, file)),
    )
    .filter(({ statement }) => project.selects(statement));
}

function whyNotWorthwhile({ statement }: TrySite, { request }: Project): string | undefined {
  const { block } = statement.catchClause;
  const recovers =
    canComplete(block) ||
    jumpsOutOf(block).length > 0 ||
    syntax.findOwn(block, ts.isReturnStatement).length > 0;
  return request.worthwhile && !recovers ? 'its handler would only rethrow' : undefined;
}

function judge(site: TrySite, project: Project): Split | string {
  const split = splitBody(site);
  if (typeof split === 'string') return split;
  const obstacle = obstacleTo(site, split);
  if (!obstacle) return asyncObstacle(site, project) ?? split;
  const other = splitOtherwise(site);
  return other && !obstacleTo(site, other) ? (asyncObstacle(site, project) ?? other) : obstacle;
}

function obstacleTo(site: TrySite, split: Split): string | undefined {
  const code = closureCode(split);
  const returned = returnsValue(split.delivery) ? closureValues(site, split) : [];
  const handedOut = split.delivery.kind === 'hand-out' ? split.delivery.variables : [];
  const narrowed = site.isChecked ? lostNarrowing(code, site.statement, site.sema) : undefined;
  return (
    timingObstacle(site) ??
    hiddenWriteObstacle(
      site,
      code,
      handedOut.map(({ variable }) => variable),
    ) ??
    (narrowed && `a closure would lose the narrowing of a value: ${narrowed}`) ??
    caughtTypeObstacle(site) ??
    inferenceObstacle(site, returned, split.delivery.kind !== 'return')
  );
}

/** Converting a `try` changes the facts about those in and around it, so they take turns. */
function planAll(plan: Plan, candidates: readonly TryCandidate[]): void {
  const ready = new Set<ts.Node>(
    candidates
      .filter(({ site, verdict }) => typeof verdict !== 'string' && !plan.isDropped(site.statement))
      .map(({ site }) => site.statement),
  );
  for (const { site, verdict } of candidates) {
    const { statement } = site;
    if (typeof verdict === 'string') {
      plan.skip(statement, verdict);
    } else if (
      !syntax
        .findOwn(statement, syntax.isTryCatch)
        .some((each) => each !== statement && ready.has(each))
    ) {
      const group = plan.group(statement);
      if (group) rewriteTry(group, site, verdict);
    }
  }
}
