"use strict";
let node_path = require("node:path");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_loose_files = require("./loose-files.js");
// src/stack/merge/merge-state.ts
function mergeStatePath({ gitDir }) {
	return (0, node_path.join)(gitDir, "qgate", "merge.json");
}
function readMergeState(workTree) {
	return require_loose_files.readJson(mergeStatePath(workTree));
}
function mergeStateWrite(workTree, state) {
	const path = mergeStatePath(workTree);
	return {
		path,
		was: require_file_bytes.bytesOf(path),
		bytes: state && Buffer.from(JSON.stringify(state))
	};
}
function describeMerge({ queue, patch }, ownQueue) {
	const flag = queue === ownQueue ? "" : ` --queue ${require_words.shellWord(queue)}`;
	return `The merge of ${require_words.quote(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`;
}
Object.defineProperty(exports, "describeMerge", {
	enumerable: true,
	get: function() {
		return describeMerge;
	}
});
Object.defineProperty(exports, "mergeStateWrite", {
	enumerable: true,
	get: function() {
		return mergeStateWrite;
	}
});
Object.defineProperty(exports, "readMergeState", {
	enumerable: true,
	get: function() {
		return readMergeState;
	}
});
