// Folds unapplied patches into the topmost one, which takes over their changes, messages and authors.
import { QgateError } from '../errors.js'
import type { CommitSource } from '../git/snapshot.js'
import { formatGuards } from '../guards/guard.js'
import { describePatch, withCoAuthors } from '../patch/mail/description.js'
import { readHeader } from '../patch/mail/header.js'
import type { Person } from '../patch/mail/person.js'
import type { QueuePatch } from '../queue/queue.js'
import type { Entry, Series } from '../series/series.js'
import { listed, quote } from '../text/words.js'
import { comparableGuards, removeFromSeries, type SeriesRemoval } from './edit-series/series-changes.js'
import { fileWrite, type OpenStack } from './open-stack.js'
import { prepareTopRewrite, type Refreshed } from './refresh.js'
import type { PatchCommit } from './commits.js'

export interface FoldOptions {
  /** Replaces all the messages. The authors are still credited. */
  message?: string
  /** Keeps the files of the folded patches. */
  keep?: boolean
  /** Rewrites commits that a remote branch has. */
  force?: boolean
}

/** Refuses to fold patches whose guards differ, since that would change what some selection builds. */
export function refuseDifferentGuards(series: Series, top: Entry, folded: Entry): void {
  if (comparableGuards(series, top).join(' ') === comparableGuards(series, folded).join(' ')) return
  const [ofFolded, ofTop] = [folded, top].map(
    ({ name, guards }) => `${quote(name)} (${formatGuards(guards)})`,
  )
  throw new QgateError(
    `${ofFolded} and ${ofTop} have different guards, so folding them would change what some selections build. If that is what you want, give them the same guards with "git qguard" first.`,
  )
}

/** Folds the patches into `top`. The caller must have checked that they apply to `source`, the source at HEAD. */
export async function fold(
  stack: OpenStack,
  top: PatchCommit,
  patches: readonly QueuePatch[],
  source: CommitSource,
  options: FoldOptions,
): Promise<Refreshed & SeriesRemoval> {
  const { branch, settings } = stack
  // The patches are committed on top of HEAD without moving it. `top` is then rewritten to give the tree of the last.
  const withFolded = branch.push(source, patches, settings.fuzz).to
  const { patch: before, update, headerEdit, ...history } = prepareTopRewrite(stack, top, options, withFolded)
  const edited = [...branch.status.edited].filter(update.isSource)
  if (edited.length > 0) {
    throw new QgateError(
      `The source has uncommitted changes: ${listed(edited.map(quote))}. Save them with "git qrefresh", or stash them, first.`,
    )
  }

  const topMessage = headerEdit.message ?? describePatch(before.headers).message
  const message = joinMessages(topMessage, top.author, patches, options.message)
  const patch = update.writer.rewrite({
    ...headerEdit,
    message: message === topMessage ? headerEdit.message : message,
  })
  const removal = removeFromSeries(stack, new Set(patches.map(({ entry }) => entry.name)), options)
  await stack.transaction.write({
    files: [fileWrite(stack, before.path, patch.bytes), ...removal.writes],
    moves: [branch.move(update.storeCommits(patch.after), 'fold')],
  })
  return { ...history, ...removal, patch, update }
}

/** Joins the messages as paragraphs, and credits each further author as a co-author. */
function joinMessages(
  topMessage: string,
  author: Person,
  patches: readonly QueuePatch[],
  replacement?: string,
): string {
  const folded = patches.flatMap(({ headers }) => headers.map((header) => readHeader(header)))
  const messages =
    replacement === undefined ? [topMessage, ...folded.map(({ message }) => message)] : [replacement]
  const joined = [...new Set(messages)].filter(Boolean).join('\n\n')
  return withCoAuthors(
    joined,
    author,
    folded.flatMap(({ authors }) => authors),
  )
}
