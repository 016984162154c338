"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_content = require("./content.js");
const require_carry_out = require("./carry-out.js");
const require_repository_change = require("./repository-change.js");
// src/transaction/finish-or-roll-back.ts
const DISK_BLOCK = 512;
function finishOrRollBack({ filesArePlaced, folders, repositories }, state) {
	const opened = repositories.flatMap((record) => {
		const workTree = require_index.workTreeAt(record.top);
		if (!workTree) return [];
		const repository = require_index.openRepository(workTree);
		return {
			repository,
			record,
			hasMoved: hasRefMoved(repository, record)
		};
	});
	if (filesArePlaced && opened.every(({ record, hasMoved }) => hasMoved || record.from === record.to)) {
		folders.forEach(require_carry_out.finishFiles);
		return {
			isComplete: true,
			kept: []
		};
	}
	const kept = opened.flatMap(({ repository, record, hasMoved }) => {
		const { ref, from, to } = record;
		if (hasMoved && require_index.commitOf(repository, ref) !== to) return [];
		if (hasMoved) require_repository_change.moveRef(repository, ref, to, from, "roll back");
		return rollBackPaths(repository, record);
	});
	const edited = folders.flatMap((folder) => require_carry_out.editedFiles(folder).map((path) => (0, node_path.join)(folder.root, path)));
	const keepsQueue = filesArePlaced && edited.length > 0;
	let savedIn;
	const save = (path, old) => {
		savedIn ??= (0, node_fs.mkdtempSync)((0, node_path.join)(state.path, "old-files-"));
		const copy = (0, node_path.join)(savedIn, require_index.relativePath(state.home, path).replace(/^(\.\.\/|\w:)+/, ""));
		(0, node_fs.mkdirSync)((0, node_path.dirname)(copy), { recursive: true });
		require_content.createFile(copy, old, true);
		kept.push(path);
	};
	const lost = folders.flatMap((folder) => require_carry_out.rollBackFiles(folder, ({ role }) => !keepsQueue || role !== "queue", save).map((path) => (0, node_path.join)(folder.root, path)));
	return {
		isComplete: false,
		kept: [...new Set([
			...kept,
			...edited,
			...lost
		])],
		savedIn
	};
}
function hasRefMoved(repository, { ref, from, to }) {
	const tip = from === to ? void 0 : require_index.commitOf(repository, ref);
	if (tip === void 0 || tip === from) return false;
	const isAncestor = (commit, other) => repository.git.attempt([
		"merge-base",
		"--is-ancestor",
		commit,
		other
	]) !== void 0;
	return tip === to || isAncestor(to, tip) && (isAncestor(from, to) || !isAncestor(from, tip));
}
function rollBackPaths(repository, record) {
	const changes = withStoredObjects(repository, notCommittedSince(repository, record));
	if (changes.length === 0) return [];
	const index = require_repository_change.readIndexRows(repository.git);
	const written = changes.filter(({ file }) => file);
	const found = require_repository_change.readWorkTree(repository, new Map(written.map(({ path, file }) => [path, file?.after ?? file?.before])));
	const isStaged = (change) => require_repository_change.sameRows(index.get(change.path), change.index.after);
	const isUnwritten = ({ path, file }) => !file || require_index.sameEntry(found.get(path), file.before);
	const isEdited = (change) => found.has(change.path) && !isUnwritten(change) && !require_index.sameEntry(found.get(change.path), change.file?.after) && !isTruncated(repository, change);
	const edited = new Set(written.filter(isEdited));
	const mixed = [...edited].filter(isStaged).map(({ path }) => require_index.quote(path));
	if (mixed.length > 0) throw new require_index.QgateError(`An earlier command was killed halfway, and ${require_index.listed(mixed)} changed since. Move that away or run "git stash", then run the command again.`);
	const rolledBack = changes.flatMap((change) => {
		if (edited.has(change)) return [];
		if (isUnwritten(change)) return isStaged(change) ? {
			...change,
			file: void 0
		} : [];
		const rows = index.get(change.path) ?? [];
		return isStaged(change) || require_repository_change.sameRows(rows, require_repository_change.indexRowsOf(change.file?.after)) ? change : {
			...change,
			index: {
				before: rows,
				after: rows
			}
		};
	});
	require_repository_change.setPaths(repository, rolledBack, "before");
	return [...edited].map(({ path }) => (0, node_path.join)(repository.top, path));
}
function notCommittedSince(repository, { from, paths }) {
	const { commit } = require_repository_change.readHead(repository);
	if (commit === from) return paths;
	if (commit === "") return [];
	const head = new require_index.Snapshot(repository, commit);
	return paths.filter(({ path, index, file }) => {
		const entry = head.entry(path)?.mode === 16384 ? void 0 : head.entry(path);
		return file ? require_index.sameEntry(entry, file.before) : !require_repository_change.sameRows(require_repository_change.indexRowsOf(entry), index.after);
	});
}
function withStoredObjects({ git, promisor }, changes) {
	if (promisor !== void 0 || changes.length === 0) return changes;
	const answers = git.text(["cat-file", "--batch-check"], require_index.asLines(changes.flatMap(require_repository_change.objectsBefore)));
	const missing = new Set(answers.match(/^\w+(?= missing$)/gm));
	return changes.filter((change) => !require_repository_change.objectsBefore(change).some((id) => missing.has(id)));
}
function isTruncated({ git, top }, { path, file }) {
	const start = require_content.contentUnder(top, path)?.bytes;
	if (!start || start.length % DISK_BLOCK !== 0) return false;
	return [file?.before, file?.after].some((entry) => {
		if (!entry || git.attempt([
			"cat-file",
			"-e",
			entry.id
		]) === void 0) return start.length === 0;
		return git.bytes([
			"cat-file",
			"--filters",
			`--path=${path}`,
			entry.id
		]).subarray(0, start.length).equals(start);
	});
}
exports.finishOrRollBack = finishOrRollBack;
exports.hasRefMoved = hasRefMoved;
exports.rollBackPaths = rollBackPaths;
