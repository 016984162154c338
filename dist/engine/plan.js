import { hash } from "node:crypto";
import { c as skipReason, o as holds } from "./condition.js";
import { n as patchName } from "./series.js";
import { t as didYouMean } from "./nearest.js";
import { h as quote } from "./paths.js";
// src/gate/plan.ts
function planEntries({ entries, dialect }, selection, destination) {
	const plannedEntries = {
		pushed: [],
		skipped: []
	};
	const name = destination === void 0 ? void 0 : patchName(destination);
	const last = name === void 0 ? entries.at(-1) : entries.find((entry) => entry.name === name);
	if (name !== void 0 && !last) {
		const hint = didYouMean(name, entries.map((entry) => entry.name));
		const problem = `The destination ${quote(name)} is not in the series.`;
		return {
			...plannedEntries,
			refusal: {
				problem,
				advice: hint.trim() || void 0
			}
		};
	}
	if (name !== void 0 && last && !holds(last.condition, selection)) {
		const reason = skipReason(last.condition, selection, dialect);
		const problem = `The destination ${quote(name)} is guarded: ${reason}.`;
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
		if (holds(entry.condition, selection)) plannedEntries.pushed.push(entry);
		else plannedEntries.skipped.push({
			entry,
			reason: skipReason(entry.condition, selection, dialect)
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
	return `sha256:${hash("sha256", records)}`;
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
		const pushed = this.records.filter((_, at) => at < length && holds(patches[at].entry.condition, selection));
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
		destination: destination === void 0 ? null : patchName(destination),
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
export { planEntries as a, digestRecordOf as i, describePlan as n, plannedPatches as o, digestOf as r, Digester as t };
