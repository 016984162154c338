// Adds the checks that a project opts into. `headers` requires fields in each patch's header, and `applied-by` that GNU
// patch or git would apply the queue as qgate does. Other runs never load their code.
import type { Evaluation } from '../gate/evaluation.js'
import { findingOf, rateFindings, worstFirst, type DraftFinding } from '../gate/findings.js'
import type { Finding } from '../gate/report.js'
import type { CheckedQueue } from './open-queues.js'
import type { SourcesToTry } from './sources/target.js'

/** Adds the findings of these checks to the evaluation. `sources` are those that its patches were tried on, if any. */
export async function withProjectRules(evaluation: Evaluation, sources?: SourcesToTry): Promise<Evaluation> {
  const { queue, settings } = evaluation
  const { headers, appliedBy } = settings
  let drafts: DraftFinding[] = []
  if (headers) {
    const { checkHeader } = await import('../rules/headers/check-headers.js')
    drafts = queue.patches.flatMap((patch) => checkHeader(patch, headers) ?? [])
  }
  if (appliedBy !== 'qgate' && sources && evaluation.tried) {
    const { checkPortable } = await import('../rules/applied-by/check-portable.js')
    const portabilityDrafts = checkPortable(appliedBy, evaluation, sources)
    const isUnproven = portabilityDrafts.some(({ rule }) => rule === 'not-proven')
    const { proof } = evaluation
    if (portabilityDrafts.length > 0) evaluation = { ...evaluation, hasFindingsFromSource: true }
    if (isUnproven && proof) {
      evaluation = { ...evaluation, proof: { ...proof, proven: false, covered: undefined } }
    }
    drafts = [...portabilityDrafts, ...drafts]
  }
  if (drafts.length === 0) return evaluation
  return {
    ...evaluation,
    findings: worstFirst([...evaluation.findings, ...rateFindings(drafts, queue.config.rules)]),
  }
}

/**
 * Makes the inventory, which is a table of what each patch's header says. With `headers-on: new`, it also keeps only
 * the header findings of patches that were added since the base, so it must run after the comparison with the base.
 * Without a base it keeps none, and a notice says so.
 */
export async function listAndFilterHeaders(queues: readonly CheckedQueue[]): Promise<void> {
  const checked = queues.filter(({ settings }) => settings.headers)
  if (checked.length === 0) return
  const { inventoryOf } = await import('../rules/headers/inventory.js')
  for (const each of checked) each.inventory = inventoryOf(each.queue)

  const onlyNew = checked.filter(({ settings }) => settings.headersOn === 'new')
  for (const each of onlyNew) {
    const added = new Set(
      each.comparison?.patches.filter(({ change }) => change === 'added').map(({ name }) => name),
    )
    each.findings = each.findings.filter(({ rule, patch }) => rule !== 'patch-header' || added.has(patch!))
  }
  // One notice is enough for many queues.
  const unchecked = onlyNew.find(
    ({ comparison, queue }) => !comparison && queue.config.rules.get('patch-header') !== 'off',
  )
  unchecked?.findings.push(nothingChecked())
}

function nothingChecked(): Finding {
  return findingOf({
    rule: 'patch-header',
    severity: 'notice',
    problem: 'No header was checked.',
    cause: '"headers-on: new" checks the patches that the base does not have, and this run has no base.',
    advice: 'Set "base", or run on a pull request.',
    identity: 'no base',
  })
}
