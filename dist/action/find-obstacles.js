"use strict";
const require_index = require("./index.js");
const require_apply_patch = require("./apply-patch.js");
const require_budget = require("./budget.js");
const require_weave_steps = require("./weave-steps.js");
const require_frontier = require("./frontier.js");
// src/rules/applied-by/obstacle.ts
const SPLIT_THE_PATCH = "Split it into two patches.";
const SORT_THE_HUNKS = "Put the hunks in the order of their lines.";
const EXPORT_AGAIN = "Apply it with qgate, and export it again with \"git format-patch\".";
const REFRESH = "Refresh the patch.";
function refuses(line, cause, advice = EXPORT_AGAIN) {
	return {
		outcome: "refuses",
		line,
		cause,
		advice
	};
}
function differs(line, cause, advice = EXPORT_AGAIN) {
	return {
		outcome: "differs",
		line,
		cause,
		advice
	};
}
function misreads(line, cause, advice = EXPORT_AGAIN) {
	return {
		outcome: "misreads",
		line,
		cause,
		advice
	};
}
function needsRefresh(hunk, cause) {
	return {
		...refuses(hunk.line, cause, REFRESH),
		refresh: [hunk]
	};
}
function lacksFinalNewline(hunk) {
	return needsRefresh(hunk, "The patch file does not end in a newline.");
}
function buildsOnEarlierDiff(line, path) {
	return misreads(line, `This diff builds on an earlier diff of ${require_index.quote(path)} in the same patch file.`, SPLIT_THE_PATCH);
}
// src/rules/applied-by/tool-result.ts
const MATCH_LINE_ENDS = "Give its hunks the line ends of the file, and its headers LF.";
function nameOfHunk({ paths }, index) {
	return `Hunk ${index + 1} of ${require_index.quote(paths[0])}`;
}
function picksOtherPlace(change, index) {
	const cause = `${nameOfHunk(change, index)} matches in several places, and the tool picks another one than qgate.`;
	return differs(change.hunks[index].line, cause, "Check which place is right, and give the hunk more context.");
}
function overlapsHunkBefore(change, index) {
	return {
		...needsRefresh(change.hunks[index], `${nameOfHunk(change, index)} overlaps another hunk.`),
		refresh: change.hunks.slice(Math.max(0, index - 1), index + 1)
	};
}
function otherLineEnds(change, index) {
	const cause = `${nameOfHunk(change, index)} has other line ends than the file.`;
	return refuses(change.hunks[index].line, cause, MATCH_LINE_ENDS);
}
// src/rules/applied-by/git-hunks.ts
function placeLikeGit(applied) {
	const { change, landings } = applied;
	const outcome = {
		refusals: [],
		result: applied.file
	};
	const written = [];
	const placed = [];
	for (const landing of landings) {
		const hunk = change.hunks[landing.index];
		const shape = hunk.crlf ? require_apply_patch.shapeOf({
			...hunk,
			crlf: false
		}, change.reverse) : landing.search.shape;
		const start = findPlaceLikeGit(outcome.result, shape, written);
		if (start === void 0) {
			outcome.refusals.push(whyGitRejects(applied, landing, shape));
			continue;
		}
		const shift = placed.reduce((sum, other) => sum + (other.start < landing.start ? growthOf(other.search.shape) : 0), 0);
		if (start !== landing.start + shift && outcome.refusals.length === 0) {
			const atEdge = edgeObstacle(applied, landing, shape);
			outcome.moved ??= atEdge ? {
				...atEdge,
				outcome: "differs"
			} : picksOtherPlace(change, landing.index);
		}
		placed.push(landing);
		outcome.result = outcome.result.spliced([{
			start,
			removed: shape.length,
			added: shape.after
		}]);
		for (const range of written.filter((range) => range.start >= start)) {
			range.start += growthOf(shape);
			range.end += growthOf(shape);
		}
		written.push({
			start,
			end: start + shape.reversed.length
		});
	}
	return outcome;
}
function growthOf(shape) {
	return shape.reversed.length - shape.length;
}
function mustMatchAtTop({ hunk, reverse }) {
	return (reverse ? hunk.newStart : hunk.oldStart) <= 1;
}
function firstGuessOf({ hunk, reverse }) {
	return Math.max(0, (reverse ? hunk.oldStart : hunk.newStart) - 1);
}
function findPlaceLikeGit(file, shape, written) {
	const last = file.count - shape.length;
	const fits = (start) => start >= 0 && start <= last && (shape.trail > 0 || start === last) && file.hasAt(start, shape.before) && written.every((range) => range.end <= start || range.start >= start + shape.length);
	if (mustMatchAtTop(shape)) return fits(0) ? 0 : void 0;
	if (shape.trail === 0) return fits(last) ? last : void 0;
	const guess = Math.min(firstGuessOf(shape), file.count);
	for (let distance = 0; distance <= Math.max(guess, last - guess); distance++) {
		if (fits(guess + distance)) return guess + distance;
		if (fits(guess - distance)) return guess - distance;
	}
}
function whyGitRejects(applied, landing, shape) {
	const { change, file } = applied;
	const { index, start, search } = landing;
	const hunk = change.hunks[index];
	const name = nameOfHunk(change, index);
	if (search.fuzz > 0) return needsRefresh(hunk, `${name} needs fuzz, which git does not allow.`);
	if (!file.hasAt(start, shape.before)) return otherLineEnds(change, index);
	return edgeObstacle(applied, landing, shape) ?? overlapsHunkBefore(change, index);
}
function edgeObstacle({ change, file }, { index, start }, shape) {
	const hunk = change.hunks[index];
	const name = nameOfHunk(change, index);
	if (shape.trail === 0 && start + shape.length < file.count) return needsRefresh(hunk, `${name} has no context below it, so git puts it only at the end of the file.`);
	if (mustMatchAtTop(shape) && start > 0) return needsRefresh(hunk, `${name} is numbered as line 1, so git puts it only at the top of the file.`);
}
// src/rules/applied-by/gnu-patch-hunks.ts
function placeLikeGnuPatch(applied, maxFuzz) {
	const { change, file, landings } = applied;
	const refusals = [];
	const splices = [];
	let moved;
	const cursor = {
		offset: 0,
		frozen: 0
	};
	for (const landing of landings) {
		const { index } = landing;
		const shape = asGnuPatchReadsIt(landing.search.shape);
		const found = findPlaceLikeGnuPatch(file, shape, cursor, {
			maxFuzz,
			isFirstHunk: index === 0
		});
		if (typeof found !== "number") refusals.push(whyGnuPatchRejects(applied, landing, found, cursor));
		const start = typeof found === "number" ? found : landing.start;
		if (start !== landing.start) moved ??= picksOtherPlace(change, index);
		for (const { at, removed, added } of shape.edits) splices.push({
			start: start + at,
			removed,
			added
		});
		cursor.offset = start - shape.start;
		cursor.frozen = start + shape.length - shape.trail;
	}
	return {
		refusals,
		moved,
		result: refusals.length > 0 ? file : file.spliced(splices)
	};
}
function gnuSearchFor(shape, fuzz) {
	const search = {
		...require_apply_patch.searchFor(shape, fuzz),
		mayStay: false
	};
	if (!shape.hasCr) return search;
	return {
		...search,
		wanted: new require_index.Lines(shape.before).slice(search.skipped, search.skipped + search.length)
	};
}
function asGnuPatchReadsIt(shape) {
	const { hunk, reverse } = shape;
	const body = hunk.body.replace(/(?<=\n)[ \t][^\n]*$/, "\n");
	if (body === hunk.body && hunk.blankTail === 0) return shape;
	return require_apply_patch.shapeOf({
		...hunk,
		body: body + "\n".repeat(hunk.blankTail),
		blankTail: 0
	}, reverse);
}
function findPlaceLikeGnuPatch(file, shape, cursor, { maxFuzz, isFirstHunk }) {
	for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
		const start = locateLikeGnuPatch(file, gnuSearchFor(shape, fuzz), cursor);
		if (start !== void 0) return start < 0 || start + shape.lead < cursor.frozen ? "nowhere" : start;
		if (isFirstHunk && require_apply_patch.locate(file, gnuSearchFor(shape.reversed, fuzz), cursor) !== void 0) return "reversed";
	}
	return "nowhere";
}
function locateLikeGnuPatch(file, search, cursor) {
	const { shape, edge, wanted, skipped } = search;
	const { frozen } = cursor;
	const guess = shape.start + cursor.offset;
	if (edge === "start" || !edge && guess >= frozen) return require_apply_patch.locate(file, search, cursor);
	if (edge === "end") return require_apply_patch.locate(file, search, {
		frozen,
		offset: frozen - shape.start
	});
	if (shape.length === 0) return guess;
	const upper = 2 * guess - frozen;
	const first = [upper, frozen].find((start) => wanted === "" || file.hasAt(start + skipped, wanted));
	const from = Math.max(0, upper + 1 + skipped);
	const next = first === void 0 ? file.nearest(wanted, from, from) : first + skipped;
	return next === void 0 ? void 0 : next - skipped;
}
function whyGnuPatchRejects({ change, file }, { index, start, search }, found, cursor) {
	const { shape, fuzz, skipped } = search;
	const hunk = change.hunks[index];
	const name = nameOfHunk(change, index);
	if (!file.hasAt(start + skipped, gnuSearchFor(shape, fuzz).wanted)) return otherLineEnds(change, index);
	if (found === "reversed") return needsRefresh(hunk, `${name} needs fuzz, and GNU patch takes it for reversed unless it is given --force.`);
	if (!hunk.body.endsWith("\n")) return lacksFinalNewline(hunk);
	if (start + shape.lead < cursor.frozen) return refuses(hunk.line, `${name} belongs above the hunk before it.`, SORT_THE_HUNKS);
	if (start < cursor.frozen || shape.lead === shape.trail) return overlapsHunkBefore(change, index);
	return needsRefresh(hunk, `${name} has less context at one end, which GNU patch counts as more fuzz than is allowed.`);
}
// src/rules/applied-by/hunk-obstacles.ts
function hunkObstacles(tool, change, file, landings, fuzz) {
	const shapes = require_apply_patch.shapesOf(change);
	if (landings.length < shapes.length) return [];
	const applied = {
		change,
		file,
		landings: landings.toSorted((a, b) => a.index - b.index)
	};
	const { refusals, moved, result } = tool === "git" ? placeLikeGit(applied) : placeLikeGnuPatch(applied, fuzz);
	if (refusals.length > 0) return moved ? [moved, ...refusals].map((obstacle) => ({
		...obstacle,
		outcome: "misreads"
	})) : refusals;
	const joining = landings.find((landing) => joinsLastLine(tool, file, landing));
	if (joining) {
		const cause = `${nameOfHunk(change, joining.index)} adds lines after a last line that has no newline, and the tool joins the two.`;
		return [misreads(change.hunks[joining.index].line, cause)];
	}
	const hasCr = result.mayHaveCr || shapes.some(({ hasCr }) => hasCr);
	const wasReordered = landings.some(({ index }, at) => index !== at);
	if (!moved && !hasCr && !wasReordered) return [];
	if (result.text === require_apply_patch.applyHunks(file, shapes, fuzz).file.text) return [];
	if (!moved && wasReordered) {
		const cause = `The hunks of ${require_index.quote(change.paths[0])} are out of order, and the tool takes them as they are written.`;
		return [differs(change.line, cause, SORT_THE_HUNKS)];
	}
	const cause = `The lines that it adds to ${require_index.quote(change.paths[0])} would get other line ends.`;
	return [moved ?? differs(change.line, cause, "Give its hunks the line ends of the file, and its headers LF.")];
}
function joinsLastLine(tool, file, { start, search: { shape } }) {
	const { count } = file;
	return shape.edits.some(({ at }) => start + at === count) && count > 0 && (tool === "git" || shape.length > 0) && !file.slice(count - 1, count).endsWith("\n");
}
// src/rules/applied-by/written-patch.ts
const NULL_DEVICE = /^\/dev\/null(\s|$)/;
const DIFF_HEADER_LINE = /^(index |old |new |deleted |rename |copy |(dis)?similarity |--- |\+\+\+ )/;
var WrittenPatch = class WrittenPatch {
	patch;
	static known = new WeakMap();
	lines;
	diffStarts;
	headers = new Map();
	constructor(patch) {
		this.patch = patch;
		this.lines = require_index.linesOfPatch(patch);
		this.diffStarts = new Set(patch.changes.map(({ line }) => line));
	}
	static of(patch) {
		return require_index.remembered(WrittenPatch.known, patch, () => new WrittenPatch(patch));
	}
	get lineCount() {
		return this.lines.count;
	}
	line(line) {
		return this.lines.slice(line - 1, line).replace(/\r?\n$/, "");
	}
	bodyOf({ line, lastLine }) {
		return this.lines.slice(line, lastLine);
	}
	headerOf(change) {
		return require_index.remembered(this.headers, change, () => {
			const lines = [this.line(change.line)];
			const isGitDiff = lines[0].startsWith("diff --git ");
			for (let at = change.line + 1; !this.diffStarts.has(at) && DIFF_HEADER_LINE.test(this.line(at)); at++) if (isGitDiff || lines.length < 2) lines.push(this.line(at));
			const after = (prefix) => lines.find((line) => line.startsWith(prefix))?.slice(prefix.length);
			const isContextDiff = lines[0].startsWith("*** ");
			const [oldName, newName] = isContextDiff ? [after("*** "), after("--- ")] : [after("--- "), after("+++ ")];
			return {
				lines,
				gitNames: after("diff --git "),
				oldName,
				newName,
				isContextDiff
			};
		});
	}
	*proseLines() {
		let next = 1;
		for (const change of this.patch.changes.toSorted((a, b) => a.line - b.line)) {
			while (next < change.line) yield next++;
			next = (change.hunks.at(-1)?.lastLine ?? change.line + this.headerOf(change).lines.length - 1) + 1;
		}
		while (next <= this.lineCount) yield next++;
	}
};
function removedBy(changes) {
	return new Set(changes.filter(({ action }) => action === "delete" || action === "rename").map(({ paths }) => paths[0]));
}
// src/rules/applied-by/patch-form.ts
const INDENT = /^[ \tX]+/;
const NAMES_FILE = /^((- )*--- |\+\+\+ |\*\*\* |Index:)/;
const STARTS_HUNK = /^(@@ -|\*\*\* \d+(,\d+)? \*{4})/;
const STARTS_NORMAL_HUNK = /^\d[\d,]*[acd]\d[\d,]*$/;
const GIT_ACTION = /^(rename from|copy from|old mode|(new|deleted) file mode) /;
const LINE_AFTER_LAST = /(^|\n)(([+-]).*\n\\.*\n( |\3)| .*\n\\.*\n.)/;
const SHORT_NO_NEWLINE_MARK = /(^|\n)\\(?! .{9})/;
function formObstacles(tool, patch) {
	const written = WrittenPatch.of(patch);
	const unreadable = whyUnreadable(tool, written);
	if (unreadable) return [unreadable];
	const changes = patch.changes;
	const obstacles = [...tool === "git" ? [hunkInProse(written), staleMailEncoding(patch)] : [diffInProse(written)], ...dependentDiffs(tool, changes)];
	for (const change of changes) {
		const header = written.headerOf(change);
		const unsupported = unsupportedDiff(tool, change, header) ?? (tool === "git" ? badGitHeader(change, header) : void 0);
		obstacles.push(unsupported);
		if (unsupported) continue;
		change.hunks.forEach((hunk, index) => {
			obstacles.push(detachedHunk(tool, written, change, index));
			if (!header.isContextDiff) obstacles.push(damagedHunk(tool, written, hunk));
		});
	}
	return obstacles.filter((obstacle) => obstacle !== void 0);
}
function isReadable(tool, patch) {
	return !whyUnreadable(tool, WrittenPatch.of(patch));
}
function whyUnreadable(tool, written) {
	const { packaging, isEmpty, text } = written.patch;
	const changes = written.patch.changes;
	if (isEmpty) {
		if (tool === "patch" && text === "" && !packaging) return void 0;
		return refuses(1, "It has no diff.", "Add its diff, or take it out of the series.");
	}
	switch (packaging) {
		case "gzip": return refuses(1, "It is compressed with gzip.", "Store it uncompressed.");
		case "UTF-16": return refuses(1, "It is saved as UTF-16.", "Save it as UTF-8.");
		case "CR line ends": return refuses(1, "Its lines end in CR.", "Save it with LF line ends.");
		case "byte-order mark":
			if (changes.every((change) => change.line > 1 || tool === "patch" && isSimpleEdit(change))) return;
			return misreads(1, "A byte-order mark hides its first line.", "Save it without the mark.");
		case "encoded mail": {
			const isAsWritten = ({ line, hunks }) => /^(diff --git|---) /.test(written.line(line)) && hunks.every((hunk) => written.bodyOf(hunk) === hunk.body);
			const encoded = changes.find((change) => !isAsWritten(change));
			return encoded && misreads(encoded.line, "Its diff is in an encoded mail, which only \"git am\" decodes.");
		}
		case void 0: return;
	}
}
function isSimpleEdit({ action, paths, from, to }) {
	return action === "modify" && paths.length === 1 && from.mode === to.mode && to.mode !== 40960;
}
function staleMailEncoding({ headers, text }) {
	const [mailHeader = ""] = (headers[0] ?? "").split(/\n\r?\n/, 1);
	if (!require_index.declaresMime(mailHeader)) return void 0;
	const encoding = require_index.fieldOf(mailHeader, "Content-Transfer-Encoding");
	const diffs = text.slice(Math.max(0, text.search(/^(diff -|--- \S)/m)));
	const hasEscapes = /quoted-printable/i.test(encoding) && /=([0-9A-F]{2}|\r?$)/im.test(diffs);
	const hasFlowedLines = /flowed/i.test(require_index.fieldOf(mailHeader, "Content-Type")) && /^ (?![ >])|^[+-].* \r?\n[+-]/m.test(diffs) && !text.includes("boundary=");
	if (!/base64/i.test(encoding) && !hasEscapes && !hasFlowedLines) return void 0;
	return misreads(1, "Its header declares an encoding that its diff does not have, so \"git am\" would garble it.", "Remove its Content-Transfer-Encoding and Content-Type lines.");
}
function hunkInProse(written) {
	for (const line of written.proseLines()) {
		if (!/^@@ -\d+(,\d+)? \+\d+(,\d+)? @@/.test(written.line(line))) continue;
		return refuses(line, "Its message quotes a hunk, which \"git apply\" takes for a part of the patch.", "Indent the quote.");
	}
}
function diffInProse(written) {
	let hasName = false;
	let isGitDiff = false;
	let previous = 0;
	for (const line of written.proseLines()) {
		if (line > previous + 1) hasName = isGitDiff = false;
		previous = line;
		const text = written.line(line).replace(INDENT, "");
		isGitDiff ||= text.startsWith("diff --git ");
		hasName ||= isGitDiff || NAMES_FILE.test(text);
		const startsHunk = STARTS_HUNK.test(text) || STARTS_NORMAL_HUNK.test(text) && /^\s*[<>] /.test(written.line(line + 1));
		if (hasName && startsHunk || isGitDiff && GIT_ACTION.test(text)) return misreads(line, "It quotes a diff, which GNU patch tries to apply even if it is indented.", "Put \"> \" before each quoted line, or remove the quote.");
	}
}
function dependentDiffs(tool, changes) {
	const removed = removedBy(changes);
	const removedFolders = new Set([...removed].flatMap(require_index.ancestorsOf));
	const lastWrites = new Map();
	const obstacles = [];
	for (const change of changes) {
		const { action, paths, line } = change;
		const isRenameOrCopy = action === "rename" || action === "copy";
		const read = (isRenameOrCopy ? [paths[0]] : paths).find((path) => lastWrites.has(path));
		const earlier = read === void 0 ? void 0 : lastWrites.get(read);
		if (earlier && !canBuildOn(tool, earlier, change)) obstacles.push(buildsOnEarlierDiff(line, read));
		if (action === "delete") continue;
		const target = isRenameOrCopy ? paths[1] : paths[0];
		const replacesFileOrFolder = removedFolders.has(target) || require_index.ancestorsOf(target).some((folder) => removed.has(folder));
		if (tool === "patch" && replacesFileOrFolder) obstacles.push(refuses(line, `To make ${require_index.quote(target)}, it turns a file into a folder or a folder into a file.`, SPLIT_THE_PATCH));
		for (const path of isRenameOrCopy ? [target] : paths) lastWrites.set(path, change);
	}
	return obstacles;
}
function canBuildOn(tool, earlier, later) {
	const isSameCommit = earlier.section === later.section;
	if (later.action === "copy") return isSameCommit && earlier.action === "modify";
	if (later.action === "rename") return isSameCommit && earlier.action !== "modify" && tool === "git";
	if (tool === "git") return later.action !== "delete";
	return !later.reverse && (earlier.action === "modify" || earlier.action === "create");
}
function unsupportedDiff(tool, change, header) {
	const { action, from, to, hunks, line } = change;
	const path = require_index.quote(change.paths[0]);
	if (to.binary && tool === "patch") return refuses(line, `The diff of ${path} is binary.`, "Let the build copy the file in, or apply the queue with git.");
	if (to.binary && (to.blobId?.length ?? 0) < 40) return refuses(line, `The binary diff of ${path} lacks full blob ids.`, "Make it again with \"git diff --binary\".");
	if (header.isContextDiff && tool === "git") return refuses(line, `The diff of ${path} is a context diff, which git cannot read.`, "Make it again with \"diff -u\".");
	if (action === "delete" && hunks.length === 0 && !to.binary && !require_index.namesEmptyBlob(from.blobId ?? "0")) return refuses(line, `It deletes ${path} without listing its lines.`, "Make it again without \"git diff -D\".");
	if (action === "delete" && hunks.length === 0 && !from.blobId && tool === "patch") return refuses(line, `It deletes the empty file ${path} without an "index" line.`);
	if (header.gitNames === void 0 && from.mode !== to.mode) return differs(line, `It sets the mode of ${path} with a property of Subversion, which the tool ignores.`);
}
function badGitHeader({ line, paths }, { gitNames, lines, oldName, newName }) {
	if (gitNames === void 0) return void 0;
	if (lines.length === 1) return refuses(line, `The diff of ${require_index.quote(paths[0])} has no "---" and "+++" lines.`);
	const agrees = (name, field) => {
		if (name === void 0) return true;
		const fieldAt = lines.findIndex((text) => text.startsWith(field));
		const nameAt = lines.findIndex((text) => text.slice(4) === name);
		const hasFieldAboveName = fieldAt >= 0 && fieldAt < nameAt;
		return NULL_DEVICE.test(name) === hasFieldAboveName;
	};
	if (agrees(oldName, "new file mode ") && agrees(newName, "deleted file mode ")) return void 0;
	return refuses(line, `The header of ${require_index.quote(paths[0])} must have a "new file mode" or "deleted file mode" line to go with /dev/null.`);
}
function detachedHunk(tool, written, change, index) {
	const { line } = change.hunks[index];
	const previousEnd = change.hunks[index - 1]?.lastLine ?? change.line + written.headerOf(change).lines.length - 1;
	if (line === previousEnd + 1 || tool === "patch" && index === 0) return void 0;
	const cause = `Spare lines come before hunk ${index + 1} of ${require_index.quote(change.paths[0])}`;
	const advice = "Remove those lines.";
	if (tool === "git") return refuses(previousEnd + 1, `${cause}.`, advice);
	return differs(previousEnd + 1, `${cause}, so GNU patch skips it and all below it.`, advice);
}
function damagedHunk(tool, written, hunk) {
	const { body, blankTail, lastLine, crlf } = hunk;
	if (!/(^|\n)[+-]/.test(body)) return refuses(hunk.line, "This hunk changes nothing.", "Remove it.");
	if (LINE_AFTER_LAST.test(body.replaceAll("\r", ""))) return misreads(hunk.line, "This hunk has lines below one that it marks as the last of the file.");
	const lastMark = body.charAt(body.lastIndexOf("\n") + 1);
	if (lastMark !== "" && lastMark !== "\\" && (tool === "git" || lastMark === "+" || lastMark === "-")) return lacksFinalNewline(hunk);
	if (blankTail > 0 && (tool === "git" || lastLine < written.lineCount)) return needsRefresh(hunk, "This hunk has lost the blank context lines at its end.");
	if (tool === "git" ? /(^|\n)[\t\r]/.test(body) : !crlf && /(^|\n)\r/.test(body)) return needsRefresh(hunk, "A context line of this hunk has lost its leading space.");
	if (tool === "git" && SHORT_NO_NEWLINE_MARK.test(body)) return {
		...needsRefresh(hunk, "The \"\\ No newline at end of file\" line of this hunk is damaged."),
		outcome: "misreads"
	};
}
// src/rules/applied-by/target-file.ts
const ISO_DATE = / +\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d+)?( [+-]\d\d:?\d\d)?$/;
const EPOCH_FOR_GIT = /\t19(69|70)-\d\d-\d\d \d\d:\d\d:00(\.0+)? [+-]\d\d:?\d\d$/;
const TWO_WORDS = /^("(\\.|[^"\\])*"|[^ ]+) ("(\\.|[^"\\])*"|[^ ]+)$/;
const USE_NULL_DEVICE = "Name /dev/null for the side on which the file is absent, and leave out dates of 1970.";
const CORRECT_NAMES = "Write the name of the file on both its \"---\" and its \"+++\" line, with a tab after it.";
function fileObstacles(tool, { patch, changes }, tree) {
	const written = WrittenPatch.of(patch);
	const removed = removedBy(changes);
	const made = new Set();
	const exists = (path) => made.has(path) || tree.file(path) !== void 0;
	return changes.flatMap((change) => {
		const { action, paths } = change;
		const isRenameOrCopy = action === "rename" || action === "copy";
		if (isRenameOrCopy && !tree.file(paths[0])) return buildsOnEarlierDiff(change.line, paths[0]);
		const targets = isRenameOrCopy ? paths : [paths.find(exists) ?? paths[0]];
		const path = targets.at(-1);
		const existed = exists(path) && !(action === "create" && removed.has(path));
		const diff = {
			change,
			header: written.headerOf(change),
			strip: patch.entry.strip,
			targets,
			path,
			existed
		};
		made.add(path);
		if (tool === "git") return wrongNameForGit(diff) ?? wrongActionForGit(diff) ?? [];
		return wrongNameForGnuPatch(diff) ?? wrongActionForGnuPatch(diff, tree) ?? [];
	});
}
function realNamesOf({ oldName, newName }) {
	return [oldName, newName].filter((name) => name !== void 0 && !NULL_DEVICE.test(name));
}
function stripped(name, strip, separator) {
	const parts = require_index.readable(name).split(separator);
	return parts.length > strip ? parts.slice(strip).join("/").replace(/\/+/g, "/") : void 0;
}
function wrongNameForGit({ change, header, strip, targets, path }) {
	const isGitDiff = header.gitNames !== void 0;
	const names = realNamesOf(header).map((written) => stripped(nameAsGitReadsIt(written, isGitDiff), strip, "/"));
	const [first, second = first] = names;
	let chosen = names;
	if (!isGitDiff) chosen = [first && second?.startsWith(first) ? first : second];
	else if (names.length === 0 && targets.length === 1) chosen = [...change.paths];
	const wrong = chosen.findIndex((name) => name === void 0 || !targets.includes(name));
	if (wrong < 0) return void 0;
	return refuses(change.line, `The name of ${require_index.quote(path)} would be read as ${require_index.quote(chosen[wrong] ?? "")}.`, CORRECT_NAMES);
}
function nameAsGitReadsIt(written, isGitDiff) {
	if (written.startsWith("\"")) return require_index.unquote(written);
	if (written.includes("	")) return written.slice(0, written.indexOf("	"));
	return isGitDiff ? written : written.replace(ISO_DATE, "");
}
function wrongActionForGit({ change, header, path, existed }) {
	const { action, line, from, to, reverse } = change;
	if (action === "rename" || action === "copy") return void 0;
	const isGitDiff = header.gitNames !== void 0;
	const { oldName = "", newName = "" } = header;
	const [oldSide, newSide] = reverse ? [to, from] : [from, to];
	const hasField = (field) => header.lines.some((text) => text.startsWith(field));
	const hasEpoch = (name, { dated1970 }) => !isGitDiff && dated1970 === true && EPOCH_FOR_GIT.test(name);
	const isOldAbsent = hasField("new file") || NULL_DEVICE.test(oldName) || hasEpoch(oldName, oldSide);
	const isNewAbsent = hasField("deleted file") || NULL_DEVICE.test(newName) || hasEpoch(newName, newSide) && !oldSide.dated1970;
	const [creates, deletes] = reverse ? [isNewAbsent, isOldAbsent] : [isOldAbsent, isNewAbsent];
	const advice = USE_NULL_DEVICE;
	if (creates && existed) {
		if (action === "modify") return refuses(line, `git takes the date of 1970 to mean that ${require_index.quote(path)} is new.`, advice);
		return refuses(line, `It creates ${require_index.quote(path)}, which exists as an empty file.`, "Make it an edit of that file.");
	}
	if (!creates && !existed && (isGitDiff || reverse)) return refuses(line, `Its header does not say that ${require_index.quote(path)} is a new file.`);
	if (deletes && action !== "delete") return refuses(line, `git takes the date of 1970 to mean that ${require_index.quote(path)} is deleted.`, advice);
	if (!deletes && action === "delete") return differs(line, `git does not read this form of date as a deletion, and leaves ${require_index.quote(path)} empty.`, advice);
}
function wrongNameForGnuPatch({ change, header, strip, targets, path }) {
	const written = realNamesOf(header).map(nameAsGnuPatchReadsIt);
	const { gitNames = "" } = header;
	if (written.length === 0 && TWO_WORDS.test(gitNames)) written.push(...require_index.readGitNames(gitNames) ?? []);
	const names = written.map((name) => require_index.tidyPath(stripped(name, strip, /\/+/) ?? ""));
	if (targets.every((target) => names.includes(target))) return void 0;
	if (names.length === 0) return refuses(change.line, `GNU patch cannot tell the two names of ${require_index.quote(path)} apart, since they hold spaces.`, "Put both names on its \"diff --git\" line in double quotes.");
	const cause = `The name of ${require_index.quote(path)} would be read as ${require_index.quote(names.at(-1))}.`;
	return (change.action === "create" ? differs : refuses)(change.line, cause, CORRECT_NAMES);
}
function nameAsGnuPatchReadsIt(written) {
	if (written.startsWith("\"")) return require_index.unquote(written);
	return written.includes("	") ? written.slice(0, written.indexOf("	")).replace(/(?<! ) +$/, "") : written.split(" ", 1)[0];
}
function wrongActionForGnuPatch({ change, header, path }, tree) {
	const { action, from, to, hunks, reverse, line } = change;
	const nameAfter = (reverse ? header.oldName : header.newName) ?? "";
	if (action === "delete" && header.gitNames === void 0 && !to.dated1970 && !NULL_DEVICE.test(nameAfter)) return differs(line, `GNU patch does not read this as a deletion, and leaves ${require_index.quote(path)} empty.`, USE_NULL_DEVICE);
	if (action !== "modify" || !tree.file(path)) return void 0;
	const endsAtZero = (reverse ? hunks[0]?.oldStart : hunks[0]?.newStart) === 0;
	const mistakenFor = (what) => refuses(line, `GNU patch takes the date of 1970 to mean that ${require_index.quote(path)} is ${what}.`, "Remove the dates.");
	if (from.dated1970 && require_apply_patch.fillsEmptyFile(change)) return mistakenFor("new");
	return to.dated1970 && endsAtZero ? mistakenFor("deleted") : void 0;
}
// src/rules/applied-by/woven-doubts.ts
function newFrontier(context) {
	return new require_frontier.Frontier(require_weave_steps.diagramsFor(context), context.space.constraints);
}
function findDoubts(tool, context, group, mostCases, getFrontier = () => newFrontier(context)) {
	if (!dependsOnPlacesOnly(tool, group, context.source)) return void 0;
	const mayLackNewline = sourceAndHunkTexts(group, context.source).some((text) => /[^\n]$|\n\\/.test(text));
	function whereToolMayDiffer(placed, index, landing) {
		const fuzz = placed.patch.entry.fuzz ?? context.fuzz;
		const when = tool === "git" ? whereGitMayDiffer(placed, index, landing) : whereGnuPatchMayDiffer(placed, index, landing, fuzz);
		return mayLackNewline ? placed.file.weave.diagrams.or(when, whereAppendedBlindly(placed, landing)) : when;
	}
	return context.budget.withinSteps(1e400, () => {
		const frontier = getFrontier();
		const doubts = [];
		return require_weave_steps.weaveSteps(group.steps, context, frontier, mostCases, {
			rejected: (_, when) => frontier.skipSupersetsOf(frontier.smallestSure(when)),
			placed(placed) {
				for (const { index, landings } of placed.hunks) for (const landing of landings) {
					const when = whereToolMayDiffer(placed, index, landing);
					const guards = when === 1 ? void 0 : frontier.example(when);
					if (guards) doubts.push(new Set(guards));
				}
			}
		}) ? doubts : void 0;
	});
}
function dependsOnPlacesOnly(tool, group, source) {
	const contents = sourceContents(group, source);
	const changes = group.steps.flatMap((step) => step.changes);
	const hunks = changes.flatMap((change) => change.hunks);
	const texts = sourceAndHunkTexts(group, source);
	const hasOneLineEnd = texts.every((text) => !text.includes("\r")) || texts.every((text) => !/(?<!\r)\n/.test(text));
	const mayMeetEmptyFile = tool === "git" && changes.some(({ action }) => action === "create") && (contents.includes("") || changes.some(mayLeaveEmptyFile));
	return hasOneLineEnd && !mayMeetEmptyFile && hunks.every(({ crlf }) => !crlf) && changes.every((change) => change.action !== "modify" || !require_apply_patch.fillsEmptyFile(change));
}
function sourceContents({ paths }, source) {
	return paths.map((path) => source.entry(path)).filter(require_apply_patch.isFile).map(({ content }) => content);
}
function sourceAndHunkTexts(group, source) {
	const hunks = group.steps.flatMap(({ changes }) => changes.flatMap((change) => change.hunks));
	return [...sourceContents(group, source), ...hunks.map(({ body }) => body)];
}
function whereAppendedBlindly({ file }, { search: { shape, fuzz }, start, when }) {
	if (fuzz === 0 && shape.length > 0) return 1;
	const lastEdit = require_weave_steps.shifted(start, shape.edits.at(-1)?.at ?? 0);
	return file.numbers.atLeast(lastEdit, file.numbers.end, when);
}
function mayLeaveEmptyFile(change) {
	return change.action !== "delete" && require_apply_patch.shapesOf(change).every(({ lead, edits }) => lead === 0 && edits.every(({ added }) => added === ""));
}
function whereBelowPrevious({ hunks, file }, index, { start, when }, lengthOf) {
	const { diagrams } = file.weave;
	let below = when;
	for (const previous of hunks.filter((hunk) => hunk.index === index - 1).flatMap((hunk) => hunk.landings)) {
		const both = diagrams.and(below, previous.when);
		const previousEnd = require_weave_steps.shifted(previous.start, lengthOf(previous.search.shape));
		const isBelow = file.numbers.atLeast(start, previousEnd, both);
		below = diagrams.and(below, diagrams.or(require_weave_steps.not(both), isBelow));
	}
	return below;
}
function whereGitMayDiffer(placed, index, landing) {
	const { change, file } = placed;
	const { weave, numbers } = file;
	const { diagrams } = weave;
	const { search, start, match, when } = landing;
	const { shape } = search;
	const earlier = require_apply_patch.shapesOf(change).slice(0, index);
	if (search.fuzz > 0) return when;
	let agrees = when;
	if (mustMatchAtTop(shape)) agrees = numbers.atLeast(numbers.start, start, agrees);
	if (shape.trail === 0) agrees = numbers.atLeast(require_weave_steps.shifted(start, shape.length), numbers.end, agrees);
	agrees = whereBelowPrevious(placed, index, {
		...landing,
		when: agrees
	}, (previous) => previous.length);
	if (mustMatchAtTop(shape) || shape.trail === 0) return diagrams.and(when, require_weave_steps.not(agrees));
	const guess = numbers.fixed(firstGuessOf(shape) - earlier.reduce((sum, each) => sum + growthOf(each), 0));
	const margin = earlier.reduce((sum, each) => sum + Math.abs(growthOf(each)), 0);
	for (const other of weave.matchesOf(search.wanted, agrees)) {
		if (other.first === match.first) continue;
		const both = diagrams.and(agrees, other.when);
		const otherStart = {
			line: other.first,
			plus: 0
		};
		const isNearer = other.first.index < match.first.index ? numbers.sumAtLeast([guess, guess], [start, require_weave_steps.shifted(otherStart, margin)], both) : numbers.sumAtLeast([start, otherStart], [guess, require_weave_steps.shifted(guess, 1)], both);
		agrees = diagrams.and(agrees, diagrams.or(require_weave_steps.not(both), isNearer));
	}
	return diagrams.and(when, require_weave_steps.not(agrees));
}
function whereGnuPatchMayDiffer(placed, index, landing, maxFuzz) {
	const { search, when } = landing;
	const { weave, numbers } = placed.file;
	const { diagrams } = weave;
	const { shape } = search;
	const previous = require_apply_patch.shapesOf(placed.change)[index - 1];
	if (previous && shape.start < previous.start + previous.length - previous.trail) return when;
	const locator = new require_weave_steps.WovenLocator(weave, numbers);
	const whereFound = (wanted, fuzz, among) => {
		const gnuSearch = {
			...require_apply_patch.searchFor(wanted, fuzz),
			mayStay: false
		};
		const cursor = {
			when: among,
			offset: numbers.start,
			frozen: numbers.start
		};
		return require_weave_steps.whereAny(diagrams, locator.locate(gnuSearch, weave.matchesOf(gnuSearch.wanted, among), cursor));
	};
	const union = (sets) => sets.reduce((a, b) => diagrams.or(a, b), 1);
	const doubts = [];
	if (search.edge === "end") {
		const below = whereBelowPrevious(placed, index, landing, ({ length, trail }) => length - trail);
		doubts.push(diagrams.and(when, require_weave_steps.not(below)));
	}
	let fuzzNeeded = search.fuzz;
	let among = when;
	const asRead = asGnuPatchReadsIt(shape);
	const readsOtherLines = asRead.before !== shape.before;
	if (search.mayStay && search.edge) {
		fuzzNeeded = Math.abs(shape.lead - shape.trail);
		among = diagrams.and(when, require_weave_steps.not(whereFound(shape, 0, when)));
		for (let fuzz = 1; fuzz < fuzzNeeded; fuzz++) doubts.push(whereFound(shape, fuzz, among));
	}
	if (readsOtherLines) {
		if (shape.lead !== shape.trail) return when;
		fuzzNeeded = Math.max(1, fuzzNeeded);
		doubts.push(whereFound(asRead, 0, when));
		const ownLines = landing.match.lines[1]?.map(({ line }) => line);
		const matches = search.fuzz === 0 ? weave.matchesOf(require_apply_patch.searchFor(shape, 1).wanted, when) : [];
		doubts.push(...matches.filter(({ first }) => !ownLines?.includes(first)).map((match) => match.when));
	}
	if (fuzzNeeded > maxFuzz || fuzzNeeded > 0 && shape.endsInAssumedBlanks) return union([...doubts, among]);
	for (let fuzz = 0; fuzz < fuzzNeeded && index === 0; fuzz++) doubts.push(whereFound(asRead.reversed, fuzz, among));
	return union(doubts);
}
// src/rules/applied-by/find-obstacles.ts
var ObstacleFinder = class {
	tool;
	context;
	fewVariants;
	frontier;
	constructor(tool, context, fewVariants = 32) {
		this.tool = tool;
		this.context = context;
		this.fewVariants = fewVariants;
	}
	under(group, selections, steps = group.steps) {
		const { tool, context } = this;
		const found = [];
		let current;
		const finishStep = () => {
			if (current?.obstacles.length) found.push(current);
			current = void 0;
		};
		require_weave_steps.walkVariants(steps, require_weave_steps.oneForEachVariant(group, selections), context, {
			landings(step, selection, followsFailure, tree) {
				finishStep();
				const { patch } = step;
				if (followsFailure || !isReadable(tool, patch)) return void 0;
				const obstacles = fileObstacles(tool, step, tree);
				current = {
					patch,
					group,
					selection,
					obstacles
				};
				const fuzz = patch.entry.fuzz ?? context.fuzz;
				return (change, file, landings) => obstacles.push(...hunkObstacles(tool, change, file, landings, fuzz));
			},
			issues(_, issues) {
				if (issues.some(require_apply_patch.isReject)) current = void 0;
			},
			end: finishStep
		});
		return found;
	}
	everywhere() {
		const groups = this.context.groups.toSorted((a, b) => a.conditions.length - b.conditions.length);
		const results = groups.map((group) => this.underAll(group));
		return {
			found: results.flatMap(({ found }) => found),
			unfinished: groups.filter((_, at) => !results[at].isComplete)
		};
	}
	underAll(group) {
		const { tool, context } = this;
		const { space, budget } = context;
		if (!require_weave_steps.hasManyVariants(space, group, this.fewVariants)) return {
			found: this.under(group, require_index.variantsOf(space, group.conditions, 1e400)),
			isComplete: true
		};
		const pushing = group.conditions.flatMap((condition) => space.leastWhere(condition) ?? []);
		const found = this.under(group, [space.example(), ...pushing]);
		for (const mostCases of [20, 1e400]) {
			const doubts = findDoubts(tool, context, group, mostCases, () => this.frontier ??= newFrontier(context));
			if (!doubts) break;
			found.push(...this.under(group, doubts));
			if (doubts.length === 0 || found.length > 0) return {
				found,
				isComplete: true
			};
		}
		if (found.length > 0) return {
			found,
			isComplete: true
		};
		const most = Math.max(0, budget.variants);
		const variants = require_index.variantsOf(space, group.conditions, most);
		budget.variants -= variants.length;
		if (variants.length > most) return {
			found,
			isComplete: false
		};
		return {
			found: this.under(group, variants),
			isComplete: true
		};
	}
	smallestSelection({ patch, group, selection }) {
		const { space, budget } = this.context;
		const ownGuards = new Set(group.conditions.flatMap(({ tests }) => tests.map(({ guard }) => guard)));
		return space.minimize(selection, (smaller) => {
			if (!require_index.holds(patch.entry.condition, smaller)) return false;
			if ([...selection].every((guard) => smaller.has(guard) || !ownGuards.has(guard))) return true;
			return budget.spend(require_budget.costOf(group.steps)) && this.under(group, [smaller]).some((each) => each.patch === patch);
		});
	}
};
Object.defineProperty(exports, "ObstacleFinder", {
	enumerable: true,
	get: function() {
		return ObstacleFinder;
	}
});
Object.defineProperty(exports, "formObstacles", {
	enumerable: true,
	get: function() {
		return formObstacles;
	}
});
