// Prints the results of `qgate` in the format that was asked for.
import { QgateError } from '../errors.js'
import { diffOf, reportOf, reportsOf, resultOf, type Outcome } from '../gate/outcome.js'
import { renderSarif } from '../report/sarif.js'
import { renderBlocks, renderText } from '../report/text.js'
import type { Format } from './qgate-flags.js'
import { coloursFor, write, type Terminal } from './terminal.js'

export async function printOutcome(outcome: Outcome, format: Format, terminal: Terminal): Promise<void> {
  const { stdout } = terminal
  switch (format) {
    case 'text':
      return printText(outcome, stdout)
    case 'json':
      return void stdout.write(safeToPrint(`${JSON.stringify(reportOf(outcome), null, 2)}\n`))
    case 'sarif':
      return void stdout.write(safeToPrint(renderSarif(reportsOf(outcome))))
    case 'diff':
      return printDiff(outcome, terminal)
    case 'vendored-patch':
      return printVendoredPatch(outcome, terminal)
  }
}

async function printText(outcome: Outcome, stream: NodeJS.WriteStream): Promise<void> {
  const colours = coloursFor(stream)
  if (!outcome.usesQueuesInput) return write(stream, renderText(outcome.verdicts[0]!, colours))
  const { blocksOfQueues } = await import('../report/many-queues.js')
  write(stream, renderBlocks(blocksOfQueues(outcome, colours)))
}

/**
 * Prints the diff against the base. If the gate fails or the diff may be incomplete, the report is printed too, on
 * standard error, since an incomplete diff could pass for "nothing changed".
 */
async function printDiff(outcome: Outcome, { stdout, stderr }: Terminal): Promise<void> {
  const isCompared = reportsOf(outcome).every(({ comparison }) => comparison)
  const hasGaps = outcome.verdicts.some(({ review }) => !review?.hasSource || review.gaps.length > 0)
  if (hasGaps || resultOf(outcome) === 'fail') await printText(outcome, stderr)
  if (!isCompared) {
    throw new QgateError('There is no diff, since the queue could not be compared with the base.')
  }
  stdout.write(diffOf(outcome))
}

async function printVendoredPatch(outcome: Outcome, { stdout, stderr }: Terminal): Promise<void> {
  if (outcome.vendoredPatch) return void stdout.write(outcome.vendoredPatch)
  await printText(outcome, stderr)
  throw new QgateError(
    'There is no patch, since no vendored folder was compared. The config needs "vendored", and the plan must apply.',
  )
}

/** Escapes the control characters and the `##[` that a terminal or a runner would act on. The JSON means the same. */
function safeToPrint(json: string): string {
  return json.replace(/[\x7f-\x9f]|#(?=#\[)/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`)
}
