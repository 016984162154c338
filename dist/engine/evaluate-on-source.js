import { n as __exportAll } from "./rolldown-runtime.js";
import { i as worseOf, n as rankOf, r as untriedFates, t as evaluateQueue } from "./evaluation.js";
import { a as remembered, n as addTo, r as firstAtLeast, t as DisjointSets } from "./collections.js";
import { a as guardsIn, c as skipReason, i as distinctConditions, n as conditionOf, o as holds, p as distinctGuards, r as conditionOfGuard, v as sorted } from "./condition.js";
import { i as guardsOfConstraint } from "./constraints.js";
import { l as withoutCr, n as isFullyRead, r as linesOfPatch, t as hasConflictMarkers } from "./queue.js";
import { C as splitLines, E as seemsAlreadyApplied, T as isReject, _ as shareShapes, c as Tree, d as release, g as shapesOf, h as forgetShapes, l as isFile, n as fillsEmptyFile, t as applyPatch, u as piecesOf, v as applyHunks } from "./apply-patch.js";
import { n as costOf, t as Budget } from "./budget.js";
import { c as oneForEachVariant, d as diagramsFor, f as failingSelections, h as not, m as satisfying, o as whereAny, t as weaveSteps } from "./weave-steps.js";
import { r as seededRandom } from "./report.js";
import { t as variantsOf } from "./variants.js";
import { r as groupFiles, t as conditionsKey } from "./file-groups.js";
import { a as trySteps, i as tryStep, n as patchLineOf, r as tryPlan, t as applyInPlace } from "./attempt.js";
import { n as inSeriesOrder, t as VariantTester } from "./variant-tester.js";
import { t as Frontier } from "./frontier.js";
import { i as inSeries, l as withDetails, r as inPatch } from "./findings.js";
import { _ as shorten, c as whyUnsafe, d as counted, f as describeSelection, h as quote, i as parentOf, l as within, m as printable, n as baseNameOf, o as tidyPath, p as listed, t as ancestorsOf, v as withCommas } from "./paths.js";
import { n as guardCommand, r as reproductionDetails } from "./commands.js";
import { a as linesOfShape, i as isWholeFile, n as hasWordCharacter, o as withoutSpaces, r as hunkLinesOf, t as buildsOn } from "./hunk-lines.js";
import { n as oppositeOf, r as resolveChanges, t as parsePatch } from "./parse.js";
import { o as readable } from "./encoding.js";
import { n as pastLimit } from "./limits.js";
import { n as triesSelection } from "./settings.js";
// src/gate/merged-patches.ts
const FEWEST_TO_DOUBT = 5;
function mayBeAppliedAlready(fates) {
	const tried = fates.filter(({ fate }) => fate !== "untried");
	return tried.length >= FEWEST_TO_DOUBT && tried.every(({ fate }) => fate === "merged");
}
function isNeededOnSomeSource({ config }, space, { entry }, isMergedUnder) {
	return config.sources.some(({ guard }) => !isMergedUnder(guard) && space.requiring(guard).exampleWhere(entry.condition));
}
// src/guards/count-variants.ts
function countVariants(diagrams, constraints, conditions) {
	const lastUses = new Map();
	for (const [at, { tests }] of conditions.entries()) for (const { guard } of tests) lastUses.set(guard, at);
	let valid = constraints.reduce((set, constraint) => diagrams.and(set, satisfying(diagrams, constraint)), 0);
	for (const guard of new Set(constraints.flatMap(guardsOfConstraint))) if (!lastUses.has(guard)) valid = diagrams.ignoring(valid, guard);
	let combinations = new Map([[valid, 1]]);
	for (const [at, condition] of conditions.entries()) {
		const finishedGuards = guardsIn([condition]).filter((guard) => lastUses.get(guard) === at);
		const outcomes = [diagrams.where(condition), not(diagrams.where(condition))];
		const next = new Map();
		for (const [allowed, count] of combinations) for (const outcome of outcomes) {
			const rest = finishedGuards.reduce((set, guard) => diagrams.ignoring(set, guard), diagrams.and(allowed, outcome));
			if (rest !== 1) next.set(rest, (next.get(rest) ?? 0) + count);
		}
		diagrams.meter(combinations.size);
		combinations = next;
	}
	return [...combinations.values()].reduce((sum, count) => sum + count, 0);
}
// src/guards/sample-pairs.ts
const COMBINATIONS = [
	[0, 0],
	[0, 1],
	[1, 0],
	[1, 1]
];
function samplePairs(space, guards) {
	const random = seededRandom(guards.length);
	const conditions = guards.map(conditionOfGuard);
	const samples = [];
	const seen = guards.map(() => [0n, 0n]);
	const keep = (sample) => {
		const bit = 1n << BigInt(samples.push(sample) - 1);
		guards.forEach((guard, at) => seen[at][sample.has(guard) ? 1 : 0] |= bit);
	};
	for (let a = 0; a < guards.length; a++) for (let b = a; b < guards.length; b++) for (const [withA, withB] of COMBINATIONS) {
		if (seen[a][withA] & seen[b][withB]) continue;
		space.enter();
		if (space.assume(conditions[a], withA === 1) && space.assume(conditions[b], withB === 1) && space.example()) keep(completeAtRandom(space, conditions, random));
		space.leave();
	}
	return samples;
}
function completeAtRandom(space, conditions, random) {
	for (const condition of conditions) {
		const wish = random() < .5;
		const possible = space.exampleWhere(condition, wish) !== void 0;
		space.assume(condition, possible ? wish : !wish);
	}
	return space.example();
}
// src/proof/failures.ts
const MOST_SELECTIONS = 1e4;
const MOST_NARROWINGS = 16;
var Failures = class {
	proofContext;
	tester;
	onSteps;
	woven = new Set();
	smallest = new Map();
	failingGroups = new Set();
	unnarrowed = [];
	listed = new Map();
	knownFrontier;
	constructor(proofContext, tester, onSteps) {
		this.proofContext = proofContext;
		this.tester = tester;
		this.onSteps = onSteps;
	}
	get frontier() {
		return this.knownFrontier ??= new Frontier(diagramsFor(this.proofContext, this.onSteps), this.proofContext.space.constraints);
	}
	get patches() {
		return [...this.smallest.keys(), ...this.unnarrowed.map(({ patch }) => patch)];
	}
	addWoven(group, patch, selections) {
		if (selections === 0) return;
		this.woven.add(group);
		this.add(patch, selections);
	}
	add(patch, selections) {
		this.frontier.skipSupersetsOf(selections);
		this.smallest.set(patch, this.frontier.families.smallestOfBoth(this.smallest.get(patch) ?? 0, selections));
	}
	addSome(rejects) {
		for (const trial of rejects) this.unnarrowed.push(trial);
	}
	addAll(group, rejects) {
		if (rejects.length === 0) return;
		this.failingGroups.add(group);
		if (!this.proofContext.budget.withinSteps(1e400, () => {
			const { frontier } = this;
			for (const [patch, set] of failingSelections(frontier.diagrams, rejects)) this.add(patch, frontier.smallestIn(set));
			return true;
		})) this.addSome(rejects);
	}
	report() {
		const groupsOf = new Map();
		if (this.smallest.size + this.unnarrowed.length > 0) for (const group of this.proofContext.groups) for (const { patch } of group.steps) addTo(groupsOf, patch, group);
		let unlisted = {
			count: 0n,
			isExact: this.unnarrowed.length === 0
		};
		if (this.smallest.size > 0) {
			const count = this.proofContext.budget.withinSteps(1e400, () => this.listSmallest());
			unlisted = {
				count: count ?? 0n,
				isExact: unlisted.isExact && count !== void 0
			};
			this.listOneForEach();
			this.findHiddenByWeaves();
		}
		this.narrowTrials();
		const all = [...this.listed].flatMap(([patch, lists]) => lists.map((guards) => ({
			patch,
			guards,
			groups: groupsOf.get(patch)
		})));
		return {
			rejected: inSeriesOrder(all),
			unlisted
		};
	}
	listSmallest() {
		const { frontier, tester } = this;
		const { families } = frontier;
		let [everywhere, somewhere] = [0, 0];
		for (const own of this.smallest.values()) if (frontier.coversEverySelection(own)) everywhere = families.smallestOfBoth(everywhere, own);
		else somewhere = families.smallestOfBoth(somewhere, own);
		const all = families.union(everywhere, somewhere);
		const guardCount = frontier.diagrams.guards.filter(Boolean).length;
		const most = Math.max(MOST_SELECTIONS, guardCount * (guardCount + 1) / 2);
		const groups = [...this.failingGroups, ...this.woven];
		let count = 0;
		for (const guards of families.members(all)) {
			if (count >= most) break;
			const selection = new Set(guards);
			const rejected = groups.flatMap((group) => tester.rejectedUnder(group, selection));
			if (!rejected.every((patch) => patch !== void 0)) break;
			for (const patch of rejected) if (!this.hasListedSubsetOf(patch, selection)) this.list(patch, guards);
			count++;
		}
		return families.count(all) - BigInt(count);
	}
	listOneForEach() {
		for (const [patch, own] of this.smallest) {
			const [guards] = this.listed.has(patch) ? [] : this.frontier.families.members(own);
			if (guards) this.list(patch, guards);
		}
	}
	findHiddenByWeaves() {
		const { space } = this.proofContext;
		const leastByCondition = new Map();
		for (const group of this.woven) {
			const selections = group.steps.flatMap(({ patch }) => {
				const { condition } = patch.entry;
				if (this.listed.has(patch)) return [];
				const least = remembered(leastByCondition, condition.key, () => space.leastWhere(condition));
				return least ? [least] : [];
			});
			const affordable = [...new Set(selections)].filter(() => this.proofContext.budget.spend(1));
			this.addSome(this.tester.walk(group, affordable).filter(({ patch }) => !this.listed.has(patch)));
		}
	}
	narrowTrials() {
		const narrowings = new Map();
		for (const trial of this.unnarrowed) {
			const { patch, selection } = trial;
			const done = narrowings.get(patch) ?? 0;
			if (!(done < MOST_NARROWINGS && (this.proofContext.budget.leftForExplaining > 0 || !this.listed.has(patch))) || this.hasListedSubsetOf(patch, selection)) continue;
			narrowings.set(patch, done + 1);
			const guards = this.tester.narrowed(trial);
			const kept = this.listed.get(patch)?.filter((other) => !guards.every((name) => other.includes(name)));
			this.listed.set(patch, [...kept ?? [], guards]);
		}
	}
	hasListedSubsetOf(patch, selection) {
		return this.listed.get(patch)?.some((guards) => guards.every((name) => selection.has(name))) ?? false;
	}
	list(patch, guards) {
		addTo(this.listed, patch, guards);
	}
};
// src/proof/weave/selections-to-try.ts
var SelectionsToTry = class {
	scope;
	selections = [];
	isInDoubt = false;
	constructor(scope) {
		this.scope = scope;
	}
	addFor({ landings, ambiguous }) {
		const { diagrams } = this.scope;
		const fuzzy = landings.filter(({ search }) => search.fuzz > 0);
		this.add(whereAny(diagrams, fuzzy));
		this.add(ambiguous);
		const byOrigin = landings.toSorted((a, b) => originOf(a) - originOf(b));
		const [highest, lowest] = [byOrigin[0], byOrigin.at(-1)];
		if (!highest || originOf(highest) === originOf(lowest)) return;
		this.add(highest.when);
		this.add(lowest.when);
	}
	add(when) {
		const { scope } = this;
		if (!scope.matters(when)) return;
		const sure = scope.example(scope.diagrams.surely(when));
		this.isInDoubt ||= !sure;
		this.selections.push(new Set(sure ?? scope.example(when)));
	}
};
function originOf({ match, search }) {
	return (match.lines[search.shape.lead - search.skipped] ?? match.lines.at(-1))[0].line.origin;
}
// src/proof/prove.ts
const TUNING = {
	fewVariants: 32,
	fewCases: 20
};
const FEW_CONDITIONS = 2;
const VARIANTS_PAST_BUDGET = 256;
const STEPS_FOR_EXTRAS = 2e5;
function proveAll(proofContext, tuning = TUNING) {
	const prover = new Prover(proofContext);
	for (const group of cheapestFirst(proofContext)) {
		if (!prover.cover(group, tuning)) prover.sample(group);
		prover.endFile();
	}
	return prover.report();
}
function failsOnlyIn(proofContext, mayFail) {
	const prover = new Prover(proofContext);
	return cheapestFirst(proofContext).every((group) => prover.cover(group, TUNING) && prover.failing().every(mayFail));
}
function cheapestFirst({ groups }) {
	return groups.toSorted((a, b) => a.conditions.length - b.conditions.length);
}
function trySelections(proofContext, selections) {
	const prover = new Prover(proofContext);
	for (const group of proofContext.groups) {
		prover.trySome(group, selections);
		prover.endFile();
	}
	return prover.report();
}
var Prover = class {
	proofContext;
	status;
	tester;
	failures;
	sampled = [];
	firstVariants = new Map();
	counts = new Map();
	cannotCount = false;
	constructor(proofContext) {
		this.proofContext = proofContext;
		this.status = {
			files: 0,
			ofFiles: proofContext.groups.length,
			variants: 0
		};
		this.tester = new VariantTester(proofContext);
		this.failures = new Failures(proofContext, this.tester, () => this.showProgress());
	}
	cover(group, { fewVariants, fewCases }) {
		const { conditions, steps } = group;
		if (conditions.length > FEW_CONDITIONS) shareShapes(steps.flatMap(({ changes }) => changes));
		const firstVariants = remembered(this.firstVariants, conditionsKey(conditions), () => variantsOf(this.proofContext.space, conditions, fewVariants));
		if (firstVariants.length <= fewVariants) return this.tryEachVariant(group, firstVariants);
		return this.weave(group, fewCases) || this.tryEachVariant(group);
	}
	failing() {
		return this.failures.patches;
	}
	weave(group, fewCases) {
		const { space } = this.proofContext;
		let woven = this.weaveWithin(group, fewCases, 1e400);
		if (woven?.isInDoubt) woven = this.weaveWithin(group, 1e400, 1e400);
		else if (woven?.toTry.isInDoubt) woven = this.weaveWithin(group, 1e400, STEPS_FOR_EXTRAS) ?? woven;
		if (!woven) return false;
		this.tester.walk(group, oneForEachVariant(group, [space.example(), ...woven.toTry.selections]));
		this.status.variants = Math.min(Number.MAX_VALUE, this.status.variants + this.variantCount(group));
		return true;
	}
	tryEachVariant(group, listed) {
		const { budget, space } = this.proofContext;
		const { conditions } = group;
		const most = Math.max(budget.variants, Math.min(budget.size, VARIANTS_PAST_BUDGET));
		const variants = listed ?? variantsOf(space, conditions, most);
		if (conditions.length > 0) budget.variants -= variants.length;
		if (variants.length > most) return false;
		this.failures.addAll(group, this.walk(group, variants));
		return true;
	}
	sample(group) {
		const { space } = this.proofContext;
		const guards = guardsIn(group.conditions).filter((name) => !space.neverSelected.has(name));
		const samples = this.trySome(group, samplePairs(space, guards.slice(0, 300)));
		this.sampled.push({
			group,
			guards,
			samples
		});
	}
	trySome(group, selections) {
		const variants = oneForEachVariant(group, selections);
		this.failures.addSome(this.walk(group, variants));
		return variants.length;
	}
	endFile() {
		this.status.files++;
		this.showProgress();
	}
	report() {
		const { tester, sampled, status } = this;
		return {
			...this.failures.report(),
			inexact: tester.inexactExamples(),
			wandering: tester.wanderingHunks(),
			sampled,
			variants: status.variants
		};
	}
	variantCount({ conditions }) {
		const { budget, space } = this.proofContext;
		const count = () => countVariants(this.failures.frontier.diagrams, space.constraints, conditions);
		const variants = remembered(this.counts, conditionsKey(conditions), () => this.cannotCount ? void 0 : budget.withinSteps(STEPS_FOR_EXTRAS, count));
		this.cannotCount ||= variants === void 0;
		return variants ?? 1;
	}
	weaveWithin(group, mostCases, mostSteps) {
		const { failures, proofContext } = this;
		return proofContext.budget.withinSteps(mostSteps, () => {
			const { frontier } = failures;
			const { families } = frontier;
			const toTry = new SelectionsToTry(frontier);
			let doubtful = 0;
			if (!weaveSteps(group.steps, proofContext, frontier, mostCases, {
				rejected(patch, when) {
					if (when === 1) return;
					const sure = frontier.smallestSure(when);
					doubtful = families.union(doubtful, families.withoutSupersetsOf(frontier.smallestPossible(when), sure));
					failures.addWoven(group, patch, sure);
				},
				placed: ({ hunks }) => hunks.forEach((hunk) => toTry.addFor(hunk))
			})) return void 0;
			failures.woven.add(group);
			return {
				toTry,
				isInDoubt: frontier.stillOpen(doubtful) !== 0
			};
		});
	}
	walk(group, variants) {
		const isExact = group.conditions.length === 0 && variants.length > 0 && this.appliesExactly(group, variants[0]);
		if (isExact) this.status.variants++;
		const rejects = isExact ? [] : this.tester.walk(group, this.counting(variants));
		if (rejects.length > 0) return rejects;
		for (const { changes } of group.steps) forgetShapes(changes);
		release(this.proofContext.source, group.path);
		return rejects;
	}
	appliesExactly({ paths, steps }, selection) {
		const pushed = steps.filter(({ patch }) => holds(patch.entry.condition, selection));
		return applyInPlace(new Tree(this.proofContext.source), {
			paths,
			steps: pushed
		});
	}
	*counting(selections) {
		for (const selection of selections) {
			if (++this.status.variants % 256 === 0) this.showProgress();
			yield selection;
		}
	}
	showProgress() {
		const { budget } = this.proofContext;
		budget.progress?.({
			...this.status,
			spent: budget.spent
		});
	}
};
// src/proof/hunk-heading.ts
const HEADING = /^(?:@@ -[\d,]+ \+[\d,]+ @@|\*{15}) ?(.*?)\s*$/s;
const SIGNATURE = /^(?:func \([^)]*\) *|(?=[A-Za-z_])[^(=;#"]*?)([A-Za-z_][\w:~.]*) *\(/;
const KEYWORD = /^(if|elif|for|foreach|while|switch|catch|except|with|return|sizeof|__attribute__)$/;
const DEFINING_WORD = /^(def|fn|func|function|sub|public|private|protected|static|async|pub)\b/;
function findWrongFunction(patch, hunk, shape, file, start) {
	const named = functionNamedByHeading(patch, hunk);
	if (named === void 0) return void 0;
	if (shape.before.split("\n", shape.lead).some((text) => functionDefinedBy(text) !== void 0)) return void 0;
	const landedIn = functionAround(file, start + shape.lead);
	if (landedIn === void 0 || landedIn === named) return void 0;
	return definesFunction(file, named) ? {
		named,
		landedIn
	} : void 0;
}
function functionNamedByHeading(patch, { line }) {
	const header = linesOfPatch(patch).slice(line - 1, line);
	return functionNameIn(HEADING.exec(header)?.[1] ?? "");
}
function functionAround(file, line) {
	let leastIndent = 1e400;
	for (let above = Math.min(line, file.count) - 1; above >= 0; above--) {
		const text = file.slice(above, above + 1);
		if (text.startsWith("}")) return void 0;
		const indent = text.search(/\S/);
		if (indent < 0 || indent > leastIndent) continue;
		const name = functionDefinedBy(text);
		if (name !== void 0) return name;
		if (indent > 0) leastIndent = indent;
	}
}
function definesFunction(file, name) {
	const { text } = file;
	for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
		const end = text.indexOf("\n", at);
		if (functionDefinedBy(text.slice(text.lastIndexOf("\n", at) + 1, end < 0 ? text.length : end)) === name) return true;
	}
	return false;
}
function functionDefinedBy(line) {
	const text = line.trim();
	return /^\s/.test(line) && !DEFINING_WORD.test(text) ? void 0 : functionNameIn(text);
}
function functionNameIn(text) {
	const name = text.endsWith(";") ? void 0 : SIGNATURE.exec(text)?.[1];
	return name === void 0 || KEYWORD.test(name) ? void 0 : name;
}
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
		const tied = guardsOfConstraint(constraint).filter(isUndecided);
		return tied.length > 1 ? tied : [];
	}
	function count(names, constraints) {
		steps += names.length + constraints.length;
		if (steps > MAX_STEPS) return 0n;
		const sets = new DisjointSets();
		const ties = constraints.map(tiedBy);
		for (const tied of ties) for (const guard of tied) sets.join(tied[0], guard);
		const members = new Map();
		const ownConstraints = new Map();
		for (const guard of names.filter(isUndecided)) addTo(members, sets.leaderOf(guard), guard);
		ties.forEach(([first], at) => {
			if (first !== void 0) addTo(ownConstraints, sets.leaderOf(first), constraints[at]);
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
		const middle = conditionOfGuard(group[group.length >> 1]);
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
// src/proof/cause/suggest.ts
const MOST_CANDIDATES = 12;
const CANDIDATE_BUDGET = 5e3;
function suggestGuards(proofContext, patch, culprit, selection, coverage) {
	const { dialect } = proofContext.queue.series;
	if (dialect === "suse") return void 0;
	const own = patch.entry.guards;
	const withGuards = (added) => {
		const guards = distinctGuards([...own, ...added]);
		const condition = conditionOf(guards, dialect);
		return guards.length > own.length && proofContext.space.exampleWhere(condition) ? {
			guards,
			condition
		} : void 0;
	};
	const apart = keepingApart(patch, coverage);
	const certain = apart && isOptional(proofContext, patch) ? withGuards(apart) : void 0;
	if (certain) return certain.guards;
	const oppositeOf = (name) => ({
		sign: selection.has(name) ? "-" : "+",
		name
	});
	const selectable = guardsIn([culprit.entry.condition]).filter((name) => !proofContext.space.neverSelected.has(name));
	const additions = [
		...selectable.slice(0, MOST_CANDIDATES).map((name) => [oppositeOf(name)]),
		selectable.map(oppositeOf),
		culprit.entry.guards,
		apart ?? []
	];
	return [...new Map(additions.flatMap((added) => withGuards(added) ?? []).map((each) => [each.condition.key, each])).values()].find(({ condition }) => isProvenFix(proofContext, patch, condition, coverage))?.guards;
}
function keepingApart(patch, { rejected, unlisted, sampled }) {
	if (unlisted.count > 0n || !unlisted.isExact || sampled.length > 0) return void 0;
	const own = new Set(patch.entry.guards.map(({ name }) => name));
	const names = new Set();
	for (const { guards } of rejected.filter((failure) => failure.patch === patch)) {
		const name = guards.find((each) => names.has(each)) ?? guards.find((each) => !own.has(each));
		if (name === void 0) return void 0;
		names.add(name);
	}
	return [...names].map((name) => ({
		sign: "-",
		name
	}));
}
function isOptional({ queue, space }, { entry }) {
	const positives = entry.guards.filter(({ sign }) => sign === "+");
	if (positives.length !== 1) return false;
	const { name } = positives[0];
	return !space.constraints.some((constraint) => guardsOfConstraint(constraint).includes(name)) && queue.series.entries.every((other) => other === entry || other.guards.every((guard) => guard.name !== name));
}
function isProvenFix(proofContext, patch, condition, { rejected }) {
	const size = Math.min(CANDIDATE_BUDGET, Math.floor(proofContext.budget.leftForExplaining / 2));
	if (rejected.some((failure) => failure.patch === patch && holds(condition, new Set(failure.guards))) || size === 0) return false;
	const guarded = {
		...patch,
		entry: {
			...patch.entry,
			condition
		}
	};
	const groups = proofContext.groups.filter(({ steps }) => steps.some((step) => step.patch === patch)).map((group) => {
		const steps = group.steps.map((step) => step.patch === patch ? {
			...step,
			patch: guarded
		} : step);
		return {
			...group,
			steps,
			conditions: distinctConditions(steps.map((step) => step.patch.entry.condition))
		};
	});
	const least = proofContext.space.leastWhere(condition);
	const tester = new VariantTester(proofContext);
	if (groups.some((group) => tester.rejectedUnder(group, least)?.includes(guarded) ?? true)) return false;
	const budget = new Budget(size);
	const failing = new Set(rejected.map((failure) => failure.patch));
	const isSound = failsOnlyIn({
		...proofContext,
		groups,
		budget
	}, (other) => failing.has(other));
	proofContext.budget.spend(Math.ceil(budget.spent * size));
	return isSound;
}
// src/proof/cause/strip.ts
const DEEPEST_STRIP = 10;
var StripFinder = class {
	proofContext;
	applyingLevels = new Map();
	createdPaths;
	constructor(proofContext) {
		this.proofContext = proofContext;
	}
	find(patch, rejects) {
		const applying = remembered(this.applyingLevels, patch, () => this.applyingLevel(patch));
		if (applying !== void 0) return {
			strip: applying,
			applies: true
		};
		const exists = (path) => isFile(this.proofContext.source.entry(path)) || this.isCreated(path);
		for (const { kind, change } of rejects) {
			const strip = kind === "missing" || kind === "done" ? stripThatFinds(change, patch, exists) : void 0;
			if (strip !== void 0) return {
				strip,
				applies: false
			};
		}
	}
	applyingLevel(patch) {
		const { source, fuzz } = this.proofContext;
		const { strip, reverse } = patch.entry;
		const edit = patch.changes.find(({ action }) => action === "modify" || action === "delete");
		const levels = edit ? levelsWithFile(edit, (path) => isFile(source.entry(path))) : [];
		if (levels.every((level) => level === strip) || !failsOn(source, patch.changes, fuzz)) return void 0;
		return levels.find((level) => {
			const { changes, problems } = resolveChanges(parsePatch(patch.text), level, reverse);
			return problems.length === 0 && !failsOn(source, changes, 0);
		});
	}
	isCreated(path) {
		this.createdPaths ??= new Set(this.proofContext.queue.patches.flatMap(({ changes }) => changes).flatMap(({ action, paths }) => action === "modify" || action === "delete" ? [] : paths.slice(-1)));
		return this.createdPaths.has(path);
	}
};
function failsOn(source, changes, fuzz) {
	return applyPatch(new Tree(source), changes, fuzz).some(isReject);
}
function stripThatFinds(change, { entry }, exists) {
	if (change.paths.some(exists)) return void 0;
	const levels = levelsWithFile(change, exists);
	return levels.includes(entry.strip) ? void 0 : levels[0];
}
function levelsWithFile({ action, from, to }, exists) {
	if (action !== "modify" && action !== "delete") return [];
	const names = (action === "delete" ? [from] : [from, to]).map(({ name }) => partsOf(name));
	return Array.from({ length: (action === "delete" ? 1 : DEEPEST_STRIP) + 1 }, (_, level) => level).filter((level) => names.some((parts) => isSafe(parts.slice(level)) && exists(parts.slice(level).join("/"))));
}
function misplacedFile(patch, source) {
	if (patch.changes.some(({ action }) => action === "delete" || action === "rename")) return void 0;
	for (const change of patch.changes) {
		const strip = change.action === "create" || change.action === "modify" && change.hunks[0]?.oldStart === 0 && change.paths.every((path) => !source.entry(path)) ? likelyStrip(partsOf(change.to.name), patch.entry.strip, source) : void 0;
		if (strip !== void 0) return {
			change,
			strip,
			meant: partsOf(change.to.name).slice(strip).join("/")
		};
	}
}
function likelyStrip(parts, strip, source) {
	const entryAt = (start, end) => isSafe(parts.slice(start, end)) ? source.entry(parts.slice(start, end).join("/")) : void 0;
	const hasGitPrefix = parts[0] === "a" || parts[0] === "b";
	if (strip === 0) return parts.length > 1 && hasGitPrefix && !entryAt(0, 1) ? 1 : void 0;
	if (hasGitPrefix && strip === 1) return void 0;
	if (entryAt(strip, -1) === "folder") return void 0;
	return entryAt(strip - 1, strip) === "folder" ? strip - 1 : void 0;
}
function partsOf(name) {
	return readable(name ?? "").split(/\/+/);
}
function isSafe(parts) {
	return parts.length > 0 && parts.every((part) => part !== "" && part !== ".") && !whyUnsafe(parts.join("/"));
}
// src/gate/verify/explain-strip.ts
function checkStrip(queue, patches, source) {
	return patches.flatMap((patch) => {
		const misplaced = misplacedFile(patch, source);
		if (!misplaced) return [];
		const { change, strip, meant } = misplaced;
		return {
			rule: "suspicious-strip",
			problem: `${quote(patch.entry.name)} creates ${quote(change.paths[0])}, but its header suggests ${quote(meant)}.`,
			advice: `If so, ${adviseStrip(queue, patch, strip)}.`,
			...inPatch(patch, change.line)
		};
	});
}
function adviseStrip({ series }, { entry }, strip) {
	if (series.isPattern) return `put -p${strip} after the pattern in "queue"`;
	return `put -p${strip} after its ${entry.pattern ? "pattern" : "name"} in the series`;
}
// src/gate/verify/sentences.ts
function wordingOf(sentence) {
	return typeof sentence === "string" ? sentence : sentence.text;
}
function identityOf(sentence) {
	return typeof sentence === "string" ? sentence : sentence.identity;
}
function joined(...sentences) {
	return {
		text: sentences.map(wordingOf).join(" "),
		identity: sentences.map(identityOf).join(" ")
	};
}
function explanationOf(problem, cause, advice) {
	return {
		problem: wordingOf(problem),
		...cause && { cause: wordingOf(cause) },
		advice: wordingOf(advice),
		identity: identityOf(joined(problem, ...cause ? [cause] : [], advice))
	};
}
function quotedNames(patches) {
	const names = patches.map(({ entry }) => quote(entry.name));
	return names.length === 2 ? names.join(" and ") : listed(names, 3);
}
// src/gate/verify/blame.ts
const CHANGES_FILE = ["change this file", "change this file"];
const IS_IN_THE_WAY = ["create it", "remove it"];
const EFFECTS = {
	fuzzy: ["change that context", "supply that context"],
	already: ["make the same change", "supply what it changes"],
	done: ["make the same change", "create the file"],
	missing: ["remove the file", "create the file"],
	exists: IS_IN_THE_WAY,
	"under-file": IS_IN_THE_WAY,
	"under-link": IS_IN_THE_WAY,
	"is-folder": ["put a file in it", "empty it"]
};
var Blame = class {
	proofContext;
	movedInto;
	unread;
	constructor(proofContext, movedInto) {
		this.proofContext = proofContext;
		this.movedInto = movedInto;
		this.unread = proofContext.queue.patches.filter((patch) => patch.isEmpty && !isFullyRead(patch) && patch.absence?.rule !== "duplicate-patch");
	}
	describeCause(issue, { kind, patches }, selection) {
		if (patches.length === 0) return void 0;
		const names = quotedNames(patches);
		const isOne = patches.length === 1;
		const [causes, prevents] = issue.kind === "mismatch" ? effectsOnLines(issue, patches) : EFFECTS[issue.kind] ?? CHANGES_FILE;
		const skipped = patches.find(({ entry }) => !holds(entry.condition, selection));
		const { dialect } = this.proofContext.queue.series;
		const skipClause = skipped && `${isOne ? "is" : "are"} skipped (${printable(skipReason(skipped.entry.condition, selection, dialect))})`;
		switch (kind) {
			case "clash": return `${names} ${isOne ? inSingular(causes) : causes} before it.`;
			case "skipped": return `${names} would ${prevents}, but ${skipClause}.`;
			case "later": return `${names} would ${prevents}, but ${isOne ? "comes" : "come"} later${skipClause ? ` and ${skipClause}` : ""}.`;
			default: return {
				text: `It builds on ${names}, which did not apply.`,
				identity: `It builds on ${names}, which did not go on.`
			};
		}
	}
	advise(patch, issue, diagnosis, selection) {
		const { kind, patches } = diagnosis.cause;
		const { queue } = this.proofContext;
		const isOne = patches.length === 1;
		if (kind === "later") return {
			sentence: isOne ? "Move it up in the series." : "Move them above it in the series, in that order.",
			editsSeries: true
		};
		if (kind === "blocked") {
			const which = isOne ? "that patch" : "those";
			return { sentence: {
				text: `Fix ${which} first.`,
				identity: `Mend ${which} first.`
			} };
		}
		if (!isReject(issue)) return { sentence: `Check the place, and refresh the patch.${dpkgWarning(queue)}` };
		if (kind === "clash") return { sentence: {
			text: "Rebase one on the other, or give them guards that never select both.",
			identity: "Rebase one on the other, or guard them apart."
		} };
		if (kind === "skipped") return { sentence: `Give ${isOne ? "the two" : "them"} the same guards.` };
		if (diagnosis.betterStrip) {
			const { strip, applies } = diagnosis.betterStrip;
			const stripped = `With ${counted(strip, "folder")} stripped`;
			const remedy = adviseStrip(queue, patch, strip);
			const identity = `${stripped} it is there: ${remedy}.`;
			return {
				sentence: {
					text: applies ? `${stripped} the patch applies: ${remedy}.` : identity,
					identity
				},
				...applies && { editsSeries: true }
			};
		}
		const fallback = kind === "unknown" ? "Raise \"budget\" to learn why." : this.adviseUpdate(patch, selection);
		return { sentence: this.adviseOnPath(patch, issue) ?? fallback };
	}
	adviseOnPath(patch, { kind, path }) {
		const { source, previous } = this.proofContext;
		if (kind === "under-submodule") return source.submoduleAdvice;
		if (kind === "too-large") return "Split the file.";
		if (kind === "is-link" || kind === "under-link") return "Make the patch name the real file.";
		const followed = previous?.follow(patch, { source })?.moved.find(({ from }) => from === path);
		if (followed) {
			const move = `Upstream moved it to ${quote(followed.to)}`;
			return {
				text: `${move}. Update the patch to fit that file.`,
				identity: `${move}, so the patch needs rebasing.`
			};
		}
		const moved = kind === "missing" && this.movedInto ? within(this.movedInto, path) : void 0;
		if (!moved || !isFile(source.entry(moved))) return void 0;
		return `The source has ${quote(moved)}. If upstream moved the file there, change the path in the patch.`;
	}
	adviseUpdate({ entry }, selection) {
		const unread = this.unread.find((other) => other.entry.index < entry.index && holds(other.entry.condition, selection));
		const update = {
			text: "Update the patch to fit the source.",
			identity: "The patch needs rebasing."
		};
		if (!unread) return update;
		const name = quote(unread.entry.name);
		return joined(update, {
			text: `Or it fails because it builds on ${name}, which could not be read.`,
			identity: `Or it builds on ${name}, which could not be read.`
		});
	}
};
function inSingular(effect) {
	return effect.replace(" ", "s ");
}
function effectsOnLines({ change, index }, others) {
	const { before } = hunkLinesOf(change)[index];
	const hunks = others.flatMap(({ changes }) => changes).filter(({ paths }) => paths.some((path) => change.paths.includes(path))).flatMap(hunkLinesOf);
	const touches = (side) => hunks.some((hunk) => before.some((line) => line.trim() !== "" && hunk[side].has(line)));
	return [touches("removed") ? "change that line" : "change that place", touches("added") ? "supply that line" : "clear that place"];
}
function dpkgWarning({ path }) {
	return /(^|\/)debian\/patches\//.test(path) ? " dpkg-source refuses fuzz, so the package will not build until then." : "";
}
// src/proof/cause/mismatch.ts
function findMismatch(file, shape, guess) {
	const wanted = linesOfShape(shape).before;
	const start = bestStart(file.withLf, wanted, guess);
	const foundAt = (index) => start + index < 0 ? void 0 : splitLines(file.slice(start + index, start + index + 1))[0];
	const index = fromChangesOutward(shape).find((each) => each < wanted.length && foundAt(each) !== wanted[each]);
	if (index === void 0) return void 0;
	return {
		line: Math.max(1, start + index + 1),
		expected: wanted[index],
		found: foundAt(index)
	};
}
function fromChangesOutward({ lead, trail, length }) {
	const indexes = [];
	for (let index = lead; index < length - trail; index++) indexes.push(index);
	for (let step = 1; step <= Math.max(lead, trail); step++) {
		if (step <= lead) indexes.push(lead - step);
		if (step <= trail) indexes.push(length - trail - 1 + step);
	}
	return indexes;
}
function bestStart(file, wanted, guess) {
	const indexes = new Map();
	wanted.forEach((line, index) => indexes.set(line, indexes.has(line) ? void 0 : index));
	const votes = new Map();
	for (const [line, index] of indexes) {
		if (index === void 0 || line.trim().length < 2) continue;
		for (const place of file.placesOf(line)) votes.set(place - index, (votes.get(place - index) ?? 0) + 1);
	}
	let best = {
		start: guess,
		count: 0
	};
	for (const [start, count] of votes) {
		const isNearer = Math.abs(start - guess) < Math.abs(best.start - guess);
		if (count > best.count || count === best.count && isNearer) best = {
			start,
			count
		};
	}
	return best.start;
}
// src/gate/verify/describe-issue.ts
const IS_LINK = "is a symbolic link, and no patch is applied through one";
const FILE_PROBLEMS = {
	missing: "does not exist",
	exists: "is to be created, but exists with other content",
	done: "already has this change",
	leftover: "is to be deleted, but holds lines that the patch does not know",
	"other-bytes": "is not the binary file that the patch was made for",
	"too-large": `would be ${pastLimit("fileBytes")}`,
	"is-folder": "is to be a file, but is a folder",
	"under-file": "is to be a folder, but is a file",
	"under-submodule": "is a submodule",
	"is-link": IS_LINK,
	"under-link": IS_LINK
};
function describeIssue(issue, patch) {
	const name = patch && quote(patch.entry.name);
	const file = quote(issue.path);
	if (!issue.hunk) {
		const isGone = issue.kind === "done" && issue.change.action === "delete";
		const problem = `${file} ${FILE_PROBLEMS[isGone ? "missing" : issue.kind]}.`;
		if (!name) return problem;
		return {
			text: `${name} does not apply: ${problem}`,
			identity: `${name} does not go on: ${problem}`
		};
	}
	const hunk = `Hunk ${issue.index + 1}${name ? ` of ${name}` : ""}`;
	const line = Math.max(1, issue.at + 1);
	switch (issue.kind) {
		case "mismatch": return {
			text: `${hunk} does not apply to ${file}.`,
			identity: `${hunk} has no place in ${file}.`
		};
		case "already": return {
			text: `${hunk} seems to be in ${file} already, at line ${line}.`,
			identity: `${hunk} seems to be in ${file} already, at line.`
		};
		case "fuzzy": return {
			text: `${hunk} applies to ${file} at line ${line} with fuzz ${issue.fuzz}: ${whyFuzzIsNeeded(issue)}.`,
			identity: `${hunk} went into ${file} at line with fuzz ${issue.fuzz}: its context differs.`
		};
		case "ambiguous": return {
			text: `${hunk} applies to ${file} at line ${line}, which is not its stated line, and also matches at line ${issue.elsewhere + 1}.`,
			identity: `${hunk} went into ${file} at line, which is not its stated line, and fits at line too.`
		};
	}
}
function whyFuzzIsNeeded({ change, index, file, at }) {
	const { lead, trail, before } = shapesOf(change)[index];
	return lead !== trail && file.withLf.hasAt(at, withoutCr(before)) ? `its context matches, but is shorter ${lead < trail ? "above the change than below" : "below the change than above"}` : "its context differs";
}
function mismatchDetails(issue) {
	if (issue.kind !== "mismatch") return [];
	const mismatch = findMismatch(issue.file, shapesOf(issue.change)[issue.index], issue.at);
	if (!mismatch) return [{
		kind: "sentence",
		text: "Its lines are there, but not at the file's edge, in the order or with the final newline that it expects."
	}];
	const { line, expected, found } = mismatch;
	const withoutSpaces = (text) => text.replace(/[ \t]/g, "");
	const describeFound = (text) => `${quoteLine(text)} at line ${line}${withoutSpaces(text) === withoutSpaces(expected) ? " (only white space differs)" : ""}`;
	const details = [{
		kind: "quote",
		label: "expected",
		text: quoteLine(expected)
	}, {
		kind: "quote",
		label: "found",
		text: found === void 0 ? "the edge of the file" : describeFound(found)
	}];
	const { blankTail } = issue.hunk;
	if (blankTail === 0 || expected !== "") return details;
	const text = `The hunk ends ${counted(blankTail, "line")} sooner than its header says. What is missing was taken to be blank.`;
	return [...details, {
		kind: "sentence",
		text
	}];
}
function quoteLine(bytes) {
	return quote(readable(bytes.slice(0, 1e3)));
}
// src/gate/verify/describe-partly-merged.ts
const MOST_EXAMPLES = 3;
const SEEMS_THERE = "seems to be already in the source, in part or in another form";
const ADVICE_TO_COMPARE = "Compare the two, and keep what the source lacks.";
const DOUBTS = {
	"inexact-result": "The lines around it differ, so this may be similar code.",
	"little-context": "It has too little context to show that this is its place.",
	"too-repetitive": "The file is too repetitive to show that this is its place.",
	"other-place": "That is not the place that it was written for.",
	"lines-gone": "It only removes lines, and upstream may have moved those.",
	"file-gone": "Upstream may have renamed or moved it.",
	"other-mode": "The file's mode is not the one that the patch sets."
};
function amountOf({ added, removed }) {
	const { total, unmet } = added.total > 0 ? added : removed;
	return total > 0 ? {
		lines: total - unmet.length,
		of: total
	} : void 0;
}
function describePartlyMerged(patch, linesFound, first, presences) {
	const addsLines = linesFound.added.total > 0;
	const found = amountOf(linesFound);
	if (!found && presences?.get(first)?.evidence === "file-gone") return describeAbsentFile(patch, first);
	const { claim, advice } = addsLines || !found ? claimOfNewLines(found) : claimOfRemovedLines(found);
	const { unmet } = addsLines ? linesFound.added : linesFound.removed;
	const examples = unmet.slice(0, MOST_EXAMPLES).map((line) => ({
		kind: "quote",
		label: addsLines ? "lacks" : "still has",
		text: quoteLine(line.trim())
	}));
	const place = [wordingOf(describeIssue(first)), describeDoubt(presences?.get(first))].filter(Boolean).join(" ");
	return {
		...explanationOf(joined(quote(patch.entry.name), claim), void 0, advice),
		brief: `It ${wordingOf(claim)}`,
		details: [{
			kind: "sentence",
			text: place
		}, ...examples]
	};
}
function describeAbsentFile({ entry }, { path }) {
	const name = quote(entry.name);
	const claim = `deletes ${quote(path)}, which does not exist.`;
	return {
		...explanationOf({
			text: `${name} ${claim}`,
			identity: `${name} ${SEEMS_THERE}.`
		}, void 0, {
			text: "Find out whether upstream deleted that file too, or moved it. If it moved, change the path in the patch.",
			identity: ADVICE_TO_COMPARE
		}),
		brief: `It ${claim}`
	};
}
function claimOfNewLines(found) {
	const amount = found ? `: ${someOf(found, "new line")} there` : "";
	return {
		claim: `${SEEMS_THERE}${amount}.`,
		advice: ADVICE_TO_COMPARE
	};
}
function claimOfRemovedLines(found) {
	const amount = someOf(found, "removed line");
	return {
		claim: {
			text: found.lines > 0 ? `may be already in the source: ${amount} no longer in the file.` : "may be already in the source, although the file still has the lines that it removes.",
			identity: `${SEEMS_THERE}: ${amount} gone.`
		},
		advice: {
			text: "Upstream may have removed them too, or only moved them. Find out which before you change the patch.",
			identity: ADVICE_TO_COMPARE
		}
	};
}
function someOf({ lines, of }, noun) {
	return `${withCommas(lines)} of its ${counted(of, noun)} ${lines === 1 ? "is" : "are"}`;
}
function describeDoubt(presence) {
	if (presence?.answer !== "likely") return void 0;
	if (presence.evidence !== "look-alike") return DOUBTS[presence.evidence];
	return `But the code at line ${presence.line + 1} looks like its old side, and may still need it.`;
}
// src/gate/verify/explain-failure.ts
const MAY_REPEAT = "The source already has lines that the patch adds, so they may be there twice.";
const MOST_DETAILED = 10;
var FailureExplainer = class {
	proofContext;
	blame;
	constructor(proofContext, movedInto) {
		this.proofContext = proofContext;
		this.blame = new Blame(proofContext, movedInto);
	}
	explain(observation) {
		const isDueToSource = ({ cause }) => Number(cause.kind === "source");
		const worstFirst = observation.diagnoses.toSorted((a, b) => rankOf(fateOf(b)) - rankOf(fateOf(a)) || isDueToSource(b) - isDueToSource(a));
		const [worst, ...others] = worstFirst;
		if (observation.isOneOfMany && worst?.issues.some(isReject)) return [this.explainCause(observation, worst, others)];
		return worstFirst.map((diagnosis) => this.explainCause(observation, diagnosis, []));
	}
	explainCause(observation, diagnosis, others) {
		const { patch } = observation;
		const fate = fateOf(diagnosis);
		const first = bestExampleOf(diagnosis);
		const further = [...diagnosis.issues.filter((issue) => issue !== first || fate === "blocked").map((issue) => ({ issue })), ...others.flatMap(({ issues, cause }) => issues.map((issue) => ({
			issue,
			cause
		})))];
		const causes = [diagnosis, ...others.filter((other) => fateOf(other) === fate)].map(({ cause }) => cause);
		const culprits = [...new Set(causes.flatMap(({ patches }) => patches))];
		if (diagnosis.cause.kind !== "later") culprits.sort((a, b) => a.entry.index - b.entry.index);
		const position = fate === "blocked" ? inSeries(this.proofContext.queue, patch.entry, patch.entry.name) : inPatch(patch, patchLineOf(first));
		const finding = {
			rule: ruleOf([diagnosis, ...others]),
			...this.describe(observation, diagnosis, first),
			...position,
			...culprits.length > 0 && { because: culprits.map(({ entry }) => entry.name) },
			related: this.relatedPlaces(observation, diagnosis, further)
		};
		return {
			fate,
			found: diagnosis.linesFound && amountOf(diagnosis.linesFound),
			culprits,
			finding
		};
	}
	describe({ patch, selection }, diagnosis, first) {
		const { cause, issues, linesFound, mayRepeat, presences } = diagnosis;
		if (linesFound && !mayRepeat) return describePartlyMerged(patch, linesFound, first, presences);
		const { sentence, editsSeries } = this.blame.advise(patch, first, diagnosis, selection);
		if (cause.kind === "blocked") {
			const paths = new Set(issues.map(({ path }) => path));
			const files = paths.size === 1 ? quote(first.path) : counted(paths.size, "file");
			const reason = `builds on what ${quotedNames(cause.patches)} ${cause.patches.length === 1 ? "does" : "do"} to ${files}.`;
			return {
				...explanationOf(`${quote(patch.entry.name)} could not be tried: it ${reason}`, void 0, sentence),
				brief: `It ${reason}`
			};
		}
		const advice = mayRepeat ? joined(MAY_REPEAT, sentence) : sentence;
		return {
			...explanationOf(describeIssue(first, patch), this.blame.describeCause(first, cause, selection), advice),
			brief: wordingOf(describeIssue(first)),
			details: diagnosis.betterStrip ? [] : mismatchDetails(first),
			editsSeries
		};
	}
	relatedPlaces({ patch, selection, isOneOfMany }, diagnosis, places) {
		const isDetailed = !isOneOfMany && fateOf(diagnosis) === "conflicts" && !diagnosis.betterStrip;
		return places.map(({ issue, cause }, at) => {
			const why = cause ? this.blame.describeCause(issue, cause, selection) : describeDoubt(diagnosis.presences?.get(issue));
			const details = isDetailed && at < MOST_DETAILED ? mismatchDetails(issue) : [];
			return {
				file: patch.path,
				line: patchLineOf(issue),
				problem: wordingOf(describeIssue(issue)),
				cause: why && wordingOf(why),
				details: details.length > 0 ? details : void 0
			};
		});
	}
};
function bestExampleOf({ cause, issues, linesFound, presences }) {
	const needsWork = (issue) => linesFound ? presences?.get(issue)?.answer !== "certain" : cause.kind !== "source" || !seemsAlreadyApplied(issue);
	return issues.find(needsWork) ?? issues[0];
}
function fateOf({ cause, issues, linesFound }) {
	if (linesFound) return "partly-merged";
	if (cause.kind === "blocked") return "blocked";
	return issues.some(isReject) ? "conflicts" : "drifted";
}
function ruleOf(diagnoses) {
	const own = diagnoses.filter(({ cause }) => cause.kind !== "blocked");
	const issues = own.flatMap((each) => each.issues);
	if (issues.length === 0) return "not-tried";
	if (!issues.some(isReject)) return "fuzzy-hunk";
	if (issues.some(({ kind }) => kind === "is-link" || kind === "under-link")) return "unsafe-path";
	const onlySeemsDone = own.some(({ cause, linesFound }) => cause.kind === "source" && !linesFound);
	return issues.every(seemsAlreadyApplied) && !onlySeemsDone ? "already-applied" : "does-not-apply";
}
// src/gate/verify/explain-merged.ts
function explainMerged({ series }, patch, { later, sourceGuard, followed }) {
	const [first, ...related] = patch.changes.flatMap((change) => mergedPlaces(patch, change, followed)).sort((a, b) => a.line - b.line);
	const along = later.length > 0 ? `, as is what ${quotedNames(later)} ${later.length === 1 ? "builds" : "build"} on it` : "";
	const them = later.length > 0 ? "them" : "it";
	const name = quote(patch.entry.name);
	const isRewritten = later.length === 0 && followed?.hunks.some(isChangedSince);
	return {
		fate: "merged",
		culprits: [],
		finding: {
			rule: "already-applied",
			problem: isRewritten ? `Upstream took all of ${name}, and has changed some of those lines since.` : `All of ${name} is already in the source${along}.`,
			brief: isRewritten ? "Upstream took all of it, and has changed it since." : "All of it is in the source.",
			advice: sourceGuard ? `Another source needs it, so guard ${them} off with -${sourceGuard}${series.isPattern ? " in a series" : ""}.` : `Drop ${them}: nothing is lost.`,
			details: [{
				kind: "sentence",
				text: first.problem
			}],
			...inPatch(patch, first.line),
			related
		}
	};
}
function isChangedSince({ state }) {
	return state === "conflict";
}
function mergedPlaces(patch, change, followed) {
	const own = followed?.hunks.filter((hunk) => hunk.change === change) ?? [];
	const file = quote(change.action === "modify" && own[0] ? own[0].path : change.paths.at(-1));
	const at = (line, problem) => ({
		file: patch.path,
		line,
		problem
	});
	if (isWholeFile(change) || change.hunks.length === 0) {
		if (own.some(isChangedSince)) return [at(change.line, `Upstream made this change to ${file}, and has changed the file since.`)];
		return [at(change.line, `${file} ${change.action === "delete" ? "is already gone" : "already has this change"}.`)];
	}
	const changed = new Set(own.filter(isChangedSince).map(({ index }) => index));
	return change.hunks.map(({ line }, index) => at(line, changed.has(index) ? `Upstream applied hunk ${index + 1} to ${file}, and has changed that place since.` : `Hunk ${index + 1} is already in ${file}.`));
}
// src/patch/apply/similar-lines.ts
const LEAST_SIMILARITY = .5;
const WORDS = /[\w\x80-\xff]+/g;
var SimilarLines = class {
	lineCount;
	byWord = new Map();
	cache = new Map();
	constructor(content) {
		const all = splitLines(content);
		this.lineCount = all.length;
		const linesByText = new Map();
		all.forEach((text, line) => addTo(linesByText, text, line));
		for (const [text, lines] of linesByText) {
			const equal = {
				words: wordsOf(text),
				lines
			};
			for (const word of equal.words) {
				const found = remembered(this.byWord, word, () => ({
					texts: [],
					count: 0
				}));
				found.texts.push(equal);
				found.count += lines.length;
			}
		}
	}
	to(text) {
		return remembered(this.cache, text, () => {
			const words = new Set(wordsOf(text));
			const weight = this.weightOf([...words]);
			return this.candidatesFor([...words], weight).flatMap(({ words: others, lines }) => {
				const similarity = 2 * this.weightOf(others.filter((word) => words.has(word))) / (weight + this.weightOf(others));
				return similarity >= LEAST_SIMILARITY ? {
					lines,
					similarity
				} : [];
			});
		});
	}
	withRenamed(text, word) {
		const kept = wordsOf(text).filter((each) => each !== word);
		const [rarest = ""] = this.rarestFirst(kept);
		return (this.byWord.get(rarest)?.texts ?? []).filter(({ words }) => words.length === kept.length + 1 && kept.every((each) => words.includes(each))).map(({ lines }) => lines);
	}
	candidatesFor(words, weight) {
		const leastShared = weight * LEAST_SIMILARITY / 1.5;
		const candidates = new Set();
		let weightLeft = weight;
		for (const word of this.rarestFirst(words)) {
			if (weightLeft < leastShared) break;
			for (const equal of this.byWord.get(word)?.texts ?? []) candidates.add(equal);
			weightLeft -= this.weightOf([word]);
		}
		return [...candidates];
	}
	rarestFirst(words) {
		return words.toSorted((a, b) => this.countOf(a) - this.countOf(b));
	}
	weightOf(words) {
		return words.reduce((sum, word) => sum + Math.log(1 + this.lineCount / Math.max(1, this.countOf(word))), 0);
	}
	countOf(word) {
		return this.byWord.get(word)?.count ?? 0;
	}
};
function similarityByLine(resemblances, keeps = () => true) {
	const byLine = new Map();
	for (const { lines, similarity } of resemblances) for (const line of lines) if (keeps(line)) byLine.set(line, Math.max(similarity, byLine.get(line) ?? 0));
	return byLine;
}
function wordsOf(line) {
	return [...new Set(line.match(WORDS))];
}
// src/patch/already-applied/look-alike.ts
const MOST_EDITS = .4;
const COST_OF_LONGER_INSERTION = .05;
const SIMILARITY_AFTER_RENAME = .8;
const MARGIN = 20;
const MOST_COMPARISONS = 2e7;
const COST_OF_CANDIDATE = 10;
const similarLinesByText = new WeakMap();
var LookAlikeSearch = class {
	file;
	resultLines = new Set();
	comparisonsLeft = MOST_COMPARISONS;
	constructor(file, results) {
		this.file = file;
		for (const { start, shape } of results) {
			const range = originalRangeOf(file, start, start + shape.reversed.length);
			for (let line = range.start; line < range.end; line++) this.resultLines.add(line);
		}
	}
	find(own, bounds) {
		const { before } = linesOfShape(own.shape);
		const { original } = this.file;
		const isFree = this.freeLinesFor(own);
		const similarities = this.similaritiesTo(before, (line, index) => line >= bounds.start && line < bounds.end && isFree(line, index));
		if (!similarities) return "gave-up";
		const wordless = before.map((text) => hasWordCharacter(text) ? void 0 : text.trim());
		const anchors = [...new Set(similarities.flatMap((lines) => [...lines.keys()]))].sort((a, b) => a - b);
		for (const window of windowsAround(anchors, before.length + MARGIN, bounds)) {
			if (!this.spend((window.end - window.start) * before.length)) return "gave-up";
			const start = findWithinEditDistance(window, before.length, (line) => {
				const text = original.slice(line, line + 1).trim();
				return (index) => wordless[index] === void 0 ? similarities[index].get(line) ?? 0 : Number(wordless[index] === text && isFree(line, index));
			});
			if (start !== void 0) return start;
		}
	}
	spend(comparisons) {
		return (this.comparisonsLeft -= comparisons) >= 0;
	}
	similaritiesTo(before, isAllowed) {
		const similar = remembered(similarLinesByText, this.file.original, ({ text }) => new SimilarLines(text));
		const repeated = repeatedWords(before);
		const candidates = [];
		for (const text of before) {
			const renamed = wordsOf(text).flatMap((word) => repeated.has(word) ? similar.withRenamed(text, word) : []).map((lines) => ({
				lines,
				similarity: SIMILARITY_AFTER_RENAME
			}));
			const all = similar.to(text).concat(renamed);
			if (!this.spend(COST_OF_CANDIDATE * all.reduce((sum, { lines }) => sum + lines.length, 0))) return;
			candidates.push(all);
		}
		return candidates.map((all, index) => similarityByLine(all, (line) => isAllowed(line, index)));
	}
	freeLinesFor({ shape, start }) {
		const { file, resultLines } = this;
		const isIn = ({ start, end }, line) => line >= start && line < end;
		const end = start + shape.reversed.length;
		const above = originalRangeOf(file, start, start + shape.lead);
		const below = originalRangeOf(file, end - shape.trail, end);
		const { before } = linesOfShape(shape);
		return (line, index) => {
			if (!resultLines.has(line)) return true;
			return (index < shape.lead ? isIn(below, line) : index >= shape.length - shape.trail && isIn(above, line)) && file.original.withLf.slice(line, line + 1) === `${before[index]}\n`;
		};
	}
};
function originalRangeOf(file, start, end) {
	return {
		start: file.originalGap(start)[0],
		end: file.originalGap(end)[1]
	};
}
function repeatedWords(lines) {
	const seen = new Set();
	const repeated = new Set();
	for (const word of lines.flatMap(wordsOf)) (seen.has(word) ? repeated : seen).add(word);
	return repeated;
}
function windowsAround(anchors, reach, bounds) {
	const windows = [];
	for (const anchor of anchors) {
		const start = Math.max(bounds.start, anchor - reach);
		const end = Math.min(bounds.end, anchor + reach);
		const last = windows.at(-1);
		if (last && start <= last.end) last.end = end;
		else windows.push({
			start,
			end
		});
	}
	return windows;
}
function findWithinEditDistance(window, length, similarityTo) {
	const costs = Float64Array.from({ length: length + 1 }, (_, count) => count);
	const starts = new Int32Array(length + 1).fill(window.start);
	const insertingCosts = new Float64Array(length + 1).fill(1e400);
	const insertingStarts = new Int32Array(length + 1);
	for (let line = window.start; line < window.end; line++) {
		const similarityOf = similarityTo(line);
		let diagonalCost = 0;
		let diagonalStart = line;
		starts[0] = line + 1;
		for (let count = 1; count <= length; count++) {
			const aboveCost = costs[count];
			const aboveStart = starts[count];
			insertingCosts[count] += COST_OF_LONGER_INSERTION;
			if (aboveCost + 1 < insertingCosts[count]) {
				insertingCosts[count] = aboveCost + 1;
				insertingStarts[count] = aboveStart;
			}
			const replacing = diagonalCost + 1 - similarityOf(count - 1);
			const deleting = costs[count - 1] + 1;
			const least = Math.min(replacing, deleting, insertingCosts[count]);
			costs[count] = least;
			starts[count] = least === replacing ? diagonalStart : least === deleting ? starts[count - 1] : insertingStarts[count];
			diagonalCost = aboveCost;
			diagonalStart = aboveStart;
		}
		if (costs[length] <= MOST_EDITS * length) return starts[length];
	}
}
// src/proof/upstream/known-place.ts
const definitionsByText = new WeakMap();
function knownPlacesOf(patch, followed) {
	const byHunk = followedByHunk(followed);
	return {
		isStillToChange: (hunk) => isStillToChange(byHunk.get(hunk)),
		compare(result, file) {
			const own = byHunk.get(result.hunk);
			if (!own || own.state === "unclear") return compareWithFunction(patch, result, file);
			const { start, shape } = result;
			const changed = originalRangeOf(file, start + shape.lead, start + shape.reversed.length - shape.trail);
			if (!(own.path === own.previousPath && changed.start <= own.lines.end && changed.end >= own.lines.start)) return "elsewhere";
			if (own.state === "conflict") return compareWithFunction(patch, result, file);
			return {
				start: changed.start,
				end: changed.start
			};
		}
	};
}
function followedByHunk(followed) {
	return new Map(followed?.hunks.flatMap((each) => each.index === void 0 ? [] : [[each.change.hunks[each.index], each]]));
}
function isStillToChange(hunk) {
	return hunk?.state === "unchanged" || hunk?.state === "context-changed";
}
function compareWithFunction(patch, { hunk, shape, start }, file) {
	if (findWrongFunction(patch, hunk, shape, file, start)) return "elsewhere";
	const name = linesOfShape(shape).before.slice(0, shape.lead + 1).map(functionDefinedBy).findLast(Boolean) ?? functionNamedByHeading(patch, hunk);
	if (name === void 0) return void 0;
	const { all, byName } = remembered(definitionsByText, file.original, definitionsIn);
	const [definition, secondDefinition] = byName.get(name) ?? [];
	if (definition === void 0 || secondDefinition !== void 0) return void 0;
	const nextDefinition = all[firstAtLeast(all, definition + 1)] ?? file.original.count;
	const bounds = {
		start: Math.max(0, definition - shape.lead),
		end: nextDefinition + shape.length
	};
	const found = originalRangeOf(file, start + shape.lead, start + shape.lead);
	return found.end >= bounds.start && found.start <= nextDefinition + shape.lead ? bounds : void 0;
}
function definitionsIn({ text }) {
	const definitions = {
		all: [],
		byName: new Map()
	};
	splitLines(text).forEach((line, at) => {
		const name = functionDefinedBy(line);
		if (name === void 0) return;
		definitions.all.push(at);
		addTo(definitions.byName, name, at);
	});
	return definitions;
}
// src/gate/verify/explain-places.ts
function explainAmbiguous(observations, wandering) {
	const matchingTwice = observations.flatMap(({ patch, ambiguous, selection, isOneOfMany }) => ambiguous.map((issue) => ({
		patch,
		line: patchLineOf(issue),
		problem: describeIssue(issue, patch),
		guards: isOneOfMany ? sorted(selection) : void 0
	})));
	const landingDifferently = wandering.map(({ patch, group, hunk, landings }) => {
		const describe = (withNumbers) => {
			const places = landings.map(({ guards, line }) => `at line${withNumbers ? ` ${line}` : ""} under ${printable(describeSelection(guards))}`);
			return `A hunk of ${quote(patch.entry.name)} lands in different places of ${quote(group.path)}: ${places.join(", but ")}.`;
		};
		const problem = {
			text: describe(true),
			identity: describe(false)
		};
		return {
			patch,
			line: hunk.line,
			problem,
			guards: landings.at(-1)?.guards
		};
	});
	const advice = "Check the place, and give the hunk more context.";
	return oneForEachPatch([...matchingTwice, ...landingDifferently], advice, { rule: "ambiguous-hunk" });
}
function explainMisplaced(applying, inWrongFunction, upgrade) {
	const misplaced = applying.flatMap((patch) => (upgrade?.follow(patch)?.hunks ?? []).flatMap((hunk) => hunk.misplacedAt === void 0 ? [] : describeMisplaced(patch, hunk, hunk.misplacedAt)));
	const unreported = new Set(applying);
	for (const { patch } of misplaced) unreported.delete(patch);
	const suspected = inWrongFunction.filter(({ patch, change, index }) => {
		const followed = upgrade?.follow(patch)?.hunks.find((each) => each.change === change && each.index === index);
		return unreported.has(patch) && !isStillToChange(followed);
	}).map(describeWrongFunction);
	const advice = "Check the place. If it is wrong, rebase the patch; if it is right, push the patch and run \"git qrefresh\".";
	return [...oneForEachPatch(misplaced, advice, { rule: "misplaced-hunk" }), ...oneForEachPatch(suspected, advice, {
		rule: "misplaced-hunk",
		severity: "notice"
	})];
}
function describeMisplaced(patch, followed, landing) {
	const { change, index, path, state, lines, guards } = followed;
	const hunk = `Hunk ${index + 1} of ${quote(patch.entry.name)}`;
	const place = `line ${lines.start + 1}`;
	const ownCode = isStillToChange(followed) ? `That code is now at ${place}.` : state === "taken" ? `That code is now at ${place}, and already has the change.` : `Upstream changed that code, near ${place}.`;
	const text = `${hunk} applies to ${quote(path)} at line ${landing + 1}, which is not the code that it was written for. ${ownCode}`;
	return {
		patch,
		line: change.hunks[index].line,
		problem: {
			text,
			identity: hunk
		},
		guards: guards.length > 0 ? guards : void 0
	};
}
function describeWrongFunction({ patch, change, index, named, landedIn }) {
	const hunk = `Hunk ${index + 1} of ${quote(patch.entry.name)}`;
	const text = `${hunk} is headed ${quote(named)}, but applies in ${quote(landedIn)} of ${quote(change.paths.at(-1))}.`;
	return {
		patch,
		line: change.hunks[index].line,
		problem: {
			text,
			identity: hunk
		}
	};
}
function oneForEachPatch(hunks, advice, fields) {
	const byPatch = new Map();
	for (const hunk of hunks) remembered(byPatch, hunk.patch, () => new Map()).set(hunk.line, hunk);
	return [...byPatch].map(([patch, byLine]) => {
		const [first, ...others] = [...byLine.values()].sort((a, b) => a.line - b.line);
		const { line, problem, guards } = first;
		const related = others.map((other) => ({
			file: patch.path,
			line: other.line,
			problem: wordingOf(other.problem)
		}));
		return {
			patch,
			finding: {
				...fields,
				...explanationOf(problem, void 0, advice),
				...inPatch(patch, line),
				related
			},
			guards
		};
	});
}
// src/gate/verify/explain-upgrade.ts
const MOST_DIFF_LINES = 40;
const LONGEST_DIFF_LINE = 200;
const SHORT_ID = 12;
function withUpgradeEvidence(explained, patch, observation, upgrade) {
	const followed = upgrade.follow(patch);
	if (!followed || explained.culprits.length > 0 || explained.fate === "drifted") return explained;
	const { fate, finding } = explained.fate === "conflicts" && upgrade.commitWithSameSubject(patch) ? asTakenInAnotherForm(explained) : explained;
	const took = fate === "conflicts" ? void 0 : upgrade.commitThatTook(patch, fate === "merged");
	const broke = !took && observation ? upgrade.commitThatBroke(observation) : void 0;
	const commit = took ?? broke;
	const hunk = fate === "merged" ? void 0 : hunkAt(followed.hunks, finding.line);
	const upstreamDiff = hunk ? diffDetail(hunk) : [];
	const kept = explained.fate === "conflicts" && upstreamDiff.length > 0 ? [] : finding.details ?? [];
	const commits = [...commitDetail("taken in", took), ...commitDetail("broken by", broke)];
	return {
		...explained,
		fate,
		commit: commit && {
			id: commit.id,
			subject: commit.subject,
			...commit.url && { url: commit.url },
			...broke && fate === "partly-merged" && { broke: true }
		},
		finding: {
			...finding,
			details: [
				...commits,
				...kept,
				...upstreamDiff
			]
		}
	};
}
function asTakenInAnotherForm({ finding }) {
	const cause = "An upstream commit has the same subject, so upstream may have taken the patch and changed it since.";
	return {
		fate: "partly-merged",
		finding: {
			...finding,
			cause,
			advice: ADVICE_TO_COMPARE
		}
	};
}
function hunkAt(hunks, line) {
	return hunks.find(({ change, index }) => index !== void 0 && change.hunks[index].line === line) ?? hunks.find(({ change, state }) => change.line === line && state !== "unchanged");
}
function commitDetail(label, commit) {
	return commit ? [{
		kind: "value",
		label,
		text: `${commit.id.slice(0, SHORT_ID)} ${quote(commit.subject)}`
	}] : [];
}
function diffDetail(hunk) {
	const all = hunk.upstreamDiff().split("\n").slice(0, -1);
	if (all.length === 0) return [];
	const lines = all.slice(0, MOST_DIFF_LINES).map((line) => printable(shorten(readable(line), LONGEST_DIFF_LINE)));
	const cut = all.length > lines.length ? ` (${counted(all.length - lines.length, "more line")} not shown)` : "";
	return [{
		kind: "diff",
		text: `What upstream did to those lines of ${quote(hunk.path)}${cut}:`,
		lines
	}];
}
// src/gate/verify/judge.ts
function judge(examined, settings, isNeededElsewhere = () => false) {
	return new Judge(examined, settings, isNeededElsewhere).judge();
}
var Judge = class {
	examined;
	settings;
	isNeededElsewhere;
	fates;
	patchFindings = [];
	guardCommands = new Map();
	hasGuards;
	constructor(examined, settings, isNeededElsewhere) {
		this.examined = examined;
		this.settings = settings;
		this.isNeededElsewhere = isNeededElsewhere;
		const { queue } = examined.proofContext;
		this.hasGuards = Boolean(examined.guardedSource) || queue.series.entries.some(({ guards }) => guards.length > 0);
		this.fates = untriedFates(queue);
		for (const { entry } of examined.tried) {
			const fate = this.fates[entry.index];
			if (fate.fate === "untried") fate.fate = "applies";
		}
	}
	judge() {
		const { proofContext, examination, tried, missingFiles } = this.examined;
		const { merged, observations, coverage, inWrongFunction, upgrade } = examination;
		const explainer = new FailureExplainer(proofContext, missingFiles?.movedInto);
		for (const observation of observations) this.recordObservation(observation, explainer);
		for (const patch of merged.keys()) if (this.fates[patch.entry.index].fate !== "merged") this.record(patch, this.explainMerged(patch));
		for (const patch of upgrade ? tried : []) {
			const moved = upgrade?.follow(patch)?.moved ?? [];
			if (moved.length > 0) this.fates[patch.entry.index].moved = moved;
		}
		const failing = new Set([...merged.keys(), ...observations.filter(hasReject).map(({ patch }) => patch)]);
		const applying = tried.filter((patch) => !failing.has(patch));
		this.add(explainAmbiguous(observations, coverage?.wandering ?? []));
		this.add(explainMisplaced(applying, inWrongFunction, upgrade));
		const ofPatches = this.patchFindings.sort((a, b) => a.patch.entry.index - b.patch.entry.index).map(({ finding }) => finding);
		const others = [...coverage ? explainCoverage(proofContext, coverage) : [], ...checkStrip(proofContext.queue, tried, proofContext.source)];
		return {
			findings: [
				...missingFiles ? [this.withWhereSeen(missingFiles.finding)] : [],
				...ofPatches,
				...others.map((finding) => this.withWhereSeen(finding))
			],
			fates: this.fates
		};
	}
	recordObservation(observation, explainer) {
		const { merged, upgrade } = this.examined.examination;
		const { patch, selection, isOneOfMany } = observation;
		const guards = isOneOfMany ? sorted(selection) : void 0;
		if (merged.has(patch)) this.record(patch, this.explainMerged(patch), guards);
		const failures = explainer.explain(observation).map((failure) => upgrade ? withUpgradeEvidence(failure, patch, observation, upgrade) : failure);
		const isPartlyMerged = failures.some(({ fate }) => fate === "partly-merged");
		for (const failure of failures.filter(({ fate }) => !isPartlyMerged || fate !== "blocked")) this.record(patch, failure, guards, this.guardFixDetails(observation, failure));
	}
	explainMerged(patch) {
		const { proofContext, examination, guardedSource } = this.examined;
		const { merged, upgrade } = examination;
		const explained = explainMerged(proofContext.queue, patch, {
			later: merged.get(patch),
			sourceGuard: this.isNeededElsewhere(patch) ? guardedSource?.guard : void 0,
			followed: upgrade?.follow(patch)
		});
		return upgrade ? withUpgradeEvidence(explained, patch, void 0, upgrade) : explained;
	}
	guardFixDetails({ patch, selection, isOneOfMany }, explained) {
		const [culprit] = explained.culprits;
		if (!isOneOfMany || !culprit || explained.fate !== "conflicts") return [];
		const { proofContext, examination } = this.examined;
		const command = remembered(this.guardCommands, patch, () => {
			const guards = suggestGuards(proofContext, patch, culprit, selection, examination.coverage);
			return guards && guardCommand(this.settings, patch, guards);
		});
		return command ? [{
			kind: "value",
			label: "fix",
			text: command
		}] : [];
	}
	record(patch, explained, guards, details = []) {
		const finding = withDetails(this.withWhereSeen(explained.finding, guards), ...details);
		const { name, index } = patch.entry;
		const { because, selection, source } = finding;
		const { fate, found, commit } = explained;
		const neededElsewhere = fate === "merged" && this.isNeededElsewhere(patch) || void 0;
		this.patchFindings.push({
			patch,
			finding
		});
		this.fates[index] = worseOf(this.fates[index], withoutUndefined({
			name,
			fate,
			because,
			selection,
			source,
			found,
			neededElsewhere,
			commit
		}));
	}
	add(findings) {
		for (const { patch, finding, guards } of findings) this.patchFindings.push({
			patch,
			finding: this.withWhereSeen(finding, guards)
		});
	}
	withWhereSeen(finding, guards) {
		const { guardedSource } = this.examined;
		const details = reproductionDetails(this.settings, {
			source: guardedSource?.folder,
			selection: this.hasGuards ? guards : void 0
		});
		return {
			...withDetails(finding, ...details),
			...guards && { selection: guards },
			...guardedSource && { source: guardedSource.folder }
		};
	}
};
function explainCoverage(proofContext, { unlisted, sampled }) {
	const findings = sampled.map((each) => explainSampled(proofContext, each));
	if (unlisted.count === 0n) return findings;
	return [{
		rule: "does-not-apply",
		...explanationOf(`${`${unlisted.isExact ? "" : "At least "}${withCommas(unlisted.count)}`} more of the smallest selections that fail ${unlisted.count === 1n ? "is" : "are"} not listed.`, void 0, {
			text: "Fix these, or add constraints, and run again.",
			identity: "Mend these, or add constraints, and run again."
		})
	}, ...findings];
}
function explainSampled({ queue, budget }, { group, guards, samples }) {
	const { entry } = (group.steps.findLast(({ patch }) => patch.entry.guards.length > 0) ?? group.steps[0]).patch;
	const paired = guards.length > 300 ? `the first 300` : "those guards";
	return {
		rule: "not-proven",
		...explanationOf(joined(`${quote(group.path)} is patched under ${counted(guards.length, "guard")} (${listed(guards)}), and its variants do not fit the budget of ${budget.size}.`, {
			text: `Only ${samples} were tried. They cover every valid combination of any two of ${paired}.`,
			identity: `Only ${samples} were tried, in which every two of ${paired} meet in every valid way.`
		}), void 0, "Raise \"budget\", or add constraints."),
		...inSeries(queue, entry, entry.name)
	};
}
function hasReject({ diagnoses }) {
	return diagnoses.some(({ issues }) => issues.some(isReject));
}
function withoutUndefined(fields) {
	return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== void 0));
}
// src/patch/apply/hunk-results.ts
const MOST_CACHED_PIECES = 1e6;
const PIECES_PER_HUNK = 16;
var HunkResults = class {
	results = new Map();
	cachedPieces = 0;
	of(file, shapes, maxFuzz) {
		const cached = this.results.get(shapes)?.get(file);
		if (cached?.maxFuzz === maxFuzz) return cached.result;
		const result = applyHunks(file, shapes, maxFuzz);
		if ((this.cachedPieces += result.file.pieceCount + PIECES_PER_HUNK * shapes.length) > MOST_CACHED_PIECES) {
			this.results.clear();
			this.cachedPieces = 0;
		}
		remembered(this.results, shapes, () => new Map()).set(file, {
			maxFuzz,
			result
		});
		return result;
	}
};
// src/proof/cause/step-index.ts
const indexes = new WeakMap();
var StepIndex = class StepIndex {
	steps;
	stepsByPatch;
	wholeFileSteps;
	alwaysRelated;
	hasUnread;
	cachedByLine;
	relatedSteps = new Map();
	rankings = new Map();
	static of(group) {
		return remembered(indexes, group, ({ steps }) => new StepIndex(steps));
	}
	constructor(steps) {
		this.steps = steps;
		this.stepsByPatch = new Map(steps.map((step) => [step.patch, step]));
		this.wholeFileSteps = steps.filter(({ changes }) => changes.some(mayReplaceFile)).reverse();
		this.hasUnread = steps.some(({ patch }) => !isFullyRead(patch));
		this.alwaysRelated = steps.filter(({ patch, changes }) => !isFullyRead(patch) || changes.some((each) => mayReplaceFile(each) || setsMode(each)));
	}
	stepOf(patch) {
		return this.stepsByPatch.get(patch);
	}
	suspectsFor(issue) {
		if (issue.kind === "missing") return this.wholeFileSteps;
		const hunk = issue.hunk && hunkLinesOf(issue.change)[issue.index];
		return remembered(this.rankings, hunk, () => {
			const needed = hunk?.before.filter(hasWordCharacter) ?? [];
			if (needed.length === 0) return this.steps.toReversed();
			const scores = new Map();
			const score = (step) => scores.set(step, (scores.get(step) ?? 0) + 1);
			for (const line of needed) this.byLine.withLine(line).forEach(score);
			for (const step of this.wholeFileSteps) scores.set(step, needed.length + 1);
			return [...scores.keys()].sort((a, b) => scores.get(b) - scores.get(a) || bySeries(b, a));
		});
	}
	relatedTo(changes) {
		const lists = changes.map((change) => remembered(this.relatedSteps, change, () => this.findRelated(change)));
		return lists.length === 1 ? lists[0] : [...new Set(lists.flat())].sort(bySeries);
	}
	findRelated(change) {
		if (isWholeFile(change)) return this.steps;
		const related = new Set(this.alwaysRelated);
		for (const hunk of hunkLinesOf(change)) for (const step of this.byLine.sharingLinesWith(hunk)) related.add(step);
		return [...related].sort(bySeries);
	}
	get byLine() {
		return this.cachedByLine ??= new StepsByLine(this.steps);
	}
};
var StepsByLine = class {
	hunksByLine = new Map();
	stepsByHunk = new Map();
	stepsByLine = new Map();
	sharing = new Map();
	constructor(steps) {
		for (const step of steps) {
			const edits = step.changes.filter(({ action }) => action !== "create");
			for (const hunk of edits.flatMap(hunkLinesOf)) addTo(this.stepsByHunk, hunk, step);
		}
		for (const { before } of this.stepsByHunk.keys()) for (const line of before) if (!this.hunksByLine.has(line) && hasWordCharacter(line)) this.hunksByLine.set(line, []);
		for (const hunk of this.stepsByHunk.keys()) this.forEachLineOf(hunk, (hunks) => {
			if (hunks.at(-1) !== hunk) hunks.push(hunk);
		});
	}
	withLine(line) {
		return remembered(this.stepsByLine, line, () => [...this.stepsOf(this.hunksByLine.get(line) ?? [])]);
	}
	sharingLinesWith(hunk) {
		return remembered(this.sharing, hunk, () => {
			const others = new Set();
			this.forEachLineOf(hunk, (hunks) => hunks.forEach((other) => others.add(other)));
			return this.stepsOf(others);
		});
	}
	forEachLineOf({ before, edits }, visit) {
		for (const lines of [before, ...edits.map(({ added }) => added)]) for (const line of lines) {
			const hunks = this.hunksByLine.get(line);
			if (hunks) visit(hunks);
		}
	}
	stepsOf(hunks) {
		const steps = new Set();
		for (const hunk of hunks) for (const step of this.stepsByHunk.get(hunk)) steps.add(step);
		return steps;
	}
};
function setsMode({ from, to }) {
	return from.mode !== to.mode && from.mode !== void 0;
}
function mayReplaceFile(change) {
	return isWholeFile(change) || change.to.dated1970 === true;
}
function bySeries(a, b) {
	return a.patch.entry.index - b.patch.entry.index;
}
// src/patch/already-applied/presence.ts
const OLD_LINES_REMAIN = {
	answer: "no",
	evidence: "old-lines-remain"
};
const CERTAIN = {
	answer: "certain",
	evidence: "exact-result"
};
const NO_RESULT = {
	answer: "no",
	evidence: "no-result"
};
const likely = (evidence) => ({
	answer: "likely",
	evidence
});
const LEAST_OLD_LINES = 2;
const NEARBY = 100;
var PresenceCheck = class {
	changes;
	places;
	cachedAddsLines;
	constructor(changes, places) {
		this.changes = changes;
		this.places = places;
	}
	isCertainInWholePatch({ answer, evidence }) {
		if (evidence !== "lines-gone") return answer === "certain";
		return this.cachedAddsLines ??= this.changes.some((change) => shapesOf(change).some(addsWords));
	}
	ofChange(tree, change) {
		const { action, paths } = change;
		const file = paths.map((path) => tree.file(path)).findLast(Boolean);
		if (action === "copy") return [NO_RESULT];
		if (isWholeFile(change) && !isDone(tree, change)) return [NO_RESULT];
		if (action === "delete") return [likely("file-gone")];
		if (!file) return [NO_RESULT];
		if (!hasModeOf(file, change)) return [likely("other-mode")];
		if (!(change.hunks.length > 0 && (action === "rename" || !isWholeFile(change)))) return [CERTAIN];
		const shapes = shapesOf(change);
		const pieces = piecesOf(file);
		const reversed = shapes.map((shape) => shape.reversed);
		const { landings } = applyHunks(pieces, reversed, 0);
		if (landings.length < shapes.length) return [NO_RESULT];
		const results = landings.map(({ index, start }) => ({
			hunk: change.hunks[index],
			shape: shapes[index],
			start
		}));
		return this.ofExactResults(pieces, results);
	}
	ofRejects(tree, rejects) {
		const presences = new Map();
		const exactByChange = new Map();
		for (const issue of rejects.filter(seemsAlreadyApplied)) {
			if (!issue.hunk) {
				const parts = this.ofChange(tree, issue.change);
				presences.set(issue, parts.find(({ answer }) => answer !== "certain") ?? CERTAIN);
				continue;
			}
			const { change, hunk, file, at: start } = issue;
			const shape = shapesOf(change)[issue.index];
			if (hasExactResult(file, shape, start)) addTo(exactByChange, change, {
				hunk,
				shape,
				start,
				issue,
				file
			});
			else presences.set(issue, this.isRefuted(issue) ? OLD_LINES_REMAIN : likely("inexact-result"));
		}
		for (const results of exactByChange.values()) this.ofExactResults(results[0].file, results).forEach((each, at) => presences.set(results[at].issue, each));
		if (this.isWholePatchCertain(presences)) for (const issue of presences.keys()) presences.set(issue, CERTAIN);
		return presences;
	}
	isRefuted(issue) {
		if (issue.kind !== "already") return false;
		const { change, hunk, index, file, at: start } = issue;
		const shape = shapesOf(change)[index];
		if (this.places.isStillToChange(hunk)) return true;
		return keepsRemovedLines(file, shape, start) && !hasExactResult(file, shape, start);
	}
	isWholePatchCertain(presences) {
		const countParts = ({ hunks }) => Math.max(1, hunks.length);
		const parts = this.changes.reduce((sum, change) => sum + countParts(change), 0);
		return [...presences.keys()].reduce((sum, { hunk, change }) => sum + (hunk ? 1 : countParts(change)), 0) === parts && [...presences.values()].every((each) => this.isCertainInWholePatch(each));
	}
	ofExactResults(file, results) {
		const search = new LookAlikeSearch(file, results);
		const wholeFile = {
			start: 0,
			end: file.original.count
		};
		const presences = results.map((result) => this.ofExactResult(file, result, search, wholeFile));
		const certain = results.filter((_, at) => presences[at].answer === "certain").sort((a, b) => a.start - b.start);
		const starts = certain.map(({ start }) => start);
		return results.map((result, at) => {
			if (presences[at].evidence !== "look-alike" || certain.length === 0) return presences[at];
			const next = firstAtLeast(starts, result.start);
			const below = certain[next];
			const end = below ? below.start + below.shape.lead : file.count;
			return this.ofExactResult(file, result, search, originalRangeOf(file, starts[next - 1] ?? 0, end));
		});
	}
	ofExactResult(file, own, search, limits) {
		const { shape } = own;
		const { before, added, removed } = linesOfShape(shape);
		if (this.places.isStillToChange(own.hunk)) return OLD_LINES_REMAIN;
		const place = this.places.compare(own, file);
		if (!(shape.reversed.length === file.count)) {
			const known = typeof place === "object" ? place : limits;
			const line = search.find(own, {
				start: Math.max(known.start, limits.start),
				end: Math.min(known.end, limits.end)
			});
			if (line === "gave-up") return likely("too-repetitive");
			if (line !== void 0) return {
				answer: "likely",
				evidence: "look-alike",
				line
			};
			if (place === "elsewhere") return likely("other-place");
			if (!place && before.filter(hasWordCharacter).length < LEAST_OLD_LINES) return likely("little-context");
		}
		return [...removed].some((line) => hasWordCharacter(line) && !added.has(line)) && !addsWords(shape) ? likely("lines-gone") : CERTAIN;
	}
};
function hasExactResult(file, shape, start) {
	return file.withLf.hasAt(start, withoutCr(shape.after));
}
function keepsRemovedLines(file, shape, start) {
	if (shape.edits.some(({ added }) => added !== "")) return false;
	const { removed, after } = linesOfShape(shape);
	const nearby = new Set(splitLines(file.slice(Math.max(0, start - NEARBY), start + after.length + NEARBY)));
	const remains = (line) => line.trim().length > 1 && hasWordCharacter(line) && !after.includes(line) && nearby.has(line);
	return [...removed].some(remains);
}
function addsWords(shape) {
	const { added, removed } = linesOfShape(shape);
	return [...added].some((line) => hasWordCharacter(line) && !removed.has(line));
}
function isDone(tree, change) {
	const { mark } = tree;
	const [issue] = applyPatch(tree, [change], 0);
	tree.rollBack(mark);
	return issue?.kind === "done";
}
function hasModeOf({ mode }, { action, from, to }) {
	if (to.mode === void 0 || to.mode === from.mode || to.mode === mode) return true;
	return action === "create" && to.mode === 33188 && mode === 33261;
}
// src/proof/upstream/reverse-patch.ts
function presenceCheckFor(patch, followed) {
	return new PresenceCheck(patch.changes, knownPlacesOf(patch, followed));
}
var Reverser = class {
	proofContext;
	reversedSteps = new Map();
	files = new Map();
	implications = new Map();
	constructor(proofContext) {
		this.proofContext = proofContext;
	}
	reverse(patch, parts) {
		const own = parts.map((part) => ({
			...part,
			files: this.filesFor(part.group, patch.entry.condition)
		}));
		const isCertain = own.every(({ step, files }) => this.reverseIfCertain(files.tree, step));
		for (const { group, step, files } of own) if (isCertain) files.stepsSeen = remembered(this.reversedSteps, group, () => []).push(step);
		else files.tree.rollBack(0);
		return isCertain;
	}
	reverseIfCertain(tree, { patch, changes }) {
		const { budget, previous } = this.proofContext;
		const check = presenceCheckFor(patch, previous?.follow(patch, this.proofContext));
		if (!budget.spend(1)) return false;
		for (const change of changes.toReversed()) {
			if (!check.ofChange(tree, change).every((presence) => check.isCertainInWholePatch(presence))) return false;
			applyPatch(tree, [oppositeOf(change)], 0);
		}
		return true;
	}
	filesFor(group, condition) {
		const files = remembered(this.files, `${group.path}\n${condition.key}`, () => ({
			tree: new Tree(this.proofContext.source),
			stepsSeen: 0
		}));
		const { tree } = files;
		for (const step of this.reversedSteps.get(group)?.slice(files.stepsSeen) ?? []) {
			files.stepsSeen++;
			tree.discardUndo();
			if (this.implies(condition, step.patch.entry.condition) && !this.reverseIfCertain(tree, step)) tree.rollBack(0);
		}
		tree.discardUndo();
		return files;
	}
	implies(one, other) {
		const { space } = this.proofContext;
		return remembered(this.implications, `${one.key}\n${other.key}`, () => {
			space.enter();
			const counterExample = space.assume(one, true) && space.exampleWhere(other, false);
			space.leave();
			return !counterExample;
		});
	}
};
// src/proof/upstream/dependencies.ts
function repeatsAny(patch, others) {
	const haveCommonLine = (a, b) => [...a].some((line) => hasWordCharacter(line) && b.has(line));
	const repeats = (own, other) => own.paths.some((path) => other.paths.includes(path)) && (isWholeFile(own) || hunkLinesOf(own).some((a) => hunkLinesOf(other).some((b) => haveCommonLine(a.added, b.added) || haveCommonLine(a.removed, b.removed))));
	return others.some((other) => other.changes.some((change) => patch.changes.some((own) => repeats(own, change))));
}
function dependsOn(own, earlier) {
	return isWholeFile(own) || isWholeFile(earlier) || hunkLinesOf(own).some((hunk) => hunkLinesOf(earlier).some((earlierHunk) => buildsOn(hunk, earlierHunk)));
}
function isNeededWith(source, own, earlier) {
	if (setsMode(own) && setsMode(earlier)) return true;
	if (isWholeFile(own)) return isWholeFile(earlier);
	const file = earlier.paths.map((path) => source.entry(path)).find(isFile);
	const isNeeded = (hunk, earlierHunk) => reverts(hunk, earlierHunk) || buildsOn(hunk, earlierHunk) && (rewrites(hunk, earlierHunk) || isPlaceYetToBeWritten(hunk, earlierHunk, file?.content ?? ""));
	return hunkLinesOf(own).some((hunk) => hunkLinesOf(earlier).some((each) => isNeeded(hunk, each)));
}
function rewrites(hunk, earlierHunk) {
	return [...hunk.removed].some((line) => earlierHunk.added.has(line)) || [...hunk.added].some((line) => earlierHunk.removed.has(line));
}
function isPlaceYetToBeWritten(hunk, earlierHunk, content) {
	const text = withoutCr(content);
	if (hasWholeLines(text, earlierHunk.after)) return false;
	return hunk.before.filter(hasWordCharacter).every((line) => earlierHunk.added.has(line)) || earlierHunk.before.length > 0 && text.includes(earlierHunk.before.join("\n"));
}
function hasWholeLines(text, lines) {
	return `\n${text}${text.endsWith("\n") ? "" : "\n"}`.includes(`\n${lines.join("\n")}\n`);
}
function reverts({ edits }, earlierHunk) {
	return edits.some((edit) => {
		const [removed, added] = [edit.removed.filter(hasWordCharacter), edit.added.filter(hasWordCharacter)];
		return removed.length + added.length > 0 && removed.every((line) => earlierHunk.added.has(line)) && added.every((line) => earlierHunk.removed.has(line));
	});
}
// src/proof/upstream/merged.ts
function findMerged(proofContext, failing, upgrade) {
	return new MergedFinder(proofContext, failing, upgrade).find();
}
var MergedFinder = class {
	proofContext;
	failing;
	upgrade;
	parts = new Map();
	constructor(proofContext, failing, upgrade) {
		this.proofContext = proofContext;
		this.failing = failing;
		this.upgrade = upgrade;
		for (const group of proofContext.groups) for (const step of group.steps) addTo(this.parts, step.patch, {
			group,
			step
		});
	}
	find() {
		let candidates = this.presentInSource(this.atOrAfterFailure(), new Set(this.proofContext.groups));
		let droppable = this.droppableAmong(candidates);
		while (droppable.size < candidates.length) {
			const staying = candidates.filter((patch) => !droppable.has(patch));
			const groups = new Set(staying.flatMap((patch) => this.parts.get(patch).map(({ group }) => group)));
			candidates = [...droppable];
			droppable = this.droppableAmong(this.presentInSource(candidates, groups));
		}
		const merged = new Map(candidates.map((patch) => [patch, []]));
		for (const patch of candidates) for (const base of this.basesOf(patch)) merged.get(base)?.push(patch);
		return merged;
	}
	atOrAfterFailure() {
		const patches = new Set();
		for (const { steps } of this.proofContext.groups) {
			let followsFailure = false;
			for (const { patch } of steps) {
				followsFailure ||= this.failing.has(patch);
				if (followsFailure && isFullyRead(patch)) patches.add(patch);
			}
		}
		return [...patches].sort((a, b) => a.entry.index - b.entry.index);
	}
	presentInSource(patches, groups) {
		const reverser = new Reverser(this.proofContext);
		const isPresent = (patch) => {
			const parts = this.parts.get(patch).filter(({ group }) => groups.has(group));
			return reverser.reverse(patch, parts) || this.isTaken(patch);
		};
		return patches.toReversed().filter(isPresent).reverse();
	}
	droppableAmong(present) {
		const { failing } = this;
		const droppable = new Set();
		for (const patch of present) {
			const hasReasonToGo = failing.has(patch) || this.basesOf(patch).some((base) => droppable.has(base));
			const isHarmless = (earlier) => droppable.has(earlier) || this.isTaken(patch) && failing.has(earlier);
			if (hasReasonToGo && this.patchesThatNeed(patch).every(isHarmless) && this.failsAlone(patch)) droppable.add(patch);
		}
		return droppable;
	}
	basesOf = cached((patch) => this.earlierPatches(patch, dependsOn));
	patchesThatNeed = cached((patch) => this.earlierPatches(patch, (own, earlier) => isNeededWith(this.proofContext.source, own, earlier)));
	failsAlone = cached((patch) => {
		const { source, fuzz } = this.proofContext;
		const steps = this.parts.get(patch).map(({ step }) => step);
		return trySteps(new Tree(source), steps, fuzz).get(patch)?.some(isReject) ?? false;
	});
	isTaken = cached((patch) => this.upgrade?.isTaken(patch) ?? false);
	earlierPatches(patch, isRelated) {
		const related = this.parts.get(patch).flatMap(({ group, step }) => StepIndex.of(group).relatedTo(step.changes).filter((earlier) => earlier.patch.entry.index < patch.entry.index).filter(({ changes }) => changes.some((earlier) => step.changes.some((own) => isRelated(own, earlier)))));
		return [...new Set(related.map((earlier) => earlier.patch))];
	}
};
function cached(compute) {
	const results = new Map();
	return (patch) => remembered(results, patch, compute);
}
// src/proof/upstream/group-lines.ts
const SHORTEST_LINE = 6;
var Line = class {
	isInSource = false;
	isInPrevious = false;
	wasInFile = false;
	isAddedByQueue = false;
	contextOf;
	isReplacedLater = false;
	listedIn;
};
var GroupLines = class {
	byBareText = new Map();
	hunks = new Map();
	spellings = new Map();
	constructor({ steps }) {
		for (const { changes } of steps) for (const change of changes) this.hunksOf(change);
	}
	hunksOf(change) {
		return hunkLinesOf(change).map((hunk) => remembered(this.hunks, hunk, () => this.read(hunk)));
	}
	foundIn(files) {
		const found = [];
		for (const { content } of files) for (const text of withoutSpaces(content).split("\n")) {
			const line = this.byBareText.get(text);
			if (line) found.push(line);
		}
		return found;
	}
	read({ before, edits }) {
		const hunk = {
			context: [],
			removed: [],
			added: []
		};
		let end = 0;
		for (const { inBefore, removed, added } of edits) {
			this.addLines(hunk.context, before.slice(end, inBefore));
			this.addLines(hunk.removed, removed);
			this.addLines(hunk.added, added);
			end = inBefore + removed.length;
		}
		this.addLines(hunk.context, before.slice(end));
		return hunk;
	}
	addLines(list, texts) {
		for (const text of texts) {
			let spelling = this.spellings.get(text);
			if (spelling === void 0) this.spellings.set(text, spelling = this.spellingOf(text));
			if (spelling) list.push(spelling);
		}
	}
	spellingOf(text) {
		const bare = withoutSpaces(text);
		if (bare.length < SHORTEST_LINE || !hasWordCharacter(bare)) return null;
		return {
			text,
			line: remembered(this.byBareText, bare, () => new Line())
		};
	}
};
function distinctLines(hunks, side, keeps) {
	const list = [];
	for (const hunk of hunks) for (const spelling of hunk[side]) {
		const { line } = spelling;
		if (line.listedIn === list || !keeps(line)) continue;
		line.listedIn = list;
		list.push(spelling);
	}
	return list;
}
// src/proof/upstream/lines-found.ts
const LEAST_SHARE_FOUND = .6;
function isMostlyThere({ added, removed }) {
	const isMostlyMet = ({ total, unmet }) => total - unmet.length >= LEAST_SHARE_FOUND * total;
	if (added.total === 0) return removed.total >= 3 && isMostlyMet(removed);
	const mayBeChance = added.total < 3 && removed.unmet.length > 0;
	return isMostlyMet(added) && !mayBeChance;
}
var LineCounter = class {
	proofContext;
	byGroup = new Map();
	countsIfMostlyThere = new Map();
	byPatch = new Map();
	constructor(proofContext) {
		this.proofContext = proofContext;
	}
	count(patch, groups) {
		return remembered(this.byPatch, patch, () => {
			const parts = groups.flatMap((group) => this.countsOf(patch, group));
			return {
				added: sum(parts.map(({ added }) => added)),
				removed: sum(parts.map(({ removed }) => removed))
			};
		});
	}
	countIfMostlyThere(patch, groups) {
		return remembered(this.countsIfMostlyThere, patch, () => {
			if (this.cannotBeMostlyThere(patch, groups)) return void 0;
			const linesFound = this.count(patch, groups);
			return isMostlyThere(linesFound) ? linesFound : void 0;
		});
	}
	cannotBeMostlyThere(patch, groups) {
		const sized = groups.map((group) => ({
			group,
			size: addedLinesIn(StepIndex.of(group).stepOf(patch))
		}));
		let uncounted = sized.reduce((total, { size }) => total + size, 0);
		let found = 0;
		let missing = 0;
		for (const { group, size } of sized.sort((a, b) => b.size - a.size)) {
			uncounted -= size;
			for (const { added } of this.countsOf(patch, group)) {
				found += added.total - added.unmet.length;
				missing += added.unmet.length;
			}
			const foundAtBest = found + uncounted;
			if (foundAtBest < LEAST_SHARE_FOUND * (foundAtBest + missing)) return true;
		}
		return false;
	}
	countsOf(patch, group) {
		return remembered(this.byGroup, group, () => this.countIn(group)).get(patch);
	}
	countIn(group) {
		const { source, previous } = this.proofContext;
		const moved = previous?.followerInto(source).moved;
		const files = group.paths.map((path) => source.entry(moved?.get(path) ?? path)).filter(isFile);
		const previousFiles = group.paths.map((path) => previous?.source.entry(path)).filter(isFile);
		const lines = new GroupLines(group);
		for (const line of lines.foundIn(files)) line.isInSource = true;
		for (const line of lines.foundIn(previousFiles)) line.isInPrevious = true;
		const counts = new Map();
		const changes = this.linesThatCount(group, lines, files.length > 0);
		for (const { patch, added, removed, allRemoved } of changes.reverse()) {
			const found = {
				added: countOf(added, (line) => !line.isInSource && !line.isReplacedLater),
				removed: countOf(removed, (line) => line.isInSource)
			};
			addTo(counts, patch, found);
			if (added.length > 0 && 2 * found.added.unmet.length <= added.length) for (const { line } of allRemoved) line.isReplacedLater = true;
		}
		return counts;
	}
	linesThatCount({ steps }, lines, hasFile) {
		const { source, previous } = this.proofContext;
		return steps.flatMap(({ patch, changes }) => {
			const followedPatch = previous?.follow(patch, { source });
			const followed = followedPatch && followedByHunk(followedPatch);
			return changes.map((change) => {
				const hunks = lines.hunksOf(change);
				for (const { context, removed } of hunks) {
					for (const { line } of context) {
						line.wasInFile = true;
						line.contextOf = change;
					}
					for (const { line } of removed) line.wasInFile = true;
				}
				const allRemoved = distinctLines(hunks, "removed", (line) => line.contextOf !== change);
				const added = distinctLines(hunks, "added", (line) => !line.wasInFile && !(followed && line.isInPrevious));
				const isInPlace = (hunk, index) => followed ? followed.get(change.hunks[index])?.state !== "conflict" : hasContextInSource(hunk);
				const inPlace = hasFile && allRemoved.length > 0 ? hunks.filter(isInPlace) : [];
				const removedInPlace = new Set(inPlace.flatMap((hunk) => hunk.removed.map(({ line }) => line)));
				const removed = allRemoved.filter(({ line }) => !line.isAddedByQueue && (line.isInSource || removedInPlace.has(line)));
				for (const { line } of added) line.isAddedByQueue = true;
				return {
					patch,
					added,
					removed,
					allRemoved
				};
			});
		});
	}
};
function addedLinesIn({ changes }) {
	let count = 0;
	for (const change of changes) for (const { edits } of shapesOf(change)) for (const { added, addedLines } of edits) count += addedLines ?? splitLines(added).length;
	return count;
}
function hasContextInSource({ context }) {
	const lines = new Set(context.map(({ line }) => line));
	return 2 * [...lines].filter((line) => line.isInSource).length >= lines.size;
}
function countOf(spellings, isUnmet) {
	const unmet = spellings.filter(({ line }) => isUnmet(line)).map(({ text }) => text);
	return {
		total: spellings.length,
		unmet
	};
}
function sum(counts) {
	return {
		total: counts.reduce((total, count) => total + count.total, 0),
		unmet: counts.flatMap(({ unmet }) => unmet)
	};
}
// src/proof/cause/blockers.ts
function blockerOf(patch, issue, group, pushRun) {
	const index = StepIndex.of(group);
	if (!index.hasUnread && !pushRun.hasRejectBefore(group, patch)) return void 0;
	const blocks = (other) => isFullyRead(other) ? pushRun.issuesOf(other, group).some((failed) => isReject(failed) && needs(issue, failed)) : isReject(issue);
	return index.relatedTo([issue.change]).map((step) => step.patch).findLast((other) => other.entry.index < patch.entry.index && pushRun.isPushed(other) && blocks(other));
}
function needs(issue, failed) {
	if (seemsAlreadyApplied(failed)) return false;
	if (!issue.hunk) return isWholeFile(failed.change) || failed.hunk !== void 0 && isWholeFile(issue.change);
	const hunk = hunkLinesOf(issue.change)[issue.index];
	const unwritten = failed.hunk ? [hunkLinesOf(failed.change)[failed.index]] : hunkLinesOf(failed.change);
	if (unwritten.length === 0) return isWholeFile(failed.change);
	const isLacking = (line) => hasWordCharacter(line) && issue.file.withLf.nearest(`${line}\n`, 0, 0) === void 0;
	return unwritten.some((base) => buildsOn(hunk, base) || hunk.before.some((line) => base.added.has(line) && isLacking(line)));
}
// src/proof/cause/causes.ts
const MOST_SUSPECTS = 12;
var CauseFinder = class {
	experiments;
	groupsOf;
	patch;
	pushRun;
	rejectedLines;
	harmful = new Set();
	verdicts = new Map();
	laterBases = new Map();
	isOutOfBudget = false;
	constructor(experiments, groupsOf, patch, issues, pushRun) {
		this.experiments = experiments;
		this.groupsOf = groupsOf;
		this.patch = patch;
		this.pushRun = pushRun;
		const linesIn = ({ hunk, change }) => hunk ? [hunk.line] : [change.line, ...change.hunks.map(({ line }) => line)];
		this.rejectedLines = new Set(issues.filter(isReject).flatMap(linesIn));
	}
	causeOf(issue, group) {
		const appliesWithoutFuzz = (result) => result?.issues.some((other) => isInSamePart(issue, other) && (isReject(other) || other.kind === "fuzzy")) === false;
		const applies = (result) => result?.issues.some((other) => isInSamePart(issue, other) && isReject(other)) === false;
		const isFixed = isReject(issue) ? applies : appliesWithoutFuzz;
		const clashing = this.neededAmong(this.earlierSuspects("pushed", issue, group), (leftOut) => isFixed(this.tryWith(group, [], leftOut)));
		if (clashing) return {
			kind: "clash",
			patches: clashing
		};
		const skipped = this.neededAmong(this.earlierSuspects("skipped", issue, group), (added) => isFixed(this.tryWith(group, added)) && this.mayAdd(added));
		if (skipped) return {
			kind: "skipped",
			patches: skipped
		};
		const fixesByMoving = (moved) => appliesWithoutFuzz(this.tryWith(group, moved)) && this.mayAdd(moved) && this.mayMove(moved);
		const later = this.suspects(issue, group, (other) => this.comesLater(other) && !this.harmful.has(other));
		const single = later.find((other) => fixesByMoving([other]));
		const moved = single ? [single] : this.neededTogether(this.laterBasesInOrder(later), fixesByMoving);
		if (moved) return {
			kind: "later",
			patches: moved
		};
		return {
			kind: this.isOutOfBudget ? "unknown" : "source",
			patches: []
		};
	}
	comesLater({ entry }) {
		return entry.index > this.patch.entry.index;
	}
	earlierSuspects(status, issue, group) {
		const isCandidate = (other) => other.entry.index < this.patch.entry.index && this.pushRun.has(status, other) && (status === "pushed" || !this.harmful.has(other));
		const count = this.pushRun.countBefore(status, group, this.patch);
		if (count > 1) return this.suspects(issue, group, isCandidate);
		return count === 0 ? [] : [this.pushRun.steps(status, group)[0].patch].filter(isCandidate);
	}
	suspects(issue, group, isCandidate) {
		const suspects = [];
		for (const { patch } of StepIndex.of(group).suspectsFor(issue)) if (isFullyRead(patch) && isCandidate(patch) && suspects.push(patch) === MOST_SUSPECTS) break;
		return suspects;
	}
	laterBasesInOrder(suspects) {
		const ordered = [];
		const visited = new Set([this.patch]);
		const visit = (patch) => {
			if (visited.has(patch) || visited.size > MOST_SUSPECTS) return;
			visited.add(patch);
			this.laterBasesOf(patch).forEach(visit);
			ordered.push(patch);
		};
		const pushed = suspects.filter((suspect) => this.pushRun.isPushed(suspect));
		for (const group of pushed.length > 0 ? this.groupsOf(this.patch) : []) {
			const own = StepIndex.of(group).stepOf(this.patch);
			for (const step of stepsOf(group, pushed).sort(bySeries)) if (stepBuildsOn(own, step)) visit(step.patch);
		}
		return ordered;
	}
	laterBasesOf(patch) {
		return remembered(this.laterBases, patch, () => this.groupsOf(patch).flatMap((group) => {
			const index = StepIndex.of(group);
			const own = index.stepOf(patch);
			return index.relatedTo(own.changes).filter((step) => this.comesLater(step.patch) && this.pushRun.isPushed(step.patch) && isFullyRead(step.patch)).filter((step) => step !== own && stepBuildsOn(own, step)).map((step) => step.patch);
		}));
	}
	neededAmong(suspects, fixes) {
		const single = suspects.find((suspect) => fixes([suspect]));
		if (single) return [single];
		const harmless = suspects.filter((suspect) => !this.harmful.has(suspect));
		return this.neededTogether(harmless, fixes)?.sort((a, b) => a.entry.index - b.entry.index);
	}
	neededTogether(suspects, fixes) {
		if (suspects.length < 2 || !fixes(suspects)) return void 0;
		let needed = suspects;
		for (const dropped of suspects.toReversed()) {
			const rest = needed.filter((suspect) => suspect !== dropped);
			if (fixes(rest)) needed = rest;
		}
		return this.isOutOfBudget ? void 0 : needed;
	}
	tryWith(group, added, leftOut = []) {
		const count = this.pushRun.countBefore("pushed", group, this.patch);
		const result = this.run(group, count - leftOut.length, () => {
			const pushed = this.pushRun.steps("pushed", group).slice(0, count);
			const above = stepsOf(group, added.filter((patch) => !this.comesLater(patch)));
			const below = added.filter((patch) => this.comesLater(patch));
			return [...[...pushed.filter(({ patch }) => !leftOut.includes(patch)), ...above].sort(bySeries), ...stepsOf(group, [...below, this.patch])];
		});
		if (added.length === 1 && result && this.breaksMore(result)) this.harmful.add(added[0]);
		return result;
	}
	mayAdd(added) {
		return remembered(this.verdicts, `add ${keyOf(added)}`, () => this.groupsOf(this.patch).every((group) => {
			if (stepsOf(group, added).length === 0) return true;
			const result = this.tryWith(group, added);
			return result && !this.breaksMore(result) && !added.some((patch) => result.rejected.has(patch));
		}));
	}
	mayMove(moved) {
		return remembered(this.verdicts, `move ${keyOf(moved)}`, () => [...new Set(moved.flatMap((patch) => this.groupsOf(patch)))].every((group) => {
			const plan = this.pushRun.steps("pushed", group);
			const position = this.pushRun.countBefore("pushed", group, this.patch);
			const before = this.run(group, plan.length, () => plan);
			const after = this.run(group, plan.length, () => plan.filter(({ patch }) => !moved.includes(patch)).toSpliced(position, 0, ...stepsOf(group, moved)));
			if (!before || !after) return false;
			return [...after.rejected].every((patch) => !moved.includes(patch) && before.rejected.has(patch));
		}));
	}
	breaksMore({ issues }) {
		return issues.some((issue) => isReject(issue) && !this.rejectedLines.has(issue.patchLine));
	}
	run(group, leastSteps, listSteps) {
		const result = this.experiments.canAfford(leastSteps) ? this.experiments.run(group, listSteps()) : void 0;
		this.isOutOfBudget ||= !result;
		return result;
	}
};
function stepsOf(group, patches) {
	return patches.flatMap((patch) => StepIndex.of(group).stepOf(patch) ?? []);
}
function keyOf(patches) {
	return patches.map(({ entry }) => entry.index).join();
}
function stepBuildsOn(step, base) {
	if (base.changes.some(({ action }) => action !== "modify" && action !== "delete")) return true;
	const baseHunks = base.changes.flatMap(hunkLinesOf);
	return step.changes.flatMap(hunkLinesOf).some((hunk) => baseHunks.some((other) => buildsOn(hunk, other)));
}
function isInSamePart(issue, other) {
	return other.change === issue.change && (!other.isInHunk || !issue.hunk || other.patchLine === patchLineOf(issue));
}
// src/proof/cause/experiments.ts
var Experiments = class {
	proofContext;
	results = new Map();
	constructor(proofContext) {
		this.proofContext = proofContext;
	}
	canAfford(stepCount) {
		return stepCount <= this.proofContext.budget.leftForExplaining;
	}
	run(group, steps) {
		const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`;
		const { source, fuzz, budget, results } = this.proofContext;
		if (!this.results.has(key) && !budget.spend(costOf(steps))) return void 0;
		return remembered(this.results, key, () => {
			const issues = trySteps(new Tree(source, results), steps, fuzz);
			const last = steps.at(-1);
			return {
				issues: ((last && issues.get(last.patch)) ?? []).map((issue) => ({
					patchLine: patchLineOf(issue),
					change: issue.change,
					kind: issue.kind,
					isInHunk: issue.hunk !== void 0
				})),
				rejected: new Set([...issues.keys()].filter((patch) => issues.get(patch).some(isReject)))
			};
		});
	}
};
// src/proof/cause/diagnose.ts
const LEAST_SHARE_OF_REJECTS = .25;
const SOURCE = {
	kind: "source",
	patches: []
};
var Diagnoser = class {
	proofContext;
	groupsByPatch = new Map();
	groupsByChange = new Map();
	experiments;
	lineCounter;
	stripFinder;
	constructor(proofContext) {
		this.proofContext = proofContext;
		for (const group of proofContext.groups) for (const { patch, changes } of group.steps) {
			addTo(this.groupsByPatch, patch, group);
			for (const change of changes) this.groupsByChange.set(change, group);
		}
		this.experiments = new Experiments(proofContext);
		this.lineCounter = new LineCounter(proofContext);
		this.stripFinder = new StripFinder(proofContext);
	}
	diagnose(patch, observed, pushRun) {
		const sorted = observed.toSorted((a, b) => patchLineOf(a) - patchLineOf(b));
		if (isReject(sorted[0])) return this.diagnoseRejects(patch, sorted, pushRun);
		return this.byCause(patch, sorted, pushRun).map((diagnosis) => this.withRepeat(patch, diagnosis));
	}
	diagnoseRejects(patch, rejects, pushRun) {
		const { source, previous } = this.proofContext;
		const followed = previous?.follow(patch, { source });
		const check = presenceCheckFor(patch, followed);
		const issues = rejects.map((issue) => issue.hunk && check.isRefuted(issue) ? {
			...issue,
			kind: "mismatch"
		} : issue);
		const partlyTaken = (own) => ({
			cause: SOURCE,
			issues: own,
			linesFound: this.lineCounter.count(patch, this.groupsByPatch.get(patch)),
			presences: check.ofRejects(new Tree(source), rejects)
		});
		const betterStrip = followed ? void 0 : this.stripFinder.find(patch, issues);
		if (betterStrip?.applies) return [{
			cause: SOURCE,
			issues,
			betterStrip
		}];
		if (this.isClearlyTaken(patch, issues[0])) return [partlyTaken(issues)];
		const diagnoses = this.byCause(patch, issues, pushRun);
		return betterStrip ? diagnoses.map((diagnosis) => ({
			...diagnosis,
			betterStrip
		})) : this.withPartTaken(patch, diagnoses, partlyTaken);
	}
	byCause(patch, issues, pushRun) {
		const groupsOf = (other) => this.groupsByPatch.get(other);
		const finder = new CauseFinder(this.experiments, groupsOf, patch, issues, pushRun);
		const diagnoses = new Map();
		for (const issue of issues) {
			const { kind, patches } = this.causeOf(patch, issue, pushRun, finder);
			const key = kind === "blocked" ? kind : `${kind} ${patches.map(({ entry }) => entry.index).join()}`;
			const diagnosis = remembered(diagnoses, key, () => ({
				cause: {
					kind,
					patches
				},
				issues: []
			}));
			diagnosis.cause = {
				kind,
				patches: [...new Set([...diagnosis.cause.patches, ...patches])]
			};
			diagnosis.issues.push(issue);
		}
		return [...diagnoses.values()];
	}
	causeOf(patch, issue, pushRun, finder) {
		const group = this.groupsByChange.get(issue.change);
		const blocker = blockerOf(patch, issue, group, pushRun);
		if (blocker) return {
			kind: "blocked",
			patches: [blocker]
		};
		const cause = finder.causeOf(issue, group);
		const mayBeMisplaced = (other) => pushRun.issuesOf(other, group).some((each) => !isReject(each) && each.path === issue.path) && this.groupsByPatch.get(other).some((each) => pushRun.issuesOf(other, each).some(isReject));
		const failed = cause.kind === "clash" ? cause.patches.filter(mayBeMisplaced) : [];
		return failed.length > 0 ? {
			kind: "blocked",
			patches: failed
		} : cause;
	}
	isClearlyTaken(patch, firstReject) {
		const group = this.groupsByChange.get(firstReject.change);
		if (!this.experiments.run(group, [StepIndex.of(group).stepOf(patch)])?.rejected.has(patch)) return false;
		return (this.linesIfMostlyThere(patch)?.added.total ?? 0) >= 3;
	}
	linesIfMostlyThere(patch) {
		return this.lineCounter.countIfMostlyThere(patch, this.groupsByPatch.get(patch));
	}
	withRepeat(patch, fuzz) {
		if (fuzz.cause.kind !== "source") return fuzz;
		const linesFound = this.linesIfMostlyThere(patch);
		if (!linesFound || linesFound.added.total === 0) return fuzz;
		return {
			...fuzz,
			mayRepeat: true,
			linesFound: linesFound.added.total < 3 ? void 0 : linesFound
		};
	}
	withPartTaken(patch, diagnoses, partlyTaken) {
		const unexplained = diagnoses.filter(({ cause }) => cause.kind === "blocked" || cause.patches.length === 0);
		if (unexplained.length === 0) return diagnoses;
		const issues = unexplained.flatMap((each) => each.issues).sort((a, b) => patchLineOf(a) - patchLineOf(b));
		if (unexplained.filter(({ cause }) => cause.kind === "source").flatMap((each) => each.issues.filter(seemsAlreadyApplied)).length < LEAST_SHARE_OF_REJECTS * issues.length && !this.linesIfMostlyThere(patch)) return diagnoses;
		const explained = diagnoses.filter((each) => !unexplained.includes(each));
		return [partlyTaken(issues), ...explained];
	}
};
// src/proof/cause/push-run.ts
var PushRun = class {
	selection;
	lists = {
		pushed: new Map(),
		skipped: new Map()
	};
	withoutReject = new Map();
	constructor(selection) {
		this.selection = selection;
	}
	has(status, patch) {
		return status === "pushed" ? this.isPushed(patch) : !holds(patch.entry.condition, this.selection);
	}
	steps(status, group) {
		return this.listOf(status, group).steps;
	}
	countBefore(status, group, { entry }) {
		return firstAtLeast(this.listOf(status, group).indexes, entry.index);
	}
	hasRejectBefore(group, patch) {
		const steps = this.steps("pushed", group);
		const position = this.countBefore("pushed", group, patch);
		let count = this.withoutReject.get(group) ?? 0;
		while (count < position && !this.issuesOf(steps[count].patch, group).some(isReject)) count++;
		this.withoutReject.set(group, count);
		return count < position;
	}
	listOf(status, group) {
		return remembered(this.lists[status], group, () => {
			const steps = group.steps.filter(({ patch }) => isFullyRead(patch) && this.has(status, patch));
			return {
				steps,
				indexes: steps.map(({ patch }) => patch.entry.index)
			};
		});
	}
};
var PlannedRun = class extends PushRun {
	issues;
	pushed;
	constructor(selection, patches, issues) {
		super(selection);
		this.issues = issues;
		this.pushed = new Set(patches);
	}
	isPushed(patch) {
		return this.pushed.has(patch);
	}
	issuesOf(patch, { paths }) {
		return this.issues.get(patch)?.filter(({ change }) => paths.includes(change.paths[0])) ?? [];
	}
};
var ReplayedRun = class extends PushRun {
	proofContext;
	progress = new Map();
	constructor(selection, proofContext) {
		super(selection);
		this.proofContext = proofContext;
	}
	isPushed({ entry }) {
		return holds(entry.condition, this.selection);
	}
	issuesOf(patch, group) {
		const { source, fuzz, results } = this.proofContext;
		const steps = this.steps("pushed", group);
		const position = this.countBefore("pushed", group, patch);
		if (steps[position]?.patch !== patch) return [];
		const { tree, issues } = remembered(this.progress, group, () => ({
			tree: new Tree(source, results),
			issues: []
		}));
		while (issues.length <= position) issues.push(tryStep(tree, steps[issues.length], fuzz));
		tree.discardUndo();
		return issues[position];
	}
};
// src/proof/cause/observe.ts
const MOST_RUNS = 64;
var Observer = class {
	proofContext;
	observations = [];
	failingSelections = new Map();
	seenIssues = new Map();
	runs = new Map();
	diagnoser;
	constructor(proofContext) {
		this.proofContext = proofContext;
	}
	observeMerged({ patch, guards }) {
		const selection = new Set(guards);
		this.observations.push({
			patch,
			selection,
			isOneOfMany: true,
			diagnoses: [],
			ambiguous: []
		});
	}
	observeCoverage({ rejected, inexact }) {
		for (const { patch, guards, groups } of rejected) {
			const pushRun = this.runUnder(guards);
			const issues = groups.flatMap((group) => pushRun.issuesOf(patch, group));
			this.observe(patch, issues, pushRun);
		}
		for (const { patch, guards, groups } of inexact) {
			const pushRun = this.runUnder(guards);
			if (this.failsUnderSubsetOf(pushRun.selection, patch)) continue;
			const issues = groups.flatMap((group) => pushRun.issuesOf(patch, group));
			if (!issues.some(isReject)) this.observe(patch, issues, pushRun);
		}
	}
	observePlan({ selection, patches }, issues) {
		if (issues.size === 0) return;
		const pushRun = new PlannedRun(selection, patches, issues);
		for (const patch of patches) {
			const own = issues.get(patch);
			if (own && !this.failsUnderSubsetOf(selection, patch)) this.observe(patch, own, pushRun);
		}
	}
	runUnder(guards) {
		if (this.runs.size > MOST_RUNS) this.runs.clear();
		return remembered(this.runs, guards.join(" "), () => new ReplayedRun(new Set(guards), this.proofContext));
	}
	failsUnderSubsetOf(selection, patch) {
		return (this.failingSelections.get(patch) ?? []).some((failing) => [...failing].every((guard) => selection.has(guard)));
	}
	observe(patch, issues, pushRun) {
		const { selection } = pushRun;
		const rejects = issues.filter(isReject);
		if (rejects.length > 0) addTo(this.failingSelections, patch, selection);
		const toDiagnose = rejects.length > 0 ? rejects : this.unseen(patch, issues, "fuzzy");
		const ambiguous = rejects.length > 0 ? [] : this.unseen(patch, issues, "ambiguous");
		const diagnoses = toDiagnose.length > 0 ? (this.diagnoser ??= new Diagnoser(this.proofContext)).diagnose(patch, toDiagnose, pushRun) : [];
		const isOneOfMany = pushRun instanceof ReplayedRun;
		this.observations.push({
			patch,
			selection,
			isOneOfMany,
			diagnoses,
			ambiguous
		});
	}
	unseen(patch, issues, kind) {
		const seen = remembered(this.seenIssues, patch, () => new Set());
		const keyOf = (issue) => `${kind} ${patchLineOf(issue)}`;
		const fresh = issues.filter((issue) => issue.kind === kind && !seen.has(keyOf(issue)));
		for (const issue of fresh) seen.add(keyOf(issue));
		return fresh;
	}
};
// src/proof/upstream/misplaced-headings.ts
var HeadingWatcher = class {
	found = [];
	checked = new WeakSet();
	watcherFor = (patch) => (change, file, landings) => {
		for (const { index, start, search } of landings) {
			const hunk = change.hunks[index];
			if (start === search.shape.start && search.fuzz === 0 || this.checked.has(hunk)) continue;
			this.checked.add(hunk);
			const wrong = findWrongFunction(patch, hunk, search.shape, file, start);
			if (wrong) this.found.push({
				...wrong,
				patch,
				change,
				index
			});
		}
	};
};
// src/proof/upstream/upgrade-evidence.ts
var UpgradeEvidence = class {
	previous;
	proofContext;
	commits;
	groupsByPath;
	constructor(previous, proofContext) {
		this.previous = previous;
		this.proofContext = proofContext;
		this.commits = previous.history?.search(proofContext);
	}
	follow(patch) {
		return this.previous.follow(patch, this.proofContext);
	}
	loadHistory(patches) {
		this.commits?.load(patches);
	}
	isTaken(patch) {
		const hunks = this.follow(patch)?.hunks ?? [];
		if (hunks.length === 0 || hunks.some(isStillToChange)) return false;
		return hunks.every(({ state }) => state === "taken" || state === "gone") && hunks.some(isMoreThanRemoval) || this.commits?.commitWithSameChange(patch) !== void 0;
	}
	commitWithSameSubject(patch) {
		return this.commits?.commitWithSameSubject(patch);
	}
	commitThatTook(patch, isMerged) {
		const { commits } = this;
		return commits?.commitWithSameChange(patch) ?? commits?.commitWithSameSubject(patch) ?? commits?.commitWithMostLines(patch, 1) ?? (isMerged ? commits?.commitWithMostLines(patch, -1) : void 0);
	}
	commitThatBroke({ patch, selection, diagnoses }) {
		const rejects = diagnoses.flatMap(({ cause, issues }) => cause.patches.length > 0 ? [] : issues.filter(isReject));
		return this.commits?.breakingCommit(patch, rejects, ({ change }) => this.groupOf(change.paths[0]).steps.filter(({ patch: { entry } }) => entry.index <= patch.entry.index && holds(entry.condition, selection)));
	}
	groupOf(path) {
		this.groupsByPath ??= new Map(this.proofContext.groups.flatMap((group) => group.paths.map((each) => [each, group])));
		return this.groupsByPath.get(path);
	}
};
function isMoreThanRemoval({ state, change, index }) {
	if (state !== "taken") return false;
	if (index === void 0) return true;
	const { added, removed } = hunkLinesOf(change)[index];
	const isNew = (line) => hasWordCharacter(line) && !removed.has(line);
	return [...added].some(isNew) || [...removed].every((line) => !hasWordCharacter(line) || added.has(line));
}
// src/proof/examine.ts
function examine(proofContext, plan, cover) {
	const { queue, source, previous, fuzz } = proofContext;
	const headings = new HeadingWatcher();
	const attempt = plan && tryPlan(source, plan.patches, fuzz, headings.watcherFor);
	const coverage = cover?.({
		...proofContext,
		watcherFor: headings.watcherFor
	});
	const rejectedInPlan = [...attempt?.issues ?? []].filter(([, issues]) => issues.some(isReject)).map(([patch]) => patch);
	const rejected = coverage?.rejected ?? [];
	const failing = new Set([...rejected.map(({ patch }) => patch), ...rejectedInPlan]);
	const upgrade = previous && new UpgradeEvidence(previous, proofContext);
	upgrade?.loadHistory(failing);
	const merged = failing.size > 0 ? findMerged(proofContext, withoutRepeats(proofContext, failing, plan), upgrade) : new Map();
	const stays = (patch) => !merged.has(patch);
	const rest = merged.size > 0 ? {
		...proofContext,
		groups: groupFiles(queue.patches.filter(stays))
	} : proofContext;
	const restCoverage = merged.size > 0 && rejected.length > 0 ? cover?.(rest) : coverage;
	const observer = new Observer(rest);
	for (const failure of rejected) if (!stays(failure.patch)) observer.observeMerged(failure);
	if (restCoverage) observer.observeCoverage(restCoverage);
	if (plan && attempt) {
		const left = plan.patches.filter(stays);
		observer.observePlan({
			...plan,
			patches: left
		}, left.length < plan.patches.length ? tryPlan(source, left, fuzz).issues : attempt.issues);
	}
	upgrade?.loadHistory([...merged.keys(), ...observer.observations.filter(isPartlyTaken).map(({ patch }) => patch)]);
	return {
		merged,
		upgrade,
		observations: observer.observations,
		inWrongFunction: headings.found,
		coverage: coverage && restCoverage && {
			...restCoverage,
			rejected,
			variants: coverage.variants
		},
		tree: hasConflictMarkers(queue.series) ? void 0 : attempt?.tree
	};
}
function withoutRepeats({ queue }, failing, plan) {
	const applied = queue.patches.slice(0, plan?.patches[0]?.entry.index ?? 0).filter(({ entry }) => holds(entry.condition, plan.selection));
	return new Set([...failing].filter((patch) => !repeatsAny(patch, applied)));
}
function isPartlyTaken({ diagnoses }) {
	return diagnoses.some(({ linesFound }) => linesFound !== void 0);
}
// src/gate/verify/wrong-source.ts
const SAMPLE_SIZE = 32;
const MOST_FOLDERS = 2e3;
function checkSource(queue, tried, files, { source, folder, key, previous }) {
	const isMissing = ({ change }) => isMissingIn(source, change);
	if (!neededFiles(tried, SAMPLE_SIZE).some(isMissing)) return void 0;
	const created = new Set(queue.patches.flatMap(({ changes }) => changes).flatMap(pathsCreatedBy));
	const needs = neededFiles(tried).filter(({ change }) => !change.paths.some((path) => created.has(path)));
	const missing = needs.filter(isMissing);
	if (2 * missing.length <= needs.length) return void 0;
	if (missing.some(({ change }) => previous?.followerInto(source).moved.has(change.paths[0]))) return;
	const exists = (path) => isFile(source.entry(path));
	if (missing.every(({ patch, change }) => stripThatFinds(change, patch, exists) !== void 0)) return;
	const paths = missing.map(({ change }) => change.paths[0]);
	const sample = paths.slice(0, SAMPLE_SIZE);
	const own = tidyPath(`${folder}/`).replace(/\/$/, "");
	const movedInto = folderWith(sample, listerOf(source));
	const better = movedInto ? within(own, movedInto) : files && folderWith(sample, files);
	if (better === void 0 && new Set(missing.map(({ patch }) => patch)).size < 2) return void 0;
	if (better === own) return void 0;
	const lack = needs.length === 1 ? `the file that the patches change, ${quote(paths[0])}` : `${withCommas(missing.length)} of the ${counted(needs.length, "file")} that the patches change, such as ${quote(paths[0])}`;
	const problem = `The source ${quote(folder)} lacks ${lack}`;
	const hint = better === void 0 ? "Check that the source is checked out there, and the -p of the patches." : `The folder ${quote(better || ".")} has ${needs.length === 1 ? "it" : "them"}.`;
	const mayHaveMoved = missing.length < needs.length || movedInto !== void 0 && own !== "" || sample.some((path) => isFile(previous?.source.entry(path)));
	return {
		finding: mayHaveMoved ? {
			rule: "does-not-apply",
			problem: `${problem}.`,
			advice: `Either upstream moved its files, or "${key}" is wrong. ${hint}`
		} : {
			rule: "does-not-apply",
			problem: `${problem}, so no patch was tried.`,
			advice: `Is "${key}" right? ${hint}`
		},
		isWrongFolder: !mayHaveMoved,
		movedInto
	};
}
function isMissingIn(source, { paths }) {
	const isInTheWay = (path) => isFile(source.entry(path)) || source.entry(path) === "submodule";
	return paths.every((path) => source.entry(path) === void 0) && !ancestorsOf(paths[0]).some(isInTheWay);
}
function neededFiles(tried, most = 1e400) {
	const needs = new Map();
	for (const patch of tried) {
		if (needs.size >= most) break;
		for (const change of isFullyRead(patch) ? patch.changes : []) {
			const [path] = change.paths;
			if (change.action !== "delete" && pathsCreatedBy(change).length === 0 && !needs.has(path)) needs.set(path, {
				patch,
				change
			});
		}
	}
	return [...needs.values()];
}
function pathsCreatedBy(change) {
	const { action, paths, hunks } = change;
	if (action === "rename" || action === "copy") return paths.slice(1);
	const startsAtZero = hunks.length === 1 && (hunks[0].oldStart === 0 || hunks[0].newStart === 0);
	return action === "create" || startsAtZero && fillsEmptyFile(change) ? paths : [];
}
function listerOf(source) {
	const listings = new Map();
	const kindOf = (path) => source.entry(path) === "folder" ? "folder" : "file";
	const list = (folder) => {
		const names = folder === "" || source.entry(folder) === "folder" ? source.list(folder) : [];
		return new Map(names.map((name) => [name, kindOf(within(folder, name))]));
	};
	return { list: (folder) => remembered(listings, folder, list) };
}
function folderWith(paths, files) {
	const kindOf = (path) => {
		const listing = files.list(parentOf(path));
		return listing === "outside" ? void 0 : listing.get(baseNameOf(path));
	};
	const folders = [""];
	for (const folder of folders) {
		const listing = files.list(folder);
		if (listing === "outside") continue;
		const has = (path) => listing.has(path.split("/", 1)[0]) && kindOf(within(folder, path)) === "file";
		if (2 * paths.filter(has).length > paths.length) return folder;
		for (const name of [...listing.keys()].sort()) if (!name.startsWith(".") && name !== "node_modules" && listing.get(name) === "folder" && folders.length < MOST_FOLDERS) folders.push(within(folder, name));
	}
}
// src/gate/verify/try-source.ts
var SourceTrier = class {
	request;
	budget;
	results = new HunkResults();
	groups;
	constructor(request) {
		this.request = request;
		this.budget = new Budget(request.settings.budget, request.progress);
	}
	try(source, guardedSource, previous = guardedSource?.previous) {
		const { queue, settings, files } = this.request;
		const scope = scopeOf(this.request, guardedSource?.guard);
		const { space, plan, rows, provesAll } = scope;
		if (!plan && !provesAll && rows.length === 0) return { guardedSource };
		if (!source) return {
			guardedSource,
			refusal: missingSource(queue, guardedSource)
		};
		const tried = patchesIn(scope, queue);
		const folder = guardedSource?.folder ?? settings.source;
		const missingFiles = checkSource(queue, tried, files, {
			source,
			folder,
			key: guardedSource && settings.given.source === void 0 ? "sources" : "source",
			previous
		});
		if (missingFiles?.isWrongFolder) return {
			guardedSource,
			refusal: {
				...missingFiles.finding,
				...guardedSource && { source: folder }
			}
		};
		const groups = () => this.groups ??= groupFiles(queue.patches);
		const proofContext = {
			queue,
			space,
			source,
			previous,
			fuzz: settings.fuzz,
			budget: this.budget,
			results: this.results,
			get groups() {
				return groups();
			}
		};
		const tryRows = (context) => trySelections(context, rows);
		return {
			guardedSource,
			examined: {
				proofContext,
				examination: examine(proofContext, plan, provesAll ? proveAll : rows.length > 0 ? tryRows : void 0),
				tried,
				guardedSource,
				missingFiles
			}
		};
	}
};
function scopeOf({ queueGuards, settings, planned, rows }, sourceGuard) {
	const picksSource = ({ guards }) => sourceGuard === void 0 || guards.includes(sourceGuard);
	const space = sourceGuard === void 0 ? queueGuards.space : queueGuards.space.requiring(sourceGuard);
	return {
		space,
		plan: triesSelection(settings) && picksSource(settings) ? {
			selection: new Set(settings.guards),
			patches: planned
		} : void 0,
		rows: settings.verify === "matrix" ? rows.filter(picksSource).map(({ guards }) => new Set(guards)) : [],
		provesAll: settings.verify === "all" && (sourceGuard === void 0 || space.example() !== void 0)
	};
}
function patchesIn({ space, plan, rows, provesAll }, queue) {
	const inPlan = new Set(plan?.patches);
	const byCondition = new Map();
	const isPushed = (condition) => remembered(byCondition, condition.key, () => provesAll ? space.exampleWhere(condition) !== void 0 : rows.some((row) => holds(condition, row)));
	return queue.patches.filter((patch) => inPlan.has(patch) || isPushed(patch.entry.condition));
}
function missingSource({ config }, { guard, folder, absence }) {
	const why = absence ?? `The source ${quote(folder)} is not checked out.`;
	return {
		rule: "missing-source",
		problem: `No patch was tried under ${quote(guard)}.`,
		cause: why,
		advice: "A job that checks out only its own source names it with the input \"source\".",
		file: config.file,
		source: folder
	};
}
// src/gate/verify/verify.ts
function verify(request, sources, previous) {
	const { queue, settings } = request;
	const trier = new SourceTrier(request);
	const results = "entry" in sources ? [trier.try(sources, void 0, previous)] : sources.map((guardedSource) => trier.try(guardedSource.source, guardedSource));
	const examined = results.flatMap((result) => result.examined ?? []);
	const isNeededElsewhere = (patch) => isNeededOnSomeSource(queue, request.queueGuards.space, patch, (guard) => examined.some(({ guardedSource, examination }) => (!guardedSource || guardedSource.guard === guard) && examination.merged.has(patch)));
	const judgements = results.map(({ examined, refusal }) => examined ? judge(examined, settings, isNeededElsewhere) : {
		findings: refusal ? [refusal] : [],
		fates: untriedFates(queue)
	});
	const [first = untriedFates(queue), ...others] = judgements.map(({ fates }) => fates);
	const bySource = results.flatMap(({ guardedSource }, at) => guardedSource ? [{
		guard: guardedSource.guard,
		source: guardedSource.folder,
		fates: judgements[at].fates
	}] : []);
	return {
		findings: judgements.flatMap(({ findings }) => findings),
		fates: others.reduce((worst, fates) => worst.map((fate, at) => worseOf(fate, fates[at])), first),
		sources: bySource.length > 0 ? bySource : void 0,
		wasTried: examined.length > 0,
		proof: settings.verify === "all" ? proofOf(request, results) : void 0,
		tree: examined.find(({ examination }) => examination.tree)?.examination.tree
	};
}
function proofOf({ queue, queueGuards }, results) {
	const coverages = results.flatMap(({ examined }) => examined?.examination.coverage ?? []);
	const hasAllSources = results.every(({ refusal }) => !refusal) && (!results[0]?.guardedSource || results.length === queue.config.sources.length);
	const allRead = !hasConflictMarkers(queue.series) && queue.patches.every((patch) => isFullyRead(patch) || !queueGuards.exampleFor(patch.entry.condition));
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
var evaluate_on_source_exports = __exportAll({ evaluateOnSource: () => evaluateOnSource });
function evaluateOnSource(queue, settings, { files, source, previous, sources, progress }) {
	const target = sources?.length ? sources : source;
	return evaluateQueue(queue, settings, files, target && ((request) => verify({
		...request,
		progress
	}, target, previous)));
}
export { SelectionsToTry as a, proveAll as i, evaluate_on_source_exports as n, isNeededOnSomeSource as o, findWrongFunction as r, mayBeAppliedAlready as s, evaluateOnSource as t };
