"use strict";
let node_path = require("node:path");
const require_index = require("./index.js");
const require_file_diff = require("./file-diff.js");
const require_weave_steps = require("./weave-steps.js");
const require_hunk_lines = require("./hunk-lines.js");
let node_crypto = require("node:crypto");
const require_apply_patch = require("./apply-patch.js");
const require_same_trees = require("./same-trees.js");
// src/gate/compare.ts
function compareSeries(base, head, hasNewPin) {
	const before = patchesByName(base?.patches ?? []);
	const after = patchesByName(head.queue.patches);
	const pairs = [...after.values()].map((now) => ({
		old: before.get(now.entry.name),
		now
	}));
	const kept = pairs.filter((pair) => pair.old !== void 0);
	const removed = [...before.values()].filter(({ entry }) => !after.has(entry.name)).map((old) => ({ old }));
	const inOrder = new Set(require_index.longestIncreasingRun(kept.map(({ old }) => old.entry.index)));
	const moved = kept.filter((_, at) => !inOrder.has(at));
	return {
		added: namesOfPairs(pairs.filter(({ old }) => !old)),
		removed: namesOfPairs(removed),
		moved: namesOfPairs(moved),
		edited: namesOfPairs(kept.filter(isEdited)),
		guards: kept.filter(({ old, now }) => require_index.formatGuards(old.entry.guards) !== require_index.formatGuards(now.entry.guards)).map(({ old, now }) => ({
			name: now.entry.name,
			from: require_index.formatGuards(old.entry.guards),
			to: require_index.formatGuards(now.entry.guards)
		})),
		rows: compareRows(base, head, {
			pairs: [...pairs, ...removed],
			hasMoves: moved.length > 0,
			hasNewPin
		})
	};
}
function isEdited({ old, now }) {
	return old !== now && old !== void 0 && now !== void 0 && require_index.recordOf(old) !== require_index.recordOf(now);
}
function namesOfPairs(pairs) {
	return pairs.map(({ old, now }) => (now ?? old).entry.name);
}
function patchesByName(patches) {
	const byName = new Map();
	for (const patch of patches) {
		const { absence, entry } = patch;
		if (!absence || absence.rule !== "duplicate-patch" && !entry.name.includes("*")) byName.set(entry.name, patch);
	}
	return byName;
}
function baseGuardsOf({ name, guards }, { config }, { matrix }) {
	return matrix === "named" && config.selections.length > 0 ? config.selections.find((selection) => selection.name === name)?.guards : guards;
}
function compareRows(base, { queue, rows, matrix, settings }, { pairs, hasMoves, hasNewPin }) {
	const differing = pairs.filter((pair) => !pair.old || !pair.now || isEdited(pair) || pair.old.entry.condition.key !== pair.now.entry.condition.key);
	const hasAbsentPatches = [base, queue].some((each) => each?.patches.some(({ absence }) => absence));
	const digester = base && (hasMoves || hasAbsentPatches) ? new require_index.Digester(base) : void 0;
	return rows.flatMap((row, at) => {
		const { name, guards } = row;
		const baseGuards = base && baseGuardsOf(row, base, settings);
		const [before, after] = [new Set(baseGuards), new Set(guards)];
		const wasPushed = ({ old }) => Boolean(baseGuards && old && require_index.holds(old.entry.condition, before));
		const isPushed = ({ now }) => Boolean(now && require_index.holds(now.entry.condition, after));
		const candidates = baseGuards?.join(" ") === guards.join(" ") ? differing : pairs;
		const gained = candidates.filter((pair) => isPushed(pair) && !wasPushed(pair));
		const lost = candidates.filter((pair) => wasPushed(pair) && !isPushed(pair));
		const hasSamePlan = digester ? digester.measure(before).digest === matrix.include[at].digest : gained.length + lost.length === 0 && !differing.some((pair) => isPushed(pair) && isEdited(pair));
		const source = require_index.sourceUnder(queue.config.sources, guards);
		const hasSameSource = baseGuards && require_index.sourceUnder(base.config.sources, baseGuards)?.folder === source?.folder && !hasNewPin(source?.guard);
		if (hasSamePlan && hasSameSource) return [];
		lost.sort((a, b) => a.old.entry.index - b.old.entry.index);
		return {
			name,
			gained: namesOfPairs(gained),
			lost: namesOfPairs(lost)
		};
	});
}
function markNew(findings, old) {
	const left = new Map();
	for (const { identity } of old) left.set(identity, (left.get(identity) ?? 0) + 1);
	return findings.map((finding) => {
		const { identity } = finding;
		const count = left.get(identity) ?? 0;
		left.set(identity, count - 1);
		return {
			...finding,
			new: count <= 0
		};
	}).sort((a, b) => Number(b.new) - Number(a.new));
}
// src/review/own-changes.ts
const RUN = "@@";
const CONTEXT = 2;
const known = new WeakMap();
function ownChangesOf(patch) {
	return require_index.remembered(known, patch, () => {
		const byPath = new Map();
		for (const change of patch.changes) for (const line of markedLinesOf(change)) require_index.addTo(byPath, change.paths[0], line);
		return new Map([...byPath].sort(([a], [b]) => require_index.byText(a, b)));
	});
}
function signatureOf(patch) {
	return (0, node_crypto.hash)("sha256", JSON.stringify([...ownChangesOf(patch)]), "base64");
}
function markedLinesOf(change) {
	const { action, paths, from, to, hunks, reverse } = change;
	const facts = [];
	if (action === "delete") facts.push("!delete the file");
	if (action === "rename" || action === "copy") facts.push(`!${action} it to ${paths[1]}`);
	const oldMode = action === "create" ? require_index.REGULAR : from.mode;
	if (to.mode !== void 0 && to.mode !== oldMode) facts.push(`!set its mode to ${to.mode.toString(8)}`);
	if (to.binary) facts.push(`!write binary content ${(0, node_crypto.hash)("sha1", to.binary.deflated).slice(0, 12)}`);
	if (action === "create" && hunks.length === 0 && !to.binary) facts.push("!create it empty");
	return [...facts, ...hunks.flatMap((hunk) => changedRuns(hunk, reverse))];
}
function changedRuns({ body, crlf }, reverse) {
	const runs = [];
	let last;
	for (const line of (crlf ? require_index.withoutCr(body) : body).split("\n")) {
		const mark = line.charAt(0);
		if (mark === "\\") last?.push(`${last.pop()}\n`);
		else if (mark !== "+" && mark !== "-") last = void 0;
		else {
			if (!last) runs.push({
				removed: [],
				added: []
			});
			const adds = mark === "+" !== reverse;
			last = adds ? runs.at(-1).added : runs.at(-1).removed;
			last.push((adds ? "+" : "-") + line.slice(1));
		}
	}
	return runs.flatMap(({ removed, added }) => [
		RUN,
		...removed,
		...added
	]);
}
function withoutLineEnd(line) {
	return line.replace(/\r?\n?$/, "");
}
function reversedLine(line) {
	const mark = line.charAt(0);
	return mark === "+" || mark === "-" ? (mark === "+" ? "-" : "+") + line.slice(1) : line;
}
function compareOwnChanges(old, now) {
	const [before, after] = [old, now].map((patch) => patch && ownChangesOf(patch));
	return [...new Set([...before?.keys() ?? [], ...after?.keys() ?? []])].sort(require_index.byText).flatMap((path) => {
		const lines = compareInFile(before?.get(path) ?? [], after?.get(path) ?? []);
		return lines.length > 0 ? [
			`--- a/${path}`,
			`+++ b/${path}`,
			...lines
		] : [];
	});
}
function compareInFile(before, after) {
	const shown = [];
	const show = (line) => {
		if (line !== RUN || shown.at(-1) !== RUN) shown.push(require_index.readable(withoutLineEnd(line)));
	};
	const edits = require_file_diff.lineEdits(before, after);
	for (const [at, { start, end, lines }] of edits.entries()) {
		const shownUpTo = at === 0 ? -1 : edits[at - 1].end + newLinesFrom(before, edits[at - 1].end, start);
		let first = start;
		while (first > Math.max(shownUpTo, start - CONTEXT) && before[first - 1]?.startsWith("+")) first--;
		if (first > shownUpTo) show(RUN);
		const trailing = newLinesFrom(before, end, edits[at + 1]?.start ?? before.length);
		for (const line of before.slice(first, start)) show(` ${line.slice(1)}`);
		for (const line of before.slice(start, end)) show(line.startsWith("!") ? `!do not ${line.slice(1)}` : reversedLine(line));
		for (const line of lines) show(line);
		for (const line of before.slice(end, end + trailing)) show(` ${line.slice(1)}`);
	}
	return shown.at(-1) === RUN ? shown.slice(0, -1) : shown;
}
function newLinesFrom(lines, start, end) {
	let count = 0;
	while (count < CONTEXT && start + count < end && lines[start + count].startsWith("+")) count++;
	return count;
}
// src/review/pair-patches.ts
const LEAST_SIMILARITY = .5;
const LEAST_TITLE_SIMILARITY = .7;
const MOST_COMPARISONS = 25e4;
const GENERATED_LINE = new RegExp([
	/(From|commit|# Node ID|# Parent) +[0-9a-f]{7,}( .*)?/,
	/ \S.* \| +(\d+ ?[-+!]*|Bin.*)/,
	/ \d+ files? changed.*/,
	/ (create mode|delete mode|mode change) \d{6} .*/,
	/ (rename|copy|rewrite) .* \(\d+%\)/,
	/---|={10,}|Index: .*|diff -.*|index [0-9a-f]+\.\..*|/
].map(({ source }) => `^(?:${source})$`).join("|"));
function pairPatches(base, head, unchanged = new Set()) {
	const [before, after] = [patchesByName(base), patchesByName(head)];
	const removed = new Set([...before.values()].filter(({ entry }) => !after.has(entry.name)));
	const renamed = findRenames(removed, [...after.values()].filter(({ entry }) => !before.has(entry.name)));
	for (const old of renamed.values()) removed.delete(old);
	const pairs = [...after.values()].map((now) => pairOf(before.get(now.entry.name) ?? renamed.get(now), now, unchanged));
	const kept = pairs.filter(({ old }) => old);
	const inOrder = new Set(require_index.longestIncreasingRun(kept.map(({ old }) => old.entry.index)));
	if (inOrder.size < kept.length) kept.forEach((pair, at) => pair.isMoved = !inOrder.has(at));
	return [...pairs, ...[...removed].map((old) => pairOf(old, void 0, unchanged))];
}
function differsFromBase({ change, hasNewGuards, isMoved }) {
	return change !== void 0 || hasNewGuards || isMoved;
}
function nameOfPair({ old, now }) {
	return (now ?? old).entry.name;
}
function makesDifferentChange({ change }) {
	return change === "added" || change === "removed" || change === "edited";
}
function harmlessChangeOf(old, now) {
	return writtenLinesOf(old).join("") === writtenLinesOf(now).join("") ? "refreshed" : "described";
}
function pairOf(old, now, unchanged) {
	if (!old || !now) return {
		old,
		now,
		change: now ? "added" : "removed",
		hasNewGuards: false,
		isMoved: false
	};
	const hasNewGuards = old.entry.condition.key !== now.entry.condition.key;
	return {
		old,
		now,
		change: changeBetween(old, now, unchanged.has(old) && old.path === now.path),
		hasNewGuards,
		isMoved: false
	};
}
function changeBetween(old, now, isUnchanged) {
	const [was, is] = [old.entry, now.entry];
	const hasSameOptions = was.strip === is.strip && was.reverse === is.reverse && was.fuzz === is.fuzz;
	if ((isUnchanged || old.text === now.text || asCommitted(old.text) === asCommitted(now.text)) && hasSameOptions && require_index.isFullyRead(old) === require_index.isFullyRead(now)) return was.name === is.name ? void 0 : "renamed";
	return require_index.isFullyRead(old) && require_index.isFullyRead(now) && signatureOf(old) === signatureOf(now) ? harmlessChangeOf(old, now) : "edited";
}
function asCommitted(text) {
	return /(?<!\r)\n/.test(text) ? text : require_index.withoutCr(text);
}
function writtenLinesOf({ headers }) {
	return headers.flatMap((header) => header.split("\n")).map((line) => line.trimEnd()).filter((line) => !GENERATED_LINE.test(line)).map((line) => `${line}\n`);
}
function findRenames(removed, added) {
	const renamed = new Map();
	if (removed.size === 0 || added.length === 0) return renamed;
	const unpaired = new Set([...removed].filter(({ absence }) => !absence));
	const waiting = () => added.filter((now) => !now.absence && !renamed.has(now));
	const pair = (old, now) => {
		if (!renamed.has(now) && unpaired.delete(old)) renamed.set(now, old);
	};
	const keys = [({ contentId }) => contentId, (patch) => !patch.isEmpty && signatureOf(patch)];
	for (const keyOf of keys) {
		const byKey = new Map();
		for (const old of unpaired) require_index.addTo(byKey, keyOf(old), old);
		byKey.delete(false);
		for (const now of waiting()) {
			const old = byKey.get(keyOf(now))?.shift();
			if (old) pair(old, now);
		}
	}
	for (const { old, now } of similarPairs([...unpaired], waiting())) pair(old, now);
	return renamed;
}
function similarPairs(removed, added) {
	const byPath = new Map();
	for (const old of removed.map(traitsOf)) for (const path of require_index.touchedPaths([old.patch])) require_index.addTo(byPath, path, old);
	const scored = [];
	let comparisons = 0;
	for (const now of added.map(traitsOf)) {
		const candidates = new Set(require_index.touchedPaths([now.patch]).flatMap((path) => byPath.get(path) ?? []));
		if ((comparisons += candidates.size) > MOST_COMPARISONS) break;
		for (const old of candidates) {
			const score = renameScore(old, now);
			if (score >= LEAST_SIMILARITY) scored.push({
				old: old.patch,
				now: now.patch,
				score
			});
		}
	}
	return scored.sort((a, b) => b.score - a.score);
}
function renameScore(old, now) {
	const ownLines = overlap(old.ownLines, now.ownLines);
	const title = Math.max(overlap(old.name, now.name), overlap(old.subject, now.subject));
	const hasLikeTitle = title === 1 || title >= LEAST_TITLE_SIMILARITY && ownLines > 0;
	return Math.max(ownLines, overlap(old.allLines, now.allLines)) + (hasLikeTitle ? title : 0);
}
function traitsOf(patch) {
	const stem = require_index.baseNameOf(patch.entry.name).replace(/^\d+[-_]?|\.\w+$/g, "");
	const subject = /^Subject: (?:\[[^\]]*\] *)?(.*(?:\r?\n[ \t].*)*)/m.exec(patch.headers[0] ?? "")?.[1];
	const hunkLines = patch.changes.flatMap(({ hunks }) => hunks.flatMap(({ body }) => body.split(/\r?\n/)));
	return {
		patch,
		name: new Set(stem.match(/[a-z\d]+/gi)),
		subject: new Set(subject?.match(/[a-z\d]+/gi)),
		ownLines: new Set([...ownChangesOf(patch).values()].flat().filter(require_hunk_lines.hasWordCharacter)),
		allLines: new Set(hunkLines.filter(require_hunk_lines.hasWordCharacter))
	};
}
function overlap(a, b) {
	let shared = 0;
	for (const line of a) if (b.has(line)) shared++;
	return shared === 0 ? 0 : 2 * shared / (a.size + b.size);
}
// src/review/merge-upstream.ts
function mergeWithUpstream(original, patched, upstream) {
	if (require_apply_patch.sameFile(original, upstream) || require_apply_patch.sameFile(patched, upstream)) return {
		file: patched,
		isClean: true,
		contested: []
	};
	if (require_apply_patch.sameFile(original, patched)) return {
		file: upstream,
		isClean: true,
		contested: []
	};
	const textOf = (file) => require_file_diff.isBinary(file) ? [] : require_index.linesOf(file?.content ?? "");
	const lines = textOf(original);
	const ours = require_file_diff.lineEdits(lines, textOf(patched));
	const linesIn = (edits) => edits.flatMap(({ start, end, lines: added }) => [...lines.slice(start, end), ...added]).map(withoutLineEnd);
	if (!original || !patched || !upstream || [
		original,
		patched,
		upstream
	].some(require_file_diff.isBinary)) return {
		file: upstream,
		isClean: false,
		contested: linesIn(ours)
	};
	const theirs = require_file_diff.lineEdits(lines, textOf(upstream));
	const addedUpstream = new Set(theirs.flatMap((edit) => edit.lines));
	const [kept, conflicting] = [[], []];
	for (const edit of ours) {
		const other = theirs.find((each) => overlaps(each, edit));
		if (!other) kept.push(edit);
		else if (JSON.stringify(other) !== JSON.stringify(edit)) conflicting.push(edit);
	}
	const repeated = kept.filter((edit) => edit.lines.some(require_hunk_lines.hasWordCharacter) && edit.lines.filter(require_hunk_lines.hasWordCharacter).every((line) => addedUpstream.has(line)));
	const edits = [...theirs, ...kept].sort((a, b) => a.start - b.start || a.end - b.end);
	const mode = patched.mode === original.mode ? upstream.mode : patched.mode;
	return {
		file: {
			content: require_file_diff.withEdits(lines, edits).join(""),
			mode
		},
		isClean: conflicting.length === 0,
		contested: linesIn([...conflicting, ...repeated])
	};
}
function overlaps(a, b) {
	return a.start < b.end && b.start < a.end || a.start === b.start && a.end === b.end;
}
// src/review/touched-files.ts
function findTouchedFiles(pairs, willApply) {
	const needsAll = willApply || pairs.some(({ isMoved }) => isMoved);
	const sides = new Map();
	for (const pair of needsAll ? pairsNear(pairs) : pairs.filter(differsFromBase)) for (const side of ["old", "now"]) {
		const patch = pair[side];
		if (patch && require_index.isFullyRead(patch)) sides.set({ ...patch }, {
			pair,
			side
		});
	}
	const groups = [];
	for (const { paths, steps } of require_index.eachFileGroup([...sides.keys()])) {
		if (!steps.some(({ patch }) => differsFromBase(sides.get(patch).pair))) continue;
		const byPair = new Map();
		for (const step of steps) {
			const { pair, side } = sides.get(step.patch);
			byPair.set(pair, {
				pair,
				isSame: false,
				...byPair.get(pair),
				[side]: step
			});
		}
		const group = groupOf(paths, [...byPair.values()]);
		if (!group.steps.every(({ isSame, pair }) => isSame && !pair.hasNewGuards) || !isSameList(group.oldSteps, group.newSteps)) groups.push(group);
	}
	return groups;
}
function mayDiffer({ isSame, pair }) {
	return !isSame || pair.hasNewGuards || pair.isMoved;
}
function pushedSteps({ oldSteps, newSteps }, selection) {
	return {
		old: oldSteps.filter(({ old }) => require_index.holds(old.patch.entry.condition, selection)),
		now: newSteps.filter(({ now }) => require_index.holds(now.patch.entry.condition, selection))
	};
}
function pushesSame(group, selection) {
	const { old, now } = pushedSteps(group, selection);
	return isSameList(old, now) && old.every(({ isSame }) => isSame);
}
function pairsNear(pairs) {
	const patchesOf = ({ old, now }) => [old, now].filter((patch) => patch !== void 0);
	const paths = new Set(require_index.touchedPaths(pairs.filter(differsFromBase).flatMap(patchesOf)));
	if (paths.size === 0) return [];
	for (;;) {
		const folders = new Set([...paths].flatMap(require_index.ancestorsOf));
		const answers = new Map();
		const isNear = (path) => {
			if (!answers.has(path)) answers.set(path, paths.has(path) || folders.has(path) || require_index.ancestorsOf(path).some((each) => paths.has(each)));
			return answers.get(path);
		};
		const count = paths.size;
		const near = pairs.filter((pair) => {
			const changes = (pair.now ?? pair.old).changes.filter((change) => change.paths.some(isNear));
			for (const change of changes) for (const path of change.paths) paths.add(path);
			return changes.length > 0 || differsFromBase(pair);
		});
		if (paths.size === count) return near;
	}
}
function groupOf(paths, steps) {
	const contentOfStep = ({ patch, changes }) => JSON.stringify([patch.entry.fuzz, changes.map(require_same_trees.comparableFormOf)]);
	for (const step of steps) {
		const { old, now, pair } = step;
		if (!old || !now) continue;
		step.isSame = pair.change === void 0 || pair.change === "renamed" || contentOfStep(old) === contentOfStep(now);
	}
	const inOrder = (side) => steps.filter((step) => step[side]).sort((a, b) => a[side].patch.entry.index - b[side].patch.entry.index);
	const conditions = steps.flatMap(({ old, now }) => [old, now]).flatMap((step) => step?.patch.entry.condition ?? []);
	return {
		paths,
		steps,
		oldSteps: inOrder("old"),
		newSteps: inOrder("now"),
		conditions: require_index.distinctConditions(conditions)
	};
}
function isSameList(a, b) {
	return a.length === b.length && a.every((item, at) => item === b[at]);
}
function ownConditions({ steps }) {
	const own = steps.filter(({ pair }) => differsFromBase(pair)).flatMap(({ old, now }) => [old, now]);
	return [...new Set(own.flatMap((step) => step?.patch.entry.condition ?? []))];
}
// src/review/patched-files.ts
const MOST_ROUNDS = 5;
function patchBothSides(group, selection, sources) {
	const { head, base = head, fuzz } = sources;
	const rejected = [];
	let pushed = pushedSteps(group, selection);
	for (let round = 1;; round++) {
		const old = applySteps(group, stepsOnSide(pushed.old, "old"), base, fuzz);
		const now = applySteps(group, stepsOnSide(pushed.now, "now"), head, fuzz);
		const failing = new Map();
		for (const step of pushed.old) if (old.rejects.has(step.old)) failing.set(step, "base");
		for (const step of pushed.now) if (now.rejects.has(step.now)) failing.set(step, "head");
		if (failing.size === 0) return {
			...sources.base ? carryOver(group, old.files, stepsOnSide(pushed.old, "old"), {
				...sources,
				base
			}) : {
				old: old.files,
				isOldGuessed: !old.isExact,
				contested: new Set()
			},
			now: now.files,
			pushed,
			rejected
		};
		for (const [step, side] of failing) rejected.push({
			step,
			side
		});
		const stays = (step) => round < MOST_ROUNDS && !failing.has(step);
		pushed = {
			old: pushed.old.filter(stays),
			now: pushed.now.filter(stays)
		};
	}
}
function stepsOnSide(pairs, side) {
	return pairs.map((pair) => pair[side]);
}
function applySteps({ paths }, steps, source, fuzz) {
	const tree = new require_apply_patch.Tree(source);
	const issues = require_hunk_lines.trySteps(tree, steps, fuzz);
	return {
		files: paths.map((path) => tree.file(path)).map((file) => file && {
			content: file.content,
			mode: file.mode
		}),
		rejects: new Set(steps.filter(({ patch }) => issues.get(patch)?.some(require_apply_patch.isReject))),
		isExact: issues.size === 0
	};
}
function areSameFiles(a, b) {
	return a.every((file, at) => require_apply_patch.sameFile(file, b[at]));
}
function hasSameSource(group, { head, base, fuzz }) {
	if (!base || base === head) return base === head;
	return areSameFiles(applySteps(group, [], base, fuzz).files, applySteps(group, [], head, fuzz).files);
}
function carryOver(group, patched, oldSteps, { head, base, fuzz }) {
	if (base === head) return {
		old: [...patched],
		isOldGuessed: false,
		contested: new Set()
	};
	const [before, after] = [base, head].map((source) => applySteps(group, [], source, fuzz).files);
	const merges = patched.map((file, at) => mergeWithUpstream(before[at], file, after[at]));
	const merged = {
		old: merges.map(({ file }) => file),
		contested: new Set(merges.flatMap((each) => each.contested))
	};
	if (merges.every(({ isClean }) => isClean)) return {
		...merged,
		isOldGuessed: false
	};
	const reapplied = applySteps(group, oldSteps, head, fuzz);
	return reapplied.isExact ? {
		...merged,
		old: reapplied.files,
		isOldGuessed: false
	} : {
		...merged,
		isOldGuessed: true
	};
}
// src/review/blame-edits.ts
function blameEdits(group, files, sources) {
	const suspects = suspectsOf(files);
	const effects = new Map();
	const hasEffect = ({ step }) => require_index.remembered(effects, step, () => mattersToResult(group, step, files, sources));
	const causesOf = (marked) => {
		const expecting = takeExpected(suspects, marked);
		if (expecting.length > 0) return expecting.map(({ step }) => step);
		const texts = marked.filter(require_hunk_lines.hasWordCharacter).map((line) => line.slice(1));
		const owners = suspects.filter(({ ownLines }) => texts.some((text) => ownLines.has(text)));
		const likely = owners.length > 0 ? owners : suspects;
		const proven = likely.length > 1 ? likely.filter(hasEffect) : [];
		return (proven.length > 0 ? proven : likely).map(({ step }) => step);
	};
	return group.paths.flatMap((path, at) => {
		const [old, now] = [files.old[at], files.now[at]];
		if (areSameFiles([old], [now])) return [];
		const hasLines = !require_file_diff.isBinary(old) && !require_file_diff.isBinary(now);
		const file = {
			path,
			old,
			now,
			oldLines: hasLines ? require_index.linesOf(old?.content ?? "") : []
		};
		const repeats = new Map();
		const edits = (hasLines ? require_file_diff.lineEdits(file.oldLines, require_index.linesOf(now?.content ?? "")) : []).map((edit) => {
			const marked = [...file.oldLines.slice(edit.start, edit.end).map((line) => `-${line}`), ...edit.lines.map((line) => `+${line}`)];
			const text = marked.join("");
			repeats.set(text, (repeats.get(text) ?? 0) + 1);
			const key = `${path}\0${repeats.get(text)}\0${text}`;
			return {
				file,
				edit,
				key,
				causes: causesOf(marked.map(withoutLineEnd))
			};
		});
		if (edits.length > 0 && (!old || !now || old.mode === now.mode)) return edits;
		const owners = suspects.filter(({ expected }) => [...expected.keys()].some((line) => line.startsWith("!")));
		const causes = owners.length > 0 ? owners.map(({ step }) => step) : causesOf([]);
		return [{
			file,
			key: `${path}\0${require_file_diff.modeLines(old, now)}`,
			causes
		}, ...edits];
	});
}
function suspectsOf({ pushed }) {
	const [before, after] = [new Set(pushed.old), new Set(pushed.now)];
	const markedLines = (step) => step ? step.changes.flatMap(markedLinesOf).map(withoutLineEnd) : [];
	return [...new Set([...after, ...before])].filter((step) => !step.isSame || step.pair.isMoved || before.has(step) !== after.has(step)).map((step) => {
		const [old, now] = [markedLines(before.has(step) && step.old), markedLines(after.has(step) && step.now)];
		const gains = new Map();
		for (const line of now) gains.set(line, (gains.get(line) ?? 0) + 1);
		for (const line of old) gains.set(line, (gains.get(line) ?? 0) - 1);
		const expected = new Map();
		for (const [line, gain] of gains) {
			const effect = gain > 0 ? line : reversedLine(line);
			if (gain !== 0) expected.set(effect, (expected.get(effect) ?? 0) + Math.abs(gain));
		}
		return {
			step,
			expected,
			ownLines: new Set([...old, ...now].map((line) => line.slice(1)))
		};
	});
}
function takeExpected(suspects, marked) {
	const decisive = marked.some(require_hunk_lines.hasWordCharacter) ? marked.filter(require_hunk_lines.hasWordCharacter) : marked;
	const counts = new Map();
	const likely = suspects.filter(({ expected }) => expected.size > 0);
	const wants = ({ expected }, line) => (expected.get(line) ?? 0) > 0;
	const shares = new Map(likely.map((each) => [each, decisive.filter((line) => wants(each, line)).length]));
	likely.sort((a, b) => shares.get(b) - shares.get(a));
	for (const line of decisive) {
		const suspect = likely.find((each) => wants(each, line));
		if (!suspect) continue;
		suspect.expected.set(line, suspect.expected.get(line) - 1);
		counts.set(suspect, (counts.get(suspect) ?? 0) + 1);
	}
	return likely.filter((suspect) => counts.has(suspect));
}
function mattersToResult(group, step, files, sources) {
	const { old, now } = files.pushed;
	if (makesDifferentChange(step.pair) || step.pair.isMoved || !old.includes(step) || !now.includes(step)) return true;
	const swapped = applySteps(group, now.map((each) => each === step ? each.old : each.now), sources.head, sources.fuzz);
	return swapped.rejects.size === 0 && !areSameFiles(swapped.files, files.now);
}
// src/review/context.ts
function sourcesFor({ queue, sources }, selection) {
	return sources.get(queue.config.sources.find(({ guard }) => selection.has(guard))?.guard);
}
function sourceGuardsOf({ config }) {
	return config.sources.length > 0 ? config.sources.map(({ guard }) => guard) : [void 0];
}
// src/review/describe-selections.ts
const MOST_TERMS = 4;
const MOST_COMBINATIONS = 2048;
function selectionDescriber(space, group, conditions, variants, isComplete) {
	const own = require_index.guardsIn(ownConditions(group));
	const guards = [...require_index.guardsIn(conditions).filter((guard) => !own.includes(guard)), ...own];
	const descriptions = new Map();
	let table;
	let isExact = true;
	const makeTable = () => {
		const combinations = isComplete ? require_index.variantsOf(space, guards.map(require_index.isSelected), MOST_COMBINATIONS) : [];
		isExact = combinations.length <= MOST_COMBINATIONS;
		const byOutcome = new Map();
		for (const each of isComplete && isExact ? combinations : variants) require_index.addTo(byOutcome, require_index.outcomeOf(conditions, each), each);
		return byOutcome;
	};
	return (outcomes, compared) => require_index.remembered(descriptions, [...outcomes].join(), () => {
		if (outcomes.size === variants.length) return void 0;
		table ??= makeTable();
		const selectionsOf = (some) => [...some].flatMap((each) => table.get(each) ?? []);
		const others = [...compared].filter((outcome) => !outcomes.has(outcome));
		const when = describeSelections(selectionsOf(outcomes), selectionsOf(others), guards);
		return when && {
			...when,
			hasMore: when.hasMore || !isExact
		};
	});
}
function describeSelections(inside, outside, guards) {
	if (outside.length === 0) return void 0;
	const terms = [];
	let left = inside.toSorted((a, b) => a.size - b.size);
	while (left[0] && terms.length < MOST_TERMS) {
		const term = shortestTerm(left[0], outside, guards);
		terms.push(term);
		left = left.filter((selection) => !matches(term, selection));
	}
	const isNeeded = (term) => inside.some((each) => matches(term, each) && !terms.some((other) => other !== term && matches(other, each)));
	for (const term of [...terms]) if (!isNeeded(term)) terms.splice(terms.indexOf(term), 1);
	return {
		terms,
		hasMore: left.length > 0
	};
}
function matches(term, selection) {
	return term.with.every((guard) => selection.has(guard)) && !term.without.some((guard) => selection.has(guard));
}
function shortestTerm(selection, outside, guards) {
	const differsIn = (other, guard) => other.has(guard) !== selection.has(guard);
	const distances = outside.map((other) => guards.filter((guard) => differsIn(other, guard)).length);
	const keeps = (guard) => {
		if (outside.some((other, at) => distances[at] === 1 && differsIn(other, guard))) return true;
		outside.forEach((other, at) => differsIn(other, guard) && distances[at]--);
		return false;
	};
	const without = guards.filter((guard) => !selection.has(guard)).filter(keeps);
	return {
		with: guards.filter((guard) => selection.has(guard)).filter(keeps).sort(),
		without: without.sort()
	};
}
// src/review/many-variants.ts
const MOST_SAMPLES = 64;
function proveSame(context, group) {
	const { queue, space, budget } = context;
	const patchesOn = (side) => stepsOnSide(side === "old" ? group.oldSteps : group.newSteps, side).map(({ patch, changes }) => ({
		...patch,
		changes
	}));
	if (group.steps.some(({ pair, isSame }) => !isSame && makesDifferentChange(pair))) return {
		isSame: false,
		examples: []
	};
	for (const guard of sourceGuardsOf(queue)) {
		const sources = context.sources.get(guard);
		if (!sources || sources.base && !hasSameSource(group, sources)) return {
			isSame: false,
			examples: []
		};
		const { head: source, fuzz } = sources;
		const within = guard === void 0 ? space : space.requiring(guard);
		const comparison = require_same_trees.compareTrees({
			queue,
			space: within,
			source,
			fuzz,
			budget
		}, patchesOn("old"), patchesOn("now"));
		if (comparison.result === "same") continue;
		return {
			isSame: false,
			examples: "selection" in comparison ? [comparison.selection] : []
		};
	}
	return {
		isSame: true,
		examples: []
	};
}
function samplesOf(space, group, conditions) {
	const samples = [space.example(), ...ownConditions(group).map((condition) => space.leastWhere(condition))];
	for (const own of ownConditions(group)) {
		space.enter();
		const others = space.assume(own, true) ? conditions : [];
		for (const other of others) if (samples.length < MOST_SAMPLES) samples.push(space.leastWhere(other));
		space.leave();
	}
	return samples.filter((sample) => sample !== void 0);
}
// src/review/compare-group.ts
const MOST_VARIANTS = 256;
function reviewGroup(context, group) {
	const { queue, space, budget, rows } = context;
	const conditions = [...group.conditions, ...queue.config.sources.map(({ guard }) => require_index.isSelected(guard))];
	const most = Math.max(1, Math.min(MOST_VARIANTS, budget.variants));
	const listed = require_index.variantsOf(space, conditions, most);
	const isComplete = listed.length <= most;
	const result = {
		group,
		isSame: true,
		sameRows: rows.map(() => true),
		edits: [],
		unchecked: new Set(),
		displaced: new Set(),
		contested: new Set(),
		gaps: []
	};
	const proof = isComplete ? void 0 : proveSame(context, group);
	if (proof?.isSame) return result;
	const selections = isComplete ? listed : [
		...rows,
		...proof?.examples ?? [],
		...samplesOf(space, group, conditions)
	];
	const variants = new Map(selections.map((selection) => [require_index.outcomeOf(conditions, selection), selection]));
	if (conditions.length > 0) budget.variants -= variants.size;
	const seen = new Map();
	const [compared, same] = [new Set(), new Set()];
	for (const [outcome, selection] of variants) {
		const { edits, isExhaustive } = compareUnder(context, selection, result);
		if (isExhaustive || edits.length > 0) compared.add(outcome);
		if (isExhaustive && edits.length === 0) same.add(outcome);
		for (const edit of edits) {
			const key = `${nameOfPair(edit.causes[0].pair)}\0${edit.key}`;
			require_index.remembered(seen, key, () => ({
				edit,
				outcomes: new Set()
			})).outcomes.add(outcome);
		}
	}
	if (!isComplete) {
		const gap = {
			kind: "sampled",
			path: group.paths[0],
			selections: variants.size
		};
		if (context.sources.size > 0) result.gaps.push(gap);
		for (const { pair } of group.steps.filter(mayDiffer)) result.unchecked.add(pair);
	}
	const describe = selectionDescriber(space, group, conditions, [...variants.values()], isComplete);
	return {
		...result,
		isSame: isComplete && same.size === variants.size,
		sameRows: rows.map((row) => same.has(require_index.outcomeOf(conditions, row))),
		edits: [...seen.values()].map(({ edit, outcomes }) => ({
			...edit,
			when: describe(outcomes, compared)
		}))
	};
}
function compareUnder(context, selection, result) {
	const { group, unchecked, gaps } = result;
	if (pushesSame(group, selection)) return {
		edits: [],
		isExhaustive: true
	};
	const sources = sourcesFor(context, selection);
	const { old, now } = pushedSteps(group, selection);
	const wanted = [...old, ...now];
	if (!sources) {
		for (const { pair } of wanted.filter(mayDiffer)) unchecked.add(pair);
		return {
			edits: [],
			isExhaustive: false
		};
	}
	const files = patchBothSides(group, selection, sources);
	const path = group.paths[0];
	for (const { step, side } of files.rejected) gaps.push({
		kind: "rejected",
		path,
		patch: nameOfPair(step.pair),
		side
	});
	const allApply = files.rejected.length === 0;
	const applied = new Set([...files.pushed.old, ...files.pushed.now]);
	for (const step of allApply ? [] : wanted.filter(mayDiffer)) if (!applied.has(step) || step.isSame) unchecked.add(step.pair);
	for (const { pair } of contestedSteps(files)) result.contested.add(pair);
	if (areSameFiles(files.old, files.now)) return {
		edits: [],
		isExhaustive: allApply
	};
	if (files.isOldGuessed && !sources.base) gaps.push({
		kind: "no-base-source",
		path
	});
	const isEvidence = allApply && !files.isOldGuessed;
	const claimsSameChange = (step) => !makesDifferentChange(step.pair) && !step.pair.isMoved && old.includes(step) && now.includes(step);
	const edits = [];
	for (const edit of blameEdits(group, files, sources)) {
		for (const { pair } of edit.causes.filter(claimsSameChange)) (isEvidence ? result.displaced : unchecked).add(pair);
		const causes = edit.causes.filter((step) => isEvidence || !claimsSameChange(step));
		if (causes.length > 0) edits.push({
			...edit,
			causes
		});
	}
	return {
		edits,
		isExhaustive: allApply && edits.length > 0
	};
}
function contestedSteps({ pushed, contested }) {
	if (contested.size === 0) return [];
	const isContested = (line) => require_hunk_lines.hasWordCharacter(line) && contested.has(withoutLineEnd(line.slice(1)));
	return pushed.old.filter(({ old, pair }) => makesDifferentChange(pair) && old.changes.flatMap(markedLinesOf).some(isContested));
}
// src/review/describe-patches.ts
function describePatches(pairs, compared, context) {
	const groupsOf = new Map();
	for (const each of compared) for (const { pair } of each.group.steps) require_index.addTo(groupsOf, pair, each);
	return pairs.map((pair) => reviewedPatchOf(pair, groupsOf.get(pair) ?? [], context));
}
function reviewedPatchOf(pair, groups, context) {
	const { old, now, isMoved, hasNewGuards } = pair;
	const landsElsewhere = groups.some(({ displaced }) => displaced.has(pair));
	let { change } = pair;
	if (landsElsewhere) change = "edited";
	else if (change === "edited" && isOnlyRewritten(pair, groups, context)) change = harmlessChangeOf(old, now);
	const edits = groups.flatMap((group) => group.edits).filter(({ causes }) => causes.some((step) => step.pair === pair));
	const ownerOf = ({ causes }) => causes[0].pair;
	const otherOwners = new Set(edits.map(ownerOf).filter((owner) => owner !== pair));
	const isReadable = [old, now].every((patch) => !patch || require_index.isFullyRead(patch));
	return {
		name: nameOfPair(pair),
		was: old && now && old.entry.name !== now.entry.name ? old.entry.name : void 0,
		change,
		guards: hasNewGuards ? {
			from: guardsOn(old),
			to: guardsOn(now)
		} : void 0,
		isMoved,
		landsElsewhere,
		meetsUpstream: groups.some(({ contested }) => contested.has(pair)),
		isChecked: isReadable && !groups.some(({ unchecked }) => unchecked.has(pair)),
		ownChanges: change === pair.change && makesDifferentChange(pair) ? compareOwnChanges(old, now) : [],
		headerDiff: change === "described" ? compareHeaders(old, now) : [],
		sourceDiffs: sourceDiffsOf(edits.filter((edit) => ownerOf(edit) === pair)),
		shownUnder: [...otherOwners].map(nameOfPair)
	};
}
function compareHeaders(old, now) {
	const before = writtenLinesOf(old);
	return require_file_diff.writeHunks(before, require_file_diff.lineEdits(before, writtenLinesOf(now))).split("\n").slice(1, -1).map((line) => line.startsWith("@@") ? "@@" : require_index.readable(line));
}
function guardsOn({ entry }) {
	return entry.guards.map(require_index.formatGuard).join(" ");
}
function isOnlyRewritten(pair, groups, context) {
	const { old, now } = pair;
	if (!require_index.isFullyRead(old) || !require_index.isFullyRead(now) || context.sources.size === 0 || groups.length === 0) return false;
	if (!context.space.exampleWhere(now.entry.condition)) return false;
	return groups.every(({ isSame, group }) => isSame && group.steps.every((step) => step.pair === pair || step.isSame || !makesDifferentChange(step.pair)) && [...context.sources.values()].every((sources) => hasSameSource(group, sources)));
}
function sourceDiffsOf(edits) {
	const byWhen = new Map();
	for (const edit of edits) require_index.addTo(byWhen, JSON.stringify(edit.when ?? ""), edit);
	return [...byWhen.values()].map((together) => {
		const byFile = new Map();
		for (const edit of together) require_index.addTo(byFile, edit.file, edit);
		return {
			when: together[0].when,
			lines: [...byFile].flatMap(([file, own]) => linesOfDiff(file, own))
		};
	}).sort((a, b) => Number(a.when !== void 0) - Number(b.when !== void 0));
}
function linesOfDiff({ path, old, now, oldLines }, edits) {
	const toLines = edits.flatMap(({ edit }) => edit ?? []);
	const binary = require_file_diff.isBinary(old) || require_file_diff.isBinary(now) ? "Binary files differ\n" : "";
	const otherChanges = toLines.length < edits.length ? require_file_diff.modeLines(old, now) + binary : "";
	return (require_file_diff.nameLines(path, old, now) + otherChanges + require_file_diff.writeHunks(oldLines, toLines)).split(/\r?\n/).slice(0, -1).map(require_index.readable);
}
// src/review/review.ts
async function reviewQueue(request) {
	const { head, base, openSources } = request;
	const { queue, settings, rows } = head;
	const pairs = pairPatches(base?.queue.patches ?? [], queue.patches, base?.unchanged);
	const groups = findTouchedFiles(pairs, openSources !== void 0);
	const queueGuards = new require_index.QueueGuards(queue.series, queue.config);
	const context = {
		queue,
		space: queueGuards.space,
		budget: new require_weave_steps.Budget(settings.budget),
		sources: await openSources?.(groups.flatMap(({ paths }) => paths)) ?? new Map(),
		rows: rows.map(({ guards }) => new Set(guards))
	};
	const compared = groups.map((group) => reviewGroup(context, group));
	const differing = pairs.filter(differsFromBase);
	const patches = describePatches(differing, compared, context);
	return {
		review: {
			patches,
			hasSource: context.sources.size > 0,
			gaps: gapsOf(differing, compared, context),
			diff: diffUnder(new Set(settings.guards), groups, context, request.diffFolder)
		},
		outcome: {
			patches: patches.flatMap(({ name, change, was }) => change ? {
				name,
				change,
				...was && { was }
			} : []),
			...whatStaysSame(request, compared, queueGuards)
		},
		affected: new Set([...differing, ...groups.flatMap(({ steps }) => steps.map(({ pair }) => pair))].map(nameOfPair))
	};
}
function whatStaysSame({ head, base, sourceChanges }, compared, queueGuards) {
	const { queue, settings, rows } = head;
	if (base?.settings.fuzz !== settings.fuzz || require_index.hasConflictMarkers(base.queue.series) || require_index.hasConflictMarkers(queue.series)) return {
		sameTrees: false,
		buildRows: rows.map(({ name }) => name)
	};
	const unreadable = [...base.queue.patches, ...queue.patches].filter((patch) => !require_index.isFullyRead(patch));
	return {
		sameTrees: [...sourceChanges.values()].every((change) => change === "same") && compared.every(({ isSame }) => isSame) && !unreadable.some(({ entry }) => queueGuards.exampleFor(entry.condition)) && !allowsNewSelections(base.queue, queue, queueGuards) && !failsToApply(head),
		buildRows: rows.filter((row, at) => sourceChanges.get(require_index.sourceUnder(queue.config.sources, row.guards)?.guard) !== "same" || compared.some(({ sameRows }) => !sameRows[at]) || unreadable.some(({ entry }) => require_index.holds(entry.condition, new Set(row.guards))) || !isSameRow(base.queue, baseGuardsOf(row, base.queue, settings), row.guards)).map(({ name }) => name)
	};
}
function allowsNewSelections(base, head, { selectable }) {
	if (base.config.file === void 0) return false;
	const constraints = new Set(head.config.constraints.map(require_index.formatConstraint));
	if (!base.config.constraints.every((constraint) => constraints.has(require_index.formatConstraint(constraint)))) return true;
	const before = new require_index.QueueGuards(base.series, base.config);
	return selectable.some((guard) => before.known.has(guard) && !before.selectable.includes(guard));
}
function failsToApply({ fates, proof }) {
	const applying = [
		"untried",
		"applies",
		"drifted",
		"broken"
	];
	return proof ? !proof.proven : !fates.every(({ fate }) => applying.includes(fate));
}
function isSameRow(base, before, guards) {
	if (!before || before.join(" ") === guards.join(" ")) return before !== void 0;
	const [old, now] = [new Set(before), new Set(guards)];
	return require_index.sourceUnder(base.config.sources, before) === require_index.sourceUnder(base.config.sources, guards) && base.series.entries.every(({ condition }) => require_index.holds(condition, old) === require_index.holds(condition, now));
}
function gapsOf(pairs, compared, context) {
	const gaps = compared.flatMap((each) => each.gaps);
	for (const pair of pairs) {
		const [side] = ["now", "old"].filter((each) => pair[each] && !require_index.isFullyRead(pair[each]));
		if (side) gaps.push({
			kind: "unreadable",
			patch: nameOfPair(pair),
			side: side === "old" ? "base" : "head"
		});
	}
	if (context.sources.size > 0 && compared.length > 0) {
		for (const { guard } of context.queue.config.sources) if (!context.sources.has(guard)) gaps.push({
			kind: "no-source",
			guard
		});
	}
	return [...new Map(gaps.map((gap) => [JSON.stringify(gap), gap])).values()];
}
function diffUnder(selection, groups, context, folder) {
	const sources = sourcesFor(context, selection);
	if (!sources) return "";
	return groups.filter((group) => !pushesSame(group, selection)).flatMap((group) => {
		const { old, now } = patchBothSides(group, selection, sources);
		return group.paths.map((path, at) => ({
			path,
			text: require_file_diff.writeFileDiff(require_index.within(folder, path), old[at], now[at])
		}));
	}).sort((a, b) => require_index.byText(a.path, b.path)).map(({ text }) => text).join("");
}
// src/git/commit-files.ts
var CommitFiles = class {
	snapshot;
	locate;
	listings = new Map();
	checkedOut = new Map();
	view;
	constructor(snapshot, locate) {
		this.snapshot = snapshot;
		this.locate = locate;
		this.view = new require_index.WorkTreeView(snapshot.repository, (path) => snapshot.regularFile(path));
	}
	list(folder) {
		return require_index.remembered(this.listings, folder, () => {
			const real = this.follow(this.locate(folder));
			if (real === void 0) return "outside";
			return new Map(this.snapshot.list(real).map(([name, { mode }]) => [name, require_index.kindOf(mode)]));
		});
	}
	read(path, limit) {
		const real = this.follow(this.locate(path));
		if (real === void 0) return "outside";
		if (!require_index.holdsContent(this.snapshot.entry(real))) return "missing";
		this.load([real]);
		const content = this.checkedOut.get(real);
		return content.length > require_index.LIMITS[limit].most ? "too-large" : Buffer.from(content, "latin1");
	}
	expect(paths) {
		this.load(paths.flatMap((path) => this.follow(this.locate(path)) ?? []));
	}
	load(wanted) {
		const { snapshot } = this;
		const paths = wanted.filter((path) => !this.checkedOut.has(path) && require_index.holdsContent(snapshot.entry(path)));
		if (paths.length === 0) return;
		snapshot.load([...paths, ...require_index.attributeFilesAbove(paths)]);
		const stored = new Map(paths.map((path) => [path, snapshot.content(path)]));
		const converted = this.view.toWorkTree(stored, "content");
		for (const [path, content] of stored) this.checkedOut.set(path, converted.get(path) ?? content);
	}
	follow(path, linksLeft = 40) {
		const parts = path.split("/").filter((part) => part !== ".");
		if (linksLeft === 0 || parts[0] === ".." || path.startsWith("/")) return void 0;
		let real = "";
		for (const [at, part] of parts.entries()) {
			real = require_index.within(real, part);
			if (this.snapshot.entry(real)?.mode !== 40960) continue;
			const target = require_index.readable(this.snapshot.content(real));
			return target.startsWith("/") ? void 0 : this.follow(node_path.posix.join(require_index.parentOf(real), target, ...parts.slice(at + 1)), linksLeft - 1);
		}
		return real;
	}
};
// src/git/work-changes.ts
function untrackedPaths({ git }) {
	return git.fields([
		"ls-files",
		"-z",
		"--others",
		"--exclude-standard",
		"--directory",
		"--no-empty-directory"
	]);
}
// src/run/base/base-queues.ts
var BaseQueues = class {
	repository;
	commit;
	root;
	files;
	snapshot;
	changedPaths = new Set();
	results = new Map();
	untracked;
	folders = new Map();
	constructor(repository, commit, root) {
		this.repository = repository;
		this.commit = commit;
		this.root = root;
		this.snapshot = new require_index.Snapshot(repository, commit);
		this.files = new CommitFiles(this.snapshot, (path) => this.locate(path));
		this.compareWithWorkTree();
	}
	compareWithWorkTree() {
		this.results.clear();
		this.untracked = void 0;
		const flags = [
			"--name-only",
			"-z",
			"--no-renames",
			"--no-relative",
			"--ignore-submodules=untracked"
		];
		this.changedPaths = new Set(this.repository.git.fields([
			"diff",
			...flags,
			this.commit,
			"--"
		]));
	}
	untrackedPaths() {
		return this.untracked ??= untrackedPaths(this.repository);
	}
	async read(currentQueues) {
		const unread = currentQueues.filter(({ queue }) => !this.results.has(queue));
		const results = await this.readAnew(unread);
		unread.forEach(({ queue }, at) => this.results.set(queue, results[at]));
		return currentQueues.map(({ queue }) => this.results.get(queue));
	}
	async readAnew(currentQueues) {
		if (currentQueues.length > 1) this.loadFolders(currentQueues);
		const heads = await Promise.all(currentQueues.map((current) => this.readHead(current).catch(require_index.rethrowIfBug)));
		const readable = heads.map((head) => head instanceof require_index.QgateError ? void 0 : head);
		const reused = readable.map((head, at) => head ? this.unchangedPatches(head, currentQueues[at].queue) : []);
		this.files.expect(readable.flatMap((head, at) => head ? entriesToRead(head, reused[at]).map(({ name }) => require_index.within(require_index.parentOf(head.path), name)) : []));
		return heads.map((head, at) => {
			if (!head || head instanceof require_index.QgateError) return head;
			try {
				return this.readPatches(head, reused[at]);
			} catch (error) {
				return require_index.rethrowIfBug(error);
			}
		});
	}
	deletedQueues({ workspace, files }) {
		const deleted = (workspace.queuePatterns ?? []).flatMap(({ folder, pattern }) => {
			const current = new Set(require_index.matchQueues(files, folder, pattern).queues);
			return require_index.matchQueues(this.files, folder, pattern).queues.filter((queue) => !current.has(queue));
		});
		return [...new Set(deleted)];
	}
	locate(path) {
		return require_index.relativePath(this.repository.top, (0, node_path.resolve)(this.root, path));
	}
	locateFile(path) {
		const folder = require_index.remembered(this.folders, require_index.parentOf(path), (parent) => this.locate(parent));
		return require_index.within(folder === "." ? "" : folder, require_index.baseNameOf(path));
	}
	async readHead({ workspace, queue, settings }) {
		const { files } = this;
		const { seriesPath } = workspace;
		const overridesPin = settings.upstream?.overridden !== void 0;
		const configPath = require_index.configPathOf(seriesPath, workspace.given);
		const hasSameConfig = queue.config.file ? this.isUnchanged(configPath) : !this.snapshot.entry(this.locateFile(configPath));
		const hasPatterns = queue.series.implied || queue.series.entries.some(({ pattern }) => pattern);
		if (this.isUnchanged(seriesPath) && hasSameConfig && !hasPatterns && !overridesPin) return {
			...queue,
			settings
		};
		files.expect([seriesPath, configPath]);
		const path = [seriesPath, ...workspace.given.queue !== void 0 || workspace.given.queues !== void 0 ? [] : require_index.USUAL_QUEUES].find((each) => require_index.hasQueue(files, each));
		if (path === void 0) return void 0;
		const given = { ...workspace.given };
		if (given.config !== void 0 && files.read(given.config, "configBytes") === "missing") delete given.config;
		if (!overridesPin) return require_index.readQueueHead(files, path, given);
		const withOwnPin = await require_index.readQueueHead(files, path, {
			...given,
			"upstream-ref": void 0
		}).catch(require_index.rethrowIfBug);
		return withOwnPin instanceof require_index.QgateError ? require_index.readQueueHead(files, path, given) : withOwnPin;
	}
	unchangedPatches({ path, series }, current) {
		if (require_index.parentOf(path) !== require_index.parentOf(current.path)) return [];
		const isReusable = (patch) => !patch.absence && this.isUnchanged(patch.path);
		if (series === current.series) return current.patches.map((patch) => isReusable(patch) ? patch : void 0);
		const byName = new Map(current.patches.filter(isReusable).map((patch) => [patch.entry.name, patch]));
		return series.entries.map((entry) => {
			const patch = byName.get(entry.name);
			byName.delete(entry.name);
			if (!patch || patch.entry.strip !== entry.strip || patch.entry.reverse !== entry.reverse) return;
			const fields = {
				...Object.getOwnPropertyDescriptors(patch),
				entry: {
					value: entry,
					enumerable: true
				}
			};
			return Object.defineProperties({}, fields);
		});
	}
	readPatches(head, reused) {
		const { path, series, config, settings } = head;
		const toRead = entriesToRead(head, reused);
		const read = toRead.length > 0 ? require_index.readQueue(this.files, head, toRead).patches : [];
		const byEntry = new Map(read.map((patch) => [patch.entry, patch]));
		const patches = series.entries.map((entry) => reused[entry.index] ?? byEntry.get(entry));
		const matrix = settings.matrix === "named" && config.selections.length === 0 ? "each" : settings.matrix;
		return {
			queue: {
				path,
				series,
				config,
				patches
			},
			settings: {
				...settings,
				matrix
			},
			unchanged: new Set(reused.filter((patch) => patch !== void 0))
		};
	}
	isUnchanged(path) {
		const inRepository = this.locateFile(path);
		const entry = this.snapshot.entry(inRepository);
		return entry !== void 0 && require_index.kindOf(entry.mode) === "file" && !this.changedPaths.has(inRepository);
	}
	loadFolders(currentQueues) {
		const paths = [...new Set(currentQueues.map(({ queue }) => require_index.parentOf(queue.path)))].flatMap((folder) => this.snapshot.list(this.locate(folder)).map(([name]) => require_index.within(folder, name)));
		this.snapshot.load(paths.map((path) => this.locateFile(path)));
		this.files.expect(paths);
	}
};
function entriesToRead({ series }, reused) {
	return series.entries.filter(({ index }) => !reused[index]);
}
// src/run/base/base-sources.ts
const PATCHES_TO_SAMPLE = 32;
var BaseSources = class {
	base;
	changedElsewhere;
	isQueueFile;
	changedFolders = [];
	foldersWithChanges;
	foldersWithUntracked;
	constructor(base, queues) {
		this.base = base;
		const all = queues.flatMap(({ head, base }) => base ? [head.queue, base.queue] : [head.queue]);
		const folders = new Set(all.map(({ path }) => require_index.parentOf(base.locateFile(path))));
		let listed;
		const listFiles = () => {
			const paths = all.flatMap(({ path, config, patches }) => [
				path,
				config.file ?? path,
				...patches.map((patch) => patch.path)
			]);
			return new Set(paths.map((path) => base.locateFile(path)));
		};
		this.isQueueFile = (path) => require_index.PATCH_EXTENSION.test(path) && folders.has(require_index.parentOf(path)) || (listed ??= listFiles()).has(path);
		this.changedElsewhere = [...base.changedPaths].filter((path) => !this.isQueueFile(path));
		this.foldersWithChanges = foldersOf(this.changedElsewhere);
	}
	of(opened, base) {
		const { queue, settings, target } = opened;
		return new Map(sourceGuardsOf(queue).map((guard) => {
			const named = namedSource(queue, settings, guard);
			const located = guard === void 0 || settings.sources.some((each) => each.guard === guard) ? target.folders.get(named.folder) : void 0;
			const key = typeof located === "string" ? located : "";
			const [source, pinned] = [target.sources.get(key), target.pinned?.get(key)];
			const current = {
				...named,
				opened,
				source,
				pinned,
				onDisk: source && !pinned ? key : void 0
			};
			const old = base && namedSource(base.queue, base.settings, guard);
			const found = old ? this.compare(current, old, base.queue) : { change: "unknown" };
			const open = found.change === "same" ? () => Promise.resolve(source) : found.open;
			const { change, hasNewPin = false } = found;
			return [guard, {
				change,
				hasNewPin,
				current: source,
				open: open ?? (() => Promise.resolve(void 0))
			}];
		}));
	}
	loadTrackedFiles() {
		this.base.snapshot.load(this.changedFolders.flatMap(({ prefix, queue }) => require_index.touchedPaths(queue.patches).map((path) => require_index.within(prefix, path))));
	}
	compare(current, old, oldQueue) {
		if ((current.pin ?? old.pin) && !isSamePin(current, old.pin)) return {
			change: "changed",
			hasNewPin: true,
			open: old.pin && current.pinned ? this.pinOpener(current, old.pin) : this.folderOpener(old.folder)
		};
		const { snapshot } = this.base;
		const prefix = this.prefixOf(current.folder);
		if (!current.pin && prefix !== this.prefixOf(old.folder)) return {
			change: "changed",
			open: this.folderOpener(old.folder)
		};
		if (current.pin && !current.onDisk) {
			const isInConfig = current.opened.settings.given["upstream-ref"] === void 0 || current.pin.overridden;
			if (!(current.pin.folder !== void 0 && snapshot.entry(prefix)?.mode === 16384)) return isInConfig ? { change: "same" } : this.untracked();
		}
		const submodule = [...require_index.ancestorsOf(prefix), prefix].find((path) => snapshot.entry(path)?.mode === require_index.GITLINK);
		if (submodule !== void 0) return this.compareSubmodule(current, submodule, prefix);
		if (!this.isTracked(prefix, oldQueue, current.source)) return this.untracked();
		if (!this.foldersWithChanges.has(prefix) && !this.hasUntrackedFiles(prefix)) return { change: "same" };
		if (current.source) this.changedFolders.push({
			prefix,
			queue: oldQueue
		});
		return {
			change: "changed",
			open: this.folderOpener(old.folder)
		};
	}
	untracked() {
		return { change: this.changedElsewhere.length > 0 ? "unknown" : "same" };
	}
	isTracked(prefix, { patches }, current) {
		const { snapshot, changedPaths } = this.base;
		if (snapshot.entry(prefix)?.mode !== 16384) return false;
		const isInBase = (path) => snapshot.entry(require_index.within(prefix, path)) !== void 0;
		const edits = patches.slice(0, PATCHES_TO_SAMPLE).flatMap(({ changes }) => changes).filter(({ action }) => action !== "create");
		const hasFiles = edits.length > 0 ? edits.some(({ paths }) => paths.some(isInBase)) : snapshot.list(prefix).some(([name]) => !name.startsWith("."));
		const isUnpacked = (path) => !isInBase(path) && !changedPaths.has(require_index.within(prefix, path)) && current.entry(path) !== void 0;
		return hasFiles && !(current && require_index.touchedPaths(patches).some(isUnpacked));
	}
	hasUntrackedFiles(prefix) {
		if (prefix === "") return false;
		this.foldersWithUntracked ??= foldersOf(this.base.untrackedPaths().filter((path) => !this.isQueueFile(path)));
		return this.foldersWithUntracked.has(prefix);
	}
	compareSubmodule(current, submodule, prefix) {
		const { snapshot, changedPaths, repository } = this.base;
		const commit = snapshot.entry(submodule).id;
		const inside = prefix.slice(submodule.length + 1);
		const { pinned, onDisk } = current;
		if (pinned ? pinned.commit === commit : !changedPaths.has(submodule)) return { change: "same" };
		if (pinned) return {
			change: "changed",
			hasNewPin: true,
			open: this.pinOpener(current, {
				...pinned.pin,
				ref: commit,
				commit: void 0
			})
		};
		const open = async (paths) => {
			const own = onDisk === void 0 ? void 0 : require_index.findRepository(onDisk);
			if (own && require_index.commitOf(own, commit)) return sourceAt(new require_index.Snapshot(own, commit), inside, paths);
			if (!require_index.holdsContent(snapshot.entry(".gitmodules"))) return void 0;
			const { pinOfSubmodule } = await Promise.resolve().then(() => require("./submodule.js"));
			const pin = pinOfSubmodule(require_index.readable(snapshot.content(".gitmodules")), submodule, commit, repository);
			return pin && this.pinOpener(current, {
				...pin,
				path: inside || void 0
			})(paths);
		};
		return {
			change: "changed",
			open
		};
	}
	pinOpener({ opened }, pin) {
		return async (paths) => opened.target.pins?.open(pin, paths);
	}
	folderOpener(folder) {
		const { snapshot } = this.base;
		const prefix = this.prefixOf(folder);
		if (snapshot.entry(prefix)?.mode !== 16384) return void 0;
		return (paths) => Promise.resolve(sourceAt(snapshot, prefix, paths));
	}
	prefixOf(folder) {
		return this.base.locate(folder).replace(/^\.$/, "");
	}
};
function namedSource({ config }, settings, guard) {
	if (guard === void 0) return config.sources.length > 0 ? void 0 : {
		folder: settings.source,
		pin: settings.upstream
	};
	const tried = settings.sources.find((source) => source.guard === guard);
	const configured = config.sources.find((source) => source.guard === guard);
	return tried ?? (configured && { folder: configured.folder });
}
function isSamePin({ pin, pinned }, old) {
	if (!pin || !old || pin.repository !== old.repository || pin.path !== old.path) return false;
	const commit = pinned?.commit ?? pin.commit;
	if (commit && old.commit) return commit.startsWith(old.commit) || old.commit.startsWith(commit);
	return old.ref === pin.ref || old.ref === pinned?.ref;
}
function sourceAt(snapshot, prefix, paths) {
	const source = new require_index.CommitSource(snapshot, prefix, []);
	source.expect(paths);
	return source;
}
function foldersOf(paths) {
	return new Set(paths.flatMap((path) => ["", ...require_index.ancestorsOf(path)]));
}
// src/run/base/compare-with-base.ts
const openedBases = new WeakMap();
async function compareWithBase(heads, findBase) {
	const byRepository = new Map();
	for (const head of heads) require_index.addTo(byRepository, topOf(head), head);
	const deletedQueues = [];
	for (const [top, together] of byRepository) try {
		const { baseQueues, doubt } = await openBase(findBase, top, together[0]);
		if (together.some(({ settings }) => settings.fix.length > 0)) baseQueues.compareWithWorkTree();
		await compareAll(together, baseQueues);
		deletedQueues.push(...baseQueues.deletedQueues(together[0]));
		if (doubt) notify(together, { problem: doubt });
	} catch (error) {
		notifyUnavailable(together, error);
	}
	return deletedQueues;
}
async function baseSourceIfChanged(findBase, head, folder) {
	const opened = await openBase(findBase, topOf(head), head).catch(require_index.rethrowIfBug);
	if (opened instanceof require_index.QgateError) return void 0;
	const [base] = await opened.baseQueues.read([head]);
	if (!base || base instanceof require_index.QgateError) return void 0;
	const guard = head.settings.sources.find((source) => source.folder === folder)?.guard;
	const source = new BaseSources(opened.baseQueues, [{
		head,
		base
	}]).of(head, base).get(guard);
	return source?.change === "changed" ? source.open(require_index.touchedPaths([...head.queue.patches, ...base.queue.patches])) : void 0;
}
function topOf({ workspace: { root, seriesPath } }) {
	return require_index.findWorkTree((0, node_path.dirname)((0, node_path.resolve)(root, seriesPath)))?.top;
}
function openBase(findBase, top, { workspace }) {
	const ofRun = require_index.remembered(openedBases, findBase, () => new Map());
	return require_index.remembered(ofRun, top, async () => {
		if (top === void 0) throw new require_index.QgateError("The queue is in no git repository.");
		const repository = require_index.openRepository(require_index.findWorkTree(top));
		const { commit, doubt } = await findBase(repository);
		return {
			baseQueues: new BaseQueues(repository, commit, workspace.root),
			doubt
		};
	});
}
async function compareAll(heads, baseQueues) {
	const results = await baseQueues.read(heads);
	const readable = heads.flatMap((head, at) => {
		const base = results[at];
		if (base instanceof require_index.QgateError) notifyUnavailable([head], base);
		return base instanceof require_index.QgateError ? [] : {
			head,
			base
		};
	});
	const baseSources = new BaseSources(baseQueues, readable);
	const sources = readable.map(({ head, base }) => baseSources.of(head, base));
	if (readable.length > 1) baseSources.loadTrackedFiles();
	for (const [at, { head, base }] of readable.entries()) try {
		await compareOne(head, base, sources[at], baseQueues);
	} catch (error) {
		notifyUnavailable([head], error);
	}
}
async function compareOne(head, base, sources, baseQueues) {
	const { evaluation, settings } = head;
	const sourceChanges = new Map([...sources].map(([guard, { change }]) => [guard, change]));
	const { review, outcome, affected } = await reviewQueue({
		head: evaluation,
		base,
		sourceChanges,
		openSources: require_index.usesSource(settings) ? (paths) => openBothSides(sources, paths, settings.fuzz) : void 0,
		diffFolder: diffFolderOf(head)
	});
	const hasSameSetup = base?.queue.series === head.queue.series && [...sourceChanges.values()].every((change) => change === "same");
	const isSurelyOld = ({ patch }) => hasSameSetup && patch !== void 0 && !affected.has(patch);
	let oldFindings = base ? head.findings : [];
	if (base && !head.findings.every(isSurelyOld)) oldFindings = await findingsOf(base, head, sources, baseQueues);
	const worstFirst = [
		"changed",
		"unknown",
		"same"
	];
	head.comparison = {
		base: baseQueues.commit,
		...compareSeries(base?.queue, evaluation, (guard) => sources.get(guard)?.hasNewPin ?? false),
		source: worstFirst.find((change) => [...sourceChanges.values()].includes(change)),
		...outcome
	};
	head.review = review;
	head.findings = markNew(head.findings, oldFindings);
}
async function openBothSides(sources, paths, fuzz) {
	const opened = new Map();
	for (const [guard, source] of sources) {
		const { current } = source;
		if (!current) continue;
		current.expect?.(paths);
		opened.set(guard, {
			head: current,
			base: paths.length > 0 ? await openIfPossible(source, paths) : void 0,
			fuzz
		});
	}
	return opened;
}
async function openIfPossible({ open }, paths) {
	const source = await open(paths).catch(require_index.rethrowIfBug);
	return source instanceof require_index.QgateError ? void 0 : source;
}
function diffFolderOf({ settings }) {
	const folder = require_index.tidyPath(`./${settings.source}`).replace(/\/$/, "");
	return settings.given.queues === void 0 || folder === "." || require_index.whyUnsafe(folder) ? "" : folder;
}
async function findingsOf({ queue, settings }, head, sources, { files }) {
	if (!head.evaluation.sourceHasFindings) return (await require_index.withProjectRules(require_index.evaluateQueue(queue, settings, files))).findings;
	const { evaluateOnSource: evaluate } = await Promise.resolve().then(() => require("./evaluate-on-source.js")).then((n) => n.evaluate_on_source_exports);
	const sourceOf = async (guard) => {
		const source = sources.get(guard);
		return source?.current && (await openIfPossible(source, require_index.touchedPaths(queue.patches)) ?? source.current);
	};
	const opened = [];
	for (const guarded of settings.sources) opened.push({
		...guarded,
		source: await sourceOf(guarded.guard)
	});
	const inputs = opened.length > 0 ? {
		files,
		sources: opened
	} : {
		files,
		source: await sourceOf(void 0)
	};
	return (await require_index.withProjectRules(evaluate(queue, settings, inputs), inputs)).findings;
}
function notifyUnavailable(heads, error) {
	const cause = require_index.rethrowIfBug(error).message;
	notify(heads, {
		problem: "Nothing is compared with the base, so everything counts as changed.",
		cause,
		identity: `Nothing is compared with the base, so every row counts as changed. ${cause}`
	});
}
function notify(heads, explanation) {
	const draft = {
		rule: "base-unavailable",
		...explanation
	};
	const first = heads.find(({ queue }) => !queue.config.rules.has(draft.rule));
	for (const head of heads) {
		const { rules } = head.queue.config;
		if (head === first || rules.has(draft.rule)) head.findings = [...head.findings, ...require_index.rateFindings([draft], rules)];
	}
}
exports.baseSourceIfChanged = baseSourceIfChanged;
exports.compareWithBase = compareWithBase;
