"use strict";
const require_index = require("./index.js");
const require_budget = require("./budget.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_job = require("./job.js");
// src/fix/hints.ts
const HINT_BUDGET = 5e3;
const HINTS = {
	refresh: "would rewrite its context",
	drop: "would do this",
	rebase: "would carry it over to the new source",
	forbid: "would rule this selection out"
};
async function withHints(toFix, evaluation) {
	const { findings, fates, tried } = evaluation;
	const { settings } = toFix;
	const hints = new Map();
	async function tryFix(fix, candidates, dryRun) {
		if (candidates.length === 0 || settings.fix.includes(fix)) return;
		const budget = new require_budget.Budget(Math.min(settings.budget, HINT_BUDGET));
		const { fixes, unfixed } = await dryRun(require_job.jobOf(toFix, evaluation, budget));
		const fixed = new Set(fixes.map(({ patch }) => patch));
		for (const { patch } of unfixed) fixed.delete(patch);
		for (const finding of candidates) if (fixed.has(finding.patch ?? "")) hints.set(finding, fix);
	}
	const mayForbid = tried === "all" && !settings.fix.includes("forbid");
	for (const clash of mayForbid ? await clashesToForbid(toFix, findings) : []) hints.set(clash, "forbid");
	if (hints.size === 0) await tryFix("refresh", findings.filter((finding) => finding.rule === "fuzzy-hunk" || isRefusedForContext(finding)), async (job) => (await Promise.resolve().then(() => require("./rewrite-hunks.js")).then((n) => n.rewrite_hunks_exports)).refreshHunks(withFailingMarked(job)));
	if (fates.some(({ fate }) => fate === "merged")) await tryFix("drop", findings.filter(({ rule }) => rule === "already-applied"), async (job) => (await Promise.resolve().then(() => require("./drop.js")).then((n) => n.drop_exports)).drop(job));
	if ([toFix, ...toFix.sources ?? []].some(({ previous }) => previous)) await tryFix("rebase", findings.filter(({ rule }) => rule === "does-not-apply" || rule === "misplaced-hunk"), async (job) => (await Promise.resolve().then(() => require("./rebase.js")).then((n) => n.rebase_exports)).rebase(job));
	return findings.map((finding) => withHint(finding, hints.get(finding)));
}
function withHint(finding, fix) {
	if (fix) {
		const text = `--fix ${fix} ${HINTS[fix]}`;
		return {
			...require_index.amendFinding(finding, {
				kind: "value",
				label: "fix",
				text
			}),
			fix
		};
	}
	if (!isRefusedForContext(finding)) return finding;
	return {
		...require_index.amendFinding(finding, {
			kind: "sentence",
			text: "\"fix: refresh\" was not shown to help."
		}),
		fix: void 0
	};
}
function isRefusedForContext({ rule, fix }) {
	return rule === "not-portable" && fix === "refresh";
}
function withFailingMarked(job) {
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
async function clashesToForbid({ queue, files, whyReadOnly, configPath }, findings) {
	const isInNamedSelection = ({ selection = [] }) => queue.config.selections.some(({ guards }) => selection.every((name) => guards.includes(name)));
	const clashes = findings.filter((finding) => require_index.isClash(finding) && !isInNamedSelection(finding));
	if (clashes.length === 0 || whyReadOnly(configPath)) return [];
	const entries = clashes.map(({ selection }) => ({
		kind: "forbid",
		guards: selection,
		without: []
	}));
	const { space } = new require_index.QueueGuards(queue.series, queue.config);
	if (!require_job.keepsPatchesPushable(queue, space, entries)) return [];
	const config = require_job.savedBytes(files, configPath);
	if (!config) return clashes;
	const { addForbidden } = await Promise.resolve().then(() => require("./edit-config.js")).then((n) => n.edit_config_exports);
	return addForbidden(require_index.decodeText(config).text, [require_index.formatForbidden(entries[0])]) === void 0 ? [] : clashes;
}
exports.withHints = withHints;
