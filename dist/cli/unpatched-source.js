"use strict";
const require_apply_patch = require("./apply-patch.js");
const require_read_patches = require("./read-patches.js");
const require_queue = require("./queue.js");
const require_paths = require("./paths2.js");
// src/stack/patched-source/unpatched-source.ts
const FUZZ = 2;
var UnpatchedSource = class {
	source;
	earlier;
	submoduleAdvice;
	tree;
	constructor(source, earlier) {
		this.source = source;
		this.earlier = earlier;
		this.submoduleAdvice = source.submoduleAdvice;
		this.tree = new require_apply_patch.Tree(source);
		for (const [path, file] of earlier) this.tree.set(path, file);
	}
	entry(path) {
		if (this.source.entry(path) === "submodule") return "submodule";
		return this.tree.file(path) ?? (path === "" || this.tree.isFolder(path) ? "folder" : void 0);
	}
	list(folder) {
		const names = new Set(this.source.entry(folder) === "folder" ? this.source.list(folder) : []);
		for (const path of this.earlier.keys()) if (require_paths.isUnder(folder, path)) names.add(require_paths.pathFrom(folder, path).split("/", 1)[0]);
		return [...names].filter((name) => this.entry(require_paths.within(folder, name)) !== void 0);
	}
};
function areApplied(queue, names, source, unpatched) {
	const byName = new Map(queue.patches.filter(require_queue.isFullyRead).map((patch) => [patch.entry.name, patch]));
	const patches = names.flatMap((name) => byName.get(name) ?? []);
	if (patches.length < names.length) return false;
	const present = new require_apply_patch.Tree(source);
	const replayed = new require_apply_patch.Tree(unpatched);
	const isReplayed = (path) => replayed.file(path)?.content === present.file(path)?.content;
	if (patches.every(({ changes }) => applyAllOrNothing(replayed, changes)) && [...unpatched.earlier.keys()].every(isReplayed)) return true;
	return patches.toReversed().every((patch) => applyAllOrNothing(present, reversedChangesOf(patch)));
}
function applyAllOrNothing(tree, changes) {
	const { mark } = tree;
	const applies = !require_apply_patch.applyPatch(tree, changes, FUZZ).some(require_apply_patch.isReject);
	if (!applies) tree.rollBack(mark);
	return applies;
}
function reversedChangesOf({ text, entry }) {
	return require_read_patches.resolveChanges(require_read_patches.parsePatch(text), entry.strip, !entry.reverse).changes;
}
Object.defineProperty(exports, "UnpatchedSource", {
	enumerable: true,
	get: function() {
		return UnpatchedSource;
	}
});
Object.defineProperty(exports, "applyAllOrNothing", {
	enumerable: true,
	get: function() {
		return applyAllOrNothing;
	}
});
Object.defineProperty(exports, "areApplied", {
	enumerable: true,
	get: function() {
		return areApplied;
	}
});
Object.defineProperty(exports, "reversedChangesOf", {
	enumerable: true,
	get: function() {
		return reversedChangesOf;
	}
});
