// The command that a finding offers for seeing it again.
import { reproductionDetails } from '../../src/gate/verify/commands.js'

test.each([
  ['ssh://git@host.invalid/a/b', 'ssh://git@host.invalid/a/b'],
  ['https://user:secret@host.invalid/a/b', 'https://host.invalid/a/b'],
  ['https://token@host.invalid/a/b', 'https://host.invalid/a/b'],
  ['ssh://git:secret@host.invalid/a/b', 'ssh://git@host.invalid/a/b'],
])('names the upstream %s without its secrets', (upstream, shown) => {
  const details = reproductionDetails({ given: { upstream } }, { selection: ['x'] })
  expect(details.at(-1).text.replaceAll("'", '')).toBe(
    `qgate --upstream ${shown} --verify selection --selected-guards x`,
  )
})
