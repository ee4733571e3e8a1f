import { Effects } from '@turnout/analysis/flow/effects';
import type { Codemod } from '../engine/codemod.js';
import { Signatures } from '../signatures.js';
import { rewriteBody } from './body.js';
import { rethrow } from './callers.js';
import { findCandidates } from './candidates.js';
import { chooseConversions } from './conversions.js';
import { errorTypesOf } from './error-types.js';
import { Handlers } from './handlers.js';
import { rewriteReturnType } from './return-type.js';
import { staleThrowsTags } from './stale-tags.js';
import { keepTypeArgument } from './type-arguments.js';

/** Makes each function that throws return a Result, and keeps what its callers do. */
export const codemod: Codemod = {
  prepare(project) {
    const signatures = new Signatures(project);
    const { candidates, refused } = findCandidates(project, signatures);
    const callees = candidates.flatMap(({ fn, calls }) => calls.map((call) => [call, fn] as const));
    const effects = new Effects(project, new Map(callees));
    const handlers = new Handlers(project, signatures, effects);

    return (plan) => {
      const wanted = candidates.filter(({ fn }) => !plan.isDropped(fn));
      const { conversions, declined } = chooseConversions(wanted, project, effects);
      for (const [fn, reason] of [...refused, ...declined]) plan.skip(fn, reason);

      const errors = errorTypesOf(conversions, project);
      const propagated = new Set(
        conversions.flatMap(({ failures }) => [...failures.values()]).map(({ call }) => call),
      );
      const converted = new Set(conversions.map(({ fn }) => fn));
      for (const conversion of conversions) {
        const group = plan.group(conversion.fn);
        if (!group) continue;
        rewriteReturnType(group, conversion, errors.get(conversion.fn) ?? [], project);
        rewriteBody(group, conversion);
        for (const call of conversion.calls) {
          keepTypeArgument(group, call, conversion, project);
          if (propagated.has(call) || handlers.handle(plan, call, conversion, converted)) continue;
          rethrow(group, call, conversion, converted, project.semanticsOf(call));
        }
      }
    };
  },
  nextSteps: staleThrowsTags,
};
