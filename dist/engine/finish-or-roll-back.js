import { mkdirSync, mkdtempSync } from "node:fs";
import { dirname, join } from "node:path";
import { t as QgateError } from "./errors.js";
import { i as asLines } from "./git.js";
import { r as openRepository, t as commitOf } from "./repository.js";
import { a as Snapshot, l as sameEntry } from "./snapshot.js";
import { h as quote, p as listed } from "./paths.js";
import { s as relativePath } from "./paths2.js";
import { i as workTreeAt } from "./work-tree.js";
import { n as contentUnder, r as createFile } from "./content.js";
import { i as rollBackFiles, n as editedFiles, r as finishFiles } from "./carry-out.js";
import { i as sameRows, moveRef, n as readIndexRows, objectsBefore, r as readWorkTree, readHead, setPaths, t as indexRowsOf } from "./repository-change.js";
// src/transaction/finish-or-roll-back.ts
const DISK_BLOCK = 512;
function finishOrRollBack({ filesArePlaced, folders, repositories }, state) {
	const opened = repositories.flatMap((record) => {
		const workTree = workTreeAt(record.top);
		if (!workTree) return [];
		const repository = openRepository(workTree);
		return {
			repository,
			record,
			hasMoved: hasRefMoved(repository, record)
		};
	});
	if (filesArePlaced && opened.every(({ record, hasMoved }) => hasMoved || record.from === record.to)) {
		folders.forEach(finishFiles);
		return {
			isComplete: true,
			kept: []
		};
	}
	const kept = opened.flatMap(({ repository, record, hasMoved }) => {
		const { ref, from, to } = record;
		if (hasMoved && commitOf(repository, ref) !== to) return [];
		if (hasMoved) moveRef(repository, ref, to, from, "roll back");
		return rollBackPaths(repository, record);
	});
	const edited = folders.flatMap((folder) => editedFiles(folder).map((path) => join(folder.root, path)));
	const keepsQueue = filesArePlaced && edited.length > 0;
	let savedIn;
	const save = (path, old) => {
		savedIn ??= mkdtempSync(join(state.path, "old-files-"));
		const copy = join(savedIn, relativePath(state.home, path).replace(/^(\.\.\/|\w:)+/, ""));
		mkdirSync(dirname(copy), { recursive: true });
		createFile(copy, old, true);
		kept.push(path);
	};
	const lost = folders.flatMap((folder) => rollBackFiles(folder, ({ role }) => !keepsQueue || role !== "queue", save).map((path) => join(folder.root, path)));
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
	const tip = from === to ? void 0 : commitOf(repository, ref);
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
	const index = readIndexRows(repository.git);
	const written = changes.filter(({ file }) => file);
	const found = readWorkTree(repository, new Map(written.map(({ path, file }) => [path, file?.after ?? file?.before])));
	const isStaged = (change) => sameRows(index.get(change.path), change.index.after);
	const isUnwritten = ({ path, file }) => !file || sameEntry(found.get(path), file.before);
	const isEdited = (change) => found.has(change.path) && !isUnwritten(change) && !sameEntry(found.get(change.path), change.file?.after) && !isTruncated(repository, change);
	const edited = new Set(written.filter(isEdited));
	const mixed = [...edited].filter(isStaged).map(({ path }) => quote(path));
	if (mixed.length > 0) throw new QgateError(`An earlier command was killed halfway, and ${listed(mixed)} changed since. Move that away or run "git stash", then run the command again.`);
	const rolledBack = changes.flatMap((change) => {
		if (edited.has(change)) return [];
		if (isUnwritten(change)) return isStaged(change) ? {
			...change,
			file: void 0
		} : [];
		const rows = index.get(change.path) ?? [];
		return isStaged(change) || sameRows(rows, indexRowsOf(change.file?.after)) ? change : {
			...change,
			index: {
				before: rows,
				after: rows
			}
		};
	});
	setPaths(repository, rolledBack, "before");
	return [...edited].map(({ path }) => join(repository.top, path));
}
function notCommittedSince(repository, { from, paths }) {
	const { commit } = readHead(repository);
	if (commit === from) return paths;
	if (commit === "") return [];
	const head = new Snapshot(repository, commit);
	return paths.filter(({ path, index, file }) => {
		const entry = head.entry(path)?.mode === 16384 ? void 0 : head.entry(path);
		return file ? sameEntry(entry, file.before) : !sameRows(indexRowsOf(entry), index.after);
	});
}
function withStoredObjects({ git, promisor }, changes) {
	if (promisor !== void 0 || changes.length === 0) return changes;
	const answers = git.text(["cat-file", "--batch-check"], asLines(changes.flatMap(objectsBefore)));
	const missing = new Set(answers.match(/^\w+(?= missing$)/gm));
	return changes.filter((change) => !objectsBefore(change).some((id) => missing.has(id)));
}
function isTruncated({ git, top }, { path, file }) {
	const start = contentUnder(top, path)?.bytes;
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
export { finishOrRollBack, hasRefMoved, rollBackPaths };
