"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_snapshot = require("./snapshot.js");
const require_git = require("./git.js");
// src/git/text-tools.ts
const HUNK_RANGES = /(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g;
const DEFAULT_DIFF_SETTINGS = [
	["core.abbrev", "auto"],
	["core.attributesFile", ""],
	["core.bigFileThreshold", "512m"],
	["core.looseCompression", "1"],
	["core.quotePath", "true"],
	["diff.indentHeuristic", "true"],
	["diff.renameLimit", "1000"],
	["diff.suppressBlankEmpty", "false"]
];
const DIFFSTAT_WIDTH = 72;
function writeTexts(folder, texts) {
	return texts.map((text, at) => {
		const path = (0, node_path.join)(folder, String(at));
		(0, node_fs.writeFileSync)(path, text, "latin1");
		return path;
	});
}
function diffCommits(repository, from, to, prefix, { prefixes = ["a/", "b/"], stat, colour } = {}) {
	const flags = [
		...stat ? [`--stat=${DIFFSTAT_WIDTH}`, "--summary"] : ["--patch", "--binary"],
		"--find-renames",
		`--src-prefix=${prefixes[0]}`,
		`--dst-prefix=${prefixes[1]}`,
		colour ? "--color" : "--no-color",
		...prefix === "" ? [] : [`--relative=${prefix}/`]
	];
	return repository.git.withSettings(DEFAULT_DIFF_SETTINGS).bytes([
		"diff-tree",
		"-r",
		...flags,
		from,
		to,
		"--"
	]).toString("latin1");
}
function diffLines({ gitDir }, before, after) {
	const flags = [
		"--text",
		"--unified=0",
		"--inter-hunk-context=0",
		"--diff-algorithm=myers",
		"--no-color",
		"--no-ext-diff",
		"--no-textconv"
	];
	return [...require_snapshot.withTemporaryFolder((folder) => {
		const { ok, stdout, stderr } = new require_git.Git({
			top: folder,
			gitDir
		}).withEnvironment({
			GIT_DIR: (0, node_path.join)(folder, "none"),
			GIT_ATTR_NOSYSTEM: "1"
		}).withSettings([...DEFAULT_DIFF_SETTINGS, ["core.autocrlf", "false"]]).run([
			"diff",
			"--no-index",
			...flags,
			"--",
			...writeTexts(folder, [before, after])
		]);
		if (!ok && stdout.length === 0) throw new require_errors.QgateError(`git diff failed: ${require_git.safeToShow(stderr)}`);
		return stdout.toString("latin1");
	}).matchAll(HUNK_RANGES)].map(([, first, removed = "1", resultFirst, added = "1"]) => ({
		start: Number(first) - (removed === "0" ? 0 : 1),
		resultStart: Number(resultFirst) - (added === "0" ? 0 : 1),
		removed: Number(removed),
		added: Number(added)
	}));
}
function mergeTexts(repository, { ours, base, theirs }, theirName) {
	return require_snapshot.withTemporaryFolder((folder) => {
		const files = writeTexts(folder, [
			ours,
			base,
			theirs
		]);
		const labels = [
			"HEAD",
			`before ${theirName}`,
			theirName
		].map((label) => `-L${label}`);
		const isClean = repository.git.attempt([
			"merge-file",
			"--quiet",
			...labels,
			"--",
			...files
		]) !== void 0;
		return {
			merged: (0, node_fs.readFileSync)(files[0], "latin1"),
			isClean
		};
	});
}
Object.defineProperty(exports, "diffCommits", {
	enumerable: true,
	get: function() {
		return diffCommits;
	}
});
Object.defineProperty(exports, "diffLines", {
	enumerable: true,
	get: function() {
		return diffLines;
	}
});
Object.defineProperty(exports, "mergeTexts", {
	enumerable: true,
	get: function() {
		return mergeTexts;
	}
});
