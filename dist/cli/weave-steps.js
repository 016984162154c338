"use strict";
const require_limits = require("./limits.js");
const require_guard = require("./guard.js");
const require_condition = require("./condition.js");
const require_collections = require("./collections.js");
const require_queue = require("./queue.js");
const require_rules = require("./rules.js");
const require_file_groups = require("./file-groups.js");
require("./snapshot.js");
const require_apply_patch = require("./apply-patch.js");
const require_finding_text = require("./finding-text.js");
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
		return this.neverSelected.has(guard) ? 1 : require_collections.remembered(this.ofGuards, guard, () => this.addVariable(guard));
	}
	unknownFact() {
		return this.addVariable(void 0);
	}
	where({ key, tests, otherwise }) {
		return require_collections.remembered(this.ofConditions, key, () => tests.reduceRight((rest, { guard, selected, push }) => this.choose(selected ? this.selected(guard) : not(this.selected(guard)), push ? 0 : 1, rest), otherwise ? 0 : 1));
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
		const known = this.table.recall(UNION, a, b);
		if (known >= 0) return known;
		const top = Math.max(this.top(a), this.top(b));
		const low = this.union(this.low(a, top), this.low(b, top));
		const high = this.union(this.high(a, top), this.high(b, top));
		return this.table.remember(UNION, a, b, this.node(top, low, high));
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
		return require_collections.remembered(this.counts, family, () => this.count(this.low(family, top)) + this.count(this.high(family, top)));
	}
	*members(family) {
		for (let [size, sizes] = [0, this.sizesOf(family)]; sizes > 0n; size++, sizes >>= 1n) yield* this.ofSize(family, size, []);
	}
	*ofSize(family, size, chosen) {
		if (size < 0 || (this.sizesOf(family) >> BigInt(size) & 1n) === 0n) return;
		if (size === 0) {
			yield require_guard.sorted(chosen);
			return;
		}
		const top = this.top(family);
		yield* this.ofSize(this.low(family, top), size, chosen);
		yield* this.ofSize(this.high(family, top), size - 1, [...chosen, this.diagrams.guards[top]]);
	}
	sizesOf(family) {
		const top = this.top(family);
		return require_collections.remembered(this.sizes, family, () => this.sizesOf(this.low(family, top)) | this.sizesOf(this.high(family, top)) << 1n);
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
	otherConstraints = [];
	smallestBySet = new Map();
	constructor(diagrams, constraints) {
		this.diagrams = diagrams;
		this.families = new Families(diagrams);
		for (const constraint of constraints) this.add(constraint);
	}
	add(constraint) {
		if (forbidsOnlySupersets(constraint)) this.waiting.push(constraint);
		else {
			this.otherConstraints.push(constraint);
			this.smallestBySet.clear();
		}
	}
	smallestIn(diagram) {
		if (diagram === 1) return 0;
		const { families, waiting } = this;
		for (; waiting.length > 0; waiting.pop()) this.forbidden = families.union(this.forbidden, families.of(waiting.at(-1).guards));
		const smallest = require_collections.remembered(this.smallestBySet, diagram, () => families.smallestIn(this.constrained(diagram)));
		return families.withoutSupersetsOf(smallest, this.forbidden);
	}
	constrained(diagram) {
		const { diagrams, otherConstraints } = this;
		if (otherConstraints.length === 0) return diagram;
		const relevant = diagrams.guardsIn(diagram);
		for (let before = -1; before < relevant.size;) {
			before = relevant.size;
			diagrams.meter(otherConstraints.length);
			for (const constraint of otherConstraints) {
				if (!demandsMoreGuards(constraint, relevant)) continue;
				for (const guard of require_rules.guardsOfConstraint(constraint)) relevant.add(guard);
			}
		}
		const selected = (guard) => relevant.has(guard) ? diagrams.selected(guard) : 1;
		return otherConstraints.reduce((set, constraint) => diagrams.and(set, satisfying(diagrams, constraint, selected)), diagram);
	}
};
function forbidsOnlySupersets(constraint) {
	return constraint.kind === "forbid" && constraint.without.length === 0;
}
function demandsMoreGuards(constraint, relevant) {
	if (constraint.kind === "requires") return relevant.has(constraint.guard);
	if (constraint.kind === "forbid") return constraint.guards.every((guard) => relevant.has(guard));
	return constraint.kind === "exactly-one";
}
function walkVariants(steps, selections, { source, fuzz, results }, visitor) {
	const tree = new require_apply_patch.Tree(source, results);
	const trail = [];
	const hasGuards = steps.some(({ patch }) => patch.entry.guards.length > 0);
	for (const selection of selections) {
		let at = 0;
		while (at < trail.length && trail[at].pushed === require_condition.holds(steps[at].patch.entry.condition, selection)) at++;
		if (at < trail.length) tree.rollBack(trail[at].mark);
		for (trail.length = at; at < steps.length; at++) {
			const step = steps[at];
			const { entry } = step.patch;
			const { mark } = tree;
			const pushed = require_condition.holds(entry.condition, selection);
			let failed = trail.at(-1)?.failed ?? false;
			if (pushed && !require_queue.isFullyRead(step.patch)) failed = true;
			else if (pushed) {
				const watch = visitor.landings?.(step, selection, failed, tree);
				const issues = require_apply_patch.applyPatch(tree, step.changes, entry.fuzz ?? fuzz, watch);
				if (issues.length > 0) visitor.issues?.(step, issues, selection);
				failed ||= issues.some(require_apply_patch.isReject);
				if (!hasGuards) tree.discardUndo();
			}
			trail.push({
				pushed,
				mark,
				failed
			});
		}
		visitor.end?.(tree, selection, trail.at(-1)?.failed ?? false);
	}
}
function oneForEachVariant({ conditions }, selections) {
	const byOutcome = new Map(selections.map((selection) => [require_condition.outcomeOf(conditions, selection), selection]));
	return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome));
}
function variantsWithinBudget({ space, budget }, { conditions }) {
	const variants = require_finding_text.variantsOf(space, conditions, Math.max(1, budget.variants));
	if (conditions.length === 0) return variants;
	budget.variants -= variants.length;
	return budget.variants < 0 ? void 0 : variants;
}
function hasManyVariants(space, { conditions }, few = 32) {
	return 2 ** conditions.length > few && require_finding_text.variantsOf(space, conditions, few).length > few;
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
		set = diagrams.and(set, require_condition.holds(condition, selection) ? pushing : not(pushing));
		if (step.patch === patch) break;
	}
	return set;
}
function linesWithLf(text) {
	return require_queue.linesOf(require_queue.withoutCr(text));
}
function whereAny(diagrams, cases) {
	return cases.reduce((all, { when }) => diagrams.or(all, when), 1);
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
		const original = this.original = new require_queue.Lines(content).withLf;
		const lines = new Array(original.count + 2);
		for (let index = 0; index < lines.length; index++) {
			const origin = Math.max(0, index - 1);
			lines[index] = {
				text: original.slice(origin, index),
				present: 0,
				origin,
				index,
				alwaysAbove: 0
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
	matchesOf(wanted, among) {
		const texts = linesWithLf(wanted);
		const longest = wanted && texts[require_apply_patch.anchorOf(wanted).anchor];
		if (longest !== "" && this.linesWith(longest).length === 0) return [];
		const starts = texts[0] === void 0 ? this.lines.slice(1) : this.linesWith(texts[0]);
		this.diagrams.meter(starts.length / 8);
		return starts.filter((first) => first.present !== 1 && this.mayMatchAt(first, texts)).sort((a, b) => a.index - b.index).map((first) => this.matchFrom(first, texts, among)).filter(({ when }) => this.scope.matters(when));
	}
	neighbours({ line, when }, side, text) {
		const { diagrams, lines } = this;
		const step = side === "below" ? 1 : -1;
		let farthest = line.index;
		let at = farthest + step;
		for (; lines[at]; at += step) {
			if (text === void 0 || lines[at].text === text) farthest = at;
			if (lines[at].present === 0) break;
		}
		diagrams.meter(1 + Math.abs(at - line.index) / 8);
		const found = [];
		let noneBetween = when;
		for (at = line.index; at !== farthest && noneBetween !== 1;) {
			at += step;
			const next = lines[at];
			const here = text === void 0 || next.text === text ? diagrams.and(noneBetween, next.present) : 1;
			if (here !== 1) found.push({
				line: next,
				when: here
			});
			if (at !== farthest) noneBetween = diagrams.and(noneBetween, not(next.present));
		}
		return found;
	}
	edit(removals, insertions) {
		const { diagrams } = this;
		for (const { line, when } of removals) line.present = diagrams.and(line.present, not(when));
		const added = new Map();
		for (const { after, text, when } of insertions) {
			const { origin } = this.lines[after.index + 1];
			for (const line of linesWithLf(text)) require_collections.addTo(added, after, this.newLine(line, when, origin));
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
		const bottomUp = [];
		let hasLinesBelow = 1;
		for (const line of lines.toReversed()) {
			const { text, present, origin } = line;
			const needsNewline = text === "" || text.endsWith("\n") ? 1 : diagrams.and(present, hasLinesBelow);
			if (needsNewline !== 1) bottomUp.push(this.newLine(`${text}\n`, needsNewline, origin));
			line.present = diagrams.and(present, not(needsNewline));
			if (line.present !== 1) bottomUp.push(line);
			if (text !== "") hasLinesBelow = diagrams.or(hasLinesBelow, present);
		}
		return bottomUp.reverse();
	}
	linesWith(text) {
		return this.original.placesOf(text).map((place) => this.originalLines[place + 1]).concat(this.addedByText.get(text) ?? []);
	}
	mayMatchAt(first, texts) {
		const { lines } = this;
		let earliest = first.index;
		let latest = earliest;
		for (let next = 1; next < texts.length; next++) {
			const from = earliest + 1;
			const previousLatest = latest;
			earliest = -1;
			let at = from;
			for (; at < lines.length; at++) {
				if (lines[at].text === texts[next]) {
					if (earliest < 0) earliest = at;
					latest = at;
				}
				if (at > previousLatest && lines[at].present === 0) break;
			}
			this.diagrams.meter((at - from) / 8);
			if (earliest < 0) return false;
		}
		return true;
	}
	matchFrom(first, texts, among) {
		const { diagrams } = this;
		let reached = [{
			line: first,
			when: diagrams.and(among, first.present)
		}];
		const lines = [reached];
		for (const text of texts.slice(1)) {
			const next = new Map();
			for (const { line, when } of reached.flatMap((each) => this.neighbours(each, "below", text))) next.set(line, diagrams.or(next.get(line) ?? 1, when));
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
			when: whereAny(diagrams, reached)
		};
	}
	newLine(text, present, origin) {
		const line = {
			text,
			present,
			origin,
			index: 0,
			alwaysAbove: 0
		};
		this.mayLackNewline ||= !text.endsWith("\n");
		require_collections.addTo(this.addedByText, text, line);
		return line;
	}
	renumber(lines) {
		let alwaysPresent = 0;
		for (let index = 0; index < lines.length; index++) {
			const line = lines[index];
			line.index = index;
			line.alwaysAbove = alwaysPresent;
			if (line.present === 0) alwaysPresent++;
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
	start;
	end;
	constructor(weave, mostCases) {
		this.weave = weave;
		this.mostCases = mostCases;
		this.start = this.fixed(0);
		this.end = {
			line: weave.bottom,
			plus: 0
		};
	}
	fixed(number) {
		return {
			line: this.weave.top,
			plus: number + 1
		};
	}
	atLeast(a, b, among) {
		return this.sumAtLeast([a], [b], among);
	}
	same(a, b, among) {
		return this.atLeast(a, b, this.atLeast(b, a, among));
	}
	sumAtLeast(left, right, among) {
		if (among === 1) return 1;
		const { diagrams, top } = this.weave;
		diagrams.meter(1);
		const ends = [...left.map((end) => ({
			...end,
			sign: 1
		})), ...right.map((end) => ({
			...end,
			sign: -1
		}))];
		ends.sort((a, b) => b.line.index - a.line.index);
		const stretches = [];
		let [base, gain, loss, weight] = [
			0,
			0,
			0,
			0
		];
		for (const [at, { line, plus, sign }] of ends.entries()) {
			const above = ends[at + 1]?.line ?? top;
			const always = line.alwaysAbove - above.alwaysAbove;
			const optional = line.index - above.index - always;
			weight += sign;
			base += sign * plus + weight * always;
			if (weight > 0) gain += weight * optional;
			else loss -= weight * optional;
			if (weight * optional !== 0) stretches.push({
				from: above.index,
				to: line.index,
				weight
			});
		}
		if (base - loss >= 0) return among;
		if (base + gain < 0) return 1;
		const { constant, terms } = this.optionalLinesIn(stretches, among);
		return diagrams.and(among, this.whereSumReaches(terms, -(base + constant)));
	}
	optionalLinesIn(stretches, among) {
		const { diagrams, lines } = this.weave;
		let constant = 0;
		const weights = new Map();
		for (const { from, to, weight } of stretches) {
			diagrams.meter((to - from) / 8);
			for (let at = from; at < to; at++) {
				const { present } = lines[at];
				if (present === 0) continue;
				const isNegated = (present & 1) === 1;
				const when = isNegated ? not(present) : present;
				if (isNegated) constant += weight;
				weights.set(when, (weights.get(when) ?? 0) + (isNegated ? -weight : weight));
			}
		}
		const terms = [];
		for (const [when, weight] of weights) {
			if (weight === 0 || !diagrams.intersects(among, when)) continue;
			if (!diagrams.intersects(among, not(when))) constant += weight;
			else if (weight > 0) terms.push({
				when,
				weight
			});
			else {
				terms.push({
					when: not(when),
					weight: -weight
				});
				constant += weight;
			}
		}
		return {
			constant,
			terms
		};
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
			cases += Math.max(0, needs[at + 1].size - 1);
			if (cases > this.mostCases) return diagrams.unknownFact();
		}
		let supplied = new Map();
		const whereSupplied = (need) => require_collections.remembered(supplied, need, () => need <= 0 ? 0 : 1);
		for (const [at, { when, weight }] of [...terms.entries()].reverse()) supplied = new Map([...needs[at]].map((need) => [need, diagrams.choose(when, whereSupplied(need - weight), whereSupplied(need))]));
		return whereSupplied(goal);
	}
};
// src/proof/weave/locate.ts
var WovenLocator = class {
	weave;
	numbers;
	diagrams;
	constructor(weave, numbers) {
		this.weave = weave;
		this.numbers = numbers;
		this.diagrams = weave.diagrams;
	}
	locate(search, matches, cursor) {
		const { diagrams, numbers } = this;
		const { shape, edge } = search;
		const guess = shifted(cursor.offset, shape.start);
		if (shape.length === 0) {
			const inFile = numbers.atLeast(numbers.end, guess, numbers.atLeast(guess, cursor.frozen, cursor.when));
			return this.nearest(this.placesOf(search, matches, inFile), guess);
		}
		const all = this.placesOf(search, matches, cursor.when);
		if (search.finds === "block") return this.firstOf(all);
		const places = narrowed(all, (place) => this.whereLowEnough(search, place, cursor, guess));
		if (!edge) return this.nearest(places, guess);
		const atEdge = narrowed(places, ({ start, when }) => edge === "start" ? numbers.atLeast(numbers.start, start, when) : numbers.atLeast(shifted(start, shape.length), numbers.end, when));
		const notAtEdge = atEdge.reduce((rest, { when }) => diagrams.and(rest, not(when)), cursor.when);
		const whereAtGuess = ({ start, when }) => numbers.same(start, guess, diagrams.and(when, notAtEdge));
		return this.firstOf([...atEdge, ...search.mayStay ? narrowed(places, whereAtGuess) : []]);
	}
	whereAmbiguous(search, matches, places, cursor) {
		const { diagrams, numbers } = this;
		if (matches.length < 2 || search.edge || search.wanted === "") return 1;
		const candidates = narrowed(this.placesOf(search, matches, cursor.when), (place) => this.whereEditsAreBelowCursor(search, place, cursor));
		let [once, twice] = [1, 1];
		for (const { when } of candidates) {
			twice = diagrams.or(twice, diagrams.and(once, when));
			once = diagrams.or(once, when);
		}
		const stated = numbers.fixed(search.shape.start);
		return places.reduce((rest, { start, when }) => diagrams.and(rest, not(numbers.same(start, stated, diagrams.and(when, twice)))), twice);
	}
	placesOf({ skipped }, matches, among) {
		this.diagrams.meter(matches.length);
		return narrowed(matches.map((match) => ({
			match,
			start: {
				line: match.first,
				plus: -skipped
			},
			when: match.when
		})), ({ when }) => this.diagrams.and(when, among));
	}
	whereEditsAreBelowCursor({ shape }, { start, when }, { frozen }) {
		const { numbers } = this;
		const editsAreBelow = numbers.atLeast(shifted(start, shape.lead), frozen, when);
		return numbers.atLeast(start, numbers.start, editsAreBelow);
	}
	whereLowEnough(search, place, cursor, guess) {
		const { diagrams, numbers } = this;
		const clear = numbers.atLeast(place.start, cursor.frozen, place.when);
		const overlapping = this.whereEditsAreBelowCursor(search, {
			...place,
			when: diagrams.and(place.when, not(clear))
		}, cursor);
		return diagrams.or(clear, numbers.atLeast(place.start, guess, overlapping));
	}
	nearest(places, guess) {
		const { diagrams, numbers } = this;
		const unbeaten = narrowed(places, ({ start, when }, at) => {
			let stays = when;
			let noRivalYet = when;
			for (let next = at + 1; next < places.length && noRivalYet !== 1; next++) {
				const rival = places[next];
				const meetsRival = diagrams.and(noRivalYet, rival.when);
				const loses = numbers.sumAtLeast([guess, guess], [start, rival.start], meetsRival);
				stays = diagrams.and(stays, not(loses));
				noRivalYet = diagrams.and(noRivalYet, not(rival.when));
			}
			return stays;
		});
		return this.firstOf(unbeaten);
	}
	firstOf(places) {
		const { diagrams } = this;
		let claimed = 1;
		return narrowed(places, ({ when }, at) => {
			const own = diagrams.and(when, not(claimed));
			if (at + 1 < places.length) claimed = diagrams.or(claimed, when);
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
	const { diagrams } = weave;
	const shapes = require_apply_patch.shapesOf(change);
	const locator = new WovenLocator(weave, numbers);
	function placeInOrder(order, maxFuzz, when, report) {
		let cursors = [{
			when,
			offset: numbers.start,
			frozen: numbers.start
		}];
		return order.map((index) => {
			const hunk = {
				index,
				among: when,
				landings: [],
				rejected: 1,
				ambiguous: 1
			};
			const next = placeHunk(weave, locator, hunk, searchesFor(shapes, index, maxFuzz), cursors);
			if (hunk.rejected !== 1) report?.(hunk.rejected);
			cursors = joinEqualCursors(weave, next, when);
			return hunk;
		});
	}
	const asWritten = [...shapes.keys()];
	const byHeaders = require_apply_patch.orderByHeaders(shapes);
	if (!byHeaders) return placeInOrder(asWritten, fuzz, among, onReject);
	const inexact = placeInOrder(byHeaders, 0, among).reduce((all, { rejected }) => diagrams.or(all, rejected), 1);
	return [...placeInOrder(byHeaders, 0, diagrams.and(among, not(inexact)), onReject), ...placeInOrder(asWritten, fuzz, inexact, onReject)];
}
function* searchesFor(shapes, index, maxFuzz) {
	yield require_apply_patch.searchFor(shapes[index], 0);
	yield* require_apply_patch.laterSearches(shapes, index, maxFuzz);
}
function placeHunk(weave, locator, hunk, searches, cursors) {
	const { diagrams, scope } = weave;
	const next = [];
	const reject = (cursor) => {
		hunk.rejected = diagrams.or(hunk.rejected, cursor.when);
		if (cursor.when !== 1) next.push(cursor);
	};
	let unplaced = cursors;
	for (const search of searches) {
		const matches = weave.matchesOf(search.wanted, hunk.among);
		unplaced = unplaced.flatMap((cursor) => {
			const places = locator.locate(search, matches, cursor).filter((place) => scope.matters(place.when));
			const found = whereAny(diagrams, places);
			if (search.finds === "place") {
				for (const place of places) {
					hunk.landings.push({
						...place,
						search
					});
					next.push(cursorAfter(search, place, cursor));
				}
				hunk.ambiguous = diagrams.or(hunk.ambiguous, locator.whereAmbiguous(search, matches, places, cursor));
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
		if (unplaced.length === 0) break;
	}
	unplaced.forEach(reject);
	return next;
}
function cursorAfter({ shape }, { start, when }, { frozen }) {
	return {
		when,
		offset: shifted(start, -shape.start),
		frozen: shape.edits.length > 0 ? shifted(start, shape.length - shape.trail) : frozen
	};
}
function joinEqualCursors(weave, cursors, among) {
	const byPlace = new Map();
	for (const cursor of cursors) {
		const { offset, frozen, when } = cursor;
		const key = `${offset.line.index} ${offset.plus} ${frozen.line.index} ${frozen.plus}`;
		byPlace.set(key, {
			...cursor,
			when: weave.diagrams.or(byPlace.get(key)?.when ?? 1, when)
		});
	}
	return simplifyCases(weave, [...byPlace.values()], among);
}
function simplifyCases({ diagrams, scope }, cases, among) {
	const [first, ...others] = cases.filter(({ when }) => scope.matters(when));
	if (!first) return [];
	const widened = others.reduce((rest, other) => diagrams.and(rest, not(other.when)), among);
	const gained = diagrams.and(widened, not(first.when));
	return [scope.matters(gained) ? first : {
		...first,
		when: widened
	}, ...others];
}
function wovenEditsOf(weave, { landings }) {
	const { diagrams } = weave;
	return (landings[0]?.search.shape.edits ?? []).map(({ added }, index) => {
		const anchors = new Map();
		const removals = new Map();
		for (const { match, when, search } of landings) {
			const gather = (into, found) => {
				for (const { line, when: there } of found) {
					const known = require_collections.remembered(into, line, () => ({
						line,
						when: 1
					}));
					known.when = diagrams.or(known.when, found.length === 1 ? when : diagrams.and(when, there));
				}
			};
			const { at, removed } = search.shape.edits[index];
			const end = at + removed - search.skipped;
			for (const found of match.lines.slice(end - removed, end)) gather(removals, found);
			if (added === "") continue;
			gather(anchors, match.lines[end - 1] ?? weave.neighbours({
				line: match.first,
				when
			}, "above"));
		}
		return {
			added,
			anchors: [...anchors.values()],
			removals: [...removals.values()]
		};
	});
}
function applyToWeave(weave, hunks) {
	const edits = hunks.flatMap((hunk) => wovenEditsOf(weave, hunk).map((edit) => ({
		...edit,
		among: hunk.among
	})));
	const removals = edits.flatMap((edit) => edit.removals.flatMap((removal) => simplifyCases(weave, [removal], edit.among)));
	const insertions = edits.flatMap(({ anchors, added, among }) => simplifyCases(weave, anchors, among).map(({ line, when }) => ({
		after: line,
		text: added,
		when
	})));
	weave.edit(removals, insertions);
}
// src/proof/weave/woven-file.ts
const ODD_LINE_END = /\r\r\n|\r$|\r\n\\/;
function makesFile(change) {
	return change.action === "create" || change.action === "modify" && require_apply_patch.fillsEmptyFile(change);
}
function wovenPath(tree, changes) {
	const names = new Set(changes.flatMap(({ paths }) => paths));
	const made = new Set(changes.filter(makesFile).map(({ paths }) => paths[0]));
	const [path = [...names][0], other] = [...names].filter((name) => made.has(name) || tree.file(name));
	if (path === void 0 || other !== void 0 || !require_apply_patch.isFree(tree, path)) return void 0;
	const { content = "", mode } = tree.file(path) ?? {};
	const bodies = changes.flatMap(({ hunks }) => hunks.filter(({ crlf }) => !crlf).map(({ body }) => body));
	const size = bodies.reduce((sum, { length }) => sum + length, content.length);
	if (mode === 40960 || size > require_limits.LIMITS.fileBytes.most || [content, ...bodies].some((text) => text.includes("\r") && ODD_LINE_END.test(text))) return;
	return changes.every((change) => change.paths.includes(path) && canBeWoven(change)) ? path : void 0;
}
function canBeWoven(change) {
	const { action, from, hunks } = change;
	if (!require_apply_patch.isTextOnlyChange(change)) return false;
	if (action === "create") return hunks.length === 0 || require_apply_patch.fillsEmptyFile(change);
	return action !== "delete" || hunks.length > 0 || require_file_groups.namesEmptyBlob(from.blobId ?? "0");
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
		if (this.pending.length > 0) applyToWeave(weave, this.pending);
		this.pending = [];
		const deletes = change.action === "delete";
		const among = diagrams.and(when, makesFile(change) ? not(this.whereCannotCreate(change)) : this.exists);
		rejected(diagrams.and(when, not(among)));
		const hunks = placeHunksInWeave(weave, this.numbers, change, deletes ? 0 : fuzz, among, rejected);
		placed(hunks, among);
		if (deletes) {
			const matching = hunks.reduce((rest, hunk) => diagrams.and(rest, not(hunk.rejected)), among);
			this.delete(change, matching, rejected);
		} else {
			this.pending = hunks;
			this.exists = diagrams.or(this.exists, among);
		}
	}
	delete(change, matching, rejected) {
		const { diagrams, weave } = this;
		const edits = require_apply_patch.shapesOf(change).flatMap((shape) => shape.edits);
		const removedLines = edits.reduce((sum, { removed }) => sum + removed, 0);
		const deleted = edits.some(({ added }) => added !== "") ? 1 : this.whereHasAtMost(removedLines, matching);
		rejected(diagrams.and(matching, not(deleted)));
		const removals = weave.lines.slice(1, -1).map((line) => ({
			line,
			when: deleted
		}));
		weave.edit(removals, []);
		this.exists = diagrams.and(this.exists, not(deleted));
	}
	whereCannotCreate(change) {
		const content = require_apply_patch.shapesOf(change)[0]?.after ?? "";
		if (change.action === "create" && content === "") return this.exists;
		const hasLines = not(this.whereHasAtMost(0, 0));
		if (change.action === "create" || change.hasContext) return hasLines;
		const hasContent = whereAny(this.diagrams, this.weave.matchesOf(content, hasLines));
		return this.whereHasAtMost(linesWithLf(content).length, hasContent);
	}
	whereHasAtMost(lines, among) {
		return this.numbers.atLeast(this.numbers.fixed(lines), this.numbers.end, among);
	}
};
// src/proof/weave/weave-steps.ts
function weaveSteps(steps, { source, fuzz }, scope, mostCases, watcher) {
	const { diagrams } = scope;
	const readable = steps.filter(({ patch }) => require_queue.isFullyRead(patch));
	const firstGuarded = readable.findIndex(({ patch }) => patch.entry.guards.length > 0);
	const unguarded = firstGuarded < 0 ? readable : readable.slice(0, firstGuarded);
	const rest = readable.slice(unguarded.length);
	const tree = new require_apply_patch.Tree(source);
	for (const { patch, changes } of unguarded) {
		if (require_apply_patch.applyPatch(tree, changes, patch.entry.fuzz ?? fuzz).some(require_apply_patch.isReject)) watcher.rejected(patch, diagrams.where(patch.entry.condition));
		tree.discardUndo();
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
Object.defineProperty(exports, "SmallestValid", {
	enumerable: true,
	get: function() {
		return SmallestValid;
	}
});
Object.defineProperty(exports, "WovenLocator", {
	enumerable: true,
	get: function() {
		return WovenLocator;
	}
});
Object.defineProperty(exports, "diagramsFor", {
	enumerable: true,
	get: function() {
		return diagramsFor;
	}
});
Object.defineProperty(exports, "failingSelections", {
	enumerable: true,
	get: function() {
		return failingSelections;
	}
});
Object.defineProperty(exports, "hasManyVariants", {
	enumerable: true,
	get: function() {
		return hasManyVariants;
	}
});
Object.defineProperty(exports, "not", {
	enumerable: true,
	get: function() {
		return not;
	}
});
Object.defineProperty(exports, "oneForEachVariant", {
	enumerable: true,
	get: function() {
		return oneForEachVariant;
	}
});
Object.defineProperty(exports, "placeHunksInWeave", {
	enumerable: true,
	get: function() {
		return placeHunksInWeave;
	}
});
Object.defineProperty(exports, "satisfying", {
	enumerable: true,
	get: function() {
		return satisfying;
	}
});
Object.defineProperty(exports, "shifted", {
	enumerable: true,
	get: function() {
		return shifted;
	}
});
Object.defineProperty(exports, "variantsWithinBudget", {
	enumerable: true,
	get: function() {
		return variantsWithinBudget;
	}
});
Object.defineProperty(exports, "walkVariants", {
	enumerable: true,
	get: function() {
		return walkVariants;
	}
});
Object.defineProperty(exports, "weaveSteps", {
	enumerable: true,
	get: function() {
		return weaveSteps;
	}
});
Object.defineProperty(exports, "whereAny", {
	enumerable: true,
	get: function() {
		return whereAny;
	}
});
Object.defineProperty(exports, "wovenEditsOf", {
	enumerable: true,
	get: function() {
		return wovenEditsOf;
	}
});
