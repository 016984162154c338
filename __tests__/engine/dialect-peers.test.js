import fc from 'fast-check'
import { evaluateSeries } from '../../src/engine.js'
import { describeWith, folder, tool, write } from '../support/folders.js'
import { startHg } from '../support/hg.js'
import { guardLists, NAMES, seriesOf } from '../support/oracle.js'
import { forAll, listOf } from '../support/random.js'

const printedNames = ({ stdout }) => stdout.split('\n').filter(Boolean)

describeWith('hg')('the mercurial dialect', () => {
  test('pushes what hg would', async () => {
    const hg = await startHg()
    const root = folder()
    await hg(root, ['init'])
    return forAll(
      6,
      [listOf(guardLists('mercurial'), 40, 40), fc.subarray(NAMES)],
      async (lists, selection) => {
        const series = `${seriesOf('mercurial', lists)}two words#+a#-b\nprose # not #-c here\n#off #+a\n`
        write(root, { '.hg/patches/series': series, '.hg/patches/guards': selection.join('\n') })
        expect(evaluateSeries(series, selection, 'mercurial').pushed).toEqual(
          printedNames(await hg(root, ['qunapplied'])),
        )
      },
    )
  })
})

describeWith('guards')('the suse dialect', () => {
  test('pushes what the guards program would', () => {
    const guard = fc.constantFrom(
      '-',
      '+',
      ...['+', '-', '+!', '-!'].flatMap((sign) => NAMES.map((name) => sign + name)),
    )
    const word = fc.oneof(
      guard,
      fc.nat(999).map((number) => `dir/p${number}`),
      fc.constant('p#1'),
    )
    const end = fc.constantFrom(
      '\n',
      '\n',
      ' \\\n',
      '\\\n',
      ' # +a note\n',
      ' \\ # note\n',
      '\n\n',
      '\n\t# note \\\n',
    )
    const line = fc.tuple(listOf(word, 0, 4), end).map(([words, ending]) => `\t${words.join(' ')}${ending}`)
    return forAll(30, [listOf(line, 5, 30), fc.subarray(NAMES)], (lines, selection) => {
      const series = `${lines.join('')}last\n`
      expect(evaluateSeries(series, selection, 'suse').pushed).toEqual(
        printedNames(tool(folder(), 'guards', selection, series)),
      )
    })
  })
})
