"use strict";
const require_index = require("./index.js");
const require_apply_patch = require("./apply-patch.js");
// src/patch/pieces/line-buffer.ts
const MOST_LINES = 5e4;
const MOST_BYTES = 16777216;
var LineBuffer = class LineBuffer {
	lines;
	bytesSeen;
	constructor(lines, bytesSeen) {
		this.lines = lines;
		this.bytesSeen = bytesSeen;
	}
	static of(content) {
		if (content.length > MOST_BYTES) return void 0;
		const lines = content.split("\n", 50002);
		return lines.pop() === "" && lines.length <= MOST_LINES ? new LineBuffer(lines, content.length) : void 0;
	}
	get isEmpty() {
		return this.lines.length === 0;
	}
	apply(hunks, reverse) {
		const { lines } = this;
		const countBefore = lines.length;
		let endOfLastHunk = 0;
		for (const hunk of hunks) {
			const stated = reverse ? hunk.newStart : hunk.oldStart;
			const start = Math.max(0, stated - 1) + lines.length - countBefore;
			if (hunk.crlf || hunk.blankTail > 0 || stated > countBefore || start < endOfLastHunk) return false;
			this.bytesSeen += hunk.body.length;
			const match = this.bytesSeen <= MOST_BYTES && this.matchAt(start, hunk.body, reverse ? "-" : "+");
			if (!match || lines.length + match.newLines.length > MOST_LINES) return false;
			if (match.oldCount === 0 && (countBefore > 0 || hunks.length > 1)) return false;
			lines.splice(start, match.oldCount, ...match.newLines);
			endOfLastHunk = start + match.newLines.length;
		}
		return true;
	}
	joined() {
		return Buffer.from(this.lines.concat("").join("\n"), "latin1");
	}
	matchAt(start, body, addMark) {
		if (!body.endsWith("\n")) return void 0;
		const newLines = [];
		let next = start;
		let leadingContext;
		let trailingContext = 0;
		for (let from = 0, end; from < body.length; from = end + 1) {
			end = body.indexOf("\n", from);
			const mark = body[from];
			const text = body.slice(from + 1, end);
			if (mark !== " " && mark !== "+" && mark !== "-") return void 0;
			if (mark !== addMark && this.lines[next++] !== text) return void 0;
			if (mark === addMark || mark === " ") newLines.push(text);
			if (mark !== " ") leadingContext ??= trailingContext;
			trailingContext = mark === " " ? trailingContext + 1 : 0;
		}
		if (trailingContext < (leadingContext ?? 0) && next < this.lines.length) return void 0;
		return {
			oldCount: next - start,
			newLines
		};
	}
};
// src/patch/apply/apply-exactly.ts
function applyExactly(tree, path, changes) {
	if (!changes.every(require_apply_patch.isTextOnlyChange)) return false;
	const old = tree.file(path);
	if (old ? old.mode === 40960 : !require_apply_patch.isFree(tree, path)) return false;
	const lines = LineBuffer.of(old?.content ?? "");
	if (!lines) return false;
	let mode = old?.mode;
	for (const change of changes) {
		if (change.action === "create" !== (mode === void 0)) return false;
		if (!lines.apply(change.hunks, change.reverse)) return false;
		if (change.action === "delete" && !lines.isEmpty) return false;
		mode = change.action === "delete" ? void 0 : require_apply_patch.modeAfter(change, mode);
	}
	tree.set(path, mode === void 0 ? null : new require_apply_patch.FinishedFile(lines.joined(), mode));
	return true;
}
// src/proof/attempt.ts
function tryStep(tree, { patch, changes }, fuzz, watch) {
	return require_index.isFullyRead(patch) ? require_apply_patch.applyPatch(tree, changes, patch.entry.fuzz ?? fuzz, watch) : [];
}
function trySteps(tree, steps, fuzz) {
	const issues = new Map();
	for (const step of steps) for (const issue of tryStep(tree, step, fuzz)) require_index.addTo(issues, step.patch, issue);
	return issues;
}
function tryPlan(source, patches, fuzz, watcherFor) {
	const issues = new Map();
	let result = patches.every(require_index.isFullyRead) ? new require_apply_patch.Tree(source) : void 0;
	for (const { steps, paths } of require_index.eachFileGroup(patches)) {
		const tree = result ?? new require_apply_patch.Tree(source);
		if (applyInPlace(tree, {
			paths,
			steps
		})) {
			tree.discardUndo();
			require_apply_patch.release(source, paths[0]);
			continue;
		}
		let isClean = true;
		for (const step of steps) {
			const own = tryStep(tree, step, fuzz, watcherFor?.(step.patch));
			tree.discardUndo();
			for (const issue of own) require_index.addTo(issues, step.patch, issue);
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
	if (paths.length > 1 || !steps.every(({ patch }) => require_index.isFullyRead(patch))) return false;
	const changes = steps.flatMap((step) => step.changes);
	return applyExactly(tree, paths[0], changes);
}
function patchLineOf({ hunk, change }) {
	return hunk?.line ?? change.line;
}
Object.defineProperty(exports, "applyInPlace", {
	enumerable: true,
	get: function() {
		return applyInPlace;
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
