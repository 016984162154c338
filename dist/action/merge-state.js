"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
// src/stack/merge/merge-state.ts
function mergeStatePath({ gitDir }) {
	return (0, node_path.join)(gitDir, "qgate", "merge.json");
}
function readMergeState(workTree) {
	return require_index.readJson(mergeStatePath(workTree));
}
function describeMerge({ queue, patch }, ownQueue) {
	const flag = queue === ownQueue ? "" : ` --queue ${require_index.shellWord(queue)}`;
	return `The merge of ${require_index.quote(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`;
}
Object.defineProperty(exports, "describeMerge", {
	enumerable: true,
	get: function() {
		return describeMerge;
	}
});
Object.defineProperty(exports, "readMergeState", {
	enumerable: true,
	get: function() {
		return readMergeState;
	}
});
