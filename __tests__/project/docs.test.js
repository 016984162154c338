import { existsSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Ajv from 'ajv'
import { parse } from 'yaml'
import { LIMITS } from '../../src/limits.js'
import { OPTION_LIST } from '../../src/settings/options.js'
import { CONFIG_KEYS, parseConfig } from '../../src/settings/parse-config.js'
import { RULE_LIST } from '../../src/settings/rules.js'
import { folder, PROJECT, read } from '../support/folders.js'
import { action, command } from '../support/run.js'
import { queue } from '../support/samples.js'

const page = (path) => read(PROJECT, path)
const PAGES = ['README.md', ...readdirSync(join(PROJECT, 'docs')).map((name) => `docs/${name}`)]
const manifest = parse(page('action.yml'))
const rowsUnder = (path, heading) =>
  [
    ...page(path)
      .split(`## ${heading}\n`)[1]
      .split('\n## ')[0]
      .matchAll(/^\| `?([^|`]+?)`? +\| (.*?) +\|$/gm),
  ]
    .slice(2)
    .map(([, first, second]) => [first, second.replaceAll('`', '')])

test('action.yml has the inputs that the code reads and the outputs that it sets', () => {
  const described = OPTION_LIST.map(([name, { help, takes }]) => [
    name,
    Array.isArray(takes) ? `${help} One of: ${takes.join(', ')}.` : help,
  ])
  expect(Object.entries(manifest.inputs).map(([name, { description }]) => [name, description])).toEqual(
    described,
  )
  expect(Object.keys(manifest.inputs).filter((name) => 'default' in manifest.inputs[name])).toEqual(['token'])
  for (const files of [queue('a.patch\n'), {}]) {
    expect(Object.keys(action(folder(files)).outputs)).toEqual(Object.keys(manifest.outputs))
  }
})

test.each(['Inputs', 'Outputs'])('the table of %s is that of action.yml', (heading) => {
  const described = Object.entries(manifest[heading.toLowerCase()]).map(([name, { description }]) => [
    name,
    description,
  ])
  expect(rowsUnder('docs/action.md', heading)).toEqual(described)
})

test('the table of limits is that of the code', () => {
  expect(rowsUnder('docs/limits.md', 'Limits')).toEqual(
    Object.values(LIMITS).map(({ most, unit }) => [
      most.toLocaleString('en-US'),
      expect.stringContaining(unit),
    ]),
  )
})

describe('docs/rules.md', () => {
  const [intro, ...sections] = page('docs/rules.md').split(/^## /m)
  const filesIn = (text) =>
    Object.fromEntries(
      [...text.matchAll(/^`(\S+)`\n\n```text\n([^]*?)^```/gm)].map(([, name, content]) => [name, content]),
    )

  test.each(RULE_LIST)('shows the real output of %s', (name, { severity, fatal }) => {
    const section = sections.find((text) => text.startsWith(`${name}\n`))
    const [, line, output] = /^```console\n\$ (.*)\n([^]*?)^```/m.exec(section)
    const { stdout, stderr } = command(folder({ ...filesIn(intro), ...filesIn(section) }), line)
    expect(section.toLowerCase()).toContain(`\n${severity}${fatal ? ', and always fails' : ''}. `)
    expect(output).toContain(name === 'bad-input' ? 'error:' : `[${name}]`)
    expect(stdout + stderr).toContain(output)
  })
})

test("the README's output is real, and its command passes", () => {
  const [, line, output] = /^\$ node bin\/qgate.js (.*)\n([^]*?)^```/m.exec(page('README.md'))
  expect(command(PROJECT, `qgate ${line}`).stdout).toBe(output)
  const [, main] = /^node bin\/qgate.js (.*?) +# run$/m.exec(page('README.md'))
  expect(command(PROJECT, `qgate ${main}`)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Proven for all 12'),
  })
})

test('the schema and the config page have the keys and values that the code takes', () => {
  const schema = JSON.parse(page('qgate.schema.json'))
  const validate = new Ajv({ strict: false }).compile(schema)
  expect(Object.keys(schema.properties)).toEqual(CONFIG_KEYS)
  expect(schema.properties.rules.propertyNames.enum).toEqual(
    RULE_LIST.filter(([, { fatal }]) => !fatal).map(([name]) => name),
  )
  for (const [name, { takes, inConfig }] of OPTION_LIST) {
    if (inConfig && Array.isArray(takes)) {
      expect(schema.properties[name].enum.filter((value) => typeof value === 'string')).toEqual(takes)
    }
  }
  for (const key of CONFIG_KEYS) expect(page('docs/config.md')).toContain(`\`${key}\``)
  for (const text of [
    /```yaml\n([^]*?)```/.exec(page('docs/config.md'))[1],
    page('examples/server/patches/qgate.yml'),
  ]) {
    expect(validate(parse(text))).toBe(true)
    expect(parseConfig(text, 'qgate.yml').parked.has('hold')).toBe(true)
  }
  expect(
    [{ gards: [] }, { guards: ['+a'] }, { 'exactly-one': ['a'] }].map((config) => validate(config)),
  ).toEqual([false, false, false])
})

test.each([
  'qgate',
  'qguard',
  'qselect',
  'qpush',
  'qpop',
  'qseries',
  'qnew',
  'qrefresh',
  'qimport',
  'qdelete',
])('the manual page of %s has every option', (name) => {
  const inHelp = [...command(PROJECT, `${name} -h`).stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(
    ([, flag]) => flag,
  )
  const manual = page(`man/${name === 'qgate' ? name : `git-${name}`}.1`).replaceAll('\\-', '-')
  const inManual = [...manual.matchAll(/^\.TP\n\\fB(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag)
  expect([...inManual, '--help', '--version'].sort()).toEqual(inHelp.sort())
})

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link between the pages leads somewhere, and the README lists them all', () => {
  for (const path of PAGES) {
    for (const [, target, anchor] of page(path).matchAll(/\]\(([\w./-]+)(?:#([\w-]+))?\)/g)) {
      const linked = join(dirname(path), target)
      expect([linked, existsSync(join(PROJECT, linked))]).toEqual([linked, true])
      if (anchor) expect(anchorsOf(page(linked))).toContain(anchor)
    }
  }
  for (const path of PAGES.slice(1)) expect(page('README.md')).toContain(`](${path})`)
})
