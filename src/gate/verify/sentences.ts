// Joins the sentences of a finding, and keeps the finding's identity when their wording changes.
import type { Explanation } from '../../text/explanation.js'
import type { QueuePatch } from '../../queue/queue.js'
import { listed, quote } from '../../text/words.js'

/**
 * A finding's identity, and so its SARIF fingerprint, is made from its sentences as they were first released, without
 * line numbers. A sentence that has been reworded since, or that has a line number, keeps that form as `identity`.
 * Never edit an `identity`: users would see their old findings as new.
 */
export type Sentence = string | { text: string; identity: string }

export function wordingOf(sentence: Sentence): string {
  return typeof sentence === 'string' ? sentence : sentence.text
}

function identityOf(sentence: Sentence): string {
  return typeof sentence === 'string' ? sentence : sentence.identity
}

export function joined(...sentences: Sentence[]): Sentence {
  return { text: sentences.map(wordingOf).join(' '), identity: sentences.map(identityOf).join(' ') }
}

export function explanationOf(problem: Sentence, cause: Sentence | undefined, advice: Sentence): Explanation {
  return {
    problem: wordingOf(problem),
    ...(cause && { cause: wordingOf(cause) }),
    advice: wordingOf(advice),
    identity: identityOf(joined(problem, ...(cause ? [cause] : []), advice)),
  }
}

/** Like `"a.patch" and "b.patch"`. A long list ends in a count. */
export function quotedNames(patches: readonly QueuePatch[]): string {
  const names = patches.map(({ entry }) => quote(entry.name))
  return names.length === 2 ? names.join(' and ') : listed(names, 3)
}
