import { stemOf } from '@turnout/analysis/paths';
import type { GroupId } from '../migration.js';

/** Whether the command passes on the migration without these groups. */
export type PassesWithout = (groups: readonly GroupId[]) => Promise<boolean>;

export interface Blame {
  readonly culprit: GroupId;
  /** Groups with which the command was seen to pass. */
  readonly cleared: readonly GroupId[];
}

const TELLS_OF_FAILURE = /fail|error|not ok|[✕✗×❯●]|^\s*at /i;

/**
 * Finds one group to back out, given that the command fails with all the suspects and passes with
 * none. That takes about log₂ of their number in runs, and fewer where the output names the file.
 * `stride` is how far the last culprit lay from the start, since culprits come in crowds.
 */
export async function findCulprit(
  suspects: readonly GroupId[],
  output: string,
  passesWithout: PassesWithout,
  stride = Infinity,
): Promise<Blame | undefined> {
  const words = new Set(
    output
      .split('\n')
      .filter((line) => TELLS_OF_FAILURE.test(line))
      .join(' ')
      .split(/[^\w-]+/),
  );
  const isNamed = (id: GroupId): boolean =>
    words.has(stemOf(id.replace(/:\d+$/, '')).split('.')[0] ?? '');
  const unnamed = suspects.filter((id) => !isNamed(id));
  const order = [...unnamed, ...suspects.filter(isNamed)];

  // It passes with the first `good` of them, and fails with the first `bad`.
  let [good, bad] = [0, order.length];
  const tryFirst = async (count: number): Promise<void> => {
    if (await passesWithout(order.slice(count))) good = count;
    else bad = count;
  };
  if (unnamed.length > order.length / 2 && unnamed.length < order.length)
    await tryFirst(unnamed.length);
  for (let step = stride; bad - good > 1; step *= 2)
    await tryFirst(Math.min(good + step, (good + bad) >> 1));
  const culprit = order[good];
  return culprit === undefined ? undefined : { culprit, cleared: order.slice(0, good) };
}
