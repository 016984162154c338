// The rules of guards and constraints, written a second time without the engine's code, for tests to compare it with.
import fc from 'fast-check'
import { listOf, subsets } from './random.js'

export const NAMES = ['a', 'b', 'c', 'd', 'e']

export function pushes(dialect, guards, selection) {
  const named = (sign) =>
    guards.filter((guard) => guard[0] === sign).map((guard) => selection.includes(guard.slice(1)))
  if (dialect === 'git-mq') return !named('-').includes(true) && !named('+').includes(false)
  if (dialect === 'mercurial') {
    return !named('-').includes(true) && (named('+').length === 0 || named('+').includes(true))
  }
  let pushed = guards.length === 0 || guards[0][0] === '-'
  for (const [sign, ...rest] of guards) {
    const name = rest.join('')
    if (name === '' || (name[0] === '!' ? !selection.includes(name.slice(1)) : selection.includes(name))) {
      pushed = sign === '+'
    }
  }
  return pushed
}

export function isValid(config, selection) {
  const count = (group) => group.filter((name) => selection.includes(name)).length
  return (
    config['exactly-one'].every((group) => count(group) === 1) &&
    config['at-most-one'].every((group) => count(group) <= 1) &&
    !config.forbid.some((entry) => pushes('git-mq', entry.split(' '), selection)) &&
    Object.entries(config.requires).every(
      ([name, needs]) => !selection.includes(name) || count(needs) === needs.length,
    )
  )
}

export function validSelections(config, withParked = false) {
  return subsets(NAMES.filter((name) => withParked || !config.parked.includes(name))).filter((selection) =>
    isValid(config, selection),
  )
}

export function guardLists(dialect) {
  const signs = dialect === 'suse' ? ['+', '-', '+!', '-!'] : ['+', '+', '-']
  return listOf(fc.constantFrom(...signs.flatMap((sign) => NAMES.map((name) => sign + name))), 0, 3)
}

export function seriesOf(dialect, lists) {
  const line = (guards, at) =>
    dialect === 'suse' ? [...guards, `p${at}.patch`] : [`p${at}.patch`, ...guards.map((guard) => `#${guard}`)]
  return lists.map((guards, at) => `${line(guards, at).join(' ')}\n`).join('')
}

const group = fc.subarray(NAMES, { minLength: 1, maxLength: 3 })
const signedGroup = fc
  .tuple(group, listOf(fc.constantFrom('+', '+', '-'), 3, 3))
  .map(([names, signs]) => names.map((name, at) => signs[at] + name).join(' '))

export const configs = fc
  .record({
    guards: fc.constant(NAMES),
    parked: fc.subarray(NAMES, { maxLength: 1 }),
    'exactly-one': listOf(group, 0, 2),
    'at-most-one': listOf(group, 0, 1),
    requires: fc.dictionary(fc.constantFrom(...NAMES), group, { maxKeys: 2 }),
    forbid: listOf(signedGroup, 0, 2),
  })
  .filter((config) => validSelections(config).length > 0)
