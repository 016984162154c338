// Says how much of a partly merged patch the source has.
import type { Share } from '../../proof/upstream/likeness.js'
import { counted, withCommas } from '../../text/words.js'
import type { PatchFate } from '../report.js'
import { quoteLine } from './describe.js'

export function amountOf({ added, removed }: Share): PatchFate['found'] {
  const { of, unmet } = added.of > 0 ? added : removed
  return of > 0 ? { lines: of - unmet, of } : undefined
}

/** The lines of the message. `place` describes where the finding points. */
export function describeShare(name: string, share: Share, place: string): string[] {
  const adds = share.added.of > 0
  const found = amountOf(share)
  const amount = found
    ? `: ${withCommas(found.lines)} of its ${counted(found.of, adds ? 'new line' : 'removed line')} ${found.lines === 1 ? 'is' : 'are'} ${adds ? 'there' : 'gone'}`
    : ''
  const { examples } = adds ? share.added : share.removed
  return [
    `${name} seems to be already in the source, in part or in another form${amount}. Compare the two, and keep what the source lacks.`,
    place,
    ...examples().map((line) => `${adds ? 'lacks' : 'still has'}: ${quoteLine(line.trim())}`),
  ]
}
