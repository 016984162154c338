import { join } from "node:path";
import { t as QgateError } from "./errors.js";
import { h as quote } from "./paths.js";
import { a as lstatOf } from "./paths2.js";
// src/workspace/holding-folder.ts
const HOLDING_FOLDER = ".qgate-undo";
function refuseHoldingFolder(folder) {
	if (!lstatOf(join(folder, ".qgate-undo"))) return;
	throw new QgateError(`${quote(folder)} holds ${HOLDING_FOLDER}, so another run is writing to it or was killed halfway. Put back the files that ${HOLDING_FOLDER}/list names, or check the folder out again; then delete ${HOLDING_FOLDER}.`);
}
export { refuseHoldingFolder as n, HOLDING_FOLDER as t };
