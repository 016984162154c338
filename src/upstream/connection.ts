// Sets up the environment in which git talks to an upstream: which settings, credentials and transports it may use.
import {
  GIVE_UP_WHEN_STALLED,
  readGitConfig,
  settingsAsEnvironment,
  type Environment,
  type Git,
} from '../git/git.js'
import { tokenSettings, type Setting } from '../git/job.js'
import { isOnGitHubServer, type FetchAccess, type Address } from './address.js'
import type { BareRepository } from './cache.js'

/** The remote is defined in the environment alone, so qgate need not write its URL to a file or a command line. */
export const REMOTE = 'origin'

/** The settings that may be needed to reach any server at all. None of them chooses a server or signs in to one. */
const NETWORK_SETTINGS = /^http\.(.*\.)?(proxy\w*|version|ssl(ca\w+|backend|verify|version)|schannel\w+)$/

/** Returns the machine's git settings for proxies and certificates. */
export function readNetworkSettings(git: Git): Setting[] {
  return readGitConfig(git).filter(([key]) => NETWORK_SETTINGS.test(key))
}

/** Sets git up to send one request from this empty repository. */
export function gitForRequest(
  { git, folder }: BareRepository,
  address: Address,
  access: FetchAccess,
  networkSettings: () => readonly Setting[],
): Git {
  const settings = [...fetchSettings(address), ...credentialSettings(address, access)]
  const common: Environment = {
    // failure.ts reads git's messages.
    LC_ALL: 'C',
    LANGUAGE: 'C',
    ...(access.isRunner && { GIT_ASKPASS: '', SSH_ASKPASS_REQUIRE: 'never', GCM_INTERACTIVE: 'never' }),
  }
  if (!access.isRunner || address.namedBy === 'user') {
    return git.withEnvironment({ ...common, ...settingsAsEnvironment(settings) })
  }
  // A pull request may have chosen this URL, so the runner's git config, credential helpers and .netrc must not be
  // used.
  return git.withEnvironment({
    ...common,
    // The 0 drops the settings that the job's own environment has.
    ...settingsAsEnvironment([...networkSettings(), ...settings], 0),
    HOME: folder,
    XDG_CONFIG_HOME: undefined,
    NETRC: undefined,
    GIT_CONFIG_GLOBAL: undefined,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_PARAMETERS: undefined,
    GIT_SSL_CERT: undefined,
    GIT_SSL_KEY: undefined,
    GIT_ALLOW_PROTOCOL: new URL(address.url).protocol.replace(':', ''),
  })
}

function fetchSettings({ url }: Address): Setting[] {
  const settings: Setting[] = [
    [`remote.${REMOTE}.url`, url],
    // Only a promisor remote may send a commit without its files.
    [`remote.${REMOTE}.promisor`, 'true'],
    [`remote.${REMOTE}.partialclonefilter`, 'blob:none'],
    ['protocol.version', '2'],
    // A pack appears in the cache all at once. Loose objects would appear one by one.
    ['fetch.unpackLimit', '1'],
    ['fetch.writeCommitGraph', 'false'],
    // A server may otherwise send git to other hosts: for a pack, or for the whole repository.
    ['fetch.uriProtocols', ''],
    ['http.followRedirects', 'false'],
    ...GIVE_UP_WHEN_STALLED,
  ]
  // The user's setting for one host would outrank a general one.
  if (/^https?:/i.test(url)) settings.push([`http.${url}.followRedirects`, 'false'])
  if (url.startsWith('file:')) {
    settings.push([`remote.${REMOTE}.uploadpack`, 'git -c uploadpack.allowFilter=true upload-pack'])
  }
  return settings
}

function credentialSettings({ url, namedBy }: Address, access: FetchAccess): Setting[] {
  if (isOnGitHubServer(url, access)) return access.token ? tokenSettings(url, access.token) : []
  // A header that the user has set for all hosts is not meant for one that the config or .gitmodules names.
  return namedBy === 'file' ? [['http.extraHeader', '']] : []
}
