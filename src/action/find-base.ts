import { getExecOutput } from '@actions/exec'
import { QgateError } from '../errors.js'
import { quote } from '../text/words.js'
import { gitEnvironment, gitFailure } from '../git/git.js'
import { commitOf, parentsOf, type Repository } from '../git/repository.js'
import type { Event } from './event.js'

const FULL_ID = /^([0-9a-f]{40}|[0-9a-f]{64})$/

/** The commit to compare with: the one named, or the event's. It is fetched if the checkout lacks it. */
export async function findBase(
  repository: Repository,
  named: string | undefined,
  event: Event,
  token: string | undefined,
): Promise<string> {
  const wanted =
    named === undefined
      ? baseOfEvent(repository, event)
      : /^HEAD(\^1?|~1?)$/.test(named)
        ? (parentsOf(repository, 'HEAD')[0] ?? named)
        : named
  const local = commitOf(repository, wanted) ?? commitOf(repository, `origin/${wanted}`)
  if (local) return local

  const id = FULL_ID.test(wanted) ? wanted : await lookUp(repository, wanted, token)
  if (!commitOf(repository, id)) {
    // A depth would cut a whole clone's history short.
    const depth =
      repository.git.text(['rev-parse', '--is-shallow-repository']) === 'true' ? ['--depth=1'] : []
    await remote(
      repository,
      ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--no-auto-gc', ...depth, 'origin', id],
      token,
    )
  }
  const fetched = commitOf(repository, id)
  if (!fetched) throw new QgateError(`${quote(wanted)} is not a commit.`)
  return fetched
}

/** The payload's base can be stale. The first parent of the merge commit under test cannot. */
function baseOfEvent(repository: Repository, { base }: Event): string {
  const head = commitOf(repository, 'HEAD')
  const [first, second] = head ? parentsOf(repository, head) : []
  const isTestMerge =
    base?.pullRequestHead !== undefined &&
    head !== base.pullRequestHead &&
    (second === base.pullRequestHead || head === process.env.GITHUB_SHA)
  const id = isTestMerge && second ? first : base?.sha
  if (!id || !FULL_ID.test(id)) throw new QgateError('The event names no base. Set "base".')
  return id
}

async function lookUp(repository: Repository, name: string, token: string | undefined): Promise<string> {
  const refs = [name, `refs/tags/${name}`, `refs/heads/${name.replace(/^origin\//, '')}`]
  const rows = (await remote(repository, ['ls-remote', 'origin', ...refs], token))
    .split('\n')
    .map((row) => row.trim().split('\t'))
  const id = refs.map((ref) => rows.find((row) => row[1] === ref)?.[0]).find(Boolean)
  if (!id) throw new QgateError(`${quote(name)} is neither in the checkout nor a branch or tag of origin.`)
  return id
}

async function remote(
  { top }: Repository,
  args: readonly string[],
  token: string | undefined,
): Promise<string> {
  const header = `http.${(process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')}/.extraheader`
  const secret = Buffer.from(`x-access-token:${token}`).toString('base64')
  // The empty header drops the one that actions/checkout may have left, since GitHub refuses two.
  const credentials = token
    ? [
        [header, ''],
        [header, `Authorization: Basic ${secret}`],
      ]
    : []
  // Through the environment, the token is in no command line and no file.
  const env = gitEnvironment()
  let count = Number(env.GIT_CONFIG_COUNT ?? 0)
  for (const [key = '', value = ''] of [
    ...credentials,
    ['http.lowSpeedLimit', '1'],
    ['http.lowSpeedTime', '60'],
  ]) {
    env[`GIT_CONFIG_KEY_${count}`] = key
    env[`GIT_CONFIG_VALUE_${count}`] = value
    env.GIT_CONFIG_COUNT = String(++count)
  }
  const { exitCode, stdout, stderr } = await getExecOutput('git', ['-C', top, ...args], {
    env,
    silent: true,
    ignoreReturnCode: true,
  })
  if (exitCode === 0) return stdout
  const { message } = gitFailure(
    args[0]!,
    token ? stderr.replaceAll(token, '***').replaceAll(secret, '***') : stderr,
  )
  throw new QgateError(`${message} Give the job "contents: read", or check out with "fetch-depth: 2".`)
}
