"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) if (!__hasOwnProp.call(to, key) && key !== except) {
			desc = __getOwnPropDesc(from, key);
			__defProp(to, key, {
				get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
				enumerable: !desc || desc.enumerable
			});
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
let node_buffer = require("node:buffer");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_child_process = require("node:child_process");
let node_os = require("node:os");
let node_zlib = require("node:zlib");
let node_v8 = require("node:v8");
// src/errors.ts
var QgateError = class extends Error {
	place;
	name = "QgateError";
	constructor(message, place, options) {
		super(message, options);
		this.place = place;
	}
};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
	return error?.code;
}
function isBug(error) {
	return !(error instanceof QgateError) && error?.syscall === void 0;
}
function asQgateError(error) {
	if (error instanceof QgateError) return error;
	const advice = isBug(error) ? "This is a bug in qgate. Please report it with the stack trace that --debug or RUNNER_DEBUG=1 prints." : "Check that the path exists and may be used.";
	return new QgateError(`${messageOf(error).replace(/\s*\n\s*/g, " ")}. ${advice}`, void 0, { cause: error });
}
function rethrowIfBug(error) {
	if (isBug(error)) throw error;
	return asQgateError(error);
}
function stackTraceOf(error) {
	if (!(error instanceof Error)) return String(error);
	const stack = error.stack ?? error.message;
	return error.cause === void 0 ? stack : `${stack}\nCaused by: ${stackTraceOf(error.cause)}`;
}
function formatPlace({ file, line, column }) {
	return [
		file,
		line,
		column
	].filter((part) => part !== void 0).join(":");
}
// src/collections.ts
function remembered(map, key, make) {
	let value = map.get(key);
	if (value === void 0 && !map.has(key)) map.set(key, value = make(key));
	return value;
}
function addTo(map, key, value) {
	const list = map.get(key);
	if (list) list.push(value);
	else map.set(key, [value]);
}
function firstAtLeast(ascending, value) {
	let low = 0;
	let high = ascending.length;
	while (low < high) {
		const middle = low + high >> 1;
		if (ascending[middle] < value) low = middle + 1;
		else high = middle;
	}
	return low;
}
function longestIncreasingRun(values) {
	const lastValues = [];
	const lastIndexes = [];
	const previous = values.map((value, at) => {
		const length = firstAtLeast(lastValues, value);
		lastValues[length] = value;
		lastIndexes[length] = at;
		return lastIndexes[length - 1];
	});
	const run = [];
	for (let at = lastIndexes.at(-1); at !== void 0; at = previous[at]) run.push(at);
	return run.reverse();
}
var DisjointSets = class {
	parents = new Map();
	leaderOf(item) {
		let leader = item;
		for (let up = this.parents.get(leader); up !== void 0; up = this.parents.get(leader)) leader = up;
		for (let at = item; at !== leader;) {
			const up = this.parents.get(at);
			this.parents.set(at, leader);
			at = up;
		}
		return leader;
	}
	join(a, b) {
		const [first, second] = [this.leaderOf(a), this.leaderOf(b)];
		if (first !== second) this.parents.set(second, first);
	}
};
// src/text/words.ts
const NEEDS_NO_SHELL_QUOTES = /^[\p{L}\p{M}\p{N}_.+/:=@,-]+$/u;
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function printable(text) {
	if (!/[^ -~]/.test(text)) return text;
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0).toString(16);
		return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
	});
}
function withoutWorkflowCommands(text) {
	const broken = text.replaceAll("##[", "##\\[");
	return broken.includes("::") ? broken.replace(/^([^\S\n]*):(?=:)/gm, "$1\\:") : broken;
}
function shorten(text, most) {
	return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
function quote(text) {
	return `"${printable(shorten(text, 200))}"`;
}
function shellWord(word) {
	return NEEDS_NO_SHELL_QUOTES.test(word) ? word : `'${printable(word).replaceAll("'", `'\\''`)}'`;
}
function withCommas(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun, plural = `${noun}s`) {
	return `${withCommas(count)} ${Number(count) === 1 ? noun : plural}`;
}
function listed(items, most = 10) {
	const rest = items.length - most;
	return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function describeSelection(guards) {
	return guards.length > 0 ? guards.join(" ") : "no guards";
}
function byText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
// src/limits.ts
const MIB = 1048576;
const LIMITS = {
	seriesBytes: {
		most: 64 * MIB,
		unit: "bytes in a series or guards file"
	},
	seriesLines: {
		most: 1e6,
		unit: "lines in a series"
	},
	configBytes: {
		most: MIB,
		unit: "bytes in a config file"
	},
	yamlAliases: {
		most: 100,
		unit: "aliases in a config file"
	},
	yamlNesting: {
		most: 32,
		unit: "levels of nesting in a config file"
	},
	patchBytes: {
		most: 384 * MIB,
		unit: "bytes in a patch, also once decompressed"
	},
	patchHunks: {
		most: 1e6,
		unit: "hunks in a patch"
	},
	queueBytes: {
		most: 1024 * MIB,
		unit: "bytes in all patches together"
	},
	fileBytes: {
		most: 384 * MIB,
		unit: "bytes in a patched file"
	},
	hunkNumber: {
		most: 1e9,
		unit: "for a number in a hunk header"
	},
	guards: {
		most: 1e4,
		unit: "different guards in a queue"
	},
	guardsOnLine: {
		most: 1e3,
		unit: "guards on one patch"
	},
	solverSteps: {
		most: 5e7,
		unit: "steps to decide one question about the constraints"
	}
};
function pastLimit(limit) {
	const { most, unit } = LIMITS[limit];
	return `past the limit of ${withCommas(most)} ${unit}`;
}
// src/text/encoding.ts
const WINDOWS_1252 = "€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ";
const BYTE_ORDER_MARK = "﻿";
function utf16Order(bytes) {
	if (bytes.length < 2 || bytes.length % 2 === 1) return void 0;
	if (bytes[0] === 255 && bytes[1] === 254) return "utf-16le";
	if (bytes[0] === 254 && bytes[1] === 255) return "utf-16be";
	const units = Math.min(bytes.length / 2, 256);
	let zerosAtEven = 0;
	let zerosAtOdd = 0;
	for (let unit = 0; unit < units; unit++) {
		if (bytes[2 * unit] === 0) zerosAtEven++;
		if (bytes[2 * unit + 1] === 0) zerosAtOdd++;
	}
	if (zerosAtOdd > units / 4 && zerosAtEven < zerosAtOdd / 4) return "utf-16le";
	if (zerosAtEven > units / 4 && zerosAtOdd < zerosAtEven / 4) return "utf-16be";
}
function decodeText(bytes) {
	const encoding = utf16Order(bytes) ?? ((0, node_buffer.isUtf8)(bytes) ? "utf-8" : "windows-1252");
	const text = decodeAs(bytes, encoding);
	const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
	return {
		text: byteOrderMark ? text.slice(1) : text,
		form: {
			encoding,
			byteOrderMark
		}
	};
}
function decodeAs(bytes, encoding) {
	switch (encoding) {
		case "utf-8": return bytes.toString();
		case "utf-16le": return bytes.toString("utf16le");
		case "utf-16be": return Buffer.from(bytes).swap16().toString("utf16le");
		case "windows-1252": return bytes.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 128));
	}
}
function encodeText(text, { encoding, byteOrderMark }) {
	const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
	switch (encoding) {
		case "utf-8": return Buffer.from(marked);
		case "utf-16le": return Buffer.from(marked, "utf16le");
		case "utf-16be": return Buffer.from(marked, "utf16le").swap16();
		case "windows-1252": return Buffer.from(marked.replace(/[^\0-\xff]/gu, toWindows1252), "latin1");
	}
}
function toWindows1252(character) {
	const at = WINDOWS_1252.indexOf(character);
	if (at < 0) throw new QgateError(`The file is in Windows-1252, which has no "${character}". Save it as UTF-8 first.`);
	return String.fromCharCode(128 + at);
}
function isAscii(text) {
	return !/[^\0-\x7f]/.test(text);
}
function composed(text) {
	return isAscii(text) ? text : text.normalize("NFC");
}
function asBytes(text) {
	return Buffer.from(text).toString("latin1");
}
function readable(bytes) {
	if (isAscii(bytes)) return bytes;
	const buffer = Buffer.from(bytes, "latin1");
	return decodeAs(buffer, (0, node_buffer.isUtf8)(buffer) ? "utf-8" : "windows-1252");
}
function withText(bytes, edit) {
	const { text, form } = decodeText(bytes ?? Buffer.alloc(0));
	const edited = edit(text);
	return edited === text ? bytes : encodeText(edited, form);
}
// src/guards/guard.ts
const DIALECTS = [
	"git-mq",
	"mercurial",
	"suse"
];
const NAME_RULE = "A name has only letters, digits and _ . - + / : = @, and does not start with a sign.";
const TYPOGRAPHIC_SIGNS = "‐-―−﹘﹣＋－";
const VALID_NAME = /^(?![+-])[\p{L}\p{M}\p{Nd}_.+/:=@-]+$/u;
function isValidName(name) {
	return VALID_NAME.test(name);
}
function formatGuard({ sign, name, inverted }) {
	return `${sign}${inverted ? "!" : ""}${name}`;
}
function formatGuards(guards) {
	return guards.length > 0 ? guards.map(formatGuard).join(" ") : "unguarded";
}
function distinctGuards(guards) {
	return [...new Map(guards.map((guard) => [formatGuard(guard), guard])).values()];
}
function sorted(names) {
	return [...names].sort();
}
function parseSelection(text, origin) {
	const trimmed = text.trim();
	return checkSelection(trimmed.startsWith("[") ? parseArray(trimmed, origin) : trimmed.split(/[\s,]+/), origin);
}
function checkSelection(words, origin) {
	const names = new Set(words.filter((word) => word !== "").map(composed));
	if (names.size > LIMITS.guards.most) throw new QgateError(`${origin} is ${pastLimit("guards")}.`);
	for (const name of names) {
		if (isValidName(name)) continue;
		const [, sign, bare = ""] = new RegExp(`^#?([-+‐-―−﹘﹣＋－])(.+)`, "u").exec(name) ?? [];
		if (!sign) throw new QgateError(`${origin} has ${quote(name)}, which is not a valid guard name. ${NAME_RULE}`);
		const advice = sign === "+" ? `Write ${quote(bare)}.` : `Write ${quote(bare)} to select it, or leave it out.`;
		throw new QgateError(`${origin} has ${quote(name)}, but a selection holds names without a sign. ${advice}`);
	}
	return sorted(names);
}
function parseArray(text, origin) {
	let value;
	let cause;
	try {
		value = JSON.parse(text);
	} catch (error) {
		cause = error;
	}
	if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
	throw new QgateError(`${origin} is ${quote(text)}, which is not a JSON array of strings. Write it like ["linux", "3.10"].`, void 0, { cause });
}
// src/guards/condition.ts
const ALWAYS = {
	key: "",
	tests: [],
	otherwise: true
};
function conditionOf(guards, dialect) {
	if (guards.length === 0) return ALWAYS;
	const written = guards.map(formatGuard).join(" ");
	if (dialect === "suse") return lastMatchDecides(guards, guards.length === 1 && guards[0].name !== "" && !guards[0].inverted ? written : `last of ${written}`);
	const tests = [];
	for (const { sign, name } of guards) if (sign === "-") tests.push({
		guard: name,
		selected: true,
		push: false
	});
	const negatives = tests.length;
	const onePositiveSuffices = dialect === "mercurial";
	for (const { sign, name } of guards) if (sign === "+") tests.push({
		guard: name,
		selected: onePositiveSuffices,
		push: onePositiveSuffices
	});
	const positives = tests.length - negatives;
	return {
		key: onePositiveSuffices && positives > 1 ? `any of ${written}` : written,
		tests,
		otherwise: !onePositiveSuffices || positives === 0
	};
}
function lastMatchDecides(guards, key) {
	const tests = [];
	for (const { sign, name, inverted } of guards.toReversed()) {
		if (name === "" && !inverted) return {
			key,
			tests,
			otherwise: sign === "+"
		};
		tests.push({
			guard: name,
			selected: !inverted,
			push: sign === "+"
		});
	}
	return {
		key,
		tests,
		otherwise: guards[0]?.sign === "-"
	};
}
function holds({ tests, otherwise }, selection) {
	for (const test of tests) if (selection.has(test.guard) === test.selected) return test.push;
	return otherwise;
}
function skipReason({ tests }, selection, dialect) {
	const matching = tests.filter((test) => selection.has(test.guard) === test.selected);
	const [first] = matching;
	if (first?.selected) return `blocked by -${first.guard}`;
	if (first && dialect === "suse") return `blocked by -!${first.guard}`;
	const wanted = first ? matching : tests.filter((test) => test.push);
	const asGuard = ({ guard, selected, push }) => `+${push && !selected ? "!" : ""}${guard}`;
	const missing = [...new Set(wanted.map(asGuard))];
	if (missing.length === 0) return "parked with a bare -";
	return `needs ${!first && missing.length > 1 ? "one of " : ""}${missing.join(" ")}`;
}
function guardsIn(conditions) {
	const names = new Set();
	for (const { tests } of conditions) for (const { guard } of tests) names.add(guard);
	return [...names].sort();
}
function distinctConditions(conditions) {
	const byKey = new Map();
	for (const condition of conditions) if (condition.tests.length > 0) byKey.set(condition.key, condition);
	return [...byKey.values()];
}
function outcomeOf(conditions, selection) {
	return conditions.map((condition) => holds(condition, selection) ? "1" : "0").join("");
}
function conditionOfGuard(guard) {
	return conditionOf([{
		sign: "+",
		name: guard
	}], "git-mq");
}
// src/settings/rules.ts
const SEVERITIES = [
	"error",
	"warning",
	"notice"
];
const RULES = {
	"never-pushable": {
		severity: "error",
		summary: "No valid selection pushes the patch."
	},
	"missing-patch": {
		severity: "error",
		summary: "A listed patch file is absent."
	},
	"duplicate-patch": {
		severity: "error",
		summary: "A patch is listed twice."
	},
	"invalid-guard": {
		severity: "error",
		summary: "A guard has an invalid name or sign."
	},
	"bad-option": {
		severity: "error",
		summary: "A word after a patch name is not a known option."
	},
	"merge-conflict": {
		severity: "error",
		summary: "The series or a patch has merge conflict markers."
	},
	"bad-destination": {
		severity: "error",
		fatal: true,
		summary: "The destination is unknown or guarded."
	},
	"digest-mismatch": {
		severity: "error",
		fatal: true,
		summary: "The plan is not the one that an earlier job made."
	},
	"invalid-selection": {
		severity: "error",
		summary: "A selection breaks a constraint."
	},
	"unknown-guard": {
		severity: "warning",
		summary: "A guard is selected but on no patch, or is not declared."
	},
	"suspicious-guard": {
		severity: "warning",
		summary: "A guard is probably not what its writer meant."
	},
	"dialect-sensitive": {
		severity: "notice",
		summary: "A line reads differently under git-mq and mercurial."
	},
	"orphan-patch": {
		severity: "warning",
		summary: "A patch file is named nowhere in the series."
	},
	"empty-patch": {
		severity: "warning",
		summary: "A patch has no changes."
	},
	"malformed-patch": {
		severity: "error",
		summary: "A patch is damaged, and part of it would be lost."
	},
	"unsupported-patch": {
		severity: "error",
		summary: "A patch holds a change that cannot be applied."
	},
	"unsafe-path": {
		severity: "error",
		summary: "A path leaves its folder, enters .git or passes through a link."
	},
	"does-not-apply": {
		severity: "error",
		summary: "A change does not apply to the source."
	},
	"already-applied": {
		severity: "error",
		summary: "A change is already in the source."
	},
	"not-tried": {
		severity: "notice",
		summary: "A patch builds on one that failed."
	},
	"fuzzy-hunk": {
		severity: "warning",
		summary: "A hunk needed fuzz."
	},
	"ambiguous-hunk": {
		severity: "notice",
		summary: "A hunk could belong in more than one place."
	},
	"misplaced-hunk": {
		severity: "warning",
		summary: "A hunk applies, but not to the code that it was written for."
	},
	"suspicious-strip": {
		severity: "warning",
		summary: "The path of a new file suggests another -p."
	},
	"not-portable": {
		severity: "error",
		summary: "The tool that the project's build uses would reject a patch, or apply it differently."
	},
	"patch-header": {
		severity: "error",
		summary: "A patch's header lacks something that the project requires."
	},
	"vendored-differs": {
		severity: "error",
		summary: "A file of the vendored folder is not what upstream and the patches give."
	},
	"missing-source": {
		severity: "error",
		summary: "One of the sources is not checked out."
	},
	"not-proven": {
		severity: "error",
		summary: "The proof ran out of budget."
	},
	"unbuilt-patch": {
		severity: "warning",
		summary: "No named selection pushes a patch that could be pushed."
	},
	"matrix-too-large": {
		severity: "error",
		summary: "The matrix has more rows than GitHub runs."
	},
	"base-unavailable": {
		severity: "notice",
		summary: "The base could not be read, or may be out of date."
	},
	"previous-unavailable": {
		severity: "notice",
		summary: "The source that the queue last applied to could not be read."
	},
	"patched-source": {
		severity: "notice",
		summary: "The patches are, or seem to be, applied to the source already."
	},
	"pop-first": {
		severity: "error",
		summary: "Patches are applied to the source, and the unpatched source cannot be worked out."
	},
	"unused-input": {
		severity: "notice",
		summary: "An input has no effect on this run."
	},
	"unused-pin": {
		severity: "notice",
		summary: "The source folder has files, so the pinned upstream was not used."
	},
	"overlapping-queues": {
		severity: "error",
		fatal: true,
		summary: "Two queues patch the same file."
	},
	"apply-failed": {
		severity: "error",
		fatal: true,
		summary: "The plan could not be applied to the source."
	},
	"bad-input": {
		severity: "error",
		fatal: true,
		summary: "An input or the config is wrong, so the gate could not run."
	}
};
const RULE_LIST = Object.entries(RULES);
// src/text/explanation.ts
const VALUE_LABEL_WIDTH = 9;
function headlineOf({ problem, cause, advice }) {
	return [
		problem,
		cause,
		advice
	].filter(Boolean).join(" ");
}
function detailLines(details = []) {
	const quoteWidth = Math.max(0, ...details.map((each) => each.kind === "quote" ? each.label.length : 0));
	return details.flatMap((detail) => {
		if (detail.kind === "sentence") return detail.text;
		if (detail.kind === "diff") return [detail.text, ...detail.lines.map((line) => `  ${line}`)];
		const width = detail.kind === "quote" ? quoteWidth : VALUE_LABEL_WIDTH;
		return `${detail.label.padStart(width)}: ${detail.text}`;
	});
}
function composeMessage(explanation) {
	return [headlineOf(explanation), ...detailLines(explanation.details)].join("\n");
}
function withDetails(explanation, ...details) {
	if (details.length === 0) return explanation;
	return {
		...explanation,
		details: [...explanation.details ?? [], ...details]
	};
}
// src/text/paths.ts
const REPOSITORY_FOLDER = /(^|[/\\])(\.git|git~1|\.hg)[. ]*($|[:/\\])/i;
const PARENT_FOLDER = /(^|[/\\])\.\.[. ]*($|[/\\])/;
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?=\.|$)/i;
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*\\\0-\x1f]/;
function whyUnsafe(path) {
	if (path.length > 4096) return "is longer than any system allows";
	if (path.includes("\0")) return "holds a control character";
	if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return "is an absolute path";
	if (PARENT_FOLDER.test(path)) return "leaves its folder";
	if (REPOSITORY_FOLDER.test(path.replace(IGNORED_BY_MACOS, ""))) return "enters the repository's own folder (.git or .hg)";
}
function whyNotOnWindows(path) {
	const [character] = FORBIDDEN_ON_WINDOWS.exec(path) ?? [];
	if (character) return `has ${quote(character)} in it, which Windows does not allow in a name`;
	for (const part of path.split("/")) {
		const [, device] = WINDOWS_DEVICE.exec(part) ?? [];
		if (device) return `has the name ${quote(device)} in it, which Windows reserves for a device`;
		if (/[. ]$/.test(part)) return "has a name that ends in a dot or a space, which Windows would drop";
	}
}
function tidyPath(path) {
	if (!path.includes("./") && !path.includes("//")) return path;
	const parts = path.split("/").filter((part) => part !== "" && part !== ".");
	return (path.startsWith("/") ? "/" : "") + parts.join("/");
}
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function baseNameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function within(folder, name) {
	return folder && name ? `${folder}/${name}` : folder || name;
}
function isUnder(folder, path) {
	return folder === "" || path.startsWith(`${folder}/`);
}
function pathFrom(folder, path) {
	return folder === "" ? path : path.slice(folder.length + 1);
}
function ancestorsOf(path) {
	const folders = [];
	for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) folders.push(path.slice(0, slash));
	return folders;
}
// src/text/line-ends.ts
const CHUNK_SIZE = 65536;
function replaceLineEnds(text, lineEnd, replacement) {
	const chunks = [];
	for (let start = 0, end; start < text.length; start = end) {
		end = start + CHUNK_SIZE;
		while (text.charAt(end - 1) === "\r") end++;
		chunks.push(text.slice(start, end).split(lineEnd).join(replacement));
	}
	return chunks.join("");
}
function withoutCr(text) {
	return text.includes("\r") ? replaceLineEnds(text, "\r\n", "\n") : text;
}
function linesOf(text) {
	return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
// src/patch/pieces/lines.ts
const SEARCHES_BEFORE_INDEX = 100;
const NOWHERE = [];
var Lines = class Lines {
	text;
	count;
	cachedStarts;
	cachedWithLf;
	places;
	constructor(text, count) {
		this.text = text;
		this.count = count ?? this.starts.length - 1;
	}
	get withLf() {
		return this.cachedWithLf ??= this.text.includes("\r") ? new Lines(withoutCr(this.text), this.count) : this;
	}
	offset(line) {
		return line <= 0 ? 0 : line < this.count ? this.starts[line] : this.text.length;
	}
	slice(from, to) {
		return this.text.slice(this.offset(from), this.offset(to));
	}
	placesOf(line) {
		const places = this.places ??= new Map();
		const known = places.get(line);
		if (known || places.size > SEARCHES_BEFORE_INDEX) return known ?? NOWHERE;
		const found = this.search(line);
		if (places.set(line, found).size > SEARCHES_BEFORE_INDEX) {
			const searched = new Set(places.keys());
			for (let at = 0; at < this.count; at++) {
				const text = this.slice(at, at + 1);
				if (!searched.has(text)) addTo(places, text, at);
			}
		}
		return found;
	}
	search(line) {
		const { text, starts, count } = this;
		const { length } = line;
		const middle = length >> 1;
		const places = [];
		for (let at = 0; at < count; at++) {
			const start = starts[at];
			if (starts[at + 1] - start !== length || text.charCodeAt(start + middle) !== line.charCodeAt(middle)) continue;
			if (text.slice(start, start + length) === line) places.push(at);
		}
		return places;
	}
	get starts() {
		return this.cachedStarts ??= startsOf(this.text);
	}
};
function startsOf(text) {
	let count = 0;
	for (let start = 0; start < text.length; start = nextLine(text, start)) count++;
	const starts = new Int32Array(count + 1);
	for (let line = 1; line <= count; line++) starts[line] = nextLine(text, starts[line - 1]);
	return starts;
}
function nextLine(text, start) {
	return text.indexOf("\n", start) + 1 || text.length;
}
// src/queue/queue.ts
function isFullyRead({ entry, absence, problems }) {
	return !absence && problems.length === 0 && !entry.hasBadOption;
}
function namesIn(files, folder) {
	const listing = files.list(folder);
	return listing === "outside" ? [] : [...listing.keys()];
}
function hasConflictMarkers({ problems }) {
	return problems.some(({ rule }) => rule === "merge-conflict");
}
function touchedPaths(patches) {
	const paths = new Set();
	for (const { changes } of patches) for (const change of changes) for (const path of change.paths) paths.add(path);
	return [...paths];
}
const linesByPatch = new WeakMap();
function linesOfPatch(patch) {
	return remembered(linesByPatch, patch, ({ text }) => new Lines(text));
}
// src/gate/findings.ts
const MOST_RELATED = 100;
const LONGEST_EXCERPT = 500;
function inSeries(queue, { line, column, length }, patch) {
	if (queue.series.isPattern) return {
		patch,
		file: patch !== void 0 && !patch.includes("*") ? within(parentOf(queue.path), patch) : void 0
	};
	const excerpt = shorten(queue.series.lines[line - 1] ?? "", LONGEST_EXCERPT);
	return {
		patch,
		file: queue.path,
		line,
		column,
		endColumn: column + length,
		excerpt
	};
}
function inPatch(patch, line) {
	const text = readable(linesOfPatch(patch).slice(line - 1, line).slice(0, LONGEST_EXCERPT)).trimEnd();
	const excerpt = text === "" || text.includes("\0") ? void 0 : text;
	return {
		patch: patch.entry.name,
		file: patch.path,
		line,
		column: 1,
		endColumn: excerpt ? excerpt.length + 1 : void 0,
		excerpt
	};
}
function withPatternAdvice(draft) {
	if (!draft.editsSeries) return draft;
	return withDetails(draft, {
		kind: "sentence",
		text: "This queue is a pattern. To give a patch a line, make a series that holds the pattern, and name that as the queue."
	});
}
function rateFindings(drafts, rules) {
	const findings = [];
	for (const draft of drafts) {
		const severity = rules.get(draft.rule) ?? draft.severity ?? RULES[draft.rule].severity;
		if (severity !== "off") findings.push(findingOf({
			...draft,
			severity
		}));
	}
	return worstFirst(findings);
}
function findingOf(draft) {
	const { rule, severity = RULES[rule].severity, atMostWarning, related = [], identity, editsSeries, ...fields } = draft;
	const unlisted = related.length - MOST_RELATED;
	const parts = unlisted > 0 ? withDetails(fields, {
		kind: "sentence",
		text: `Not listed: ${counted(unlisted, "more place")}.`
	}) : fields;
	const key = JSON.stringify([
		rule,
		draft.patch,
		draft.file,
		draft.source,
		identity ?? headlineOf(draft)
	]);
	return {
		rule,
		severity: atMostWarning && severity === "error" ? "warning" : severity,
		message: composeMessage(parts),
		...parts,
		...editsSeries && { editsSeries },
		...related.length > 0 && { related: related.slice(0, MOST_RELATED).map(relatedOf) },
		identity: (0, node_crypto.hash)("sha256", key).slice(0, 32)
	};
}
function amendFinding(finding, detail) {
	const amended = withDetails(finding, detail);
	return {
		...amended,
		message: composeMessage(amended)
	};
}
function relatedOf(place) {
	const { file, line, problem, cause, advice, details } = place;
	return {
		file,
		line,
		message: composeMessage(place),
		problem,
		cause,
		advice,
		details
	};
}
function worstFirst(findings) {
	return SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
// src/series/series.ts
const PATCH_EXTENSION = /\.(patch|diff)(\.(gz|bz2|xz|zst))?$/i;
function patchName(written) {
	return tidyPath(composed(written).replaceAll("\\", "/").replaceAll("\xA0", " "));
}
// src/text/nearest.ts
var import_fastest_levenshtein = __commonJSMin(((exports) => {
	exports.__esModule = true;
	exports.distance = exports.closest = void 0;
	var peq = new Uint32Array(65536);
	var myers_32 = function(a, b) {
		var n = a.length;
		var m = b.length;
		var lst = 1 << n - 1;
		var pv = -1;
		var mv = 0;
		var sc = n;
		var i = n;
		while (i--) peq[a.charCodeAt(i)] |= 1 << i;
		for (i = 0; i < m; i++) {
			var eq = peq[b.charCodeAt(i)];
			var xv = eq | mv;
			eq |= (eq & pv) + pv ^ pv;
			mv |= ~(eq | pv);
			pv &= eq;
			if (mv & lst) sc++;
			if (pv & lst) sc--;
			mv = mv << 1 | 1;
			pv = pv << 1 | ~(xv | mv);
			mv &= xv;
		}
		i = n;
		while (i--) peq[a.charCodeAt(i)] = 0;
		return sc;
	};
	var myers_x = function(b, a) {
		var n = a.length;
		var m = b.length;
		var mhc = [];
		var phc = [];
		var hsize = Math.ceil(n / 32);
		var vsize = Math.ceil(m / 32);
		for (var i = 0; i < hsize; i++) {
			phc[i] = -1;
			mhc[i] = 0;
		}
		var j = 0;
		for (; j < vsize - 1; j++) {
			var mv_1 = 0;
			var pv_1 = -1;
			var start_1 = j * 32;
			var vlen_1 = Math.min(32, m) + start_1;
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] |= 1 << k;
			for (var i = 0; i < n; i++) {
				var eq = peq[a.charCodeAt(i)];
				var pb = phc[i / 32 | 0] >>> i & 1;
				var mb = mhc[i / 32 | 0] >>> i & 1;
				var xv = eq | mv_1;
				var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
				var ph = mv_1 | ~(xh | pv_1);
				var mh = pv_1 & xh;
				if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
				if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
				ph = ph << 1 | pb;
				mh = mh << 1 | mb;
				pv_1 = mh | ~(xv | ph);
				mv_1 = ph & xv;
			}
			for (var k = start_1; k < vlen_1; k++) peq[b.charCodeAt(k)] = 0;
		}
		var mv = 0;
		var pv = -1;
		var start = j * 32;
		var vlen = Math.min(32, m - start) + start;
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		var score = m;
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = phc[i / 32 | 0] >>> i & 1;
			var mb = mhc[i / 32 | 0] >>> i & 1;
			var xv = eq | mv;
			var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			var ph = mv | ~(xh | pv);
			var mh = pv & xh;
			score += ph >>> m - 1 & 1;
			score -= mh >>> m - 1 & 1;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (var k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
		return score;
	};
	var distance = function(a, b) {
		if (a.length < b.length) {
			var tmp = b;
			b = a;
			a = tmp;
		}
		if (b.length === 0) return a.length;
		if (a.length <= 32) return myers_32(a, b);
		return myers_x(a, b);
	};
	exports.distance = distance;
	var closest = function(str, arr) {
		var min_distance = 1e400;
		var min_index = 0;
		for (var i = 0; i < arr.length; i++) {
			var dist = distance(str, arr[i]);
			if (dist < min_distance) {
				min_distance = dist;
				min_index = i;
			}
		}
		return arr[min_index];
	};
	exports.closest = closest;
}))();
const LONGEST_TYPO = 200;
const SHORTEST_ABBREVIATION = 3;
function nearest(word, candidates) {
	if (word.length > LONGEST_TYPO) return void 0;
	const wanted = word.toLowerCase();
	let best;
	let editsToBeat = Math.min(Math.max(2, Math.floor(word.length / 4)) + 1, Math.max(word.length, 1));
	for (const candidate of candidates) {
		if (candidate === word || Math.abs(candidate.length - word.length) >= editsToBeat) continue;
		const edits = (0, import_fastest_levenshtein.distance)(wanted, candidate.toLowerCase());
		if (edits < editsToBeat) [best, editsToBeat] = [candidate, edits];
	}
	return best;
}
function didYouMean(word, candidates) {
	return suggestionOf(nearest(word, candidates));
}
function didYouMeanKey(word, keys) {
	const start = word.toLowerCase();
	const completions = keys.filter((key) => key.toLowerCase().startsWith(start));
	const [shortest] = word.length < SHORTEST_ABBREVIATION ? [] : completions.sort((a, b) => a.length - b.length);
	return suggestionOf(shortest ?? nearest(word, keys));
}
function suggestionOf(word) {
	return word === void 0 ? "" : ` Did you mean ${quote(word)}?`;
}
// src/gate/plan.ts
function planEntries({ entries, dialect }, selection, destination) {
	const plannedEntries = {
		pushed: [],
		skipped: []
	};
	const name = destination === void 0 ? void 0 : patchName(destination);
	const last = name === void 0 ? entries.at(-1) : entries.find((entry) => entry.name === name);
	if (name !== void 0 && !last) {
		const hint = didYouMean(name, entries.map((entry) => entry.name));
		const problem = `The destination ${quote(name)} is not in the series.`;
		return {
			...plannedEntries,
			refusal: {
				problem,
				advice: hint.trim() || void 0
			}
		};
	}
	if (name !== void 0 && last && !holds(last.condition, selection)) {
		const reason = skipReason(last.condition, selection, dialect);
		const problem = `The destination ${quote(name)} is guarded: ${reason}.`;
		const advice = "Select other guards, or name another patch.";
		return {
			...plannedEntries,
			refusal: {
				problem,
				advice,
				entry: last
			}
		};
	}
	for (const entry of entries) {
		if (holds(entry.condition, selection)) plannedEntries.pushed.push(entry);
		else plannedEntries.skipped.push({
			entry,
			reason: skipReason(entry.condition, selection, dialect)
		});
		if (entry === last) break;
	}
	return plannedEntries;
}
function plannedPatches({ series, patches }, { guards, destination }) {
	return planEntries(series, new Set(guards), destination).pushed.map(({ index }) => patches[index]);
}
function digestRecordOf({ entry, contentId }) {
	return `${entry.name}\0${entry.strip} ${entry.reverse ? "R" : "-"} ${entry.fuzz ?? "-"} ${contentId}\n`;
}
function digestOf(records) {
	return `sha256:${(0, node_crypto.hash)("sha256", records)}`;
}
var Digester = class {
	queue;
	records;
	constructor(queue) {
		this.queue = queue;
		this.records = queue.patches.map(digestRecordOf);
	}
	measure(selection, length = this.records.length) {
		const { patches } = this.queue;
		const pushed = this.records.filter((_, at) => at < length && holds(patches[at].entry.condition, selection));
		return {
			digest: digestOf(pushed.join("")),
			count: pushed.length
		};
	}
};
function describePlan(queue, plannedEntries, guards, destination, digester) {
	const { pushed, skipped } = plannedEntries;
	return {
		version: 1,
		queue: queue.path,
		dialect: queue.series.dialect,
		guards,
		destination: destination === void 0 ? null : patchName(destination),
		digest: digester.measure(new Set(guards), pushed.length + skipped.length).digest,
		patches: pushed.map(({ name, index, strip, reverse, fuzz }) => ({
			name,
			path: queue.patches[index].path,
			strip,
			reverse,
			fuzz
		})),
		skipped: skipped.map(({ entry, reason }) => ({
			name: entry.name,
			reason
		}))
	};
}
// src/settings/upstream.ts
function resolvePin(configured, given, folder) {
	const repository = given.upstream ?? configured?.repository;
	const configuredRef = configured?.ref ?? configured?.commit;
	const ref = given["upstream-ref"] ?? configuredRef;
	if (repository === void 0 || ref === void 0) {
		if (folder !== void 0 && !configured || !configured && repository === void 0 && ref === void 0) return void 0;
		const [key, input] = repository === void 0 ? ["repository", "upstream"] : ["ref", "upstream-ref"];
		throw new QgateError(`The upstream has no ${key}. Set "${key}" under "upstream" in the config, or give the input "${input}".`, configured?.place);
	}
	const pin = {
		repository,
		namedBy: given.upstream === void 0 ? "file" : "user",
		ref,
		path: configured?.path || void 0,
		folder,
		place: configured?.place
	};
	if (given["upstream-ref"] === void 0) return {
		...pin,
		commit: configured?.commit
	};
	if (configuredRef === void 0) return pin;
	return {
		...pin,
		overridden: {
			ref: configuredRef,
			commit: configured?.commit
		}
	};
}
function nameOfPin({ repository, ref, commit, path }) {
	return `${withoutPassword(repository ?? "upstream")}@${ref ?? commit ?? "HEAD"}${path ? `:${path}` : ""}`;
}
function withoutPassword(url) {
	return url.replace(/(?<=^https?:\/\/)[^/]*@|(?<=:\/\/[^/:@]*):[^/]*(?=@)/i, "");
}
function isOwnerAndName(repository) {
	return /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository);
}
function isLocalPath(repository) {
	return /^([./\\]|[a-z]:[/\\])/i.test(repository);
}
function whyNotAllowedInConfig(repository) {
	if (isOwnerAndName(repository)) return void 0;
	if (/^https:\/\/[^/]*@/i.test(repository)) return "The URL of the repository holds a user name or a password. Remove it. The action takes a token in \"upstream-token\".";
	if (/^https:\/\/[^\s/\\?#]+\/[^\s\\?#]*$/.test(repository) && URL.canParse(repository)) return void 0;
	return `The repository is ${quote(withoutPassword(repository))}, but must be OWNER/NAME or an https URL. Only the input "upstream" may be a path or another kind of URL.`;
}
function whyNotRef(name, ref) {
	if (ref !== "" && !/^[-+/.]|[\0- \x7f~^:?[\\]|\.\.|@\{|\/[/.]|[/.]$|^@$/.test(ref)) return void 0;
	return `${name} is ${quote(ref)}, which is not the name of a tag, a branch or a commit.`;
}
function isFullId(text) {
	return /^([\da-f]{40}|[\da-f]{64})$/i.test(text);
}
// src/gate/verify/commands.ts
const FLAGS_TO_REPRODUCE = [
	"queue",
	"queues",
	"config",
	"dialect",
	"source",
	"upstream",
	"upstream-ref",
	"previous",
	"fuzz"
];
function reproductionDetails(settings, { source, selection }, extraFlags = []) {
	const details = [];
	if (source !== void 0) details.push({
		kind: "value",
		label: "source",
		text: printable(source)
	});
	if (selection) details.push({
		kind: "value",
		label: "selection",
		text: describeSelection(selection)
	}, {
		kind: "value",
		label: "reproduce",
		text: reproduceCommand(settings, selection, extraFlags)
	});
	return details;
}
function reproduceCommand(settings, guards, extraFlags) {
	return [
		"qgate",
		...FLAGS_TO_REPRODUCE.flatMap((name) => {
			const value = settings.given[name];
			if (value === void 0) return [];
			return [`--${name}`, name === "upstream" ? withoutPassword(value) : value];
		}),
		"--verify",
		"selection",
		"--selected-guards",
		guards.join(","),
		...extraFlags
	].map(shellWord).join(" ");
}
function flagsForGitCommands({ given, source, sources }, isPinned) {
	const implied = given.queues === void 0 || sources.length > 0 ? void 0 : source;
	const values = {
		queue: given.queues ?? given.queue,
		source: isPinned ? void 0 : given.source ?? implied
	};
	return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` --${name} ${shellWord(value)}`).join("");
}
function guardCommand({ given }, { entry }, guards) {
	const queue = given.queues ?? given.queue;
	const queueFlag = queue === void 0 ? [] : ["--queue", queue];
	const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name;
	return [
		"git",
		"qguard",
		...queueFlag,
		name,
		"--",
		...guards.map(formatGuard)
	].map(shellWord).join(" ");
}
// src/gate/verdict.ts
function passes(findings, failOn) {
	return findings.every(({ rule, severity }) => {
		if (RULES[rule].fatal) return false;
		return failOn === "never" || severity === "notice" || severity === "warning" && failOn === "error";
	});
}
function verdictOf(evaluation, findings, extras, previousCommit) {
	const { plan, matrix, neverPushable, fates, sources, tried, proof, settings } = evaluation;
	const report = {
		version: 1,
		result: passes(findings, settings.failOn) ? "pass" : "fail",
		plan,
		matrix,
		findings: worstFirst(findings),
		neverPushable,
		fates,
		sources,
		tried,
		proof,
		...extras
	};
	const isPinned = report.upstream !== void 0 || settings.sources.some(({ pin }) => pin);
	const gitCommandOptions = report.fixes && {
		flags: flagsForGitCommands(settings, isPinned),
		isPinned,
		previousCommit
	};
	return {
		report,
		listing: listingOf(evaluation),
		gitCommandOptions
	};
}
function listingOf({ queue, plannedEntries, rows }) {
	const { pushed, skipped, refusal } = plannedEntries;
	const selections = rows.map(({ guards }) => new Set(guards));
	const skipReasons = new Map(skipped.map(({ entry, reason }) => [entry, reason]));
	const whyNotReached = refusal ? "the destination is refused" : "after the destination";
	const byCondition = new Map();
	return queue.series.entries.map((entry) => {
		const shared = remembered(byCondition, entry.condition.key, () => {
			const inRows = selections.map((selection) => holds(entry.condition, selection));
			return {
				guards: entry.guards.length > 0 ? formatGuards(entry.guards) : "",
				rows: inRows.includes(false) ? inRows : void 0
			};
		});
		const isReached = entry.index < pushed.length + skipped.length;
		return {
			name: entry.name,
			reason: isReached ? skipReasons.get(entry) : whyNotReached,
			...shared
		};
	});
}
function verdictOfError({ message, place }) {
	const digest = digestOf("");
	return {
		report: {
			version: 1,
			result: "fail",
			plan: {
				version: 1,
				queue: "",
				dialect: "git-mq",
				guards: [],
				destination: null,
				digest,
				patches: [],
				skipped: []
			},
			matrix: { include: [{
				name: "no-guards",
				guards: "",
				digest,
				count: 0
			}] },
			findings: [findingOf({
				rule: "bad-input",
				problem: message,
				...place
			})],
			neverPushable: [],
			fates: []
		},
		listing: []
	};
}
// src/gate/outcome.ts
function emptyReport() {
	return verdictOfError(new QgateError("")).report;
}
function resultOf({ verdicts }) {
	return verdicts.every(({ report }) => report.result === "pass") ? "pass" : "fail";
}
function reportsOf({ verdicts }) {
	return verdicts.map(({ report }) => report);
}
function reportOf(outcome) {
	const queues = reportsOf(outcome);
	if (!outcome.usesQueuesInput) return queues[0];
	const deleted = outcome.deletedQueues?.length ? { deletedQueues: [...outcome.deletedQueues] } : {};
	return {
		version: 1,
		result: resultOf(outcome),
		queues,
		...deleted
	};
}
function isProven({ proof }) {
	return proof?.proven ?? false;
}
function couldNotRun({ findings }) {
	return findings.some(({ rule }) => rule === "bad-input");
}
function matricesOf(outcome) {
	const reports = reportsOf(outcome).filter((report) => !couldNotRun(report));
	const rowsNamed = (namesIn) => ({ include: reports.flatMap((report) => {
		const names = namesIn(report);
		return report.matrix.include.filter(({ name }) => !names || names.includes(name));
	}) });
	return {
		all: { include: reports.flatMap(({ matrix }) => matrix.include) },
		changed: rowsNamed(({ comparison }) => comparison?.rows.map(({ name }) => name)),
		build: rowsNamed(({ comparison }) => comparison?.buildRows)
	};
}
function hasSameTrees(outcome) {
	return !outcome.deletedQueues?.length && reportsOf(outcome).every(({ comparison }) => comparison?.sameTrees);
}
function diffOf({ verdicts }) {
	return Buffer.from(verdicts.map(({ review }) => review?.diff ?? "").join(""), "latin1");
}
function withQueueInRows(verdict) {
	const { report } = verdict;
	const include = report.matrix.include.map((row) => ({
		...row,
		queue: report.plan.queue
	}));
	return {
		...verdict,
		report: {
			...report,
			matrix: { include }
		}
	};
}
function verdictOfQueueError(queue, error) {
	const verdict = verdictOfError(error);
	const { report } = verdict;
	return {
		...verdict,
		report: {
			...report,
			plan: {
				...report.plan,
				queue
			},
			matrix: { include: [] }
		}
	};
}
function outcomeOfError(error, usesQueuesInput) {
	return {
		usesQueuesInput,
		verdicts: [verdictOfError(error)],
		fixPatch: new Uint8Array()
	};
}
// src/workspace/paths.ts
const NO_SUCH_PATH = new Set([
	"ENOENT",
	"ENOTDIR",
	"ELOOP",
	"ENAMETOOLONG",
	"EISDIR"
]);
function ifPresent(look) {
	try {
		return look();
	} catch (error) {
		if (NO_SUCH_PATH.has(codeOf(error) ?? "")) return void 0;
		throw error;
	}
}
function statOf(path) {
	return ifPresent(() => (0, node_fs.statSync)(path, { throwIfNoEntry: false }));
}
function lstatOf(path) {
	return ifPresent(() => (0, node_fs.lstatSync)(path, { throwIfNoEntry: false }));
}
function realPathOf(path) {
	return ifPresent(() => node_fs.realpathSync.native(path));
}
function isEmptyFolder(folder) {
	const listing = (0, node_fs.opendirSync)(folder, { bufferSize: 1 });
	try {
		return listing.readSync() === null;
	} finally {
		listing.closeSync();
	}
}
function relativePath(from, to) {
	return (0, node_path.relative)(from, to).replaceAll(node_path.sep, "/");
}
function contains(folder, path) {
	const way = relativePath(folder, path);
	return way !== ".." && !way.startsWith("../") && !(0, node_path.isAbsolute)(way);
}
function holdsSafely(folder, path) {
	return contains(folder, path) && !/(^|\/)(\.git|git~1)[. ]*(:[^/]*)?(\/|$)/i.test(relativePath(folder, path));
}
function upwardFrom(folder) {
	const folders = [folder];
	for (let at = folder; (0, node_path.dirname)(at) !== at;) folders.push(at = (0, node_path.dirname)(at));
	return folders;
}
// src/git/job.ts
let job;
function setWorkflowJob({ workspace, server, token }) {
	job = {
		workspace: realPathOf(workspace) ?? workspace,
		server: server.replace(/\/$/, ""),
		token
	};
}
function isInJob() {
	return job !== void 0;
}
function isInJobWorkspace(folder) {
	return job !== void 0 && contains(job.workspace, folder);
}
function credentials() {
	return job?.token ? tokenSettings(`${job.server}/`, job.token) : [];
}
function tokenSettings(url, token) {
	const key = `http.${url}.extraheader`;
	return [[key, ""], [key, `Authorization: Basic ${basicAuthorization(token)}`]];
}
function withoutToken(text, token = job?.token) {
	return token ? text.replaceAll(token, "***").replaceAll(basicAuthorization(token), "***") : text;
}
function basicAuthorization(token) {
	return Buffer.from(`x-access-token:${token}`).toString("base64");
}
// src/guards/constraints.ts
function satisfies(selection, constraint) {
	let selected = 0;
	for (const guard of constraint.guards) if (selection.has(guard)) selected++;
	const hasAll = selected === constraint.guards.length;
	switch (constraint.kind) {
		case "requires": return hasAll || !selection.has(constraint.guard);
		case "forbid": return !hasAll || constraint.without.some((guard) => selection.has(guard));
		case "exactly-one": return selected === 1;
		case "at-most-one": return selected <= 1;
	}
}
function guardsOfConstraint(constraint) {
	if (constraint.kind === "forbid") return [...constraint.guards, ...constraint.without];
	return constraint.kind === "requires" ? [constraint.guard, ...constraint.guards] : constraint.guards;
}
function signedGuardsOf({ guards, without }) {
	return [...guards.map((name) => ({
		sign: "+",
		name
	})), ...without.map((name) => ({
		sign: "-",
		name
	}))];
}
function formatForbidden(entry) {
	return signedGuardsOf(entry).map(formatGuard).join(" ");
}
function formatConstraint(constraint) {
	if (constraint.kind === "forbid") return `forbid: ['${formatForbidden(constraint)}']`;
	const list = `[${constraint.guards.join(", ")}]`;
	return constraint.kind === "requires" ? `requires: {${constraint.guard}: ${list}}` : `${constraint.kind}: ${list}`;
}
function constraintsToBlame(constraints, impossible) {
	let needed = [...constraints];
	for (let run = needed.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) for (let at = 0; at < needed.length;) {
		const rest = needed.toSpliced(at, run);
		if (impossible(rest)) needed = rest;
		else at += run;
	}
	return needed;
}
// src/guards/solver.ts
var Solver = class {
	isTrue = [];
	clausesWith = [];
	groupsOf = [];
	trail = [];
	clauses = [];
	marks = [];
	steps = 0;
	addVariable() {
		this.isTrue.push(false, false);
		this.clausesWith.push([], []);
		return this.groupsOf.push([]) - 1;
	}
	addAtMostOne(variables) {
		for (const variable of variables) this.groupsOf[variable].push(variables);
	}
	add(literals) {
		const open = [];
		for (const literal of literals) {
			if (this.isTrue[literal]) return true;
			if (!this.isTrue[literal ^ 1]) open.push(literal);
		}
		if (open.length <= 1) return open.length === 1 && this.assign(open[0]);
		const clause = {
			literals: open,
			failures: 0
		};
		this.clauses.push(clause);
		for (const literal of open) this.clausesWith[literal].push(clause);
		return true;
	}
	push() {
		this.marks.push(this.trail.length, this.clauses.length);
	}
	pop() {
		const clauses = this.marks.pop();
		const assigned = this.marks.pop();
		while (this.trail.length > assigned) this.isTrue[this.trail.pop()] = false;
		while (this.clauses.length > clauses) for (const literal of this.clauses.pop().literals) this.clausesWith[literal].pop();
	}
	valueOf(variable) {
		return this.isTrue[2 * variable] ? true : this.isTrue[2 * variable + 1] ? false : void 0;
	}
	solve() {
		this.steps = 0;
		return this.search();
	}
	search() {
		const clause = this.nextUnsatisfied();
		if (!clause) return this.trail.filter((literal) => literal % 2 === 0).map((literal) => literal / 2);
		let solution;
		this.push();
		for (const literal of clause.literals) {
			if (this.isTrue[literal ^ 1]) continue;
			this.push();
			solution = this.assign(literal) ? this.search() : void 0;
			this.pop();
			if (solution || !this.assign(literal ^ 1)) break;
		}
		this.pop();
		if (!solution) clause.failures++;
		return solution;
	}
	nextUnsatisfied() {
		let worst;
		for (const clause of this.clauses) {
			if (worst && clause.failures < worst.failures) continue;
			if (!clause.literals.some((literal) => this.holdsByDefault(literal))) worst = clause;
		}
		this.steps += this.clauses.length;
		if (this.steps > LIMITS.solverSteps.most) throw new QgateError(`The constraints are ${pastLimit("solverSteps")}. Simplify the config, so that fewer groups under "exactly-one" and "at-most-one" have guards in common.`);
		return worst;
	}
	holdsByDefault(literal) {
		return literal % 2 === 0 ? this.isTrue[literal] : !this.isTrue[literal ^ 1];
	}
	assign(first) {
		let next = this.trail.length;
		if (!this.set(first)) return false;
		for (; next < this.trail.length; next++) {
			const literal = this.trail[next];
			if (literal % 2 === 0 && !this.excludeOthersInGroups(literal / 2)) return false;
			for (const clause of this.clausesWith[literal ^ 1]) if (!this.propagate(clause)) return false;
		}
		return true;
	}
	excludeOthersInGroups(chosen) {
		for (const group of this.groupsOf[chosen]) {
			this.steps += group.length;
			for (const other of group) if (other !== chosen && !this.set(2 * other + 1)) return false;
		}
		return true;
	}
	propagate({ literals }) {
		let only;
		for (const literal of literals) {
			if (this.isTrue[literal ^ 1]) continue;
			if (this.isTrue[literal] || only !== void 0) return true;
			only = literal;
		}
		return only !== void 0 && this.set(only);
	}
	set(literal) {
		if (this.isTrue[literal ^ 1]) return false;
		if (!this.isTrue[literal]) this.trail.push(literal);
		return this.isTrue[literal] = true;
	}
};
// src/guards/space.ts
var SelectionSpace = class SelectionSpace {
	constraints;
	neverSelected;
	solver = new Solver();
	variables = new Map();
	names = [];
	clauses = [new Map(), new Map()];
	byGuard = new Map();
	consistent;
	constructor(constraints, neverSelected = new Set()) {
		this.constraints = constraints;
		this.neverSelected = neverSelected;
		const clauses = [...neverSelected].map((guard) => [this.literal(guard, false)]);
		for (const constraint of constraints) {
			const members = constraint.guards.map((guard) => this.literal(guard, true));
			if (constraint.kind === "requires") for (const member of members) clauses.push([this.literal(constraint.guard, false), member]);
			else if (constraint.kind === "forbid") {
				const absent = constraint.without.map((guard) => this.literal(guard, true));
				clauses.push([...members.map((member) => member ^ 1), ...absent]);
			} else {
				this.solver.addAtMostOne(members.map((member) => member / 2));
				if (constraint.kind === "exactly-one") clauses.push(members);
			}
		}
		this.consistent = clauses.every((clause) => this.solver.add(clause));
	}
	with(constraints) {
		return new SelectionSpace([...this.constraints, ...constraints], this.neverSelected);
	}
	requiring(guard) {
		return remembered(this.byGuard, guard, () => this.with([{
			kind: "exactly-one",
			guards: [guard]
		}]));
	}
	leastWhere(condition) {
		const example = this.exampleWhere(condition);
		return example && new Set(this.minimize(example, (smaller) => holds(condition, smaller)));
	}
	enter() {
		this.solver.push();
	}
	leave() {
		this.solver.pop();
	}
	assume(condition, outcome) {
		const clauses = remembered(this.clauses[outcome ? 1 : 0], condition.key, () => this.encode(condition, outcome));
		for (const clause of clauses) if (!this.solver.add(clause)) return false;
		return true;
	}
	example() {
		const solution = this.consistent ? this.solver.solve() : void 0;
		if (!solution) return void 0;
		const selection = new Set();
		for (const variable of solution) selection.add(this.names[variable]);
		return selection;
	}
	exampleWhere(condition, outcome = true) {
		this.enter();
		const selection = this.assume(condition, outcome) ? this.example() : void 0;
		this.leave();
		return selection;
	}
	forced(guard) {
		return this.solver.valueOf(this.literal(guard, true) / 2);
	}
	isValid(selection) {
		return this.constraints.every((constraint) => satisfies(selection, constraint));
	}
	minimize(selection, wanted) {
		const kept = new Set(selection);
		for (let before = 1e400; kept.size < before;) {
			before = kept.size;
			for (const guard of sorted(kept).reverse()) {
				kept.delete(guard);
				if (!this.isValid(kept) || !wanted(kept)) kept.add(guard);
			}
		}
		return sorted(kept);
	}
	encode({ tests, otherwise }, outcome) {
		const clauses = [];
		const right = [];
		for (const { guard, selected, push } of tests) if (push === outcome) right.push(this.literal(guard, selected));
		else clauses.push([...right, this.literal(guard, !selected)]);
		if (otherwise !== outcome) clauses.push(right);
		return clauses.map((clause) => [...new Set(clause)]);
	}
	literal(guard, selected) {
		return 2 * remembered(this.variables, guard, () => {
			this.names.push(guard);
			return this.solver.addVariable();
		}) + (selected ? 0 : 1);
	}
};
// src/queue/queue-guards.ts
var QueueGuards = class {
	config;
	known = new Set();
	selectable;
	space;
	withAnyGuard;
	withoutParked;
	reaches = new Map();
	examples = new Map();
	constructor({ entries }, config) {
		this.config = config;
		for (const { guards } of entries) for (const { name, inverted } of guards) if (name || inverted) this.known.add(name);
		for (const name of [
			...config.guards ?? [],
			...config.parked,
			...config.constraints.flatMap(guardsOfConstraint)
		]) this.known.add(name);
		const neverSelected = new Set([...this.known].filter((name) => !isValidName(name) || config.parked.has(name) || !this.isLegal(name)));
		this.selectable = sorted(this.known).filter((name) => !neverSelected.has(name));
		this.space = new SelectionSpace(config.constraints, neverSelected);
		this.withAnyGuard = new SelectionSpace(config.constraints);
		this.withoutParked = new SelectionSpace(config.constraints, config.parked);
	}
	isLegal(name) {
		const { guards, parked } = this.config;
		return !guards || guards.has(name) || parked.has(name);
	}
	reachOf({ condition, guards }) {
		if (guards.length === 0) return "pushable";
		return remembered(this.reaches, condition.key, () => {
			if (this.withoutParked.exampleWhere(condition)) return "pushable";
			return guards.some(({ sign, name, inverted }) => sign === "-" && name === "" && !inverted) || this.withAnyGuard.exampleWhere(condition) ? "parked" : "never";
		});
	}
	exampleFor(condition) {
		return remembered(this.examples, condition.key, () => this.space.exampleWhere(condition));
	}
};
// src/gate/across-queues.ts
function guardsForEachQueue(outlines) {
	const selected = new Set(outlines.flatMap(({ settings }) => settings.guards));
	if (selected.size === 0) return outlines.map(() => []);
	const queues = outlines.map(({ series, config, settings }) => ({
		config,
		guards: settings.guards,
		known: new Set([...new QueueGuards(series, config).known, ...config.selections.flatMap(({ guards }) => guards)])
	}));
	const allKnown = new Set(queues.flatMap(({ known }) => [...known]));
	for (const name of selected) {
		if (allKnown.has(name)) continue;
		const similar = nearest(name, allKnown);
		const asked = queues.filter(({ guards }) => guards.includes(name));
		(asked.find(({ known }) => similar && known.has(similar)) ?? asked.find(({ config }) => config.guards) ?? asked[0]).known.add(name);
	}
	return queues.map(({ guards, known }) => guards.filter((name) => known.has(name)));
}
function withoutFalseOrphans(findings, listedAnywhere) {
	return findings.filter(({ rule, file = "" }) => rule !== "orphan-patch" || !listedAnywhere.has(file));
}
function checkOverlaps(queues) {
	const patchedBy = new Map();
	return queues.map(({ queue, folders }) => {
		let other;
		const shared = new Set();
		for (const folder of folders) for (const path of touchedPaths(queue.patches)) {
			const file = (0, node_path.join)(folder, path);
			const earlier = patchedBy.get(file) ?? queue;
			patchedBy.set(file, earlier);
			if (earlier === queue) continue;
			other ??= earlier;
			if (earlier === other) shared.add(path);
		}
		const patch = other && queue.patches.find((each) => touchedPaths([each]).some((path) => shared.has(path)));
		if (!other || !patch) return void 0;
		const problem = `${quote(queue.path)} and ${quote(other.path)} both patch ${listed([...shared].map(quote), 3)}`;
		const advice = "Join them in one series or, if they are for different sources, set \"source\" in the config of each.";
		return findingOf({
			rule: "overlapping-queues",
			problem: `${problem}, and nothing says which is applied first.`,
			advice,
			identity: `${problem}, and nothing says which goes on first. ${advice}`,
			patch: patch.entry.name,
			file: patch.path
		});
	});
}
// src/patch/patch.ts
const REGULAR = 33188;
const EXECUTABLE = 33261;
const LINK = 40960;
// src/workspace/file-bytes.ts
function bytesOf(path) {
	return ifPresent(() => (0, node_fs.readFileSync)(path));
}
function sameBytes(a, b) {
	return a && b ? a.equals(b) : a === b;
}
function readBytes(path, most) {
	const file = (0, node_fs.openSync)(path, "r");
	try {
		const { size } = (0, node_fs.fstatSync)(file);
		if (size > most) return void 0;
		return size === 0 ? (0, node_fs.readFileSync)(file) : readUpTo(file, size);
	} finally {
		(0, node_fs.closeSync)(file);
	}
}
function readUpTo(file, size) {
	const bytes = Buffer.allocUnsafe(size);
	for (let filled = 0; filled < size;) {
		const count = (0, node_fs.readSync)(file, bytes, filled, size - filled, filled);
		if (count === 0) return bytes.subarray(0, filled);
		filled += count;
	}
	return bytes;
}
// src/workspace/disk-queue-files.ts
var DiskQueueFiles = class {
	root;
	allowed;
	folders = new Map();
	constructor({ root, seriesPath, given }) {
		this.root = root;
		const named = [seriesPath, given.config ?? seriesPath].map((path) => (0, node_path.dirname)((0, node_path.resolve)(root, path)));
		this.allowed = [root, ...named.filter((folder) => !contains(root, folder)).map((folder) => realPathOf(folder) ?? folder)];
	}
	list(path) {
		const folder = this.folder(path);
		return folder === "outside" ? folder : folder.listing;
	}
	read(path, limit) {
		const listed = this.listedFile(path);
		if (listed !== void 0) return this.readFile(listed, limit);
		const real = this.realPath(path);
		if (real === void 0) return "missing";
		if (!this.isAllowed(real)) return "outside";
		return statOf(real)?.isFile() ? this.readFile(real, limit) : "missing";
	}
	listedFile(path) {
		const [folder, name] = [this.folders.get(parentOf(path)), baseNameOf(path)];
		return typeof folder === "object" && folder.listing.get(name) === "file" ? folder.real + node_path.sep + name : void 0;
	}
	folder(path) {
		return remembered(this.folders, path, () => this.open(path));
	}
	open(path) {
		const real = this.realPath(path);
		const listing = new Map();
		if (real === void 0) return {
			real: "",
			listing
		};
		if (!this.isAllowed(real)) return "outside";
		for (const entry of ifPresent(() => (0, node_fs.readdirSync)(real, { withFileTypes: true })) ?? []) listing.set(entry.name, entry.isFile() ? "file" : entry.isDirectory() ? "folder" : "link");
		return {
			real,
			listing
		};
	}
	realPath(path) {
		return realPathOf((0, node_path.resolve)(this.root, path));
	}
	isAllowed(real) {
		return this.allowed.some((folder) => holdsSafely(folder, real));
	}
	readFile(path, limit) {
		return readBytes(path, LIMITS[limit].most) ?? "too-large";
	}
};
// src/workspace/work-tree.ts
function findWorkTree(folder) {
	for (const top of upwardFrom(realPathOf(folder) ?? folder)) {
		const workTree = workTreeAt(top);
		if (workTree) return workTree;
	}
}
function workTreeAt(top) {
	const marker = (0, node_path.join)(top, ".git");
	const stat = statOf(marker);
	if (!stat) return void 0;
	const elsewhere = stat.isFile() ? /^gitdir: (.*)/.exec((0, node_fs.readFileSync)(marker, "utf8"))?.[1] : void 0;
	return {
		top,
		gitDir: (0, node_path.resolve)(top, elsewhere ?? marker)
	};
}
function commonDirOf({ gitDir }) {
	return (0, node_path.resolve)(gitDir, textOf((0, node_path.join)(gitDir, "commondir")).trim());
}
function configTextOf(workTree) {
	return textOf((0, node_path.join)(commonDirOf(workTree), "config"));
}
function textOf(path) {
	return ifPresent(() => (0, node_fs.readFileSync)(path, "utf8")) ?? "";
}
const MODE_BEFORE_ID = 16;
const LENGTH_BITS = 4095;
function mayBeTarget(content) {
	return content.length > 0 && content.length <= 4096 && !content.includes("\n");
}
function isLinkAsFile(path, content) {
	const workTree = mayBeTarget(content) ? findWorkTree((0, node_path.dirname)(path)) : void 0;
	if (!workTree) return false;
	const length = Buffer.byteLength(relativePath(workTree.top, path));
	const blob = Buffer.concat([Buffer.from(`blob ${content.length}\0`), content]);
	const ids = ["sha1", "sha256"].map((algorithm) => Buffer.from((0, node_crypto.hash)(algorithm, blob), "hex"));
	return (ifPresent(() => (0, node_fs.readdirSync)(workTree.gitDir)) ?? []).filter((name) => /^(index$|sharedindex\.)/.test(name)).map((name) => (0, node_fs.readFileSync)((0, node_path.join)(workTree.gitDir, name))).some((index) => ids.some((id) => holdsLink(index, id, length)));
}
function holdsLink(index, id, pathLength) {
	const entries = index.subarray(0, -id.length);
	for (let at = entries.indexOf(id, MODE_BEFORE_ID); at >= 0; at = entries.indexOf(id, at + 1)) if (index.readUInt32BE(at - MODE_BEFORE_ID) === 40960 && (index.readUInt16BE(at + id.length) & LENGTH_BITS) === pathLength) return true;
	return false;
}
// src/git/git.ts
const CALLERS_REPOSITORY = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
const CALLERS_DIFF_SETTINGS = /^GIT_(DIFF_OPTS|EXTERNAL_DIFF)$/;
const OFFLINE = {
	GIT_NO_LAZY_FETCH: "1",
	GIT_ALLOW_PROTOCOL: "none"
};
const GIVE_UP_WHEN_STALLED = [["http.lowSpeedLimit", "1"], ["http.lowSpeedTime", String(60)]];
const FETCH = [
	"fetch",
	"--no-tags",
	"--no-recurse-submodules",
	"--no-auto-gc",
	"--no-write-fetch-head"
];
var Git = class Git {
	workTree;
	options;
	constructor(workTree, options = {}) {
		this.workTree = workTree;
		this.options = options;
	}
	withEnvironment(environment) {
		return this.with({ environment: {
			...this.options.environment,
			...environment
		} });
	}
	withSettings(settings) {
		return this.with({ settings: [...this.options.settings ?? [], ...settings] });
	}
	withIndex(file) {
		return this.withEnvironment({ GIT_INDEX_FILE: file });
	}
	withOutputLimit(bytes, message) {
		return this.with({ limit: {
			bytes,
			message
		} });
	}
	offline() {
		return this.withEnvironment(OFFLINE);
	}
	bytes(args, input) {
		return (this.options.needsToken ? this.online(credentials()) : this).output(args, input);
	}
	text(args, input) {
		return this.bytes(args, input).toString().replace(/\n$/, "");
	}
	fields(args, input) {
		return this.bytes(args, input).toString().split("\0").slice(0, -1);
	}
	attempt(args) {
		const { ok, stdout } = this.offline().run(args);
		return ok ? stdout.toString().replace(/\n$/, "") : void 0;
	}
	fetch(args) {
		this.online(credentials()).output([
			...FETCH,
			"--quiet",
			...args
		]);
	}
	fetchBlobs(remote, ids) {
		const settings = [["fetch.negotiationAlgorithm", "noop"], ...this.options.needsToken ? credentials() : []];
		this.online(settings).output([
			...FETCH,
			"--quiet",
			"--filter=blob:none",
			"--stdin",
			remote
		], asLines(ids));
	}
	remoteRefs(remote, refs) {
		return parseRefs(this.online(credentials()).output([
			"ls-remote",
			remote,
			...refs
		]));
	}
	run(args, input, timeoutMs) {
		const { limit } = this.options;
		const { error, status, stdout, stderr } = (0, node_child_process.spawnSync)("git", this.commandLine(args), {
			...this.spawnOptions(),
			input,
			maxBuffer: limit?.bytes ?? 1e400,
			timeout: timeoutMs
		});
		if (codeOf(error) === "ENOENT") throw new QgateError("git was not found. Install it, or put it on the PATH.", void 0, { cause: error });
		if (limit && codeOf(error) === "ENOBUFS") throw new QgateError(limit.message, void 0, { cause: error });
		const whyNoStatus = status === null ? error?.message ?? "it was stopped" : "";
		return {
			ok: status === 0,
			stdout,
			stderr: stderr?.toString() || whyNoStatus
		};
	}
	start(args) {
		return (0, node_child_process.spawn)("git", this.commandLine(args), this.spawnOptions());
	}
	with(options) {
		return new Git(this.workTree, {
			...this.options,
			...options
		});
	}
	online(settings) {
		return this.withEnvironment(settingsAsEnvironment([...GIVE_UP_WHEN_STALLED, ...settings]));
	}
	output(args, input) {
		const { ok, stdout, stderr } = this.run(args, input);
		if (ok) return stdout;
		throw new QgateError(`git ${args[0]} failed: ${safeToShow(stderr) || "it gave no reason"}`);
	}
	commandLine(args) {
		const settings = (this.options.settings ?? []).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
		return [
			"-C",
			this.workTree.top,
			...settings,
			...args
		];
	}
	spawnOptions() {
		const { top, gitDir } = this.workTree;
		const trusted = isInJobWorkspace(top) ? {
			GIT_DIR: gitDir,
			GIT_WORK_TREE: top
		} : {};
		return {
			cwd: (0, node_path.dirname)(process.execPath),
			env: {
				...baseEnvironment(),
				...trusted,
				...this.options.environment
			},
			windowsHide: true,
			detached: process.platform !== "win32"
		};
	}
};
function baseEnvironment() {
	const inherited = Object.entries(process.env).filter(([name]) => !CALLERS_REPOSITORY.test(name) && !CALLERS_DIFF_SETTINGS.test(name));
	return {
		...Object.fromEntries(inherited),
		GIT_TERMINAL_PROMPT: "0",
		GIT_OPTIONAL_LOCKS: "0"
	};
}
function settingsAsEnvironment(settings, kept = Number(process.env.GIT_CONFIG_COUNT ?? 0)) {
	const environment = { GIT_CONFIG_COUNT: String(kept + settings.length) };
	for (const [at, [key, value]] of settings.entries()) {
		environment[`GIT_CONFIG_KEY_${kept + at}`] = key;
		environment[`GIT_CONFIG_VALUE_${kept + at}`] = value;
	}
	return environment;
}
function safeToShow(stderr) {
	return printable(shorten(withoutToken(stderr).trim().replace(/\s*\n\s*/g, " ").replace(/\/\/[^/\s]*@/g, "//"), 1e3));
}
function parseRefs(output) {
	const rows = output.toString().matchAll(/^([0-9a-f]+)\t(.*)$/gm);
	return new Map([...rows].map(([, id, ref]) => [ref, id]));
}
function readGitConfig(git) {
	return parseGitConfig(git.bytes([
		"config",
		"--list",
		"-z"
	]));
}
function parseGitConfig(output) {
	return output.toString().split("\0").slice(0, -1).map((row) => {
		const end = row.indexOf("\n");
		return end < 0 ? [row, "true"] : [row.slice(0, end), row.slice(end + 1)];
	});
}
function quotedPath(path) {
	return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
function nulSeparated(items) {
	return [...items].map((item) => `${item}\0`).join("");
}
function asLines(items) {
	return items.map((item) => `${item}\n`).join("");
}
// src/git/blobs.ts
var Blobs = class {
	repository;
	contents = new Map();
	constructor(repository) {
		this.repository = repository;
	}
	load(wanted) {
		const lacking = () => [...new Set(wanted)].filter((id) => !this.contents.has(id));
		const { fetchBlobs, promisor } = this.repository;
		if (fetchBlobs) {
			if (promisor === void 0) this.read(lacking());
			const missing = promisor === void 0 ? lacking() : missingBlobs(this.repository, lacking());
			if (missing.length > 0) fetchBlobs(missing);
		}
		this.read(lacking());
		const [id] = lacking();
		if (id) throw new QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
	}
	has(id) {
		return this.contents.has(id);
	}
	content(id) {
		if (!this.contents.has(id)) this.load([id]);
		return this.contents.get(id);
	}
	read(ids) {
		if (ids.length === 0) return;
		const output = this.repository.git.bytes([
			"cat-file",
			"--batch",
			"--buffer"
		], asLines(ids));
		let at = 0;
		for (const id of ids) {
			const start = output.indexOf("\n", at) + 1;
			const size = Number(output.toString("latin1", at, start).split(" ")[2]);
			at = start;
			if (Number.isNaN(size)) continue;
			if (size > LIMITS.fileBytes.most) throw new QgateError(`The file with the id ${id} is ${pastLimit("fileBytes")}. Split the file.`);
			this.contents.set(id, output.toString("latin1", start, start + size));
			at += size + 1;
		}
	}
};
function missingBlobs({ git }, ids) {
	if (ids.length === 0) return [];
	const present = new Set(git.text([...[
		"rev-list",
		"--objects",
		"--no-object-names",
		"--missing=allow-any",
		"--ignore-missing"
	], "--stdin"], asLines(ids)).split("\n"));
	return [...new Set(ids)].filter((id) => !present.has(id));
}
// src/git/snapshot.ts
const FOLDER = 16384;
const GITLINK = 57344;
const LONGEST_LISTING_MIB = 256;
function sameEntry(a, b) {
	return a?.id === b?.id && a?.mode === b?.mode;
}
function kindOf(mode) {
	if (mode === 16384 || mode === 57344) return "folder";
	return mode === 40960 ? "link" : "file";
}
function holdsContent(entry) {
	return entry !== void 0 && kindOf(entry.mode) !== "folder";
}
var LazyFile = class {
	mode;
	read;
	constructor(mode, read) {
		this.mode = mode;
		this.read = read;
	}
	get content() {
		return this.read();
	}
};
function sourceEntryOf(entry, read) {
	if (!entry) return void 0;
	const { mode } = entry;
	if (mode === 16384) return "folder";
	if (mode === 57344) return "submodule";
	return new LazyFile(mode === 40960 || mode === 33261 ? mode : REGULAR, read);
}
function pathBytes(path) {
	return isAscii(path) ? path : asBytes(path);
}
var Snapshot = class {
	repository;
	commit;
	blobs;
	folders = new Map();
	constructor(repository, commit, blobs = new Blobs(repository)) {
		this.repository = repository;
		this.commit = commit;
		this.blobs = blobs;
		const tooLarge = `The commit ${commit} has too many files: their list is over ${LONGEST_LISTING_MIB} MiB.`;
		const listing = repository.git.withOutputLimit(LONGEST_LISTING_MIB * 1024 * 1024, tooLarge).bytes([
			"ls-tree",
			"-r",
			"-t",
			"-z",
			commit
		]);
		for (const row of listing.toString("latin1").split("\0")) {
			const tab = row.indexOf("	");
			if (tab < 0) continue;
			const path = row.slice(tab + 1);
			const entry = {
				mode: parseInt(row.slice(0, 6), 8),
				id: row.slice(row.indexOf(" ", 7) + 1, tab)
			};
			remembered(this.folders, parentOf(path), () => new Map()).set(baseNameOf(path), entry);
		}
	}
	entry(path) {
		if (path === "") return {
			mode: FOLDER,
			id: ""
		};
		const bytes = pathBytes(path);
		return this.folders.get(parentOf(bytes))?.get(baseNameOf(bytes));
	}
	list(folder) {
		return [...this.folders.get(pathBytes(folder)) ?? []].map(([name, entry]) => [readable(name), entry]);
	}
	load(paths) {
		this.blobs.load(this.blobIdsOf(paths));
	}
	blobIdsOf(paths) {
		return [...paths].map((path) => this.entry(path)).filter(holdsContent).map(({ id }) => id);
	}
	regularFile(path) {
		const entry = this.entry(path);
		return entry && kindOf(entry.mode) === "file" ? this.content(path) : void 0;
	}
	isLoaded(path) {
		return this.blobs.has(this.entry(path).id);
	}
	content(path) {
		return this.blobs.content(this.entry(path).id);
	}
};
var CommitSource = class {
	snapshot;
	prefix;
	submoduleAdvice = "A path inside it cannot be committed here. Set \"source\" to the submodule, or use \"apply: files\".";
	entries = new Map();
	constructor(snapshot, prefix, patches) {
		this.snapshot = snapshot;
		this.prefix = prefix;
		this.expect(touchedPaths(patches));
	}
	expect(paths) {
		this.snapshot.load(paths.map((path) => within(this.prefix, path)));
	}
	entry(path) {
		return remembered(this.entries, path, () => sourceEntryOf(this.snapshot.entry(within(this.prefix, path)), () => this.read(path)));
	}
	list(folder) {
		return this.snapshot.list(within(this.prefix, folder)).map(([name]) => name);
	}
	read(path) {
		return this.snapshot.content(within(this.prefix, path));
	}
};
// src/workspace/remove.ts
function removeFile(path) {
	try {
		(0, node_fs.unlinkSync)(path);
	} catch (error) {
		if (codeOf(error) !== "ENOENT") throw error;
	}
}
function removeFolder(path) {
	const entries = ifPresent(() => (0, node_fs.readdirSync)(path, { withFileTypes: true }));
	if (!entries) return;
	for (const entry of entries) if (entry.isDirectory()) removeFolder((0, node_path.join)(path, entry.name));
	else removeFile((0, node_path.join)(path, entry.name));
	(0, node_fs.rmdirSync)(path);
}
function removeIfEmpty(folder) {
	ifPresent(() => (0, node_fs.readdirSync)(folder).length === 0 && (0, node_fs.rmdirSync)(folder));
}
// src/workspace/temporary-folder.ts
function withTemporaryFolder(work) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "qgate-"));
	try {
		return work(folder);
	} finally {
		removeFolder(folder);
	}
}
// src/git/index-entries.ts
const TEMPORARY_INDEX_SETTINGS = [
	["core.safecrlf", "false"],
	["core.sparseCheckout", "false"],
	["core.ignoreStat", "false"],
	["core.splitIndex", "false"],
	["core.fsmonitor", "false"],
	["core.hooksPath", node_os.devNull]
];
function listIndex(git, listing = "--stage") {
	return git.fields([
		"ls-files",
		"-z",
		"-v",
		listing
	]).map((row) => {
		const [, tag, mode, id, stage, path] = /^(\w) (\d+) (\w+) (\d)\t(.*)/s.exec(row);
		return {
			path,
			mode: parseInt(mode, 8),
			id,
			stage: Number(stage),
			skipsWorkTree: tag === "S" || tag === "s",
			isAssumedUnchanged: tag === tag.toLowerCase()
		};
	});
}
function indexByPath(git) {
	return new Map(listIndex(git).map((entry) => [entry.path, entry]));
}
function withIndexIn(folder, git) {
	return git.withSettings(TEMPORARY_INDEX_SETTINGS).withIndex((0, node_path.join)(folder, "index"));
}
function copyIndex({ gitDir }, copy) {
	const index = (0, node_path.join)(gitDir, "index");
	const stat = statOf(index);
	if (!stat) return;
	(0, node_fs.copyFileSync)(index, copy);
	(0, node_fs.utimesSync)(copy, stat.atime, Math.floor(stat.mtimeMs / 1e3));
}
// src/git/repository.ts
function findRepository(folder) {
	const workTree = findWorkTree(folder);
	return workTree && openRepository(workTree);
}
function openRepository(workTree) {
	const git = new Git(workTree);
	const config = configTextOf(workTree);
	const algorithm = /objectformat/i.test(config) ? git.text(["rev-parse", "--show-object-format"]) : "sha1";
	const settings = /promisor|partialclone/i.test(config) ? git.attempt([
		"config",
		"--get-regexp",
		"(promisor|partialclone|extraheader)$"
	]) ?? "" : "";
	const [, remote, olderRemote] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
	const promisor = remote ?? olderRemote;
	const fetching = new Git(workTree, { needsToken: promisor !== void 0 && !/^http\.\S*extraheader authorization:/im.test(settings) });
	const fetchBlobs = promisor === void 0 ? void 0 : (ids) => fetching.fetchBlobs(promisor, ids);
	return {
		...workTree,
		git: fetching,
		algorithm,
		promisor,
		fetchBlobs
	};
}
function commitOf(repository, revision) {
	const { git } = repository;
	const { ok, stdout, stderr } = git.offline().run([
		"rev-parse",
		"--quiet",
		"--verify",
		"--end-of-options",
		`${revision}^{commit}`
	]);
	if (!ok && stderr !== "") refuseIfUnusable(repository);
	return ok ? stdout.toString().trim() : void 0;
}
function refuseIfUnusable({ git }) {
	git.bytes(["rev-parse", "--git-dir"]);
}
function parentsOf({ git }, commit) {
	const [header = ""] = git.text([
		"cat-file",
		"commit",
		commit
	]).split("\n\n", 1);
	return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}
// src/git/delta.ts
const GRAIN = 48;
const LONGEST_COPY = 0xffffff;
const LONGEST_INSERT = 127;
const COPY_BYTES = 8;
function spansBetween(base, target) {
	const shorter = Math.min(base.length, target.length);
	const shift = base.length - target.length;
	const same = (from, to, by) => target.compare(base, from + by, to + by, from, to) === 0;
	const head = lengthInCommon(shorter, (from, to) => same(from, to, 0));
	const tail = lengthInCommon(shorter - head, (from, to) => same(target.length - to, target.length - from, shift));
	const spans = [{
		from: 0,
		to: head
	}];
	const end = target.length - tail;
	for (let at = head; at < end;) {
		const stop = shift === 0 ? Math.min(end, at + GRAIN) : end;
		spans.push(target.toString("latin1", at, stop));
		at = stop + lengthInCommon(end - stop, (from, to) => same(stop + from, stop + to, 0));
		spans.push({
			from: stop,
			to: at
		});
	}
	return [...spans, {
		from: base.length - tail,
		to: base.length
	}];
}
function deltaOf(baseSize, targetSize, spans) {
	const bytesFor = (span) => typeof span === "string" ? span.length + Math.ceil(span.length / LONGEST_INSERT) : COPY_BYTES * Math.ceil((span.to - span.from) / LONGEST_COPY);
	const delta = Buffer.allocUnsafe(spans.reduce((sum, span) => sum + bytesFor(span), 16));
	let filled = 0;
	for (let size of [baseSize, targetSize]) {
		for (; size >= 128; size = Math.floor(size / 128)) delta[filled++] = 128 | size % 128;
		delta[filled++] = size;
	}
	for (const span of spans) {
		if (typeof span === "string") {
			for (let at = 0; at < span.length; at += LONGEST_INSERT) {
				const part = span.slice(at, at + LONGEST_INSERT);
				delta[filled++] = part.length;
				filled += delta.write(part, filled, "latin1");
			}
			continue;
		}
		for (let at = span.from; at < span.to; at += LONGEST_COPY) {
			delta[filled++] = 255;
			filled = delta.writeUIntLE(Math.min(LONGEST_COPY, span.to - at), delta.writeUInt32LE(at, filled), 3);
		}
	}
	return delta.subarray(0, filled);
}
function lengthInCommon(most, same) {
	let [known, limit] = [0, most];
	while (limit - known > GRAIN / 2) {
		const middle = known + limit >> 1;
		if (same(known, middle)) known = middle;
		else limit = middle;
	}
	return known;
}
// src/git/pack.ts
const TYPE_CODES = {
	commit: 1,
	tree: 2,
	blob: 3,
	delta: 7
};
const LONGEST_DELTA_CHAIN = 50;
const UNPACK_LIMIT = 100;
const SHORTEST_FOR_DELTA = 64;
const SHORTEST_TO_COMPRESS = 4096;
const PARTS_IN_BLOCK = 512;
const KEEP_HEAP = { MALLOC_TOP_PAD_: "16000000" };
var Pack = class {
	repository;
	depths = new Map();
	blocks = [];
	parts = [];
	constructor(repository) {
		this.repository = repository;
	}
	add(type, bytes, earlier) {
		const id = this.startHash(type, bytes.length).update(bytes).digest("hex");
		if (this.depths.has(id)) return id;
		if (earlier && this.mayBeDelta(bytes.length, earlier.id)) {
			const { content } = earlier;
			this.addDelta(id, earlier.id, deltaOf(content.length, bytes.length, spansBetween(content, bytes)));
		} else this.addWhole(id, type, bytes);
		return id;
	}
	addPatched(file, earlier) {
		const hash = this.startHash("blob", file.size);
		for (const text of file.texts) hash.update(text, "latin1");
		const id = hash.digest("hex");
		if (this.depths.has(id)) return id;
		const spans = earlier && this.mayBeDelta(file.size, earlier.id) && file.spansFrom(earlier.content);
		if (spans) this.addDelta(id, earlier.id, deltaOf(earlier.content.size, file.size, spans));
		else this.addWhole(id, "blob", Buffer.from(file.text, "latin1"));
		return id;
	}
	store() {
		const { git, algorithm } = this.repository;
		const header = Buffer.from("PACK\0\0\0\0\0\0\0");
		header.writeUInt32BE(this.depths.size, 8);
		const body = [
			header,
			...this.blocks,
			...this.parts
		];
		const checksum = body.reduce((hash, part) => hash.update(part), (0, node_crypto.createHash)(algorithm)).digest();
		const pack = Buffer.concat([...body, checksum]);
		git.withEnvironment(KEEP_HEAP).bytes(this.depths.size < UNPACK_LIMIT ? ["unpack-objects", "-q"] : ["index-pack", "--stdin"], pack);
	}
	startHash(type, size) {
		return (0, node_crypto.createHash)(this.repository.algorithm).update(`${type} ${size}\0`);
	}
	mayBeDelta(size, baseId) {
		return size >= SHORTEST_FOR_DELTA && (this.depths.get(baseId) ?? 1e400) < LONGEST_DELTA_CHAIN;
	}
	addWhole(id, type, bytes) {
		this.depths.set(id, 0);
		this.append(entryHeader(type, bytes.length), zlibStream(bytes));
	}
	addDelta(id, baseId, delta) {
		this.depths.set(id, this.depths.get(baseId) + 1);
		this.append(entryHeader("delta", delta.length), Buffer.from(baseId, "hex"), zlibStream(delta));
	}
	append(...parts) {
		if (this.parts.push(...parts) >= PARTS_IN_BLOCK) this.blocks.push(Buffer.concat(this.parts.splice(0)));
	}
};
function entryHeader(type, size) {
	const bytes = [TYPE_CODES[type] << 4 | size % 16];
	for (let rest = Math.floor(size / 16); rest > 0; rest >>>= 7) {
		bytes[bytes.length - 1] |= 128;
		bytes.push(rest & 127);
	}
	return Buffer.from(bytes);
}
function zlibStream(data) {
	if (data.length >= SHORTEST_TO_COMPRESS) return (0, node_zlib.deflateSync)(data, { level: 1 });
	const stream = Buffer.allocUnsafe(7 + data.length + 4);
	stream.set([
		120,
		1,
		1
	]);
	stream.writeUInt16LE(data.length, 3);
	stream.writeUInt16LE(~data.length & 65535, 5);
	stream.set(data, 7);
	stream.writeUInt32BE(adler32(data), 7 + data.length);
	return stream;
}
function adler32(data) {
	let [sum, sumOfSums] = [1, 0];
	for (let at = 0; at < data.length; at++) {
		sum += data[at];
		sumOfSums += sum;
	}
	return sumOfSums % 65521 * 65536 + sum % 65521;
}
// src/git/conversions/hints.ts
const ATTRIBUTES_FILE = ".gitattributes";
const SYSTEM_FOLDERS = [
	"/etc",
	"/usr/local/etc",
	"/opt/homebrew/etc"
];
const MOST_NESTED_INCLUDES = 10;
const CONVERTS_CONTENT = /\s(filter=|ident(\s|$)|working-tree-encoding=)/;
const CONVERTS_LINE_ENDS = /\seol=crlf/;
const WRITES_CRLF = /\bautocrlf\b(?!\W*(false|input)\b)|\beol\W+crlf/i;
const IGNORES_FILE_MODE = /\bfilemode\b(?!\W*true\b)/i;
var ConversionHints = class {
	attributeFiles;
	mayIgnoreFileMode;
	mayWriteCrlf;
	rulesOutsideTree;
	rulesByFolder = new Map();
	constructor(workTree, attributeFiles) {
		this.attributeFiles = attributeFiles;
		const config = allConfigText(workTree);
		this.mayWriteCrlf = process.platform === "win32" || WRITES_CRLF.test(config);
		this.mayIgnoreFileMode = IGNORES_FILE_MODE.test(config);
		this.rulesOutsideTree = [
			(0, node_path.join)(commonDirOf(workTree), "info", "attributes"),
			(0, node_path.join)(userConfigFolder(), "attributes"),
			...SYSTEM_FOLDERS.map((folder) => (0, node_path.join)(folder, "gitattributes")),
			...pathsNamedIn(config, "attributesfile", workTree.top)
		].flatMap((path) => rulesIn(textIfReadable(path)));
	}
	conversionOf(path) {
		const rules = this.rulesFor(parentOf(path)).filter(({ suffix }) => path.toLowerCase().endsWith(suffix));
		if (rules.some(({ conversion }) => conversion === "content")) return "content";
		return rules.length > 0 || this.mayWriteCrlf ? "line-ends" : void 0;
	}
	rulesFor(folder) {
		return remembered(this.rulesByFolder, folder, () => [...folder === "" ? this.rulesOutsideTree : this.rulesFor(parentOf(folder)), ...rulesIn(this.attributeFiles(within(folder, ".gitattributes")) ?? "")]);
	}
};
function attributeFilesOnDisk({ top }) {
	return (path) => lstatOf((0, node_path.join)(top, path))?.isFile() ? (0, node_fs.readFileSync)((0, node_path.join)(top, path), "latin1") : void 0;
}
function isAttributesFile(path) {
	return baseNameOf(path) === ATTRIBUTES_FILE;
}
function rulesIn(text) {
	return text.split("\n").flatMap((line) => {
		const [pattern = "#"] = /\S+/.exec(line) ?? [];
		const convertsContent = CONVERTS_CONTENT.test(line);
		if (pattern.startsWith("#") || !(convertsContent || CONVERTS_LINE_ENDS.test(line))) return [];
		return [{
			suffix: (/^(\[attr\]|")/.test(pattern) ? "" : /[\w.-]*$/.exec(pattern.slice(-100))[0]).toLowerCase(),
			conversion: convertsContent ? "content" : "line-ends"
		}];
	});
}
function allConfigText(workTree) {
	const { env } = process;
	const files = [
		...env.GIT_CONFIG_NOSYSTEM ? [] : SYSTEM_FOLDERS.map((folder) => (0, node_path.join)(folder, "gitconfig")),
		(0, node_path.join)(homeFolder(), ".gitconfig"),
		(0, node_path.join)(userConfigFolder(), "config"),
		...[env.GIT_CONFIG_SYSTEM, env.GIT_CONFIG_GLOBAL].flatMap((path) => path ?? []),
		(0, node_path.join)(commonDirOf(workTree), "config"),
		(0, node_path.join)(workTree.gitDir, "config.worktree")
	];
	const fromEnvironment = Object.keys(env).filter((name) => name.startsWith("GIT_CONFIG_KEY_")).map((name) => `${env[name]} = ${env[name.replace("KEY", "VALUE")]}`);
	return [
		...files.map((file) => withIncludes(file, 0)),
		...fromEnvironment,
		env.GIT_CONFIG_PARAMETERS
	].join("\n");
}
function withIncludes(file, depth) {
	const text = textIfReadable(file);
	return [text, ...(depth < MOST_NESTED_INCLUDES ? pathsNamedIn(text, "path", (0, node_path.dirname)(file)) : []).map((each) => withIncludes(each, depth + 1))].join("\n");
}
function pathsNamedIn(config, key, from) {
	return [...config.matchAll(new RegExp(String.raw`\b${key}'?\s*=\s*["']?([^"'\r\n;#]+)`, "gi"))].map(([, path]) => (0, node_path.resolve)(from, path.trim().replace(/^~(?=\/)/, homeFolder())));
}
function homeFolder() {
	return process.env.HOME ?? process.env.USERPROFILE ?? "/";
}
function userConfigFolder() {
	return (0, node_path.join)(process.env.XDG_CONFIG_HOME || (0, node_path.join)(homeFolder(), ".config"), "git");
}
function textIfReadable(path) {
	try {
		return statOf(path)?.isFile() ? (0, node_fs.readFileSync)(path, "utf8") : "";
	} catch (error) {
		rethrowIfBug(error);
		return "";
	}
}
// src/git/conversions/converter.ts
const ATTRIBUTES = [
	"text",
	"crlf",
	"eol",
	"filter",
	"ident",
	"working-tree-encoding"
];
const FILTER_COMMAND = /^filter\..*\.(clean|smudge|process)$/;
const configs = new WeakMap();
var Converter = class {
	repository;
	attributeFiles;
	hints;
	conversions = new Map();
	expected = new Set();
	constructor(repository, attributeFiles, hints = new ConversionHints(repository, attributeFiles)) {
		this.repository = repository;
		this.attributeFiles = attributeFiles;
		this.hints = hints;
	}
	expect(paths) {
		for (const path of paths) if (!this.conversions.has(path)) this.expected.add(path);
	}
	conversionOf(path) {
		if (!this.conversions.has(path)) this.readAttributes([...this.expected.add(path)]);
		return this.conversions.get(path);
	}
	toWorkTree(stored) {
		return this.inTemporaryTree(stored.keys(), (git, tree) => {
			this.checkOut(git, stored);
			return new Map([...stored.keys()].map((path) => [path, (0, node_fs.readFileSync)((0, node_path.join)(tree, path), "latin1")]));
		});
	}
	toStored(written, indexed) {
		return this.inTemporaryTree(written.keys(), (git, tree) => {
			writeAll(tree, written);
			return this.add(git, [...written.keys()], indexed);
		});
	}
	mayChangeOnCommit(path, hasCrlf) {
		if (this.hints.conversionOf(path) !== "content" && !hasCrlf()) return false;
		const conversion = this.conversionOf(path);
		return conversion === "content" || conversion === "line-ends" && hasCrlf();
	}
	toCommitted(patched, indexed) {
		const files = new Map([...patched].filter(([path, content]) => this.mayChangeOnCommit(path, () => content.includes("\r\n"))));
		if (files.size === 0) return patched;
		const committed = this.inTemporaryTree(files.keys(), (git, tree) => {
			this.checkOut(git.withEnvironment({ GIT_LFS_SKIP_SMUDGE: "1" }), this.only("content", files));
			writeAll(tree, this.only("line-ends", files));
			return this.add(git.withIndex((0, node_path.join)(tree, "..", "second-index")), [...files.keys()], indexed);
		});
		return new Map([...patched, ...committed]);
	}
	committedForm(path, content, indexed = "") {
		return this.toCommitted(new Map([[path, content]]), new Map([[path, indexed]])).get(path);
	}
	readAttributes(paths) {
		const fields = this.inTemporaryTree(paths, (git) => git.fields([
			"check-attr",
			"--stdin",
			"-z",
			...ATTRIBUTES
		], nulSeparated(paths)));
		for (const [at, path] of paths.entries()) {
			const values = ATTRIBUTES.map((_, index) => fields[3 * (at * ATTRIBUTES.length + index) + 2]);
			this.conversions.set(path, this.conversionFor(values));
		}
		this.expected.clear();
	}
	only(conversion, files) {
		return new Map([...files].filter(([path]) => this.conversionOf(path) === conversion));
	}
	conversionFor([text, crlf, eol, filter, ident, encoding]) {
		const isGiven = (value) => value !== "unspecified" && value !== "unset";
		const config = this.readConfig();
		if ([
			"clean",
			"smudge",
			"process"
		].some((step) => config.get(`filter.${filter}.${step}`)) || isGiven(ident) || isGiven(encoding)) return "content";
		if (text === "unset") return void 0;
		const autocrlf = config.get("core.autocrlf") ?? "false";
		return [
			text,
			crlf,
			eol
		].some(isGiven) || autocrlf !== "false" ? "line-ends" : void 0;
	}
	checkOut(git, stored) {
		if (stored.size === 0) return;
		this.fillIndex(git, stored);
		git.bytes([
			"checkout-index",
			"--all",
			"--force"
		]);
	}
	add(git, paths, indexed) {
		this.fillIndex(git, new Map([...indexed].filter(([, content]) => content.includes("\r"))));
		return addAndRead(git, paths);
	}
	fillIndex(git, files) {
		if (files.size === 0) return;
		const pack = new Pack({
			git,
			algorithm: this.repository.algorithm
		});
		const rows = [...files].map(([path, content]) => {
			return `100644 ${pack.add("blob", Buffer.from(content, "latin1"))}\t${path}`;
		});
		pack.store();
		git.bytes([
			"update-index",
			"-z",
			"--index-info"
		], nulSeparated(rows));
	}
	inTemporaryTree(paths, work) {
		const { gitDir, top } = this.repository;
		const filters = [...this.readConfig()].filter(([key, command]) => FILTER_COMMAND.test(key) && command !== "").map(([key, command]) => [key, `cd "$QGATE_TOP" && ${command}`]);
		return withTemporaryFolder((folder) => {
			const tree = (0, node_path.join)(folder, "tree");
			(0, node_fs.mkdirSync)(tree);
			writeAll(tree, this.attributeFilesFor(paths));
			return work(withScratchIndexAndObjects(folder, new Git({
				top: tree,
				gitDir
			}).withEnvironment({
				GIT_DIR: gitDir,
				GIT_WORK_TREE: tree,
				QGATE_TOP: top
			}).withSettings(filters), this.repository), tree);
		});
	}
	attributeFilesFor(paths) {
		const files = new Map();
		for (const path of attributeFilesAbove(paths)) {
			const content = this.attributeFiles(path);
			if (content !== void 0) files.set(path, content);
		}
		return files;
	}
	readConfig() {
		return remembered(configs, this.repository, ({ git }) => new Map(readGitConfig(git)));
	}
};
function attributeFilesAbove(paths) {
	return [...new Set(["", ...[...paths].flatMap(ancestorsOf)])].map((folder) => within(folder, ATTRIBUTES_FILE));
}
function withScratchIndexAndObjects(folder, git, repository) {
	(0, node_fs.mkdirSync)((0, node_path.join)(folder, "objects"));
	return withIndexIn(folder, git).withEnvironment({
		GIT_OBJECT_DIRECTORY: (0, node_path.join)(folder, "objects"),
		GIT_ALTERNATE_OBJECT_DIRECTORIES: quotedPath((0, node_path.join)(commonDirOf(repository), "objects"))
	});
}
function addAndRead(git, paths) {
	git.bytes([
		"update-index",
		"--add",
		"--replace",
		"-z",
		"--stdin"
	], nulSeparated(paths));
	const entries = indexByPath(git);
	const added = paths.filter((path) => entries.has(path));
	const blobs = new Blobs({ git });
	blobs.load(added.map((path) => entries.get(path).id));
	return new Map(added.map((path) => [path, blobs.content(entries.get(path).id)]));
}
function writeAll(tree, files) {
	for (const [path, content] of files) {
		(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(tree, path)), { recursive: true });
		(0, node_fs.writeFileSync)((0, node_path.join)(tree, path), content, "latin1");
	}
}
// src/git/conversions/work-tree-view.ts
var WorkTreeView = class {
	workTree;
	attributeFiles;
	hints;
	opened;
	index;
	ignoresFileMode;
	constructor(workTree, attributeFiles = attributeFilesOnDisk(workTree)) {
		this.workTree = workTree;
		this.attributeFiles = attributeFiles;
		this.hints = new ConversionHints(workTree, attributeFiles);
	}
	mayConvert(path) {
		return this.hints.conversionOf(path) !== void 0;
	}
	conversionsOf(paths, only) {
		const isWanted = (conversion) => conversion !== void 0 && (only === void 0 || conversion === only);
		const hinted = [...paths].filter((path) => isWanted(this.hints.conversionOf(path)));
		const converter = hinted.length > 0 ? this.open()?.converter : void 0;
		converter?.expect(hinted);
		const conversions = new Map();
		for (const path of hinted) {
			const conversion = converter?.conversionOf(path);
			if (isWanted(conversion)) conversions.set(path, conversion);
		}
		return conversions;
	}
	indexedMode(path) {
		if (!this.hints.mayIgnoreFileMode) return void 0;
		this.ignoresFileMode ??= this.open()?.repository.git.attempt([
			"config",
			"--type=bool",
			"core.fileMode"
		]) === "false";
		return this.ignoresFileMode ? this.indexed().get(path)?.mode : void 0;
	}
	isTracked(path) {
		return this.indexed().has(path);
	}
	tracksAnyIn(folder) {
		return [...this.indexed().keys()].some((path) => isUnder(folder, path));
	}
	readStored(paths) {
		if (paths.length === 0) return new Map();
		const { repository } = this.open();
		return withTemporaryFolder((folder) => {
			copyIndex(repository, (0, node_path.join)(folder, "index"));
			const git = withScratchIndexAndObjects(folder, repository.git, repository);
			const clearMark = (flag, hasMark) => {
				const marked = paths.filter((path) => this.isTracked(path) && hasMark(this.indexed().get(path)));
				if (marked.length > 0) git.bytes([
					"update-index",
					flag,
					"-z",
					"--stdin"
				], nulSeparated(marked));
			};
			clearMark("--no-assume-unchanged", (entry) => entry.isAssumedUnchanged);
			clearMark("--no-skip-worktree", (entry) => entry.skipsWorkTree);
			return addAndRead(git, paths);
		});
	}
	toStored(written) {
		const suspects = [...written.keys()].filter((path) => this.mayConvert(path) || written.get(path).includes("\r\n"));
		const opened = suspects.length > 0 ? this.open() : void 0;
		if (!opened) return written;
		const { repository, converter } = opened;
		converter.expect(suspects);
		const paths = suspects.filter((path) => converter.conversionOf(path));
		if (paths.length === 0) return written;
		const ids = paths.flatMap((path) => this.isTracked(path) ? [[path, this.indexed().get(path).id]] : []);
		const blobs = new Blobs(repository);
		blobs.load(ids.map(([, id]) => id));
		const indexed = new Map(ids.map(([path, id]) => [path, blobs.content(id)]));
		return new Map([...written, ...converter.toStored(pick(written, paths), indexed)]);
	}
	toWorkTree(stored, only) {
		const paths = [...this.conversionsOf(stored.keys(), only).keys()];
		return paths.length === 0 ? new Map() : this.open().converter.toWorkTree(pick(stored, paths));
	}
	indexed() {
		const repository = this.open()?.repository;
		return this.index ??= repository ? indexByPath(repository.git) : new Map();
	}
	open() {
		if (this.opened === void 0) try {
			const repository = openRepository(this.workTree);
			refuseIfUnusable(repository);
			this.opened = {
				repository,
				converter: new Converter(repository, this.attributeFiles, this.hints)
			};
		} catch (error) {
			rethrowIfBug(error);
			this.opened = "unusable";
		}
		return this.opened === "unusable" ? void 0 : this.opened;
	}
};
function storedForms(workTree, files) {
	const stored = new WorkTreeView(workTree).toStored(new Map(files.map(({ path, content }) => [path, content])));
	return files.map(({ path }) => stored.get(path));
}
function pick(contents, paths) {
	return new Map(paths.map((path) => [path, contents.get(path)]));
}
// src/git/sparse.ts
const NO_ENTRIES = new Map();
var SparseIndex = class {
	workTree;
	stamp;
	blobs;
	view;
	folders = new Map();
	constructor(workTree, stamp) {
		this.workTree = workTree;
		this.stamp = stamp;
		const repository = openRepository(workTree);
		this.blobs = new Blobs(repository);
		for (const { path, mode, id, skipsWorkTree } of listIndex(repository.git)) if (skipsWorkTree) this.add(path, {
			mode,
			id
		});
	}
	checkedOutForm(path, stored) {
		const tracked = relativePath(this.workTree.top, path);
		this.view ??= new WorkTreeView(this.workTree);
		return this.view.toWorkTree(new Map([[tracked, stored]]), "content").get(tracked) ?? stored;
	}
	list(folder) {
		return this.folders.get(relativePath(this.workTree.top, folder)) ?? NO_ENTRIES;
	}
	add(path, entry) {
		const folder = parentOf(path);
		if (folder !== "" && !this.folders.has(folder)) this.add(folder, {
			mode: FOLDER,
			id: ""
		});
		remembered(this.folders, folder, () => new Map()).set(baseNameOf(path), entry);
	}
};
const sparseIndexes = new Map();
function sparseIndexOf(workTree) {
	const { gitDir } = workTree;
	const stat = statOf((0, node_path.join)(gitDir, "info", "sparse-checkout")) && statOf((0, node_path.join)(gitDir, "index"));
	if (!stat) return void 0;
	const stamp = `${stat.ino} ${stat.size} ${stat.mtimeMs}`;
	if (sparseIndexes.get(gitDir)?.stamp !== stamp) sparseIndexes.set(gitDir, new SparseIndex(workTree, stamp));
	return sparseIndexes.get(gitDir);
}
var LeftOut = class {
	byFolder = new Map();
	isSparse(folder) {
		return this.indexFor(folder) !== void 0;
	}
	list(folder) {
		return this.indexFor(folder)?.list(folder) ?? NO_ENTRIES;
	}
	entry(path) {
		const entry = this.list((0, node_path.dirname)(path)).get((0, node_path.basename)(path));
		return entry && !lstatOf(path) ? entry : void 0;
	}
	load(paths) {
		const ids = new Map();
		for (const path of paths) {
			const entry = this.entry(path);
			if (holdsContent(entry)) addTo(ids, this.indexFor((0, node_path.dirname)(path)), entry.id);
		}
		for (const [{ blobs }, batch] of ids) blobs.load(batch);
	}
	content(path) {
		return this.indexFor((0, node_path.dirname)(path)).blobs.content(this.entry(path).id);
	}
	checkedOutContent(path) {
		return this.indexFor((0, node_path.dirname)(path)).checkedOutForm(path, this.content(path));
	}
	indexFor(folder) {
		return remembered(this.byFolder, folder, () => {
			const workTree = workTreeAt(folder);
			if (workTree) return sparseIndexOf(workTree);
			return (0, node_path.dirname)(folder) === folder ? void 0 : this.indexFor((0, node_path.dirname)(folder));
		});
	}
};
// src/git/checkout-files.ts
var CheckoutFiles = class extends DiskQueueFiles {
	leftOut = new LeftOut();
	listings = new Map();
	followed = new Map();
	hasLeftOut = false;
	list(path) {
		return remembered(this.listings, path, () => this.listWhole(path));
	}
	read(path, limit) {
		const saved = super.read(path, limit);
		if (typeof saved === "string" ? saved !== "missing" : !mayBeTarget(saved)) return saved;
		const real = this.locate(path);
		if (real === void 0) return "missing";
		if (!holdsContent(this.leftOut.entry(real))) return super.read(real, limit);
		if (!this.isAllowed(real)) return "outside";
		const content = this.leftOut.checkedOutContent(real);
		return content.length > LIMITS[limit].most ? "too-large" : Buffer.from(content, "latin1");
	}
	expect(paths) {
		if (this.hasLeftOut) this.leftOut.load(paths.flatMap((path) => this.locate(path) ?? []));
	}
	locate(path) {
		return this.follow((0, node_path.resolve)(this.root, path), { linksLeft: 40 });
	}
	listWhole(path) {
		const real = this.locate(path);
		const listing = super.list(real === void 0 || real === (0, node_path.resolve)(this.root, path) ? path : real);
		if (real === void 0 || listing === "outside") return listing;
		this.hasLeftOut ||= this.leftOut.isSparse(real);
		const absent = [...this.leftOut.list(real)].map(([name, { mode }]) => [name, kindOf(mode)]);
		if (absent.length === 0) return listing;
		return this.isAllowed(real) ? new Map([...absent, ...listing]) : "outside";
	}
	follow(path, allowance) {
		if (path === this.root || (0, node_path.dirname)(path) === path) return path;
		const folder = this.followed.get((0, node_path.dirname)(path)) ?? this.follow((0, node_path.dirname)(path), allowance);
		if (folder === void 0) return void 0;
		this.followed.set((0, node_path.dirname)(path), folder);
		const real = (0, node_path.join)(folder, (0, node_path.basename)(path));
		const target = this.targetOf(real);
		if (target === void 0) return real;
		return allowance.linksLeft-- > 0 ? this.follow((0, node_path.resolve)(folder, target), allowance) : void 0;
	}
	targetOf(path) {
		const stat = lstatOf(path);
		if (!stat) return this.leftOut.entry(path)?.mode === 40960 ? readable(this.leftOut.content(path)) : void 0;
		if (stat.isSymbolicLink()) return (0, node_fs.readlinkSync)(path);
		if (!stat.isFile() || stat.size > 4096 || !this.isAllowed(path)) return void 0;
		const content = (0, node_fs.readFileSync)(path);
		return isLinkAsFile(path, content) ? content.toString() : void 0;
	}
};
// src/patch/read/decode.ts
const UTF8_BYTE_ORDER_MARK = "ï»¿";
function unpackPatchText(saved) {
	const unpacked = unpackPatch(saved);
	return "rule" in unpacked ? unpacked : unpacked.text;
}
function unpackPatch(saved) {
	const isGzip = saved[0] === 31 && saved[1] === 139;
	const bytes = isGzip ? gunzip(saved) : saved;
	if ("rule" in bytes) return bytes;
	const isUtf16 = utf16Order(bytes) !== void 0;
	let text = isUtf16 ? asBytes(decodeText(bytes).text) : bytes.toString("latin1");
	let packaging = isGzip ? "gzip" : isUtf16 ? "UTF-16" : void 0;
	if (hasMacLineEnds(text)) {
		text = replaceLineEnds(text, /\r\n?/, "\n");
		packaging ??= "CR line ends";
	}
	if (text.startsWith(UTF8_BYTE_ORDER_MARK)) {
		text = text.slice(3);
		packaging ??= "byte-order mark";
	}
	return {
		text,
		packaging
	};
}
function gunzip(zipped) {
	try {
		return (0, node_zlib.gunzipSync)(zipped, { maxOutputLength: LIMITS.patchBytes.most });
	} catch (error) {
		if (codeOf(error) === "ERR_BUFFER_TOO_LARGE") return tooLarge("patchBytes");
		return {
			rule: "malformed-patch",
			line: 1,
			problem: "The gzip data is damaged.",
			advice: "Compress the patch again."
		};
	}
}
function hasMacLineEnds(text) {
	const firstLf = text.indexOf("\n");
	return (firstLf < 0 || firstLf === text.length - 1) && text.includes("\r");
}
function tooLarge(limit, line = 1) {
	return {
		rule: "unsupported-patch",
		line,
		problem: `The patch is ${pastLimit(limit)}.`,
		advice: "Split it."
	};
}
// src/patch/binary.ts
const BASE85 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
const LENGTHS = BASE85.slice(10, 62);
const DIGITS = Int8Array.from({ length: 256 }, (_, code) => BASE85.indexOf(String.fromCharCode(code)));
function readBinaryHunks(reader, diff) {
	reader.advance();
	diff.new.binary = readBinaryHunk(reader);
	if (diff.new.binary && /^(literal|delta) /.test(reader.content)) diff.old.binary = readBinaryHunk(reader);
}
function readBinaryHunk(reader) {
	const { line, patch } = reader;
	const damaged = () => void reader.reportDamage({
		problem: "The binary data is damaged.",
		advice: "Make the patch again with \"git diff --binary\"."
	}, line);
	const header = /^(literal|delta) (\d+)$/.exec(reader.content);
	if (!header) return damaged();
	const size = Number(header[2]);
	if (patch.binaryBytes + size > LIMITS.patchBytes.most) {
		patch.problems.push(tooLarge("patchBytes", line));
		return;
	}
	patch.binaryBytes += size;
	const rows = [];
	for (reader.advance(); !reader.done && reader.mark !== ""; reader.advance()) {
		const row = decodeRow(reader.content);
		if (!row) return damaged();
		rows.push(row);
	}
	reader.advance();
	const hunk = {
		kind: header[1] === "delta" ? "delta" : "literal",
		size,
		deflated: Buffer.concat(rows)
	};
	return inflate(hunk) ? hunk : damaged();
}
function decodeRow(row) {
	const length = LENGTHS.indexOf(row.charAt(0)) + 1;
	const groups = Math.ceil(length / 4);
	if (length === 0 || row.length !== 1 + 5 * groups) return void 0;
	const bytes = Buffer.allocUnsafe(4 * groups);
	for (let group = 0; group < groups; group++) {
		let value = 0;
		for (let at = 1 + 5 * group; at < 6 + 5 * group; at++) {
			const digit = DIGITS[row.charCodeAt(at)] ?? -1;
			if (digit < 0) return void 0;
			value = value * 85 + digit;
		}
		if (value > 0xffffffff) return void 0;
		bytes.writeUInt32BE(value, 4 * group);
	}
	return bytes.subarray(0, length);
}
function inflate({ deflated, size }) {
	try {
		const data = (0, node_zlib.inflateSync)(deflated, { maxOutputLength: Math.max(size, 1) });
		return data.length === size ? data : void 0;
	} catch {
		return;
	}
}
function applyBinary(content, hunk) {
	const data = inflate(hunk);
	return (data && hunk.kind === "delta" ? applyDelta(Buffer.from(content, "latin1"), data) : data)?.toString("latin1");
}
function applyDelta(base, delta) {
	let at = 0;
	const readSize = () => {
		let size = 0;
		for (let scale = 1, byte = 128; byte & 128; scale *= 128) size += ((byte = delta[at++] ?? 0) & 127) * scale;
		return size;
	};
	const readSparse = (present) => {
		let value = 0;
		for (let bit = 0; bit < 4; bit++) if (present & 1 << bit) value += (delta[at++] ?? 0) * 256 ** bit;
		return value;
	};
	if (readSize() !== base.length) return void 0;
	const size = readSize();
	if (!(size <= LIMITS.fileBytes.most)) return void 0;
	const result = Buffer.alloc(size);
	let filled = 0;
	while (at < delta.length) {
		const step = delta[at++];
		const copies = step >= 128;
		const from = copies ? readSparse(step & 15) : at;
		const length = copies ? readSparse(step >> 4 & 7) || 65536 : step;
		const origin = copies ? base : delta;
		if (length === 0 || from + length > origin.length || filled + length > size) return void 0;
		filled += origin.copy(result, filled, from, from + length);
		if (!copies) at += length;
	}
	return filled === size ? result : void 0;
}
function blobIdOf(content, algorithm) {
	return (0, node_crypto.createHash)(algorithm).update(`blob ${content.length}\0`).update(content, "latin1").digest("hex");
}
function hasBlobId(content, id) {
	return ["sha1", "sha256"].some((algorithm) => blobIdOf(content, algorithm).startsWith(id));
}
function namesEmptyBlob(id) {
	return /^(0+$|e69de29|473a0f4)/.test(id);
}
function writeLiteral(content) {
	const data = (0, node_zlib.deflateSync)(Buffer.from(content, "latin1"));
	let text = `literal ${content.length}\n`;
	for (let at = 0; at < data.length; at += LENGTHS.length) {
		const bytes = data.subarray(at, at + LENGTHS.length);
		const padded = Buffer.concat([bytes], 4 * Math.ceil(bytes.length / 4));
		text += LENGTHS.charAt(bytes.length - 1);
		for (let group = 0; group < padded.length; group += 4) {
			const value = padded.readUInt32BE(group);
			for (let digit = 4; digit >= 0; digit--) text += BASE85.charAt(Math.floor(value / 85 ** digit) % 85);
		}
		text += "\n";
	}
	return `${text}\n`;
}
// src/patch/changes.ts
function resolveChanges(patch, strip, reverse) {
	const changes = [];
	const problems = [...patch.problems];
	const { hasContext } = patch;
	for (const diff of reverse ? patch.diffs.toReversed() : patch.diffs) {
		const { line, section, hunks } = diff;
		const from = reverse ? diff.new : diff.old;
		const to = reverse ? diff.old : diff.new;
		const action = diff.move ?? (from.absent ? "create" : to.absent ? "delete" : "modify");
		const paths = (reverse ? whyIrreversible(diff) : void 0) ?? everyPathOf(action, from, to, strip);
		if ("rule" in paths) problems.push({
			...paths,
			line
		});
		else changes.push({
			action,
			paths,
			line,
			section,
			from,
			to,
			hunks,
			reverse,
			hasContext
		});
	}
	return {
		changes,
		problems
	};
}
function oppositeOf({ action, paths, line, section, from, to, hunks, reverse, hasContext }) {
	return {
		action: action === "create" ? "delete" : action === "delete" ? "create" : action,
		paths: action === "rename" ? [paths[1], paths[0]] : paths,
		line,
		section,
		from: to,
		to: from,
		hunks,
		reverse: !reverse,
		hasContext
	};
}
function whyIrreversible({ old, new: newSide, move, hunks }) {
	const deletesById = newSide.absent && hunks.length === 0 && old.blobId && !namesEmptyBlob(old.blobId);
	const lacksOldBytes = (newSide.binary ?? deletesById) && !old.binary;
	if (move !== "copy" && !lacksOldBytes) return void 0;
	return {
		rule: "unsupported-patch",
		problem: `${lacksOldBytes ? "A change that does not hold the old content" : "A copy"} cannot be applied with -R.`,
		advice: "Make the patch in the other direction."
	};
}
function everyPathOf(action, from, to, strip) {
	const paths = pathsOf(action, from, to, strip);
	if (!from.otherName && !to.otherName) return paths;
	const other = (side) => ({ name: side.otherName ?? side.name });
	const others = pathsOf(action, other(from), other(to), strip);
	if ("rule" in paths) return paths.rule === "malformed-patch" ? others : paths;
	if ("rule" in others || action === "create") return paths;
	return [...paths, ...others.filter((path) => !paths.includes(path))];
}
function pathsOf(action, from, to, strip) {
	if (action === "create") return strippedPath(to.name, strip);
	if (action === "delete") return strippedPath(from.name, strip);
	const moves = action !== "modify";
	const old = strippedPath(from.name, moves ? Math.max(0, strip - 1) : strip);
	const target = strippedPath(to.name, moves ? Math.max(0, strip - 1) : strip);
	if ("rule" in target) return moves || "rule" in old ? target : old;
	if ("rule" in old) return moves ? old : target;
	if (moves) return [old[0], target[0]];
	if (old[0] === target[0]) return old;
	return isPreferred(target[0], old[0]) ? [target[0], old[0]] : [old[0], target[0]];
}
function isPreferred(a, b) {
	return (a.split("/").length - b.split("/").length || baseNameOf(a).length - baseNameOf(b).length || a.length - b.length) < 0;
}
function strippedPath(name, strip) {
	if (!name) return {
		rule: "malformed-patch",
		problem: "This diff does not name its file.",
		advice: "Make the patch again."
	};
	if (!isAscii(name) && !(0, node_buffer.isUtf8)(Buffer.from(name, "latin1"))) return {
		rule: "unsupported-patch",
		problem: `The file name ${quote(readable(name))} is not UTF-8.`,
		advice: "Rename the file."
	};
	const whole = readable(name);
	let start = 0;
	for (let stripped = 0; stripped < strip; stripped++) {
		start = whole.indexOf("/", start) + 1;
		if (start === 0) return {
			rule: "malformed-patch",
			problem: `${quote(whole)} has too few folders for -p${strip}.`,
			advice: `Put -p${stripped} after the patch's name in the series.`,
			editsSeries: true
		};
		while (whole.charAt(start) === "/") start++;
	}
	const path = tidyPath(whole.slice(start));
	const fault = /(^|\/)\.?$/.test(path) ? "names no file" : whyUnsafe(path);
	if (!fault) return [path];
	return {
		rule: "unsafe-path",
		problem: `${quote(path || whole)} ${fault}.`,
		advice: "A patch may change only files inside the source."
	};
}
// src/patch/read/file-names.ts
const ESCAPES = {
	a: "\x07",
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
};
const QUOTED = /^"((?:[^"\\]|\\.){0,20000})"/;
const DATE_AFTER_SPACES = / (?=\d{4}-\d\d-\d\d \d\d:\d\d|(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2} [ \d]?\d \d\d:)/;
const LONGEST_HEADER = 4e4;
function unquote(written) {
	const inner = QUOTED.exec(written)?.[1];
	if (inner === void 0) return written;
	return inner.replace(/\\([0-3][0-7]{2}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : ESCAPES[code] ?? code);
}
function readSides(reader, diff) {
	Object.assign(diff.old, readSide(reader.content.slice(4)));
	reader.advance();
	Object.assign(diff.new, readSide(reader.content.slice(4)));
	const crlf = reader.endsInCr;
	reader.advance();
	return crlf;
}
function readSide(written) {
	const quoted = QUOTED.exec(written)?.[0];
	let end = quoted?.length ?? written.indexOf("	");
	const endsAtTab = end >= 0;
	if (end < 0) end = written.search(DATE_AFTER_SPACES);
	if (end < 0) end = written.length;
	const name = written.slice(0, end);
	const side = quoted ? { name: unquote(quoted) } : readBareName(endsAtTab ? name : trimSpaces(name));
	if (side.name === "/dev/null") return { absent: true };
	const stamp = written.slice(end).trim();
	if (stamp === "(nonexistent)" || stamp === "(revision 0)") return {
		...side,
		absent: true
	};
	return isEpoch(stamp) ? {
		...side,
		dated1970: true
	} : side;
}
function readBareName(name) {
	if (!name.includes("\\")) return { name };
	const asFolders = name.replaceAll("\\", "/");
	return /^[^\\]*\//.test(name) || !/\\(?!x2[0d])/.test(name) ? {
		name,
		otherName: asFolders
	} : {
		name: asFolders,
		otherName: name
	};
}
function trimSpaces(name) {
	let end = name.length;
	while (name.charAt(end - 1) === " ") end--;
	return name.slice(0, end);
}
function isEpoch(stamp) {
	const iso = /^(19(?:69|70)-\d\d-\d\d) (\d\d:\d\d:\d\d)(?:\.0+)?(?: ([+-]\d\d):?(\d\d))?$/.exec(stamp);
	if (iso) {
		const minutes = Date.parse(`${iso[1]}T${iso[2]}${iso[3] ?? "+00"}:${iso[4] ?? "00"}`) / 6e4;
		return iso[3] ? minutes === 0 : minutes % 15 === 0 && minutes >= -720 && minutes <= 840;
	}
	return /^(Thu Jan [ 0]?1 (0\d|1[0-4]):[034][05]:00 1970|Wed Dec 31 (1[2-9]|2\d):[03]0:00 1969)( [+-]\d{4})?$/.test(stamp);
}
function readGitNames(written) {
	if (written.length > LONGEST_HEADER) return void 0;
	const split = (at) => [unquote(written.slice(0, at)), unquote(written.slice(at + 1))];
	const quotedAt = QUOTED.exec(written)?.[0].length ?? written.indexOf(" \"");
	if (quotedAt >= 0) return written.charAt(quotedAt) === " " ? split(quotedAt) : void 0;
	const first = written.indexOf(" ");
	if (first >= 0 && first === written.lastIndexOf(" ")) return split(first);
	const withoutPrefix = (name) => name.slice(name.indexOf("/") + 1);
	for (let at = first; at >= 0; at = written.indexOf(" ", at + 1)) if (withoutPrefix(written.slice(0, at)) === withoutPrefix(written.slice(at + 1))) return split(at);
}
// src/patch/read/reader.ts
const CONFLICT_START = /^<{7}( |$)/;
const REMAKE = "Make the patch again.";
const MAX_PROBLEMS = 20;
var PatchReader = class {
	text;
	patch = {
		headers: [],
		decoded: false,
		diffs: [],
		problems: [],
		hasContext: false,
		binaryBytes: 0
	};
	start = 0;
	end;
	line = 1;
	section = 0;
	hunkCount = 0;
	constructor(text) {
		this.text = text;
		this.end = this.endOfLine(0);
	}
	get done() {
		return this.start >= this.text.length;
	}
	get content() {
		return this.text.slice(this.start, this.endsInCr ? this.end - 1 : this.end);
	}
	get endsInCr() {
		return this.end > this.start && this.text.charCodeAt(this.end - 1) === 13;
	}
	get mark() {
		const length = this.end - this.start;
		return length <= 0 || length === 1 && this.endsInCr ? "" : this.text.charAt(this.start);
	}
	startsWith(prefix) {
		return this.text.startsWith(prefix, this.start);
	}
	matches(pattern) {
		pattern.lastIndex = this.start;
		return pattern.test(this.text);
	}
	peek(ahead = 1) {
		let start = this.end + 1;
		for (let skipped = 1; skipped < ahead; skipped++) start = this.endOfLine(start) + 1;
		return this.text.slice(start, this.endOfLine(start)).replace(/\r$/, "");
	}
	advance() {
		this.start = this.end + 1;
		this.end = this.endOfLine(this.start);
		this.line++;
	}
	report(rule, explanation, line = this.line) {
		if (this.patch.problems.length < MAX_PROBLEMS) this.patch.problems.push({
			rule,
			...explanation,
			line
		});
	}
	reportDamage(explanation, line = this.line) {
		if (!CONFLICT_START.test(this.content)) this.report("malformed-patch", explanation, line);
	}
	reportStray(stray) {
		if (!stray || this.patch.problems.some(({ rule }) => rule === "merge-conflict")) return;
		const { rule, problem, advice, identity, line } = stray;
		this.report(rule, {
			problem,
			advice,
			identity
		}, line);
	}
	acceptsNumber(number) {
		if (number <= LIMITS.hunkNumber.most) return true;
		this.report("malformed-patch", {
			problem: `The hunk is ${pastLimit("hunkNumber")}.`,
			advice: REMAKE
		});
		return false;
	}
	endOfLine(start) {
		const end = this.text.indexOf("\n", start);
		return end < 0 ? this.text.length : end;
	}
};
// src/patch/read/stray-changes.ts
const SUBMODULE_POINTER = {
	problem: "This moves a submodule pointer, which a patch cannot do.",
	advice: "Update the submodule itself, and take this part out."
};
const BAD_HUNK_HEADER = {
	problem: "This hunk header cannot be read.",
	advice: "Write it like \"@@ -1,4 +1,5 @@\"."
};
function pastEndOfHunk(hunkLine, advice) {
	return {
		problem: `This line lies past the end of the hunk at line ${hunkLine}, so it would be lost.`,
		advice,
		identity: `This line lies past the end of the hunk at line, so it would be lost. ${advice}`
	};
}
function unsupported(problem, advice) {
	return {
		rule: "unsupported-patch",
		problem,
		advice,
		isWholeFile: false
	};
}
function malformed(problem, advice) {
	return {
		rule: "malformed-patch",
		problem,
		advice,
		isWholeFile: false
	};
}
function ofWholeFile(reason) {
	return {
		...reason,
		isWholeFile: true
	};
}
const USE_GIT_DIFF = "Make the patch with \"git diff\".";
const USE_UNIFIED = "Make it with \"diff -u\".";
const INDENTED = malformed("This diff is indented, quoted or coloured, so it would be lost.", "Save it as plain \"git diff\" output.");
const INDENTED_FILE = ofWholeFile(INDENTED);
const NO_GIT_LINE = ofWholeFile(malformed("This line has no \"diff --git\" line above it, so it would be lost.", REMAKE));
function atAnyIndent(line, reason) {
	return {
		line,
		reason,
		ifIndented: reason
	};
}
const PATTERNS = [
	{
		line: CONFLICT_START,
		reason: {
			rule: "merge-conflict",
			problem: "The patch has merge conflict markers.",
			advice: "Finish the merge, or make the patch again.",
			isWholeFile: false
		}
	},
	atAnyIndent(/^((Binary files|Files) .* differ$|Binary file .* has changed$|Cannot display: file marked as a binary)/s, ofWholeFile(unsupported("The new bytes of this binary file are not in the patch.", "Make it again with \"git diff --binary\"."))),
	atAnyIndent(/^(File .* is a (regular (empty )?file|directory|symbolic link) while |Symbolic links .* differ$)/s, ofWholeFile(unsupported("Plain diff cannot describe this change of a link or folder.", USE_GIT_DIFF))),
	atAnyIndent(/^Submodule \S+ [0-9a-f]{7,}\.\./, {
		rule: "unsupported-patch",
		...SUBMODULE_POINTER,
		isWholeFile: true
	}),
	{
		line: /^((Added|Deleted|Name): svn:(executable|special)$|Index: .* \((added|deleted)\)$|=== renamed |=== .*\(properties changed: [+-]x)/s,
		reason: ofWholeFile(unsupported("A plain diff cannot make this change of a name, mode or link.", USE_GIT_DIFF))
	},
	atAnyIndent(/^diff --(cc|combined) /, unsupported("A combined diff of a merge cannot be applied.", "Diff against one parent.")),
	{
		line: /^\d+(,\d+)?[acd]\d+(,\d+)?$/,
		followedBy: /^[ \t]*[<>]( |\n)/,
		reason: {
			...unsupported(`This is diff's "normal" format, which names no file and has no context.`, USE_UNIFIED),
			identity: `This is a plain diff, which names no file and has no context. ${USE_UNIFIED}`
		},
		ifIndented: INDENTED
	},
	{
		line: /^(\d+(,\d+)?[acd]|[ad]\d+ \d+)$/,
		reason: unsupported("This is an ed or RCS script, which names no file and has no context.", USE_UNIFIED)
	},
	{
		line: /^(---|\*\*\*) \S/,
		followedBy: /^[ \t>\x1b].*?(\+\+\+|---) .*\n.*(@@|\*{15})/,
		reason: INDENTED_FILE,
		ifIndented: INDENTED_FILE
	},
	{
		line: /^(@@ -\d|\*\*\* \d+(,\d+)? \*\*\*\*|GIT binary patch$)/,
		reason: malformed("This hunk has no file names directly above it, so it would be lost.", "Remove the text between, or make the patch again."),
		ifIndented: INDENTED
	},
	atAnyIndent(/^(@@+ ?-?\d|[^#]{0,4}-\d+(,\d+)? \+\d+(,\d+)? ?@)/, {
		rule: "malformed-patch",
		...BAD_HUNK_HEADER,
		isWholeFile: false
	}),
	{
		line: /^(rename|copy) from /,
		followedBy: /^[ \t>]*(rename|copy) to /,
		reason: NO_GIT_LINE,
		ifIndented: INDENTED_FILE
	},
	{
		line: /^(old mode \d{6}|new file mode (100755|120000))$/,
		reason: NO_GIT_LINE,
		ifIndented: INDENTED_FILE
	},
	{
		line: /^(new|deleted) file mode \d{6}$/,
		followedBy: /^(?!(index (?!.*e69de29).*\n)?--- )/,
		reason: NO_GIT_LINE,
		ifIndented: INDENTED_FILE
	}
];
const COLOUR = /\x1b\[[\d;]*m/g;
const INDENT = /^[ \t>\xc2\xa0]+/;
const MAY_BE_STRAY = new RegExp(`[ \\t>\\xc2\\xa0]*(?![ \\t>])(?:\\x1b|${PATTERNS.map(({ line }) => line.source.slice(1)).join("|")})`, "my");
const LONGEST_LINE$2 = 1e4;
function strayChangeAt(reader) {
	if (!reader.matches(MAY_BE_STRAY)) return void 0;
	const content = reader.content.slice(0, LONGEST_LINE$2);
	const bare = content.replace(COLOUR, "").replace(INDENT, "");
	const following = [1, 2].map((ahead) => reader.peek(ahead).slice(0, 1e3)).join("\n");
	for (const { line, followedBy, reason, ifIndented } of PATTERNS) {
		const found = bare === content ? reason : ifIndented;
		if (found && line.test(bare) && (followedBy?.test(following) ?? true)) return {
			...found,
			line: reader.line
		};
	}
}
// src/patch/read/landmarks.ts
const MAIL_START = /^From (?:[0-9a-f]{40,64}\b|\S+ +\w{3} \w{3} )/;
const CHANGESET_START = /^# HG changeset patch/;
const COMMIT_START = /^commit [0-9a-f]{7,64}(?: \(.*\))?\s*$/;
const DIFF_HEADING = /^(?:diff -|Index: \S|index [0-9a-f]+\.\.|RCS file: |retrieving revision |Only in .*: |Common subdirectories: |=== \w+ (?:file|directory|symlink) |={20,}\s*$)/;
// src/patch/read/trailer.ts
const HEADER_START = new RegExp([
	MAIL_START,
	CHANGESET_START,
	/^(commit [0-9a-f]{40}|(From|Subject|Author|Description|Date|Received|Return-Path): )/
].map(({ source }) => source).join("|"), "my");
const COMPARISON = /^(Interdiff|Range-diff)( against .*)?:$/;
const SEPARATOR = /^(-- ?|-- \d+(\.\d+)+ _{20,}.*|-{3,}|-{6,}[\w.=-]+|--[- ]*(>8|8<|>%|%<|cut here)[- <>8%]*|--[\w.=+/-]*[\d=][\w.=+/-]*--)$/;
const LONGEST_SEPARATOR = 200;
function atHeader(reader) {
	return reader.matches(HEADER_START);
}
function atSeparator(reader) {
	const next = reader.peek();
	if (reader.startsWith("--") && /^Content-[\w-]+: /i.test(next)) return true;
	return SEPARATOR.test(reader.content.slice(0, LONGEST_SEPARATOR)) && !/^([+-]|@@)/.test(next.replace(/^--- .*/, ""));
}
function skipSpareContext(reader) {
	while (!reader.done && (reader.mark === "" || reader.mark === " " && !strayChangeAt(reader))) reader.advance();
}
var Trailer = class {
	reader;
	touchesHunk;
	inComparison = false;
	damaged = false;
	constructor(reader) {
		this.reader = reader;
		this.touchesHunk = !/\n\r?\n$/.test(reader.text.slice(reader.start - 3, reader.start));
	}
	noteLine() {
		const { reader } = this;
		const { mark, content } = reader;
		if (mark === "" || mark === "-" && atSeparator(reader)) {
			this.touchesHunk = false;
			return;
		}
		if (this.inComparison && mark === " ") return;
		this.inComparison = COMPARISON.test(content);
		const stray = strayChangeAt(reader);
		if (stray) {
			if (!this.damaged || stray.rule === "merge-conflict") reader.reportStray(stray);
			this.touchesHunk = false;
			this.damaged ||= stray.rule !== "unsupported-patch";
		} else if (this.touchesHunk && !this.damaged && /^(\+(?!\+\+ )|-(?!-- ))/.test(content)) {
			reader.reportDamage({
				problem: "This changed line is cut off from its hunk, so it would be lost.",
				advice: "Remove the text above it, or make the patch again."
			});
			this.damaged = true;
		}
	}
};
// src/patch/read/context-diff.ts
const STARS = "***************";
function atContextNames(reader) {
	return reader.startsWith("*** ") && reader.peek().startsWith("--- ") && reader.peek(2).startsWith(STARS);
}
function readContext(reader, diff) {
	const crlf = readSides(reader, diff);
	while (reader.startsWith(STARS)) {
		const { line } = reader;
		reader.hunkCount++;
		reader.advance();
		const oldHalf = readHalf(reader, /^\*\*\* (\d+)(?:,(\d+))? \*\*\*\*/, "-");
		const newHalf = oldHalf && readHalf(reader, /^--- (\d+)(?:,(\d+))? ----/, "+");
		const hunk = oldHalf && newHalf && toUnifiedHunk(oldHalf, newHalf);
		if (!hunk) return reader.reportDamage({
			problem: "The lines of this hunk do not match its ranges.",
			advice: REMAKE
		}, line);
		reader.patch.hasContext ||= /^ /m.test(hunk.body);
		diff.hunks.push({
			...hunk,
			line,
			lastLine: reader.line - 1,
			crlf
		});
		skipSpareContext(reader);
		if (/^[+!-]( |$)/.test(reader.content)) return reader.reportDamage(pastEndOfHunk(line, REMAKE));
	}
}
function readHalf(reader, header, changeMark) {
	const range = header.exec(reader.content);
	if (!range) return void 0;
	const first = Number(range[1]);
	const last = Number(range[2] ?? first);
	if (!reader.acceptsNumber(Math.max(first, last))) return void 0;
	const half = {
		first,
		count: first === 0 ? 0 : last - first + 1,
		lines: []
	};
	for (reader.advance(); !reader.done; reader.advance()) {
		const { mark, content } = reader;
		const previous = half.lines.at(-1);
		if (mark === "\\" && previous) previous.text += `${content}\n`;
		else if (half.lines.length === half.count || !/^([ !+-]([ \t]|$)|$)/.test(content)) break;
		else if (mark !== changeMark && (mark === "+" || mark === "-")) break;
		else half.lines.push({
			mark: mark || " ",
			text: `${content.slice(2)}${reader.endsInCr ? "\r" : ""}\n`
		});
	}
	if (half.lines.every(({ mark }) => mark === " ") && half.lines.length < half.count) half.lines = [];
	return half;
}
function toUnifiedHunk(oldHalf, newHalf) {
	const contextOf = (half) => half.lines.filter(({ mark }) => mark === " ");
	const hasChanges = (half) => half.lines.some(({ mark }) => mark !== " ");
	const before = hasChanges(oldHalf) ? oldHalf.lines : contextOf(newHalf);
	const after = hasChanges(newHalf) ? newHalf.lines : contextOf(oldHalf);
	const hasReplacement = (lines) => lines.some(({ mark }) => mark === "!");
	if (hasReplacement(before) !== hasReplacement(after)) return void 0;
	let body = "";
	let oldAt = 0;
	let newAt = 0;
	while (oldAt < before.length || newAt < after.length) if (oldAt < before.length && before[oldAt].mark !== " ") body += `-${before[oldAt++].text}`;
	else if (newAt < after.length && after[newAt].mark !== " ") body += `+${after[newAt++].text}`;
	else if (before[oldAt]?.text === after[newAt++]?.text) body += ` ${before[oldAt++].text}`;
	else return void 0;
	const matchesRange = (half, lines) => lines === half.count || lines === 0 && half.count === 1;
	if (body === "" || !matchesRange(oldHalf, before.length) || !matchesRange(newHalf, after.length)) return;
	return {
		oldStart: oldHalf.first,
		newStart: newHalf.first,
		body,
		blankTail: 0
	};
}
// src/patch/read/svn-properties.ts
const TITLE = "Property changes on: ";
const PROPERTY = /^(Added|Deleted|Modified|Name): (\S+)$/;
const VALUE = /^([ +\\-]|##|_+$|$)/;
function atProperties(reader) {
	return reader.startsWith(TITLE);
}
function readProperties(reader, diff) {
	const name = reader.content.slice(21);
	const isOwn = [diff.old, diff.new].some((side) => `/${side.name}`.endsWith(`/${name}`));
	for (reader.advance(); !reader.done && !reader.startsWith("--- "); reader.advance()) {
		const [, action, property] = PROPERTY.exec(reader.content) ?? [];
		if (!action && !VALUE.test(reader.content)) return;
		if (property !== "svn:executable" && property !== "svn:special") continue;
		if (!isOwn || property === "svn:special") return;
		const removed = action === "Deleted" || action === "Name" && /^ +-/.test(reader.peek());
		diff.old.mode = removed ? EXECUTABLE : REGULAR;
		diff.new.mode = removed ? REGULAR : EXECUTABLE;
	}
}
// src/patch/read/unified-diff.ts
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/;
const MAX_DROPPED_BLANKS = 3;
const CORRECT_COUNTS = "Correct the numbers in its header, or make the patch again.";
function atUnifiedNames(reader) {
	return reader.startsWith("--- ") && reader.text.startsWith("+++ ", reader.end + 1);
}
function readUnified(reader, diff) {
	const crlf = readSides(reader, diff);
	const problemsBefore = reader.patch.problems.length;
	readHunks(reader, diff, crlf);
	if (atProperties(reader)) return readProperties(reader, diff);
	if ((diff.old.absent ?? diff.new.absent) && diff.hunks.length === 0 && reader.patch.problems.length === problemsBefore) reader.reportDamage({
		problem: "This diff adds or removes a file, but no hunk follows.",
		advice: "Make the patch with \"git diff\"."
	}, diff.line);
}
function readHunks(reader, diff, crlf) {
	skipSpareLines(reader, void 0);
	while (reader.startsWith("@@")) {
		const hunk = readHunk(reader, crlf);
		if (!hunk) return skipDamage(reader);
		diff.hunks.push(hunk);
		skipSpareLines(reader, hunk);
	}
}
function readHunk(reader, crlf) {
	const { line } = reader;
	const header = HUNK_HEADER.exec(reader.content);
	if (!header) return void reader.reportDamage(BAD_HUNK_HEADER);
	const oldStart = Number(header[1]);
	const oldCount = Number(header[2] ?? 1);
	const newStart = Number(header[3]);
	const newCount = Number(header[4] ?? 1);
	if (!reader.acceptsNumber(Math.max(oldStart, oldCount, newStart, newCount))) return void 0;
	reader.hunkCount++;
	reader.advance();
	const { start } = reader;
	const { oldLeft, newLeft, hasChange } = skipBody(reader, oldCount, newCount);
	if (!(oldLeft === newLeft && oldLeft <= MAX_DROPPED_BLANKS && (oldLeft === 0 || reader.done || /^(diff |@@ |Index: )/.test(reader.content)))) return void reader.reportDamage(endsEarly(reader, oldLeft, newLeft), line);
	if (!hasChange && oldLeft > 0) {
		reader.reportDamage({
			problem: "This hunk is cut short before its change.",
			advice: CORRECT_COUNTS
		}, line);
		return;
	}
	const body = reader.text.slice(start, reader.start);
	return {
		line,
		lastLine: reader.line - 1,
		oldStart,
		newStart,
		body,
		crlf,
		blankTail: oldLeft
	};
}
function skipBody(reader, oldLeft, newLeft) {
	let hasChange = false;
	for (; !reader.done; reader.advance()) {
		const mark = reader.text[reader.start];
		if (mark === "\\") continue;
		if (mark === "-" && oldLeft > 0) oldLeft--;
		else if (mark === "+" && newLeft > 0) newLeft--;
		else if (oldLeft > 0 && newLeft > 0 && (mark === " " || lostItsSpace(reader))) {
			oldLeft--;
			newLeft--;
			reader.patch.hasContext = true;
			continue;
		} else break;
		hasChange = true;
	}
	return {
		oldLeft,
		newLeft,
		hasChange
	};
}
function endsEarly(reader, oldLeft, newLeft) {
	const where = reader.done ? "The patch ends" : `Line ${reader.line} does not fit`;
	const whereInIdentity = reader.done ? "The patch ends" : "Line does not fit";
	return {
		problem: `${where} while this hunk still lacks ${describeLineCounts(oldLeft, newLeft)}.`,
		advice: CORRECT_COUNTS,
		identity: `${whereInIdentity} while this hunk still lacks ${oldLeft} old and ${newLeft} new lines. ${CORRECT_COUNTS}`
	};
}
function describeLineCounts(oldLines, newLines) {
	if (newLines === 0) return counted(oldLines, "old line");
	if (oldLines === 0) return counted(newLines, "new line");
	return `${withCommas(oldLines)} old and ${counted(newLines, "new line")}`;
}
function lostItsSpace({ mark }) {
	return mark === "" || mark === "	";
}
function skipSpareLines(reader, hunk) {
	skipSpareContext(reader);
	const { mark } = reader;
	if (mark !== "+" && mark !== "-" || atUnifiedNames(reader)) return;
	if (atSeparator(reader)) return;
	reader.reportDamage(hunk ? pastEndOfHunk(hunk.line, CORRECT_COUNTS) : {
		problem: "This line has no hunk header above it, so it would be lost.",
		advice: REMAKE
	});
	skipDamage(reader);
}
function skipDamage(reader) {
	while (!reader.done && !reader.startsWith("diff ") && !reader.startsWith("<<<<<<<") && !atUnifiedNames(reader)) reader.advance();
}
// src/patch/read/git-diff.ts
const FIELD = /^(old mode|new mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to|old|new)|(?:dis)?similarity index) (.*)$/s;
function readGitDiff(reader, diff) {
	const problemsBefore = reader.patch.problems.length;
	const { hasNames, crlf } = readGitHeader(reader, diff);
	if (reader.content === "GIT binary patch") readBinaryHunks(reader, diff);
	else if (hasNames || reader.startsWith("@@")) readHunks(reader, diff, crlf);
	else if (/^(Binary file|Files )/.test(reader.content)) return;
	if (!(diff.hunks.length > 0 || diff.new.binary) && blobIdsDiffer(diff) && reader.patch.problems.length === problemsBefore) reader.report("malformed-patch", {
		problem: "The header says that the content changes, but no hunk follows.",
		advice: REMAKE
	}, diff.line);
}
function readGitHeader(reader, diff) {
	const names = readGitNames(reader.content.slice(11));
	diff.old.name = names?.[0];
	diff.new.name = names?.[1];
	let crlf = reader.endsInCr;
	const named = new Set();
	for (reader.advance();; reader.advance()) {
		const side = reader.startsWith("--- ") ? diff.old : reader.startsWith("+++ ") ? diff.new : void 0;
		if (side) {
			if (named.has(side) || named.size === 0 && atOtherFile(reader, diff)) break;
			named.add(side);
			if (!diff.move) Object.assign(side, readSide(reader.content.slice(4)));
			crlf = reader.endsInCr;
			continue;
		}
		if (reader.startsWith("index ")) readIndex(reader, diff);
		else if (reader.startsWith("@@") || !readField(reader, diff)) break;
	}
	return {
		hasNames: named.size > 0,
		crlf
	};
}
function atOtherFile(reader, diff) {
	if (!((diff.move ?? diff.old.mode !== diff.new.mode) && !blobIdsDiffer(diff))) return false;
	const own = [diff.old, diff.new].map(({ name = "" }) => baseNameOf(name));
	const names = (atUnifiedNames(reader) ? [reader.content, reader.peek()] : [reader.content]).map((line) => readSide(line.slice(4)).name);
	return !own.includes("") && names.every((name) => name === void 0 || !own.includes(baseNameOf(name)));
}
function readIndex(reader, diff) {
	const found = /^index ([0-9a-f]+)\.\.([0-9a-f]+)(?: (\d+))?/.exec(reader.content);
	diff.old.blobId = found?.[1];
	diff.new.blobId = found?.[2];
	if (!found?.[3]) return;
	readMode(reader, diff.old, found[3]);
	diff.new.mode = diff.old.mode;
}
function readField(reader, diff) {
	const [, key, value = ""] = FIELD.exec(reader.content) ?? [];
	if (!key) return false;
	const side = /old|^deleted|from$/.test(key) ? diff.old : diff.new;
	if (key.endsWith("mode")) {
		readMode(reader, side, value);
		if (key === "new file mode") diff.old.absent = true;
		if (key === "deleted file mode") diff.new.absent = true;
	} else if (!key.endsWith("index")) {
		diff.move = key.startsWith("rename") ? "rename" : "copy";
		side.name = unquote(value);
		side.otherName = void 0;
	}
	return true;
}
function readMode(reader, side, written) {
	const mode = written.trim();
	if (/^100[0-7]{3}$/.test(mode)) side.mode = parseInt(mode, 8) & 64 ? EXECUTABLE : REGULAR;
	else if (mode === "120000") side.mode = LINK;
	else if (mode === "160000") reader.report("unsupported-patch", SUBMODULE_POINTER);
	else reader.report("malformed-patch", {
		problem: "This is no file mode that git knows.",
		advice: "Use 100644, 100755 or 120000."
	});
}
function blobIdsDiffer({ old, new: newSide }) {
	if (newSide.absent || !old.blobId || !newSide.blobId) return false;
	return old.blobId !== newSide.blobId && !(namesEmptyBlob(old.blobId) && namesEmptyBlob(newSide.blobId));
}
// src/patch/read/not-a-diff.ts
const OTHER_COMPRESSIONS = [
	[/^BZh[1-9](1AY&SY|\x17rE8P)/, "bzip2"],
	[/^\xfd7zXZ\0/, "xz"],
	[/^\x28\xb5\x2f\xfd/, "Zstandard"],
	[/^PK\x03\x04/, "zip"],
	[/^7z\xbc\xaf/, "7-Zip"],
	[/^\x5d\0\0/, "LZMA"],
	[/^LZIP\x01/, "lzip"],
	[/^\x04\x22\x4d\x18/, "LZ4"],
	[/^\x1f\x9d/, "compress"],
	[/^\x1f\x8b/, "gzip twice"]
];
function explainNoDiff(text) {
	const compression = OTHER_COMPRESSIONS.find(([magic]) => magic.test(text))?.[1];
	if (compression) return {
		rule: "unsupported-patch",
		line: 1,
		problem: `The patch is compressed with ${compression}, which is not read.`,
		advice: "Store it plain or with gzip."
	};
	if (text.startsWith("version https://git-lfs")) return malformedPatch("This is a Git LFS pointer, not the patch.", "Run \"git lfs pull\", or check out with \"lfs: true\".");
	if (/<(!doctype html|html[\s>])/i.test(text.slice(0, 1024))) return malformedPatch("This is an HTML page, not a patch.", "Download the raw patch instead.");
	if (!text.includes("\0")) return void 0;
	return malformedPatch("This is binary data, not a patch.", "Save the patch as plain text.");
}
function explainUnreadableDiff(text) {
	if (!/@@ -\d+(,\d+)? \+\d+(,\d+)? @@|\*{15}\r?\n[ \t>]*\*\*\* \d/.test(text)) return void 0;
	return malformedPatch("The diff is indented, quoted or coloured, so none of it would apply.", "Save it as plain \"git diff\" output.");
}
function malformedPatch(problem, advice) {
	return {
		rule: "malformed-patch",
		line: 1,
		problem,
		advice
	};
}
// src/patch/mail/mail-lines.ts
const STARTS_HUNK_LINE = /^[ \t\r\n+!*\\-]/;
const DIFF_START = /^(diff -|Index: |--- \S|\*\*\* \S)/;
function mailLinesOf(text, lineAt) {
	return linesOf(text).map((text, index) => ({
		text,
		line: lineAt(index)
	}));
}
function textOfMail(lines) {
	return lines.map(({ text }) => text).join("");
}
function splitAtDiffs(body) {
	const found = body.findIndex(({ text }) => DIFF_START.test(text));
	const start = found < 0 ? body.length : found;
	return {
		message: body.slice(0, start),
		diffs: body.slice(start)
	};
}
// src/patch/mail/flowed.ts
const UNSTUFFED_LINE = /^ (?![ >]|From )/;
const FLOWED_BREAK = / \r?\n$/;
const SIGNATURE_LINE = /^-- \r?\n?$/;
function unflowBody(body, contentType) {
	if (!/\bformat ?= ?"?flowed/i.test(contentType)) return void 0;
	const { diffs } = splitAtDiffs(body);
	if (diffs.length > 0 && body.some(({ text }) => UNSTUFFED_LINE.test(text))) return findBrokenLine(diffs);
	const unflowed = unflow(body, /\bdelsp ?= ?"?yes/i.test(contentType));
	return textOfMail(splitAtDiffs(unflowed).diffs) === textOfMail(diffs) ? void 0 : unflowed;
}
function unflow(body, deletesSpace) {
	const joined = [];
	let continues = false;
	body.forEach(({ text, line }, at) => {
		const unstuffed = text.replace(/^ /, "");
		const next = body[at + 1]?.text;
		const breaks = endsInSoftBreak(unstuffed) && next !== void 0 && !SIGNATURE_LINE.test(next);
		const part = breaks ? unstuffed.replace(FLOWED_BREAK, deletesSpace ? "" : " ") : unstuffed;
		if (continues) joined.at(-1).text += part;
		else joined.push({
			text: part,
			line
		});
		continues = breaks;
	});
	return joined;
}
function findBrokenLine(diffs) {
	const broken = diffs.find(({ text }, at) => {
		const next = diffs[at + 1]?.text ?? "\n";
		const nextStandsAlone = STARTS_HUNK_LINE.test(next) || /^(@@ |diff -|Index: |From )/.test(next);
		return /^[+!-]/.test(text) && endsInSoftBreak(text) && !nextStandsAlone;
	});
	if (!broken) return void 0;
	return {
		rule: "unsupported-patch",
		line: broken.line,
		problem: "The mail is format=flowed, and this line may continue on the next.",
		advice: "Export the patch with \"git format-patch\", or remove \"format=flowed\" if the line is whole."
	};
}
function endsInSoftBreak(text) {
	return FLOWED_BREAK.test(text) && !SIGNATURE_LINE.test(text);
}
// src/patch/mail/transfer-encoding.ts
const BARE_EQUALS = /=(?![0-9A-F]{2}|\r?\n|$)/i;
const USUAL_ESCAPE = /=3D|=09|=0D|^=2[0D]|=20\r?$|=[C-F][0-9A-F]=[89AB][0-9A-F]/im;
const SOFT_BREAK = /=\r?\n?$/;
const SOFT_BREAK_IN_LONG_LINE = /^.{60,76}=\r?$/m;
const BASE64_LINE = /^[A-Za-z0-9+/]+={0,2}\s*$/;
const FULL_BASE64_LINE = /^[A-Za-z0-9+/]{60}/;
function decodeBody(body, encoding) {
	if (/base64/i.test(encoding)) return decodeBase64(body);
	return /quoted-printable/i.test(encoding) ? decodeQuotedPrintable(body) : void 0;
}
function decodeQuotedPrintable(body) {
	const { message, diffs } = splitAtDiffs(body);
	const messageIsEncoded = ["encoded", "possibly encoded"].includes(judgeQuotedPrintable(message));
	const evidence = withoutFooter(diffs).filter(({ text }) => !text.startsWith("--"));
	const verdict = judgeQuotedPrintable(evidence);
	if (verdict === "plain") return messageIsEncoded ? [...unescapeLines(message), ...diffs] : void 0;
	if (verdict === "encoded" || verdict === "possibly encoded" && messageIsEncoded) return unescapeLines(body);
	return {
		rule: "unsupported-patch",
		line: evidence.find(({ text }) => /=[0-9A-F]{2}|=\r?$/im.test(text)).line,
		problem: "This \"=\" may or may not be still encoded as quoted-printable.",
		advice: "Export the patch with \"git format-patch\", or remove its Content-Transfer-Encoding if it is decoded."
	};
}
function judgeQuotedPrintable(lines) {
	const text = textOfMail(lines);
	if (!text.includes("=")) return "plain";
	if (!BARE_EQUALS.test(text)) return USUAL_ESCAPE.test(text) || SOFT_BREAK_IN_LONG_LINE.test(text) ? "encoded" : "possibly encoded";
	return USUAL_ESCAPE.test(text) ? "mixed" : "plain";
}
function withoutFooter(diffs) {
	const lastHeading = diffs.findLastIndex(({ text }) => /^(@@ -\d|\*{15}|diff -)/.test(text));
	const endsInHunk = diffs[lastHeading]?.text.startsWith("diff -") === false;
	const footer = diffs.findIndex(({ text }, at) => {
		if (at <= lastHeading || SOFT_BREAK.test(diffs[at - 1]?.text ?? "")) return false;
		if (!endsInHunk) return /^(-- ?|--=20|_{5,})\s*$/.test(text);
		return !STARTS_HUNK_LINE.test(text) && !/^=[0-9A-F]{2}/i.test(text);
	});
	return footer < 0 ? diffs : diffs.slice(0, footer);
}
function unescapeLines(lines) {
	const joined = [];
	let continues = false;
	for (const { text, line } of lines) {
		const unbroken = text.replace(SOFT_BREAK, "");
		if (continues) joined.at(-1).text += unbroken;
		else joined.push({
			text: unbroken,
			line
		});
		continues = unbroken !== text;
	}
	const byteOf = (_, hex) => String.fromCharCode(parseInt(hex, 16));
	return joined.flatMap(({ text, line }) => mailLinesOf(text.replace(/=([0-9A-F]{2})/gi, byteOf), () => line));
}
function decodeBase64(body) {
	const filled = body.filter(({ text }) => text.trim() !== "");
	const end = filled.findIndex(({ text }) => !BASE64_LINE.test(text));
	const rows = end < 0 ? filled : filled.slice(0, end);
	const footer = filled.slice(rows.length);
	const [first] = rows;
	if (!first) return void 0;
	const data = textOfMail(rows).replace(/\s/g, "");
	const text = Buffer.from(data, "base64").toString("latin1");
	const decoded = mailLinesOf(text.endsWith("\n") ? text : `${text}\n`, () => first.line);
	const isFullRow = ({ text }) => FULL_BASE64_LINE.test(text);
	if (footer.length > 0 && !isFullRow(first) && splitAtDiffs(decoded).diffs.length === 0) return void 0;
	if (data.length % 4 !== 0 || /=[^=]/.test(data) || footer.some(isFullRow)) return {
		rule: "malformed-patch",
		line: (footer[0] ?? rows.at(-1)).line,
		problem: "The mail's base64 is damaged.",
		advice: "Save the mail again."
	};
	return [...decoded, ...footer];
}
// src/patch/mail/mime.ts
const MIME_FIELD = /^Content-(?:Transfer-Encoding|Type):(?:.|\r?\n[ \t]){0,1000}?(?:quoted-printable|base64|multipart\/|flowed)/im;
const HEADER_LINE = /^([\w-]+:|[ \t]+\S)/;
const DIFF_LINE = /^(@@ -\d|diff --git |\*{15})/;
const NEVER_A_PATCH = /^(image\/|text\/(x-)?vcard|application\/(x-)?(pgp|pkcs7)-)/i;
const MAX_NESTING = 10;
function declaresMime(header) {
	return MIME_FIELD.test(header);
}
function unwrapMails(text) {
	const unwrapper = new Unwrapper();
	const lines = unwrapper.unwrapMails(mailLinesOf(text, (index) => index + 1), 0);
	const { problem, decoded } = unwrapper;
	return problem ?? {
		text: textOfMail(lines),
		fileLines: lines.map(({ line }) => line),
		decoded
	};
}
function fieldOf(header, name) {
	return [...header.matchAll(new RegExp(`^${name}:(.*(?:\\r?\\n[ \\t].*)*)`, "gim"))].at(-1)?.[1].replace(/\s+/g, " ").trim() ?? "";
}
var Unwrapper = class {
	decoded = false;
	problem;
	messageType;
	unwrapMails(lines, depth) {
		const output = [];
		for (let start = 0, end; start < lines.length; start = end) {
			end = findFrom(lines, start, isBlankLine) + 1;
			const paragraph = lines.slice(start, end);
			const text = textOfMail(paragraph);
			if (!declaresMime(text) || start > 0 && !/^(From|Subject):/im.test(text)) {
				output.push(paragraph);
				continue;
			}
			const headerLines = paragraph.slice(0, endOfHeader(paragraph));
			const header = textOfMail(headerLines);
			const bodyStart = start + headerLines.length;
			end = endOfMail(lines, bodyStart, boundaryOf(header));
			const outerType = this.messageType;
			this.messageType = void 0;
			const body = this.unwrapBody(header, lines.slice(bodyStart, end), depth);
			output.push(withContentType(headerLines, this.messageType), body);
			this.messageType = outerType;
		}
		return output.flat();
	}
	unwrapBody(header, body, depth) {
		if (depth > MAX_NESTING) return this.refuse(body, `The mail has more than ${MAX_NESTING} levels of parts.`);
		const boundary = boundaryOf(header);
		if (boundary) return this.unwrapParts(header, body, boundary, depth);
		const type = fieldOf(header, "Content-Type");
		this.messageType ??= type;
		const decoded = this.accept(decodeBody(body, fieldOf(header, "Content-Transfer-Encoding")));
		if (decoded?.some(({ text }) => text.includes("\0")) && !decoded.some(isDiffLine)) return this.refuse(body, "This attachment is compressed or binary, so a patch in it would be lost.");
		const content = this.accept(unflowBody(decoded ?? body, type)) ?? decoded ?? body;
		return depth > 0 || decoded ? this.unwrapMails(content, depth + 1) : content;
	}
	unwrapParts(header, body, boundary, depth) {
		const isBoundary = ({ text }) => [boundary, `${boundary}--`].includes(text.trimEnd());
		const first = findFrom(body, 0, isBoundary);
		const prologue = body.slice(0, first);
		const output = first === body.length || prologue.some(isDiffLine) ? [prologue] : [];
		const hasAlternatives = /^multipart\/alternative/i.test(fieldOf(header, "Content-Type"));
		for (let start = first, end; start < body.length; start = end) {
			end = findFrom(body, start + 1, isBoundary);
			const part = body.slice(start + 1, end);
			const headerLength = findFrom(part, 0, ({ text }) => !HEADER_LINE.test(text));
			const partHeader = textOfMail(part.slice(0, headerLength));
			const type = fieldOf(partHeader, "Content-Type");
			if (NEVER_A_PATCH.test(type) || hasAlternatives && /^text\/html/i.test(type)) continue;
			const content = /^Content-/im.test(partHeader) ? part.slice(headerLength) : part;
			output.push(this.unwrapBody(partHeader, content, depth + 1));
		}
		return output.flat();
	}
	accept(result) {
		if (result && "rule" in result) {
			this.problem ??= result;
			return [];
		}
		if (result) this.decoded = true;
		return result;
	}
	refuse(body, problem) {
		const line = body.find((each) => !isBlankLine(each))?.line ?? 1;
		this.problem ??= {
			rule: "unsupported-patch",
			line,
			problem,
			advice: "Save the patch itself as a plain file."
		};
		return [];
	}
};
function endOfHeader(paragraph) {
	return findFrom(paragraph, findFrom(paragraph, 0, ({ text }) => /^Content-(Transfer-Encoding|Type):/i.test(text)), ({ text }) => /^(diff -|Index: |---|\*\*\* )/.test(text));
}
function endOfMail(lines, start, boundary) {
	let inParts = false;
	let pastDiff = false;
	let previous = "";
	return findFrom(lines, start, ({ text }) => {
		if (boundary && text.startsWith(boundary)) inParts = text.trimEnd() !== `${boundary}--`;
		pastDiff ||= DIFF_LINE.test(text);
		const followsSoftBreak = /^.{60,}=\r?\n$/.test(previous);
		previous = text;
		return !inParts && (MAIL_START.test(text) || pastDiff && !followsSoftBreak && text.startsWith("From: "));
	});
}
function withContentType(header, type) {
	if (!type) return header;
	const start = header.findLastIndex(({ text }) => MAIL_START.test(text));
	return header.map((line, at) => at > start && /^Content-Type:/i.test(line.text) ? {
		...line,
		text: `Content-Type: ${type}\n`
	} : line);
}
function boundaryOf(header) {
	const found = /^multipart\/.*?\bboundary ?= ?(?:"([^"]+)"|([^\s;]+))/i.exec(fieldOf(header, "Content-Type"));
	return found ? `--${found[1] ?? found[2]}` : void 0;
}
function findFrom(lines, start, test) {
	let at = start;
	while (at < lines.length && !test(lines[at])) at++;
	return Math.min(at, lines.length);
}
function isBlankLine({ text }) {
	return text.trim() === "";
}
function isDiffLine({ text }) {
	return DIFF_LINE.test(text);
}
// src/patch/read/preamble.ts
const MESSAGE_END = /^---\s*$/;
const DIFFSTAT_TOTAL = /^ \d+ files? changed/;
const LONE_NAME = /^(---|\+\+\+|\*\*\*) \S+(\t|$)/;
const GIT_FIELD = /^((old|new|new file|deleted file) mode \d|(rename|copy) (from|to) |similarity index \d)/;
const COVER_LETTER = /^Subject: \[[^\]\n]*\b0+\/\d+\]/m;
const DIFF_MARKS = " 	+-@\\<>=!\x1B";
var Preamble = class {
	reader;
	start;
	hasHeader = false;
	inProse = false;
	inBody = false;
	pastMessage = false;
	firstStray;
	misplaced;
	adjacent;
	conflict;
	conflictIsQuoted = false;
	constructor(reader) {
		this.reader = reader;
		this.start = reader.start;
	}
	textUpTo(end) {
		return this.reader.text.slice(this.start, end);
	}
	get atNextHeader() {
		const { reader } = this;
		if (reader.start === this.start || !atHeader(reader)) return false;
		const { content } = reader;
		const isMail = MAIL_START.test(content);
		if (isMail && !/^[\w-]+: /.test(reader.peek())) return false;
		if (isMail) return this.hasHeader || Boolean(this.firstStray);
		if (CHANGESET_START.test(content)) return reader.text.startsWith(content, this.start);
		const firstWord = content.slice(0, content.indexOf(" ") + 1);
		if (!reader.text.startsWith(firstWord, this.start)) return false;
		return reader.startsWith("commit ") ? /^(Author|Merge): /.test(reader.peek()) : Boolean(this.firstStray);
	}
	noteLine() {
		const { reader } = this;
		const { mark, content } = reader;
		if (mark === "") {
			this.inBody = true;
			this.adjacent = void 0;
			return;
		}
		this.hasHeader ||= /^(Subject: |# HG changeset)/.test(content);
		const stray = strayChangeAt(reader);
		if (stray) this.noteStray(stray);
		else if (mark === "-" && MESSAGE_END.test(content) && !reader.peek().startsWith(">")) {
			this.inProse = this.pastMessage = false;
			this.misplaced = this.adjacent = void 0;
		} else if (DIFF_MARKS.includes(mark) || reader.startsWith("***")) {
			if (DIFFSTAT_TOTAL.test(content) || LONE_NAME.test(content)) this.pastMessage = true;
			else if (content.startsWith(">>>>>>>") && this.conflictIsQuoted) this.conflict = void 0;
		} else if (DIFF_HEADING.test(content)) this.inProse = false;
		else if (!this.adjacent || !GIT_FIELD.test(content)) {
			this.inProse = true;
			this.adjacent = void 0;
		}
	}
	noteEmptyDiff() {
		this.pastMessage = true;
	}
	get strayBeforeDiff() {
		return this.conflict ?? this.misplaced ?? this.adjacent;
	}
	strayWithoutDiff() {
		const needsNoDiff = !this.reader.done && COVER_LETTER.test(this.textUpTo(this.reader.start));
		return this.conflict ?? (needsNoDiff ? void 0 : this.misplaced ?? this.firstStray);
	}
	noteStray(stray) {
		const isQuoted = this.inProse && !this.pastMessage;
		this.firstStray ??= stray;
		if (stray.rule === "merge-conflict") {
			if (!this.conflict) this.conflictIsQuoted = isQuoted && this.inBody;
			this.conflict ??= stray;
		} else if (!isQuoted) this.misplaced ??= stray;
		else if (stray.isWholeFile) this.adjacent ??= stray;
	}
};
// src/patch/read/parse.ts
function parsePatch(text) {
	const patch = parseSections(text);
	if (!patch.headers.some(declaresMime)) return patch;
	const unwrapped = unwrapMails(text);
	if ("rule" in unwrapped) return {
		...patch,
		problems: [unwrapped]
	};
	return withFileLines({
		...parseSections(unwrapped.text),
		decoded: unwrapped.decoded
	}, unwrapped.fileLines);
}
function parseSections(text) {
	const reader = new PatchReader(text);
	const { patch } = reader;
	for (; !reader.done; reader.section++) {
		if (readPreamble(reader)) readDiffs(reader);
		if (reader.hunkCount > LIMITS.patchHunks.most) return {
			...patch,
			diffs: [],
			problems: [tooLarge("patchHunks")]
		};
	}
	patch.problems.sort((a, b) => a.line - b.line);
	for (const diff of patch.diffs) markAbsentSides(diff, patch.hasContext);
	if (patch.diffs.length === 0) {
		const problem = explainNoDiff(text) ?? (patch.problems.length > 0 ? void 0 : explainUnreadableDiff(text));
		if (problem) patch.problems = [problem];
	}
	return patch;
}
function readPreamble(reader) {
	const { headers } = reader.patch;
	const preamble = new Preamble(reader);
	while (!reader.done && !preamble.atNextHeader) {
		const { start } = reader;
		if (readDiff(reader)) {
			headers.push(preamble.textUpTo(start));
			reader.reportStray(preamble.strayBeforeDiff);
			return true;
		}
		if (reader.start > start) preamble.noteEmptyDiff();
		else {
			preamble.noteLine();
			reader.advance();
		}
	}
	headers.push(preamble.textUpTo(reader.start));
	reader.reportStray(preamble.strayWithoutDiff());
	return false;
}
function readDiffs(reader) {
	let trailer;
	while (!reader.done && reader.hunkCount <= LIMITS.patchHunks.most) {
		const { start } = reader;
		readDiff(reader);
		if (reader.start > start) trailer = void 0;
		else if (atHeader(reader)) return;
		else {
			trailer ??= new Trailer(reader);
			trailer.noteLine();
			reader.advance();
		}
	}
}
function readDiff(reader) {
	const read = diffReaderAt(reader);
	if (!read) return false;
	const { problems, diffs } = reader.patch;
	const diff = {
		line: reader.line,
		section: reader.section,
		old: {},
		new: {},
		hunks: []
	};
	const problemsBefore = problems.length;
	read(reader, diff);
	const kept = problems.length > problemsBefore || changesSomething(diff);
	if (kept) diffs.push(diff);
	return kept;
}
function diffReaderAt(reader) {
	if (atUnifiedNames(reader)) return readUnified;
	if (reader.startsWith("diff --git ")) return readGitDiff;
	return atContextNames(reader) ? readContext : void 0;
}
function changesSomething({ old, new: newSide, move, hunks }) {
	if (hunks.length > 0 || move || newSide.binary || old.mode !== newSide.mode) return true;
	return Boolean((old.absent ?? newSide.absent) && (old.blobId ?? old.mode));
}
function markAbsentSides({ old, new: newSide, hunks }, hasContext) {
	if (hunks.length !== 1 || old.dated1970 && newSide.dated1970 && !hasContext) return;
	if (old.dated1970 && hunks[0].oldStart === 0) old.absent = true;
	if (newSide.dated1970 && hunks[0].newStart === 0) newSide.absent = true;
}
function withFileLines(patch, fileLines) {
	const inFile = (line) => fileLines[line - 1] ?? fileLines.at(-1) ?? 1;
	const hunks = patch.diffs.flatMap((diff) => diff.hunks);
	for (const hunk of hunks) hunk.lastLine = inFile(hunk.lastLine);
	for (const part of [
		...patch.diffs,
		...hunks,
		...patch.problems
	]) part.line = inFile(part.line);
	return patch;
}
// src/settings/config.ts
function sourceUnder(sources, guards) {
	return sources.find(({ guard }) => guards.includes(guard));
}
const NO_CONFIG = {
	settings: {},
	parked: new Set(),
	sources: [],
	constraints: [],
	selections: [],
	rules: new Map()
};
// src/settings/options.ts
const FIXES = [
	"refresh",
	"offsets",
	"drop",
	"forbid",
	"rebase",
	"pin",
	"vendor"
];
const HEADER_PRESETS = [
	"description",
	"dep3",
	"yocto",
	"buildroot"
];
const OPTIONS = {
	"selected-guards": {
		takes: "guards",
		help: "The guards to switch on: names separated by spaces or commas, or a JSON array of strings."
	},
	queue: {
		takes: "path",
		help: "A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried."
	},
	queues: {
		takes: "paths",
		help: "Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches."
	},
	dialect: {
		takes: DIALECTS,
		inConfig: true,
		help: "How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf."
	},
	destination: {
		takes: "patch",
		help: "The patch that the plan ends at. By default the end of the series."
	},
	source: {
		takes: "path",
		inConfig: true,
		help: "The folder that the patches apply to. By default the pinned upstream if there is one, and otherwise the workspace."
	},
	upstream: {
		takes: "repository",
		help: "The repository to fetch the source from, in place of the config's: OWNER/NAME, a git URL, or a path that starts with . or /."
	},
	"upstream-ref": {
		takes: "ref",
		help: "The tag, branch or commit to fetch, in place of the config's. A pattern like v2.* picks the highest matching release tag."
	},
	"upstream-hosts": {
		takes: "hosts",
		help: "The hosts besides GitHub's that the config or .gitmodules may name. By default the action allows none, and the command any."
	},
	"upstream-token": {
		takes: "token",
		actionOnly: true,
		help: "The token for a private upstream. It is sent only to the workflow's GitHub server."
	},
	previous: {
		takes: "revision",
		help: "The source that the queue last applied to: a folder or a revision. By default the config's ref if upstream-ref overrides it, and otherwise the base's source."
	},
	verify: {
		takes: [
			"none",
			"selection",
			"matrix",
			"all"
		],
		inConfig: true,
		help: "Which selections to try against the source, writing nothing. By default none."
	},
	apply: {
		takes: [
			"none",
			"files",
			"commits"
		],
		help: "How to apply the plan to the source if the gate passes. By default none."
	},
	fix: {
		takes: "words",
		help: `What to fix in the work tree, as words separated by spaces or commas. It implies verify: all. Any of: ${FIXES.join(", ")}.`
	},
	fuzz: {
		takes: [
			"0",
			"1",
			"2",
			"3"
		],
		inConfig: true,
		help: "How many context lines at each end of a hunk may differ. By default 2."
	},
	"applied-by": {
		takes: [
			"qgate",
			"patch",
			"git"
		],
		inConfig: true,
		help: "The tool that your build applies the patches with. A patch that it would reject or apply differently fails. By default qgate."
	},
	headers: {
		takes: "words",
		inConfig: true,
		help: `What each patch's header must have: fields like Signed-off-by, or any of these presets: ${HEADER_PRESETS.join(", ")}.`
	},
	"headers-on": {
		takes: ["all", "new"],
		inConfig: true,
		help: "Whether to check the headers of all patches, or only of those that the base does not have. By default all."
	},
	"expect-digest": {
		takes: "digest",
		help: "The digest from an earlier job. Any other plan fails."
	},
	matrix: {
		takes: [
			"named",
			"each",
			"distinct",
			"covering"
		],
		inConfig: true,
		help: "How to choose the rows of the build matrix. By default named if the config has selections, and otherwise each."
	},
	"fail-on": {
		takes: [
			"error",
			"warning",
			"never"
		],
		inConfig: true,
		help: "The least severe finding that fails the gate. By default error."
	},
	budget: {
		takes: "count",
		inConfig: true,
		help: `How much work a proof may do. One unit is about one version of one file. By default 300000.`
	},
	config: {
		takes: "path",
		help: "The config file. By default qgate.yml beside the series file, if it is there."
	},
	base: {
		takes: "revision",
		help: "A git revision to compare the queue with. The action defaults to the base of the pull request or merge group."
	},
	comment: {
		takes: [
			"never",
			"on-failure",
			"always"
		],
		actionOnly: true,
		help: "When to comment on the pull request. By default never."
	},
	token: {
		takes: "token",
		actionOnly: true,
		help: "The token for the comment, and for fetching the base."
	}
};
const OPTION_LIST = Object.entries(OPTIONS);
// src/settings/given.ts
function readInputs(lookUp) {
	const given = {};
	for (const [name] of OPTION_LIST) {
		const value = lookUp(name)?.trim();
		if (!value) continue;
		const fault = whyInvalid(name, value);
		if (fault) throw new QgateError(fault);
		given[name] = value;
	}
	if (given.queue && given.queues) throw new QgateError("Both \"queue\" and \"queues\" are set. Move the value of \"queue\" to a line of \"queues\".");
	return given;
}
function whyNotAmong(name, value, valid) {
	if (valid.includes(value)) return void 0;
	return `${name} is ${quote(value)}, but must be one of: ${valid.join(", ")}.${didYouMean(value, valid)}`;
}
function whyInvalid(name, value) {
	const { takes } = OPTIONS[name];
	if (typeof takes !== "string") return whyNotAmong(name, value, takes);
	switch (name) {
		case "budget":
			if (/^[1-9]\d{0,8}$/.test(value)) return void 0;
			return `${name} is ${quote(value)}, but must be a whole number from 1 to 999999999.`;
		case "base":
		case "previous":
			if (!/^-|[\0-\x1f]/.test(value)) return void 0;
			return `${name} is ${quote(value)}, which is not a git revision. Name a commit, branch or tag.`;
		case "upstream": return whyNotRepository(value);
		case "upstream-ref": return whyNotRef(name, value);
		case "upstream-hosts": return whyNotWords(name, value, whyNotHost);
		case "fix": return whyNotWords(name, value, (word) => whyNotAmong("A word of fix", word, FIXES));
		case "headers": return whyNotWords(name, value, whyNotHeaderWord);
		default: return;
	}
}
function parseFixes(text) {
	const words = parseSelection(text, "fix");
	return FIXES.filter((fix) => words.includes(fix));
}
function parseHeaders(text) {
	const words = parseSelection(text, "headers");
	if (words.length === 0) return void 0;
	return {
		presets: HEADER_PRESETS.filter((preset) => words.includes(preset)),
		fields: [...new Set(words.filter(isFieldName).map((word) => word.replace(/:$/, "")))]
	};
}
function parseHosts(text) {
	return parseSelection(text, "upstream-hosts").map((host) => host.toLowerCase());
}
function whyNotWords(name, value, whyNot) {
	return (value.startsWith("[") ? parseSelection(value, name) : value.split(/[\s,]+/).filter(Boolean)).map(whyNot).find(Boolean);
}
function whyNotRepository(value) {
	const isUrl = /^\w[\w.+@-]*:\S+$/.test(value);
	if (!/[\0-\x1f]/.test(value) && (isUrl || isOwnerAndName(value) || isLocalPath(value))) return void 0;
	return `upstream is ${quote(withoutPassword(value))}, but must be OWNER/NAME, a git URL, or a path that starts with "." or "/".`;
}
function whyNotHost(word) {
	if (/^\w[\w.-]*(:\d+)?$/.test(word)) return void 0;
	return `upstream-hosts has ${quote(word)}, which is not a host name. Write it like gitlab.com, with no scheme, path or wildcard.`;
}
function isFieldName(word) {
	return /^[A-Z][\w-]*:?$/.test(word);
}
function whyNotHeaderWord(word) {
	if (isFieldName(word) || HEADER_PRESETS.includes(word)) return void 0;
	return `headers has ${quote(word)}, which is neither a preset nor a field.${didYouMean(word, HEADER_PRESETS)} The presets are: ${HEADER_PRESETS.join(", ")}. A field starts with a capital, like Signed-off-by.`;
}
// src/settings/places.ts
const HIDDEN_SERIES = ".patches";
const SERIES_NAMES = [
	"series",
	"series.conf",
	HIDDEN_SERIES
];
const USUAL_QUEUES = [
	"patches/series",
	"debian/patches/series",
	".hg/patches/series",
	"series",
	"series.conf",
	`patches/${HIDDEN_SERIES}`,
	HIDDEN_SERIES
];
function isSeriesName(name) {
	return SERIES_NAMES.includes(name) || name.endsWith(".series");
}
function folderAboveQueue(seriesPath) {
	const folder = parentOf(seriesPath);
	const usual = /(?:^|\/)(?:debian\/|\.hg\/)?patches$/.exec(folder);
	if (usual) return folder.slice(0, usual.index);
	return SERIES_NAMES.includes(baseNameOf(seriesPath)) ? folder : void 0;
}
// src/settings/settings.ts
function resolveSettings(given, config, seriesPath) {
	const values = {
		...config.settings,
		...given
	};
	const guards = parseSelection(values["selected-guards"] ?? "", "selected-guards");
	const fix = parseFixes(values.fix ?? "");
	const sources = resolveSources(given, config, guards);
	const picked = sourceUnder(sources, guards);
	const packageFolder = given.queues === void 0 ? void 0 : folderAboveQueue(seriesPath);
	return {
		guards,
		dialect: values.dialect ?? dialectFor(seriesPath),
		dialectStated: values.dialect !== void 0,
		destination: values.destination,
		source: picked?.folder ?? (values.source || packageFolder || "."),
		sourceStated: Boolean(values.source),
		upstream: sources.length > 0 ? picked?.pin : resolvePin(config.upstream, given, values.source || void 0),
		sources,
		previous: given.previous,
		vendored: config.vendored,
		verify: fix.length > 0 ? "all" : values.verify ?? "none",
		apply: values.apply ?? "none",
		fix,
		fuzz: Number(values.fuzz ?? 2),
		appliedBy: values["applied-by"] ?? "qgate",
		headers: parseHeaders(values.headers ?? ""),
		headersOn: values["headers-on"] ?? "all",
		expectDigest: values["expect-digest"],
		matrix: values.matrix ?? (config.selections.length > 0 ? "named" : "each"),
		failOn: values["fail-on"] ?? "error",
		budget: Number(values.budget ?? 3e5),
		given
	};
}
function resolveSources(given, config, guards) {
	const tried = given.source === void 0 ? config.sources : sourcesInFolder(config.sources, given.source, guards);
	const picked = tried.length === 1 ? tried[0] : sourceUnder(tried, guards);
	const canBeOverridden = picked && (picked.pin || given.source !== void 0);
	if (given["upstream-ref"] !== void 0 && tried.length > 0 && !canBeOverridden) throw new QgateError("The config has \"sources\", and \"upstream-ref\" overrides one of them that is a pin. Name its guard in \"selected-guards\".");
	return tried.map((source) => {
		const overrides = source === picked ? given : { upstream: given.upstream };
		const pin = source.pin && resolvePin(source.pin, overrides, given.source);
		return {
			guard: source.guard,
			folder: given.source ?? (pin ? nameOfPin(pin) : source.folder),
			pin
		};
	});
}
function sourcesInFolder(sources, folder, guards) {
	return [sources.filter(({ guard }) => guards.includes(guard)), sources.filter((source) => tidyPath(`./${source.folder}`) === tidyPath(`./${folder}`))].find(({ length }) => length > 0) ?? sources;
}
function dialectFor(seriesPath) {
	if (baseNameOf(seriesPath) === "series.conf") return "suse";
	return /(^|\/)\.hg\//.test(seriesPath) ? "mercurial" : "git-mq";
}
function triesSelection({ verify, apply }) {
	return verify === "selection" || apply !== "none";
}
function usesSource({ verify, apply }) {
	return verify !== "none" || apply !== "none";
}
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
// src/queue/read-patches.ts
const NO_CONTENT = {
	text: "",
	headers: [],
	contentId: "",
	isEmpty: true,
	changes: [],
	problems: []
};
function readQueue(files, outline, entries = outline.series.entries) {
	return readPatches(files, outline, entries, (patch) => patch);
}
function readQueueForGate(files, outline) {
	const { series, settings } = outline;
	if (usesSource(settings) || settings.matrix === "covering" || settings.headers) return readQueue(files, outline);
	return readPatches(files, outline, series.entries, (patch) => patch.absence ? patch : withContentOnDemand(files, patch));
}
function readPatches(files, outline, entries, keep) {
	const { path, series, config } = outline;
	const located = locatePatches(files, outline, entries);
	files.expect?.(located.filter(({ absence }) => !absence).map((each) => each.path));
	const countBytes = queueSizeCheck(path);
	return {
		path,
		series,
		config,
		patches: located.map((each) => keep(readPatch(files, each, countBytes)))
	};
}
function locatePatches(files, { path, series }, entries) {
	const folder = parentOf(path);
	const finder = new PatchFinder(files, folder, series.entries);
	const firstListed = new Map(series.entries.toReversed().map((entry) => [entry.name, entry]));
	return entries.map((entry) => {
		const unsafe = whyUnsafeName(entry.name);
		const found = unsafe ? void 0 : finder.find(entry.name);
		const absence = unsafe ?? whyDuplicate(entry, firstListed.get(entry.name)) ?? (found ? void 0 : finder.explainAbsence(entry.name));
		return {
			entry,
			path: found ?? within(folder, entry.name),
			absence
		};
	});
}
function queueSizeCheck(seriesPath) {
	let total = 0;
	return (bytes) => {
		total += bytes;
		if (total <= LIMITS.queueBytes.most) return;
		throw new QgateError(`The queue is ${pastLimit("queueBytes")}. Split it.`, { file: seriesPath });
	};
}
function withContentOnDemand(files, { entry, path, packaging, contentId, isEmpty, problems }) {
	let content;
	const read = () => {
		content ??= readPatch(files, {
			entry,
			path
		}, () => {});
		if (content.contentId === contentId) return content;
		throw new QgateError("The patch changed while qgate ran. Run it again.", { file: path });
	};
	return {
		entry,
		path,
		packaging,
		contentId,
		isEmpty,
		problems,
		get text() {
			return read().text;
		},
		get headers() {
			return read().headers;
		},
		get changes() {
			return read().changes;
		}
	};
}
function whyUnsafeName(name) {
	const reason = whyUnsafe(name) ?? (printable(name) === name ? void 0 : "holds a control character");
	if (!reason) return void 0;
	return {
		rule: "unsafe-path",
		problem: `${quote(name)} ${reason}.`,
		advice: "Name a file inside the queue's folder."
	};
}
function whyDuplicate(entry, first) {
	if (entry === first) return void 0;
	return {
		rule: "duplicate-patch",
		problem: `${quote(entry.name)} is already listed at line ${first.line}.`,
		advice: "Remove one.",
		identity: `${quote(entry.name)} is already listed at line. Remove one.`
	};
}
function readPatch(files, located, countBytes) {
	const { entry, path, absence } = located;
	if (absence) return {
		...located,
		...NO_CONTENT
	};
	const saved = files.read(path, "patchBytes");
	if (typeof saved === "string") return {
		...located,
		...NO_CONTENT,
		...explainUnread(path, saved)
	};
	const unpacked = unpackPatch(saved);
	if ("rule" in unpacked) {
		if (unpacked.rule === "unsupported-patch") countBytes(LIMITS.patchBytes.most);
		return {
			...located,
			...NO_CONTENT,
			problems: [unpacked]
		};
	}
	const { text } = unpacked;
	const parsed = parsePatch(text);
	countBytes(text.length + parsed.binaryBytes);
	const { changes, problems } = resolveChanges(parsed, entry.strip, entry.reverse);
	return {
		entry,
		path,
		text,
		headers: parsed.headers,
		packaging: unpacked.packaging ?? (parsed.decoded ? "encoded mail" : void 0),
		contentId: contentIdOf(text),
		isEmpty: changes.length === 0,
		changes,
		problems
	};
}
function explainUnread(path, unread) {
	switch (unread) {
		case "missing": return { absence: {
			rule: "missing-patch",
			problem: `${quote(path)} is a folder or a broken link, not a patch file.`,
			advice: "Name a file."
		} };
		case "outside": return { absence: {
			rule: "unsafe-path",
			problem: `${quote(path)} leads through a link to outside the workspace, so it is not read.`,
			advice: "Commit the patch itself."
		} };
		case "too-large": return { problems: [tooLarge("patchBytes")] };
	}
}
function contentIdOf(text) {
	return (0, node_crypto.hash)("sha256", text.includes("\r") ? replaceLineEnds(text, /(?<!\r)\r+\n/, "\n") : text, "base64");
}
// src/series/not-a-series.ts
const DIFF = /^(diff --git |--- .*\r*\n\+\+\+ .*\r*\n@@ |\*\*\* .*\r*\n--- .*\r*\n\*{15})/m;
const RPM_SECTION = /^%(description|prep)\b/m;
function holdsDiff(text) {
	return DIFF.test(text);
}
function whyNoSeries(text, pattern) {
	const advice = `Set "queue" to a file that lists the patches, one on each line, or to a pattern like ${pattern}.`;
	if (holdsDiff(text)) return `This is a patch, not a series. ${advice}`;
	return RPM_SECTION.test(text) ? `This is an rpm spec, not a series. ${advice}` : void 0;
}
// src/series/options.ts
const VALID_OPTIONS = "The options are -pN, -R and --fuzz=N (0 to 3).";
const MISTYPED_STRIP = new RegExp(`^(?:p-|[${TYPOGRAPHIC_SIGNS}]p|-P|--strip=)(\\d+)$`);
const MOST_BAD_OPTIONS = 5;
function readOptions(text) {
	const parsed = {
		written: text,
		strip: 1,
		reverse: false,
		fuzz: void 0,
		badOptions: []
	};
	let nameEnd = 0;
	let pastName = false;
	let previous = "";
	for (const { 0: word, index: at } of text.matchAll(/\S+/g)) {
		pastName ||= at > 0 && looksLikeOption(word, previous);
		previous = word;
		if (!pastName) nameEnd = at + word.length;
		else if (/^-p\d{1,3}$/.test(word)) parsed.strip = Number(word.slice(2));
		else if (word === "-R") parsed.reverse = true;
		else if (/^--fuzz=[0-3]$/.test(word)) parsed.fuzz = Number(word.slice(-1));
		else if (parsed.badOptions.length < MOST_BAD_OPTIONS) parsed.badOptions.push({
			at,
			word,
			advice: adviceForOption(word)
		});
	}
	parsed.written = text.slice(0, nameEnd);
	return parsed;
}
function looksLikeOption(word, previous) {
	if (/^-+[^-]/.test(word) || MISTYPED_STRIP.test(word)) return true;
	return PATCH_EXTENSION.test(previous) && new RegExp(`^([+‐-―−﹘﹣＋－].|p\\d+$)`).test(word);
}
function adviceForOption(word) {
	const strip = MISTYPED_STRIP.exec(word) ?? /^p(\d+)$/.exec(word);
	if (strip) return `Did you mean ${quote(`-p${strip[1]}`)}? ${VALID_OPTIONS}`;
	return /^(\+|-[^-]{3})/.test(word) ? `If it is a guard, write ${quote(`#${word}`)}. ${VALID_OPTIONS}` : VALID_OPTIONS;
}
// src/series/guard-typos.ts
const ONLY_GUARDS = /^(?:#[+-][^\s#+-][^\s#]*\s*)*$/;
const TYPOGRAPHIC_GUARD$1 = new RegExp(`#([${TYPOGRAPHIC_SIGNS}])([^\\s#]+)`, "g");
const FULL_WIDTH_PLUS = "＋";
const WRONG_SIGNS = /#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)/gu;
const GUARD_WITHOUT_HASH = /^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)/u;
const GUARD_WITH_SPACE = /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/;
const MOST_TYPOS = 10;
function findGuardTypos(entry, content, tailAt) {
	return (ONLY_GUARDS.test(content.slice(tailAt)) ? repeatedGuards(entry) : [
		...repeatedGuards(entry),
		...wrongSigns(content, tailAt),
		...typosInComment(entry, content, tailAt)
	]).slice(0, MOST_TYPOS).map((typo) => ({
		...typo,
		patch: entry.name,
		line: entry.line
	}));
}
function repeatedGuards({ guards }) {
	const typos = [];
	const seen = new Set();
	for (const guard of guards) {
		const text = formatGuard(guard);
		if (seen.has(text)) {
			const { column, length } = guard;
			const problem = `${quote(text)} is repeated.`;
			typos.push({
				rule: "suspicious-guard",
				problem,
				advice: "Remove one.",
				column,
				length
			});
		}
		seen.add(text);
	}
	return typos;
}
function wrongSigns(content, tailAt) {
	const typos = [];
	const tail = content.slice(tailAt);
	const add = ({ 0: text, index }, problem, advice) => {
		typos.push({
			rule: "invalid-guard",
			problem,
			advice,
			column: tailAt + index + 1,
			length: text.length
		});
	};
	for (const match of tail.matchAll(TYPOGRAPHIC_GUARD$1)) {
		if (typos.length === MOST_TYPOS) break;
		const [text, sign, name] = match;
		const meant = `#${sign === FULL_WIDTH_PLUS ? "+" : "-"}${name}`;
		add(match, `${quote(text)} has a typographic dash or plus for its sign, so it guards nothing.`, `Write ${quote(meant)}.`);
	}
	for (const match of tail.matchAll(WRONG_SIGNS)) {
		if (typos.length === MOST_TYPOS) break;
		add(match, `${quote(match[0])} is not a guard.`, "Write one sign and then a name, like \"#+linux\".");
	}
	return typos;
}
function typosInComment({ guards }, content, tailAt) {
	const typos = [];
	let commentAt = tailAt;
	for (const guard of guards) {
		const { column, length } = guard;
		if (/^[\s#]*$/.test(content.slice(commentAt, column - 1))) commentAt = column - 1 + length;
		else {
			const problem = `${quote(`#${formatGuard(guard)}`)} stands inside a comment, but it is a live guard.`;
			typos.push({
				rule: "suspicious-guard",
				problem,
				advice: "Move it before the comment, or remove its \"#\".",
				column,
				length
			});
		}
	}
	const comment = content.slice(commentAt);
	const almostGuard = GUARD_WITHOUT_HASH.exec(comment) ?? GUARD_WITH_SPACE.exec(comment);
	if (almostGuard) {
		const [whole, space = "", sign, name] = almostGuard;
		const text = whole.slice(space.length);
		typos.push({
			rule: "suspicious-guard",
			problem: `${quote(text)} is a comment, not a guard.`,
			advice: `If a guard is meant, write ${quote(`#${sign}${name}`)}.`,
			column: commentAt + space.length + 1,
			length: text.length
		});
	}
	return typos;
}
// src/series/mq-line.ts
const GUARD = /#([+-])([^\s#+-][^\s#]*)/g;
const REST_OF_NAME = /^#[^\s#+-][^\s#]*\.(?:patch|diff)(?:\.gz)?(?![^\s#])/;
const NO_GUARDS = [];
function startOfTail(content) {
	const hash = content.indexOf("#");
	if (hash < 0) return content.length;
	if (hash === 0 || /\s/.test(content.charAt(hash - 1))) return hash;
	const restOfName = REST_OF_NAME.exec(content.slice(hash));
	const next = restOfName ? content.indexOf("#", hash + restOfName[0].length) : hash;
	return next < 0 ? content.length : next;
}
const readMqLine = (series, content, line) => {
	const tailAt = startOfTail(content);
	const head = content.slice(0, tailAt).trim();
	if (head === "") return NO_GUARDS;
	const guards = tailAt < content.length ? guardsFrom(content, tailAt, line) : NO_GUARDS;
	if (guards.length > LIMITS.guardsOnLine.most) return "too-many";
	const column = content.indexOf(head.charAt(0)) + 1;
	const { written, strip, reverse, fuzz, badOptions } = readOptions(head);
	const entry = {
		index: series.entries.length,
		name: patchName(written),
		line,
		column,
		length: written.length,
		strip,
		reverse,
		fuzz,
		guards,
		condition: guards.length > 0 ? conditionOf(guards, series.dialect) : ALWAYS,
		hasBadOption: badOptions.length > 0
	};
	series.entries.push(entry);
	for (const { at, word, advice } of badOptions) series.problems.push({
		rule: "bad-option",
		problem: `${quote(word)} is not an option.`,
		advice,
		patch: entry.name,
		line,
		column: column + at,
		length: word.length
	});
	if (tailAt < content.length) series.problems.push(...findGuardTypos(entry, content, tailAt));
	return guards;
};
function guardsFrom(content, tailAt, line) {
	const guards = [];
	GUARD.lastIndex = tailAt;
	for (let match; guards.length <= LIMITS.guardsOnLine.most && (match = GUARD.exec(content));) {
		const sign = match[1] === "+" ? "+" : "-";
		guards.push({
			sign,
			name: composed(match[2]),
			line,
			column: match.index + 1,
			length: match[0].length
		});
	}
	return guards;
}
// src/series/suse-line.ts
const TYPOGRAPHIC_GUARD = new RegExp(`^[${TYPOGRAPHIC_SIGNS}]`);
function suseLineReader() {
	let guards = [];
	let condition = conditionOf(guards, "suse");
	const setGuards = (inForce) => {
		guards = inForce;
		condition = conditionOf(guards, "suse");
	};
	let continued = false;
	return (series, content, line) => {
		if (!continued) setGuards([]);
		const commentAt = content.search(/(?<!\S)#/);
		const code = commentAt < 0 ? content : content.slice(0, commentAt).trimEnd();
		continued = code.endsWith("\\");
		const named = [];
		for (const { 0: word, index } of (continued ? code.slice(0, -1) : code).matchAll(/\S+/g)) {
			const span = {
				line,
				column: index + 1,
				length: word.length
			};
			const sign = word.charAt(0);
			if (sign === "+" || sign === "-") {
				const inverted = word.charAt(1) === "!";
				const guard = {
					sign,
					inverted,
					name: composed(word.slice(inverted ? 2 : 1)),
					...span
				};
				if (guards.length >= LIMITS.guardsOnLine.most) return "too-many";
				setGuards([...guards, guard]);
				if (word.length > 1) named.push(guard);
			} else if (TYPOGRAPHIC_GUARD.test(word)) {
				const problem = `${quote(word)} has a typographic dash or plus for its sign, so it guards nothing.`;
				series.problems.push({
					rule: "invalid-guard",
					problem,
					advice: "Write \"-\" or \"+\".",
					...span
				});
			} else {
				const options = {
					strip: 1,
					reverse: false,
					fuzz: void 0,
					hasBadOption: false
				};
				series.entries.push({
					index: series.entries.length,
					name: patchName(word),
					...span,
					...options,
					guards,
					condition
				});
			}
		}
		return named;
	};
}
// src/series/parse.ts
const CONFLICT_MARKER = /^(<{7}|\|{7}|={7}|>{7})(\s|$)/;
function parseSeries(text, dialect, file = "series") {
	const refuse = (limit, line) => {
		throw new QgateError(`The series is ${pastLimit(limit)}. Split the queue.`, {
			file,
			line
		});
	};
	const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n", LIMITS.seriesLines.most + 2);
	if (lines.at(-1) === "") lines.pop();
	if (lines.length > LIMITS.seriesLines.most) refuse("seriesLines");
	const series = {
		dialect,
		lines,
		entries: [],
		problems: []
	};
	const readLine = dialect === "suse" ? suseLineReader() : readMqLine;
	const names = new Set();
	lines.forEach((content, at) => {
		const line = at + 1;
		if (content.includes("\0")) throw new QgateError("The series holds zero bytes, so it is not text. Save it as UTF-8.", {
			file,
			line
		});
		if (CONFLICT_MARKER.test(content)) return reportConflict(series, content, line);
		const guards = readLine(series, content, line);
		if (guards === "too-many") return refuse("guardsOnLine", line);
		for (const { name, column, length } of guards) {
			if (names.add(name).size > LIMITS.guards.most) refuse("guards", line);
			if (isValidName(name)) continue;
			const problem = `${quote(name)} is not a valid guard name.`;
			const advice = `${NAME_RULE} Rename the guard.`;
			const last = series.entries.at(-1);
			const patch = last?.line === line ? last.name : void 0;
			series.problems.push({
				rule: "invalid-guard",
				problem,
				advice,
				patch,
				line,
				column,
				length
			});
		}
	});
	return series;
}
function reportConflict({ problems }, content, line) {
	if (!content.startsWith("<") && problems.some(({ rule }) => rule === "merge-conflict")) return;
	problems.push({
		rule: "merge-conflict",
		problem: "The series has merge conflict markers.",
		advice: "Finish the merge: keep the right lines and remove the markers.",
		line,
		column: 1,
		length: 7
	});
}
// src/text/wildcards.ts
function matchesPart(pattern, name) {
	const [first = "", ...pieces] = pattern.split("*");
	const last = pieces.pop();
	if (last === void 0) return name === first;
	if (!name.startsWith(first) || first === "" && name.startsWith(".")) return false;
	let at = first.length;
	for (const piece of pieces) {
		at = name.indexOf(piece, at);
		if (at < 0) return false;
		at += piece.length;
	}
	return name.length - last.length >= at && name.endsWith(last);
}
function inByteOrder(names) {
	return names.some((name) => /[\ud800-\udfff]/.test(name)) ? names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))) : names.toSorted();
}
// src/queue/patterns.ts
const OWN_FILES = ["qgate.yml", "guards"];
function matchesOf(files, folder, pattern) {
	let matches = new Map([["", "folder"]]);
	for (const part of pattern.split("/")) {
		const deeper = new Map();
		for (const [path, kind] of matches) {
			if (kind === "file") continue;
			const listing = files.list(within(folder, path));
			if (listing === "outside") continue;
			for (const [name, found] of listing) if (matchesPart(part, composed(name).replaceAll("\xA0", " "))) deeper.set(within(path, name), found);
		}
		matches = deeper;
	}
	return matches;
}
function patchesMatching(files, seriesPath, pattern) {
	const isOwn = (name) => isSeriesName(baseNameOf(name)) || OWN_FILES.includes(baseNameOf(name)) || name === baseNameOf(seriesPath);
	return inByteOrder([...matchesOf(files, parentOf(seriesPath), pattern)].flatMap(([name, kind]) => kind === "folder" || isOwn(name) ? [] : patchName(name)));
}
function expandPatterns(files, seriesPath, series) {
	if (!series.entries.some(({ name }) => name.includes("*"))) return series;
	const finder = new PatchFinder(files, parentOf(seriesPath), series.entries);
	const listed = new Set(series.entries.map(({ name }) => name));
	const patterns = new Set();
	const entries = [];
	for (const entry of series.entries) {
		const pattern = entry.name;
		const names = pattern.includes("*") && !whyUnsafe(pattern) && !finder.find(pattern) ? patchesMatching(files, seriesPath, pattern) : [];
		if (names.length === 0) entries.push({
			...entry,
			index: entries.length
		});
		else patterns.add(pattern);
		for (const name of names) {
			if (listed.has(name)) continue;
			listed.add(name);
			entries.push({
				...entry,
				index: entries.length,
				name,
				pattern
			});
		}
	}
	const problems = series.problems.map((problem) => patterns.has(problem.patch) ? {
		...problem,
		patch: void 0
	} : problem);
	return {
		...series,
		entries,
		problems
	};
}
// src/queue/read-series.ts
function readText(files, file, limit) {
	const bytes = files.read(file, limit);
	if (bytes === "missing") return void 0;
	if (bytes === "too-large") throw new QgateError(`The file is ${pastLimit(limit)}. Make it smaller.`, { file });
	if (bytes === "outside") throw new QgateError("The file is a link to outside the workspace, so it is not read. Commit the file itself.", { file });
	return decodeText(bytes).text;
}
async function readQueueOutline(files, path, given) {
	const text = readText(files, path, "seriesBytes");
	if (text === void 0 && !isPattern(path)) throw new QgateError("The series is not a file that can be read.", { file: path });
	const refusal = text && whyNoSeries(text, quote(within(parentOf(path), "*.patch")));
	if (refusal) throw new QgateError(refusal, { file: path });
	const config = await readConfig(files, path, given);
	const settings = resolveSettings(given, config, path);
	const series = parseSeries(text ?? baseNameOf(path), settings.dialect, path);
	if (text === void 0) {
		series.isPattern = true;
		if (given.queues || files.read(within(parentOf(path), ".gitkeep"), "seriesBytes") !== "missing") series.entries = series.entries.filter(({ name }) => patchesMatching(files, path, name).length > 0);
	}
	return {
		path,
		series: expandPatterns(files, path, series),
		config,
		settings
	};
}
function isPattern(path) {
	return baseNameOf(path).includes("*");
}
function hasQueue(files, path) {
	if (files.read(path, "seriesBytes") !== "missing") return true;
	return isPattern(path) && namesIn(files, parentOf(path)).length > 0;
}
function configPathOf(seriesPath, { config }) {
	return config ?? within(parentOf(seriesPath), "qgate.yml");
}
async function readConfig(files, seriesPath, given) {
	if (given.queues && !given.config) {
		const listing = files.list(parentOf(seriesPath));
		if (listing !== "outside" && ![...listing.keys()].some((name) => /^qgate\./i.test(name))) return NO_CONFIG;
	}
	const file = configPathOf(seriesPath, given);
	const text = readText(files, file, "configBytes");
	if (text !== void 0) return (await Promise.resolve().then(() => require("./parse-config.js")).then((n) => n.parse_config_exports)).parseConfig(text, file);
	if (given.config) throw new QgateError("There is no such config file. Correct the path, or leave \"config\" out.", { file });
	const misnamed = within(parentOf(seriesPath), "qgate.yaml");
	if (files.read(misnamed, "configBytes") === "missing") return NO_CONFIG;
	throw new QgateError("This config would be ignored. Rename it to qgate.yml, or name it with \"config\".", { file: misnamed });
}
// src/workspace/no-queue.ts
function noQueue(from, named, input = "queue") {
	if (named === void 0) {
		const advice = [...new Set(USUAL_QUEUES.map(parentOf))].map((folder) => suggestionFor(from, folder)).find(Boolean) ?? "Check the repository out first, or name the series with \"queue\", or many with \"queues\".";
		return new QgateError(`No queue found. Looked for ${USUAL_QUEUES.join(", ")}. ${advice}`);
	}
	const path = named.replaceAll("\\", "/");
	if (parentOf(path).includes("*")) return new QgateError(`No queue found. ${quote(named)} has "*" in a folder's name. For a queue in each such folder, use "queues". For one queue of them all, put the pattern in a series.`);
	const advice = suggestionFor(from, tidyPath(`./${path}`)) ?? `Correct "${input}".`;
	return new QgateError(`No queue found. Looked for the file ${quote(named)}, and for ${SERIES_NAMES.join(", ")} in a folder of that name. ${advice}`);
}
function suggestPattern(folder, names) {
	const extension = names.map((name) => PATCH_EXTENSION.exec(name)?.[0]).find(Boolean);
	if (!extension) return void 0;
	const pattern = quote(within(folder, `*${extension}`));
	return `There are patches but no series in ${quote(folder || ".")}. If they all apply, in the order of their names, name the queue as ${pattern}, or write a series there with the one line ${quote(`*${extension}`)}.`;
}
function suggestionFor(from, folder) {
	const namesIn = (path) => ifPresent(() => (0, node_fs.readdirSync)((0, node_path.resolve)(from, path)).sort()) ?? [];
	const names = namesIn(folder);
	const isFolder = (path) => statOf((0, node_path.resolve)(from, path))?.isDirectory() === true;
	const series = names.find((name) => isSeriesName(name) && !isFolder(within(folder, name)));
	if (series) return `Did you mean the queue ${quote(within(folder, series))}?`;
	const holdsQueue = (name) => namesIn(within(folder, name)).some((each) => SERIES_NAMES.includes(each) && !isFolder(within(within(folder, name), each)));
	if (folder !== "" && names.some(holdsQueue)) return `Folders in ${quote(folder)} have a series each. To check them all, set "queues" to ${quote(within(folder, "*"))}.`;
	return [folder, ...names.filter(isSeriesName).map((name) => within(folder, name))].map((each) => suggestPattern(each, namesIn(each))).find(Boolean);
}
USUAL_QUEUES.filter((path) => !path.endsWith(HIDDEN_SERIES));
function mayBeSeries(path) {
	return lstatOf(path) !== void 0 && !statOf(path)?.isDirectory();
}
function usualQueue(root, places = USUAL_QUEUES) {
	return places.map((name) => (0, node_path.join)(root, name)).find(mayBeSeries);
}
function namedQueue(path) {
	const isPattern = (0, node_path.basename)(path).includes("*") && statOf((0, node_path.dirname)(path))?.isDirectory();
	return [path, ...SERIES_NAMES.map((name) => (0, node_path.join)(path, name))].find(mayBeSeries) ?? (isPattern ? path : void 0);
}
function resolveFrom(folder, path) {
	return (0, node_path.resolve)(folder, path.replaceAll("\\", "/"));
}
function workspaceOf(spelledRoot, series, from, given) {
	const root = realPathOf(spelledRoot) ?? spelledRoot;
	const fromRoot = (path) => relativePath(contains(spelledRoot, path) ? spelledRoot : root, path);
	const adjusted = { ...given };
	for (const name of ["config", "source"]) if (given[name] !== void 0) adjusted[name] = fromRoot(resolveFrom(from, given[name])) || ".";
	if (given.queue !== void 0) adjusted.queue = fromRoot(series);
	return {
		root,
		seriesPath: fromRoot(series),
		given: adjusted
	};
}
function seriesPathFrom(top, { root, seriesPath }) {
	return relativePath(top, (0, node_path.resolve)(root, seriesPath));
}
function workspaceAt(root, given) {
	const series = given.queue === void 0 ? usualQueue(root) : namedQueue(resolveFrom(root, given.queue));
	if (!series) throw noQueue(root, given.queue);
	return workspaceOf((0, node_path.resolve)(root), (0, node_path.resolve)(series), root, given);
}
// src/run/tune-node.ts
const NEWEST_KNOWN = 24;
const CALLS_BEFORE_OPTIMISING = 3e3;
function tuneNode(patches) {
	if (parseInt(process.versions.node) > NEWEST_KNOWN) return;
	(0, node_v8.setFlagsFromString)("--semi-space-growth-factor=1");
	if (patches < CALLS_BEFORE_OPTIMISING) (0, node_v8.setFlagsFromString)(`--invocation-count-for-maglev=${CALLS_BEFORE_OPTIMISING}`);
}
// src/run/open-queues.ts
const NO_TARGET = {
	keys: new Map(),
	sources: new Map()
};
function addFinding(checked, draft) {
	checked.findings = [...checked.findings, ...rateFindings([draft], checked.queue.config.rules)];
}
async function queuesAt(root, inputs) {
	const given = withUpstreamFrom(root, inputs);
	if (given.queues === void 0) return [workspaceAt(root, given)];
	return (await Promise.resolve().then(() => require("./find-queues.js"))).findQueues((0, node_path.resolve)(root), [(0, node_path.resolve)(root)], given);
}
function withUpstreamFrom(folder, given) {
	const { upstream } = given;
	return upstream && isLocalPath(upstream) ? {
		...given,
		upstream: resolveFrom(folder, upstream)
	} : given;
}
async function openQueues(run) {
	const queues = await readQueues(run);
	if (!queues.some(({ settings }) => usesSource(settings))) return queues;
	const { fetchPins, openTarget, selectedPinnedSource } = await Promise.resolve().then(() => require("./target.js")).then((n) => n.target_exports);
	await fetchPins(queues, run.pins);
	return run.queueErrors.mapEach(queues, async (each) => {
		if (!usesSource(each.settings)) return each;
		const target = await openTarget(each, run.pins);
		return {
			...each,
			target,
			upstream: selectedPinnedSource(target, each.settings)?.reported
		};
	});
}
async function readQueues({ workspaces, queueErrors, needsSource, mayTuneNode }) {
	const outlines = await queueErrors.mapEach(await openFolders(workspaces, queueErrors), async ({ workspace, files }) => ({
		workspace,
		files,
		outline: await readQueueOutline(files, workspace.seriesPath, workspace.given)
	}));
	if (mayTuneNode) tuneNode(outlines.reduce((sum, { outline }) => sum + outline.series.entries.length, 0));
	const selections = outlines.length > 1 ? guardsForEachQueue(outlines.map(({ outline }) => outline)) : [];
	return queueErrors.mapEach(outlines, ({ workspace, files, outline }, at) => {
		const overrides = {};
		const known = selections[at];
		if (known && known.length < outline.settings.guards.length) overrides["selected-guards"] = known.join(" ");
		if (needsSource && !usesSource(outline.settings)) overrides.verify = "selection";
		if (Object.keys(overrides).length > 0) {
			workspace = {
				...workspace,
				given: {
					...workspace.given,
					...overrides
				}
			};
			outline = {
				...outline,
				settings: resolveSettings(workspace.given, outline.config, outline.path)
			};
		}
		return {
			workspace,
			files,
			queue: readQueueForGate(files, outline),
			settings: outline.settings,
			target: NO_TARGET
		};
	});
}
async function openFolders(workspaces, queueErrors) {
	let shared;
	const paths = [];
	const opened = await queueErrors.mapEach(workspaces.map((workspace) => ({ workspace })), ({ workspace }) => {
		if (workspace.fault) throw workspace.fault;
		const isOutside = /^(\.\.\/|\w:)/.test(workspace.seriesPath);
		if (workspaces.length === 1 || isOutside) return {
			workspace,
			files: new CheckoutFiles(workspace)
		};
		const folder = parentOf(workspace.seriesPath);
		const listing = (shared ??= new CheckoutFiles(workspace)).list(folder);
		if (listing !== "outside") for (const name of listing.keys()) paths.push(within(folder, name));
		return {
			workspace,
			files: shared
		};
	});
	shared?.expect(paths);
	return opened;
}
// src/gate/checks/guards.ts
const ONE_WORD_COMMENT = /#([^\s#+-][^\s#]*)(?=\s*(#|$))/g;
function checkGuards(queue, queueGuards) {
	const { series } = queue;
	const findings = series.problems.map(({ patch, line, column, length, ...problem }) => ({
		...problem,
		...inSeries(queue, {
			line,
			column,
			length
		}, patch)
	}));
	const impossible = new Map();
	const undeclared = new Map();
	series.entries.forEach((entry, at) => {
		const previous = entry.pattern ? series.entries[at - 1] : void 0;
		if (previous?.line === entry.line && previous.column === entry.column) return;
		const name = entry.pattern ?? entry.name;
		const report = (span, draft) => {
			findings.push({
				...draft,
				...inSeries(queue, span, name)
			});
		};
		const signless = series.dialect === "suse" ? void 0 : signlessGuard(series.lines[entry.line - 1], entry, queueGuards);
		if (signless) report(signless, {
			rule: "suspicious-guard",
			problem: `${quote(`#${signless.name}`)} is a comment, but names a guard.`,
			advice: "Put + or - after the \"#\"."
		});
		const doubled = guardWithBothSigns(entry);
		if (queueGuards.reachOf(entry) === "never") {
			const { reason, advice } = remembered(impossible, entry.condition.key, () => whyNever(queue, entry, doubled));
			const problem = `${quote(name)} can never be pushed: ${reason}`;
			report(spanOfGuards(entry), {
				rule: "never-pushable",
				problem,
				advice
			});
		} else if (doubled) {
			const problem = `${quote(name)} has both +${doubled} and -${doubled}, so one of them has no effect.`;
			report(spanOfGuards(entry), {
				rule: "suspicious-guard",
				problem,
				advice: "Remove one."
			});
		}
		for (const guard of entry.guards) {
			if (queueGuards.isLegal(guard.name) || !isValidName(guard.name)) continue;
			report(guard, {
				rule: "unknown-guard",
				severity: "error",
				...remembered(undeclared, guard.name, (name) => notDeclared(queue, name))
			});
		}
	});
	return findings;
}
function notDeclared({ config }, name) {
	const hint = suggestGuard(name, [...config.guards ?? [], ...config.parked]);
	return {
		problem: `${quote(name)} is not a declared guard.`,
		advice: `${hint} Correct it, or add it to "guards" in ${config.file}.`.trimStart()
	};
}
function suggestGuard(name, known) {
	const sameNumber = /^\d+\.\d+$|^\d+$/.test(name) ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name)) : void 0;
	if (!sameNumber) return didYouMean(name, known);
	return ` Did you mean ${quote(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`;
}
function signlessGuard(content, { line, column, length }, queueGuards) {
	const nameEnd = column - 1 + length;
	if (!content.includes("#", nameEnd)) return void 0;
	for (const { 0: text, 1: name = "", index } of content.slice(nameEnd).matchAll(ONE_WORD_COMMENT)) if (queueGuards.known.has(name)) return {
		name,
		line,
		column: nameEnd + index + 1,
		length: text.length
	};
}
function guardWithBothSigns({ guards }) {
	if (guards.length < 2) return void 0;
	const negatives = new Set(guards.filter(({ sign, inverted }) => sign === "-" && !inverted).map(({ name }) => name));
	const name = guards.find((guard) => guard.sign === "+" && !guard.inverted && negatives.has(guard.name))?.name;
	return name && printable(shorten(name, 200));
}
function whyNever({ config }, { condition, guards }, doubled) {
	const toBlame = constraintsToBlame(config.constraints, (some) => !new SelectionSpace(some).exampleWhere(condition));
	const written = printable(shorten(formatGuards(guards), 200));
	if (toBlame.length > 0) return {
		reason: `${written} cannot hold under ${listed(toBlame.map(formatConstraint))} in ${config.file}.`,
		advice: "Change its guards or the constraint."
	};
	return doubled ? {
		reason: `it has both +${doubled} and -${doubled}.`,
		advice: "Remove one of them."
	} : {
		reason: `no selection satisfies ${written}.`,
		advice: "Change its guards."
	};
}
function spanOfGuards(entry) {
	const onLine = entry.guards.filter(({ line }) => line === entry.line);
	const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry];
	return {
		line: entry.line,
		column: first.column,
		length: last.column + last.length - first.column
	};
}
function checkDialect(queue) {
	const { dialect, entries } = queue.series;
	if (dialect === "suse") return [];
	const entry = entries.find(({ guards }) => {
		if (guards.length < 2) return false;
		const named = (sign) => new Set(guards.filter((guard) => guard.sign === sign).map(({ name }) => name));
		const [positives, negatives] = [named("+"), named("-")];
		return positives.size > 1 && [...positives].some((name) => !negatives.has(name));
	});
	if (!entry) return [];
	return [{
		rule: "dialect-sensitive",
		problem: `${quote(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}.`,
		advice: "Set \"dialect\" to say which is meant.",
		...inSeries(queue, spanOfGuards(entry), entry.name)
	}];
}
// src/queue/match-queues.ts
function matchQueues(files, folder, line) {
	const lastPart = baseNameOf(line);
	const queues = [];
	const withoutSeries = new Map();
	const filesByFolder = new Map();
	const withoutOptions = line.replace(/(\s+-[^\s/]+)+$/, "");
	for (const [name, kind] of matchesOf(files, folder, withoutOptions)) {
		const path = within(folder, name);
		const names = kind === "file" ? [] : namesIn(files, path);
		const series = SERIES_NAMES.find((each) => names.includes(each));
		if (series) queues.push(within(path, series));
		else if (names.some((each) => PATCH_EXTENSION.test(each))) withoutSeries.set(path, names);
		else if (kind !== "folder" && names.length === 0) addTo(filesByFolder, parentOf(path), path);
	}
	for (const [parent, paths] of filesByFolder) {
		const series = paths.filter((path) => !lastPart.includes("*") || isSeriesName(baseNameOf(path)));
		if (series.length > 0) queues.push(...series);
		else if (paths.some((path) => isPatch(files, path))) queues.push(within(parent, lastPart));
		else if (lastPart !== "*") queues.push(...paths);
	}
	return {
		queues: inByteOrder(queues),
		withoutSeries
	};
}
function isPatch(files, path) {
	if (PATCH_EXTENSION.test(path)) return true;
	const bytes = files.read(path, "patchBytes");
	return typeof bytes !== "string" && holdsDiff(bytes.toString("latin1", 0, 65536));
}
// src/queue/series-beside.ts
function seriesBeside({ path, series }, files) {
	return namesIn(files, parentOf(path)).filter((name) => isSeriesName(name) && name !== baseNameOf(path)).flatMap((name) => {
		const file = within(parentOf(path), name);
		try {
			return expandPatterns(files, file, parseSeries(readText(files, file, "seriesBytes") ?? "", name === "series.conf" ? "suse" : series.dialect));
		} catch (error) {
			if (error instanceof QgateError) return [];
			throw error;
		}
	});
}
// src/gate/checks/orphans.ts
function checkOrphans(queue, files, holdsSource) {
	const unlisted = findUnlisted(queue, files, holdsSource);
	if (unlisted.length === 0) return [];
	const top = parentOf(queue.path);
	const mentions = [queue.series, ...seriesBeside(queue, files)].map(mentionsIn);
	const { isPattern } = queue.series;
	const reason = isPattern ? `does not match ${quote(baseNameOf(queue.path))}` : "is not in the series";
	const advice = isPattern ? "Rename it, move it away, or delete it." : "List it, name it in a comment there, or delete it.";
	return unlisted.sort().filter((path) => !mentions.some((has) => has(patchName(pathFrom(top, path))))).filter((path) => isPatch(files, path)).map((path) => ({
		rule: "orphan-patch",
		problem: `${quote(path)} ${reason}, so it is never applied.`,
		advice,
		file: path
	}));
}
function findUnlisted(queue, files, holdsSource) {
	const top = parentOf(queue.path);
	const searchesSubfolders = !holdsSource && !queue.series.isPattern;
	const listedPaths = new Set(queue.patches.map(({ path }) => path));
	const folders = new Set([top]);
	if (holdsSource) {
		for (const { path, absence } of queue.patches) if (!absence) folders.add(parentOf(path));
	}
	const unlisted = [];
	for (const folder of folders) {
		const listing = files.list(folder);
		if (listing === "outside") continue;
		if (folder !== top && SERIES_NAMES.some((name) => listing.has(name))) continue;
		for (const [name, kind] of listing) {
			const path = within(folder, name);
			if (listedPaths.has(path) || path === queue.path || name.startsWith(".")) continue;
			if (kind === "folder") {
				if (searchesSubfolders) folders.add(path);
			} else if (PATCH_EXTENSION.test(name) || !holdsSource && !name.includes(".")) unlisted.push(path);
		}
	}
	return unlisted;
}
function mentionsIn(series) {
	const prose = series.lines.filter((line) => /[#\s]/.test(line)).join("\n");
	const words = new Set(prose.split(/[\s#,;:()[\]"'`]+/).flatMap((word) => [patchName(word), patchName(word.replace(/[.!?]$/, ""))]));
	const listedNames = new Set(series.entries.map(({ name }) => name.toLowerCase()));
	return (name) => words.has(name) || words.has(baseNameOf(name)) || listedNames.has(name.toLowerCase()) || /[\s#,;:()[\]"'`]/.test(name) && prose.includes(name);
}
// src/gate/checks/patches.ts
function checkPatches(queue, isParked) {
	const findings = [];
	for (const patch of queue.patches) {
		const { entry, absence, problems, isEmpty } = patch;
		if (absence) findings.push({
			...absence,
			...inSeries(queue, entry, entry.name),
			atMostWarning: absence.rule !== "duplicate-patch" && isParked(patch)
		});
		else if (problems.length > 0) {
			const atMostWarning = isParked(patch);
			const byRule = new Map();
			for (const problem of problems) addTo(byRule, problem.rule, problem);
			for (const [first, ...others] of byRule.values()) {
				const related = others.map((other) => ({
					...other,
					file: patch.path
				}));
				findings.push({
					...first,
					...inPatch(patch, first.line),
					atMostWarning,
					related
				});
			}
		} else if (isEmpty) {
			const advice = "Add its diff, or take it out of the series.";
			findings.push({
				rule: "empty-patch",
				problem: `${quote(entry.name)} has no changes.`,
				advice,
				identity: `${quote(entry.name)} has no changes, so it applies as nothing. ${advice}`,
				editsSeries: true,
				...inPatch(patch, 1)
			});
		}
	}
	return findings;
}
// src/gate/checks/selection.ts
function checkSelected(queue, queueGuards, settings) {
	const { guards, destination } = settings;
	const onlyPlans = guards.length === 0 && destination === void 0 && !triesSelection(settings);
	const named = new Set(queue.config.selections.flatMap((selection) => selection.guards));
	return [...unknownGuards(queue, queueGuards, guards.filter((name) => !queueGuards.isLegal(name) || !named.has(name))), ...onlyPlans ? [] : brokenConstraints(queue, guards, "The selection")];
}
function checkNamed(queue, queueGuards) {
	const { file, parked, selections } = queue.config;
	const drafts = [];
	return {
		drafts,
		valid: selections.filter(({ name, guards, line }) => {
			const subject = `The selection ${quote(name)}`;
			const own = [...unknownGuards(queue, queueGuards, guards), ...brokenConstraints(queue, guards, subject)];
			for (const guard of guards.filter((each) => parked.has(each))) own.push({
				rule: "invalid-selection",
				problem: `${subject} has the parked guard ${quote(guard)}.`,
				advice: "Take it out of one of the two lists."
			});
			for (const draft of own) drafts.push({
				...draft,
				file,
				line
			});
			return own.every(({ rule, severity }) => rule === "unknown-guard" && !severity);
		})
	};
}
function unknownGuards(queue, queueGuards, guards) {
	return guards.flatMap((name) => {
		if (!queueGuards.isLegal(name)) return [{
			rule: "unknown-guard",
			severity: "error",
			...notDeclared(queue, name)
		}];
		if (queueGuards.known.has(name)) return [];
		const advice = suggestGuard(name, [...queueGuards.known]).trimStart() || "Take it out of the selection, or declare it in the config.";
		return [{
			rule: "unknown-guard",
			problem: `${quote(name)} is selected, but no patch has this guard.`,
			advice
		}];
	});
}
function brokenConstraints({ config }, guards, subject) {
	const selection = new Set(guards);
	return config.constraints.filter((constraint) => !satisfies(selection, constraint)).map((constraint) => ({
		rule: "invalid-selection",
		problem: `${subject} (${describeSelection(guards)}) breaks ${formatConstraint(constraint)}.`,
		advice: adviceToMeet(constraint, selection),
		file: config.file,
		line: constraint.line
	}));
}
function adviceToMeet(constraint, selection) {
	if (constraint.kind === "requires") return `Add ${constraint.guards.filter((name) => !selection.has(name)).join(" ")}.`;
	if (constraint.kind !== "forbid") return `Select ${constraint.kind.replaceAll("-", " ")} of them.`;
	return `To meet it, ${[...constraint.guards.map((name) => `leave out ${name}`), ...constraint.without.map((name) => `add ${name}`)].join(", or ")}.`;
}
// src/guards/random.ts
function seededRandom(seed) {
	let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
	return () => {
		state ^= state << 13;
		state ^= state >>> 17;
		state ^= state << 5;
		return (state >>> 0) / 2 ** 32;
	};
}
// src/guards/cover.ts
const MAX_ATTEMPTS = 40;
const VARIANTS_IN_ALL_ATTEMPTS = 2e4;
function coverVariants(space, files, most) {
	const fewestPossible = files.reduce((rows, { variants }) => Math.max(rows, variants.length), 1);
	const variantCount = files.reduce((sum, { variants }) => sum + variants.length, 1);
	const attempts = Math.min(MAX_ATTEMPTS, VARIANTS_IN_ALL_ATTEMPTS / variantCount);
	let best = coverGreedily(space, files, most, 0);
	for (let seed = 1; seed < attempts && best.length > fewestPossible; seed++) {
		const rows = coverGreedily(space, files, most, seed);
		if (rows.length < best.length) best = rows;
	}
	return best;
}
function coverGreedily(space, files, most, seed) {
	const random = seededRandom(seed);
	let open = files.map(({ conditions, variants }) => ({
		conditions,
		uncovered: new Map(variants.map((variant) => [outcomeOf(conditions, variant), variant])),
		rank: 0
	}));
	const rows = [];
	do {
		for (const remainder of open) remainder.rank = remainder.uncovered.size + random();
		const row = fullestRow(space, open.sort((a, b) => b.rank - a.rank));
		rows.push(row);
		for (const { conditions, uncovered } of open) uncovered.delete(outcomeOf(conditions, row));
		open = open.filter(({ uncovered }) => uncovered.size > 0);
	} while (open.length > 0 && rows.length <= most);
	return rows;
}
function fullestRow(space, open) {
	let row = space.example() ?? new Set();
	let openScopes = 0;
	for (const { conditions, uncovered } of open) for (const variant of uncovered.values()) {
		space.enter();
		const fits = conditions.every((condition) => space.assume(condition, holds(condition, variant)));
		const found = fits && conditions.every((condition) => holds(condition, row) === holds(condition, variant)) ? row : fits ? space.example() : void 0;
		if (found) {
			row = found;
			openScopes++;
			break;
		}
		space.leave();
	}
	while (openScopes-- > 0) space.leave();
	return row;
}
// src/guards/variants.ts
function variantsOf(space, conditions, most) {
	const variants = [];
	const first = space.example();
	if (!first) return variants;
	const path = [];
	const descend = (selection) => {
		while (path.length < conditions.length) {
			const condition = conditions[path.length];
			space.enter();
			space.assume(condition, holds(condition, selection));
			path.push({
				selection,
				triedOther: false
			});
		}
		variants.push(selection);
	};
	descend(first);
	for (let step = path.pop(); step; step = path.pop()) {
		space.leave();
		if (step.triedOther || variants.length > most) continue;
		const condition = conditions[path.length];
		space.enter();
		const other = space.assume(condition, !holds(condition, step.selection)) ? space.example() : void 0;
		if (other) {
			path.push({
				selection: other,
				triedOther: true
			});
			descend(other);
		} else space.leave();
	}
	return variants;
}
// src/queue/file-groups.ts
function groupFiles(patches) {
	return Array.from(eachFileGroup(patches), ({ path, paths, steps }) => ({
		path,
		paths,
		steps,
		conditions: distinctConditions(steps.map(({ patch }) => patch.entry.condition))
	}));
}
function* eachFileGroup(patches) {
	const sets = new DisjointSets();
	const changes = [];
	const owners = [];
	const byPath = new Map();
	const indexesOf = (path) => remembered(byPath, path, () => []);
	for (const patch of patches) for (const change of patch.changes) {
		const { paths } = change;
		indexesOf(paths[0]).push(changes.length);
		changes.push(change);
		owners.push(patch);
		for (let at = 1; at < paths.length; at++) {
			indexesOf(paths[at]);
			sets.join(paths[0], paths[at]);
		}
	}
	for (const path of byPath.keys()) for (const folder of ancestorsOf(path)) if (byPath.has(folder)) sets.join(folder, path);
	const members = new Map();
	for (const path of byPath.keys()) addTo(members, sets.leaderOf(path), path);
	for (const [path, paths] of members) {
		const steps = [];
		const inSeriesOrder = paths.length === 1 ? indexesOf(path) : paths.flatMap(indexesOf).sort((a, b) => a - b);
		for (const at of inSeriesOrder) {
			const last = steps.at(-1);
			if (last && last.patch === owners[at]) last.changes.push(changes[at]);
			else steps.push({
				patch: owners[at],
				changes: [changes[at]]
			});
		}
		yield {
			path,
			paths,
			steps
		};
	}
}
function conditionsKey(conditions) {
	return conditions.map(({ key }) => key).join("\n");
}
const MOST_LISTED = 1024;
const LONGEST_NAME = 60;
function chooseRows(queue, queueGuards, mode, named) {
	if (mode === "named" && queue.config.selections.length === 0) throw new QgateError("matrix is \"named\", but the config has no \"selections\". Add some, or use each, distinct or covering.");
	const usesNames = mode === "named" && named.length > 0;
	const rows = usesNames ? named : generateRows(queue, queueGuards, mode);
	const drafts = usesNames ? checkUnbuilt(queue, queueGuards, rows) : [];
	if (rows.length > 256) {
		const size = rows.length > MOST_LISTED && !usesNames ? `more than ${MOST_LISTED}` : rows.length;
		const advice = mode === "covering" ? "Add constraints, or name the selections in the config." : "Use \"matrix: covering\", which needs far fewer.";
		const excess = `has ${size} rows, and GitHub runs at most 256.`;
		drafts.push({
			rule: "matrix-too-large",
			problem: `With "matrix: ${mode}", the matrix ${excess}`,
			advice,
			identity: `The ${mode} matrix ${excess} ${advice}`
		});
	}
	return {
		rows,
		drafts
	};
}
function generateRows(queue, queueGuards, mode) {
	const { space } = queueGuards;
	const conditions = withSources(queue.config, queue.series.entries.map(({ condition }) => condition));
	if (mode === "named" || mode === "each") return nameRows(eachGuard(queueGuards, conditions));
	const selections = mode === "distinct" ? variantsOf(space, conditions, MOST_LISTED) : coverVariants(space, variantsOfEachFile(queue, queueGuards), MOST_LISTED);
	return nameRows([...new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection])).values()].map((selection) => {
		const outcomes = conditions.map((condition) => holds(condition, selection));
		return space.minimize(selection, (smaller) => conditions.every((condition, at) => holds(condition, smaller) === outcomes[at]));
	}).sort((a, b) => a.length - b.length || byText(a.join(" "), b.join(" "))));
}
function withSources({ sources }, conditions) {
	return distinctConditions([...conditions, ...sources.map(({ guard }) => conditionOfGuard(guard))]);
}
function eachGuard(queueGuards, conditions) {
	const byPlan = new Map();
	let unpushed = conditions;
	const add = (wanted) => {
		const example = wanted ? queueGuards.exampleFor(wanted) : queueGuards.space.example();
		if (!example || byPlan.size > MOST_LISTED) return;
		const guards = queueGuards.space.minimize(example, (smaller) => !wanted || holds(wanted, smaller));
		const selection = new Set(guards);
		const plan = outcomeOf(conditions, selection);
		if (!byPlan.has(plan)) byPlan.set(plan, guards);
		unpushed = unpushed.filter((condition) => condition !== wanted && !holds(condition, selection));
	};
	add(void 0);
	for (const guard of queueGuards.selectable) add(conditionOfGuard(guard));
	unpushed = unpushed.filter((condition) => queueGuards.exampleFor(condition));
	while (unpushed[0] && byPlan.size <= MOST_LISTED) add(mostAtOnce(queueGuards, unpushed));
	return [...byPlan.values()];
}
function mostAtOnce({ space }, conditions) {
	let row = new Set();
	space.enter();
	for (const condition of conditions) {
		const example = space.exampleWhere(condition);
		if (example && space.assume(condition, true)) row = example;
	}
	space.leave();
	const tests = [...new Set(conditions.filter((condition) => holds(condition, row)).flatMap(({ tests }) => tests.map(({ guard }) => guard)))].map((guard) => ({
		guard,
		selected: !row.has(guard),
		push: false
	}));
	return {
		key: `only ${tests.map(({ guard, selected }) => `${selected ? "-" : "+"}${guard}`).join(" ")}`,
		tests,
		otherwise: true
	};
}
function variantsOfEachFile(queue, { space }) {
	const fileless = queue.patches.filter(({ isEmpty }) => isEmpty).map(({ entry }) => distinctConditions([entry.condition]));
	const sets = [
		...groupFiles(queue.patches).map(({ conditions }) => conditions),
		...fileless,
		[]
	].map((conditions) => withSources(queue.config, conditions));
	return [...new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [conditionsKey(conditions), conditions])).values()].map((conditions) => ({
		conditions,
		variants: variantsOf(space, conditions, MOST_LISTED)
	}));
}
function nameRows(rows) {
	const taken = new Set();
	return rows.map((guards) => {
		const stem = nameFor(guards);
		let name = stem;
		for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
		taken.add(name);
		return {
			name,
			guards
		};
	});
}
function nameFor(guards) {
	let name = guards.join("+") || "no-guards";
	let shown = Math.min(guards.length - 1, LONGEST_NAME / 2);
	for (; name.length > LONGEST_NAME && shown >= 1; shown--) name = `${guards.slice(0, shown).join("+")}+${guards.length - shown}-more`;
	return name;
}
function checkUnbuilt(queue, queueGuards, rows) {
	const selections = rows.map(({ guards }) => new Set(guards));
	return queue.series.entries.filter(({ condition }) => !selections.some((selection) => holds(condition, selection)) && queueGuards.exampleFor(condition)).map((entry) => ({
		rule: "unbuilt-patch",
		problem: `No named selection pushes ${quote(entry.name)}, so no job builds it.`,
		advice: "Add a selection that does, or park its guard.",
		...inSeries(queue, entry, entry.name)
	}));
}
// src/gate/report.ts
const FATES = [
	"untried",
	"applies",
	"drifted",
	"merged",
	"partly-merged",
	"blocked",
	"conflicts",
	"broken"
];
function isClash({ rule, because, selection }) {
	return (rule === "does-not-apply" || rule === "already-applied") && Boolean(because?.length) && selection !== void 0 && selection.length > 1;
}
// src/gate/verify/fates.ts
function rankOf(fate) {
	return FATES.indexOf(fate);
}
function untriedFates({ patches }) {
	return patches.map((patch) => ({
		name: patch.entry.name,
		fate: isFullyRead(patch) ? "untried" : "broken"
	}));
}
function worseOf(a, b) {
	const size = ({ selection }) => selection?.length ?? 0;
	if (a.fate !== b.fate) return rankOf(b.fate) > rankOf(a.fate) ? b : a;
	return size(b) < size(a) ? b : a;
}
// src/gate/evaluation.ts
function evaluateQueue(queue, settings, files, tryPatches) {
	const queueGuards = new QueueGuards(queue.series, queue.config);
	const digester = new Digester(queue);
	const plannedEntries = planEntries(queue.series, new Set(settings.guards), settings.destination);
	const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
	const plan = describePlan(queue, plannedEntries, settings.guards, settings.destination, digester);
	const named = checkNamed(queue, queueGuards);
	const { rows, drafts: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid);
	const include = rows.map(({ name, guards }) => {
		const source = sourceUnder(queue.config.sources, guards);
		return {
			name,
			guards: guards.join(" "),
			...digester.measure(new Set(guards)),
			...source && { source: source.folder }
		};
	});
	const verified = tryPatches?.({
		queue,
		queueGuards,
		settings,
		planned,
		rows,
		files
	});
	const inPlan = new Set(planned);
	const findings = [
		checkPlan(queue, plannedEntries, plan, settings),
		checkSelected(queue, queueGuards, settings),
		named.drafts,
		checkGuards(queue, queueGuards),
		settings.dialectStated ? [] : checkDialect(queue),
		checkPatches(queue, (patch) => queueGuards.reachOf(patch.entry) === "parked" && !inPlan.has(patch)),
		verified?.findings ?? [],
		matrixFindings,
		checkOrphans(queue, files, isSourceInQueueFolder(queue, settings))
	].flat();
	return {
		queue,
		settings,
		plannedEntries,
		planned,
		plan,
		rows,
		matrix: { include },
		findings: rateFindings(queue.series.isPattern ? findings.map(withPatternAdvice) : findings, queue.config.rules),
		neverPushable: queue.series.entries.filter((entry) => queueGuards.reachOf(entry) === "never").map(({ name }) => name),
		fates: verified?.fates ?? untriedFates(queue),
		sources: verified?.sources,
		tried: verified?.wasTried ? settings.verify === "none" ? "selection" : settings.verify : void 0,
		proof: verified?.proof,
		tree: plannedEntries.refusal ? void 0 : verified?.tree,
		hasFindingsFromSource: (verified?.findings.length ?? 0) > 0
	};
}
function isSourceInQueueFolder(queue, { source }) {
	const folder = parentOf(queue.path);
	return /^(\.\.\/?)*$/.test(folder) || `${source}/`.startsWith(`${folder}/`);
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
	if (refusal) {
		const { entry, problem, advice } = refusal;
		return [{
			rule: "bad-destination",
			problem,
			advice,
			...entry && inSeries(queue, entry, entry.name)
		}];
	}
	if (expectDigest === void 0 || expectDigest === digest) return [];
	return [{
		rule: "digest-mismatch",
		problem: `The plan's digest is ${digest}, not the expected ${quote(expectDigest)}.`,
		advice: "Give both jobs the same commit, guards, dialect and destination."
	}];
}
// src/run/project-rules.ts
async function withProjectRules(evaluation, sources) {
	const { queue, settings } = evaluation;
	const { headers, appliedBy } = settings;
	let drafts = [];
	if (headers) {
		const { checkHeader } = await Promise.resolve().then(() => require("./check-headers.js"));
		drafts = queue.patches.flatMap((patch) => checkHeader(patch, headers) ?? []);
	}
	if (appliedBy !== "qgate" && sources && evaluation.tried) {
		const { checkPortable } = await Promise.resolve().then(() => require("./check-portable.js"));
		const portabilityDrafts = checkPortable(appliedBy, evaluation, sources);
		const isUnproven = portabilityDrafts.some(({ rule }) => rule === "not-proven");
		const { proof } = evaluation;
		if (portabilityDrafts.length > 0) evaluation = {
			...evaluation,
			hasFindingsFromSource: true
		};
		if (isUnproven && proof) evaluation = {
			...evaluation,
			proof: {
				...proof,
				proven: false,
				covered: void 0
			}
		};
		drafts = [...portabilityDrafts, ...drafts];
	}
	if (drafts.length === 0) return evaluation;
	return {
		...evaluation,
		findings: worstFirst([...evaluation.findings, ...rateFindings(drafts, queue.config.rules)])
	};
}
async function listAndFilterHeaders(queues) {
	const checked = queues.filter(({ settings }) => settings.headers);
	if (checked.length === 0) return;
	const { inventoryOf } = await Promise.resolve().then(() => require("./inventory.js"));
	for (const each of checked) each.inventory = inventoryOf(each.queue);
	const onlyNew = checked.filter(({ settings }) => settings.headersOn === "new");
	for (const each of onlyNew) {
		const added = new Set(each.comparison?.patches.filter(({ change }) => change === "added").map(({ name }) => name));
		each.findings = each.findings.filter(({ rule, patch }) => rule !== "patch-header" || added.has(patch));
	}
	onlyNew.find(({ comparison, queue }) => !comparison && queue.config.rules.get("patch-header") !== "off")?.findings.push(nothingChecked());
}
function nothingChecked() {
	return findingOf({
		rule: "patch-header",
		severity: "notice",
		problem: "No header was checked.",
		cause: "\"headers-on: new\" checks the patches that the base does not have, and this run has no base.",
		advice: "Set \"base\", or run on a pull request.",
		identity: "no base"
	});
}
// src/run/check-queues.ts
async function checkQueues({ queueErrors, progressOf }, opened) {
	const queues = queueErrors.remaining(opened);
	const trier = queues.some(({ settings }) => usesSource(settings)) && new (await (Promise.resolve().then(() => require("./try-queues.js")))).QueueTrier(queues);
	return queueErrors.mapEach(queues, async (each, at) => {
		const progress = progressOf(at);
		if (trier) return trier.try(each, progress);
		const evaluation = await withProjectRules(evaluateQueue(each.queue, each.settings, each.files));
		return {
			...each,
			evaluation,
			findings: evaluation.findings
		};
	});
}
function checkTogether(queues) {
	if (queues.length < 2) return;
	const listed = new Set(queues.flatMap(({ queue }) => queue.patches.map(({ path }) => path)));
	const overlaps = checkOverlaps(queues.map(({ queue, target }) => ({
		queue,
		folders: [...target.sources.keys()]
	})));
	queues.forEach((each, at) => {
		each.findings = withoutFalseOrphans(each.findings, listed);
		if (!overlaps[at]) return;
		each.findings.push(overlaps[at]);
		const { proof } = each.evaluation;
		each.evaluation = {
			...each.evaluation,
			proof: proof && {
				...proof,
				proven: false
			},
			tree: void 0
		};
	});
}
// src/workspace/holding-folder.ts
const HOLDING_FOLDER = ".qgate-undo";
function refuseHoldingFolder(folder) {
	if (!lstatOf((0, node_path.join)(folder, ".qgate-undo"))) return;
	throw new QgateError(`${quote(folder)} holds ${HOLDING_FOLDER}, so another run is writing to it or was killed halfway. Put back the files that ${HOLDING_FOLDER}/list names, or check the folder out again; then delete ${HOLDING_FOLDER}.`);
}
// src/transaction/state-folder.ts
function homeOf(folder) {
	const workTree = findWorkTree(folder);
	return {
		folder: workTree?.top ?? folder,
		workTree
	};
}
function homeOfQueue({ root, seriesPath }) {
	const home = homeOf((0, node_path.dirname)((0, node_path.resolve)(root, seriesPath)));
	return home.workTree ? home : homeOf(root);
}
async function stateFoldersOf({ folder, workTree }, which) {
	const paths = workTree && statOf(workTree.gitDir) ? [(0, node_path.join)(workTree.gitDir, "qgate")] : [];
	if (paths.length === 0 || which === "all") {
		const { hash } = await Promise.resolve().then(() => __toESM(require("node:crypto"), 1));
		const name = `${(0, node_path.basename)(folder).slice(0, 40)}-${hash("sha256", folder).slice(0, 16)}`;
		paths.push(...userFolders().map((parent) => (0, node_path.join)(parent, name)));
	}
	return paths.map((path) => ({
		path,
		home: folder
	}));
}
function journalPath({ path }) {
	return (0, node_path.join)(path, "moving.json");
}
function userFolders() {
	const { XDG_STATE_HOME, LOCALAPPDATA, HOME } = process.env;
	const home = HOME ?? (process.platform === "win32" ? (0, node_os.homedir)() : "");
	const own = [
		XDG_STATE_HOME,
		LOCALAPPDATA,
		(0, node_path.join)(home, ".local", "state")
	].find((path) => path && (0, node_path.isAbsolute)(path));
	const user = process.getuid?.();
	const temporary = (0, node_path.join)((0, node_os.tmpdir)(), `qgate-state-${user ?? "user"}`);
	const owner = lstatOf(temporary)?.uid ?? user;
	return [...own ? [(0, node_path.join)(own, "qgate")] : [], ...user === void 0 || owner === user ? [temporary] : []];
}
async function applyRecordName(workspace, source) {
	const { hash } = await Promise.resolve().then(() => __toESM(require("node:crypto"), 1));
	return ["applied", ...[relativePath(homeOf(source).folder, source), seriesPathFrom(source, workspace)].map((path) => hash("sha256", path).slice(0, 12))].join("-");
}
async function findApplyRecord(workspace, source) {
	return (await listApplyRecords(workspace, source)).own;
}
async function listApplyRecords(workspace, source) {
	const ownName = await applyRecordName(workspace, source);
	const ofSource = new RegExp(`^${ownName.slice(0, ownName.lastIndexOf("-"))}-\\w+$`);
	const paths = (await stateFoldersOf(homeOf(source), "all")).flatMap(({ path }) => (ifPresent(() => (0, node_fs.readdirSync)(path)) ?? []).filter((name) => ofSource.test(name)).map((name) => (0, node_path.join)(path, name)));
	return {
		own: paths.find((path) => (0, node_path.basename)(path) === ownName),
		others: paths.filter((path) => (0, node_path.basename)(path) !== ownName)
	};
}
function mayHavePushed({ gitDir }) {
	const names = ifPresent(() => (0, node_fs.readdirSync)((0, node_path.join)(gitDir, "qgate")));
	return names !== void 0 && (names.length === 0 || names.some((name) => !/^(lock$|applied-)/.test(name)));
}
// src/transaction/enter-queue.ts
async function enterQueues(transaction, workspaces, access) {
	const homes = new Map(workspaces.map(homeOfQueue).map((home) => [home.folder, home]));
	const enter = async () => {
		for (const folder of [...homes.keys()].sort()) await (access === "write" ? transaction.lock(homes.get(folder)) : transaction.read(homes.get(folder)));
	};
	await enter();
	for (const { root, seriesPath } of workspaces) {
		const folder = (0, node_path.dirname)((0, node_path.resolve)(root, seriesPath));
		if (!lstatOf((0, node_path.join)(folder, ".qgate-undo"))) continue;
		await enter();
		refuseHoldingFolder(folder);
	}
}
// src/run/lock-or-recover.ts
function accessOf({ given }) {
	return (given.apply ?? "none") !== "none" || parseFixes(given.fix ?? "").length > 0 ? "write" : "read";
}
async function lockOrRecoverQueues(transaction, workspaces) {
	const found = workspaces.filter(({ fault }) => !fault);
	if (found.length > 0) await enterQueues(transaction, found, accessOf(found[0]));
}
async function lockOrRecoverSources(transaction, queues) {
	const willApply = queues.some(({ settings }) => settings.apply !== "none");
	const homes = new Map(queues.flatMap(homesOf).map((home) => [home.folder, home]));
	let isOutOfDate = false;
	for (const home of homes.values()) {
		const hasChanged = await (willApply ? transaction.lock(home) : transaction.read(home));
		isOutOfDate ||= hasChanged;
	}
	return isOutOfDate;
}
function homesOf({ workspace, target }) {
	const sources = [...target.keys.values()].filter((key) => typeof key === "string").filter((key) => !target.pinned?.has(key)).map(homeOf);
	return [homeOfQueue(workspace), ...sources.filter(({ workTree }) => workTree)];
}
// src/run/gather-outcome.ts
function gatherOutcome({ workspaces, usesQueuesInput, queueErrors }, queues, { fixed, deletedQueues, isApplied }) {
	const verdicts = new Map();
	for (const [path, error] of queueErrors.bySeriesPath) verdicts.set(path, verdictOfQueueError(path, error));
	for (const checked of queues) {
		const { workspace, settings, evaluation, findings, target } = checked;
		const { upstream, comparison, inventory, vendored, review } = checked;
		const verdict = verdictOf(evaluation, findings, {
			upstream,
			comparison,
			inventory,
			vendored,
			applied: isApplied && settings.apply !== "none" ? settings.apply : evaluation.tree && "verified",
			...fixed?.reports.get(workspace.seriesPath)
		}, target.previous?.get(settings.source)?.commit);
		verdicts.set(workspace.seriesPath, {
			...usesQueuesInput ? withQueueInRows(verdict) : verdict,
			review
		});
	}
	const vendoredPatches = queues.flatMap(({ vendoredPatch }) => vendoredPatch ?? []);
	return {
		usesQueuesInput,
		verdicts: workspaces.map(({ seriesPath }) => verdicts.get(seriesPath)),
		fixPatch: fixed?.patch ?? new Uint8Array(),
		vendoredPatch: vendoredPatches.length > 0 ? Buffer.concat(vendoredPatches) : void 0,
		deletedQueues
	};
}
// src/transaction/transaction.ts
async function inTransaction(options, work) {
	const transaction = new Transaction(options);
	try {
		return await work(transaction);
	} finally {
		transaction.end();
	}
}
var Transaction = class {
	options;
	hasRolledBack = false;
	locks = new Map();
	changeTimes = new Map();
	readingSince = 1e400;
	log;
	undoHint;
	constructor(options) {
		this.options = options;
	}
	async read(home) {
		if (this.locks.has(home.folder)) return false;
		let isOutOfDate = false;
		for (const state of await stateFoldersOf(home, "usual")) {
			if (lstatOf(journalPath(state))) {
				await this.awaitWriter(state);
				isOutOfDate = true;
			}
			const time = lstatOf(state.path)?.mtimeMs;
			isOutOfDate ||= this.changeTimes.has(state.path) && this.changeTimes.get(state.path) !== time;
			this.changeTimes.set(state.path, time);
		}
		return isOutOfDate;
	}
	async lock(home) {
		if (this.locks.has(home.folder)) return false;
		if (!this.options) throw new Error("A transaction that only reads cannot take the lock.");
		const { openStateFolder } = await Promise.resolve().then(() => require("./open-state-folder.js")).then((n) => n.open_state_folder_exports);
		const state = await openStateFolder(home);
		this.locks.set(home.folder, {
			state,
			release: await this.takeLock(state)
		});
		const hasRecovered = await this.recover(state);
		if (hasRecovered || this.locks.size === 1) this.readingSince = Date.now();
		return hasRecovered;
	}
	async write(write) {
		const { planWrite, describeLoss } = await Promise.resolve().then(() => require("./write.js"));
		const plan = await planWrite(write, this.stateFolders(), this.readingSince);
		if (plan.files.length === 0 && plan.repositories.length === 0) return;
		const command = write.skipsUndoLog ? void 0 : this.options?.command;
		if (command === void 0) return this.carryOut(plan);
		await (await this.undoLog()).record(command, plan, (withLog) => this.carryOut(withLog));
		this.undoHint = describeLoss(write, plan) ?? this.undoHint;
	}
	async undoLog() {
		const { UndoLog } = await Promise.resolve().then(() => require("./undo-log.js"));
		return this.log ??= new UndoLog(this.stateFolders()[0]);
	}
	async carryOut(plan) {
		const { carryOut } = await Promise.resolve().then(() => require("./carry-out.js"));
		await carryOut(plan, this.stateFolders());
		this.readingSince = Date.now();
	}
	end() {
		for (const { release } of this.locks.values()) release();
		this.locks.clear();
		if (this.undoHint) this.options?.tell(`note: ${this.undoHint}`);
	}
	stateFolders() {
		if (this.locks.size === 0) throw new Error("A transaction must take the lock before it writes.");
		return [...this.locks.values()].map(({ state }) => state);
	}
	async takeLock(state) {
		const { takeLock } = await Promise.resolve().then(() => require("./lock.js"));
		return takeLock((0, node_path.join)(state.path, "lock"), this.options?.tell);
	}
	async awaitWriter(state) {
		if (this.options) {
			await this.recoverUnlocked(state);
			return;
		}
		const { awaitRelease } = await Promise.resolve().then(() => require("./lock.js"));
		await awaitRelease((0, node_path.join)(state.path, "lock"));
		if (!lstatOf(journalPath(state))) return;
		throw new QgateError("A qgate command was killed while it wrote, so the files cannot be trusted. Run \"qgate\" once, which recovers from that.");
	}
	async recoverUnlocked(state) {
		const release = [...this.locks.values()].some((held) => held.state.path === state.path) ? void 0 : await this.takeLock(state);
		try {
			await this.recover(state);
		} finally {
			release?.();
		}
	}
	async recover(state) {
		if (!lstatOf(journalPath(state))) return false;
		const { recover } = await Promise.resolve().then(() => require("./recover.js"));
		const isRolledBack = await recover(state, this.options.tell, (other) => this.recoverUnlocked(other));
		this.hasRolledBack ||= isRolledBack;
		return true;
	}
};
// src/run/sources/pins.ts
var Pins = class {
	workspace;
	display;
	upstreams;
	results = new Map();
	constructor(workspace, display) {
		this.workspace = workspace;
		this.display = display;
	}
	async open(pin, paths) {
		const [result] = await this.openAll([{
			pin,
			paths
		}]);
		if (result instanceof QgateError) throw result;
		return result;
	}
	async openAll(requests) {
		const keys = requests.map((request) => JSON.stringify(request));
		const unopened = requests.filter((_, at) => !this.results.has(keys[at]));
		if (unopened.length > 0) {
			const results = await (await this.loadUpstreams()).openAll(unopened);
			unopened.forEach((request, at) => this.results.set(JSON.stringify(request), results[at]));
		}
		return keys.map((key) => this.results.get(key));
	}
	async loadUpstreams() {
		const { Upstreams } = await Promise.resolve().then(() => require("./upstreams.js"));
		const { root, given } = this.workspace;
		const hosts = given["upstream-hosts"];
		return this.upstreams ??= new Upstreams({
			hosts: hosts === void 0 ? void 0 : parseHosts(hosts),
			token: given["upstream-token"],
			progress: this.display,
			workTree: findWorkTree(root)
		});
	}
};
// src/run/progress.ts
const now = () => 1e3 * process.uptime();
function trackProgress(display, queueCount) {
	if (!display) return () => void 0;
	let next = now() + display.everyMs;
	const show = (describe) => {
		if (now() < next) return;
		next = now() + display.everyMs;
		display.show(describe());
	};
	return (at) => {
		const queue = queueCount > 1 ? `queue ${withCommas(at + 1)} of ${withCommas(queueCount)}` : "";
		if (queue) show(() => `checking ${queue}`);
		return ({ files, ofFiles, spent }) => show(() => `proving${queue && ` ${queue}`}: ${withCommas(files)} of ${counted(ofFiles, "file")} done, ${Math.floor(100 * spent)}% of the budget`);
	};
}
// src/run/queue-errors.ts
var QueueErrors = class {
	usesQueuesInput;
	onError;
	bySeriesPath = new Map();
	constructor(usesQueuesInput, onError) {
		this.usesQueuesInput = usesQueuesInput;
		this.onError = onError;
	}
	remaining(queues) {
		return queues.filter(({ workspace }) => !this.bySeriesPath.has(workspace.seriesPath));
	}
	async mapEach(queues, step) {
		const results = [];
		for (const [at, queue] of queues.entries()) try {
			results.push(await step(queue, at));
		} catch (error) {
			if (!this.usesQueuesInput) throw error;
			const userError = rethrowIfBug(error);
			this.bySeriesPath.set(queue.workspace.seriesPath, userError);
			this.onError?.(userError);
		}
		return results;
	}
};
// src/run/run.ts
async function startRun(workspaces, options) {
	const first = workspaces[0];
	const usesQueuesInput = first.given.queues !== void 0;
	return {
		...options,
		workspaces,
		usesQueuesInput,
		transaction: options.transaction ?? new Transaction(),
		queueErrors: new QueueErrors(usesQueuesInput, options.onQueueError),
		pins: new Pins(first, options.display),
		bases: options.findBase && new (await (Promise.resolve().then(() => require("./bases.js")))).Bases(options.findBase),
		progressOf: trackProgress(options.display, workspaces.length)
	};
}
// src/run/unused-inputs.ts
const unusedWithoutSource = ({ settings }, input) => {
	if (usesSource(settings)) return void 0;
	return {
		problem: `The input "${input}" has no effect.`,
		cause: "This run does not try the patches on the source.",
		advice: "Set \"verify\"."
	};
};
const unusedWithoutFetch = (queue, input) => {
	const { settings, target } = queue;
	if (!(target.sources.size > 0 && !target.pinned?.size)) return unusedWithoutSource(queue, input);
	if (unusedPinsOf(queue).length > 0) return void 0;
	return {
		problem: `The input "${input}" does not choose the source.`,
		cause: `The source ${quote(settings.source)} is a folder and has no pin, so the patches were tried on its files.`,
		advice: "To fetch it, give it a pin among the \"sources\", like \"v2: { ref: v2.4.1 }\"."
	};
};
const unusedWithoutHeaders = ({ settings }, input) => {
	if (settings.headers) return void 0;
	return {
		problem: `The input "${input}" has no effect.`,
		cause: "No header is checked.",
		advice: "Set \"headers\"."
	};
};
const unusedWithoutRef = ({ settings }) => {
	if (!settings.fix.includes("pin") || settings.given["upstream-ref"] !== void 0) return void 0;
	return {
		problem: "\"fix: pin\" has no effect.",
		cause: "The run tried the ref that is pinned already.",
		advice: "Name the new one with \"upstream-ref\"."
	};
};
const CHECKS = [
	["upstream", unusedWithoutFetch],
	["upstream-ref", unusedWithoutFetch],
	["previous", unusedWithoutSource],
	["applied-by", unusedWithoutSource],
	["headers-on", unusedWithoutHeaders],
	["fix", unusedWithoutRef]
];
function checkUnusedInputs(queues) {
	const [first] = queues;
	if (!first) return;
	for (const [input, whyUnused] of CHECKS) {
		const explanation = first.settings.given[input] && whyUnused(first, input);
		if (!explanation || !queues.every((queue) => whyUnused(queue, input))) continue;
		addFinding(first, {
			rule: "unused-input",
			...explanation,
			identity: input
		});
	}
}
function checkUnusedPins(queues) {
	for (const each of queues) {
		const pins = unusedPinsOf(each);
		if (pins.length === 0) continue;
		addFinding(each, {
			rule: "unused-pin",
			...pins[0].place,
			problem: `The patches were tried on the folder ${quote(each.settings.source)}, and not on the pinned upstream ${listed(pins.map((pin) => quote(nameOfPin(pin))))}.`,
			cause: "A source folder that has files is used as it is, whichever version it holds.",
			advice: "To use the pin, leave \"source\" out, or name an absent or empty folder.",
			identity: ""
		});
	}
}
function unusedPinsOf({ settings, target }) {
	const { source, upstream, sources } = settings;
	return (sources.length > 0 ? sources : [{
		folder: source,
		pin: upstream
	}]).flatMap(({ folder, pin }) => {
		const key = target.keys.get(folder);
		return pin && typeof key === "string" && target.sources.has(key) && !target.pinned?.has(key) ? pin : [];
	});
}
// src/run/run-gate.ts
async function runGate(workspaces, options = {}) {
	const run = await startRun(workspaces, options);
	const { queues: toCheck, fixed } = await fixIfAsked(run, await openPreviousIfAny(run, await lockAndOpen(run)));
	const queues = await checkQueues(run, toCheck);
	const deletedQueues = await compareIfBase(run, queues);
	await listAndFilterHeaders(queues);
	checkTogether(queues);
	checkUnusedInputs(queues);
	checkUnusedPins(queues);
	return gatherOutcome(run, queues, {
		fixed,
		deletedQueues,
		isApplied: await applyIfAllPass(run, queues)
	});
}
async function lockAndOpen(run) {
	await lockOrRecoverQueues(run.transaction, run.workspaces);
	let queues = await openQueues(run);
	if (await lockOrRecoverSources(run.transaction, queues)) {
		run.queueErrors.bySeriesPath.clear();
		queues = await openQueues(run);
	}
	run.onOpened?.(queues);
	return queues;
}
async function openPreviousIfAny(run, queues) {
	const wantsPrevious = ({ target, settings: { previous, given, fix } }) => target.sources.size > 0 && Boolean(previous || given["upstream-ref"] || run.bases || fix.includes("rebase"));
	if (!queues.some(wantsPrevious)) return queues;
	return (await Promise.resolve().then(() => require("./previous2.js"))).openPrevious(run, queues);
}
async function fixIfAsked(run, before) {
	if (before.every(({ settings }) => settings.fix.length === 0)) return { queues: before };
	const { fixQueues } = await Promise.resolve().then(() => require("./fix-queues.js"));
	const fixed = await fixQueues(run, before);
	const queues = fixed.patch.length > 0 ? await reopen(run, before) : before;
	if (!queues.some(({ settings }) => settings.fix.includes("vendor"))) return {
		queues,
		fixed
	};
	const { fixVendored } = await Promise.resolve().then(() => require("./fix-vendored.js"));
	return {
		queues,
		fixed: await fixVendored(run, queues, fixed)
	};
}
async function reopen(run, before) {
	const byPath = new Map(before.map((each) => [each.workspace.seriesPath, each]));
	return (await openQueues(run)).map((each) => {
		const old = byPath.get(each.workspace.seriesPath);
		return {
			...each,
			target: {
				...each.target,
				previous: old?.target.previous
			},
			notices: old?.notices
		};
	});
}
async function compareIfBase({ bases }, queues) {
	if (!bases) return [];
	const deletedQueues = await (await Promise.resolve().then(() => require("./compare-with-base.js"))).compareWithBase(queues, bases);
	const withOtherSource = queues.filter(({ comparison }) => comparison && comparison.source !== "same");
	if (withOtherSource.length > 0) (await Promise.resolve().then(() => require("./patch-commits.js"))).notePatchCommits(withOtherSource);
	return deletedQueues;
}
async function applyIfAllPass({ queueErrors, transaction }, queues) {
	const allPass = () => queueErrors.bySeriesPath.size === 0 && queues.every(({ findings, settings }) => passes(findings, settings.failOn));
	for (const each of queues) reportNotApplied(each, each.target.obstacle);
	if (queues.every(({ settings }) => settings.apply === "none") || !allPass()) return false;
	const { applyPlans, whyCannotApply } = await Promise.resolve().then(() => require("./apply.js"));
	for (const each of queues) reportNotApplied(each, whyCannotApply(each));
	if (!allPass()) return false;
	const failure = await applyPlans(queues, transaction);
	if (failure) reportNotApplied(failure.queue, failure.why);
	return !failure;
}
function reportNotApplied(queue, cause) {
	if (cause) addFinding(queue, {
		rule: "apply-failed",
		problem: "Nothing was applied.",
		cause
	});
}
// src/workspace/loose-files.ts
function scratchFolder(parent) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(parent, "qgate-"));
	return (name, content) => {
		const path = (0, node_path.join)(folder, name);
		(0, node_fs.writeFileSync)(path, content);
		return path;
	};
}
function appendText(path, text) {
	(0, node_fs.appendFileSync)(path, text);
}
function readJson(path) {
	const text = ifPresent(() => (0, node_fs.readFileSync)(path, "utf8"));
	try {
		return text === void 0 ? void 0 : JSON.parse(text);
	} catch {
		return;
	}
}
// src/action/event.ts
function readEvent() {
	const { GITHUB_EVENT_NAME: name, GITHUB_EVENT_PATH: path } = process.env;
	const { pull_request: pull, merge_group: group } = path && readJson(path) || {};
	const pullRequest = pull?.number;
	switch (name) {
		case "merge_group": return { base: { sha: group?.base_sha } };
		case "pull_request": return {
			pullRequest,
			base: {
				sha: pull?.base?.sha,
				pullRequestHead: pull?.head?.sha
			}
		};
		case "pull_request_target": return {
			pullRequest,
			target: { head: pull?.head?.sha }
		};
		default: return { pullRequest };
	}
}
// src/report/merge-findings.ts
const MOST_SELECTIONS = 5;
const MOST_PLACES = 3;
function mergeFindings(findings) {
	const groups = new Map();
	for (const finding of findings) {
		const { patch, selection, file, rule, source } = finding;
		addTo(groups, patch !== void 0 && selection !== void 0 ? JSON.stringify([
			patch,
			file,
			rule,
			source,
			finding.new
		]) : finding, finding);
	}
	return [...groups.values()].flatMap(([first, ...others]) => {
		const isUnderSame = ({ selection }) => String(selection) === String(first.selection);
		const selections = [...new Set(others.filter((other) => !isUnderSame(other)).map((other) => describeSelection(other.selection)))];
		const rest = selections.length - MOST_SELECTIONS;
		const text = selections.slice(0, MOST_SELECTIONS).join("; ") + (rest > 0 ? ` and ${withCommas(rest)} more` : "");
		return [text === "" ? first : amendFinding(first, {
			kind: "value",
			label: "also with",
			text
		}), ...others.filter(isUnderSame)];
	});
}
function relatedLines({ related = [] }) {
	const shown = related.length > 4 ? related.slice(0, MOST_PLACES) : related;
	const lines = shown.map((place) => `Line ${place.line}: ${headlineOf(place)}`);
	const rest = related.length - shown.length;
	return rest > 0 ? [...lines, `The report lists ${counted(rest, "further place")}.`] : lines;
}
// src/action/runner.ts
function issueCommand(command, properties, message) {
	const pairs = Object.entries(properties).filter(([, value]) => value).map(([name, value]) => `${name}=${percentEncode(String(value), /[%\r\n:,]/g)}`);
	const head = pairs.length > 0 ? `${command} ${pairs.join(",")}` : command;
	process.stdout.write(`::${head}::${percentEncode(message, /[%\r\n]/g)}${node_os.EOL}`);
}
function writeOutputs(outputs) {
	const file = process.env.GITHUB_OUTPUT;
	if (!file) return;
	const delimiter = `ghadelimiter_${(0, node_crypto.randomUUID)()}`;
	appendText(file, outputs.flatMap(([name, value]) => [
		`${name}<<${delimiter}`,
		value,
		delimiter
	]).join(node_os.EOL) + node_os.EOL);
}
function isDebugging() {
	return process.env.RUNNER_DEBUG === "1";
}
function percentEncode(text, special) {
	return text.replace(special, (character) => encodeURIComponent(character));
}
// src/action/log.ts
const MOST_OF_A_SEVERITY = 10;
const LONGEST_ANNOTATION = 4e3;
function log(text) {
	process.stdout.write(withoutWorkflowCommands(text));
}
function logBlocks(blocks) {
	for (const [at, { text, fold }] of blocks.entries()) {
		if (at > 0) log("\n");
		if (fold) issueCommand("group", {}, fold.title);
		log(`${text}\n`);
		if (fold) issueCommand("endgroup", {}, "");
	}
}
function annotate(findings, remarks, inRepository) {
	const withSeverity = (items, severity) => items.filter((item) => item.severity === severity);
	const merged = mergeFindings(findings);
	let hidden = 0;
	for (const severity of SEVERITIES) {
		const all = withSeverity(merged, severity);
		const own = withSeverity(remarks, severity);
		let room = MOST_OF_A_SEVERITY - own.length;
		if (severity === "notice" && (hidden > 0 || all.length > room)) room--;
		hidden += Math.max(0, all.length - room);
		for (const finding of all.slice(0, room)) {
			const { rule, message, file, line, column, endColumn } = finding;
			const place = {
				file: file && withoutWorkflowCommands(printable(inRepository(file))),
				line,
				col: column,
				endColumn: endColumn && endColumn - 1
			};
			emit(severity, [message, ...relatedLines(finding)].join("\n"), {
				title: rule,
				...place
			});
		}
		for (const { message } of own) emit(severity, message, { title: "qgate" });
	}
	if (hidden > 0) emit("notice", `${counted(hidden, "more finding")} did not fit the annotations. See the log or the summary.`, { title: "qgate" });
}
function emit(severity, message, properties) {
	issueCommand(severity, properties, withoutWorkflowCommands(shorten(message.split("\n").map(printable).join("\n"), LONGEST_ANNOTATION)));
}
// src/report/inline.ts
const LONGEST = 4e3;
const TOKEN = /(?<=^|\s)(\(?)(?:"(.{1,1000}?)"|(\S+?))([.,:;?)]{0,3})(?=\s|$)/g;
const PLAIN_WORD = /^(?![a-f]{7,}$)(?:[a-z]+(?:['-][a-z]+)*|\d{1,6}|\d{1,3}(?:,\d{3})+)$/i;
function bold(markdown) {
	return `**${markdown}**`;
}
function code(text) {
	return codeOutsideTable(text.replaceAll("|", "\\x7c"));
}
function codeOutsideTable(text) {
	if (text === "") return "";
	if (/^[\w.+/-][\w.+/ -]*$/.test(text) && text.length < 1e3) return `\`${text}\``;
	const safe = withShortTickRuns(printable(shorten(text, LONGEST)));
	const fence = "`".repeat(longestTicks(safe) + 1);
	return `${fence} ${safe} ${fence}`;
}
function codeBlock(lines, language = "text", longest = 2 * LONGEST) {
	const text = withShortTickRuns(shorten(lines.map(printable).join("\n"), longest));
	const fence = "`".repeat(Math.max(3, longestTicks(text) + 1));
	return `${fence}${language}\n${text}\n${fence}`;
}
function prose(sentence, asCode = codeOutsideTable) {
	return shorten(printable(sentence), LONGEST).replace(TOKEN, (token, before, quoted, word, after) => quoted === void 0 && PLAIN_WORD.test(word) ? token : `${before}${asCode(quoted ?? word)}${after}`);
}
function commitLink({ id, subject, url = "" }) {
	const shortId = code(id.slice(0, 12));
	return `${/^https?:\/\/[\w.~:/%+-]+$/.test(url) ? `[${shortId}](${url})` : shortId} ${code(shorten(subject, 200))}`.trimEnd();
}
function withShortTickRuns(text) {
	return text.replace(/(`{31})`/g, "$1\\x60");
}
function longestTicks(text) {
	return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
// src/report/section.ts
const PATCHES = ["patch", "patches"];
const ROWS = ["row", "rows"];
function section({ title, items, render, noun, isFolded }) {
	const opening = isFolded ? `<details><summary>${title}</summary>` : `### ${title}`;
	return {
		head: title ? `\n${opening}\n\n` : "\n",
		item: (at) => render(items[at], at),
		count: items.length,
		noun,
		foot: isFolded ? "\n</details>\n" : ""
	};
}
function table({ title, items, columns, cells, noun, ...options }) {
	const isFolded = options.isFolded ?? items.length >= 30;
	const rowOf = (row) => `| ${row.join(" | ")} |\n`;
	const list = section({
		title: isFolded ? `${title} (${withCommas(items.length)})` : title,
		items,
		render: (item, at) => rowOf(cells(item, at)),
		noun,
		isFolded
	});
	return {
		...list,
		head: list.head + rowOf(columns) + rowOf(columns.map(() => "---"))
	};
}
// src/report/fixes.ts
const MOST_DIFF_LINES = 60;
const NOT_OF_A_PATCH = ["pin", "vendor"];
const WORDS = {
	refresh: ({ detail = "it" }) => `refreshed ${detail}`,
	offsets: ({ detail = "it" }) => `corrected the line numbers of ${detail}`,
	drop: ({ detail, guardedOff }) => guardedOff ? `guarded off for ${guardedOff.join(", ")}` : `dropped it${detail ? `; ${detail}` : ""}`,
	forbid: ({ detail = "its clashes" }) => `forbade ${detail}`,
	rebase: ({ detail }) => `rebased it${detail ? `: ${detail}` : ""}`,
	pin: ({ detail = "" }) => `moved the pin ${detail}`,
	vendor: ({ detail = "it" }) => `rebuilt ${detail}`
};
function fixedLines(report) {
	return byPatch(report).map(([patch, fixes]) => {
		const commit = fixes.find((fix) => fix.commit)?.commit;
		const taken = commit ? `; upstream took it in ${commit.id.slice(0, 12)} ${quote(commit.subject)}` : "";
		return [patch, wordsFor(fixes) + taken];
	});
}
function fixedSections(report, { hasToDos }) {
	const cells = ([patch, fixes]) => {
		const commit = fixes.find((fix) => fix.commit)?.commit;
		const taken = commit ? `; upstream took it in ${commitLink(commit)}` : "";
		return [code(patch), prose(wordsFor(fixes), code) + taken];
	};
	return [table({
		title: "Fixed",
		items: byPatch(report),
		columns: ["Patch", "Change"],
		cells,
		noun: PATCHES,
		...hasToDos && { isFolded: true }
	}), section({
		title: "Rebased: check that each still does what it should",
		items: (report.fixes ?? []).filter((fix) => fix.upstream),
		render: rebasedBlock,
		noun: PATCHES
	})];
}
function rebasedBlock({ patch, detail = "its context was rewritten", upstream = [] }) {
	const diffs = upstream.map(({ path, diff }) => {
		const lines = diff.trimEnd().split("\n");
		const rest = lines.length > MOST_DIFF_LINES ? [`... and ${counted(lines.length - MOST_DIFF_LINES, "more line")}`] : [];
		const shown = codeBlock([...lines.slice(0, MOST_DIFF_LINES), ...rest], "diff");
		return `\nUpstream's change to ${code(path)}:\n${shown}\n`;
	});
	return `${code(patch)}: ${prose(detail, code)}.\n${diffs.join("")}\n`;
}
function byPatch({ fixes = [] }) {
	const grouped = new Map();
	for (const fix of fixes) addTo(grouped, fix.patch, fix);
	return [...grouped];
}
function wordsFor(fixes) {
	return fixes.map((fix) => WORDS[fix.fix](fix)).join("; ");
}
function nextStep({ report, gitCommandOptions }, toDos) {
	const notRebased = new Set(report.unfixed?.filter(({ fix }) => fix === "rebase").map(({ patch }) => patch));
	const first = toDos.find(({ task, fate }) => task === "resolve" || notRebased.has(fate.name));
	if (!gitCommandOptions || !first) return void 0;
	const { flags, isPinned, previousCommit } = gitCommandOptions;
	const where = isPinned ? `${flags} --source FOLDER` : flags;
	const base = previousCommit ? ` --previous ${previousCommit.slice(0, 12)}` : "";
	const guards = first.fate.selection ?? [];
	return {
		sentence: `Next, resolve the conflicts by hand.${isPinned ? " First clone upstream, with its history and at the new release, into a folder." : ""}`,
		commands: [
			...guards.length > 0 ? [`git qselect${where} ${guards.map(shellWord).join(" ")}`] : [],
			`git qpush --merge${base}${where}  # stops at the first patch that fails, and marks its conflicts`,
			`git qrefresh${where}  # saves that patch once you have resolved them`
		]
	};
}
function fixedCount({ fixes }) {
	if (!fixes) return "";
	if (fixes.length === 0) return "Nothing was fixed.";
	const words = new Set(fixes.map(({ fix }) => fix));
	const patches = new Set(fixes.filter(({ fix }) => !NOT_OF_A_PATCH.includes(fix)).map(({ patch }) => patch));
	return `Fixed: ${[
		words.has("pin") && "the pin",
		words.has("vendor") && "the vendored folder",
		patches.size > 0 && counted(patches.size, ...PATCHES)
	].filter(Boolean).join(" and ")}.`;
}
function fixOffer({ findings }, mark) {
	const fixable = findings.filter(({ fix }) => fix);
	if (fixable.length === 0) return "";
	return `${mark(`fix: ${[...new Set(fixable.map(({ fix }) => fix))].sort().join(" ")}`)} would fix ${counted(fixable.length, "finding")}.`;
}
// src/report/to-do.ts
const TASKS = [
	"drop",
	"guard off",
	"look at",
	"edit series",
	"rebase",
	"resolve",
	"resolve or guard",
	"repair",
	"refresh",
	"retry"
];
const MOST_GUARDS = 6;
function taskForFate({ fate, because, neededElsewhere }) {
	switch (fate) {
		case "merged": return neededElsewhere ? "guard off" : "drop";
		case "partly-merged": return "look at";
		case "conflicts": return because?.length ? "resolve or guard" : "resolve";
		case "broken": return "repair";
		case "drifted": return "refresh";
		case "blocked": return "retry";
		default: return;
	}
}
function taskOf(fate, findings) {
	const rejects = fate.fate === "conflicts" ? findings.filter(({ rule }) => rule === "does-not-apply") : [];
	if (rejects.length > 0 && rejects.every(({ editsSeries }) => editsSeries)) return "edit series";
	if (rejects.length > 0 && rejects.every(({ fix }) => fix === "rebase")) return "rebase";
	return taskForFate(fate);
}
function isBadFate(fate) {
	return fate.fate !== "drifted" && taskForFate(fate) !== void 0;
}
function rejectedPatches({ fates, findings }) {
	const patchesWith = (...rules) => new Set(findings.filter(({ rule }) => rules.includes(rule)).map(({ patch }) => patch));
	const [fuzzy, refused] = [patchesWith("fuzzy-hunk"), patchesWith("does-not-apply", "already-applied")];
	const appliesAnyway = ({ fate, name }) => fate === "partly-merged" && fuzzy.has(name) && !refused.has(name);
	return new Set(fates.filter((fate) => isBadFate(fate) && !appliesAnyway(fate)).map(({ name }) => name));
}
function toDoListOf({ fates, findings, unfixed = [] }) {
	const kept = new Set(unfixed.filter(({ fix }) => fix === "drop").map(({ patch }) => patch));
	const byPatch = new Map();
	for (const finding of findings) if (finding.patch !== void 0) addTo(byPatch, finding.patch, finding);
	const byName = new Map();
	for (const fate of fates) {
		if (!taskForFate(fate) || byName.has(fate.name)) continue;
		const own = byPatch.get(fate.name) ?? [];
		const task = kept.has(fate.name) ? "look at" : taskOf(fate, own);
		if (isBadFate(fate) || own.some(({ rule }) => rule === "fuzzy-hunk")) byName.set(fate.name, {
			task,
			fate,
			findings: own
		});
	}
	return {
		toDos: [...byName.values()].sort((a, b) => TASKS.indexOf(a.task) - TASKS.indexOf(b.task)),
		others: findings.filter(({ patch }) => patch === void 0 || !byName.has(patch))
	};
}
function byTask(toDos) {
	const groups = new Map();
	for (const toDo of toDos) addTo(groups, toDo.task, toDo);
	return groups;
}
function describeTask(task, amount) {
	return `${task === "edit series" ? "edit the series for" : task} ${amount}`;
}
function onlyWorst(findings) {
	return findings.filter(({ severity }) => severity === findings[0].severity);
}
function nameOfSelection(guards, mark) {
	return guards.length > MOST_GUARDS ? `a selection of ${guards.length} guards` : mark(describeSelection(guards));
}
function reasonOf(toDo) {
	const { selection, source } = toDo.fate;
	const clashing = new Set(toDo.findings.filter(isClash).flatMap(({ because = [] }) => because));
	if (toDo.task === "resolve or guard" && clashing.size > 1) return `It clashes with ${listed([...clashing].map(quote), 3)}.`;
	const selections = new Set(onlyWorst(toDo.findings).flatMap((finding) => finding.selection?.join(" ") ?? []));
	const more = selections.size > 1 ? ` and ${counted(selections.size - 1, "other selection")}` : "";
	const where = [selection?.length ? `with ${nameOfSelection(selection, quote)}${more}` : "", source === void 0 ? "" : `on ${quote(source)}`].filter(Boolean);
	const cause = explainFate(toDo);
	return where.length > 0 ? `${cause} Seen ${where.join(", ")}.` : cause;
}
function commitRole({ fate, commit }) {
	return (fate === "merged" || fate === "partly-merged") && !commit?.broke ? "Upstream took it in" : "Upstream broke it in";
}
function explainFate({ fate: { fate, found, because = [], selection }, findings, task }) {
	if (fate === "merged") return task !== "guard off" ? "All of it is in the source." : "One source has all of it, and another needs it.";
	if (fate === "partly-merged") {
		if (!found || found.lines === 0) return "The source has some of it.";
		return found.lines === found.of ? "The source has its lines, in another form." : `The source has ${withCommas(found.lines)} of its ${counted(found.of, "changed line")}.`;
	}
	if (fate === "blocked" && because[0] !== void 0) {
		const rest = because.length > 1 ? ` and ${because.length - 1} more, which fail` : ", which fails";
		return `It builds on ${quote(because[0])}${rest}.`;
	}
	const rule = fate === "drifted" ? "fuzzy-hunk" : fate === "conflicts" ? "does-not-apply" : void 0;
	const own = findings.filter((finding) => finding.rule === rule);
	const main = own.find((finding) => finding.selection?.join(" ") === selection?.join(" ")) ?? own[0] ?? findings[0];
	if (!main) return fate === "broken" ? "Its file is missing or damaged." : "It does not apply.";
	const advice = task === "edit series" ? main.advice : void 0;
	return [
		main.brief ?? main.problem,
		main.because?.length ? main.cause : void 0,
		advice
	].filter(Boolean).join(" ");
}
// src/report/opening.ts
const LONGEST_NUMBER = 15;
const AFTER_FIX = ", but only after the fix";
function passesOnlyAfterFix({ result, resultBeforeFix }) {
	return result === "pass" && resultBeforeFix === "fail";
}
function hasSelections({ plan, matrix, proof }) {
	return plan.guards.length > 0 || plan.skipped.length > 0 || matrix.include.length > 1 || proof !== void 0 && proof.selections !== "1";
}
function isWholeSeries(report) {
	return !hasSelections(report) && report.plan.destination === null;
}
function upstreamLine({ upstream }, mark) {
	if (!upstream) return "";
	const { repository, ref, commit } = upstream;
	const shortId = mark(commit.slice(0, 12));
	return `Upstream: ${mark(repository)} at ${commit.startsWith(ref) ? shortId : `${mark(ref)} (${shortId})`}.`;
}
function vendoredLine({ vendored }, mark) {
	if (!vendored) return "";
	const { folder, differing } = vendored;
	if (differing === 0) return `${mark(folder)} is upstream plus the patches.`;
	return `${counted(differing, "file")} of ${mark(folder)} ${differing === 1 ? "differs" : "differ"} from upstream plus the patches.`;
}
function plannedWord({ applied }) {
	return applied === "files" || applied === "commits" ? "pushed" : "planned";
}
function listsFates(report) {
	return isWholeSeries(report) && plannedWord(report) === "planned";
}
function countsLine(report) {
	const { result, plan, findings } = report;
	const rejected = rejectedPatches(report);
	const countOthers = (patches) => patches.filter(({ name }) => !rejected.has(name)).length;
	const patches = listsFates(report) ? [counted(plan.patches.length, "patch", "patches")] : [`${counted(countOthers(plan.patches), "patch", "patches")} ${plannedWord(report)}`];
	if (!isWholeSeries(report)) patches.push(`${withCommas(countOthers(plan.skipped))} skipped`);
	const afterDestination = report.fates.slice(plan.patches.length + plan.skipped.length);
	if (plan.patches.length > 0 && countOthers(afterDestination) > 0) patches.push(`${withCommas(countOthers(afterDestination))} after the destination`);
	const rejectedWord = result === "fail" ? "failing" : "not applying";
	if (rejected.size > 0) patches.push(`${withCommas(rejected.size)} ${rejectedWord}`);
	const tally = SEVERITIES.flatMap((severity) => {
		const { length } = findings.filter((finding) => finding.severity === severity);
		return length > 0 ? counted(length, severity) : [];
	});
	return `${patches.join(", ")}; ${tally.join(", ") || "no findings"}.`;
}
function whatWasTried(report) {
	return [whatApplies(report), ...brokenProjectRules(report)].join(" ");
}
function brokenProjectRules({ findings }) {
	const patchesWith = (rule) => new Set(findings.flatMap((finding) => finding.rule === rule ? finding.patch ?? [] : [])).size;
	const [notPortable, badHeaders] = [patchesWith("not-portable"), patchesWith("patch-header")];
	const sentences = [];
	if (notPortable > 0) sentences.push(`The tool named in applied-by would refuse ${counted(notPortable, "patch", "patches")}, or apply ${notPortable === 1 ? "it" : "them"} differently.`);
	if (badHeaders > 0) sentences.push(`${counted(badHeaders, "patch breaks", "patches break")} the rules for headers.`);
	return sentences;
}
function whatApplies(report) {
	const { proof, applied } = report;
	const done = whatWasDone(report);
	if (!proof?.proven) return [whatWasTriedWithoutProof(report), ...done].join(" ");
	if (hasSelections(report)) return [`Proven for ${selectionsOf(proof)}.`, ...done].join(" ");
	return ["Every patch applies.", ...applied === "verified" ? [] : done].join(" ");
}
function whatWasDone(report) {
	const { applied, plan } = report;
	const { length } = plan.patches;
	if (!applied) return [];
	if (length === 0) return ["There was no patch to apply."];
	if (applied === "verified") return [isWholeSeries(report) ? "Every patch applies." : "The selected patches apply."];
	const how = applied === "files" ? "to the files" : length === 1 ? "as a commit" : "as commits";
	return [`${counted(length, "patch was", "patches were")} applied ${how}.`];
}
function whatWasTriedWithoutProof(report) {
	const { tried, fates, matrix, proof, sources = [] } = report;
	const wasTried = ({ fate }) => fate !== "untried" && fate !== "broken";
	const count = fates.filter(wasTried).length;
	if (!tried || count === 0) return "No patch was tried against the source.";
	const under = {
		selection: "under this selection only",
		matrix: `under the ${counted(matrix.include.length, "row")} of the matrix`,
		all: proof?.covered ? `under ${selectionsOf(proof)}` : "under some selections only"
	}[tried];
	const used = sources.filter((source) => source.fates.some(wasTried)).length;
	const share = used < sources.length ? `${used} of ` : "";
	const against = sources.length > 1 ? `${share}${sources.length} sources` : "the source";
	return `Tried ${counted(count, "patch", "patches")} against ${against}${hasSelections(report) ? ` ${under}` : ""}.`;
}
function selectionsOf({ selections }) {
	if (selections === null) return "every valid selection";
	if (selections === "1") return "the 1 valid selection";
	if (selections.length <= LONGEST_NUMBER) return `all ${counted(BigInt(selections), "valid selection")}`;
	return `all ${selections[0]}.${selections[1]} × 10^${selections.length - 1} valid selections`;
}
function toDoLine(report, toDos) {
	const tasks = [...byTask(toDos)].map(([task, { length }], at) => describeTask(task, at === 0 ? counted(length, "patch", "patches") : withCommas(length)));
	const toDo = tasks.length > 0 ? `${report.fixes ? "Left for a person" : "To do"}: ${tasks.join(", ")}.` : "";
	return `${fixedCount(report)} ${toDo}`.trim();
}
// src/report/inventory.ts
const NOT_STATED = "not stated";
const MOST_CVES_IN_A_CELL = 10;
function inventoryLine(reports) {
	const counts = new Map();
	for (const { status = NOT_STATED } of reports.flatMap(({ inventory }) => inventory ?? [])) counts.set(status, (counts.get(status) ?? 0) + 1);
	const isLast = (status) => Number(status === NOT_STATED);
	const parts = [...counts].sort(([a, countA], [b, countB]) => isLast(a) - isLast(b) || countB - countA).map(([status, count]) => `${withCommas(count)} ${status}`);
	return parts.length > 0 ? `Upstream status: ${parts.join(", ")}.` : "";
}
function inventorySection({ inventory = [] }) {
	return table({
		title: "Inventory",
		items: inventory,
		columns: [
			"Patch",
			"Subject",
			"Author",
			"Upstream status",
			"CVEs"
		],
		cells: ({ name, subject = "", author = "", status = NOT_STATED, cves }) => [
			...[
				name,
				subject,
				author
			].map(code),
			status,
			listed(cves.map(code), MOST_CVES_IN_A_CELL)
		],
		noun: PATCHES,
		isFolded: true
	});
}
// src/report/review-words.ts
const KINDS = {
	code: ["changes the code", "change the code"],
	upstream: ["was adapted to what upstream changed", "were adapted to what upstream changed"],
	noEffect: ["changed with no effect on the code", "changed with no effect on the code"],
	refreshed: ["was only refreshed", "were only refreshed"],
	described: ["has only a new description", "have only new descriptions"],
	renamed: ["was only renamed", "were only renamed"],
	moved: ["was moved", "were moved"]
};
const MOST_NAMES = 50;
function effectOf(patch) {
	const { change, guards, isChecked, sourceDiffs, shownUnder } = patch;
	if (sourceDiffs.length > 0 || shownUnder.length > 0) return "code";
	if (guards || change === "added" || change === "removed" || change === "edited") {
		if (!isChecked) return "code";
		return patch.overlapsUpstream ? "upstream" : "noEffect";
	}
	return patch.isMoved || !change ? "moved" : change;
}
function sortForReading({ patches }) {
	const isDoubtful = (patch) => ["upstream", "noEffect"].includes(effectOf(patch)) || effectOf(patch) === "moved" && !patch.isChecked;
	return {
		toRead: [...patches.filter((patch) => effectOf(patch) === "code"), ...patches.filter(isDoubtful)],
		toSkip: patches.filter((patch) => effectOf(patch) !== "code" && !isDoubtful(patch))
	};
}
function countChanges(patches) {
	const kinds = patches.map(effectOf);
	const parts = Object.entries(KINDS).map(([kind, verbs]) => ({
		verbs,
		count: kinds.filter((each) => each === kind).length
	})).filter(({ count }) => count > 0).map(({ verbs, count }, at) => {
		return `${at === 0 ? counted(count, "patch", "patches") : withCommas(count)} ${verbs[count === 1 ? 0 : 1]}`;
	});
	return parts.length > 0 ? `${parts.join(", ")}.` : "";
}
function reviewHeadline({ report, review }, emphasise) {
	const { comparison } = report;
	if (!comparison || !review) return "";
	if (review.patches.length === 0) return `${comparison.rows.length > 0 ? "The patches are" : "The queue is"} the same as on the base${comparison.source === "changed" ? ", but the source changed" : ""}.`;
	return [emphasise(countChanges(review.patches)), ...caveats(report, comparison, review)].join(" ");
}
function caveats(report, { sameTrees, source }, review) {
	if (sameTrees) return [`${hasSelections(report) ? "Every valid selection builds" : "The queue builds"} the same tree as on the base.`];
	const sentences = [];
	if (review.hasSource && source === "changed") sentences.push("The source changed too, and its own changes are not shown.");
	const unchecked = review.patches.filter(({ isChecked }) => !isChecked).length;
	if (unchecked > 0 && !review.hasSource) sentences.push("No source was read, so the places where the hunks land were not checked.");
	else if (unchecked > 0) sentences.push(`The effect of ${counted(unchecked, "patch", "patches")} on the source could not be checked in full.`);
	return sentences;
}
function whatHappened({ change, was, guards, isMoved }, mark) {
	const guardsOf = (text) => text === "" ? "none" : mark(text);
	return [
		change === "renamed" ? void 0 : change,
		was !== void 0 && `renamed from ${mark(was)}`,
		guards && (guards.from === guards.to ? `its guards ${mark(guards.to)} are now read in another dialect` : `guards changed from ${guardsOf(guards.from)} to ${guardsOf(guards.to)}`),
		isMoved && "moved in the series"
	].filter(Boolean).join(", ");
}
function remarksOn(patch, hasSource, mark) {
	const { landsElsewhere, shownUnder, isChecked } = patch;
	return [
		landsElsewhere && "It adds and removes the same lines as before, but in another place.",
		patch.overlapsUpstream && "Upstream has changed or added some of the same lines. Check that nothing the patch did is lost.",
		shownUnder.length > 0 && `Some of its changes are shown under ${listed(shownUnder.map(mark), 3)}, which changes the same place.`,
		effectOf(patch) === "noEffect" && hasSource && "No change in the patched source was traced to it.",
		effectOf(patch) === "moved" && !isChecked && "It was moved past another patch that changes the same file."
	].filter((remark) => remark !== false);
}
function captionedDiffs(patch, mark) {
	const ofCode = codeDiffs(patch, mark);
	const ofHeader = {
		caption: ofCode.length > 0 ? "Its header:" : "",
		lines: patch.headerDiff
	};
	return ofHeader.lines.length > 0 ? [...ofCode, ofHeader] : ofCode;
}
function codeDiffs({ sourceDiffs, ownChanges, isChecked, shownUnder, change }, mark) {
	const diffs = sourceDiffs.map(({ when, lines }) => ({
		caption: when ? `${describeWhen(when, mark)}:` : sourceDiffs.length > 1 ? "With any guards:" : "",
		lines
	}));
	const shown = new Set(sourceDiffs.flatMap(({ lines }) => lines.map((line) => line.slice(1))));
	const isChangedLine = (line) => /^[-+!]/.test(line) && !/^(--- a|\+\+\+ b)\//.test(line);
	const isMissing = (line) => isChangedLine(line) && !shown.has(line.slice(1));
	if ((isChecked ? change !== "edited" || diffs.length > 0 && shownUnder.length === 0 : !ownChanges.some(isMissing)) || ownChanges.length === 0) return diffs;
	return [...diffs, {
		caption: "What the edit of the patch file would change in the patched source:",
		lines: ownChanges
	}];
}
function describeWhen({ terms, hasMore }, mark) {
	const names = (guards) => guards.length === 2 ? guards.map(mark).join(" and ") : listed(guards.map(mark));
	return `W${terms.map((term) => [term.with.length > 0 && `with ${names(term.with)}`, term.without.length > 0 && `without ${names(term.without)}`].filter(Boolean).join(" but ")).join("; or ").slice(1)}${hasMore ? ", among others" : ""}`;
}
function describeGap(gap) {
	const onSide = (side) => side === "base" ? " on the base" : "";
	switch (gap.kind) {
		case "rejected": return `${quote(gap.patch)} does not apply to ${quote(gap.path)}${onSide(gap.side)}, so that file is compared without it.`;
		case "unreadable": return `${quote(gap.patch)} is missing or damaged${onSide(gap.side)}, so its effect is not known.`;
		case "sampled": return `${quote(gap.path)} has too many variants to compare them all. It was compared under ${counted(gap.selections, "selection")}.`;
		case "no-base-source": return `The source of the base was not read, and the old patches do not apply exactly to the new ${quote(gap.path)}. Its diff may be inexact.`;
		case "no-source": return `The source of ${quote(gap.guard)} was not read, so nothing is shown for it.`;
	}
}
function changedRows({ comparison, matrix }) {
	if (!comparison || matrix.include.length < 2) return [];
	const some = (verb, names) => names.length > 0 ? [`${verb} ${listed(names, MOST_NAMES)}`] : [];
	return comparison.rows.map(({ name, gained, lost }) => ({
		name,
		change: [...some("gains", gained), ...some("loses", lost)].join("; ")
	})).filter(({ change }) => change !== "");
}
function rowsToBuild({ comparison, matrix }, mark) {
	const [names, { length }] = [comparison?.buildRows ?? [], matrix.include];
	if (names.length === 0 || length < 2) return "";
	if (names.length === length) return `To build: all ${length} rows.`;
	return `To build: ${names.length} of ${length} rows (${listed(names.map(mark))}).`;
}
// src/report/clashes.ts
const FEWEST_FOR_A_TABLE = 4;
function clashTable(findings) {
	const clashes = findings.filter(isClash);
	if (clashes.length < FEWEST_FOR_A_TABLE) return [];
	const rows = new Map();
	for (const { selection = [] } of clashes) for (const guard of selection) {
		const others = selection.filter((other) => other !== guard);
		remembered(rows, guard, () => new Map()).set(others.join(" "), others);
	}
	return [...rows].map(([guard, others]) => ({
		guard,
		others: [...others.values()].sort((a, b) => a.length - b.length || byText(a.join(" "), b.join(" ")))
	})).sort((a, b) => b.others.length - a.others.length || byText(a.guard, b.guard));
}
// src/report/finding-markdown.ts
const SEVERITY_MARKS = {
	error: "❌",
	warning: "⚠️",
	notice: "ℹ️"
};
function findingBlock(finding) {
	const { severity, rule, file, excerpt, line, details = [] } = finding;
	const place = file === void 0 ? "" : ` ${codeOutsideTable(formatPlace({
		file,
		line
	}))}`;
	const novelty = finding.new ? " **new finding**" : "";
	const quotes = [...excerpt === void 0 || excerpt.startsWith("@@ -") ? [] : [`${line} | ${excerpt}`], ...detailLines(details.filter(({ kind }) => kind === "quote"))];
	const items = [...details.flatMap(listItem), ...relatedLines(finding).map((text) => prose(text))];
	return [
		`${SEVERITY_MARKS[severity]} **${severity}**${place} [${rule}]${novelty}<br>${prose(headlineOf(finding))}`,
		quotes.length > 0 ? codeBlock(quotes) : "",
		...details.map((detail) => detail.kind === "diff" ? `${prose(detail.text)}\n\n${codeBlock(detail.lines, "diff")}` : ""),
		items.map((item) => `- ${item}`).join("\n")
	].filter(Boolean).map((part) => `${part}\n\n`).join("");
}
function listItem(detail) {
	if (detail.kind === "sentence") return [prose(detail.text)];
	return detail.kind === "value" ? [`${detail.label}: ${codeOutsideTable(detail.text)}`] : [];
}
// src/report/to-do-table.ts
const SHARED_FROM = 5;
const TASK_MARKS = {
	drop: "🗑️",
	"guard off": "🗑️",
	"look at": "🔍",
	"edit series": "❌",
	rebase: "❌",
	resolve: "❌",
	"resolve or guard": "❌",
	repair: "❌",
	refresh: "⚠️",
	retry: "⏸️"
};
function toDoTable(toDos, { hasClashTable }) {
	return table({
		items: rowsOf(toDos, hasClashTable),
		columns: [
			"To do",
			"Patch",
			"Fate",
			"Why"
		],
		cells: cellsOf,
		noun: ROWS,
		isFolded: false
	});
}
function rowsOf(toDos, hasClashTable) {
	const rows = new Map();
	for (const toDo of toDos) {
		const { task, fate, findings } = toDo;
		const errors = findings.filter(({ severity }) => severity === "error");
		const reason = hasClashTable && task === "resolve or guard" && errors.length > 0 && errors.every(isClash) ? "The guards clash, as the next table shows." : reasonOf(toDo);
		remembered(rows, [
			task,
			fate.fate,
			fate.commit?.id,
			reason
		].join("\n"), () => ({
			task,
			reason,
			toDos: []
		})).toDos.push(toDo);
	}
	return [...rows.values()].flatMap((row) => {
		const size = row.toDos.length < SHARED_FROM ? 1 : 100;
		return Array.from({ length: Math.ceil(row.toDos.length / size) }, (_, at) => ({
			...row,
			toDos: row.toDos.slice(at * size, (at + 1) * size)
		}));
	});
}
function cellsOf({ task, reason, toDos }) {
	const label = `${TASK_MARKS[task]} ${task}`;
	const names = toDos.map(({ fate, findings }) => code(fate.name) + (findings.some((each) => each.new) ? " (new finding)" : ""));
	const patches = names.length > 1 ? `<details><summary>${names.length} patches</summary>${names.join("<br>")}</details>` : names[0];
	const { fate } = toDos[0];
	const why = [prose(reason, code), fate.commit && `${commitRole(fate)} ${commitLink(fate.commit)}.`];
	return [
		label.replaceAll(" ", "&nbsp;"),
		patches,
		fate.fate,
		why.filter(Boolean).join(" ")
	];
}
// src/report/review-sections.ts
const LEAST_FOR_A_PATCH = 1500;
const MOST_FOR_A_PATCH = 5e4;
const ROOM_FOR_A_HEADER = 4e3;
const ROOM_FOR_MARKUP = 100;
const MOST_OPEN_DESCRIPTIONS = 5;
const LONGEST_LINE$1 = 400;
const MOST_OPEN_LINES = 60;
function reviewSections({ report, review }, mostBytes) {
	if (!review) return [];
	const { toRead, toSkip } = sortForReading(review);
	const described = toSkip.filter(({ headerDiff }) => headerDiff.length > 0);
	const { hasSource } = review;
	const share = Math.min(MOST_FOR_A_PATCH, Math.max(LEAST_FOR_A_PATCH, mostBytes / 2 / toRead.length));
	return [
		section({
			items: toRead,
			render: (patch) => patchBlock(patch, {
				hasSource,
				mostBytes: share
			}),
			noun: ["changed patch", "changed patches"]
		}),
		section({
			title: "Not compared",
			items: review.gaps,
			render: (gap) => `- ${prose(describeGap(gap))}\n`,
			noun: ["remark", "remarks"]
		}),
		section({
			title: `New descriptions (${withCommas(described.length)})`,
			items: described,
			render: (patch) => patchBlock(patch, {
				hasSource: false,
				mostBytes: ROOM_FOR_A_HEADER
			}),
			noun: ["description", "descriptions"],
			isFolded: toRead.length > 0 || described.length > MOST_OPEN_DESCRIPTIONS
		}),
		table({
			title: "Patches that make the same change as before",
			items: toSkip,
			columns: ["Patch", "Change"],
			cells: (patch) => {
				const doubt = hasSource && !patch.isChecked ? "; its places were not checked" : "";
				return [code(patch.name), whatHappened(patch, code) + doubt];
			},
			noun: PATCHES,
			isFolded: true
		}),
		table({
			title: "Matrix rows that gain or lose patches",
			items: changedRows(report),
			columns: ["Row", "Change"],
			cells: ({ name, change }) => [code(name), code(change)],
			noun: ROWS
		})
	];
}
function patchBlock(patch, { hasSource, mostBytes }) {
	const parts = [`#### ${codeOutsideTable(patch.name)}: ${whatHappened(patch, codeOutsideTable)}`, remarksOn(patch, hasSource, codeOutsideTable).join(" ")];
	let room = mostBytes;
	let leftOut = 0;
	for (const { caption, lines } of captionedDiffs(patch, codeOutsideTable)) {
		room -= Buffer.byteLength(caption) + ROOM_FOR_MARKUP;
		const shown = [];
		for (const line of lines) {
			const text = printable(shorten(line, LONGEST_LINE$1));
			room -= Buffer.byteLength(text) + 1;
			if (room < 0) break;
			shown.push(text);
		}
		leftOut += lines.length - shown.length;
		if (shown.length === 0) continue;
		const block = codeBlock(shown, "diff", 1e400);
		const folded = `<details><summary>${counted(shown.length, "line")} of diff</summary>\n\n${block}\n\n</details>`;
		parts.push(caption, shown.length > MOST_OPEN_LINES ? folded : block);
	}
	if (leftOut > 0) {
		const whole = hasSource ? " The output `diff-file` has the whole diff for the selected guards." : "";
		parts.push(`${counted(leftOut, "more line")} left out for lack of room.${whole}`);
	}
	return `${parts.filter(Boolean).join("\n\n")}\n\n`;
}
// src/report/summary-sections.ts
const MOST_OPEN_FINDINGS = 10;
const FATE_CELLS = {
	untried: "",
	applies: "✅",
	drifted: "⚠️ drifted",
	merged: "🗑️ merged",
	"partly-merged": "🔍 partly-merged",
	blocked: "⏸️ blocked",
	conflicts: "❌ conflicts",
	broken: "❌ broken"
};
function sectionsOf(verdict, { toDos, others }, mostBytes) {
	const { report } = verdict;
	const clashes = clashTable(report.findings);
	const next = nextStep(verdict, toDos);
	return [
		...fixedSections(report, { hasToDos: toDos.length > 0 }),
		toDoTable(toDos, { hasClashTable: clashes.length > 0 }),
		clashSection(clashes),
		table({
			title: "Not fixed",
			items: report.unfixed ?? [],
			columns: ["Patch", "Why"],
			cells: ({ patch, reason }) => [code(patch), prose(reason, code)],
			noun: ROWS
		}),
		section({
			items: next ? [next] : [],
			render: ({ sentence, commands }) => `${sentence}\n\n${codeBlock(commands, "sh")}\n`,
			noun: ["next step", "next steps"]
		}),
		...reviewSections(verdict, mostBytes),
		...findingSections({
			toDos,
			others
		}),
		sourcesTable(report),
		inventorySection(report),
		...planTables(verdict, toDos)
	].filter(({ count }) => count > 0);
}
function clashSection(clashes) {
	return table({
		title: "Guards that clash",
		items: clashes,
		columns: ["Guard", "Fails together with"],
		cells: ({ guard, others }) => {
			const names = others.map((guards) => code(guards.join(" ")));
			return [code(guard), listed(names, 100)];
		},
		noun: ["guard", "guards"],
		isFolded: false
	});
}
function findingSections({ toDos, others }) {
	const list = (options) => section({
		...options,
		render: findingBlock,
		noun: ["finding", "findings"]
	});
	const rest = mergeFindings(others);
	const hasErrors = rest.some(({ severity }) => severity === "error");
	return [...[...byTask(toDos)].map(([task, group]) => list({
		title: `Details: ${describeTask(task, counted(group.length, ...PATCHES))}`,
		items: mergeFindings(group.flatMap(({ findings }) => findings)),
		isFolded: true
	})), list({
		title: `${toDos.length > 0 ? "Other findings" : "Findings"} (${withCommas(rest.length)})`,
		items: rest,
		isFolded: !hasErrors && (toDos.length > 0 || rest.length > MOST_OPEN_FINDINGS)
	})];
}
function sourcesTable({ sources = [], fates }) {
	return table({
		title: "Patches against sources",
		items: sources.length > 0 ? fates : [],
		columns: ["Patch", ...sources.map(({ guard }) => code(guard))],
		cells: ({ name }, at) => [code(name), ...sources.map((each) => FATE_CELLS[each.fates[at]?.fate ?? "untried"])],
		noun: PATCHES
	});
}
function planTables({ report, listing, review }, toDos) {
	const rejected = rejectedPatches(report);
	const tasks = new Map(toDos.map(({ fate, task }) => [fate.name, task]));
	const resultOf = ({ name, reason }, at) => {
		const task = rejected.has(name) && tasks.get(name);
		if (task) return `**${report.result === "fail" ? "fails" : "does not apply"}:** ${task}`;
		if (reason !== void 0) return `skipped: ${code(reason)}`;
		return listsFates(report) ? report.fates[at].fate : plannedWord(report);
	};
	const hasGuards = listing.some(({ guards }) => guards !== "");
	const hasMoreToRead = Boolean(report.findings.length || report.fixes?.length || review?.patches.length);
	const common = {
		noun: PATCHES,
		...hasMoreToRead && { isFolded: true }
	};
	const { include } = report.matrix;
	return [table({
		...common,
		title: isWholeSeries(report) ? "Patches" : "Plan",
		items: listing,
		columns: [
			"Patch",
			...hasGuards ? ["Guards"] : [],
			"Result"
		],
		cells: (line, at) => [
			code(line.name),
			...hasGuards ? [code(line.guards)] : [],
			resultOf(line, at)
		]
	}), table({
		...common,
		title: "Patches that differ between matrix rows",
		items: include.length > 1 ? listing.filter(({ rows }) => rows) : [],
		columns: ["Patch", ...include.map(({ name }) => code(shorten(name, 60)))],
		cells: ({ name, rows }) => [code(name), rows.map((isPushed) => isPushed ? "x" : "").join("|")]
	})];
}
// src/report/markdown.ts
const RESULTS = {
	pass: "✅ pass",
	fail: "❌ fail"
};
const RESERVE = 150;
function failingSelection(report) {
	const { result, findings, plan, tried, matrix } = report;
	if (result === "pass") return "";
	const found = onlyWorst(findings).map(({ selection }) => selection).filter((selection) => selection !== void 0);
	if (tried === "selection" && matrix.include.length > 1 && rejectedPatches(report).size > 0) found.push(plan.guards);
	const [smallest] = found.sort((a, b) => a.length - b.length);
	if (!smallest || smallest.length === 0 && matrix.include.length === 1) return "";
	const others = new Set(found.map(describeSelection)).size - 1;
	return ` with ${nameOfSelection(smallest, code)}${others > 0 ? ` and ${counted(others, "other selection")}` : ""}`;
}
function opening(verdict, toDos, title) {
	const { report } = verdict;
	const { result, plan } = report;
	const isFixed = passesOnlyAfterFix(report);
	const heading = `## ${title ?? `qgate: ${RESULTS[result]}`}${isFixed ? AFTER_FIX : failingSelection(report)}`;
	if (plan.queue === "") return `${heading}\n\nThe queue could not be checked.\n`;
	const selected = ` (${plan.dialect}), planned with ${code(describeSelection(plan.guards))}`;
	const queue = `${title ? "The queue" : code(plan.queue)}${hasSelections(report) ? selected : ""}`;
	const toDo = toDoLine(report, toDos);
	return `${[
		heading,
		isFixed && "The queue as it is committed fails. Commit the fix to make it pass.",
		`${reviewHeadline(verdict, bold)} ${rowsToBuild(report, (name) => code(shorten(name, 60)))}`.trim(),
		[
			whatWasTried(report),
			vendoredLine(report, code),
			toDo && bold(toDo),
			fixOffer(report, code)
		].filter(Boolean).join(" "),
		`${queue}: ${countsLine(report)} ${upstreamLine(report, (text) => code(shorten(text, 200)))}`.trim(),
		inventoryLine([report])
	].filter(Boolean).join("\n\n")}\n`;
}
function renderMarkdown(verdict, mostBytes, elsewhere, title) {
	const toDoList = toDoListOf(verdict.report);
	const sections = sectionsOf(verdict, toDoList, mostBytes);
	const parts = [opening(verdict, toDoList.toDos, title)];
	let room = mostBytes - Buffer.byteLength(parts[0]) - RESERVE * sections.length;
	for (const [at, { head, item, count, noun, foot }] of sections.entries()) {
		const keptFree = at < sections.length - 1 ? room / 3 : 0;
		let shown = 0;
		for (; shown < count; shown++) {
			const text = shown === 0 ? head + item(0) : item(shown);
			const size = Buffer.byteLength(text);
			if (size > room - keptFree) break;
			parts.push(text);
			room -= size;
		}
		if (shown > 0) parts.push(foot);
		if (shown < count) parts.push(`\n${counted(count - shown, ...noun)} left out for lack of room: see ${elsewhere}.\n`);
	}
	return parts.join("");
}
// src/report/finding-text.ts
const same = (text) => text;
const NO_COLOURS = {
	red: same,
	yellow: same,
	cyan: same,
	green: same,
	dim: same,
	bold: same
};
const TINTS = {
	error: "red",
	warning: "yellow",
	notice: "cyan"
};
const COMBINING = /\p{M}/u;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;
function renderFinding(finding, colours) {
	const { file, severity, rule, details, excerpt, line } = finding;
	const tint = colours[TINTS[severity]];
	const lines = [`${file === void 0 ? "" : `${colours.bold(printable(formatPlace({
		...finding,
		file
	})))}: `}${tint(severity)}: ${printable(headlineOf(finding))} ${colours.dim(`[${rule}]`)}${finding.new ? " (new finding)" : ""}`];
	if (excerpt !== void 0) {
		const gutter = ` ${line}`;
		lines.push(`${colours.dim(`${gutter} |`)} ${printable(excerpt)}`);
		const marks = underline(finding, excerpt);
		if (marks.includes("^")) lines.push(`${colours.dim(`${" ".repeat(gutter.length)} |`)} ${tint(marks)}`);
	}
	const below = [...detailLines(details), ...relatedLines(finding)];
	return [...lines, ...below.map((text) => `  ${printable(text)}`)].join("\n");
}
function underline({ column = 1, endColumn = column + 1 }, excerpt) {
	const cover = (text, mark) => printable(text).replace(/[^\t]/gu, (character) => mark.repeat(widthOf(character)));
	return cover(excerpt.slice(0, column - 1), " ") + cover(excerpt.slice(column - 1, endColumn - 1), "^");
}
function widthOf(character) {
	if (character <= "~") return 1;
	return COMBINING.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
}
// src/report/review-text.ts
const MOST_LINES_OF_A_PATCH = 80;
const MOST_GAPS = 10;
const LONGEST_LINE = 400;
function reviewBlocks({ report, review }, colours) {
	if (!review) return [];
	const { toRead, toSkip } = sortForReading(review);
	const read = toRead.map((patch) => patchText(patch, review.hasSource, colours)).join("\n\n");
	const skipped = toSkip.map((patch) => patch.headerDiff.length > 0 ? patchText(patch, review.hasSource, colours) : colours.dim(titleOf(patch))).join("\n");
	const gaps = review.gaps.slice(0, MOST_GAPS).map((gap) => `Not compared: ${describeGap(gap)}`);
	if (review.gaps.length > MOST_GAPS) gaps.push(`Not compared: ${review.gaps.length - MOST_GAPS} more.`);
	const foldIfMany = ({ length }, what, brief) => length < 30 ? void 0 : {
		title: `${counted(length, "patch", "patches")} ${what}`,
		brief
	};
	return [
		{
			text: read,
			fold: foldIfMany(toRead, "to review", toRead.map(titleOf).join("\n"))
		},
		{ text: gaps.join("\n") },
		{
			text: skipped,
			fold: foldIfMany(toSkip, "that make the same change as before", "")
		},
		{ text: rowsText(report) }
	];
}
function rowsText(report) {
	return [...changedRows(report).map(({ name, change }) => `Row ${name} ${change}.`), rowsToBuild(report, String)].map(printable).join("\n").trim();
}
function titleOf(patch) {
	return `${printable(patch.name)}: ${whatHappened(patch, quote)}`;
}
function patchText(patch, hasSource, colours) {
	const tinted = (line) => {
		const text = printable(shorten(line, LONGEST_LINE));
		const tint = {
			"+": colours.green,
			"-": colours.red,
			"@": colours.cyan
		}[line.charAt(0)];
		return `  ${tint ? tint(text) : text}`;
	};
	const lines = captionedDiffs(patch, quote).flatMap(({ caption, lines }) => [...caption ? [caption] : [], ...lines.map(tinted)]);
	const leftOut = lines.length - MOST_LINES_OF_A_PATCH;
	const whole = hasSource && patch.headerDiff.length === 0 ? " \"qgate --format diff\" prints the whole diff." : "";
	const shown = [
		...remarksOn(patch, hasSource, quote),
		...lines.slice(0, MOST_LINES_OF_A_PATCH),
		...leftOut > 0 ? [`${counted(leftOut, "more line")}.${whole}`] : []
	];
	return [colours.bold(titleOf(patch)), ...shown.map((line) => `  ${line}`)].join("\n");
}
// src/report/text.ts
const WIDEST_COLUMN = 50;
function blocksOf(verdict, colours) {
	const { report } = verdict;
	const { toDos, others } = toDoListOf(report);
	const toDo = toDoLine(report, toDos);
	const result = report.result === "pass" ? colours.green("pass") : colours.red("fail");
	const clashes = clashTable(report.findings).map(({ guard, others }) => [guard, listed(others.map((guards) => guards.join(" + ")))]);
	const compared = report.comparison && `Compared with ${report.comparison.base.slice(0, 12)}:`;
	const unfixed = (report.unfixed ?? []).map(({ patch, reason }) => [patch, reason]);
	const next = nextStep(verdict, toDos);
	return [
		compared ? `${compared} ${reviewHeadline(verdict, colours.bold)}` : "",
		[
			whatWasTried(report),
			vendoredLine(report, quote),
			toDo && colours.bold(toDo),
			fixOffer(report, quote)
		].filter(Boolean).join(" "),
		upstreamLine(report, printable),
		titled("Fixed:", fixedLines(report)),
		titled("Not fixed:", unfixed),
		titled(next?.sentence ?? "", next?.commands.map((command) => [command]) ?? []),
		toDoColumns(toDos),
		toDoDetails(toDos, colours, { hasClashTable: clashes.length > 0 }),
		renderFindings(mergeFindings(others), colours),
		titled("Guards that fail together:", clashes),
		titled("On each source:", sourceLines(report)),
		inventoryLine([report]),
		...reviewBlocks(verdict, colours),
		planBlock(verdict, colours),
		`${colours.bold(result)}${passesOnlyAfterFix(report) ? AFTER_FIX : ""}: ${countsLine(report)}${toDos.length > 1 ? ` ${toDo}` : ""}`
	].map((block) => typeof block === "string" ? { text: block } : block).filter(({ text }) => text !== "");
}
function toDoColumns(toDos) {
	const rows = toDos.map((toDo) => {
		const { name, commit } = toDo.fate;
		const upstream = commit ? ` ${commitRole(toDo.fate)} ${commit.id.slice(0, 12)}.` : "";
		return [
			toDo.task,
			name,
			reasonOf(toDo) + upstream
		];
	});
	return rows.length > 1 ? columns(rows) : "";
}
function renderFindings(findings, colours) {
	return findings.map((finding) => renderFinding(finding, colours)).join("\n\n");
}
function toDoDetails(toDos, colours, { hasClashTable }) {
	const all = mergeFindings(toDos.flatMap(({ findings }) => findings));
	const text = renderFindings(all, colours);
	if (toDos.length < 30 && !hasClashTable) return { text };
	const example = all.find(isClash);
	const notInTables = toDos.filter(({ task }) => task !== "drop").flatMap(({ findings }) => onlyWorst(findings)).filter((finding) => !hasClashTable || !isClash(finding));
	const kept = [...hasClashTable && example ? [example] : [], ...mergeFindings(notInTables)];
	const shown = renderFindings(kept.map((finding) => ({
		...finding,
		excerpt: void 0
	})), colours);
	const brief = kept.length < all.length ? `${shown}\n\nThe JSON report has every finding.`.trimStart() : shown;
	return {
		text,
		fold: {
			title: `Details of ${counted(toDos.length, "patch", "patches")}`,
			brief
		}
	};
}
function planBlock({ report, listing }, colours) {
	const rejected = rejectedPatches(report);
	const showsFates = listsFates(report);
	const word = plannedWord(report) === "pushed" ? "push" : "plan";
	const lines = listing.flatMap(({ name, reason }, at) => {
		if (rejected.has(name)) return [];
		if (reason !== void 0) return colours.dim(`skip  ${printable(name)} (${printable(reason)})`);
		if (!showsFates) return `${colours.green(word)}  ${printable(name)}`;
		const { fate } = report.fates[at];
		return `${fate === "applies" ? colours.green(fate) : fate}  ${printable(name)}`;
	});
	const rows = report.matrix.include.map(({ name }) => name);
	const matrix = rows.length > 1 ? `matrix: ${counted(rows.length, "row")} (${listed(rows)})` : "";
	const text = [...lines, matrix].join("\n").trimEnd();
	if (lines.length < 30) return { text };
	const which = isWholeSeries(report) ? "of the series" : `that are ${plannedWord(report)} or skipped`;
	return {
		text,
		fold: {
			title: `${withCommas(lines.length)} patches ${which}`,
			brief: matrix
		}
	};
}
function sourceLines({ sources = [], fates: ofQueue }) {
	if (ofQueue.length === 0) return [];
	return sources.map(({ guard, fates }) => {
		const tally = new Map();
		for (const { fate } of fates) tally.set(fate, (tally.get(fate) ?? 0) + 1);
		return [guard, [...tally].map(([fate, count]) => `${fate} ${withCommas(count)}`).join(", ")];
	});
}
function titled(title, rows) {
	return rows.length > 0 ? `${title}\n${columns(rows.map((row) => ["", ...row]))}` : "";
}
function columns(rows) {
	const widthOf = (cell) => cell.length > WIDEST_COLUMN ? 0 : cell.length;
	const widths = rows[0].map((_, at) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[at])), 0));
	const lineOf = (row) => row.map((cell, at) => printable(cell).padEnd(widths[at])).join("  ");
	return rows.map((row) => lineOf(row).trimEnd()).join("\n");
}
// src/workspace/own-checkout.ts
function repositoryPaths(root, repository) {
	const kinds = new Map();
	const kindOf = (folder) => remembered(kinds, folder, () => {
		const workTree = workTreeAt((0, node_path.resolve)(root, folder));
		return workTree && (repository && hasRemote(workTree, repository) ? "own" : "other");
	});
	return (path) => {
		if (path.startsWith("../")) return path;
		const folders = ["", ...ancestorsOf(path)];
		return pathFrom(folders.findLast((folder) => kindOf(folder) === "own") ?? folders.find(kindOf) ?? "", path);
	};
}
function hasRemote(workTree, repository) {
	return [...configTextOf(workTree).matchAll(/^\s*url\s*=.*[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm)].some(([, name]) => name.toLowerCase() === repository.toLowerCase());
}
// src/version.ts
const VERSION = "1.0.0";
// src/report/sarif.ts
const LEVELS = {
	error: "error",
	warning: "warning",
	notice: "note"
};
const RULE_NAMES = RULE_LIST.map(([name]) => name);
const MOST_RESULTS = 25e3;
function renderSarif(reports, inRepository = (path) => path) {
	const rules = RULE_LIST.map(([id, { severity, summary }]) => ({
		id,
		shortDescription: { text: summary },
		fullDescription: { text: summary },
		help: { text: `${summary} The finding's message says how to fix it, and "${id}" in qgate's docs/rules.md has an example.` },
		defaultConfiguration: { level: LEVELS[severity] }
	}));
	const paths = new Map();
	for (const { findings, plan } of reports) {
		const fallback = plan.queue.includes("*") ? plan.patches[0]?.path ?? parentOf(plan.queue) : plan.queue;
		for (const finding of findings) paths.set(finding, finding.file ?? (fallback || "."));
	}
	const findings = [...paths.keys()];
	const repeats = new Map();
	const uriFor = (path) => uriOf(inRepository(path));
	const results = worstFirst(findings).slice(0, MOST_RESULTS).map((finding) => {
		const { identity } = finding;
		repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
		return {
			ruleId: finding.rule,
			ruleIndex: RULE_NAMES.indexOf(finding.rule),
			level: LEVELS[finding.severity],
			message: plainText(finding.message),
			locations: [locationOf(finding, uriFor(paths.get(finding)))],
			relatedLocations: finding.related?.map(({ file, line, message }, id) => ({
				id,
				...locationOf({ line }, uriFor(file)),
				message: plainText(message)
			})),
			partialFingerprints: { "qgate/v1": `${identity}:${repeats.get(identity)}` }
		};
	});
	const run = {
		tool: { driver: {
			name: "qgate",
			version: VERSION,
			rules
		} },
		columnKind: "utf16CodeUnits",
		results,
		invocations: findings.length > results.length ? [leftOut(findings.length - results.length)] : void 0
	};
	return `${JSON.stringify({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [run]
	})}\n`;
}
function plainText(message) {
	return { text: message.replace(/[[\]]/g, "\\$&") };
}
function leftOut(count) {
	return {
		executionSuccessful: true,
		toolExecutionNotifications: [{
			level: "warning",
			message: { text: `${counted(count, "more finding")} did not fit. The report holds them all.` }
		}]
	};
}
function uriOf(path) {
	return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}
function locationOf({ line = 1, column, endColumn }, uri) {
	return { physicalLocation: {
		artifactLocation: { uri },
		region: {
			startLine: line,
			startColumn: column,
			endColumn
		}
	} };
}
// src/report/series-file.ts
function renderSeries({ queue, patches }) {
	const folder = parentOf(queue);
	return patches.map(({ path, strip, reverse, fuzz }) => {
		return `${[escapeName(pathFrom(folder, path)), ...[
			strip !== 1 && `-p${strip}`,
			reverse && "-R",
			fuzz !== void 0 && `--fuzz=${fuzz}`
		].filter(Boolean)].join(" ")}\n`;
	}).join("");
}
function escapeName(name) {
	return printable(name).replace(/^[-+#]/, "./$&").replace(/\s(?=-+[^\s-]|#)/g, "\\x20");
}
// src/action/outputs.ts
const LARGEST_VARIABLE = 130816;
const LONGEST_JOB_OUTPUT = 524288;
function setOutputs(outcome, summary, inRepository) {
	const matrices = matricesOf(outcome);
	const outputs = Object.entries(outputsOf(outcome, matrices, summary, inRepository));
	writeOutputs(outputs);
	return [...checkSizes(outputs), ...outcome.usesQueuesInput ? checkRows(matrices) : []];
}
function checkSizes(outputs) {
	const large = outputs.filter(([, value]) => Buffer.byteLength(value) > LARGEST_VARIABLE);
	if (large.length === 0) return [];
	return [{
		severity: "warning",
		message: `These outputs are set in full, but are too large to pass through "env:" or "with:": ${large.map(([name, value]) => value.length > LONGEST_JOB_OUTPUT ? `${name} (also for a job output)` : name).join(", ")}. Read plan-file, series-file or report-file instead.`
	}];
}
function checkRows({ changed, build }) {
	const [name, matrix] = Object.entries({
		"changed-matrix": changed,
		"build-matrix": build
	}).find(([, { include }]) => include.length > 256) ?? [];
	if (!matrix) return [];
	return [{
		severity: "notice",
		message: `${name} has ${counted(matrix.include.length, "row")}, and GitHub runs at most 256 in one matrix. To build them all, split "queues" over several jobs.`
	}];
}
function outputsOf(outcome, { all, changed, build }, summary, inRepository) {
	const reports = reportsOf(outcome);
	const { plan, neverPushable, upstream } = outcome.usesQueuesInput ? emptyReport() : reports[0];
	const save = scratchFolder(process.env.RUNNER_TEMP || (0, node_os.tmpdir)());
	const planJson = JSON.stringify(plan);
	const queues = reports.map((report) => ({
		queue: report.plan.queue,
		result: report.result,
		proven: isProven(report),
		digest: report.plan.digest,
		count: report.plan.patches.length
	}));
	const hasRows = all.include.length > 0;
	return {
		result: resultOf(outcome),
		patches: JSON.stringify(plan.patches.map(({ name }) => name)),
		skipped: JSON.stringify(plan.skipped.map(({ name }) => name)),
		"never-pushable": JSON.stringify(neverPushable),
		"patch-count": String(plan.patches.length),
		"has-patches": String(plan.patches.length > 0),
		plan: planJson,
		digest: plan.digest,
		matrix: JSON.stringify(hasRows ? all : emptyReport().matrix),
		"changed-matrix": JSON.stringify(hasRows ? changed : emptyReport().matrix),
		"has-changes": String(changed.include.length > 0),
		"build-matrix": JSON.stringify(hasRows ? build : emptyReport().matrix),
		"needs-build": String(build.include.length > 0),
		"same-trees": String(hasSameTrees(outcome)),
		proven: String(reports.every(isProven)),
		queues: JSON.stringify(queues.filter(({ queue }) => queue !== "")),
		fixed: String(outcome.fixPatch.length > 0),
		"upstream-ref": upstream?.ref ?? "",
		"upstream-commit": upstream?.commit ?? "",
		"plan-file": save("plan.json", planJson),
		"series-file": save("series", renderSeries(plan)),
		"report-file": save("report.json", JSON.stringify(reportOf(outcome))),
		"sarif-file": save("qgate.sarif", renderSarif(reports, inRepository)),
		"fix-file": save("fix.patch", outcome.fixPatch),
		"diff-file": save("source.diff", diffOf(outcome)),
		"vendored-patch-file": save("vendored.patch", outcome.vendoredPatch ?? ""),
		"summary-file": save("summary.md", summary)
	};
}
// src/action/publish.ts
const LARGEST_SUMMARY = 1e6;
const LARGEST_BODY = 65536;
const UNCHECKED_ALERT = "> [!WARNING]\n> The pull request was not checked. These results are for the checkout, which does not have it.\n\n";
async function publish(outcome, step) {
	const { workspace, whyUnchecked } = step;
	const inRepository = workspace ? repositoryPaths(workspace.root, process.env.GITHUB_REPOSITORY) : String;
	const { log, markdown } = await render(outcome);
	logBlocks(log);
	const alert = whyUnchecked ? UNCHECKED_ALERT : "";
	const summary = alert + markdown(LARGEST_SUMMARY, "the log and the report-file output");
	const remarks = setOutputs(outcome, summary.length <= LARGEST_BODY ? summary : alert + markdown(LARGEST_BODY - alert.length, "the job summary"), inRepository);
	if (process.env.GITHUB_STEP_SUMMARY) appendText(process.env.GITHUB_STEP_SUMMARY, summary);
	const failed = resultOf(outcome) === "fail";
	if (whyUnchecked) remarks.push({
		severity: "warning",
		message: whyUnchecked
	});
	else remarks.push(...await comment(step, failed, markdown));
	const findings = findingsToAnnotate(outcome);
	if (failed && !findings.some(({ severity }) => severity === "error")) remarks.push({
		severity: "error",
		message: "The gate fails on its warnings, since \"fail-on\" is warning."
	});
	annotate(findings, remarks, inRepository);
}
async function render(outcome) {
	const first = outcome.verdicts[0];
	const couldStart = first.report.plan.queue !== "";
	if (outcome.usesQueuesInput && couldStart) {
		const { blocksOfQueues, renderQueuesMarkdown } = await Promise.resolve().then(() => require("./many-queues.js"));
		return {
			log: blocksOfQueues(outcome, NO_COLOURS),
			markdown: (mostBytes, elsewhere) => renderQueuesMarkdown(outcome, mostBytes, elsewhere)
		};
	}
	return {
		log: couldStart ? blocksOf(first, NO_COLOURS) : [],
		markdown: (mostBytes, elsewhere) => renderMarkdown(first, mostBytes, elsewhere)
	};
}
async function comment({ given, workspace, event: { pullRequest } }, failed, markdown) {
	const { comment: when = "never", token, queues } = given;
	if (!workspace || when === "never" || pullRequest === void 0) return [];
	const { postComment } = await Promise.resolve().then(() => require("./comment.js"));
	return postComment((reserved) => markdown(LARGEST_BODY - reserved, "the job summary"), {
		queue: queues ?? workspace.seriesPath,
		pullRequest,
		token,
		mayCreate: failed || when === "always"
	});
}
function findingsToAnnotate(outcome) {
	return worstFirst(reportsOf(outcome).flatMap((report) => report.findings).sort((a, b) => Number(b.new ?? false) - Number(a.new ?? false)));
}
// src/action/run.ts
const logLine = (line) => log(`${line}\n`);
const PROGRESS_IN_LOG = {
	everyMs: 5e3,
	show: logLine
};
async function run() {
	const step = {
		event: readEvent(),
		given: {}
	};
	let outcome;
	try {
		outcome = await runStep(step);
	} catch (error) {
		logStackIfDebugging(error);
		outcome = outcomeOfError(asQgateError(error), Boolean(inputOf("queues")?.trim()));
	}
	if (resultOf(outcome) === "fail") process.exitCode = 1;
	try {
		await publish(outcome, step);
	} catch (error) {
		process.exitCode = 1;
		logStackIfDebugging(error);
		annotate([], [{
			severity: "error",
			message: `The results could not be written. ${asQgateError(error).message}`
		}], String);
	}
}
async function runStep(step) {
	const root = process.env.GITHUB_WORKSPACE || process.cwd();
	step.given = readInputs(inputOf);
	const server = process.env.GITHUB_SERVER_URL || "https://github.com";
	setWorkflowJob({
		workspace: root,
		token: step.given.token,
		server
	});
	const workspaces = await queuesAt(root, step.given);
	step.workspace = workspaces[0];
	if (step.event.target) {
		const { whyPullRequestIsUnchecked } = await Promise.resolve().then(() => require("./pull-request-target.js"));
		step.whyUnchecked = whyPullRequestIsUnchecked(step.workspace, step.event.target.head);
	}
	const findBase = step.whyUnchecked ? void 0 : baseFinder(step.given, step.event);
	return inTransaction({ tell: logLine }, (transaction) => runGate(workspaces, {
		transaction,
		findBase,
		display: PROGRESS_IN_LOG,
		onQueueError: logStackIfDebugging,
		mayTuneNode: true
	}));
}
function inputOf(name) {
	return process.env[`INPUT_${name.toUpperCase()}`];
}
function baseFinder({ base }, event) {
	if (base === void 0 && !event.base) return void 0;
	return async (repository) => (await Promise.resolve().then(() => require("./find-base.js"))).findBase(repository, base, event);
}
function logStackIfDebugging(error) {
	if (isDebugging()) logLine(stackTraceOf(error));
}
// src/action/index.ts
run();
exports.AFTER_FIX = AFTER_FIX;
exports.ALWAYS = ALWAYS;
exports.Blobs = Blobs;
exports.CHANGESET_START = CHANGESET_START;
exports.COMMIT_START = COMMIT_START;
exports.CheckoutFiles = CheckoutFiles;
exports.CommitSource = CommitSource;
exports.Converter = Converter;
exports.DIFF_HEADING = DIFF_HEADING;
exports.Digester = Digester;
exports.DisjointSets = DisjointSets;
exports.EXECUTABLE = EXECUTABLE;
exports.FETCH = FETCH;
exports.FOLDER = FOLDER;
exports.GITLINK = GITLINK;
exports.GIVE_UP_WHEN_STALLED = GIVE_UP_WHEN_STALLED;
exports.Git = Git;
exports.HOLDING_FOLDER = HOLDING_FOLDER;
exports.LIMITS = LIMITS;
exports.LINK = LINK;
exports.LazyFile = LazyFile;
exports.LeftOut = LeftOut;
exports.Lines = Lines;
exports.MAIL_START = MAIL_START;
exports.NAME_RULE = NAME_RULE;
exports.OPTION_LIST = OPTION_LIST;
exports.PATCH_EXTENSION = PATCH_EXTENSION;
exports.Pack = Pack;
exports.QgateError = QgateError;
exports.QueueGuards = QueueGuards;
exports.REGULAR = REGULAR;
exports.RESULTS = RESULTS;
exports.RULE_LIST = RULE_LIST;
exports.SEVERITIES = SEVERITIES;
exports.SelectionSpace = SelectionSpace;
exports.Snapshot = Snapshot;
exports.USUAL_QUEUES = USUAL_QUEUES;
exports.WorkTreeView = WorkTreeView;
exports.__commonJSMin = __commonJSMin;
exports.__exportAll = __exportAll;
exports.__toESM = __toESM;
exports.addFinding = addFinding;
exports.addTo = addTo;
exports.amendFinding = amendFinding;
exports.ancestorsOf = ancestorsOf;
exports.applyBinary = applyBinary;
exports.applyRecordName = applyRecordName;
exports.asBytes = asBytes;
exports.asLines = asLines;
exports.attributeFilesAbove = attributeFilesAbove;
exports.attributeFilesOnDisk = attributeFilesOnDisk;
exports.baseNameOf = baseNameOf;
exports.blobIdOf = blobIdOf;
exports.blocksOf = blocksOf;
exports.bold = bold;
exports.byText = byText;
exports.bytesOf = bytesOf;
exports.code = code;
exports.codeOf = codeOf;
exports.commitOf = commitOf;
exports.composed = composed;
exports.conditionOf = conditionOf;
exports.conditionOfGuard = conditionOfGuard;
exports.conditionsKey = conditionsKey;
exports.configPathOf = configPathOf;
exports.configTextOf = configTextOf;
exports.constraintsToBlame = constraintsToBlame;
exports.contains = contains;
exports.couldNotRun = couldNotRun;
exports.countChanges = countChanges;
exports.counted = counted;
exports.countsLine = countsLine;
exports.declaresMime = declaresMime;
exports.decodeText = decodeText;
exports.describeSelection = describeSelection;
exports.didYouMean = didYouMean;
exports.didYouMeanKey = didYouMeanKey;
exports.digestRecordOf = digestRecordOf;
exports.distinctConditions = distinctConditions;
exports.distinctGuards = distinctGuards;
exports.eachFileGroup = eachFileGroup;
exports.encodeText = encodeText;
exports.evaluateQueue = evaluateQueue;
exports.fieldOf = fieldOf;
exports.findApplyRecord = findApplyRecord;
exports.findRepository = findRepository;
exports.findWorkTree = findWorkTree;
exports.firstAtLeast = firstAtLeast;
exports.formatConstraint = formatConstraint;
exports.formatForbidden = formatForbidden;
exports.formatGuard = formatGuard;
exports.formatGuards = formatGuards;
exports.groupFiles = groupFiles;
exports.guardCommand = guardCommand;
exports.guardsIn = guardsIn;
exports.guardsOfConstraint = guardsOfConstraint;
exports.hasBlobId = hasBlobId;
exports.hasConflictMarkers = hasConflictMarkers;
exports.hasQueue = hasQueue;
exports.hasSameTrees = hasSameTrees;
exports.headlineOf = headlineOf;
exports.holds = holds;
exports.holdsContent = holdsContent;
exports.holdsSafely = holdsSafely;
exports.homeOf = homeOf;
exports.ifPresent = ifPresent;
exports.inByteOrder = inByteOrder;
exports.inPatch = inPatch;
exports.inSeries = inSeries;
exports.indexByPath = indexByPath;
exports.inventoryLine = inventoryLine;
exports.isAttributesFile = isAttributesFile;
exports.isBug = isBug;
exports.isClash = isClash;
exports.isEmptyFolder = isEmptyFolder;
exports.isFullId = isFullId;
exports.isFullyRead = isFullyRead;
exports.isInJob = isInJob;
exports.isInJobWorkspace = isInJobWorkspace;
exports.isLocalPath = isLocalPath;
exports.isOwnerAndName = isOwnerAndName;
exports.isProven = isProven;
exports.isUnder = isUnder;
exports.isValidName = isValidName;
exports.journalPath = journalPath;
exports.kindOf = kindOf;
exports.linesOf = linesOf;
exports.linesOfPatch = linesOfPatch;
exports.listApplyRecords = listApplyRecords;
exports.listIndex = listIndex;
exports.listed = listed;
exports.longestIncreasingRun = longestIncreasingRun;
exports.lstatOf = lstatOf;
exports.matchQueues = matchQueues;
exports.matchesPart = matchesPart;
exports.mayHavePushed = mayHavePushed;
exports.messageOf = messageOf;
exports.missingBlobs = missingBlobs;
exports.nameOfPin = nameOfPin;
exports.namedQueue = namedQueue;
exports.namesEmptyBlob = namesEmptyBlob;
exports.nearest = nearest;
exports.noQueue = noQueue;
exports.nulSeparated = nulSeparated;
exports.openRepository = openRepository;
exports.oppositeOf = oppositeOf;
exports.outcomeOf = outcomeOf;
exports.parentOf = parentOf;
exports.parentsOf = parentsOf;
exports.parseGitConfig = parseGitConfig;
exports.parsePatch = parsePatch;
exports.parseRefs = parseRefs;
exports.passes = passes;
exports.passesOnlyAfterFix = passesOnlyAfterFix;
exports.pastLimit = pastLimit;
exports.pathBytes = pathBytes;
exports.pathFrom = pathFrom;
exports.plannedPatches = plannedPatches;
exports.printable = printable;
exports.quote = quote;
exports.quotedPath = quotedPath;
exports.rankOf = rankOf;
exports.rateFindings = rateFindings;
exports.readBytes = readBytes;
exports.readGitConfig = readGitConfig;
exports.readGitNames = readGitNames;
exports.readJson = readJson;
exports.readQueue = readQueue;
exports.readQueueOutline = readQueueOutline;
exports.readable = readable;
exports.realPathOf = realPathOf;
exports.refuseHoldingFolder = refuseHoldingFolder;
exports.relativePath = relativePath;
exports.remembered = remembered;
exports.removeFile = removeFile;
exports.removeFolder = removeFolder;
exports.removeIfEmpty = removeIfEmpty;
exports.renderFinding = renderFinding;
exports.renderMarkdown = renderMarkdown;
exports.replaceLineEnds = replaceLineEnds;
exports.reportsOf = reportsOf;
exports.reproductionDetails = reproductionDetails;
exports.resolveChanges = resolveChanges;
exports.resolveFrom = resolveFrom;
exports.resultOf = resultOf;
exports.rethrowIfBug = rethrowIfBug;
exports.safeToShow = safeToShow;
exports.sameBytes = sameBytes;
exports.sameEntry = sameEntry;
exports.satisfies = satisfies;
exports.seededRandom = seededRandom;
exports.seriesBeside = seriesBeside;
exports.seriesPathFrom = seriesPathFrom;
exports.settingsAsEnvironment = settingsAsEnvironment;
exports.shellWord = shellWord;
exports.shorten = shorten;
exports.signedGuardsOf = signedGuardsOf;
exports.skipReason = skipReason;
exports.sorted = sorted;
exports.sourceEntryOf = sourceEntryOf;
exports.sourceUnder = sourceUnder;
exports.startOfTail = startOfTail;
exports.statOf = statOf;
exports.stateFoldersOf = stateFoldersOf;
exports.storedForms = storedForms;
exports.suggestPattern = suggestPattern;
exports.tidyPath = tidyPath;
exports.toDoLine = toDoLine;
exports.toDoListOf = toDoListOf;
exports.tokenSettings = tokenSettings;
exports.touchedPaths = touchedPaths;
exports.triesSelection = triesSelection;
exports.unpackPatchText = unpackPatchText;
exports.unquote = unquote;
exports.untriedFates = untriedFates;
exports.upwardFrom = upwardFrom;
exports.usesSource = usesSource;
exports.variantsOf = variantsOf;
exports.whyInvalid = whyInvalid;
exports.whyNotAllowedInConfig = whyNotAllowedInConfig;
exports.whyNotAmong = whyNotAmong;
exports.whyNotOnWindows = whyNotOnWindows;
exports.whyNotRef = whyNotRef;
exports.whyUnsafe = whyUnsafe;
exports.withCommas = withCommas;
exports.withDetails = withDetails;
exports.withIndexIn = withIndexIn;
exports.withProjectRules = withProjectRules;
exports.withTemporaryFolder = withTemporaryFolder;
exports.withText = withText;
exports.within = within;
exports.withoutCr = withoutCr;
exports.withoutPassword = withoutPassword;
exports.withoutToken = withoutToken;
exports.workTreeAt = workTreeAt;
exports.workspaceOf = workspaceOf;
exports.worseOf = worseOf;
exports.worstFirst = worstFirst;
exports.writeLiteral = writeLiteral;
