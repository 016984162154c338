// Prints the errors that GitHub's own parser finds in each workflow or action.yml. The parser imports JSON without the
// attribute that Node asks for, so this file runs as a program of its own, with a hook that adds the attribute.
import { readFileSync } from 'node:fs'
import { register } from 'node:module'

const hook = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context)`
register(`data:text/javascript,${encodeURIComponent(hook)}`)
const { NoOperationTraceWriter, parseWorkflow } = await import('@actions/workflow-parser')
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser')

const errors = process.argv.slice(2).map((name) => {
  const parse = name.endsWith('action.yml') ? parseAction : parseWorkflow
  const { context } = parse({ name, content: readFileSync(name, 'utf8') }, new NoOperationTraceWriter())
  return context.errors.getErrors().map(({ message }) => message)
})
console.log(JSON.stringify(errors))
