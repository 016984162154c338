import { n as __exportAll } from "./rolldown-runtime.js";
import { a as remembered } from "./collections.js";
import { s as outcomeOf } from "./condition.js";
import { l as withoutCr, s as linesOf } from "./queue.js";
import { t as parsePatch } from "./parse.js";
import { a as landingOf, c as PatchEditor, i as sharedContext, o as placeChanges, r as NO_SHARED_CONTEXT, s as savedFormOf, t as doubtAbout } from "./doubts.js";
import { S as shapeOf, g as shapesOf, v as applyHunks } from "./apply-patch.js";
import { r as textOfSide, t as marked } from "./write-hunk.js";
import { c as readEdited, l as whyNotWritable, n as OVER_BUDGET, o as listVariants, s as noFixes, u as savedBytes } from "./job.js";
import { d as counted, h as quote } from "./paths.js";
import { t as Exclusions } from "./exclusions.js";
import { a as whereEditsDiffer, i as hashResults, t as canCompareInWeave } from "./same-trees.js";
import { c as oneForEachVariant, h as not, n as placeHunksInWeave, o as whereAny, s as hasManyVariants } from "./weave-steps.js";
import { a as SelectionsToTry } from "./evaluate-on-source.js";
import { i as firstEditedLine } from "./variant-tester.js";
// src/patch/edit/edit-hunks.ts
function editHunks(saved, reverse, edits) {
	const form = savedFormOf(saved);
	if ("because" in form) return form;
	const editor = new PatchEditor(form.text, { reverse });
	for (const { hunk, lines, ...place } of edits) if (lines) editor.replaceLines(hunk.line, hunk.lastLine, editor.formatHunk({
		...place,
		lines
	}, hunk));
	else editor.renumber(hunk, place);
	const { text } = editor;
	return readsAsMeant(form.text, text, reverse, edits) ? form.save(text) : { because: "the new hunks would not be read as they are meant" };
}
function readsAsMeant(oldText, newText, reverse, edits) {
	const [oldPatch, newPatch] = [parsePatch(oldText), parsePatch(newText)];
	const oldHunks = oldPatch.diffs.flatMap((diff) => diff.hunks);
	const newHunks = newPatch.diffs.flatMap((diff) => diff.hunks);
	if (newPatch.problems.length > oldPatch.problems.length || newHunks.length !== oldHunks.length) return false;
	const editsByLine = new Map(edits.map((edit) => [edit.hunk.line, edit]));
	return oldHunks.every((hunk, at) => {
		const edit = editsByLine.get(hunk.line);
		const [oldShape, newShape] = [shapeOf(hunk, reverse), shapeOf(newHunks[at], reverse)];
		const isRight = (side, mark) => withoutCr(newShape[side]) === (edit?.lines ? textOfSide(edit.lines, mark) : withoutCr(oldShape[side]));
		return newShape.start === (edit ?? oldShape).start && isRight("before", "-") && isRight("after", "+");
	});
}
// src/fix/refresh/compare-hunks.ts
function checkPlacements(rewritten, old) {
	const { before, after, fuzz, indexes, mustBeExact } = rewritten;
	for (const placement of old.byChange.get(before) ?? []) {
		const result = applyHunks(placement.file, shapesOf(after), fuzz);
		for (const [index, hunk] of before.hunks.entries()) {
			const was = landingOf(placement, index);
			const now = landingOf(result, index);
			const mostFuzz = mustBeExact && indexes.includes(index) ? 0 : was.search.fuzz;
			const stays = now && firstEditedLine(now) === firstEditedLine(was) && now.search.fuzz <= mostFuzz;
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
	const exclusions = new Exclusions(proofContext);
	const doubts = new Map();
	return exclusions.weave(group, ({ change, hunks, file, among }) => {
		const rewrite = byOldChange.get(change);
		if (!rewrite) return;
		const newHunks = placeHunksInWeave(file.weave, file.numbers, rewrite.after, rewrite.fuzz, among);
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
	const fuzzy = (hunks) => whereAny(diagrams, hunks.flatMap(({ landings }) => landings).filter(({ search }) => search.fuzz > 0));
	const ambiguous = (hunks) => any(hunks.map((hunk) => hunk.ambiguous));
	return any([
		whereEditsDiffer(weave, before, after),
		mustBeExact ? fuzzy(after) : diagrams.and(fuzzy(after), not(fuzzy(before))),
		diagrams.and(ambiguous(after), not(ambiguous(before)))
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
		this.placements = placeChanges(group.steps, selections, proofContext);
	}
	static open(proofContext, group) {
		const { space, source } = proofContext;
		const inexact = hasManyVariants(space, group) && canCompareInWeave(source, group) ? inexactSelections(proofContext, group) : void 0;
		const listed = inexact ?? listVariants(proofContext, group);
		if (!listed) return void 0;
		const smallest = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? []);
		const selections = oneForEachVariant(group, [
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
		const newHashes = hashResults(proofContext, {
			...group,
			steps
		}, selections);
		return hashResults(proofContext, group, selections).every((hash, at) => hash === void 0 || hash === newHashes[at]);
	}
	checkOtherVariants(rewritten) {
		const { proofContext, group } = this;
		const doubts = checkInWeave(proofContext, group, rewritten);
		if (!doubts) return refuseAll(rewritten, OVER_BUDGET);
		if (doubts.size === 0) return PASSED;
		const selections = oneForEachVariant(group, [...this.selections, ...doubts.values()]);
		if (selections.length > this.selections.length && proofContext.budget.spend(selections.length)) {
			this.selections = selections;
			this.placements = placeChanges(group.steps, selections, proofContext);
			return { outcome: "redo" };
		}
		return refuseAll(rewritten.filter(({ before }) => before.hunks.some((hunk) => doubts.has(hunk))), "it cannot be shown to land in the same place under every selection");
	}
};
function inexactSelections(proofContext, group) {
	const exclusions = new Exclusions(proofContext);
	const toTry = new SelectionsToTry(exclusions);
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
	const shape = shapesOf(change)[index];
	const mostContext = Math.max(shape.lead, shape.trail) || 3;
	const context = sharedContext(placements.map((each) => editedLinesOf(each, index, mostContext, rewritten)));
	if (!context) return { because: NO_SHARED_CONTEXT };
	const lead = context.above.length;
	const isAtTop = placements.every((each) => firstEditedLine(landingOf(each, index)) === lead);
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
	const landing = landingOf(placement, index);
	const previous = landings[landings.indexOf(landing) - 1];
	const next = landings[landings.indexOf(landing) + 1];
	const top = firstEditedLine(landing);
	const bottom = afterLastEdit(landing);
	let roomAbove = top;
	let roomBelow = file.count - bottom;
	if (previous) {
		const free = top - previous.start - previous.search.shape.length;
		const half = Math.floor((top - afterLastEdit(previous)) / 2);
		roomAbove = Math.max(0, free, rewritten.includes(previous.index) ? half : 0);
	}
	if (next) {
		const half = Math.ceil((firstEditedLine(next) - bottom) / 2);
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
	const old = linesOf(before);
	let next = lead;
	return edits.flatMap(({ at, removed, added }) => {
		const between = marked(" ", old.slice(next, at));
		next = at + removed;
		return [
			...between,
			...marked("-", old.slice(at, next)),
			...marked("+", linesOf(added))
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
var rewrite_hunks_exports = __exportAll({ refreshHunks: () => refreshHunks });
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
	const { hunksToRefresh, stillRefused } = await import("./hunks-to-refresh.js");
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
			else for (const { patch } of own) this.whyLeft.set(patch, OVER_BUDGET);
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
			const newPatches = readEdited(this.job, writes);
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
			const doubt = checks.map((check) => doubtAbout(patch, change, index, check)).find(Boolean);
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
		const key = `${proofContext.guard} ${group.path} ${outcomeOf(group.conditions, selection)}`;
		const { byChange } = remembered(this.underSmallestSelection, key, () => placeChanges(group.steps, [selection], proofContext));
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
			const because = whyNotWritable(job, patch);
			const bytes = because ? { because } : editHunks(savedBytes(job.files, patch.path), patch.entry.reverse, edits);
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
		const result = noFixes();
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
				detail: counted(count, "hunk")
			});
			explain(patch, "It");
			for (const { hunks, paths } of whyLeft.has(patch) ? [] : patch.changes) hunks.forEach((hunk, at) => explain(hunk, `Hunk ${at + 1} in ${quote(paths[0])}`));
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
	const stale = [...change.hunks.keys()].filter((index) => all.some((placement) => refused.has(change.hunks[index]) || landingOf(placement, index).search.fuzz > 0));
	return new Map(stale.map((index) => [index, withFreshContext(change, index, all, stale)]));
}
function hunksOfPatch(patch) {
	return patch.changes.flatMap(({ hunks }) => hunks);
}
export { renumberHunks as n, rewrite_hunks_exports as r, refreshHunks as t };
