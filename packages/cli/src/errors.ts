/** The command could not run. The message is for the user; `hint` says what to do about it. */
export class CliError extends Error {
  override readonly name = 'CliError';

  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `action`, and words whatever it throws as a failure to do `what`. */
export function tryTo(what: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw new CliError(`Cannot ${what}: ${messageOf(error)}.`);
  }
}
