// Finds the staged and recently committed versions of a patch file. A pop loses no change to the source if one of them
// still produces the patch's commit.
import { resolve } from 'node:path'
import { Blobs } from '../../git/blobs.js'
import { asLines } from '../../git/git.js'
import { findRepository } from '../../git/repository.js'
import { savedBytes } from '../../queue/overlay-files.js'
import type { QueuePatch } from '../../queue/queue.js'
import { parseSeries } from '../../series/parse.js'
import { parentOf } from '../../text/paths.js'
import { realPathOf, relativePath } from '../../workspace/paths.js'
import { patchWith, type OpenStack } from '../open-stack.js'
import { pathOfPatch } from '../edit-series/patch-names.js'

const MOST_COMMITS = 10

/** The versions of one patch file. Those in git are read only when the file on disk does not answer the question. */
export class PatchVersions {
  private readonly current: QueuePatch | undefined
  private found: QueuePatch[] | undefined

  /** `listed` is the patch as the series lists it, if it still does. */
  constructor(
    private readonly stack: OpenStack,
    private readonly name: string,
    private readonly listed: QueuePatch | undefined,
  ) {
    this.current = listed?.absence ? undefined : listed
  }

  /** The staged and recently committed versions, and the file on disk if the series no longer lists it. */
  get others(): QueuePatch[] {
    if (this.found) return this.found
    const { stack, name, listed } = this
    const path = listed?.path ?? pathOfPatch(stack, name)
    const entry = listed?.entry ?? parseSeries(name, stack.series.dialect).entries[0]
    const unlisted = listed ? undefined : savedBytes(stack.files, path)
    const contents = [...(unlisted ? [unlisted] : []), ...contentsInGit(stack, path)]
    return (this.found = entry ? contents.map((bytes) => patchWith(stack, { entry, path }, bytes)) : [])
  }

  /** Whether the file on disk differs from all the `others`, so that a checkout or reset is unlikely to explain it. */
  get isEditedByHand(): boolean {
    return (
      this.current !== undefined &&
      !this.others.some(({ contentId }) => contentId === this.current!.contentId)
    )
  }

  some(test: (version: QueuePatch) => boolean): boolean {
    return (this.current !== undefined && test(this.current)) || this.others.some(test)
  }
}

/** Reads the staged version and the latest committed ones. The queue may be in another repository than the source. */
function contentsInGit({ workspace, path: seriesPath }: OpenStack, path: string): Buffer[] {
  const repository = findRepository(resolve(workspace.root, parentOf(seriesPath)))
  if (!repository) return []
  const { git, top } = repository
  const file = resolve(workspace.root, path)
  const inRepository = relativePath(top, realPathOf(file) ?? file)
  if (inRepository.startsWith('../')) return []

  const commits = git.text(
    ['rev-list', `-${MOST_COMMITS}`, '--ignore-missing', 'HEAD', '--stdin'],
    asLines(['--', `:(literal)${inRepository}`]),
  )
  const names = [':0', ...commits.split('\n').filter(Boolean)].map(
    (revision) => `${revision}:${inRepository}`,
  )
  const rows = git.text(['cat-file', '--batch-check'], asLines(names))
  const ids = [...new Set(rows.match(/^[0-9a-f]+(?= blob \d+$)/gm))]
  const blobs = new Blobs(repository)
  blobs.load(ids)
  return ids.map((id) => Buffer.from(blobs.content(id), 'latin1'))
}
