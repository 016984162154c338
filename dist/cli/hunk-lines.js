"use strict";
const require_collections = require("./collections.js");
const require_apply_patch = require("./apply-patch.js");
// src/patch/apply/hunk-lines.ts
var HunkLines = class {
	shape;
	before;
	edits;
	cachedAfter;
	cachedRemoved;
	cachedAdded;
	cachedPlaces;
	constructor(shape) {
		this.shape = shape;
		this.before = require_apply_patch.splitLines(shape.before);
		let growth = 0;
		this.edits = shape.edits.map(({ at, removed, added }) => {
			const edit = {
				inBefore: at,
				inAfter: at + growth,
				removed: this.before.slice(at, at + removed),
				added: require_apply_patch.splitLines(added)
			};
			growth += edit.added.length - removed;
			return edit;
		});
	}
	get after() {
		return this.cachedAfter ??= require_apply_patch.splitLines(this.shape.after);
	}
	get removed() {
		return this.cachedRemoved ??= new Set(this.edits.flatMap((edit) => edit.removed));
	}
	get added() {
		return this.cachedAdded ??= new Set(this.edits.flatMap((edit) => edit.added));
	}
	get placesAfter() {
		return this.cachedPlaces ??= placesOf(this.after);
	}
};
const MOST_PLACES = 100;
const linesByModel = new WeakMap();
const linesByChange = new WeakMap();
function hunkLinesOf(change) {
	return require_collections.remembered(linesByChange, change, () => require_apply_patch.shapesOf(change).map(linesOfShape));
}
function linesOfShape({ model }) {
	return require_collections.remembered(linesByModel, model, () => new HunkLines(model));
}
const WORD = /[\w\x80-\xff]/;
function hasWordCharacter(line) {
	return WORD.test(line);
}
function withoutSpaces(text) {
	return text.replace(/[ \t\r]+/g, "");
}
function placesOf(lines) {
	const places = new Map();
	lines.forEach((line, at) => hasWordCharacter(line) && require_collections.addTo(places, line, at));
	return places;
}
function isWholeFile(change) {
	return change.action !== "modify" || change.to.binary !== void 0 || require_apply_patch.fillsEmptyFile(change);
}
function buildsOn(later, earlier) {
	const { placesAfter } = earlier;
	const shifts = new Set();
	later.before.forEach((line, at) => {
		const found = placesAfter.get(line);
		if (found && found.length <= MOST_PLACES) for (const place of found) shifts.add(place - at);
	});
	for (const shift of shifts) {
		const end = Math.min(earlier.after.length, later.before.length + shift);
		const start = Math.max(0, shift);
		let at = start;
		while (at < end && earlier.after[at] === later.before[at - shift]) at++;
		if (at === end && earlier.edits.some(({ inAfter, added }) => inAfter < end && inAfter + added.length > start)) return true;
	}
	return false;
}
Object.defineProperty(exports, "buildsOn", {
	enumerable: true,
	get: function() {
		return buildsOn;
	}
});
Object.defineProperty(exports, "hasWordCharacter", {
	enumerable: true,
	get: function() {
		return hasWordCharacter;
	}
});
Object.defineProperty(exports, "hunkLinesOf", {
	enumerable: true,
	get: function() {
		return hunkLinesOf;
	}
});
Object.defineProperty(exports, "isWholeFile", {
	enumerable: true,
	get: function() {
		return isWholeFile;
	}
});
Object.defineProperty(exports, "linesOfShape", {
	enumerable: true,
	get: function() {
		return linesOfShape;
	}
});
Object.defineProperty(exports, "withoutSpaces", {
	enumerable: true,
	get: function() {
		return withoutSpaces;
	}
});
