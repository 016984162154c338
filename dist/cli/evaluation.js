"use strict";
const require_config = require("./config.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_queue_guards = require("./queue-guards.js");
const require_collections = require("./collections.js");
const require_patterns = require("./patterns.js");
const require_series = require("./series.js");
const require_places = require("./places.js");
const require_queue = require("./queue.js");
const require_errors = require("./errors.js");
const require_parse = require("./parse.js");
const require_read_series = require("./read-series.js");
const require_finding_text = require("./finding-text.js");
const require_condition = require("./condition.js");
const require_file_groups = require("./file-groups.js");
// src/queue/match-queues.ts
function matchQueues(files, folder, line) {
	const lastPart = require_paths.baseNameOf(line);
	const queues = [];
	const withoutSeries = new Map();
	const filesByFolder = new Map();
	const withoutOptions = line.replace(/(\s+-[^\s/]+)+$/, "");
	for (const [name, kind] of require_patterns.matchesOf(files, folder, withoutOptions)) {
		const path = require_paths.within(folder, name);
		const names = kind === "file" ? [] : require_queue.namesIn(files, path);
		const series = require_places.SERIES_NAMES.find((each) => names.includes(each));
		if (series) queues.push(require_paths.within(path, series));
		else if (names.some((each) => require_series.PATCH_EXTENSION.test(each))) withoutSeries.set(path, names);
		else if (kind !== "folder" && names.length === 0) require_collections.addTo(filesByFolder, require_paths.parentOf(path), path);
	}
	for (const [parent, paths] of filesByFolder) {
		const series = paths.filter((path) => !lastPart.includes("*") || require_places.isSeriesName(require_paths.baseNameOf(path)));
		if (series.length > 0) queues.push(...series);
		else if (paths.some((path) => isPatch(files, path))) queues.push(require_paths.within(parent, lastPart));
		else if (lastPart !== "*") queues.push(...paths);
	}
	return {
		queues: require_patterns.inByteOrder(queues),
		withoutSeries
	};
}
function isPatch(files, path) {
	if (require_series.PATCH_EXTENSION.test(path)) return true;
	const bytes = files.read(path, "patchBytes");
	return typeof bytes !== "string" && require_patterns.holdsDiff(bytes.toString("latin1", 0, 65536));
}
// src/queue/series-beside.ts
function seriesBeside({ path, series }, files) {
	return require_queue.namesIn(files, require_paths.parentOf(path)).filter((name) => require_places.isSeriesName(name) && name !== require_paths.baseNameOf(path)).flatMap((name) => {
		const file = require_paths.within(require_paths.parentOf(path), name);
		try {
			const text = require_read_series.readText(files, file, "seriesBytes") ?? "";
			return require_patterns.expandPatterns(files, file, require_parse.parseSeries(text, name === "series.conf" ? "suse" : series.dialect));
		} catch (error) {
			if (error instanceof require_errors.QgateError) return [];
			throw error;
		}
	});
}
// src/gate/checks/orphans.ts
function checkOrphans(queue, files, holdsSource) {
	const unlisted = findUnlisted(queue, files, holdsSource);
	if (unlisted.length === 0) return [];
	const top = require_paths.parentOf(queue.path);
	const mentions = [queue.series, ...seriesBeside(queue, files)].map(mentionsIn);
	const { isPattern } = queue.series;
	const reason = isPattern ? `does not match ${require_words.quote(require_paths.baseNameOf(queue.path))}` : "is not in the series";
	const advice = isPattern ? "Rename it, move it away, or delete it." : "List it, name it in a comment there, or delete it.";
	return unlisted.sort().filter((path) => !mentions.some((has) => has(require_series.patchName(require_paths.pathFrom(top, path))))).filter((path) => isPatch(files, path)).map((path) => ({
		rule: "orphan-patch",
		problem: `${require_words.quote(path)} ${reason}, so it is never applied.`,
		advice,
		file: path
	}));
}
function findUnlisted(queue, files, holdsSource) {
	const top = require_paths.parentOf(queue.path);
	const searchesSubfolders = !holdsSource && !queue.series.isPattern;
	const listedPaths = new Set(queue.patches.map(({ path }) => path));
	const folders = new Set([top]);
	if (holdsSource) {
		for (const { path, absence } of queue.patches) if (!absence) folders.add(require_paths.parentOf(path));
	}
	const unlisted = [];
	for (const folder of folders) {
		const listing = files.list(folder);
		if (listing === "outside") continue;
		if (folder !== top && require_places.SERIES_NAMES.some((name) => listing.has(name))) continue;
		for (const [name, kind] of listing) {
			const path = require_paths.within(folder, name);
			if (listedPaths.has(path) || path === queue.path || name.startsWith(".")) continue;
			if (kind === "folder") {
				if (searchesSubfolders) folders.add(path);
			} else if (require_series.PATCH_EXTENSION.test(name) || !holdsSource && !name.includes(".")) unlisted.push(path);
		}
	}
	return unlisted;
}
function mentionsIn(series) {
	const prose = series.lines.filter((line) => /[#\s]/.test(line)).join("\n");
	const words = new Set(prose.split(/[\s#,;:()[\]"'`]+/).flatMap((word) => [require_series.patchName(word), require_series.patchName(word.replace(/[.!?]$/, ""))]));
	const listedNames = new Set(series.entries.map(({ name }) => name.toLowerCase()));
	return (name) => words.has(name) || words.has(require_paths.baseNameOf(name)) || listedNames.has(name.toLowerCase()) || /[\s#,;:()[\]"'`]/.test(name) && prose.includes(name);
}
// src/guards/cover.ts
const MAX_ATTEMPTS = 40;
const VARIANTS_IN_ALL_ATTEMPTS = 2e4;
function coverVariants(space, files, most) {
	const fewestPossible = files.reduce((rows, { variants }) => Math.max(rows, variants.length), 1);
	const variantCount = files.reduce((sum, { variants }) => sum + variants.length, 1);
	const attempts = Math.min(MAX_ATTEMPTS, VARIANTS_IN_ALL_ATTEMPTS / variantCount);
	let best = coverGreedily(space, files, most, 0);
	for (let seed = 1; seed < attempts && best.length > fewestPossible; seed++) {
		const rows = coverGreedily(space, files, most, seed);
		if (rows.length < best.length) best = rows;
	}
	return best;
}
function coverGreedily(space, files, most, seed) {
	const random = require_finding_text.seededRandom(seed);
	let open = files.map(({ conditions, variants }) => ({
		conditions,
		uncovered: new Map(variants.map((variant) => [require_condition.outcomeOf(conditions, variant), variant])),
		rank: 0
	}));
	const rows = [];
	do {
		for (const remainder of open) remainder.rank = remainder.uncovered.size + random();
		const row = fullestRow(space, open.sort((a, b) => b.rank - a.rank));
		rows.push(row);
		for (const { conditions, uncovered } of open) uncovered.delete(require_condition.outcomeOf(conditions, row));
		open = open.filter(({ uncovered }) => uncovered.size > 0);
	} while (open.length > 0 && rows.length <= most);
	return rows;
}
function fullestRow(space, open) {
	let row = space.example() ?? new Set();
	let openScopes = 0;
	for (const { conditions, uncovered } of open) for (const variant of uncovered.values()) {
		space.enter();
		const fits = conditions.every((condition) => space.assume(condition, require_condition.holds(condition, variant)));
		const found = fits && conditions.every((condition) => require_condition.holds(condition, row) === require_condition.holds(condition, variant)) ? row : fits ? space.example() : void 0;
		if (found) {
			row = found;
			openScopes++;
			break;
		}
		space.leave();
	}
	while (openScopes-- > 0) space.leave();
	return row;
}
const MOST_LISTED = 1024;
const LONGEST_NAME = 60;
function chooseRows(queue, queueGuards, mode, named) {
	if (mode === "named" && queue.config.selections.length === 0) throw new require_errors.QgateError("matrix is \"named\", but the config has no \"selections\". Add some, or use each, distinct or covering.");
	const usesNames = mode === "named" && named.length > 0;
	const rows = usesNames ? named : generateRows(queue, queueGuards, mode);
	const drafts = usesNames ? checkUnbuilt(queue, queueGuards, rows) : [];
	if (rows.length > 256) {
		const size = rows.length > MOST_LISTED && !usesNames ? `more than ${MOST_LISTED}` : rows.length;
		const advice = mode === "covering" ? "Add constraints, or name the selections in the config." : "Use \"matrix: covering\", which needs far fewer.";
		const excess = `has ${size} rows, and GitHub runs at most 256.`;
		drafts.push({
			rule: "matrix-too-large",
			problem: `With "matrix: ${mode}", the matrix ${excess}`,
			advice,
			identity: `The ${mode} matrix ${excess} ${advice}`
		});
	}
	return {
		rows,
		drafts
	};
}
function generateRows(queue, queueGuards, mode) {
	const { space } = queueGuards;
	const conditions = withSources(queue.config, queue.series.entries.map(({ condition }) => condition));
	if (mode === "named" || mode === "each") return nameRows(eachGuard(queueGuards, conditions));
	const selections = mode === "distinct" ? require_finding_text.variantsOf(space, conditions, MOST_LISTED) : coverVariants(space, variantsOfEachFile(queue, queueGuards), MOST_LISTED);
	return nameRows([...new Map(selections.map((selection) => [require_condition.outcomeOf(conditions, selection), selection])).values()].map((selection) => {
		const outcomes = conditions.map((condition) => require_condition.holds(condition, selection));
		return space.minimize(selection, (smaller) => conditions.every((condition, at) => require_condition.holds(condition, smaller) === outcomes[at]));
	}).sort((a, b) => a.length - b.length || require_words.byText(a.join(" "), b.join(" "))));
}
function withSources({ sources }, conditions) {
	return require_condition.distinctConditions([...conditions, ...sources.map(({ guard }) => require_condition.conditionOfGuard(guard))]);
}
function eachGuard(queueGuards, conditions) {
	const byPlan = new Map();
	let unpushed = conditions;
	const add = (wanted) => {
		const example = wanted ? queueGuards.exampleFor(wanted) : queueGuards.space.example();
		if (!example || byPlan.size > MOST_LISTED) return;
		const guards = queueGuards.space.minimize(example, (smaller) => !wanted || require_condition.holds(wanted, smaller));
		const selection = new Set(guards);
		const plan = require_condition.outcomeOf(conditions, selection);
		if (!byPlan.has(plan)) byPlan.set(plan, guards);
		unpushed = unpushed.filter((condition) => condition !== wanted && !require_condition.holds(condition, selection));
	};
	add(void 0);
	for (const guard of queueGuards.selectable) add(require_condition.conditionOfGuard(guard));
	unpushed = unpushed.filter((condition) => queueGuards.exampleFor(condition));
	while (unpushed[0] && byPlan.size <= MOST_LISTED) add(mostAtOnce(queueGuards, unpushed));
	return [...byPlan.values()];
}
function mostAtOnce({ space }, conditions) {
	let row = new Set();
	space.enter();
	for (const condition of conditions) {
		const example = space.exampleWhere(condition);
		if (example && space.assume(condition, true)) row = example;
	}
	space.leave();
	const tests = [...new Set(conditions.filter((condition) => require_condition.holds(condition, row)).flatMap(({ tests }) => tests.map(({ guard }) => guard)))].map((guard) => ({
		guard,
		selected: !row.has(guard),
		push: false
	}));
	return {
		key: `only ${tests.map(({ guard, selected }) => `${selected ? "-" : "+"}${guard}`).join(" ")}`,
		tests,
		otherwise: true
	};
}
function variantsOfEachFile(queue, { space }) {
	const fileless = queue.patches.filter(({ isEmpty }) => isEmpty).map(({ entry }) => require_condition.distinctConditions([entry.condition]));
	const sets = [
		...require_file_groups.groupFiles(queue.patches).map(({ conditions }) => conditions),
		...fileless,
		[]
	].map((conditions) => withSources(queue.config, conditions));
	return [...new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [require_file_groups.conditionsKey(conditions), conditions])).values()].map((conditions) => ({
		conditions,
		variants: require_finding_text.variantsOf(space, conditions, MOST_LISTED)
	}));
}
function nameRows(rows) {
	const taken = new Set();
	return rows.map((guards) => {
		const stem = nameFor(guards);
		let name = stem;
		for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
		taken.add(name);
		return {
			name,
			guards
		};
	});
}
function nameFor(guards) {
	let name = guards.join("+") || "no-guards";
	let shown = Math.min(guards.length - 1, LONGEST_NAME / 2);
	for (; name.length > LONGEST_NAME && shown >= 1; shown--) name = `${guards.slice(0, shown).join("+")}+${guards.length - shown}-more`;
	return name;
}
function checkUnbuilt(queue, queueGuards, rows) {
	const selections = rows.map(({ guards }) => new Set(guards));
	return queue.series.entries.filter(({ condition }) => !selections.some((selection) => require_condition.holds(condition, selection)) && queueGuards.exampleFor(condition)).map((entry) => ({
		rule: "unbuilt-patch",
		problem: `No named selection pushes ${require_words.quote(entry.name)}, so no job builds it.`,
		advice: "Add a selection that does, or park its guard.",
		...require_queue_guards.inSeries(queue, entry, entry.name)
	}));
}
// src/gate/evaluation.ts
function evaluateQueue(queue, settings, files, tryPatches) {
	const queueGuards = new require_queue_guards.QueueGuards(queue.series, queue.config);
	const digester = new require_finding_text.Digester(queue);
	const plannedEntries = require_finding_text.planEntries(queue.series, new Set(settings.guards), settings.destination);
	const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
	const plan = require_finding_text.describePlan(queue, plannedEntries, settings.guards, settings.destination, digester);
	const named = require_finding_text.checkNamed(queue, queueGuards);
	const { rows, drafts: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid);
	const include = rows.map(({ name, guards }) => {
		const source = require_config.sourceUnder(queue.config.sources, guards);
		return {
			name,
			guards: guards.join(" "),
			...digester.measure(new Set(guards)),
			...source && { source: source.folder }
		};
	});
	const verified = tryPatches?.({
		queue,
		queueGuards,
		settings,
		planned,
		rows,
		files
	});
	const inPlan = new Set(planned);
	const findings = [
		checkPlan(queue, plannedEntries, plan, settings),
		require_finding_text.checkSelected(queue, queueGuards, settings),
		named.drafts,
		require_queue_guards.checkGuards(queue, queueGuards),
		settings.dialectStated ? [] : require_queue_guards.checkDialect(queue),
		require_finding_text.checkPatches(queue, (patch) => queueGuards.reachOf(patch.entry) === "parked" && !inPlan.has(patch)),
		verified?.findings ?? [],
		matrixFindings,
		checkOrphans(queue, files, isSourceInQueueFolder(queue, settings))
	].flat();
	return {
		queue,
		settings,
		plannedEntries,
		planned,
		plan,
		rows,
		matrix: { include },
		findings: require_queue_guards.rateFindings(queue.series.isPattern ? findings.map(require_queue_guards.withPatternAdvice) : findings, queue.config.rules),
		neverPushable: queue.series.entries.filter((entry) => queueGuards.reachOf(entry) === "never").map(({ name }) => name),
		fates: verified?.fates ?? require_finding_text.untriedFates(queue),
		sources: verified?.sources,
		tried: verified?.wasTried ? settings.verify === "none" ? "selection" : settings.verify : void 0,
		proof: verified?.proof,
		tree: plannedEntries.refusal ? void 0 : verified?.tree,
		hasFindingsFromSource: (verified?.findings.length ?? 0) > 0
	};
}
function isSourceInQueueFolder(queue, { source }) {
	const folder = require_paths.parentOf(queue.path);
	return /^(\.\.\/?)*$/.test(folder) || `${source}/`.startsWith(`${folder}/`);
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
	if (refusal) {
		const { entry, problem, advice } = refusal;
		return [{
			rule: "bad-destination",
			problem,
			advice,
			...entry && require_queue_guards.inSeries(queue, entry, entry.name)
		}];
	}
	if (expectDigest === void 0 || expectDigest === digest) return [];
	return [{
		rule: "digest-mismatch",
		problem: `The plan's digest is ${digest}, not the expected ${require_words.quote(expectDigest)}.`,
		advice: "Give both jobs the same commit, guards, dialect and destination."
	}];
}
Object.defineProperty(exports, "evaluateQueue", {
	enumerable: true,
	get: function() {
		return evaluateQueue;
	}
});
Object.defineProperty(exports, "matchQueues", {
	enumerable: true,
	get: function() {
		return matchQueues;
	}
});
Object.defineProperty(exports, "seriesBeside", {
	enumerable: true,
	get: function() {
		return seriesBeside;
	}
});
