import { d as TYPOGRAPHIC_SIGNS, m as formatGuard, n as conditionOf, t as ALWAYS } from "./condition.js";
import { t as LIMITS } from "./limits.js";
import { t as composed } from "./encoding.js";
import { p as quote } from "./paths.js";
import { n as patchName, t as PATCH_EXTENSION } from "./series.js";
// src/series/options.ts
const VALID_OPTIONS = "The options are -pN, -R and --fuzz=N (0 to 3).";
const MISTYPED_STRIP = new RegExp(`^(?:p-|[${TYPOGRAPHIC_SIGNS}]p|-P|--strip=)(\\d+)$`);
const MAX_BAD_OPTIONS = 5;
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
		else if (parsed.badOptions.length < MAX_BAD_OPTIONS) parsed.badOptions.push({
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
const TYPOGRAPHIC_GUARD = new RegExp(`#([${TYPOGRAPHIC_SIGNS}])([^\\s#]+)`, "g");
const WRONG_SIGNS = /#[+-]{2}[\p{L}\p{N}][^\s#]*|#[+-](?=#|\s*$)/gu;
const GUARD_WITHOUT_HASH = /^(\s*)(?:#\s+)?([+-])([\p{L}\p{N}_][^\s#]*)/u;
const MAX_TYPOS = 10;
function findGuardTypos(entry, content, tailAt) {
	const problems = [];
	const report = (rule, at, length, problem, advice) => {
		if (problems.length < MAX_TYPOS) problems.push({
			rule,
			problem,
			advice,
			patch: entry.name,
			line: entry.line,
			column: at + 1,
			length
		});
	};
	const seen = new Set();
	for (const guard of entry.guards) {
		const text = formatGuard(guard);
		if (seen.has(text)) report("suspicious-guard", guard.column - 1, guard.length, `${quote(text)} is repeated.`, "Remove one.");
		seen.add(text);
	}
	const tail = content.slice(tailAt);
	if (ONLY_GUARDS.test(tail)) return problems;
	for (const { 0: text, 1: sign, 2: name, index } of tail.matchAll(TYPOGRAPHIC_GUARD)) {
		const meant = `#${sign === "＋" ? "+" : "-"}${name}`;
		const problem = `${quote(text)} has a typographic dash or plus for its sign, so it guards nothing.`;
		report("invalid-guard", tailAt + index, text.length, problem, `Write ${quote(meant)}.`);
	}
	for (const { 0: text, index } of tail.matchAll(WRONG_SIGNS)) {
		const problem = `${quote(text)} is not a guard.`;
		report("invalid-guard", tailAt + index, text.length, problem, "Write one sign and then a name, like \"#+linux\".");
	}
	let commentAt = tailAt;
	for (const guard of entry.guards) if (/^[\s#]*$/.test(content.slice(commentAt, guard.column - 1))) commentAt = guard.column - 1 + guard.length;
	else {
		const problem = `${quote(`#${formatGuard(guard)}`)} stands inside a comment, but it is a live guard.`;
		report("suspicious-guard", guard.column - 1, guard.length, problem, "Move it before the comment, or remove its \"#\".");
	}
	const comment = content.slice(commentAt);
	const loose = GUARD_WITHOUT_HASH.exec(comment) ?? /^(\s*)#([+-])\s+([^\s#]+)(?=\s*(#|$))/.exec(comment);
	if (loose) {
		const [whole, space = "", sign, name] = loose;
		const text = whole.slice(space.length);
		const problem = `${quote(text)} is a comment, not a guard.`;
		const advice = `If a guard is meant, write ${quote(`#${sign}${name}`)}.`;
		report("suspicious-guard", commentAt + space.length, text.length, problem, advice);
	}
	return problems;
}
// src/series/mq-line.ts
const GUARD = /#([+-])([^\s#+-][^\s#]*)/g;
const NO_GUARDS = [];
function startOfTail(content) {
	const hash = content.indexOf("#");
	if (hash < 0) return content.length;
	if (hash === 0 || /\s/.test(content.charAt(hash - 1))) return hash;
	const rest = /^#[^\s#+-][^\s#]*\.(?:patch|diff)(?:\.gz)?(?![^\s#])/.exec(content.slice(hash));
	const next = rest ? content.indexOf("#", hash + rest[0].length) : hash;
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
export { startOfTail as n, readMqLine as t };
