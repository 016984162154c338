"use strict";
const require_errors = require("./errors.js");
const require_attempt = require("./attempt.js");
const require_try_source = require("./try-source.js");
const require_queue_guards = require("./queue-guards.js");
const require_queue = require("./queue.js");
const require_finding_text = require("./finding-text.js");
const require_apply_patch = require("./apply-patch.js");
const require_read_patches = require("./read-patches.js");
const require_other_queue = require("./other-queue.js");
const require_words = require("./words.js");
const require_print_findings = require("./print-findings.js");
const require_terminal = require("./terminal.js");
// src/gate/push.ts
function planPush(series, selection, top, applied, goal) {
	const entries = series.entries.slice((top?.index ?? -1) + 1).filter(({ name }) => !applied.has(name));
	const ahead = {
		...series,
		entries
	};
	if (typeof goal === "object") return require_finding_text.planEntries(ahead, selection, goal.name);
	const whole = require_finding_text.planEntries(ahead, selection);
	return goal === "next" && whole.pushed[0] ? require_finding_text.planEntries(ahead, selection, whole.pushed[0].name) : whole;
}
function checkPush(queue, settings, source, readWhole, files) {
	const names = new Set(queue.patches.map(({ entry }) => entry.name));
	const queueGuards = new require_queue_guards.QueueGuards(queue.series, queue.config);
	const headings = new require_try_source.HeadingWatcher();
	const { tree, issues } = require_attempt.tryPlan(source, queue.patches, settings.fuzz, headings.watcherFor);
	const explain = () => {
		const whole = readWhole();
		const planned = queue.patches.map(({ entry }) => whole.patches[entry.index]);
		const { examined, refusal } = new require_try_source.SourceTrier({
			queue: whole,
			queueGuards,
			planned,
			rows: [],
			files,
			settings: {
				...settings,
				verify: "selection"
			}
		}).try(source);
		return examined ? require_try_source.judge(examined, settings) : {
			findings: [refusal],
			fates: require_finding_text.untriedFates(whole)
		};
	};
	const judgement = issues.size === 0 && headings.found.length === 0 ? {
		findings: require_try_source.checkStrip(queue, queue.patches, source),
		fates: []
	} : explain();
	const drafts = [
		...require_finding_text.checkSelected(queue, queueGuards, settings),
		...require_queue_guards.checkGuards(queue, queueGuards).filter(({ patch }) => patch === void 0 || names.has(patch)),
		...require_finding_text.checkPatches(queue, () => false),
		...judgement.findings
	];
	const findings = require_queue_guards.rateFindings(queue.series.isPattern ? drafts.map(require_queue_guards.withPatternAdvice) : drafts, queue.config.rules);
	const hasError = findings.some(({ severity }) => severity === "error");
	return {
		findings,
		fates: judgement.fates,
		clear: tree !== void 0 && !require_queue.hasConflictMarkers(queue.series) && !hasError
	};
}
// src/cli/push/check.ts
function withPushSettings(stack, guards) {
	return {
		...stack,
		settings: {
			...stack.settings,
			guards,
			apply: "commits"
		}
	};
}
function checkAndReport(stack, patches, source, terminal, { offersMerge = false } = {}) {
	const { files, path, series, config, settings } = stack;
	const { findings, clear } = checkPush({
		path,
		series,
		config,
		patches
	}, settings, source, () => require_read_patches.readQueue(files, stack), files);
	const errors = findings.filter(({ severity }) => severity === "error");
	if (errors.length === 0) {
		require_print_findings.printFindings(require_finding_text.mergeFindings(findings), terminal);
		return clear;
	}
	const [first, ...later] = patches.map(({ entry }) => entry.name).filter((name) => errors.some(({ patch }) => patch === name));
	refuseIfAppliedFromOtherQueue(stack, first);
	const shown = errors.filter(({ patch }) => patch === void 0 || !later.includes(patch));
	require_print_findings.printFindings(require_finding_text.mergeFindings(shown), terminal);
	if (later.length > 0) require_terminal.writeLines(terminal.stderr, [`note: after ${require_words.quote(first)}, the gate finds errors in ${require_words.counted(later.length, "more patch", "more patches")}: ${require_words.listed(later.map(require_words.quote), 3)}. "qgate --verify selection" says what each needs.`]);
	if (offersMerge && shown.some(({ rule, editsSeries }) => rule === "does-not-apply" && !editsSeries)) require_terminal.writeLines(terminal.stdout, ["\"git qpush --merge\" pushes the patches that apply, and marks the conflicts of the next."]);
	return false;
}
function refuseIfAppliedFromOtherQueue({ branch, workspace }, name) {
	const [commit] = name ? require_other_queue.appliedFromOtherQueue(branch.patchCommits(), new Set([name]), branch) : [];
	if (!commit) return;
	const pop = require_other_queue.popCommandFor(commit, branch.prefix, branch.repository.top, workspace.root);
	throw new require_errors.QgateError(`${require_words.quote(commit.patch)} does not apply, and a patch of that name is already applied. It was pushed when the queue had another path, or from another queue. Pop it first with "${pop}".`);
}
function patchesBeforeFailure(patches, source, fuzz) {
	const tree = new require_apply_patch.Tree(source);
	const failing = patches.findIndex((patch) => {
		tree.discardUndo();
		return !require_queue.isFullyRead(patch) || require_apply_patch.applyPatch(tree, patch.changes, patch.entry.fuzz ?? fuzz).some(require_apply_patch.isReject);
	});
	return patches.slice(0, failing < 0 ? void 0 : failing);
}
Object.defineProperty(exports, "checkAndReport", {
	enumerable: true,
	get: function() {
		return checkAndReport;
	}
});
Object.defineProperty(exports, "patchesBeforeFailure", {
	enumerable: true,
	get: function() {
		return patchesBeforeFailure;
	}
});
Object.defineProperty(exports, "planPush", {
	enumerable: true,
	get: function() {
		return planPush;
	}
});
Object.defineProperty(exports, "withPushSettings", {
	enumerable: true,
	get: function() {
		return withPushSettings;
	}
});
