import { o as holds } from "./condition.js";
// src/guards/variants.ts
function variantsOf(space, conditions, most) {
	const variants = [];
	const first = space.example();
	if (!first) return variants;
	const path = [];
	const descend = (selection) => {
		while (path.length < conditions.length) {
			const condition = conditions[path.length];
			space.enter();
			space.assume(condition, holds(condition, selection));
			path.push({
				selection,
				triedOther: false
			});
		}
		variants.push(selection);
	};
	descend(first);
	for (let step = path.pop(); step; step = path.pop()) {
		space.leave();
		if (step.triedOther || variants.length > most) continue;
		const condition = conditions[path.length];
		space.enter();
		const other = space.assume(condition, !holds(condition, step.selection)) ? space.example() : void 0;
		if (other) {
			path.push({
				selection: other,
				triedOther: true
			});
			descend(other);
		} else space.leave();
	}
	return variants;
}
export { variantsOf as t };
