"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_collections = require("./collections.js");
const require_condition = require("./condition.js");
const require_queue = require("./queue.js");
const require_read_patches = require("./read-patches.js");
const require_patch_editor = require("./patch-editor.js");
const require_saved_form = require("./saved-form.js");
const require_apply_patch = require("./apply-patch.js");
const require_write_hunk = require("./write-hunk.js");
const require_overlay_files = require("./overlay-files.js");
const require_words = require("./words.js");
const require_job = require("./job.js");
const require_doubts = require("./doubts.js");
const require_exclusions = require("./exclusions.js");
const require_same_trees = require("./same-trees.js");
const require_weave_steps = require("./weave-steps.js");
const require_try_source = require("./try-source.js");
const require_variant_tester = require("./variant-tester.js");
// src/patch/edit/edit-hunks.ts
function editHunks(saved, reverse, edits) {
	const form = require_saved_form.savedFormOf(saved);
	if ("because" in form) return form;
	const editor = new require_patch_editor.PatchEditor(form.text, { reverse });
	for (const { hunk, lines, ...place } of edits) if (lines) editor.replaceLines(hunk.line, hunk.lastLine, editor.formatHunk({
		...place,
		lines
	}, hunk));
	else editor.renumber(hunk, place);
	const { text } = editor;
	return readsAsMeant(form.text, text, reverse, edits) ? form.save(text) : { because: "the new hunks would not be read as they are meant" };
}
function readsAsMeant(oldText, newText, reverse, edits) {
	const [oldPatch, newPatch] = [require_read_patches.parsePatch(oldText), require_read_patches.parsePatch(newText)];
	const oldHunks = oldPatch.diffs.flatMap((diff) => diff.hunks);
	const newHunks = newPatch.diffs.flatMap((diff) => diff.hunks);
	if (newPatch.problems.length > oldPatch.problems.length || newHunks.length !== oldHunks.length) return false;
	const editsByLine = new Map(edits.map((edit) => [edit.hunk.line, edit]));
	return oldHunks.every((hunk, at) => {
		const edit = editsByLine.get(hunk.line);
		const [oldShape, newShape] = [require_apply_patch.shapeOf(hunk, reverse), require_apply_patch.shapeOf(newHunks[at], reverse)];
		const isRight = (side, mark) => require_queue.withoutCr(newShape[side]) === (edit?.lines ? require_write_hunk.textOfSide(edit.lines, mark) : require_queue.withoutCr(oldShape[side]));
		return newShape.start === (edit ?? oldShape).start && isRight("before", "-") && isRight("after", "+");
	});
}
// src/fix/refresh/compare-hunks.ts
function checkPlacements(rewritten, old) {
	const { before, after, fuzz, indexes, mustBeExact } = rewritten;
	for (const placement of old.byChange.get(before) ?? []) {
		const result = require_apply_patch.applyHunks(placement.file, require_apply_patch.shapesOf(after), fuzz);
		for (const [index, hunk] of before.hunks.entries()) {
			const was = require_doubts.landingOf(placement, index);
			const now = require_doubts.landingOf(result, index);
			const mostFuzz = mustBeExact && indexes.includes(index) ? 0 : was.search.fuzz;
			const stays = now && require_variant_tester.firstEditedLine(now) === require_variant_tester.firstEditedLine(was) && now.search.fuzz <= mostFuzz;
			const becomesAmbiguous = !old.ambiguous.has(hunk) && result.issues.some((issue) => issue.kind === "ambiguous" && issue.index === index);
			if (stays && !becomesAmbiguous) continue;
			const cause = indexes.findLast((at) => at <= index) ?? indexes[0];
			if (cause !== index) return {
				hunk: before.hunks[cause],
				why: "another hunk would then land elsewhere"
			};
			return becomesAmbiguous ? {
				hunk,
				why: "it would then match in more than one place"
			} : {
				hunk,
				why: "it would then land elsewhere under some selection"
			};
		}
	}
}
function checkInWeave(proofContext, group, rewritten) {
	const byOldChange = new Map(rewritten.map((each) => [each.before, each]));
	const exclusions = new require_exclusions.Exclusions(proofContext);
	const doubts = new Map();
	return exclusions.weave(group, ({ change, hunks, file, among }) => {
		const rewrite = byOldChange.get(change);
		if (!rewrite) return;
		const newHunks = require_weave_steps.placeHunksInWeave(file.weave, file.numbers, rewrite.after, rewrite.fuzz, among);
		for (const [index, hunk] of change.hunks.entries()) {
			const isThisHunk = (placed) => placed.index === index;
			const mustBeExact = rewrite.mustBeExact && rewrite.indexes.includes(index);
			const worse = whereWorse(file.weave, hunks.filter(isThisHunk), newHunks.filter(isThisHunk), mustBeExact);
			const guards = exclusions.example(worse);
			if (guards) doubts.set(hunk, new Set(guards));
			else doubts.delete(hunk);
		}
	}) ? doubts : void 0;
}
function whereWorse(weave, before, after, mustBeExact) {
	const { diagrams } = weave;
	const any = (sets) => sets.reduce((a, b) => diagrams.or(a, b), 1);
	const fuzzy = (hunks) => require_weave_steps.whereAny(diagrams, hunks.flatMap(({ landings }) => landings).filter(({ search }) => search.fuzz > 0));
	const ambiguous = (hunks) => any(hunks.map((hunk) => hunk.ambiguous));
	return any([
		require_same_trees.whereEditsDiffer(weave, before, after),
		mustBeExact ? fuzzy(after) : diagrams.and(fuzzy(after), require_weave_steps.not(fuzzy(before))),
		diagrams.and(ambiguous(after), require_weave_steps.not(ambiguous(before)))
	]);
}
// src/fix/refresh/group-check.ts
const PASSED = { outcome: "passed" };
var GroupCheck = class GroupCheck {
	proofContext;
	group;
	selections;
	isWoven;
	placements;
	lastPassed;
	constructor(proofContext, group, selections, isWoven) {
		this.proofContext = proofContext;
		this.group = group;
		this.selections = selections;
		this.isWoven = isWoven;
		this.placements = require_doubts.placeChanges(group.steps, selections, proofContext);
	}
	static open(proofContext, group) {
		const { space, source } = proofContext;
		const inexact = require_weave_steps.hasManyVariants(space, group) && require_same_trees.canCompareInWeave(source, group) ? inexactSelections(proofContext, group) : void 0;
		const listed = inexact ?? require_job.listVariants(proofContext, group);
		if (!listed) return void 0;
		const smallest = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? []);
		const selections = require_weave_steps.oneForEachVariant(group, [
			space.example(),
			...listed,
			...smallest
		]);
		return new GroupCheck(proofContext, group, selections, inexact !== void 0);
	}
	check(rewritten) {
		const state = JSON.stringify(rewritten.map(({ before, after }) => [before.line, after.hunks]));
		if (rewritten.length === 0 || state === this.lastPassed) return PASSED;
		const objections = rewritten.flatMap((each) => checkPlacements(each, this.placements) ?? []);
		if (objections.length > 0) return {
			outcome: "refused",
			objections
		};
		if (!this.keepsTrees(rewritten)) return refuseAll(rewritten, "the new lines would then end differently");
		const result = this.isWoven ? this.checkOtherVariants(rewritten) : PASSED;
		if (result.outcome === "passed") this.lastPassed = state;
		return result;
	}
	keepsTrees(rewritten) {
		const { proofContext, group, selections } = this;
		const newChanges = new Map(rewritten.map(({ before, after }) => [before, after]));
		const steps = group.steps.map(({ patch, changes }) => ({
			patch,
			changes: changes.map((change) => newChanges.get(change) ?? change)
		}));
		const newHashes = require_same_trees.hashResults(proofContext, {
			...group,
			steps
		}, selections);
		return require_same_trees.hashResults(proofContext, group, selections).every((hash, at) => hash === void 0 || hash === newHashes[at]);
	}
	checkOtherVariants(rewritten) {
		const { proofContext, group } = this;
		const doubts = checkInWeave(proofContext, group, rewritten);
		if (!doubts) return refuseAll(rewritten, require_job.OVER_BUDGET);
		if (doubts.size === 0) return PASSED;
		const selections = require_weave_steps.oneForEachVariant(group, [...this.selections, ...doubts.values()]);
		if (selections.length > this.selections.length && proofContext.budget.spend(selections.length)) {
			this.selections = selections;
			this.placements = require_doubts.placeChanges(group.steps, selections, proofContext);
			return { outcome: "redo" };
		}
		return refuseAll(rewritten.filter(({ before }) => before.hunks.some((hunk) => doubts.has(hunk))), "it cannot be shown to land in the same place under every selection");
	}
};
function inexactSelections(proofContext, group) {
	const exclusions = new require_exclusions.Exclusions(proofContext);
	const toTry = new require_try_source.SelectionsToTry(exclusions);
	return exclusions.weave(group, ({ hunks }) => hunks.forEach((hunk) => toTry.addFor(hunk))) ? toTry.selections : void 0;
}
function refuseAll(rewritten, why) {
	return {
		outcome: "refused",
		objections: rewritten.flatMap(({ before, indexes }) => indexes.map((index) => ({
			hunk: before.hunks[index],
			why
		})))
	};
}
// src/fix/refresh/new-hunks.ts
function withFreshContext(change, index, placements, rewritten) {
	const shape = require_apply_patch.shapesOf(change)[index];
	const mostContext = Math.max(shape.lead, shape.trail) || 3;
	const context = require_doubts.sharedContext(placements.map((each) => editedLinesOf(each, index, mostContext, rewritten)));
	if (!context) return { because: require_doubts.NO_SHARED_CONTEXT };
	const lead = context.above.length;
	const isAtTop = placements.every((each) => require_variant_tester.firstEditedLine(require_doubts.landingOf(each, index)) === lead);
	const keptStart = Math.max(shape.start + shape.lead - lead, isAtTop ? 0 : 1);
	const start = isAtTop && lead < context.below.length ? 0 : keptStart;
	return {
		hunk: change.hunks[index],
		start,
		resultStart: Math.max(0, start + shape.reversed.start - shape.start),
		lines: [
			...context.above,
			...withoutOuterContext(shape),
			...context.below
		]
	};
}
function editedLinesOf(placement, index, mostContext, rewritten) {
	const { file, landings } = placement;
	const landing = require_doubts.landingOf(placement, index);
	const previous = landings[landings.indexOf(landing) - 1];
	const next = landings[landings.indexOf(landing) + 1];
	const top = require_variant_tester.firstEditedLine(landing);
	const bottom = afterLastEdit(landing);
	let roomAbove = top;
	let roomBelow = file.count - bottom;
	if (previous) {
		const free = top - previous.start - previous.search.shape.length;
		const half = Math.floor((top - afterLastEdit(previous)) / 2);
		roomAbove = Math.max(0, free, rewritten.includes(previous.index) ? half : 0);
	}
	if (next) {
		const half = Math.ceil((require_variant_tester.firstEditedLine(next) - bottom) / 2);
		roomBelow = Math.max(0, next.start - bottom, rewritten.includes(next.index) ? half : 0);
	}
	return {
		file,
		start: top,
		end: bottom,
		mostAbove: Math.min(mostContext, roomAbove),
		mostBelow: Math.min(mostContext, roomBelow)
	};
}
function afterLastEdit({ start, search: { shape } }) {
	return start + shape.length - shape.trail;
}
function withoutOuterContext({ before, edits, lead }) {
	const old = require_queue.linesOf(before);
	let next = lead;
	return edits.flatMap(({ at, removed, added }) => {
		const between = require_write_hunk.marked(" ", old.slice(next, at));
		next = at + removed;
		return [
			...between,
			...require_write_hunk.marked("-", old.slice(at, next)),
			...require_write_hunk.marked("+", require_queue.linesOf(added))
		];
	});
}
function withFreshNumbers(change, { landings }) {
	const edits = new Map();
	let growth = 0;
	for (const { index, start, search } of landings) {
		const { shape } = search;
		if (start !== shape.start || start + growth !== shape.reversed.start) edits.set(index, {
			hunk: change.hunks[index],
			start,
			resultStart: start + growth
		});
		growth += shape.reversed.length - shape.length;
	}
	return edits;
}
// src/fix/refresh/rewrite-hunks.ts
var rewrite_hunks_exports = require_rolldown_runtime.__exportAll({ refreshHunks: () => refreshHunks });
const PARTLY_MERGED = "the source has lines that it adds, which may go in twice";
const STILL_REFUSED = "the tool in \"applied-by\" would refuse it with fresh context too";
const HOW_TO_OVERRIDE = "If you have checked that it is right, push the patch and run \"git qrefresh\".";
const NO_TOOL = {
	refused: new Set(),
	stillRefused: () => []
};
async function refreshHunks(job) {
	return new HunkRewriter(job, "refresh", await toolCheckFor(job)).run();
}
function renumberHunks(job) {
	return new HunkRewriter(job, "offsets", NO_TOOL).run();
}
async function toolCheckFor({ settings: { appliedBy }, proofContexts }) {
	if (appliedBy === "qgate") return NO_TOOL;
	const { hunksToRefresh, stillRefused } = await Promise.resolve().then(() => require("./hunks-to-refresh.js"));
	const refused = hunksToRefresh(appliedBy, proofContexts);
	return {
		refused,
		stillRefused: (newPatches) => stillRefused(appliedBy, proofContexts, refused, newPatches)
	};
}
var HunkRewriter = class {
	job;
	fix;
	tool;
	patches;
	checks = new Map();
	whyLeft = new Map();
	toCheck = new Set();
	underSmallestSelection = new Map();
	constructor(job, fix, tool) {
		this.job = job;
		this.fix = fix;
		this.tool = tool;
		const needsWork = (patch) => {
			const { fate } = job.fates[patch.entry.index];
			if (fate !== "applies") return fate === "drifted";
			return fix === "offsets" || hunksOfPatch(patch).some((hunk) => tool.refused.has(hunk));
		};
		this.patches = new Set(job.queue.patches.filter(needsWork));
		for (const group of job.proofContexts[0]?.groups ?? []) {
			const own = group.steps.filter(({ patch }) => this.patches.has(patch));
			if (own.length === 0) continue;
			const checks = job.proofContexts.flatMap((proofContext) => GroupCheck.open(proofContext, group) ?? []);
			if (checks.length === job.proofContexts.length) this.checks.set(group, checks);
			else for (const { patch } of own) this.whyLeft.set(patch, require_job.OVER_BUDGET);
		}
		for (const patch of fix === "refresh" ? fuzzyAndPartlyMerged(job) : []) {
			this.patches.add(patch);
			this.leaveToCheck(patch, PARTLY_MERGED);
		}
	}
	run() {
		for (;;) {
			const proposals = this.propose();
			const writes = this.editedFiles(proposals);
			const newPatches = require_job.readEdited(this.job, writes);
			const results = [...this.checks].flatMap(([group, checks]) => {
				const rewritten = this.rewrittenIn(group, proposals, newPatches);
				return checks.map((each) => each.check(rewritten));
			});
			if (results.every(({ outcome }) => outcome === "passed") && this.satisfiesTool(newPatches)) return {
				...this.describe(proposals),
				writes
			};
			const objections = results.flatMap((result) => result.outcome === "refused" ? result.objections : []);
			for (const { hunk, why } of objections) this.whyLeft.set(hunk, why);
		}
	}
	satisfiesTool(newPatches) {
		const hunks = this.tool.stillRefused(newPatches).filter((hunk) => !this.whyLeft.has(hunk));
		for (const hunk of hunks) this.whyLeft.set(hunk, STILL_REFUSED);
		return hunks.length === 0;
	}
	leaveToCheck(what, why) {
		this.whyLeft.set(what, why);
		this.toCheck.add(what);
	}
	propose() {
		const proposals = new Map();
		for (const [{ steps }, checks] of this.checks) for (const { patch, changes } of steps) {
			const fails = checks.some(({ placements }) => placements.failing.has(patch));
			if (!this.patches.has(patch) || this.whyLeft.has(patch) || fails) continue;
			for (const change of changes) {
				if (change.action === "create" || change.action === "delete") continue;
				for (const edit of this.proposeFor(patch, change, checks)) proposals.set(edit.hunk, edit);
			}
		}
		return proposals;
	}
	proposeFor(patch, change, checks) {
		const edits = this.fix === "offsets" ? this.newNumbers(patch, change, checks) : newContexts(change, checks, this.tool.refused);
		const proposed = [];
		for (const [index, edit] of edits) {
			const hunk = change.hunks[index];
			if (this.whyLeft.has(hunk)) continue;
			const doubt = checks.map((check) => require_doubts.doubtAbout(patch, change, index, check)).find(Boolean);
			if (doubt) this.leaveToCheck(hunk, doubt);
			else if ("because" in edit) this.whyLeft.set(hunk, edit.because);
			else proposed.push(edit);
		}
		return proposed;
	}
	newNumbers({ entry }, change, checks) {
		const [smallest] = checks.flatMap(({ proofContext, group }) => {
			const selection = proofContext.space.leastWhere(entry.condition);
			return selection ? [{
				proofContext,
				group,
				selection
			}] : [];
		}).sort((a, b) => a.selection.size - b.selection.size);
		if (!smallest) return new Map();
		const { proofContext, group, selection } = smallest;
		const key = `${proofContext.guard} ${group.path} ${require_condition.outcomeOf(group.conditions, selection)}`;
		const { byChange } = require_collections.remembered(this.underSmallestSelection, key, () => require_doubts.placeChanges(group.steps, [selection], proofContext));
		const [placement] = byChange.get(change) ?? [];
		if (!placement || placement.followsFailure) return new Map();
		return withFreshNumbers(change, placement);
	}
	editedFiles(proposals) {
		const { job } = this;
		const writes = new Map();
		for (const patch of this.patches) {
			const edits = hunksOfPatch(patch).flatMap((hunk) => proposals.get(hunk) ?? []);
			if (edits.length === 0) continue;
			const because = require_job.whyNotWritable(job, patch);
			const bytes = because ? { because } : editHunks(require_overlay_files.savedBytes(job.files, patch.path), patch.entry.reverse, edits);
			if ("because" in bytes) {
				this.whyLeft.set(patch, bytes.because);
				for (const { hunk } of edits) proposals.delete(hunk);
			} else writes.set(patch.path, bytes);
		}
		return writes;
	}
	rewrittenIn({ steps }, proposals, newPatches) {
		const mustBeExact = this.fix === "refresh";
		return steps.flatMap(({ patch, changes }) => changes.flatMap((before) => {
			const indexes = [...before.hunks.keys()].filter((index) => proposals.has(before.hunks[index]));
			if (indexes.length === 0) return [];
			return {
				before,
				after: newPatches.get(patch).changes[patch.changes.indexOf(before)],
				fuzz: patch.entry.fuzz ?? this.job.settings.fuzz,
				indexes,
				mustBeExact
			};
		}));
	}
	describe(proposals) {
		const { fix, whyLeft } = this;
		const result = require_job.noFixes();
		for (const patch of this.patches) {
			const { name } = patch.entry;
			const explain = (what, subject) => {
				if (!whyLeft.has(what)) return;
				const advice = this.toCheck.has(what) ? ` ${HOW_TO_OVERRIDE}` : "";
				const reason = `${subject} is left as it is because ${whyLeft.get(what)}.${advice}`;
				result.unfixed.push({
					patch: name,
					fix,
					reason
				});
			};
			const count = hunksOfPatch(patch).filter((hunk) => proposals.has(hunk)).length;
			if (count > 0) result.fixes.push({
				patch: name,
				fix,
				detail: require_words.counted(count, "hunk")
			});
			explain(patch, "It");
			for (const { hunks, paths } of whyLeft.has(patch) ? [] : patch.changes) hunks.forEach((hunk, at) => explain(hunk, `Hunk ${at + 1} in ${require_words.quote(paths[0])}`));
		}
		return result;
	}
};
function fuzzyAndPartlyMerged({ queue, fates, findings }) {
	const fuzzy = new Set(findings.filter(({ rule }) => rule === "fuzzy-hunk").map(({ patch }) => patch));
	return queue.patches.filter(({ entry }) => fates[entry.index].fate === "partly-merged" && fuzzy.has(entry.name));
}
function newContexts(change, checks, refused) {
	const all = checks.flatMap(({ placements }) => placements.byChange.get(change) ?? []);
	const stale = [...change.hunks.keys()].filter((index) => all.some((placement) => refused.has(change.hunks[index]) || require_doubts.landingOf(placement, index).search.fuzz > 0));
	return new Map(stale.map((index) => [index, withFreshContext(change, index, all, stale)]));
}
function hunksOfPatch(patch) {
	return patch.changes.flatMap(({ hunks }) => hunks);
}
Object.defineProperty(exports, "refreshHunks", {
	enumerable: true,
	get: function() {
		return refreshHunks;
	}
});
Object.defineProperty(exports, "renumberHunks", {
	enumerable: true,
	get: function() {
		return renumberHunks;
	}
});
Object.defineProperty(exports, "rewrite_hunks_exports", {
	enumerable: true,
	get: function() {
		return rewrite_hunks_exports;
	}
});
