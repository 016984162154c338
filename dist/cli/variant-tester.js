"use strict";
const require_condition = require("./condition.js");
const require_collections = require("./collections.js");
const require_file_groups = require("./file-groups.js");
const require_snapshot = require("./snapshot.js");
const require_apply_patch = require("./apply-patch.js");
const require_weave_steps = require("./weave-steps.js");
// src/patch/pieces/line-buffer.ts
const MAX_SIZE = 16777216;
var LineBuffer = class LineBuffer {
	above;
	size;
	below = [];
	constructor(above, size) {
		this.above = above;
		this.size = size;
	}
	static of(content, sizeOfHunks) {
		if (content.length + sizeOfHunks > MAX_SIZE) return void 0;
		const lines = content.split("\n");
		return lines.pop() === "" ? new LineBuffer(lines, content.length) : void 0;
	}
	apply(hunks, reverse) {
		const countBefore = this.count;
		for (const [index, hunk] of hunks.entries()) {
			const stated = reverse ? hunk.newStart : hunk.oldStart;
			if (hunk.crlf || hunk.blankTail > 0 || stated > countBefore) return false;
			const line = Math.max(0, stated - 1) + this.count - countBefore;
			if (index > 0 && line < this.above.length) return false;
			this.moveGapTo(line);
			const linesBelow = this.below.length;
			if (!this.applyAtGap(hunk.body, reverse ? "-" : "+")) return false;
			if (this.below.length === linesBelow && (countBefore > 0 || hunks.length > 1)) return false;
		}
		return true;
	}
	joined() {
		this.moveGapTo(this.count);
		return Buffer.from(this.count > 0 ? `${this.above.join("\n")}\n` : "", "latin1");
	}
	get count() {
		return this.above.length + this.below.length;
	}
	moveGapTo(line) {
		const { above, below } = this;
		while (above.length > line) below.push(above.pop());
		while (above.length < line && below.length > 0) above.push(below.pop());
	}
	applyAtGap(body, addMark) {
		if (!body.endsWith("\n")) return false;
		const { above, below } = this;
		let leadingContext;
		let trailingContext = 0;
		for (let start = 0, end; start < body.length; start = end + 1) {
			end = body.indexOf("\n", start);
			const mark = body[start];
			const text = body.slice(start + 1, end);
			if (mark === " ") {
				const line = below.pop();
				if (line !== text) return false;
				above.push(line);
				trailingContext++;
				continue;
			}
			if (mark === addMark) {
				above.push(text);
				this.size += text.length + 1;
			} else if ((mark === "+" || mark === "-") && below.pop() === text) this.size -= text.length + 1;
			else return false;
			leadingContext ??= trailingContext;
			trailingContext = 0;
		}
		return trailingContext >= (leadingContext ?? 0) || below.length === 0;
	}
};
// src/patch/apply/apply-exactly.ts
function applyExactly(tree, path, changes) {
	if (!changes.every(require_apply_patch.isOfPlainText)) return false;
	const old = tree.file(path);
	if (old ? old.mode === 40960 : !require_apply_patch.isFree(tree, path)) return false;
	const lines = LineBuffer.of(old?.content ?? "", sizeOfHunks(changes));
	if (!lines) return false;
	let mode = old?.mode;
	for (const change of changes) {
		if (change.action === "create" !== (mode === void 0)) return false;
		if (!lines.apply(change.hunks, change.reverse)) return false;
		if (change.action === "delete" && lines.size > 0) return false;
		mode = change.action === "delete" ? void 0 : require_apply_patch.modeAfter(change, mode);
	}
	tree.set(path, mode === void 0 ? null : new require_apply_patch.FinishedFile(lines.joined(), mode));
	return true;
}
function sizeOfHunks(changes) {
	let size = 0;
	for (const { hunks } of changes) for (const { body } of hunks) size += body.length;
	return size;
}
// src/proof/attempt.ts
function tryStep(tree, { patch, changes }, fuzz, watch) {
	return require_snapshot.isFullyRead(patch) ? require_apply_patch.applyPatch(tree, changes, patch.entry.fuzz ?? fuzz, watch) : [];
}
function trySteps(tree, steps, fuzz) {
	const issues = new Map();
	for (const step of steps) for (const issue of tryStep(tree, step, fuzz)) require_collections.addTo(issues, step.patch, issue);
	return issues;
}
function tryPlan(source, patches, fuzz, watcherFor) {
	const issues = new Map();
	let result = patches.every(require_snapshot.isFullyRead) ? new require_apply_patch.Tree(source) : void 0;
	for (const { steps, paths } of require_file_groups.eachFileGroup(patches)) {
		const tree = result ?? new require_apply_patch.Tree(source);
		if (applyInPlace(tree, {
			paths,
			steps
		})) {
			tree.forget();
			require_apply_patch.release(source, paths[0]);
			continue;
		}
		let isClean = true;
		for (const step of steps) {
			const own = tryStep(tree, step, fuzz, watcherFor?.(step.patch));
			tree.forget();
			for (const issue of own) require_collections.addTo(issues, step.patch, issue);
			if (own.some(require_apply_patch.isReject)) result = void 0;
			isClean &&= own.length === 0;
			if (isClean) require_apply_patch.forgetShapes(step.changes);
		}
		result?.settle(paths);
		if (isClean) {
			for (const path of paths) if (tree.changed.has(path)) require_apply_patch.release(source, path);
		}
	}
	return {
		tree: result,
		issues
	};
}
function applyInPlace(tree, { paths, steps }) {
	if (paths.length > 1 || !steps.every(({ patch }) => require_snapshot.isFullyRead(patch))) return false;
	const changes = steps.flatMap((step) => step.changes);
	return applyExactly(tree, paths[0], changes);
}
function patchLineOf({ hunk, change }) {
	return hunk?.line ?? change.line;
}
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
	return require_apply_patch.isReject(issue) ? rejectKey(patch) : `${patch.entry.index} ${issue.kind} ${issue.hunk.line}`;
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
		require_weave_steps.walkVariants(group.steps, selections, {
			source,
			fuzz
		}, {
			issues: ({ patch }, issues, selection) => {
				const trial = {
					patch,
					group,
					selection
				};
				if (issues.some(require_apply_patch.isReject)) rejects.push(trial);
				else for (const issue of issues) require_collections.remembered(this.inexact, issueKey(patch, issue), () => trial);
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
		const outcome = require_condition.outcomeOf(group.conditions, selection);
		return this.proofContext.space.minimize(selection, (smaller) => require_condition.outcomeOf(group.conditions, smaller) === outcome || this.issuesUnder(group, smaller)?.has(key) === true);
	}
	inexactExamples() {
		const examples = new Map();
		for (const [key, trial] of this.inexact) {
			const { patch, group } = trial;
			const guards = this.narrowed(trial, key);
			const { groups } = require_collections.remembered(examples, `${patch.entry.index} ${guards.join(" ")}`, () => ({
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
				guards: this.narrowed({
					patch,
					group,
					selection
				}, ""),
				line: linesAbove + 1
			}));
			if (!landings) continue;
			require_collections.addTo(byPatch, patch, {
				patch,
				group,
				hunk,
				landings
			});
		}
		return [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index).flatMap(([, hunks]) => hunks);
	}
	issuesUnder(group, selection) {
		const known = require_collections.remembered(this.issues, group, () => new Map());
		const outcome = require_condition.outcomeOf(group.conditions, selection);
		if (known.has(outcome)) return known.get(outcome);
		const pushed = group.steps.filter(({ patch }) => require_condition.holds(patch.entry.condition, selection));
		if (!this.proofContext.budget.spend(require_weave_steps.costOf(pushed))) return void 0;
		const found = new Map();
		require_weave_steps.walkVariants(group.steps, [selection], this.proofContext, { issues: ({ patch }, issues) => issues.forEach((issue) => found.set(issueKey(patch, issue), patch)) });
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
				require_collections.remembered(this.landings, hunks[landing.index], open).places.add(file, landing, selection);
			}
		};
	}
};
function inSeriesOrder(examples) {
	return examples.toSorted((a, b) => a.patch.entry.index - b.patch.entry.index || a.guards.length - b.guards.length);
}
Object.defineProperty(exports, "LandingPlaces", {
	enumerable: true,
	get: function() {
		return LandingPlaces;
	}
});
Object.defineProperty(exports, "VariantTester", {
	enumerable: true,
	get: function() {
		return VariantTester;
	}
});
Object.defineProperty(exports, "applyInPlace", {
	enumerable: true,
	get: function() {
		return applyInPlace;
	}
});
Object.defineProperty(exports, "firstEditedLine", {
	enumerable: true,
	get: function() {
		return firstEditedLine;
	}
});
Object.defineProperty(exports, "inSeriesOrder", {
	enumerable: true,
	get: function() {
		return inSeriesOrder;
	}
});
Object.defineProperty(exports, "patchLineOf", {
	enumerable: true,
	get: function() {
		return patchLineOf;
	}
});
Object.defineProperty(exports, "tryPlan", {
	enumerable: true,
	get: function() {
		return tryPlan;
	}
});
Object.defineProperty(exports, "tryStep", {
	enumerable: true,
	get: function() {
		return tryStep;
	}
});
Object.defineProperty(exports, "trySteps", {
	enumerable: true,
	get: function() {
		return trySteps;
	}
});
