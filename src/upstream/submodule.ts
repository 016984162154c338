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
 * The pin of a folder that is, or lies in, a submodule which is not checked out. Undefined if git records no such
 * submodule. `folder` is absolute, and `root` is the workspace.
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

/** `path` is from the top of the superproject. Undefined if .gitmodules has no URL for it. */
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
 * A repository on the GitHub server becomes `OWNER/NAME`, also where .gitmodules reaches it by ssh, as
 * actions/checkout does. Any other URL is left for the rules in address.ts to judge.
 */
function repositoryOf(url: string, superproject: Repository): string {
  const absolute = /^\.\.?\//.test(url) ? resolveAgainstOrigin(url, superproject) : overHttps(url)
  const server = `${githubServer()}/`
  const name =
    absolute.startsWith(server) && /^([^/]+\/[^/]+?)(\.git)?\/?$/.exec(absolute.slice(server.length))
  return name ? name[1]! : absolute
}

function overHttps(url: string): string {
  const [, host, path] = SSH_URL.exec(url) ?? []
  const server = githubServer()
  return host?.toLowerCase() === new URL(server).hostname ? `${server}/${path}` : url
}

/** A relative URL starts from the URL of the superproject. */
function resolveAgainstOrigin(url: string, { git }: Repository): string {
  const origin = overHttps(withoutPassword(git.attempt(['config', '--get', 'remote.origin.url']) ?? ''))
  const [, server, path] = /^(https?:\/\/[^/]+)(\/.*)$/.exec(origin) ?? []
  // A relative URL could lead to any local path, so it is left as it is, and refused.
  return server ? server + posix.join(path!, url) : url
}
