import { t as QgateError } from "./errors.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { r as patchesMatching, s as whyNoSeries, t as expandPatterns } from "./patterns.js";
import { d as TYPOGRAPHIC_SIGNS, g as isValidName, n as conditionOf, u as NAME_RULE } from "./condition.js";
import { h as quote, i as parentOf, l as within, n as baseNameOf } from "./paths.js";
import { t as readMqLine } from "./mq-line.js";
import { n as composed, r as decodeText } from "./encoding.js";
import { n as patchName } from "./series.js";
import { t as NO_CONFIG } from "./config.js";
import { t as resolveSettings } from "./settings.js";
import { i as namesIn } from "./queue.js";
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
	if (text !== void 0) return (await import("./parse-config.js").then((n) => n.n)).parseConfig(text, file);
	if (given.config) throw new QgateError("There is no such config file. Correct the path, or leave \"config\" out.", { file });
	const misnamed = within(parentOf(seriesPath), "qgate.yaml");
	if (files.read(misnamed, "configBytes") === "missing") return NO_CONFIG;
	throw new QgateError("This config would be ignored. Rename it to qgate.yml, or name it with \"config\".", { file: misnamed });
}
export { parseSeries as a, readText as i, hasQueue as n, readQueueOutline as r, configPathOf as t };
