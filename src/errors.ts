export interface Place {
  file: string
  line?: number
  column?: number
}

/** Something the user can mend. Its message names the cause and the mend, and is shown without a stack. */
export class QgateError extends Error {
  override name = 'QgateError'

  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message)
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Any failure as one message. One that is neither a refusal nor a failed system call is a fault in qgate. */
export function asQgateError(error: unknown): QgateError {
  if (error instanceof QgateError) return error
  const failedCall = (error as NodeJS.ErrnoException | undefined)?.syscall !== undefined
  const advice = failedCall
    ? 'Check that the path exists and may be used.'
    : 'This is a fault in qgate; please report it.'
  return new QgateError(`${messageOf(error).replace(/\s*\n\s*/g, ' ')}. ${advice}`)
}

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':')
}
