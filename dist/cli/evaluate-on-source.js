"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_evaluation = require("./evaluation.js");
const require_collections = require("./collections.js");
const require_condition = require("./condition.js");
const require_rules = require("./rules.js");
const require_queue = require("./queue.js");
const require_finding_text = require("./finding-text.js");
const require_try_source = require("./try-source.js");
// src/guards/count-selections.ts
const MAX_STEPS = 5e6;
function countSelections(space, guards) {
	let steps = 0;
	const isUndecided = (guard) => space.forced(guard) === void 0;
	function tiedBy(constraint) {
		if (constraint.kind === "requires" && !isUndecided(constraint.guard)) return [];
		if (constraint.kind === "forbid") {
			if (constraint.guards.some((guard) => space.forced(guard) === false) || constraint.without.some((guard) => space.forced(guard))) return [];
		}
		const tied = require_rules.guardsOfConstraint(constraint).filter(isUndecided);
		return tied.length > 1 ? tied : [];
	}
	function count(names, constraints) {
		steps += names.length + constraints.length;
		if (steps > MAX_STEPS) return 0n;
		const sets = new require_collections.DisjointSets();
		const ties = constraints.map(tiedBy);
		for (const tied of ties) for (const guard of tied) sets.join(tied[0], guard);
		const members = new Map();
		const ownConstraints = new Map();
		for (const guard of names.filter(isUndecided)) require_collections.addTo(members, sets.leaderOf(guard), guard);
		ties.forEach(([first], at) => {
			if (first !== void 0) require_collections.addTo(ownConstraints, sets.leaderOf(first), constraints[at]);
		});
		let product = 1n;
		for (const [leader, group] of members) product *= countTied(group, ownConstraints.get(leader) ?? []);
		return product;
	}
	function countTied(group, ownConstraints) {
		const [only] = ownConstraints;
		if (!only) return 2n;
		if (ownConstraints.length === 1 && only.kind === "forbid") return 2n ** BigInt(group.length) - 1n;
		if (ownConstraints.length === 1 && only.kind !== "requires") return BigInt(group.length + (only.kind === "at-most-one" ? 1 : 0));
		const middle = require_condition.conditionOfGuard(group[group.length >> 1]);
		let sum = 0n;
		for (const selected of [true, false]) {
			space.enter();
			if (space.assume(middle, selected)) sum += count(group, ownConstraints);
			space.leave();
		}
		return sum;
	}
	const total = count(guards, space.constraints);
	return steps > MAX_STEPS ? void 0 : total;
}
// src/gate/merged-patches.ts
const FEWEST_TO_DOUBT = 5;
function mayBeAppliedAlready(fates) {
	const tried = fates.filter(({ fate }) => fate !== "untried");
	return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === "merged");
}
function isNeededOnSomeSource({ config }, space, { entry }, isMergedUnder) {
	return config.sources.some(({ guard }) => !isMergedUnder(guard) && space.requiring(guard).exampleWhere(entry.condition));
}
// src/gate/verify/verify.ts
function verify(request, sources, previous) {
	const { queue, settings } = request;
	const trier = new require_try_source.SourceTrier(request);
	const results = "entry" in sources ? [trier.try(sources, void 0, previous)] : sources.map((guardedSource) => trier.try(guardedSource.source, guardedSource));
	const examined = results.flatMap((result) => result.examined ?? []);
	const isNeededElsewhere = (patch) => isNeededOnSomeSource(queue, request.queueGuards.space, patch, (guard) => examined.some(({ guardedSource, examination }) => (!guardedSource || guardedSource.guard === guard) && examination.merged.has(patch)));
	const judgements = results.map(({ examined, refusal }) => examined ? require_try_source.judge(examined, settings, isNeededElsewhere) : {
		findings: refusal ? [refusal] : [],
		fates: require_finding_text.untriedFates(queue)
	});
	const [first = require_finding_text.untriedFates(queue), ...others] = judgements.map(({ fates }) => fates);
	const bySource = results.flatMap(({ guardedSource }, at) => guardedSource ? [{
		guard: guardedSource.guard,
		source: guardedSource.folder,
		fates: judgements[at].fates
	}] : []);
	return {
		findings: judgements.flatMap(({ findings }) => findings),
		fates: others.reduce((worst, fates) => worst.map((fate, at) => require_finding_text.worseOf(fate, fates[at])), first),
		sources: bySource.length > 0 ? bySource : void 0,
		wasTried: examined.length > 0,
		proof: settings.verify === "all" ? proofOf(request, results) : void 0,
		tree: examined.find(({ examination }) => examination.tree)?.examination.tree
	};
}
function proofOf({ queue, queueGuards }, results) {
	const coverages = results.flatMap(({ examined }) => examined?.examination.coverage ?? []);
	const hasAllSources = results.every(({ refusal }) => !refusal) && (!results[0]?.guardedSource || results.length === queue.config.sources.length);
	const allRead = !require_queue.hasConflictMarkers(queue.series) && queue.patches.every((patch) => require_queue.isFullyRead(patch) || !queueGuards.exampleFor(patch.entry.condition));
	const isCovered = results.length > 0 && hasAllSources && coverages.every(({ sampled }) => sampled.length === 0);
	const proven = isCovered && allRead && coverages.every(({ rejected }) => rejected.length === 0);
	return {
		proven,
		...isCovered && !proven && { covered: true },
		selections: countSelections(queueGuards.space, queueGuards.selectable)?.toString() ?? null,
		variants: coverages.reduce((sum, { variants }) => sum + variants, 0)
	};
}
// src/gate/verify/evaluate-on-source.ts
var evaluate_on_source_exports = require_rolldown_runtime.__exportAll({ evaluateOnSource: () => evaluateOnSource });
function evaluateOnSource(queue, settings, { files, source, previous, sources, progress }) {
	const target = sources?.length ? sources : source;
	return require_evaluation.evaluateQueue(queue, settings, files, target && ((request) => verify({
		...request,
		progress
	}, target, previous)));
}
Object.defineProperty(exports, "evaluateOnSource", {
	enumerable: true,
	get: function() {
		return evaluateOnSource;
	}
});
Object.defineProperty(exports, "evaluate_on_source_exports", {
	enumerable: true,
	get: function() {
		return evaluate_on_source_exports;
	}
});
Object.defineProperty(exports, "isNeededOnSomeSource", {
	enumerable: true,
	get: function() {
		return isNeededOnSomeSource;
	}
});
Object.defineProperty(exports, "mayBeAppliedAlready", {
	enumerable: true,
	get: function() {
		return mayBeAppliedAlready;
	}
});
