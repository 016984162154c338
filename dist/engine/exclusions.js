import { d as diagramsFor, f as failingSelections, h as not, l as variantsWithinBudget, p as SmallestValid, s as hasManyVariants, t as weaveSteps } from "./weave-steps.js";
import { t as VariantTester } from "./variant-tester.js";
// src/proof/exclusions.ts
var Exclusions = class {
	proofContext;
	diagrams;
	entries = [];
	alwaysFailing = new Set();
	smallest;
	constructor(proofContext) {
		this.proofContext = proofContext;
		this.diagrams = diagramsFor(proofContext);
		this.smallest = new SmallestValid(this.diagrams, proofContext.space.constraints);
	}
	matters(when) {
		return when !== 1 && this.smallest.smallestIn(this.diagrams.possibly(when)) !== 0;
	}
	example(when) {
		const [guards] = this.smallest.families.members(this.smallest.smallestIn(this.diagrams.possibly(when)));
		return guards;
	}
	cover(group) {
		const { budget } = this.proofContext;
		if (hasManyVariants(this.proofContext.space, group) && this.weave(group)) return true;
		const variants = variantsWithinBudget(this.proofContext, group);
		if (!variants) return false;
		const rejects = new VariantTester(this.proofContext).walk(group, variants);
		const exclude = () => {
			for (const [patch, set] of failingSelections(this.diagrams, rejects)) this.exclude(patch, set);
			return true;
		};
		return rejects.length === 0 || (budget.withinSteps(1e400, exclude) ?? false);
	}
	weave(group, placed) {
		const attempt = (mostCases) => {
			const rejections = [];
			const rejected = (patch, when) => {
				this.exclude(patch, this.diagrams.surely(when));
				if (!this.alwaysFailing.has(patch)) rejections.push(when);
			};
			if (!weaveSteps(group.steps, this.proofContext, this, mostCases, {
				rejected,
				placed
			})) return false;
			return !rejections.some((when) => this.matters(when)) || mostCases < 1e400 && attempt(1e400);
		};
		return this.proofContext.budget.withinSteps(1e400, () => attempt(20)) ?? false;
	}
	exclude(patch, failing) {
		const { diagrams } = this;
		if (this.alwaysFailing.has(patch) || !this.matters(failing)) return;
		const applying = diagrams.and(diagrams.where(patch.entry.condition), not(failing));
		if (!this.matters(applying)) {
			this.alwaysFailing.add(patch);
			return;
		}
		for (let guards; guards = this.example(failing);) {
			const entry = this.widest(guards, failing);
			this.entries.push({
				entry,
				patch
			});
			this.smallest.add(entry);
		}
	}
	widest(selection, failing) {
		const { diagrams } = this;
		const wronglyExcluded = (guards, without) => {
			const excluded = [...guards.map((name) => diagrams.selected(name)), ...without.map((name) => not(diagrams.selected(name)))].reduce((a, b) => diagrams.and(a, b), 0);
			return this.example(diagrams.and(excluded, not(failing)));
		};
		const without = [];
		for (let larger; larger = wronglyExcluded(selection, without);) without.push(larger.find((name) => !selection.includes(name)));
		let guards = selection;
		for (const name of selection) {
			const fewer = guards.filter((other) => other !== name);
			if (!wronglyExcluded(fewer, without)) guards = fewer;
		}
		return {
			kind: "forbid",
			guards,
			without: without.sort()
		};
	}
};
export { Exclusions as t };
