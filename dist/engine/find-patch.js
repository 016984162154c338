import { a as remembered } from "./collections.js";
import { n as patchName } from "./series.js";
import { n as composed } from "./encoding.js";
import { r as nearest } from "./nearest.js";
import { h as quote, i as parentOf, l as within, n as baseNameOf } from "./paths.js";
import { i as namesIn } from "./queue.js";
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
		return this.walk(name, this.spellings, (part) => composed(part).replaceAll("\xA0", " "));
	}
	explainAbsence(name) {
		const rule = "missing-patch";
		const path = quote(within(this.folder, name));
		if (name.includes("*")) return {
			rule,
			problem: `No file matches ${path}.`,
			advice: "A \"*\" stays within one folder, and letter case counts. Correct the pattern, or take it out."
		};
		const problem = `${path} does not exist.`;
		const otherCase = this.walk(name, this.caseless, (part) => composed(part).toLowerCase());
		if (otherCase) return {
			rule,
			problem,
			cause: `${quote(otherCase)} differs only in letter case, which works on macOS and Windows and fails on Linux.`,
			advice: "Make the two alike."
		};
		const [firstWord = name] = name.split(/\s/, 1);
		if (firstWord !== name && this.find(firstWord)) return {
			rule,
			problem,
			cause: `The words after ${quote(firstWord)} are read as part of its name.`,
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
		const subfolder = parentOf(name);
		const adviceAmong = (fileNames) => {
			const similar = nearest(baseNameOf(name), fileNames);
			return similar ? `Did you mean ${quote(within(subfolder, similar))}? ${addOrRemove}` : addOrRemove;
		};
		const siblings = namesIn(this.files, within(this.folder, subfolder));
		const listed = this.listedNames ??= new Set(this.entries.filter(({ pattern }) => !pattern).map((entry) => entry.name));
		return {
			advice: adviceAmong(siblings.filter((sibling) => !listed.has(patchName(within(subfolder, sibling))))),
			identity: `${problem} ${adviceAmong(siblings)}`
		};
	}
	walk(name, cache, fold) {
		let path = this.folder;
		for (const part of name.split("/")) {
			const listing = this.files.list(path);
			if (listing === "outside") return within(this.folder, name);
			const actual = listing.has(part) ? part : remembered(cache, path, () => new Map([...listing.keys()].map((key) => [fold(key), key]))).get(fold(part));
			if (actual === void 0) return void 0;
			path = within(path, actual);
		}
		return path;
	}
};
export { PatchFinder as t };
