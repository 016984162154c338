"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
const require_git = require("./git.js");
// src/git/in-progress.ts
const STATE_FOLDERS = [
	["rebase-apply/applying", "am"],
	["rebase-apply", "rebase"],
	["rebase-merge", "rebase"]
];
const STATE_REFS = [
	["MERGE_HEAD", "merge"],
	["CHERRY_PICK_HEAD", "cherry-pick"],
	["REVERT_HEAD", "revert"]
];
function refuseIfMerging(repository, { unmerged }) {
	if (unmerged.size === 0 && !require_paths.lstatOf((0, node_path.join)(repository.gitDir, "MERGE_HEAD"))) return;
	const files = require_words.listed([...unmerged.keys()].map(require_words.quote));
	const stopped = commandsInProgress(repository);
	if (stopped[0] && (files || stopped.includes("merge"))) throw inProgressError(stopped[0], files);
	if (files) throw new require_errors.QgateError(`git has unresolved conflicts in ${files}. Resolve them and run "git add" first.`);
}
function refuseIfAnyCommandPaused(repository) {
	const [command] = commandsInProgress(repository);
	if (command) throw inProgressError(command, "");
}
function inProgressError(command, files) {
	return new require_errors.QgateError(`A "git ${command}" is under way${files && `, with conflicts in ${files}`}. Finish it with "git ${command} --continue", or cancel it with "git ${command} --abort".`);
}
function commandsInProgress({ git, gitDir }) {
	const rows = git.text(["cat-file", "--batch-check"], require_git.asLines(STATE_REFS.map(([ref]) => ref))).split("\n");
	return [...STATE_FOLDERS.filter(([folder]) => require_paths.lstatOf((0, node_path.join)(gitDir, folder))), ...STATE_REFS.filter((_, at) => rows[at]?.includes(" commit "))].map(([, command]) => command);
}
Object.defineProperty(exports, "refuseIfAnyCommandPaused", {
	enumerable: true,
	get: function() {
		return refuseIfAnyCommandPaused;
	}
});
Object.defineProperty(exports, "refuseIfMerging", {
	enumerable: true,
	get: function() {
		return refuseIfMerging;
	}
});
