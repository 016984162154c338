import { a as remembered } from "./collections.js";
import { a as holds, h as formatGuards } from "./condition.js";
import { t as RULES } from "./rules.js";
import { n as findingOf, s as worstFirst } from "./findings.js";
import { r as digestOf } from "./plan.js";
import { t as flagsForGitCommands } from "./commands.js";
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
	const forMerging = report.fixes && {
		flags: flagsForGitCommands(settings, isPinned),
		isPinned,
		previousCommit
	};
	return {
		report,
		listing: listingOf(evaluation),
		forMerging
	};
}
function listingOf({ queue, plannedEntries, rows }) {
	const selections = rows.map(({ guards }) => new Set(guards));
	const reasons = new Map(plannedEntries.skipped.map(({ entry, reason }) => [entry, reason]));
	const considered = plannedEntries.pushed.length + plannedEntries.skipped.length;
	const beyond = plannedEntries.refusal ? "the destination is refused" : "after the destination";
	const byCondition = new Map();
	return queue.series.entries.map((entry) => {
		const { guards, rows } = remembered(byCondition, entry.condition.key, () => {
			const inRows = selections.map((selection) => holds(entry.condition, selection));
			return {
				guards: entry.guards.length > 0 ? formatGuards(entry.guards) : "",
				rows: inRows.includes(false) ? inRows : void 0
			};
		});
		return {
			name: entry.name,
			guards,
			reason: entry.index < considered ? reasons.get(entry) : beyond,
			rows
		};
	});
}
function refusalOf({ message, place }) {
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
export { refusalOf as n, verdictOf as r, passes as t };
