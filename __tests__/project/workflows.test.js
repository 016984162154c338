import { cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { data, Evaluator, Lexer, Parser } from '@actions/expressions'
import { parse } from 'yaml'
import { folder, git, PROJECT, read, tool, treeOf } from '../support/folders.js'
import { action } from '../support/run.js'
import { names } from '../support/samples.js'

const inFolder = (path) => readdirSync(join(PROJECT, path)).map((name) => `${path}/${name}`)
const manifest = parse(read(PROJECT, 'action.yml'))

const WORKFLOWS = [
  ...[...inFolder('.github/workflows'), ...inFolder('examples/workflows')].map((path) => read(PROJECT, path)),
  ...['README.md', ...inFolder('docs')]
    .flatMap((path) => [...read(PROJECT, path).matchAll(/^```yaml\n([^]*?)^```/gm)].map(([, text]) => text))
    .filter((text) => /^(jobs:|- uses:)/m.test(text)),
].map((text) =>
  /^jobs:/m.test(text)
    ? text
    : JSON.stringify({ on: 'push', jobs: { job: { 'runs-on': 'any', steps: parse(text) } } }),
)

test("GitHub's own parser accepts action.yml and every workflow, those in the docs too", () => {
  const workflows = Object.fromEntries(WORKFLOWS.map((text, at) => [`${at}.yml`, text]))
  const files = {
    'action.yml': read(PROJECT, 'action.yml'),
    ...workflows,
    'broken.yml': 'on: push\njobs: { a: { stepz: [] } }',
  }
  const parser = join(PROJECT, '__tests__/support/github-parser.js')
  const errors = JSON.parse(tool(folder(files), process.execPath, [parser, ...Object.keys(files)]).stdout)
  expect(errors.pop()).not.toEqual([])
  expect(errors.flat()).toEqual([])
})

test('they use only inputs and outputs that the action has', () => {
  const steps = WORKFLOWS.flatMap((text) => Object.values(parse(text).jobs)).flatMap((job) => job.steps ?? [])
  const inputs = steps
    .filter(({ uses }) => /qgate|^\.\/$/.test(uses ?? ''))
    .flatMap((step) => Object.keys(step.with ?? {}))
  const outputs = [...WORKFLOWS.join().matchAll(/steps\.gate\.outputs\.([\w-]+)/g)].map(([, name]) => name)
  expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(inputs))
  expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(outputs))
  expect(Math.min(inputs.length, outputs.length)).toBeGreaterThan(3)
})

function evaluate(value, contexts) {
  const expression = /^\$\{\{(.*)\}\}$/.exec(value)?.[1]
  if (!expression) return value
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), []).parse()
  const result = new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate()
  return JSON.parse(JSON.stringify(result, data.replacer))
}

test("each row of the example's first job gives the right tree in the second", () => {
  const { plan, build } = parse(read(PROJECT, 'examples/workflows/build.yml')).jobs
  const checkout = () => {
    const root = folder()
    cpSync(join(PROJECT, 'examples/server'), root, { recursive: true })
    return root
  }
  const inputsOf = (job, contexts) =>
    Object.fromEntries(
      Object.entries(job.steps[1].with).map(([name, value]) => [name, evaluate(value, contexts)]),
    )

  const first = action(checkout(), inputsOf(plan, {}))
  expect(first).toMatchObject({ code: 0, rules: [], outputs: { proven: 'true' } })
  const outputs = { matrix: evaluate(plan.outputs.matrix, { steps: { gate: first } }) }
  const { include } = evaluate(build.strategy.matrix, { needs: { plan: { outputs } } })
  expect(include.length).toBeGreaterThan(1)
  for (const matrix of include) {
    const [ours, theirs] = [checkout(), checkout()]
    const second = action(ours, inputsOf(build, { matrix }))
    git(theirs, 'apply', '-C1', ...names(second).map((name) => `patches/${name}`))
    expect(second.code).toBe(0)
    expect(names(second).length).toEqual(matrix.count)
    expect(treeOf(ours)).toEqual(treeOf(theirs))
    expect(read(ours, 'server.conf').includes('tls = on')).toBe(matrix.guards.includes('tls'))
  }
})
