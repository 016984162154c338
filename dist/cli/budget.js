"use strict";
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
	leftForExplaining;
	constructor(size, progress) {
		this.size = size;
		this.progress = progress;
		this.variants = size;
		this.steps = size * STEPS_PER_VARIANT;
		this.leftForExplaining = Math.max(size, LEAST_FOR_EXPLAINING);
	}
	get spent() {
		return Math.min(1, 1 - Math.min(this.variants, this.steps / STEPS_PER_VARIANT, this.leftForExplaining) / this.size);
	}
	spend(units) {
		if (units > this.leftForExplaining) return false;
		this.leftForExplaining -= units;
		return true;
	}
	spendSteps(steps) {
		if (steps > this.steps) throw new OutOfBudget();
		this.steps -= steps;
	}
	withinSteps(steps, work) {
		const heldBack = Math.max(0, this.steps - steps);
		this.steps -= heldBack;
		try {
			return work();
		} catch (error) {
			if (error instanceof OutOfBudget) return void 0;
			throw error;
		} finally {
			this.steps += heldBack;
		}
	}
};
Object.defineProperty(exports, "Budget", {
	enumerable: true,
	get: function() {
		return Budget;
	}
});
Object.defineProperty(exports, "costOf", {
	enumerable: true,
	get: function() {
		return costOf;
	}
});
