"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_overlay_files = require("./overlay-files.js");
const require_parse = require("./parse.js");
const require_places = require("./places.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_paths$1 = require("./paths.js");
// src/stack/edit-series/patch-names.ts
const LONGEST_STEM = 52;
function pathOfPatch({ path }, name) {
	return require_paths.within(require_paths.parentOf(path), name);
}
function nameFromSubject(subject) {
	const stem = [...(subject.normalize().match(/[\p{L}\p{N}_]+(\.[\p{L}\p{N}_]+)*/gu) ?? []).join("-")].slice(0, LONGEST_STEM).join("").replace(/[-.]$/, "");
	return stem === "" ? void 0 : `${stem}.patch`;
}
function refuseBadName(opened, name, bytes) {
	const { files, series, workspace } = opened;
	const path = pathOfPatch(opened, name);
	const fault = require_paths.whyUnsafe(name) ?? whyNotAPatchName(opened, name);
	if (fault) throw new require_errors.QgateError(`The name ${require_words.quote(name)} ${fault}. Choose another.`);
	if (series.entries.some((entry) => entry.name === name)) throw new require_errors.QgateError(`The series already has ${require_words.quote(name)}. Choose another name.`);
	if (require_paths.ancestorsOf(path).filter((folder) => folder.length >= require_paths.parentOf(opened.path).length).some((folder) => files.list(folder) === "outside")) throw new require_errors.QgateError(`${require_words.quote(path)} leads through a link to outside the workspace. Choose another name.`);
	if (require_paths$1.lstatOf((0, node_path.resolve)(workspace.root, path)) && !(bytes && require_file_bytes.sameBytes(require_overlay_files.savedBytes(files, path), bytes))) throw new require_errors.QgateError(`${require_words.quote(path)} exists, though the series does not list it. Choose another name, or list it with "git qimport".`);
}
function whyNotAPatchName(opened, name) {
	const base = require_paths.baseNameOf(name);
	if (require_places.isSeriesName(base) || pathOfPatch(opened, name) === opened.path || /^(guards|qgate\.ya?ml|.*\.lock|\.|)$/.test(base)) return "is reserved";
	const readsBack = require_parse.parseSeries(name, opened.series.dialect).entries[0]?.name === name;
	const isPortable = require_words.printable(name) === name && !/[#:*]|^[-+]/.test(name);
	return readsBack && isPortable ? void 0 : "has a character that a series or some system does not allow there";
}
Object.defineProperty(exports, "nameFromSubject", {
	enumerable: true,
	get: function() {
		return nameFromSubject;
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
