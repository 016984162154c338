"use strict";
const require_errors = require("./errors.js");
const require_limits = require("./limits.js");
const require_guard = require("./guard.js");
const require_condition = require("./condition.js");
const require_collections = require("./collections.js");
// src/guards/constraints.ts
function satisfies(selection, constraint) {
	let selected = 0;
	for (const guard of constraint.guards) if (selection.has(guard)) selected++;
	const hasAll = selected === constraint.guards.length;
	switch (constraint.kind) {
		case "requires": return hasAll || !selection.has(constraint.guard);
		case "forbid": return !hasAll || constraint.without.some((guard) => selection.has(guard));
		case "exactly-one": return selected === 1;
		case "at-most-one": return selected <= 1;
	}
}
function guardsOfConstraint(constraint) {
	if (constraint.kind === "forbid") return [...constraint.guards, ...constraint.without];
	return constraint.kind === "requires" ? [constraint.guard, ...constraint.guards] : constraint.guards;
}
function signedGuardsOf({ guards, without }) {
	return [...guards.map((name) => ({
		sign: "+",
		name
	})), ...without.map((name) => ({
		sign: "-",
		name
	}))];
}
function formatForbidden(entry) {
	return signedGuardsOf(entry).map(require_guard.formatGuard).join(" ");
}
function formatConstraint(constraint) {
	if (constraint.kind === "forbid") return `forbid: ['${formatForbidden(constraint)}']`;
	const list = `[${constraint.guards.join(", ")}]`;
	return constraint.kind === "requires" ? `requires: {${constraint.guard}: ${list}}` : `${constraint.kind}: ${list}`;
}
function constraintsToBlame(constraints, impossible) {
	let needed = [...constraints];
	for (let run = needed.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) for (let at = 0; at < needed.length;) {
		const rest = needed.toSpliced(at, run);
		if (impossible(rest)) needed = rest;
		else at += run;
	}
	return needed;
}
// src/guards/solver.ts
var Solver = class {
	isTrue = [];
	clausesWith = [];
	groupsOf = [];
	trail = [];
	clauses = [];
	marks = [];
	steps = 0;
	addVariable() {
		this.isTrue.push(false, false);
		this.clausesWith.push([], []);
		return this.groupsOf.push([]) - 1;
	}
	addAtMostOne(variables) {
		for (const variable of variables) this.groupsOf[variable].push(variables);
	}
	add(literals) {
		const open = [];
		for (const literal of literals) {
			if (this.isTrue[literal]) return true;
			if (!this.isTrue[literal ^ 1]) open.push(literal);
		}
		if (open.length <= 1) return open.length === 1 && this.assign(open[0]);
		const clause = {
			literals: open,
			failures: 0
		};
		this.clauses.push(clause);
		for (const literal of open) this.clausesWith[literal].push(clause);
		return true;
	}
	push() {
		this.marks.push(this.trail.length, this.clauses.length);
	}
	pop() {
		const clauses = this.marks.pop();
		const assigned = this.marks.pop();
		while (this.trail.length > assigned) this.isTrue[this.trail.pop()] = false;
		while (this.clauses.length > clauses) for (const literal of this.clauses.pop().literals) this.clausesWith[literal].pop();
	}
	valueOf(variable) {
		return this.isTrue[2 * variable] ? true : this.isTrue[2 * variable + 1] ? false : void 0;
	}
	solve() {
		this.steps = 0;
		return this.search();
	}
	search() {
		const clause = this.nextUnsatisfied();
		if (!clause) return this.trail.filter((literal) => literal % 2 === 0).map((literal) => literal / 2);
		let solution;
		this.push();
		for (const literal of clause.literals) {
			if (this.isTrue[literal ^ 1]) continue;
			this.push();
			solution = this.assign(literal) ? this.search() : void 0;
			this.pop();
			if (solution || !this.assign(literal ^ 1)) break;
		}
		this.pop();
		if (!solution) clause.failures++;
		return solution;
	}
	nextUnsatisfied() {
		let worst;
		for (const clause of this.clauses) {
			if (worst && clause.failures < worst.failures) continue;
			if (!clause.literals.some((literal) => this.holdsByDefault(literal))) worst = clause;
		}
		this.steps += this.clauses.length;
		if (this.steps > require_limits.LIMITS.solverSteps.most) throw new require_errors.QgateError(`The constraints are ${require_limits.pastLimit("solverSteps")}. Simplify the config, so that fewer groups under "exactly-one" and "at-most-one" have guards in common.`);
		return worst;
	}
	holdsByDefault(literal) {
		return literal % 2 === 0 ? this.isTrue[literal] : !this.isTrue[literal ^ 1];
	}
	assign(first) {
		let next = this.trail.length;
		if (!this.set(first)) return false;
		for (; next < this.trail.length; next++) {
			const literal = this.trail[next];
			if (literal % 2 === 0 && !this.excludeOthersInGroups(literal / 2)) return false;
			for (const clause of this.clausesWith[literal ^ 1]) if (!this.propagate(clause)) return false;
		}
		return true;
	}
	excludeOthersInGroups(chosen) {
		for (const group of this.groupsOf[chosen]) {
			this.steps += group.length;
			for (const other of group) if (other !== chosen && !this.set(2 * other + 1)) return false;
		}
		return true;
	}
	propagate({ literals }) {
		let only;
		for (const literal of literals) {
			if (this.isTrue[literal ^ 1]) continue;
			if (this.isTrue[literal] || only !== void 0) return true;
			only = literal;
		}
		return only !== void 0 && this.set(only);
	}
	set(literal) {
		if (this.isTrue[literal ^ 1]) return false;
		if (!this.isTrue[literal]) this.trail.push(literal);
		return this.isTrue[literal] = true;
	}
};
// src/guards/space.ts
var SelectionSpace = class SelectionSpace {
	constraints;
	neverSelected;
	solver = new Solver();
	variables = new Map();
	names = [];
	clauses = [new Map(), new Map()];
	byGuard = new Map();
	consistent;
	constructor(constraints, neverSelected = new Set()) {
		this.constraints = constraints;
		this.neverSelected = neverSelected;
		const clauses = [...neverSelected].map((guard) => [this.literal(guard, false)]);
		for (const constraint of constraints) {
			const members = constraint.guards.map((guard) => this.literal(guard, true));
			if (constraint.kind === "requires") for (const member of members) clauses.push([this.literal(constraint.guard, false), member]);
			else if (constraint.kind === "forbid") {
				const absent = constraint.without.map((guard) => this.literal(guard, true));
				clauses.push([...members.map((member) => member ^ 1), ...absent]);
			} else {
				this.solver.addAtMostOne(members.map((member) => member / 2));
				if (constraint.kind === "exactly-one") clauses.push(members);
			}
		}
		this.consistent = clauses.every((clause) => this.solver.add(clause));
	}
	with(constraints) {
		return new SelectionSpace([...this.constraints, ...constraints], this.neverSelected);
	}
	requiring(guard) {
		return require_collections.remembered(this.byGuard, guard, () => this.with([{
			kind: "exactly-one",
			guards: [guard]
		}]));
	}
	leastWhere(condition) {
		const example = this.exampleWhere(condition);
		return example && new Set(this.minimize(example, (smaller) => require_condition.holds(condition, smaller)));
	}
	enter() {
		this.solver.push();
	}
	leave() {
		this.solver.pop();
	}
	assume(condition, outcome) {
		const clauses = require_collections.remembered(this.clauses[outcome ? 1 : 0], condition.key, () => this.encode(condition, outcome));
		for (const clause of clauses) if (!this.solver.add(clause)) return false;
		return true;
	}
	example() {
		const solution = this.consistent ? this.solver.solve() : void 0;
		if (!solution) return void 0;
		const selection = new Set();
		for (const variable of solution) selection.add(this.names[variable]);
		return selection;
	}
	exampleWhere(condition, outcome = true) {
		this.enter();
		const selection = this.assume(condition, outcome) ? this.example() : void 0;
		this.leave();
		return selection;
	}
	forced(guard) {
		return this.solver.valueOf(this.literal(guard, true) / 2);
	}
	isValid(selection) {
		return this.constraints.every((constraint) => satisfies(selection, constraint));
	}
	minimize(selection, wanted) {
		const kept = new Set(selection);
		for (let before = 1e400; kept.size < before;) {
			before = kept.size;
			for (const guard of require_guard.sorted(kept).reverse()) {
				kept.delete(guard);
				if (!this.isValid(kept) || !wanted(kept)) kept.add(guard);
			}
		}
		return require_guard.sorted(kept);
	}
	encode({ tests, otherwise }, outcome) {
		const clauses = [];
		const right = [];
		for (const { guard, selected, push } of tests) if (push === outcome) right.push(this.literal(guard, selected));
		else clauses.push([...right, this.literal(guard, !selected)]);
		if (otherwise !== outcome) clauses.push(right);
		return clauses.map((clause) => [...new Set(clause)]);
	}
	literal(guard, selected) {
		return 2 * require_collections.remembered(this.variables, guard, () => {
			this.names.push(guard);
			return this.solver.addVariable();
		}) + (selected ? 0 : 1);
	}
};
// src/settings/rules.ts
const SEVERITIES = [
	"error",
	"warning",
	"notice"
];
const RULES = {
	"never-pushable": {
		severity: "error",
		summary: "No valid selection pushes the patch."
	},
	"missing-patch": {
		severity: "error",
		summary: "A listed patch file is absent."
	},
	"duplicate-patch": {
		severity: "error",
		summary: "A patch is listed twice."
	},
	"invalid-guard": {
		severity: "error",
		summary: "A guard has an invalid name or sign."
	},
	"bad-option": {
		severity: "error",
		summary: "A word after a patch name is not a known option."
	},
	"merge-conflict": {
		severity: "error",
		summary: "The series or a patch has merge conflict markers."
	},
	"bad-destination": {
		severity: "error",
		fatal: true,
		summary: "The destination is unknown or guarded."
	},
	"digest-mismatch": {
		severity: "error",
		fatal: true,
		summary: "The plan is not the one that an earlier job made."
	},
	"invalid-selection": {
		severity: "error",
		summary: "A selection breaks a constraint."
	},
	"unknown-guard": {
		severity: "warning",
		summary: "A guard is selected but on no patch, or is not declared."
	},
	"suspicious-guard": {
		severity: "warning",
		summary: "A guard is probably not what its writer meant."
	},
	"dialect-sensitive": {
		severity: "notice",
		summary: "A line reads differently under git-mq and mercurial."
	},
	"orphan-patch": {
		severity: "warning",
		summary: "A patch file is named nowhere in the series."
	},
	"empty-patch": {
		severity: "warning",
		summary: "A patch has no changes."
	},
	"malformed-patch": {
		severity: "error",
		summary: "A patch is damaged, and part of it would be lost."
	},
	"unsupported-patch": {
		severity: "error",
		summary: "A patch holds a change that cannot be applied."
	},
	"unsafe-path": {
		severity: "error",
		summary: "A path leaves its folder, enters .git or passes through a link."
	},
	"does-not-apply": {
		severity: "error",
		summary: "A change does not apply to the source."
	},
	"already-applied": {
		severity: "error",
		summary: "A change is already in the source."
	},
	"not-tried": {
		severity: "notice",
		summary: "A patch builds on one that failed."
	},
	"fuzzy-hunk": {
		severity: "warning",
		summary: "A hunk needed fuzz."
	},
	"ambiguous-hunk": {
		severity: "notice",
		summary: "A hunk could belong in more than one place."
	},
	"misplaced-hunk": {
		severity: "warning",
		summary: "A hunk applies, but not to the code that it was written for."
	},
	"suspicious-strip": {
		severity: "warning",
		summary: "The path of a new file suggests another -p."
	},
	"not-portable": {
		severity: "error",
		summary: "The tool that the project's build uses would reject a patch, or apply it differently."
	},
	"patch-header": {
		severity: "error",
		summary: "A patch's header lacks something that the project requires."
	},
	"vendored-differs": {
		severity: "error",
		summary: "A file of the vendored folder is not what upstream and the patches give."
	},
	"missing-source": {
		severity: "error",
		summary: "One of the sources is not checked out."
	},
	"not-proven": {
		severity: "error",
		summary: "The proof ran out of budget."
	},
	"unbuilt-patch": {
		severity: "warning",
		summary: "No named selection pushes a patch that could be pushed."
	},
	"matrix-too-large": {
		severity: "error",
		summary: "The matrix has more rows than GitHub runs."
	},
	"base-unavailable": {
		severity: "notice",
		summary: "The base could not be read, or may be out of date."
	},
	"previous-unavailable": {
		severity: "notice",
		summary: "The source that the queue last applied to could not be read."
	},
	"patched-source": {
		severity: "notice",
		summary: "The patches are, or seem to be, applied to the source already."
	},
	"pop-first": {
		severity: "error",
		summary: "Patches are applied to the source, and the unpatched source cannot be worked out."
	},
	"unused-input": {
		severity: "notice",
		summary: "An input has no effect on this run."
	},
	"unused-pin": {
		severity: "notice",
		summary: "The source folder has files, so the pinned upstream was not used."
	},
	"overlapping-queues": {
		severity: "error",
		fatal: true,
		summary: "Two queues patch the same file."
	},
	"apply-failed": {
		severity: "error",
		fatal: true,
		summary: "The plan could not be applied to the source."
	},
	"bad-input": {
		severity: "error",
		fatal: true,
		summary: "An input or the config is wrong, so the gate could not run."
	}
};
const RULE_LIST = Object.entries(RULES);
Object.defineProperty(exports, "RULES", {
	enumerable: true,
	get: function() {
		return RULES;
	}
});
Object.defineProperty(exports, "RULE_LIST", {
	enumerable: true,
	get: function() {
		return RULE_LIST;
	}
});
Object.defineProperty(exports, "SEVERITIES", {
	enumerable: true,
	get: function() {
		return SEVERITIES;
	}
});
Object.defineProperty(exports, "SelectionSpace", {
	enumerable: true,
	get: function() {
		return SelectionSpace;
	}
});
Object.defineProperty(exports, "constraintsToBlame", {
	enumerable: true,
	get: function() {
		return constraintsToBlame;
	}
});
Object.defineProperty(exports, "formatConstraint", {
	enumerable: true,
	get: function() {
		return formatConstraint;
	}
});
Object.defineProperty(exports, "formatForbidden", {
	enumerable: true,
	get: function() {
		return formatForbidden;
	}
});
Object.defineProperty(exports, "guardsOfConstraint", {
	enumerable: true,
	get: function() {
		return guardsOfConstraint;
	}
});
Object.defineProperty(exports, "satisfies", {
	enumerable: true,
	get: function() {
		return satisfies;
	}
});
Object.defineProperty(exports, "signedGuardsOf", {
	enumerable: true,
	get: function() {
		return signedGuardsOf;
	}
});
