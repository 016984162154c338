"use strict";
let node_path = require("node:path");
const require_merge_state = require("./merge-state.js");
const require_locate = require("./locate.js");
const require_work_tree = require("./work-tree.js");
// src/cli/merge-warning.ts
function mergeWarning({ workspace, settings }) {
	const workTree = require_work_tree.findWorkTree((0, node_path.resolve)(workspace.root, settings.source));
	const merge = workTree && require_merge_state.readMergeState(workTree);
	if (!merge) return [];
	return [`warning: ${require_merge_state.describeMerge(merge, require_locate.seriesPathFrom(workTree.top, workspace))}`];
}
exports.mergeWarning = mergeWarning;
