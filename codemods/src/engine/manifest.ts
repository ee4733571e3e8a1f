import { ts } from '@turnout/analysis';

export interface Manifest {
  readonly type?: string;
  readonly workspaces?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

/** A package.json's fields; none where it is missing or broken, which is not ours to report. */
export function readManifest(file: string | undefined): Manifest {
  try {
    return (JSON.parse((file && ts.sys.readFile(file)) || '{}') as Manifest | null) ?? {};
  } catch {
    return {};
  }
}
