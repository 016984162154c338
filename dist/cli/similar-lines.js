"use strict";
const require_collections = require("./collections.js");
const require_apply_patch = require("./apply-patch.js");
// src/patch/apply/similar-lines.ts
const LEAST_SIMILARITY = .5;
const WORDS = /[\w\x80-\xff]+/g;
var SimilarLines = class {
	wordsByLine;
	linesByWord = new Map();
	cache = new Map();
	constructor(text) {
		this.wordsByLine = require_apply_patch.splitLines(text).map(wordsOf);
		this.wordsByLine.forEach((words, line) => {
			for (const word of words) require_collections.addTo(this.linesByWord, word, line);
		});
	}
	to(text) {
		return require_collections.remembered(this.cache, text, () => {
			const words = new Set(wordsOf(text));
			const weight = this.weightOf([...words]);
			return this.candidatesFor([...words], weight).flatMap((line) => {
				const others = this.wordsByLine[line];
				const similarity = 2 * this.weightOf(others.filter((word) => words.has(word))) / (weight + this.weightOf(others));
				return similarity >= LEAST_SIMILARITY ? {
					line,
					similarity
				} : [];
			});
		});
	}
	withRenamed(text, word) {
		const kept = wordsOf(text).filter((each) => each !== word);
		const [rarest] = kept.toSorted((a, b) => this.countOf(a) - this.countOf(b));
		return (this.linesByWord.get(rarest ?? "") ?? []).filter((line) => {
			const others = this.wordsByLine[line];
			return others.length === kept.length + 1 && kept.every((each) => others.includes(each));
		});
	}
	candidatesFor(words, weight) {
		const leastShared = weight * LEAST_SIMILARITY / 1.5;
		const candidates = new Set();
		let weightLeft = weight;
		for (const word of words.toSorted((a, b) => this.countOf(a) - this.countOf(b))) {
			if (weightLeft < leastShared) break;
			for (const line of this.linesByWord.get(word) ?? []) candidates.add(line);
			weightLeft -= this.weightOf([word]);
		}
		return [...candidates].sort((a, b) => a - b);
	}
	weightOf(words) {
		const lineCount = this.wordsByLine.length;
		return words.reduce((sum, word) => sum + Math.log(1 + lineCount / Math.max(1, this.countOf(word))), 0);
	}
	countOf(word) {
		return this.linesByWord.get(word)?.length ?? 0;
	}
};
function wordsOf(line) {
	return [...new Set(line.match(WORDS))];
}
Object.defineProperty(exports, "SimilarLines", {
	enumerable: true,
	get: function() {
		return SimilarLines;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
