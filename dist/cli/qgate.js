"use strict";
const require_errors = require("./errors.js");
const require_collections = require("./collections.js");
const require_condition = require("./condition.js");
const require_guard = require("./guard.js");
const require_rules = require("./rules.js");
const require_queue_guards = require("./queue-guards.js");
const require_finding_text = require("./finding-text.js");
const require_given = require("./given.js");
const require_enter_queue = require("./enter-queue.js");
const require_state_folder = require("./state-folder.js");
const require_repository = require("./repository.js");
const require_words = require("./words.js");
let node_path = require("node:path");
const require_queue = require("./queue.js");
const require_nearest = require("./nearest.js");
const require_checkout_files = require("./checkout-files.js");
const require_read_patches = require("./read-patches.js");
const require_read_series = require("./read-series.js");
const require_settings = require("./settings.js");
const require_upstream = require("./upstream.js");
const require_paths = require("./paths2.js");
const require_locate = require("./locate.js");
let node_v8 = require("node:v8");
const require_evaluation = require("./evaluation.js");
const require_transaction = require("./transaction.js");
const require_work_tree = require("./work-tree.js");
const require_paths$1 = require("./paths.js");
const require_selection_store = require("./selection-store.js");
const require_merge_warning = require("./merge-warning.js");
const require_places = require("./places.js");
const require_program = require("./program.js");
const require_terminal = require("./terminal.js");
// src/gate/verdict.ts
function passes(findings, failOn) {
	return findings.every(({ rule, severity }) => {
		if (require_rules.RULES[rule].fatal) return false;
		return failOn === "never" || severity === "notice" || severity === "warning" && failOn === "error";
	});
}
function verdictOf(evaluation, findings, extras, previousCommit) {
	const { plan, matrix, neverPushable, fates, sources, tried, proof, settings } = evaluation;
	const report = {
		version: 1,
		result: passes(findings, settings.failOn) ? "pass" : "fail",
		plan,
		matrix,
		findings: require_queue_guards.worstFirst(findings),
		neverPushable,
		fates,
		sources,
		tried,
		proof,
		...extras
	};
	const isPinned = report.upstream !== void 0 || settings.sources.some(({ pin }) => pin);
	const gitCommandOptions = report.fixes && {
		flags: require_finding_text.flagsForGitCommands(settings, isPinned),
		isPinned,
		previousCommit
	};
	return {
		report,
		listing: listingOf(evaluation),
		gitCommandOptions
	};
}
function listingOf({ queue, plannedEntries, rows }) {
	const { pushed, skipped, refusal } = plannedEntries;
	const selections = rows.map(({ guards }) => new Set(guards));
	const skipReasons = new Map(skipped.map(({ entry, reason }) => [entry, reason]));
	const whyNotReached = refusal ? "the destination is refused" : "after the destination";
	const byCondition = new Map();
	return queue.series.entries.map((entry) => {
		const shared = require_collections.remembered(byCondition, entry.condition.key, () => {
			const inRows = selections.map((selection) => require_condition.holds(entry.condition, selection));
			return {
				guards: entry.guards.length > 0 ? require_guard.formatGuards(entry.guards) : "",
				rows: inRows.includes(false) ? inRows : void 0
			};
		});
		const isReached = entry.index < pushed.length + skipped.length;
		return {
			name: entry.name,
			reason: isReached ? skipReasons.get(entry) : whyNotReached,
			...shared
		};
	});
}
function verdictOfError({ message, place }) {
	const digest = require_finding_text.digestOf("");
	return {
		report: {
			version: 1,
			result: "fail",
			plan: {
				version: 1,
				queue: "",
				dialect: "git-mq",
				guards: [],
				destination: null,
				digest,
				patches: [],
				skipped: []
			},
			matrix: { include: [{
				name: "no-guards",
				guards: "",
				digest,
				count: 0
			}] },
			findings: [require_queue_guards.findingOf({
				rule: "bad-input",
				problem: message,
				...place
			})],
			neverPushable: [],
			fates: []
		},
		listing: []
	};
}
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
function isProven({ proof }) {
	return proof?.proven ?? false;
}
function couldNotRun({ findings }) {
	return findings.some(({ rule }) => rule === "bad-input");
}
function hasSameTrees(outcome) {
	return !outcome.deletedQueues?.length && reportsOf(outcome).every(({ comparison }) => comparison?.sameTrees);
}
function diffOf({ verdicts }) {
	return Buffer.from(verdicts.map(({ review }) => review?.diff ?? "").join(""), "latin1");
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
// src/run/lock-or-recover.ts
function accessOf({ given }) {
	return (given.apply ?? "none") !== "none" || require_given.parseFixes(given.fix ?? "").length > 0 ? "write" : "read";
}
async function lockOrRecoverQueues(transaction, workspaces) {
	const found = workspaces.filter(({ fault }) => !fault);
	if (found.length > 0) await require_enter_queue.enterQueues(transaction, found, accessOf(found[0]));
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
	const sources = [...target.keys.values()].filter((key) => typeof key === "string").filter((key) => !target.pinned?.has(key)).map(require_state_folder.homeOf);
	return [require_state_folder.homeOfQueue(workspace), ...sources.filter(({ workTree }) => workTree)];
}
// src/run/base/local-base.ts
function localBase(revision) {
	if (revision === void 0) return void 0;
	return (repository) => {
		const commit = require_repository.commitOf(repository, revision);
		if (!commit) throw new require_errors.QgateError(`${require_words.quote(revision)} is not a commit in this repository. Fetch it first.`);
		return { commit };
	};
}
// src/gate/across-queues.ts
function guardsForEachQueue(outlines) {
	const selected = new Set(outlines.flatMap(({ settings }) => settings.guards));
	if (selected.size === 0) return outlines.map(() => []);
	const queues = outlines.map(({ series, config, settings }) => ({
		config,
		guards: settings.guards,
		known: new Set([...new require_queue_guards.QueueGuards(series, config).known, ...config.selections.flatMap(({ guards }) => guards)])
	}));
	const allKnown = new Set(queues.flatMap(({ known }) => [...known]));
	for (const name of selected) {
		if (allKnown.has(name)) continue;
		const similar = require_nearest.nearest(name, allKnown);
		const asked = queues.filter(({ guards }) => guards.includes(name));
		(asked.find(({ known }) => similar && known.has(similar)) ?? asked.find(({ config }) => config.guards) ?? asked[0]).known.add(name);
	}
	return queues.map(({ guards, known }) => guards.filter((name) => known.has(name)));
}
function withoutFalseOrphans(findings, listedAnywhere) {
	return findings.filter(({ rule, file = "" }) => rule !== "orphan-patch" || !listedAnywhere.has(file));
}
function checkOverlaps(queues) {
	const patchedBy = new Map();
	return queues.map(({ queue, folders }) => {
		let other;
		const shared = new Set();
		for (const folder of folders) for (const path of require_queue.touchedPaths(queue.patches)) {
			const file = (0, node_path.join)(folder, path);
			const earlier = patchedBy.get(file) ?? queue;
			patchedBy.set(file, earlier);
			if (earlier === queue) continue;
			other ??= earlier;
			if (earlier === other) shared.add(path);
		}
		const patch = other && queue.patches.find((each) => require_queue.touchedPaths([each]).some((path) => shared.has(path)));
		if (!other || !patch) return void 0;
		const problem = `${require_words.quote(queue.path)} and ${require_words.quote(other.path)} both patch ${require_words.listed([...shared].map(require_words.quote), 3)}`;
		const advice = "Join them in one series or, if they are for different sources, set \"source\" in the config of each.";
		return require_queue_guards.findingOf({
			rule: "overlapping-queues",
			problem: `${problem}, and nothing says which is applied first.`,
			advice,
			identity: `${problem}, and nothing says which goes on first. ${advice}`,
			patch: patch.entry.name,
			file: patch.path
		});
	});
}
// src/run/tune-node.ts
const NEWEST_KNOWN = 24;
const CALLS_BEFORE_OPTIMISING = 3e3;
function tuneNode(patches) {
	if (parseInt(process.versions.node) > NEWEST_KNOWN) return;
	(0, node_v8.setFlagsFromString)("--semi-space-growth-factor=1");
	if (patches < CALLS_BEFORE_OPTIMISING) (0, node_v8.setFlagsFromString)(`--invocation-count-for-maglev=${CALLS_BEFORE_OPTIMISING}`);
}
// src/run/open-queues.ts
const NO_TARGET = {
	keys: new Map(),
	sources: new Map()
};
function addFinding(checked, draft) {
	checked.findings = [...checked.findings, ...require_queue_guards.rateFindings([draft], checked.queue.config.rules)];
}
function withUpstreamFrom(folder, given) {
	const { upstream } = given;
	return upstream && require_upstream.isLocalPath(upstream) ? {
		...given,
		upstream: require_locate.resolveFrom(folder, upstream)
	} : given;
}
async function openQueues(run) {
	const queues = await readQueues(run);
	if (!queues.some(({ settings }) => require_settings.usesSource(settings))) return queues;
	const { fetchPins, openTarget, selectedPinnedSource } = await Promise.resolve().then(() => require("./target.js")).then((n) => n.target_exports);
	await fetchPins(queues, run.pins);
	return run.queueErrors.mapEach(queues, async (each) => {
		if (!require_settings.usesSource(each.settings)) return each;
		const target = await openTarget(each, run.pins);
		return {
			...each,
			target,
			upstream: selectedPinnedSource(target, each.settings)?.reported
		};
	});
}
async function readQueues({ workspaces, queueErrors, needsSource, mayTuneNode }) {
	const outlines = await queueErrors.mapEach(await openFolders(workspaces, queueErrors), async ({ workspace, files }) => ({
		workspace,
		files,
		outline: await require_read_series.readQueueOutline(files, workspace.seriesPath, workspace.given)
	}));
	if (mayTuneNode) tuneNode(outlines.reduce((sum, { outline }) => sum + outline.series.entries.length, 0));
	const selections = outlines.length > 1 ? guardsForEachQueue(outlines.map(({ outline }) => outline)) : [];
	return queueErrors.mapEach(outlines, ({ workspace, files, outline }, at) => {
		const overrides = {};
		const known = selections[at];
		if (known && known.length < outline.settings.guards.length) overrides["selected-guards"] = known.join(" ");
		if (needsSource && !require_settings.usesSource(outline.settings)) overrides.verify = "selection";
		if (Object.keys(overrides).length > 0) {
			workspace = {
				...workspace,
				given: {
					...workspace.given,
					...overrides
				}
			};
			outline = {
				...outline,
				settings: require_settings.resolveSettings(workspace.given, outline.config, outline.path)
			};
		}
		return {
			workspace,
			files,
			queue: require_read_patches.readQueueForGate(files, outline),
			settings: outline.settings,
			target: NO_TARGET
		};
	});
}
async function openFolders(workspaces, queueErrors) {
	let shared;
	const paths = [];
	const opened = await queueErrors.mapEach(workspaces.map((workspace) => ({ workspace })), ({ workspace }) => {
		if (workspace.fault) throw workspace.fault;
		const isOutside = /^(\.\.\/|\w:)/.test(workspace.seriesPath);
		if (workspaces.length === 1 || isOutside) return {
			workspace,
			files: new require_checkout_files.CheckoutFiles(workspace)
		};
		const folder = require_paths.parentOf(workspace.seriesPath);
		const listing = (shared ??= new require_checkout_files.CheckoutFiles(workspace)).list(folder);
		if (listing !== "outside") for (const name of listing.keys()) paths.push(require_paths.within(folder, name));
		return {
			workspace,
			files: shared
		};
	});
	shared?.expect(paths);
	return opened;
}
// src/run/project-rules.ts
async function withProjectRules(evaluation, sources) {
	const { queue, settings } = evaluation;
	const { headers, appliedBy } = settings;
	let drafts = [];
	if (headers) {
		const { checkHeader } = await Promise.resolve().then(() => require("./check-headers.js"));
		drafts = queue.patches.flatMap((patch) => checkHeader(patch, headers) ?? []);
	}
	if (appliedBy !== "qgate" && sources && evaluation.tried) {
		const { checkPortable } = await Promise.resolve().then(() => require("./check-portable.js"));
		const portabilityDrafts = checkPortable(appliedBy, evaluation, sources);
		const isUnproven = portabilityDrafts.some(({ rule }) => rule === "not-proven");
		const { proof } = evaluation;
		if (portabilityDrafts.length > 0) evaluation = {
			...evaluation,
			hasFindingsFromSource: true
		};
		if (isUnproven && proof) evaluation = {
			...evaluation,
			proof: {
				...proof,
				proven: false,
				covered: void 0
			}
		};
		drafts = [...portabilityDrafts, ...drafts];
	}
	if (drafts.length === 0) return evaluation;
	return {
		...evaluation,
		findings: require_queue_guards.worstFirst([...evaluation.findings, ...require_queue_guards.rateFindings(drafts, queue.config.rules)])
	};
}
async function listAndFilterHeaders(queues) {
	const checked = queues.filter(({ settings }) => settings.headers);
	if (checked.length === 0) return;
	const { inventoryOf } = await Promise.resolve().then(() => require("./inventory.js"));
	for (const each of checked) each.inventory = inventoryOf(each.queue);
	const onlyNew = checked.filter(({ settings }) => settings.headersOn === "new");
	for (const each of onlyNew) {
		const added = new Set(each.comparison?.patches.filter(({ change }) => change === "added").map(({ name }) => name));
		each.findings = each.findings.filter(({ rule, patch }) => rule !== "patch-header" || added.has(patch));
	}
	onlyNew.find(({ comparison, queue }) => !comparison && queue.config.rules.get("patch-header") !== "off")?.findings.push(nothingChecked());
}
function nothingChecked() {
	return require_queue_guards.findingOf({
		rule: "patch-header",
		severity: "notice",
		problem: "No header was checked.",
		cause: "\"headers-on: new\" checks the patches that the base does not have, and this run has no base.",
		advice: "Set \"base\", or run on a pull request.",
		identity: "no base"
	});
}
// src/run/check-queues.ts
async function checkQueues({ queueErrors, progressOf }, opened) {
	const queues = queueErrors.remaining(opened);
	const trier = queues.some(({ settings }) => require_settings.usesSource(settings)) && new (await (Promise.resolve().then(() => require("./try-queues.js")))).QueueTrier(queues);
	return queueErrors.mapEach(queues, async (each, at) => {
		const progress = progressOf(at);
		if (trier) return trier.try(each, progress);
		const evaluation = await withProjectRules(require_evaluation.evaluateQueue(each.queue, each.settings, each.files));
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
// src/run/gather-outcome.ts
function gatherOutcome({ workspaces, usesQueuesInput, queueErrors }, queues, { fixed, deletedQueues, isApplied }) {
	const verdicts = new Map();
	for (const [path, error] of queueErrors.bySeriesPath) verdicts.set(path, verdictOfQueueError(path, error));
	for (const checked of queues) {
		const { workspace, settings, evaluation, findings, target } = checked;
		const { upstream, comparison, inventory, vendored, review } = checked;
		const verdict = verdictOf(evaluation, findings, {
			upstream,
			comparison,
			inventory,
			vendored,
			applied: isApplied && settings.apply !== "none" ? settings.apply : evaluation.tree && "verified",
			...fixed?.reports.get(workspace.seriesPath)
		}, target.previous?.get(settings.source)?.commit);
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
		if (result instanceof require_errors.QgateError) throw result;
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
		const { Upstreams } = await Promise.resolve().then(() => require("./upstreams.js"));
		const { root, given } = this.workspace;
		const hosts = given["upstream-hosts"];
		return this.upstreams ??= new Upstreams({
			hosts: hosts === void 0 ? void 0 : require_given.parseHosts(hosts),
			token: given["upstream-token"],
			progress: this.display,
			workTree: require_work_tree.findWorkTree(root)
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
		const queue = queueCount > 1 ? `queue ${require_words.withCommas(at + 1)} of ${require_words.withCommas(queueCount)}` : "";
		if (queue) show(() => `checking ${queue}`);
		return ({ files, ofFiles, spent }) => show(() => `proving${queue && ` ${queue}`}: ${require_words.withCommas(files)} of ${require_words.counted(ofFiles, "file")} done, ${Math.floor(100 * spent)}% of the budget`);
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
			const userError = require_errors.rethrowIfBug(error);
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
		transaction: options.transaction ?? new require_transaction.Transaction(),
		queueErrors: new QueueErrors(usesQueuesInput, options.onQueueError),
		pins: new Pins(first, options.display),
		bases: options.findBase && new (await (Promise.resolve().then(() => require("./bases.js")))).Bases(options.findBase),
		progressOf: trackProgress(options.display, workspaces.length)
	};
}
// src/run/unused-inputs.ts
const unusedWithoutSource = ({ settings }, input) => {
	if (require_settings.usesSource(settings)) return void 0;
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
		cause: `The source ${require_words.quote(settings.source)} is a folder and has no pin, so the patches were tried on its files.`,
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
			problem: `The patches were tried on the folder ${require_words.quote(each.settings.source)}, and not on the pinned upstream ${require_words.listed(pins.map((pin) => require_words.quote(require_upstream.nameOfPin(pin))))}.`,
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
	return (await Promise.resolve().then(() => require("./previous2.js"))).openPrevious(run, queues);
}
async function fixIfAsked(run, before) {
	if (before.every(({ settings }) => settings.fix.length === 0)) return { queues: before };
	const { fixQueues } = await Promise.resolve().then(() => require("./fix-queues.js"));
	const fixed = await fixQueues(run, before);
	const queues = fixed.patch.length > 0 ? await reopen(run, before) : before;
	if (!queues.some(({ settings }) => settings.fix.includes("vendor"))) return {
		queues,
		fixed
	};
	const { fixVendored } = await Promise.resolve().then(() => require("./fix-vendored.js"));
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
	const deletedQueues = await (await Promise.resolve().then(() => require("./compare-with-base.js"))).compareWithBase(queues, bases);
	const withOtherSource = queues.filter(({ comparison }) => comparison && comparison.source !== "same");
	if (withOtherSource.length > 0) (await Promise.resolve().then(() => require("./patch-commits.js"))).notePatchCommits(withOtherSource);
	return deletedQueues;
}
async function applyIfAllPass({ queueErrors, transaction }, queues) {
	const allPass = () => queueErrors.bySeriesPath.size === 0 && queues.every(({ findings, settings }) => passes(findings, settings.failOn));
	for (const each of queues) reportNotApplied(each, each.target.obstacle);
	if (queues.every(({ settings }) => settings.apply === "none") || !allPass()) return false;
	const { applyPlans, whyCannotApply } = await Promise.resolve().then(() => require("./apply.js"));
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
// src/cli/qgate-flags.ts
const FORMATS = [
	"text",
	"json",
	"sarif",
	"diff",
	"vendored-patch"
];
const AFTER_FLAGS = `
The usual places for a queue are, in this order:
${require_places.USUAL_QUEUES.map((place) => `  ${place}\n`).join("")}
Quote a pattern, so that the shell leaves it whole. --queues may be repeated.
Without --selected-guards, the guards are those that "git qselect" set.
Exit status: 0 on a pass, 1 on a failed gate, 2 if it could not run.`;
function readFlags(args, terminal) {
	const command = require_program.program("qgate", "Check, review, upgrade and apply a queue of patches.", terminal);
	for (const [name, { takes, help, actionOnly }] of require_given.OPTION_LIST) {
		if (actionOnly) continue;
		if (name === "queues") command.option("--queues <paths>", help, (line, above = "") => `${above}\n${line}`);
		else if (typeof takes === "string") command.option(`--${name} <${takes}>`, help);
		else command.option(`--${name} <value>`, `${help} One of: ${takes.join(", ")}.`);
	}
	command.option("--format <value>", `What to print. diff is what changed in the patched source since --base, and vendored-patch is what was edited in the vendored folder. By default text. One of: ${FORMATS.join(", ")}.`);
	command.addHelpText("after", AFTER_FLAGS).allowExcessArguments();
	const { options, operands: [stray] } = require_program.parse(command, args);
	const { format = "text", queue, queues, selectedGuards } = options;
	if (stray !== void 0) {
		const hint = queue ?? queues ? "If the shell expanded a pattern, quote the pattern." : "See \"qgate -h\".";
		throw new require_errors.QgateError(`${require_words.quote(stray)} belongs to no flag, and qgate takes no arguments. ${hint}`);
	}
	const fault = require_given.whyNotAmong("format", format, FORMATS);
	if (fault) throw new require_errors.QgateError(fault);
	const given = require_given.readInputs((name) => options[require_given.camelCase(name)]);
	if (format === "diff" && given.base === void 0) throw new require_errors.QgateError("\"--format diff\" shows what changed since a base. Name one, as in \"--base main\".");
	if (format === "vendored-patch" && given.queues !== void 0) throw new require_errors.QgateError("\"--format vendored-patch\" makes a patch for one queue. Name it with \"--queue\".");
	return {
		given,
		format,
		hasSelection: selectedGuards !== void 0,
		debug: options.debug !== void 0
	};
}
// src/report/sarif.ts
const LEVELS = {
	error: "error",
	warning: "warning",
	notice: "note"
};
const RULE_NAMES = require_rules.RULE_LIST.map(([name]) => name);
const MOST_RESULTS = 25e3;
function renderSarif(reports, inRepository = (path) => path) {
	const rules = require_rules.RULE_LIST.map(([id, { severity, summary }]) => ({
		id,
		shortDescription: { text: summary },
		fullDescription: { text: summary },
		help: { text: `${summary} The finding's message says how to fix it, and "${id}" in qgate's docs/rules.md has an example.` },
		defaultConfiguration: { level: LEVELS[severity] }
	}));
	const paths = new Map();
	for (const { findings, plan } of reports) {
		const fallback = plan.queue.includes("*") ? plan.patches[0]?.path ?? require_paths.parentOf(plan.queue) : plan.queue;
		for (const finding of findings) paths.set(finding, finding.file ?? (fallback || "."));
	}
	const findings = [...paths.keys()];
	const repeats = new Map();
	const uriFor = (path) => uriOf(inRepository(path));
	const results = require_queue_guards.worstFirst(findings).slice(0, MOST_RESULTS).map((finding) => {
		const { identity } = finding;
		repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
		return {
			ruleId: finding.rule,
			ruleIndex: RULE_NAMES.indexOf(finding.rule),
			level: LEVELS[finding.severity],
			message: plainText(finding.message),
			locations: [locationOf(finding, uriFor(paths.get(finding)))],
			relatedLocations: finding.related?.map(({ file, line, message }, id) => ({
				id,
				...locationOf({ line }, uriFor(file)),
				message: plainText(message)
			})),
			partialFingerprints: { "qgate/v1": `${identity}:${repeats.get(identity)}` }
		};
	});
	const run = {
		tool: { driver: {
			name: "qgate",
			version: require_program.VERSION,
			rules
		} },
		columnKind: "utf16CodeUnits",
		results,
		invocations: findings.length > results.length ? [leftOut(findings.length - results.length)] : void 0
	};
	return `${JSON.stringify({
		$schema: "https://json.schemastore.org/sarif-2.1.0.json",
		version: "2.1.0",
		runs: [run]
	})}\n`;
}
function plainText(message) {
	return { text: message.replace(/[[\]]/g, "\\$&") };
}
function leftOut(count) {
	return {
		executionSuccessful: true,
		toolExecutionNotifications: [{
			level: "warning",
			message: { text: `${require_words.counted(count, "more finding")} did not fit. The report holds them all.` }
		}]
	};
}
function uriOf(path) {
	return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}
function locationOf({ line = 1, column, endColumn }, uri) {
	return { physicalLocation: {
		artifactLocation: { uri },
		region: {
			startLine: line,
			startColumn: column,
			endColumn
		}
	} };
}
// src/report/clashes.ts
const FEWEST_FOR_A_TABLE = 4;
function clashTable(findings) {
	const clashes = findings.filter(require_finding_text.isClash);
	if (clashes.length < FEWEST_FOR_A_TABLE) return [];
	const rows = new Map();
	for (const { selection = [] } of clashes) for (const guard of selection) {
		const others = selection.filter((other) => other !== guard);
		require_collections.remembered(rows, guard, () => new Map()).set(others.join(" "), others);
	}
	return [...rows].map(([guard, others]) => ({
		guard,
		others: [...others.values()].sort((a, b) => a.length - b.length || require_words.byText(a.join(" "), b.join(" ")))
	})).sort((a, b) => b.others.length - a.others.length || require_words.byText(a.guard, b.guard));
}
// src/report/section.ts
const PATCHES = ["patch", "patches"];
// src/report/fixes.ts
const NOT_OF_A_PATCH = ["pin", "vendor"];
const WORDS = {
	refresh: ({ detail = "it" }) => `refreshed ${detail}`,
	offsets: ({ detail = "it" }) => `corrected the line numbers of ${detail}`,
	drop: ({ detail, guardedOff }) => guardedOff ? `guarded off for ${guardedOff.join(", ")}` : `dropped it${detail ? `; ${detail}` : ""}`,
	forbid: ({ detail = "its clashes" }) => `forbade ${detail}`,
	rebase: ({ detail }) => `rebased it${detail ? `: ${detail}` : ""}`,
	pin: ({ detail = "" }) => `moved the pin ${detail}`,
	vendor: ({ detail = "it" }) => `rebuilt ${detail}`
};
function fixedLines(report) {
	return byPatch(report).map(([patch, fixes]) => {
		const commit = fixes.find((fix) => fix.commit)?.commit;
		const taken = commit ? `; upstream took it in ${commit.id.slice(0, 12)} ${require_words.quote(commit.subject)}` : "";
		return [patch, wordsFor(fixes) + taken];
	});
}
function byPatch({ fixes = [] }) {
	const grouped = new Map();
	for (const fix of fixes) require_collections.addTo(grouped, fix.patch, fix);
	return [...grouped];
}
function wordsFor(fixes) {
	return fixes.map((fix) => WORDS[fix.fix](fix)).join("; ");
}
function nextStep({ report, gitCommandOptions }, toDos) {
	const notRebased = new Set(report.unfixed?.filter(({ fix }) => fix === "rebase").map(({ patch }) => patch));
	const first = toDos.find(({ task, fate }) => task === "resolve" || notRebased.has(fate.name));
	if (!gitCommandOptions || !first) return void 0;
	const { flags, isPinned, previousCommit } = gitCommandOptions;
	const where = isPinned ? `${flags} --source FOLDER` : flags;
	const base = previousCommit ? ` --previous ${previousCommit.slice(0, 12)}` : "";
	const guards = first.fate.selection ?? [];
	return {
		sentence: `Next, resolve the conflicts by hand.${isPinned ? " First clone upstream, with its history and at the new release, into a folder." : ""}`,
		commands: [
			...guards.length > 0 ? [`git qselect${where} ${guards.map(require_words.shellWord).join(" ")}`] : [],
			`git qpush --merge${base}${where}  # stops at the first patch that fails, and marks its conflicts`,
			`git qrefresh${where}  # saves that patch once you have resolved them`
		]
	};
}
function fixedCount({ fixes }) {
	if (!fixes) return "";
	if (fixes.length === 0) return "Nothing was fixed.";
	const words = new Set(fixes.map(({ fix }) => fix));
	const patches = new Set(fixes.filter(({ fix }) => !NOT_OF_A_PATCH.includes(fix)).map(({ patch }) => patch));
	return `Fixed: ${[
		words.has("pin") && "the pin",
		words.has("vendor") && "the vendored folder",
		patches.size > 0 && require_words.counted(patches.size, ...PATCHES)
	].filter(Boolean).join(" and ")}.`;
}
function fixOffer({ findings }, mark) {
	const fixable = findings.filter(({ fix }) => fix);
	if (fixable.length === 0) return "";
	return `${mark(`fix: ${[...new Set(fixable.map(({ fix }) => fix))].sort().join(" ")}`)} would fix ${require_words.counted(fixable.length, "finding")}.`;
}
// src/report/to-do.ts
const TASKS = [
	"drop",
	"guard off",
	"look at",
	"edit series",
	"rebase",
	"resolve",
	"resolve or guard",
	"repair",
	"refresh",
	"retry"
];
const MOST_GUARDS = 6;
function taskForFate({ fate, because, neededElsewhere }) {
	switch (fate) {
		case "merged": return neededElsewhere ? "guard off" : "drop";
		case "partly-merged": return "look at";
		case "conflicts": return because?.length ? "resolve or guard" : "resolve";
		case "broken": return "repair";
		case "drifted": return "refresh";
		case "blocked": return "retry";
		default: return;
	}
}
function taskOf(fate, findings) {
	const rejects = fate.fate === "conflicts" ? findings.filter(({ rule }) => rule === "does-not-apply") : [];
	if (rejects.length > 0 && rejects.every(({ editsSeries }) => editsSeries)) return "edit series";
	if (rejects.length > 0 && rejects.every(({ fix }) => fix === "rebase")) return "rebase";
	return taskForFate(fate);
}
function isBadFate(fate) {
	return fate.fate !== "drifted" && taskForFate(fate) !== void 0;
}
function rejectedPatches({ fates, findings }) {
	const patchesWith = (...rules) => new Set(findings.filter(({ rule }) => rules.includes(rule)).map(({ patch }) => patch));
	const [fuzzy, refused] = [patchesWith("fuzzy-hunk"), patchesWith("does-not-apply", "already-applied")];
	const appliesAnyway = ({ fate, name }) => fate === "partly-merged" && fuzzy.has(name) && !refused.has(name);
	return new Set(fates.filter((fate) => isBadFate(fate) && !appliesAnyway(fate)).map(({ name }) => name));
}
function toDoListOf({ fates, findings, unfixed = [] }) {
	const kept = new Set(unfixed.filter(({ fix }) => fix === "drop").map(({ patch }) => patch));
	const byPatch = new Map();
	for (const finding of findings) if (finding.patch !== void 0) require_collections.addTo(byPatch, finding.patch, finding);
	const byName = new Map();
	for (const fate of fates) {
		if (!taskForFate(fate) || byName.has(fate.name)) continue;
		const own = byPatch.get(fate.name) ?? [];
		const task = kept.has(fate.name) ? "look at" : taskOf(fate, own);
		if (isBadFate(fate) || own.some(({ rule }) => rule === "fuzzy-hunk")) byName.set(fate.name, {
			task,
			fate,
			findings: own
		});
	}
	return {
		toDos: [...byName.values()].sort((a, b) => TASKS.indexOf(a.task) - TASKS.indexOf(b.task)),
		others: findings.filter(({ patch }) => patch === void 0 || !byName.has(patch))
	};
}
function byTask(toDos) {
	const groups = new Map();
	for (const toDo of toDos) require_collections.addTo(groups, toDo.task, toDo);
	return groups;
}
function describeTask(task, amount) {
	return `${task === "edit series" ? "edit the series for" : task} ${amount}`;
}
function onlyWorst(findings) {
	return findings.filter(({ severity }) => severity === findings[0].severity);
}
function nameOfSelection(guards, mark) {
	return guards.length > MOST_GUARDS ? `a selection of ${guards.length} guards` : mark(require_words.describeSelection(guards));
}
function reasonOf(toDo) {
	const { selection, source } = toDo.fate;
	const clashing = new Set(toDo.findings.filter(require_finding_text.isClash).flatMap(({ because = [] }) => because));
	if (toDo.task === "resolve or guard" && clashing.size > 1) return `It clashes with ${require_words.listed([...clashing].map(require_words.quote), 3)}.`;
	const selections = new Set(onlyWorst(toDo.findings).flatMap((finding) => finding.selection?.join(" ") ?? []));
	const more = selections.size > 1 ? ` and ${require_words.counted(selections.size - 1, "other selection")}` : "";
	const where = [selection?.length ? `with ${nameOfSelection(selection, require_words.quote)}${more}` : "", source === void 0 ? "" : `on ${require_words.quote(source)}`].filter(Boolean);
	const cause = explainFate(toDo);
	return where.length > 0 ? `${cause} Seen ${where.join(", ")}.` : cause;
}
function commitRole({ fate, commit }) {
	return (fate === "merged" || fate === "partly-merged") && !commit?.broke ? "Upstream took it in" : "Upstream broke it in";
}
function explainFate({ fate: { fate, found, because = [], selection }, findings, task }) {
	if (fate === "merged") return task !== "guard off" ? "All of it is in the source." : "One source has all of it, and another needs it.";
	if (fate === "partly-merged") {
		if (!found || found.lines === 0) return "The source has some of it.";
		return found.lines === found.of ? "The source has its lines, in another form." : `The source has ${require_words.withCommas(found.lines)} of its ${require_words.counted(found.of, "changed line")}.`;
	}
	if (fate === "blocked" && because[0] !== void 0) {
		const rest = because.length > 1 ? ` and ${because.length - 1} more, which fail` : ", which fails";
		return `It builds on ${require_words.quote(because[0])}${rest}.`;
	}
	const rule = fate === "drifted" ? "fuzzy-hunk" : fate === "conflicts" ? "does-not-apply" : void 0;
	const own = findings.filter((finding) => finding.rule === rule);
	const main = own.find((finding) => finding.selection?.join(" ") === selection?.join(" ")) ?? own[0] ?? findings[0];
	if (!main) return fate === "broken" ? "Its file is missing or damaged." : "It does not apply.";
	const advice = task === "edit series" ? main.advice : void 0;
	return [
		main.brief ?? main.problem,
		main.because?.length ? main.cause : void 0,
		advice
	].filter(Boolean).join(" ");
}
// src/report/opening.ts
const LONGEST_NUMBER = 15;
const AFTER_FIX = ", but only after the fix";
function passesOnlyAfterFix({ result, resultBeforeFix }) {
	return result === "pass" && resultBeforeFix === "fail";
}
function hasSelections({ plan, matrix, proof }) {
	return plan.guards.length > 0 || plan.skipped.length > 0 || matrix.include.length > 1 || proof !== void 0 && proof.selections !== "1";
}
function isWholeSeries(report) {
	return !hasSelections(report) && report.plan.destination === null;
}
function upstreamLine({ upstream }, mark) {
	if (!upstream) return "";
	const { repository, ref, commit } = upstream;
	const shortId = mark(commit.slice(0, 12));
	return `Upstream: ${mark(repository)} at ${commit.startsWith(ref) ? shortId : `${mark(ref)} (${shortId})`}.`;
}
function vendoredLine({ vendored }, mark) {
	if (!vendored) return "";
	const { folder, differing } = vendored;
	if (differing === 0) return `${mark(folder)} is upstream plus the patches.`;
	return `${require_words.counted(differing, "file")} of ${mark(folder)} ${differing === 1 ? "differs" : "differ"} from upstream plus the patches.`;
}
function plannedWord({ applied }) {
	return applied === "files" || applied === "commits" ? "pushed" : "planned";
}
function listsFates(report) {
	return isWholeSeries(report) && plannedWord(report) === "planned";
}
function countsLine(report) {
	const { result, plan, findings } = report;
	const rejected = rejectedPatches(report);
	const countOthers = (patches) => patches.filter(({ name }) => !rejected.has(name)).length;
	const patches = listsFates(report) ? [require_words.counted(plan.patches.length, "patch", "patches")] : [`${require_words.counted(countOthers(plan.patches), "patch", "patches")} ${plannedWord(report)}`];
	if (!isWholeSeries(report)) patches.push(`${require_words.withCommas(countOthers(plan.skipped))} skipped`);
	const afterDestination = report.fates.slice(plan.patches.length + plan.skipped.length);
	if (plan.patches.length > 0 && countOthers(afterDestination) > 0) patches.push(`${require_words.withCommas(countOthers(afterDestination))} after the destination`);
	const rejectedWord = result === "fail" ? "failing" : "not applying";
	if (rejected.size > 0) patches.push(`${require_words.withCommas(rejected.size)} ${rejectedWord}`);
	const tally = require_rules.SEVERITIES.flatMap((severity) => {
		const { length } = findings.filter((finding) => finding.severity === severity);
		return length > 0 ? require_words.counted(length, severity) : [];
	});
	return `${patches.join(", ")}; ${tally.join(", ") || "no findings"}.`;
}
function whatWasTried(report) {
	return [whatApplies(report), ...brokenProjectRules(report)].join(" ");
}
function brokenProjectRules({ findings }) {
	const patchesWith = (rule) => new Set(findings.flatMap((finding) => finding.rule === rule ? finding.patch ?? [] : [])).size;
	const [notPortable, badHeaders] = [patchesWith("not-portable"), patchesWith("patch-header")];
	const sentences = [];
	if (notPortable > 0) sentences.push(`The tool named in applied-by would refuse ${require_words.counted(notPortable, "patch", "patches")}, or apply ${notPortable === 1 ? "it" : "them"} differently.`);
	if (badHeaders > 0) sentences.push(`${require_words.counted(badHeaders, "patch breaks", "patches break")} the rules for headers.`);
	return sentences;
}
function whatApplies(report) {
	const { proof, applied } = report;
	const done = whatWasDone(report);
	if (!proof?.proven) return [whatWasTriedWithoutProof(report), ...done].join(" ");
	if (hasSelections(report)) return [`Proven for ${selectionsOf(proof)}.`, ...done].join(" ");
	return ["Every patch applies.", ...applied === "verified" ? [] : done].join(" ");
}
function whatWasDone(report) {
	const { applied, plan } = report;
	const { length } = plan.patches;
	if (!applied) return [];
	if (length === 0) return ["There was no patch to apply."];
	if (applied === "verified") return [isWholeSeries(report) ? "Every patch applies." : "The selected patches apply."];
	const how = applied === "files" ? "to the files" : length === 1 ? "as a commit" : "as commits";
	return [`${require_words.counted(length, "patch was", "patches were")} applied ${how}.`];
}
function whatWasTriedWithoutProof(report) {
	const { tried, fates, matrix, proof, sources = [] } = report;
	const wasTried = ({ fate }) => fate !== "untried" && fate !== "broken";
	const count = fates.filter(wasTried).length;
	if (!tried || count === 0) return "No patch was tried against the source.";
	const under = {
		selection: "under this selection only",
		matrix: `under the ${require_words.counted(matrix.include.length, "row")} of the matrix`,
		all: proof?.covered ? `under ${selectionsOf(proof)}` : "under some selections only"
	}[tried];
	const used = sources.filter((source) => source.fates.some(wasTried)).length;
	const share = used < sources.length ? `${used} of ` : "";
	const against = sources.length > 1 ? `${share}${sources.length} sources` : "the source";
	return `Tried ${require_words.counted(count, "patch", "patches")} against ${against}${hasSelections(report) ? ` ${under}` : ""}.`;
}
function selectionsOf({ selections }) {
	if (selections === null) return "every valid selection";
	if (selections === "1") return "the 1 valid selection";
	if (selections.length <= LONGEST_NUMBER) return `all ${require_words.counted(BigInt(selections), "valid selection")}`;
	return `all ${selections[0]}.${selections[1]} × 10^${selections.length - 1} valid selections`;
}
function toDoLine(report, toDos) {
	const tasks = [...byTask(toDos)].map(([task, { length }], at) => describeTask(task, at === 0 ? require_words.counted(length, "patch", "patches") : require_words.withCommas(length)));
	const toDo = tasks.length > 0 ? `${report.fixes ? "Left for a person" : "To do"}: ${tasks.join(", ")}.` : "";
	return `${fixedCount(report)} ${toDo}`.trim();
}
// src/report/inventory.ts
const NOT_STATED = "not stated";
function inventoryLine(reports) {
	const counts = new Map();
	for (const { status = NOT_STATED } of reports.flatMap(({ inventory }) => inventory ?? [])) counts.set(status, (counts.get(status) ?? 0) + 1);
	const isLast = (status) => Number(status === NOT_STATED);
	const parts = [...counts].sort(([a, countA], [b, countB]) => isLast(a) - isLast(b) || countB - countA).map(([status, count]) => `${require_words.withCommas(count)} ${status}`);
	return parts.length > 0 ? `Upstream status: ${parts.join(", ")}.` : "";
}
// src/report/review-words.ts
const KINDS = {
	code: ["changes the code", "change the code"],
	upstream: ["was adapted to what upstream changed", "were adapted to what upstream changed"],
	noEffect: ["changed with no effect on the code", "changed with no effect on the code"],
	refreshed: ["was only refreshed", "were only refreshed"],
	described: ["has only a new description", "have only new descriptions"],
	renamed: ["was only renamed", "were only renamed"],
	moved: ["was moved", "were moved"]
};
const MOST_NAMES = 50;
function effectOf(patch) {
	const { change, guards, isChecked, sourceDiffs, shownUnder } = patch;
	if (sourceDiffs.length > 0 || shownUnder.length > 0) return "code";
	if (guards || change === "added" || change === "removed" || change === "edited") {
		if (!isChecked) return "code";
		return patch.overlapsUpstream ? "upstream" : "noEffect";
	}
	return patch.isMoved || !change ? "moved" : change;
}
function sortForReading({ patches }) {
	const isDoubtful = (patch) => ["upstream", "noEffect"].includes(effectOf(patch)) || effectOf(patch) === "moved" && !patch.isChecked;
	return {
		toRead: [...patches.filter((patch) => effectOf(patch) === "code"), ...patches.filter(isDoubtful)],
		toSkip: patches.filter((patch) => effectOf(patch) !== "code" && !isDoubtful(patch))
	};
}
function countChanges(patches) {
	const kinds = patches.map(effectOf);
	const parts = Object.entries(KINDS).map(([kind, verbs]) => ({
		verbs,
		count: kinds.filter((each) => each === kind).length
	})).filter(({ count }) => count > 0).map(({ verbs, count }, at) => {
		return `${at === 0 ? require_words.counted(count, "patch", "patches") : require_words.withCommas(count)} ${verbs[count === 1 ? 0 : 1]}`;
	});
	return parts.length > 0 ? `${parts.join(", ")}.` : "";
}
function reviewHeadline({ report, review }, emphasise) {
	const { comparison } = report;
	if (!comparison || !review) return "";
	if (review.patches.length === 0) return `${comparison.rows.length > 0 ? "The patches are" : "The queue is"} the same as on the base${comparison.source === "changed" ? ", but the source changed" : ""}.`;
	return [emphasise(countChanges(review.patches)), ...caveats(report, comparison, review)].join(" ");
}
function caveats(report, { sameTrees, source }, review) {
	if (sameTrees) return [`${hasSelections(report) ? "Every valid selection builds" : "The queue builds"} the same tree as on the base.`];
	const sentences = [];
	if (review.hasSource && source === "changed") sentences.push("The source changed too, and its own changes are not shown.");
	const unchecked = review.patches.filter(({ isChecked }) => !isChecked).length;
	if (unchecked > 0 && !review.hasSource) sentences.push("No source was read, so the places where the hunks land were not checked.");
	else if (unchecked > 0) sentences.push(`The effect of ${require_words.counted(unchecked, "patch", "patches")} on the source could not be checked in full.`);
	return sentences;
}
function whatHappened({ change, was, guards, isMoved }, mark) {
	const guardsOf = (text) => text === "" ? "none" : mark(text);
	return [
		change === "renamed" ? void 0 : change,
		was !== void 0 && `renamed from ${mark(was)}`,
		guards && (guards.from === guards.to ? `its guards ${mark(guards.to)} are now read in another dialect` : `guards changed from ${guardsOf(guards.from)} to ${guardsOf(guards.to)}`),
		isMoved && "moved in the series"
	].filter(Boolean).join(", ");
}
function remarksOn(patch, hasSource, mark) {
	const { landsElsewhere, shownUnder, isChecked } = patch;
	return [
		landsElsewhere && "It adds and removes the same lines as before, but in another place.",
		patch.overlapsUpstream && "Upstream has changed or added some of the same lines. Check that nothing the patch did is lost.",
		shownUnder.length > 0 && `Some of its changes are shown under ${require_words.listed(shownUnder.map(mark), 3)}, which changes the same place.`,
		effectOf(patch) === "noEffect" && hasSource && "No change in the patched source was traced to it.",
		effectOf(patch) === "moved" && !isChecked && "It was moved past another patch that changes the same file."
	].filter((remark) => remark !== false);
}
function captionedDiffs(patch, mark) {
	const ofCode = codeDiffs(patch, mark);
	const ofHeader = {
		caption: ofCode.length > 0 ? "Its header:" : "",
		lines: patch.headerDiff
	};
	return ofHeader.lines.length > 0 ? [...ofCode, ofHeader] : ofCode;
}
function codeDiffs({ sourceDiffs, ownChanges, isChecked, shownUnder, change }, mark) {
	const diffs = sourceDiffs.map(({ when, lines }) => ({
		caption: when ? `${describeWhen(when, mark)}:` : sourceDiffs.length > 1 ? "With any guards:" : "",
		lines
	}));
	const shown = new Set(sourceDiffs.flatMap(({ lines }) => lines.map((line) => line.slice(1))));
	const isChangedLine = (line) => /^[-+!]/.test(line) && !/^(--- a|\+\+\+ b)\//.test(line);
	const isMissing = (line) => isChangedLine(line) && !shown.has(line.slice(1));
	if ((isChecked ? change !== "edited" || diffs.length > 0 && shownUnder.length === 0 : !ownChanges.some(isMissing)) || ownChanges.length === 0) return diffs;
	return [...diffs, {
		caption: "What the edit of the patch file would change in the patched source:",
		lines: ownChanges
	}];
}
function describeWhen({ terms, hasMore }, mark) {
	const names = (guards) => guards.length === 2 ? guards.map(mark).join(" and ") : require_words.listed(guards.map(mark));
	return `W${terms.map((term) => [term.with.length > 0 && `with ${names(term.with)}`, term.without.length > 0 && `without ${names(term.without)}`].filter(Boolean).join(" but ")).join("; or ").slice(1)}${hasMore ? ", among others" : ""}`;
}
function describeGap(gap) {
	const onSide = (side) => side === "base" ? " on the base" : "";
	switch (gap.kind) {
		case "rejected": return `${require_words.quote(gap.patch)} does not apply to ${require_words.quote(gap.path)}${onSide(gap.side)}, so that file is compared without it.`;
		case "unreadable": return `${require_words.quote(gap.patch)} is missing or damaged${onSide(gap.side)}, so its effect is not known.`;
		case "sampled": return `${require_words.quote(gap.path)} has too many variants to compare them all. It was compared under ${require_words.counted(gap.selections, "selection")}.`;
		case "no-base-source": return `The source of the base was not read, and the old patches do not apply exactly to the new ${require_words.quote(gap.path)}. Its diff may be inexact.`;
		case "no-source": return `The source of ${require_words.quote(gap.guard)} was not read, so nothing is shown for it.`;
	}
}
function changedRows({ comparison, matrix }) {
	if (!comparison || matrix.include.length < 2) return [];
	const some = (verb, names) => names.length > 0 ? [`${verb} ${require_words.listed(names, MOST_NAMES)}`] : [];
	return comparison.rows.map(({ name, gained, lost }) => ({
		name,
		change: [...some("gains", gained), ...some("loses", lost)].join("; ")
	})).filter(({ change }) => change !== "");
}
function rowsToBuild({ comparison, matrix }, mark) {
	const [names, { length }] = [comparison?.buildRows ?? [], matrix.include];
	if (names.length === 0 || length < 2) return "";
	if (names.length === length) return `To build: all ${length} rows.`;
	return `To build: ${names.length} of ${length} rows (${require_words.listed(names.map(mark))}).`;
}
// src/report/review-text.ts
const MOST_LINES_OF_A_PATCH = 80;
const MOST_GAPS = 10;
const LONGEST_LINE = 400;
function reviewBlocks({ report, review }, colours) {
	if (!review) return [];
	const { toRead, toSkip } = sortForReading(review);
	const read = toRead.map((patch) => patchText(patch, review.hasSource, colours)).join("\n\n");
	const skipped = toSkip.map((patch) => patch.headerDiff.length > 0 ? patchText(patch, review.hasSource, colours) : colours.dim(titleOf(patch))).join("\n");
	const gaps = review.gaps.slice(0, MOST_GAPS).map((gap) => `Not compared: ${describeGap(gap)}`);
	if (review.gaps.length > MOST_GAPS) gaps.push(`Not compared: ${review.gaps.length - MOST_GAPS} more.`);
	const foldIfMany = ({ length }, what, brief) => length < 30 ? void 0 : {
		title: `${require_words.counted(length, "patch", "patches")} ${what}`,
		brief
	};
	return [
		{
			text: read,
			fold: foldIfMany(toRead, "to review", toRead.map(titleOf).join("\n"))
		},
		{ text: gaps.join("\n") },
		{
			text: skipped,
			fold: foldIfMany(toSkip, "that make the same change as before", "")
		},
		{ text: rowsText(report) }
	];
}
function rowsText(report) {
	return [...changedRows(report).map(({ name, change }) => `Row ${name} ${change}.`), rowsToBuild(report, String)].map(require_words.printable).join("\n").trim();
}
function titleOf(patch) {
	return `${require_words.printable(patch.name)}: ${whatHappened(patch, require_words.quote)}`;
}
function patchText(patch, hasSource, colours) {
	const tinted = (line) => {
		const text = require_words.printable(require_words.shorten(line, LONGEST_LINE));
		const tint = {
			"+": colours.green,
			"-": colours.red,
			"@": colours.cyan
		}[line.charAt(0)];
		return `  ${tint ? tint(text) : text}`;
	};
	const lines = captionedDiffs(patch, require_words.quote).flatMap(({ caption, lines }) => [...caption ? [caption] : [], ...lines.map(tinted)]);
	const leftOut = lines.length - MOST_LINES_OF_A_PATCH;
	const whole = hasSource && patch.headerDiff.length === 0 ? " \"qgate --format diff\" prints the whole diff." : "";
	const shown = [
		...remarksOn(patch, hasSource, require_words.quote),
		...lines.slice(0, MOST_LINES_OF_A_PATCH),
		...leftOut > 0 ? [`${require_words.counted(leftOut, "more line")}.${whole}`] : []
	];
	return [colours.bold(titleOf(patch)), ...shown.map((line) => `  ${line}`)].join("\n");
}
// src/report/text.ts
const WIDEST_COLUMN = 50;
function renderText(verdict, colours) {
	return renderBlocks(blocksOf(verdict, colours));
}
function renderBlocks(blocks) {
	return `${blocks.map(({ text, fold }) => fold?.brief ?? text).filter(Boolean).join("\n\n")}\n`;
}
function blocksOf(verdict, colours) {
	const { report } = verdict;
	const { toDos, others } = toDoListOf(report);
	const toDo = toDoLine(report, toDos);
	const result = report.result === "pass" ? colours.green("pass") : colours.red("fail");
	const clashes = clashTable(report.findings).map(({ guard, others }) => [guard, require_words.listed(others.map((guards) => guards.join(" + ")))]);
	const compared = report.comparison && `Compared with ${report.comparison.base.slice(0, 12)}:`;
	const unfixed = (report.unfixed ?? []).map(({ patch, reason }) => [patch, reason]);
	const next = nextStep(verdict, toDos);
	return [
		compared ? `${compared} ${reviewHeadline(verdict, colours.bold)}` : "",
		[
			whatWasTried(report),
			vendoredLine(report, require_words.quote),
			toDo && colours.bold(toDo),
			fixOffer(report, require_words.quote)
		].filter(Boolean).join(" "),
		upstreamLine(report, require_words.printable),
		titled("Fixed:", fixedLines(report)),
		titled("Not fixed:", unfixed),
		titled(next?.sentence ?? "", next?.commands.map((command) => [command]) ?? []),
		toDoColumns(toDos),
		toDoDetails(toDos, colours, { hasClashTable: clashes.length > 0 }),
		renderFindings(require_finding_text.mergeFindings(others), colours),
		titled("Guards that fail together:", clashes),
		titled("On each source:", sourceLines(report)),
		inventoryLine([report]),
		...reviewBlocks(verdict, colours),
		planBlock(verdict, colours),
		`${colours.bold(result)}${passesOnlyAfterFix(report) ? AFTER_FIX : ""}: ${countsLine(report)}${toDos.length > 1 ? ` ${toDo}` : ""}`
	].map((block) => typeof block === "string" ? { text: block } : block).filter(({ text }) => text !== "");
}
function toDoColumns(toDos) {
	const rows = toDos.map((toDo) => {
		const { name, commit } = toDo.fate;
		const upstream = commit ? ` ${commitRole(toDo.fate)} ${commit.id.slice(0, 12)}.` : "";
		return [
			toDo.task,
			name,
			reasonOf(toDo) + upstream
		];
	});
	return rows.length > 1 ? columns(rows) : "";
}
function renderFindings(findings, colours) {
	return findings.map((finding) => require_finding_text.renderFinding(finding, colours)).join("\n\n");
}
function toDoDetails(toDos, colours, { hasClashTable }) {
	const all = require_finding_text.mergeFindings(toDos.flatMap(({ findings }) => findings));
	const text = renderFindings(all, colours);
	if (toDos.length < 30 && !hasClashTable) return { text };
	const example = all.find(require_finding_text.isClash);
	const notInTables = toDos.filter(({ task }) => task !== "drop").flatMap(({ findings }) => onlyWorst(findings)).filter((finding) => !hasClashTable || !require_finding_text.isClash(finding));
	const kept = [...hasClashTable && example ? [example] : [], ...require_finding_text.mergeFindings(notInTables)];
	const shown = renderFindings(kept.map((finding) => ({
		...finding,
		excerpt: void 0
	})), colours);
	const brief = kept.length < all.length ? `${shown}\n\nThe JSON report has every finding.`.trimStart() : shown;
	return {
		text,
		fold: {
			title: `Details of ${require_words.counted(toDos.length, "patch", "patches")}`,
			brief
		}
	};
}
function planBlock({ report, listing }, colours) {
	const rejected = rejectedPatches(report);
	const showsFates = listsFates(report);
	const word = plannedWord(report) === "pushed" ? "push" : "plan";
	const lines = listing.flatMap(({ name, reason }, at) => {
		if (rejected.has(name)) return [];
		if (reason !== void 0) return colours.dim(`skip  ${require_words.printable(name)} (${require_words.printable(reason)})`);
		if (!showsFates) return `${colours.green(word)}  ${require_words.printable(name)}`;
		const { fate } = report.fates[at];
		return `${fate === "applies" ? colours.green(fate) : fate}  ${require_words.printable(name)}`;
	});
	const rows = report.matrix.include.map(({ name }) => name);
	const matrix = rows.length > 1 ? `matrix: ${require_words.counted(rows.length, "row")} (${require_words.listed(rows)})` : "";
	const text = [...lines, matrix].join("\n").trimEnd();
	if (lines.length < 30) return { text };
	const which = isWholeSeries(report) ? "of the series" : `that are ${plannedWord(report)} or skipped`;
	return {
		text,
		fold: {
			title: `${require_words.withCommas(lines.length)} patches ${which}`,
			brief: matrix
		}
	};
}
function sourceLines({ sources = [], fates: ofQueue }) {
	if (ofQueue.length === 0) return [];
	return sources.map(({ guard, fates }) => {
		const tally = new Map();
		for (const { fate } of fates) tally.set(fate, (tally.get(fate) ?? 0) + 1);
		return [guard, [...tally].map(([fate, count]) => `${fate} ${require_words.withCommas(count)}`).join(", ")];
	});
}
function titled(title, rows) {
	return rows.length > 0 ? `${title}\n${columns(rows.map((row) => ["", ...row]))}` : "";
}
function columns(rows) {
	const widthOf = (cell) => cell.length > WIDEST_COLUMN ? 0 : cell.length;
	const widths = rows[0].map((_, at) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[at])), 0));
	const lineOf = (row) => row.map((cell, at) => require_words.printable(cell).padEnd(widths[at])).join("  ");
	return rows.map((row) => lineOf(row).trimEnd()).join("\n");
}
// src/cli/qgate-output.ts
async function printOutcome(outcome, format, terminal) {
	const { stdout } = terminal;
	switch (format) {
		case "text": return printText(outcome, stdout);
		case "json":
			stdout.write(safeToPrint(`${JSON.stringify(reportOf(outcome), null, 2)}\n`));
			return;
		case "sarif":
			stdout.write(safeToPrint(renderSarif(reportsOf(outcome))));
			return;
		case "diff": return printDiff(outcome, terminal);
		case "vendored-patch": return printVendoredPatch(outcome, terminal);
	}
}
async function printText(outcome, stream) {
	const colours = require_terminal.coloursFor(stream);
	if (!outcome.usesQueuesInput) return require_terminal.write(stream, renderText(outcome.verdicts[0], colours));
	const { blocksOfQueues } = await Promise.resolve().then(() => require("./many-queues.js"));
	require_terminal.write(stream, renderBlocks(blocksOfQueues(outcome, colours)));
}
async function printDiff(outcome, { stdout, stderr }) {
	const isCompared = reportsOf(outcome).every(({ comparison }) => comparison);
	if (outcome.verdicts.some(({ review }) => !review?.hasSource || review.gaps.length > 0) || resultOf(outcome) === "fail") await printText(outcome, stderr);
	if (!isCompared) throw new require_errors.QgateError("There is no diff, since the queue could not be compared with the base.");
	stdout.write(diffOf(outcome));
}
async function printVendoredPatch(outcome, { stdout, stderr }) {
	if (outcome.vendoredPatch) return void stdout.write(outcome.vendoredPatch);
	await printText(outcome, stderr);
	throw new require_errors.QgateError("There is no patch, since no vendored folder was compared. The config needs \"vendored\", and the plan must apply.");
}
function safeToPrint(json) {
	return json.replace(/[\x7f-\x9f]|#(?=#\[)/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`);
}
// src/cli/qgate.ts
const CLEAR_LINE = "\r\x1B[K";
const qgate = async (args, terminal) => {
	const { stderr, transaction } = terminal;
	const { given, format, hasSelection, debug } = readFlags(args, terminal);
	const workspaces = await queuesAround(terminal.cwd, given);
	await lockOrRecoverQueues(transaction, workspaces);
	if (!hasSelection) workspaces.forEach(useStoredSelection);
	const display = stderr.isTTY ? progressLine(stderr) : void 0;
	const findBase = localBase(given.base);
	let warnings = [];
	const onOpened = (queues) => {
		warnings = queues.filter(({ settings }) => require_settings.usesSource(settings)).flatMap((each) => require_merge_warning.mergeWarning(each));
	};
	const onQueueError = (error) => {
		if (debug) require_terminal.write(stderr, `${require_errors.stackTraceOf(error)}\n`);
	};
	const outcome = await runGate(workspaces, {
		transaction,
		findBase,
		display,
		onOpened,
		onQueueError,
		needsSource: format === "diff" || format === "vendored-patch",
		mayTuneNode: true
	}).finally(display?.clear);
	require_terminal.writeLines(stderr, [...new Set(warnings)]);
	await printOutcome(outcome, format, terminal);
	return resultOf(outcome) === "pass" ? require_terminal.EXIT.done : require_terminal.EXIT.failed;
};
async function queuesAround(cwd, flags) {
	const given = withUpstreamFrom(cwd, withPreviousFrom(cwd, flags));
	if (given.queues === void 0) return [require_locate.workspaceAround(cwd, given)];
	const top = require_locate.topAround(cwd);
	return (await Promise.resolve().then(() => require("./find-queues.js"))).findQueues(top, [cwd, top], given);
}
function useStoredSelection(workspace) {
	try {
		if (!workspace.fault) workspace.given["selected-guards"] = new require_selection_store.SelectionStore(workspace).guards().join(" ");
	} catch (error) {
		workspace.fault = require_errors.rethrowIfBug(error);
	}
}
function withPreviousFrom(cwd, given) {
	const folder = given.previous && require_locate.resolveFrom(cwd, given.previous);
	return folder && require_paths$1.statOf(folder)?.isDirectory() ? {
		...given,
		previous: folder
	} : given;
}
function progressLine(stream) {
	let shown = false;
	return {
		everyMs: 200,
		show(text) {
			shown = true;
			stream.write(CLEAR_LINE + text.slice(0, (stream.columns || 80) - 1));
		},
		clear: () => void (shown && stream.write(CLEAR_LINE))
	};
}
exports.AFTER_FIX = AFTER_FIX;
exports.addFinding = addFinding;
exports.blocksOf = blocksOf;
exports.couldNotRun = couldNotRun;
exports.countChanges = countChanges;
exports.hasSameTrees = hasSameTrees;
exports.inventoryLine = inventoryLine;
exports.isProven = isProven;
exports.passes = passes;
exports.passesOnlyAfterFix = passesOnlyAfterFix;
exports.qgate = qgate;
exports.reportsOf = reportsOf;
exports.resultOf = resultOf;
exports.withProjectRules = withProjectRules;
