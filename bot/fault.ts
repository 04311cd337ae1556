/** A problem for the operator to fix: a wrong setting, an unusable store or a failed update. No stack trace is shown. */
export class Fault extends Error {
  override readonly name = "Fault";

  constructor(
    readonly code: "setting" | "store" | "update",
    message: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A system error's code, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
