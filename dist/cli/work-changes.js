"use strict";
let node_path = require("node:path");
const require_snapshot = require("./snapshot.js");
const require_differences = require("./differences.js");
const require_git = require("./git.js");
// src/git/work-changes.ts
function changesInWorkTree(repository, commit) {
	return require_snapshot.withTemporaryFolder((folder) => {
		const copy = (0, node_path.join)(folder, "index");
		require_snapshot.copyIndex(repository, copy);
		const git = repository.git.withIndex(copy);
		git.bytes(["add", "--update"]);
		return require_differences.differencesOfIndex(git, commit);
	});
}
function untrackedPaths({ git }) {
	return git.fields([
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard",
		"--directory",
		"--no-empty-directory"
	]);
}
function changedSubmodules(repository) {
	return require_differences.differencesOfWorkTree(repository).filter(require_differences.isSubmodule).map(({ path }) => path);
}
function ignoredAmong(git, paths) {
	const { stdout } = git.run([
		"check-ignore",
		"-z",
		"--stdin"
	], require_git.nulSeparated(paths.map((path) => `./${path}`)));
	const ignored = new Set(stdout.toString().split("\0"));
	return paths.filter((path) => ignored.has(`./${path}`));
}
Object.defineProperty(exports, "changedSubmodules", {
	enumerable: true,
	get: function() {
		return changedSubmodules;
	}
});
Object.defineProperty(exports, "changesInWorkTree", {
	enumerable: true,
	get: function() {
		return changesInWorkTree;
	}
});
Object.defineProperty(exports, "ignoredAmong", {
	enumerable: true,
	get: function() {
		return ignoredAmong;
	}
});
Object.defineProperty(exports, "untrackedPaths", {
	enumerable: true,
	get: function() {
		return untrackedPaths;
	}
});
