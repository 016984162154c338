"use strict";
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_paths = require("./paths.js");
const require_paths$1 = require("./paths2.js");
const require_places = require("./places.js");
const require_encoding = require("./encoding.js");
const require_series = require("./series.js");
const require_parse = require("./parse.js");
const require_file_bytes = require("./file-bytes.js");
const require_overlay_files = require("./overlay-files.js");
const require_snapshot = require("./snapshot.js");
const require_commit_files = require("./commit-files.js");
let node_path = require("node:path");
// src/stack/listing/patch-names.ts
const LONGEST_STEM = 52;
function pathOfPatch({ path }, name) {
	return require_paths$1.within(require_paths$1.parentOf(path), name);
}
function nameFromSubject(subject) {
	const stem = [...(subject.normalize().match(/[\p{L}\p{N}_]+(\.[\p{L}\p{N}_]+)*/gu) ?? []).join("-")].slice(0, LONGEST_STEM).join("").replace(/[-.]$/, "");
	return stem === "" ? void 0 : `${stem}.patch`;
}
function refuseBadName(opened, name, bytes) {
	const { files, series, workspace } = opened;
	const path = pathOfPatch(opened, name);
	const fault = require_paths$1.whyUnsafe(name) ?? whyUnfit(opened, name);
	if (fault) throw new require_errors.QgateError(`The name ${require_words.quote(name)} ${fault}. Choose another.`);
	if (series.entries.some((entry) => entry.name === name)) throw new require_errors.QgateError(`The series already has ${require_words.quote(name)}. Choose another name.`);
	if (require_paths$1.ancestorsOf(path).filter((folder) => folder.length >= require_paths$1.parentOf(opened.path).length).some((folder) => files.list(folder) === "outside")) throw new require_errors.QgateError(`${require_words.quote(path)} leads through a link to outside the workspace. Choose another name.`);
	if (require_paths.lstatOf((0, node_path.resolve)(workspace.root, path)) && !(bytes && require_file_bytes.sameBytes(require_overlay_files.savedBytes(files, path), bytes))) throw new require_errors.QgateError(`${require_words.quote(path)} exists, though the series does not list it. Choose another name, or list it with "git qimport".`);
}
function whyUnfit(opened, name) {
	const base = require_paths$1.baseNameOf(name);
	if (require_places.isSeriesName(base) || pathOfPatch(opened, name) === opened.path || /^(guards|qgate\.ya?ml|.*\.lock|\.|)$/.test(base)) return "is reserved";
	const readsBack = require_parse.parseSeries(name, opened.series.dialect).entries[0]?.name === name;
	const isPortable = require_words.printable(name) === name && !/[#:*]|^[-+]/.test(name);
	return readsBack && isPortable ? void 0 : "has a character that a series or some system does not allow there";
}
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
	const folder = require_paths$1.parentOf(branch.queue);
	const holdsSource = isUnder(folder, `${branch.prefix}/`);
	const names = [...series.entries, ...holdsSource ? committedEntries(stack) : []].map(({ name }) => name);
	const paths = [branch.queue, ...[
		...names,
		"qgate.yml",
		"guards"
	].map((name) => require_paths$1.within(folder, name))];
	const linkTargets = paths.map((path) => require_paths.relativePath(top, require_paths.realPathOf((0, node_path.resolve)(top, path)) ?? (0, node_path.resolve)(top, path)));
	const named = new Set([...paths, ...linkTargets]);
	const folders = new Set(paths.map(require_paths$1.parentOf));
	const isPatched = new Set(patched);
	return (path) => named.has(path) || !isPatched.has(path) && (holdsSource ? folders.has(require_paths$1.parentOf(path)) && require_series.PATCH_EXTENSION.test(path) : isUnder(folder, path));
}
function sourceFilesOf(stack, patched) {
	const { branch } = stack;
	const isOwn = ownFilesOf(stack, patched);
	const isPatched = new Set(patched);
	const otherQueues = branch.patchCommits().map(({ queue }) => require_paths$1.parentOf(queue));
	const excluded = [...new Set([...otherQueues, packagingFolderOf(stack) ?? ""])].filter((folder) => folder !== require_paths$1.parentOf(branch.queue) && !isUnder(folder, `${branch.prefix}/`));
	return (path) => isUnder(branch.prefix, path) && !isOwn(path) && (isPatched.has(path) || !excluded.some((folder) => isUnder(folder, path)));
}
function packagingFolderOf({ branch }) {
	return /^((?:.*\/)?debian)\/patches\//.exec(branch.queue)?.[1];
}
function committedEntries({ branch, series }) {
	const bytes = new require_commit_files.CommitFiles(new require_snapshot.Snapshot(branch.repository, branch.head), (path) => path).read(branch.queue, "seriesBytes");
	return typeof bytes === "string" ? [] : require_parse.parseSeries(require_encoding.decodeText(bytes).text, series.dialect).entries;
}
Object.defineProperty(exports, "isUnder", {
	enumerable: true,
	get: function() {
		return isUnder;
	}
});
Object.defineProperty(exports, "nameFromSubject", {
	enumerable: true,
	get: function() {
		return nameFromSubject;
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
Object.defineProperty(exports, "pathOfPatch", {
	enumerable: true,
	get: function() {
		return pathOfPatch;
	}
});
Object.defineProperty(exports, "refuseBadName", {
	enumerable: true,
	get: function() {
		return refuseBadName;
	}
});
Object.defineProperty(exports, "sourceFilesOf", {
	enumerable: true,
	get: function() {
		return sourceFilesOf;
	}
});
