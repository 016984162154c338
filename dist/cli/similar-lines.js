"use strict";
const require_collections = require("./collections.js");
const require_apply_patch = require("./apply-patch.js");
// src/patch/apply/similar-lines.ts
const LEAST_SIMILARITY = .5;
const WORDS = /[\w\x80-\xff]+/g;
var SimilarLines = class {
	lineCount;
	byWord = new Map();
	cache = new Map();
	constructor(content) {
		const all = require_apply_patch.splitLines(content);
		this.lineCount = all.length;
		const linesByText = new Map();
		all.forEach((text, line) => require_collections.addTo(linesByText, text, line));
		for (const [text, lines] of linesByText) {
			const equal = {
				words: wordsOf(text),
				lines
			};
			for (const word of equal.words) {
				const found = require_collections.remembered(this.byWord, word, () => ({
					texts: [],
					count: 0
				}));
				found.texts.push(equal);
				found.count += lines.length;
			}
		}
	}
	to(text) {
		return require_collections.remembered(this.cache, text, () => {
			const words = new Set(wordsOf(text));
			const weight = this.weightOf([...words]);
			return this.candidatesFor([...words], weight).flatMap(({ words: others, lines }) => {
				const similarity = 2 * this.weightOf(others.filter((word) => words.has(word))) / (weight + this.weightOf(others));
				return similarity >= LEAST_SIMILARITY ? {
					lines,
					similarity
				} : [];
			});
		});
	}
	withRenamed(text, word) {
		const kept = wordsOf(text).filter((each) => each !== word);
		const [rarest = ""] = this.rarestFirst(kept);
		return (this.byWord.get(rarest)?.texts ?? []).filter(({ words }) => words.length === kept.length + 1 && kept.every((each) => words.includes(each))).map(({ lines }) => lines);
	}
	candidatesFor(words, weight) {
		const leastShared = weight * LEAST_SIMILARITY / 1.5;
		const candidates = new Set();
		let weightLeft = weight;
		for (const word of this.rarestFirst(words)) {
			if (weightLeft < leastShared) break;
			for (const equal of this.byWord.get(word)?.texts ?? []) candidates.add(equal);
			weightLeft -= this.weightOf([word]);
		}
		return [...candidates];
	}
	rarestFirst(words) {
		return words.toSorted((a, b) => this.countOf(a) - this.countOf(b));
	}
	weightOf(words) {
		return words.reduce((sum, word) => sum + Math.log(1 + this.lineCount / Math.max(1, this.countOf(word))), 0);
	}
	countOf(word) {
		return this.byWord.get(word)?.count ?? 0;
	}
};
function similarityByLine(resemblances, keeps = () => true) {
	const byLine = new Map();
	for (const { lines, similarity } of resemblances) for (const line of lines) if (keeps(line)) byLine.set(line, Math.max(similarity, byLine.get(line) ?? 0));
	return byLine;
}
function wordsOf(line) {
	return [...new Set(line.match(WORDS))];
}
Object.defineProperty(exports, "SimilarLines", {
	enumerable: true,
	get: function() {
		return SimilarLines;
	}
});
Object.defineProperty(exports, "similarityByLine", {
	enumerable: true,
	get: function() {
		return similarityByLine;
	}
});
Object.defineProperty(exports, "wordsOf", {
	enumerable: true,
	get: function() {
		return wordsOf;
	}
});
