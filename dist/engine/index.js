import { a as planEntries } from "./plan.js";
import { n as verdictOf, r as verdictOfError, t as passes } from "./verdict.js";
import { t as QueueGuards } from "./queue-guards.js";
import { f as checkSelection, l as DIALECTS } from "./condition.js";
import { a as rethrowIfBug, t as QgateError } from "./errors.js";
import { t as commitOf } from "./repository.js";
import { d as counted, h as quote, p as listed, v as withCommas } from "./paths.js";
import { a as withoutFalseOrphans, i as checkOverlaps, n as openQueues, r as queuesAt, t as addFinding } from "./open-queues.js";
import { t as evaluateQueue } from "./evaluation.js";
import { r as usesSource } from "./settings.js";
import { n as withProjectRules, t as listAndFilterHeaders } from "./project-rules.js";
import { i as readInputs, l as camelCase, o as whyNotAmong, r as parseHosts, t as parseFixes } from "./given.js";
import { dirname, join, resolve } from "node:path";
import { n as refuseHoldingFolder } from "./holding-folder.js";
import { a as lstatOf } from "./paths2.js";
import { a as journalPath, c as stateFoldersOf, i as homeOfQueue, r as homeOf } from "./state-folder.js";
import { r as findWorkTree } from "./work-tree.js";
import { i as nameOfPin } from "./upstream.js";
import { a as parseSeries } from "./read-series.js";
import { t as NO_CONFIG } from "./config.js";
import { n as didYouMeanKey } from "./nearest.js";
// src/gate/outcome.ts
function resultOf({ verdicts }) {
	return verdicts.every(({ report }) => report.result === "pass") ? "pass" : "fail";
}
function reportsOf({ verdicts }) {
	return verdicts.map(({ report }) => report);
}
function reportOf(outcome) {
	const queues = reportsOf(outcome);
	if (!outcome.usesQueuesInput) return queues[0];
	const deleted = outcome.deletedQueues?.length ? { deletedQueues: [...outcome.deletedQueues] } : {};
	return {
		version: 1,
		result: resultOf(outcome),
		queues,
		...deleted
	};
}
function withQueueInRows(verdict) {
	const { report } = verdict;
	const include = report.matrix.include.map((row) => ({
		...row,
		queue: report.plan.queue
	}));
	return {
		...verdict,
		report: {
			...report,
			matrix: { include }
		}
	};
}
function verdictOfQueueError(queue, error) {
	const verdict = verdictOfError(error);
	const { report } = verdict;
	return {
		...verdict,
		report: {
			...report,
			plan: {
				...report.plan,
				queue
			},
			matrix: { include: [] }
		}
	};
}
// src/run/base/local-base.ts
function localBase(revision) {
	if (revision === void 0) return void 0;
	return (repository) => {
		const commit = commitOf(repository, revision);
		if (!commit) throw new QgateError(`${quote(revision)} is not a commit in this repository. Fetch it first.`);
		return { commit };
	};
}
// src/run/check-queues.ts
async function checkQueues({ queueErrors, progressOf }, opened) {
	const queues = queueErrors.remaining(opened);
	const trier = queues.some(({ settings }) => usesSource(settings)) && new (await (import("./try-queues.js"))).QueueTrier(queues);
	return queueErrors.mapEach(queues, async (each, at) => {
		const progress = progressOf(at);
		if (trier) return trier.try(each, progress);
		const evaluation = await withProjectRules(evaluateQueue(each.queue, each.settings, each.files));
		return {
			...each,
			evaluation,
			findings: evaluation.findings
		};
	});
}
function checkTogether(queues) {
	if (queues.length < 2) return;
	const listed = new Set(queues.flatMap(({ queue }) => queue.patches.map(({ path }) => path)));
	const overlaps = checkOverlaps(queues.map(({ queue, target }) => ({
		queue,
		folders: [...target.sources.keys()]
	})));
	queues.forEach((each, at) => {
		each.findings = withoutFalseOrphans(each.findings, listed);
		if (!overlaps[at]) return;
		each.findings.push(overlaps[at]);
		const { proof } = each.evaluation;
		each.evaluation = {
			...each.evaluation,
			proof: proof && {
				...proof,
				proven: false
			},
			tree: void 0
		};
	});
}
// src/transaction/enter-queue.ts
async function enterQueues(transaction, workspaces, access) {
	const homes = new Map(workspaces.map(homeOfQueue).map((home) => [home.folder, home]));
	const enter = async () => {
		for (const folder of [...homes.keys()].sort()) await (access === "write" ? transaction.lock(homes.get(folder)) : transaction.read(homes.get(folder)));
	};
	await enter();
	for (const { root, seriesPath } of workspaces) {
		const folder = dirname(resolve(root, seriesPath));
		if (!lstatOf(join(folder, ".qgate-undo"))) continue;
		await enter();
		refuseHoldingFolder(folder);
	}
}
// src/run/lock-or-recover.ts
function accessOf({ given }) {
	return (given.apply ?? "none") !== "none" || parseFixes(given.fix ?? "").length > 0 ? "write" : "read";
}
async function lockOrRecoverQueues(transaction, workspaces) {
	const found = workspaces.filter(({ fault }) => !fault);
	if (found.length > 0) await enterQueues(transaction, found, accessOf(found[0]));
}
async function lockOrRecoverSources(transaction, queues) {
	const willApply = queues.some(({ settings }) => settings.apply !== "none");
	const homes = new Map(queues.flatMap(homesOf).map((home) => [home.folder, home]));
	let isOutOfDate = false;
	for (const home of homes.values()) {
		const hasChanged = await (willApply ? transaction.lock(home) : transaction.read(home));
		isOutOfDate ||= hasChanged;
	}
	return isOutOfDate;
}
function homesOf({ workspace, target }) {
	const sources = [...target.keys.values()].filter((key) => typeof key === "string").filter((key) => !target.pinned?.has(key)).map(homeOf);
	return [homeOfQueue(workspace), ...sources.filter(({ workTree }) => workTree)];
}
// src/run/gather-outcome.ts
function gatherOutcome({ workspaces, usesQueuesInput, queueErrors }, queues, { fixed, deletedQueues, isApplied }) {
	const verdicts = new Map();
	for (const [path, error] of queueErrors.bySeriesPath) verdicts.set(path, verdictOfQueueError(path, error));
	for (const checked of queues) {
		const { workspace, settings, evaluation, findings, target } = checked;
		const { upstream, comparison, inventory, vendored, review } = checked;
		const extras = {
			upstream,
			comparison,
			inventory,
			vendored,
			applied: isApplied && settings.apply !== "none" ? settings.apply : evaluation.tree && "verified",
			...fixed?.reports.get(workspace.seriesPath)
		};
		const verdict = verdictOf(evaluation, findings, extras, target.previous?.get(settings.source)?.commit);
		verdicts.set(workspace.seriesPath, {
			...usesQueuesInput ? withQueueInRows(verdict) : verdict,
			review
		});
	}
	const vendoredPatches = queues.flatMap(({ vendoredPatch }) => vendoredPatch ?? []);
	return {
		usesQueuesInput,
		verdicts: workspaces.map(({ seriesPath }) => verdicts.get(seriesPath)),
		fixPatch: fixed?.patch ?? new Uint8Array(),
		vendoredPatch: vendoredPatches.length > 0 ? Buffer.concat(vendoredPatches) : void 0,
		deletedQueues
	};
}
// src/transaction/transaction.ts
var Transaction = class {
	options;
	hasRolledBack = false;
	locks = new Map();
	changeTimes = new Map();
	readingSince = 1e400;
	log;
	undoHint;
	constructor(options) {
		this.options = options;
	}
	async read(home) {
		if (this.locks.has(home.folder)) return false;
		let isOutOfDate = false;
		for (const state of await stateFoldersOf(home, "usual")) {
			if (lstatOf(journalPath(state))) {
				await this.awaitWriter(state);
				isOutOfDate = true;
			}
			const time = lstatOf(state.path)?.mtimeMs;
			isOutOfDate ||= this.changeTimes.has(state.path) && this.changeTimes.get(state.path) !== time;
			this.changeTimes.set(state.path, time);
		}
		return isOutOfDate;
	}
	async lock(home) {
		if (this.locks.has(home.folder)) return false;
		if (!this.options) throw new Error("A transaction that only reads cannot take the lock.");
		const { openStateFolder } = await import("./open-state-folder.js").then((n) => n.i);
		const state = await openStateFolder(home);
		this.locks.set(home.folder, {
			state,
			release: await this.takeLock(state)
		});
		const hasRecovered = await this.recover(state);
		if (hasRecovered || this.locks.size === 1) this.readingSince = Date.now();
		return hasRecovered;
	}
	async write(write) {
		const { planWrite, describeLoss } = await import("./write.js");
		const plan = await planWrite(write, this.stateFolders(), this.readingSince);
		if (plan.files.length === 0 && plan.repositories.length === 0) return;
		const command = write.skipsUndoLog ? void 0 : this.options?.command;
		if (command === void 0) return this.carryOut(plan);
		await (await this.undoLog()).record(command, plan, (withLog) => this.carryOut(withLog));
		this.undoHint = describeLoss(write, plan) ?? this.undoHint;
	}
	async undoLog() {
		const { UndoLog } = await import("./undo-log.js");
		return this.log ??= new UndoLog(this.stateFolders()[0]);
	}
	async carryOut(plan) {
		const { carryOut } = await import("./carry-out.js");
		await carryOut(plan, this.stateFolders());
		this.readingSince = Date.now();
	}
	end() {
		for (const { release } of this.locks.values()) release();
		this.locks.clear();
		if (this.undoHint) this.options?.tell(`note: ${this.undoHint}`);
	}
	stateFolders() {
		if (this.locks.size === 0) throw new Error("A transaction must take the lock before it writes.");
		return [...this.locks.values()].map(({ state }) => state);
	}
	async takeLock(state) {
		const { takeLock } = await import("./lock.js");
		return takeLock(join(state.path, "lock"), this.options?.tell);
	}
	async awaitWriter(state) {
		if (this.options) {
			await this.recoverUnlocked(state);
			return;
		}
		const { awaitRelease } = await import("./lock.js");
		await awaitRelease(join(state.path, "lock"));
		if (!lstatOf(journalPath(state))) return;
		throw new QgateError("A qgate command was killed while it wrote, so the files cannot be trusted. Run \"qgate\" once, which recovers from that.");
	}
	async recoverUnlocked(state) {
		const release = [...this.locks.values()].some((held) => held.state.path === state.path) ? void 0 : await this.takeLock(state);
		try {
			await this.recover(state);
		} finally {
			release?.();
		}
	}
	async recover(state) {
		if (!lstatOf(journalPath(state))) return false;
		const { recover } = await import("./recover.js");
		const isRolledBack = await recover(state, this.options.tell, (other) => this.recoverUnlocked(other));
		this.hasRolledBack ||= isRolledBack;
		return true;
	}
};
// src/run/sources/pins.ts
var Pins = class {
	workspace;
	display;
	upstreams;
	results = new Map();
	constructor(workspace, display) {
		this.workspace = workspace;
		this.display = display;
	}
	async open(pin, paths) {
		const [result] = await this.openAll([{
			pin,
			paths
		}]);
		if (result instanceof QgateError) throw result;
		return result;
	}
	async openAll(requests) {
		const keys = requests.map((request) => JSON.stringify(request));
		const unopened = requests.filter((_, at) => !this.results.has(keys[at]));
		if (unopened.length > 0) {
			const results = await (await this.loadUpstreams()).openAll(unopened);
			unopened.forEach((request, at) => this.results.set(JSON.stringify(request), results[at]));
		}
		return keys.map((key) => this.results.get(key));
	}
	async loadUpstreams() {
		const { Upstreams } = await import("./upstreams.js");
		const { root, given } = this.workspace;
		const hosts = given["upstream-hosts"];
		return this.upstreams ??= new Upstreams({
			hosts: hosts === void 0 ? void 0 : parseHosts(hosts),
			token: given["upstream-token"],
			progress: this.display,
			workTree: findWorkTree(root)
		});
	}
};
// src/run/progress.ts
const now = () => 1e3 * process.uptime();
function trackProgress(display, queueCount) {
	if (!display) return () => void 0;
	let next = now() + display.everyMs;
	const show = (describe) => {
		if (now() < next) return;
		next = now() + display.everyMs;
		display.show(describe());
	};
	return (at) => {
		const queue = queueCount > 1 ? `queue ${withCommas(at + 1)} of ${withCommas(queueCount)}` : "";
		if (queue) show(() => `checking ${queue}`);
		return ({ files, ofFiles, spent }) => show(() => `proving${queue && ` ${queue}`}: ${withCommas(files)} of ${counted(ofFiles, "file")} done, ${Math.floor(100 * spent)}% of the budget`);
	};
}
// src/run/queue-errors.ts
var QueueErrors = class {
	usesQueuesInput;
	onError;
	bySeriesPath = new Map();
	constructor(usesQueuesInput, onError) {
		this.usesQueuesInput = usesQueuesInput;
		this.onError = onError;
	}
	remaining(queues) {
		return queues.filter(({ workspace }) => !this.bySeriesPath.has(workspace.seriesPath));
	}
	async mapEach(queues, step) {
		const results = [];
		for (const [at, queue] of queues.entries()) try {
			results.push(await step(queue, at));
		} catch (error) {
			if (!this.usesQueuesInput) throw error;
			const userError = rethrowIfBug(error);
			this.bySeriesPath.set(queue.workspace.seriesPath, userError);
			this.onError?.(userError);
		}
		return results;
	}
};
// src/run/run.ts
async function startRun(workspaces, options) {
	const first = workspaces[0];
	const usesQueuesInput = first.given.queues !== void 0;
	return {
		...options,
		workspaces,
		usesQueuesInput,
		transaction: options.transaction ?? new Transaction(),
		queueErrors: new QueueErrors(usesQueuesInput, options.onQueueError),
		pins: new Pins(first, options.display),
		bases: options.findBase && new (await (import("./bases.js"))).Bases(options.findBase),
		progressOf: trackProgress(options.display, workspaces.length)
	};
}
// src/run/unused-inputs.ts
const unusedWithoutSource = ({ settings }, input) => {
	if (usesSource(settings)) return void 0;
	return {
		problem: `The input "${input}" has no effect.`,
		cause: "This run does not try the patches on the source.",
		advice: "Set \"verify\"."
	};
};
const unusedWithoutFetch = (queue, input) => {
	const { settings, target } = queue;
	if (!(target.sources.size > 0 && !target.pinned?.size)) return unusedWithoutSource(queue, input);
	if (unusedPinsOf(queue).length > 0) return void 0;
	return {
		problem: `The input "${input}" does not choose the source.`,
		cause: `The source ${quote(settings.source)} is a folder and has no pin, so the patches were tried on its files.`,
		advice: "To fetch it, give it a pin among the \"sources\", like \"v2: { ref: v2.4.1 }\"."
	};
};
const unusedWithoutHeaders = ({ settings }, input) => {
	if (settings.headers) return void 0;
	return {
		problem: `The input "${input}" has no effect.`,
		cause: "No header is checked.",
		advice: "Set \"headers\"."
	};
};
const unusedWithoutRef = ({ settings }) => {
	if (!settings.fix.includes("pin") || settings.given["upstream-ref"] !== void 0) return void 0;
	return {
		problem: "\"fix: pin\" has no effect.",
		cause: "The run tried the ref that is pinned already.",
		advice: "Name the new one with \"upstream-ref\"."
	};
};
const CHECKS = [
	["upstream", unusedWithoutFetch],
	["upstream-ref", unusedWithoutFetch],
	["previous", unusedWithoutSource],
	["applied-by", unusedWithoutSource],
	["headers-on", unusedWithoutHeaders],
	["fix", unusedWithoutRef]
];
function checkUnusedInputs(queues) {
	const [first] = queues;
	if (!first) return;
	for (const [input, whyUnused] of CHECKS) {
		const explanation = first.settings.given[input] && whyUnused(first, input);
		if (!explanation || !queues.every((queue) => whyUnused(queue, input))) continue;
		addFinding(first, {
			rule: "unused-input",
			...explanation,
			identity: input
		});
	}
}
function checkUnusedPins(queues) {
	for (const each of queues) {
		const pins = unusedPinsOf(each);
		if (pins.length === 0) continue;
		addFinding(each, {
			rule: "unused-pin",
			...pins[0].place,
			problem: `The patches were tried on the folder ${quote(each.settings.source)}, and not on the pinned upstream ${listed(pins.map((pin) => quote(nameOfPin(pin))))}.`,
			cause: "A source folder that has files is used as it is, whichever version it holds.",
			advice: "To use the pin, leave \"source\" out, or name an absent or empty folder.",
			identity: ""
		});
	}
}
function unusedPinsOf({ settings, target }) {
	const { source, upstream, sources } = settings;
	return (sources.length > 0 ? sources : [{
		folder: source,
		pin: upstream
	}]).flatMap(({ folder, pin }) => {
		const key = target.keys.get(folder);
		return pin && typeof key === "string" && target.sources.has(key) && !target.pinned?.has(key) ? pin : [];
	});
}
// src/run/run-gate.ts
async function runGate(workspaces, options = {}) {
	const run = await startRun(workspaces, options);
	const { queues: toCheck, fixed } = await fixIfAsked(run, await openPreviousIfAny(run, await lockAndOpen(run)));
	const queues = await checkQueues(run, toCheck);
	const deletedQueues = await compareIfBase(run, queues);
	await listAndFilterHeaders(queues);
	checkTogether(queues);
	checkUnusedInputs(queues);
	checkUnusedPins(queues);
	return gatherOutcome(run, queues, {
		fixed,
		deletedQueues,
		isApplied: await applyIfAllPass(run, queues)
	});
}
async function lockAndOpen(run) {
	await lockOrRecoverQueues(run.transaction, run.workspaces);
	let queues = await openQueues(run);
	if (await lockOrRecoverSources(run.transaction, queues)) {
		run.queueErrors.bySeriesPath.clear();
		queues = await openQueues(run);
	}
	run.onOpened?.(queues);
	return queues;
}
async function openPreviousIfAny(run, queues) {
	const wantsPrevious = ({ target, settings: { previous, given, fix } }) => target.sources.size > 0 && Boolean(previous || given["upstream-ref"] || run.bases || fix.includes("rebase"));
	if (!queues.some(wantsPrevious)) return queues;
	return (await import("./previous2.js")).openPrevious(run, queues);
}
async function fixIfAsked(run, before) {
	if (before.every(({ settings }) => settings.fix.length === 0)) return { queues: before };
	const { fixQueues } = await import("./fix-queues.js");
	const fixed = await fixQueues(run, before);
	const queues = fixed.patch.length > 0 ? await reopen(run, before) : before;
	if (!queues.some(({ settings }) => settings.fix.includes("vendor"))) return {
		queues,
		fixed
	};
	const { fixVendored } = await import("./fix-vendored.js");
	return {
		queues,
		fixed: await fixVendored(run, queues, fixed)
	};
}
async function reopen(run, before) {
	const byPath = new Map(before.map((each) => [each.workspace.seriesPath, each]));
	return (await openQueues(run)).map((each) => {
		const old = byPath.get(each.workspace.seriesPath);
		return {
			...each,
			target: {
				...each.target,
				previous: old?.target.previous
			},
			notices: old?.notices
		};
	});
}
async function compareIfBase({ bases }, queues) {
	if (!bases) return [];
	const deletedQueues = await (await import("./compare-with-base.js")).compareWithBase(queues, bases);
	const withOtherSource = queues.filter(({ comparison }) => comparison && comparison.source !== "same");
	if (withOtherSource.length > 0) (await import("./patch-commits.js")).notePatchCommits(withOtherSource);
	return deletedQueues;
}
async function applyIfAllPass({ queueErrors, transaction }, queues) {
	const allPass = () => queueErrors.bySeriesPath.size === 0 && queues.every(({ findings, settings }) => passes(findings, settings.failOn));
	for (const each of queues) reportNotApplied(each, each.target.obstacle);
	if (queues.every(({ settings }) => settings.apply === "none") || !allPass()) return false;
	const { applyPlans, whyCannotApply } = await import("./apply.js");
	for (const each of queues) reportNotApplied(each, whyCannotApply(each));
	if (!allPass()) return false;
	const failure = await applyPlans(queues, transaction);
	if (failure) reportNotApplied(failure.queue, failure.why);
	return !failure;
}
function reportNotApplied(queue, cause) {
	if (cause) addFinding(queue, {
		rule: "apply-failed",
		problem: "Nothing was applied.",
		cause
	});
}
// src/engine.ts
function evaluateSeries(text, guards, dialect = "git-mq") {
	const fault = whyNotAmong("dialect", dialect, DIALECTS);
	if (fault) throw new QgateError(fault);
	const series = parseSeries(text.replace(/^\ufeff/, ""), dialect);
	const { pushed, skipped } = planEntries(series, new Set(checkSelection(guards, "guards")));
	const queueGuards = new QueueGuards(series, NO_CONFIG);
	return {
		pushed: pushed.map(({ name }) => name),
		skipped: skipped.map(({ entry, reason }) => ({
			name: entry.name,
			reason
		})),
		neverPushable: series.entries.filter((entry) => queueGuards.reachOf(entry) === "never").map(({ name }) => name)
	};
}
const KEYS = ["guards", ...[
	"queue",
	"queues",
	"config",
	"source",
	"upstream",
	"upstream-ref",
	"upstream-hosts",
	"upstream-token",
	"previous",
	"dialect",
	"destination",
	"verify",
	"matrix",
	"fuzz",
	"budget",
	"applied-by",
	"headers",
	"headers-on",
	"base"
].map(camelCase)];
async function checkQueue(workspace, options = {}) {
	const values = new Map([["selectedGuards", JSON.stringify(options.guards ?? [])]]);
	for (const [key, value] of Object.entries(options)) {
		if (key === "guards" || value === void 0) continue;
		if (KEYS.includes(camelCase(key))) values.set(camelCase(key), [value].flat().join("\n"));
		else warnOfUnknownOption(key);
	}
	if (options.queues?.length === 0 && Array.isArray(options.queues)) throw new QgateError("\"queues\" is empty. Name a queue.");
	const given = readInputs((name) => values.get(camelCase(name)));
	return reportOf(await runGate(await queuesAt(workspace, given), { findBase: localBase(given.base) }));
}
function warnOfUnknownOption(key) {
	const hint = didYouMeanKey(key, KEYS);
	const message = `checkQueue has no option ${quote(key)}, so it is ignored.${hint} The options are: ${KEYS.join(", ")}.`;
	process.emitWarning(message, "QgateWarning");
}
export { QgateError, checkQueue, evaluateSeries };
