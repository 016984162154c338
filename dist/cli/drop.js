"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_collections = require("./collections.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_guard = require("./guard.js");
const require_exclusions = require("./exclusions.js");
const require_overlay_files = require("./overlay-files.js");
const require_queue = require("./queue.js");
const require_edit = require("./edit.js");
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_job = require("./job.js");
// src/fix/drop.ts
var drop_exports = require_rolldown_runtime.__exportAll({ drop: () => drop });
const MAY_BE_APPLIED = "the source has every patch, and may have had the queue applied. If not, empty the series by hand";
function drop(job) {
	const { queue } = job;
	const mergedIn = new Map(job.proofContexts.map((context) => [context, mergedPatches(job, context)]));
	const sourcesWith = (patch) => job.proofContexts.filter((context) => mergedIn.get(context).has(patch));
	const merged = queue.patches.filter((patch) => sourcesWith(patch).length > 0);
	const isNeededElsewhere = (patch) => require_evaluate_on_source.isNeededOnSomeSource(queue, job.space, patch, (guard) => sourcesWith(patch).some((context) => context.guard === guard));
	const whyStays = new Map([...mergedIn].flatMap(([context, patches]) => patchesStillInUse(context, patches)));
	const mayBeApplied = require_evaluate_on_source.mayBeAppliedAlready(job.fates);
	for (const patch of merged) {
		const whyNotEditable = isNeededElsewhere(patch) ? whyNotGuardable : whyNotRemovable;
		const why = mayBeApplied ? MAY_BE_APPLIED : whyNotEditable(job, patch);
		if (why) whyStays.set(patch, why);
	}
	keepTogether(job, merged, whyStays);
	const result = require_job.noFixes();
	const dropped = new Set();
	const newGuards = new Map();
	for (const patch of merged) {
		const { entry, path } = patch;
		const subject = {
			patch: entry.name,
			fix: "drop"
		};
		const why = whyStays.get(patch);
		if (why) result.unfixed.push({
			...subject,
			reason: `It stays in the series because ${why}.`
		});
		else if (isNeededElsewhere(patch)) {
			const off = sourcesWith(patch).map(({ guard }) => guard);
			newGuards.set(entry, guardedOff(job, entry, off));
			result.fixes.push({
				...subject,
				detail: `guarded off for ${off.join(", ")}`,
				guardedOff: off
			});
		} else {
			const { commit } = job.fates[entry.index];
			const whyFileStays = job.whyReadOnly(path);
			dropped.add(entry);
			if (!whyFileStays) result.writes.set(path, void 0);
			result.fixes.push({
				...subject,
				...whyFileStays && { detail: `its file stays because ${whyFileStays}` },
				...commit && { commit }
			});
		}
	}
	editSeries(job, dropped, newGuards, result.writes);
	return result;
}
function editSeries({ queue, files, settings }, dropped, newGuards, writes) {
	const remaining = queue.series.entries.filter((entry) => !dropped.has(entry));
	if (queue.series.isPattern) {
		const keeper = require_paths.within(require_paths.parentOf(queue.path), ".gitkeep");
		if (dropped.size > 0 && remaining.length === 0 && settings.given.queues === void 0 && !require_overlay_files.savedBytes(files, keeper)) writes.set(keeper, Buffer.alloc(0));
		return;
	}
	const linesInUse = new Set(remaining.map(({ line }) => line));
	const toRemove = [...dropped].filter(({ pattern, line }) => !pattern || !linesInUse.has(line));
	if (toRemove.length + newGuards.size === 0) return;
	const edit = (text) => {
		for (const [entry, guards] of newGuards) text = require_edit.replaceGuards(text, entry, guards);
		return require_edit.removeEntries(text, queue.series, toRemove);
	};
	writes.set(queue.path, require_encoding.withText(require_overlay_files.savedBytes(files, queue.path), edit));
}
function mergedPatches(job, proofContext) {
	const fates = require_job.fatesOn(job, proofContext);
	return new Set(job.queue.patches.filter(({ entry }) => fates[entry.index].fate === "merged"));
}
function patchesStillInUse(proofContext, patches) {
	if (patches.size === 0) return [];
	const exclusions = new require_exclusions.Exclusions(proofContext);
	const isCovered = proofContext.groups.filter(({ steps }) => steps.some(({ patch }) => patches.has(patch))).map((group) => exclusions.cover(group)).every(Boolean);
	const applying = proofContext.space.with(exclusions.entries.map(({ entry }) => entry));
	if (![...exclusions.alwaysFailing, ...proofContext.queue.patches.filter((patch) => !require_queue.isFullyRead(patch))].every(({ entry }) => applying.assume(entry.condition, false))) return [];
	const why = isCovered ? "some selection that applies today pushes it" : require_job.OVER_BUDGET;
	return [...patches].filter(({ entry }) => applying.exampleWhere(entry.condition)).map((patch) => [patch, why]);
}
function whyNotGuardable(job, { entry }) {
	if (entry.pattern) return "another source needs it, and only a patch with a line of its own in the series can be guarded off";
	if (job.queue.series.dialect === "suse") return "another source needs it, and guards of the suse dialect are edited by hand";
	return whySeriesIsReadOnly(job);
}
function whyNotRemovable(job, { path }) {
	return (job.queue.series.entries.some(({ pattern }) => pattern) ? job.whyReadOnly(path) : void 0) ?? whySeriesIsReadOnly(job);
}
function whySeriesIsReadOnly({ queue, whyReadOnly }) {
	const why = queue.series.isPattern ? void 0 : whyReadOnly(queue.path);
	return why && `the series cannot be changed: ${why}`;
}
function keepTogether({ proofContexts }, merged, whyStays) {
	const sets = new require_collections.DisjointSets();
	const isMerged = new Set(merged);
	for (const { steps } of proofContexts[0]?.groups ?? []) {
		const sharing = steps.map(({ patch }) => patch).filter((patch) => isMerged.has(patch));
		for (const patch of sharing) sets.join(sharing[0], patch);
	}
	const staying = new Map([...whyStays.keys()].map((patch) => [sets.leaderOf(patch), patch]));
	for (const patch of merged) {
		const other = staying.get(sets.leaderOf(patch));
		if (other && !whyStays.has(patch)) whyStays.set(patch, `it shares a file with ${other.entry.name}, which stays`);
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
