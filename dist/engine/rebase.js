import { n as __exportAll } from "./rolldown-runtime.js";
import { a as remembered, n as addTo } from "./collections.js";
import { i as withoutCr, n as linesOf } from "./lines.js";
import { g as shapesOf } from "./apply-patch.js";
import "./parse.js";
import { c as PatchEditor, i as sharedContext, n as mayRepeat, o as placeChanges, r as NO_SHARED_CONTEXT, s as savedFormOf } from "./doubts.js";
import { r as textOfSide, t as marked } from "./write-hunk.js";
import { n as isIntact, t as Follower } from "./follower.js";
import { a as listVariants, c as whyNotWritable, l as savedBytes, n as fatesOn, o as noFixes, s as readEdited, t as PAST_BUDGET } from "./job.js";
import { a as readable } from "./encoding.js";
import { d as listed, l as counted, p as quote } from "./paths.js";
import { r as groupFiles } from "./file-groups.js";
import { a as isFullyRead } from "./patch.js";
import { t as headingAbove } from "./file-diff.js";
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
	const through = (start, pattern) => {
		let last = start;
		while (last < editor.lastLine && pattern.test(editor.line(last + 1))) last++;
		return last;
	};
	const head = through(line, HEAD_LINE);
	const last = hunks.at(-1)?.lastLine ?? (from.binary ?? to.binary ? through(head, BINARY_DATA) : head);
	const title = through(last, /^\s*$/) + 1;
	return editor.line(title).startsWith("Property changes on: ") ? through(title, PROPERTY_LINE) : last;
}
// src/patch/edit/rewrite-diffs.ts
const NAMES_FILE = /^(diff |Index: |--- |\+\+\+ |\*\*\* |RCS file: )/;
function rewriteDiffs(saved, reverse, diffs) {
	const form = savedFormOf(saved);
	if ("because" in form) return form;
	const editor = new PatchEditor(form.text, reverse);
	for (const { change, hunks, move } of diffs) {
		if (move) renameFile(editor, change, move.from, move.to);
		if (hunks) putDerivedHunks(editor, change, hunks);
	}
	return form.save(editor.text);
}
function renameFile(editor, change, from, to) {
	const asBytes = (path) => Buffer.from(path).toString("latin1");
	const name = new RegExp(`(?<=[/ "])${asBytes(from).replace(/\W/g, "\\$&")}(?=[^\\s/]*(\\s|$))`, "g");
	const last = change.hunks[0] ? change.hunks[0].line - 1 : lastLineOfDiff(editor, change);
	for (let line = firstLineOfDiff(editor, change); line <= last; line++) {
		const text = editor.line(line);
		if (NAMES_FILE.test(text)) editor.setLine(line, text.replace(name, () => asBytes(to)));
	}
}
function putDerivedHunks(editor, change, hunks) {
	const isInOrder = hunks.every(({ from }, at) => at === 0 || from >= hunks[at - 1].from);
	const replacements = hunks.map((hunk) => {
		const old = change.hunks[hunk.from];
		const { before, after } = shapesOf(change)[hunk.from];
		const hasSameLines = textOfSide(hunk.lines, "-") === withoutCr(before) && textOfSide(hunk.lines, "+") === withoutCr(after);
		if (!isInOrder || !hasSameLines) return editor.written(hunk, old, hunk.heading(editor.layoutOf(old).heading));
		editor.renumber(old, hunk);
		return old;
	});
	editor.replaceHunks(change.hunks, replacements);
}
// src/fix/rebase/rebased-hunks.ts
function ownEditsOf(change) {
	return shapesOf(change).flatMap(({ before, edits }, hunk) => {
		const old = linesOf(before);
		return edits.map(({ at, removed, added }) => ({
			hunk,
			removed: old.slice(at, at + removed),
			added: linesOf(added)
		}));
	}).map((edit, number) => ({
		...edit,
		number
	}));
}
function rebasedHunks(change, places) {
	const [first] = places;
	const startOf = (edit, { lines }) => lines[edit.number];
	const endOf = (edit, place) => startOf(edit, place) + edit.removed.length;
	const edits = ownEditsOf(change).sort((a, b) => startOf(a, first) - startOf(b, first));
	const mostContext = Math.max(...shapesOf(change).map(({ lead, trail }) => Math.max(lead, trail))) || 3;
	for (const [at, edit] of edits.entries()) {
		const next = edits[at + 1];
		if (next && places.some((place) => endOf(edit, place) > startOf(next, place))) return { because: "its hunks do not keep one order in the new source" };
		if (edit.added.at(-1)?.endsWith("\n") === false && places.some((place) => endOf(edit, place) < place.file.count)) return { because: "it ends the file without a newline, and upstream added lines there" };
	}
	const sharedGap = (upper, lower) => {
		if (places.some((place) => startOf(lower, place) - endOf(upper, place) > 2 * mostContext)) return;
		const gaps = places.map((place) => place.file.slice(endOf(upper, place), startOf(lower, place)));
		return gaps.every((gap) => withoutCr(gap) === withoutCr(gaps[0])) ? linesOf(gaps[0]) : void 0;
	};
	const editedLines = (top, bottom, place) => {
		const [start, end] = [startOf(edits[top], place), endOf(edits[bottom], place)];
		const [previous, next] = [edits[top - 1], edits[bottom + 1]];
		const mostAbove = previous ? Math.min(mostContext, Math.floor((start - endOf(previous, place)) / 2)) : mostContext;
		const mostBelow = next ? Math.min(mostContext, Math.ceil((startOf(next, place) - end) / 2)) : mostContext;
		return {
			file: place.file,
			start,
			end,
			mostAbove,
			mostBelow
		};
	};
	const hunks = [];
	let [top, growthAbove, growth] = [
		0,
		0,
		0
	];
	let parts = [];
	for (const [at, edit] of edits.entries()) {
		parts.push(marked("-", edit.removed), marked("+", edit.added));
		growth += edit.added.length - edit.removed.length;
		const gap = edits[at + 1] && sharedGap(edit, edits[at + 1]);
		if (gap) {
			parts.push(marked(" ", gap));
			continue;
		}
		const context = sharedContext(places.map((place) => editedLines(top, at, place)));
		if (!context) return { because: NO_SHARED_CONTEXT };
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
		[top, growthAbove, parts] = [
			at + 1,
			growth,
			[]
		];
	}
	return hunks;
}
function freshHeading(old, file, start) {
	if (old.trim() === "") return old;
	const textAt = (line) => file.slice(line, line + 1);
	const heading = headingAbove(start, textAt);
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
	for (const group of groupFiles(patches.map((patch) => newPatches.get(patch) ?? patch))) {
		const steps = group.steps.filter(({ patch }) => byNewPatch.has(patch));
		for (const source of steps.length > 0 ? sources : []) {
			const variants = source.variantsOf(group);
			const placements = variants && placeChanges(group.steps, variants, source.proofContext);
			for (const { patch, changes } of steps) {
				const { before, plan } = byNewPatch.get(patch);
				const landsRight = (change) => {
					const expected = plan.places.get(before.changes[patch.changes.indexOf(change)]);
					return landsAsExpected(placements.byChange.get(change) ?? [], expected);
				};
				if (!placements) refused.set(before, PAST_BUDGET);
				else if (placements.failing.has(patch)) refused.set(before, "it would still not apply after the earlier patches");
				else if (!changes.every(landsRight)) refused.set(before, "it would not land on its own lines under every selection");
			}
		}
	}
	return refused;
}
function keepsOwnLines({ before, after, plan }) {
	const editsOf = (change) => ownEditsOf(change).flatMap(({ removed, added }) => [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)]).sort().join("");
	const newChanges = after.changes;
	if (!isFullyRead(after) || newChanges.length !== before.changes.length) return false;
	return before.changes.every((old, at) => {
		const fresh = newChanges[at];
		const { move } = plan.diffs.find(({ change }) => change === old) ?? {};
		return (move ? fresh.paths.includes(move.to) && !fresh.paths.includes(move.from) : true) && fresh.action === old.action && editsOf(fresh) === editsOf(old);
	});
}
function landsAsExpected(placements, expected) {
	const [first, second] = expected;
	if (!first) return true;
	let byText;
	return placements.every(({ file, landings }) => {
		if (landings.some(({ search }) => search.fuzz > 0)) return false;
		const lines = landings.flatMap(({ start, search }) => search.shape.edits.map(({ at }) => start + at));
		const hasLinesOf = (places) => lines.every((line) => places.lines.includes(line));
		const hasPlacesInSource = lines.every((line) => first.lines.some((other) => isSamePlace(file, line, first.file, other)));
		if (!second && hasPlacesInSource && (file.count !== first.file.count || hasLinesOf(first))) return true;
		byText ??= new Map(expected.map((each) => [each.file.withLf.text, each]));
		const same = byText.get(file.withLf.text);
		return same ? hasLinesOf(same) : hasPlacesInSource;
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
		return remembered(this.variants, group, () => listVariants(this.proofContext, group)?.sort((a, b) => a.size - b.size));
	}
};
function planRebase(patch, sources) {
	let hasTooManyVariants = false;
	const carried = sources.map((source) => source.follower.carry(patch, (group) => {
		const variants = source.variantsOf(group);
		hasTooManyVariants ||= !variants;
		return variants ?? [];
	}));
	if (hasTooManyVariants) return { because: PAST_BUDGET };
	const plan = {
		diffs: [],
		places: new Map()
	};
	for (const change of patch.changes) {
		const results = carried.flatMap((each) => each?.get(change) ?? [void 0]);
		const all = results.filter((result) => result !== void 0);
		if (all.length < results.length || all.length === 0) return { because: `it does not apply to the previous source${all.length > 0 ? " under every selection" : " either"}` };
		const refusal = all.map(whyNotMechanical).find(Boolean);
		if (refusal) return { because: refusal };
		const { path } = all[0];
		const [to, ...otherPaths] = new Set(sources.map(({ follower }) => follower.moved.get(path) ?? path));
		if (otherPaths.length > 0) return { because: `${quote(path)} has different paths in the sources` };
		if (to !== path && (change.action === "rename" || change.action === "copy")) return { because: `upstream moved ${quote(path)}, which the patch ${change.action === "copy" ? "copies" : "renames"}` };
		const move = to === path ? void 0 : {
			from: path,
			to
		};
		const lines = all.flatMap((each) => each.lines ?? []);
		const places = lines.map(({ newFile, hunks }) => ({
			file: newFile,
			lines: hunks.flatMap(({ editLines }) => editLines)
		}));
		plan.places.set(change, places);
		const needsNewHunks = lines.some(({ hunks }) => hunks.some(({ state, misplacedAt, needsFuzz }) => state !== "unchanged" || misplacedAt !== void 0 || needsFuzz));
		const hunks = places.length > 0 && (needsNewHunks || move) ? rebasedHunks(change, places) : void 0;
		if (hunks && "because" in hunks) return hunks;
		if (hunks ?? move) plan.diffs.push({
			change,
			hunks,
			move
		});
	}
	return plan;
}
function whyNotMechanical({ path, lines, fileState }) {
	if (fileState && !isIntact(fileState)) return fileState === "conflict" ? `upstream changed or removed ${quote(path)} in a way that conflicts with it` : `the source already has its change to ${quote(path)}`;
	for (const [index, { state, repeatedLine }] of (lines?.hunks ?? []).entries()) {
		if (!isIntact(state)) return whyNotIntact(state, `hunk ${index + 1} in ${quote(path)}`);
		if (repeatedLine !== void 0) return mayRepeat(repeatedLine);
	}
}
function whyNotIntact(state, hunk) {
	if (state === "conflict") return `upstream changed the same lines as ${hunk}`;
	return state === "unclear" ? `the new place of ${hunk} is not certain` : `the source already has ${hunk}`;
}
// src/fix/rebase/rebase.ts
var rebase_exports = __exportAll({ rebase: () => rebase });
const FAILING = [
	"conflicts",
	"partly-merged",
	"blocked"
];
const NO_PREVIOUS = "the source that it last applied to is not known. Name that with \"previous\"";
function rebase(job) {
	const { queue, files } = job;
	const left = new Map();
	const plans = new Map();
	const writes = new Map();
	const sources = job.proofContexts.map((proofContext) => {
		const { previous, source } = proofContext;
		return new RebaseSource(proofContext, previous?.followerInto(source) ?? new Follower(queue, source, proofContext));
	});
	for (const patch of queue.patches.filter((each) => needsRebase(job, each))) {
		const pushing = sources.filter(({ proofContext }) => proofContext.space.exampleWhere(patch.entry.condition));
		const because = pushing.some(({ proofContext }) => proofContext.previous) ? whyLikelyTaken(job, patch) ?? whyNotWritable(job, patch) : NO_PREVIOUS;
		const plan = because ? { because } : planRebase(patch, pushing);
		if ("because" in plan) left.set(patch, plan.because);
		else if (plan.diffs.length > 0) {
			const bytes = rewriteDiffs(savedBytes(files, patch.path), patch.entry.reverse, plan.diffs);
			if ("because" in bytes) left.set(patch, bytes.because);
			else {
				plans.set(patch, plan);
				writes.set(patch.path, bytes);
			}
		}
	}
	for (let isSettled = false; !isSettled;) {
		const rebased = [...readEdited(job, writes)].map(([before, after]) => ({
			before,
			after,
			plan: plans.get(before)
		}));
		const refused = checkRebased(queue.patches, rebased, sources);
		for (const [patch, because] of refused) {
			left.set(patch, because);
			plans.delete(patch);
			writes.delete(patch.path);
		}
		isSettled = refused.size === 0;
	}
	const result = {
		...noFixes(),
		writes
	};
	for (const patch of queue.patches) {
		const { name, index } = patch.entry;
		if (plans.has(patch)) result.fixes.push(describe(name, followedOn(job, patch)));
		else if (left.has(patch) && job.fates[index].fate !== "blocked") result.unfixed.push({
			patch: name,
			fix: "rebase",
			reason: `It is not rebased because ${left.get(patch)}.`
		});
	}
	return result;
}
function needsRebase(job, patch) {
	const fates = job.proofContexts.map((proofContext) => fatesOn(job, proofContext)[patch.entry.index].fate);
	if (fates.includes("merged") || fates.includes("broken")) return false;
	const isOutOfPlace = ({ moved, hunks }) => moved.length > 0 || hunks.some(({ misplacedAt }) => misplacedAt !== void 0);
	return fates.some((fate) => FAILING.includes(fate)) || followedOn(job, patch).some(isOutOfPlace);
}
function whyLikelyTaken(job, { entry }) {
	const commit = job.proofContexts.map((proofContext) => fatesOn(job, proofContext)[entry.index]).find((each) => each.fate === "partly-merged" && each.commit)?.commit;
	return commit && `upstream seems to have taken it, in ${commit.id.slice(0, 12)}`;
}
function followedOn({ proofContexts }, patch) {
	return proofContexts.flatMap((proofContext) => proofContext.previous?.follow(patch, proofContext) ?? []);
}
function describe(patch, followed) {
	const hunks = followed.flatMap((each) => each.hunks);
	const diffs = new Map();
	for (const hunk of hunks.filter(({ state }) => state === "context-changed")) addTo(diffs, hunk.path, readable(hunk.upstreamDiff()));
	const moves = followed.flatMap(({ moved }) => moved.map(({ from, to }) => `${quote(from)} moved to ${quote(to)}`));
	const changed = [...diffs.values()].flat().length;
	const misplaced = hunks.filter(({ misplacedAt }) => misplacedAt !== void 0).length;
	const parts = [
		moves.length > 0 && listed([...new Set(moves)], 3),
		changed > 0 && `upstream changed lines next to ${counted(changed, "hunk")}`,
		misplaced > 0 && `${counted(misplaced, "hunk")} applied to other code`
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
export { rebase_exports as n, rebase as t };
