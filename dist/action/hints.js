"use strict";
const require_index = require("./index.js");
const require_weave_steps = require("./weave-steps.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_rewrite_hunks = require("./rewrite-hunks.js");
// src/fix/hints.ts
const HINT_BUDGET = 5e3;
const HINTS = {
	refresh: "would rewrite its context",
	drop: "would do this",
	rebase: "would carry it over to the new source",
	forbid: "would rule this selection out"
};
function withHints(toFix, evaluation) {
	const { findings, fates, tried } = evaluation;
	const { settings } = toFix;
	const job = () => require_rewrite_hunks.jobOf(toFix, evaluation, new require_weave_steps.Budget(Math.min(settings.budget, HINT_BUDGET)));
	const hasFate = (wanted) => fates.some(({ fate }) => fate === wanted);
	const fixedBy = (fix, mayHelp, dryRun) => {
		if (!mayHelp || settings.fix.includes(fix)) return new Set();
		const { fixes, unfixed } = dryRun(job());
		const left = new Set(unfixed.map(({ patch }) => patch));
		return new Set(fixes.map(({ patch }) => patch).filter((patch) => !left.has(patch)));
	};
	const dropped = fixedBy("drop", hasFate("merged"), require_rewrite_hunks.drop);
	const rebased = fixedBy("rebase", [toFix, ...toFix.sources ?? []].some(({ previous }) => previous) && findings.some(mayNeedRebase), require_rewrite_hunks.rebase);
	const forbidden = tried === "all" && !settings.fix.includes("forbid") ? clashesToForbid(job(), findings) : new Set();
	const refreshed = fixedBy("refresh", forbidden.size === 0 && (hasFate("drifted") || findings.some(isRefusedForContext)), (each) => require_rewrite_hunks.refresh(withoutFailing(each)));
	const fixFor = (finding) => {
		const { rule, patch = "" } = finding;
		if (mayNeedRebase(finding) && rebased.has(patch)) return "rebase";
		if ((rule === "fuzzy-hunk" || isRefusedForContext(finding)) && refreshed.has(patch)) return "refresh";
		if (rule === "already-applied" && dropped.has(patch)) return "drop";
		return forbidden.has(finding) ? "forbid" : void 0;
	};
	return findings.map((finding) => {
		const fix = fixFor(finding);
		if (fix) return {
			...require_index.amendFinding(finding, {
				kind: "value",
				label: "fix",
				text: `--fix ${fix} ${HINTS[fix]}`
			}),
			fix
		};
		if (!isRefusedForContext(finding)) return finding;
		return {
			...require_index.amendFinding(finding, {
				kind: "sentence",
				text: "\"fix: refresh\" was not shown to help."
			}),
			fix
		};
	});
}
function mayNeedRebase({ rule }) {
	return rule === "does-not-apply" || rule === "misplaced-hunk";
}
function isRefusedForContext({ rule, fix }) {
	return rule === "not-portable" && fix === "refresh";
}
function withoutFailing(job) {
	const { settings, proofContexts, fates, queue } = job;
	if (settings.verify === "all" || queue.series.entries.every(({ guards }) => guards.length === 0)) return job;
	const failing = new Set();
	for (const proofContext of proofContexts) {
		const groups = proofContext.groups.filter(({ steps }) => steps.some(({ patch }) => fates[patch.entry.index].fate === "drifted"));
		const { rejected, sampled } = require_evaluate_on_source.proveAll({
			...proofContext,
			groups
		});
		for (const { patch } of [...rejected, ...sampled.flatMap(({ group }) => group.steps)]) failing.add(patch.entry.index);
	}
	return {
		...job,
		fates: fates.map((fate, index) => failing.has(index) ? {
			...fate,
			fate: "conflicts"
		} : fate)
	};
}
function clashesToForbid({ queue, space, whyReadOnly, configPath }, findings) {
	const isNamed = ({ selection = [] }) => queue.config.selections.some(({ guards }) => selection.every((name) => guards.includes(name)));
	const clashes = findings.filter((finding) => require_index.isClash(finding) && !isNamed(finding));
	const entries = clashes.map(({ selection }) => ({
		kind: "forbid",
		guards: selection,
		without: []
	}));
	return new Set(clashes.length > 0 && !whyReadOnly(configPath) && require_rewrite_hunks.keepsPushable(queue, space, entries) ? clashes : []);
}
exports.withHints = withHints;
