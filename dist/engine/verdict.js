import { a as remembered } from "./collections.js";
import { h as formatGuards, o as holds } from "./condition.js";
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
export { verdictOf as n, verdictOfError as r, passes as t };
