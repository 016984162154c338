// Reads a submodule as a pin: .gitmodules names the repository, and the superproject records the commit.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { QgateError } from '../errors.js'
import { parseGitConfig } from '../git/git.js'
import { findRepository, type Repository } from '../git/repository.js'
import { GITLINK } from '../git/snapshot.js'
import { withoutPassword, type Pin } from '../settings/upstream.js'
import { ancestorsOf } from '../text/paths.js'
import { lstatOf, relativePath } from '../workspace/paths.js'
import { githubServer } from './address.js'

/** The host and the path of `git@host:owner/name.git` or `ssh://git@host/owner/name.git`. */
const SSH_URL = /^(?:ssh:\/\/)?[\w-]+@([\w.-]+)[:/](.*)$/

/**
 * Returns the repository and commit that git records for the submodule at or above `folder`, or undefined if there is
 * none. The caller has found that it is not checked out. `folder` is absolute, and `root` is the workspace.
 */
export function pinOfUnfetched(folder: string, root: string): Pin | undefined {
  const repository = findRepository(folder)
  const gitmodules = repository && join(repository.top, '.gitmodules')
  if (!gitmodules || !lstatOf(gitmodules)?.isFile()) return undefined
  const path = relativePath(repository.top, folder)
  // The index has the commit that `git submodule update` would check out.
  const rows = repository.git.fields(['ls-files', '-z', '--stage', '--', `:(literal)${path.split('/')[0]}`])
  for (const row of rows) {
    const [, mode, commit, submodule] = /^(\d+) (\w+) 0\t(.*)/s.exec(row) ?? []
    if (mode !== GITLINK.toString(8) || ![path, ...ancestorsOf(path)].includes(submodule!)) continue
    const pin = pinOfSubmodule(readFileSync(gitmodules, 'utf8'), submodule!, commit!, repository)
    const place = { file: relativePath(root, gitmodules) }
    return pin && { ...pin, path: path.slice(submodule!.length + 1) || undefined, place }
  }
  return undefined
}

/**
 * Returns the pin of the submodule at `path`, given the text of .gitmodules. Returns undefined if that has no URL for
 * it.
 */
export function pinOfSubmodule(
  gitmodules: string,
  path: string,
  commit: string,
  superproject: Repository,
): Pin | undefined {
  const { ok, stdout } = superproject.git.run(
    ['config', '--no-includes', '--file=-', '--list', '-z'],
    gitmodules,
  )
  if (!ok) throw new QgateError('git cannot read .gitmodules. Run "git submodule status" to see why.')
  const values = new Map(parseGitConfig(stdout))
  const pathKey = [...values.keys()].find(
    (key) => /^submodule\..*\.path$/.test(key) && values.get(key) === path,
  )
  const url = pathKey && values.get(pathKey.replace(/path$/, 'url'))
  return url ? { repository: repositoryOf(url, superproject), ref: commit, namedBy: 'file' } : undefined
}

/**
 * Turns a submodule's URL into the `repository` of a pin. One on the GitHub server becomes `OWNER/NAME` even if the URL
 * is for ssh, so that it is fetched over https, as actions/checkout does. address.ts decides whether any other URL is
 * allowed.
 */
function repositoryOf(url: string, superproject: Repository): string {
  const absolute = /^\.\.?\//.test(url) ? resolveAgainstOrigin(url, superproject) : overHttps(url)
  const server = `${githubServer()}/`
  const name =
    absolute.startsWith(server) && /^([^/]+\/[^/]+?)(\.git)?\/?$/.exec(absolute.slice(server.length))
  return name ? name[1]! : absolute
}

/** Turns an ssh URL on the GitHub server into its https form. Any other URL stays as it is. */
function overHttps(url: string): string {
  const [, host, path] = SSH_URL.exec(url) ?? []
  const server = githubServer()
  return host?.toLowerCase() === new URL(server).hostname ? `${server}/${path}` : url
}

/** Resolves a submodule's relative URL against the URL of the superproject's `origin`. */
function resolveAgainstOrigin(url: string, { git }: Repository): string {
  const origin = overHttps(withoutPassword(git.attempt(['config', '--get', 'remote.origin.url']) ?? ''))
  const [, server, path] = /^(https?:\/\/[^/]+)(\/.*)$/.exec(origin) ?? []
  // Without an http origin, the URL could lead to any local path. It is left relative, and address.ts then refuses it.
  return server ? server + posix.join(path!, url) : url
}
