export interface Place {
  file: string
  line?: number
  column?: number
}

/** A problem that the user can fix. Its message names the cause and the fix, and is shown without a stack trace. */
export class QgateError extends Error {
  override name = 'QgateError'

  constructor(
    message: string,
    readonly place?: Place,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Any error that is neither a QgateError nor a failed system call is a bug in qgate. */
export function isBug(error: unknown): boolean {
  return !(error instanceof QgateError) && (error as NodeJS.ErrnoException | undefined)?.syscall === undefined
}

/** Turns any error into one message for the user. Only the code that ends a run should use it on a bug. */
export function asQgateError(error: unknown): QgateError {
  if (error instanceof QgateError) return error
  const advice = isBug(error)
    ? 'This is a bug in qgate. Please report it with the stack trace that --debug or RUNNER_DEBUG=1 prints.'
    : 'Check that the path exists and may be used.'
  const message = `${messageOf(error).replace(/\s*\n\s*/g, ' ')}. ${advice}`
  return new QgateError(message, undefined, { cause: error })
}

/**
 * For code that carries on after an error. A bug is thrown again, so that it never passes for a mere finding. Any other
 * error is returned as a QgateError.
 */
export function rethrowIfBug(error: unknown): QgateError {
  if (isBug(error)) throw error
  return asQgateError(error)
}

/** The stack trace of an error and of each of its causes, for `--debug`. */
export function stackTraceOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const stack = error.stack ?? error.message
  return error.cause === undefined ? stack : `${stack}\nCaused by: ${stackTraceOf(error.cause)}`
}

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':')
}
