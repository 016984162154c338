"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_collections = require("./collections.js");
const require_patched_source = require("./patched-source.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_guard = require("./guard.js");
const require_exclusions = require("./exclusions.js");
const require_overlay_files = require("./overlay-files.js");
const require_snapshot = require("./snapshot.js");
const require_edit = require("./edit.js");
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_job = require("./job.js");
// src/fix/drop.ts
var drop_exports = require_rolldown_runtime.__exportAll({ drop: () => drop });
const MAY_BE_APPLIED = "the source has every patch, and may have had the queue applied. If not, empty the series by hand";
function drop(job) {
	const { queue, files } = job;
	const result = require_job.noFixes();
	const mergedIn = new Map(job.proofContexts.map((proofContext) => [proofContext, mergedPatches(job, proofContext)]));
	const sourcesOf = (patch) => job.proofContexts.filter((proofContext) => mergedIn.get(proofContext).has(patch));
	const merged = queue.patches.filter((patch) => sourcesOf(patch).length > 0);
	const isNeeded = (patch) => require_evaluate_on_source.isNeededOnSomeSource(queue, job.space, patch, (guard) => sourcesOf(patch).some((proofContext) => proofContext.guard === guard));
	const reasons = new Map();
	for (const [proofContext, patches] of mergedIn) for (const [patch, why] of stillUsed(proofContext, patches)) reasons.set(patch, why);
	const isInDoubt = require_patched_source.mayBeAppliedAlready(job.fates);
	for (const patch of merged) {
		const why = isInDoubt ? MAY_BE_APPLIED : whyNotEditable(job, patch, isNeeded(patch));
		if (why) reasons.set(patch, why);
	}
	keepTogether(job, merged, reasons);
	const dropped = new Set();
	const guarded = new Map();
	for (const patch of merged) {
		const { entry, path } = patch;
		const why = reasons.get(patch);
		const { commit } = job.fates[entry.index];
		if (why) result.unfixed.push({
			patch: entry.name,
			fix: "drop",
			reason: `It stays in the series because ${why}.`
		});
		else if (isNeeded(patch)) {
			const off = sourcesOf(patch).map(({ guard }) => guard);
			guarded.set(entry, guardedOff(job, entry, off));
			result.fixes.push({
				patch: entry.name,
				fix: "drop",
				detail: `guarded off for ${off.join(", ")}`,
				guardedOff: off
			});
		} else {
			const whyFileStays = job.whyReadOnly(path);
			dropped.add(entry);
			if (!whyFileStays) result.writes.set(path, void 0);
			result.fixes.push({
				patch: entry.name,
				fix: "drop",
				...whyFileStays && { detail: `its file stays because ${whyFileStays}` },
				...commit && { commit }
			});
		}
	}
	const remaining = queue.series.entries.filter((entry) => !dropped.has(entry));
	if (queue.series.implied) {
		const keeper = require_paths.within(require_paths.parentOf(queue.path), ".gitkeep");
		if (dropped.size > 0 && remaining.length === 0 && job.settings.given.queues === void 0 && !require_overlay_files.savedBytes(files, keeper)) result.writes.set(keeper, Buffer.alloc(0));
		return result;
	}
	const linesInUse = new Set(remaining.map(({ line }) => line));
	const lines = [...dropped].filter(({ pattern, line }) => !pattern || !linesInUse.has(line));
	if (lines.length + guarded.size === 0) return result;
	const edit = (text) => require_edit.removeEntries([...guarded].reduce((edited, [entry, guards]) => require_edit.replaceGuards(edited, entry, guards), text), queue.series, lines);
	result.writes.set(queue.path, require_encoding.withText(require_overlay_files.savedBytes(files, queue.path), edit));
	return result;
}
function mergedPatches(job, proofContext) {
	const fates = require_job.fatesOn(job, proofContext);
	return new Set(job.queue.patches.filter(({ entry }) => fates[entry.index].fate === "merged"));
}
function stillUsed(proofContext, patches) {
	if (patches.size === 0) return [];
	const exclusions = new require_exclusions.Exclusions(proofContext);
	const isCovered = proofContext.groups.filter(({ steps }) => steps.some(({ patch }) => patches.has(patch))).map((group) => exclusions.cover(group)).every(Boolean);
	const applying = proofContext.space.with(exclusions.entries.map(({ entry }) => entry));
	if (![...exclusions.alwaysFailing, ...proofContext.queue.patches.filter((patch) => !require_snapshot.isFullyRead(patch))].every(({ entry }) => applying.assume(entry.condition, false))) return [];
	const why = isCovered ? "some selection that applies today pushes it" : require_job.PAST_BUDGET;
	return [...patches].filter(({ entry }) => applying.exampleWhere(entry.condition)).map((patch) => [patch, why]);
}
function whyNotEditable({ queue, whyReadOnly }, { entry, path }, isNeeded) {
	const { series } = queue;
	if (isNeeded && entry.pattern) return "another source needs it, and only a patch with a line of its own in the series can be guarded off";
	if (isNeeded && series.dialect === "suse") return "another source needs it, and guards of the suse dialect are edited by hand";
	const fileWhy = isNeeded || series.entries.every(({ pattern }) => !pattern) ? void 0 : whyReadOnly(path);
	const seriesWhy = series.implied ? void 0 : whyReadOnly(queue.path);
	return fileWhy ?? (seriesWhy && `the series cannot be changed: ${seriesWhy}`);
}
function keepTogether({ proofContexts }, merged, reasons) {
	const sets = new require_collections.DisjointSets();
	const isMerged = new Set(merged);
	for (const { steps } of proofContexts[0]?.groups ?? []) {
		const sharing = steps.map(({ patch }) => patch).filter((patch) => isMerged.has(patch));
		for (const patch of sharing) sets.join(sharing[0], patch);
	}
	const staying = new Map([...reasons.keys()].map((patch) => [sets.leaderOf(patch), patch]));
	for (const patch of merged) {
		const other = staying.get(sets.leaderOf(patch));
		if (other && !reasons.has(patch)) reasons.set(patch, `it shares a file with ${other.entry.name}, which stays`);
	}
}
function guardedOff({ queue }, { guards }, off) {
	const isSource = ({ name }) => queue.config.sources.some(({ guard }) => guard === name);
	const positives = guards.filter(({ sign }) => sign === "+");
	const kept = guards.filter((guard) => !off.some((name) => require_guard.formatGuard(guard) === `+${name}`));
	return queue.series.dialect === "mercurial" && positives.length > 0 && positives.every(isSource) ? kept : [...kept, ...off.map((name) => ({
		sign: "-",
		name
	}))];
}
Object.defineProperty(exports, "drop", {
	enumerable: true,
	get: function() {
		return drop;
	}
});
Object.defineProperty(exports, "drop_exports", {
	enumerable: true,
	get: function() {
		return drop_exports;
	}
});
