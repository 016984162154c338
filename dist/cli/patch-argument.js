"use strict";
const require_errors = require("./errors.js");
const require_series = require("./series.js");
const require_nearest = require("./nearest.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_terminal = require("./terminal.js");
// src/cli/patch-argument.ts
function entryNamed(series, word, { stderr }) {
	const entry = require_series.findEntry(series, word);
	if (entry) {
		require_terminal.writeLines(stderr, noteOnLeadingZeros(series, word, entry));
		return entry;
	}
	const part = require_series.patchName(word);
	const matches = part === "" ? [] : series.entries.filter(({ name }) => name.includes(part));
	if (matches.length === 1) return matches[0];
	if (matches.length > 1) throw new require_errors.QgateError(`${require_words.quote(word)} is part of several names: ${require_words.listed(matches.map(({ name }) => require_words.quote(name)))}. Give more of it.`);
	const names = series.entries.map(({ name }) => name);
	const hint = require_nearest.didYouMean(word, names) || " \"git qseries -v\" lists the names and indexes.";
	throw new require_errors.QgateError(`There is no patch ${require_words.quote(word)} in the series.${hint}`);
}
function noteOnLeadingZeros({ entries }, word, taken) {
	if (!/^0\d+$/.test(word) || taken.name === word) return [];
	const other = entries.find((entry) => entry !== taken && (entry.name.startsWith(word) || require_paths.baseNameOf(entry.name).startsWith(word)));
	if (!other) return [];
	return [`note: ${require_words.quote(word)} was taken as index ${taken.index}, which is ${require_words.quote(taken.name)}. For ${require_words.quote(other.name)}, give more of its name.`];
}
Object.defineProperty(exports, "entryNamed", {
	enumerable: true,
	get: function() {
		return entryNamed;
	}
});
