import { join } from "node:path";
import { g as shellWord, h as quote } from "./paths.js";
import { t as readJson } from "./loose-files.js";
// src/stack/merge/merge-state.ts
function mergeStatePath({ gitDir }) {
	return join(gitDir, "qgate", "merge.json");
}
function readMergeState(workTree) {
	return readJson(mergeStatePath(workTree));
}
function describeMerge({ queue, patch }, ownQueue) {
	const flag = queue === ownQueue ? "" : ` --queue ${shellWord(queue)}`;
	return `The merge of ${quote(patch)} is unfinished. Finish it with "git qrefresh${flag}", or take it back with "git qpush --abort${flag}".`;
}
export { readMergeState as n, describeMerge as t };
