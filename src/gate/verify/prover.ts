import type { SelectionSpace } from '../../guards/space.js'
import type { Source } from '../../patch/tree.js'
import type { FileGroup } from '../../queue/file-groups.js'
import type { Queue } from '../../queue/queue.js'
import type { Settings } from '../../settings/settings.js'

export interface Prover {
  queue: Queue
  groups: readonly FileGroup[]
  space: SelectionSpace
  source: Source
  settings: Settings
}
