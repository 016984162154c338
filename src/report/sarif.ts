// Renders the findings as SARIF, for GitHub's code scanning.
import { worstFirst } from '../gate/findings.js'
import { type Finding, type Report } from '../gate/report.js'
import { RULE_LIST, type Severity } from '../settings/rules.js'
import { parentOf } from '../text/paths.js'
import { counted } from '../text/words.js'
import { VERSION } from '../version.js'

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', notice: 'note' }
const RULE_NAMES = RULE_LIST.map(([name]) => name)
/** Code scanning refuses a run with more. */
const MOST_RESULTS = 25_000

/** SARIF 2.1.0. `inRepository` turns a path of the workspace into one of the repository. */
export function renderSarif(
  reports: readonly Report[],
  inRepository = (path: string): string => path,
): string {
  const rules = RULE_LIST.map(([id, { severity, summary }]) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: {
      text: `${summary} The finding's message says how to fix it, and "${id}" in qgate's docs/rules.md has an example.`,
    },
    defaultConfiguration: { level: LEVELS[severity] },
  }))
  // Code scanning refuses a result without a location.
  const paths = new Map<Finding, string>()
  for (const { findings, plan } of reports) {
    const fallback = plan.queue.includes('*') ? (plan.patches[0]?.path ?? parentOf(plan.queue)) : plan.queue
    for (const finding of findings) paths.set(finding, finding.file ?? (fallback || '.'))
  }
  const findings = [...paths.keys()]
  // Findings with the same identity are numbered, since each needs a fingerprint of its own.
  const repeats = new Map<string, number>()
  const uriFor = (path: string): string => uriOf(inRepository(path))
  const results = worstFirst(findings)
    .slice(0, MOST_RESULTS)
    .map((finding) => {
      const { identity } = finding
      repeats.set(identity, (repeats.get(identity) ?? 0) + 1)
      return {
        ruleId: finding.rule,
        ruleIndex: RULE_NAMES.indexOf(finding.rule),
        level: LEVELS[finding.severity],
        message: plainText(finding.message),
        locations: [locationOf(finding, uriFor(paths.get(finding)!))],
        relatedLocations: finding.related?.map(({ file, line, message }, id) => ({
          id,
          ...locationOf({ line }, uriFor(file)),
          message: plainText(message),
        })),
        // GitHub reads only primaryLocationLineHash, which upload-sarif adds. It warns of any that it did not make.
        partialFingerprints: { 'qgate/v1': `${identity}:${repeats.get(identity)}` },
      }
    })
  const run = {
    tool: { driver: { name: 'qgate', version: VERSION, rules } },
    columnKind: 'utf16CodeUnits',
    results,
    invocations: findings.length > results.length ? [leftOut(findings.length - results.length)] : undefined,
  }
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] })}\n`
}

/** Square brackets would form a link. */
function plainText(message: string): object {
  return { text: message.replace(/[[\]]/g, '\\$&') }
}

function leftOut(count: number): object {
  const text = `${counted(count, 'more finding')} did not fit. The report holds them all.`
  return { executionSuccessful: true, toolExecutionNotifications: [{ level: 'warning', message: { text } }] }
}

/** The round trip through bytes replaces a lone surrogate, which cannot be encoded. */
function uriOf(path: string): string {
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/')
}

function locationOf({ line = 1, column, endColumn }: Partial<Finding>, uri: string): object {
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column, endColumn },
    },
  }
}
