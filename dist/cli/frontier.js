"use strict";
const require_collections = require("./collections.js");
const require_weave_steps = require("./weave-steps.js");
// src/proof/weave/frontier.ts
var Frontier = class {
	diagrams;
	families;
	smallestValid;
	failing = 0;
	known = new Map();
	irrelevant = new Set([1]);
	constructor(diagrams, constraints) {
		this.diagrams = diagrams;
		this.smallestValid = new require_weave_steps.SmallestValid(diagrams, constraints);
		this.families = this.smallestValid.families;
	}
	matters(when) {
		if (this.irrelevant.has(when)) return false;
		const matters = require_collections.remembered(this.known, when, () => this.smallestPossible(when) !== 0);
		if (!matters) this.irrelevant.add(when);
		return matters;
	}
	example(when) {
		const [guards] = this.families.members(this.smallestPossible(when));
		return guards;
	}
	smallestIn(when) {
		return this.smallestValid.in(when);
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
	isEverywhere(selections) {
		return this.families.withoutSupersetsOf(this.smallestIn(0), selections) === 0;
	}
	retire(selections) {
		if (selections === 0 || this.isEverywhere(selections)) return;
		this.failing = this.families.smallestOfBoth(this.failing, selections);
		this.known.clear();
	}
};
Object.defineProperty(exports, "Frontier", {
	enumerable: true,
	get: function() {
		return Frontier;
	}
});
