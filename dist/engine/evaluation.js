import { n as sourceUnder } from "./config.js";
import { _ as shorten, a as pathFrom, f as describeSelection, h as quote, i as parentOf, l as within, m as printable, n as baseNameOf, p as listed, u as byText } from "./paths.js";
import { a as remembered, n as addTo } from "./collections.js";
import { a as satisfies, n as formatConstraint, t as constraintsToBlame } from "./constraints.js";
import { g as isValidName, h as formatGuards, i as distinctConditions, o as holds, r as conditionOfGuard, s as outcomeOf } from "./condition.js";
import { t as SelectionSpace } from "./space.js";
import { t as didYouMean } from "./nearest.js";
import { a as rateFindings, i as inSeries, o as withPatternAdvice, r as inPatch } from "./findings.js";
import { t as isPatch } from "./match-queues.js";
import { t as seriesBeside } from "./series-beside.js";
import { n as patchName, t as PATCH_EXTENSION } from "./series.js";
import { n as SERIES_NAMES } from "./places.js";
import { n as triesSelection } from "./settings.js";
import { t as QgateError } from "./errors.js";
import { r as seededRandom, t as FATES } from "./report.js";
import { t as variantsOf } from "./variants.js";
import { r as groupFiles, t as conditionsKey } from "./file-groups.js";
import { a as planEntries, n as describePlan, t as Digester } from "./plan.js";
import { t as QueueGuards } from "./queue-guards.js";
import { n as isFullyRead } from "./queue.js";
// src/gate/checks/guards.ts
const ONE_WORD_COMMENT = /#([^\s#+-][^\s#]*)(?=\s*(#|$))/g;
function checkGuards(queue, queueGuards) {
	const { series } = queue;
	const findings = series.problems.map(({ patch, line, column, length, ...problem }) => ({
		...problem,
		...inSeries(queue, {
			line,
			column,
			length
		}, patch)
	}));
	const impossible = new Map();
	const undeclared = new Map();
	series.entries.forEach((entry, at) => {
		const previous = entry.pattern ? series.entries[at - 1] : void 0;
		if (previous?.line === entry.line && previous.column === entry.column) return;
		const name = entry.pattern ?? entry.name;
		const report = (span, draft) => {
			findings.push({
				...draft,
				...inSeries(queue, span, name)
			});
		};
		const signless = series.dialect === "suse" ? void 0 : signlessGuard(series.lines[entry.line - 1], entry, queueGuards);
		if (signless) report(signless, {
			rule: "suspicious-guard",
			problem: `${quote(`#${signless.name}`)} is a comment, but names a guard.`,
			advice: "Put + or - after the \"#\"."
		});
		const doubled = guardWithBothSigns(entry);
		if (queueGuards.reachOf(entry) === "never") {
			const { reason, advice } = remembered(impossible, entry.condition.key, () => whyNever(queue, entry, doubled));
			const problem = `${quote(name)} can never be pushed: ${reason}`;
			report(spanOfGuards(entry), {
				rule: "never-pushable",
				problem,
				advice
			});
		} else if (doubled) {
			const problem = `${quote(name)} has both +${doubled} and -${doubled}, so one of them has no effect.`;
			report(spanOfGuards(entry), {
				rule: "suspicious-guard",
				problem,
				advice: "Remove one."
			});
		}
		for (const guard of entry.guards) {
			if (queueGuards.isLegal(guard.name) || !isValidName(guard.name)) continue;
			report(guard, {
				rule: "unknown-guard",
				severity: "error",
				...remembered(undeclared, guard.name, (name) => notDeclared(queue, name))
			});
		}
	});
	return findings;
}
function notDeclared({ config }, name) {
	const hint = suggestGuard(name, [...config.guards ?? [], ...config.parked]);
	return {
		problem: `${quote(name)} is not a declared guard.`,
		advice: `${hint} Correct it, or add it to "guards" in ${config.file}.`.trimStart()
	};
}
function suggestGuard(name, known) {
	const sameNumber = /^\d+\.\d+$|^\d+$/.test(name) ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name)) : void 0;
	if (!sameNumber) return didYouMean(name, known);
	return ` Did you mean ${quote(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`;
}
function signlessGuard(content, { line, column, length }, queueGuards) {
	const nameEnd = column - 1 + length;
	if (!content.includes("#", nameEnd)) return void 0;
	for (const { 0: text, 1: name = "", index } of content.slice(nameEnd).matchAll(ONE_WORD_COMMENT)) if (queueGuards.known.has(name)) return {
		name,
		line,
		column: nameEnd + index + 1,
		length: text.length
	};
}
function guardWithBothSigns({ guards }) {
	if (guards.length < 2) return void 0;
	const negatives = new Set(guards.filter(({ sign, inverted }) => sign === "-" && !inverted).map(({ name }) => name));
	const name = guards.find((guard) => guard.sign === "+" && !guard.inverted && negatives.has(guard.name))?.name;
	return name && printable(shorten(name, 200));
}
function whyNever({ config }, { condition, guards }, doubled) {
	const toBlame = constraintsToBlame(config.constraints, (some) => !new SelectionSpace(some).exampleWhere(condition));
	const written = printable(shorten(formatGuards(guards), 200));
	if (toBlame.length > 0) return {
		reason: `${written} cannot hold under ${listed(toBlame.map(formatConstraint))} in ${config.file}.`,
		advice: "Change its guards or the constraint."
	};
	return doubled ? {
		reason: `it has both +${doubled} and -${doubled}.`,
		advice: "Remove one of them."
	} : {
		reason: `no selection satisfies ${written}.`,
		advice: "Change its guards."
	};
}
function spanOfGuards(entry) {
	const onLine = entry.guards.filter(({ line }) => line === entry.line);
	const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry];
	return {
		line: entry.line,
		column: first.column,
		length: last.column + last.length - first.column
	};
}
function checkDialect(queue) {
	const { dialect, entries } = queue.series;
	if (dialect === "suse") return [];
	const entry = entries.find(({ guards }) => {
		if (guards.length < 2) return false;
		const named = (sign) => new Set(guards.filter((guard) => guard.sign === sign).map(({ name }) => name));
		const [positives, negatives] = [named("+"), named("-")];
		return positives.size > 1 && [...positives].some((name) => !negatives.has(name));
	});
	if (!entry) return [];
	return [{
		rule: "dialect-sensitive",
		problem: `${quote(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}.`,
		advice: "Set \"dialect\" to say which is meant.",
		...inSeries(queue, spanOfGuards(entry), entry.name)
	}];
}
// src/gate/checks/orphans.ts
function checkOrphans(queue, files, holdsSource) {
	const unlisted = findUnlisted(queue, files, holdsSource);
	if (unlisted.length === 0) return [];
	const top = parentOf(queue.path);
	const mentions = [queue.series, ...seriesBeside(queue, files)].map(mentionsIn);
	const { isPattern } = queue.series;
	const reason = isPattern ? `does not match ${quote(baseNameOf(queue.path))}` : "is not in the series";
	const advice = isPattern ? "Rename it, move it away, or delete it." : "List it, name it in a comment there, or delete it.";
	return unlisted.sort().filter((path) => !mentions.some((has) => has(patchName(pathFrom(top, path))))).filter((path) => isPatch(files, path)).map((path) => ({
		rule: "orphan-patch",
		problem: `${quote(path)} ${reason}, so it is never applied.`,
		advice,
		file: path
	}));
}
function findUnlisted(queue, files, holdsSource) {
	const top = parentOf(queue.path);
	const searchesSubfolders = !holdsSource && !queue.series.isPattern;
	const listedPaths = new Set(queue.patches.map(({ path }) => path));
	const folders = new Set([top]);
	if (holdsSource) {
		for (const { path, absence } of queue.patches) if (!absence) folders.add(parentOf(path));
	}
	const unlisted = [];
	for (const folder of folders) {
		const listing = files.list(folder);
		if (listing === "outside") continue;
		if (folder !== top && SERIES_NAMES.some((name) => listing.has(name))) continue;
		for (const [name, kind] of listing) {
			const path = within(folder, name);
			if (listedPaths.has(path) || path === queue.path || name.startsWith(".")) continue;
			if (kind === "folder") {
				if (searchesSubfolders) folders.add(path);
			} else if (PATCH_EXTENSION.test(name) || !holdsSource && !name.includes(".")) unlisted.push(path);
		}
	}
	return unlisted;
}
function mentionsIn(series) {
	const prose = series.lines.filter((line) => /[#\s]/.test(line)).join("\n");
	const words = new Set(prose.split(/[\s#,;:()[\]"'`]+/).flatMap((word) => [patchName(word), patchName(word.replace(/[.!?]$/, ""))]));
	const listedNames = new Set(series.entries.map(({ name }) => name.toLowerCase()));
	return (name) => words.has(name) || words.has(baseNameOf(name)) || listedNames.has(name.toLowerCase()) || /[\s#,;:()[\]"'`]/.test(name) && prose.includes(name);
}
// src/gate/checks/patches.ts
function checkPatches(queue, isParked) {
	const findings = [];
	for (const patch of queue.patches) {
		const { entry, absence, problems, isEmpty } = patch;
		if (absence) findings.push({
			...absence,
			...inSeries(queue, entry, entry.name),
			atMostWarning: absence.rule !== "duplicate-patch" && isParked(patch)
		});
		else if (problems.length > 0) {
			const atMostWarning = isParked(patch);
			const byRule = new Map();
			for (const problem of problems) addTo(byRule, problem.rule, problem);
			for (const [first, ...others] of byRule.values()) {
				const related = others.map((other) => ({
					...other,
					file: patch.path
				}));
				findings.push({
					...first,
					...inPatch(patch, first.line),
					atMostWarning,
					related
				});
			}
		} else if (isEmpty) {
			const advice = "Add its diff, or take it out of the series.";
			findings.push({
				rule: "empty-patch",
				problem: `${quote(entry.name)} has no changes.`,
				advice,
				identity: `${quote(entry.name)} has no changes, so it applies as nothing. ${advice}`,
				editsSeries: true,
				...inPatch(patch, 1)
			});
		}
	}
	return findings;
}
// src/gate/checks/selection.ts
function checkSelected(queue, queueGuards, settings) {
	const { guards, destination } = settings;
	const onlyPlans = guards.length === 0 && destination === void 0 && !triesSelection(settings);
	const named = new Set(queue.config.selections.flatMap((selection) => selection.guards));
	return [...unknownGuards(queue, queueGuards, guards.filter((name) => !queueGuards.isLegal(name) || !named.has(name))), ...onlyPlans ? [] : brokenConstraints(queue, guards, "The selection")];
}
function checkNamed(queue, queueGuards) {
	const { file, parked, selections } = queue.config;
	const drafts = [];
	return {
		drafts,
		valid: selections.filter(({ name, guards, line }) => {
			const subject = `The selection ${quote(name)}`;
			const own = [...unknownGuards(queue, queueGuards, guards), ...brokenConstraints(queue, guards, subject)];
			for (const guard of guards.filter((each) => parked.has(each))) own.push({
				rule: "invalid-selection",
				problem: `${subject} has the parked guard ${quote(guard)}.`,
				advice: "Take it out of one of the two lists."
			});
			for (const draft of own) drafts.push({
				...draft,
				file,
				line
			});
			return own.every(({ rule, severity }) => rule === "unknown-guard" && !severity);
		})
	};
}
function unknownGuards(queue, queueGuards, guards) {
	return guards.flatMap((name) => {
		if (!queueGuards.isLegal(name)) return [{
			rule: "unknown-guard",
			severity: "error",
			...notDeclared(queue, name)
		}];
		if (queueGuards.known.has(name)) return [];
		const advice = suggestGuard(name, [...queueGuards.known]).trimStart() || "Take it out of the selection, or declare it in the config.";
		return [{
			rule: "unknown-guard",
			problem: `${quote(name)} is selected, but no patch has this guard.`,
			advice
		}];
	});
}
function brokenConstraints({ config }, guards, subject) {
	const selection = new Set(guards);
	return config.constraints.filter((constraint) => !satisfies(selection, constraint)).map((constraint) => ({
		rule: "invalid-selection",
		problem: `${subject} (${describeSelection(guards)}) breaks ${formatConstraint(constraint)}.`,
		advice: adviceToMeet(constraint, selection),
		file: config.file,
		line: constraint.line
	}));
}
function adviceToMeet(constraint, selection) {
	if (constraint.kind === "requires") return `Add ${constraint.guards.filter((name) => !selection.has(name)).join(" ")}.`;
	if (constraint.kind !== "forbid") return `Select ${constraint.kind.replaceAll("-", " ")} of them.`;
	return `To meet it, ${[...constraint.guards.map((name) => `leave out ${name}`), ...constraint.without.map((name) => `add ${name}`)].join(", or ")}.`;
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
	const random = seededRandom(seed);
	let open = files.map(({ conditions, variants }) => ({
		conditions,
		uncovered: new Map(variants.map((variant) => [outcomeOf(conditions, variant), variant])),
		rank: 0
	}));
	const rows = [];
	do {
		for (const remainder of open) remainder.rank = remainder.uncovered.size + random();
		const row = fullestRow(space, open.sort((a, b) => b.rank - a.rank));
		rows.push(row);
		for (const { conditions, uncovered } of open) uncovered.delete(outcomeOf(conditions, row));
		open = open.filter(({ uncovered }) => uncovered.size > 0);
	} while (open.length > 0 && rows.length <= most);
	return rows;
}
function fullestRow(space, open) {
	let row = space.example() ?? new Set();
	let openScopes = 0;
	for (const { conditions, uncovered } of open) for (const variant of uncovered.values()) {
		space.enter();
		const fits = conditions.every((condition) => space.assume(condition, holds(condition, variant)));
		const found = fits && conditions.every((condition) => holds(condition, row) === holds(condition, variant)) ? row : fits ? space.example() : void 0;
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
	if (mode === "named" && queue.config.selections.length === 0) throw new QgateError("matrix is \"named\", but the config has no \"selections\". Add some, or use each, distinct or covering.");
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
	const selections = mode === "distinct" ? variantsOf(space, conditions, MOST_LISTED) : coverVariants(space, variantsOfEachFile(queue, queueGuards), MOST_LISTED);
	return nameRows([...new Map(selections.map((selection) => [outcomeOf(conditions, selection), selection])).values()].map((selection) => {
		const outcomes = conditions.map((condition) => holds(condition, selection));
		return space.minimize(selection, (smaller) => conditions.every((condition, at) => holds(condition, smaller) === outcomes[at]));
	}).sort((a, b) => a.length - b.length || byText(a.join(" "), b.join(" "))));
}
function withSources({ sources }, conditions) {
	return distinctConditions([...conditions, ...sources.map(({ guard }) => conditionOfGuard(guard))]);
}
function eachGuard(queueGuards, conditions) {
	const byPlan = new Map();
	let unpushed = conditions;
	const add = (wanted) => {
		const example = wanted ? queueGuards.exampleFor(wanted) : queueGuards.space.example();
		if (!example || byPlan.size > MOST_LISTED) return;
		const guards = queueGuards.space.minimize(example, (smaller) => !wanted || holds(wanted, smaller));
		const selection = new Set(guards);
		const plan = outcomeOf(conditions, selection);
		if (!byPlan.has(plan)) byPlan.set(plan, guards);
		unpushed = unpushed.filter((condition) => condition !== wanted && !holds(condition, selection));
	};
	add(void 0);
	for (const guard of queueGuards.selectable) add(conditionOfGuard(guard));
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
	const tests = [...new Set(conditions.filter((condition) => holds(condition, row)).flatMap(({ tests }) => tests.map(({ guard }) => guard)))].map((guard) => ({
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
	const fileless = queue.patches.filter(({ isEmpty }) => isEmpty).map(({ entry }) => distinctConditions([entry.condition]));
	const sets = [
		...groupFiles(queue.patches).map(({ conditions }) => conditions),
		...fileless,
		[]
	].map((conditions) => withSources(queue.config, conditions));
	return [...new Map(sets.filter((conditions) => conditions.length > 0).map((conditions) => [conditionsKey(conditions), conditions])).values()].map((conditions) => ({
		conditions,
		variants: variantsOf(space, conditions, MOST_LISTED)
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
	return queue.series.entries.filter(({ condition }) => !selections.some((selection) => holds(condition, selection)) && queueGuards.exampleFor(condition)).map((entry) => ({
		rule: "unbuilt-patch",
		problem: `No named selection pushes ${quote(entry.name)}, so no job builds it.`,
		advice: "Add a selection that does, or park its guard.",
		...inSeries(queue, entry, entry.name)
	}));
}
// src/gate/verify/fates.ts
function rankOf(fate) {
	return FATES.indexOf(fate);
}
function untriedFates({ patches }) {
	return patches.map((patch) => ({
		name: patch.entry.name,
		fate: isFullyRead(patch) ? "untried" : "broken"
	}));
}
function worseOf(a, b) {
	const size = ({ selection }) => selection?.length ?? 0;
	if (a.fate !== b.fate) return rankOf(b.fate) > rankOf(a.fate) ? b : a;
	return size(b) < size(a) ? b : a;
}
// src/gate/evaluation.ts
function evaluateQueue(queue, settings, files, tryPatches) {
	const queueGuards = new QueueGuards(queue.series, queue.config);
	const digester = new Digester(queue);
	const plannedEntries = planEntries(queue.series, new Set(settings.guards), settings.destination);
	const planned = plannedEntries.pushed.map(({ index }) => queue.patches[index]);
	const plan = describePlan(queue, plannedEntries, settings.guards, settings.destination, digester);
	const named = checkNamed(queue, queueGuards);
	const { rows, drafts: matrixFindings } = chooseRows(queue, queueGuards, settings.matrix, named.valid);
	const include = rows.map(({ name, guards }) => {
		const source = sourceUnder(queue.config.sources, guards);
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
		checkSelected(queue, queueGuards, settings),
		named.drafts,
		checkGuards(queue, queueGuards),
		settings.dialectStated ? [] : checkDialect(queue),
		checkPatches(queue, (patch) => queueGuards.reachOf(patch.entry) === "parked" && !inPlan.has(patch)),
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
		findings: rateFindings(queue.series.isPattern ? findings.map(withPatternAdvice) : findings, queue.config.rules),
		neverPushable: queue.series.entries.filter((entry) => queueGuards.reachOf(entry) === "never").map(({ name }) => name),
		fates: verified?.fates ?? untriedFates(queue),
		sources: verified?.sources,
		tried: verified?.wasTried ? settings.verify === "none" ? "selection" : settings.verify : void 0,
		proof: verified?.proof,
		tree: plannedEntries.refusal ? void 0 : verified?.tree,
		hasFindingsFromSource: (verified?.findings.length ?? 0) > 0
	};
}
function isSourceInQueueFolder(queue, { source }) {
	const folder = parentOf(queue.path);
	return /^(\.\.\/?)*$/.test(folder) || `${source}/`.startsWith(`${folder}/`);
}
function checkPlan(queue, { refusal }, { digest }, { expectDigest }) {
	if (refusal) {
		const { entry, problem, advice } = refusal;
		return [{
			rule: "bad-destination",
			problem,
			advice,
			...entry && inSeries(queue, entry, entry.name)
		}];
	}
	if (expectDigest === void 0 || expectDigest === digest) return [];
	return [{
		rule: "digest-mismatch",
		problem: `The plan's digest is ${digest}, not the expected ${quote(expectDigest)}.`,
		advice: "Give both jobs the same commit, guards, dialect and destination."
	}];
}
export { worseOf as i, rankOf as n, untriedFates as r, evaluateQueue as t };
