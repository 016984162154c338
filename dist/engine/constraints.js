import { m as formatGuard } from "./condition.js";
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
	return signedGuardsOf(entry).map(formatGuard).join(" ");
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
export { satisfies as a, guardsOfConstraint as i, formatConstraint as n, signedGuardsOf as o, formatForbidden as r, constraintsToBlame as t };
