"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_evaluate_on_source = require("./evaluate-on-source.js");
const require_checkout_source = require("./checkout-source.js");
const require_snapshot = require("./snapshot.js");
const require_file_groups = require("./file-groups.js");
const require_overlay_files = require("./overlay-files.js");
const require_read_patches = require("./read-patches.js");
const require_finding_text = require("./finding-text.js");
const require_pushed_commits = require("./pushed-commits.js");
const require_words = require("./words.js");
const require_disk_source = require("./disk-source.js");
const require_paths = require("./paths.js");
const require_open_queue = require("./open-queue.js");
const require_print_findings = require("./print-findings.js");
const require_open_branch = require("./open-branch.js");
const require_terminal = require("./terminal.js");
// src/cli/try-selections.ts
function bytesByPath(patches) {
	return new Map(patches.map(({ path, text }) => [path, Buffer.from(text, "latin1")]));
}
async function warnOfFailingSelections(change, terminal, options) {
	try {
		const opened = await require_open_queue.openQueue(terminal, options);
		const { entries } = opened.series;
		if (entries.every(({ guards }) => guards.length === 0) && opened.settings.sources.length === 0 && change.verb === "saved" && entries.at(-1)?.name === change.name) return;
		if (!require_open_branch.isOnlyPinned(opened)) reportFailures(opened, change, terminal);
	} catch (error) {
		require_terminal.writeLines(terminal.stderr, [`warning: the other selections were not tried. ${require_errors.rethrowIfBug(error).message}`]);
	}
}
function reportFailures(opened, { name, verb, oldSeries, oldFiles }, terminal) {
	const settings = {
		...opened.settings,
		verify: "all",
		apply: "none",
		matrix: "each"
	};
	const current = require_read_patches.readQueue(opened.files, {
		...opened,
		settings
	});
	const old = require_read_patches.readQueue(require_overlay_files.withFiles(opened.files, oldFiles), {
		...opened,
		settings,
		series: oldSeries
	});
	const sources = unpatchedSources(opened, current);
	if (!sources) return;
	const inputs = {
		files: opened.files,
		...sources
	};
	const narrow = narrowingTo([...old.patches, ...current.patches], ({ entry, path }) => entry.name === name || oldFiles.has(path));
	const failuresIn = (queue) => require_evaluate_on_source.evaluateOnSource({
		...queue,
		patches: queue.patches.map(narrow)
	}, settings, inputs).findings.filter(({ severity, selection }) => severity === "error" && selection);
	const failures = failuresIn(current);
	const own = failures.filter(({ patch }) => patch === name);
	const others = failures.filter(({ patch }) => patch !== name);
	const keyOf = ({ patch, selection = [] }) => JSON.stringify([patch, selection]);
	const failedBefore = new Set(others.length > 0 ? failuresIn(old).map(keyOf) : []);
	const broken = others.filter((finding) => !failedBefore.has(keyOf(finding)));
	require_print_findings.printFindings(require_finding_text.mergeFindings(own), terminal);
	const selections = new Set(own.map(({ selection = [] }) => require_words.quote(require_words.describeSelection(selection))));
	const brokenNames = new Set(broken.map(({ patch = "" }) => require_words.quote(patch)));
	const lead = `warning: ${require_words.quote(name)} is ${verb}, but`;
	if (own.length > 0) require_terminal.writeLines(terminal.stderr, [`${lead} fails under another selection: ${require_words.listed([...selections])}.`]);
	if (broken.length > 0) require_terminal.writeLines(terminal.stderr, [`${lead} with it ${require_words.listed([...brokenNames])} can no longer be applied. "qgate --verify all" says why.`]);
}
function narrowingTo(patches, isChanged) {
	const groups = require_file_groups.groupFiles(patches).filter(({ steps }) => steps.some(({ patch }) => isChanged(patch)));
	const kept = new Set(groups.flatMap(({ steps }) => steps.flatMap(({ changes }) => changes)));
	return (patch) => ({
		...patch,
		changes: patch.changes.filter((change) => kept.has(change))
	});
}
function unpatchedSources(opened, queue) {
	const { workspace, settings } = opened;
	const commits = new require_pushed_commits.PushedCommits();
	const checkout = commits.checkoutOf((0, node_path.resolve)(workspace.root, settings.source));
	if (!checkout) return void 0;
	const folder = require_disk_source.locateSource(workspace, settings.source);
	const patched = new require_snapshot.CommitSource(checkout.head, require_paths.relativePath(checkout.repository.top, folder), queue.patches);
	const source = commits.find(workspace, queue, folder, patched)?.unpatched ?? patched;
	if ("why" in source) throw new require_errors.QgateError(`The source without the patches is not known. ${source.why}`);
	return {
		source,
		sources: settings.sources.flatMap((named) => {
			if (named.folder === settings.source) return {
				...named,
				source
			};
			try {
				return {
					...named,
					source: new require_checkout_source.CheckoutSource(require_disk_source.locateSource(workspace, named.folder), queue.patches)
				};
			} catch (error) {
				require_errors.rethrowIfBug(error);
				return [];
			}
		})
	};
}
Object.defineProperty(exports, "bytesByPath", {
	enumerable: true,
	get: function() {
		return bytesByPath;
	}
});
Object.defineProperty(exports, "warnOfFailingSelections", {
	enumerable: true,
	get: function() {
		return warnOfFailingSelections;
	}
});
