import { p as SmallestValid } from "./weave-steps.js";
// src/proof/weave/frontier.ts
var Frontier = class {
	diagrams;
	families;
	smallestValid;
	failing = 0;
	knownToMatter = new Set();
	knownNotToMatter = new Set([1]);
	constructor(diagrams, constraints) {
		this.diagrams = diagrams;
		this.smallestValid = new SmallestValid(diagrams, constraints);
		this.families = this.smallestValid.families;
	}
	matters(when) {
		if (this.knownNotToMatter.has(when)) return false;
		if (this.knownToMatter.has(when)) return true;
		const matters = this.smallestPossible(when) !== 0;
		if (matters) this.knownToMatter.add(when);
		else this.knownNotToMatter.add(when);
		return matters;
	}
	example(when) {
		const [guards] = this.families.members(this.smallestPossible(when));
		return guards;
	}
	smallestIn(when) {
		return this.smallestValid.smallestIn(when);
	}
	smallestPossible(when) {
		return this.stillOpen(this.smallestIn(this.diagrams.possibly(when)));
	}
	smallestSure(when) {
		return this.stillOpen(this.smallestIn(this.diagrams.surely(when)));
	}
	stillOpen(selections) {
		return this.families.withoutSupersetsOf(selections, this.failing);
	}
	coversEverySelection(selections) {
		return this.families.withoutSupersetsOf(this.smallestIn(0), selections) === 0;
	}
	skipSupersetsOf(selections) {
		if (selections === 0 || this.coversEverySelection(selections)) return;
		this.failing = this.families.smallestOfBoth(this.failing, selections);
		this.knownToMatter.clear();
	}
};
export { Frontier as t };
