import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { folder, PROJECT, read } from '../support/folders.js'
import { action, command } from '../support/run.js'
import { edit, edited, queue } from '../support/samples.js'

const SERIES = 'a.patch #+x #-x\nb.patch #+x #+y\ngone\n'
const PATCHES = { 'an orphan #1.patch': '' }
const sarifOf = (root) =>
  JSON.parse(read(action(root, { 'selected-guards': 'typo' }).outputs['sarif-file'], ''))

const schema = JSON.parse(
  read(PROJECT, 'node_modules/@microsoft/sarif-multitool-ts/assets/sarif-2.1.0.schema.json'),
)
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema)

test('SARIF is valid by the 2.1.0 schema, and the same from the command', () => {
  const root = folder(queue(SERIES, PATCHES))
  const sarif = sarifOf(root)
  expect(validate(sarif)).toBe(true)
  expect(validate.errors).toBe(null)
  expect(validate({ ...sarif, version: '2' })).toBe(false)

  const [{ tool, results }] = sarif.runs
  expect(results.map(({ level }) => level)).toEqual(['error', 'error', 'warning', 'warning', 'note'])
  for (const { ruleId, ruleIndex } of results) {
    expect(tool.driver.rules[ruleIndex]).toMatchObject({ id: ruleId, help: { text: expect.any(String) } })
  }
  expect(JSON.parse(command(root, 'qgate --format sarif --selected-guards typo').stdout)).toEqual(sarif)
})

test('fingerprints differ between findings, and stay when lines move', () => {
  const prints = (series) =>
    sarifOf(folder(queue(series, PATCHES))).runs[0].results.map(
      ({ partialFingerprints }) => partialFingerprints['qgate/v1'],
    )
  const before = prints(`${SERIES}b.patch\nb.patch\n`)
  expect(new Set(before).size).toBe(7)
  expect(prints(`# new\n\n${SERIES}b.patch\nb.patch\n`)).toEqual(before)
})

test('past the 25,000 results that code scanning takes, the worst are kept and the rest counted', () => {
  const series = `b.patch #+x #+y\n${'a.patch\n'.repeat(25_002)}`
  const sarif = JSON.parse(command(folder(queue(series)), 'qgate --format sarif').stdout)
  const [{ results, invocations }] = sarif.runs
  expect(results.length).toBe(25_000)
  expect(results.every(({ level }) => level === 'error')).toBe(true)
  expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('2 more findings')
  expect(validate({ ...sarif, runs: [{ ...sarif.runs[0], results: [] }] })).toBe(true)
})

test('fingerprints are those that the released build gave, whatever the wording is today', () => {
  const series = 'fuzzy.patch\nbad.patch\nmerged.patch\nnever.patch #+x #-x\ngone\nbad.patch\n'
  const patches = {
    'fuzzy.patch': edit(5),
    'bad.patch': edit(15, 'x', { from: 'y' }),
    'merged.patch': edit(25),
    'orphan.patch': edit(35),
  }
  const root = folder(queue(series, patches, { 'f.txt': edited(2, 25) }))
  const [{ results }] = JSON.parse(command(root, 'qgate --verify all --format sarif').stdout).runs
  expect(
    Object.fromEntries(results.map((each) => [each.ruleId, each.partialFingerprints['qgate/v1']])),
  ).toEqual({
    'never-pushable': '3369a55264b7ab6cba2b71de3df59e30:1',
    'missing-patch': 'e7f628fe3e42a1c88e97eee50ef0fa44:1',
    'duplicate-patch': '8efff5229dd06b6e8e0430e0c0fd9b08:1',
    'does-not-apply': 'b38016aa3239140718f8068679067175:1',
    'already-applied': '4684ab21c9af674f618b8150ed27be11:1',
    'fuzzy-hunk': 'ae818e16f450cdb2a11329a73a4a559c:1',
    'orphan-patch': '23f96652f909273d1eb40519d74826ae:1',
  })
})
