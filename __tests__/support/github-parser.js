// Prints what GitHub's own parser says of each file. It imports JSON without the attribute that Node asks for,
// so this runs as a program of its own, with a hook that adds it.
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
