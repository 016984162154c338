import { t as LIMITS } from "./limits.js";
import { a as holds, s as outcomeOf, v as sorted } from "./condition.js";
import { a as remembered, n as addTo } from "./collections.js";
import { i as withoutCr, n as linesOf, t as Lines } from "./lines.js";
import { i as guardsOfConstraint } from "./constraints.js";
import { a as isFullyRead } from "./patch.js";
import { i as namesEmptyBlob } from "./binary.js";
import { t as variantsOf } from "./variants.js";
import { T as isReject, b as orderByHeaders, c as Tree, g as shapesOf, i as isOfPlainText, m as anchorOf, n as fillsEmptyFile, r as isFree, t as applyPatch, x as searchFor, y as laterSearches } from "./apply-patch.js";
// src/guards/node-table.ts
const INITIAL_SIZE = 1024;
const BATCH = 256;
function hashOfThree(a, b, c) {
	const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
	return mixed ^ mixed >>> 15;
}
var NodeTable = class {
	meter;
	nodes = new Int32Array(3 * INITIAL_SIZE);
	slots = new Int32Array(2 * INITIAL_SIZE);
	cache = new Int32Array(4 * INITIAL_SIZE).fill(-1);
	count;
	steps = 0;
	constructor(leaves, meter) {
		this.meter = meter;
		this.count = leaves;
		this.nodes.fill(-1, 0, 3 * leaves);
	}
	node(variable, low, high) {
		const { nodes, slots } = this;
		const mask = slots.length - 1;
		let slot = hashOfThree(variable, low, high) & mask;
		for (let node; (node = slots[slot]) !== 0; slot = slot + 1 & mask) if (nodes[3 * node] === variable && nodes[3 * node + 1] === low && nodes[3 * node + 2] === high) return node;
		const node = slots[slot] = this.count++;
		nodes[3 * node] = variable;
		nodes[3 * node + 1] = low;
		nodes[3 * node + 2] = high;
		if (3 * this.count === nodes.length) this.grow();
		return node;
	}
	recall(operation, a, b) {
		const { cache } = this;
		const at = hashOfThree(operation, a, b) << 2 & cache.length - 1;
		if (cache[at] === a && cache[at + 1] === b && cache[at + 2] === operation) return cache[at + 3];
		if (++this.steps % BATCH === 0) this.meter(BATCH);
		return -1;
	}
	remember(operation, a, b, result) {
		const { cache } = this;
		const at = hashOfThree(operation, a, b) << 2 & cache.length - 1;
		cache[at] = a;
		cache[at + 1] = b;
		cache[at + 2] = operation;
		return cache[at + 3] = result;
	}
	grow() {
		const nodes = new Int32Array(2 * this.nodes.length);
		nodes.set(this.nodes);
		const slots = new Int32Array(2 * this.slots.length);
		const mask = slots.length - 1;
		for (let node = 0; node < this.count; node++) {
			if (nodes[3 * node] < 0) continue;
			let slot = hashOfThree(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]) & mask;
			while (slots[slot] !== 0) slot = slot + 1 & mask;
			slots[slot] = node;
		}
		this.nodes = nodes;
		this.slots = slots;
		this.cache = new Int32Array(2 * this.cache.length).fill(-1);
	}
};
const AND = 0;
const INTERSECTS = 1;
const POSSIBLY = 2;
const MAX_DEPTH = 4e3;
function not(diagram) {
	return diagram ^ 1;
}
var Diagrams = class {
	neverSelected;
	meter;
	guards = [];
	table;
	ofGuards = new Map();
	ofConditions = new Map();
	constructor(neverSelected, meter) {
		this.neverSelected = neverSelected;
		this.meter = meter;
		this.table = new NodeTable(1, meter);
	}
	selected(guard) {
		return this.neverSelected.has(guard) ? 1 : remembered(this.ofGuards, guard, () => this.addVariable(guard));
	}
	unknownFact() {
		return this.addVariable(void 0);
	}
	where({ key, tests, otherwise }) {
		return remembered(this.ofConditions, key, () => tests.reduceRight((rest, { guard, selected, push }) => this.choose(selected ? this.selected(guard) : not(this.selected(guard)), push ? 0 : 1, rest), otherwise ? 0 : 1));
	}
	and(a, b, depth = 0) {
		if (a > b) return this.and(b, a, depth);
		if (a === 0 || a === b) return b;
		if (a === 1 || a === not(b)) return 1;
		const known = this.table.recall(AND, a, b);
		if (known >= 0) return known;
		if (depth > MAX_DEPTH) this.meter(1e400);
		const top = Math.max(this.topVariable(a), this.topVariable(b));
		const low = this.and(this.low(a, top), this.low(b, top), depth + 1);
		const high = this.and(this.high(a, top), this.high(b, top), depth + 1);
		return this.table.remember(AND, a, b, this.node(top, low, high));
	}
	or(a, b) {
		return not(this.and(not(a), not(b)));
	}
	choose(test, then, otherwise) {
		return then === otherwise ? then : this.or(this.and(test, then), this.and(not(test), otherwise));
	}
	intersects(a, b) {
		if (a > b) return this.intersects(b, a);
		if (a === 1 || b === 1 || a === not(b)) return false;
		if (a === 0 || a === b) return true;
		const known = this.table.recall(INTERSECTS, a, b);
		if (known >= 0) return known === 1;
		const top = Math.max(this.topVariable(a), this.topVariable(b));
		const meets = this.intersects(this.low(a, top), this.low(b, top)) || this.intersects(this.high(a, top), this.high(b, top));
		return this.table.remember(INTERSECTS, a, b, Number(meets)) === 1;
	}
	possibly(diagram) {
		return this.forSome(diagram, POSSIBLY, (variable) => this.guards[variable] === void 0);
	}
	surely(diagram) {
		return not(this.possibly(not(diagram)));
	}
	ignoring(diagram, guard) {
		const own = this.topVariable(this.selected(guard));
		return this.forSome(diagram, 3 + own, (variable) => variable === own, own);
	}
	guardsIn(diagram) {
		const names = new Set();
		const nodes = new Set([diagram & -2]);
		for (const node of nodes) {
			if (node === 0) continue;
			const top = this.topVariable(node);
			if (this.guards[top] !== void 0) names.add(this.guards[top]);
			nodes.add(this.low(node, top) & -2).add(this.high(node, top) & -2);
		}
		this.meter(nodes.size);
		return names;
	}
	topVariable(diagram) {
		return this.table.nodes[3 * (diagram >> 1)];
	}
	low(diagram, variable) {
		return this.topVariable(diagram) === variable ? this.table.nodes[3 * (diagram >> 1) + 1] ^ diagram & 1 : diagram;
	}
	high(diagram, variable) {
		return this.topVariable(diagram) === variable ? this.table.nodes[3 * (diagram >> 1) + 2] ^ diagram & 1 : diagram;
	}
	forSome(diagram, operation, isFree, lowest = 0) {
		const top = this.topVariable(diagram);
		if (top < lowest || top < 0) return diagram;
		const known = this.table.recall(operation, diagram, 0);
		if (known >= 0) return known;
		const low = this.forSome(this.low(diagram, top), operation, isFree, lowest);
		const high = this.forSome(this.high(diagram, top), operation, isFree, lowest);
		return this.table.remember(operation, diagram, 0, isFree(top) ? this.or(low, high) : this.node(top, low, high));
	}
	addVariable(guard) {
		return this.node(this.guards.push(guard) - 1, 1, 0);
	}
	node(variable, low, high) {
		if (low === high) return low;
		const flip = high & 1;
		return this.table.node(variable, low ^ flip, high ^ flip) << 1 ^ flip;
	}
};
const ONLY_EMPTY = 1;
const UNION = 0;
const WITHOUT_SUPERSETS = 1;
const SMALLEST = 2;
var Families = class {
	diagrams;
	table;
	counts = new Map([[0, 0n], [ONLY_EMPTY, 1n]]);
	sizes = new Map(this.counts);
	constructor(diagrams) {
		this.diagrams = diagrams;
		this.table = new NodeTable(2, diagrams.meter);
	}
	of(guards) {
		const { diagrams } = this;
		const variables = [...guards].map((guard) => diagrams.topVariable(diagrams.selected(guard)));
		if (variables.includes(-1)) return 0;
		return variables.sort((a, b) => a - b).reduce((rest, top) => this.node(top, 0, rest), ONLY_EMPTY);
	}
	smallestIn(diagram) {
		if (diagram === 0 || diagram === 1) return diagram === 0 ? ONLY_EMPTY : 0;
		const known = this.table.recall(SMALLEST, diagram, 0);
		if (known >= 0) return known;
		const top = this.diagrams.topVariable(diagram);
		const low = this.smallestIn(this.diagrams.low(diagram, top));
		const high = this.withoutSupersetsOf(this.smallestIn(this.diagrams.high(diagram, top)), low);
		return this.table.remember(SMALLEST, diagram, 0, this.node(top, low, high));
	}
	smallestOfBoth(a, b) {
		const kept = this.withoutSupersetsOf(a, b);
		return this.union(kept, this.withoutSupersetsOf(b, kept));
	}
	union(a, b) {
		if (a > b) return this.union(b, a);
		if (a === 0 || a === b) return b;
		return this.combineBranches(UNION, a, b, (x, y) => this.union(x, y));
	}
	withoutSupersetsOf(a, b) {
		if (a === 0 || b === 0) return a;
		if (b === ONLY_EMPTY || a === b) return 0;
		const top = this.top(a);
		if (this.top(b) > top) return this.withoutSupersetsOf(a, this.low(b, this.top(b)));
		const known = this.table.recall(WITHOUT_SUPERSETS, a, b);
		if (known >= 0) return known;
		const low = this.withoutSupersetsOf(this.low(a, top), this.low(b, top));
		const high = this.withoutSupersetsOf(this.withoutSupersetsOf(this.high(a, top), this.low(b, top)), this.high(b, top));
		return this.table.remember(WITHOUT_SUPERSETS, a, b, this.node(top, low, high));
	}
	count(family) {
		const top = this.top(family);
		return remembered(this.counts, family, () => this.count(this.low(family, top)) + this.count(this.high(family, top)));
	}
	*members(family) {
		for (let [size, sizes] = [0, this.sizesOf(family)]; sizes > 0n; size++, sizes >>= 1n) yield* this.ofSize(family, size, []);
	}
	*ofSize(family, size, chosen) {
		if (size < 0 || (this.sizesOf(family) >> BigInt(size) & 1n) === 0n) return;
		if (size === 0) {
			yield sorted(chosen);
			return;
		}
		const top = this.top(family);
		yield* this.ofSize(this.low(family, top), size, chosen);
		yield* this.ofSize(this.high(family, top), size - 1, [...chosen, this.diagrams.guards[top]]);
	}
	sizesOf(family) {
		const top = this.top(family);
		return remembered(this.sizes, family, () => this.sizesOf(this.low(family, top)) | this.sizesOf(this.high(family, top)) << 1n);
	}
	combineBranches(operation, a, b, combine) {
		const known = this.table.recall(operation, a, b);
		if (known >= 0) return known;
		const top = Math.max(this.top(a), this.top(b));
		const low = combine(this.low(a, top), this.low(b, top));
		return this.table.remember(operation, a, b, this.node(top, low, combine(this.high(a, top), this.high(b, top))));
	}
	top(family) {
		return this.table.nodes[3 * family];
	}
	low(family, variable) {
		return this.top(family) === variable ? this.table.nodes[3 * family + 1] : family;
	}
	high(family, variable) {
		return this.top(family) === variable ? this.table.nodes[3 * family + 2] : 0;
	}
	node(variable, low, high) {
		return high === 0 ? low : this.table.node(variable, low, high);
	}
};
// src/guards/smallest.ts
function satisfying(diagrams, constraint, selected = (guard) => diagrams.selected(guard)) {
	const members = constraint.guards.map(selected).sort((a, b) => diagrams.topVariable(a) - diagrams.topVariable(b));
	const all = (sets) => sets.reduce((a, b) => diagrams.and(a, b), 0);
	if (constraint.kind === "requires") return diagrams.or(not(selected(constraint.guard)), all(members));
	if (constraint.kind === "forbid") return not(all([...members, ...constraint.without.map(selected).map(not)]));
	let none = 0;
	let one = 1;
	for (const member of members) {
		one = diagrams.choose(member, none, one);
		none = diagrams.and(none, not(member));
	}
	return constraint.kind === "exactly-one" ? one : diagrams.or(none, one);
}
var SmallestValid = class {
	diagrams;
	families;
	forbidden = 0;
	waiting = [];
	others = [];
	known = new Map();
	constructor(diagrams, constraints) {
		this.diagrams = diagrams;
		this.families = new Families(diagrams);
		for (const constraint of constraints) this.add(constraint);
	}
	add(constraint) {
		if (onlyExcludes(constraint)) this.waiting.push(constraint);
		else {
			this.others.push(constraint);
			this.known.clear();
		}
	}
	in(diagram) {
		if (diagram === 1) return 0;
		const { families, waiting } = this;
		for (; waiting.length > 0; waiting.pop()) this.forbidden = families.union(this.forbidden, families.of(waiting.at(-1).guards));
		const smallest = remembered(this.known, diagram, () => families.smallestIn(this.constrained(diagram)));
		return families.withoutSupersetsOf(smallest, this.forbidden);
	}
	constrained(diagram) {
		const { diagrams, others } = this;
		if (others.length === 0) return diagram;
		const asked = diagrams.guardsIn(diagram);
		for (let before = -1; before < asked.size;) {
			before = asked.size;
			diagrams.meter(others.length);
			for (const constraint of others) {
				if (!asksForMore(constraint, asked)) continue;
				for (const guard of guardsOfConstraint(constraint)) asked.add(guard);
			}
		}
		const selected = (guard) => asked.has(guard) ? diagrams.selected(guard) : 1;
		return others.reduce((set, constraint) => diagrams.and(set, satisfying(diagrams, constraint, selected)), diagram);
	}
};
function onlyExcludes(constraint) {
	return constraint.kind === "forbid" && constraint.without.length === 0;
}
function asksForMore(constraint, asked) {
	if (constraint.kind === "requires") return asked.has(constraint.guard);
	if (constraint.kind === "forbid") return constraint.guards.every((guard) => asked.has(guard));
	return constraint.kind === "exactly-one";
}
// src/proof/selection-sets.ts
const STEPS_BETWEEN_REPORTS = 5e3;
function diagramsFor({ space, budget, queue }, onSteps) {
	let unreported = 0;
	const diagrams = new Diagrams(space.neverSelected, (steps) => {
		budget.spendSteps(steps);
		if ((unreported += steps) < STEPS_BETWEEN_REPORTS) return;
		unreported = 0;
		onSteps?.();
	});
	for (const { guards } of queue.series.entries) for (const { name } of guards) diagrams.selected(name);
	return diagrams;
}
function failingSelections(diagrams, rejects) {
	const sets = new Map();
	for (const trial of rejects) sets.set(trial.patch, diagrams.or(sets.get(trial.patch) ?? 1, sameVariantAs(diagrams, trial)));
	return [...sets].sort(([a], [b]) => a.entry.index - b.entry.index);
}
function sameVariantAs(diagrams, { patch, group, selection }) {
	if (group.conditions.length === 0) return 0;
	let set = 0;
	for (const step of group.steps) {
		const { condition } = step.patch.entry;
		const pushing = diagrams.where(condition);
		set = diagrams.and(set, holds(condition, selection) ? pushing : not(pushing));
		if (step.patch === patch) break;
	}
	return set;
}
// src/proof/budget.ts
const STEPS_PER_VARIANT = 30;
const LEAST_FOR_EXPLAINING = 1e3;
function costOf(steps) {
	let hunks = 0;
	for (const { changes } of steps) for (const change of changes) hunks += Math.max(1, change.hunks.length);
	return Math.max(1, hunks);
}
var OutOfBudget = class extends Error {};
var Budget = class {
	size;
	progress;
	variants;
	steps;
	left;
	constructor(size, progress) {
		this.size = size;
		this.progress = progress;
		this.variants = size;
		this.steps = size * STEPS_PER_VARIANT;
		this.left = Math.max(size, LEAST_FOR_EXPLAINING);
	}
	get spent() {
		return Math.min(1, 1 - Math.min(this.variants, this.steps / STEPS_PER_VARIANT, this.left) / this.size);
	}
	spend(variants) {
		if (variants > this.left) return false;
		this.left -= variants;
		return true;
	}
	spendSteps(steps) {
		if (steps > this.steps) throw new OutOfBudget();
		this.steps -= steps;
	}
	withinSteps(steps, work) {
		const held = Math.max(0, this.steps - steps);
		this.steps -= held;
		try {
			return work();
		} catch (error) {
			if (error instanceof OutOfBudget) return void 0;
			throw error;
		} finally {
			this.steps += held;
		}
	}
};
function walkVariants(steps, selections, { source, fuzz, results }, visitor) {
	const tree = new Tree(source, results);
	const taken = [];
	const lastGuarded = steps.findLastIndex(({ patch }) => patch.entry.guards.length > 0);
	for (const selection of selections) {
		let at = 0;
		while (at < taken.length && taken[at].pushed === holds(steps[at].patch.entry.condition, selection)) at++;
		if (at < taken.length) tree.rollBack(taken[at].mark);
		for (taken.length = at; at < steps.length; at++) {
			const step = steps[at];
			const { entry } = step.patch;
			const { mark } = tree;
			const pushed = holds(entry.condition, selection);
			let failed = taken.at(-1)?.failed ?? false;
			if (pushed && !isFullyRead(step.patch)) failed = true;
			else if (pushed) {
				const watch = visitor.landings?.(step, selection, failed, tree);
				const issues = applyPatch(tree, step.changes, entry.fuzz ?? fuzz, watch);
				if (issues.length > 0) visitor.issues?.(step, issues, selection);
				failed ||= issues.some(isReject);
				if (lastGuarded < 0) tree.forget();
			}
			taken.push({
				pushed,
				mark,
				failed
			});
		}
		visitor.end?.(tree, selection, taken.at(-1)?.failed ?? false);
	}
}
function distinctFor({ conditions }, selections) {
	const byOutcome = new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection]));
	return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome));
}
function isDense(space, { conditions }, few = 32) {
	return 2 ** conditions.length > few && variantsOf(space, conditions, few).length > few;
}
function wholeLines(text) {
	return linesOf(withoutCr(text));
}
var Weave = class {
	scope;
	lines = [];
	diagrams;
	original;
	originalLines;
	addedByText = new Map();
	mayLackNewline;
	constructor(scope, content) {
		this.scope = scope;
		this.diagrams = scope.diagrams;
		const original = this.original = new Lines(content).withLf;
		const lines = new Array(original.count + 2);
		for (let index = 0; index < lines.length; index++) {
			const origin = Math.max(0, index - 1);
			lines[index] = {
				text: original.slice(origin, index),
				present: 0,
				origin,
				index,
				surelyAbove: 0
			};
		}
		this.originalLines = lines;
		this.mayLackNewline = content !== "" && !content.endsWith("\n");
		this.renumber(lines);
	}
	get top() {
		return this.lines[0];
	}
	get bottom() {
		return this.lines.at(-1);
	}
	runsOf(wanted, among) {
		const texts = wholeLines(wanted);
		const longest = wanted && texts[anchorOf(wanted).anchor];
		if (longest !== "" && this.linesWith(longest).length === 0) return [];
		const starts = texts[0] === void 0 ? this.lines.slice(1) : this.linesWith(texts[0]);
		this.diagrams.meter(starts.length / 8);
		return starts.filter((first) => first.present !== 1 && this.mayMatchAt(first, texts)).sort((a, b) => a.index - b.index).map((first) => this.runFrom(first, texts, among)).filter(({ when }) => this.scope.matters(when));
	}
	neighbours({ line, when }, step, text) {
		const { diagrams, lines } = this;
		const found = [];
		let last = line.index;
		let at = last + step;
		for (; lines[at]; at += step) {
			if (text === void 0 || lines[at].text === text) last = at;
			if (lines[at].present === 0) break;
		}
		diagrams.meter(1 + Math.abs(at - line.index) / 8);
		at = line.index;
		for (let open = when; at !== last && open !== 1;) {
			const next = lines[at += step];
			const here = text === void 0 || next.text === text ? diagrams.and(open, next.present) : 1;
			if (here !== 1) found.push({
				line: next,
				when: here
			});
			if (at !== last) open = diagrams.and(open, not(next.present));
		}
		return found;
	}
	edit(removals, insertions) {
		const { diagrams } = this;
		for (const { line, when } of removals) line.present = diagrams.and(line.present, not(when));
		const added = new Map();
		for (const { after, text, when } of insertions) {
			const { origin } = this.lines[after.index + 1];
			for (const line of wholeLines(text)) addTo(added, after, this.newLine(line, when, origin));
		}
		const lines = [];
		let next = 0;
		const keepTo = (end) => {
			for (; next < end; next++) if (this.lines[next].present !== 1) lines.push(this.lines[next]);
		};
		for (const [after, more] of [...added].sort(([a], [b]) => a.index - b.index)) {
			keepTo(after.index + 1);
			for (const fresh of more) lines.push(fresh);
		}
		keepTo(this.lines.length);
		this.renumber(this.mayLackNewline ? this.withNewlines(lines) : lines);
	}
	withNewlines(lines) {
		const { diagrams } = this;
		const upward = [];
		let followed = 1;
		for (const line of lines.toReversed()) {
			const { text, present, origin } = line;
			const closed = text === "" || text.endsWith("\n") ? 1 : diagrams.and(present, followed);
			if (closed !== 1) upward.push(this.newLine(`${text}\n`, closed, origin));
			if ((line.present = diagrams.and(present, not(closed))) !== 1) upward.push(line);
			if (text !== "") followed = diagrams.or(followed, present);
		}
		return upward.reverse();
	}
	linesWith(text) {
		return this.original.placesOf(text).map((place) => this.originalLines[place + 1]).concat(this.addedByText.get(text) ?? []);
	}
	mayMatchAt(first, texts) {
		const { lines } = this;
		let low = first.index;
		let high = low;
		for (let next = 1; next < texts.length; next++) {
			const from = low + 1;
			const to = high;
			low = -1;
			let at = from;
			for (; at < lines.length; at++) {
				if (lines[at].text === texts[next]) {
					if (low < 0) low = at;
					high = at;
				}
				if (at > to && lines[at].present === 0) break;
			}
			this.diagrams.meter((at - from) / 8);
			if (low < 0) return false;
		}
		return true;
	}
	runFrom(first, texts, among) {
		const { diagrams } = this;
		let reached = [{
			line: first,
			when: diagrams.and(among, first.present)
		}];
		const lines = [reached];
		for (const text of texts.slice(1)) {
			const next = new Map();
			for (const { line, when } of reached.flatMap((occurrence) => this.neighbours(occurrence, 1, text))) next.set(line, diagrams.or(next.get(line) ?? 1, when));
			reached = [...next].map(([line, when]) => ({
				line,
				when
			}));
			if (reached.length > 1) reached = reached.filter(({ when }) => this.scope.matters(when));
			lines.push(reached);
		}
		return {
			first,
			lines,
			when: reached.reduce((all, { when }) => diagrams.or(all, when), 1)
		};
	}
	newLine(text, present, origin) {
		const line = {
			text,
			present,
			origin,
			index: 0,
			surelyAbove: 0
		};
		this.mayLackNewline ||= !text.endsWith("\n");
		addTo(this.addedByText, text, line);
		return line;
	}
	renumber(lines) {
		let sure = 0;
		for (let index = 0; index < lines.length; index++) {
			const line = lines[index];
			line.index = index;
			line.surelyAbove = sure;
			if (line.present === 0) sure++;
		}
		this.lines = lines;
		this.diagrams.meter(lines.length / 8);
	}
};
// src/proof/weave/line-numbers.ts
function shifted({ line, plus }, by) {
	return {
		line,
		plus: plus + by
	};
}
var LineNumbers = class {
	weave;
	mostCases;
	constructor(weave, mostCases) {
		this.weave = weave;
		this.mostCases = mostCases;
	}
	of(number) {
		return {
			line: this.weave.top,
			plus: number + 1
		};
	}
	atLeast(left, right, among) {
		if (among === 1) return 1;
		this.weave.diagrams.meter(1);
		const ends = [...left.map((end) => ({
			...end,
			sign: 1
		})), ...right.map((end) => ({
			...end,
			sign: -1
		}))];
		ends.sort((a, b) => b.line.index - a.line.index);
		const stretches = [];
		let [sure, gain, loss, weight] = [
			0,
			0,
			0,
			0
		];
		for (const [at, { line, plus, sign }] of ends.entries()) {
			const above = ends[at + 1]?.line ?? this.weave.top;
			const certain = line.surelyAbove - above.surelyAbove;
			const optional = line.index - above.index - certain;
			weight += sign;
			sure += sign * plus + weight * certain;
			if (weight > 0) gain += weight * optional;
			else loss += weight * optional;
			if (weight * optional !== 0) stretches.push({
				from: above.index,
				to: line.index,
				weight
			});
		}
		if (sure + loss >= 0) return among;
		if (sure + gain < 0) return 1;
		const { diagrams, lines } = this.weave;
		const weights = new Map();
		for (const { from, to, weight } of stretches) {
			diagrams.meter((to - from) / 8);
			for (let at = from; at < to; at++) {
				const { present } = lines[at];
				if (present === 0) continue;
				if (present & 1) sure += weight;
				weights.set(present & -2, (weights.get(present & -2) ?? 0) + (present & 1 ? -weight : weight));
			}
		}
		const terms = [];
		for (const [when, weight] of weights) {
			if (weight === 0 || !diagrams.intersects(among, when)) continue;
			if (!diagrams.intersects(among, not(when))) sure += weight;
			else if (weight > 0) terms.push({
				when,
				weight
			});
			else {
				terms.push({
					when: not(when),
					weight: -weight
				});
				sure += weight;
			}
		}
		return diagrams.and(among, this.whereSumReaches(terms, -sure));
	}
	same(a, b, among) {
		return this.atLeast([a], [b], this.atLeast([b], [a], among));
	}
	whereSumReaches(terms, goal) {
		const { diagrams } = this.weave;
		terms.sort((a, b) => diagrams.topVariable(b.when) - diagrams.topVariable(a.when));
		let rest = terms.reduce((sum, { weight }) => sum + weight, 0);
		const rests = [rest, ...terms.map(({ weight }) => rest -= weight)];
		const isUndecided = (at, need) => need > 0 && need <= rests[at];
		if (!isUndecided(0, goal)) return goal <= 0 ? 0 : 1;
		const needs = [new Set([goal])];
		let cases = 0;
		for (const [at, { weight }] of terms.entries()) {
			const next = [...needs[at]].flatMap((need) => [need, need - weight]);
			needs.push(new Set(next.filter((need) => isUndecided(at + 1, need))));
			diagrams.meter(next.length);
			if ((cases += Math.max(0, needs[at + 1].size - 1)) > this.mostCases) return diagrams.unknownFact();
		}
		let below = new Map();
		const known = (need) => remembered(below, need, () => need <= 0 ? 0 : 1);
		for (const [at, { when, weight }] of [...terms.entries()].reverse()) below = new Map([...needs[at]].map((need) => [need, diagrams.choose(when, known(need - weight), known(need))]));
		return known(goal);
	}
};
// src/proof/weave/locate.ts
var Locator = class {
	weave;
	numbers;
	diagrams;
	constructor(weave, numbers) {
		this.weave = weave;
		this.numbers = numbers;
		this.diagrams = weave.diagrams;
	}
	locate(search, runs, cursor) {
		const { diagrams, numbers, weave } = this;
		const { shape, edge } = search;
		const guess = shifted(cursor.offset, shape.start);
		const end = {
			line: weave.bottom,
			plus: 0
		};
		if (shape.length === 0) {
			const inFile = numbers.atLeast([end], [guess], numbers.atLeast([guess], [cursor.frozen], cursor.when));
			return this.nearest(this.placesOf(search, runs, inFile), guess);
		}
		const all = this.placesOf(search, runs, cursor.when);
		if (search.finds === "block") return this.firstOf(all);
		const places = narrowed(all, (place) => this.notTooHigh(search, place, cursor, guess));
		if (!edge) return this.nearest(places, guess);
		const atEdge = narrowed(places, ({ start, when }) => edge === "start" ? numbers.atLeast([numbers.of(0)], [start], when) : numbers.atLeast([shifted(start, shape.length)], [end], when));
		const elsewhere = atEdge.reduce((rest, { when }) => diagrams.and(rest, not(when)), cursor.when);
		const stays = ({ start, when }) => numbers.same(start, guess, diagrams.and(when, elsewhere));
		return this.firstOf([...atEdge, ...search.mayStay ? narrowed(places, stays) : []]);
	}
	ambiguous(search, runs, places, cursor) {
		const { diagrams, numbers } = this;
		if (runs.length < 2 || search.edge || search.wanted === "") return 1;
		const open = narrowed(this.placesOf(search, runs, cursor.when), (place) => this.pastChanges(search, place, cursor));
		let [once, twice] = [1, 1];
		for (const { when } of open) [once, twice] = [diagrams.or(once, when), diagrams.or(twice, diagrams.and(once, when))];
		const stated = numbers.of(search.shape.start);
		return places.reduce((rest, { start, when }) => diagrams.and(rest, not(numbers.same(start, stated, diagrams.and(when, twice)))), twice);
	}
	placesOf({ skipped }, runs, among) {
		this.diagrams.meter(runs.length);
		return narrowed(runs.map((run) => ({
			run,
			start: {
				line: run.first,
				plus: -skipped
			},
			when: run.when
		})), ({ when }) => this.diagrams.and(when, among));
	}
	pastChanges({ shape }, { start, when }, { frozen }) {
		const { numbers } = this;
		return numbers.atLeast([start], [numbers.of(0)], numbers.atLeast([shifted(start, shape.lead)], [frozen], when));
	}
	notTooHigh(search, place, cursor, guess) {
		const { diagrams, numbers } = this;
		const clear = numbers.atLeast([place.start], [cursor.frozen], place.when);
		const overlapping = this.pastChanges(search, {
			...place,
			when: diagrams.and(place.when, not(clear))
		}, cursor);
		return diagrams.or(clear, numbers.atLeast([place.start], [guess], overlapping));
	}
	nearest(places, guess) {
		const { diagrams, numbers } = this;
		const kept = narrowed(places, ({ start, when }, at) => {
			let [stays, alone] = [when, when];
			for (let next = at + 1; next < places.length && alone !== 1; next++) {
				const rival = places[next];
				const passed = numbers.atLeast([guess, guess], [start, rival.start], diagrams.and(alone, rival.when));
				stays = diagrams.and(stays, not(passed));
				alone = diagrams.and(alone, not(rival.when));
			}
			return stays;
		});
		return this.firstOf(kept);
	}
	firstOf(places) {
		const { diagrams } = this;
		let taken = 1;
		return narrowed(places, ({ when }, at) => {
			const own = diagrams.and(when, not(taken));
			if (at + 1 < places.length) taken = diagrams.or(taken, when);
			return own;
		});
	}
};
function narrowed(places, narrow) {
	return places.map((place, at) => ({
		...place,
		when: narrow(place, at)
	})).filter(({ when }) => when !== 1);
}
// src/proof/weave/place-hunks.ts
function placeHunksInWeave(weave, numbers, change, fuzz, among, onReject) {
	const { diagrams, scope } = weave;
	const shapes = shapesOf(change);
	const locator = new Locator(weave, numbers);
	function inOrder(order, maxFuzz, when, isFinal = true) {
		let cursors = [{
			when,
			offset: numbers.of(0),
			frozen: numbers.of(0)
		}];
		return order.map((index) => {
			const hunk = {
				index,
				landings: [],
				among: when,
				rejected: 1,
				ambiguous: 1
			};
			const next = [];
			let waiting = cursors;
			const attempt = (search) => {
				const runs = weave.runsOf(search.wanted, when);
				waiting = waiting.flatMap((cursor) => {
					const places = locator.locate(search, runs, cursor).filter((place) => scope.matters(place.when));
					const found = places.reduce((all, place) => diagrams.or(all, place.when), 1);
					if (search.finds === "place") {
						for (const place of places) {
							hunk.landings.push({
								...place,
								search
							});
							next.push(cursorAfter(search, place, cursor));
						}
						hunk.ambiguous = diagrams.or(hunk.ambiguous, locator.ambiguous(search, runs, places, cursor));
					} else reject({
						...cursor,
						when: found
					});
					const rest = diagrams.and(cursor.when, not(found));
					return scope.matters(rest) ? [{
						...cursor,
						when: rest
					}] : [];
				});
			};
			const reject = (cursor) => {
				hunk.rejected = diagrams.or(hunk.rejected, cursor.when);
				if (cursor.when !== 1) next.push(cursor);
			};
			attempt(searchFor(shapes[index], 0));
			if (waiting.length > 0) {
				for (const search of laterSearches(shapes, index, maxFuzz)) if (waiting.length > 0) attempt(search);
			}
			waiting.forEach(reject);
			if (isFinal && hunk.rejected !== 1) onReject?.(hunk.rejected);
			cursors = merged(weave, next, when);
			return hunk;
		});
	}
	const order = orderByHeaders(shapes);
	if (!order) return inOrder([...shapes.keys()], fuzz, among);
	const asWritten = inOrder(order, 0, among, false).reduce((all, { rejected }) => diagrams.or(all, rejected), 1);
	return [...inOrder(order, 0, diagrams.and(among, not(asWritten))), ...inOrder([...shapes.keys()], fuzz, asWritten)];
}
function cursorAfter({ shape }, { start, when }, { frozen }) {
	return {
		when,
		offset: shifted(start, -shape.start),
		frozen: shape.edits.length > 0 ? shifted(start, shape.length - shape.trail) : frozen
	};
}
function merged(weave, cursors, among) {
	const byPlace = new Map();
	for (const cursor of cursors) {
		const { offset, frozen, when } = cursor;
		const key = `${offset.line.index} ${offset.plus} ${frozen.line.index} ${frozen.plus}`;
		byPlace.set(key, {
			...cursor,
			when: weave.diagrams.or(byPlace.get(key)?.when ?? 1, when)
		});
	}
	return simplified(weave, [...byPlace.values()], among);
}
function simplified({ diagrams, scope }, cases, among) {
	const [first, ...others] = cases.filter(({ when }) => scope.matters(when));
	if (!first) return [];
	const when = others.reduce((rest, other) => diagrams.and(rest, not(other.when)), among);
	return [scope.matters(diagrams.and(when, not(first.when))) ? first : {
		...first,
		when
	}, ...others];
}
function editsOf(weave, { landings }) {
	const { diagrams } = weave;
	return (landings[0]?.search.shape.edits ?? []).map(({ added }, index) => {
		const anchors = new Map();
		const removals = new Map();
		for (const { run, when, search } of landings) {
			const gather = (into, found) => {
				for (const { line, when: there } of found) {
					const known = remembered(into, line, () => ({
						line,
						when: 1
					}));
					known.when = diagrams.or(known.when, found.length === 1 ? when : diagrams.and(when, there));
				}
			};
			const { at, removed } = search.shape.edits[index];
			const end = at + removed - search.skipped;
			for (const found of run.lines.slice(end - removed, end)) gather(removals, found);
			if (added !== "") gather(anchors, run.lines[end - 1] ?? weave.neighbours({
				line: run.first,
				when
			}, -1));
		}
		return {
			added,
			anchors: [...anchors.values()],
			removals: [...removals.values()]
		};
	});
}
function weaveIn(weave, hunks) {
	const edits = hunks.flatMap((hunk) => editsOf(weave, hunk).map((edit) => ({
		...edit,
		among: hunk.among
	})));
	weave.edit(edits.flatMap(({ removals, among }) => removals.flatMap((removal) => simplified(weave, [removal], among))), edits.flatMap(({ anchors, added, among }) => simplified(weave, anchors, among).map(({ line, when }) => ({
		after: line,
		text: added,
		when
	}))));
}
// src/proof/weave/woven-file.ts
const ODD_LINE_END = /\r\r\n|\r$|\r\n\\/;
function makesFile(change) {
	return change.action === "create" || change.action === "modify" && fillsEmptyFile(change);
}
function wovenPath(tree, changes) {
	const names = new Set(changes.flatMap(({ paths }) => paths));
	const made = new Set(changes.filter(makesFile).map(({ paths }) => paths[0]));
	const [path = [...names][0], other] = [...names].filter((name) => made.has(name) || tree.file(name));
	if (path === void 0 || other !== void 0 || !isFree(tree, path)) return void 0;
	const { content = "", mode } = tree.file(path) ?? {};
	const bodies = changes.flatMap(({ hunks }) => hunks.filter(({ crlf }) => !crlf).map(({ body }) => body));
	const size = bodies.reduce((sum, { length }) => sum + length, content.length);
	if (mode === 40960 || size > LIMITS.fileBytes.most || [content, ...bodies].some((text) => text.includes("\r") && ODD_LINE_END.test(text))) return;
	return changes.every((change) => change.paths.includes(path) && canBeWoven(change)) ? path : void 0;
}
function canBeWoven(change) {
	const { action, from, hunks } = change;
	if (!isOfPlainText(change)) return false;
	if (action === "create") return hunks.length === 0 || fillsEmptyFile(change);
	return action !== "delete" || hunks.length > 0 || namesEmptyBlob(from.blobId ?? "0");
}
var WovenFile = class {
	weave;
	numbers;
	exists;
	diagrams;
	pending = [];
	constructor(scope, file, mostCases) {
		this.diagrams = scope.diagrams;
		this.weave = new Weave(scope, file?.content ?? "");
		this.numbers = new LineNumbers(this.weave, mostCases);
		this.exists = file ? 0 : 1;
	}
	apply(change, fuzz, when, { rejected, placed }) {
		const { diagrams, weave } = this;
		if (this.pending.length > 0) weaveIn(weave, this.pending);
		this.pending = [];
		const deletes = change.action === "delete";
		const open = diagrams.and(when, makesFile(change) ? not(this.whereFileBlocks(change)) : this.exists);
		rejected(diagrams.and(when, not(open)));
		const hunks = placeHunksInWeave(weave, this.numbers, change, deletes ? 0 : fuzz, open, rejected);
		placed(hunks, open);
		if (!deletes) {
			this.pending = hunks;
			this.exists = diagrams.or(this.exists, open);
			return;
		}
		const fits = hunks.reduce((rest, hunk) => diagrams.and(rest, not(hunk.rejected)), open);
		const edits = shapesOf(change).flatMap((shape) => shape.edits);
		const lines = edits.reduce((sum, { removed }) => sum + removed, 0);
		const gone = edits.some(({ added }) => added !== "") ? 1 : this.hasAtMost(lines, fits);
		rejected(diagrams.and(fits, not(gone)));
		weave.edit(weave.lines.slice(1, -1).map((line) => ({
			line,
			when: gone
		})), []);
		this.exists = diagrams.and(this.exists, not(gone));
	}
	whereFileBlocks(change) {
		const { diagrams } = this;
		const made = shapesOf(change)[0]?.after ?? "";
		if (change.action === "create" && made === "") return this.exists;
		const hasLines = not(this.hasAtMost(0, 0));
		if (change.action === "create" || change.hasContext) return hasLines;
		const holdsIt = this.weave.runsOf(made, hasLines).reduce((all, { when }) => diagrams.or(all, when), 1);
		return this.hasAtMost(wholeLines(made).length, holdsIt);
	}
	hasAtMost(lines, among) {
		return this.numbers.atLeast([this.numbers.of(lines)], [{
			line: this.weave.bottom,
			plus: 0
		}], among);
	}
};
// src/proof/weave/weave-steps.ts
function weaveSteps(steps, { source, fuzz }, scope, mostCases, watcher) {
	const { diagrams } = scope;
	const whole = steps.filter(({ patch }) => isFullyRead(patch));
	const firstGuarded = whole.findIndex(({ patch }) => patch.entry.guards.length > 0);
	const rest = firstGuarded < 0 ? [] : whole.splice(firstGuarded);
	const tree = new Tree(source);
	for (const { patch, changes } of whole) {
		if (applyPatch(tree, changes, patch.entry.fuzz ?? fuzz).some(isReject)) watcher.rejected(patch, diagrams.where(patch.entry.condition));
		tree.forget();
	}
	const path = wovenPath(tree, rest.flatMap(({ changes }) => changes));
	if (path === void 0) return false;
	let woven;
	for (const { patch, changes } of rest) {
		const when = diagrams.where(patch.entry.condition);
		for (const change of changes) {
			if (!scope.matters(when)) break;
			const file = woven ??= new WovenFile(scope, tree.file(path), mostCases);
			file.apply(change, patch.entry.fuzz ?? fuzz, when, {
				rejected: (rejected) => watcher.rejected(patch, rejected),
				placed: (hunks, among) => watcher.placed?.({
					patch,
					change,
					hunks,
					among,
					file
				})
			});
		}
	}
	return true;
}
export { shifted as a, walkVariants as c, diagramsFor as d, failingSelections as f, not as h, Locator as i, Budget as l, satisfying as m, editsOf as n, distinctFor as o, SmallestValid as p, placeHunksInWeave as r, isDense as s, weaveSteps as t, costOf as u };
