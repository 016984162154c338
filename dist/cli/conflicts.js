"use strict";
const require_collections = require("./collections.js");
const require_apply_patch = require("./apply-patch.js");
const require_file_groups = require("./file-groups.js");
require("./snapshot.js");
const require_encoding = require("./encoding.js");
const require_queue = require("./queue.js");
const require_hunk_lines = require("./hunk-lines.js");
const require_patch_editor = require("./patch-editor.js");
const require_similar_lines = require("./similar-lines.js");
// src/patch/merge/best-place.ts
const WORDLESS_SCORE = .5;
const GAP_PENALTY = .25;
const LEAST_SCORE = 3;
const DISTANCE_PENALTY = 1e-7;
const NO_ALIGNMENT = {
	score: 0,
	firstLine: 0,
	firstIndex: 0
};
var PlaceFinder = class {
	lines;
	bareLines;
	counts = new Map();
	similar;
	claimed;
	constructor(text) {
		this.lines = require_apply_patch.splitLines(text);
		this.bareLines = this.lines.map(require_hunk_lines.withoutSpaces);
		for (const line of this.bareLines) this.counts.set(line, (this.counts.get(line) ?? 0) + 1);
		this.similar = new require_similar_lines.SimilarLines(text);
		this.claimed = new Uint8Array(this.lines.length);
	}
	claim(wanted, expected, avoided) {
		const barred = this.claimed.slice();
		for (let start = 0; avoided && start + avoided.length <= this.lines.length; start++) if (avoided.every((line, at) => this.lines[start + at] === line)) barred.fill(1, start, start + avoided.length);
		const place = this.bestPlace(wanted, expected, barred);
		if (place) this.claimed.fill(1, place.start, place.end);
		return place;
	}
	gapAt(expected) {
		let line = Math.max(0, Math.min(expected, this.lines.length));
		while (this.claimed[line]) line++;
		return {
			start: line,
			end: line
		};
	}
	bestPlace(wanted, expected, barred) {
		const scoreOf = this.scorerFor(wanted);
		let best;
		const row = wanted.map(() => NO_ALIGNMENT);
		for (let line = 0; line < this.lines.length; line++) {
			if (barred[line]) {
				row.fill(NO_ALIGNMENT);
				continue;
			}
			let diagonal = NO_ALIGNMENT;
			for (let index = 0; index < wanted.length; index++) {
				const above = row[index];
				const left = row[index - 1] ?? NO_ALIGNMENT;
				const gapped = above.score > GAP_PENALTY ? {
					...above,
					score: above.score - GAP_PENALTY
				} : NO_ALIGNMENT;
				row[index] = left.score > gapped.score ? left : gapped;
				const gain = scoreOf(index, line);
				if (gain > 0 && diagonal.score + gain > row[index].score) {
					const first = diagonal.score > 0 ? diagonal : {
						firstLine: line,
						firstIndex: index
					};
					const paired = row[index] = {
						...first,
						score: diagonal.score + gain
					};
					const score = paired.score - DISTANCE_PENALTY * Math.abs(first.firstLine - first.firstIndex - expected);
					if (paired.score >= LEAST_SCORE && score > (best?.score ?? 0)) best = {
						...paired,
						score,
						lastLine: line,
						lastIndex: index
					};
				}
				diagonal = above;
			}
		}
		if (!best) return void 0;
		let start = best.firstLine;
		while (start > best.firstLine - best.firstIndex && barred[start - 1] === 0) start--;
		let end = best.lastLine + 1;
		while (end < best.lastLine + wanted.length - best.lastIndex && barred[end] === 0) end++;
		return {
			start,
			end
		};
	}
	scorerFor(wanted) {
		const bareWanted = wanted.map(require_hunk_lines.withoutSpaces);
		const byText = new Map();
		const similarities = wanted.map((text) => require_collections.remembered(byText, text, () => require_similar_lines.similarityByLine(this.similar.to(text))));
		return (index, line) => {
			const bare = this.bareLines[line];
			const isSame = bare === bareWanted[index];
			if (isSame && !require_hunk_lines.hasWordCharacter(bare)) return WORDLESS_SCORE;
			const similarity = isSame ? 1 : similarities[index].get(line);
			return similarity === void 0 ? 0 : similarity ** 2 * (1 + 2 / this.counts.get(bare));
		};
	}
};
// src/patch/merge/merge-sides.ts
function mergeSidesFor(ours, hunks, patchName) {
	const lines = require_queue.linesOf(ours);
	const lineEnd = lines[0]?.endsWith("\r\n") ? "\r\n" : "\n";
	const withLineEnds = (text) => lineEnd === "\n" ? text : require_queue.withoutCr(text).replaceAll("\n", lineEnd);
	const finder = new PlaceFinder(ours);
	const places = hunks.map(({ shape, at, hasLookAlike }) => {
		const { before, after } = require_hunk_lines.linesOfShape(shape);
		return finder.claim(before, at, hasLookAlike ? after : void 0);
	});
	const regions = hunks.map(({ shape, at, mayBeApplied }, index) => {
		const range = places[index] ?? finder.gapAt(at);
		const own = lines.slice(range.start, range.end).join("");
		const texts = {
			base: withLineEnds(shape.before),
			ours: own,
			theirs: withLineEnds(shape.after)
		};
		return {
			...range,
			texts,
			isInDoubt: mayBeApplied || mayHaveAnEdit(own, shape)
		};
	}).sort((a, b) => a.start - b.start || a.end - b.end);
	const fileWith = (textOf) => {
		const parts = regions.flatMap((region, at) => [lines.slice(regions[at - 1]?.end ?? 0, region.start).join(""), textOf(region)]);
		return require_patch_editor.joinWholeLines([...parts, lines.slice(regions.at(-1)?.end ?? 0).join("")], lineEnd);
	};
	const stages = {
		ours,
		base: fileWith(({ texts }) => texts.base),
		theirs: fileWith(({ texts }) => texts.theirs)
	};
	const toMerge = (side) => fileWith(({ texts, isInDoubt }) => isInDoubt ? markConflict(texts, patchName, lineEnd) : texts[side]);
	return {
		stages,
		toMerge: {
			base: toMerge("base"),
			ours: toMerge("ours"),
			theirs: toMerge("theirs")
		},
		hasMarkedConflict: regions.some(({ isInDoubt }) => isInDoubt)
	};
}
function mayHaveAnEdit(text, shape) {
	const padded = `\n${require_apply_patch.splitLines(text).join("\n")}\n`;
	const has = (run) => padded.includes(`\n${run.join("\n")}\n`);
	return require_hunk_lines.linesOfShape(shape).edits.some(({ added, removed }) => added.length > 0 ? has(added) : !has(removed));
}
function markConflict(texts, patchName, lineEnd = "\n") {
	const sides = [
		texts.ours,
		texts.base,
		texts.theirs
	].map(require_queue.linesOf);
	const shortest = Math.min(...sides.map(({ length }) => length));
	const isCommon = (at) => sides.every((side) => side.at(at) === sides[0].at(at));
	let lead = 0;
	while (lead < shortest && isCommon(lead)) lead++;
	let trail = 0;
	while (lead + trail < shortest && isCommon(-1 - trail)) trail++;
	const middleOf = (side) => side.slice(lead, side.length - trail).join("");
	const [ours, base, theirs] = sides;
	const name = require_encoding.asBytes(patchName);
	const parts = [
		ours.slice(0, lead).join(""),
		`<<<<<<< HEAD${lineEnd}`,
		middleOf(ours),
		`||||||| before ${name}${lineEnd}`,
		middleOf(base),
		`=======${lineEnd}`,
		middleOf(theirs),
		`>>>>>>> ${name}${lineEnd}`,
		ours.slice(ours.length - trail).join("")
	];
	return require_patch_editor.joinWholeLines(parts, lineEnd);
}
// src/patch/merge/conflicts.ts
const MARKER = /(?<=^|\n)([<|>])\1{6}(?= |\r?\n|$)[^\r\n]*|(?<=^|\n)={7}(?=\r?\n|$)/g;
function canMerge({ kind, change }) {
	if (kind === "exists") return change.action === "create" || change.action === "modify";
	if (kind === "missing") return change.hunks.length > 0 || change.to.binary?.kind === "literal";
	return [
		"mismatch",
		"leftover",
		"other-bytes",
		"done",
		"already"
	].includes(kind);
}
function mergeRejects(tree, rejects, { patchName, check, mergeTexts }) {
	const presences = check.ofRejects(tree, rejects);
	const isCertain = (reject) => presences.get(reject)?.answer === "certain";
	return {
		conflicts: conflictsIn(tree, rejects.filter((reject) => !isCertain(reject)), presences, patchName).flatMap((conflict) => writeMerge(tree, conflict, mergeTexts)),
		leftOut: rejects.filter(isCertain)
	};
}
function writeMerge(tree, conflict, mergeTexts) {
	const { path, base, ours, theirs, isBinary, mayBeApplied, toMerge } = conflict;
	const kept = ours ?? theirs ?? {
		...base,
		content: ""
	};
	const texts = {
		base: base?.content ?? "",
		ours: ours?.content ?? "",
		theirs: theirs?.content ?? ""
	};
	const { merged, isClean } = isBinary || kept.mode === 40960 ? {
		merged: kept.content,
		isClean: false
	} : mergeTexts(toMerge ?? texts);
	tree.set(path, {
		mode: kept.mode,
		content: kept.mode === 40960 ? merged || texts.base : merged
	});
	if (isClean && ours && theirs && !mayBeApplied) return [];
	return [{
		...conflict,
		isMarked: conflictMarkersIn(merged).length > conflictMarkersIn(kept.content).length
	}];
}
function conflictMarkersIn(text) {
	return text.match(MARKER) ?? [];
}
function conflictsIn(tree, rejects, presences, patchName) {
	const byPath = new Map();
	for (const reject of rejects) {
		const { action, paths } = reject.change;
		const isAtTarget = (action === "rename" || action === "copy") && reject.kind !== "other-bytes";
		require_collections.addTo(byPath, isAtTarget ? paths[1] : reject.path, reject);
	}
	return [...byPath].map(([path, issues]) => {
		const ours = tree.file(path) ?? tree.earlier().get(path);
		const hunks = ours && rejectedHunks(issues, presences);
		if (!hunks) return conflictOfWholeFile(path, ours, issues, patchName);
		const { stages, toMerge, hasMarkedConflict } = mergeSidesFor(ours.content, hunks, patchName);
		return {
			path,
			base: {
				content: stages.base,
				mode: ours.mode
			},
			ours,
			theirs: {
				content: stages.theirs,
				mode: ours.mode
			},
			isBinary: false,
			mayBeApplied: hasMarkedConflict,
			toMerge
		};
	});
}
function rejectedHunks(rejects, presences) {
	const hunks = [];
	for (const reject of rejects) {
		const { change, kind } = reject;
		const presence = presences.get(reject);
		const doubts = {
			mayBeApplied: presence?.answer === "likely",
			hasLookAlike: presence?.evidence === "look-alike"
		};
		if (change.action === "delete" || change.to.binary) return void 0;
		if (reject.hunk) hunks.push({
			shape: require_apply_patch.shapesOf(change)[reject.index],
			at: reject.at,
			...doubts
		});
		else if (kind === "done" && change.action === "rename" && change.hunks.length > 0) hunks.push(...require_apply_patch.shapesOf(change).map((shape) => ({
			shape,
			at: shape.start,
			...doubts
		})));
		else return void 0;
	}
	return hunks;
}
function conflictOfWholeFile(path, ours, rejects, patchName) {
	const { change, kind } = rejects[0];
	const mayBeApplied = kind === "done";
	if (mayBeApplied && ours && change.action !== "delete") return {
		path,
		base: void 0,
		ours,
		theirs: {
			content: ours.content,
			mode: require_apply_patch.modeAfter(change, ours.mode)
		},
		isBinary: true,
		mayBeApplied
	};
	const mode = ours?.mode ?? change.to.mode ?? change.from.mode ?? require_apply_patch.modeAfter(change, void 0);
	const file = (content) => ({
		content,
		mode
	});
	const { binary } = change.to;
	if (binary && !mayBeApplied) {
		const literal = binary.kind === "literal" && change.action !== "delete" ? require_file_groups.applyBinary("", binary) : void 0;
		return {
			path,
			base: void 0,
			ours,
			theirs: literal === void 0 ? void 0 : file(literal),
			isBinary: true
		};
	}
	const shapes = [...new Set(rejects.map((reject) => reject.change))].flatMap(require_apply_patch.shapesOf);
	const before = shapes.map((shape) => shape.before).join("");
	if (mayBeApplied) {
		const marked = markConflict({
			base: before,
			ours: "",
			theirs: ""
		}, patchName);
		const toMerge = {
			base: marked,
			ours: marked,
			theirs: marked
		};
		return {
			path,
			base: file(before),
			ours,
			theirs: void 0,
			isBinary: false,
			mayBeApplied,
			toMerge
		};
	}
	return {
		path,
		base: kind === "exists" ? void 0 : file(before),
		ours,
		theirs: change.action === "delete" ? void 0 : file(shapes.map((shape) => shape.after).join("")),
		isBinary: false
	};
}
Object.defineProperty(exports, "canMerge", {
	enumerable: true,
	get: function() {
		return canMerge;
	}
});
Object.defineProperty(exports, "conflictMarkersIn", {
	enumerable: true,
	get: function() {
		return conflictMarkersIn;
	}
});
Object.defineProperty(exports, "mergeRejects", {
	enumerable: true,
	get: function() {
		return mergeRejects;
	}
});
Object.defineProperty(exports, "writeMerge", {
	enumerable: true,
	get: function() {
		return writeMerge;
	}
});
