// Checks and names the patches that `git qimport` is given. It writes nothing.
import { resolve } from 'node:path'
import { QgateError } from '../../errors.js'
import { resolveChanges } from '../../patch/changes.js'
import { savedFormOf } from '../../patch/edit/saved-form.js'
import { splitCommits } from '../../patch/edit/split-commits.js'
import { describePatch } from '../../patch/mail/description.js'
import { headlineOf } from '../../text/explanation.js'
import { unpackPatchText } from '../../patch/read/decode.js'
import { parsePatch } from '../../patch/read/parse.js'
import { patchName } from '../../series/series.js'
import { relativePath } from '../../workspace/paths.js'
import type { OpenQueue } from '../open-stack.js'
import { nameFromSubject, refuseBadName } from './patch-names.js'
import { withoutTrailers } from '../trailers.js'

const STDIN_LABEL = 'standard input'

export interface Import {
  name: string
  bytes: Buffer
  /** Describes the first problem of a damaged patch. Such a patch is still imported. */
  warning?: string
}

interface Incoming {
  name: string
  saved: Buffer
  /** Where the patch comes from, for error messages. */
  origin: string
  /** Whether the file is already at the path under which the series will list it. */
  isInPlace?: boolean
}

/** Checks one patch and its name, and returns the bytes to save. Refuses a file without a diff. */
export function importPatch(opened: OpenQueue, { name, saved, origin, isInPlace }: Incoming): Import {
  const text = decodeOrRefuse(saved, origin)
  const parsed = parsePatch(text)
  if (parsed.diffs.length === 0) {
    const [problem] = parsed.problems
    const message = problem ? headlineOf(problem) : 'There is no diff in it. Give a patch.'
    throw new QgateError(message, { file: origin, line: problem?.line })
  }
  const { changes, problems } = resolveChanges(parsed, 1, false)
  const { root } = opened.workspace
  const series = relativePath(resolve(root, opened.settings.source), resolve(root, opened.path))
  const changeToSeries = changes.find(({ paths }) => paths.includes(series))
  if (changeToSeries) {
    throw new QgateError(
      'This patch changes the series, but a patch may change only the source. Take that part out.',
      {
        file: origin,
        line: changeToSeries.line,
      },
    )
  }

  const bytes = withoutTrailersIfPossible(saved, text)
  refuseBadName(opened, name, isInPlace ? saved : bytes)
  const [problem] = problems
  return { name, bytes, warning: problem && `${name}:${problem.line}: ${headlineOf(problem)}` }
}

/** Removes qgate's trailers from a patch. A file that could not be written back in its own form is left as it is. */
function withoutTrailersIfPossible(saved: Buffer, text: string): Buffer {
  const form = savedFormOf(saved)
  if ('because' in form) return saved
  const bytes = form.save(withoutTrailers(text))
  return 'because' in bytes ? saved : bytes
}

/**
 * Splits a mailbox into patches, each named after its subject. With a `name`, or if there is only one mail, the whole
 * input is saved as one file.
 */
export function importMails(opened: OpenQueue, input: Buffer, name: string | undefined): Import[] {
  if (name !== undefined) {
    return [importPatch(opened, { name: patchName(name), saved: input, origin: STDIN_LABEL })]
  }
  const allMails = splitCommits(decodeOrRefuse(input, STDIN_LABEL))
  // A mail without a diff, such as a cover letter, does not count. A damaged mail does, so that it is reported.
  const mails = allMails.filter((mail) => {
    const { diffs, problems } = parsePatch(mail)
    return diffs.length + problems.length > 0
  })
  const isSplit = allMails.length > 1 && mails.length > 0
  const pieces = isSplit ? mails.map((mail) => Buffer.from(mail, 'latin1')) : [input]
  return pieces.map((saved, at) => {
    const mail = mails[at]
    const [subject = ''] = describePatch(parsePatch(mail ?? '').headers).message.split('\n', 1)
    const fromSubject = nameFromSubject(subject)
    if (mail !== undefined && fromSubject === undefined) {
      throw new QgateError(
        'The patch on standard input has no subject to name it after. Give it a name with --name.',
      )
    }
    // If the input holds no mail at all, `importPatch` refuses it with the reason.
    return importPatch(opened, { name: fromSubject ?? '', saved, origin: STDIN_LABEL })
  })
}

function decodeOrRefuse(saved: Buffer, origin: string): string {
  const text = unpackPatchText(saved)
  if (typeof text === 'string') return text
  throw new QgateError(headlineOf(text), { file: origin })
}
