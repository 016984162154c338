// Turns the name of a repository into a URL, and decides whether qgate may fetch from it.
import { isAbsolute, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { QgateError } from '../errors.js'
import { Git } from '../git/git.js'
import { isLocalPath, isOwnerAndName, withoutPassword, type Pin } from '../settings/upstream.js'
import { quote } from '../text/words.js'
import { configTextOf, type WorkTree } from '../workspace/work-tree.js'

/** What the run may contact, and with which token. */
export interface FetchAccess {
  /** The GitHub server, with no slash at its end. */
  server: string
  /**
   * The other hosts that the config or .gitmodules may name, each with its port unless that is 443. Undefined allows
   * any.
   */
  hosts: readonly string[] | undefined
  /** The token is sent only to `server`. */
  token: string | undefined
  /** True in the action, where nobody can answer a prompt, and a pull request must not use the machine's logins. */
  isRunner: boolean
}

export interface Address {
  url: string
  /** The repository as reports name it. It holds no password. */
  name: string
  namedBy: Pin['namedBy']
}

/**
 * Matches a URL that git and Node are sure to read alike: one with no user, query or backslash, and no escape except
 * %20.
 */
const SIMPLE_URL = /^https?:\/\/[a-z\d][a-z\d.-]*(:\d+)?(\/([\w.+~-]|%20)+)*\/?$/i

/** Returns the URL of the GitHub server, on which a repository of the form `OWNER/NAME` is looked up. */
export function githubServer(): string {
  const server = process.env.GITHUB_SERVER_URL || 'https://github.com'
  if (URL.canParse(server)) return normalized(server)
  throw new QgateError(`GITHUB_SERVER_URL is ${quote(server)}, which is not a URL. Correct it, or unset it.`)
}

/**
 * Returns the address of a pin's repository. The user may name any repository in an input or a flag. A file in the
 * checkout may come from a pull request, so what it names must be on an allowed host.
 */
export function addressOf({ repository, namedBy }: Pin, access: FetchAccess): Address {
  const name = withoutPassword(repository)
  if (isOwnerAndName(repository)) return { url: `${access.server}/${repository}`, name, namedBy }
  if (namedBy === 'user') {
    // git makes a shallow clone of a folder only if that is named by a URL.
    return { url: isAbsolute(repository) ? pathToFileURL(repository).href : repository, name, namedBy }
  }
  const refusal = whyNotAllowed(repository, access)
  if (refusal) throw new QgateError(`The upstream ${quote(name)} ${refusal}`)
  return { url: normalized(repository), name, namedBy }
}

/**
 * Returns the local clone that the work tree's git config names for this address with `url.FOLDER.insteadOf`, if any.
 * That clone is used as if the user had given it as `upstream`. git would not apply the setting itself, since requests
 * are sent from a repository in the cache.
 */
export function localCloneFor({ url }: Address, workTree: WorkTree): Address | undefined {
  // Searching the config's text first saves a git process in most runs.
  if (!/insteadof/i.test(configTextOf(workTree))) return undefined
  const rewritten = new Git(workTree).attempt(['ls-remote', '--get-url', '--', url]) ?? url
  if (rewritten === url) return undefined
  if (rewritten.startsWith('file:')) return { url: rewritten, name: rewritten, namedBy: 'user' }
  if (!isLocalPath(rewritten)) return undefined
  const folder = resolve(workTree.top, rewritten)
  return { url: pathToFileURL(folder).href, name: folder, namedBy: 'user' }
}

/** Returns the address that a redirect leads to. Refuses one that is not allowed. */
export function afterRedirect(address: Address, url: string, access: FetchAccess): Address {
  const refusal = address.namedBy === 'file' ? whyNotAllowed(url, access) : whyLessSecure(url, address.url)
  if (!refusal) return { ...address, url }
  throw new QgateError(
    `The upstream ${quote(address.name)} redirects to ${quote(withoutPassword(url))}, which ${refusal}`,
  )
}

/** A repository that the user named may redirect to any host, but not away from https or to another transport. */
function whyLessSecure(url: string, oldUrl: string): string | undefined {
  const allowed = oldUrl.startsWith('https:') ? /^https:/ : /^https?:/
  return allowed.test(url) ? undefined : 'is not an https URL. If you trust it, name it as the upstream.'
}

export function isOnGitHubServer(url: string, { server }: FetchAccess): boolean {
  return URL.canParse(url) && new URL(url).href.startsWith(new URL(`${server}/`).href)
}

/** Returns the URL of a commit's web page. That is known only for a repository on the GitHub server. */
export function commitUrl({ url }: Address, commit: string, access: FetchAccess): string | undefined {
  if (!SIMPLE_URL.test(url) || !isOnGitHubServer(url, access)) return undefined
  return `${url.replace(/(\.git)?\/?$/, '')}/commit/${commit}`
}

/** Says why the config or .gitmodules may not name this URL, in words that follow the URL in a sentence. */
function whyNotAllowed(url: string, access: FetchAccess): string | undefined {
  const isSimple = SIMPLE_URL.test(url) && URL.canParse(url)
  if (isSimple && isOnGitHubServer(url, access)) return undefined
  if (!isSimple || new URL(url).protocol !== 'https:') {
    return (
      'is neither OWNER/NAME nor a plain https URL, and a file of the repository may name nothing else. ' +
      'Correct it, or name the repository with the input or flag "upstream".'
    )
  }
  const { host } = new URL(url)
  if (access.hosts === undefined || access.hosts.some((each) => each.replace(/:443$/, '') === host)) {
    return undefined
  }
  return `is on a host that is not allowed. If you trust it, add ${quote(host)} to "upstream-hosts".`
}

function normalized(url: string): string {
  return new URL(url).href.replace(/\/$/, '')
}
