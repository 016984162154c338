import { dirname, resolve } from 'node:path'
import { asQgateError, QgateError } from '../errors.js'
import { compareQueues, markNew } from '../gate/compare.js'
import { evaluate, type Evaluation } from '../gate/evaluate.js'
import { finish } from '../gate/findings.js'
import type { Queue, QueueFiles } from '../queue/queue.js'
import { readQueue } from '../queue/read-patches.js'
import { readQueueHead } from '../queue/read-series.js'
import type { Comparison, Finding } from '../gate/report.js'
import type { Source } from '../patch/tree.js'
import type { Settings } from '../settings/settings.js'
import { CommitFiles } from '../git/commit-files.js'
import { findRepository, type Repository } from '../git/repository.js'
import { CommitSource, FOLDER, Snapshot } from '../git/snapshot.js'
import { USUAL_QUEUES, type Workspace } from '../workspace/locate.js'
import { relativePath } from '../workspace/paths.js'

export interface Base {
  /** It is in the repository. */
  commit: string
  /** Why it may not be the commit that was meant. */
  doubt?: string
}

/** Gives the base or just its commit, or throws a QgateError that says why not. */
export type BaseFinder = (repository: Repository) => string | Promise<Base>

/** `source` is today's, for a base whose own source is not in its commit. Trouble with the base never fails the gate. */
export async function compareWithBase(
  workspace: Workspace,
  head: Evaluation,
  source: Source | undefined,
  findBase: BaseFinder,
): Promise<{ findings: Finding[]; comparison?: Comparison }> {
  try {
    const repository = findRepository(dirname(resolve(workspace.root, workspace.seriesPath)))
    if (!repository) throw new QgateError('The queue is in no git repository.')
    const found = await findBase(repository)
    const { commit, doubt }: Base = typeof found === 'string' ? { commit: found } : found
    const notices = finish(
      doubt ? [{ rule: 'base-unavailable', message: doubt }] : [],
      head.queue.config.rules,
    )
    const snapshot = new Snapshot(repository, commit)
    const locate = (path: string): string => relativePath(repository.top, resolve(workspace.root, path))
    const files = new CommitFiles(snapshot, locate)
    const base = await readBase(workspace, files)
    const comparison = compareQueues(snapshot.commit, base?.queue, head)
    if (!base || head.findings.length === 0)
      return { findings: [...markNew(head.findings, []), ...notices], comparison }

    const { queue, settings } = base
    const prefix = locate(settings.source)
    let baseSource = head.sourceHasFindings ? source : undefined
    if (baseSource && snapshot.entry(prefix)?.mode === FOLDER) {
      baseSource = new CommitSource(snapshot, prefix, queue.patches)
    }
    const old = evaluate(queue, settings, { files, source: baseSource })
    return { findings: [...markNew(head.findings, old.findings), ...notices], comparison }
  } catch (error) {
    const message = `Nothing is compared with the base, so every row counts as changed. ${asQgateError(error).message}`
    return {
      findings: [
        ...head.findings,
        ...finish([{ rule: 'base-unavailable', message }], head.queue.config.rules),
      ],
    }
  }
}

async function readBase(
  { seriesPath, given }: Workspace,
  files: QueueFiles,
): Promise<{ queue: Queue; settings: Settings } | undefined> {
  const has = (path: string): boolean => files.read(path, 'seriesBytes') !== 'missing'
  const path = [seriesPath, ...(given.queue === undefined ? USUAL_QUEUES : [])].find(has)
  if (path === undefined) return undefined
  const config = given.config !== undefined && has(given.config) ? given.config : undefined
  const head = await readQueueHead(files, path, { ...given, config })
  // The matrix was asked for today, and the base may have no selections to make it of.
  const matrix =
    head.settings.matrix === 'named' && head.config.selections.length === 0 ? 'each' : head.settings.matrix
  return { queue: readQueue(files, head), settings: { ...head.settings, matrix } }
}
