"use strict";
const require_index = require("./index.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_weave_steps = require("./weave-steps.js");
const require_apply_patch = require("./apply-patch.js");
const require_variant_tester = require("./variant-tester.js");
const require_write_hunk = require("./write-hunk.js");
const require_follow_hunks = require("./follow-hunks.js");
let node_buffer = require("node:buffer");
let node_zlib = require("node:zlib");
// src/patch/edit/patch-editor.ts
const HUNK_HEADER = /^(?:(?<unified>@@ -[\d,]+ \+[\d,]+ @@)|\*{15})(?<heading>.*?)\r?\n?$/s;
var PatchEditor = class {
	reverse;
	original;
	lines;
	additions = new Map();
	constructor(text, { reverse = false } = {}) {
		this.reverse = reverse;
		this.original = require_index.linesOf(text);
		this.lines = [...this.original];
	}
	get text() {
		return joinWholeLines(["", ...this.lines].flatMap((line, at) => [line, this.additions.get(at) ?? ""]));
	}
	get lastLine() {
		return this.lines.length;
	}
	line(line) {
		return this.original[line - 1] ?? "";
	}
	replaceLines(first, last, text) {
		this.lines.fill("", first - 1, last);
		this.addAfter(first - 1, text);
	}
	setLine(line, text) {
		this.lines[line - 1] = text;
	}
	addAfter(line, text) {
		this.additions.set(line, (this.additions.get(line) ?? "") + text);
	}
	layoutOf({ line }) {
		const { unified, heading = "" } = HUNK_HEADER.exec(this.line(line))?.groups ?? {};
		return {
			style: unified ? "unified" : "context",
			heading
		};
	}
	formatHunk(hunk, like, { heading, keepsCr } = {}) {
		const layout = this.layoutOf(like);
		const text = require_write_hunk.writeHunk(this.reverse ? require_write_hunk.reversedHunk(hunk) : hunk, layout.style, heading ?? layout.heading);
		if (like.crlf) return require_index.withoutCr(text).replaceAll("\n", "\r\n");
		return keepsCr || like.body.includes("\r\n") ? text : require_index.withoutCr(text);
	}
	replaceHunks(old, hunks) {
		const kept = new Set(hunks);
		for (const hunk of old) if (!kept.has(hunk)) this.replaceLines(hunk.line, hunk.lastLine, "");
		let after = old[0].line - 1;
		for (const hunk of hunks) if (typeof hunk === "string") this.addAfter(after, hunk);
		else after = hunk.lastLine;
	}
	renumber(hunk, { start, resultStart }) {
		const [oldStart, newStart] = this.reverse ? [resultStart, start] : [start, resultStart];
		const oldShift = oldStart - require_apply_patch.shapeOf(hunk, false).start;
		const newShift = newStart - require_apply_patch.shapeOf(hunk, true).start;
		const { style } = this.layoutOf(hunk);
		const shift = (at, numbers, by) => {
			this.lines[at] = this.lines[at].replace(numbers, (found) => found.replace(/\d+/g, (digits) => String(Number(digits) + by)));
		};
		if (style === "unified") {
			shift(hunk.line - 1, /-\d+/, oldShift);
			shift(hunk.line - 1, /\+\d+/, newShift);
			return;
		}
		let second = hunk.line + 1;
		while (!this.lines[second].startsWith("--- ")) second++;
		shift(hunk.line, /[\d,]+/, oldShift);
		shift(second, /[\d,]+/, newShift);
	}
};
function joinWholeLines(parts, lineEnd = "\n") {
	const filled = parts.filter(Boolean);
	return filled.map((part, at) => part.endsWith("\n") || !filled[at + 1] ? part : part + lineEnd).join("");
}
// src/patch/edit/saved-form.ts
function savedFormOf(saved) {
	const text = require_index.unpackPatchText(saved);
	if (typeof text !== "string") return { because: "it cannot be read" };
	if (require_index.parsePatch(text).decoded) return { because: "it is an encoded mail" };
	const zipped = saved[0] === 31 && saved[1] === 139;
	const bytes = zipped ? (0, node_zlib.gunzipSync)(saved) : saved;
	const { form, text: written } = require_index.decodeText(bytes);
	const isUtf16 = form.encoding.startsWith("utf-16");
	const utf8Mark = bytes.toString("latin1", 0, 3) === "ï»¿" ? "ï»¿" : "";
	const endsLinesInCr = text.includes("\n") && !written.includes("\n");
	const encode = (edited) => {
		const plain = Buffer.from(utf8Mark + (endsLinesInCr ? edited.replaceAll("\n", "\r") : edited), "latin1");
		if (!isUtf16) return plain;
		return (0, node_buffer.isUtf8)(plain) ? require_index.encodeText(plain.toString(), form) : void 0;
	};
	if (!encode(text)?.equals(bytes)) return { because: "its encoding or its line ends are mixed" };
	return {
		text,
		save(edited) {
			if (edited === text) return saved;
			const encoded = encode(edited);
			if (!encoded) return { because: "it is saved as UTF-16, which cannot hold the bytes of the new lines" };
			return zipped ? (0, node_zlib.gzipSync)(encoded, { level: 9 }) : encoded;
		}
	};
}
// src/fix/refresh/placements.ts
function placeChanges(steps, selections, proofContext) {
	const placements = {
		byChange: new Map(),
		ambiguous: new Set(),
		failing: new Set()
	};
	require_weave_steps.walkVariants(steps, selections, proofContext, {
		landings: (_, selection, followsFailure) => (change, file, landings) => require_index.addTo(placements.byChange, change, {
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
function landsInSeveralPlaces(placements, index) {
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
	const above = sharedPart(all.map(neighboursAbove));
	const below = sharedPart(all.map(neighboursBelow));
	const even = Math.min(above.lines.length, below.lines.length);
	const lead = below.atEdge ? above.lines.length : even;
	const trail = above.atEdge ? below.lines.length : even;
	if (lead === 0 && !above.atEdge || trail === 0 && !below.atEdge) return void 0;
	return {
		above: require_write_hunk.marked(" ", above.lines.slice(0, lead).reverse()),
		below: require_write_hunk.marked(" ", below.lines.slice(0, trail))
	};
}
function neighboursAbove({ file, start, mostAbove }) {
	const lines = require_index.linesOf(file.slice(Math.max(0, start - mostAbove), start)).reverse();
	return {
		lines,
		atEdge: lines.length === start
	};
}
function neighboursBelow({ file, end, mostBelow }) {
	const lines = require_index.linesOf(file.slice(end, end + mostBelow));
	return {
		lines,
		atEdge: end + lines.length === file.count
	};
}
function sharedPart(sides) {
	const [{ lines }] = sides;
	const firstDifferent = lines.findIndex((line, at) => sides.some((side) => require_index.withoutCr(side.lines[at] ?? "") !== require_index.withoutCr(line)));
	const count = firstDifferent < 0 ? lines.length : firstDifferent;
	return {
		lines: lines.slice(0, count),
		atEdge: sides.every((side) => side.atEdge && side.lines.length === count)
	};
}
// src/fix/refresh/doubts.ts
function doubtAbout(patch, change, index, { placements, proofContext }) {
	const ofChange = placements.byChange.get(change) ?? [];
	if (placements.ambiguous.has(change.hunks[index]) || landsInSeveralPlaces(ofChange, index)) return "it matches in more than one place (ambiguous-hunk), and a rewrite would make a wrong place permanent";
	const followed = proofContext.previous?.follow(patch, proofContext)?.hunks.find((hunk) => hunk.change === change && hunk.index === index);
	if (followed?.misplacedAt !== void 0) return "it applies to other code than it was written for (misplaced-hunk)";
	if (followed && require_follow_hunks.isIntact(followed.state)) return followed.repeatedLine === void 0 ? void 0 : repeatedLineReason(followed.repeatedLine);
	const shapes = require_apply_patch.shapesOf(change);
	const shape = shapes[index];
	for (const placement of ofChange) {
		const { start, search } = landingOf(placement, index);
		const wrong = start !== shape.start || search.fuzz > 0 ? require_evaluate_on_source.findWrongFunction(patch, change.hunks[index], shape, placement.file, start) : void 0;
		if (wrong) return `its heading names ${require_index.quote(wrong.named)}, but it applies in ${require_index.quote(wrong.landedIn)}`;
		const editLines = shape.edits.map(({ at }) => start + at);
		const repeated = search.fuzz > 0 ? require_follow_hunks.findRepeatedLine(shapes, index, placement.file, editLines) : void 0;
		if (repeated !== void 0) return repeatedLineReason(repeated);
	}
}
function repeatedLineReason(line) {
	return `the source already has its line ${require_index.quote(require_index.readable(line))}, which may go in twice`;
}
Object.defineProperty(exports, "NO_SHARED_CONTEXT", {
	enumerable: true,
	get: function() {
		return NO_SHARED_CONTEXT;
	}
});
Object.defineProperty(exports, "PatchEditor", {
	enumerable: true,
	get: function() {
		return PatchEditor;
	}
});
Object.defineProperty(exports, "doubtAbout", {
	enumerable: true,
	get: function() {
		return doubtAbout;
	}
});
Object.defineProperty(exports, "landingOf", {
	enumerable: true,
	get: function() {
		return landingOf;
	}
});
Object.defineProperty(exports, "placeChanges", {
	enumerable: true,
	get: function() {
		return placeChanges;
	}
});
Object.defineProperty(exports, "repeatedLineReason", {
	enumerable: true,
	get: function() {
		return repeatedLineReason;
	}
});
Object.defineProperty(exports, "savedFormOf", {
	enumerable: true,
	get: function() {
		return savedFormOf;
	}
});
Object.defineProperty(exports, "sharedContext", {
	enumerable: true,
	get: function() {
		return sharedContext;
	}
});
