"use strict";
const require_errors = require("./errors.js");
const require_collections = require("./collections.js");
const require_condition = require("./condition.js");
const require_guard = require("./guard.js");
const require_config = require("./config.js");
const require_finding_text = require("./finding-text.js");
const require_evaluation = require("./evaluation.js");
const require_queue = require("./queue.js");
const require_rules = require("./rules.js");
const require_file_diff = require("./file-diff.js");
const require_budget = require("./budget.js");
const require_queue_guards = require("./queue-guards.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_hunk_lines = require("./hunk-lines.js");
const require_apply_patch = require("./apply-patch.js");
let node_crypto = require("node:crypto");
const require_snapshot = require("./snapshot.js");
const require_encoding = require("./encoding.js");
const require_attempt = require("./attempt.js");
const require_same_trees = require("./same-trees.js");
const require_file_groups = require("./file-groups.js");
const require_bases = require("./bases.js");
const require_settings = require("./settings.js");
const require_qgate = require("./qgate.js");
// src/gate/compare.ts
function compareSeries(baseQueue, evaluation, hasNewPin) {
	const inBase = patchesByName(baseQueue?.patches ?? []);
	const inHead = patchesByName(evaluation.queue.patches);
	const pairs = [...inHead.values()].map((head) => ({
		base: inBase.get(head.entry.name),
		head
	}));
	const kept = pairs.filter((pair) => pair.base !== void 0);
	const removed = [...inBase.values()].filter(({ entry }) => !inHead.has(entry.name)).map((base) => ({ base }));
	const inOrder = new Set(require_collections.longestIncreasingRun(kept.map(({ base }) => base.entry.index)));
	return {
		added: namesOfPairs(pairs.filter(({ base }) => !base)),
		removed: namesOfPairs(removed),
		moved: namesOfPairs(kept.filter((_, at) => !inOrder.has(at))),
		edited: namesOfPairs(kept.filter(isEdited)),
		guards: kept.flatMap(({ base, head }) => {
			const [from, to] = [require_guard.formatGuards(base.entry.guards), require_guard.formatGuards(head.entry.guards)];
			return from === to ? [] : {
				name: head.entry.name,
				from,
				to
			};
		}),
		rows: compareRows(baseQueue, evaluation, {
			pairs: [...pairs, ...removed],
			hasMoves: inOrder.size < kept.length
		}, hasNewPin)
	};
}
function isEdited({ base, head }) {
	return base !== head && require_finding_text.digestRecordOf(base) !== require_finding_text.digestRecordOf(head);
}
function namesOfPairs(pairs) {
	return pairs.map(({ base, head }) => (head ?? base).entry.name);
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
function mayChangePlan({ base, head }) {
	return !base || !head || isEdited({
		base,
		head
	}) || base.entry.condition.key !== head.entry.condition.key;
}
function compareRows(baseQueue, { queue, rows, matrix, settings }, { pairs, hasMoves }, hasNewPin) {
	const differing = pairs.filter(mayChangePlan);
	const hasAbsentPatches = [baseQueue, queue].some((each) => each?.patches.some(({ absence }) => absence));
	const digester = baseQueue && (hasMoves || hasAbsentPatches) ? new require_finding_text.Digester(baseQueue) : void 0;
	return rows.flatMap((row, at) => {
		const baseGuards = baseQueue && baseGuardsOf(row, baseQueue, settings);
		const [baseSelection, headSelection] = [new Set(baseGuards), new Set(row.guards)];
		const wasPushed = ({ base }) => Boolean(baseGuards && base && require_condition.holds(base.entry.condition, baseSelection));
		const isPushed = ({ head }) => Boolean(head && require_condition.holds(head.entry.condition, headSelection));
		const isPushedAndEdited = ({ base, head }) => Boolean(base && head && isPushed({ head }) && isEdited({
			base,
			head
		}));
		const candidates = baseGuards?.join(" ") === row.guards.join(" ") ? differing : pairs;
		const gained = candidates.filter((pair) => isPushed(pair) && !wasPushed(pair));
		const lost = candidates.filter((pair) => wasPushed(pair) && !isPushed(pair)).sort((a, b) => a.base.entry.index - b.base.entry.index);
		const hasSamePlan = digester ? digester.measure(baseSelection).digest === matrix.include[at].digest : gained.length + lost.length === 0 && !differing.some(isPushedAndEdited);
		const source = require_config.sourceUnder(queue.config.sources, row.guards);
		const hasSameSource = baseGuards && require_config.sourceUnder(baseQueue.config.sources, baseGuards)?.folder === source?.folder && !hasNewPin(source?.guard);
		if (hasSamePlan && hasSameSource) return [];
		return {
			name: row.name,
			gained: namesOfPairs(gained),
			lost: namesOfPairs(lost)
		};
	});
}
function markNew(findings, ofBase) {
	const unmatched = new Map();
	for (const { identity } of ofBase) unmatched.set(identity, (unmatched.get(identity) ?? 0) + 1);
	return findings.map((finding) => {
		const count = unmatched.get(finding.identity) ?? 0;
		unmatched.set(finding.identity, count - 1);
		return {
			...finding,
			new: count <= 0
		};
	}).sort((a, b) => Number(b.new) - Number(a.new));
}
// src/review/own-changes.ts
const RUN = "@@";
const CONTEXT = 2;
const changesOfPatch = new WeakMap();
function ownChangesOf(patch) {
	return require_collections.remembered(changesOfPatch, patch, () => {
		const byPath = new Map();
		for (const change of patch.changes) for (const line of markedLinesOf(change)) require_collections.addTo(byPath, change.paths[0], line);
		return new Map([...byPath].sort(([a], [b]) => require_words.byText(a, b)));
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
	const oldMode = action === "create" ? require_snapshot.REGULAR : from.mode;
	if (to.mode !== void 0 && to.mode !== oldMode) facts.push(`!set its mode to ${to.mode.toString(8)}`);
	if (to.binary) facts.push(`!write binary content ${(0, node_crypto.hash)("sha1", to.binary.deflated).slice(0, 12)}`);
	if (action === "create" && hunks.length === 0 && !to.binary) facts.push("!create it empty");
	return [...facts, ...hunks.flatMap((hunk) => changedRuns(hunk, reverse))];
}
function changedRuns({ body, crlf }, reverse) {
	const runs = [];
	let last;
	for (const line of (crlf ? require_queue.withoutCr(body) : body).split("\n")) {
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
	if (line.startsWith("+")) return `-${line.slice(1)}`;
	return line.startsWith("-") ? `+${line.slice(1)}` : line;
}
function compareOwnChanges(base, head) {
	const [before, after] = [base, head].map((patch) => patch && ownChangesOf(patch));
	return [...new Set([...before?.keys() ?? [], ...after?.keys() ?? []])].sort(require_words.byText).flatMap((path) => {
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
		if (line !== RUN || shown.at(-1) !== RUN) shown.push(require_encoding.readable(withoutLineEnd(line)));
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
function pairPatches(basePatches, headPatches, unchanged = new Set()) {
	const [before, after] = [patchesByName(basePatches), patchesByName(headPatches)];
	const removed = new Set([...before.values()].filter(({ entry }) => !after.has(entry.name)));
	const renamed = findRenames(removed, [...after.values()].filter(({ entry }) => !before.has(entry.name)));
	for (const base of renamed.values()) removed.delete(base);
	const pairs = [...after.values()].map((head) => pairOf(before.get(head.entry.name) ?? renamed.get(head), head, unchanged));
	const kept = pairs.filter(({ base }) => base);
	const inOrder = new Set(require_collections.longestIncreasingRun(kept.map(({ base }) => base.entry.index)));
	if (inOrder.size < kept.length) kept.forEach((pair, at) => pair.isMoved = !inOrder.has(at));
	return [...pairs, ...[...removed].map((base) => pairOf(base, void 0, unchanged))];
}
function differsFromBase({ change, hasNewGuards, isMoved }) {
	return change !== void 0 || hasNewGuards || isMoved;
}
function nameOfPair({ base, head }) {
	return (head ?? base).entry.name;
}
function makesDifferentChange({ change }) {
	return change === "added" || change === "removed" || change === "edited";
}
function harmlessChangeOf(base, head) {
	return writtenLinesOf(base).join("") === writtenLinesOf(head).join("") ? "refreshed" : "described";
}
function pairOf(base, head, unchanged) {
	if (!base || !head) return {
		base,
		head,
		change: head ? "added" : "removed",
		hasNewGuards: false,
		isMoved: false
	};
	const hasNewGuards = base.entry.condition.key !== head.entry.condition.key;
	return {
		base,
		head,
		change: changeBetween(base, head, unchanged),
		hasNewGuards,
		isMoved: false
	};
}
function changeBetween(base, head, unchanged) {
	const hasSameOptions = [
		"strip",
		"reverse",
		"fuzz"
	].every((key) => base.entry[key] === head.entry[key]);
	if ((unchanged.has(base) && base.path === head.path || base.text === head.text || asCommitted(base.text) === asCommitted(head.text)) && hasSameOptions && require_queue.isFullyRead(base) === require_queue.isFullyRead(head)) return base.entry.name === head.entry.name ? void 0 : "renamed";
	return require_queue.isFullyRead(base) && require_queue.isFullyRead(head) && signatureOf(base) === signatureOf(head) ? harmlessChangeOf(base, head) : "edited";
}
function asCommitted(text) {
	return /(?<!\r)\n/.test(text) ? text : require_queue.withoutCr(text);
}
function writtenLinesOf({ headers }) {
	return headers.flatMap((header) => header.split("\n")).map((line) => line.trimEnd()).filter((line) => !GENERATED_LINE.test(line)).map((line) => `${line}\n`);
}
function findRenames(removed, added) {
	const renamed = new Map();
	if (removed.size === 0 || added.length === 0) return renamed;
	const unpaired = new Set([...removed].filter(({ absence }) => !absence));
	const waiting = () => added.filter((head) => !head.absence && !renamed.has(head));
	const pair = (base, head) => {
		if (!renamed.has(head) && unpaired.delete(base)) renamed.set(head, base);
	};
	const keys = [({ contentId }) => contentId, (patch) => !patch.isEmpty && signatureOf(patch)];
	for (const keyOf of keys) {
		const byKey = new Map();
		for (const base of unpaired) require_collections.addTo(byKey, keyOf(base), base);
		byKey.delete(false);
		for (const head of waiting()) {
			const base = byKey.get(keyOf(head))?.shift();
			if (base) pair(base, head);
		}
	}
	for (const { base, head } of similarPairs([...unpaired], waiting())) pair(base, head);
	return renamed;
}
function similarPairs(removed, added) {
	const byPath = new Map();
	for (const base of removed.map(traitsOf)) for (const path of require_queue.touchedPaths([base.patch])) require_collections.addTo(byPath, path, base);
	const scored = [];
	let comparisons = 0;
	for (const head of added.map(traitsOf)) {
		const candidates = new Set(require_queue.touchedPaths([head.patch]).flatMap((path) => byPath.get(path) ?? []));
		if ((comparisons += candidates.size) > MOST_COMPARISONS) break;
		for (const base of candidates) {
			const score = renameScore(base, head);
			if (score >= LEAST_SIMILARITY) scored.push({
				base: base.patch,
				head: head.patch,
				score
			});
		}
	}
	return scored.sort((a, b) => b.score - a.score);
}
function renameScore(base, head) {
	const ownLines = overlap(base.ownLines, head.ownLines);
	const title = Math.max(overlap(base.name, head.name), overlap(base.subject, head.subject));
	const hasLikeTitle = title === 1 || title >= LEAST_TITLE_SIMILARITY && ownLines > 0;
	return Math.max(ownLines, overlap(base.allLines, head.allLines)) + (hasLikeTitle ? title : 0);
}
function traitsOf(patch) {
	const stem = require_paths.baseNameOf(patch.entry.name).replace(/^\d+[-_]?|\.\w+$/g, "");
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
	const textOf = (file) => require_file_diff.isBinary(file) ? [] : require_queue.linesOf(file?.content ?? "");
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
			content: require_file_diff.applyLineEdits(lines, edits).join(""),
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
function findGroupsToCompare(pairs, { willApply }) {
	const needsAll = willApply || pairs.some(({ isMoved }) => isMoved);
	const sides = new Map();
	for (const pair of needsAll ? pairsNear(pairs) : pairs.filter(differsFromBase)) for (const side of ["base", "head"]) {
		const patch = pair[side];
		if (patch && require_queue.isFullyRead(patch)) sides.set({ ...patch }, {
			pair,
			side
		});
	}
	const groups = [];
	for (const { paths, steps } of require_file_groups.eachFileGroup([...sides.keys()])) {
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
		if (!group.steps.every(({ isSame, pair }) => isSame && !pair.hasNewGuards) || !isSameList(group.baseSteps, group.headSteps)) groups.push(group);
	}
	return groups;
}
function mayDiffer({ isSame, pair }) {
	return !isSame || pair.hasNewGuards || pair.isMoved;
}
function pushedSteps({ baseSteps, headSteps }, selection) {
	return {
		base: baseSteps.filter(({ base }) => require_condition.holds(base.patch.entry.condition, selection)),
		head: headSteps.filter(({ head }) => require_condition.holds(head.patch.entry.condition, selection))
	};
}
function pushesSame(group, selection) {
	const { base, head } = pushedSteps(group, selection);
	return isSameList(base, head) && base.every(({ isSame }) => isSame);
}
function pairsNear(pairs) {
	const patchesOf = ({ base, head }) => [base, head].filter((patch) => patch !== void 0);
	const paths = new Set(require_queue.touchedPaths(pairs.filter(differsFromBase).flatMap(patchesOf)));
	if (paths.size === 0) return [];
	for (;;) {
		const folders = new Set([...paths].flatMap(require_paths.ancestorsOf));
		const touches = (path) => paths.has(path) || folders.has(path) || require_paths.ancestorsOf(path).some((each) => paths.has(each));
		const answers = new Map();
		const isNear = (path) => require_collections.remembered(answers, path, touches);
		const count = paths.size;
		const near = pairs.filter((pair) => {
			const changes = (pair.head ?? pair.base).changes.filter((change) => change.paths.some(isNear));
			for (const change of changes) for (const path of change.paths) paths.add(path);
			return changes.length > 0 || differsFromBase(pair);
		});
		if (paths.size === count) return near;
	}
}
function groupOf(paths, steps) {
	const contentOfStep = ({ patch, changes }) => JSON.stringify([patch.entry.fuzz, changes.map(require_same_trees.comparableFormOf)]);
	for (const step of steps) {
		const { base, head, pair } = step;
		if (!base || !head) continue;
		step.isSame = pair.change === void 0 || pair.change === "renamed" || contentOfStep(base) === contentOfStep(head);
	}
	const inOrder = (side) => steps.filter((step) => step[side]).sort((a, b) => a[side].patch.entry.index - b[side].patch.entry.index);
	const conditions = steps.flatMap(({ base, head }) => [base, head]).flatMap((step) => step?.patch.entry.condition ?? []);
	return {
		paths,
		steps,
		baseSteps: inOrder("base"),
		headSteps: inOrder("head"),
		conditions: require_condition.distinctConditions(conditions)
	};
}
function isSameList(a, b) {
	return a.length === b.length && a.every((item, at) => item === b[at]);
}
function conditionsOfChangedPatches({ steps }) {
	const own = steps.filter(({ pair }) => differsFromBase(pair)).flatMap(({ base, head }) => [base, head]);
	return [...new Set(own.flatMap((step) => step?.patch.entry.condition ?? []))];
}
// src/review/patched-files.ts
const MOST_ROUNDS = 5;
function patchBothSides(group, selection, sources) {
	const { fuzz } = sources;
	const rejected = [];
	let pushed = pushedSteps(group, selection);
	for (let round = 1;; round++) {
		const base = applySteps(group, stepsOnSide(pushed.base, "base"), sources.base ?? sources.head, fuzz);
		const head = applySteps(group, stepsOnSide(pushed.head, "head"), sources.head, fuzz);
		const failing = new Map();
		for (const step of pushed.base) if (base.rejects.has(step.base)) failing.set(step, "base");
		for (const step of pushed.head) if (head.rejects.has(step.head)) failing.set(step, "head");
		if (failing.size === 0) return {
			...sources.base ? addUpstream(group, base.files, stepsOnSide(pushed.base, "base"), {
				...sources,
				base: sources.base
			}) : {
				base: base.files,
				isBaseGuessed: !base.isExact,
				contested: new Set()
			},
			head: head.files,
			pushed,
			rejected
		};
		for (const [step, side] of failing) rejected.push({
			step,
			side
		});
		const stays = (step) => round < MOST_ROUNDS && !failing.has(step);
		pushed = {
			base: pushed.base.filter(stays),
			head: pushed.head.filter(stays)
		};
	}
}
function stepsOnSide(pairs, side) {
	return pairs.map((pair) => pair[side]);
}
function applySteps({ paths }, steps, source, fuzz) {
	const tree = new require_apply_patch.Tree(source);
	const issues = require_attempt.trySteps(tree, steps, fuzz);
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
function addUpstream(group, patched, baseSteps, { head, base, fuzz }) {
	if (base === head) return {
		base: [...patched],
		isBaseGuessed: false,
		contested: new Set()
	};
	const [before, after] = [base, head].map((source) => applySteps(group, [], source, fuzz).files);
	const merges = patched.map((file, at) => mergeWithUpstream(before[at], file, after[at]));
	const merged = {
		base: merges.map(({ file }) => file),
		contested: new Set(merges.flatMap((each) => each.contested))
	};
	if (merges.every(({ isClean }) => isClean)) return {
		...merged,
		isBaseGuessed: false
	};
	const reapplied = applySteps(group, baseSteps, head, fuzz);
	return reapplied.isExact ? {
		...merged,
		base: reapplied.files,
		isBaseGuessed: false
	} : {
		...merged,
		isBaseGuessed: true
	};
}
// src/review/blame-edits.ts
function blameEdits(group, files, sources) {
	const suspects = suspectsOf(files);
	const effects = new Map();
	const hasEffect = ({ step }) => require_collections.remembered(effects, step, () => mattersToResult(group, step, files, sources));
	const causesOf = (marked) => {
		const expecting = takeExpected(suspects, marked);
		if (expecting.length > 0) return expecting.map(({ step }) => step);
		const texts = marked.filter(require_hunk_lines.hasWordCharacter).map((line) => line.slice(1));
		const owners = suspects.filter(({ ownLines }) => texts.some((text) => ownLines.has(text)));
		const likely = owners.length > 0 ? owners : suspects;
		const proven = likely.length > 1 ? likely.filter(hasEffect) : [];
		return (proven.length > 0 ? proven : likely).map(({ step }) => step);
	};
	const causesOfFileChange = () => {
		const owners = suspects.filter(({ expected }) => [...expected.keys()].some((line) => line.startsWith("!")));
		return owners.length > 0 ? owners.map(({ step }) => step) : causesOf([]);
	};
	return group.paths.flatMap((path, at) => {
		const [base, head] = [files.base[at], files.head[at]];
		if (require_apply_patch.sameFile(base, head)) return [];
		const isText = !require_file_diff.isBinary(base) && !require_file_diff.isBinary(head);
		const file = {
			path,
			base,
			head,
			baseLines: isText ? require_queue.linesOf(base?.content ?? "") : []
		};
		const edits = isText ? blameLines(file, causesOf) : [];
		const hasNewMode = base && head && base.mode !== head.mode;
		if (edits.length > 0 && !hasNewMode) return edits;
		return [{
			file,
			key: `${path}\0${require_file_diff.modeLines(base, head)}`,
			causes: causesOfFileChange()
		}, ...edits];
	});
}
function blameLines(file, causesOf) {
	const { path, baseLines, head } = file;
	const timesSeen = new Map();
	return require_file_diff.lineEdits(baseLines, require_queue.linesOf(head?.content ?? "")).map((edit) => {
		const marked = [...baseLines.slice(edit.start, edit.end).map((line) => `-${line}`), ...edit.lines.map((line) => `+${line}`)];
		const text = marked.join("");
		timesSeen.set(text, (timesSeen.get(text) ?? 0) + 1);
		return {
			file,
			edit,
			key: `${path}\0${timesSeen.get(text)}\0${text}`,
			causes: causesOf(marked.map(withoutLineEnd))
		};
	});
}
function suspectsOf({ pushed }) {
	const [before, after] = [new Set(pushed.base), new Set(pushed.head)];
	const markedLines = (step) => step ? step.changes.flatMap(markedLinesOf).map(withoutLineEnd) : [];
	return [...new Set([...after, ...before])].filter((step) => !step.isSame || step.pair.isMoved || before.has(step) !== after.has(step)).map((step) => {
		const [base, head] = [markedLines(before.has(step) && step.base), markedLines(after.has(step) && step.head)];
		const gains = new Map();
		for (const line of head) gains.set(line, (gains.get(line) ?? 0) + 1);
		for (const line of base) gains.set(line, (gains.get(line) ?? 0) - 1);
		const expected = new Map();
		for (const [line, gain] of gains) {
			const effect = gain > 0 ? line : reversedLine(line);
			if (gain !== 0) expected.set(effect, (expected.get(effect) ?? 0) + Math.abs(gain));
		}
		return {
			step,
			expected,
			ownLines: new Set([...base, ...head].map((line) => line.slice(1)))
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
	const { base, head } = files.pushed;
	if (makesDifferentChange(step.pair) || step.pair.isMoved || !base.includes(step) || !head.includes(step)) return true;
	const swapped = applySteps(group, head.map((each) => each === step ? each.base : each.head), sources.head, sources.fuzz);
	return swapped.rejects.size === 0 && !areSameFiles(swapped.files, files.head);
}
// src/review/describe-selections.ts
const MOST_TERMS = 4;
const MOST_COMBINATIONS = 2048;
function selectionDescriber(space, group, variants, compared) {
	const preferred = require_condition.guardsIn(conditionsOfChangedPatches(group));
	const guards = [...require_condition.guardsIn(variants.conditions).filter((guard) => !preferred.includes(guard)), ...preferred];
	const descriptions = new Map();
	let table;
	return (outcomes) => require_collections.remembered(descriptions, [...outcomes].join(), () => {
		if (outcomes.size === variants.selections.size) return void 0;
		const { byOutcome, isCutShort } = table ??= tableOf(space, guards, variants);
		const selectionsOf = (some) => [...some].flatMap((outcome) => byOutcome.get(outcome) ?? []);
		const others = [...compared].filter((outcome) => !outcomes.has(outcome));
		const when = describeSelections(selectionsOf(outcomes), selectionsOf(others), guards);
		return when && {
			...when,
			hasMore: when.hasMore || isCutShort
		};
	});
}
function tableOf(space, guards, variants) {
	const { conditions, selections, isComplete } = variants;
	const combinations = isComplete ? require_finding_text.variantsOf(space, guards.map(require_condition.conditionOfGuard), MOST_COMBINATIONS) : [];
	const isCutShort = combinations.length > MOST_COMBINATIONS;
	const byOutcome = new Map();
	for (const selection of isComplete && !isCutShort ? combinations : selections.values()) require_collections.addTo(byOutcome, require_condition.outcomeOf(conditions, selection), selection);
	return {
		byOutcome,
		isCutShort
	};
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
	const term = {
		with: [],
		without: []
	};
	for (const guard of guards.toSorted((a, b) => Number(selection.has(a)) - Number(selection.has(b)))) {
		const toldApart = [...outside.keys()].filter((at) => differsIn(outside[at], guard));
		if (toldApart.some((at) => distances[at] === 1)) term[selection.has(guard) ? "with" : "without"].push(guard);
		else for (const at of toldApart) distances[at]--;
	}
	return {
		with: term.with.sort(),
		without: term.without.sort()
	};
}
// src/review/many-variants.ts
const MOST_SAMPLES = 64;
function proveSame(context, group) {
	const { queue, space, budget } = context;
	const patchesOn = (side) => stepsOnSide(side === "base" ? group.baseSteps : group.headSteps, side).map(({ patch, changes }) => ({
		...patch,
		changes
	}));
	if (group.steps.some(({ pair, isSame }) => !isSame && makesDifferentChange(pair))) return {
		isSame: false,
		examples: []
	};
	for (const guard of require_bases.sourceGuardsOf(queue)) {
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
		}, patchesOn("base"), patchesOn("head"));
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
	const samples = [space.example(), ...conditionsOfChangedPatches(group).map((condition) => space.leastWhere(condition))];
	for (const own of conditionsOfChangedPatches(group)) {
		space.enter();
		const others = space.assume(own, true) ? conditions : [];
		for (const other of others) if (samples.length < MOST_SAMPLES) samples.push(space.leastWhere(other));
		space.leave();
	}
	return samples.filter((sample) => sample !== void 0);
}
// src/review/compare-group.ts
const MOST_VARIANTS = 256;
function compareGroup(context, group) {
	const { queue, space, budget, rows } = context;
	const conditions = [...group.conditions, ...queue.config.sources.map(({ guard }) => require_condition.conditionOfGuard(guard))];
	const most = Math.max(1, Math.min(MOST_VARIANTS, budget.variants));
	const listed = require_finding_text.variantsOf(space, conditions, most);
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
	const variants = new Map(selections.map((selection) => [require_condition.outcomeOf(conditions, selection), selection]));
	if (conditions.length > 0) budget.variants -= variants.size;
	const seen = new Map();
	const [compared, same] = [new Set(), new Set()];
	for (const [outcome, selection] of variants) {
		const { edits, isExhaustive } = compareUnder(context, selection, result);
		if (isExhaustive || edits.length > 0) compared.add(outcome);
		if (isExhaustive && edits.length === 0) same.add(outcome);
		for (const edit of edits) {
			const key = `${nameOfPair(edit.causes[0].pair)}\0${edit.key}`;
			require_collections.remembered(seen, key, () => ({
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
	const describe = selectionDescriber(space, group, {
		conditions,
		selections: variants,
		isComplete
	}, compared);
	return {
		...result,
		isSame: isComplete && same.size === variants.size,
		sameRows: rows.map((row) => same.has(require_condition.outcomeOf(conditions, row))),
		edits: [...seen.values()].map(({ edit, outcomes }) => ({
			...edit,
			when: describe(outcomes)
		}))
	};
}
function compareUnder(context, selection, result) {
	const { group, unchecked, gaps } = result;
	if (pushesSame(group, selection)) return {
		edits: [],
		isExhaustive: true
	};
	const sources = require_bases.sourcesFor(context, selection);
	const { base, head } = pushedSteps(group, selection);
	const wanted = [...base, ...head];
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
	const applied = new Set([...files.pushed.base, ...files.pushed.head]);
	for (const step of allApply ? [] : wanted.filter(mayDiffer)) if (!applied.has(step) || step.isSame) unchecked.add(step.pair);
	for (const { pair } of contestedSteps(files)) result.contested.add(pair);
	if (areSameFiles(files.base, files.head)) return {
		edits: [],
		isExhaustive: allApply
	};
	if (files.isBaseGuessed && !sources.base) gaps.push({
		kind: "no-base-source",
		path
	});
	const isEvidence = allApply && !files.isBaseGuessed;
	const claimsSameChange = (step) => !makesDifferentChange(step.pair) && !step.pair.isMoved && base.includes(step) && head.includes(step);
	const blamedForMoving = isEvidence ? result.displaced : unchecked;
	const edits = [];
	for (const edit of blameEdits(group, files, sources)) {
		for (const { pair } of edit.causes.filter(claimsSameChange)) blamedForMoving.add(pair);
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
	return pushed.base.filter(({ base, pair }) => makesDifferentChange(pair) && base.changes.flatMap(markedLinesOf).some(isContested));
}
// src/review/describe-patches.ts
function describePatches(pairs, compared, context) {
	const groupsOf = new Map();
	for (const each of compared) for (const { pair } of each.group.steps) require_collections.addTo(groupsOf, pair, each);
	return pairs.map((pair) => reviewedPatchOf(pair, groupsOf.get(pair) ?? [], context));
}
function reviewedPatchOf(pair, groups, context) {
	const { base, head, isMoved, hasNewGuards } = pair;
	const landsElsewhere = groups.some(({ displaced }) => displaced.has(pair));
	let { change } = pair;
	if (landsElsewhere) change = "edited";
	else if (change === "edited" && isOnlyRewritten(pair, groups, context)) change = harmlessChangeOf(base, head);
	const edits = groups.flatMap((group) => group.edits).filter(({ causes }) => causes.some((step) => step.pair === pair));
	const ownerOf = ({ causes }) => causes[0].pair;
	const otherOwners = new Set(edits.map(ownerOf).filter((owner) => owner !== pair));
	const isReadable = [base, head].every((patch) => !patch || require_queue.isFullyRead(patch));
	return {
		name: nameOfPair(pair),
		was: base && head && base.entry.name !== head.entry.name ? base.entry.name : void 0,
		change,
		guards: hasNewGuards ? {
			from: guardsOn(base),
			to: guardsOn(head)
		} : void 0,
		isMoved,
		landsElsewhere,
		overlapsUpstream: groups.some(({ contested }) => contested.has(pair)),
		isChecked: isReadable && !groups.some(({ unchecked }) => unchecked.has(pair)),
		ownChanges: change === pair.change && makesDifferentChange(pair) ? compareOwnChanges(base, head) : [],
		headerDiff: change === "described" ? compareHeaders(base, head) : [],
		sourceDiffs: sourceDiffsOf(edits.filter((edit) => ownerOf(edit) === pair)),
		shownUnder: [...otherOwners].map(nameOfPair)
	};
}
function compareHeaders(base, head) {
	const before = writtenLinesOf(base);
	return require_file_diff.writeHunks(before, require_file_diff.lineEdits(before, writtenLinesOf(head))).split("\n").slice(1, -1).map((line) => line.startsWith("@@") ? "@@" : require_encoding.readable(line));
}
function guardsOn({ entry }) {
	return entry.guards.map(require_guard.formatGuard).join(" ");
}
function isOnlyRewritten(pair, groups, context) {
	const { base, head } = pair;
	if (!require_queue.isFullyRead(base) || !require_queue.isFullyRead(head) || context.sources.size === 0 || groups.length === 0) return false;
	if (!context.space.exampleWhere(head.entry.condition)) return false;
	return groups.every(({ isSame, group }) => isSame && group.steps.every((step) => step.pair === pair || step.isSame || !makesDifferentChange(step.pair)) && [...context.sources.values()].every((sources) => hasSameSource(group, sources)));
}
function sourceDiffsOf(edits) {
	const byWhen = new Map();
	for (const edit of edits) require_collections.addTo(byWhen, JSON.stringify(edit.when ?? ""), edit);
	return [...byWhen.values()].map((together) => {
		const byFile = new Map();
		for (const edit of together) require_collections.addTo(byFile, edit.file, edit);
		return {
			when: together[0].when,
			lines: [...byFile].flatMap(([file, own]) => linesOfDiff(file, own))
		};
	}).sort((a, b) => Number(a.when !== void 0) - Number(b.when !== void 0));
}
function linesOfDiff({ path, base, head, baseLines }, edits) {
	const lineChanges = edits.flatMap(({ edit }) => edit ?? []);
	const binary = require_file_diff.isBinary(base) || require_file_diff.isBinary(head) ? "Binary files differ\n" : "";
	const otherChanges = lineChanges.length < edits.length ? require_file_diff.modeLines(base, head) + binary : "";
	return (require_file_diff.nameLines(path, base, head) + otherChanges + require_file_diff.writeHunks(baseLines, lineChanges)).split(/\r?\n/).slice(0, -1).map(require_encoding.readable);
}
// src/review/review.ts
async function reviewQueue(request) {
	const { head, base, openSources } = request;
	const { queue, settings, rows } = head;
	const pairs = pairPatches(base?.queue.patches ?? [], queue.patches, base?.unchanged);
	const groups = findGroupsToCompare(pairs, { willApply: openSources !== void 0 });
	const queueGuards = new require_queue_guards.QueueGuards(queue.series, queue.config);
	const context = {
		queue,
		space: queueGuards.space,
		budget: new require_budget.Budget(settings.budget),
		sources: await openSources?.(groups.flatMap(({ paths }) => paths)) ?? new Map(),
		rows: rows.map(({ guards }) => new Set(guards))
	};
	const compared = groups.map((group) => compareGroup(context, group));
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
	if (base?.settings.fuzz !== settings.fuzz || require_queue.hasConflictMarkers(base.queue.series) || require_queue.hasConflictMarkers(queue.series)) return {
		sameTrees: false,
		buildRows: rows.map(({ name }) => name)
	};
	const unreadable = [...base.queue.patches, ...queue.patches].filter((patch) => !require_queue.isFullyRead(patch));
	return {
		sameTrees: [...sourceChanges.values()].every((change) => change === "same") && compared.every(({ isSame }) => isSame) && !unreadable.some(({ entry }) => queueGuards.exampleFor(entry.condition)) && !allowsNewSelections(base.queue, queue, queueGuards) && !failsToApply(head),
		buildRows: rows.filter((row, at) => sourceChanges.get(require_config.sourceUnder(queue.config.sources, row.guards)?.guard) !== "same" || compared.some(({ sameRows }) => !sameRows[at]) || unreadable.some(({ entry }) => require_condition.holds(entry.condition, new Set(row.guards))) || !isSameRow(base.queue, baseGuardsOf(row, base.queue, settings), row.guards)).map(({ name }) => name)
	};
}
function allowsNewSelections(base, head, { selectable }) {
	if (base.config.file === void 0) return false;
	const constraints = new Set(head.config.constraints.map(require_rules.formatConstraint));
	if (!base.config.constraints.every((constraint) => constraints.has(require_rules.formatConstraint(constraint)))) return true;
	const before = new require_queue_guards.QueueGuards(base.series, base.config);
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
	if (!before) return false;
	if (before.join(" ") === guards.join(" ")) return true;
	const [baseSelection, headSelection] = [new Set(before), new Set(guards)];
	return require_config.sourceUnder(base.config.sources, before) === require_config.sourceUnder(base.config.sources, guards) && base.series.entries.every(({ condition }) => require_condition.holds(condition, baseSelection) === require_condition.holds(condition, headSelection));
}
function gapsOf(pairs, compared, context) {
	const gaps = compared.flatMap((each) => each.gaps);
	for (const pair of pairs) {
		const side = ["head", "base"].find((each) => pair[each] && !require_queue.isFullyRead(pair[each]));
		if (side) gaps.push({
			kind: "unreadable",
			patch: nameOfPair(pair),
			side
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
	const sources = require_bases.sourcesFor(context, selection);
	if (!sources) return "";
	return groups.filter((group) => !pushesSame(group, selection)).flatMap((group) => {
		const { base, head } = patchBothSides(group, selection, sources);
		return group.paths.map((path, at) => ({
			path,
			text: require_file_diff.writeFileDiff(require_paths.within(folder, path), base[at], head[at])
		}));
	}).sort((a, b) => require_words.byText(a.path, b.path)).map(({ text }) => text).join("");
}
// src/run/base/compare-with-base.ts
async function compareWithBase(heads, bases) {
	const deletedQueues = [];
	for (const together of require_bases.groupByRepository(heads).values()) try {
		const { baseQueues, doubt } = await bases.open(together[0]);
		if (together.some(({ settings }) => settings.fix.length > 0)) baseQueues.compareWithWorkTree();
		await compareAll(together, baseQueues);
		deletedQueues.push(...baseQueues.deletedQueues(together[0]));
		if (doubt) notify(together, { problem: doubt });
	} catch (error) {
		notifyUnavailable(together, error);
	}
	return deletedQueues;
}
async function compareAll(heads, baseQueues) {
	const results = await baseQueues.read(heads);
	const readable = heads.flatMap((head, at) => {
		const base = results[at];
		if (base instanceof require_errors.QgateError) notifyUnavailable([head], base);
		return base instanceof require_errors.QgateError ? [] : {
			head,
			base
		};
	});
	const baseSources = new require_bases.BaseSources(baseQueues, readable);
	const sources = readable.map(({ head, base }) => baseSources.of(head, base));
	const toRead = sources.flatMap((byGuard) => [...byGuard.values()].flatMap(({ patchedFiles }) => patchedFiles));
	if (readable.length > 1) baseQueues.snapshot.load(toRead);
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
		openSources: require_settings.usesSource(settings) ? (paths) => openBothSides(sources, paths, settings.fuzz) : void 0,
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
	const source = await open(paths).catch(require_errors.rethrowIfBug);
	return source instanceof require_errors.QgateError ? void 0 : source;
}
function diffFolderOf({ settings }) {
	const folder = require_paths.tidyPath(`./${settings.source}`).replace(/\/$/, "");
	return settings.given.queues === void 0 || folder === "." || require_paths.whyUnsafe(folder) ? "" : folder;
}
async function findingsOf({ queue, settings }, head, sources, { files }) {
	if (!head.evaluation.hasFindingsFromSource) return (await require_qgate.withProjectRules(require_evaluation.evaluateQueue(queue, settings, files))).findings;
	const { evaluateOnSource: evaluate } = await Promise.resolve().then(() => require("./evaluate-on-source.js")).then((n) => n.evaluate_on_source_exports);
	const sourceOf = async (guard) => {
		const source = sources.get(guard);
		return source?.current && (await openIfPossible(source, require_queue.touchedPaths(queue.patches)) ?? source.current);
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
	return (await require_qgate.withProjectRules(evaluate(queue, settings, inputs), inputs)).findings;
}
function notifyUnavailable(heads, error) {
	const cause = require_errors.rethrowIfBug(error).message;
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
	for (const head of heads) if (head === first || head.queue.config.rules.has(draft.rule)) require_qgate.addFinding(head, draft);
}
exports.compareWithBase = compareWithBase;
