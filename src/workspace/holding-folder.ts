// The folder in which the old and new versions of files wait while a write is under way.
import { join } from 'node:path'
import { QgateError } from '../errors.js'
import { quote } from '../text/words.js'
import { lstatOf } from './paths.js'

export const HOLDING_FOLDER = '.qgate-undo'

/**
 * Throws if `folder` has a holding folder. Recovery removes qgate's own, so one that is still there was left by another
 * user, or by an older release.
 */
export function refuseHoldingFolder(folder: string): void {
  if (!lstatOf(join(folder, HOLDING_FOLDER))) return
  throw new QgateError(
    `${quote(folder)} holds ${HOLDING_FOLDER}, so another run is writing to it or was killed halfway. ` +
      `Put back the files that ${HOLDING_FOLDER}/list names, or check the folder out again; then delete ${HOLDING_FOLDER}.`,
  )
}
