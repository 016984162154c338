// Tells the user of an input that has no effect on the run, so that a pass is not taken for more than it is.
import { rateFindings } from '../gate/findings.js'
import type { OptionName } from '../settings/options.js'
import { usesSource } from '../settings/settings.js'
import type { Explanation } from '../text/explanation.js'
import { quote } from '../text/words.js'
import type { CheckedQueue } from './open-queues.js'

/** Explains why a queue makes no use of the input. Undefined if it does use it. */
type WhyUnused = (queue: CheckedQueue, input: OptionName) => Explanation | undefined

const needsSource: WhyUnused = ({ settings }, input) => {
  if (usesSource(settings)) return undefined
  return {
    problem: `The input "${input}" has no effect.`,
    cause: 'This run does not try the patches on the source.',
    advice: 'Set "verify".',
  }
}

const needsFetchedSource: WhyUnused = (queue, input) => {
  const { settings, target } = queue
  const isAllOnDisk = target.sources.size > 0 && !target.pinned?.size
  if (!isAllOnDisk) return needsSource(queue, input)
  // The repository still serves to fetch the previous source.
  if (input === 'upstream' && target.previous?.size) return undefined
  return {
    problem: `The input "${input}" does not choose the source.`,
    cause: `The folder ${quote(settings.source)} has files, so the patches were tried on those.`,
    advice: 'To use the upstream, leave "source" out or name an empty folder.',
  }
}

const needsHeaders: WhyUnused = ({ settings }, input) => {
  if (settings.headers) return undefined
  return {
    problem: `The input "${input}" has no effect.`,
    cause: 'No header is checked.',
    advice: 'Set "headers".',
  }
}

const pinNeedsRef: WhyUnused = ({ settings }) => {
  if (!settings.fix.includes('pin') || settings.given['upstream-ref'] !== undefined) return undefined
  return {
    problem: '"fix: pin" has no effect.',
    cause: 'The run tried the ref that is pinned already.',
    advice: 'Name the new one with "upstream-ref".',
  }
}

const CHECKS: [OptionName, WhyUnused][] = [
  ['upstream', needsFetchedSource],
  ['upstream-ref', needsFetchedSource],
  ['previous', needsSource],
  ['applied-by', needsSource],
  ['headers-on', needsHeaders],
  ['fix', pinNeedsRef],
]

/** Only inputs are checked, since a config also serves other runs. An input that no queue uses is reported once. */
export function checkUnusedInputs(queues: readonly CheckedQueue[]): void {
  const [first] = queues
  if (!first) return
  for (const [input, whyUnused] of CHECKS) {
    const explanation = first.settings.given[input] && whyUnused(first, input)
    if (!explanation || !queues.every((queue) => whyUnused(queue, input))) continue
    const draft = { rule: 'unused-input' as const, ...explanation, identity: input }
    first.findings = [...first.findings, ...rateFindings([draft], first.queue.config.rules)]
  }
}
