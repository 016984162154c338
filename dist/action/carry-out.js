"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
const require_index = require("./index.js");
const require_content = require("./content.js");
const require_open_state_folder = require("./open-state-folder.js");
const require_repository_change = require("./repository-change.js");
// src/transaction/files.ts
const MOST_FLUSHED = 10;
function recordOfFolder(root, changes) {
	require_index.refuseHoldingFolder(root);
	const created = changes.filter(({ before }) => !before);
	const folders = new Set(created.flatMap(({ path }) => require_index.ancestorsOf(path)));
	return {
		root,
		files: changes.map(({ path, role, before, after }) => ({
			path,
			role,
			existed: before !== void 0,
			after: require_content.hashOf(after)
		})),
		newFolders: [...folders].filter((folder) => !require_index.lstatOf((0, node_path.join)(root, folder))?.isDirectory())
	};
}
function inHoldingFolder(root, name) {
	return (0, node_path.join)(root, require_index.HOLDING_FOLDER, name);
}
function makeHoldingFolder(root) {
	(0, node_fs.mkdirSync)((0, node_path.join)(root, require_index.HOLDING_FOLDER));
}
function prepareFiles(root, changes) {
	(0, node_fs.writeFileSync)(inHoldingFolder(root, ".gitignore"), "*\n");
	const list = changes.map(({ path, before }, at) => `${before ? `old-${at}` : "(new)"}\t${path}\n`);
	(0, node_fs.writeFileSync)(inHoldingFolder(root, "list"), list.join(""));
	changes.forEach(({ after, role }, at) => {
		if (after) require_content.createFile(inHoldingFolder(root, `new-${at}`), after, role === "queue" && changes.length <= MOST_FLUSHED);
	});
}
function placeFiles(root, changes) {
	changes.forEach(({ path, before, after, role }, at) => {
		if (!before) return;
		const [file, old] = [(0, node_path.join)(root, path), inHoldingFolder(root, `old-${at}`)];
		if (!(after && role !== "source" && before.kind !== "link" && require_content.tryHardLink(file, old))) (0, node_fs.renameSync)(file, old);
	});
	const isLink = ({ after }) => Number(after?.kind === "link");
	const folders = new Set();
	for (const [at, { path, before, after }] of [...changes.entries()].sort(([, a], [, b]) => isLink(a) - isLink(b))) {
		if (!after) continue;
		if (!before) {
			for (const folder of require_index.ancestorsOf(path)) {
				if (!folders.has(folder)) ensureFolder(root, folder);
				folders.add(folder);
			}
			ensureFree(root, path);
		}
		(0, node_fs.renameSync)(inHoldingFolder(root, `new-${at}`), (0, node_path.join)(root, path));
	}
}
function ensureFolder(root, folder) {
	const stat = require_index.lstatOf((0, node_path.join)(root, folder));
	if (stat?.isDirectory()) return;
	if (stat) throw new require_index.QgateError(`${require_index.quote(folder)} is in the way of a folder.`);
	(0, node_fs.mkdirSync)((0, node_path.join)(root, folder));
}
function ensureFree(root, path) {
	const stat = require_index.lstatOf((0, node_path.join)(root, path));
	if (stat?.isDirectory()) removeEmptyFolders((0, node_path.join)(root, path));
	else if (stat) throw new require_index.QgateError(`${require_index.quote(path)} cannot be created: this file system takes it for another file that exists.`);
}
function removeEmptyFolders(folder) {
	for (const entry of (0, node_fs.readdirSync)(folder, { withFileTypes: true })) if (entry.isDirectory()) removeEmptyFolders((0, node_path.join)(folder, entry.name));
	(0, node_fs.rmdirSync)(folder);
}
function finishFiles({ root, files }) {
	const emptied = new Set(files.filter(({ after }) => !after).flatMap(({ path }) => require_index.ancestorsOf(path)));
	for (const folder of [...emptied].sort().reverse()) if (require_content.hasRealFolders(root, folder)) require_index.removeIfEmpty((0, node_path.join)(root, folder));
	require_index.removeFolder((0, node_path.join)(root, require_index.HOLDING_FOLDER));
}
function editedFiles({ root, files }) {
	if (!require_index.lstatOf(inHoldingFolder(root, "list"))) return [];
	const isEdited = ({ path, existed, after }, at) => {
		const old = require_content.contentAt(inHoldingFolder(root, `old-${at}`));
		if (!after || require_index.lstatOf(inHoldingFolder(root, `new-${at}`)) || existed && !old) return false;
		const found = require_content.hashOf(require_content.contentUnder(root, path));
		return found !== void 0 && found !== after && found !== require_content.hashOf(old);
	};
	return files.filter(isEdited).map(({ path }) => path);
}
function rollBackFiles({ root, files, newFolders }, chosen, save) {
	const holdsNew = ({ path, after }) => after !== void 0 && require_content.hashOf(require_content.contentUnder(root, path)) === after;
	if (!require_index.lstatOf((0, node_path.join)(root, ".qgate-undo"))) return files.filter(holdsNew).map(({ path }) => path);
	const entries = [...files.entries()].filter(([, file]) => chosen(file));
	for (const [, file] of entries) if (!file.existed && holdsNew(file)) require_index.removeFile((0, node_path.join)(root, file.path));
	for (const folder of newFolders.toReversed()) if (require_content.hasRealFolders(root, folder)) require_index.removeIfEmpty((0, node_path.join)(root, folder));
	for (const [at, file] of entries) {
		const [path, old] = [(0, node_path.join)(root, file.path), inHoldingFolder(root, `old-${at}`)];
		if (!require_index.lstatOf(old) || require_index.lstatOf(path) && !holdsNew(file)) continue;
		(0, node_fs.mkdirSync)((0, node_path.dirname)(path), { recursive: true });
		(0, node_fs.renameSync)(old, path);
	}
	files.forEach(({ path, role }, at) => {
		const old = role === "state" ? void 0 : require_content.contentAt(inHoldingFolder(root, `old-${at}`));
		if (old && require_content.hashOf(old) !== require_content.hashOf(require_content.contentUnder(root, path))) save((0, node_path.join)(root, path), old);
	});
	require_index.removeFolder((0, node_path.join)(root, require_index.HOLDING_FOLDER));
	return [];
}
// src/transaction/journal.ts
function startJournal(journal, [own, ...others]) {
	saveJournal(journal, own);
	for (const state of others) replaceJournal(state, {
		version: 2,
		see: {
			path: require_index.relativePath(state.home, own.path),
			home: require_index.relativePath(state.home, own.home)
		}
	});
}
function saveJournal(journal, state) {
	replaceJournal(state, withPaths(journal, (path) => require_index.relativePath(state.home, path)));
}
function withAbsolutePaths(journal, { home }) {
	return withPaths(journal, (path) => (0, node_path.resolve)(home, path));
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
	const draft = `${require_index.journalPath(state)}.new`;
	require_index.removeFile(draft);
	require_content.createFile(draft, {
		kind: "file",
		bytes: Buffer.from(JSON.stringify(value)),
		permissions: state.permissions
	}, true);
	(0, node_fs.renameSync)(draft, require_index.journalPath(state));
}
function removeJournal(states) {
	for (const state of states) require_index.removeFile(require_index.journalPath(state));
}
// src/transaction/carry-out.ts
const SIGNALS = [
	"SIGINT",
	"SIGTERM",
	"SIGHUP"
];
async function carryOut(plan, states) {
	const byRoot = new Map();
	for (const change of plan.files) require_index.addTo(byRoot, change.root, change);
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
			plan.repositories.forEach(require_repository_change.changePaths);
			for (const [root, changes] of byRoot) placeFiles(root, changes);
			await stopIfInterrupted();
			saveJournal({
				...journal,
				filesArePlaced: true
			}, states[0]);
			journal.filesArePlaced = true;
			for (const { repository, from, to, reason } of plan.repositories) require_repository_change.moveRef(repository, "HEAD", from, to, reason);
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
	const { commit, ref } = require_repository_change.readHead(repository);
	if (commit !== from) throw new require_index.QgateError("HEAD moved in the meantime. Run the command again.");
	const marker = (0, node_path.join)(require_open_state_folder.makeStateFolder(repository), "pushed");
	if (!require_index.lstatOf(marker)) (0, node_fs.writeFileSync)(marker, "");
	return {
		top: repository.top,
		ref,
		from,
		to,
		paths
	};
}
async function handleFailure(error, journal, states) {
	const problem = require_index.printable(require_index.messageOf(error)).replace(/\.$/, "");
	const { finishOrRollBack } = await Promise.resolve().then(() => require("./finish-or-roll-back.js"));
	let isComplete;
	try {
		isComplete = finishOrRollBack(journal, states[0]).isComplete;
	} catch (rollbackError) {
		if (require_index.isBug(rollbackError)) throw rollbackError;
		throw new require_index.QgateError(`${problem}. Not every file could be put back. Remove the cause, and the next qgate command will do that first.`, void 0, { cause: rollbackError });
	}
	removeJournal(states);
	if (require_index.isBug(error)) throw error;
	if (!isComplete) throw new require_index.QgateError(`${problem}. Every file is as it was.`, void 0, { cause: error });
}
async function deferringSignals(work) {
	let isInterrupted = false;
	const onSignal = () => {
		isInterrupted = true;
	};
	for (const signal of SIGNALS) process.on(signal, onSignal);
	try {
		await work(async () => {
			await (0, node_timers_promises.setImmediate)();
			await (0, node_timers_promises.setImmediate)();
			if (isInterrupted) throw new require_index.QgateError("The run was interrupted.");
		});
	} finally {
		for (const signal of SIGNALS) process.off(signal, onSignal);
	}
}
exports.carryOut = carryOut;
exports.editedFiles = editedFiles;
exports.finishFiles = finishFiles;
exports.rollBackFiles = rollBackFiles;
exports.withAbsolutePaths = withAbsolutePaths;
