"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_errors = require("./errors.js");
const require_differences = require("./differences.js");
const require_snapshot = require("./snapshot.js");
const require_words = require("./words.js");
const require_index_and_work_tree = require("./index-and-work-tree.js");
// src/transaction/repository-change.ts
var repository_change_exports = require_rolldown_runtime.__exportAll({
	pathsOfCheckout: () => pathsOfCheckout,
	pathsToStage: () => pathsToStage,
	refuseToOverwrite: () => refuseToOverwrite
});
var WouldOverwrite = class extends require_errors.QgateError {
	top;
	paths;
	constructor(top, paths) {
		super(`Uncommitted changes would be overwritten: ${require_words.listed(paths.map(require_words.quote))}. Commit, stash or move them first.`);
		this.top = top;
		this.paths = paths;
	}
};
function cleanChange(path, before, after) {
	return {
		path,
		index: {
			before: require_index_and_work_tree.indexRowsOf(before),
			after: require_index_and_work_tree.indexRowsOf(after)
		},
		file: {
			before,
			after
		}
	};
}
function objectsBefore({ index, file }) {
	return [...index.before.map(require_index_and_work_tree.entryOfRow), ...file?.before ? [file.before] : []].filter(({ mode }) => mode !== require_snapshot.GITLINK).map(({ id }) => id);
}
function pathsOfCheckout(repository, from, to, changes = require_differences.differencesBetween(repository, from, to)) {
	return changes.map((each) => cleanChange(each.path, each.from, each.to));
}
function pathsToStage({ git }, { unmerged, intentToAdd }, commit, chosen) {
	return require_differences.differencesOfIndex(git, commit).filter((difference) => chosen(difference.path) && !require_differences.isSubmodule(difference)).map(({ path, from: committed, to: indexed }) => ({
		path,
		index: {
			before: unmerged.get(path) ?? require_index_and_work_tree.indexRowsOf(indexed),
			after: require_index_and_work_tree.indexRowsOf(committed),
			intentToAdd: intentToAdd.has(path) ? "before" : void 0
		}
	}));
}
function readHead({ git }) {
	const [commit = "", ref = "HEAD"] = git.attempt([
		"rev-parse",
		"HEAD",
		"--symbolic-full-name",
		"HEAD"
	])?.split("\n") ?? [];
	return {
		commit,
		ref
	};
}
function refuseToOverwrite(change, { edited }) {
	const { repository, from, to, isCheckout, paths } = change;
	const written = paths.filter(({ file }) => file);
	if (written.length === 0) return;
	const changed = isCheckout ? written.map(({ path }) => path).filter((path) => edited.has(path)) : differingFromBefore(repository, written);
	const inTheWay = new Set([...changed, ...untrackedInTheWay(repository, written)]);
	if (inTheWay.size > 0) throw new WouldOverwrite(repository.top, [...inTheWay]);
	if (!isCheckout) return;
	const dryRun = [
		"read-tree",
		"-m",
		"-u",
		"--dry-run",
		"--no-recurse-submodules",
		from,
		to
	];
	if (repository.git.attempt(dryRun) !== void 0) return;
	require_index_and_work_tree.refreshIndex(repository);
	repository.git.bytes(dryRun);
}
function differingFromBefore(repository, changes) {
	const index = require_index_and_work_tree.readIndexRows(repository.git);
	const found = require_index_and_work_tree.readWorkTree(repository, new Map(changes.map(({ path, file }) => [path, file?.before])));
	return changes.filter(({ path, index: { before }, file }) => !require_index_and_work_tree.sameRows(index.get(path), before) || found.has(path) && !require_snapshot.sameEntry(found.get(path), file?.before)).map(({ path }) => path);
}
function untrackedInTheWay({ top }, changes) {
	const folded = (path) => process.platform === "linux" ? path : path.toLowerCase();
	const leaving = new Set(changes.filter(({ file }) => !file?.after).map(({ path }) => folded(path)));
	return changes.filter(({ file }) => !file?.before && file?.after).flatMap(({ path }) => require_index_and_work_tree.filesInTheWay(top, path)).filter((path) => !leaving.has(folded(path)));
}
function changePaths({ repository, from, to, isCheckout, paths }) {
	if (!isCheckout) setPaths(repository, paths, "after");
	else if (paths.length > 0) repository.git.bytes([
		"read-tree",
		"-m",
		"-u",
		"--no-recurse-submodules",
		from,
		to
	]);
}
function setPaths(repository, changes, side) {
	const written = changes.filter(({ file }) => file);
	require_index_and_work_tree.checkOutPaths(repository, new Map(written.map(({ path, file }) => [path, file[side]])));
	const staged = changes.filter(({ index, file }) => !file || !require_index_and_work_tree.sameRows(index[side], require_index_and_work_tree.indexRowsOf(file[side])));
	const rowsFor = ({ index }) => index.intentToAdd === side ? [] : index[side];
	require_index_and_work_tree.setIndex(repository, new Map(staged.map((change) => [change.path, rowsFor(change)])));
	require_index_and_work_tree.addIntentToAdd(repository, staged.filter(({ index }) => index.intentToAdd === side).map(({ path }) => path));
	if (staged.length > 0) require_index_and_work_tree.refreshIndex(repository);
}
function moveRef({ git }, ref, from, to, reason) {
	if (from !== to) git.bytes([
		"update-ref",
		"-m",
		`qgate: ${reason}`,
		ref,
		to,
		from
	]);
}
Object.defineProperty(exports, "WouldOverwrite", {
	enumerable: true,
	get: function() {
		return WouldOverwrite;
	}
});
Object.defineProperty(exports, "changePaths", {
	enumerable: true,
	get: function() {
		return changePaths;
	}
});
Object.defineProperty(exports, "cleanChange", {
	enumerable: true,
	get: function() {
		return cleanChange;
	}
});
Object.defineProperty(exports, "moveRef", {
	enumerable: true,
	get: function() {
		return moveRef;
	}
});
Object.defineProperty(exports, "objectsBefore", {
	enumerable: true,
	get: function() {
		return objectsBefore;
	}
});
Object.defineProperty(exports, "pathsOfCheckout", {
	enumerable: true,
	get: function() {
		return pathsOfCheckout;
	}
});
Object.defineProperty(exports, "readHead", {
	enumerable: true,
	get: function() {
		return readHead;
	}
});
Object.defineProperty(exports, "refuseToOverwrite", {
	enumerable: true,
	get: function() {
		return refuseToOverwrite;
	}
});
Object.defineProperty(exports, "repository_change_exports", {
	enumerable: true,
	get: function() {
		return repository_change_exports;
	}
});
Object.defineProperty(exports, "setPaths", {
	enumerable: true,
	get: function() {
		return setPaths;
	}
});
