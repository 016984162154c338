"use strict";
const require_collections = require("./collections.js");
const require_limits = require("./limits.js");
const require_queue = require("./queue.js");
const require_paths = require("./paths2.js");
const require_file_groups = require("./file-groups.js");
require("./snapshot.js");
let node_crypto = require("node:crypto");
// src/patch/apply/apply-issue.ts
function isReject({ kind }) {
	return kind !== "fuzzy" && kind !== "ambiguous";
}
function seemsAlreadyApplied({ kind }) {
	return kind === "already" || kind === "done";
}
// src/patch/apply/locate.ts
function locate(file, search, { offset, frozen }) {
	const { shape, wanted, skipped, edge } = search;
	const guess = shape.start + offset;
	if (search.finds === "block") return file.nearest(wanted, guess, 0);
	if (shape.length === 0) return guess >= frozen && guess <= file.count ? guess : void 0;
	const least = Math.max(0, frozen - shape.lead, Math.min(guess, frozen));
	if (!edge) {
		const found = file.nearest(wanted, guess + skipped, least + skipped);
		return found === void 0 ? void 0 : found - skipped;
	}
	const start = edge === "start" ? 0 : file.count - shape.length;
	if (start >= least && file.hasAt(start + skipped, wanted)) return start;
	return search.mayStay && guess >= least && file.hasAt(guess, wanted) ? guess : void 0;
}
function otherPlace(file, search, start, { frozen }) {
	const { shape, wanted, skipped, edge } = search;
	if (edge || wanted === "") return void 0;
	const found = file.nearest(wanted, start + skipped, Math.max(0, frozen - shape.lead) + skipped, start + skipped);
	return found === void 0 ? void 0 : found - skipped;
}
// src/patch/apply/shape.ts
const NEWLINE = 10;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const BACKSLASH = 92;
var Shape = class Shape {
	hunk;
	reverse;
	before;
	length;
	edits;
	hasCr;
	lead;
	trail;
	start;
	endsInAssumedBlanks;
	model;
	cachedReversed;
	constructor(hunk, reverse, before, length, edits, hasCr, model) {
		this.hunk = hunk;
		this.reverse = reverse;
		this.before = before;
		this.length = length;
		this.edits = edits;
		this.hasCr = hasCr;
		this.model = model ?? this;
		const last = edits.length > 0 ? edits[edits.length - 1] : void 0;
		const first = reverse ? hunk.newStart : hunk.oldStart;
		this.lead = edits[0]?.at ?? length;
		this.trail = last ? length - last.at - last.removed : length;
		this.start = length === 0 ? first : Math.max(0, first - 1);
		this.endsInAssumedBlanks = hunk.blankTail > 0;
	}
	copyFor(hunk) {
		return new Shape(hunk, this.reverse, this.before, this.length, this.edits, this.hasCr, this.model);
	}
	get reversed() {
		if (!this.cachedReversed) {
			this.cachedReversed = this.model === this ? shapeOf(this.hunk, !this.reverse) : this.model.reversed.copyFor(this.hunk);
			this.cachedReversed.cachedReversed = this;
		}
		return this.cachedReversed;
	}
	get after() {
		return this.reversed.before;
	}
};
var LineCollector = class {
	bytes;
	size = 0;
	constructor(capacity) {
		this.bytes = Buffer.allocUnsafe(capacity);
	}
	copyLine(text, start) {
		const { bytes } = this;
		let at = start;
		let { size } = this;
		while ((bytes[size++] = text.charCodeAt(at++)) !== NEWLINE);
		this.size = size;
		return at;
	}
	text() {
		return this.bytes.toString("latin1", 0, this.size);
	}
};
function shapeOf(hunk, reverse) {
	const text = bodyOf(hunk);
	const addMark = reverse ? MINUS : PLUS;
	const oldSide = new LineCollector(text.length);
	const added = new LineCollector(text.length);
	const edits = [];
	const addedEnds = [];
	let edit;
	let oldLines = 0;
	let oldSideLacksNewline = false;
	for (let at = 0; at < text.length;) {
		const mark = text.charCodeAt(at);
		if (mark === BACKSLASH) {
			at = text.indexOf("\n", at) + 1;
			continue;
		}
		if (mark !== PLUS && mark !== MINUS) edit = void 0;
		else if (!edit) edits.push(edit = {
			at: oldLines,
			removed: 0,
			added: "",
			addedLines: 0
		});
		if (edit || mark === SPACE) at++;
		at = (mark === addMark ? added : oldSide).copyLine(text, at);
		const lacksNewline = text.charCodeAt(at) === BACKSLASH;
		if (mark !== addMark) {
			oldSideLacksNewline = lacksNewline;
			oldLines++;
			if (edit) edit.removed++;
		} else if (lacksNewline) {
			added.size--;
			edit.addedLines = void 0;
		} else if (edit.addedLines !== void 0) edit.addedLines++;
		if (edit) addedEnds[edits.length - 1] = added.size;
	}
	const allAdded = added.text();
	edits.forEach((each, index) => each.added = allAdded.slice(addedEnds[index - 1] ?? 0, addedEnds[index]));
	let before = oldSide.text();
	if (oldSideLacksNewline && before !== "\n" && !before.endsWith("\n\n")) before = before.slice(0, -1);
	return new Shape(hunk, reverse, before, oldLines, edits, text.includes("\r"));
}
function bodyOf({ body, crlf, blankTail }) {
	const text = body === "" || body.endsWith("\n") ? body : `${body}\n`;
	return (crlf ? require_queue.withoutCr(text) : text) + "\n".repeat(blankTail);
}
function splitLines(text) {
	const lines = require_queue.withoutCr(text).split("\n");
	if (lines.at(-1) === "") lines.pop();
	return lines;
}
// src/patch/already-applied/signs.ts
const DEFINITION = /^[\w@]|^\s*((public|private|protected|static|async|pub|export) |(def|function|func|fn|class|sub) \w)/;
const LONG_BLOCK = 8;
const blocksByModel = new WeakMap();
function isWeakResult(shape, fuzz) {
	if (shape.edits.some(({ added }) => added !== "")) return false;
	return fuzz > 0 || shape.length > shape.lead + shape.trail && shape.before.includes(shape.after);
}
function newBlocksOf(shape, shapes) {
	return require_collections.remembered(blocksByModel, shape.model, ({ edits }) => edits.flatMap(blockIn)).filter(({ wanted }) => !shapes.some(({ before }) => require_queue.withoutCr(before).includes(wanted)));
}
function blockIn({ removed, added, addedLines }) {
	if (removed > 0 || addedLines === 1) return [];
	const lines = splitLines(added);
	const hasWords = (line) => /\w/.test(line);
	const block = lines.slice(lines.findIndex(hasWords), lines.findLastIndex((line) => line.trim() !== "") + 1);
	const wordLines = block.filter(hasWords);
	return wordLines.slice(0, -1).some((line) => DEFINITION.test(line)) || wordLines.length >= LONG_BLOCK ? {
		wanted: `${block.join("\n")}\n`,
		length: block.length
	} : [];
}
// src/patch/apply/search.ts
const trimmedByModel = new WeakMap();
const searchesByShape = new WeakMap();
function searchFor(shape, fuzz, finds = "place") {
	const { lead, trail, length } = shape;
	const skipFirst = fuzz + lead - Math.max(lead, trail);
	const skipLast = fuzz + trail - Math.max(lead, trail);
	const skipped = Math.max(0, skipFirst);
	const end = Math.max(skipped, length - (shape.endsInAssumedBlanks ? 0 : Math.max(0, skipLast)));
	return {
		finds,
		shape,
		fuzz,
		wanted: end - skipped === length && !shape.hasCr ? shape.before : trimmedOldLines(shape, fuzz, skipped, length - end),
		length: end - skipped,
		skipped,
		edge: skipFirst < 0 && shape.start === 0 ? "start" : skipLast < 0 ? "end" : void 0,
		mayStay: fuzz === 0 && lead > 0 && trail > 0
	};
}
function trimmedOldLines({ model }, fuzz, first, last) {
	const byFuzz = require_collections.remembered(trimmedByModel, model, () => []);
	return byFuzz[fuzz] ??= withoutOuterLines(require_queue.withoutCr(model.before), first, last);
}
function withoutOuterLines(text, first, last) {
	let start = 0;
	let end = text.length;
	for (let line = 0; line < first; line++) start = text.indexOf("\n", start) + 1 || text.length;
	for (let line = 0; line < last; line++) end = end > 1 ? text.lastIndexOf("\n", end - 2) + 1 : 0;
	return text.slice(start, end);
}
function laterSearches(shapes, index, maxFuzz) {
	const shape = shapes[index];
	const cached = searchesByShape.get(shape);
	if (cached?.maxFuzz === maxFuzz) return cached.searches;
	const searches = [];
	let weakSigns = [];
	for (let fuzz = 0; fuzz <= Math.min(maxFuzz, Math.max(shape.lead, shape.trail)); fuzz++) {
		if (fuzz > 0) {
			const place = searchFor(shape, fuzz);
			searches.push(...weakSigns.filter((result) => result.length > place.length), place);
			weakSigns = weakSigns.filter((result) => !searches.includes(result));
		}
		const result = fuzz === 0 || index === 0 ? searchFor(shape.reversed, fuzz, "result") : void 0;
		if (result?.wanted) (isWeakResult(shape, fuzz) ? weakSigns : searches).push(result);
		if (fuzz > 0) continue;
		for (const block of newBlocksOf(shape, shapes)) searches.push({
			finds: "block",
			shape,
			fuzz,
			...block,
			skipped: 0,
			edge: void 0,
			mayStay: false
		});
	}
	searches.push(...weakSigns);
	searchesByShape.set(shape, {
		maxFuzz,
		searches
	});
	return searches;
}
function orderByHeaders(shapes) {
	if (shapes.every(({ start }, at) => at === 0 || start >= shapes[at - 1].start)) return void 0;
	return [...shapes.keys()].sort((a, b) => shapes[a].start - shapes[b].start);
}
// src/patch/apply/apply-hunks.ts
function applyHunks(file, shapes, maxFuzz) {
	const order = orderByHeaders(shapes);
	const reordered = order && placeHunks(file.withLf, shapes, 0, order);
	const { landings, issues } = reordered?.landings.length === shapes.length ? reordered : placeHunks(file.withLf, shapes, maxFuzz);
	return {
		file: file.spliced(splicesOf(file, landings)),
		landings,
		issues
	};
}
function splicesOf(file, landings) {
	const splices = [];
	for (const { start, search } of landings) {
		const convertLineEnds = lineEndsFor(file, start, search);
		for (const { at, removed, added, addedLines } of search.shape.edits) splices.push({
			start: start + at,
			removed,
			added: convertLineEnds ? convertLineEnds(added) : added,
			addedLines
		});
	}
	return splices;
}
function placeHunks(file, shapes, maxFuzz, order) {
	const landings = [];
	const issues = [];
	const cursor = {
		offset: 0,
		frozen: 0
	};
	for (let turn = 0; turn < shapes.length; turn++) {
		const index = order ? order[turn] : turn;
		const shape = shapes[index];
		let search = searchFor(shape, 0);
		let start = locate(file, search, cursor);
		if (start === void 0) {
			for (search of laterSearches(shapes, index, maxFuzz)) if ((start = locate(file, search, cursor)) !== void 0) break;
		}
		if (start === void 0) issues.push({
			kind: "mismatch",
			index,
			at: shape.start + cursor.offset,
			fuzz: 0
		});
		else if (search.finds !== "place") issues.push({
			kind: "already",
			index,
			at: start,
			fuzz: 0
		});
		else {
			const elsewhere = start === shape.start ? void 0 : otherPlace(file, search, start, cursor);
			const { fuzz } = search;
			if (fuzz > 0) issues.push({
				kind: "fuzzy",
				index,
				at: start,
				fuzz
			});
			if (elsewhere !== void 0) issues.push({
				kind: "ambiguous",
				index,
				at: start,
				fuzz,
				elsewhere
			});
			landings.push({
				index,
				start,
				search
			});
			cursor.offset = start - shape.start;
			if (shape.edits.length > 0) cursor.frozen = start + shape.length - shape.trail;
		}
	}
	return {
		landings,
		issues
	};
}
function lineEndsFor(file, start, search) {
	const { shape, length, skipped } = search;
	if (!shape.hasCr && file.withLf === file) return void 0;
	const written = new require_queue.Lines(shape.before).slice(skipped, skipped + length);
	if (shape.before.includes("\n") && file.hasAt(start + skipped, written)) return void 0;
	const beside = Math.min(start + shape.lead, file.count - 1);
	const neighbour = [beside, beside - 1].map((line) => line < 0 ? "" : file.slice(line, line + 1)).find((text) => text.endsWith("\n"));
	if (neighbour === void 0) return void 0;
	return neighbour.endsWith("\r\n") ? (added) => require_queue.replaceLineEnds(added, /\r?\n/, "\r\n") : require_queue.withoutCr;
}
// src/patch/apply/change-shapes.ts
function shapesOf(change) {
	return change.cachedShapes ??= change.hunks.map((hunk) => shapeOf(hunk, change.reverse));
}
function shareShapes(changes) {
	const models = new Map();
	const byHeaders = new Map();
	for (const change of changes) {
		const { hunks, reverse } = change;
		const isShapeOf = (shape, { body, crlf, blankTail }) => shape?.reverse === reverse && shape.hunk.body === body && shape.hunk.crlf === crlf && shape.hunk.blankTail === blankTail;
		const headers = hunks.map(({ oldStart, newStart, body }) => `${oldStart} ${newStart} ${body.length}`).join();
		const earlier = byHeaders.get(headers);
		if (earlier && hunks.every((hunk, at) => isShapeOf(earlier[at], hunk))) change.cachedShapes ??= earlier;
		change.cachedShapes ??= hunks.map((hunk) => {
			const model = models.get(cheapKeyOf(hunk));
			if (isShapeOf(model, hunk)) return model.copyFor(hunk);
			const shape = shapeOf(hunk, reverse);
			models.set(cheapKeyOf(hunk), shape);
			return shape;
		});
		byHeaders.set(headers, change.cachedShapes);
	}
}
function cheapKeyOf({ body }) {
	return body.length > 300 ? body.length * 256 + body.charCodeAt(body.length >> 1) : body;
}
function forgetShapes(changes) {
	for (const change of changes) change.cachedShapes = void 0;
}
// src/patch/pieces/piece-list.ts
function sizeOfPiece({ lines, from, to }) {
	return lines.offset(to) - lines.offset(from);
}
var PieceList = class {
	older;
	olderEnds;
	version;
	pieces = [];
	ends = [];
	growth = 0;
	count = 0;
	line = 0;
	at = 0;
	constructor(older, olderEnds, version) {
		this.older = older;
		this.olderEnds = olderEnds;
		this.version = version;
	}
	keepTo(end) {
		if (this.line >= end) return;
		this.endLine();
		while (this.line < end) this.keep(this.nextPart(end));
	}
	dropTo(end) {
		while (this.line < end) this.growth -= sizeOfPiece(this.nextPart(end));
	}
	add(lines) {
		this.endLine();
		this.keep({
			lines,
			from: 0,
			to: lines.count,
			since: this.version
		});
		this.growth += lines.text.length;
	}
	nextPart(end) {
		const piece = this.older[this.at];
		const pieceEnd = this.olderEnds[this.at];
		const from = piece.to - (pieceEnd - this.line);
		if (pieceEnd <= end) this.at++;
		this.line = Math.min(pieceEnd, end);
		const to = piece.to - (pieceEnd - this.line);
		return from === piece.from && to === piece.to ? piece : {
			lines: piece.lines,
			from,
			to,
			since: piece.since
		};
	}
	keep(piece) {
		this.count += piece.to - piece.from;
		this.pieces.push(piece);
		this.ends.push(this.count);
	}
	endLine() {
		const last = this.pieces.at(-1);
		if (!last || last.to < last.lines.count) return;
		if (last.lines.text.endsWith("\n")) return;
		this.pieces.pop();
		this.ends.pop();
		this.count -= last.to - last.from;
		if (last.to - 1 > last.from) this.keep({
			...last,
			to: last.to - 1
		});
		const lines = new require_queue.Lines(`${last.lines.slice(last.to - 1, last.to)}\n`, 1);
		this.keep({
			lines,
			from: 0,
			to: 1,
			since: this.version
		});
		this.growth++;
	}
};
// src/patch/pieces/anchor.ts
const MAX_LINES = 16;
function anchorOf(wanted) {
	let best;
	for (let anchor = 0, start = 0; anchor < MAX_LINES && start < wanted.length; anchor++) {
		const end = wanted.indexOf("\n", start) + 1 || wanted.length;
		if (!best || end - start > best.unindented.length) {
			const text = wanted.slice(start, end);
			const unindented = text.trimStart();
			if (!best || unindented.length > best.unindented.length) best = {
				anchor,
				text,
				unindented
			};
		}
		start = end;
	}
	return best;
}
// src/patch/pieces/line-index.ts
const PRIME = 67108859;
var LineIndex = class {
	lines;
	ids = new Map();
	places = [];
	prefixHashes;
	base = (0, node_crypto.randomInt)(2, PRIME);
	constructor(lines) {
		this.lines = lines;
		const { count } = lines;
		this.prefixHashes = new Int32Array(count + 1);
		for (let line = 0; line < count; line++) {
			const text = lines.slice(line, line + 1);
			let id = this.ids.get(text);
			if (id === void 0) this.ids.set(text, id = this.places.push([]) - 1);
			this.places[id].push(line);
			this.prefixHashes[line + 1] = (this.prefixHashes[line] * this.base + id + 1) % PRIME;
		}
	}
	nearest(wanted, guess, least, except) {
		const { count } = wanted;
		let [hash, scale, anchor] = [
			0,
			1,
			0
		];
		let places;
		for (let line = 0; line < count; line++) {
			const id = this.ids.get(wanted.slice(line, line + 1));
			if (id === void 0) return void 0;
			if (!places || this.places[id].length < places.length) [places, anchor] = [this.places[id], line];
			hash = (hash * this.base + id + 1) % PRIME;
			scale = scale * this.base % PRIME;
		}
		if (!places) return void 0;
		const { prefixHashes } = this;
		let later = require_collections.firstAtLeast(places, guess + anchor);
		for (let earlier = later - 1;;) {
			const below = later < places.length ? places[later] - anchor : 1e400;
			const above = earlier >= 0 && places[earlier] - anchor >= least ? places[earlier] - anchor : -1e400;
			if (below === 1e400 && above === -1e400) return void 0;
			const start = below - guess <= guess - above ? below : above;
			if (start === below) later++;
			else earlier--;
			if (start === except || start + count >= prefixHashes.length) continue;
			if ((prefixHashes[start] * scale + hash) % PRIME === prefixHashes[start + count] && this.lines.slice(start, start + count) === wanted.text) return start;
		}
	}
};
// src/patch/pieces/piece-search.ts
const MAX_CANDIDATES = 1e3;
const SHORT_TEXT_BYTES = 2e3;
const TRIES_BEFORE_INDEX = 4;
var PieceSearch = class {
	file;
	pieces;
	ends;
	candidates = new Map();
	index;
	tries = 0;
	constructor(file, pieces, ends) {
		this.file = file;
		this.pieces = pieces;
		this.ends = ends;
	}
	nearest(wanted, from, least, except) {
		const fits = (start) => start >= least && start !== except && this.file.hasAt(start, wanted);
		const candidates = this.index ? void 0 : require_collections.remembered(this.candidates, wanted, () => this.candidatesFor(wanted, MAX_CANDIDATES));
		if (candidates) return nearestOf(candidates, from, fits);
		const { count } = this.file;
		for (let distance = 1; this.tries < TRIES_BEFORE_INDEX * count && wanted.length < SHORT_TEXT_BYTES; distance++) {
			if (from + distance > count && from - distance < least) return void 0;
			if (fits(from + distance)) return from + distance;
			if (fits(from - distance)) return from - distance;
			this.tries += 2;
		}
		this.index ??= new LineIndex(new require_queue.Lines(this.file.text));
		return this.index.nearest(new require_queue.Lines(wanted), from, least, except);
	}
	candidatesFor(wanted, most) {
		const { anchor, text, unindented } = anchorOf(wanted);
		const candidates = [];
		let lastSearched;
		let places = [];
		for (let at = 0; at < this.pieces.length; at++) {
			const { lines, from, to } = this.pieces[at];
			if (lines !== lastSearched) {
				if (lines.text.length < SHORT_TEXT_BYTES && !lines.text.includes(unindented)) continue;
				lastSearched = lines;
				places = lines.placesOf(text);
			}
			for (let next = require_collections.firstAtLeast(places, from); next < places.length && places[next] < to; next++) if (candidates.push(this.ends[at] - (to - places[next]) - anchor) > most) return void 0;
		}
		return candidates;
	}
};
function nearestOf(ascending, from, fits) {
	let best;
	for (const start of ascending) {
		if (best !== void 0 && start - from > Math.abs(best - from)) break;
		if (fits(start)) best = start;
	}
	return best;
}
// src/patch/pieces/pieces.ts
var Pieces = class Pieces {
	pieces;
	ends;
	original;
	size;
	mayHaveCr;
	version;
	cachedWithLf;
	cachedJoined;
	cachedSearch;
	constructor(pieces, ends, original, size, mayHaveCr, version) {
		this.pieces = pieces;
		this.ends = ends;
		this.original = original;
		this.size = size;
		this.mayHaveCr = mayHaveCr;
		this.version = version;
	}
	static of(text) {
		const lines = new require_queue.Lines(text);
		const to = lines.count;
		return new Pieces([{
			lines,
			from: 0,
			to,
			since: 0
		}], [to], lines, text.length, text.includes("\r"), 0);
	}
	get count() {
		return this.ends.at(-1) ?? 0;
	}
	get pieceCount() {
		return this.ends.length;
	}
	get text() {
		return this.texts.join("");
	}
	get texts() {
		return this.pieces.map(({ lines, from, to }) => lines.slice(from, to));
	}
	get joined() {
		return this.cachedJoined ??= Pieces.of(this.text);
	}
	get withLf() {
		if (!this.mayHaveCr) return this;
		const converted = (piece) => ({
			...piece,
			lines: piece.lines.withLf
		});
		return this.cachedWithLf ??= new Pieces(this.pieces.map(converted), this.ends, this.original.withLf, 0, false, this.version);
	}
	slice(from, to) {
		let text = "";
		const end = Math.min(to, this.count);
		for (let at = this.pieceAt(from), line = from; line < end; line = this.ends[at++]) {
			const piece = this.pieces[at];
			const shift = piece.to - this.ends[at];
			text += piece.lines.slice(line + shift, Math.min(piece.to, end + shift));
		}
		return text;
	}
	hasAt(line, wanted) {
		if (line < 0 || line > this.count) return false;
		let matched = 0;
		for (let at = this.pieceAt(line), next = line; matched < wanted.length; next = this.ends[at++]) {
			const piece = this.pieces[at];
			if (!piece) return false;
			const { text } = piece.lines;
			const start = piece.lines.offset(piece.to - (this.ends[at] - next));
			const pieceEnd = piece.lines.offset(piece.to);
			const end = Math.min(pieceEnd, start + wanted.length - matched);
			if (end < pieceEnd && text[end - 1] !== "\n") return false;
			if (text.slice(start, end) !== wanted.slice(matched, matched + end - start)) return false;
			matched += end - start;
		}
		return true;
	}
	nearest(wanted, guess, least, except) {
		const from = Math.min(Math.max(least, guess), this.count);
		if (from < least) return void 0;
		if (from !== except && this.hasAt(from, wanted)) return from;
		return wanted === "" ? void 0 : this.search.nearest(wanted, from, least, except);
	}
	placesOf(line) {
		const places = this.search.candidatesFor(`${line}\n`, 1e400);
		return line !== "" && this.hasAt(this.count - 1, line) ? [...places, this.count - 1] : places;
	}
	originalGap(line) {
		const { pieces, ends, original } = this;
		const at = this.pieceAt(line);
		const piece = pieces[at];
		const own = piece?.lines === original ? piece.to - (ends[at] - line) : void 0;
		if (own !== void 0 && own > piece.from) return [own, own];
		let [above, below] = [at - 1, at];
		while (above >= 0 && pieces[above].lines !== original) above--;
		while (below < pieces.length && pieces[below].lines !== original) below++;
		return [pieces[above]?.to ?? 0, pieces[below]?.from ?? original.count];
	}
	spliced(splices) {
		if (splices.length === 0) return this;
		const version = this.version + 1;
		const list = new PieceList(this.pieces, this.ends, version);
		let { mayHaveCr } = this;
		for (const { start, removed, added, addedLines } of splices) {
			list.keepTo(start);
			list.dropTo(start + removed);
			if (added === "") continue;
			list.add(new require_queue.Lines(added, addedLines));
			mayHaveCr ||= added.includes("\r");
		}
		list.keepTo(this.count);
		return new Pieces(list.pieces, list.ends, this.original, this.size + list.growth, mayHaveCr, version);
	}
	spansFrom(older) {
		if (older.original !== this.original) return void 0;
		const spans = [];
		let at = 0;
		let olderBytes = 0;
		for (const { lines, from, to, since } of this.pieces) {
			let old = since > older.version ? void 0 : older.pieces[at];
			for (; old && (old.lines !== lines || old.from > from || old.to < to); old = older.pieces[++at]) olderBytes += sizeOfPiece(old);
			if (!old) {
				spans.push(lines.slice(from, to));
				continue;
			}
			const shift = olderBytes - lines.offset(old.from);
			const last = spans.at(-1);
			if (typeof last === "object" && last.to === shift + lines.offset(from)) last.to = shift + lines.offset(to);
			else spans.push({
				from: shift + lines.offset(from),
				to: shift + lines.offset(to)
			});
		}
		return spans;
	}
	pieceAt(line) {
		return require_collections.firstAtLeast(this.ends, line + 1);
	}
	get search() {
		return this.cachedSearch ??= new PieceSearch(this, this.pieces, this.ends);
	}
};
// src/patch/apply/tree.ts
var PatchedFile = class {
	pieces;
	mode;
	constructor(pieces, mode) {
		this.pieces = pieces;
		this.mode = mode;
	}
	get content() {
		return this.pieces.text;
	}
	get size() {
		return this.pieces.size;
	}
};
var FinishedFile = class FinishedFile {
	bytes;
	mode;
	constructor(bytes, mode) {
		this.bytes = bytes;
		this.mode = mode;
	}
	static of(file) {
		return file instanceof FinishedFile ? file : new FinishedFile(Buffer.from(file.content, "latin1"), file.mode);
	}
	get content() {
		return this.bytes.toString("latin1");
	}
};
const piecesOfSources = new WeakMap();
function piecesOf(file) {
	if (file instanceof PatchedFile) return file.pieces;
	return require_collections.remembered(piecesOfSources, file, ({ content }) => Pieces.of(content));
}
function sizeOf(file) {
	return file.size ?? file.content.length;
}
function isFile(entry) {
	return typeof entry === "object";
}
function release(source, path) {
	const entry = source.entry(path);
	if (!isFile(entry)) return;
	piecesOfSources.delete(entry);
	entry.release?.();
}
var Tree = class {
	source;
	results;
	changed = new Map();
	filesUnder = new Map();
	journal = [];
	constructor(source, results) {
		this.source = source;
		this.results = results;
	}
	file(path) {
		const changed = this.changed.get(path);
		if (changed !== void 0) return changed ?? void 0;
		const entry = this.source.entry(path);
		return isFile(entry) ? entry : void 0;
	}
	isFolder(path) {
		if (this.filesUnder.get(path)) return true;
		const entry = this.source.entry(path);
		if (entry !== "folder") return entry === "submodule";
		return this.source.list(path).some((name) => this.file(require_paths.within(path, name)) ?? this.isFolder(require_paths.within(path, name)));
	}
	set(path, file) {
		this.journal.push({
			path,
			was: this.changed.get(path)
		});
		this.store(path, file);
	}
	get mark() {
		return this.journal.length;
	}
	rollBack(mark) {
		while (this.journal.length > mark) {
			const { path, was } = this.journal.pop();
			this.store(path, was);
		}
	}
	discardUndo() {
		this.journal.length = 0;
	}
	settle(paths) {
		for (const path of paths) {
			const file = this.changed.get(path);
			if (file instanceof PatchedFile) this.changed.set(path, FinishedFile.of(file));
		}
		this.discardUndo();
	}
	earlier() {
		const earlier = new Map();
		for (const { path, was } of this.journal) {
			if (earlier.has(path)) continue;
			const entry = was === void 0 ? this.source.entry(path) : was ?? void 0;
			earlier.set(path, isFile(entry) ? entry : void 0);
		}
		return earlier;
	}
	store(path, file) {
		const gained = (file ? 1 : 0) - (this.changed.get(path) ? 1 : 0);
		if (file === void 0) this.changed.delete(path);
		else this.changed.set(path, file);
		if (gained === 0) return;
		for (const folder of require_paths.ancestorsOf(path)) this.filesUnder.set(folder, (this.filesUnder.get(folder) ?? 0) + gained);
	}
};
function sameFile(a, b) {
	if (!a || !b || a === b) return a === b;
	return a.mode === b.mode && sizeOf(a) === sizeOf(b) && a.content === b.content;
}
// src/patch/apply/apply-change.ts
const EMPTY = Pieces.of("");
function applyChange(application, change, origin) {
	const { tree, issues } = application;
	const { action, paths } = change;
	const moves = action === "rename" || action === "copy";
	const path = moves || paths.length === 1 ? paths[0] : paths.find((name) => tree.file(name)) ?? paths[0];
	const target = moves ? paths[1] : path;
	const fail = (kind, where = path) => void issues.push({
		kind,
		change,
		path: where
	});
	const old = origin ?? tree.file(path);
	const obstacle = obstacleAt(tree, change, path, old) ?? (!old || moves ? obstacleToCreating(tree, target) : void 0);
	if (obstacle) return fail(...obstacle);
	if (action === "delete" && hasDeletedBlobId(old, change)) return tree.set(path, null);
	const recorded = issues.length;
	const pieces = newContent(application, change, path, old ? piecesOf(old) : EMPTY);
	const rejected = issues.length > recorded && issues.slice(recorded).some(isReject);
	if (!pieces || rejected && (action === "delete" || !old)) return;
	if (pieces.size > require_limits.LIMITS.fileBytes.most) return fail("too-large");
	if (action === "delete") return pieces.size === 0 ? tree.set(path, null) : fail("leftover");
	if (action === "modify" && change.to.dated1970 && pieces.size === 0) return tree.set(path, null);
	if (action === "rename" && !origin) tree.set(path, null);
	tree.set(target, new PatchedFile(old ? pieces : pieces.joined, modeAfter(change, old?.mode)));
}
function obstacleAt(tree, change, path, old) {
	const { action, paths, hunks, from, to } = change;
	if (!old) {
		const above = obstacleAbove(tree, path);
		if (above) return above;
		if (action === "delete" || action === "rename" && seemsRenamed(tree.file(paths[1]), change)) return ["done", path];
		return action === "create" || action === "modify" && fillsEmptyFile(change) ? void 0 : ["missing", path];
	}
	if (action === "create") {
		const made = newContent({
			tree,
			fuzz: 0,
			issues: []
		}, change, path, EMPTY);
		if (made && require_queue.withoutCr(made.text) === require_queue.withoutCr(old.content)) return ["done", path];
		return piecesOf(old).size > 0 || to.mode === 40960 ? ["exists", path] : void 0;
	}
	const isForRegularFile = from.mode !== 40960 && (hunks.length > 0 || to.mode !== void 0);
	return old.mode === 40960 && isForRegularFile ? ["is-link", path] : void 0;
}
function obstacleToCreating(tree, path) {
	const above = obstacleAbove(tree, path);
	if (above) return above;
	if (tree.file(path)) return ["exists", path];
	return tree.isFolder(path) ? ["is-folder", path] : void 0;
}
function modeAfter({ from, to }, old) {
	return (to.mode !== from.mode ? to.mode : void 0) ?? old ?? to.mode ?? 33188;
}
function isTextOnlyChange({ action, from, to }) {
	if (action === "rename" || action === "copy" || to.binary) return false;
	return to.mode !== 40960 && from.mode !== 40960 && !(action === "modify" && to.dated1970);
}
function isFree(tree, path) {
	return !obstacleAbove(tree, path) && !tree.isFolder(path);
}
function seemsRenamed(file, change) {
	const { from, to } = change;
	if (!file || to.mode !== from.mode && to.mode !== file.mode) return false;
	if (to.binary) return to.blobId !== void 0 && require_file_groups.hasBlobId(file.content, to.blobId);
	const reversed = shapesOf(change).map((shape) => shape.reversed);
	return !applyHunks(piecesOf(file), reversed, 0).issues.some(isReject);
}
function hasDeletedBlobId(file, { hunks, from, to }) {
	const id = from.blobId;
	if (hunks.length > 0 || to.binary || id === void 0) return false;
	return require_file_groups.hasBlobId(file.content, id) || require_file_groups.hasBlobId(require_queue.withoutCr(file.content), id);
}
function obstacleAbove(tree, path) {
	for (const folder of require_paths.ancestorsOf(path)) {
		const file = tree.file(folder);
		if (file) return [file.mode === 40960 ? "under-link" : "under-file", folder];
		if (tree.source.entry(folder) === "submodule") return ["under-submodule", folder];
	}
}
function fillsEmptyFile(change) {
	const { hunks, reverse } = change;
	if (hunks.length !== 1 || (reverse ? hunks[0].newStart : hunks[0].oldStart) > 0) return false;
	return shapesOf(change)[0].length === 0;
}
function newContent(application, change, path, file) {
	const { tree, issues, watch } = application;
	const fail = (kind) => void issues.push({
		kind,
		change,
		path
	});
	const { from, to } = change;
	if (to.binary) {
		const content = file.text;
		const matches = (text, id) => !id || (/^0+$/.test(id) ? text === "" : require_file_groups.hasBlobId(text, id));
		if (!matches(content, from.blobId)) return fail(matches(content, to.blobId) ? "done" : "other-bytes");
		const result = require_file_groups.applyBinary(content, to.binary);
		return result !== void 0 && matches(result, to.blobId) ? Pieces.of(result) : fail("other-bytes");
	}
	const shapes = shapesOf(change);
	if (file.size > 0 && fillsEmptyFile(change)) {
		if (require_queue.withoutCr(file.text) === require_queue.withoutCr(shapes[0].after)) return fail("done");
		if (change.hasContext) return fail("exists");
	}
	const maxFuzz = change.action === "delete" ? 0 : application.fuzz;
	const result = tree.results ? tree.results.of(file, shapes, maxFuzz) : applyHunks(file, shapes, maxFuzz);
	for (const { kind, index, at, fuzz, elsewhere } of result.issues) issues.push({
		kind,
		hunk: change.hunks[index],
		index,
		at,
		fuzz,
		elsewhere,
		change,
		path,
		file
	});
	watch?.(change, file, result.landings);
	return result.file;
}
// src/patch/apply/apply-patch.ts
function applyPatch(tree, changes, fuzz, watch) {
	const application = {
		tree,
		fuzz,
		issues: [],
		watch
	};
	if (changes.every(({ action }) => action === "modify")) {
		for (const change of changes) applyChange(application, change);
		return application.issues;
	}
	const sections = new Map();
	for (const change of changes) require_collections.addTo(sections, change.section, change);
	for (const section of sections.values()) applyTogether(application, section);
	return application.issues;
}
function applyTogether(application, changes) {
	const { tree } = application;
	const origins = new Map();
	const editedPaths = new Set();
	const namedPaths = new Set();
	const earlyDeletions = new Set();
	for (const change of changes) {
		const { action, paths } = change;
		const origin = action === "copy" || action === "rename" && !editedPaths.has(paths[0]) ? tree.file(paths[0]) : void 0;
		if (origin) origins.set(change, origin);
		if (action === "delete" && !namedPaths.has(paths[0])) earlyDeletions.add(change);
		for (const path of paths) namedPaths.add(path);
		if (action === "modify") for (const path of paths) editedPaths.add(path);
	}
	for (const { action, paths } of origins.keys()) if (action === "rename") tree.set(paths[0], null);
	for (const change of earlyDeletions) applyChange(application, change);
	for (const change of changes) if (!earlyDeletions.has(change)) applyChange(application, change, origins.get(change));
}
Object.defineProperty(exports, "FinishedFile", {
	enumerable: true,
	get: function() {
		return FinishedFile;
	}
});
Object.defineProperty(exports, "PatchedFile", {
	enumerable: true,
	get: function() {
		return PatchedFile;
	}
});
Object.defineProperty(exports, "Tree", {
	enumerable: true,
	get: function() {
		return Tree;
	}
});
Object.defineProperty(exports, "anchorOf", {
	enumerable: true,
	get: function() {
		return anchorOf;
	}
});
Object.defineProperty(exports, "applyHunks", {
	enumerable: true,
	get: function() {
		return applyHunks;
	}
});
Object.defineProperty(exports, "applyPatch", {
	enumerable: true,
	get: function() {
		return applyPatch;
	}
});
Object.defineProperty(exports, "fillsEmptyFile", {
	enumerable: true,
	get: function() {
		return fillsEmptyFile;
	}
});
Object.defineProperty(exports, "forgetShapes", {
	enumerable: true,
	get: function() {
		return forgetShapes;
	}
});
Object.defineProperty(exports, "isFile", {
	enumerable: true,
	get: function() {
		return isFile;
	}
});
Object.defineProperty(exports, "isFree", {
	enumerable: true,
	get: function() {
		return isFree;
	}
});
Object.defineProperty(exports, "isReject", {
	enumerable: true,
	get: function() {
		return isReject;
	}
});
Object.defineProperty(exports, "isTextOnlyChange", {
	enumerable: true,
	get: function() {
		return isTextOnlyChange;
	}
});
Object.defineProperty(exports, "laterSearches", {
	enumerable: true,
	get: function() {
		return laterSearches;
	}
});
Object.defineProperty(exports, "locate", {
	enumerable: true,
	get: function() {
		return locate;
	}
});
Object.defineProperty(exports, "modeAfter", {
	enumerable: true,
	get: function() {
		return modeAfter;
	}
});
Object.defineProperty(exports, "orderByHeaders", {
	enumerable: true,
	get: function() {
		return orderByHeaders;
	}
});
Object.defineProperty(exports, "piecesOf", {
	enumerable: true,
	get: function() {
		return piecesOf;
	}
});
Object.defineProperty(exports, "release", {
	enumerable: true,
	get: function() {
		return release;
	}
});
Object.defineProperty(exports, "sameFile", {
	enumerable: true,
	get: function() {
		return sameFile;
	}
});
Object.defineProperty(exports, "searchFor", {
	enumerable: true,
	get: function() {
		return searchFor;
	}
});
Object.defineProperty(exports, "seemsAlreadyApplied", {
	enumerable: true,
	get: function() {
		return seemsAlreadyApplied;
	}
});
Object.defineProperty(exports, "shapeOf", {
	enumerable: true,
	get: function() {
		return shapeOf;
	}
});
Object.defineProperty(exports, "shapesOf", {
	enumerable: true,
	get: function() {
		return shapesOf;
	}
});
Object.defineProperty(exports, "shareShapes", {
	enumerable: true,
	get: function() {
		return shareShapes;
	}
});
Object.defineProperty(exports, "sizeOf", {
	enumerable: true,
	get: function() {
		return sizeOf;
	}
});
Object.defineProperty(exports, "splitLines", {
	enumerable: true,
	get: function() {
		return splitLines;
	}
});
