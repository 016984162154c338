// Where fetched commits are kept: one bare repository for each upstream, which holds objects and no refs.
//
// Every request runs in an empty repository of its own, which borrows the cache's object folder. So runs share nothing
// but packs, which git names by their content and puts in place at once. That is why the cache needs no lock.
import { hash, randomUUID } from 'node:crypto'
import { mkdirSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { isBug, messageOf, QgateError } from '../errors.js'
import { Git } from '../git/git.js'
import { quote } from '../text/words.js'
import { ifPresent, statOf } from '../workspace/paths.js'
import { removeFolder } from '../workspace/remove.js'
import { withoutPassword, type Access } from './address.js'

/** The runner empties its temporary folder after each job. The command and the library use the user's cache folder. */
export function cacheFolder({ isRunner }: Access): string {
  const { RUNNER_TEMP, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (isRunner) return RUNNER_TEMP ? join(RUNNER_TEMP, 'qgate') : mkdtempSync(join(tmpdir(), 'qgate-'))
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'qgate')
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'qgate')
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'qgate')
}

export interface BareRepository {
  folder: string
  git: Git
}

/** What is kept of one upstream. */
export class Cache {
  private readonly folder: string

  constructor(
    private readonly parent: string,
    url: string,
  ) {
    const key = withoutPassword(url).replace(/(\.git)?\/?$/, '')
    const name = /[\w.-]{0,40}$/.exec(key)![0]
    this.folder = join(parent, 'upstream', `${name}-${shortHash(key)}`)
  }

  /** The repository that holds the objects. `algorithm` is `sha1` or `sha256`. */
  open(algorithm: string): BareRepository {
    const folder = join(this.folder, algorithm)
    if (!statOf(folder)) {
      const made = this.makeRepository(algorithm).folder
      try {
        renameSync(made, folder)
      } catch (error) {
        removeFolder(made)
        // Another run may have made it in the meantime.
        if (!statOf(folder)) throw error
      }
    }
    return bareRepository(folder)
  }

  /** An empty repository for one request, which the caller removes. With an `algorithm`, it fetches into the cache. */
  startRequest(algorithm: string | undefined): BareRepository {
    if (algorithm === undefined) return this.makeRepository('sha1')
    const objects = join(this.open(algorithm).folder, 'objects')
    const { folder, git } = this.makeRepository(algorithm)
    return { folder, git: git.withEnvironment({ GIT_OBJECT_DIRECTORY: objects }) }
  }

  /** The path of a small file that records something learnt about the upstream. */
  notePath(key: string): string {
    return join(this.folder, `note-${shortHash(key)}`)
  }

  readNote(key: string): string | undefined {
    return ifPresent(() => readFileSync(this.notePath(key), 'latin1'))
  }

  writeNote(key: string, text: string): void {
    const draft = join(this.folder, `draft-${randomUUID()}`)
    writeFileSync(draft, text)
    renameSync(draft, this.notePath(key))
  }

  private makeRepository(algorithm: string): BareRepository {
    const repository = bareRepository(this.makeTemporaryFolder())
    try {
      repository.git.bytes(['init', '--quiet', '--bare', '--template=', `--object-format=${algorithm}`])
    } catch (error) {
      removeFolder(repository.folder)
      throw error
    }
    return repository
  }

  private makeTemporaryFolder(): string {
    try {
      // It may hold private code.
      mkdirSync(this.folder, { recursive: true, mode: 0o700 })
      return mkdtempSync(join(this.folder, 'request-'))
    } catch (error) {
      if (isBug(error)) throw error
      throw new QgateError(
        `The cache folder ${quote(this.parent)} cannot be written: ${messageOf(error)}. Set XDG_CACHE_HOME to a folder that can.`,
        undefined,
        { cause: error },
      )
    }
  }
}

function bareRepository(folder: string): BareRepository {
  const git = new Git({ top: folder, gitDir: folder }).withEnvironment({
    GIT_DIR: folder,
    GIT_WORK_TREE: undefined,
    GIT_OBJECT_DIRECTORY: undefined,
    GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined,
  })
  return { folder, git }
}

function shortHash(text: string): string {
  return hash('sha256', text).slice(0, 20)
}
