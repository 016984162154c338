"use strict";
const require_index = require("./index.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_exclusions = require("./exclusions.js");
const require_job = require("./job.js");
// src/series/edit.ts
const CONTINUED = /^(?:(?!(?<!\S)#).)*\\(?:\s+#.*)?$/;
function seriesLinesOf(text) {
	return text === "" ? [] : text.split(/(?<=\n|\r(?!\n))/);
}
function extentOf({ dialect, lines }, { line }) {
	const continues = (at) => dialect === "suse" && CONTINUED.test(lines[at - 1] ?? "");
	let [first, last] = [line, line];
	while (continues(first - 1)) first--;
	while (continues(last) && last < lines.length) last++;
	return [first, last];
}
function removeEntries(text, series, entries) {
	const lines = seriesLinesOf(text);
	const removed = new Set(entries.map(({ index }) => index));
	const inUse = new Set(series.entries.filter(({ index }) => !removed.has(index)).map(({ line }) => line));
	for (const entry of series.entries.filter(({ index }) => removed.has(index)).reverse()) {
		const [first, last] = extentOf(series, entry);
		if (lines.slice(first - 1, last).every((_, at) => !inUse.has(first + at))) {
			lines.fill("", first - 1, last);
			continue;
		}
		const content = lines[entry.line - 1];
		const before = content.slice(0, entry.column - 1);
		const after = content.slice(entry.column - 1 + entry.length);
		lines[entry.line - 1] = /^[ \t]/.test(after) ? before + after.replace(/^[ \t]+/, "") : before.trimEnd() + after;
	}
	return lines.join("");
}
function replaceGuards(text, entry, guards) {
	const lines = seriesLinesOf(text);
	const at = entry.line - 1;
	lines[at] = lines[at].replace(/[^\r\n]*/, (content) => withGuards(content, entry, guards));
	return lines.join("");
}
function withGuards(content, entry, guards) {
	const tailAt = require_index.startOfTail(content);
	const head = content.slice(0, tailAt).trimEnd();
	let rest = "";
	let from = head.length;
	for (const { column, length } of entry.guards) {
		rest += content.slice(from, column - 1).trimEnd();
		from = column - 1 + length;
	}
	rest += content.slice(from);
	rest = rest.replace(/^(\s+)(?=[^\s#])/, "$1# ");
	if (guards.length === 0) return head + rest;
	return head + ((entry.guards[0]?.column === tailAt + 1 ? content.slice(head.length, tailAt) : "") || " ") + guards.map((guard) => `#${require_index.formatGuard(guard)}`).join(" ") + rest;
}
// src/fix/drop.ts
var drop_exports = require_index.__exportAll({ drop: () => drop });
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
		const keeper = require_index.within(require_index.parentOf(queue.path), ".gitkeep");
		if (dropped.size > 0 && remaining.length === 0 && settings.given.queues === void 0 && !require_job.savedBytes(files, keeper)) writes.set(keeper, Buffer.alloc(0));
		return;
	}
	const linesInUse = new Set(remaining.map(({ line }) => line));
	const toRemove = [...dropped].filter(({ pattern, line }) => !pattern || !linesInUse.has(line));
	if (toRemove.length + newGuards.size === 0) return;
	const edit = (text) => {
		for (const [entry, guards] of newGuards) text = replaceGuards(text, entry, guards);
		return removeEntries(text, queue.series, toRemove);
	};
	writes.set(queue.path, require_index.withText(require_job.savedBytes(files, queue.path), edit));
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
	if (![...exclusions.alwaysFailing, ...proofContext.queue.patches.filter((patch) => !require_index.isFullyRead(patch))].every(({ entry }) => applying.assume(entry.condition, false))) return [];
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
	const sets = new require_index.DisjointSets();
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
	const kept = guards.filter((guard) => !off.some((name) => require_index.formatGuard(guard) === `+${name}`));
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
