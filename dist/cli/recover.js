"use strict";
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
const require_errors = require("./errors.js");
const require_repository = require("./repository.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_loose_files = require("./loose-files.js");
const require_paths = require("./paths.js");
const require_remove = require("./remove.js");
const require_work_tree = require("./work-tree.js");
const require_carry_out = require("./carry-out.js");
const require_repository_change = require("./repository-change.js");
const require_finish_or_roll_back = require("./finish-or-roll-back.js");
const require_state_folder = require("./state-folder.js");
const require_write = require("./write.js");
// src/transaction/recover.ts
const GIT_POLL_MS = 100;
const MOST_GIT_POLLS = 100;
async function recover(state, tell, recoverOther) {
	const path = require_state_folder.journalPath(state);
	const stored = require_loose_files.readJson(path);
	if (!stored || stored.version !== 2 && typeof stored.from !== "string") throw new require_errors.QgateError(`A command was killed halfway, and this release of qgate cannot read its journal. Check "git status", then delete ${path}.`);
	if ("see" in stored) {
		const other = {
			path: (0, node_path.resolve)(state.home, stored.see.path),
			home: (0, node_path.resolve)(state.home, stored.see.home)
		};
		if (require_paths.lstatOf(require_state_folder.journalPath(other))) await recoverOther(other);
		require_remove.removeFile(path);
		return false;
	}
	const journal = stored.version === 2 ? require_carry_out.withAbsolutePaths(stored, state) : stored;
	for (const top of journal.version === 2 ? journal.repositories.map((each) => each.top) : [state.home]) await awaitGit(top);
	const { isComplete, kept, savedIn } = journal.version === 2 ? require_finish_or_roll_back.finishOrRollBack(journal, state) : await recoverVersion1(journal, state);
	require_remove.removeFile(path);
	if (!isComplete) tell("note: an earlier command was stopped halfway, and what it had written is now taken back.");
	if (kept.length > 0) tell(`warning: ${require_words.listed(kept.map((file) => require_words.quote(require_paths.relativePath(state.home, file))))} could not be put back without losing later work, and may hold a part of what that command wrote.`);
	if (savedIn) tell(`note: the old versions are in ${savedIn}.`);
	return !isComplete;
}
async function awaitGit(top) {
	const gitDir = require_work_tree.workTreeAt(top)?.gitDir;
	for (let polls = 0; gitDir && polls < MOST_GIT_POLLS; polls++) {
		await (0, node_timers_promises.setTimeout)(GIT_POLL_MS);
		if (!["index.lock", "HEAD.lock"].some((name) => require_paths.lstatOf((0, node_path.join)(gitDir, name)))) return;
	}
}
async function recoverVersion1({ from, to, files = [] }, state) {
	const repository = require_repository.openRepository(require_work_tree.workTreeAt(state.home));
	const decoded = (text) => text === void 0 ? void 0 : Buffer.from(text, "base64");
	const writes = files.map((file) => ({
		path: (0, node_path.resolve)(state.home, file.path),
		old: decoded(file.was),
		written: decoded(file.bytes)
	}));
	for (const { path } of writes) for (const ending of [".lock", ".qgate-draft"]) require_remove.removeFile(path + ending);
	require_remove.removeFile(`${require_state_folder.journalPath(state)}.lock`);
	const record = {
		top: state.home,
		ref: "HEAD",
		from,
		to
	};
	const isComplete = from === to ? require_repository.commitOf(repository, "HEAD") !== from : require_finish_or_roll_back.hasRefMoved(repository, record);
	if (isComplete) return {
		isComplete,
		kept: []
	};
	const kept = from !== to && [from, to].every((commit) => require_repository.commitOf(repository, commit)) ? require_finish_or_roll_back.rollBackPaths(repository, {
		...record,
		paths: require_repository_change.pathsOfCheckout(repository, from, to)
	}) : [];
	const edited = writes.filter(({ path, old, written }) => ![old, written].some((each) => require_file_bytes.sameBytes(require_file_bytes.bytesOf(path), each)));
	if (edited.length === 0) {
		const reversed = writes.map(({ path, old }) => ({
			path,
			was: require_file_bytes.bytesOf(path),
			bytes: old
		}));
		await require_carry_out.carryOut(await require_write.planWrite({ files: reversed }, [state]), [state]);
	}
	return {
		isComplete,
		kept: [...kept, ...edited.map(({ path }) => path)]
	};
}
exports.recover = recover;
