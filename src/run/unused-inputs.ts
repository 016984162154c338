// Reports an input or a pin that has no effect on the run, so that the user does not think that it was checked.
import type { OptionName } from '../settings/options.js'
import { usesSource } from '../settings/settings.js'
import { nameOfPin, type SourcePin } from '../settings/upstream.js'
import type { Explanation } from '../text/explanation.js'
import { listed, quote } from '../text/words.js'
import { addFinding, type CheckedQueue } from './open-queues.js'

/** Explains why a queue makes no use of the input. It gives undefined if the queue does use it. */
type WhyUnused = (queue: CheckedQueue, input: OptionName) => Explanation | undefined

const unusedWithoutSource: WhyUnused = ({ settings }, input) => {
  if (usesSource(settings)) return undefined
  return {
    problem: `The input "${input}" has no effect.`,
    cause: 'This run does not try the patches on the source.',
    advice: 'Set "verify".',
  }
}

const unusedWithoutFetch: WhyUnused = (queue, input) => {
  const { settings, target } = queue
  const isAllOnDisk = target.sources.size > 0 && !target.pinned?.size
  if (!isAllOnDisk) return unusedWithoutSource(queue, input)
  // `checkUnusedPins` reports this case.
  if (unusedPinsOf(queue).length > 0) return undefined
  return {
    problem: `The input "${input}" does not choose the source.`,
    cause: `The source ${quote(settings.source)} is a folder and has no pin, so the patches were tried on its files.`,
    advice: 'To fetch it, give it a pin among the "sources", like "v2: { ref: v2.4.1 }".',
  }
}

const unusedWithoutHeaders: WhyUnused = ({ settings }, input) => {
  if (settings.headers) return undefined
  return {
    problem: `The input "${input}" has no effect.`,
    cause: 'No header is checked.',
    advice: 'Set "headers".',
  }
}

const unusedWithoutRef: WhyUnused = ({ settings }) => {
  if (!settings.fix.includes('pin') || settings.given['upstream-ref'] !== undefined) return undefined
  return {
    problem: '"fix: pin" has no effect.',
    cause: 'The run tried the ref that is pinned already.',
    advice: 'Name the new one with "upstream-ref".',
  }
}

const CHECKS: [OptionName, WhyUnused][] = [
  ['upstream', unusedWithoutFetch],
  ['upstream-ref', unusedWithoutFetch],
  ['previous', unusedWithoutSource],
  ['applied-by', unusedWithoutSource],
  ['headers-on', unusedWithoutHeaders],
  ['fix', unusedWithoutRef],
]

/** Reports each input of `CHECKS` that no queue uses. The config is not checked, since it serves other runs too. */
export function checkUnusedInputs(queues: readonly CheckedQueue[]): void {
  const [first] = queues
  if (!first) return
  for (const [input, whyUnused] of CHECKS) {
    const explanation = first.settings.given[input] && whyUnused(first, input)
    if (!explanation || !queues.every((queue) => whyUnused(queue, input))) continue
    addFinding(first, { rule: 'unused-input', ...explanation, identity: input })
  }
}

/**
 * Reports a pin, which is the upstream ref in the config, if a source folder with files was used in its place. That
 * folder may hold another release.
 */
export function checkUnusedPins(queues: readonly CheckedQueue[]): void {
  for (const each of queues) {
    const pins = unusedPinsOf(each)
    if (pins.length === 0) continue
    addFinding(each, {
      rule: 'unused-pin',
      ...pins[0]!.place,
      problem: `The patches were tried on the folder ${quote(each.settings.source)}, and not on the pinned upstream ${listed(pins.map((pin) => quote(nameOfPin(pin))))}.`,
      cause: 'A source folder that has files is used as it is, whichever version it holds.',
      advice: 'To use the pin, leave "source" out, or name an absent or empty folder.',
      // A queue has at most one such finding, so nothing more is needed to tell it from others.
      identity: '',
    })
  }
}

/** Returns the pins of those sources that were opened, but from a folder and not from upstream. */
function unusedPinsOf({ settings, target }: CheckedQueue): SourcePin[] {
  const { source, upstream, sources } = settings
  return (sources.length > 0 ? sources : [{ folder: source, pin: upstream }]).flatMap(({ folder, pin }) => {
    const key = target.keys.get(folder)
    return pin && typeof key === 'string' && target.sources.has(key) && !target.pinned?.has(key) ? pin : []
  })
}
