import { resolve } from "node:path";
import { t as CommitSource } from "./snapshot.js";
import { c as Tree } from "./apply-patch.js";
import { a as touchedPaths, n as isFullyRead } from "./queue.js";
import { i as parentOf, l as within, r as isUnder, t as ancestorsOf } from "./paths.js";
import { r as seriesPathFrom } from "./locate.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { i as reversedChangesOf, n as applyAllOrNothing, t as UnpatchedSource } from "./find-pushed.js";
// src/stack/patched-source/pushed-uncommitted.ts
function pushedUncommitted(checkout, workspace, queue, folder, source) {
	const patches = queue.patches.filter((patch) => isFullyRead(patch) && !patch.isEmpty);
	const paths = touchedPaths(patches);
	const prefix = relativePath(checkout.repository.top, folder);
	const edited = editedSourceFiles(checkout, workspace, queue, prefix);
	const patchable = new Set(paths.map((path) => within(prefix, path)));
	if (!edited.every((path) => patchable.has(path))) return void 0;
	const isUntracked = (path) => lstatOf(resolve(folder, path)) !== void 0 && !checkout.head.entry(within(prefix, path));
	const createsUntrackedFile = ({ action, paths }) => action !== "modify" && action !== "delete" && isUntracked(paths.at(-1));
	if (edited.length === 0 && !patches.some(({ changes }) => changes.some(createsUntrackedFile))) return;
	const snapshot = checkout.head;
	if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
	const head = new CommitSource(snapshot, prefix, patches);
	const [committed, present] = [new Tree(head), new Tree(source)];
	const differsFromDisk = (tree, path) => tree.file(path)?.content !== present.file(path)?.content;
	const changed = paths.filter((path) => !isInSubmodule(head, path) && differsFromDisk(committed, path));
	if (changed.length === 0) return void 0;
	const unpatched = new UnpatchedSource(source, new Map(changed.map((path) => [path, committed.file(path) ?? null])));
	const replayed = new Tree(unpatched);
	const applied = reversiblePatches(patches, source).filter((patch) => applyAllOrNothing(replayed, patch.changes));
	if (paths.some((path) => differsFromDisk(replayed, path))) return void 0;
	return {
		names: applied.map(({ entry }) => entry.name),
		recordedIn: "its uncommitted changes",
		howToPop: "Take those changes back first, as with \"git restore\"",
		unpatched
	};
}
function editedSourceFiles(checkout, workspace, queue, prefix) {
	const series = seriesPathFrom(checkout.repository.top, workspace);
	const queueFolder = parentOf(series);
	const hasOwnFolder = !isUnder(queueFolder, `${prefix}/`);
	const own = new Set([series, ...["qgate.yml", ...queue.patches.map(({ entry }) => entry.name)].map((name) => within(queueFolder, name))]);
	return [...checkout.edited].filter((path) => isUnder(prefix, path) && !own.has(path) && !(hasOwnFolder && isUnder(queueFolder, path)));
}
function isInSubmodule(head, path) {
	return ancestorsOf(path).some((folder) => head.entry(folder) === "submodule");
}
function reversiblePatches(patches, source) {
	const tree = new Tree(source);
	return patches.toReversed().filter((patch) => applyAllOrNothing(tree, reversedChangesOf(patch))).reverse();
}
export { pushedUncommitted };
