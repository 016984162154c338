"use strict";
const require_index = require("./index.js");
const require_budget = require("./budget.js");
const require_find_obstacles = require("./find-obstacles.js");
// src/rules/applied-by/check-portable.ts
const TOOL_NAMES = {
	patch: "GNU patch",
	git: "git"
};
function checkPortable(tool, evaluation, inputs) {
	const { queue, settings, fates } = evaluation;
	const obstaclesOf = new Map();
	for (const patch of queue.patches) {
		const obstacles = require_index.isFullyRead(patch) && fates[patch.entry.index]?.fate !== "untried" ? require_find_obstacles.formObstacles(tool, patch) : [];
		if (obstacles.length > 0) obstaclesOf.set(patch, obstacles);
	}
	const circumstancesOf = new Map();
	const unproven = [];
	const triesMany = settings.verify === "all" || settings.verify === "matrix";
	for (const { context, named } of contextsFor(evaluation, inputs)) {
		const finder = new require_find_obstacles.ObstacleFinder(tool, context);
		const { found, unfinished } = searchSource(finder, context, evaluation, named);
		for (const each of found) {
			if (!obstaclesOf.has(each.patch)) {
				const dependsOnGuards = triesMany && (each.group.conditions.length > 0 || named !== void 0);
				const selection = settings.verify === "all" ? finder.smallestSelection(each) : require_index.sorted(each.selection);
				circumstancesOf.set(each.patch, {
					selection: dependsOnGuards ? selection : void 0,
					source: named?.folder
				});
			}
			for (const obstacle of each.obstacles) require_index.addTo(obstaclesOf, each.patch, obstacle);
		}
		if (unfinished.length > 0) unproven.push(notProven(tool, unfinished, named));
	}
	return [...queue.patches.flatMap((patch) => {
		const obstacles = obstaclesOf.get(patch);
		return obstacles ? notPortable(tool, evaluation, patch, obstacles, circumstancesOf.get(patch)) : [];
	}), ...unproven];
}
function contextsFor({ queue, settings }, { source, sources }) {
	const { space } = new require_index.QueueGuards(queue.series, queue.config);
	const shared = {
		queue,
		groups: require_index.groupFiles(queue.patches),
		fuzz: settings.fuzz,
		budget: new require_budget.Budget(settings.budget)
	};
	if (!sources?.length) return source ? [{ context: {
		...shared,
		source,
		space
	} }] : [];
	return sources.flatMap((named) => named.source ? {
		context: {
			...shared,
			source: named.source,
			space: space.requiring(named.guard)
		},
		named
	} : []);
}
function searchSource(finder, { groups, space }, { settings, rows, planned }, named) {
	const picksSource = (guards) => !named || guards.includes(named.guard);
	const triesPlan = require_index.triesSelection(settings) && picksSource(settings.guards);
	const triesAll = settings.verify === "all" && space.example() !== void 0;
	const matrix = settings.verify === "matrix" ? rows.filter(({ guards }) => picksSource(guards)).map(({ guards }) => new Set(guards)) : [];
	const inPlan = new Set(planned);
	const { found, unfinished } = triesAll ? finder.everywhere() : {
		found: groups.flatMap((group) => finder.under(group, matrix)),
		unfinished: []
	};
	const underPlan = (group) => {
		const steps = group.steps.filter(({ patch }) => inPlan.has(patch));
		return finder.under(group, [new Set(settings.guards)], steps);
	};
	return {
		found: triesPlan ? found.concat(groups.flatMap(underPlan)) : found,
		unfinished
	};
}
function notPortable(tool, { settings }, patch, obstacles, { selection, source } = {}) {
	const [first, ...others] = [...new Map(obstacles.map((obstacle) => [`${obstacle.line} ${obstacle.cause}`, obstacle])).values()];
	const outcomes = new Set(obstacles.map(({ outcome }) => outcome));
	const verdict = (name) => {
		if (outcomes.has("refuses")) return `${TOOL_NAMES[tool]} would refuse ${name}.`;
		if (outcomes.has("misreads")) return `${TOOL_NAMES[tool]} would not apply ${name} as qgate does.`;
		return `${TOOL_NAMES[tool]} would apply ${name} differently.`;
	};
	const mayRefresh = obstacles.every(({ refresh }) => refresh);
	const details = [];
	if (!mayRefresh) {
		const text = obstacles.some(({ refresh }) => refresh) ? "\"fix: refresh\" would fix only some of this." : "\"fix: refresh\" would not help.";
		details.push({
			kind: "sentence",
			text
		});
	}
	details.push(...require_index.reproductionDetails(settings, {
		source,
		selection
	}, ["--applied-by", tool]));
	return {
		rule: "not-portable",
		problem: verdict(require_index.quote(patch.entry.name)),
		brief: verdict("it"),
		cause: first.cause,
		advice: first.advice,
		details,
		identity: tool,
		related: others.map(({ line, cause, advice }) => ({
			file: patch.path,
			line,
			problem: cause,
			advice: advice === first.advice ? void 0 : advice
		})),
		...require_index.inPatch(patch, first.line),
		...selection && { selection },
		...source && { source },
		...mayRefresh && { fix: "refresh" }
	};
}
function notProven(tool, groups, named) {
	const paths = require_index.listed(groups.map(({ path }) => require_index.quote(path)), 3);
	return {
		rule: "not-proven",
		problem: `It is not proven that ${TOOL_NAMES[tool]} patches ${paths} as qgate does under every selection.`,
		cause: "There are more variants than the budget allows.",
		advice: "Raise \"budget\", add constraints, or use \"verify: matrix\".",
		identity: tool,
		...named && { source: named.folder }
	};
}
exports.checkPortable = checkPortable;
