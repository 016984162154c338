// Works out why a request to the upstream failed, and tells the user. git's exit code is the same for every cause, so
// only its messages can tell them apart.
import { QgateError } from '../errors.js'
import { quote } from '../text/words.js'
import { isOnGitHubServer, type FetchAccess, type Address } from './address.js'

/** The ways in which git and curl say that an answer ended early, or that the server is busy. */
const DROPPED = [
  /RPC failed|Empty reply|transfer closed|Connection reset|Broken pipe|(Recv|Send) failure|not closed cleanly/,
  /non-properly terminated|unexpected eof|SSL_ERROR_SYSCALL|GnuTLS recv error/,
  /early EOF|unexpected disconnect|hung up|bytes of (body|length header)/,
  // A proxy may end an answer properly although it is cut short. git then only says which part it missed.
  /expected (flush|'packfile')|error processing shallow info|bad pack header/,
  /returned error: (5\d\d|408|429)/,
]

/**
 * The causes of failure, by git's message, which is in English for a fetch. The first pattern that matches decides. A
 * number counts as an HTTP status only after "returned error:", since git also says "error: 404 bytes of body are still
 * expected".
 */
const CAUSES = [
  ['old-git', /'origin' does not appear to be a git repository|unknown option/],
  ['redirect', /returned error: 30[12378]/],
  ['stalled', /Operation too slow|timed out|ETIMEDOUT/i],
  // The server sends only the commits that a ref points to.
  ['only-refs', /does not allow request for unadvertised object/],
  // The server cannot limit a fetch to the commits since a date.
  ['no-dates', /does not support --shallow-since/],
  ['no-object', /not our ref|did not send all necessary objects|want \w+ not valid|bad object/],
  ['dumb', /dumb http transport/],
  [
    'private',
    /could not read (Username|Password)|Authentication failed|returned error: 40[13]|Permission denied \(/,
  ],
  [
    'absent',
    /repository .*not found|not appear to be a git repository|not valid: is this a git|returned error: 404/i,
  ],
  ['certificate', /certificate|Host key verification failed/i],
  ['unreachable', /Could not resolve|(Failed|Couldn't|unable) to (connect|look up)|Connection refused/i],
  [
    'disk',
    /No space left|Disk quota|Read-only file system|unable to (create|write)(?!.*(Broken pipe|reset))/i,
  ],
  ['dropped', new RegExp(DROPPED.map(({ source }) => source).join('|'), 'i')],
] as const

export type FetchCause = (typeof CAUSES)[number][0] | 'unknown'

/**
 * Matches each word with a slash in git's message, such as a URL or a full ref. Those are ignored, so that a tag like
 * refs/tags/certificates is not taken for a cause.
 */
const NAME_IN_MESSAGE = /(?<=^|[\s'])[^\s'/]*\/[^\s']*/g

export function causeOfFailure(stderr: string): FetchCause {
  const message = stderr.replace(NAME_IN_MESSAGE, 'NAME')
  return CAUSES.find(([, pattern]) => pattern.test(message))?.[0] ?? 'unknown'
}

export function isWorthRetrying(cause: FetchCause): boolean {
  return cause === 'dropped' || cause === 'unreachable'
}

/**
 * A request failed, after any retries that were worth making. The caller may check `reason`, and ask in another way.
 */
export class FetchError extends QgateError {
  /** `gitSays` is git's own message, safe to show. */
  constructor(
    readonly reason: FetchCause,
    address: Address,
    access: FetchAccess,
    gitSays: string,
  ) {
    super(explain(reason, address, access, gitSays))
  }
}

function explain(cause: FetchCause, address: Address, access: FetchAccess, gitSays: string): string {
  const upstream = `upstream ${quote(address.name)}`
  const detail = gitSays && ` git says: ${gitSays}`
  switch (cause) {
    case 'old-git':
      return `Fetching the ${upstream} needs git 2.31 or later. Install a newer git.`
    case 'redirect':
      return `The ${upstream} redirects too often, or to something that is not a repository. Check its URL.`
    case 'stalled':
      return `The fetch of the ${upstream} stalled: the server stopped sending. Try again later.${detail}`
    case 'dumb':
      return `The server of the ${upstream} has only git's dumb protocol, which cannot send a single commit. Use a mirror, or check the source out yourself.`
    case 'private':
      return `The ${upstream} is private, or does not exist: the server asks for credentials. ${adviceOnCredentials(address, access)}`
    case 'absent':
      return address.url.startsWith('file:')
        ? `The ${upstream} is not a git repository. Correct the path.`
        : `The ${upstream} does not exist, or is private. ${adviceOnCredentials(address, access)}`
    case 'certificate':
      return `The identity of the host of the ${upstream} could not be verified. Check which certificates or keys git trusts.${detail}`
    case 'unreachable':
      return `The host of the ${upstream} cannot be reached. Check its name and the network.${detail}`
    case 'dropped':
      return `The connection to the ${upstream} failed each time that it was tried. Try again later.${detail}`
    case 'disk':
      return `The ${upstream} could not be stored. Check that the cache folder is writable and its disk not full.${detail}`
    default:
      return `The ${upstream} could not be fetched.${detail}`
  }
}

function adviceOnCredentials({ url }: Address, access: FetchAccess): string {
  if (!access.isRunner) {
    return 'Check its name. If it is private, give git a credential helper or an ssh key for it, since qgate asks for no password.'
  }
  if (!isOnGitHubServer(url, access)) {
    return `Check its name. "upstream-token" is sent only to ${access.server}, so for a private repository on another host, check it out in an earlier step.`
  }
  return access.token
    ? 'Check its name, and that "upstream-token" is valid and may read it.'
    : 'Check its name. If it is private, set "upstream-token" to a token that may read it.'
}
