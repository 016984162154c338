import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of src/ that each folder may import. */
const MAY_USE = {
  text: [],
  guards: ['text'],
  series: ['text', 'guards'],
  patch: ['text'],
  settings: ['text', 'guards'],
  gate: ['text', 'guards', 'series', 'patch', 'settings'],
  report: ['text', 'series', 'settings', 'gate'],
  workspace: ['text', 'guards', 'series', 'patch', 'settings', 'gate'],
  run: ['text', 'guards', 'series', 'patch', 'settings', 'gate', 'workspace'],
  action: ['text', 'settings', 'gate', 'report', 'workspace', 'run'],
  cli: ['text', 'guards', 'series', 'settings', 'gate', 'report', 'workspace', 'run'],
}

const direction = Object.entries(MAY_USE).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_USE).filter((other) => other !== folder && !allowed.includes(other))
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'See docs/architecture.md.' }]
  if (folder !== 'workspace') {
    patterns.push({
      regex: '^node:(fs|child_process)',
      message: 'Only workspace/ touches files or runs git.',
    })
  }
  if (folder !== 'action') {
    patterns.push({ regex: '@actions/|@octokit/', message: 'Only action/ knows GitHub.' })
  }
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
})

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Patches are bytes, so patterns name control characters on purpose.
    rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'no-control-regex': 'off' },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  direction,
)
