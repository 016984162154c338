import { join } from 'node:path'
import { issueCommand, writeOutputs } from '../../src/action/runner.js'
import { folder, PROJECT, read, tool } from '../support/folders.js'
import { action, command, preloading } from '../support/run.js'
import { queue } from '../support/samples.js'

test('commands and outputs are written as @actions/core writes them', () => {
  const text = '100%: a,b\r\n::error::c %0A'
  const files = folder({ ours: '', theirs: '' })
  const script = `
    process.env.GITHUB_OUTPUT = ${JSON.stringify(join(files, 'theirs'))}
    const core = await import('@actions/core'), text = ${JSON.stringify(text)}
    core.warning(text, { title: text, file: 'a,b.c', startLine: 3 })
    core.startGroup(text)
    core.setOutput('first', text)
    core.setOutput('empty', '')`
  const theirs = tool(PROJECT, process.execPath, ['--input-type=module', '-e', script]).stdout

  let ours = ''
  const { env, stdout } = process
  const [{ write }, { GITHUB_OUTPUT = '' }] = [stdout, env]
  try {
    stdout.write = (written) => (ours += written)
    env.GITHUB_OUTPUT = join(files, 'ours')
    issueCommand('warning', { title: text, file: 'a,b.c', line: 3, col: undefined }, text)
    issueCommand('group', {}, text)
    writeOutputs(Object.entries({ first: text, empty: '' }))
  } finally {
    stdout.write = write
    env.GITHUB_OUTPUT = GITHUB_OUTPUT
  }
  const outputsIn = (name) => read(files, name).replace(/ghadelimiter_[\w-]+/g, 'END')
  expect(ours).toBe(theirs)
  expect(outputsIn('ours')).toBe(outputsIn('theirs'))
})

test('RUNNER_DEBUG=1 prints the stack trace of an error', () => {
  const root = folder(queue('a.patch\n'))
  expect(action(root, { fuzz: '9' }).log).not.toMatch(/^ +at /m)
  expect(action(root, { fuzz: '9' }, { RUNNER_DEBUG: '1' }).log).toMatch(/^QgateError: fuzz is .*\n +at /m)
})

test('debugging also prints the stack trace of one of many queues that cannot be read', () => {
  const root = folder({ 'a/series': '', 'b/series': '', 'b/qgate.yml': 'fuzz: 9\n' })
  const stack = /^QgateError: fuzz is .*\n +at /m
  expect(action(root, { queues: 'a\nb' }, { RUNNER_DEBUG: '1' }).log).toMatch(stack)
  expect(command(root, 'qgate --queues a --queues b --debug').stderr).toMatch(stack)
  expect(command(root, 'qgate --queues a --queues b').stderr).toBe('')
})

test('a bug in one of many queues ends the run, and is called a bug', () => {
  const root = folder({ 'a/series': '', 'b/series': 'bug.patch\n', 'b/bug.patch': '' })
  const bug = preloading(`
    const { split } = String.prototype
    String.prototype.split = function (...args) {
      if (String(this) === 'bug.patch\\n') throw new TypeError('Broken')
      return split.apply(this, args)
    }`)
  expect(action(root, { queues: 'a\nb' }, bug)).toMatchObject({
    code: 1,
    outputs: { queues: '[]' },
    annotations: [expect.stringContaining('Broken. This is a bug in qgate')],
  })
})

test('results that cannot be written fail the step, and say so', () => {
  const run = action(folder(queue('a.patch\n')), {}, { GITHUB_OUTPUT: folder() })
  expect(run).toMatchObject({
    code: 1,
    annotations: [expect.stringContaining('The results could not be written')],
  })
})

test('summary-file is the summary, cut to fit the body of a pull request', () => {
  const small = action(folder(queue('a.patch\n')))
  expect(read(small.outputs['summary-file'], '')).toBe(small.summary)
  const series = Array.from({ length: 2000 }, (_, at) => `missing-${at}.patch\n`).join('')
  const large = action(folder({ series }))
  expect(large.summary.length).toBeGreaterThan(65_536)
  expect(read(large.outputs['summary-file'], '').length).toBeLessThanOrEqual(65_536)
})
