"use strict";
const require_index = require("./index.js");
const require_description = require("./description.js");
// src/rules/headers/header-fields.ts
const LOOSE_FIELD = /^[\s#*>-]{0,8}([A-Za-z][\w -]{0,40}?)\s*[:;]\s*(.*)$/;
const PLACEHOLDER = /^<(short (summary|description)|name and email|url |version>)|^[<(][\w-]+\|/i;
function isPlaceholder(value) {
	return PLACEHOLDER.test(value);
}
function headerLinesOf({ headers }) {
	return headers.flatMap(trimmedLinesOf);
}
function headerFieldsOf(patch) {
	return fieldsIn(headerLinesOf(patch));
}
function dep3FieldsOf({ headers }) {
	return headers.map(trimmedLinesOf).flatMap((lines) => {
		const end = lines.indexOf("---");
		return fieldsIn(end < 0 ? lines : lines.slice(0, end));
	});
}
function trimmedLinesOf(header) {
	return header.split("\n").map((line) => require_index.readable(line).trimEnd());
}
function fieldsIn(lines) {
	return lines.flatMap((text, at) => {
		const [, name, value] = LOOSE_FIELD.exec(text.slice(0, 2e3)) ?? [];
		if (!name) return [];
		const next = lines[at + 1] ?? "";
		return {
			name,
			value: value || (/^[ \t]/.test(next) ? next.trim() : ""),
			text
		};
	});
}
function fieldsNamed(fields, ...names) {
	const starts = names.map((name) => `${name.toLowerCase()}:`);
	return fields.filter(({ text, value }) => {
		const bare = text.replace(/^# ?/, "").toLowerCase();
		return value !== "" && starts.some((start) => bare.startsWith(start));
	});
}
// src/rules/headers/requirements.ts
const YOCTO_STATUSES = [
	"Pending",
	"Submitted",
	"Backport",
	"Denied",
	"Inactive-Upstream",
	"Inappropriate"
];
const RETIRED_STATUSES = new Map([["Accepted", "Backport"]]);
const SIGNED_OFF = requireField("Signed-off-by", "Your Name <you@example.org>");
const PRESETS = {
	description: [requireExplanation],
	dep3: [requireDep3Field(["Description", "Subject"], "What the patch does, and why"), requireDep3Field([
		"Origin",
		"Author",
		"From"
	], "upstream, URL")],
	yocto: [requireYoctoStatus, SIGNED_OFF],
	buildroot: [
		SIGNED_OFF,
		requireField("Upstream", "URL of the commit or submission, or N/A and why"),
		forbidNumberedSubject
	]
};
const BOOKKEEPING = /^(\w+(-\w+)+|author|from|date|cc|origin|forwarded|upstream|bug|cve|fixes|closes|link|references):|^[([](cherry.picked|backported) from /i;
function violationsOf(patch, { presets, fields }) {
	const header = {
		patch,
		fields: headerFieldsOf(patch)
	};
	const violations = [...presets.flatMap((name) => PRESETS[name]), ...fields.map((name) => requireField(name, "..."))].flatMap((requirement) => requirement(header) ?? []);
	return violations.filter(({ key }, at) => violations.findIndex((other) => other.key === key) === at);
}
function requireField(name, example) {
	return ({ fields }) => {
		if (fields.some((field) => isSpeltExactly(field, name) && field.value !== "")) return void 0;
		return missingField(fields, [name], example);
	};
}
function requireDep3Field(names, example) {
	return ({ patch }) => {
		const fields = dep3FieldsOf(patch);
		const found = fieldsNamed(fields, ...names);
		if (found.length === 0) return missingField(fields, names, example);
		if (found.some(({ value }) => !isPlaceholder(value))) return void 0;
		const { name, text } = fieldsNamed(found, names[0])[0] ?? found[0];
		return {
			key: names[0],
			problem: `still has the template's ${name}`,
			line: `${names[0]}: ${example}`,
			replaces: text
		};
	};
}
function missingField(fields, names, example) {
	const [key] = names;
	for (const name of names) {
		const lookAlike = fields.find((field) => resemblesName(field.name, name));
		if (!lookAlike) continue;
		let problem = `misspells ${name}`;
		if (lookAlike.value === "") problem = `has no value for ${name}`;
		else if (lookAlike.text.includes(`${name}: `)) problem = `does not have ${name} at the start of a line`;
		const line = lookAlike.value ? `${name}: ${lookAlike.value}` : `${key}: ${example}`;
		return {
			key,
			problem,
			line,
			replaces: lookAlike.text
		};
	}
	return {
		key,
		problem: `has no ${names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : key}`,
		line: `${key}: ${example}`
	};
}
function isSpeltExactly({ text }, name) {
	return `${text} `.startsWith(`${name}: `);
}
function resemblesName(written, name) {
	const letters = (text) => text.toLowerCase().replace(/[^a-z\d]/g, "");
	const [ours, theirs] = [letters(name), letters(written)];
	return ours === theirs || ours.length > 5 && require_index.nearest(theirs, [ours]) !== void 0;
}
function requireYoctoStatus({ fields }) {
	const key = "Upstream-Status";
	const isValid = ({ text }) => YOCTO_STATUSES.some((status) => `${text} `.startsWith(`${key}: ${status} `));
	if (fields.some(isValid)) return void 0;
	const lookAlike = fields.find(({ name }) => resemblesName(name, key));
	const anyStatus = `${key}: ${YOCTO_STATUSES.join(" | ")}`;
	if (!lookAlike) return {
		key,
		problem: `has no ${key}`,
		line: anyStatus
	};
	const [, word = "", rest = ""] = /^([\w-]*)[\s:,.]*(.*)$/s.exec(lookAlike.value) ?? [];
	const status = YOCTO_STATUSES.includes(word) ? word : require_index.nearest(word, YOCTO_STATUSES) ?? RETIRED_STATUSES.get(word);
	return {
		key,
		problem: isSpeltExactly(lookAlike, key) ? `has an ${key} that is not valid` : `misspells ${key}`,
		line: status ? `${key}: ${status} ${rest}`.trimEnd() : anyStatus,
		replaces: lookAlike.text
	};
}
function forbidNumberedSubject({ patch }) {
	const subject = headerLinesOf(patch).find((line) => /Subject:\s*\[PATCH\s*\d+\/\d+\]/.test(line));
	if (!subject || !/^diff --git/m.test(patch.text)) return void 0;
	return {
		key: "numbered subject",
		problem: "has a number in its subject",
		line: subject.replace(/\[PATCH\s*\d+\/\d+\]/, "[PATCH]"),
		replaces: subject
	};
}
function requireExplanation({ patch }) {
	const [subject = "", ...body] = require_description.describePatch(patch.headers).message.split("\n");
	const explains = (line) => /\p{L}/u.test(line) && !BOOKKEEPING.test(line.trim());
	if (!isPlaceholder(subject) && body.some(explains)) return void 0;
	return {
		key: "description",
		problem: "does not say why the patch is needed",
		line: "This is needed because ..."
	};
}
// src/rules/headers/check-headers.ts
const LONGEST_LINE = 300;
function checkHeader(patch, rules) {
	if (!hasHeaderToRead(patch)) return void 0;
	const violations = violationsOf(patch, rules);
	if (violations.length === 0) return void 0;
	const problems = joinWithAnd(violations.map(({ problem }) => problem));
	return {
		rule: "patch-header",
		problem: `The header of ${require_index.quote(patch.entry.name)} ${problems}.`,
		brief: `Its header ${problems}.`,
		details: violations.flatMap(correctionOf),
		identity: violations.map(({ key }) => key).join(),
		...require_index.inPatch(patch, lineToCorrect(patch, violations))
	};
}
function hasHeaderToRead({ absence, isEmpty, problems }) {
	return !absence && !(isEmpty && problems.length > 0);
}
function joinWithAnd(parts) {
	return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join();
}
function correctionOf({ line, replaces }) {
	const shown = (text) => require_index.printable(require_index.shorten(text, LONGEST_LINE));
	if (replaces === void 0) return [{
		kind: "quote",
		label: "add",
		text: shown(line)
	}];
	return [{
		kind: "quote",
		label: "change",
		text: shown(replaces)
	}, {
		kind: "quote",
		label: "to",
		text: shown(line)
	}];
}
function lineToCorrect({ text }, violations) {
	const wrongLines = violations.flatMap(({ replaces }) => replaces ?? []);
	if (wrongLines.length === 0) return 1;
	const index = text.split("\n", 1e4).findIndex((line) => wrongLines.includes(require_index.readable(line).trimEnd()));
	return Math.max(0, index) + 1;
}
exports.YOCTO_STATUSES = YOCTO_STATUSES;
exports.checkHeader = checkHeader;
exports.fieldsNamed = fieldsNamed;
exports.hasHeaderToRead = hasHeaderToRead;
exports.headerFieldsOf = headerFieldsOf;
exports.isPlaceholder = isPlaceholder;
