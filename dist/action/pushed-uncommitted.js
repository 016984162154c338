"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_apply_patch = require("./apply-patch.js");
const require_find_pushed = require("./find-pushed.js");
// src/stack/patched-source/pushed-uncommitted.ts
function pushedUncommitted(checkout, workspace, queue, folder, source) {
	const patches = queue.patches.filter((patch) => require_index.isFullyRead(patch) && !patch.isEmpty);
	const paths = require_index.touchedPaths(patches);
	const prefix = require_index.relativePath(checkout.repository.top, folder);
	const edited = editedSourceFiles(checkout, workspace, queue, prefix);
	const patchable = new Set(paths.map((path) => require_index.within(prefix, path)));
	if (!edited.every((path) => patchable.has(path))) return void 0;
	const isUntracked = (path) => require_index.lstatOf((0, node_path.resolve)(folder, path)) !== void 0 && !checkout.head.entry(require_index.within(prefix, path));
	const createsUntrackedFile = ({ action, paths }) => action !== "modify" && action !== "delete" && isUntracked(paths.at(-1));
	if (edited.length === 0 && !patches.some(({ changes }) => changes.some(createsUntrackedFile))) return;
	const snapshot = checkout.head;
	if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
	const head = new require_index.CommitSource(snapshot, prefix, patches);
	const [committed, present] = [new require_apply_patch.Tree(head), new require_apply_patch.Tree(source)];
	const differsFromDisk = (tree, path) => tree.file(path)?.content !== present.file(path)?.content;
	const changed = paths.filter((path) => !isInSubmodule(head, path) && differsFromDisk(committed, path));
	if (changed.length === 0) return void 0;
	const unpatched = new require_find_pushed.UnpatchedSource(source, new Map(changed.map((path) => [path, committed.file(path) ?? null])));
	const replayed = new require_apply_patch.Tree(unpatched);
	const applied = reversiblePatches(patches, source).filter((patch) => require_find_pushed.applyAllOrNothing(replayed, patch.changes));
	if (paths.some((path) => differsFromDisk(replayed, path))) return void 0;
	return {
		names: applied.map(({ entry }) => entry.name),
		recordedIn: "its uncommitted changes",
		howToPop: "Take those changes back first, as with \"git restore\"",
		unpatched
	};
}
function editedSourceFiles(checkout, workspace, queue, prefix) {
	const series = require_index.seriesPathFrom(checkout.repository.top, workspace);
	const queueFolder = require_index.parentOf(series);
	const hasOwnFolder = !require_index.isUnder(queueFolder, `${prefix}/`);
	const own = new Set([series, ...["qgate.yml", ...queue.patches.map(({ entry }) => entry.name)].map((name) => require_index.within(queueFolder, name))]);
	return [...checkout.edited].filter((path) => require_index.isUnder(prefix, path) && !own.has(path) && !(hasOwnFolder && require_index.isUnder(queueFolder, path)));
}
function isInSubmodule(head, path) {
	return require_index.ancestorsOf(path).some((folder) => head.entry(folder) === "submodule");
}
function reversiblePatches(patches, source) {
	const tree = new require_apply_patch.Tree(source);
	return patches.toReversed().filter((patch) => require_find_pushed.applyAllOrNothing(tree, require_find_pushed.reversedChangesOf(patch))).reverse();
}
exports.pushedUncommitted = pushedUncommitted;
