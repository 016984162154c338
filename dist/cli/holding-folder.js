"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
// src/workspace/holding-folder.ts
const HOLDING_FOLDER = ".qgate-undo";
function refuseHoldingFolder(folder) {
	if (!require_paths.lstatOf((0, node_path.join)(folder, ".qgate-undo"))) return;
	throw new require_errors.QgateError(`${require_words.quote(folder)} holds ${HOLDING_FOLDER}, so another run is writing to it or was killed halfway. Put back the files that ${HOLDING_FOLDER}/list names, or check the folder out again; then delete ${HOLDING_FOLDER}.`);
}
Object.defineProperty(exports, "HOLDING_FOLDER", {
	enumerable: true,
	get: function() {
		return HOLDING_FOLDER;
	}
});
Object.defineProperty(exports, "refuseHoldingFolder", {
	enumerable: true,
	get: function() {
		return refuseHoldingFolder;
	}
});
