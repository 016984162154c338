"use strict";
const require_errors = require("./errors.js");
const require_words = require("./words.js");
const require_upstream = require("./upstream.js");
const require_series = require("./series.js");
const require_guard = require("./guard.js");
const require_condition = require("./condition.js");
const require_nearest = require("./nearest.js");
const require_settings = require("./settings.js");
const require_collections = require("./collections.js");
const require_queue = require("./queue.js");
const require_rules = require("./rules.js");
const require_explanation = require("./explanation.js");
const require_queue_guards = require("./queue-guards.js");
let node_crypto = require("node:crypto");
// src/gate/checks/patches.ts
function checkPatches(queue, isParked) {
	const findings = [];
	for (const patch of queue.patches) {
		const { entry, absence, problems, isEmpty } = patch;
		if (absence) findings.push({
			...absence,
			...require_queue_guards.inSeries(queue, entry, entry.name),
			atMostWarning: absence.rule !== "duplicate-patch" && isParked(patch)
		});
		else if (problems.length > 0) {
			const atMostWarning = isParked(patch);
			const byRule = new Map();
			for (const problem of problems) require_collections.addTo(byRule, problem.rule, problem);
			for (const [first, ...others] of byRule.values()) {
				const related = others.map((other) => ({
					...other,
					file: patch.path
				}));
				findings.push({
					...first,
					...require_queue_guards.inPatch(patch, first.line),
					atMostWarning,
					related
				});
			}
		} else if (isEmpty) {
			const advice = "Add its diff, or take it out of the series.";
			findings.push({
				rule: "empty-patch",
				problem: `${require_words.quote(entry.name)} has no changes.`,
				advice,
				identity: `${require_words.quote(entry.name)} has no changes, so it applies as nothing. ${advice}`,
				editsSeries: true,
				...require_queue_guards.inPatch(patch, 1)
			});
		}
	}
	return findings;
}
// src/gate/checks/selection.ts
function checkSelected(queue, queueGuards, settings) {
	const { guards, destination } = settings;
	const onlyPlans = guards.length === 0 && destination === void 0 && !require_settings.triesSelection(settings);
	const named = new Set(queue.config.selections.flatMap((selection) => selection.guards));
	return [...unknownGuards(queue, queueGuards, guards.filter((name) => !queueGuards.isLegal(name) || !named.has(name))), ...onlyPlans ? [] : brokenConstraints(queue, guards, "The selection")];
}
function checkNamed(queue, queueGuards) {
	const { file, parked, selections } = queue.config;
	const drafts = [];
	return {
		drafts,
		valid: selections.filter(({ name, guards, line }) => {
			const subject = `The selection ${require_words.quote(name)}`;
			const own = [...unknownGuards(queue, queueGuards, guards), ...brokenConstraints(queue, guards, subject)];
			for (const guard of guards.filter((each) => parked.has(each))) own.push({
				rule: "invalid-selection",
				problem: `${subject} has the parked guard ${require_words.quote(guard)}.`,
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
			...require_queue_guards.notDeclared(queue, name)
		}];
		if (queueGuards.known.has(name)) return [];
		const advice = require_queue_guards.suggestGuard(name, [...queueGuards.known]).trimStart() || "Take it out of the selection, or declare it in the config.";
		return [{
			rule: "unknown-guard",
			problem: `${require_words.quote(name)} is selected, but no patch has this guard.`,
			advice
		}];
	});
}
function brokenConstraints({ config }, guards, subject) {
	const selection = new Set(guards);
	return config.constraints.filter((constraint) => !require_rules.satisfies(selection, constraint)).map((constraint) => ({
		rule: "invalid-selection",
		problem: `${subject} (${require_words.describeSelection(guards)}) breaks ${require_rules.formatConstraint(constraint)}.`,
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
// src/gate/plan.ts
function planEntries({ entries, dialect }, selection, destination) {
	const plannedEntries = {
		pushed: [],
		skipped: []
	};
	const name = destination === void 0 ? void 0 : require_series.patchName(destination);
	const last = name === void 0 ? entries.at(-1) : entries.find((entry) => entry.name === name);
	if (name !== void 0 && !last) {
		const hint = require_nearest.didYouMean(name, entries.map((entry) => entry.name));
		const problem = `The destination ${require_words.quote(name)} is not in the series.`;
		return {
			...plannedEntries,
			refusal: {
				problem,
				advice: hint.trim() || void 0
			}
		};
	}
	if (name !== void 0 && last && !require_condition.holds(last.condition, selection)) {
		const reason = require_condition.skipReason(last.condition, selection, dialect);
		const problem = `The destination ${require_words.quote(name)} is guarded: ${reason}.`;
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
		if (require_condition.holds(entry.condition, selection)) plannedEntries.pushed.push(entry);
		else plannedEntries.skipped.push({
			entry,
			reason: require_condition.skipReason(entry.condition, selection, dialect)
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
		const pushed = this.records.filter((_, at) => at < length && require_condition.holds(patches[at].entry.condition, selection));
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
		destination: destination === void 0 ? null : require_series.patchName(destination),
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
		fate: require_queue.isFullyRead(patch) ? "untried" : "broken"
	}));
}
function worseOf(a, b) {
	const size = ({ selection }) => selection?.length ?? 0;
	if (a.fate !== b.fate) return rankOf(b.fate) > rankOf(a.fate) ? b : a;
	return size(b) < size(a) ? b : a;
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
			space.assume(condition, require_condition.holds(condition, selection));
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
		const other = space.assume(condition, !require_condition.holds(condition, step.selection)) ? space.example() : void 0;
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
		text: require_words.printable(source)
	});
	if (selection) details.push({
		kind: "value",
		label: "selection",
		text: require_words.describeSelection(selection)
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
			return [`--${name}`, name === "upstream" ? require_upstream.withoutPassword(value) : value];
		}),
		"--verify",
		"selection",
		"--selected-guards",
		guards.join(","),
		...extraFlags
	].map(require_words.shellWord).join(" ");
}
function flagsForGitCommands({ given, source, sources }, isPinned) {
	const implied = given.queues === void 0 || sources.length > 0 ? void 0 : source;
	const values = {
		queue: given.queues ?? given.queue,
		source: isPinned ? void 0 : given.source ?? implied
	};
	return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` --${name} ${require_words.shellWord(value)}`).join("");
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
		...guards.map(require_guard.formatGuard)
	].map(require_words.shellWord).join(" ");
}
// src/report/merge-findings.ts
const MOST_SELECTIONS = 5;
const MOST_PLACES = 3;
function mergeFindings(findings) {
	const groups = new Map();
	for (const finding of findings) {
		const { patch, selection, file, rule, source } = finding;
		require_collections.addTo(groups, patch !== void 0 && selection !== void 0 ? JSON.stringify([
			patch,
			file,
			rule,
			source,
			finding.new
		]) : finding, finding);
	}
	return [...groups.values()].flatMap(([first, ...others]) => {
		const isUnderSame = ({ selection }) => String(selection) === String(first.selection);
		const selections = [...new Set(others.filter((other) => !isUnderSame(other)).map((other) => require_words.describeSelection(other.selection)))];
		const rest = selections.length - MOST_SELECTIONS;
		const text = selections.slice(0, MOST_SELECTIONS).join("; ") + (rest > 0 ? ` and ${require_words.withCommas(rest)} more` : "");
		return [text === "" ? first : require_queue_guards.amendFinding(first, {
			kind: "value",
			label: "also with",
			text
		}), ...others.filter(isUnderSame)];
	});
}
function relatedLines({ related = [] }) {
	const shown = related.length > 4 ? related.slice(0, MOST_PLACES) : related;
	const lines = shown.map((place) => `Line ${place.line}: ${require_explanation.headlineOf(place)}`);
	const rest = related.length - shown.length;
	return rest > 0 ? [...lines, `The report lists ${require_words.counted(rest, "further place")}.`] : lines;
}
// src/report/finding-text.ts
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
	const lines = [`${file === void 0 ? "" : `${colours.bold(require_words.printable(require_errors.formatPlace({
		...finding,
		file
	})))}: `}${tint(severity)}: ${require_words.printable(require_explanation.headlineOf(finding))} ${colours.dim(`[${rule}]`)}${finding.new ? " (new finding)" : ""}`];
	if (excerpt !== void 0) {
		const gutter = ` ${line}`;
		lines.push(`${colours.dim(`${gutter} |`)} ${require_words.printable(excerpt)}`);
		const marks = underline(finding, excerpt);
		if (marks.includes("^")) lines.push(`${colours.dim(`${" ".repeat(gutter.length)} |`)} ${tint(marks)}`);
	}
	const below = [...require_explanation.detailLines(details), ...relatedLines(finding)];
	return [...lines, ...below.map((text) => `  ${require_words.printable(text)}`)].join("\n");
}
function underline({ column = 1, endColumn = column + 1 }, excerpt) {
	const cover = (text, mark) => require_words.printable(text).replace(/[^\t]/gu, (character) => mark.repeat(widthOf(character)));
	return cover(excerpt.slice(0, column - 1), " ") + cover(excerpt.slice(column - 1, endColumn - 1), "^");
}
function widthOf(character) {
	if (character <= "~") return 1;
	return COMBINING.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
}
Object.defineProperty(exports, "Digester", {
	enumerable: true,
	get: function() {
		return Digester;
	}
});
Object.defineProperty(exports, "checkNamed", {
	enumerable: true,
	get: function() {
		return checkNamed;
	}
});
Object.defineProperty(exports, "checkPatches", {
	enumerable: true,
	get: function() {
		return checkPatches;
	}
});
Object.defineProperty(exports, "checkSelected", {
	enumerable: true,
	get: function() {
		return checkSelected;
	}
});
Object.defineProperty(exports, "describePlan", {
	enumerable: true,
	get: function() {
		return describePlan;
	}
});
Object.defineProperty(exports, "digestOf", {
	enumerable: true,
	get: function() {
		return digestOf;
	}
});
Object.defineProperty(exports, "digestRecordOf", {
	enumerable: true,
	get: function() {
		return digestRecordOf;
	}
});
Object.defineProperty(exports, "flagsForGitCommands", {
	enumerable: true,
	get: function() {
		return flagsForGitCommands;
	}
});
Object.defineProperty(exports, "guardCommand", {
	enumerable: true,
	get: function() {
		return guardCommand;
	}
});
Object.defineProperty(exports, "isClash", {
	enumerable: true,
	get: function() {
		return isClash;
	}
});
Object.defineProperty(exports, "mergeFindings", {
	enumerable: true,
	get: function() {
		return mergeFindings;
	}
});
Object.defineProperty(exports, "planEntries", {
	enumerable: true,
	get: function() {
		return planEntries;
	}
});
Object.defineProperty(exports, "plannedPatches", {
	enumerable: true,
	get: function() {
		return plannedPatches;
	}
});
Object.defineProperty(exports, "rankOf", {
	enumerable: true,
	get: function() {
		return rankOf;
	}
});
Object.defineProperty(exports, "renderFinding", {
	enumerable: true,
	get: function() {
		return renderFinding;
	}
});
Object.defineProperty(exports, "reproductionDetails", {
	enumerable: true,
	get: function() {
		return reproductionDetails;
	}
});
Object.defineProperty(exports, "seededRandom", {
	enumerable: true,
	get: function() {
		return seededRandom;
	}
});
Object.defineProperty(exports, "untriedFates", {
	enumerable: true,
	get: function() {
		return untriedFates;
	}
});
Object.defineProperty(exports, "variantsOf", {
	enumerable: true,
	get: function() {
		return variantsOf;
	}
});
Object.defineProperty(exports, "worseOf", {
	enumerable: true,
	get: function() {
		return worseOf;
	}
});
