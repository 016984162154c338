import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { noImportCircle } from './scripts/no-import-circle.js'

/** The folders of src/ that each folder may import. */
const QUEUE = ['text', 'guards', 'series', 'patch', 'settings', 'queue']
const MAY_USE = {
  text: [],
  guards: ['text'],
  series: ['text', 'guards'],
  patch: ['text'],
  settings: ['text', 'guards'],
  queue: QUEUE,
  proof: QUEUE,
  gate: [...QUEUE, 'proof'],
  rules: [...QUEUE, 'proof', 'gate'],
  fix: [...QUEUE, 'proof', 'gate', 'rules'],
  review: [...QUEUE, 'proof', 'gate'],
  report: ['text', 'series', 'settings', 'gate'],
  workspace: QUEUE,
  git: [...QUEUE, 'workspace'],
  upstream: [...QUEUE, 'workspace', 'git'],
  vendor: [...QUEUE, 'gate', 'workspace', 'git'],
  transaction: [...QUEUE, 'workspace', 'git'],
  stack: [...QUEUE, 'proof', 'workspace', 'git', 'transaction'],
  run: [
    ...QUEUE,
    'proof',
    'gate',
    'rules',
    'fix',
    'review',
    'workspace',
    'git',
    'upstream',
    'vendor',
    'transaction',
    'stack',
  ],
  action: ['text', 'settings', 'proof', 'gate', 'report', 'workspace', 'git', 'transaction', 'run'],
  cli: [...QUEUE, 'proof', 'gate', 'rules', 'report', 'workspace', 'git', 'transaction', 'stack', 'run'],
}
const TOUCH_FILES = ['workspace', 'git', 'upstream', 'transaction', 'stack']

const direction = Object.entries(MAY_USE).map(([folder, allowed]) => {
  // From inside proof/, "../upstream/" is proof/upstream/, and so a subfolder's name is never barred.
  const own = [folder, ...readdirSync(join(import.meta.dirname, 'src', folder))]
  const barred = Object.keys(MAY_USE).filter((other) => !own.includes(other) && !allowed.includes(other))
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'See docs/architecture.md.' }]
  if (!TOUCH_FILES.includes(folder)) {
    patterns.push({
      regex: '^node:(fs|child_process)',
      message: `Only these folders touch files or run git: ${TOUCH_FILES.join(', ')}.`,
    })
  }
  if (folder !== 'action') {
    patterns.push({ regex: '@actions/|@octokit/', message: 'Only action/ knows GitHub.' })
  }
  const paths = [
    {
      name: 'node:fs',
      importNames: ['rm', 'rmSync'],
      message: 'Some Node releases get it wrong. See workspace/remove.ts.',
    },
  ]
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { paths, patterns }] } }
})

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Patches are bytes, so patterns name control characters on purpose.
    rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'no-control-regex': 'off' },
  },
  {
    files: ['__tests__/**'],
    languageOptions: { globals: globals.jest },
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.name="expect"] > ArrayExpression[elements.length>1]',
          message: 'Assert each value by itself, or give the values names in an object.',
        },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { qgate: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'qgate/no-import-circle': 'error' },
  },
  direction,
)
