"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_snapshot = require("./snapshot.js");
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
function withDefaultSettings({ git }) {
	return git.withSettings(DEFAULT_DIFF_SETTINGS);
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
	return withDefaultSettings(repository).bytes([
		"diff-tree",
		"-r",
		...flags,
		from,
		to,
		"--"
	]).toString("latin1");
}
function diffLines(repository, before, after) {
	const git = withDefaultSettings(repository);
	const ids = require_snapshot.withTemporaryFolder((folder) => git.text([
		"hash-object",
		"-w",
		"--no-filters",
		"--",
		...writeTexts(folder, [before, after])
	]).split("\n"));
	return [...git.bytes([
		"diff",
		...[
			"--text",
			"--unified=0",
			"--inter-hunk-context=0",
			"--diff-algorithm=myers",
			"--no-color",
			"--no-ext-diff",
			"--no-textconv",
			"--no-relative"
		],
		...ids,
		"--"
	]).toString("latin1").matchAll(HUNK_RANGES)].map(([, first, removed = "1", resultFirst, added = "1"]) => ({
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
