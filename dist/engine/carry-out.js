import { mkdirSync, readdirSync, renameSync, rmdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { n as addTo } from "./collections.js";
import { i as messageOf, r as isBug, t as QgateError } from "./errors.js";
import { h as quote, m as printable, t as ancestorsOf } from "./paths.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { n as refuseHoldingFolder, t as HOLDING_FOLDER } from "./holding-folder.js";
import { n as removeFolder, r as removeIfEmpty, t as removeFile } from "./remove.js";
import { a as hashOf, i as hasRealFolders, n as contentUnder, r as createFile, s as tryHardLink, t as contentAt } from "./content.js";
import { a as journalPath } from "./state-folder.js";
import { n as makeStateFolder } from "./open-state-folder.js";
import { changePaths, moveRef, readHead } from "./repository-change.js";
// src/transaction/files.ts
const MOST_FLUSHED = 10;
function recordOfFolder(root, changes) {
	refuseHoldingFolder(root);
	const created = changes.filter(({ before }) => !before);
	const folders = new Set(created.flatMap(({ path }) => ancestorsOf(path)));
	return {
		root,
		files: changes.map(({ path, role, before, after }) => ({
			path,
			role,
			existed: before !== void 0,
			after: hashOf(after)
		})),
		newFolders: [...folders].filter((folder) => !lstatOf(join(root, folder))?.isDirectory())
	};
}
function inHoldingFolder(root, name) {
	return join(root, HOLDING_FOLDER, name);
}
function makeHoldingFolder(root) {
	mkdirSync(join(root, HOLDING_FOLDER));
}
function prepareFiles(root, changes) {
	writeFileSync(inHoldingFolder(root, ".gitignore"), "*\n");
	const list = changes.map(({ path, before }, at) => `${before ? `old-${at}` : "(new)"}\t${path}\n`);
	writeFileSync(inHoldingFolder(root, "list"), list.join(""));
	changes.forEach(({ after, role }, at) => {
		if (after) createFile(inHoldingFolder(root, `new-${at}`), after, role === "queue" && changes.length <= MOST_FLUSHED);
	});
}
function placeFiles(root, changes) {
	changes.forEach(({ path, before, after, role }, at) => {
		if (!before) return;
		const [file, old] = [join(root, path), inHoldingFolder(root, `old-${at}`)];
		if (!(after && role !== "source" && before.kind !== "link" && tryHardLink(file, old))) renameSync(file, old);
	});
	const isLink = ({ after }) => Number(after?.kind === "link");
	const folders = new Set();
	for (const [at, { path, before, after }] of [...changes.entries()].sort(([, a], [, b]) => isLink(a) - isLink(b))) {
		if (!after) continue;
		if (!before) {
			for (const folder of ancestorsOf(path)) {
				if (!folders.has(folder)) ensureFolder(root, folder);
				folders.add(folder);
			}
			ensureFree(root, path);
		}
		renameSync(inHoldingFolder(root, `new-${at}`), join(root, path));
	}
}
function ensureFolder(root, folder) {
	const stat = lstatOf(join(root, folder));
	if (stat?.isDirectory()) return;
	if (stat) throw new QgateError(`${quote(folder)} is in the way of a folder.`);
	mkdirSync(join(root, folder));
}
function ensureFree(root, path) {
	const stat = lstatOf(join(root, path));
	if (stat?.isDirectory()) removeEmptyFolders(join(root, path));
	else if (stat) throw new QgateError(`${quote(path)} cannot be created: this file system takes it for another file that exists.`);
}
function removeEmptyFolders(folder) {
	for (const entry of readdirSync(folder, { withFileTypes: true })) if (entry.isDirectory()) removeEmptyFolders(join(folder, entry.name));
	rmdirSync(folder);
}
function finishFiles({ root, files }) {
	const emptied = new Set(files.filter(({ after }) => !after).flatMap(({ path }) => ancestorsOf(path)));
	for (const folder of [...emptied].sort().reverse()) if (hasRealFolders(root, folder)) removeIfEmpty(join(root, folder));
	removeFolder(join(root, HOLDING_FOLDER));
}
function editedFiles({ root, files }) {
	if (!lstatOf(inHoldingFolder(root, "list"))) return [];
	const isEdited = ({ path, existed, after }, at) => {
		const old = contentAt(inHoldingFolder(root, `old-${at}`));
		if (!after || lstatOf(inHoldingFolder(root, `new-${at}`)) || existed && !old) return false;
		const found = hashOf(contentUnder(root, path));
		return found !== void 0 && found !== after && found !== hashOf(old);
	};
	return files.filter(isEdited).map(({ path }) => path);
}
function rollBackFiles({ root, files, newFolders }, chosen, save) {
	const holdsNew = ({ path, after }) => after !== void 0 && hashOf(contentUnder(root, path)) === after;
	if (!lstatOf(join(root, ".qgate-undo"))) return files.filter(holdsNew).map(({ path }) => path);
	const entries = [...files.entries()].filter(([, file]) => chosen(file));
	for (const [, file] of entries) if (!file.existed && holdsNew(file)) removeFile(join(root, file.path));
	for (const folder of newFolders.toReversed()) if (hasRealFolders(root, folder)) removeIfEmpty(join(root, folder));
	for (const [at, file] of entries) {
		const [path, old] = [join(root, file.path), inHoldingFolder(root, `old-${at}`)];
		if (!lstatOf(old) || lstatOf(path) && !holdsNew(file)) continue;
		mkdirSync(dirname(path), { recursive: true });
		renameSync(old, path);
	}
	files.forEach(({ path, role }, at) => {
		const old = role === "state" ? void 0 : contentAt(inHoldingFolder(root, `old-${at}`));
		if (old && hashOf(old) !== hashOf(contentUnder(root, path))) save(join(root, path), old);
	});
	removeFolder(join(root, HOLDING_FOLDER));
	return [];
}
// src/transaction/journal.ts
function startJournal(journal, [own, ...others]) {
	saveJournal(journal, own);
	for (const state of others) replaceJournal(state, {
		version: 2,
		see: {
			path: relativePath(state.home, own.path),
			home: relativePath(state.home, own.home)
		}
	});
}
function saveJournal(journal, state) {
	replaceJournal(state, withPaths(journal, (path) => relativePath(state.home, path)));
}
function withAbsolutePaths(journal, { home }) {
	return withPaths(journal, (path) => resolve(home, path));
}
function withPaths(journal, convert) {
	return {
		...journal,
		folders: journal.folders.map((folder) => ({
			...folder,
			root: convert(folder.root)
		})),
		repositories: journal.repositories.map((each) => ({
			...each,
			top: convert(each.top)
		}))
	};
}
function replaceJournal(state, value) {
	const draft = `${journalPath(state)}.new`;
	removeFile(draft);
	createFile(draft, {
		kind: "file",
		bytes: Buffer.from(JSON.stringify(value)),
		permissions: state.permissions
	}, true);
	renameSync(draft, journalPath(state));
}
function removeJournal(states) {
	for (const state of states) removeFile(journalPath(state));
}
// src/transaction/carry-out.ts
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
async function carryOut(plan, states) {
	const byRoot = new Map();
	for (const change of plan.files) addTo(byRoot, change.root, change);
	const journal = {
		version: 2,
		filesArePlaced: false,
		folders: [...byRoot].map(([root, changes]) => recordOfFolder(root, changes)),
		repositories: plan.repositories.map(recordOfRepository)
	};
	const heldRoots = new Set();
	await deferringSignals(async (stopIfInterrupted) => {
		try {
			startJournal(journal, states);
			for (const [root, changes] of byRoot) {
				makeHoldingFolder(root);
				heldRoots.add(root);
				prepareFiles(root, changes);
			}
			plan.repositories.forEach(changePaths);
			for (const [root, changes] of byRoot) placeFiles(root, changes);
			await stopIfInterrupted();
			saveJournal({
				...journal,
				filesArePlaced: true
			}, states[0]);
			journal.filesArePlaced = true;
			for (const { repository, from, to, reason } of plan.repositories) moveRef(repository, "HEAD", from, to, reason);
		} catch (error) {
			const folders = journal.folders.filter(({ root }) => heldRoots.has(root));
			return handleFailure(error, {
				...journal,
				folders
			}, states);
		}
		journal.folders.forEach(finishFiles);
		removeJournal(states);
	});
}
function recordOfRepository({ repository, from, to, paths }) {
	const { commit, ref } = readHead(repository);
	if (commit !== from) throw new QgateError("HEAD moved in the meantime. Run the command again.");
	const marker = join(makeStateFolder(repository), "pushed");
	if (!lstatOf(marker)) writeFileSync(marker, "");
	return {
		top: repository.top,
		ref,
		from,
		to,
		paths
	};
}
async function handleFailure(error, journal, states) {
	const problem = printable(messageOf(error)).replace(/\.$/, "");
	const { finishOrRollBack } = await import("./finish-or-roll-back.js");
	let isComplete;
	try {
		isComplete = finishOrRollBack(journal, states[0]).isComplete;
	} catch (rollbackError) {
		if (isBug(rollbackError)) throw rollbackError;
		throw new QgateError(`${problem}. Not every file could be put back. Remove the cause, and the next qgate command will do that first.`, void 0, { cause: rollbackError });
	}
	removeJournal(states);
	if (isBug(error)) throw error;
	if (!isComplete) throw new QgateError(`${problem}. Every file is as it was.`, void 0, { cause: error });
}
async function deferringSignals(work) {
	let isInterrupted = false;
	const onSignal = () => {
		isInterrupted = true;
	};
	for (const signal of SIGNALS) process.on(signal, onSignal);
	try {
		await work(async () => {
			await setImmediate();
			await setImmediate();
			if (isInterrupted) throw new QgateError("The run was interrupted.");
		});
	} finally {
		for (const signal of SIGNALS) process.off(signal, onSignal);
	}
}
export { carryOut, rollBackFiles as i, editedFiles as n, finishFiles as r, withAbsolutePaths as t };
