// Works out the "pin": which commit of which upstream repository the patches apply to. The config names it, and the
// inputs may override that.
import { QgateError, type Place } from '../errors.js'
import { quote } from '../text/words.js'
import type { Given } from './options.js'

/** One revision of an upstream repository, which qgate fetches to use as the source. */
export interface Pin {
  /** `OWNER/NAME` or a URL. The user may also give an absolute path. */
  repository: string
  /** A tag, a branch, a full commit id, or a pattern of tags with a `*`. */
  ref: string
  /** The commit that the ref must be at. */
  commit?: string
  /** The folder of the repository that the patches apply to. */
  path?: string
  /**
   * Who named the repository. The `user` gave it as an input or a flag, and may name anything. A `file`, which is the
   * config or `.gitmodules`, can come from anybody's pull request, so what it may name is restricted.
   */
  namedBy: 'user' | 'file'
  /** Where the pin is written, for errors. */
  place?: Place
}

/** The keys of `upstream` in the config, or of one of its `sources`. Any of them may be left out. */
export interface ConfiguredPin {
  repository?: string
  ref?: string
  commit?: string
  path?: string
  /** Where the config has it. */
  place: Place
}

/** The pin of a queue's source, after the inputs have overridden the config. */
export interface SourcePin extends Pin {
  /** The config's ref and commit, if the input `upstream-ref` overrides them. */
  overridden?: { ref: string; commit?: string }
  /**
   * The folder that `source` names, relative to the workspace. If it has files, they are the source and nothing is
   * fetched. Without a folder, `apply` has nowhere to write.
   */
  folder?: string
}

/** Joins the config's pin with the inputs that override it. Returns undefined if there is no pin. */
export function resolvePin(
  configured: ConfiguredPin | undefined,
  given: Pick<Given, 'upstream' | 'upstream-ref'>,
  folder: string | undefined,
): SourcePin | undefined {
  const repository = given.upstream ?? configured?.repository
  const configuredRef = configured?.ref ?? configured?.commit
  const ref = given['upstream-ref'] ?? configuredRef
  if (repository === undefined || ref === undefined) {
    // A folder may be a submodule, which has a repository and a commit of its own for the inputs to override.
    const mayBeSubmodule = folder !== undefined && !configured
    if (mayBeSubmodule || (!configured && repository === undefined && ref === undefined)) return undefined
    const [key, input] = repository === undefined ? ['repository', 'upstream'] : ['ref', 'upstream-ref']
    throw new QgateError(
      `The upstream has no ${key}. Set "${key}" under "upstream" in the config, or give the input "${input}".`,
      configured?.place,
    )
  }
  const pin: SourcePin = {
    repository,
    namedBy: given.upstream === undefined ? 'file' : 'user',
    ref,
    path: configured?.path || undefined,
    folder,
    place: configured?.place,
  }
  if (given['upstream-ref'] === undefined) return { ...pin, commit: configured?.commit }
  if (configuredRef === undefined) return pin
  return { ...pin, overridden: { ref: configuredRef, commit: configured?.commit } }
}

/** What messages call a pinned source, such as `madler/zlib@v1.3.1`. */
export function nameOfPin({ repository, ref, commit, path }: Omit<ConfiguredPin, 'place'>): string {
  return `${withoutPassword(repository ?? 'upstream')}@${ref ?? commit ?? 'HEAD'}${path ? `:${path}` : ''}`
}

/** The input `upstream` may be a URL with credentials, which must not reach a log or a report. */
export function withoutPassword(url: string): string {
  return url.replace(/(?<=^https?:\/\/)[^/]*@|(?<=:\/\/[^/:@]*):[^/]*(?=@)/i, '')
}

export function isOwnerAndName(repository: string): boolean {
  return /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)
}

/** Whether the input `upstream` is a folder on this machine. */
export function isLocalPath(repository: string): boolean {
  return /^([./\\]|[a-z]:[/\\])/i.test(repository)
}

/** Why a file of the repository may not name this upstream. A pull request can edit such a file. */
export function whyNotAllowedInConfig(repository: string): string | undefined {
  if (isOwnerAndName(repository)) return undefined
  if (/^https:\/\/[^/]*@/i.test(repository)) {
    return 'The URL of the repository holds a user name or a password. Remove it. The action takes a token in "upstream-token".'
  }
  if (/^https:\/\/[^\s/\\?#]+\/[^\s\\?#]*$/.test(repository) && URL.canParse(repository)) return undefined
  return `The repository is ${quote(withoutPassword(repository))}, but must be OWNER/NAME or an https URL. Only the input "upstream" may be a path or another kind of URL.`
}

/** Like `git check-ref-format`, but allows `*` and `.lock`, and refuses a leading `-` (an option) or `+` (force). */
export function whyNotRef(name: string, ref: string): string | undefined {
  if (ref !== '' && !/^[-+/.]|[\0- \x7f~^:?[\\]|\.\.|@\{|\/[/.]|[/.]$|^@$/.test(ref)) return undefined
  return `${name} is ${quote(ref)}, which is not the name of a tag, a branch or a commit.`
}

/** Whether the text is the whole id of a git object, in SHA-1 or SHA-256. */
export function isFullId(text: string): boolean {
  return /^([\da-f]{40}|[\da-f]{64})$/i.test(text)
}
