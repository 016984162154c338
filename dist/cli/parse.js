"use strict";
const require_errors = require("./errors.js");
const require_guard = require("./guard.js");
const require_limits = require("./limits.js");
const require_words = require("./words.js");
const require_mq_line = require("./mq-line.js");
const require_condition = require("./condition.js");
const require_encoding = require("./encoding.js");
const require_series = require("./series.js");
// src/series/suse-line.ts
const TYPOGRAPHIC_GUARD = new RegExp(`^[${require_guard.TYPOGRAPHIC_SIGNS}]`);
function suseLineReader() {
	let guards = [];
	let condition = require_condition.conditionOf(guards, "suse");
	const setGuards = (inForce) => {
		guards = inForce;
		condition = require_condition.conditionOf(guards, "suse");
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
					name: require_encoding.composed(word.slice(inverted ? 2 : 1)),
					...span
				};
				if (guards.length >= require_limits.LIMITS.guardsOnLine.most) return "too-many";
				setGuards([...guards, guard]);
				if (word.length > 1) named.push(guard);
			} else if (TYPOGRAPHIC_GUARD.test(word)) {
				const problem = `${require_words.quote(word)} has a typographic dash or plus for its sign, so it guards nothing.`;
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
					name: require_series.patchName(word),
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
		throw new require_errors.QgateError(`The series is ${require_limits.pastLimit(limit)}. Split the queue.`, {
			file,
			line
		});
	};
	const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n", require_limits.LIMITS.seriesLines.most + 2);
	if (lines.at(-1) === "") lines.pop();
	if (lines.length > require_limits.LIMITS.seriesLines.most) refuse("seriesLines");
	const series = {
		dialect,
		lines,
		entries: [],
		problems: []
	};
	const readLine = dialect === "suse" ? suseLineReader() : require_mq_line.readMqLine;
	const names = new Set();
	lines.forEach((content, at) => {
		const line = at + 1;
		if (content.includes("\0")) throw new require_errors.QgateError("The series holds zero bytes, so it is not text. Save it as UTF-8.", {
			file,
			line
		});
		if (CONFLICT_MARKER.test(content)) return reportConflict(series, content, line);
		const guards = readLine(series, content, line);
		if (guards === "too-many") return refuse("guardsOnLine", line);
		for (const { name, column, length } of guards) {
			if (names.add(name).size > require_limits.LIMITS.guards.most) refuse("guards", line);
			if (require_guard.isValidName(name)) continue;
			const problem = `${require_words.quote(name)} is not a valid guard name.`;
			const advice = `${require_guard.NAME_RULE} Rename the guard.`;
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
Object.defineProperty(exports, "parseSeries", {
	enumerable: true,
	get: function() {
		return parseSeries;
	}
});
