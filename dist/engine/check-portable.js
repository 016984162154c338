import { n as addTo } from "./collections.js";
import { r as inPatch } from "./findings.js";
import { r as reproductionDetails } from "./commands.js";
import { v as sorted } from "./condition.js";
import { t as Budget } from "./budget.js";
import { r as groupFiles } from "./file-groups.js";
import { t as QueueGuards } from "./queue-guards.js";
import { n as isFullyRead } from "./queue.js";
import { n as triesSelection } from "./settings.js";
import { h as quote, p as listed } from "./paths.js";
import { n as formObstacles, t as ObstacleFinder } from "./find-obstacles.js";
// src/rules/applied-by/check-portable.ts
const TOOL_NAMES = {
	patch: "GNU patch",
	git: "git"
};
function checkPortable(tool, evaluation, inputs) {
	const { queue, settings, fates } = evaluation;
	const obstaclesOf = new Map();
	for (const patch of queue.patches) {
		const obstacles = isFullyRead(patch) && fates[patch.entry.index]?.fate !== "untried" ? formObstacles(tool, patch) : [];
		if (obstacles.length > 0) obstaclesOf.set(patch, obstacles);
	}
	const circumstancesOf = new Map();
	const unproven = [];
	const triesMany = settings.verify === "all" || settings.verify === "matrix";
	for (const { context, named } of contextsFor(evaluation, inputs)) {
		const finder = new ObstacleFinder(tool, context);
		const { found, unfinished } = searchSource(finder, context, evaluation, named);
		for (const each of found) {
			if (!obstaclesOf.has(each.patch)) {
				const dependsOnGuards = triesMany && (each.group.conditions.length > 0 || named !== void 0);
				const selection = settings.verify === "all" ? finder.smallestSelection(each) : sorted(each.selection);
				circumstancesOf.set(each.patch, {
					selection: dependsOnGuards ? selection : void 0,
					source: named?.folder
				});
			}
			for (const obstacle of each.obstacles) addTo(obstaclesOf, each.patch, obstacle);
		}
		if (unfinished.length > 0) unproven.push(notProven(tool, unfinished, named));
	}
	return [...queue.patches.flatMap((patch) => {
		const obstacles = obstaclesOf.get(patch);
		return obstacles ? notPortable(tool, evaluation, patch, obstacles, circumstancesOf.get(patch)) : [];
	}), ...unproven];
}
function contextsFor({ queue, settings }, { source, sources }) {
	const { space } = new QueueGuards(queue.series, queue.config);
	const shared = {
		queue,
		groups: groupFiles(queue.patches),
		fuzz: settings.fuzz,
		budget: new Budget(settings.budget)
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
	const triesPlan = triesSelection(settings) && picksSource(settings.guards);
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
	details.push(...reproductionDetails(settings, {
		source,
		selection
	}, ["--applied-by", tool]));
	return {
		rule: "not-portable",
		problem: verdict(quote(patch.entry.name)),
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
		...inPatch(patch, first.line),
		...selection && { selection },
		...source && { source },
		...mayRefresh && { fix: "refresh" }
	};
}
function notProven(tool, groups, named) {
	const paths = listed(groups.map(({ path }) => quote(path)), 3);
	return {
		rule: "not-proven",
		problem: `It is not proven that ${TOOL_NAMES[tool]} patches ${paths} as qgate does under every selection.`,
		cause: "There are more variants than the budget allows.",
		advice: "Raise \"budget\", add constraints, or use \"verify: matrix\".",
		identity: tool,
		...named && { source: named.folder }
	};
}
export { checkPortable };
