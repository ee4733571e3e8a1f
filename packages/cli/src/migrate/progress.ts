import type { Progress } from '@turnout/codemods';

const stepLabels: Record<Progress['step'], string> = {
  loading: 'Loading the project',
  planning: 'Planning',
  verifying: 'Type-checking the changes',
};

export function describeProgress({ step, done, total }: Progress): string {
  return total ? `${stepLabels[step]} ${done ?? 0}/${total}` : stepLabels[step];
}
