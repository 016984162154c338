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
	if (dialect === "suse") return lastMatchDecides(guards, guards.length === 1 && guards[0].name !== "" && !guards[0].inverted ? written : `last of ${written}`);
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
	const positives = tests.length - negatives;
	return {
		key: onePositiveSuffices && positives > 1 ? `any of ${written}` : written,
		tests,
		otherwise: !onePositiveSuffices || positives === 0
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
function skipReason({ tests }, selection, dialect) {
	const matching = tests.filter((test) => selection.has(test.guard) === test.selected);
	const [first] = matching;
	if (first?.selected) return `blocked by -${first.guard}`;
	if (first && dialect === "suse") return `blocked by -!${first.guard}`;
	const wanted = first ? matching : tests.filter((test) => test.push);
	const asGuard = ({ guard, selected, push }) => `+${push && !selected ? "!" : ""}${guard}`;
	const missing = [...new Set(wanted.map(asGuard))];
	if (missing.length === 0) return "parked with a bare -";
	return `needs ${!first && missing.length > 1 ? "one of " : ""}${missing.join(" ")}`;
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
function conditionOfGuard(guard) {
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
Object.defineProperty(exports, "conditionOfGuard", {
	enumerable: true,
	get: function() {
		return conditionOfGuard;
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
