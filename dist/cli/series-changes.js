"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_guard = require("./guard.js");
const require_overlay_files = require("./overlay-files.js");
const require_patterns = require("./patterns.js");
const require_read_patches = require("./read-patches.js");
const require_edit = require("./edit.js");
const require_parse = require("./parse.js");
const require_encoding = require("./encoding.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_file_bytes = require("./file-bytes.js");
const require_carry = require("./carry.js");
const require_open_stack = require("./open-stack.js");
const require_patch_names = require("./patch-names.js");
// src/stack/edit-series/series-changes.ts
const NO_EDIT = (text) => text;
function addToSeries(opened, top, names) {
	const { series } = opened;
	const at = (top?.index ?? -1) + 1;
	const wanted = [
		...namesIn(series.entries.slice(0, at)),
		...names,
		...namesIn(series.entries.slice(at))
	];
	const files = new Map(names.map((name) => [require_patch_names.pathOfPatch(opened, name), Buffer.alloc(0)]));
	const lines = names.map((name) => {
		const pattern = patternFor(series, name);
		return pattern ? require_edit.lineLike(series, pattern, name) : name;
	});
	for (const edit of [NO_EDIT, (text) => require_edit.insertNames(text, series, top, lines)]) {
		const change = changeAfter(opened, edit, files);
		if (hasOrder(change.series, wanted)) return change;
	}
	throw cannotInsertError(opened, top, series.entries[at], "Choose a name");
}
function removeFromSeries(opened, names, { keep = false }) {
	const entries = opened.series.entries.filter(({ name }) => names.has(name));
	const { removals, stillUsed } = planFileRemovals(opened, keep ? [] : entries);
	const withLines = entries.filter(({ pattern }) => pattern === void 0);
	const { series, writes } = changeAfter(opened, (text) => require_edit.removeEntries(text, opened.series, withLines), new Map([...removals.keys()].map((path) => [path, void 0])));
	const stillListed = series.entries.find(({ name }) => names.has(name));
	if (stillListed) throw stillListedError(stillListed, stillUsed.get(stillListed.name));
	return {
		series,
		writes: [...writes, ...removals.values()],
		stillUsed
	};
}
function moveEntry(opened, entry, next) {
	const { series } = opened;
	const order = series.entries.toSpliced(entry.index, 1).toSpliced(next.index, 0, entry);
	const change = changeAfter(opened, (text) => require_edit.moveAbove(text, series, entry, next), new Map());
	if (hasOrder(change.series, namesIn(order))) return change;
	throw cannotInsertError(opened, series.entries[next.index - 1], next, "With \"git qrename\", give the patch a name");
}
function renameInSeries(opened, entry, name, top) {
	const { series } = opened;
	const { removals, stillUsed } = planFileRemovals(opened, [entry]);
	const files = new Map([...removals.keys()].map((path) => [path, void 0]));
	files.set(require_patch_names.pathOfPatch(opened, name), Buffer.alloc(0));
	const renamed = series.entries.with(entry.index, {
		...entry,
		name
	});
	const previous = series.entries[entry.index - 1];
	const edits = entry.pattern === void 0 ? [(text) => require_edit.renameEntry(text, entry, name)] : [NO_EDIT, (text) => require_edit.insertNames(text, series, previous, [require_edit.lineLike(series, entry, name)])];
	for (const edit of edits) {
		const change = changeAfter(opened, edit, files);
		const { entries } = change.series;
		const stillListed = entries.find((each) => each.name === entry.name);
		if (stillListed) throw stillListedError(stillListed, stillUsed.get(entry.name));
		const listed = entries.find((each) => each.name === name);
		const fixedCount = edit === NO_EDIT ? (top?.index ?? -1) + 1 : void 0;
		const isInOrder = hasOrder({ entries: entries.slice(0, fixedCount) }, namesIn(renamed.slice(0, fixedCount)));
		const keepsGuardsAndOptions = listed && require_edit.lineLike(change.series, listed, name) === require_edit.lineLike(series, entry, name);
		if (isInOrder && keepsGuardsAndOptions) return {
			series: change.series,
			writes: [...change.writes, ...removals.values()],
			stillUsed
		};
	}
	const advice = top !== void 0 && entry.index <= top.index ? "To move the patch, pop it first. Otherwise choose a name" : "Choose a name";
	throw cannotInsertError(opened, previous, series.entries[entry.index + 1], advice);
}
function comparableGuards({ dialect }, { guards }) {
	const written = guards.map(require_guard.formatGuard);
	return dialect === "suse" ? written : [...new Set(written)].sort();
}
function planFileRemovals(opened, entries) {
	const present = require_read_patches.readQueue(opened.files, opened, [...entries]).patches.filter(({ absence }) => !absence);
	const files = present.map(({ path }) => require_carry.withRealFolders((0, node_path.resolve)(opened.workspace.root, path)));
	const users = require_carry.usersOf(opened, files);
	const removals = new Map();
	const stillUsed = new Map();
	for (const [at, { entry, path }] of present.entries()) {
		const file = files[at];
		const user = users.get(file);
		if (user === void 0) removals.set(path, {
			path: file,
			was: require_file_bytes.bytesOf(file),
			bytes: void 0
		});
		else stillUsed.set(entry.name, user);
	}
	return {
		removals,
		stillUsed
	};
}
function patternFor({ lines, dialect }, name) {
	const patterns = require_parse.parseSeries(lines.join("\n"), dialect).entries.filter((entry) => entry.name.includes("*"));
	const listsFolder = ({ name: pattern }) => /\/\*(\.\w+)*$/.test(pattern) && matchesPath(require_paths.parentOf(pattern), require_paths.parentOf(name));
	return patterns.find((pattern) => matchesPath(pattern.name, name)) ?? patterns.find(listsFolder);
}
function matchesPath(pattern, path) {
	const [patternParts, parts] = [pattern.split("/"), path.split("/")];
	return path !== "" && parts.length === patternParts.length && parts.every((part, at) => require_patterns.matchesPart(patternParts[at], part));
}
function changeAfter(opened, edit, files) {
	const { path, series } = opened;
	const saved = series.isPattern ? Buffer.from(require_paths.baseNameOf(path)) : require_overlay_files.savedBytes(opened.files, path);
	const bytes = (series.isPattern ? saved : require_encoding.withText(saved, edit)) ?? Buffer.alloc(0);
	const parsed = require_parse.parseSeries(require_encoding.decodeText(bytes).text, series.dialect, path);
	return {
		series: {
			...series,
			...require_patterns.expandPatterns(require_overlay_files.withFiles(opened.files, files), path, parsed)
		},
		writes: require_file_bytes.sameBytes(saved, bytes) ? [] : [require_open_stack.fileWrite(opened, path, bytes)]
	};
}
function hasOrder({ entries }, names) {
	return namesIn(entries).join("\n") === names.join("\n");
}
function namesIn(entries) {
	return entries.filter(({ name, pattern }) => pattern !== void 0 || !name.includes("*")).map(({ name }) => name);
}
function cannotInsertError(opened, previous, next, advice) {
	const pattern = previous?.pattern ?? next?.pattern ?? (opened.series.isPattern && require_paths.baseNameOf(opened.path));
	const bounds = [previous && `after ${require_words.quote(previous.name)}`, next && `before ${require_words.quote(next.name)}`].filter(Boolean).join(" and ");
	return new require_errors.QgateError(pattern ? `The pattern ${require_words.quote(pattern)} sets the order here. ${advice} that it matches${bounds && `, and that sorts ${bounds}`}.` : `No line can be added ${bounds}, since they share one. Give each its own line in the series first.`);
}
function stillListedError({ name, pattern = name }, user) {
	const advice = user === void 0 ? "Move the file away, or leave out -k." : `The file cannot be removed while ${require_words.quote(user)} uses it. Change that first.`;
	return new require_errors.QgateError(`The pattern ${require_words.quote(pattern)} lists ${require_words.quote(name)} as long as its file is there. ${advice}`);
}
Object.defineProperty(exports, "addToSeries", {
	enumerable: true,
	get: function() {
		return addToSeries;
	}
});
Object.defineProperty(exports, "comparableGuards", {
	enumerable: true,
	get: function() {
		return comparableGuards;
	}
});
Object.defineProperty(exports, "moveEntry", {
	enumerable: true,
	get: function() {
		return moveEntry;
	}
});
Object.defineProperty(exports, "removeFromSeries", {
	enumerable: true,
	get: function() {
		return removeFromSeries;
	}
});
Object.defineProperty(exports, "renameInSeries", {
	enumerable: true,
	get: function() {
		return renameInSeries;
	}
});
