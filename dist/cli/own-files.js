"use strict";
let node_path = require("node:path");
const require_commit_files = require("./commit-files.js");
const require_parse = require("./parse.js");
const require_series = require("./series.js");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_paths$1 = require("./paths.js");
// src/stack/own-files.ts
function isUnder(folder, path) {
	return folder === "" || path.startsWith(`${folder}/`);
}
function pathInSource(prefix, path) {
	return prefix === "" ? path : path.slice(prefix.length + 1);
}
function ownFilesOf(stack, patched = []) {
	const { branch, series } = stack;
	const { top } = branch.repository;
	const folder = require_paths.parentOf(branch.queue);
	const holdsSource = isUnder(folder, `${branch.prefix}/`);
	const names = [...series.entries, ...holdsSource ? committedEntries(stack) : []].map(({ name }) => name);
	const paths = [branch.queue, ...[
		...names,
		"qgate.yml",
		"guards"
	].map((name) => require_paths.within(folder, name))];
	const linkTargets = paths.map((path) => require_paths$1.relativePath(top, require_paths$1.realPathOf((0, node_path.resolve)(top, path)) ?? (0, node_path.resolve)(top, path)));
	const named = new Set([...paths, ...linkTargets]);
	const folders = new Set(paths.map(require_paths.parentOf));
	const isPatched = new Set(patched);
	return (path) => named.has(path) || !isPatched.has(path) && (holdsSource ? folders.has(require_paths.parentOf(path)) && require_series.PATCH_EXTENSION.test(path) : isUnder(folder, path));
}
function sourceFilesOf(stack, patched) {
	const { branch } = stack;
	const isOwn = ownFilesOf(stack, patched);
	const isPatched = new Set(patched);
	const otherQueues = branch.patchCommits().map(({ queue }) => require_paths.parentOf(queue));
	const excluded = [...new Set([...otherQueues, packagingFolderOf(stack) ?? ""])].filter((folder) => folder !== require_paths.parentOf(branch.queue) && !isUnder(folder, `${branch.prefix}/`));
	return (path) => isUnder(branch.prefix, path) && !isOwn(path) && (isPatched.has(path) || !excluded.some((folder) => isUnder(folder, path)));
}
function packagingFolderOf({ branch }) {
	return /^((?:.*\/)?debian)\/patches\//.exec(branch.queue)?.[1];
}
function committedEntries({ branch, series }) {
	const bytes = new require_commit_files.CommitFiles(branch.snapshotOf(branch.head), (path) => path).read(branch.queue, "seriesBytes");
	return typeof bytes === "string" ? [] : require_parse.parseSeries(require_encoding.decodeText(bytes).text, series.dialect).entries;
}
Object.defineProperty(exports, "isUnder", {
	enumerable: true,
	get: function() {
		return isUnder;
	}
});
Object.defineProperty(exports, "ownFilesOf", {
	enumerable: true,
	get: function() {
		return ownFilesOf;
	}
});
Object.defineProperty(exports, "packagingFolderOf", {
	enumerable: true,
	get: function() {
		return packagingFolderOf;
	}
});
Object.defineProperty(exports, "pathInSource", {
	enumerable: true,
	get: function() {
		return pathInSource;
	}
});
Object.defineProperty(exports, "sourceFilesOf", {
	enumerable: true,
	get: function() {
		return sourceFilesOf;
	}
});
