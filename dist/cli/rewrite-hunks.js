"use strict";
const require_words = require("./words.js");
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_guard = require("./guard.js");
const require_condition = require("./condition.js");
const require_collections = require("./collections.js");
const require_lines = require("./lines.js");
const require_queue_guards = require("./queue-guards.js");
const require_edit = require("./edit.js");
const require_overlay_files = require("./overlay-files.js");
const require_file_groups = require("./file-groups.js");
const require_read_patches = require("./read-patches.js");
const require_snapshot = require("./snapshot.js");
const require_apply_patch = require("./apply-patch.js");
const require_patch_editor = require("./patch-editor.js");
const require_file_diff = require("./file-diff.js");
const require_saved_form = require("./saved-form.js");
const require_variant_tester = require("./variant-tester.js");
const require_try_source = require("./try-source.js");
const require_finding_text = require("./finding-text.js");
const require_weave_steps = require("./weave-steps.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_patched_source = require("./patched-source.js");
const require_same_trees = require("./same-trees.js");
const require_moved_files = require("./moved-files.js");
const require_follower = require("./follower.js");
const require_find_obstacles = require("./find-obstacles.js");
// src/fix/job.ts
const PAST_BUDGET = "what it would change cannot be checked within the budget";
const MOST_LISTED_VARIANTS = 4096;
function noFixes() {
	return {
		writes: new Map(),
		fixes: [],
		unfixed: []
	};
}
function jobOf(toFix, { fates, sources, findings }, budget) {
	const { queue, settings } = toFix;
	const { space } = new require_queue_guards.QueueGuards(queue.series, queue.config);
	const common = {
		queue,
		groups: require_file_groups.groupFiles(queue.patches),
		fuzz: settings.fuzz,
		budget
	};
	const proofContexts = toFix.source ? [{
		...common,
		space,
		source: toFix.source,
		previous: toFix.previous
	}] : (toFix.sources ?? []).flatMap(({ guard, source, previous }) => source ? [{
		...common,
		guard,
		source,
		previous,
		space: space.requiring(guard)
	}] : []);
	const present = new Set(proofContexts.map(({ guard }) => guard));
	return {
		...toFix,
		fates,
		sourceFates: sources,
		findings,
		space,
		proofContexts: proofContexts.filter((proofContext) => proofContext.space.example()),
		absentSources: queue.config.sources.map(({ guard }) => guard).filter((guard) => !present.has(guard))
	};
}
function fatesOn({ fates, sourceFates }, { guard }) {
	return sourceFates?.find((source) => source.guard === guard)?.fates ?? fates;
}
function whyUntouchable({ space, absentSources, whyReadOnly }, { path, entry }) {
	const guard = absentSources.find((name) => space.requiring(name).exampleWhere(entry.condition));
	return guard === void 0 ? whyReadOnly(path) : `it is also pushed on the source of ${guard}, which is not checked out`;
}
function readEdited({ queue, settings, files }, writes) {
	const edited = queue.patches.filter(({ path, absence }) => !absence && writes.has(path));
	const entries = edited.map(({ entry }) => entry);
	const { patches } = require_read_patches.readQueue(require_overlay_files.withFiles(files, writes), {
		...queue,
		settings
	}, entries);
	return new Map(edited.map((patch, at) => [patch, patches[at]]));
}
// src/fix/drop.ts
const MAY_BE_APPLIED = "the source has every patch, and may have had the queue applied. If not, empty the series by hand";
function drop(job) {
	const { queue, files } = job;
	const result = noFixes();
	const mergedIn = new Map(job.proofContexts.map((proofContext) => [proofContext, mergedPatches(job, proofContext)]));
	const sourcesOf = (patch) => job.proofContexts.filter((proofContext) => mergedIn.get(proofContext).has(patch));
	const merged = queue.patches.filter((patch) => sourcesOf(patch).length > 0);
	const isNeeded = (patch) => require_evaluate_on_source.isNeededOnSomeSource(queue, job.space, patch, (guard) => sourcesOf(patch).some((proofContext) => proofContext.guard === guard));
	const reasons = new Map();
	for (const [proofContext, patches] of mergedIn) for (const [patch, why] of stillUsed(proofContext, patches)) reasons.set(patch, why);
	const isInDoubt = require_patched_source.mayHaveQueueOn(job.fates);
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
			const kept = job.whyReadOnly(path);
			dropped.add(entry);
			if (!kept) result.writes.set(path, void 0);
			result.fixes.push({
				patch: entry.name,
				fix: "drop",
				...kept && { detail: `its file stays because ${kept}` },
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
	const fates = fatesOn(job, proofContext);
	return new Set(job.queue.patches.filter(({ entry }) => fates[entry.index].fate === "merged"));
}
function stillUsed(proofContext, patches) {
	if (patches.size === 0) return [];
	const exclusions = new require_same_trees.Exclusions(proofContext);
	const isCovered = proofContext.groups.filter(({ steps }) => steps.some(({ patch }) => patches.has(patch))).map((group) => exclusions.cover(group)).every(Boolean);
	const applying = proofContext.space.with(exclusions.entries.map(({ entry }) => entry));
	if (![...exclusions.hopeless, ...proofContext.queue.patches.filter((patch) => !require_snapshot.isFullyRead(patch))].every(({ entry }) => applying.assume(entry.condition, false))) return [];
	const why = isCovered ? "some selection that applies today pushes it" : PAST_BUDGET;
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
// src/fix/keeps-pushable.ts
function keepsPushable({ series }, space, entries) {
	const left = space.with(entries);
	const conditions = require_condition.distinctConditions(series.entries.map(({ condition }) => condition));
	return left.example() !== void 0 && conditions.every((condition) => left.exampleWhere(condition) ?? !space.exampleWhere(condition));
}
// src/patch/edit/rewrite-diffs.ts
const NAMES_FILE = /^(diff |Index: |--- |\+\+\+ |\*\*\* |RCS file: )/;
function rewriteDiffs(saved, reverse, diffs) {
	const form = require_saved_form.savedFormOf(saved);
	if ("because" in form) return form;
	const editor = new require_patch_editor.PatchEditor(form.text, reverse);
	for (const { change, hunks, move } of diffs) {
		if (move) renameFile(editor, change, move.from, move.to);
		if (hunks) replaceHunks(editor, change, hunks);
	}
	return form.save(editor.text);
}
function renameFile(editor, change, from, to) {
	const asBytes = (path) => Buffer.from(path).toString("latin1");
	const name = new RegExp(`(?<=[/ "])${asBytes(from).replace(/\W/g, "\\$&")}(?=[^\\s/]*(\\s|$))`, "g");
	const last = change.hunks[0] ? change.hunks[0].line - 1 : require_patch_editor.lastLineOfDiff(editor, change);
	for (let line = require_patch_editor.firstLineOfDiff(editor, change); line <= last; line++) {
		const text = editor.line(line);
		if (NAMES_FILE.test(text)) editor.setLine(line, text.replace(name, () => asBytes(to)));
	}
}
function replaceHunks(editor, change, hunks) {
	const isInOrder = hunks.every(({ from }, at) => at === 0 || from >= hunks[at - 1].from);
	const kept = new Set(hunks.filter((hunk) => isInOrder && hasSameLines(change, hunk)).map(({ from }) => from));
	for (const [index, { line, lastLine }] of change.hunks.entries()) if (!kept.has(index)) editor.replaceLines(line, lastLine, "");
	let after = change.hunks[0].line - 1;
	for (const hunk of hunks) {
		const old = change.hunks[hunk.from];
		if (kept.has(hunk.from)) {
			editor.renumber(old, hunk);
			after = old.lastLine;
		} else editor.addAfter(after, editor.written(hunk, old, hunk.heading(editor.layoutOf(old).heading)));
	}
}
function hasSameLines(change, { from, lines }) {
	const { before, after } = require_apply_patch.shapesOf(change)[from];
	const textOf = (mark) => require_lines.withoutCr(require_file_diff.sideOf(lines, mark).map((line) => line.slice(1)).join(""));
	return textOf("-") === require_lines.withoutCr(before) && textOf("+") === require_lines.withoutCr(after);
}
// src/fix/refresh/placements.ts
function placeChanges(steps, selections, proofContext) {
	const placements = {
		byChange: new Map(),
		ambiguous: new Set(),
		failing: new Set()
	};
	require_weave_steps.walkVariants(steps, selections, proofContext, {
		landings: (_, selection, followsFailure) => (change, file, landings) => require_collections.addTo(placements.byChange, change, {
			selection,
			file,
			landings,
			followsFailure
		}),
		issues({ patch }, issues) {
			if (issues.some(require_apply_patch.isReject)) placements.failing.add(patch);
			for (const { kind, hunk } of issues) if (kind === "ambiguous") placements.ambiguous.add(hunk);
		}
	});
	return placements;
}
function landingOf({ landings }, index) {
	return landings[index]?.index === index ? landings[index] : landings.find((landing) => landing.index === index);
}
function wanders(placements, index) {
	const places = new require_variant_tester.LandingPlaces();
	for (const placement of placements) {
		const landing = landingOf(placement, index);
		if (landing && !placement.followsFailure) places.add(placement.file, landing, placement.selection);
	}
	return places.different !== void 0;
}
// src/fix/shared-context.ts
const NO_SHARED_CONTEXT = "the lines next to it differ between selections, so no context fits them all";
function sharedContext(all) {
	const above = sharedPart(all.map((each) => each.above));
	const below = sharedPart(all.map((each) => each.below));
	const even = Math.min(above.lines.length, below.lines.length);
	const lead = below.atEdge ? above.lines.length : even;
	const trail = above.atEdge ? below.lines.length : even;
	if (lead === 0 && !above.atEdge || trail === 0 && !below.atEdge) return void 0;
	return {
		above: asContext(above.lines.slice(0, lead).reverse()),
		below: asContext(below.lines.slice(0, trail))
	};
}
function asContext(lines) {
	return lines.map((line) => ` ${line}`);
}
function sharedPart(sides) {
	const [{ lines }] = sides;
	const firstDifferent = lines.findIndex((line, at) => sides.some((side) => require_lines.withoutCr(side.lines[at] ?? "") !== require_lines.withoutCr(line)));
	const count = firstDifferent < 0 ? lines.length : firstDifferent;
	return {
		lines: lines.slice(0, count),
		atEdge: sides.every((side) => side.atEdge && side.lines.length === count)
	};
}
// src/fix/rebase/rebased-hunks.ts
function ownEditsOf(change) {
	return require_apply_patch.shapesOf(change).flatMap(({ before, edits }, hunk) => {
		const old = require_lines.linesOf(before);
		return edits.map(({ at, removed, added }) => ({
			hunk,
			removed: old.slice(at, at + removed),
			added: require_lines.linesOf(added)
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
	const size = Math.max(...require_apply_patch.shapesOf(change).map(({ lead, trail }) => Math.max(lead, trail))) || 3;
	for (const [at, edit] of edits.entries()) {
		const next = edits[at + 1];
		if (next && places.some((place) => endOf(edit, place) > startOf(next, place))) return { because: "its hunks do not keep one order in the new source" };
		if (edit.added.at(-1)?.endsWith("\n") === false && places.some((place) => endOf(edit, place) < place.file.count)) return { because: "it ends the file without a newline, and upstream added lines there" };
	}
	const sharedGap = (upper, lower) => {
		if (places.some((place) => startOf(lower, place) - endOf(upper, place) > 2 * size)) return void 0;
		const gaps = places.map((place) => place.file.slice(endOf(upper, place), startOf(lower, place)));
		return gaps.every((gap) => require_lines.withoutCr(gap) === require_lines.withoutCr(gaps[0])) ? require_lines.linesOf(gaps[0]) : void 0;
	};
	const surroundings = (top, bottom, place) => {
		const { file } = place;
		const [start, end] = [startOf(edits[top], place), endOf(edits[bottom], place)];
		const [previous, next] = [edits[top - 1], edits[bottom + 1]];
		const roomAbove = previous ? Math.floor((start - endOf(previous, place)) / 2) : start;
		const roomBelow = next ? Math.ceil((startOf(next, place) - end) / 2) : file.count - end;
		const above = require_lines.linesOf(file.slice(start - Math.min(size, roomAbove), start)).reverse();
		const below = require_lines.linesOf(file.slice(end, end + Math.min(size, roomBelow)));
		return {
			above: {
				lines: above,
				atEdge: above.length === start
			},
			below: {
				lines: below,
				atEdge: end + below.length === file.count
			}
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
		parts.push(edit.removed.map((line) => `-${line}`), edit.added.map((line) => `+${line}`));
		growth += edit.added.length - edit.removed.length;
		const gap = edits[at + 1] && sharedGap(edit, edits[at + 1]);
		if (gap) {
			parts.push(asContext(gap));
			continue;
		}
		const context = sharedContext(places.map((place) => surroundings(top, at, place)));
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
	const above = require_lines.linesOf(file.slice(0, start));
	const heading = require_file_diff.headingAbove(above, start);
	const last = above.findLast((line) => line.trim().startsWith(old.trim()));
	return heading.startsWith(old) || last !== void 0 && /^\s/.test(last) ? old : heading;
}
// src/fix/rebase/check-rebase.ts
function checkRebased(patches, rebased, sources) {
	const refused = new Map();
	for (const each of rebased.filter((one) => !readsAsMeant$1(one))) refused.set(each.before, "its new diffs would not be read as they are meant");
	if (refused.size > 0) return refused;
	const newPatches = new Map(rebased.map(({ before, after }) => [before, after]));
	const byNewPatch = new Map(rebased.map((each) => [each.after, each]));
	for (const group of require_file_groups.groupFiles(patches.map((patch) => newPatches.get(patch) ?? patch))) {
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
function readsAsMeant$1({ before, after, plan }) {
	const editsOf = (change) => ownEditsOf(change).flatMap(({ removed, added }) => [...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`)]).sort().join("");
	const newChanges = after.changes;
	if (!require_snapshot.isFullyRead(after) || newChanges.length !== before.changes.length) return false;
	return before.changes.every((old, at) => {
		const fresh = newChanges[at];
		const { move } = plan.diffs.find(({ change }) => change === old) ?? {};
		return (move ? fresh.paths.includes(move.to) && !fresh.paths.includes(move.from) : true) && fresh.action === old.action && editsOf(fresh) === editsOf(old);
	});
}
function landsAsExpected(placements, expected) {
	if (expected.length === 0) return true;
	const byText = new Map(expected.map((each) => [each.file.withLf.text, each]));
	const ascending = (lines) => [...new Set(lines)].sort((a, b) => a - b);
	return placements.every(({ file, landings }) => {
		if (landings.some(({ search }) => search.fuzz > 0)) return false;
		const lines = landings.flatMap(({ start, search }) => search.shape.edits.map(({ at }) => start + at));
		const same = byText.get(file.withLf.text);
		const wanted = ascending((same ?? expected[0]).lines);
		return lines.every((line) => wanted.some((other) => same ? line === other : isSamePlace(file, line, expected[0].file, other)));
	});
}
function isSamePlace(file, line, otherFile, otherLine) {
	const [first, last] = file.originalGap(line);
	const [otherFirst, otherLast] = otherFile.originalGap(otherLine);
	return first <= otherLast && otherFirst <= last;
}
// src/fix/refresh/doubts.ts
function doubtAbout(patch, change, index, { placements, proofContext }) {
	const own = placements.byChange.get(change) ?? [];
	if (placements.ambiguous.has(change.hunks[index]) || wanders(own, index)) return "it matches in more than one place (ambiguous-hunk), and a rewrite would make a wrong place permanent";
	const followed = proofContext.previous?.follow(patch, proofContext)?.hunks.find((hunk) => hunk.change === change && hunk.index === index);
	if (followed?.misplacedAt !== void 0) return "it applies to other code than it was written for (misplaced-hunk)";
	if (followed?.state === "unchanged" || followed?.state === "context-changed") return followed.repeatedLine === void 0 ? void 0 : mayRepeat(followed.repeatedLine);
	const shapes = require_apply_patch.shapesOf(change);
	const shape = shapes[index];
	for (const placement of own) {
		const { start, search } = landingOf(placement, index);
		const wrong = start !== shape.start || search.fuzz > 0 ? require_try_source.findWrongFunction(patch, shape.copyFor(change.hunks[index]), placement.file, start) : void 0;
		if (wrong) return `its heading names ${require_words.quote(wrong.named)}, but it applies in ${require_words.quote(wrong.landedIn)}`;
		const editLines = shape.edits.map(({ at }) => start + at);
		const repeated = search.fuzz > 0 ? require_moved_files.findRepeatedLine(shapes, index, placement.file, editLines) : void 0;
		if (repeated !== void 0) return mayRepeat(repeated);
	}
}
function mayRepeat(line) {
	return `the source already has its line ${require_words.quote(require_encoding.readable(line))}, which may go in twice`;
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
		const { space, budget } = this.proofContext;
		return require_collections.remembered(this.variants, group, () => {
			const variants = require_finding_text.variantsOf(space, group.conditions, Math.min(MOST_LISTED_VARIANTS, budget.left));
			return variants.length === 1 || variants.length <= 4096 && budget.spend(variants.length) ? variants.sort((a, b) => a.size - b.size) : void 0;
		});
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
		if (otherPaths.length > 0) return { because: `${require_words.quote(path)} has different paths in the sources` };
		if (to !== path && (change.action === "rename" || change.action === "copy")) return { because: `upstream moved ${require_words.quote(path)}, which the patch ${change.action === "copy" ? "copies" : "renames"}` };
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
	if (fileState && !require_moved_files.isIntact(fileState)) return fileState === "conflict" ? `upstream changed or removed ${require_words.quote(path)} in a way that conflicts with it` : `the source already has its change to ${require_words.quote(path)}`;
	for (const [index, { state, repeatedLine }] of (lines?.hunks ?? []).entries()) {
		if (!require_moved_files.isIntact(state)) return whyNotIntact(state, `hunk ${index + 1} in ${require_words.quote(path)}`);
		if (repeatedLine !== void 0) return mayRepeat(repeatedLine);
	}
}
function whyNotIntact(state, hunk) {
	if (state === "conflict") return `upstream changed the same lines as ${hunk}`;
	return state === "unclear" ? `the new place of ${hunk} is not certain` : `the source already has ${hunk}`;
}
// src/fix/rebase/rebase.ts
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
		return new RebaseSource(proofContext, previous?.followerInto(source) ?? new require_follower.Follower(queue, source, proofContext));
	});
	for (const patch of queue.patches.filter((each) => needsRebase(job, each))) {
		const pushing = sources.filter(({ proofContext }) => proofContext.space.exampleWhere(patch.entry.condition));
		const because = pushing.some(({ proofContext }) => proofContext.previous) ? whyLikelyTaken(job, patch) ?? whyUntouchable(job, patch) : NO_PREVIOUS;
		const plan = because ? { because } : planRebase(patch, pushing);
		if ("because" in plan) left.set(patch, plan.because);
		else if (plan.diffs.length > 0) {
			const bytes = rewriteDiffs(require_overlay_files.savedBytes(files, patch.path), patch.entry.reverse, plan.diffs);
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
	for (const hunk of hunks.filter(({ state }) => state === "context-changed")) require_collections.addTo(diffs, hunk.path, require_encoding.readable(hunk.upstreamDiff()));
	const moves = followed.flatMap(({ moved }) => moved.map(({ from, to }) => `${require_words.quote(from)} moved to ${require_words.quote(to)}`));
	const changed = [...diffs.values()].flat().length;
	const misplaced = hunks.filter(({ misplacedAt }) => misplacedAt !== void 0).length;
	const parts = [
		moves.length > 0 && require_words.listed([...new Set(moves)], 3),
		changed > 0 && `upstream changed lines next to ${require_words.counted(changed, "hunk")}`,
		misplaced > 0 && `${require_words.counted(misplaced, "hunk")} applied to other code`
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
// src/patch/edit/edit-hunks.ts
function editHunks(saved, reverse, edits) {
	const form = require_saved_form.savedFormOf(saved);
	if ("because" in form) return form;
	const editor = new require_patch_editor.PatchEditor(form.text, reverse);
	for (const { hunk, lines, ...place } of edits) if (lines) editor.replaceLines(hunk.line, hunk.lastLine, editor.written({
		...place,
		lines
	}, hunk));
	else editor.renumber(hunk, place);
	const { text } = editor;
	return readsAsMeant(form.text, text, reverse, edits) ? form.save(text) : { because: "the new hunks would not be read as they are meant" };
}
function readsAsMeant(old, edited, reverse, edits) {
	const [was, is] = [require_read_patches.parsePatch(old), require_read_patches.parsePatch(edited)];
	const hunks = is.diffs.flatMap((diff) => diff.hunks);
	const byLine = new Map(edits.map((edit) => [edit.hunk.line, edit]));
	const meant = was.diffs.flatMap((diff) => diff.hunks);
	if (is.problems.length > was.problems.length || hunks.length !== meant.length) return false;
	return meant.every((hunk, at) => {
		const edit = byLine.get(hunk.line);
		const [former, read] = [require_apply_patch.shapeOf(hunk, reverse), require_apply_patch.shapeOf(hunks[at], reverse)];
		const holds = (side, mark) => {
			const lines = edit?.lines && require_file_diff.sideOf(edit.lines, mark).map((line) => line.slice(1));
			return require_lines.withoutCr(read[side]) === require_lines.withoutCr(lines?.join("") ?? former[side]);
		};
		return read.start === (edit ?? former).start && holds("before", "-") && holds("after", "+");
	});
}
// src/rules/applied-by/hunks-to-refresh.ts
function hunksToRefresh(tool, contexts) {
	return refreshableIn(allObstacles(tool, contexts));
}
function stillRefused(tool, contexts, hunks, rewritten) {
	const [first] = contexts;
	if (!first || hunks.size === 0) return [];
	const patches = first.queue.patches.map((patch) => rewritten.get(patch) ?? patch);
	const queue = {
		...first.queue,
		patches
	};
	const groups = require_file_groups.groupFiles(patches);
	const found = allObstacles(tool, contexts.map((context) => ({
		...context,
		queue,
		groups
	})));
	const refused = refreshableIn(found);
	for (const { patch, obstacles } of found) {
		const lines = new Set(obstacles.filter(({ refresh }) => !refresh).map(({ line }) => line));
		for (const change of patch.changes) {
			if (![change, ...change.hunks].some(({ line }) => lines.has(line))) continue;
			for (const hunk of change.hunks) refused.add(hunk);
		}
	}
	const newHunks = hunksOf$1(patches);
	return hunksOf$1(first.queue.patches).filter((hunk, at) => hunks.has(hunk) && refused.has(newHunks[at]));
}
function allObstacles(tool, contexts) {
	return [...(contexts[0]?.queue.patches.filter(require_snapshot.isFullyRead) ?? []).map((patch) => ({
		patch,
		obstacles: require_find_obstacles.formObstacles(tool, patch)
	})), ...contexts.flatMap((context) => new require_find_obstacles.ObstacleFinder(tool, context).everywhere().found)];
}
function refreshableIn(found) {
	return new Set(found.flatMap(({ obstacles }) => obstacles.flatMap(({ refresh }) => refresh ?? [])));
}
function hunksOf$1(patches) {
	return patches.flatMap(({ changes }) => changes).flatMap(({ hunks }) => hunks);
}
// src/fix/refresh/compare-hunks.ts
function checkPlacements(rewritten, old) {
	const { before, after, fuzz, indexes, mustBeExact } = rewritten;
	for (const placement of old.byChange.get(before) ?? []) {
		const result = require_apply_patch.applyHunks(placement.file, require_apply_patch.shapesOf(after), fuzz);
		for (const [index, hunk] of before.hunks.entries()) {
			const was = landingOf(placement, index);
			const now = landingOf(result, index);
			const mostFuzz = mustBeExact && indexes.includes(index) ? 0 : was.search.fuzz;
			const stays = now && require_variant_tester.firstEditedLine(now) === require_variant_tester.firstEditedLine(was) && now.search.fuzz <= mostFuzz;
			const becomesAmbiguous = !old.ambiguous.has(hunk) && result.issues.some((issue) => issue.kind === "ambiguous" && issue.index === index);
			if (stays && !becomesAmbiguous) continue;
			const cause = indexes.findLast((at) => at <= index) ?? indexes[0];
			if (cause !== index) return [before.hunks[cause], "another hunk would then land elsewhere"];
			return becomesAmbiguous ? [hunk, "it would then match in more than one place"] : [hunk, "it would then land elsewhere under some selection"];
		}
	}
}
function checkInWeave(proofContext, group, rewritten) {
	const byOldChange = new Map(rewritten.map((each) => [each.before, each]));
	const exclusions = new require_same_trees.Exclusions(proofContext);
	const doubts = new Map();
	return exclusions.weave(group, ({ change, hunks, file, among }) => {
		const own = byOldChange.get(change);
		if (!own) return;
		const newHunks = require_weave_steps.placeHunks(file.weave, file.numbers, own.after, own.fuzz, among);
		for (const [index, hunk] of change.hunks.entries()) {
			const isThisHunk = (placed) => placed.index === index;
			const mustBeExact = own.mustBeExact && own.indexes.includes(index);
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
	const fuzzy = (hunks) => any(hunks.flatMap(({ landings }) => landings.flatMap(({ search, when }) => search.fuzz > 0 ? when : [])));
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
		this.placements = placeChanges(group.steps, selections, proofContext);
	}
	static open(proofContext, group) {
		const { space, budget, source } = proofContext;
		const inexact = require_weave_steps.isDense(space, group) && require_same_trees.canCompareInWeave(source, group) ? inexactSelections(proofContext, group) : void 0;
		const listed = inexact ? [] : require_finding_text.variantsOf(space, group.conditions, Math.min(MOST_LISTED_VARIANTS, budget.left));
		if (listed.length > 4096 || listed.length > 1 && !budget.spend(listed.length)) return;
		const smallest = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? []);
		const selections = require_weave_steps.distinctFor(group, [
			space.example(),
			...listed,
			...inexact ?? [],
			...smallest
		]);
		return new GroupCheck(proofContext, group, selections, inexact !== void 0);
	}
	check(rewritten) {
		const state = JSON.stringify(rewritten.map(({ before, after }) => [before.line, after.hunks]));
		if (rewritten.length === 0 || state === this.lastPassed) return PASSED;
		const objections = rewritten.flatMap((each) => {
			const objection = checkPlacements(each, this.placements);
			return objection ? [objection] : [];
		});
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
		if (!doubts) return refuseAll(rewritten, PAST_BUDGET);
		if (doubts.size === 0) return PASSED;
		const selections = require_weave_steps.distinctFor(group, [...this.selections, ...doubts.values()]);
		if (selections.length > this.selections.length && proofContext.budget.spend(selections.length)) {
			this.selections = selections;
			this.placements = placeChanges(group.steps, selections, proofContext);
			return { outcome: "redo" };
		}
		return refuseAll(rewritten.filter(({ before }) => before.hunks.some((hunk) => doubts.has(hunk))), "it cannot be shown to land in the same place under every selection");
	}
};
function inexactSelections(proofContext, group) {
	const exclusions = new require_same_trees.Exclusions(proofContext);
	const toTry = new require_try_source.SelectionsToTry(exclusions);
	return exclusions.weave(group, ({ hunks }) => hunks.forEach((hunk) => toTry.addFor(hunk))) ? toTry.selections : void 0;
}
function refuseAll(rewritten, why) {
	return {
		outcome: "refused",
		objections: rewritten.flatMap(({ before, indexes }) => indexes.map((index) => [before.hunks[index], why]))
	};
}
// src/fix/refresh/new-hunks.ts
function withFreshContext(change, index, placements, rewritten) {
	const shape = require_apply_patch.shapesOf(change)[index];
	const mostContext = Math.max(shape.lead, shape.trail) || 3;
	const context = sharedContext(placements.map((each) => surroundingsOf(each, index, mostContext, rewritten)));
	if (!context) return { because: NO_SHARED_CONTEXT };
	const lead = context.above.length;
	const isAtTop = placements.every((each) => require_variant_tester.firstEditedLine(landingOf(each, index)) === lead);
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
function surroundingsOf(placement, index, mostContext, rewritten) {
	const { file, landings } = placement;
	const landing = landingOf(placement, index);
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
	const above = require_lines.linesOf(file.slice(top - Math.min(mostContext, roomAbove), top)).reverse();
	const below = require_lines.linesOf(file.slice(bottom, bottom + Math.min(mostContext, roomBelow)));
	return {
		above: {
			lines: above,
			atEdge: above.length === top
		},
		below: {
			lines: below,
			atEdge: bottom + below.length === file.count
		}
	};
}
function afterLastEdit({ start, search: { shape } }) {
	return start + shape.length - shape.trail;
}
function withoutOuterContext({ before, edits, lead }) {
	const old = require_lines.linesOf(before);
	let next = lead;
	return edits.flatMap(({ at, removed, added }) => {
		const between = asContext(old.slice(next, at));
		next = at + removed;
		return [
			...between,
			...old.slice(at, next).map((line) => `-${line}`),
			...require_lines.linesOf(added).map((line) => `+${line}`)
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
const PARTLY_MERGED = "the source has lines that it adds, which may go in twice";
const STILL_REFUSED = "the tool in \"applied-by\" would refuse it with fresh context too";
const HOW_TO_OVERRIDE = "If you have checked that it is right, push the patch and run \"git qrefresh\".";
const refresh = (job) => new HunkRewriter(job, "refresh").run();
const offsets = (job) => new HunkRewriter(job, "offsets").run();
var HunkRewriter = class {
	job;
	fix;
	patches;
	checks = new Map();
	left = new Map();
	toCheck = new Set();
	refused;
	underSmallestSelection = new Map();
	constructor(job, fix) {
		this.job = job;
		this.fix = fix;
		const { appliedBy } = job.settings;
		this.refused = fix === "refresh" && appliedBy !== "qgate" ? hunksToRefresh(appliedBy, job.proofContexts) : new Set();
		const needsWork = (patch) => {
			const { fate } = job.fates[patch.entry.index];
			if (fate !== "applies") return fate === "drifted";
			return fix === "offsets" || hunksOf(patch).some((hunk) => this.refused.has(hunk));
		};
		this.patches = new Set(job.queue.patches.filter(needsWork));
		for (const group of job.proofContexts[0]?.groups ?? []) {
			const own = group.steps.filter(({ patch }) => this.patches.has(patch));
			if (own.length === 0) continue;
			const checks = job.proofContexts.flatMap((proofContext) => GroupCheck.open(proofContext, group) ?? []);
			if (checks.length === job.proofContexts.length) this.checks.set(group, checks);
			else for (const { patch } of own) this.left.set(patch, PAST_BUDGET);
		}
		for (const patch of fix === "refresh" ? fuzzyAndPartlyMerged(job) : []) {
			this.patches.add(patch);
			this.leaveToCheck(patch, PARTLY_MERGED);
		}
	}
	run() {
		for (;;) {
			const proposals = this.propose();
			const writes = this.write(proposals);
			const newPatches = readEdited(this.job, writes);
			const results = [...this.checks].flatMap(([group, checks]) => {
				const rewritten = this.rewrittenIn(group, proposals, newPatches);
				return checks.map((each) => each.check(rewritten));
			});
			if (results.every(({ outcome }) => outcome === "passed") && this.satisfiesTool(newPatches)) return {
				...this.describe(proposals),
				writes
			};
			for (const result of results) if (result.outcome === "refused") for (const [hunk, why] of result.objections) this.left.set(hunk, why);
		}
	}
	satisfiesTool(newPatches) {
		const { settings, proofContexts } = this.job;
		if (settings.appliedBy === "qgate") return true;
		const hunks = stillRefused(settings.appliedBy, proofContexts, this.refused, newPatches).filter((hunk) => !this.left.has(hunk));
		for (const hunk of hunks) this.left.set(hunk, STILL_REFUSED);
		return hunks.length === 0;
	}
	leaveToCheck(what, why) {
		this.left.set(what, why);
		this.toCheck.add(what);
	}
	propose() {
		const proposals = new Map();
		for (const [{ steps }, checks] of this.checks) for (const { patch, changes } of steps) {
			const fails = checks.some(({ placements }) => placements.failing.has(patch));
			if (!this.patches.has(patch) || this.left.has(patch) || fails) continue;
			for (const change of changes) {
				if (change.action === "create" || change.action === "delete") continue;
				for (const edit of this.proposeFor(patch, change, checks)) proposals.set(edit.hunk, edit);
			}
		}
		return proposals;
	}
	proposeFor(patch, change, checks) {
		const edits = this.fix === "offsets" ? this.newNumbers(patch, change, checks) : newContexts(change, checks, this.refused);
		const proposed = [];
		for (const [index, edit] of edits) {
			const hunk = change.hunks[index];
			if (this.left.has(hunk)) continue;
			const doubt = checks.map((check) => doubtAbout(patch, change, index, check)).find(Boolean);
			if (doubt) this.leaveToCheck(hunk, doubt);
			else if ("because" in edit) this.left.set(hunk, edit.because);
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
		const { byChange } = require_collections.remembered(this.underSmallestSelection, key, () => placeChanges(group.steps, [selection], proofContext));
		const [placement] = byChange.get(change) ?? [];
		if (!placement || placement.followsFailure) return new Map();
		return withFreshNumbers(change, placement);
	}
	write(proposals) {
		const { job } = this;
		const writes = new Map();
		for (const patch of this.patches) {
			const edits = hunksOf(patch).flatMap((hunk) => proposals.get(hunk) ?? []);
			if (edits.length === 0) continue;
			const because = whyUntouchable(job, patch);
			const bytes = because ? { because } : editHunks(require_overlay_files.savedBytes(job.files, patch.path), patch.entry.reverse, edits);
			if ("because" in bytes) {
				this.left.set(patch, bytes.because);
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
		const { fix, left } = this;
		const result = noFixes();
		for (const patch of this.patches) {
			const { name } = patch.entry;
			const explain = (what, subject) => {
				if (!left.has(what)) return;
				const advice = this.toCheck.has(what) ? ` ${HOW_TO_OVERRIDE}` : "";
				const reason = `${subject} is left as it is because ${left.get(what)}.${advice}`;
				result.unfixed.push({
					patch: name,
					fix,
					reason
				});
			};
			const count = hunksOf(patch).filter((hunk) => proposals.has(hunk)).length;
			if (count > 0) result.fixes.push({
				patch: name,
				fix,
				detail: require_words.counted(count, "hunk")
			});
			explain(patch, "It");
			for (const { hunks, paths } of left.has(patch) ? [] : patch.changes) hunks.forEach((hunk, at) => explain(hunk, `Hunk ${at + 1} in ${require_words.quote(paths[0])}`));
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
function hunksOf(patch) {
	return patch.changes.flatMap(({ hunks }) => hunks);
}
Object.defineProperty(exports, "PAST_BUDGET", {
	enumerable: true,
	get: function() {
		return PAST_BUDGET;
	}
});
Object.defineProperty(exports, "drop", {
	enumerable: true,
	get: function() {
		return drop;
	}
});
Object.defineProperty(exports, "jobOf", {
	enumerable: true,
	get: function() {
		return jobOf;
	}
});
Object.defineProperty(exports, "keepsPushable", {
	enumerable: true,
	get: function() {
		return keepsPushable;
	}
});
Object.defineProperty(exports, "noFixes", {
	enumerable: true,
	get: function() {
		return noFixes;
	}
});
Object.defineProperty(exports, "offsets", {
	enumerable: true,
	get: function() {
		return offsets;
	}
});
Object.defineProperty(exports, "rebase", {
	enumerable: true,
	get: function() {
		return rebase;
	}
});
Object.defineProperty(exports, "refresh", {
	enumerable: true,
	get: function() {
		return refresh;
	}
});
