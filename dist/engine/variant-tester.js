import { a as remembered, n as addTo } from "./collections.js";
import { o as holds, s as outcomeOf } from "./condition.js";
import { T as isReject } from "./apply-patch.js";
import { n as costOf } from "./budget.js";
import { u as walkVariants } from "./weave-steps.js";
// src/proof/landing-places.ts
var LandingPlaces = class {
	latestStart;
	earliestEnd;
	add(file, landing, selection) {
		const [start, end] = file.originalGap(firstEditedLine(landing));
		if (start > (this.latestStart?.linesAbove ?? -1)) this.latestStart = {
			linesAbove: start,
			selection
		};
		if (end < (this.earliestEnd?.linesAbove ?? 1e400)) this.earliestEnd = {
			linesAbove: end,
			selection
		};
	}
	get different() {
		const { latestStart, earliestEnd } = this;
		if (!latestStart || !earliestEnd || latestStart.linesAbove <= earliestEnd.linesAbove) return void 0;
		return [earliestEnd, latestStart];
	}
};
function firstEditedLine({ start, search }) {
	return start + search.shape.lead;
}
// src/proof/variant-tester.ts
function issueKey(patch, issue) {
	return isReject(issue) ? rejectKey(patch) : `${patch.entry.index} ${issue.kind} ${issue.hunk.line}`;
}
function rejectKey({ entry }) {
	return String(entry.index);
}
var VariantTester = class {
	proofContext;
	inexact = new Map();
	landings = new Map();
	issues = new Map();
	constructor(proofContext) {
		this.proofContext = proofContext;
	}
	walk(group, selections) {
		const rejects = [];
		const { source, fuzz } = this.proofContext;
		walkVariants(group.steps, selections, {
			source,
			fuzz
		}, {
			issues: ({ patch }, issues, selection) => {
				const trial = {
					patch,
					group,
					selection
				};
				if (issues.some(isReject)) rejects.push(trial);
				else for (const issue of issues) remembered(this.inexact, issueKey(patch, issue), () => trial);
			},
			landings: (step, selection, followsFailure) => followsFailure ? void 0 : this.watcher(group, step, selection)
		});
		return rejects;
	}
	rejectedUnder(group, selection) {
		const found = this.issuesUnder(group, selection);
		return found && [...found].filter(([key, patch]) => key === rejectKey(patch)).map(([, patch]) => patch);
	}
	narrowed({ patch, group, selection }, key = rejectKey(patch)) {
		const outcome = outcomeOf(group.conditions, selection);
		return this.proofContext.space.minimize(selection, (smaller) => outcomeOf(group.conditions, smaller) === outcome || this.issuesUnder(group, smaller)?.has(key) === true);
	}
	inexactExamples() {
		const examples = new Map();
		for (const [key, trial] of this.inexact) {
			const { patch, group } = trial;
			const guards = this.narrowed(trial, key);
			const { groups } = remembered(examples, `${patch.entry.index} ${guards.join(" ")}`, () => ({
				patch,
				guards,
				groups: []
			}));
			if (!groups.includes(group)) groups.push(group);
		}
		return inSeriesOrder([...examples.values()]);
	}
	wanderingHunks() {
		const byPatch = new Map();
		for (const [hunk, { patch, group, places }] of this.landings) {
			const landings = places.different?.map(({ linesAbove, selection }) => ({
				guards: this.smallestOfSameVariant(group, selection),
				line: linesAbove + 1
			}));
			if (!landings) continue;
			addTo(byPatch, patch, {
				patch,
				group,
				hunk,
				landings
			});
		}
		return [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index).flatMap(([, hunks]) => hunks);
	}
	smallestOfSameVariant({ conditions }, selection) {
		const outcome = outcomeOf(conditions, selection);
		return this.proofContext.space.minimize(selection, (smaller) => outcomeOf(conditions, smaller) === outcome);
	}
	issuesUnder(group, selection) {
		const known = remembered(this.issues, group, () => new Map());
		const outcome = outcomeOf(group.conditions, selection);
		if (known.has(outcome)) return known.get(outcome);
		const pushed = group.steps.filter(({ patch }) => holds(patch.entry.condition, selection));
		if (!this.proofContext.budget.spend(costOf(pushed))) return void 0;
		const found = new Map();
		walkVariants(group.steps, [selection], this.proofContext, { issues: ({ patch }, issues) => issues.forEach((issue) => found.set(issueKey(patch, issue), patch)) });
		known.set(outcome, found);
		return found;
	}
	watcher(group, { patch }, selection) {
		const callersWatcher = this.proofContext.watcherFor?.(patch);
		return (change, file, landings) => {
			callersWatcher?.(change, file, landings);
			const { hunks } = change;
			if (group.conditions.length === 0 || landings.length < hunks.length) return;
			for (const landing of landings) {
				const open = () => ({
					patch,
					group,
					places: new LandingPlaces()
				});
				remembered(this.landings, hunks[landing.index], open).places.add(file, landing, selection);
			}
		};
	}
};
function inSeriesOrder(examples) {
	return examples.toSorted((a, b) => a.patch.entry.index - b.patch.entry.index || a.guards.length - b.guards.length);
}
export { firstEditedLine as i, inSeriesOrder as n, LandingPlaces as r, VariantTester as t };
