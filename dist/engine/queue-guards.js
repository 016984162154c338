import { a as remembered } from "./collections.js";
import { i as guardsOfConstraint } from "./constraints.js";
import { g as isValidName, v as sorted } from "./condition.js";
import { t as SelectionSpace } from "./space.js";
// src/queue/queue-guards.ts
var QueueGuards = class {
	config;
	known = new Set();
	selectable;
	space;
	withAnyGuard;
	withoutParked;
	reaches = new Map();
	examples = new Map();
	constructor({ entries }, config) {
		this.config = config;
		for (const { guards } of entries) for (const { name, inverted } of guards) if (name || inverted) this.known.add(name);
		for (const name of [
			...config.guards ?? [],
			...config.parked,
			...config.constraints.flatMap(guardsOfConstraint)
		]) this.known.add(name);
		const neverSelected = new Set([...this.known].filter((name) => !isValidName(name) || config.parked.has(name) || !this.isLegal(name)));
		this.selectable = sorted(this.known).filter((name) => !neverSelected.has(name));
		this.space = new SelectionSpace(config.constraints, neverSelected);
		this.withAnyGuard = new SelectionSpace(config.constraints);
		this.withoutParked = new SelectionSpace(config.constraints, config.parked);
	}
	isLegal(name) {
		const { guards, parked } = this.config;
		return !guards || guards.has(name) || parked.has(name);
	}
	reachOf({ condition, guards }) {
		if (guards.length === 0) return "pushable";
		return remembered(this.reaches, condition.key, () => {
			if (this.withoutParked.exampleWhere(condition)) return "pushable";
			return guards.some(({ sign, name, inverted }) => sign === "-" && name === "" && !inverted) || this.withAnyGuard.exampleWhere(condition) ? "parked" : "never";
		});
	}
	exampleFor(condition) {
		return remembered(this.examples, condition.key, () => this.space.exampleWhere(condition));
	}
};
export { QueueGuards as t };
