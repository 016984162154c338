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

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(':')
}
