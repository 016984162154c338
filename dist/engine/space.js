import { a as remembered } from "./collections.js";
import { o as holds, v as sorted } from "./condition.js";
import { a as satisfies } from "./constraints.js";
import { t as QgateError } from "./errors.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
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
		if (this.steps > LIMITS.solverSteps.most) throw new QgateError(`The constraints are ${pastLimit("solverSteps")}. Simplify the config, so that fewer groups under "exactly-one" and "at-most-one" have guards in common.`);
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
		return remembered(this.byGuard, guard, () => this.with([{
			kind: "exactly-one",
			guards: [guard]
		}]));
	}
	leastWhere(condition) {
		const example = this.exampleWhere(condition);
		return example && new Set(this.minimize(example, (smaller) => holds(condition, smaller)));
	}
	enter() {
		this.solver.push();
	}
	leave() {
		this.solver.pop();
	}
	assume(condition, outcome) {
		const clauses = remembered(this.clauses[outcome ? 1 : 0], condition.key, () => this.encode(condition, outcome));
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
			for (const guard of sorted(kept).reverse()) {
				kept.delete(guard);
				if (!this.isValid(kept) || !wanted(kept)) kept.add(guard);
			}
		}
		return sorted(kept);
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
		return 2 * remembered(this.variables, guard, () => {
			this.names.push(guard);
			return this.solver.addVariable();
		}) + (selected ? 0 : 1);
	}
};
export { SelectionSpace as t };
