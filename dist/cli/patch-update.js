"use strict";
const require_errors = require("./errors.js");
const require_differences = require("./differences.js");
const require_snapshot = require("./snapshot.js");
const require_commit_files = require("./commit-files.js");
const require_queue = require("./queue.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_branch = require("./branch.js");
const require_carry = require("./carry.js");
const require_converter = require("./converter.js");
const require_text_tools = require("./text-tools.js");
const require_apply_patch = require("./apply-patch.js");
const require_file_groups = require("./file-groups.js");
let node_util = require("node:util");
const require_encoding = require("./encoding.js");
const require_description = require("./description.js");
const require_diff_lines = require("./diff-lines.js");
const require_header = require("./header.js");
const require_read_patches = require("./read-patches.js");
const require_patch_editor = require("./patch-editor.js");
const require_collections = require("./collections.js");
const require_file_diff = require("./file-diff.js");
const require_write_hunk = require("./write-hunk.js");
const require_split_commits = require("./split-commits.js");
const require_saved_form = require("./saved-form.js");
const require_overlay_files = require("./overlay-files.js");
const require_open_stack = require("./open-stack.js");
const require_trailers = require("./trailers.js");
// src/patch/edit/edit-header.ts
function wholeField(name) {
	return new RegExp(`^${name}:[ \\t]*(\\[[^\\]]*\\] )?.*\\n(?:[ \\t].*\\n)*`, "im");
}
function headerIn(text) {
	const editor = new require_patch_editor.PatchEditor(text);
	const limit = require_diff_lines.lastLineOfHeader(editor);
	let header = "";
	let last = 0;
	while (last < limit && !/^---\s*$/.test(editor.line(last + 1))) header += editor.line(++last);
	const gap = last === limit && limit < editor.lastLine && (header === "" || require_queue.withoutCr(header).endsWith("\n\n")) ? "\n" : "";
	const hasCrlf = editor.line(1).endsWith("\r\n");
	return {
		old: require_queue.withoutCr(header).replace(/^\n+/, "").replace(/[^\n]$/, "$&\n"),
		replacedBy(fresh) {
			const edited = new require_patch_editor.PatchEditor(text);
			const spaced = fresh.endsWith("\n\n") ? fresh : fresh + gap;
			edited.replaceLines(1, last, hasCrlf ? spaced.replaceAll("\n", "\r\n") : spaced);
			return edited.text;
		}
	};
}
function firstCommitOf(text) {
	return require_description.describePatch(require_read_patches.parsePatch(text).headers.slice(0, 1));
}
function replaceMessage(text, message) {
	const { old, replacedBy } = headerIn(text);
	const ofFirstCommit = withoutLaterMessages(message, require_read_patches.parsePatch(text).headers);
	const edited = replacedBy(headerWithMessage(old, require_encoding.asBytes(`${ofFirstCommit}\n`)));
	const original = firstCommitOf(text);
	const creditOf = ({ author, date }) => JSON.stringify([author, date]);
	return !(original.author ?? original.date) || creditOf(original) === creditOf(firstCommitOf(edited)) ? edited : replacedBy(headerOf({
		...original,
		message: ofFirstCommit
	}));
}
function withoutLaterMessages(message, headers) {
	const [first, ...later] = headers.map((header) => require_description.describePatch([header]).message);
	let rest = `${first ? "" : "\n\n"}${message}\n`;
	for (const text of later.filter(Boolean)) {
		const at = rest.lastIndexOf(`\n\n${text}\n`);
		if (at >= 0) rest = `${rest.slice(0, at)}\n${rest.slice(at + 2 + text.length)}`;
	}
	return rest.trim();
}
function replaceAuthor(text, author) {
	const { old, replacedBy } = headerIn(text);
	const original = firstCommitOf(text);
	const person = require_encoding.asBytes(require_header.formatPerson(author));
	const withField = (field) => old.replace(field, (line) => `${/^(# \w+|\w+:)/.exec(line)[0]} ${person}\n`);
	const candidates = [
		withField(wholeField("from")),
		withField(/(?<=\n\n)From:.*\n/),
		withField(wholeField("author")),
		withField(/^# User .*\n/m),
		old.replace(wholeField("description"), (field) => `${field}Author: ${person}\n`),
		old.replace(wholeField("subject"), (field) => `From: ${person}\n${field}`),
		`From: ${person}\n\n${old}`
	];
	const readsBack = (edited) => (0, node_util.isDeepStrictEqual)(firstCommitOf(edited), {
		...original,
		author
	});
	return candidates.map(replacedBy).find(readsBack) ?? replacedBy(headerOf({
		...original,
		author
	}));
}
function headerWithMessage(old, message) {
	if (old.startsWith("# HG changeset patch")) return /^(#.*\n)*/.exec(old)[0] + message;
	const block = /^(.+\n)*/.exec(old)[0];
	if (/^commit [0-9a-f]{7}/.test(block)) return `${block}\n${message.replace(/^(?=.)/gm, "    ")}`;
	if (!block.split("\n").some((line) => require_header.COMMIT_FIELD.test(line))) return message;
	const fields = block.replace(wholeField("subject"), "").split("\n");
	const [summary, ...rest] = message.split("\n").filter((line) => !(/^[\w-]+: /.test(line) && fields.includes(line)));
	const details = rest.join("\n").replace(/^\n+|\n+$/g, "");
	if (/^subject:/im.test(block)) {
		const subject = (_, tag = "") => `Subject: ${/PATCH|RFC/.test(tag) ? tag : ""}${summary}\n`;
		const head = block.replace(wholeField("subject"), subject).replace(wholeField("description"), "");
		return `${require_encoding.isAscii(message) ? head : head.replace(/(?<=\bcharset=)"?[\w-]+"?/i, "UTF-8")}\n${details && `${details}\n`}`;
	}
	if (!/^description:/im.test(block)) return `${block}\n${message}`;
	const continued = details ? details.split("\n").map((line) => ` ${line || "."}\n`) : [];
	return block.replace(wholeField("description"), () => `Description: ${summary}\n${continued.join("")}`);
}
function headerOf({ author, date, message }) {
	const [subject, ...body] = message.split("\n");
	const fields = [
		author && `From: ${require_header.formatPerson(author)}`,
		date && `Date: ${require_header.formatMailDate(date)}`,
		`Subject: ${subject}`
	];
	const details = body.join("\n").replace(/^\n+/, "");
	return require_encoding.asBytes(`${fields.filter(Boolean).join("\n")}\n\n${details && `${details}\n`}`);
}
// src/patch/edit/diffstat.ts
const FILE_ROW = /^ \S.* \| +(\d+( +[-+!]*)?|Bin\b.*|binary)\s*$/;
const TOTALS_ROW = /^ \d+ files? changed\b/;
const SUMMARY_ROW = /^ ((create|delete) mode \d|mode change \d|(rename|copy|rewrite) .*\(\d+%\))/;
const NO_FILES = " 0 files changed\n";
function findDiffstat(text) {
	const lines = require_queue.linesOf(text).slice(0, require_diff_lines.lastLineOfHeader(new require_patch_editor.PatchEditor(text)));
	const diffstats = [];
	for (let at = 0; at < lines.length; at++) {
		const start = at;
		while (FILE_ROW.test(lines[at] ?? "")) at++;
		if (TOTALS_ROW.test(lines[at] ?? "")) at++;
		if (at === start) continue;
		while (SUMMARY_ROW.test(lines[at] ?? "")) at++;
		if (lines.slice(at).every((line) => line.trim() === "") || lines[start - 1]?.trimEnd() === "---") diffstats.push({
			first: start + 1,
			last: at
		});
	}
	return diffstats.at(-1);
}
function hasStaleTotals(text, { first, last }) {
	const totals = require_queue.linesOf(text).slice(first - 1, last).find((line) => TOTALS_ROW.test(line));
	if (totals === void 0) return false;
	const lines = require_read_patches.parsePatch(text).diffs.flatMap(({ hunks }) => hunks.flatMap(({ body }) => require_queue.linesOf(body)));
	const differs = (word, mark) => Number(new RegExp(`(\\d+) ${word}`).exec(totals)?.[1] ?? 0) !== lines.filter((line) => line.startsWith(mark)).length;
	return differs("insertion", "+") || differs("deletion", "-");
}
function replaceDiffstat(text, { first, last }, fresh) {
	const editor = new require_patch_editor.PatchEditor(text);
	const rows = fresh || NO_FILES;
	editor.replaceLines(first, last, editor.line(first).endsWith("\r\n") ? rows.replaceAll("\n", "\r\n") : rows);
	return editor.text;
}
// src/patch/edit/add-diffs.ts
const NEEDLESS_GIT_LINES = /^diff --git .*\n(?:(?:new|deleted) file mode 100644\n)?index .*\n(?=--- )/;
function splitDiffs(output, { strip, reverse }) {
	const strippedFolders = new RegExp(`^diff --git "?a/((?:[^/]+/){${Math.max(0, strip - 1)}})`);
	return output.split(/(?<=\n)(?=diff --git )/).flatMap((fromGit) => {
		const folders = strippedFolders.exec(fromGit)?.[1] ?? "";
		const text = fromGit.replace(/^rename (from|to) "?/gm, (lead) => lead + folders);
		return require_read_patches.resolveChanges(require_read_patches.parsePatch(text), strip, reverse).changes.map((change) => {
			const headLines = require_queue.linesOf(text).slice(0, (change.hunks[0]?.line ?? 1) - 1);
			return {
				change,
				text,
				head: headLines.join("")
			};
		});
	});
}
function addDiffs(editor, changes, diffs, { matchesStyle }) {
	const inOrder = changes.toSorted((a, b) => a.line - b.line);
	const last = inOrder.at(-1);
	const lastSection = inOrder.filter(({ section }) => section === last?.section);
	const hasOnlyGitDiffs = inOrder.every((change) => require_diff_lines.isGitDiff(editor, change));
	const hasNoGitDiffs = last !== void 0 && !inOrder.some((change) => require_diff_lines.isGitDiff(editor, change));
	const dropsGitLines = matchesStyle && hasNoGitDiffs && diffs.every(({ text }) => NEEDLESS_GIT_LINES.test(text));
	const usesCrlf = matchesStyle && last !== void 0 && editor.line(last.line).endsWith("\r\n");
	function diffBelow({ paths, hunks }) {
		const ofSameFile = lastSection.find((old) => old.paths.includes(paths[0]));
		if (hasOnlyGitDiffs) return ofSameFile ?? lastSection.find((old) => old.paths.at(-1) > paths.at(-1));
		return hunks.length > 0 ? ofSameFile : void 0;
	}
	const end = last ? require_diff_lines.lastLineOfDiff(editor, last) : editor.lastLine;
	if (!last && diffs.length > 0 && editor.line(end).trim() !== "") editor.addAfter(end, editor.line(end).endsWith("\r\n") ? "\r\n" : "\n");
	for (const { change, text } of diffs) {
		const styled = dropsGitLines ? text.replace(NEEDLESS_GIT_LINES, "") : text;
		const below = diffBelow(change);
		editor.addAfter(below ? require_diff_lines.firstLineOfDiff(editor, below) - 1 : end, usesCrlf ? styled.replaceAll("\n", "\r\n") : styled);
	}
}
// src/patch/edit/refresh-hunks.ts
function refreshedHunks({ change, content, landings }, wanted, differ) {
	const shapes = require_apply_patch.shapesOf(change);
	const exact = landings.filter(({ search }) => search.fuzz === 0).map(({ index, start }) => ({
		index,
		start,
		shape: shapes[index]
	}));
	const context = shapes.reduce((most, { lead, trail }) => Math.max(most, Math.min(lead, trail)), 3);
	const asInHunks = shapes.some(({ hasCr }) => hasCr) ? (text) => text : require_queue.withoutCr;
	return require_file_diff.rehunk(asInHunks(content), asInHunks(wanted), exact, context, differ);
}
function writeRefreshedHunks(editor, applied, hunks, { renumbersAll }) {
	const { change, content } = applied;
	const isRewritten = hunks.length !== change.hunks.length || hunks.some((hunk) => !("index" in hunk));
	const replacements = hunks.map((hunk) => {
		if (!("index" in hunk)) return editor.formatHunk(hunk, change.hunks[0], {
			heading: headingFor(editor, applied, hunk),
			keepsCr: true
		});
		const { before } = require_apply_patch.shapesOf(change)[hunk.index];
		const matchesTwice = content.indexOf(before) !== content.lastIndexOf(before);
		if (renumbersAll || isRewritten && matchesTwice) editor.renumber(change.hunks[hunk.index], hunk);
		return change.hunks[hunk.index];
	});
	editor.replaceHunks(change.hunks, replacements);
}
function headingFor(editor, { change, content, landings }, hunk) {
	const headings = change.hunks.map((each) => editor.layoutOf(each).heading);
	const end = hunk.start + require_write_hunk.sideOf(hunk.lines, "-").length;
	const former = landings.find(({ start, index }) => start < end && start + require_apply_patch.shapesOf(change)[index].length > hunk.start);
	if (former) return headings[former.index];
	if (!headings.some(Boolean)) return "";
	const lines = require_queue.linesOf(content);
	return require_file_diff.headingAbove(hunk.start, (line) => lines[line]);
}
// src/patch/edit/refresh-text.ts
const EXTENTS = [
	"hunks",
	"hunks and numbers",
	"whole diffs"
];
function refreshText(refresh) {
	const trial = tryText(refresh);
	if (trial.stalePaths.size === 0) return refresh.text;
	for (const extent of EXTENTS) {
		const text = new Rewrite(refresh, trial, extent).text();
		if (givesWanted({
			...refresh,
			text
		})) return text;
	}
}
function givesWanted(refresh) {
	return tryText(refresh).givesWanted;
}
function copyOf(tree) {
	const copy = new require_apply_patch.Tree(tree.source);
	for (const [path, file] of tree.changed) copy.set(path, file);
	return copy;
}
function changedPaths(a, b) {
	return [...new Set([...a.changed.keys(), ...b.changed.keys()])];
}
function tryText({ text, strip, reverse, fuzz, before, wanted, stored }) {
	const { changes, problems } = require_read_patches.resolveChanges(require_read_patches.parsePatch(text), strip, reverse);
	const tree = copyOf(before);
	const appliedDiffs = new Map();
	const issues = require_apply_patch.applyPatch(tree, changes, fuzz, (change, file, landings) => {
		if (change.hunks.length > 0) appliedDiffs.set(change, {
			change,
			content: file.text,
			landings
		});
	}).filter(({ kind }) => kind !== "ambiguous");
	const wrongPaths = changedPaths(tree, wanted).filter((path) => {
		const file = tree.file(path);
		return !require_apply_patch.sameFile(file, wanted.file(path)) && !require_apply_patch.sameFile(file && stored(path, file), wanted.file(path));
	});
	return {
		tree,
		changes,
		appliedDiffs,
		stalePaths: new Set([...wrongPaths, ...issues.map(({ change }) => touchedBy(change, tree).at(-1))]),
		givesWanted: wrongPaths.length + problems.length === 0 && !issues.some(require_apply_patch.isReject)
	};
}
function touchedBy({ action, paths }, tree) {
	if (action === "rename" || action === "copy") return paths;
	return [paths.find((path) => tree.changed.has(path) || tree.file(path)) ?? paths[0]];
}
var Rewrite = class {
	refresh;
	trial;
	extent;
	editor;
	constructor(refresh, trial, extent) {
		this.refresh = refresh;
		this.trial = trial;
		this.extent = extent;
		this.editor = new require_patch_editor.PatchEditor(refresh.text, { reverse: refresh.reverse });
	}
	text() {
		const { editor, refresh, trial } = this;
		const { newHunks, needsNewDiff } = this.planStalePaths();
		const replaced = new Set(trial.changes.filter((change) => this.pathsOf(change).some(needsNewDiff)));
		for (const [change, hunks] of newHunks) {
			if (replaced.has(change)) continue;
			this.putHunks(change, hunks);
			this.updateIndexLine(change);
		}
		const added = [];
		for (const diff of this.diffsFromGit(changedPaths(refresh.before, refresh.wanted).filter(needsNewDiff))) {
			const [former, ...others] = [...replaced].filter((change) => this.pathsOf(change)[0] === diff.change.paths[0]);
			if (former && others.length === 0 && this.replaceHead(former, diff)) replaced.delete(former);
			else added.push(diff);
		}
		for (const change of replaced) editor.replaceLines(require_diff_lines.firstLineOfDiff(editor, change), require_diff_lines.lastLineOfDiff(editor, change), "");
		addDiffs(editor, trial.changes, added, { matchesStyle: this.extent !== "whole diffs" });
		return editor.text;
	}
	planStalePaths() {
		const { tree, changes, stalePaths } = this.trial;
		const related = new require_collections.DisjointSets();
		for (const [origin = "", target = origin] of changes.map((change) => this.pathsOf(change))) related.join(origin, target);
		const newHunks = new Map();
		const groupsToDiff = new Set();
		for (const path of stalePaths) {
			const change = changes.findLast((each) => this.pathsOf(each).includes(path));
			const hunks = change && this.pathsOf(change).at(-1) === path && tree.file(path)?.mode === this.refresh.wanted.file(path)?.mode ? this.hunksFor(change, path) : [];
			if (hunks.length > 0) newHunks.set(change, hunks);
			else groupsToDiff.add(related.leaderOf(path));
		}
		return {
			newHunks,
			needsNewDiff: (path) => groupsToDiff.has(related.leaderOf(path))
		};
	}
	diffsFromGit(paths) {
		const { before, wanted, diffFiles, strip } = this.refresh;
		if (paths.length === 0) return [];
		return splitDiffs(diffFiles(before, wanted, paths, prefixesOf(this.trial.changes, strip)), this.refresh);
	}
	replaceHead(former, diff) {
		const { editor } = this;
		const [first] = former.hunks;
		if (!first || first.crlf || editor.layoutOf(first).style !== "unified" || diff.change.hunks.length === 0) return false;
		const hunks = this.hunksFor(former, diff.change.paths.at(-1));
		if (hunks.length === 0) return false;
		editor.replaceLines(require_diff_lines.firstLineOfDiff(editor, former), first.line - 1, diff.head);
		this.putHunks(former, hunks);
		return true;
	}
	hunksFor(change, path) {
		const applied = this.trial.appliedDiffs.get(change);
		const file = this.refresh.wanted.file(path);
		return applied && file && !(applied.content + file.content).includes("\0") && this.extent !== "whole diffs" ? refreshedHunks(applied, file.content, this.refresh.diffLines) : [];
	}
	putHunks(change, hunks) {
		writeRefreshedHunks(this.editor, this.trial.appliedDiffs.get(change), hunks, { renumbersAll: this.extent === "hunks and numbers" });
	}
	updateIndexLine(change) {
		const { editor, refresh } = this;
		const result = refresh.wanted.file(this.pathsOf(change).at(-1));
		const ids = [this.trial.appliedDiffs.get(change).content, result.content].map(refresh.blobId);
		if (change.reverse) ids.reverse();
		const shortened = (old, at) => /^0+$/.test(old) ? old : ids[at].slice(0, old.length);
		const update = (_, from, to) => `index ${[from, to].map(shortened).join("..")}`;
		for (let line = change.line; require_diff_lines.isGitDiff(editor, change) && line < change.hunks[0].line; line++) editor.setLine(line, editor.line(line).replace(/^index ([0-9a-f]+)\.\.([0-9a-f]+)/, update));
	}
	pathsOf(change) {
		return touchedBy(change, this.trial.tree);
	}
};
function prefixesOf(changes, strip) {
	if (strip === 0) return ["", ""];
	const name = changes.find(({ action }) => action === "modify")?.to.name ?? "";
	const folders = new RegExp(`^[^/]*/((?:[\\w.+-]+/){${strip - 1}})`).exec(name)?.[1] ?? "x/".repeat(strip - 1);
	return [`a/${folders}`, `b/${folders}`];
}
// src/patch/edit/refresh-commits.ts
function refreshCommits(refresh) {
	const texts = require_split_commits.splitCommits(refresh.text);
	const withDiffs = [...texts.keys()].filter((at) => require_read_patches.parsePatch(texts[at]).diffs.length > 0);
	const order = refresh.reverse ? withDiffs.toReversed() : withDiffs;
	if (order.length === 0) order.push(texts.length - 1);
	const emptied = [];
	const mixedFiles = new Set();
	let before = new require_apply_patch.Tree(refresh.wanted.source);
	for (const [step, at] of order.entries()) {
		const later = order.slice(step + 1).map((each) => texts[each]);
		const wanted = later.length > 0 ? wantedAfter(refresh, before, texts[at], later, mixedFiles) : refresh.wanted;
		const text = refreshCommit({
			...refresh,
			text: texts[at],
			wanted
		}, before);
		if (text === void 0) return void 0;
		texts[at] = text;
		if (require_read_patches.parsePatch(text).diffs.length === 0) emptied.push(at);
		before = wanted;
	}
	const dropped = emptied.length < order.length ? emptied : [];
	const text = texts.filter((_, at) => !dropped.includes(at)).join("");
	if (!(texts.length === 1 || givesWanted({
		...refresh,
		text,
		before: new require_apply_patch.Tree(refresh.wanted.source)
	}))) return void 0;
	return {
		text,
		emptiedCommits: dropped.map((at) => subjectInHeader(texts[at])),
		mixedFiles: [...mixedFiles]
	};
}
function refreshCommit(refresh, before) {
	const text = refreshText({
		...refresh,
		before
	});
	const diffstat = text === void 0 ? void 0 : findDiffstat(text);
	if (text === void 0 || !diffstat) return text;
	return text === refresh.text && !hasStaleTotals(text, diffstat) ? text : replaceDiffstat(text, diffstat, refresh.diffstat(before, refresh.wanted));
}
function wantedAfter(refresh, before, text, laterTexts, mixedFiles) {
	const { strip, reverse, fuzz, wanted, stored } = refresh;
	const changesIn = (commit, isReversed) => require_read_patches.resolveChanges(require_read_patches.parsePatch(commit), strip, isReversed).changes;
	const rejectedPaths = (tree, changes) => require_apply_patch.applyPatch(tree, changes, fuzz).filter(require_apply_patch.isReject).flatMap(({ change }) => change.paths);
	const own = changesIn(text, reverse);
	const applied = copyOf(before);
	const rejected = rejectedPaths(applied, own);
	const undoing = laterTexts.toReversed().map((later) => changesIn(later, !reverse));
	const undone = copyOf(wanted);
	const notUndone = undoing.flatMap((changes) => rejectedPaths(undone, changes));
	const related = new require_collections.DisjointSets();
	for (const { paths } of [...own, ...undoing.flat()]) for (const path of paths) related.join(paths[0], path);
	const groupsOf = (paths) => new Set(paths.map((path) => related.leaderOf(path)));
	const ownPaths = own.flatMap(({ paths }) => paths);
	const touchedLater = groupsOf(undoing.flat().flatMap(({ paths }) => paths));
	const conflicted = groupsOf(rejected);
	const mixed = groupsOf(notUndone);
	const removedByUser = groupsOf(ownPaths.filter((path) => applied.file(path) && !wanted.file(path)));
	const fileAfter = (path) => {
		const group = related.leaderOf(path);
		if (conflicted.has(group)) return undone.file(path);
		const file = (touchedLater.has(group) || removedByUser.has(group) ? applied : wanted).file(path);
		return file && stored(path, file);
	};
	const after = copyOf(before);
	for (const path of ownPaths) {
		const [file, group] = [fileAfter(path), related.leaderOf(path)];
		if (!require_apply_patch.sameFile(file, after.file(path))) after.set(path, file ?? null);
		if (file && conflicted.has(group) && mixed.has(group)) mixedFiles.add(path);
	}
	return after;
}
function subjectInHeader(commit) {
	return require_description.describePatch(require_read_patches.parsePatch(commit).headers).message.split("\n", 1)[0];
}
// src/stack/patch-writer.ts
var PatchWriter = class {
	stack;
	patch;
	source;
	wanted;
	constructor(stack, patch, parent, changes) {
		this.stack = stack;
		this.patch = patch;
		const { prefix } = stack.branch;
		this.source = stack.branch.sourceFor([patch], parent, changes);
		const { blobs } = this.source.snapshot;
		this.wanted = new require_apply_patch.Tree(this.source);
		for (const { path, to } of changes) {
			const file = require_snapshot.sourceEntryOf(to, () => blobs.content(to.id));
			this.wanted.set(require_paths.pathFrom(prefix, path), file ?? null);
		}
	}
	get isUpToDate() {
		return this.refreshed(this.patch.text).text === this.patch.text;
	}
	rewrite(edit) {
		const { stack, patch } = this;
		const form = require_saved_form.savedFormOf(patch.text !== "" && require_overlay_files.savedBytes(stack.files, patch.path) || Buffer.alloc(0));
		if ("because" in form) return this.fromScratch(edit, form.because);
		const { text, ...notes } = this.refreshed(require_trailers.withoutTrailers(form.text));
		const bytes = form.save(withHeader(text, edit));
		if ("because" in bytes) return this.fromScratch(edit, bytes.because);
		return {
			...notes,
			before: patch,
			after: require_open_stack.patchWith(stack, patch, bytes),
			bytes
		};
	}
	diff(paths, options) {
		return this.diffTrees(new require_apply_patch.Tree(this.source), this.wanted, paths, options);
	}
	fromScratch(edit, whyFromScratch) {
		const { text, ...notes } = this.refreshed(headerOf(require_branch.descriptionOf(this.patch)));
		const bytes = Buffer.from(withHeader(text, edit), "latin1");
		return {
			...notes,
			before: this.patch,
			after: require_open_stack.patchWith(this.stack, this.patch, bytes),
			bytes,
			whyFromScratch
		};
	}
	refreshed(text) {
		const { repository, prefix } = this.stack.branch;
		const { name, strip, reverse, fuzz = this.stack.settings.fuzz } = this.patch.entry;
		const paths = [...require_queue.touchedPaths([this.patch]), ...this.wanted.changed.keys()];
		const converter = new require_converter.Converter(repository, require_converter.attributeFilesOnDisk(repository));
		converter.expect(paths.map((path) => require_paths.within(prefix, path)));
		const original = new require_apply_patch.Tree(this.source);
		const refreshed = refreshCommits({
			text,
			strip,
			reverse,
			fuzz,
			wanted: this.wanted,
			stored: (path, { mode, content }) => ({
				mode,
				content: mode === 40960 ? content : converter.committedForm(require_paths.within(prefix, path), content, original.file(path)?.content)
			}),
			blobId: (content) => require_file_groups.blobIdOf(content, repository.algorithm),
			diffLines: (before, after) => require_text_tools.diffLines(repository, before, after),
			diffFiles: (before, after, chosen, prefixes) => this.diffTrees(before, after, chosen, {
				prefixes,
				reverse
			}),
			diffstat: (before, after) => this.diffTrees(before, after, changedPaths(before, after), {
				stat: true,
				reverse
			})
		});
		if (refreshed) return refreshed;
		throw new require_errors.QgateError(`The changes cannot be saved in ${require_words.quote(name)}, because the patch would not apply to give the same files. Check that the files' names are UTF-8 and safe on every system.`);
	}
	diffTrees(before, after, paths, { reverse, ...options }) {
		const { repository, prefix } = this.stack.branch;
		const pack = new require_converter.Pack(repository);
		const trees = new require_branch.TreeWriter(this.source.snapshot, pack);
		const storeWith = (tree, changed) => {
			for (const path of changed) if (!tree.file(path)) trees.set(require_paths.within(prefix, path), void 0);
			for (const path of changed) {
				const file = tree.file(path);
				if (file) trees.set(require_paths.within(prefix, path), require_branch.storedEntry(pack, file));
			}
			return trees.write();
		};
		const oldTree = storeWith(before, [...before.changed.keys()]);
		const newTree = storeWith(after, paths);
		pack.store();
		const [from, to] = reverse ? [newTree, oldTree] : [oldTree, newTree];
		return require_text_tools.diffCommits(repository, from, to, prefix, options);
	}
};
function withHeader(text, { message, author }) {
	if (message === void 0 && !author) return text;
	const reworded = message === void 0 ? text : replaceMessage(text, require_trailers.withoutTrailers(message).trim());
	const edited = author ? replaceAuthor(reworded, author) : reworded;
	const { diffs, problems } = require_read_patches.parsePatch(edited);
	if (problems.length === 0 && diffs.length === require_read_patches.parsePatch(text).diffs.length) return edited;
	throw new require_errors.QgateError("Part of the message would be read as a diff. Put \"> \" before those lines.");
}
// src/stack/patch-update.ts
var PatchUpdate = class {
	stack;
	carried;
	writer;
	isSource;
	carriesBelow;
	allChanges;
	changes;
	constructor(stack, patch, parent, carried = [], end) {
		this.stack = stack;
		this.carried = carried;
		const { branch } = stack;
		const { repository, prefix, head } = branch;
		refuseIgnoredSource(stack);
		this.isSource = require_carry.sourceFileTest(stack, require_queue.touchedPaths([patch]).map((path) => require_paths.within(prefix, path)));
		const changesFrom = (commit) => end === void 0 ? require_commit_files.changesInWorkTree(repository, commit) : require_differences.differencesBetween(repository, commit, end);
		const carriedPaths = new Set(carried.flatMap(({ changes }) => changes.map(({ path }) => path)));
		const edits = carried.length > 0 ? changesFrom(head) : [];
		this.carriesBelow = edits.some(({ path }) => carriedPaths.has(path) && this.isSource(path));
		const base = this.carriesBelow ? require_carry.carryOnto(branch, parent, carried) : parent;
		const isOnlyCarried = (path) => carriedPaths.has(path) && !edits.some((edit) => edit.path === path);
		this.allChanges = changesFrom(base).filter(({ path }) => !isOnlyCarried(path));
		this.changes = this.allChanges.filter((change) => this.isSource(change.path) && !require_differences.isSubmodule(change));
		this.writer = new PatchWriter(stack, patch, base, this.changes);
	}
	get wanted() {
		return this.writer.wanted;
	}
	get isEmpty() {
		return this.changes.length === 0;
	}
	storeCommits(patch) {
		const { chain } = require_branch.buildCommits(this.writer.source, [patch], this.stack.branch.queue, this.stack.settings.fuzz);
		if (!this.carriesBelow) require_carry.copyCommits(chain, this.carried);
		return chain.store();
	}
	async save(patch, write, reason) {
		const { branch, transaction } = this.stack;
		const isFastForward = this.writer.source.snapshot.commit === branch.head;
		const move = branch.move(this.storeCommits(patch), reason, {
			staged: this.isSource,
			isFastForward
		});
		await transaction.write({
			...write,
			moves: [move]
		});
	}
	excludedFiles() {
		const { repository, status } = this.stack.branch;
		const packaging = require_carry.packagingFolderOf(this.stack);
		const isPackaging = (path) => packaging !== void 0 && require_paths.isUnder(packaging, path) && !require_paths.isUnder(`${packaging}/patches`, path);
		const hasSubmodules = this.allChanges.some(require_differences.isSubmodule) || [...this.writer.source.snapshot.folders.values()].some((folder) => [...folder.values()].some(({ mode }) => mode === 57344));
		return {
			untracked: status.untracked.filter((path) => this.isSource(path) && !/(^|\/)\.pc\/$/.test(path)),
			submodules: hasSubmodules ? require_commit_files.changedSubmodules(repository).filter(this.isSource) : [],
			packaging: this.allChanges.map(({ path }) => path).filter((path) => isPackaging(path) && !this.isSource(path))
		};
	}
};
function refuseIgnoredSource({ branch: { repository, prefix } }) {
	if (prefix === "" || require_commit_files.ignoredAmong(repository.git, [prefix]).length === 0) return;
	throw new require_errors.QgateError(`git ignores the source ${require_words.quote(prefix)}, so it cannot tell what you changed there. Set your edits aside, give the unchanged source a repository of its own with "git init", "git add -A" and "git commit" in that folder, and make the edits again.`);
}
Object.defineProperty(exports, "PatchUpdate", {
	enumerable: true,
	get: function() {
		return PatchUpdate;
	}
});
