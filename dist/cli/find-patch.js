"use strict";
const require_collections = require("./collections.js");
const require_series = require("./series.js");
const require_encoding = require("./encoding.js");
const require_nearest = require("./nearest.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_queue = require("./queue.js");
// src/queue/find-patch.ts
const MAX_SUGGESTIONS = 100;
var PatchFinder = class {
	files;
	folder;
	entries;
	spellings = new Map();
	caseless = new Map();
	suggestions = 0;
	listedNames;
	constructor(files, folder, entries) {
		this.files = files;
		this.folder = folder;
		this.entries = entries;
	}
	find(name) {
		return this.walk(name, this.spellings, (part) => require_encoding.composed(part).replaceAll("\xA0", " "));
	}
	explainAbsence(name) {
		const rule = "missing-patch";
		const path = require_words.quote(require_paths.within(this.folder, name));
		if (name.includes("*")) return {
			rule,
			problem: `No file matches ${path}.`,
			advice: "A \"*\" stays within one folder, and letter case counts. Correct the pattern, or take it out."
		};
		const problem = `${path} does not exist.`;
		const otherCase = this.walk(name, this.caseless, (part) => require_encoding.composed(part).toLowerCase());
		if (otherCase) return {
			rule,
			problem,
			cause: `${require_words.quote(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux.`,
			advice: "Make the two alike."
		};
		const [firstWord = name] = name.split(/\s/, 1);
		if (firstWord !== name && this.find(firstWord)) return {
			rule,
			problem,
			cause: `The words after ${require_words.quote(firstWord)} are read as part of its name.`,
			advice: "Put \"#\" before a comment or a guard."
		};
		return {
			rule,
			problem,
			...this.adviceForMissing(name, problem),
			editsSeries: true
		};
	}
	adviceForMissing(name, problem) {
		const addOrRemove = "Add the file, or take it out of the series.";
		if (this.suggestions++ >= MAX_SUGGESTIONS) return { advice: addOrRemove };
		const subfolder = require_paths.parentOf(name);
		const adviceAmong = (fileNames) => {
			const similar = require_nearest.nearest(require_paths.baseNameOf(name), fileNames);
			return similar ? `Did you mean ${require_words.quote(require_paths.within(subfolder, similar))}? ${addOrRemove}` : addOrRemove;
		};
		const siblings = require_queue.namesIn(this.files, require_paths.within(this.folder, subfolder));
		const listed = this.listedNames ??= new Set(this.entries.filter(({ pattern }) => !pattern).map((entry) => entry.name));
		return {
			advice: adviceAmong(siblings.filter((sibling) => !listed.has(require_series.patchName(require_paths.within(subfolder, sibling))))),
			identity: `${problem} ${adviceAmong(siblings)}`
		};
	}
	walk(name, cache, fold) {
		let path = this.folder;
		for (const part of name.split("/")) {
			const listing = this.files.list(path);
			if (listing === "outside") return require_paths.within(this.folder, name);
			const actual = listing.has(part) ? part : require_collections.remembered(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(fold(part));
			if (actual === void 0) return void 0;
			path = require_paths.within(path, actual);
		}
		return path;
	}
};
Object.defineProperty(exports, "PatchFinder", {
	enumerable: true,
	get: function() {
		return PatchFinder;
	}
});
