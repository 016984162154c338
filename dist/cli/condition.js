"use strict";
const require_guard = require("./guard.js");
// src/guards/condition.ts
const ALWAYS = {
	key: "",
	tests: [],
	otherwise: true
};
function conditionOf(guards, dialect) {
	if (guards.length === 0) return ALWAYS;
	const written = guards.map(require_guard.formatGuard).join(" ");
	if (dialect === "suse") return lastMatchDecides(guards, guards.length > 1 ? `last of ${written}` : written);
	const tests = [];
	for (const { sign, name } of guards) if (sign === "-") tests.push({
		guard: name,
		selected: true,
		push: false
	});
	const negatives = tests.length;
	const onePositiveSuffices = dialect === "mercurial";
	for (const { sign, name } of guards) if (sign === "+") tests.push({
		guard: name,
		selected: onePositiveSuffices,
		push: onePositiveSuffices
	});
	return {
		key: onePositiveSuffices && tests.length > negatives + 1 ? `any of ${written}` : written,
		tests,
		otherwise: !onePositiveSuffices || tests.length === negatives
	};
}
function lastMatchDecides(guards, key) {
	const tests = [];
	for (const { sign, name, inverted } of guards.toReversed()) {
		if (name === "" && !inverted) return {
			key,
			tests,
			otherwise: sign === "+"
		};
		tests.push({
			guard: name,
			selected: !inverted,
			push: sign === "+"
		});
	}
	return {
		key,
		tests,
		otherwise: guards[0]?.sign === "-"
	};
}
function holds({ tests, otherwise }, selection) {
	for (const test of tests) if (selection.has(test.guard) === test.selected) return test.push;
	return otherwise;
}
function skipReason({ tests, otherwise }, selection, dialect) {
	const matching = tests.filter((test) => selection.has(test.guard) === test.selected);
	const [first] = matching;
	if (first?.selected) return `blocked by -${first.guard}`;
	if (first && dialect === "suse") return `blocked by -!${first.guard}`;
	const wanted = first || otherwise ? matching : tests.filter((test) => test.push);
	const signed = [...new Set(wanted.map((test) => `+${test.push && !test.selected ? "!" : ""}${test.guard}`))];
	if (signed.length === 0) return "parked with a bare -";
	return `needs ${!first && signed.length > 1 ? "one of " : ""}${signed.join(" ")}`;
}
function guardsIn(conditions) {
	const names = new Set();
	for (const { tests } of conditions) for (const { guard } of tests) names.add(guard);
	return [...names].sort();
}
function distinctConditions(conditions) {
	const byKey = new Map();
	for (const condition of conditions) if (condition.tests.length > 0) byKey.set(condition.key, condition);
	return [...byKey.values()];
}
function outcomeOf(conditions, selection) {
	return conditions.map((condition) => holds(condition, selection) ? "1" : "0").join("");
}
function isSelected(guard) {
	return conditionOf([{
		sign: "+",
		name: guard
	}], "git-mq");
}
Object.defineProperty(exports, "ALWAYS", {
	enumerable: true,
	get: function() {
		return ALWAYS;
	}
});
Object.defineProperty(exports, "conditionOf", {
	enumerable: true,
	get: function() {
		return conditionOf;
	}
});
Object.defineProperty(exports, "distinctConditions", {
	enumerable: true,
	get: function() {
		return distinctConditions;
	}
});
Object.defineProperty(exports, "guardsIn", {
	enumerable: true,
	get: function() {
		return guardsIn;
	}
});
Object.defineProperty(exports, "holds", {
	enumerable: true,
	get: function() {
		return holds;
	}
});
Object.defineProperty(exports, "isSelected", {
	enumerable: true,
	get: function() {
		return isSelected;
	}
});
Object.defineProperty(exports, "outcomeOf", {
	enumerable: true,
	get: function() {
		return outcomeOf;
	}
});
Object.defineProperty(exports, "skipReason", {
	enumerable: true,
	get: function() {
		return skipReason;
	}
});
