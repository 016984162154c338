"use strict";
const require_index = require("./index.js");
const require_apply_patch = require("./apply-patch.js");
const require_doubts = require("./doubts.js");
const require_write_hunk = require("./write-hunk.js");
const require_follower = require("./follower.js");
const require_job = require("./job.js");
const require_file_diff = require("./file-diff.js");
const require_follow_hunks = require("./follow-hunks.js");
// src/patch/edit/diff-lines.ts
const PREAMBLE = /^(diff (?!--git )|Index: |={10}|RCS file: |retrieving revision |index [0-9a-f]+\.\.)/;
const PROPERTY_LINE = /^((Added|Deleted|Modified|Name): |[ +\\]|-(?!-)|##|_*\r?\n)/;
const HEAD_LINE = /^(\+\+\+|(old|new|deleted) (file )?mode|(rename|copy) (from|to)|index|(dis)?similarity index) /;
const BINARY_DATA = /^(GIT binary patch|(literal|delta) \d+|[A-Za-z]([!-~]{5})+|)\r?\n?$/;
function isGitDiff(editor, { line }) {
	return editor.line(line).startsWith("diff --git ");
}
function firstLineOfDiff(editor, diff) {
	const preamble = isGitDiff(editor, diff) ? /^(Index: |={10})/ : PREAMBLE;
	let first = diff.line;
	while (preamble.test(editor.line(first - 1))) first--;
	return first;
}
function lastLineOfDiff(editor, { line, hunks, from, to }) {
	const lastMatchingBelow = (start, pattern) => {
		let last = start;
		while (last < editor.lastLine && pattern.test(editor.line(last + 1))) last++;
		return last;
	};
	const head = lastMatchingBelow(line, HEAD_LINE);
	const last = hunks.at(-1)?.lastLine ?? (from.binary ?? to.binary ? lastMatchingBelow(head, BINARY_DATA) : head);
	const title = lastMatchingBelow(last, /^\s*$/) + 1;
	return editor.line(title).startsWith("Property changes on: ") ? lastMatchingBelow(title, PROPERTY_LINE) : last;
}
// src/patch/edit/rewrite-diffs.ts
const NAMES_FILE = /^(diff |Index: |--- |\+\+\+ |\*\*\* |RCS file: )/;
function rewriteDiffs(saved, reverse, diffs) {
	const form = require_doubts.savedFormOf(saved);
	if ("because" in form) return form;
	const editor = new require_doubts.PatchEditor(form.text, { reverse });
	for (const { change, hunks, move } of diffs) {
		if (move) renameFile(editor, change, move.from, move.to);
		if (hunks) putDerivedHunks(editor, change, hunks);
	}
	return form.save(editor.text);
}
function renameFile(editor, change, from, to) {
	const name = new RegExp(`(?<=[/ "])${require_index.asBytes(from).replace(/\W/g, "\\$&")}(?=[^\\s/]*(\\s|$))`, "g");
	const last = change.hunks[0] ? change.hunks[0].line - 1 : lastLineOfDiff(editor, change);
	for (let line = firstLineOfDiff(editor, change); line <= last; line++) {
		const text = editor.line(line);
		if (!NAMES_FILE.test(text)) continue;
		const renamed = text.replace(name, () => require_index.asBytes(to));
		editor.setLine(line, renamed);
	}
}
function putDerivedHunks(editor, change, hunks) {
	const isInOrder = hunks.every(({ from }, at) => at === 0 || from >= hunks[at - 1].from);
	const replacements = hunks.map((hunk) => {
		const old = change.hunks[hunk.from];
		const { before, after } = require_apply_patch.shapesOf(change)[hunk.from];
		const hasSameLines = require_write_hunk.textOfSide(hunk.lines, "-") === require_index.withoutCr(before) && require_write_hunk.textOfSide(hunk.lines, "+") === require_index.withoutCr(after);
		if (!isInOrder || !hasSameLines) return editor.formatHunk(hunk, old, { heading: hunk.heading(editor.layoutOf(old).heading) });
		editor.renumber(old, hunk);
		return old;
	});
	editor.replaceHunks(change.hunks, replacements);
}
// src/fix/rebase/rebased-hunks.ts
function numberedEditsOf(change) {
	return require_apply_patch.shapesOf(change).flatMap(({ before, edits }, hunk) => {
		const old = require_index.linesOf(before);
		return edits.map(({ at, removed, added }) => ({
			hunk,
			removed: old.slice(at, at + removed),
			added: require_index.linesOf(added)
		}));
	}).map((edit, number) => ({
		...edit,
		number
	}));
}
function rebasedHunks(change, places) {
	const [first] = places;
	const edits = numberedEditsOf(change).sort((a, b) => startOf(a, first) - startOf(b, first));
	const because = whyEditsDoNotFit(edits, places);
	if (because) return { because };
	const mostContext = require_apply_patch.shapesOf(change).reduce((most, { lead, trail }) => Math.max(most, lead, trail), 0) || 3;
	const sharedGap = (upper, lower) => {
		if (places.some((place) => startOf(lower, place) - endOf(upper, place) > 2 * mostContext)) return;
		const gaps = places.map((place) => place.file.slice(endOf(upper, place), startOf(lower, place)));
		return gaps.every((gap) => require_index.withoutCr(gap) === require_index.withoutCr(gaps[0])) ? require_index.linesOf(gaps[0]) : void 0;
	};
	const editedLines = (top, bottom, place) => {
		const [start, end] = [startOf(edits[top], place), endOf(edits[bottom], place)];
		const [previous, next] = [edits[top - 1], edits[bottom + 1]];
		const roomAbove = previous ? Math.floor((start - endOf(previous, place)) / 2) : 1e400;
		const roomBelow = next ? Math.ceil((startOf(next, place) - end) / 2) : 1e400;
		const [mostAbove, mostBelow] = [Math.min(mostContext, roomAbove), Math.min(mostContext, roomBelow)];
		return {
			file: place.file,
			start,
			end,
			mostAbove,
			mostBelow
		};
	};
	const hunks = [];
	let growth = 0;
	let current = {
		top: 0,
		growthAbove: 0,
		parts: []
	};
	for (const [at, edit] of edits.entries()) {
		const { top, growthAbove, parts } = current;
		parts.push(require_write_hunk.marked("-", edit.removed), require_write_hunk.marked("+", edit.added));
		growth += edit.added.length - edit.removed.length;
		const gap = edits[at + 1] && sharedGap(edit, edits[at + 1]);
		if (gap) {
			parts.push(require_write_hunk.marked(" ", gap));
			continue;
		}
		const context = require_doubts.sharedContext(places.map((place) => editedLines(top, at, place)));
		if (!context) return { because: require_doubts.NO_SHARED_CONTEXT };
		const start = startOf(edits[top], first) - context.above.length;
		hunks.push({
			from: edits[top].hunk,
			start,
			resultStart: start + growthAbove,
			lines: [
				context.above,
				...parts,
				context.below
			].flat(),
			heading: (old) => freshHeading(old, first.file, start)
		});
		current = {
			top: at + 1,
			growthAbove: growth,
			parts: []
		};
	}
	return hunks;
}
function startOf(edit, { lines }) {
	return lines[edit.number];
}
function endOf(edit, places) {
	return startOf(edit, places) + edit.removed.length;
}
function whyEditsDoNotFit(edits, places) {
	for (const [at, edit] of edits.entries()) {
		const next = edits[at + 1];
		if (next && places.some((place) => endOf(edit, place) > startOf(next, place))) return "its hunks do not keep one order in the new source";
		if (edit.added.at(-1)?.endsWith("\n") === false && places.some((place) => endOf(edit, place) < place.file.count)) return "it ends the file without a newline, and upstream added lines there";
	}
}
function freshHeading(old, file, start) {
	if (old.trim() === "") return old;
	const textAt = (line) => file.slice(line, line + 1);
	const heading = require_file_diff.headingAbove(start, textAt);
	if (heading.startsWith(old)) return old;
	let named = start - 1;
	while (named >= 0 && !textAt(named).trim().startsWith(old.trim())) named--;
	return named >= 0 && /^\s/.test(textAt(named)) ? old : heading;
}
// src/fix/rebase/check-rebase.ts
function checkRebased(patches, rebased, sources) {
	const refused = new Map();
	for (const each of rebased.filter((one) => !keepsOwnLines(one))) refused.set(each.before, "its new diffs would not be read as they are meant");
	if (refused.size > 0) return refused;
	const newPatches = new Map(rebased.map(({ before, after }) => [before, after]));
	const byNewPatch = new Map(rebased.map((each) => [each.after, each]));
	for (const group of require_index.groupFiles(patches.map((patch) => newPatches.get(patch) ?? patch))) {
		const steps = group.steps.filter(({ patch }) => byNewPatch.has(patch));
		for (const source of steps.length > 0 ? sources : []) {
			const variants = source.variantsOf(group);
			const placements = variants && require_doubts.placeChanges(group.steps, variants, source.proofContext);
			for (const { patch, changes } of steps) {
				const { before, plan } = byNewPatch.get(patch);
				const landsRight = (change) => {
					const expected = plan.places.get(before.changes[patch.changes.indexOf(change)]);
					return landsAsExpected(placements.byChange.get(change) ?? [], expected);
				};
				if (!placements) refused.set(before, require_job.OVER_BUDGET);
				else if (placements.failing.has(patch)) refused.set(before, "it would still not apply after the earlier patches");
				else if (!changes.every(landsRight)) refused.set(before, "it would not land on its own lines under every selection");
			}
		}
	}
	return refused;
}
function keepsOwnLines({ before, after, plan }) {
	const editsOf = (change) => numberedEditsOf(change).flatMap(({ removed, added }) => [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)]).sort().join("");
	const newChanges = after.changes;
	if (!require_index.isFullyRead(after) || newChanges.length !== before.changes.length) return false;
	return before.changes.every((old, at) => {
		const fresh = newChanges[at];
		const { move } = plan.diffs.find(({ change }) => change === old) ?? {};
		return (move ? fresh.paths.includes(move.to) && !fresh.paths.includes(move.from) : true) && fresh.action === old.action && editsOf(fresh) === editsOf(old);
	});
}
function landsAsExpected(placements, expected) {
	const [first] = expected;
	if (!first) return true;
	const expectedByText = new Map(expected.map((each) => [each.file.withLf.text, each]));
	return placements.every(({ file, landings }) => {
		if (landings.some(({ search }) => search.fuzz > 0)) return false;
		const lines = landings.flatMap(({ start, search }) => search.shape.edits.map(({ at }) => start + at));
		const planned = expectedByText.get(file.withLf.text);
		if (planned) return lines.every((line) => planned.lines.includes(line));
		return lines.every((line) => first.lines.some((other) => isSamePlace(file, line, first.file, other)));
	});
}
function isSamePlace(file, line, otherFile, otherLine) {
	const [first, last] = file.originalGap(line);
	const [otherFirst, otherLast] = otherFile.originalGap(otherLine);
	return first <= otherLast && otherFirst <= last;
}
// src/fix/rebase/plan-rebase.ts
var RebaseSource = class {
	proofContext;
	follower;
	variants = new Map();
	constructor(proofContext, follower) {
		this.proofContext = proofContext;
		this.follower = follower;
	}
	variantsOf(group) {
		return require_index.remembered(this.variants, group, () => require_job.listVariants(this.proofContext, group)?.sort((a, b) => a.size - b.size));
	}
};
function planRebase(patch, sources) {
	let hasTooManyVariants = false;
	const bySource = sources.map((source) => source.follower.followUnder(patch, (group) => {
		const variants = source.variantsOf(group);
		hasTooManyVariants ||= !variants;
		return variants ?? [];
	}));
	if (hasTooManyVariants) return { because: require_job.OVER_BUDGET };
	const plan = {
		diffs: [],
		places: new Map()
	};
	for (const change of patch.changes) {
		const results = bySource.flatMap((each) => each?.get(change) ?? [void 0]);
		const followed = results.filter((result) => result !== void 0);
		if (followed.length === 0) return { because: "it does not apply to the previous source either" };
		if (followed.length < results.length) return { because: "it does not apply to the previous source under every selection" };
		const refusal = followed.map(whyNotMechanical).find(Boolean);
		if (refusal) return { because: refusal };
		const move = moveOf(change, followed[0].path, sources);
		if (move && "because" in move) return move;
		const versions = followed.flatMap(({ lines }) => lines ?? []);
		const places = versions.map(({ newFile, hunks }) => ({
			file: newFile,
			lines: hunks.flatMap(({ editLines }) => editLines)
		}));
		plan.places.set(change, places);
		const needsNewHunks = move !== void 0 || versions.some(({ hunks }) => hunks.some(isOutdated));
		const hunks = places.length > 0 && needsNewHunks ? rebasedHunks(change, places) : void 0;
		if (hunks && "because" in hunks) return hunks;
		if (hunks ?? move) plan.diffs.push({
			change,
			hunks,
			move
		});
	}
	return plan;
}
function isOutdated({ state, misplacedAt, needsFuzz }) {
	return state !== "unchanged" || misplacedAt !== void 0 || needsFuzz;
}
function moveOf({ action }, from, sources) {
	const [to = from, ...otherPaths] = new Set(sources.map(({ follower }) => follower.moved.get(from) ?? from));
	if (otherPaths.length > 0) return { because: `${require_index.quote(from)} has different paths in the sources` };
	if (to === from) return void 0;
	if (action !== "rename" && action !== "copy") return {
		from,
		to
	};
	return { because: `upstream moved ${require_index.quote(from)}, which the patch ${action === "copy" ? "copies" : "renames"}` };
}
function whyNotMechanical({ path, lines, fileState }) {
	if (fileState && !require_follow_hunks.isIntact(fileState)) return fileState === "conflict" ? `upstream changed or removed ${require_index.quote(path)} in a way that conflicts with it` : `the source already has its change to ${require_index.quote(path)}`;
	for (const [index, { state, repeatedLine }] of (lines?.hunks ?? []).entries()) {
		if (!require_follow_hunks.isIntact(state)) return whyNotIntact(state, `hunk ${index + 1} in ${require_index.quote(path)}`);
		if (repeatedLine !== void 0) return require_doubts.repeatedLineReason(repeatedLine);
	}
}
function whyNotIntact(state, hunk) {
	if (state === "conflict") return `upstream changed the same lines as ${hunk}`;
	return state === "unclear" ? `the new place of ${hunk} is not certain` : `the source already has ${hunk}`;
}
// src/fix/rebase/rebase.ts
var rebase_exports = require_index.__exportAll({ rebase: () => rebase });
const NO_PREVIOUS = "the source that it last applied to is not known. Name that with \"previous\"";
function rebase(job) {
	const { queue } = job;
	const whyLeft = new Map();
	const plans = new Map();
	const writes = new Map();
	const sources = job.proofContexts.map((proofContext) => {
		const { previous, source } = proofContext;
		return new RebaseSource(proofContext, previous?.followerInto(source) ?? new require_follower.Follower(queue, source, proofContext));
	});
	for (const patch of queue.patches.filter((each) => needsRebase(job, each))) {
		const rewritten = rewritePatch(job, patch, sources);
		if (!rewritten) continue;
		if ("because" in rewritten) whyLeft.set(patch, rewritten.because);
		else {
			plans.set(patch, rewritten.plan);
			writes.set(patch.path, rewritten.bytes);
		}
	}
	for (;;) {
		const rebased = [...require_job.readEdited(job, writes)].map(([before, after]) => ({
			before,
			after,
			plan: plans.get(before)
		}));
		const refused = checkRebased(queue.patches, rebased, sources);
		if (refused.size === 0) break;
		for (const [patch, because] of refused) {
			whyLeft.set(patch, because);
			plans.delete(patch);
			writes.delete(patch.path);
		}
	}
	const result = {
		...require_job.noFixes(),
		writes
	};
	for (const patch of queue.patches) {
		const { name, index } = patch.entry;
		const why = whyLeft.get(patch);
		if (plans.has(patch)) result.fixes.push(describe(name, followedOn(job, patch)));
		else if (why && job.fates[index].fate !== "blocked") result.unfixed.push({
			patch: name,
			fix: "rebase",
			reason: `It is not rebased because ${why}.`
		});
	}
	return result;
}
function rewritePatch(job, patch, sources) {
	const pushing = sources.filter(({ proofContext }) => proofContext.space.exampleWhere(patch.entry.condition));
	if (!pushing.some(({ proofContext }) => proofContext.previous)) return { because: NO_PREVIOUS };
	const because = whyLikelyTaken(job, patch) ?? require_job.whyNotWritable(job, patch);
	if (because) return { because };
	const plan = planRebase(patch, pushing);
	if ("because" in plan) return plan;
	if (plan.diffs.length === 0) return void 0;
	const bytes = rewriteDiffs(require_job.savedBytes(job.files, patch.path), patch.entry.reverse, plan.diffs);
	return "because" in bytes ? bytes : {
		plan,
		bytes
	};
}
function needsRebase(job, patch) {
	const fates = job.proofContexts.map((proofContext) => require_job.fatesOn(job, proofContext)[patch.entry.index].fate);
	if (fates.includes("merged") || fates.includes("broken")) return false;
	const isOutOfPlace = ({ moved, hunks }) => moved.length > 0 || hunks.some(({ misplacedAt }) => misplacedAt !== void 0);
	return fates.some((fate) => require_job.FAILING_FATES.includes(fate)) || followedOn(job, patch).some(isOutOfPlace);
}
function whyLikelyTaken(job, { entry }) {
	const commit = job.proofContexts.map((proofContext) => require_job.fatesOn(job, proofContext)[entry.index]).find((each) => each.fate === "partly-merged" && each.commit)?.commit;
	return commit && `upstream seems to have taken it, in ${commit.id.slice(0, 12)}`;
}
function followedOn({ proofContexts }, patch) {
	return proofContexts.flatMap((proofContext) => proofContext.previous?.follow(patch, proofContext) ?? []);
}
function describe(patch, followed) {
	const hunks = followed.flatMap((each) => each.hunks);
	const diffs = new Map();
	for (const hunk of hunks.filter(({ state }) => state === "context-changed")) require_index.addTo(diffs, hunk.path, require_index.readable(hunk.upstreamDiff()));
	const moves = followed.flatMap(({ moved }) => moved.map(({ from, to }) => `${require_index.quote(from)} moved to ${require_index.quote(to)}`));
	const changed = [...diffs.values()].flat().length;
	const misplaced = hunks.filter(({ misplacedAt }) => misplacedAt !== void 0).length;
	const parts = [
		moves.length > 0 && require_index.listed([...new Set(moves)], 3),
		changed > 0 && `upstream changed lines next to ${require_index.counted(changed, "hunk")}`,
		misplaced > 0 && `${require_index.counted(misplaced, "hunk")} applied to other code`
	].filter(Boolean);
	return {
		patch,
		fix: "rebase",
		...parts.length > 0 && { detail: parts.join("; ") },
		upstream: [...diffs].map(([path, parts]) => ({
			path,
			diff: [...new Set(parts)].join("")
		}))
	};
}
Object.defineProperty(exports, "rebase", {
	enumerable: true,
	get: function() {
		return rebase;
	}
});
Object.defineProperty(exports, "rebase_exports", {
	enumerable: true,
	get: function() {
		return rebase_exports;
	}
});
