// Which of a patch's commit and its file has changed since the push.
import { decodeWords } from 'postal-mime'
import { resolve } from 'node:path'
import { differences } from '../git/differences.js'
import { Snapshot } from '../git/snapshot.js'
import { isWhole, type QueuePatch } from '../queue/queue.js'
import { readable } from '../text/encoding.js'
import { contains, relativePath } from '../workspace/paths.js'
import { descriptionOf } from './build-commits.js'
import { openPatches, patchWith, type OpenStack } from './open-stack.js'
import { replay, startsElsewhere, type Outcome, type Replay } from './replay.js'
import type { Applied } from './stack.js'
import { firstSealOf, hashOfChanges, hashOfFile, hashOfMessage, readSeal, wordsOf } from './trailers.js'

const EARLIER_VERSIONS = 10

export interface Standing {
  applied: Applied
  /** The commit holds changes that no patch file gives: the file gives `other` ones, has `no-place` beneath it, or is gone. */
  unsaved?: Exclude<Outcome, 'same'> | 'no-file'
  /** It holds a message that the patch file lacks. */
  reworded: boolean
  fileEdited: boolean
}

type Evidence = Omit<Replay, 'patch'> & { patch: QueuePatch | undefined }

/** The commits must have one parent each. */
export function standingOf(stack: OpenStack, commits: readonly Applied[]): Standing[] {
  if (commits.length === 0) return []
  const patches = openPatches(
    stack,
    commits.map(({ patch }) => patch),
  )
  const all = differences(
    stack.branch.repository,
    commits.map(({ commit, parents }) => [parents[0]!, commit]),
  ).map((changes, at): Evidence => ({
    applied: commits[at]!,
    changes,
    patch: patches.get(commits[at]!.patch),
  }))
  const doubtful = all.filter((each) => !isAsPushed(each)).filter(canReplay)
  const outcomes = new Map<Evidence, Outcome>(
    replay(stack, doubtful).map((outcome, at) => [doubtful[at]!, outcome]),
  )

  return all.map((evidence) => {
    const { applied, patch } = evidence
    const outcome = isAsPushed(evidence) ? 'same' : (outcomes.get(evidence) ?? 'no-file')
    const isSaved = outcome === 'same' || seemsAsPushed(stack, evidence)
    const earlier = isSaved ? undefined : earlierVersion(stack, evidence)
    const seal = readSeal(applied.seal)
    return {
      applied,
      unsaved: isSaved || earlier ? undefined : outcome,
      reworded: isReworded({ ...evidence, patch: earlier ?? patch }),
      fileEdited: seal
        ? patch !== undefined && hashOfFile(patch) !== seal.file
        : patch !== undefined && outcome !== 'same' && (isSaved || earlier !== undefined),
    }
  })
}

/** A seal of version 2 tells without a look at the commit. */
export function withEditedFiles(stack: OpenStack, commits: readonly Applied[]): Applied[] {
  const first = commits.filter(({ seal, parents }) => !readSeal(seal) && parents.length === 1)
  const edited = new Set(
    standingOf(stack, first).flatMap(({ applied, fileEdited }) => (fileEdited ? applied : [])),
  )
  const patches = openPatches(
    stack,
    commits.map(({ patch }) => patch),
  )
  return commits.filter((applied) => {
    const [seal, patch] = [readSeal(applied.seal), patches.get(applied.patch)]
    return seal && patch ? hashOfFile(patch) !== seal.file : edited.has(applied)
  })
}

function canReplay(evidence: Evidence): evidence is Replay {
  return evidence.patch !== undefined && isWhole(evidence.patch)
}

function isAsPushed({ applied, changes }: Evidence): boolean {
  return readSeal(applied.seal)?.changes === hashOfChanges(changes)
}

/** A seal of version 1 does not cover what the commit found, so it survives a resolution for the patch's side. */
function seemsAsPushed(stack: OpenStack, evidence: Evidence): boolean {
  const { applied, changes } = evidence
  if (applied.seal !== firstSealOf(applied.message, changes)) return false
  return !canReplay(evidence) || !startsElsewhere(stack, evidence)
}

/** A committed version of the patch file that gives the commit. One rebase can move a commit and bring a new file. */
function earlierVersion(stack: OpenStack, evidence: Evidence): QueuePatch | undefined {
  const { repository, head } = stack.branch
  const { patch } = evidence
  const file = patch && resolve(stack.workspace.root, patch.path)
  if (!file || !contains(repository.top, file)) return undefined
  const path = relativePath(repository.top, file)
  const commits = repository.git.text(
    ['rev-list', `-${EARLIER_VERSIONS}`, '--stdin'],
    `${head}\n--\n:(literal)${path}\n`,
  )
  for (const commit of commits.split('\n').filter(Boolean)) {
    const snapshot = new Snapshot(repository, commit)
    if (!snapshot.entry(path)) continue
    const version = {
      ...evidence,
      patch: patchWith(stack, patch, Buffer.from(snapshot.content(path), 'latin1')),
    }
    if (version.patch.text === patch.text || !canReplay(version)) continue
    if (replay(stack, [version])[0] === 'same') return version.patch
  }
  return undefined
}

function isReworded({ applied, changes, patch }: Evidence): boolean {
  const { message } = applied
  const seal = readSeal(applied.seal)
  if (seal ? seal.message === hashOfMessage(message) : applied.seal === firstSealOf(message, changes)) {
    return false
  }
  if (!patch) return seal !== undefined
  const saved = descriptionOf(patch).message
  if (wordsOf(saved) === wordsOf(message)) return false
  return seal !== undefined || applied.seal === firstSealOf(saved, changes) || !quotes(message, patch)
}

/** A commit with a seal of version 1 has its message's lines picked from the patch by other rules. */
function quotes(message: string, { text, entry }: QueuePatch): boolean {
  const written = wordsOf(text.replaceAll('\0', '').split('\n').map(readable).join('\n'))
  const sources = [written, wordsOf(decodeWords(written)), entry.name]
  return message.split('\n').every((line) => sources.some((source) => source.includes(wordsOf(line))))
}
