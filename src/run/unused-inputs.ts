// Tells the user of an input that has no effect on the run, so that a pass is not taken for more than it is.
import { finish } from '../gate/findings.js'
import type { OptionName } from '../settings/options.js'
import { usesSource } from '../settings/settings.js'
import { quote } from '../text/words.js'
import type { CheckedQueue } from './open-queues.js'

/** Gives why a queue makes no use of the input, or undefined if it does. */
type WhyUnused = (queue: CheckedQueue) => { cause: string; advice: string } | undefined

const needsSource: WhyUnused = ({ settings }) => {
  if (usesSource(settings)) return undefined
  return { cause: 'This run does not try the patches on the source.', advice: 'Set "verify".' }
}

const needsFetch: WhyUnused = (queue) => {
  const { settings, target } = queue
  const isAllOnDisk = target.sources.size > 0 && !target.pinned?.size
  if (!isAllOnDisk) return needsSource(queue)
  return {
    cause: `The source ${quote(settings.source)} has files, so they were used and nothing was fetched.`,
    advice: 'To use the upstream, leave "source" out or name an empty folder.',
  }
}

const needsHeaders: WhyUnused = ({ settings }) =>
  settings.headers ? undefined : { cause: 'No header is checked.', advice: 'Set "headers".' }

const CHECKS: [OptionName, WhyUnused][] = [
  ['upstream', needsFetch],
  ['upstream-ref', needsFetch],
  ['previous', needsSource],
  ['applied-by', needsSource],
  ['headers-on', needsHeaders],
]

/** Only inputs are checked, since a config also serves other runs. An input that no queue uses is reported once. */
export function checkUnusedInputs(queues: readonly CheckedQueue[]): void {
  const [first] = queues
  if (!first) return
  for (const [name, whyUnused] of CHECKS) {
    if (first.settings.given[name] === undefined || !queues.every(whyUnused)) continue
    const problem = `The input "${name}" has no effect.`
    const draft = { rule: 'unused-input' as const, problem, ...whyUnused(first), identity: name }
    first.findings = [...first.findings, ...finish([draft], first.queue.config.rules)]
  }
}
