import { t as QgateError } from "./errors.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { n as composed } from "./encoding.js";
import { h as quote } from "./paths.js";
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
export { parseSelection as _, guardsIn as a, skipReason as c, TYPOGRAPHIC_SIGNS as d, checkSelection as f, isValidName as g, formatGuards as h, distinctConditions as i, DIALECTS as l, formatGuard as m, conditionOf as n, holds as o, distinctGuards as p, conditionOfGuard as r, outcomeOf as s, ALWAYS as t, NAME_RULE as u, sorted as v };
