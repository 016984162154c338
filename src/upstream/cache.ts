// The cache of fetched commits on disk. Each upstream has a bare repository with objects and no refs, and some notes.
//
// Every request runs in an empty repository of its own, which writes to the cache's object folder. Runs therefore share
// only packs, which git names by their content, and notes. Both are put in place atomically, so no lock is needed.
import { hash, randomUUID } from 'node:crypto'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { isAbsolute, join } from 'node:path'
import { isBug, messageOf, QgateError } from '../errors.js'
import { Git } from '../git/git.js'
import { withoutPassword } from '../settings/upstream.js'
import { quote } from '../text/words.js'
import { ifPresent, lstatOf, statOf } from '../workspace/paths.js'
import { removeFile, removeFolder } from '../workspace/remove.js'
import type { FetchAccess } from './address.js'

const DAY_MS = 24 * 60 * 60 * 1000

/**
 * Returns the folder of the cache. The action uses the runner's temporary folder, which is emptied after each job. The
 * command and the library use the user's cache folder.
 */
export function cacheFolder({ isRunner }: FetchAccess): string {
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

/** The folder of one upstream in the cache. */
export class Cache {
  /** True if no earlier run has fetched from this upstream, as at the start of every job. */
  readonly isNew: boolean
  private readonly folder: string

  constructor(
    private readonly parent: string,
    url: string,
  ) {
    const key = withoutPassword(url).replace(/(\.git)?\/?$/, '')
    const name = /[\w.-]{0,40}$/.exec(key)![0]
    this.folder = join(parent, 'upstream', `${name}-${shortHash(key)}`)
    this.isNew = !statOf(this.folder)
  }

  /** Returns the repository that holds the objects, and creates it if needed. `algorithm` is `sha1` or `sha256`. */
  open(algorithm: string): BareRepository {
    const folder = join(this.folder, algorithm)
    // A program that cleans up old files may have left only a part of it.
    if (
      statOf(folder) &&
      !['HEAD', 'config', 'refs', 'objects'].every((name) => statOf(join(folder, name)))
    ) {
      removeFolder(folder)
    }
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

  /**
   * Removes the temporary repositories and files that killed runs left. Those under a day old may be in use, and stay.
   */
  removeLeftovers(): void {
    const packFolders = ['sha1', 'sha256'].map((algorithm) => join(this.folder, algorithm, 'objects', 'pack'))
    for (const folder of [this.folder, ...packFolders]) {
      for (const name of ifPresent(() => readdirSync(folder)) ?? []) {
        const stat = /^(request-|draft-|tmp_)/.test(name) ? lstatOf(join(folder, name)) : undefined
        if (!stat || Date.now() - stat.mtimeMs < DAY_MS) continue
        // Another run may be removing it too.
        ifPresent(() => (stat.isDirectory() ? removeFolder : removeFile)(join(folder, name)))
      }
    }
  }

  /**
   * Creates an empty repository for one request, which the caller must remove. With an `algorithm`, what it fetches
   * goes into the cache. A request that only lists refs needs none.
   */
  startRequest(algorithm: string | undefined): BareRepository {
    if (algorithm === undefined) return this.makeRepository('sha1')
    const objects = join(this.open(algorithm).folder, 'objects')
    const { folder, git } = this.makeRepository(algorithm)
    return { folder, git: git.withEnvironment({ GIT_OBJECT_DIRECTORY: objects }) }
  }

  /** A note is a small file that records a fact about the upstream, such as the commit that a tag was at. */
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

  /** Creates an empty bare repository, laid out as gitrepository-layout(5) describes. */
  private makeRepository(algorithm: string): BareRepository {
    const format =
      algorithm === 'sha1' ? '' : `repositoryFormatVersion = 1\n[extensions]\nobjectFormat = ${algorithm}\n`
    try {
      // The cache may hold private code, so only the user may read it.
      mkdirSync(this.folder, { recursive: true, mode: 0o700 })
      const folder = mkdtempSync(join(this.folder, 'request-'))
      for (const name of ['objects', 'refs']) mkdirSync(join(folder, name))
      writeFileSync(join(folder, 'HEAD'), 'ref: refs/heads/unused\n')
      writeFileSync(join(folder, 'config'), `[core]\nbare = true\n${format}`)
      return bareRepository(folder)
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
