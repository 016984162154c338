import { d as TYPOGRAPHIC_SIGNS, m as formatGuard, n as conditionOf, t as ALWAYS } from "./condition.js";
import { t as LIMITS } from "./limits.js";
import { n as composed } from "./encoding.js";
import { h as quote } from "./paths.js";
import { n as patchName, t as PATCH_EXTENSION } from "./series.js";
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
const TYPOGRAPHIC_GUARD = new RegExp(`#([${TYPOGRAPHIC_SIGNS}])([^\\s#]+)`, "g");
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
	for (const match of tail.matchAll(TYPOGRAPHIC_GUARD)) {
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
export { startOfTail as n, readMqLine as t };
