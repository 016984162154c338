"use strict";
const require_words = require("./words.js");
const require_encoding = require("./encoding.js");
const require_collections = require("./collections.js");
const require_queue = require("./queue.js");
const require_apply_patch = require("./apply-patch.js");
const require_write_hunk = require("./write-hunk.js");
const require_try_source = require("./try-source.js");
const require_weave_steps = require("./weave-steps.js");
const require_variant_tester = require("./variant-tester.js");
const require_follow_hunks = require("./follow-hunks.js");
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
	const lines = require_queue.linesOf(file.slice(Math.max(0, start - mostAbove), start)).reverse();
	return {
		lines,
		atEdge: lines.length === start
	};
}
function neighboursBelow({ file, end, mostBelow }) {
	const lines = require_queue.linesOf(file.slice(end, end + mostBelow));
	return {
		lines,
		atEdge: end + lines.length === file.count
	};
}
function sharedPart(sides) {
	const [{ lines }] = sides;
	const firstDifferent = lines.findIndex((line, at) => sides.some((side) => require_queue.withoutCr(side.lines[at] ?? "") !== require_queue.withoutCr(line)));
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
		const wrong = start !== shape.start || search.fuzz > 0 ? require_try_source.findWrongFunction(patch, change.hunks[index], shape, placement.file, start) : void 0;
		if (wrong) return `its heading names ${require_words.quote(wrong.named)}, but it applies in ${require_words.quote(wrong.landedIn)}`;
		const editLines = shape.edits.map(({ at }) => start + at);
		const repeated = search.fuzz > 0 ? require_follow_hunks.findRepeatedLine(shapes, index, placement.file, editLines) : void 0;
		if (repeated !== void 0) return repeatedLineReason(repeated);
	}
}
function repeatedLineReason(line) {
	return `the source already has its line ${require_words.quote(require_encoding.readable(line))}, which may go in twice`;
}
Object.defineProperty(exports, "NO_SHARED_CONTEXT", {
	enumerable: true,
	get: function() {
		return NO_SHARED_CONTEXT;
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
Object.defineProperty(exports, "sharedContext", {
	enumerable: true,
	get: function() {
		return sharedContext;
	}
});
