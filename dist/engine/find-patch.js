import { a as remembered } from "./collections.js";
import { t as composed } from "./encoding.js";
import { n as nearest } from "./nearest.js";
import { n as baseNameOf, p as quote, r as parentOf, s as within } from "./paths.js";
// src/queue/find-patch.ts
const MAX_SUGGESTIONS = 100;
const NOTHING = new Map();
var PatchFinder = class {
	files;
	folder;
	spellings = new Map();
	caseless = new Map();
	suggestions = 0;
	constructor(files, folder) {
		this.files = files;
		this.folder = folder;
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
		const siblings = this.listing(within(this.folder, parentOf(name))).keys();
		const similar = this.suggestions++ < MAX_SUGGESTIONS ? nearest(baseNameOf(name), siblings) : void 0;
		return {
			rule,
			problem,
			advice: `${similar === void 0 ? "" : `Did you mean ${quote(within(parentOf(name), similar))}? `}Add the file, or take it out of the series.`,
			editsSeries: true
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
	listing(folder) {
		const listing = this.files.list(folder);
		return listing === "outside" ? NOTHING : listing;
	}
};
export { PatchFinder as t };
