import { folder, git, repository, write } from '../support/folders.js'
import { BOT, startGitHub } from '../support/github.js'
import { eventOf, pullRequest } from '../support/pull-request.js'
import { action, actionInBackground, asyncAction, patching, preloading } from '../support/run.js'
import { queue } from '../support/samples.js'

const TOKEN = 'ghs_secret'
const FAILING = { destination: 'none' }
const WITHOUT_WAITS = patching('timers.setTimeout = async (ms) => console.log(`wait ${ms}`)')
const waitsOf = ({ log }) => [...log.matchAll(/^wait (.*)/gm)].map(([, ms]) => Number(ms))

// This event has a pull request to comment on, but no base, so the runs need no git.
const env = eventOf('pull_request_review', { pull_request: { number: 7 } })
const root = folder({ ...queue('a.patch\n'), 'other/series': '' })
const comment = (github, inputs) =>
  asyncAction(
    root,
    { comment: 'always', token: TOKEN, ...inputs },
    { ...env, ...github.env, ...WITHOUT_WAITS },
  )

test('there is one comment for each queue, updated in place', async () => {
  const github = await startGitHub()
  const pull = pullRequest({ ...queue('a.patch\n'), 'other/series': '' }, queue('a.patch #+x\n'), Infinity)
  for (const [run, inputs] of [
    [asyncAction, {}],
    [asyncAction, { queue: 'other' }],
    [actionInBackground, FAILING],
  ]) {
    await run(pull.root, { comment: 'always', token: TOKEN, ...inputs }, { ...pull.env, ...github.env })
  }
  expect(github.comments.map(({ body }) => /✅|❌/.exec(body)[0])).toEqual(['❌', '✅'])
  expect(github.comments[0].body).toContain('guards changed from none to `+x`')
  expect(new Set(github.requests.map(({ authorization }) => authorization))).toEqual(
    new Set([`token ${TOKEN}`]),
  )
})

test.each([BOT, 'release-account'])('it is found across pages, and only if %s wrote it', async (login) => {
  const user = login === BOT ? undefined : login
  const first = await startGitHub({ user })
  await comment(first, FAILING)
  const { body } = first.comments[0]
  const copies = Array.from({ length: 230 }, (_, id) => ({
    id,
    body,
    user: { login: id % 2 ? 'stranger' : 'other[bot]' },
  }))
  const github = await startGitHub({ user, comments: [...copies, ...first.comments] })
  await comment(github)
  expect(github.comments.filter((each) => each.body !== body).map((each) => each.user.login)).toEqual([login])
  expect(github.comments).toHaveLength(231)
})

test('a comment that is stored but answered with 502 is not posted again', async () => {
  const github = await startGitHub({ faults: [{ method: 'POST', status: 502, stored: true, times: 1 }] })
  expect((await comment(github)).annotations).toEqual([])
  expect(github.comments).toHaveLength(1)
})

test('copies of the comment are deleted, so that none keeps an old verdict', async () => {
  const github = await startGitHub()
  await comment(github, FAILING)
  const [first] = github.comments
  github.comments.push({ ...first, id: 1 }, { ...first, id: 2, user: { login: 'stranger' } })
  await comment(github, { comment: 'on-failure' })
  expect(github.comments).toMatchObject([
    { id: first.id, body: expect.stringContaining('✅') },
    { id: 2, body: expect.not.stringContaining('✅') },
  ])
})

test('on-failure says nothing on a pass, but corrects an old failure', async () => {
  const github = await startGitHub()
  await comment(github, { comment: 'on-failure' })
  expect(github.comments).toEqual([])
  await comment(github, { comment: 'on-failure', ...FAILING })
  await comment(github, { comment: 'on-failure' })
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('✅') }])
})

test('a long comment fits, and says what it leaves out', async () => {
  const github = await startGitHub()
  write(root, { 'long/series': Array.from({ length: 2000 }, (_, at) => `欠けている${at}\n`).join('') })
  await comment(github, { queue: 'long' })
  expect(github.comments).toMatchObject([
    { body: expect.stringMatching(/findings left out[^]*the job summary/) },
  ])
})

test.each([
  [{ status: 403, message: 'Resource not accessible by integration' }, 1, 'pull-requests: write'],
  [{ status: 404 }, 1, 'pull-requests: write'],
  [{ status: 422, message: `Validation failed for ${TOKEN}` }, 1, '422'],
  [{ status: 500 }, 3, '500'],
  [{ status: 403, message: 'You have exceeded a secondary rate limit' }, 1, 'rate limit'],
  [
    {
      status: 403,
      message: 'API rate limit exceeded',
      headers: {
        'x-ratelimit-remaining': '0',
        'x-ratelimit-reset': String(Math.ceil(Date.now() / 1000) + 3600),
      },
    },
    1,
    'rate limit',
  ],
])(
  '%j gives a warning after a bounded number of tries, and the verdict stands',
  async (fault, tries, words) => {
    const github = await startGitHub({ faults: [{ method: 'POST', ...fault }] })
    const run = await comment(github)
    expect(run).toMatchObject({ code: 0, annotations: [expect.stringMatching(`^::warning.*${words}`)] })
    expect(github.requests.filter(({ method }) => method === 'POST')).toHaveLength(tries)
    expect(JSON.stringify(run)).not.toContain(TOKEN)
  },
)

test.each([
  [
    { status: 429, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '7' } },
    7000,
  ],
  [
    {
      status: 403,
      message: 'API rate limit exceeded',
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
    },
    1000,
  ],
  [{ status: 502 }, 1000],
])('a passing %j is retried after %i ms', async (fault, wait) => {
  const github = await startGitHub({ faults: [{ method: 'GET', times: 1, ...fault }] })
  const run = await comment(github)
  expect(run.annotations).toEqual([])
  expect(waitsOf(run)).toEqual([wait])
  expect(github.comments).toHaveLength(1)
})

test('a comment that is deleted just before its update is posted again', async () => {
  const github = await startGitHub({ faults: [{ method: 'PATCH', status: 404 }] })
  await comment(github, FAILING)
  expect((await comment(github)).annotations).toEqual([])
  expect(github.comments.at(-1).body).toContain('✅')
})

test('without a comment to post, no HTTP client is loaded', () => {
  const spy = preloading(
    `process.on('exit', () => console.log('tls:', process.moduleLoadList.includes('NativeModule tls')))`,
  )
  expect(action(root, { token: TOKEN }, { ...env, ...spy }).log).toContain('tls: false')
  expect(action(root, { token: TOKEN, comment: 'always' }, { ...eventOf('push', {}), ...spy }).log).toContain(
    'tls: false',
  )
  expect(action(root, { comment: 'always' }, { ...env, ...spy }).log).toContain('tls: true')
})

describe('under pull_request_target', () => {
  const broken = pullRequest(queue('a.patch\n'), { 'patches/series': 'a.patch\ngone.patch\n' }, Infinity)
  const { head } = broken
  const event = eventOf('pull_request_target', {
    pull_request: { number: 7, base: { sha: broken.base }, head: { sha: head } },
  })
  const gate = async (...checkouts) => {
    const github = await startGitHub()
    for (const args of checkouts) git(broken.root, 'checkout', '-q', ...args)
    const inputs = { comment: 'always', token: TOKEN, base: broken.base }
    return { github, run: await asyncAction(broken.root, inputs, { ...event, ...github.env }) }
  }

  test('the default checkout gets a warning, and no comment or comparison', async () => {
    const { github, run } = await gate(['--force', broken.base])
    expect(run.annotations).toEqual([expect.stringMatching(/^::warning.*pull request was not checked/)])
    expect(run.summary).toMatch(/^> \[!WARNING\]\n> The pull request was not checked/)
    expect(run.report.comparison).toBeUndefined()
    expect(github.requests).toEqual([])
  })

  test('a checkout that has commits on top of the pull request gets its verdict', async () => {
    git(broken.root, 'checkout', '-q', '--force', '--detach', 'merge')
    git(broken.root, 'commit', '-q', '--allow-empty', '-m', 'On top')
    expect((await gate()).github.comments).toMatchObject([{ body: expect.stringContaining('❌') }])
  })

  test.each([
    ['its head', [['--force', head]]],
    ['its merge commit', [['--force', 'merge']]],
    [
      'the base with its queue copied in',
      [
        ['--force', broken.base],
        [head, '--', 'patches'],
      ],
    ],
  ])('a checkout of %s gets the verdict on the pull request', async (_, checkouts) => {
    const { github, run } = await gate(...checkouts)
    expect(run.log).not.toContain('was not checked')
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('❌') }])
  })
})

test('a comment that may not be updated gives a warning, and no second one is posted', async () => {
  const github = await startGitHub({ faults: [{ method: 'PATCH', status: 422, message: 'Locked' }] })
  await comment(github, FAILING)
  const run = await comment(github)
  expect(run).toMatchObject({ code: 0, annotations: [expect.stringMatching(/^::warning.*comment/)] })
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('❌') }])
})

test('under pull_request_target, a checkout that git cannot read gets a warning with the reason', () => {
  const event = eventOf('pull_request_target', { pull_request: { number: 7, head: { sha: 'a'.repeat(40) } } })
  const damaged = write(repository(queue('a.patch\n')), { '.git/config': '[broken' })
  expect(action(damaged, {}, event).annotations).toEqual([
    expect.stringMatching(/^::warning.*git could not tell what this checkout is.*bad config/),
  ])
})
