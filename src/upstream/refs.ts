// Finds the commit that a ref or a pattern of tags means, given the list of refs that the server has.
import { QgateError } from '../errors.js'
import { whyNotRef, type Pin } from '../settings/upstream.js'
import { didYouMean } from '../text/nearest.js'
import { compareVersions, highestRelease } from '../text/versions.js'
import { printable, quote } from '../text/words.js'

/** Ids by the full names of refs. For an annotated tag, the name with `^{}` after it gives the commit. */
export type Refs = ReadonlyMap<string, string>

export interface ResolvedRef {
  /** The ref as the pin has it, or the tag that its pattern chose. */
  ref: string
  commit: string
  /** What to ask the server for: the commit, or the annotated tag that points to it. */
  tip: string
}

const HEX_ID = /^[\da-f]{7,64}$/i
const MOST_WILDCARDS = 3
const LONGEST_REF = 255
/** The order in which git looks for a short name. */
const REF_PREFIXES = ['', 'refs/', 'refs/tags/', 'refs/heads/', 'refs/remotes/']

export function isTagPattern(ref: string): boolean {
  return ref.includes('*')
}

export function checkRef(ref: string): void {
  if (!isRefName(ref) || ref.split('*').length - 1 > MOST_WILDCARDS) {
    throw new QgateError(
      `The upstream's ref ${quote(ref)} is not valid. Name a tag, a branch or a full commit id, or tags as in "v2.*".`,
    )
  }
}

function isRefName(ref: string): boolean {
  return ref.length <= LONGEST_REF && printable(ref) === ref && whyNotRef('', ref) === undefined
}

/**
 * Looks up a ref, or the highest release that matches a pattern. As in git, a tag wins over a branch of the same name.
 */
export function findRef(refs: Refs, wanted: string): ResolvedRef | undefined {
  const ref = isTagPattern(wanted) ? highestRelease(wanted, namesUnder(refs, 'refs/tags/')) : wanted
  if (ref === undefined) return undefined
  const prefixes = isTagPattern(wanted) ? ['refs/tags/'] : REF_PREFIXES
  const name = prefixes.map((prefix) => prefix + ref).find((each) => refs.has(each))
  if (name === undefined) return undefined
  const tip = refs.get(name)!
  return { ref, tip, commit: refs.get(`${name}^{}`) ?? tip }
}

/** Returns the error for a ref that the server lacks. `repository` is the name to use in the message. */
export function missingRef(refs: Refs, ref: string, repository: string): QgateError {
  const tags = namesUnder(refs, 'refs/tags/')
  if (isTagPattern(ref)) {
    const highest = tags.toSorted(compareVersions).slice(-3).map(quote).join(', ')
    return new QgateError(
      `The upstream ${quote(repository)} has no tag of a release that matches ${quote(ref)}; pre-releases are left out. ` +
        (highest ? `Its tags include ${highest}. Correct the pattern.` : 'It has no tags, so name a branch.'),
    )
  }
  const advice = HEX_ID.test(ref)
    ? ' To pin a commit, give its full id: a server cannot look up a short one.'
    : didYouMean(ref, [...tags, ...namesUnder(refs, 'refs/heads/')]) || ' Correct the ref.'
  return new QgateError(`The upstream ${quote(repository)} has no tag or branch ${quote(ref)}.${advice}`)
}

/** Refuses a ref that is not at the commit which the pin expects. */
export function checkCommit(pin: Pin, { ref, commit }: ResolvedRef, repository: string): void {
  if (pin.commit === undefined || commit.startsWith(pin.commit.toLowerCase())) return
  throw new QgateError(
    `${quote(ref)} of the upstream ${quote(repository)} is at the commit ${commit}, but the pin expects ${pin.commit}. ` +
      'Either the ref has moved, or it was changed without "commit". If the new commit is the right one, write it in "commit".',
  )
}

function namesUnder(refs: Refs, prefix: string): string[] {
  return [...refs.keys()]
    .filter((name) => name.startsWith(prefix))
    .map((name) => name.slice(prefix.length))
    .filter(isRefName)
}
