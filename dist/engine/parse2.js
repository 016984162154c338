import { t as QgateError } from "./errors.js";
import { d as TYPOGRAPHIC_SIGNS, g as isValidName, n as conditionOf, u as NAME_RULE } from "./condition.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { p as quote } from "./paths.js";
import { t as readMqLine } from "./mq-line.js";
import { t as composed } from "./encoding.js";
import { n as patchName } from "./series.js";
// src/series/suse-line.ts
const TYPOGRAPHIC_GUARD = new RegExp(`^[${TYPOGRAPHIC_SIGNS}]`);
function suseLineReader() {
	let guards = [];
	let condition = conditionOf(guards, "suse");
	let continued = false;
	return (series, content, line) => {
		if (!continued) condition = conditionOf(guards = [], "suse");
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
				condition = conditionOf(guards = [...guards, guard], "suse");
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
export { parseSeries as t };
