// GitHub's own parser imports JSON in a way that only a bundler takes, so a test bundles this file and runs it.
import { readFileSync } from 'node:fs'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { parseAction } from '@actions/workflow-parser/actions/action-parser'

const errors = process.argv.slice(2).map((name) => {
  const parse = name.endsWith('action.yml') ? parseAction : parseWorkflow
  const { context } = parse({ name, content: readFileSync(name, 'utf8') }, new NoOperationTraceWriter())
  return context.errors.getErrors().map(({ message }) => message)
})
console.log(JSON.stringify(errors))
