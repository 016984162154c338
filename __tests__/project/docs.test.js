import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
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

  test('has a section for each rule, in the order of the code', () => {
    expect(sections.map((text) => text.split('\n', 1)[0])).toEqual(RULE_LIST.map(([name]) => name))
  })

  // That rule needs a repository with history, which an example of a few files cannot show.
  const withExamples = RULE_LIST.filter(([name]) => name !== 'previous-unavailable')

  test.each(withExamples)('shows the real output of %s', (name, { severity, fatal }) => {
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
  const pins = { sources: { v1: { ref: 'v1' }, v2: 'next' }, vendored: { folder: 'lib', ignore: ['docs/*'] } }
  expect(validate(pins)).toBe(true)
  const wrong = [
    { gards: [] },
    { guards: ['+a'] },
    { 'exactly-one': ['a'] },
    { upstream: { repository: '../zlib' } },
    { vendored: {} },
  ]
  expect(wrong.filter((config) => validate(config))).toEqual([])
})

const COMMANDS = readdirSync(join(PROJECT, 'bin')).map((file) => file.replace(/^git-|\.js$/g, ''))

test.each(COMMANDS)('the manual page of %s has every option', (name) => {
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

test('every link between the pages leads somewhere', () => {
  const broken = PAGES.flatMap((path) =>
    [...page(path).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, target, anchor]) => {
        const linked = target ? join(dirname(path), target) : path
        return !existsSync(join(PROJECT, linked)) || (anchor && !anchorsOf(page(linked)).includes(anchor))
      })
      .map(([link]) => `${path}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the README lists every page', () => {
  const pages = PAGES.slice(1).filter((path) => path.endsWith('.md'))
  expect(pages.filter((path) => !page('README.md').includes(`](${path})`))).toEqual([])
})

test('every picture is shown on a page', () => {
  const text = PAGES.filter((path) => path.endsWith('.md'))
    .map(page)
    .join('')
  const pictures = PAGES.filter((path) => !path.endsWith('.md')).map((path) => basename(path))
  expect(pictures.filter((name) => !text.includes(`${name})`))).toEqual([])
})
